//! What every view of a slice can do.

use super::ruler::Ruler;
use super::shading::Shading;
use super::solid::body::Body;
use crate::draw::Scene;
use crate::draw::geometry::{Point, Rect};
use crate::slice::Slice;
use crate::spec::grid::Offsets;

/// A place in a plot, along each of its [`Ruler`]s.
pub(crate) type Slots = [f32; 4];

/// Where a slice's cells fall on the page, for drawing and for pointing.
pub(crate) trait Plot {
    /// The part of the page that the cells can reach.
    fn area(&self) -> Rect;
    fn cell_size(&self) -> f32;
    fn rulers(&self) -> &[Ruler; 4];
    fn point(&self, slots: Slots) -> Point;
    fn outline(&self, offsets: Offsets) -> Vec<Point>;
    /// The cell that is seen at a point.
    fn pick(&self, slice: &Slice, point: Point) -> Option<usize>;
    /// Cells and axes.
    fn draw(&self, scene: &mut Scene, slice: &Slice, shading: &Shading);

    fn slots(&self, offsets: Offsets) -> Slots {
        std::array::from_fn(|axis| self.rulers()[axis].slot(offsets[axis]))
    }

    fn centre(&self, offsets: Offsets) -> Point {
        self.point(self.slots(offsets))
    }

    /// Whether cells are so small that neighbours' colours are averaged.
    fn is_blended(&self, ratio: f32) -> bool {
        self.cell_size() * ratio < 0.999
    }

    /// Whether a cell stands between a place and the eye.
    fn is_hidden(&self, _slice: &Slice, _slots: Slots) -> bool {
        false
    }

    /// How near a place is to the eye.
    fn nearness(&self, _slots: Slots) -> f32 {
        0.0
    }

    fn nearness_of(&self, offsets: Offsets) -> f32 {
        self.nearness(self.slots(offsets))
    }

    /// In space, a cube or a ball of this share of a cell's size.
    fn body(&self, _share: f32) -> Option<Body> {
        None
    }

    /// The parts of the page that labels should leave in sight, once it is drawn.
    fn bands(&self) -> &[Rect] {
        &[]
    }

    /// Whether a cell was taken away to show the game.
    fn is_opened_at(&self, _slice: &Slice, _index: usize) -> bool {
        false
    }
}
