//! A level: the positions with one total, as a triangle of hexagons or a tetrahedron of balls.

use num_bigint::BigUint;

use super::{Body, Cells, Placed, Subject, View};
use crate::draw::Medium;
use crate::draw::geometry::Rect;
use crate::error::{Result, refuse};
use crate::figure::Figure;
use crate::notation;
use crate::picture::cells::triangle::Triangle;
use crate::picture::notice::of_slice;
use crate::spec::Spec;
use crate::spec::keys::Key;
use crate::spec::window::{NEAR_ORIGIN, Window, from_zero};
use crate::text::print_spans;
use crate::words::say;

const CELLS: Cells = Cells {
    suits: |ranges, has_total| ranges > 2 && has_total,
    most_ranges: 4,
    is_layered: false,
    can_split: false,
    face_critical: |entries, example| entries.set(Key::Slice, &print_spans(&through(example).spans)),
    place,
};

pub(super) static VIEW: View = View {
    suits: |rules| rules.piles() >= 3,
    has_camera: true,
    opening: through,
    check,
    notice: |figure| {
        let total = figure.spec.window.total.as_ref().map(notation::number);
        of_slice(figure, total.map(|total| say!(figure.spec.words, "notice-level", total = total)))
    },
    ..View::new("view-level", Subject::Slice, describe, Body::Cells(CELLS))
};

/// The triangle or tetrahedron through a position.
fn through(position: &[BigUint]) -> Window {
    let free = position.len().min(4);
    let mut window = Window::around(position, free, 0);
    let stones: BigUint = position.iter().take(free).sum();
    if stones <= (4 * NEAR_ORIGIN).into() {
        let span = from_zero(&stones.max(NEAR_ORIGIN.into()));
        window.spans.iter_mut().take(free).for_each(|slot| *slot = span.clone());
    }
    window.total = Some(position.iter().sum());
    window
}

fn check(spec: &Spec) -> Result<()> {
    if spec.split > 1 {
        refuse!(
            Invalid,
            "split: a level has no axes to sort; for one class of it, give its ranges a step, as in 0..24 by 2"
        );
    }
    Ok(())
}

fn describe(figure: &Figure) -> String {
    figure.describe_cells(if figure.expect_slice().grid.is_flat() { "triangle" } else { "tetrahedron" })
}

fn place(figure: &Figure, room: Rect, medium: Medium) -> Placed {
    let grid = &figure.expect_slice().grid;
    if !grid.is_flat() {
        return super::solid::place(figure, room, medium);
    }
    let (triangle, height) = Triangle::new(grid, room, figure.spec.camera);
    (Box::new(triangle), height)
}
