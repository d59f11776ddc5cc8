//! Where a camera puts the points of space on the page.

use crate::draw::geometry::{Point, Rect, point};
use crate::spec::camera::Camera;

pub(super) struct Sight {
    camera: Camera,
    right: [f32; 3],
    down: [f32; 3],
    eye: [f32; 3],
    /// How much of a length on the floor, and of an upright one, runs up the page.
    floor: f32,
    upright: f32,
}

fn along([x, y, z]: [f32; 3], [a, b, c]: [f32; 3]) -> f32 {
    x * a + y * b + z * c
}

impl Sight {
    pub(super) fn new(camera: Camera) -> Self {
        let (sin_turn, cos_turn) = camera.azimuth.to_radians().sin_cos();
        let (sin_rise, cos_rise) = camera.elevation.to_radians().sin_cos();
        Self {
            camera,
            right: [-sin_turn, cos_turn, 0.0],
            down: [cos_turn * sin_rise, sin_turn * sin_rise, -cos_rise],
            eye: camera.eye(),
            floor: sin_rise.abs(),
            upright: cos_rise.abs(),
        }
    }

    pub(super) fn on_page(&self, vector: [f32; 3]) -> Point {
        point(along(vector, self.right), along(vector, self.down))
    }

    pub(super) fn nearness(&self, vector: [f32; 3]) -> f32 {
        along(vector, self.eye)
    }

    pub(super) fn shift(&self, room: Rect) -> Point {
        point(self.camera.shift[0], -self.camera.shift[1]) * (room.width * self.camera.zoom)
    }

    /// The size that holds a box at every azimuth, so that it does not breathe as it turns.
    pub(super) fn box_of(&self, [x, y, z]: [f32; 3]) -> Point {
        let diagonal = (x * x + y * y).sqrt();
        point(diagonal, diagonal * self.floor + z * self.upright)
    }

    /// The same for a tetrahedron with a base of unit edges, and how far the middle of that is below its centre.
    pub(super) fn tetrahedron(&self, stretch: f32) -> (Point, f32) {
        let upright = stretch * self.upright;
        let top = (0.612 * upright).max(0.577 * self.floor - 0.204 * upright);
        let bottom = 0.204 * upright + 0.577 * self.floor;
        (point(1.155, top + bottom), (bottom - top) / 2.0)
    }
}
