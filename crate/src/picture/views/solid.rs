//! The 3D slice: a box of cubes.

use super::{Body, Cells, Placed, Subject, View};
use crate::draw::Medium;
use crate::draw::geometry::Rect;
use crate::spec::Spec;
use crate::spec::grid::Grid;
use crate::picture::cells::solid::Solid;
use crate::spec::camera::Camera;
use crate::spec::choices::Show;
use crate::spec::keys::Key;
use crate::spec::window::Window;

const CELLS: Cells = Cells {
    suits: |ranges, has_total| ranges == 3 && !has_total,
    most_ranges: 3,
    is_layered: false,
    can_split: true,
    face_critical: |entries, _| entries.set(Key::Camera, &Camera::CORNER_ON.print()),
    place,
};

pub(super) static VIEW: View = View {
    suits: |rules| rules.piles() >= 3,
    has_camera: true,
    opening: |position| Window::around(position, 3, 12),
    // A full box shows only its skin.
    opens_on: Show::P,
    ..View::new("view-solid", Subject::Slice, |figure| figure.describe_cells("box"), Body::Cells(CELLS))
};

pub(super) fn place(spec: &Spec, grid: &Grid, room: Rect, medium: Medium) -> Placed {
    (Box::new(Solid::new(grid, spec, room, medium)), room.height)
}
