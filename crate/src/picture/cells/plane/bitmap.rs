//! One panel of a flat view as pixels: a pixel for each cell, or the average of several cells.

use slow_nim_kernels::rows::{Average, add_blocks, append, gather, halve};

use crate::draw::Bitmap;
use crate::draw::geometry::Point;
use crate::picture::cells::ruler::Ruler;
use crate::picture::cells::shading::Shading;
use crate::picture::cells::values::block_length;

/// While cells slide, each is drawn in up to this many parts, so that it can stand between slots.
const MAX_PARTS: f32 = 16.0;

/// Which cell shows in each column and row of a panel, before any averaging.
pub(super) struct Raster {
    /// `None` where the cells are in their own order. A gap has the offset just past the last cell.
    columns: Option<Vec<u32>>,
    rows: Option<Vec<u32>>,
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
            let cells = (ruler.is_split || ruler.is_sliding()).then(|| ruler.raster(parts(ruler, pixels)))?;
            Some(cells.iter().map(|cell| cell.unwrap_or(ruler.length as u32)).collect())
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
        let offset = self.rows.as_ref().map_or(row, |rows| rows[row] as usize);
        if offset == self.lengths[1] {
            return line.fill(gap);
        }
        let start = first_cell + offset * self.lengths[0];
        let Some(columns) = &self.columns else { return shading.fill_row(start, line) };
        scratch.resize(self.lengths[0] + 1, gap);
        shading.fill_row(start, &mut scratch[..self.lengths[0]]);
        gather(scratch, columns, line);
    }

    /// The panel whose cells start at this index.
    pub(super) fn bitmap(&self, shading: &Shading, first_cell: usize) -> Bitmap {
        let ([columns, rows], block) = (self.size, self.block);
        let (width, height) = (columns.div_ceil(block[0]), rows.div_ceil(block[1]));
        let mut pixels = Vec::with_capacity(width * height);
        let (mut lower, mut upper, mut scratch) = (vec![0; columns], Vec::new(), Vec::new());
        for y in (0..height).rev() {
            let line = append(&mut pixels, width, 0);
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
                    add_blocks(&lower, block[0], &mut averages);
                }
                line.iter_mut().zip(averages).for_each(|(pixel, average)| *pixel = average.pixel());
            }
        }
        Bitmap { width, height, pixels }
    }
}
