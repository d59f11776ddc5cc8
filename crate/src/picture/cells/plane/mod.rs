//! The 2D slice, and layers of them: square cells, the first free pile to the right and the second upwards.

mod bitmap;
mod panels;

use self::bitmap::Raster;
use self::panels::Panels;
use super::axis::{Axis, Rail};
use super::plot::{Plot, Slots};
use super::ruler::{Block, Ruler};
use super::shading::Shading;
use super::values::annotate;
use crate::draw::color::Color;
use crate::draw::geometry::{Point, Rect, point};
use crate::draw::text::TITLE_SIZE;
use crate::draw::{Item, Medium, Scene};
use crate::slice::Slice;
use crate::spec::grid::{Grid, Offsets};

const MIN_RULED_CELL: f32 = 12.0;
/// The gap between blocks of residues, as a share of a block.
const BLOCK_GAP: f32 = 0.1;
/// More blocks than this go without frames.
const MAX_FRAMES: usize = 600;

pub(crate) struct Plane {
    panels: Panels,
    cell: Point,
    rulers: [Ruler; 4],
    axes: [Option<Axis>; 2],
}

impl Plane {
    /// The plot, and the height that it takes with its axes.
    pub(crate) fn new(grid: &Grid, split: u32, room: Rect, medium: Medium) -> (Self, f32) {
        let rulers = [0, 1, 2, 3].map(|axis| match axis {
            0 | 1 => Ruler::new(grid, axis, split, BLOCK_GAP, medium.slide),
            _ => Ruler::new(grid, axis, split, 0.0, None),
        });
        let labelled =
            |axis| Some(Axis::new(grid, axis, &rulers[axis])?.with_block_ticks(grid.axes.len() <= 2));
        let axes = if medium.is_thumbnail { [None, None] } else { [0, 1].map(labelled) };
        let margin = |axis: usize, outward| {
            axes[axis].as_ref().map_or(4.0, |axis| axis.label_reach(outward) + TITLE_SIZE + 8.0)
        };
        let (left, bottom) = (margin(1, point(1.0, 0.0)), margin(0, point(0.0, 1.0)));
        let slots = point(rulers[0].extent(), rulers[1].extent());
        let panels = Panels::new(grid, slots, room.inset(left, 6.0, 12.0, bottom), medium);
        let (cell, height) =
            (point(panels.size.x / slots.x, panels.size.y / slots.y), panels.area.bottom() + bottom - room.y);
        (Self { panels, cell, rulers, axes }, height)
    }

    fn cell_rect(&self, offsets: Offsets) -> Rect {
        Rect::around(self.centre(offsets), self.cell.x, self.cell.y)
    }

    /// Each panel, with the index of its first cell.
    fn each_panel<'a>(&'a self, grid: &Grid) -> impl Iterator<Item = (Rect, usize)> + use<'a> {
        let [width, height, depth, _] = grid.lengths;
        (0..self.panels.count).map(move |panel| {
            let slot = |axis: usize, offset: usize| self.rulers[axis].slot(offset as i64) as usize;
            (self.panels.of(slot(2, panel % depth), slot(3, panel / depth)), panel * width * height)
        })
    }

    /// The rectangles of cells: the panels, or the blocks of residues in them.
    fn blocks(&self, grid: &Grid) -> Vec<Rect> {
        let mut rects = Vec::new();
        for (panel, _) in self.each_panel(grid) {
            for row in &self.rulers[1].blocks {
                rects.extend(self.rulers[0].blocks.iter().map(|Block { first_slot, cells, .. }| Rect {
                    x: panel.x + *first_slot as f32 * self.cell.x,
                    y: panel.bottom() - (row.first_slot + row.cells) as f32 * self.cell.y,
                    width: *cells as f32 * self.cell.x,
                    height: row.cells as f32 * self.cell.y,
                }));
            }
        }
        rects
    }

    fn draw_shapes(&self, scene: &mut Scene, slice: &Slice, shading: &Shading, blocks: &[Rect]) {
        for block in blocks {
            scene.fill(block.corners(), shading.hidden_color);
        }
        for index in slice.shown_cells() {
            // Each cell slips under the next ones, so that no viewer shows a seam.
            let mut cell = self.cell_rect(slice.grid.offsets(index));
            (cell.y, cell.width, cell.height) = (cell.y - 0.2, cell.width + 0.2, cell.height + 0.2);
            scene.fill(cell.corners(), shading.color(index));
        }
    }

    fn draw_rules(&self, scene: &mut Scene, panel: Rect, color: Color) {
        let ratio = scene.medium.ratio;
        // A whole number of pixels, on the pixel grid.
        let pixels = (ratio * 0.7).round().max(1.0);
        let crisp = |value: f32| ((value * ratio).round() + pixels % 2.0 / 2.0) / ratio;
        for column in 1..self.rulers[0].extent() as usize {
            let x = crisp(panel.x + column as f32 * self.cell.x);
            scene.line(&[point(x, panel.y), point(x, panel.bottom())], color, pixels / ratio);
        }
        for row in 1..self.rulers[1].extent() as usize {
            let y = crisp(panel.y + row as f32 * self.cell.y);
            scene.line(&[point(panel.x, y), point(panel.right(), y)], color, pixels / ratio);
        }
    }

    /// Ticks go under the bottom row and left of the first column, and each title is written once.
    fn draw_axes(&self, scene: &mut Scene) {
        let Panels { area, columns, rows, count, .. } = self.panels;
        let (down, left) = (point(0.0, 1.0), point(-1.0, 0.0));
        if let Some(axis) = &self.axes[0] {
            for column in 0..columns {
                let panel = self
                    .panels
                    .at(column, if (rows - 1) * columns + column < count { rows - 1 } else { rows - 2 });
                let start = point(panel.x + self.cell.x / 2.0, panel.bottom() + 0.5);
                axis.draw_ticks(
                    scene,
                    Rail { start, step: point(self.cell.x, 0.0), outward: down, over: None },
                );
            }
            axis.draw_title(scene, point(area.centre().x, area.bottom() + 0.5), down, None);
        }
        if let Some(axis) = &self.axes[1] {
            for panel in (0..rows).map(|row| self.panels.at(0, row)) {
                let start = point(panel.x - 0.5, panel.bottom() - self.cell.y / 2.0);
                axis.draw_ticks(
                    scene,
                    Rail { start, step: point(0.0, -self.cell.y), outward: left, over: None },
                );
            }
            axis.draw_title(scene, point(area.x - 0.5, area.centre().y), left, None);
        }
    }
}

impl Plot for Plane {
    fn area(&self) -> Rect {
        self.panels.area
    }

    fn cell_size(&self) -> f32 {
        self.cell.x.min(self.cell.y)
    }

    fn rulers(&self) -> &[Ruler; 4] {
        &self.rulers
    }

    fn point(&self, [x, y, third, fourth]: Slots) -> Point {
        let panel = self.panels.of(third as usize, fourth as usize);
        point(panel.x + (x + 0.5) * self.cell.x, panel.bottom() - (y + 0.5) * self.cell.y)
    }

    fn outline(&self, offsets: Offsets) -> Vec<Point> {
        self.cell_rect(offsets).corners()
    }

    fn pick(&self, slice: &Slice, at: Point) -> Option<usize> {
        let (third, fourth) = self.panels.near(at);
        let panel = self.panels.of(third, fourth);
        let [x, y] = [(at.x - panel.x) / self.cell.x, (panel.bottom() - at.y) / self.cell.y]
            .map(|slot| slot.floor() as i64);
        let offset = |axis: usize, slot: i64| self.rulers[axis].offset_at(slot);
        let offsets = [offset(0, x)?, offset(1, y)?, offset(2, third as i64)?, offset(3, fourth as i64)?];
        slice.grid.index(offsets).filter(|&index| slice.cell(index).is_shown())
    }

    fn draw(&self, scene: &mut Scene, slice: &Slice, shading: &Shading) {
        let Medium { shape_budget, ratio, theme, slide, .. } = scene.medium;
        let blocks = self.blocks(&slice.grid);
        if slice.shown + blocks.len() <= shape_budget + 1 && shape_budget > 0 {
            self.draw_shapes(scene, slice, shading, &blocks);
        } else {
            let raster = Raster::new(&self.rulers, self.cell * ratio);
            for (area, first_cell) in self.each_panel(&slice.grid) {
                scene.items.push(Item::Image {
                    area,
                    bitmap: raster.bitmap(shading, first_cell),
                    smooth: false,
                });
            }
        }
        self.draw_axes(scene);
        self.panels.draw_headings(scene, &slice.grid, &self.rulers);
        if slide.is_some() {
            return;
        }
        for (panel, _) in self.each_panel(&slice.grid).filter(|_| self.cell_size() >= MIN_RULED_CELL) {
            self.draw_rules(scene, panel, shading.rule_color());
        }
        for block in blocks.iter().filter(|_| blocks.len() <= MAX_FRAMES) {
            scene.outline(
                block.grown(0.5).corners(),
                theme.thinned(if blocks.len() > 1 { 0.4 } else { 0.55 }),
                1.0,
            );
        }
        annotate(scene, self, slice, shading, point(-0.3, -0.3), 1.0);
    }
}
