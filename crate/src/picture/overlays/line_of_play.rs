//! The game on the cells: a rim round each of its positions that lies in the slice. The strip has them all.

use std::cmp::Ordering;

use num_bigint::BigUint;

use crate::draw::color::Theme;
use crate::draw::geometry::Rect;
use crate::draw::token::{Token, draw_rim};
use crate::draw::{Scene, Stroke, text};
use crate::picture::cells::plot::{Plot, Slots};
use crate::picture::cells::shading::Shading;
use crate::picture::hits::{Target, Targets};
use crate::play::{Play, Stop};
use crate::slice::Slice;

/// A rim would hide a smaller cell.
const MIN_RIMMED_CELL: f32 = 9.0;
/// The least side that holds a legible number.
const MIN_TOKEN: f32 = 16.0;

/// The rim of a step that comes before the present position, is it, or comes after it.
pub(crate) fn rim(theme: Theme, step: Ordering) -> Stroke {
    match step {
        Ordering::Less => Stroke { color: theme.muted(), width: 1.6 },
        Ordering::Equal => Stroke { color: theme.accent, width: 3.0 },
        Ordering::Greater => Stroke { color: theme.accent, width: 1.6 },
    }
}

/// Where a position is drawn, if it is in the slice and within the picture.
pub(crate) fn slots_of(plot: &dyn Plot, slice: &Slice, piles: &[BigUint]) -> Option<Slots> {
    let offsets = slice.grid.offsets(slice.grid.find(piles)?);
    let slots = std::array::from_fn(|axis| plot.rulers()[axis].slot(offsets[axis]));
    plot.area().contains(plot.point(slots)).then_some(slots)
}

/// What the legend has to explain of the game on the figure.
#[derive(Clone, Copy, Default)]
pub(crate) struct Trail {
    pub has_position: bool,
    pub is_hidden: bool,
    pub has_past: bool,
}

/// Whether a position has no cell to be seen, and there is room for a token in its place.
pub(crate) fn needs_token(plot: &dyn Plot, slice: &Slice, piles: &[BigUint], slots: Slots) -> bool {
    let has_room = !slice.grid.is_flat() || plot.cell_size() >= MIN_TOKEN;
    has_room && (!slice.shows(piles) || plot.is_hidden(slice, slots))
}

pub(crate) fn draw_token(
    scene: &mut Scene,
    plot: &dyn Plot,
    shading: &Shading,
    stop: &Stop,
    slots: Slots,
    rim: Stroke,
) -> Target {
    let ((fill, label), centre) = (shading.appearance(stop), plot.point(slots));
    let share = if shading.slice.grid.is_rectangular() { 0.9 } else { 0.6 };
    let side = (share * plot.cell_size()).max(MIN_TOKEN);
    let width = side.max(text::width(&label, 9.0) + 4.0);
    Token { fill, label, rim, is_hidden: plot.is_hidden(shading.slice, slots) }
        .draw(scene, Rect::around(centre, width, side));
    Target { piles: stop.piles.clone(), centre, radius: side / 2.0 }
}

fn draw_cell_rim(scene: &mut Scene, plot: &dyn Plot, slice: &Slice, piles: &[BigUint], rim: Stroke) {
    let Some(index) = slice.grid.find(piles) else { return };
    let offsets = slice.grid.offsets(index);
    let corners = if plot.cell_size() >= MIN_RIMMED_CELL {
        plot.outline(offsets)
    } else {
        Rect::around(plot.centre(offsets), MIN_RIMMED_CELL + 2.0, MIN_RIMMED_CELL + 2.0).corners()
    };
    draw_rim(scene, corners, rim, false);
}

pub(crate) fn draw_play(
    scene: &mut Scene,
    plot: &dyn Plot,
    shading: &Shading,
    play: &Play,
) -> (Trail, Targets) {
    let (theme, slice, present) = (scene.medium.theme, shading.slice, &play.line[0]);
    let mut trail = Trail::default();
    // In a solid, most steps would be buried.
    if slice.grid.is_flat() && plot.cell_size() >= MIN_RIMMED_CELL {
        let count = if shading.spec.shows_line() { usize::MAX } else { play.played() };
        for (step, stop) in play.stops().take(count).enumerate() {
            if step != play.played() && slice.shows(&stop.piles) {
                trail.has_past |= step < play.played();
                draw_cell_rim(scene, plot, slice, &stop.piles, rim(theme, step.cmp(&play.played())));
            }
        }
    }
    let Some(slots) = slots_of(plot, slice, &present.piles) else { return (trail, Targets::default()) };
    trail = Trail { has_position: true, is_hidden: plot.is_hidden(slice, slots), ..trail };
    for foot in plot.plumb_lines(slots).into_iter().map(|foot| plot.point(foot)) {
        for (color, extra) in [(theme.background, 1.6), (theme.accent, 0.0)] {
            scene.dashed_line(plot.point(slots), foot, color, 1.0 + extra);
            scene.dot(foot, 2.5 + extra / 2.0, color);
        }
    }
    let rim = rim(theme, Ordering::Equal);
    if needs_token(plot, slice, &present.piles, slots) {
        return (trail, Targets::new(vec![draw_token(scene, plot, shading, present, slots, rim)]));
    }
    draw_cell_rim(scene, plot, slice, &present.piles, rim);
    (trail, Targets::default())
}
