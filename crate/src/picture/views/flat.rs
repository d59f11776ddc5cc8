//! The 2D slice: one or two free piles.

use super::{Body, Cells, Placed, Subject, View};
use crate::draw::Medium;
use crate::draw::geometry::Rect;
use crate::figure::Figure;
use crate::picture::cells::plane::Plane;
use crate::picture::notice::{is_plain, levels_off, of_slice};
use crate::spec::grid::Grid;
use crate::spec::{Coloring, Highlight, Spec};
use crate::words::say;

/// More cells than this are unlikely to have numbers and marks.
const MAX_NUMBERED: usize = 900;

pub(super) const CELLS: Cells = Cells {
    suits: |ranges, _| ranges <= 2,
    most_ranges: 2,
    is_layered: false,
    can_split: true,
    face_critical: |_, _| {},
    place,
};

pub(super) static VIEW: View = View {
    notice,
    ..View::new("view-flat", Subject::Slice, |figure| figure.describe_cells("grid"), Body::Cells(CELLS))
};

fn notice(figure: &Figure) -> Option<String> {
    let (spec, slice) = (&figure.spec, figure.expect_slice());
    let has_stairs = levels_off(spec)
        && is_plain(spec)
        && spec.rules.piles() > 3
        && spec.filter.hides_nothing()
        && (spec.coloring, spec.highlight) == (Coloring::Remoteness, Highlight::Critical)
        && slice.grid.axes.len() == 2
        && slice.grid.len() <= MAX_NUMBERED
        && slice.shown_cells().any(|index| slice.cell(index).is_critical());
    of_slice(figure, has_stairs.then(|| say!(spec.words, "notice-stairs")))
}

fn place(spec: &Spec, grid: &Grid, room: Rect, medium: Medium) -> Placed {
    let (plane, height) = Plane::new(grid, spec.split, room, medium);
    (Box::new(plane), height)
}
