//! Visits the cells of a solid from the eye backwards: the one order for drawing and picking.

use slow_nim_kernels::balls::{Ball, Tetrahedron};

use super::Solid;
use crate::draw::geometry::{Point, point};
use crate::picture::cells::plot::Slots;
use crate::slice::{Cell, Slice};
use crate::spec::grid::Offsets;

/// Cubes come in blocks of this edge, so that a hidden block is dismissed at once.
const BLOCK: usize = 4;
/// Antialiasing and rounding spread a ball by less than this.
const BALL_FRINGE: f32 = 0.7;
/// A ray is followed in steps of this much of a cell.
const STRIDE: f32 = 0.25;

/// Some cells, front first, and the part of the page that they can reach.
pub(super) struct Batch<'a> {
    pub low: Point,
    pub high: Point,
    cells: Cells<'a>,
}

/// The offsets and slots of some cells along one axis, front first.
type Row<'a> = &'a [(usize, f32)];

enum Cells<'a> {
    Block([Row<'a>; 3]),
    Ball(usize, Point),
}

impl Batch<'_> {
    pub(super) fn for_each(&self, solid: &Solid, slice: &Slice, mut visit: impl FnMut(usize, Point)) {
        let [columns, rows, layers] = match self.cells {
            Cells::Block(block) => block,
            Cells::Ball(index, centre) => return visit(index, centre),
        };
        let [width, height, ..] = slice.grid.lengths;
        // The sums of `Solid::place` in the same order, with the products taken out of the loops.
        let (cells, mut starts) = (slice.raw_cells(), [(0, false, solid.origin); BLOCK]);
        let is_cut = |axis: usize, offset: usize| solid.cut[axis].contains(&(offset as i64));
        for (start, &(x, slot)) in starts.iter_mut().zip(columns) {
            *start = (x, is_cut(0, x), solid.origin + solid.steps[0] * slot);
        }
        let starts = &starts[..columns.len()];
        for &(z, z_slot) in layers {
            let (up, is_layer_cut) = (solid.steps[2] * z_slot, is_cut(2, z) && is_cut(3, 0));
            for &(y, y_slot) in rows {
                let (across, is_row_cut) = (solid.steps[1] * y_slot, is_layer_cut && is_cut(1, y));
                let first = width * (y + height * z);
                for &(x, is_column_cut, start) in starts {
                    if Cell(cells[first + x]).is_shown() && !(is_row_cut && is_column_cut) {
                        visit(first + x, start + across + up);
                    }
                }
            }
        }
    }
}

impl Solid {
    pub(super) fn is_drawn(&self, slice: &Slice, index: usize, offsets: Offsets) -> bool {
        slice.cell(index).is_shown()
            && !self.cut.iter().zip(offsets).all(|(range, offset)| range.contains(&offset))
    }

    /// Stops when `visit` returns false.
    pub(super) fn visit_front_to_back(&self, slice: &Slice, visit: &mut dyn FnMut(&Batch) -> bool) {
        if slice.grid.is_simplex() {
            let reach = self.body.reach + point(BALL_FRINGE, BALL_FRINGE);
            for Ball { index, centre: [x, y] } in self.balls_front_first(slice) {
                let centre = point(x, y);
                let cells = Cells::Ball(index as usize, centre);
                if !visit(&Batch { low: centre - reach, high: centre + reach, cells }) {
                    break;
                }
            }
            return;
        }
        let [columns, rows, layers] = [0, 1, 2].map(|axis| {
            let mut cells = self.rulers[axis].in_order();
            if self.nearness[axis] > 0.0 {
                cells.reverse();
            }
            cells
        });
        // Where the middle of some cells falls, and how far they reach from there.
        let span = |axis: usize, cells: Row| {
            let (first, last) = (cells[0].1, cells[cells.len() - 1].1);
            (self.steps[axis] * first.midpoint(last), self.steps[axis].abs() * ((last - first).abs() / 2.0))
        };
        for layers in layers.chunks(BLOCK) {
            for rows in rows.chunks(BLOCK) {
                let (z, y) = (span(2, layers), span(1, rows));
                for columns in columns.chunks(BLOCK) {
                    let x = span(0, columns);
                    let (centre, reach) = (self.origin + x.0 + y.0 + z.0, self.body.reach + x.1 + y.1 + z.1);
                    if !visit(&Batch {
                        low: centre - reach,
                        high: centre + reach,
                        cells: Cells::Block([columns, rows, layers]),
                    }) {
                        return;
                    }
                }
            }
        }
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

    fn balls_front_first(&self, slice: &Slice) -> Vec<Ball> {
        let solid = Tetrahedron {
            cells: slice.raw_cells(),
            width: slice.grid.lengths[0],
            height: slice.grid.lengths[1],
            level: slice.grid.level.unwrap_or(0),
            cut: &self.cut,
            origin: [self.origin.x, self.origin.y],
            steps: self.steps.map(|step| [step.x, step.y]),
            nearness: self.nearness,
        };
        solid.front_first()
    }
}
