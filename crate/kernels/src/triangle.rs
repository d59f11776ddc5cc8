//! The pixels of a level of three piles, whose cells are hexagons.

use crate::rows::Average;

/// Where the cells lie on the page.
#[derive(Clone, Copy)]
pub struct Lattice {
    pub centre: [f32; 2],
    /// How many stones the first two piles gain for each unit across and down.
    pub gains: [[f32; 2]; 2],
    pub level: i64,
}

impl Lattice {
    /// The three offsets of the cell at a point. Outside the triangle, one is negative.
    pub fn nearest(&self, at: [f32; 2]) -> [i64; 3] {
        let level = self.level as f32;
        let [x, y] = self.gains.map(|[across, down]| {
            across * (at[0] - self.centre[0]) + down * (at[1] - self.centre[1]) + level / 3.0
        });
        let z = level - x - y;
        let (mut a, mut b, c) = (x.round_ties_even(), y.round_ties_even(), z.round_ties_even());
        // Rounding can leave the level; the pile that was rounded most makes up for it.
        let slips = [(a - x).abs(), (b - y).abs(), (c - z).abs()];
        if slips[0] > slips[1] && slips[0] > slips[2] {
            a = level - b - c;
        } else if slips[1] > slips[2] {
            b = level - a - c;
        }
        let (a, b) = (i64::from(a as i32), i64::from(b as i32));
        [a, b, self.level - a - b]
    }
}

pub struct Raster<'a> {
    pub lattice: Lattice,
    /// The pixel of each cell, at x + y times the first length.
    pub colors: &'a [u32],
    pub lengths: [usize; 3],
    /// Whether to average over one period of the parities.
    pub is_blended: bool,
}

impl Raster<'_> {
    fn color(&self, [x, y, z]: [i64; 3]) -> u32 {
        let at = |offsets: [i64; 3]| {
            let is_held =
                offsets.iter().zip(self.lengths).all(|(&offset, length)| (offset as u64) < length as u64);
            is_held.then(|| self.colors[offsets[0] as usize + self.lengths[0] * offsets[1] as usize])
        };
        let Some(own) = at([x, y, z]) else { return 0 };
        if !self.is_blended {
            return own;
        }
        let mut average = Average::default();
        average.add(own);
        let others = [[x + 1, y, z - 1], [x, y - 1, z + 1], [x + 1, y - 1, z]];
        others.into_iter().map_while(at).for_each(|pixel| average.add(pixel));
        average.pixel()
    }

    /// One row of pixels, from the middle of the first on.
    #[inline(never)]
    pub fn fill(&self, [left, y]: [f32; 2], pitch: f32, line: &mut [u32]) {
        let (mut last_cell, mut last_color) = ([i64::MIN; 3], 0);
        for (column, pixel) in line.iter_mut().enumerate() {
            let cell = self.lattice.nearest([left + column as f32 * pitch, y]);
            if (cell[0], cell[1]) != (last_cell[0], last_cell[1]) {
                (last_cell, last_color) = (cell, self.color(cell));
            }
            *pixel = last_color;
        }
    }
}
