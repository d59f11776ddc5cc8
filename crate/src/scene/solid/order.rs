//! Visits the cells of a solid from the eye backwards: the one order for drawing and picking.

use super::Solid;
use crate::scene::Plot;
use crate::scene::geometry::{Point, point};
use crate::slice::Slice;
use crate::slice::grid::{Offsets, Shape};

/// Cubes come in blocks of this edge, so that a hidden block is dismissed at once.
const BLOCK: usize = 4;
/// Balls that overlap on the page differ in nearness by far more than one such step.
const DEPTH_STEPS_PER_CELL: f32 = 32.0;

/// Some cells, front first, and the part of the page that they can reach.
pub(super) struct Batch<'a> {
    pub low: Point,
    pub high: Point,
    cells: Cells<'a>,
}

enum Cells<'a> {
    /// The least offsets of a block of cubes.
    Block([usize; 3]),
    Listed(&'a [u32]),
}

/// The `step`th of `count` places from the front.
fn from_front(step: usize, count: usize, nearness: f32) -> usize {
    if nearness > 0.0 { count - 1 - step } else { step }
}

impl Batch<'_> {
    pub(super) fn for_each(&self, solid: &Solid, slice: &Slice, mut visit: impl FnMut(usize, Point)) {
        let start = match self.cells {
            Cells::Block(start) => start,
            Cells::Listed(cells) => {
                return cells.iter().for_each(|&index| {
                    visit(index as usize, solid.centre(slice.grid.offsets(index as usize)));
                });
            }
        };
        let [width, height, depth] = slice.grid.stored();
        let counts = [BLOCK.min(width - start[0]), BLOCK.min(height - start[1]), BLOCK.min(depth - start[2])];
        let offset =
            |axis: usize, step: usize| start[axis] + from_front(step, counts[axis], solid.nearness[axis]);
        for layer in 0..counts[2] {
            let z = offset(2, layer);
            for row in 0..counts[1] {
                let y = offset(1, row);
                for column in 0..counts[0] {
                    let x = offset(0, column);
                    let index = x + width * (y + height * z);
                    if solid.is_drawn(slice, index, [x as i64, y as i64, z as i64, 0]) {
                        visit(index, solid.place([x as f32, y as f32, z as f32, 0.0]));
                    }
                }
            }
        }
    }
}

impl Solid {
    pub(super) fn is_drawn(&self, slice: &Slice, index: usize, offsets: Offsets) -> bool {
        slice.cell(index).is_shown() && (self.cut == 0 || !self.is_cut_away(slice, offsets))
    }

    fn is_cut_away(&self, slice: &Slice, offsets: Offsets) -> bool {
        let is_outer = |axis: usize| offsets[axis] >= slice.grid.lengths[axis] as i64 - self.cut;
        if slice.grid.shape == Shape::Cubes { (0..3).all(is_outer) } else { is_outer(3) }
    }

    /// Stops when `visit` returns false.
    pub(super) fn visit_front_to_back(&self, slice: &Slice, visit: &mut dyn FnMut(&Batch) -> bool) {
        if slice.grid.shape != Shape::Cubes {
            let (low, high) = (point(self.area.x, self.area.y), point(self.area.right(), self.area.bottom()));
            visit(&Batch { low, high, cells: Cells::Listed(&self.balls_front_first(slice)) });
            return;
        }
        let spread = (BLOCK - 1) as f32 / 2.0;
        let reach = self
            .steps
            .iter()
            .fold(self.body.reach, |sum, step| sum + point(step.x.abs(), step.y.abs()) * spread);
        let blocks = slice.grid.stored().map(|length| length.div_ceil(BLOCK));
        let start = |axis: usize, step: usize| BLOCK * from_front(step, blocks[axis], self.nearness[axis]);
        for layer in 0..blocks[2] {
            for row in 0..blocks[1] {
                for column in 0..blocks[0] {
                    let [x, y, z] = [start(0, column), start(1, row), start(2, layer)];
                    let centre = self.place([x as f32 + spread, y as f32 + spread, z as f32 + spread, 0.0]);
                    if !visit(&Batch {
                        low: centre - reach,
                        high: centre + reach,
                        cells: Cells::Block([x, y, z]),
                    }) {
                        return;
                    }
                }
            }
        }
    }

    /// A counting sort, since there can be a million of them on every frame.
    fn balls_front_first(&self, slice: &Slice) -> Vec<u32> {
        let level = slice.grid.level.unwrap_or(0) as f32;
        let steps_per_cell = DEPTH_STEPS_PER_CELL.min(1e6 / (level + 1.0));
        let mut starts = vec![0_u32; (2.0 * level * steps_per_cell) as usize + 3];
        let mut balls = Vec::with_capacity(slice.shown);
        for index in slice.shown_cells() {
            let offsets = slice.grid.offsets(index);
            if self.is_drawn(slice, index, offsets) {
                let nearness: f32 =
                    offsets.iter().zip(self.nearness).map(|(&offset, by)| offset as f32 * by).sum();
                let step = ((level - nearness) * steps_per_cell) as usize;
                starts[step + 1] += 1;
                balls.push((step, index as u32));
            }
        }
        for step in 1..starts.len() {
            starts[step] += starts[step - 1];
        }
        let mut sorted = vec![0; balls.len()];
        for (step, index) in balls {
            sorted[starts[step] as usize] = index;
            starts[step] += 1;
        }
        sorted
    }
}
