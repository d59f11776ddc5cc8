//! The 3D views: cubes in a box, or balls stacked in a tetrahedron.
//!
//! The camera is orthographic, so every cell looks the same. One sprite is stamped front to
//! back, and pixels that are already covered are skipped.

pub(crate) mod body;
mod frame;
mod opening;
mod order;
pub(crate) mod pyramid;
pub(crate) mod shapes;
mod sight;
mod sprite;
mod stamping;

use std::cell::OnceCell;
use std::ops::Range;

use self::body::Body;
pub(crate) use self::opening::has_notches;
use self::opening::{Opened, Opening};
use self::shapes::Shapes;
use self::sight::Sight;
use super::plot::{Plot, Slots};
use super::ruler::Ruler;
use super::shading::Shading;
use super::symbols::{MIN_MARKED_CELL, Symbol};
use crate::draw::color::Color;
use crate::draw::geometry::{Point, Rect, point};
use crate::draw::{Bitmap, Item, Medium, Scene};
use crate::figure::Figure;
use crate::picture::overlays::{game_in_space, walls};
use crate::slice::Slice;
use crate::spec::camera::Camera;
use crate::spec::grid::Offsets;

const MAX_CELL: f32 = 64.0;
/// The gap between blocks of residues, as a share of a block. One must see past the blocks in front.
const BLOCK_GAP: f32 = 0.7;
/// A solid with less height than this is as small as on a phone.
pub(super) const SMALL_SOLID: f32 = 250.0;
const MAX_ZOOMED_CELL: f32 = 110.0;
/// More outlines of faded cells than this would hide what they are there to show.
const MAX_FADED: usize = 16;
/// The corners of a regular tetrahedron with unit edges, the last at the top.
const TETRAHEDRON: [[f32; 3]; 4] = [
    [0.178_411, -0.549_093, -0.204_124],
    [0.386_323, 0.429_055, -0.204_124],
    [-0.564_734, 0.120_038, -0.204_124],
    [0.0, 0.0, 0.612_372],
];
const CUBE: [[f32; 3]; 4] = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0], [0.0; 3]];

pub(crate) struct Solid {
    area: Rect,
    /// Where slots of zero fall.
    origin: Point,
    /// What one more slot on each axis does on the page, and to the nearness to the eye.
    steps: [Point; 4],
    nearness: [f32; 4],
    cell: f32,
    shapes: Shapes,
    /// One for each shape, the largest first.
    bodies: Vec<Body>,
    rulers: [Ruler; 4],
    is_zoomed: bool,
    /// The block of cells that is cut away.
    cut: [Range<i64>; 4],
    opening: Opening,
    opened: OnceCell<Opened>,
    /// Once it is drawn: strips of the page that together hold all its cells.
    bands: OnceCell<Vec<Rect>>,
    /// Whether the game is all that is in the box.
    is_empty: bool,
}

impl Solid {
    pub(crate) fn new(figure: &Figure, room: Rect, medium: Medium) -> Self {
        let (spec, grid, ratio) = (&figure.spec, &figure.expect_slice().grid, medium.ratio);
        let turned = |[azimuth, elevation]: [f32; 2]| Camera { azimuth, elevation, ..spec.camera };
        let camera = medium.turning.map_or_else(|| spec.true_camera(), turned);
        let rulers = [0, 1, 2, 3].map(|axis| Ruler::new(grid, axis, spec.split, BLOCK_GAP, medium.slide));
        let (sight, is_cubes) = (Sight::new(camera), grid.is_box());
        let [x, y, z, _] = rulers.each_ref().map(Ruler::extent);
        let (edge, (size, drop)) =
            (grid.level.unwrap_or(0) as f32 + 2.0 * frame::CLEARANCE, sight.tetrahedron(1.0));
        let (size, basis) =
            if is_cubes { (sight.box_of([x, y, z]), CUBE) } else { (size * edge, TETRAHEDRON) };
        // The titles of the axes keep their size, so they reach further below a small box.
        let below = if room.height < SMALL_SOLID { 32.0 } else { 24.0 };
        let inner = if medium.is_thumbnail {
            room
        } else if is_cubes {
            room.inset(30.0, 6.0, 20.0, below)
        } else {
            room.inset(14.0, 22.0, 14.0, 22.0)
        };
        let fitted = (inner.width / size.x).min(inner.height / size.y).min(MAX_CELL);
        let cell = (fitted * camera.zoom).min(MAX_ZOOMED_CELL);
        let steps = basis.map(|vector| sight.on_page(vector) * cell);
        let middle = if is_cubes {
            (steps[0] * (x - 1.0) + steps[1] * (y - 1.0) + steps[2] * (z - 1.0)) * 0.5
        } else {
            point(0.0, drop * edge * cell)
        };
        let nearness = basis.map(|vector| sight.nearness(vector));
        // A cell smaller than a pixel would round away to nothing.
        let growth = (1.0 / (cell * ratio)).max(1.0);
        let shapes = Shapes::of(spec, grid, cell);
        let body = |shares: &[f32; 3]| {
            if is_cubes {
                Body::cube(steps.map(|step| step * growth), nearness, *shares)
            } else {
                Body::ball(cell * growth)
            }
        };
        let opening = Opening { cells: game_in_space::cells_to_open(figure), is_notch: has_notches(figure) };
        let origin = inner.centre() - middle + sight.shift(inner);
        Self {
            area: room.snapped(ratio),
            origin,
            steps,
            nearness,
            cell,
            shapes,
            bodies: shapes.shares().iter().map(body).collect(),
            rulers,
            is_zoomed: camera.zoom > 1.0,
            cut: grid.cut_away(&spec.cut),
            opening,
            opened: OnceCell::new(),
            bands: OnceCell::new(),
            is_empty: figure.is_game_in_space(),
        }
    }

    fn place(&self, [x, y, z, w]: [f32; 4]) -> Point {
        self.origin + self.steps[0] * x + self.steps[1] * y + self.steps[2] * z + self.steps[3] * w
    }

    fn has_marks(&self) -> bool {
        self.cell >= MIN_MARKED_CELL && self.shapes != Shapes::Small
    }

    fn appearance(&self, shading: &Shading, index: usize) -> (Color, Option<Symbol>) {
        // Whatever is slight is pale too.
        let is_slight = self.shapes != Shapes::Whole
            && self.shapes.shares()[self.shapes.at(shading.slice.grid.offsets(index))]
                .iter()
                .any(|&share| share < 1.0);
        let color = shading.color(index).mix(shading.theme.background, if is_slight { 0.45 } else { 0.0 });
        (color, if self.has_marks() { shading.mark(shading.slice.cell(index)) } else { None })
    }

    fn draw_shapes(&self, scene: &mut Scene, slice: &Slice, shading: &Shading, front_first: &[usize]) {
        for &index in front_first.iter().rev() {
            let offsets = slice.grid.offsets(index);
            let shape = self.shapes.at(offsets);
            let is_face_covered = |axis: usize| {
                let (mut neighbour, ruler) = (offsets, &self.rulers[axis]);
                let slot = ruler.slot(offsets[axis]) as i64 + if self.nearness[axis] > 0.0 { 1 } else { -1 };
                neighbour[axis] = ruler.offset_at(slot).unwrap_or(-1);
                let touches = self.shapes.shares()[shape][axis] >= 1.0 && self.shapes.at(neighbour) == shape;
                touches
                    && slice.grid.index(neighbour).is_some_and(|index| self.is_drawn(slice, index, neighbour))
            };
            let (color, mark) = self.appearance(shading, index);
            let mark = mark.map(|mark| (mark, shading.has_large_marks()));
            self.bodies[shape].draw(scene, self.centre(offsets), color, mark, &is_face_covered);
        }
    }

    fn draw_cells(&self, scene: &mut Scene, slice: &Slice, shading: &Shading) {
        let (sheet, seen) = self.stamp(scene, slice, shading);
        let bitmap = Bitmap { width: sheet.width, height: sheet.height, pixels: sheet.into_pixels() };
        if shading.stairs.is_some() {
            self.bands.get_or_init(|| bitmap.bands(self.area));
        }
        match seen {
            Some(seen) => self.draw_shapes(scene, slice, shading, &seen),
            None => scene.items.push(Item::Image { area: self.area, bitmap, smooth: true }),
        }
        let faded = &self.opened(slice).faded;
        for &index in faded.iter().filter(|_| faded.len() <= MAX_FADED) {
            scene.outline(self.outline(slice.grid.offsets(index)), shading.color(index), 1.0);
        }
    }
}

impl Plot for Solid {
    fn area(&self) -> Rect {
        self.area
    }

    fn cell_size(&self) -> f32 {
        self.cell
    }

    fn rulers(&self) -> &[Ruler; 4] {
        &self.rulers
    }

    fn point(&self, slots: Slots) -> Point {
        self.place(slots)
    }

    fn is_hidden(&self, slice: &Slice, slots: Slots) -> bool {
        self.is_behind_a_cell(slice, slots)
    }

    fn nearness(&self, slots: Slots) -> f32 {
        slots.iter().zip(self.nearness).map(|(slot, nearness)| slot * nearness).sum()
    }

    fn body(&self, share: f32) -> Option<Body> {
        let is_ball = self.bodies[0].faces.is_empty();
        Some(if is_ball {
            Body::ball(share * self.cell)
        } else {
            Body::cube(self.steps, self.nearness, [share; 3])
        })
    }

    fn bands(&self) -> &[Rect] {
        self.bands.get().map_or(&[], |bands| bands)
    }

    fn is_opened_at(&self, slice: &Slice, index: usize) -> bool {
        self.remaining(slice)[index] != slice.raw_cells()[index]
    }

    fn outline(&self, offsets: Offsets) -> Vec<Point> {
        self.bodies[self.shapes.at(offsets)].outline(self.centre(offsets))
    }

    fn pick(&self, slice: &Slice, at: Point) -> Option<usize> {
        self.first_under(slice, at).filter(|_| self.area.contains(at) && !self.is_empty)
    }

    fn draw(&self, scene: &mut Scene, slice: &Slice, shading: &Shading) {
        scene.items.push(Item::Clip(self.area));
        self.draw_frame(scene, &slice.grid);
        if let Some(plane) = walls::plane_of_case_a(self, slice, shading.spec) {
            scene.fill(plane.clone(), shading.theme.thinned(0.13));
            scene.outline(plane, shading.theme.thinned(0.5), 1.0);
        }
        if self.is_empty {
            self.draw_floor_grid(scene, &slice.grid);
        } else {
            self.draw_cells(scene, slice, shading);
        }
        self.draw_labels(scene, &slice.grid);
        scene.items.push(Item::Unclip);
    }
}
