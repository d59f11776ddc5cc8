//! The `camera` key: `azimuth, elevation, zoom, right, up`, of which the last three are optional.

use crate::error::{Result, quoted, refuse};
use crate::text::{decimal, parse_decimal, print_decimal};

const MIN_ZOOM: f32 = 0.5;
const MAX_ZOOM: f32 = 16.0;

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Camera {
    /// Degrees from the first axis towards the second.
    pub azimuth: f32,
    /// Degrees above the floor.
    pub elevation: f32,
    pub zoom: f32,
    /// How far the picture is moved right and up, in widths of the unzoomed picture.
    pub shift: [f32; 2],
}

impl Camera {
    /// Across the diagonal that every game runs down, with the first pile to the right.
    pub(crate) const SIDE_ON: Self = Self::at(300.0, 22.0, 1.0);
    /// Towards the far corner, for a cut there, and for anything that lies across the diagonal.
    pub(crate) const CORNER_ON: Self = Self::at(24.0, 22.0, 1.0);
    /// Straight at a staircase, whose box is upside down: its far corner is the origin.
    pub(crate) const ON_STAIRS: Self = Self::at(45.0, 27.0, 1.0);
    /// Down on the cut through a tetrahedron.
    pub(crate) const ON_SECTION: Self = Self::at(48.0, 48.0, 1.1);

    const fn at(azimuth: f32, elevation: f32, zoom: f32) -> Self {
        Self { azimuth, elevation, zoom, shift: [0.0; 2] }
    }

    pub(super) fn parse(text: &str) -> Result<Self> {
        let words = text.split(|c: char| c == ',' || c.is_whitespace()).filter(|word| !word.is_empty());
        let mut numbers = words.map(parse_decimal).collect::<Result<Vec<f32>>>()?;
        if numbers.len() == 2 {
            numbers.push(1.0);
        }
        if numbers.len() == 3 {
            numbers.extend([0.0; 2]);
        }
        let [azimuth, elevation, zoom, right, up] = numbers[..] else {
            refuse!(
                Syntax,
                "{} is not an azimuth, an elevation and a zoom, such as \"24, 22, 1\"",
                quoted(text)
            );
        };
        if elevation.abs() > 90.0 {
            refuse!(Invalid, "the elevation {} is not between -90 and 90 degrees", decimal(elevation));
        }
        if !(MIN_ZOOM..=MAX_ZOOM).contains(&zoom) {
            refuse!(Invalid, "the zoom {} is not between 0.5 and 16", decimal(zoom));
        }
        if right.abs().max(up.abs()) > 1.0 {
            refuse!(Invalid, "the shift in {} is not between -1 and 1", quoted(text));
        }
        Ok(Self { azimuth, elevation, zoom, shift: [right, up] })
    }

    pub(crate) fn print(self) -> String {
        let numbers = [self.azimuth, self.elevation, self.zoom, self.shift[0], self.shift[1]];
        let count = if self.shift.iter().all(|part| *part == 0.0) { 3 } else { 5 };
        numbers[..count].iter().map(|number| print_decimal(*number, 3)).collect::<Vec<_>>().join(", ")
    }

    /// The same sight of a box that is upside down, as a camera that has gone over the top.
    pub(crate) fn overturned(self) -> Self {
        Self { azimuth: 90.0 - self.azimuth, elevation: self.elevation + 180.0, ..self }
    }

    /// The direction from the middle of a box to the eye.
    pub(crate) fn eye(self) -> [f32; 3] {
        let (sin_turn, cos_turn) = self.azimuth.to_radians().sin_cos();
        let (sin_rise, cos_rise) = self.elevation.to_radians().sin_cos();
        [cos_turn * cos_rise, sin_turn * cos_rise, sin_rise]
    }

    /// The side of a box that is seen most squarely: its axis, and whether it is at the high end.
    pub(crate) fn facing_side(self) -> (usize, bool) {
        let [x, y, z] = self.eye();
        match (z.abs() > x.hypot(y), x.abs() > y.abs()) {
            (true, _) => (2, z > 0.0),
            (_, true) => (0, x > 0.0),
            _ => (1, y > 0.0),
        }
    }

    /// Of the three sides where a pile is largest, the one that is seen most squarely.
    pub(crate) fn facing_high_side(self) -> (usize, bool) {
        let eye = self.eye();
        ((0..3).max_by(|&a, &b| eye[a].total_cmp(&eye[b])).unwrap_or(0), true)
    }

    pub(crate) fn turned(self, azimuth: f32, elevation: f32) -> Self {
        Self {
            azimuth: ((self.azimuth + azimuth).round() as i32).rem_euclid(360) as f32,
            elevation: (self.elevation + elevation).round().clamp(-90.0, 90.0),
            ..self
        }
    }

    pub(crate) fn zoomed(self, factor: f32) -> Self {
        let zoom = (self.zoom * factor).clamp(MIN_ZOOM, MAX_ZOOM);
        Self { zoom, shift: if zoom > 1.0 { self.shift } else { [0.0; 2] }, ..self }
    }

    pub(crate) fn shifted(self, right: f32, up: f32) -> Self {
        let moved = |from: f32, by: f32| (from + by / self.zoom).clamp(-0.5, 0.5);
        Self { shift: [moved(self.shift[0], right), moved(self.shift[1], up)], ..self }
    }
}
