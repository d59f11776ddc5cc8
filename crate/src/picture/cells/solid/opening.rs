//! Opens a solid, so that the positions of the game are seen where they are.

use slow_nim_kernels::flags::HIDDEN;
use slow_nim_kernels::solid::{Place, Visitor};

use super::Solid;
use crate::draw::geometry::{Point, point};
use crate::figure::Figure;
use crate::picture::cells::plot::Plot;
use crate::slice::Slice;
use crate::spec::filter::Show;
use crate::spec::grid::Offsets;

/// A cell hides another if it is within so many cells of it on the page.
const HIDING: f32 = 1.15;

/// A dense box loses the whole corner in front of a position. In any other solid, what is in the way fades.
pub(crate) fn has_notches(figure: &Figure) -> bool {
    let spec = &figure.spec;
    let is_dense = matches!(spec.filter.show, Show::All | Show::P | Show::N | Show::Staircase);
    is_dense
        && spec.filter.single_remoteness().is_none()
        && spec.split == 1
        && figure.expect_slice().grid.is_box()
}

/// What must be seen, and how to get at it.
pub(super) struct Opening {
    pub cells: Vec<Offsets>,
    pub is_notch: bool,
}

#[derive(Default)]
pub(super) struct Opened {
    /// The cells of the slice with those in the way hidden, or none if there is nothing to see.
    pub cells: Vec<u32>,
    pub faded: Vec<usize>,
}

/// Collects the cells near a point of the page.
struct Near {
    at: Point,
    radius: f32,
    found: Vec<usize>,
}

impl Visitor for Near {
    fn wants(&self, low: Place, high: Place) -> bool {
        let is_near =
            |at: f32, axis: usize| (low[axis] - self.radius..=high[axis] + self.radius).contains(&at);
        is_near(self.at.x, 0) && is_near(self.at.y, 1)
    }

    fn visit(&mut self, index: usize, [x, y]: Place) {
        if (point(x, y) - self.at).length() < self.radius {
            self.found.push(index);
        }
    }
}

impl Solid {
    pub(super) fn opened(&self, slice: &Slice) -> &Opened {
        self.opened.get_or_init(|| {
            if self.opening.cells.is_empty() {
                return Opened::default();
            }
            let mut opened = Opened { cells: slice.raw_cells().to_vec(), faded: Vec::new() };
            if self.opening.is_notch {
                self.cut_notches(slice, &mut opened.cells);
            } else {
                self.opening.cells.iter().for_each(|&seen| self.fade_before(slice, seen, &mut opened));
            }
            opened
        })
    }

    /// The cells that are drawn in their places.
    pub(super) fn remaining<'a>(&'a self, slice: &'a Slice) -> &'a [u32] {
        match &self.opened(slice).cells[..] {
            [] => slice.raw_cells(),
            cells => cells,
        }
    }

    /// Only a cube that is no further from the eye along any axis can hide another.
    fn cut_notches(&self, slice: &Slice, cells: &mut [u32]) {
        let [width, height, ..] = slice.grid.lengths;
        let before = |axis: usize, offset: i64| {
            if self.nearness[axis] > 0.0 {
                offset as usize..slice.grid.lengths[axis]
            } else {
                0..offset as usize + 1
            }
        };
        // How many cubes each row loses at its near end.
        let mut losses = vec![0; cells.len() / width];
        for &[x, y, z, _] in &self.opening.cells {
            for layer in before(2, z) {
                for loss in &mut losses[layer * height..][before(1, y)] {
                    *loss = before(0, x).len().max(*loss);
                }
            }
        }
        for (row, loss) in cells.chunks_mut(width).zip(losses) {
            row[if self.nearness[0] > 0.0 { width - loss..width } else { 0..loss }].fill(HIDDEN);
        }
    }

    fn fade_before(&self, slice: &Slice, seen: Offsets, opened: &mut Opened) {
        let mut near = Near { at: self.centre(seen), radius: HIDING * self.cell, found: Vec::new() };
        let (cells, reach) = self.walk_of(slice, &opened.cells);
        cells.visit(reach, &mut near);
        for index in near.found {
            let offsets = slice.grid.offsets(index);
            if offsets == seen || self.nearness_of(offsets) > self.nearness_of(seen) {
                opened.cells[index] = HIDDEN;
                opened.faded.extend((!self.opening.cells.contains(&offsets)).then_some(index));
            }
        }
    }
}
