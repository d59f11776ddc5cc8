//! The closed form for a run of neighbouring positions, four at a time and without branches.
//! It is tested against the plain version, in `slow-nim`'s `game/closed_form.rs`.

use bytemuck::must_cast;
use wide::{CmpEq, CmpGt, f32x4, i32x4};

use crate::flags::{CASE_A, CASE_B, FLAG_BITS};

/// SIMD has no integer division. Single precision divides sums of such piles exactly.
pub const MAX_BITS: u64 = 19;

const ZERO: i32x4 = lanes(0);
const ONE: i32x4 = lanes(1);

pub fn serves(piles: usize, bits: u64) -> bool {
    (3..=4).contains(&piles) && bits <= MAX_BITS
}

/// Fills `out` from the position `first` on, while one pile rises and another falls by `step` a cell.
/// Returns the least and the greatest remoteness.
pub fn fill_run(
    first: &[u64],
    rising: Option<usize>,
    falling: Option<usize>,
    step: i32,
    out: &mut [u32],
) -> (u32, u32) {
    if first.len() == 3 {
        run::<3>(first, rising, falling, step, out)
    } else {
        run::<4>(first, rising, falling, step, out)
    }
}

fn run<const N: usize>(
    first: &[u64],
    rising: Option<usize>,
    falling: Option<usize>,
    step: i32,
    out: &mut [u32],
) -> (u32, u32) {
    let mut piles = [ZERO; 4];
    let mut strides = [ZERO; 4];
    for (pile, &size) in first.iter().enumerate() {
        let step = step * (i32::from(rising == Some(pile)) - i32::from(falling == Some(pile)));
        piles[pile] = lanes(size as i32) + i32x4::new([0, step, 2 * step, 3 * step]);
        strides[pile] = lanes(4 * step);
    }
    let [mut a, mut b, mut c, mut d] = piles;
    let (mut least, mut greatest) = (lanes(i32::MAX), ZERO);
    let (whole, rest) = out.as_chunks_mut::<4>();
    let mut next = 0;
    let tail: [u32; 4] = loop {
        let cells = evaluate::<N>(a, b, c, d);
        if next == whole.len() {
            break must_cast(cells);
        }
        whole[next] = must_cast(cells);
        (least, greatest) = (least.min(cells), greatest.max(cells));
        (a, b, c, d) = (a + strides[0], b + strides[1], c + strides[2], d + strides[3]);
        next += 1;
    };
    rest.copy_from_slice(&tail[..rest.len()]);
    (extreme(least, rest, u32::min), extreme(greatest, rest, u32::max))
}

fn extreme(cells: i32x4, rest: &[u32], pick: fn(u32, u32) -> u32) -> u32 {
    let [a, b, c, d]: [u32; 4] = must_cast(cells);
    rest.iter().copied().fold(pick(pick(a, b), pick(c, d)), pick) >> FLAG_BITS
}

/// With three piles `d` is ignored.
fn evaluate<const N: usize>(a: i32x4, b: i32x4, c: i32x4, d: i32x4) -> i32x4 {
    let (a, b) = exchange(a, b);
    let (a, b, c, d) = if N == 3 {
        let (b, c) = exchange(b, c);
        let (a, b) = exchange(a, b);
        (a, b, c, c)
    } else {
        let (c, d) = exchange(c, d);
        let ((a, c), (b, d)) = (exchange(a, c), exchange(b, d));
        let (b, c) = exchange(b, c);
        (a, b, c, d)
    };
    let (even_a, even_b, even_c, even_d) = (even(a), even(b), even(c), even(d));
    let (half_a, half_b, half_c, half_d) = (a >> 1, b >> 1, c >> 1, d >> 1);
    // The M-move lowers the half of every even pile but the smallest, and of no odd pile.
    // Among equal piles the last is kept, which the exchanges restore.
    let (moved_a, moved_b) = exchange(half_a, half_b + (even_b & even_a));
    let moved_c = half_c + (even_c & (even_a | even_b));
    let moved_d = half_d + (even_d & (even_a | even_b | even_c));
    let (moved_b, moved_c) = exchange(moved_b, moved_c);
    let (moved_c, moved_d) = if N == 3 { (moved_c, moved_c) } else { exchange(moved_c, moved_d) };
    // At the end of the game the second pile is empty, the first bound is 0 and the second negative.
    let remoteness = even_bound::<N>(half_a, half_b, half_c, half_d)
        .max(even_bound::<N>(moved_a, moved_b, moved_c, moved_d) + ONE);

    let total = if N == 3 { a + b + c } else { a + b + c + d };
    let m = if N == 3 { total >> 1 } else { third(total) };
    let all_odd = (even_a | even_b | even_c | even_d).cmp_eq(ZERO);
    let case_b = all_odd & times_k::<N>(m + ONE).cmp_eq(total + ONE) & even(m) & m.cmp_gt(d);
    let remoteness = case_b.blend(m, remoteness);
    // A position that its game uses up to the last stone has nothing to spare: case A.
    let case_a = times_k::<N>(remoteness).cmp_eq(total);
    (remoteness << FLAG_BITS)
        | (case_a & const { lanes(CASE_A as i32) })
        | (case_b & const { lanes(CASE_B as i32) })
}

const fn lanes(value: i32) -> i32x4 {
    i32x4::new([value; 4])
}

fn exchange(x: i32x4, y: i32x4) -> (i32x4, i32x4) {
    (x.min(y), x.max(y))
}

/// All ones where a pile is even.
fn even(x: i32x4) -> i32x4 {
    (x & ONE) - ONE
}

fn times_k<const N: usize>(x: i32x4) -> i32x4 {
    if N == 3 { x + x } else { x + x + x }
}

/// The paper's E, from the sorted halves of the piles.
fn even_bound<const N: usize>(a: i32x4, b: i32x4, c: i32x4, d: i32x4) -> i32x4 {
    let bound = (a + b).min((a + b + c) >> 1);
    let bound = if N == 3 { bound } else { bound.min(third(a + b + c + d)) };
    bound + bound
}

/// ⌊sum / 3⌋. One less than the sum has a quotient within 1/3 of that, so rounding finds it.
fn third(sum: i32x4) -> i32x4 {
    // From 2²³ up, a float's low bits are its whole part: adding this converts, both ways.
    const ROUNDER: f32x4 = f32x4::new([12_582_912.0; 4]);
    const ROUNDER_BITS: i32x4 = must_cast(ROUNDER);
    const THIRD: f32x4 = f32x4::new([1.0 / 3.0; 4]);
    let less_one = must_cast::<i32x4, f32x4>(sum + (ROUNDER_BITS - ONE)) - ROUNDER;
    must_cast::<f32x4, i32x4>(less_one * THIRD + ROUNDER) - ROUNDER_BITS
}
