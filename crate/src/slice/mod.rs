//! A slice of values: the remoteness and the marks of every position in a window.

mod fill;
mod sieve;
#[cfg(test)]
mod tests;
pub(crate) mod walls;

use num_bigint::BigUint;
use slow_nim_kernels::filter::critical_cells;
use slow_nim_kernels::flags::{ABSENT, CASE_A, CASE_B, ERROR, FLAG_BITS, HIDDEN};

pub(crate) use self::fill::SliceJob;
use crate::game::{CriticalCase, Rules, difference};
use crate::spec::grid::Grid;

/// One position's remoteness, above its slice's base, and its flags.
#[derive(Clone, Copy)]
pub(crate) struct Cell(pub u32);

impl Cell {
    pub(crate) fn remoteness(self) -> u32 {
        self.0 >> FLAG_BITS
    }

    /// The base is even, so parity survives the subtraction.
    pub(crate) fn is_p(self) -> bool {
        self.remoteness().is_multiple_of(2)
    }

    pub(crate) fn is_critical(self) -> bool {
        self.0 & (CASE_A | CASE_B) != 0
    }

    pub(crate) fn is_case_b(self) -> bool {
        self.0 & CASE_B != 0
    }

    /// The case of Theorem 1, in a game that it covers.
    pub(crate) fn case(self, rules: &Rules) -> Option<CriticalCase> {
        let case = if self.is_case_b() { CriticalCase::B } else { CriticalCase::A };
        (self.is_critical() && rules.is_solved_by_m_rule()).then_some(case)
    }

    /// The M-rule or the formula, whichever is highlighted, is wrong here.
    pub(crate) fn is_error(self) -> bool {
        self.0 & ERROR != 0
    }

    pub(crate) fn is_shown(self) -> bool {
        self.0 & HIDDEN == 0
    }

    pub(crate) fn is_present(self) -> bool {
        self.0 & ABSENT == 0
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Kinds {
    pub p: bool,
    pub n: bool,
    pub case_b: bool,
}

impl Kinds {
    fn add(&mut self, more: Self) {
        *self = Self { p: self.p | more.p, n: self.n | more.n, case_b: self.case_b | more.case_b };
    }
}

pub(crate) struct Slice {
    pub grid: Grid,
    cells: Vec<u32>,
    /// Each cell's Grundy value or subgame, when the figure is coloured by one.
    pub classes: Vec<u16>,
    /// An even number that every cell's remoteness is counted from.
    pub base: BigUint,
    pub least: u32,
    pub greatest: u32,
    pub greatest_class: u16,
    pub shown: usize,
    /// Whether the filters leave any P-position, any N-position, and any of case B.
    pub may_show: Kinds,
    /// Shown cells that are marked as errors.
    pub errors: usize,
    /// The remoteness of the corners, if the shown cells are a staircase.
    pub staircase_m: Option<BigUint>,
}

impl Slice {
    pub(crate) fn cell(&self, index: usize) -> Cell {
        Cell(self.cells[index])
    }

    pub(crate) fn raw_cells(&self) -> &[u32] {
        &self.cells
    }

    pub(crate) fn remoteness(&self, index: usize) -> BigUint {
        &self.base + self.cell(index).remoteness()
    }

    pub(crate) fn position(&self, index: usize) -> Vec<BigUint> {
        self.grid.position(self.grid.offsets(index))
    }

    /// The remoteness of a staircase's corners, as the cells count it.
    pub(crate) fn corner_remoteness(&self) -> Option<i64> {
        self.staircase_m.as_ref().map(|m| difference(m, &self.base))
    }

    /// The cells of a staircase that are m-critical.
    pub(crate) fn corners(&self) -> impl Iterator<Item = usize> + '_ {
        let m = self.corner_remoteness().and_then(|m| u32::try_from(m).ok());
        m.into_iter().flat_map(|m| critical_cells(&self.cells, m))
    }

    pub(crate) fn shows(&self, piles: &[BigUint]) -> bool {
        self.grid.find(piles).is_some_and(|index| self.cell(index).is_shown())
    }

    /// Of the cells marked as errors, the one with the fewest stones.
    pub(crate) fn smallest_error(&self) -> Option<Vec<BigUint>> {
        let errors = self.shown_cells().filter(|&index| self.cell(index).is_error()).take(self.errors);
        let offsets = errors.map(|index| self.grid.offsets(index));
        Some(self.grid.position(
            offsets.min_by_key(|offsets| (self.grid.stones(*offsets).iter().sum::<i64>(), *offsets))?,
        ))
    }

    /// The next position along an axis, if there is one. From nowhere, the first cell shown.
    pub(crate) fn neighbour(&self, from: Option<usize>, axis: usize, by: i64) -> Option<usize> {
        let Some(from) = from else { return self.shown_cells().next() };
        let mut offsets = self.grid.offsets(from);
        *offsets.get_mut(axis)? += by;
        if self.grid.level.is_some() {
            offsets[self.grid.dependent_axis().unwrap_or(usize::from(axis == 0))] -= by;
        }
        self.grid.index(offsets)
    }

    pub(crate) fn shown_cells(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.cells.len()).filter(|&index| self.cell(index).is_shown())
    }
}
