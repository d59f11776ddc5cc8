//! Which cells of a solid are in front of which.

use slow_nim_kernels::balls::Tetrahedron;
use slow_nim_kernels::solid::{Cells, Place, Stack, Visitor};

use super::Solid;
use super::body::Body;
use crate::draw::geometry::{Point, point};
use crate::picture::cells::plot::Slots;
use crate::slice::{Cell, Slice};
use crate::spec::grid::Offsets;

/// Antialiasing and rounding spread a ball by less than this.
const BALL_FRINGE: f32 = 0.7;
/// A ray is followed in steps of this much of a cell.
const STRIDE: f32 = 0.25;

/// Finds the first cell under a point.
struct Picker<'a> {
    body_of: &'a dyn Fn(usize) -> &'a Body,
    at: Point,
    found: Option<usize>,
}

impl Visitor for Picker<'_> {
    fn wants(&self, low: Place, high: Place) -> bool {
        self.found.is_none()
            && (low[0]..=high[0]).contains(&self.at.x)
            && (low[1]..=high[1]).contains(&self.at.y)
    }

    fn visit(&mut self, index: usize, [x, y]: Place) {
        if self.found.is_none() && (self.body_of)(index).contains(self.at - point(x, y)) {
            self.found = Some(index);
        }
    }
}

impl Solid {
    pub(super) fn is_drawn(&self, slice: &Slice, index: usize, offsets: Offsets) -> bool {
        Cell(self.remaining(slice)[index]).is_shown()
            && !self.cut.iter().zip(offsets).all(|(range, offset)| range.contains(&offset))
    }

    /// The cells to walk from the eye backwards, and how far each reaches on the page.
    pub(super) fn front_first<'a>(&'a self, slice: &'a Slice) -> (Cells<'a>, Place) {
        self.walk_of(slice, self.remaining(slice))
    }

    pub(super) fn walk_of<'a>(&'a self, slice: &Slice, cells: &'a [u32]) -> (Cells<'a>, Place) {
        let (cut, reach) = (&self.cut, self.bodies[0].reach);
        let (origin, steps) = ([self.origin.x, self.origin.y], self.steps.map(|step| [step.x, step.y]));
        if slice.grid.is_simplex() {
            let ([width, height, ..], level) = (slice.grid.lengths, slice.grid.level.unwrap_or(0));
            let balls =
                Tetrahedron { cells, width, height, level, cut, origin, steps, nearness: self.nearness };
            return (Cells::Balls(balls), [reach.x + BALL_FRINGE, reach.y + BALL_FRINGE]);
        }
        let axes = [0, 1, 2].map(|axis| {
            let mut cells = self.rulers[axis].in_order();
            if self.nearness[axis] > 0.0 {
                cells.reverse();
            }
            cells
        });
        (Cells::Cubes(Stack { cells, axes, cut, origin, steps }), [reach.x, reach.y])
    }

    pub(super) fn first_under(&self, slice: &Slice, at: Point) -> Option<usize> {
        let body_of = &|index| &self.bodies[self.shapes.at(slice.grid.offsets(index))];
        let ((cells, reach), mut picker) = (self.front_first(slice), Picker { body_of, at, found: None });
        cells.visit(reach, &mut picker);
        picker.found
    }

    /// Walks from a place towards the eye, and reports any cell on the way but the one it starts in.
    pub(super) fn is_behind_a_cell(&self, slice: &Slice, start: Slots) -> bool {
        let is_balls = slice.grid.is_simplex();
        // Four slots describe a tetrahedron's three dimensions, at twice the rate.
        let stride = self.nearness.map(|nearness| nearness * if is_balls { 2.0 * STRIDE } else { STRIDE });
        let own = start.map(f32::round);
        let mut slots = start;
        while slots.iter().zip(&self.rulers).all(|(slot, ruler)| (-1.5..ruler.extent() + 0.5).contains(slot))
        {
            slots = std::array::from_fn(|axis| slots[axis] + stride[axis]);
            let nearest = slots.map(f32::round);
            let offsets =
                std::array::from_fn(|axis| self.rulers[axis].offset_at(nearest[axis] as i64).unwrap_or(-1));
            let is_own = nearest.map(|slot| slot as i64) == own.map(|slot| slot as i64);
            if !is_own && slice.grid.index(offsets).is_some_and(|index| self.is_drawn(slice, index, offsets))
            {
                return true;
            }
        }
        false
    }
}
