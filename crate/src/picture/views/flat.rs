//! The 2D slice: one or two free piles.

use super::{Body, Cells, Placed, Subject, View};
use crate::draw::Medium;
use crate::draw::geometry::Rect;
use crate::figure::Figure;
use crate::game::is_p;
use crate::notation;
use crate::picture::cells::plane::Plane;
use crate::picture::notice::{is_plain, levels_off, of_slice};
use crate::spec::{Coloring, Highlight};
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
    let general = match (has_stairs, spec.rules.has_move_within(&slice.grid.axes)) {
        (true, _) => "notice-stairs",
        (_, true) => "notice-outcomes",
        (_, false) => "notice-outcomes-in-layers",
    };
    of_slice(figure, Some(about_next_move(figure).unwrap_or_else(|| say!(spec.words, general))))
}

/// Where to look for the best move: along the arrow, or in another layer.
fn about_next_move(figure: &Figure) -> Option<String> {
    let (spec, slice) = (&figure.spec, figure.expect_slice());
    let play = figure.play().filter(|play| spec.shows_line() && slice.shows(play.position()))?;
    let (next, taken) = (play.line.get(1)?, play.best_move()?);
    let fixed = taken.into_iter().find(|pile| !slice.grid.axes.contains(pile));
    let has_arrow = is_plain(spec) && slice.shows(&next.piles) && slice.grid.len() <= MAX_NUMBERED;
    let phrase = match fixed {
        Some(_) if !spec.rules.has_move_within(&slice.grid.axes) => "notice-every-move-leaves",
        Some(_) => "notice-move-leaves",
        None if !has_arrow => return None,
        None if is_p(&next.remoteness) => "notice-arrow-wins",
        None => "notice-arrow-holds-out",
    };
    let pile = fixed.map(notation::pile).unwrap_or_default();
    Some(say!(spec.words, phrase, position = notation::position(&next.piles), pile = pile))
}

fn place(figure: &Figure, room: Rect, medium: Medium) -> Placed {
    let (plane, height) = Plane::new(&figure.expect_slice().grid, figure.spec.split, room, medium);
    (Box::new(plane), height)
}
