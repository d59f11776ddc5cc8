//! The cells of a tetrahedron, from the eye backwards.

use std::ops::Range;

use crate::flags::HIDDEN;

/// Balls that overlap on the page differ in nearness by far more than one such step.
const DEPTH_STEPS_PER_CELL: f32 = 32.0;

/// A slice whose fourth offset makes up the level.
pub struct Tetrahedron<'a> {
    pub cells: &'a [u32],
    pub width: usize,
    pub height: usize,
    pub level: i64,
    /// The block of cells that is cut away.
    pub cut: &'a [Range<i64>; 4],
    /// Where offsets of zero fall, and what one more on each axis does on the page and to the nearness.
    pub origin: [f32; 2],
    pub steps: [[f32; 2]; 4],
    pub nearness: [f32; 4],
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Ball {
    pub index: u32,
    pub centre: [f32; 2],
}

impl Tetrahedron<'_> {
    /// A counting sort, since there can be a million of them on every frame.
    #[inline(never)]
    pub fn front_first(&self) -> Vec<Ball> {
        let balls = self.balls_with_depths();
        let mut starts = vec![0_u32; (2.0 * self.level as f32 * self.steps_per_cell()) as usize + 3];
        for &(depth, _) in &balls {
            starts[depth as usize + 1] += 1;
        }
        for depth in 1..starts.len() {
            starts[depth] += starts[depth - 1];
        }
        let mut sorted = vec![Ball::default(); balls.len()];
        for (depth, ball) in balls {
            sorted[starts[depth as usize] as usize] = ball;
            starts[depth as usize] += 1;
        }
        sorted
    }

    fn steps_per_cell(&self) -> f32 {
        DEPTH_STEPS_PER_CELL.min(1e6 / (self.level as f32 + 1.0))
    }

    fn balls_with_depths(&self) -> Vec<(u32, Ball)> {
        let (mut balls, steps_per_cell) = (Vec::new(), self.steps_per_cell());
        for (row, cells) in self.cells.chunks(self.width).enumerate() {
            let (y, z) = ((row % self.height) as i64, (row / self.height) as i64);
            for (x, _) in (0..).zip(cells).filter(|&(_, cell)| cell & HIDDEN == 0) {
                let offsets = [x, y, z, self.level - x - y - z];
                if self.cut.iter().zip(offsets).all(|(range, offset)| range.contains(&offset)) {
                    continue;
                }
                let (mut centre, mut nearness) = (self.origin, 0.0);
                for ((offset, step), by) in offsets.into_iter().zip(self.steps).zip(self.nearness) {
                    centre = [centre[0] + step[0] * offset as f32, centre[1] + step[1] * offset as f32];
                    nearness += offset as f32 * by;
                }
                let depth = ((self.level as f32 - nearness) * steps_per_cell) as u32;
                balls.push((depth, Ball { index: (row * self.width) as u32 + x as u32, centre }));
            }
        }
        balls
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_order_is_that_of_a_stable_sort() {
        let mut random = fastrand::Rng::with_seed(1);
        for level in 0..12 {
            let side = level + 1;
            let is_present = |index: usize| index % side + index / side % side + index / side / side <= level;
            let cell = |index| if is_present(index) && random.bool() { 0 } else { HIDDEN };
            let cells: Vec<u32> = (0..side.pow(3)).map(cell).collect();
            let solid = Tetrahedron {
                cells: &cells,
                width: side,
                height: side,
                level: level as i64,
                cut: &[0..9, 0..9, 0..9, 5..9],
                origin: [3.0, 4.0],
                steps: [(); 4].map(|()| [random.f32(), random.f32()]),
                nearness: [(); 4].map(|()| random.f32() - 0.5),
            };
            let mut plain = solid.balls_with_depths();
            plain.sort_by_key(|&(depth, _)| depth);
            assert!(plain.into_iter().map(|(_, ball)| ball).eq(solid.front_first()));
        }
    }
}
