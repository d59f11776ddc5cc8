//! The closed form for a run of neighbouring positions, several at a time and without branches.
//! It is tested against the plain version, in `slow-nim`'s `game/closed_form.rs`.

use wide::{i16x8, i32x4};

use crate::flags::{CASE_A, CASE_B, FLAG_BITS};
use crate::lanes::Lanes;

pub const MAX_BITS: u64 = i32x4::PILE_BITS;
/// Piles of so many bits go twice as fast.
pub const SMALL_BITS: u64 = i16x8::PILE_BITS;

pub fn serves(piles: usize, bits: u64) -> bool {
    (3..=4).contains(&piles) && bits <= MAX_BITS
}

/// Fills `out` from the position `first` on, while one pile rises and another falls by `step` a cell.
/// Returns the least and the greatest remoteness.
#[inline(never)]
pub fn fill_run(
    first: &[u64],
    rising: Option<usize>,
    falling: Option<usize>,
    step: i32,
    out: &mut [u32],
) -> (u32, u32) {
    let (mut piles, mut steps, mut largest) = ([0; 4], [0; 4], 0);
    for (pile, &size) in first.iter().enumerate() {
        piles[pile] = size as i32;
        steps[pile] = step * (i32::from(rising == Some(pile)) - i32::from(falling == Some(pile)));
        largest = largest.max(piles[pile] + steps[pile].max(0) * (out.len() as i32 - 1));
    }
    match (first.len(), largest >> SMALL_BITS) {
        (3, 0) => run::<3, 8, i16x8>(piles, steps, out),
        (_, 0) => run::<4, 8, i16x8>(piles, steps, out),
        (3, _) => run::<3, 4, i32x4>(piles, steps, out),
        (_, _) => run::<4, 4, i32x4>(piles, steps, out),
    }
}

fn run<const N: usize, const COUNT: usize, L: Lanes<COUNT>>(
    piles: [i32; 4],
    steps: [i32; 4],
    out: &mut [u32],
) -> (u32, u32) {
    let start =
        |pile: usize| (L::all(piles[pile]) + L::ramp(steps[pile]), L::all(COUNT as i32 * steps[pile]));
    let ((mut a, a_stride), (mut b, b_stride)) = (start(0), start(1));
    let ((mut c, c_stride), (mut d, d_stride)) = (start(2), start(3));
    let (mut least, mut greatest) = (L::all((4 << L::PILE_BITS) - 1), L::all(0));
    let (whole, rest) = out.as_chunks_mut::<COUNT>();
    let mut chunks = whole.iter_mut();
    let tail = loop {
        let (remoteness, flags) = evaluate::<N, COUNT, L>(a, b, c, d);
        let cells = remoteness.cells(flags);
        let Some(chunk) = chunks.next() else { break cells };
        *chunk = cells;
        (least, greatest) = (least.min(remoteness), greatest.max(remoteness));
        (a, b, c, d) = (a + a_stride, b + b_stride, c + c_stride, d + d_stride);
    };
    let mut least = least.cells(L::all(0)).into_iter().fold(u32::MAX, u32::min);
    let mut greatest = greatest.cells(L::all(0)).into_iter().fold(0, u32::max);
    for (place, cell) in rest.iter_mut().zip(tail) {
        (*place, least, greatest) = (cell, least.min(cell), greatest.max(cell));
    }
    (least >> FLAG_BITS, greatest >> FLAG_BITS)
}

/// Remoteness and flags. With three piles `d` is ignored.
fn evaluate<const N: usize, const COUNT: usize, L: Lanes<COUNT>>(a: L, b: L, c: L, d: L) -> (L, L) {
    let one = L::all(1);
    let exchange = |x: L, y: L| (x.min(y), x.max(y));
    // All ones where a number is even.
    let even = |x: L| (x & one) - one;
    let times_k = |x: L| if N == 3 { x + x } else { x + x + x };
    // Half of the paper's E, from the sorted halves of the piles.
    let half_bound = |a: L, b: L, c: L, d: L| {
        let bound = (a + b).min((a + b + c) >> 1);
        if N == 3 { bound } else { bound.min((a + b + c + d).third()) }
    };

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
    let (own, moved) =
        (half_bound(half_a, half_b, half_c, half_d), half_bound(moved_a, moved_b, moved_c, moved_d));
    let remoteness = (own + own).max(moved + moved + one);

    let total = if N == 3 { a + b + c } else { a + b + c + d };
    let m = if N == 3 { total >> 1 } else { total.third() };
    let all_odd = (even_a | even_b | even_c | even_d).cmp_eq(L::all(0));
    let case_b = all_odd & times_k(m + one).cmp_eq(total + one) & even(m) & m.cmp_gt(d);
    let remoteness = remoteness + ((m - remoteness) & case_b);
    // A position that its game uses up to the last stone has nothing to spare: case A.
    let case_a = times_k(remoteness).cmp_eq(total);
    (remoteness, (case_a & L::all(CASE_A as i32)) | (case_b & L::all(CASE_B as i32)))
}
