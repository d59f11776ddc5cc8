//! The 3D slice: a box of cubes. The critical positions of NIM(4,3) need no fourth dimension, and are a pyramid.

use num_bigint::BigUint;

use super::{Body, Cells, Placed, Subject, View};
use crate::draw::Medium;
use crate::draw::geometry::Rect;
use crate::figure::Figure;
use crate::game::kept_pile;
use crate::picture::cells::solid::Solid;
use crate::picture::cells::solid::pyramid::Pyramid;
use crate::picture::cells::solid::shapes::shows_p_structure;
use crate::picture::notice::of_slice;
use crate::spec::camera::Camera;
use crate::spec::choices::Show;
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

/// Of four piles, the one that the M-rule keeps stays fixed, so that the solid holds still for some moves.
fn opening(position: &[BigUint]) -> Window {
    let (mut piles, last) = (position.to_vec(), position.len() - 1);
    let fixed = if position.len() == 4 { kept_pile(position).unwrap_or(last) } else { last };
    piles.swap(fixed, last);
    let mut window = Window::around(&piles, 3, 10);
    window.spans.swap(fixed, last);
    window
}

fn describe(figure: &Figure) -> String {
    figure.describe_cells(if figure.spec.is_critical_pyramid() { "tetrahedron" } else { "box" })
}

fn notice(figure: &Figure) -> Option<String> {
    let (spec, grid) = (&figure.spec, &figure.expect_slice().grid);
    let own = match spec.rules.piles() {
        _ if figure.is_game_in_space() && spec.rules.piles() == 3 => Some("notice-line"),
        _ if figure.is_game_in_space() => Some("notice-line-of-more"),
        _ if !shows_p_structure(spec, grid) => None,
        3 => Some("notice-cone"),
        4 => Some("notice-sheets"),
        _ => Some("notice-rods"),
    };
    of_slice(figure, own.map(|phrase| say!(spec.words, phrase)))
}

pub(super) fn place(figure: &Figure, room: Rect, medium: Medium) -> Placed {
    if figure.spec.is_critical_pyramid() {
        let (pyramid, height) = Pyramid::new(&figure.expect_slice().grid, &figure.spec, room);
        return (Box::new(pyramid), height);
    }
    (Box::new(Solid::new(figure, room, medium)), room.height)
}
