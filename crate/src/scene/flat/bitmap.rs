//! One panel of a flat view as pixels: a pixel for each cell, or the average of several cells.

use crate::scene::Bitmap;
use crate::scene::cells::{Average, block_length};
use crate::scene::geometry::Point;
use crate::scene::ruler::Ruler;
use crate::scene::shading::Shading;

/// While cells slide, each is drawn in up to this many parts, so that it can stand between slots.
const MAX_PARTS: f32 = 16.0;

/// Which cell shows in each column and row of a panel, before any averaging.
pub(super) struct Raster {
    /// `None` where the cells are in their own order.
    columns: Option<Vec<Option<u32>>>,
    rows: Option<Vec<Option<u32>>>,
    lengths: [usize; 2],
    size: [usize; 2],
    /// How many columns and rows make one pixel.
    block: [usize; 2],
}

impl Raster {
    /// `cell` is the size of a cell in pixels.
    pub(super) fn new([across, up, ..]: &[Ruler; 4], cell: Point) -> Self {
        let parts = |ruler: &Ruler, pixels: f32| {
            if ruler.is_sliding() { pixels.clamp(1.0, MAX_PARTS) as usize } else { 1 }
        };
        let order = |ruler: &Ruler, pixels| {
            (ruler.is_split || ruler.is_sliding()).then(|| ruler.raster(parts(ruler, pixels)))
        };
        let (columns, rows) = (order(across, cell.x), order(up, cell.y));
        let size =
            [columns.as_ref().map_or(across.length, Vec::len), rows.as_ref().map_or(up.length, Vec::len)];
        Self {
            columns,
            rows,
            lengths: [across.length, up.length],
            size,
            block: [cell.x, cell.y].map(block_length),
        }
    }

    fn fill_row(
        &self,
        shading: &Shading,
        first_cell: usize,
        row: usize,
        line: &mut [u32],
        scratch: &mut Vec<u32>,
    ) {
        let gap = shading.theme.background.pixel();
        let Some(offset) = self.rows.as_ref().map_or(Some(row as u32), |rows| rows[row]) else {
            return line.fill(gap);
        };
        let start = first_cell + offset as usize * self.lengths[0];
        let Some(columns) = &self.columns else { return shading.fill_row(start, line) };
        scratch.resize(self.lengths[0], 0);
        shading.fill_row(start, scratch);
        for (pixel, column) in line.iter_mut().zip(columns) {
            *pixel = column.map_or(gap, |column| scratch[column as usize]);
        }
    }

    /// The panel whose cells start at this index.
    pub(super) fn bitmap(&self, shading: &Shading, first_cell: usize) -> Bitmap {
        let ([columns, rows], block) = (self.size, self.block);
        let (width, height) = (columns.div_ceil(block[0]), rows.div_ceil(block[1]));
        let mut pixels = vec![0; width * height];
        let (mut lower, mut upper, mut scratch) = (vec![0; columns], Vec::new(), Vec::new());
        for (y, line) in pixels.chunks_exact_mut(width).rev().enumerate() {
            let cell_rows = y * block[1]..rows.min((y + 1) * block[1]);
            if block == [1, 1] {
                self.fill_row(shading, first_cell, y, line, &mut scratch);
            } else if block == [2, 2] && cell_rows.len() == 2 {
                upper.resize(columns, 0);
                self.fill_row(shading, first_cell, 2 * y, &mut lower, &mut scratch);
                self.fill_row(shading, first_cell, 2 * y + 1, &mut upper, &mut scratch);
                halve(&lower, &upper, line);
            } else {
                let mut averages = vec![Average::default(); width];
                for row in cell_rows {
                    self.fill_row(shading, first_cell, row, &mut lower, &mut scratch);
                    for (average, cells) in averages.iter_mut().zip(lower.chunks(block[0])) {
                        for &pixel in cells {
                            average.add(pixel);
                        }
                    }
                }
                line.iter_mut().zip(averages).for_each(|(pixel, average)| *pixel = average.pixel());
            }
        }
        Bitmap { width, height, pixels }
    }
}

/// Averages 2×2 blocks: the usual case of a dense slice, so it does all channels at once.
fn halve(lower: &[u32], upper: &[u32], line: &mut [u32]) {
    let mean = |a: u32, b: u32| (a & b) + ((a ^ b) >> 1 & 0x7f7f_7f7f);
    let pairs = lower.as_chunks::<2>().0.iter().zip(upper.as_chunks::<2>().0);
    for (pixel, ([a, b], [c, d])) in line.iter_mut().zip(pairs) {
        *pixel = mean(mean(*a, *b), mean(*c, *d));
    }
    if lower.len() % 2 == 1 {
        line[lower.len() / 2] = mean(lower[lower.len() - 1], upper[lower.len() - 1]);
    }
}
