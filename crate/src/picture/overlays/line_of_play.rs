//! The game on flat cells: an arrow for each move between neighbours, and a rim round its other positions.
//! The strip has them all.

use std::cmp::Ordering;

use num_bigint::BigUint;

use crate::draw::color::Theme;
use crate::draw::geometry::{Point, Rect};
use crate::draw::token::{Token, draw_arrow, draw_rim};
use crate::draw::{Scene, Stroke, text};
use crate::picture::cells::plot::{Plot, Slots};
use crate::picture::cells::shading::Shading;
use crate::picture::hits::Target;
use crate::play::{Play, Stop};
use crate::slice::Slice;
use crate::spec::Spec;

/// A rim would hide a smaller cell.
const MIN_RIMMED_CELL: f32 = 9.0;
/// The least side that holds a legible number.
const MIN_TOKEN: f32 = 16.0;
const MIN_CELL_WITH_ARROW: f32 = 13.0;

/// The rim of a step that comes before the present position, is it, or comes after it.
pub(crate) fn rim(theme: Theme, step: Ordering) -> Stroke {
    match step {
        Ordering::Less => Stroke { color: theme.muted(), width: 1.6 },
        Ordering::Equal => Stroke { color: theme.accent, width: 3.0 },
        Ordering::Greater => Stroke { color: theme.accent, width: 1.6 },
    }
}

/// While values arrive, the accent frames those that are new.
pub(crate) fn present_rim(theme: Theme, spec: &Spec) -> Stroke {
    let usual = rim(theme, Ordering::Equal);
    if spec.reveal.is_some() { Stroke { color: theme.ink, ..usual } } else { usual }
}

/// Where a position is drawn, if it is in the slice and within the picture.
pub(crate) fn slots_of(plot: &dyn Plot, slice: &Slice, piles: &[BigUint]) -> Option<Slots> {
    let slots = plot.slots(slice.grid.offsets(slice.grid.find(piles)?));
    plot.area().contains(plot.point(slots)).then_some(slots)
}

/// What the legend has to explain of the game on the figure.
#[derive(Clone, Copy, Default)]
pub(crate) struct Trail {
    pub has_position: bool,
    pub has_past: bool,
    pub has_arrows: bool,
}

/// Whether a position has no cell to be seen, and there is room for a token in its place.
pub(crate) fn needs_token(plot: &dyn Plot, slice: &Slice, piles: &[BigUint]) -> bool {
    plot.cell_size() >= MIN_TOKEN && !slice.shows(piles)
}

pub(crate) fn draw_token(
    scene: &mut Scene,
    plot: &dyn Plot,
    shading: &Shading,
    stop: &Stop,
    slots: Slots,
    rim: Stroke,
) -> Target {
    let ((fill, label), centre) = (shading.appearance_in_plot(stop), plot.point(slots));
    let share = if shading.slice.grid.is_rectangular() { 0.9 } else { 0.6 };
    let side = (share * plot.cell_size()).max(MIN_TOKEN);
    let width = side.max(text::width(&label, 9.0) + 4.0);
    Token { fill, label, rim }.draw(scene, Rect::around(centre, width, side));
    Target { piles: stop.piles.clone(), centre, radius: side / 2.0 }
}

pub(super) fn draw_cell_rim(
    scene: &mut Scene,
    plot: &dyn Plot,
    slice: &Slice,
    piles: &[BigUint],
    rim: Stroke,
) {
    let Some(index) = slice.grid.find(piles) else { return };
    let offsets = slice.grid.offsets(index);
    let corners = if plot.cell_size() >= MIN_RIMMED_CELL {
        plot.outline(offsets)
    } else {
        Rect::around(plot.centre(offsets), MIN_RIMMED_CELL + 2.0, MIN_RIMMED_CELL + 2.0).corners()
    };
    draw_rim(scene, corners, rim);
}

/// The centres of the cells of a move, if they touch.
fn neighbours(plot: &dyn Plot, slice: &Slice, stops: [&Stop; 2]) -> Option<[Point; 2]> {
    let slots = |stop: &Stop| slots_of(plot, slice, &stop.piles).filter(|_| slice.shows(&stop.piles));
    let (from, to) = (slots(stops[0])?, slots(stops[1])?);
    let touch = (0..4).all(|axis| (from[axis] - to[axis]).abs() <= if axis < 2 { 1.0 } else { 0.0 });
    (touch && plot.cell_size() >= MIN_CELL_WITH_ARROW).then(|| [plot.point(from), plot.point(to)])
}

/// It crosses the border between two cells, and keeps off their numbers. The next move's is the boldest.
fn draw_move(scene: &mut Scene, [from, to]: [Point; 2], step: Ordering) {
    let (way, color) = (to - from, rim(scene.medium.theme, step).color);
    let (head, reach) = if step == Ordering::Equal { (0.33, 0.25) } else { (0.15, 0.15) };
    let (head, reach) = ((head * way.length()).clamp(5.0, 22.0), way * reach);
    let middle = from + way * 0.5;
    draw_arrow(scene, middle - reach, middle + reach, head, color);
}

pub(crate) fn draw_play(
    scene: &mut Scene,
    plot: &dyn Plot,
    shading: &Shading,
    play: &Play,
) -> (Trail, Vec<Target>) {
    let (theme, slice, present) = (scene.medium.theme, shading.slice, &play.line[0]);
    let (mut trail, mut tokens) = (Trail::default(), Vec::new());
    // A staircase is about one position.
    let count = match shading.spec.shows_line() {
        _ if plot.cell_size() < MIN_RIMMED_CELL || shading.stairs.is_some() => 0,
        true => usize::MAX,
        false => play.played() + 1,
    };
    let stops: Vec<&Stop> = play.stops().take(count).collect();
    let moves: Vec<_> = stops.windows(2).map(|pair| neighbours(plot, slice, [pair[0], pair[1]])).collect();
    for (step, stop) in stops.iter().enumerate() {
        let has_arrow = moves[step.saturating_sub(1)..].iter().take(step.min(1) + 1).any(Option::is_some);
        // Across panels, the eye follows the rims.
        if step != play.played() && (!has_arrow || slice.grid.is_layered) && slice.shows(&stop.piles) {
            trail.has_past |= step < play.played();
            draw_cell_rim(scene, plot, slice, &stop.piles, rim(theme, step.cmp(&play.played())));
        }
    }
    if let Some(slots) = slots_of(plot, slice, &present.piles) {
        let rim = present_rim(theme, shading.spec);
        trail.has_position = true;
        if needs_token(plot, slice, &present.piles) {
            tokens.push(draw_token(scene, plot, shading, present, slots, rim));
        } else {
            draw_cell_rim(scene, plot, slice, &present.piles, rim);
        }
    }
    for (step, ends) in moves.into_iter().enumerate() {
        let Some(ends) = ends else { continue };
        trail.has_arrows |= step >= play.played();
        draw_move(scene, ends, step.cmp(&play.played()));
    }
    (trail, tokens)
}
