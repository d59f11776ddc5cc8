//! Hides the cells of a slice by their place in a run, their remoteness, their outcome or their criticality.

use crate::flags::{CASE_A, CASE_B, FLAG_BITS, HIDDEN, ODD};

/// How many cells are left: all, the N-positions, and those of case B.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Shown {
    pub cells: u32,
    pub n: u32,
    pub case_b: u32,
}

/// What the value of a cell must be like.
#[derive(Clone, Copy)]
pub struct Wanted {
    /// It has one of these bits, or else none.
    pub bits: u32,
    pub must_have: bool,
    pub least: i32,
    pub greatest: i32,
}

/// Hides the first cell, and each so many further on.
#[inline(never)]
pub fn hide_every(cells: &mut [u32], stride: usize) {
    for cell in cells.iter_mut().step_by(stride) {
        *cell |= HIDDEN;
    }
}

/// Hides the cells that are not wanted, and counts what is left.
#[inline(never)]
pub fn hide_by_value(cells: &mut [u32], Wanted { bits, must_have, least, greatest }: Wanted) -> Shown {
    let mut shown = Shown::default();
    for cell in cells {
        let remoteness = (*cell >> FLAG_BITS) as i32;
        let passes = u32::from((*cell & bits != 0) == must_have)
            & u32::from(*cell & HIDDEN == 0)
            & u32::from(least <= remoteness)
            & u32::from(remoteness <= greatest);
        shown.cells += passes;
        shown.n += passes & (*cell / ODD);
        shown.case_b += passes & (*cell / CASE_B);
        *cell |= (1 - passes) * HIDDEN;
    }
    shown
}

/// The places of the cells that are shown, critical, and of this remoteness.
#[inline(never)]
pub fn critical_cells(cells: &[u32], remoteness: u32) -> Vec<usize> {
    let is_wanted =
        |cell: u32| cell >> FLAG_BITS == remoteness && cell & HIDDEN == 0 && cell & (CASE_A | CASE_B) != 0;
    (0..cells.len()).filter(|&index| is_wanted(cells[index])).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_counts_are_those_of_the_cells_left() {
        let mut random = fastrand::Rng::with_seed(1);
        for length in 0..100 {
            let before: Vec<u32> = (0..length).map(|_| random.u32(..20 << FLAG_BITS)).collect();
            let (bits, must_have) = (if random.bool() { ODD } else { CASE_B }, random.bool());
            let (least, greatest) = (random.i32(-1..10), random.i32(8..22));
            let passes = |cell: u32| {
                (cell & bits != 0) == must_have
                    && cell & HIDDEN == 0
                    && (least..=greatest).contains(&((cell >> FLAG_BITS) as i32))
            };
            let count =
                |bit: u32| before.iter().filter(|&&cell| passes(cell) && cell & bit == bit).count() as u32;
            let mut cells = before.clone();
            let shown = hide_by_value(&mut cells, Wanted { bits, must_have, least, greatest });
            assert_eq!(shown, Shown { cells: count(0), n: count(ODD), case_b: count(CASE_B) });
            for (after, &before) in cells.into_iter().zip(&before) {
                assert_eq!(after, if passes(before) { before } else { before | HIDDEN });
            }
        }
    }
}
