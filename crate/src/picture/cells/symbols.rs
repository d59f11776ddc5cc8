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
    /// The same on a cube, where a dot would be lost behind other cubes.
    Frame,
    /// The same on a cube that is lit anyway: its edges part it from its like.
    Edges,
    /// Critical, case B.
    Triangle,
    /// The M-rule or a formula is wrong here.
    Cross,
}

impl Symbol {
    /// How far the inside and the outside of a square mark are from its middle, if a dot reaches to 1.
    pub(crate) fn square(self) -> Option<[f32; 2]> {
        match self {
            Self::Frame => Some([1.36, 1.6]),
            Self::Edges => Some([2.1, 2.22]),
            Self::Dot | Self::Triangle | Self::Cross => None,
        }
    }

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
        let side = |out: Point| {
            let [inner, outer] = self.square().unwrap_or_default().map(|reach| reach * radius);
            let along = out.normal() * outer;
            [out * inner - along, out * outer - along, out * outer + along, out * inner + along]
                .map(|at| centre + at)
                .to_vec()
        };
        match self {
            Self::Dot => vec![regular_polygon(centre, radius, 12)],
            Self::Frame | Self::Edges => {
                [point(1.0, 0.0), point(0.0, 1.0), point(-1.0, 0.0), point(0.0, -1.0)].map(side).to_vec()
            }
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
