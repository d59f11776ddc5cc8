//! How the positions of a window are laid out as cells.

use std::ops::Range;

use num_bigint::BigUint;

use super::cut::Cut;
use super::window::{Window, saturating_sub};
use crate::error::{Result, grouped, refuse};
use crate::game::difference;
use crate::notation;

const MAX_FLAT_CELLS: u64 = 4096 * 4096;
const MAX_SOLID_CELLS: u64 = 128 * 128 * 128;
const MAX_HUGE_CELLS: u64 = 65_536;
const MAX_PANELS: u64 = 256;
/// Cells times piles: what keeps a slice of a game with hundreds of piles from taking minutes.
const MAX_WORK: u64 = 16 * MAX_FLAT_CELLS;
/// Stones from the first corner of a window to the last. It bounds how much remoteness can vary.
const MAX_REACH: u64 = 1 << 24;

/// How many steps each free pile is above the origin. Unused axes hold 0.
pub(crate) type Offsets = [i64; 4];

#[derive(Clone)]
pub(crate) struct Grid {
    /// Whether it is a plane for each value of the third free pile, and of the fourth.
    pub is_layered: bool,
    /// The free piles, in order.
    pub axes: Vec<usize>,
    /// The least size of every pile.
    pub origin: Vec<BigUint>,
    /// Cells along each axis. Unused axes hold 1.
    pub lengths: [usize; 4],
    /// Stones from one cell to the next along each axis.
    pub steps: [i64; 4],
    /// The sum of the offsets, when the total is fixed.
    pub level: Option<i64>,
}

/// How many steps above the window's first corner its total is.
fn level_of(window: &Window, total: &BigUint) -> Result<BigUint> {
    let ((least, most), step) = (window.totals(), window.step());
    if window.spans.iter().any(|span| span.is_range && span.step != step) {
        refuse!(Invalid, say "error-total-steps");
    }
    if *total < least || *total > most || (total - &least) % step != BigUint::ZERO {
        let [total, least, most] = [total, &least, &most].map(notation::number);
        let phrase = if step > 1 { "error-total-in-steps" } else { "error-total" };
        refuse!(Invalid, say phrase, total = total, least = least, most = most, step = step);
    }
    Ok((total - least) / step)
}

impl Grid {
    pub(crate) fn new(window: &Window, in_layers: bool) -> Result<Self> {
        let axes = window.free_piles();
        if axes.len() > 4 {
            refuse!(Invalid, say "error-ranges", ranges = axes.len());
        }
        let is_layered = in_layers && axes.len() > 2;
        let origin = window.spans.iter().map(|span| span.low.clone()).collect();
        let mut grid = Self {
            is_layered,
            axes,
            origin,
            lengths: [1; 4],
            steps: [1; 4],
            level: window.total.as_ref().map(|_| 0),
        };
        let level = window.total.as_ref().map(|total| level_of(window, total)).transpose()?;
        let all_steps: BigUint = window.spans.iter().map(crate::text::Span::steps).sum();
        let mut lengths = [1_u64; 4];
        for (axis, &pile) in grid.axes.iter().enumerate() {
            let span = &window.spans[pile];
            let (mut first, mut last) = (BigUint::ZERO, span.steps());
            if let Some(level) = level.as_ref().filter(|_| grid.dependent_axis().is_some()) {
                // The other piles can make up only so much, so a level needs less than its ranges.
                (first, last) = (saturating_sub(&last, &(&all_steps - level)), last.min(level.clone()));
            }
            grid.origin[pile] += &first * span.step;
            grid.steps[axis] = span.step.into();
            lengths[axis] = u64::try_from(last - first + 1_u32).unwrap_or(u64::MAX);
        }
        grid.check_size(window, &lengths)?;
        grid.lengths = lengths.map(|length| length as usize);
        grid.level =
            window.total.as_ref().map(|total| difference(total, &grid.origin.iter().sum()) / grid.steps[0]);
        Ok(grid)
    }

    /// Whether it is a triangle or a tetrahedron.
    pub(crate) fn is_simplex(&self) -> bool {
        self.level.is_some() && self.axes.len() > 2 && !self.is_layered
    }

    /// Whether its cells stand in rows and columns on the page.
    pub(crate) fn is_rectangular(&self) -> bool {
        self.axes.len() <= 2 || self.is_layered
    }

    pub(crate) fn is_box(&self) -> bool {
        !self.is_rectangular() && !self.is_simplex()
    }

    pub(crate) fn is_flat(&self) -> bool {
        self.is_rectangular() || (self.is_simplex() && self.axes.len() == 3)
    }

    /// The axis whose offset makes up the level, and is therefore not stored.
    pub(crate) fn dependent_axis(&self) -> Option<usize> {
        self.is_simplex().then(|| self.axes.len() - 1)
    }

    /// How many cells are stored along each axis.
    pub(crate) fn stored(&self) -> [usize; 4] {
        let mut lengths = self.lengths;
        if let Some(axis) = self.dependent_axis() {
            lengths[axis] = 1;
        }
        lengths
    }

    pub(crate) fn len(&self) -> usize {
        self.stored().iter().product()
    }

    pub(crate) fn axis_of(&self, pile: usize) -> Option<usize> {
        self.axes.iter().position(|&free| free == pile)
    }

    pub(crate) fn offsets(&self, index: usize) -> Offsets {
        let [width, height, depth, _] = self.stored();
        let (row, layer) = (index / width, index / width / height);
        let mut offsets =
            [(index % width) as i64, (row % height) as i64, (layer % depth) as i64, (layer / depth) as i64];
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
        let [width, height, depth, panels] = self.stored();
        let [x, y, z, w] = offsets.map(|offset| offset as usize);
        (is_on_level && self.holds(offsets))
            .then(|| x + width * (y + height * (z % depth + depth * (w % panels))))
    }

    /// The cells of one row that are positions, given the index of its first cell.
    pub(crate) fn present_in_row(&self, start: usize) -> Range<usize> {
        let width = self.lengths[0];
        let Some(level) = self.level else { return start..start + width };
        let offsets = self.offsets(start);
        let (remainder, length) = match self.dependent_axis() {
            Some(axis) => (offsets[axis], self.lengths[axis] as i64),
            None => (level - offsets.iter().sum::<i64>(), 1),
        };
        let clamp = |offset: i64| start + offset.clamp(0, width as i64) as usize;
        clamp(remainder + 1 - length)..clamp(remainder + 1)
    }

    /// How many stones each free pile is above the origin.
    pub(crate) fn stones(&self, offsets: Offsets) -> Offsets {
        std::array::from_fn(|axis| offsets[axis] * self.steps[axis])
    }

    /// The size of the pile on an axis, at one of its cells.
    pub(crate) fn size_at(&self, axis: usize, offset: i64) -> BigUint {
        &self.origin[self.axes[axis]] + (offset * self.steps[axis]) as u64
    }

    pub(crate) fn position(&self, offsets: Offsets) -> Vec<BigUint> {
        let mut piles = self.origin.clone();
        for (&pile, stones) in self.axes.iter().zip(self.stones(offsets)) {
            piles[pile] += stones as u64;
        }
        piles
    }

    pub(crate) fn far_corner(&self) -> Vec<BigUint> {
        self.position(self.lengths.map(|length| length as i64 - 1))
    }

    /// Where a position falls along the axes, whatever its other piles are. It may be between cells.
    pub(crate) fn project(&self, piles: &[BigUint]) -> [f64; 4] {
        let mut place = [0.0; 4];
        for (axis, &pile) in self.axes.iter().enumerate() {
            place[axis] = difference(&piles[pile], &self.origin[pile]) as f64 / self.steps[axis] as f64;
        }
        place
    }

    pub(crate) fn find(&self, piles: &[BigUint]) -> Option<usize> {
        if piles.len() != self.origin.len() {
            return None;
        }
        let offsets = self.project(piles).map(|offset| offset as i64);
        self.index(offsets).filter(|_| self.position(offsets) == piles)
    }

    /// The cell that has a position's free piles, whatever its other piles are.
    pub(crate) fn offsets_of_free_piles(&self, piles: &[BigUint]) -> Option<Offsets> {
        let offsets =
            Some(self.project(piles).map(|offset| offset as i64)).filter(|&offsets| self.holds(offsets))?;
        let is_alike = |(axis, &pile): (usize, &usize)| self.size_at(axis, offsets[axis]) == piles[pile];
        self.axes.iter().enumerate().all(is_alike).then_some(offsets)
    }

    /// The block of cells that a cut takes away.
    pub(crate) fn cut_away(&self, cut: &Cut) -> [Range<i64>; 4] {
        let mut block = self.lengths.map(|length| 0..length as i64);
        match cut {
            Cut::Corner(layers) => {
                for range in if self.is_box() { &mut block[..3] } else { &mut block[3..] } {
                    range.start = (range.end - i64::from(*layers)).max(0);
                }
            }
            Cut::Side { pile, is_above, size } => {
                let Some(axis) = self.axis_of(*pile) else { return [0..0, 0..0, 0..0, 0..0] };
                let (stones, step, length) =
                    (difference(size, &self.origin[*pile]), self.steps[axis], block[axis].end);
                if *is_above {
                    block[axis].start = (stones.div_euclid(step) + 1).clamp(0, length);
                } else {
                    block[axis].end = (stones + step - 1).div_euclid(step).clamp(0, length);
                }
            }
        }
        block
    }

    fn check_size(&self, window: &Window, lengths: &[u64; 4]) -> Result<()> {
        let product = |lengths: &[u64]| lengths.iter().fold(1_u64, |cells, n| cells.saturating_mul(*n));
        let written = |count| if count == u64::MAX { "over 10¹⁹".into() } else { grouped(count) };
        let panels = product(&lengths[2..]);
        if self.is_layered && panels > MAX_PANELS {
            refuse!(Limit, say "error-panels", panels = written(panels), limit = MAX_PANELS);
        }
        let cells = product(&lengths[..self.dependent_axis().unwrap_or(4)]);
        let size = written(cells);
        if cells > MAX_HUGE_CELLS && window.has_huge_piles() {
            refuse!(Limit, say "error-huge-cells", cells = size);
        }
        let is_one_sheet = self.is_flat() && !self.is_layered;
        let (limit, name) =
            if is_one_sheet { (MAX_FLAT_CELLS, "4096²") } else { (MAX_SOLID_CELLS, "128³") };
        if cells > limit {
            refuse!(Limit, say "error-cells", cells = size, limit = grouped(limit), power = name);
        }
        let piles = window.spans.len() as u64;
        if cells * piles > MAX_WORK {
            refuse!(
                Limit,
                "slice: it has {size} cells; with {piles} piles the limit is {}",
                grouped(MAX_WORK / piles)
            );
        }
        let reach: u64 =
            lengths.iter().zip(self.steps).map(|(length, step)| (length - 1) * step as u64).sum();
        if reach > MAX_REACH {
            refuse!(
                Limit,
                "slice: its ranges span {} stones in all; the limit is {}",
                grouped(reach),
                grouped(MAX_REACH)
            );
        }
        Ok(())
    }
}
