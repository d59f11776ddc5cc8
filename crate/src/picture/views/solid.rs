//! The 3D slice: a box of cubes. The critical positions of NIM(4,3) need no fourth dimension, and are a pyramid.

use num_bigint::BigUint;

use super::{Body, Cells, Placed, Subject, View};
use crate::draw::Medium;
use crate::draw::geometry::Rect;
use crate::figure::Figure;
use crate::picture::cells::solid::Solid;
use crate::picture::cells::solid::pyramid::Pyramid;
use crate::picture::notice::{is_plain, levels_off, of_slice};
use crate::spec::Spec;
use crate::spec::camera::Camera;
use crate::spec::choices::Show;
use crate::spec::filter::Filter;
use crate::spec::grid::Grid;
use crate::spec::keys::Key;
use crate::spec::window::Window;
use crate::words::say;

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
    opening,
    notice,
    // A full box shows only its skin.
    opens_on: Show::P,
    ..View::new("view-solid", Subject::Slice, describe, Body::Cells(CELLS))
};

/// Of four piles, an odd one stays fixed if it can: the P-positions then stand apart in sheets.
fn opening(position: &[BigUint]) -> Window {
    let mut piles = position.to_vec();
    let is_swapped = matches!(position, [_, _, third, fourth] if third.bit(0) && !fourth.bit(0));
    if !is_swapped {
        return Window::around(position, 3, 12);
    }
    piles.swap(2, 3);
    let mut window = Window::around(&piles, 3, 12);
    window.spans.swap(2, 3);
    window
}

fn describe(figure: &Figure) -> String {
    figure.describe_cells(if figure.spec.is_critical_pyramid() { "tetrahedron" } else { "box" })
}

fn notice(figure: &Figure) -> Option<String> {
    let (spec, grid) = (&figure.spec, &figure.expect_slice().grid);
    let has_rods = levels_off(spec)
        && is_plain(spec)
        && spec.filter == Filter { show: Show::P, ..Filter::default() }
        && grid
            .axes
            .iter()
            .zip(grid.lengths)
            .all(|(&pile, length)| grid.origin[pile] == BigUint::ZERO && length > 4);
    of_slice(figure, has_rods.then(|| say!(spec.words, "notice-rods")))
}

pub(super) fn place(spec: &Spec, grid: &Grid, room: Rect, medium: Medium) -> Placed {
    if spec.is_critical_pyramid() {
        let (pyramid, height) = Pyramid::new(grid, spec, room);
        return (Box::new(pyramid), height);
    }
    (Box::new(Solid::new(grid, spec, room, medium)), room.height)
}
