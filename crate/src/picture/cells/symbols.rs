//! The small shapes on special cells. They differ in form, so that none relies on colour.

use crate::draw::Scene;
use crate::draw::color::Color;
use crate::draw::geometry::{Point, point, regular_polygon};

/// A cell smaller than this has no room for a mark.
pub(crate) const MIN_MARKED_CELL: f32 = 5.0;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Symbol {
    /// Critical: case A, or any in a game without cases.
    Dot,
    /// Critical, case B.
    Triangle,
    /// The M-rule or a formula is wrong here.
    Cross,
}

impl Symbol {
    /// Convex pieces that together make the mark.
    pub(crate) fn pieces(self, centre: Point, radius: f32) -> Vec<Vec<Point>> {
        let bar = |along: Point| {
            let (along, across) = (along * (radius * 0.9), along.normal() * (radius * 0.22));
            vec![
                centre - along - across,
                centre + along - across,
                centre + along + across,
                centre - along + across,
            ]
        };
        match self {
            Self::Dot => vec![regular_polygon(centre, radius, 12)],
            Self::Triangle => vec![regular_polygon(centre + point(0.0, 0.3 * radius), 1.55 * radius, 3)],
            Self::Cross => vec![bar(point(1.0, 1.0)), bar(point(1.0, -1.0))],
        }
    }

    pub(crate) fn draw(self, scene: &mut Scene, centre: Point, radius: f32, color: Color) {
        if self == Self::Dot {
            return scene.dot(centre, radius, color);
        }
        for piece in self.pieces(centre, radius) {
            scene.fill(piece, color);
        }
    }
}
