//! How the positions of a window are laid out as cells.

use std::ops::Range;

use num_bigint::BigUint;

use crate::error::{Result, grouped, refuse};
use crate::notation;
use crate::spec::window::{Window, saturating_sub};

const MAX_FLAT_CELLS: u64 = 4096 * 4096;
const MAX_SOLID_CELLS: u64 = 128 * 128 * 128;
const MAX_HUGE_CELLS: u64 = 65_536;
/// Cells times piles: what keeps a slice of a game with hundreds of piles from taking minutes.
const MAX_WORK: u64 = 16 * MAX_FLAT_CELLS;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Shape {
    Plane,
    Cubes,
    Triangle,
    Tetrahedron,
}

/// How far each free pile is above the origin. Unused axes hold 0.
pub(crate) type Offsets = [i64; 4];

#[derive(Clone)]
pub(crate) struct Grid {
    pub shape: Shape,
    /// The free piles, in order.
    pub axes: Vec<usize>,
    /// The least size of every pile.
    pub origin: Vec<BigUint>,
    /// Cells along each axis. Unused axes hold 1.
    pub lengths: [usize; 4],
    /// The sum of the offsets, when the total is fixed.
    pub level: Option<i64>,
}

impl Grid {
    pub(crate) fn new(window: &Window) -> Result<Self> {
        let axes = window.free_piles();
        let shape = match (axes.len(), window.total.is_some()) {
            (0..=2, _) => Shape::Plane,
            (3, false) => Shape::Cubes,
            (3, true) => Shape::Triangle,
            (4, true) => Shape::Tetrahedron,
            (count, _) => {
                refuse!(
                    Invalid,
                    "slice: it has {count} ranges; a figure can show three, or four with a total"
                )
            }
        };
        let mut origin: Vec<BigUint> = window.spans.iter().map(|span| span.low.clone()).collect();
        let mut lengths = [1_u64; 4];
        let (least, most) = window.totals();
        if let Some(total) = window.total.as_ref().filter(|total| **total < least || **total > most) {
            let [total, least, most] = [total, &least, &most].map(notation::number);
            refuse!(
                Invalid,
                "total: no position in the slice has {total} stones; they have from {least} to {most}"
            );
        }
        for (axis, &pile) in axes.iter().enumerate() {
            let span = &window.spans[pile];
            let mut high = span.high.clone();
            if let Some(total) = window.total.as_ref().filter(|_| shape != Shape::Plane) {
                // The other piles can make up only so much, so a level needs less than its ranges.
                high = high.min(&span.low + (total - &least));
                origin[pile] = saturating_sub(&span.high, &(&most - total)).max(span.low.clone());
            }
            lengths[axis] = u64::try_from(high - &origin[pile] + 1_u32).unwrap_or(u64::MAX);
        }
        check_size(window, shape, &lengths)?;
        let level = window.total.as_ref().map(|total| difference(total, &origin.iter().sum()));
        Ok(Self { shape, axes, origin, lengths: lengths.map(|length| length as usize), level })
    }

    pub(crate) fn is_flat(&self) -> bool {
        matches!(self.shape, Shape::Plane | Shape::Triangle)
    }

    /// The axes along which cells are stored; a level's last axis follows from the others.
    pub(crate) fn stored(&self) -> [usize; 3] {
        let [first, second, third, _] = self.lengths;
        [first, second, if self.shape == Shape::Triangle { 1 } else { third }]
    }

    /// The axis whose offset makes up the level.
    pub(super) fn dependent_axis(&self) -> Option<usize> {
        self.level.map(|_| if self.shape == Shape::Tetrahedron { 3 } else { 2 })
    }

    pub(crate) fn len(&self) -> usize {
        self.stored().iter().product()
    }

    pub(crate) fn offsets(&self, index: usize) -> Offsets {
        let [width, height, _] = self.stored();
        let row = index / width;
        let mut offsets = [(index % width) as i64, (row % height) as i64, (row / height) as i64, 0];
        if let (Some(axis), Some(level)) = (self.dependent_axis(), self.level) {
            offsets[axis] = level - offsets.iter().sum::<i64>();
        }
        offsets
    }

    pub(crate) fn holds(&self, offsets: Offsets) -> bool {
        offsets.iter().zip(self.lengths).all(|(&offset, length)| (0..length as i64).contains(&offset))
    }

    pub(crate) fn index(&self, offsets: Offsets) -> Option<usize> {
        let is_on_level = self.level.is_none_or(|level| offsets.iter().sum::<i64>() == level);
        let [width, height, depth] = self.stored();
        let [x, y, z, _] = offsets.map(|offset| offset as usize);
        (is_on_level && self.holds(offsets)).then(|| x + width * (y + height * (z % depth)))
    }

    /// The cells of one row that are positions, given the index of its first cell.
    pub(super) fn present_in_row(&self, start: usize) -> Range<usize> {
        let width = self.lengths[0];
        let Some(axis) = self.dependent_axis() else { return start..start + width };
        let remainder = self.offsets(start)[axis];
        let clamp = |offset: i64| start + offset.clamp(0, width as i64) as usize;
        clamp(remainder + 1 - self.lengths[axis] as i64)..clamp(remainder + 1)
    }

    pub(crate) fn position(&self, offsets: Offsets) -> Vec<BigUint> {
        let mut piles = self.origin.clone();
        for (&pile, offset) in self.axes.iter().zip(offsets) {
            piles[pile] += offset as u64;
        }
        piles
    }

    pub(crate) fn far_corner(&self) -> Vec<BigUint> {
        self.position(self.lengths.map(|length| length as i64 - 1))
    }

    /// Where a position falls along the axes, whatever its other piles are.
    pub(crate) fn project(&self, piles: &[BigUint]) -> Offsets {
        let mut offsets = [0; 4];
        for (offset, &pile) in offsets.iter_mut().zip(&self.axes) {
            *offset = difference(&piles[pile], &self.origin[pile]);
        }
        offsets
    }

    pub(crate) fn find(&self, piles: &[BigUint]) -> Option<usize> {
        if piles.len() != self.origin.len() {
            return None;
        }
        let offsets = self.project(piles);
        self.index(offsets).filter(|_| self.position(offsets) == piles)
    }
}

/// `a − b`, cut off far beyond the size of any grid.
pub(crate) fn difference(a: &BigUint, b: &BigUint) -> i64 {
    let gap = |high: &BigUint, low: &BigUint| i64::from(u32::try_from(high - low).unwrap_or(u32::MAX));
    if a >= b { gap(a, b) } else { -gap(b, a) }
}

fn check_size(window: &Window, shape: Shape, lengths: &[u64; 4]) -> Result<()> {
    let is_flat = matches!(shape, Shape::Plane | Shape::Triangle);
    let cells =
        lengths[..if is_flat { 2 } else { 3 }].iter().fold(1_u64, |cells, n| cells.saturating_mul(*n));
    let size = if cells == u64::MAX { "over 10¹⁹".into() } else { grouped(cells) };
    if cells > MAX_HUGE_CELLS && window.has_huge_piles() {
        refuse!(Limit, "slice: it has {size} cells; with piles of 2⁵³ stones or more the limit is 65,536");
    }
    let (limit, name) = if is_flat { (MAX_FLAT_CELLS, "4096²") } else { (MAX_SOLID_CELLS, "128³") };
    if cells > limit {
        refuse!(Limit, "slice: it has {size} cells; the limit is {} ({name})", grouped(limit));
    }
    let piles = window.spans.len() as u64;
    if cells * piles > MAX_WORK {
        refuse!(
            Limit,
            "slice: it has {size} cells; with {piles} piles the limit is {}",
            grouped(MAX_WORK / piles)
        );
    }
    Ok(())
}
