//! A level of three piles: hexagonal cells in a triangle, each corner holding all the stones.

use slow_nim_kernels::triangle::{Lattice, Raster};

use super::axis::{Axis, Rail, overhang};
use super::plot::{Plot, Slots};
use super::ruler::Ruler;
use super::shading::Shading;
use super::values::annotate;
use crate::draw::geometry::{Point, Rect, point, regular_polygon};
use crate::draw::{Bitmap, Item, Scene, Stroke};
use crate::slice::Slice;
use crate::spec::camera::Camera;
use crate::spec::grid::{Grid, Offsets};

const ROOT_3: f32 = 1.732_050_8;
/// One more stone in each pile moves a cell this way; neighbours are 1 apart.
const TOWARDS: [Point; 3] = [point(0.5, ROOT_3 / 6.0), point(0.0, -ROOT_3 / 3.0), point(-0.5, ROOT_3 / 6.0)];
/// The frame stands this many stones outside the cells, which just clears their corners.
const CLEARANCE: f32 = 0.75;
const MAX_CELL: f32 = 72.0;
const MIN_SHAPED_CELL: f32 = 9.0;

pub(crate) struct Triangle {
    area: Rect,
    centre: Point,
    cell: f32,
    level: i64,
    is_zoomed: bool,
    rulers: [Ruler; 4],
}

impl Triangle {
    /// The plot, and the height that it takes with its axes.
    pub(crate) fn new(grid: &Grid, room: Rect, camera: Camera) -> (Self, f32) {
        let level = grid.level.unwrap_or(0);
        let span = level as f32 + 3.0 * CLEARANCE;
        let (top, bottom) = (14.0, 40.0);
        let inner = room.inset(16.0, top, 16.0, bottom);
        let side = inner.width.min(inner.height * 2.0 / ROOT_3).min(MAX_CELL * span);
        let height = side * ROOT_3 / 2.0;
        let shift = point(camera.shift[0], -camera.shift[1]) * (side * camera.zoom);
        let centre = point(inner.centre().x, inner.y + height * 2.0 / 3.0) + shift;
        let area = Rect { height: top + height + bottom, ..room };
        (
            Self {
                area,
                centre,
                cell: side * camera.zoom / span,
                level,
                is_zoomed: camera.zoom > 1.0,
                rulers: grid.lengths.map(Ruler::plain),
            },
            area.height,
        )
    }

    fn place(&self, stones: [f32; 3]) -> Point {
        self.centre + (TOWARDS[0] * stones[0] + TOWARDS[1] * stones[1] + TOWARDS[2] * stones[2]) * self.cell
    }

    fn lattice(&self) -> Lattice {
        let gains = [0, 1].map(|axis| TOWARDS[axis] * (2.0 / self.cell)).map(|gain| [gain.x, gain.y]);
        Lattice { centre: [self.centre.x, self.centre.y], gains, level: self.level }
    }

    fn draw_shapes(&self, scene: &mut Scene, slice: &Slice, shading: &Shading) {
        let reach = self.area.inset(-self.cell, -self.cell, -self.cell, -self.cell);
        let is_large = self.cell >= MIN_SHAPED_CELL;
        for index in (0..slice.grid.len()).filter(|&index| slice.cell(index).is_present()) {
            let offsets = slice.grid.offsets(index);
            if reach.contains(self.centre(offsets)) {
                let fill = shading.color(index);
                let (color, width) = if is_large { (shading.rule_color(), 0.8) } else { (fill, 0.2) };
                let stroke = Some(Stroke { color, width });
                scene.items.push(Item::Polygon { points: self.outline(offsets), fill: Some(fill), stroke });
            }
        }
    }

    fn draw_bitmap(&self, scene: &mut Scene, slice: &Slice, shading: &Shading) {
        // Slanted rows of cells under three pixels wide make a moiré, so they are averaged over one
        // period of the parities. A coarser bitmap then loses nothing.
        let is_blended = self.is_blended(scene.medium.ratio);
        let ratio = if is_blended { scene.medium.ratio.min(1.0) } else { scene.medium.ratio };
        let area = self.area.snapped(ratio);
        let (width, height) = ((area.width * ratio).round() as usize, (area.height * ratio).round() as usize);
        let (mut colors, [x, y, z, _]) = (vec![0; slice.grid.len()], slice.grid.lengths);
        shading.fill_row(0, &mut colors);
        let raster = Raster { lattice: self.lattice(), colors: &colors, lengths: [x, y, z], is_blended };
        let mut pixels = vec![0; width * height];
        for (row, line) in pixels.chunks_mut(width.max(1)).enumerate() {
            raster.fill([area.x + 0.5 / ratio, area.y + (row as f32 + 0.5) / ratio], 1.0 / ratio, line);
        }
        scene.items.push(Item::Image { area, bitmap: Bitmap { width, height, pixels }, smooth: true });
    }

    fn draw_axes(&self, scene: &mut Scene, grid: &Grid) {
        let level = self.level as f32;
        let corner = |axis: usize| {
            self.place([0, 1, 2].map(|i| if i == axis { level + 3.0 * CLEARANCE } else { 0.0 }))
        };
        scene.outline(vec![corner(0), corner(1), corner(2)], scene.medium.theme.thinned(0.55), 1.0);
        for (axis, towards) in TOWARDS.into_iter().enumerate() {
            let (next, previous) = ((axis + 1) % 3, (axis + 2) % 3);
            // A tick points along the line on which its pile stays the same.
            let outward = TOWARDS[previous] - TOWARDS[next];
            let start = self.centre + (TOWARDS[previous] * level + outward * CLEARANCE) * self.cell;
            if let Some(ticks) = Axis::new(grid, axis, &Ruler::plain(self.level as usize + 1)) {
                let step = (towards - TOWARDS[previous]) * self.cell;
                // Zoomed in, the edge is out of sight, and a line further in takes its place.
                let shortfall = if self.is_zoomed { overhang(self.area, start, step, outward) } else { 0.0 };
                let start = start
                    - outward
                        * (shortfall / (outward.dot(step.unit().normal()).abs() * self.cell)).ceil()
                        * self.cell;
                let over = (shortfall > 0.0).then_some(self.area);
                ticks.draw(scene, Rail { start, step, outward, over });
            }
        }
    }
}

impl Plot for Triangle {
    fn area(&self) -> Rect {
        self.area
    }

    fn cell_size(&self) -> f32 {
        self.cell
    }

    fn is_blended(&self, ratio: f32) -> bool {
        self.cell * ratio < 3.0
    }

    fn rulers(&self) -> &[Ruler; 4] {
        &self.rulers
    }

    fn point(&self, [x, y, z, _]: Slots) -> Point {
        self.place([x, y, z])
    }

    fn outline(&self, offsets: Offsets) -> Vec<Point> {
        regular_polygon(self.centre(offsets), self.cell / ROOT_3, 6)
    }

    fn pick(&self, slice: &Slice, at: Point) -> Option<usize> {
        let [x, y, z] = self.area.contains(at).then(|| self.lattice().nearest([at.x, at.y]))?;
        slice.grid.index([x, y, z, 0]).filter(|&index| slice.cell(index).is_shown())
    }

    fn draw(&self, scene: &mut Scene, slice: &Slice, shading: &Shading) {
        scene.items.push(Item::Clip(self.area));
        if self.cell >= MIN_SHAPED_CELL || slice.grid.len() / 2 < scene.medium.shape_budget {
            self.draw_shapes(scene, slice, shading);
        } else {
            self.draw_bitmap(scene, slice, shading);
        }
        annotate(scene, self, slice, shading, point(0.0, -0.31), 0.88);
        self.draw_axes(scene, &slice.grid);
        scene.items.push(Item::Unclip);
    }
}
