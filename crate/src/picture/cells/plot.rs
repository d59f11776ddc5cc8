//! What every view of a slice can do.

use super::ruler::Ruler;
use super::shading::Shading;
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

    fn centre(&self, offsets: Offsets) -> Point {
        self.point(std::array::from_fn(|axis| self.rulers()[axis].slot(offsets[axis])))
    }

    /// Whether cells are so small that neighbours' colours are averaged.
    fn is_blended(&self, ratio: f32) -> bool {
        self.cell_size() * ratio < 0.999
    }

    /// Whether a cell stands between a place and the eye.
    fn is_hidden(&self, _slice: &Slice, _slots: Slots) -> bool {
        false
    }

    /// Lines from a place to the walls behind it, which say where in depth it is.
    fn plumb_lines(&self, _slots: Slots) -> Vec<Slots> {
        Vec::new()
    }
}
