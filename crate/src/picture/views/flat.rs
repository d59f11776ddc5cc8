//! The 2D slice: one or two free piles.

use super::{Body, Cells, Placed, Subject, View};
use crate::draw::Medium;
use crate::draw::geometry::Rect;
use crate::spec::Spec;
use crate::spec::grid::Grid;
use crate::picture::cells::plane::Plane;

pub(super) const CELLS: Cells = Cells {
    suits: |ranges, _| ranges <= 2,
    most_ranges: 2,
    is_layered: false,
    can_split: true,
    face_critical: |_, _| {},
    place,
};

pub(super) static VIEW: View =
    View::new("view-flat", Subject::Slice, |figure| figure.describe_cells("grid"), Body::Cells(CELLS));

fn place(spec: &Spec, grid: &Grid, room: Rect, medium: Medium) -> Placed {
    let (plane, height) = Plane::new(grid, spec.split, room, medium);
    (Box::new(plane), height)
}
