//! How much of its cell each cube fills. Slighter cubes let the reader see past them.

use num_bigint::BigUint;

use crate::picture::notice::{is_plain, levels_off};
use crate::spec::Spec;
use crate::spec::filter::{Filter, Show};
use crate::spec::grid::{Grid, Offsets};

const ROD: f32 = 0.36;
const SMALL: f32 = 0.42;
/// In smaller cells a slim rod would be a hair.
const MIN_SLIMMED_CELL: f32 = 9.0;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shapes {
    Whole,
    /// The positions of all optimal games, which one game must stand out from.
    Small,
    /// The P-positions of NIM(3,2): a cone of whole cubes, and slim rods that leave it.
    ConeAndRods,
}

/// Whether it is all the P-positions of a game with an M-rule, in a fair box at the origin.
pub(crate) fn shows_p_structure(spec: &Spec, grid: &Grid) -> bool {
    let is_from_zero = |(&pile, length): (&usize, usize)| grid.origin[pile] == BigUint::ZERO && length > 4;
    levels_off(spec)
        && is_plain(spec)
        && spec.filter == Filter { show: Show::P, ..Filter::default() }
        && grid.axes.iter().zip(grid.lengths).all(is_from_zero)
}

impl Shapes {
    pub(super) fn of(spec: &Spec, grid: &Grid, cell: f32) -> Self {
        match spec.filter.show {
            _ if !grid.is_box() => Self::Whole,
            Show::Optimal => Self::Small,
            _ if spec.rules.piles() == 3 && cell >= MIN_SLIMMED_CELL && shows_p_structure(spec, grid) => {
                Self::ConeAndRods
            }
            _ => Self::Whole,
        }
    }

    /// For each shape, the share of its cell that it fills along the axes.
    pub(super) fn shares(self) -> &'static [[f32; 3]] {
        match self {
            Self::Whole => &[[1.0; 3]],
            Self::Small => &[[SMALL; 3]],
            Self::ConeAndRods => &[[1.0; 3], [1.0, ROD, ROD], [ROD, 1.0, ROD], [ROD, ROD, 1.0]],
        }
    }

    /// The shape of a cell, as its place among the shares. A rod runs along a pile that outweighs the others.
    pub(super) fn at(self, offsets: Offsets) -> usize {
        let total: i64 = offsets.iter().sum();
        let rod = (0..3).find(|&axis| self == Self::ConeAndRods && 2 * offsets[axis] > total);
        rod.map_or(0, |axis| axis + 1)
    }
}
