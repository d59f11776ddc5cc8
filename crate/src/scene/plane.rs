//! The 2D slice: square cells, the first free pile to the right and the second upwards.

use super::axis::Axis;
use super::cells::{Average, annotate, block_length};
use super::geometry::{Point, Rect, point};
use super::shading::Shading;
use super::text::TITLE_SIZE;
use super::{Bitmap, Item, Medium, Plot, Scene};
use crate::slice::Slice;
use crate::slice::grid::{Grid, Offsets};

const MAX_CELL: f32 = 64.0;
/// A long strip is stretched to this thickness rather than vanish.
const MIN_EXTENT: f32 = 24.0;
const MIN_RULED_CELL: f32 = 12.0;

pub(super) struct Plane {
    area: Rect,
    cell: Point,
    axes: [Option<Axis>; 2],
}

impl Plane {
    /// The plot, and the height that it takes with its axes.
    pub(super) fn new(grid: &Grid, room: Rect, medium: Medium) -> (Self, f32) {
        let axes = [0, 1].map(|axis| Axis::new(grid, axis, grid.lengths[axis]));
        let margin = |axis: usize, outward| {
            axes[axis].as_ref().map_or(4.0, |axis| axis.label_reach(outward) + TITLE_SIZE + 8.0)
        };
        let (left, bottom) = (margin(1, point(1.0, 0.0)), margin(0, point(0.0, 1.0)));
        let inner = room.inset(left, 6.0, 12.0, bottom);
        let (columns, rows) = (grid.lengths[0] as f32, grid.lengths[1] as f32);
        let mut pixels = (inner.width / columns).min(inner.height / rows).min(MAX_CELL) * medium.ratio;
        // Small cells of unequal widths would make a moiré; large ones hide the odd pixel.
        if (1.0..7.0).contains(&pixels) {
            pixels = pixels.floor();
        }
        let extent = |cells: f32| (cells * pixels / medium.ratio).max(MIN_EXTENT);
        let mut area = Rect::around(inner.centre(), extent(columns), extent(rows));
        area.y = inner.y;
        let area = area.snapped(medium.ratio);
        let cell = point(area.width / columns, area.height / rows);
        (Self { area, cell, axes }, area.height + 6.0 + bottom)
    }

    fn cell_rect(&self, offsets: Offsets) -> Rect {
        Rect::around(self.centre(offsets), self.cell.x, self.cell.y)
    }

    fn draw_shapes(&self, scene: &mut Scene, slice: &Slice, shading: &Shading) {
        scene.fill(self.area.corners(), shading.hidden_color);
        for index in slice.shown_cells() {
            // Each cell slips under the next ones, so that no viewer shows a seam.
            let mut cell = self.cell_rect(slice.grid.offsets(index));
            (cell.y, cell.width, cell.height) = (cell.y - 0.2, cell.width + 0.2, cell.height + 0.2);
            scene.fill(cell.corners(), shading.color(index));
        }
    }

    fn draw_bitmap(&self, scene: &mut Scene, slice: &Slice, shading: &Shading) {
        let [columns, rows, ..] = slice.grid.lengths;
        let block = [self.cell.x, self.cell.y].map(|size| block_length(size * scene.medium.ratio));
        let (width, height) = (columns.div_ceil(block[0]), rows.div_ceil(block[1]));
        let mut pixels = vec![0; width * height];
        let mut scratch = vec![0; 2 * columns];
        for (y, line) in pixels.chunks_exact_mut(width).rev().enumerate() {
            let cell_rows = y * block[1]..rows.min((y + 1) * block[1]);
            if block == [1, 1] {
                shading.fill_row(y * columns, line);
            } else if block == [2, 2] && cell_rows.len() == 2 {
                shading.fill_row(cell_rows.start * columns, &mut scratch);
                halve(&scratch[..columns], &scratch[columns..], line);
            } else {
                let mut averages = vec![Average::default(); width];
                for row in cell_rows {
                    shading.fill_row(row * columns, &mut scratch[..columns]);
                    for (average, cells) in averages.iter_mut().zip(scratch[..columns].chunks(block[0])) {
                        for &pixel in cells {
                            average.add(pixel);
                        }
                    }
                }
                line.iter_mut().zip(averages).for_each(|(pixel, average)| *pixel = average.pixel());
            }
        }
        scene.items.push(Item::Image {
            area: self.area,
            bitmap: Bitmap { width, height, pixels },
            smooth: false,
        });
    }

    fn draw_rules(&self, scene: &mut Scene, grid: &Grid) {
        let Medium { theme, ratio, .. } = scene.medium;
        let area = self.area;
        // A whole number of pixels, on the pixel grid.
        let pixels = (ratio * 0.7).round().max(1.0);
        let crisp = |value: f32| ((value * ratio).round() + pixels % 2.0 / 2.0) / ratio;
        for column in 1..grid.lengths[0] {
            let x = crisp(area.x + column as f32 * self.cell.x);
            scene.line(&[point(x, area.y), point(x, area.bottom())], theme.background, pixels / ratio);
        }
        for row in 1..grid.lengths[1] {
            let y = crisp(area.y + row as f32 * self.cell.y);
            scene.line(&[point(area.x, y), point(area.right(), y)], theme.background, pixels / ratio);
        }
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

impl Plot for Plane {
    fn area(&self) -> Rect {
        self.area
    }

    fn cell_size(&self) -> f32 {
        self.cell.x.min(self.cell.y)
    }

    fn centre(&self, [x, y, ..]: Offsets) -> Point {
        point(
            self.area.x + (x as f32 + 0.5) * self.cell.x,
            self.area.bottom() - (y as f32 + 0.5) * self.cell.y,
        )
    }

    fn outline(&self, offsets: Offsets) -> Vec<Point> {
        self.cell_rect(offsets).corners()
    }

    fn pick(&self, slice: &Slice, at: Point) -> Option<usize> {
        let x = ((at.x - self.area.x) / self.cell.x).floor();
        let y = ((self.area.bottom() - at.y) / self.cell.y).floor();
        slice.grid.index([x as i64, y as i64, 0, 0]).filter(|&index| slice.cell(index).is_shown())
    }

    fn draw(&self, scene: &mut Scene, slice: &Slice, shading: &Shading) {
        if slice.shown <= scene.medium.shape_budget && scene.medium.shape_budget > 0 {
            self.draw_shapes(scene, slice, shading);
        } else {
            self.draw_bitmap(scene, slice, shading);
        }
        if self.cell_size() >= MIN_RULED_CELL {
            self.draw_rules(scene, &slice.grid);
        }
        let frame = self.area.inset(-0.5, -0.5, -0.5, -0.5);
        scene.outline(frame.corners(), scene.medium.theme.thinned(0.55), 1.0);
        annotate(scene, self, slice, shading, point(0.3, -0.3), 1.0);
        let first = self.centre([0; 4]);
        if let Some(axis) = &self.axes[0] {
            axis.draw(scene, point(first.x, frame.bottom()), point(self.cell.x, 0.0), point(0.0, 1.0));
        }
        if let Some(axis) = &self.axes[1] {
            axis.draw(scene, point(frame.x, first.y), point(0.0, -self.cell.y), point(-1.0, 0.0));
        }
    }
}
