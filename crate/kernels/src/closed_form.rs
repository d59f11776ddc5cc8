//! The closed form for a run of neighbouring positions, several at a time.
//! It is tested against the plain version, in `slow-nim`'s `game/closed_form.rs`.

// Inlined, the loops over three or four piles unroll.
#![allow(clippy::inline_always)]

use wide::{i16x8, i32x4};

use crate::flags::{CASE_A, CASE_B, FLAG_BITS};
use crate::lanes::Lanes;

const MAX_PILES: usize = 32;
/// With up to four piles, those of so many bits go twice as fast.
pub const SMALL_BITS: u64 = i16x8::SUM_BITS - 2;

/// The most bits that so many piles may have.
pub fn max_bits(piles: usize) -> Option<u64> {
    (3..=MAX_PILES).contains(&piles).then(|| i32x4::SUM_BITS - u64::from(piles.next_power_of_two().ilog2()))
}

/// The piles that stay, sorted, and then those that move.
struct Run {
    piles: [i32; MAX_PILES],
    count: usize,
    /// What the last two gain from one cell to the next.
    steps: [i32; 2],
}

/// Fills `out` from the position `first` on, while one pile rises and another falls by `step` a cell.
/// None falls unless one rises. Returns the least and the greatest remoteness.
#[inline(never)]
pub fn fill_run(
    first: &[u64],
    rising: Option<usize>,
    falling: Option<usize>,
    step: i32,
    out: &mut [u32],
) -> (u32, u32) {
    let steps = [(falling, -step), (rising, step)].map(|(pile, step)| if pile.is_some() { step } else { 0 });
    let mut run = Run { piles: [0; MAX_PILES], count: 0, steps };
    for (_, &pile) in first.iter().enumerate().filter(|&(pile, _)| ![rising, falling].contains(&Some(pile))) {
        let place = run.piles[..run.count].partition_point(|&smaller| smaller <= pile as i32);
        run.piles.copy_within(place..run.count, place + 1);
        (run.piles[place], run.count) = (pile as i32, run.count + 1);
    }
    for pile in [falling, rising].into_iter().flatten() {
        (run.piles[run.count], run.count) = (first[pile] as i32, run.count + 1);
    }
    let last_rising = rising.map_or(0, |pile| first[pile] as i32 + step * (out.len() as i32 - 1));
    let is_small = run.piles.iter().fold(last_rising, |bits, pile| bits | pile) >> SMALL_BITS == 0;
    match (run.count, is_small, falling) {
        (3, true, None) => fill::<3, 1, 8, i16x8>(&run, 3, out),
        (4, true, None) => fill::<4, 1, 8, i16x8>(&run, 4, out),
        (3, true, _) => fill::<3, 2, 8, i16x8>(&run, 3, out),
        (4, true, _) => fill::<4, 2, 8, i16x8>(&run, 4, out),
        (3, false, _) => fill::<3, 2, 4, i32x4>(&run, 3, out),
        (4, false, _) => fill::<4, 2, 4, i32x4>(&run, 4, out),
        (count, ..) => fill::<MAX_PILES, 2, 4, i32x4>(&run, count, out),
    }
}

#[inline(always)]
fn fill<const ROOM: usize, const MOVING: usize, const COUNT: usize, L: Lanes<COUNT>>(
    run: &Run,
    count: usize,
    out: &mut [u32],
) -> (u32, u32) {
    let fixed: [L; ROOM] = std::array::from_fn(|pile| L::all(run.piles[pile]));
    let steps = &run.steps[2 - MOVING..];
    let mut moving: [L; MOVING] =
        std::array::from_fn(|pile| fixed[count - MOVING + pile] + L::ramp(steps[pile]));
    let strides: [L; MOVING] = std::array::from_fn(|pile| L::all(COUNT as i32 * steps[pile]));
    let (mut least, mut greatest) = (L::all(1 << L::SUM_BITS), L::all(0));
    let (whole, rest) = out.as_chunks_mut::<COUNT>();
    let may_be_all_odd = run.piles[..count - MOVING].iter().all(|pile| pile % 2 == 1);
    let (mut chunks, mut sorted) = (whole.iter_mut(), fixed);
    let tail = loop {
        for (known, pile) in (count - MOVING..).zip(moving) {
            let mut larger = pile;
            for place in 0..known {
                let other = if known == count - MOVING { fixed[place] } else { sorted[place] };
                (sorted[place], larger) = (other.min(larger), other.max(larger));
            }
            sorted[known] = larger;
        }
        let (remoteness, flags) = evaluate(&sorted[..count], may_be_all_odd);
        let cells = remoteness.cells(flags);
        let Some(chunk) = chunks.next() else { break cells };
        *chunk = cells;
        (least, greatest) = (least.min(remoteness), greatest.max(remoteness));
        moving = std::array::from_fn(|pile| moving[pile] + strides[pile]);
    };
    let mut least = least.cells(L::all(0)).into_iter().fold(u32::MAX, u32::min);
    let mut greatest = greatest.cells(L::all(0)).into_iter().fold(0, u32::max);
    for (place, cell) in rest.iter_mut().zip(tail) {
        (*place, least, greatest) = (cell, least.min(cell), greatest.max(cell));
    }
    (least >> FLAG_BITS, greatest >> FLAG_BITS)
}

/// Half of the paper's E, from the halves of the piles in rising order.
struct HalfBound<L> {
    sum: L,
    least: L,
}

impl<L> HalfBound<L> {
    #[inline(always)]
    fn add<const COUNT: usize>(&mut self, rank: usize, half: L)
    where
        L: Lanes<COUNT>,
    {
        self.sum = self.sum + half;
        self.least = if rank < 2 { self.sum } else { self.least.min(self.sum.divided(rank)) };
    }
}

/// Remoteness and flags.
#[inline(always)]
fn evaluate<const COUNT: usize, L: Lanes<COUNT>>(sorted: &[L], may_be_all_odd: bool) -> (L, L) {
    let (zero, one, k) = (L::all(0), L::all(1), sorted.len() - 1);
    // All ones where a number is even.
    let even = |x: L| (x & one) - one;
    let (mut total, mut has_even, mut carried) = (sorted[0], even(sorted[0]), sorted[0] >> 1);
    let (mut own, mut moved) =
        (HalfBound { sum: carried, least: zero }, HalfBound { sum: zero, least: zero });
    for (rank, &pile) in sorted.iter().enumerate().skip(1) {
        own.add(rank, pile >> 1);
        // The M-move lowers the half of every even pile but the smallest, and of no odd pile.
        // The kept one then moves up past its equals.
        let lowered = (pile >> 1) + (even(pile) & has_even);
        moved.add(rank - 1, carried.min(lowered));
        (total, has_even, carried) = (total + pile, has_even | even(pile), carried.max(lowered));
    }
    moved.add(k, carried);
    // At the end of the game the second pile is empty, the first bound is 0 and the second negative.
    let mut remoteness = (own.least + own.least).max(moved.least + moved.least + one);

    let (mut case_b, times_k) = (zero, |x: L| x * L::all(k as i32));
    if may_be_all_odd {
        let m = total.divided(k);
        case_b = has_even.cmp_eq(zero) & times_k(m + one).cmp_eq(total + one) & even(m) & m.cmp_gt(sorted[k]);
        remoteness = remoteness + ((m - remoteness) & case_b);
    }
    // A position that its game uses up to the last stone has nothing to spare: case A.
    let case_a = times_k(remoteness).cmp_eq(total);
    (remoteness, (case_a & L::all(CASE_A as i32)) | (case_b & L::all(CASE_B as i32)))
}
