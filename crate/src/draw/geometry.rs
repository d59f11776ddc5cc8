//! Points and rectangles on the page: x to the right, y downwards.

use std::f32::consts::TAU;
use std::ops::{Add, Mul, Sub};

#[derive(Clone, Copy, Default)]
pub(crate) struct Point {
    pub x: f32,
    pub y: f32,
}

pub(crate) const fn point(x: f32, y: f32) -> Point {
    Point { x, y }
}

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        point(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        point(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f32> for Point {
    type Output = Self;
    fn mul(self, factor: f32) -> Self {
        point(self.x * factor, self.y * factor)
    }
}

impl Point {
    pub(crate) fn dot(self, other: Self) -> f32 {
        self.x * other.x + self.y * other.y
    }

    pub(crate) fn abs(self) -> Self {
        point(self.x.abs(), self.y.abs())
    }

    pub(crate) fn length(self) -> f32 {
        self.dot(self).sqrt()
    }

    pub(crate) fn unit(self) -> Self {
        self * (1.0 / self.length().max(1e-6))
    }

    /// A quarter turn.
    pub(crate) fn normal(self) -> Self {
        point(-self.y, self.x)
    }
}

/// The corners of a regular polygon, the first straight above the centre.
pub(crate) fn regular_polygon(centre: Point, radius: f32, corners: usize) -> Vec<Point> {
    let corner = |index| {
        let (sin, cos) = (TAU * index as f32 / corners as f32).sin_cos();
        centre + point(sin, -cos) * radius
    };
    (0..corners).map(corner).collect()
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Rect {
    pub x: f32,
    pub y: f32,
    pub width: f32,
    pub height: f32,
}

impl Rect {
    pub(crate) fn around(centre: Point, width: f32, height: f32) -> Self {
        Self { x: centre.x - width / 2.0, y: centre.y - height / 2.0, width, height }
    }

    pub(crate) fn right(self) -> f32 {
        self.x + self.width
    }

    pub(crate) fn bottom(self) -> f32 {
        self.y + self.height
    }

    pub(crate) fn centre(self) -> Point {
        point(self.x + self.width / 2.0, self.y + self.height / 2.0)
    }

    pub(crate) fn contains(self, at: Point) -> bool {
        (self.x..self.right()).contains(&at.x) && (self.y..self.bottom()).contains(&at.y)
    }

    pub(crate) fn inset(self, left: f32, top: f32, right: f32, bottom: f32) -> Self {
        let (width, height) = (self.width - left - right, self.height - top - bottom);
        Self { x: self.x + left, y: self.y + top, width: width.max(8.0), height: height.max(8.0) }
    }

    pub(crate) fn grown(self, by: f32) -> Self {
        Self::around(self.centre(), self.width + 2.0 * by, self.height + 2.0 * by)
    }

    pub(crate) fn overlaps(self, other: Self) -> bool {
        self.x < other.right() && other.x < self.right() && self.y < other.bottom() && other.y < self.bottom()
    }

    pub(crate) fn holds(self, other: Self) -> bool {
        self.x <= other.x
            && other.right() <= self.right()
            && self.y <= other.y
            && other.bottom() <= self.bottom()
    }

    /// Moved onto whole pixels, so that a bitmap that fills it stays sharp.
    pub(crate) fn snapped(self, ratio: f32) -> Self {
        let snap = |value: f32| (value * ratio).round() / ratio;
        Self { x: snap(self.x), y: snap(self.y), width: snap(self.width), height: snap(self.height) }
    }

    pub(crate) fn corners(self) -> Vec<Point> {
        let (right, bottom) = (self.right(), self.bottom());
        vec![point(self.x, self.y), point(right, self.y), point(right, bottom), point(self.x, bottom)]
    }
}
