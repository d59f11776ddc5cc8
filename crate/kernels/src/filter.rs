//! Hides the cells of a slice by their outcome or their criticality.

use crate::flags::{CASE_B, HIDDEN, ODD};

/// How many cells are left: all, the N-positions, and those of case B.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Shown {
    pub cells: u32,
    pub n: u32,
    pub case_b: u32,
}

/// Leaves the cells that have one of these bits, or else those that have none.
#[inline(never)]
pub fn hide_by_bits(cells: &mut [u32], bits: u32, must_have: bool) -> Shown {
    let mut shown = Shown::default();
    for cell in cells {
        let passes = u32::from((*cell & bits != 0) == must_have);
        shown.cells += passes;
        shown.n += passes & (*cell / ODD);
        shown.case_b += passes & (*cell / CASE_B);
        *cell |= (1 - passes) * HIDDEN;
    }
    shown
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_counts_are_those_of_the_cells_left() {
        let mut random = fastrand::Rng::with_seed(1);
        for length in 0..100 {
            let before: Vec<u32> = (0..length).map(|_| random.u32(..) & !HIDDEN).collect();
            let (bits, must_have) = (if random.bool() { ODD } else { CASE_B }, random.bool());
            let passes = |cell: u32| (cell & bits != 0) == must_have;
            let count =
                |bit: u32| before.iter().filter(|&&cell| passes(cell) && cell & bit == bit).count() as u32;
            let mut cells = before.clone();
            let shown = hide_by_bits(&mut cells, bits, must_have);
            assert_eq!(shown, Shown { cells: count(0), n: count(ODD), case_b: count(CASE_B) });
            assert!(before.iter().map(|&cell| if passes(cell) { cell } else { cell | HIDDEN }).eq(cells));
        }
    }
}
