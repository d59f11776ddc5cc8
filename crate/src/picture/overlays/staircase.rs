//! What is drawn on a staircase: the edge of its stairs, a support of the position, and the spare stones.

use super::game_in_space::draw_cube;
use super::line_of_play::{draw_cell_rim, slots_of};
use crate::draw::geometry::Point;
use crate::draw::labels::Label;
use crate::draw::{Item, Scene, Stroke};
use crate::figure::Figure;
use crate::figure::staircase::Staircase;
use crate::notation;
use crate::picture::cells::plot::{Plot, Slots};
use crate::picture::cells::shading::Shading;
use crate::picture::hits::Target;
use crate::picture::notice::is_plain;
use crate::spec::filter::{Filter, Show};
use crate::words::say;

const MIN_OUTLINED_CELL: f32 = 3.0;
const MIN_CELL_WITH_STONES: f32 = 9.0;
/// The share of its cell that is left to a corner which stands in front of the position.
const OPENED: f32 = 0.58;
const MAX_OPENED_CORNERS: usize = 400;

/// In rows and columns, the line between the cells of the staircase and those outside it.
fn draw_edge(scene: &mut Scene, plot: &dyn Plot, shading: &Shading) {
    let (slice, spec, ink) = (shading.slice, shading.spec, scene.medium.theme.ink);
    let is_whole = Filter { show: Show::All, staircase_m: None, ..spec.filter.clone() }.hides_nothing();
    if !(slice.grid.is_rectangular() && is_plain(spec) && is_whole) || plot.cell_size() < MIN_OUTLINED_CELL {
        return;
    }
    let width = (plot.cell_size() / 9.0).clamp(1.0, 2.4);
    for offsets in slice.shown_cells().map(|index| slice.grid.offsets(index)) {
        for axis in 0..2 {
            let mut before = offsets;
            before[axis] -= 1;
            if slice.grid.index(before).is_some_and(|index| !slice.cell(index).is_shown()) {
                let ends = [-0.5, 0.5].map(|along| {
                    let mut slots = plot.slots(offsets);
                    (slots[axis], slots[1 - axis]) = (slots[axis] - 0.5, slots[1 - axis] + along);
                    plot.point(slots)
                });
                // A little longer, to close the corners.
                let extra = (ends[1] - ends[0]).unit() * (width / 2.0);
                scene.line(&[ends[0] - extra, ends[1] + extra], ink, width);
            }
        }
    }
}

/// The corners that the position covers would hide it, so they stay in their places as smaller cubes.
fn draw_opened_corners(scene: &mut Scene, plot: &dyn Plot, shading: &Shading, stairs: &Staircase) {
    let (slice, support) =
        (shading.slice, stairs.support().and_then(|stop| shading.slice.grid.find(&stop.piles)));
    let Some(body) = plot.body(OPENED).filter(|_| stairs.covered.len() <= MAX_OPENED_CORNERS) else { return };
    let is_opened = |index: &usize| Some(*index) != support && plot.is_opened_at(slice, *index);
    let mut corners: Vec<usize> = stairs.covered.iter().copied().filter(is_opened).collect();
    let nearness = |index: &usize| plot.nearness_of(slice.grid.offsets(*index));
    corners.sort_by(|a, b| nearness(a).total_cmp(&nearness(b)));
    for index in corners {
        let mark = shading.mark(slice.cell(index)).map(|mark| (mark, true));
        body.draw(scene, plot.centre(slice.grid.offsets(index)), shading.color(index), mark, &|_| false);
    }
}

/// What lies under the position.
pub(crate) fn draw_under(scene: &mut Scene, figure: &Figure, plot: &dyn Plot, shading: &Shading) {
    if let Some(stairs) = figure.staircase() {
        draw_edge(scene, plot, shading);
        scene.items.push(Item::Clip(plot.area()));
        draw_opened_corners(scene, plot, shading, stairs);
        scene.items.push(Item::Unclip);
    }
}

pub(crate) fn draw_stone(scene: &mut Scene, centre: Point, radius: f32) {
    let theme = scene.medium.theme;
    scene.dot(centre, radius + 1.2, theme.background);
    scene.dot(centre, radius, theme.ink);
}

/// One stone on each step from the support to the position.
fn draw_spare_stones(scene: &mut Scene, plot: &dyn Plot, [from, to]: [Slots; 2]) {
    if plot.cell_size() < MIN_CELL_WITH_STONES {
        return;
    }
    let (mut at, mut stones, mut way) = (from, Vec::new(), vec![plot.point(from)]);
    for axis in 0..3 {
        while at[axis] < to[axis] {
            at[axis] += 0.5;
            stones.push(plot.point(at));
            at[axis] += 0.5;
        }
        way.push(plot.point(at));
    }
    // A thread holds them together in space. On flat cells it would strike out the numbers.
    if plot.body(1.0).is_some() {
        scene.line(&way, scene.medium.theme.ink, 1.0);
    }
    for centre in stones {
        draw_stone(scene, centre, (0.11 * plot.cell_size()).clamp(2.0, 4.5));
    }
}

pub(crate) struct Support {
    pub label: Label,
    pub cube: Option<Target>,
}

/// Draws a support of the position, if it has one in the picture.
pub(crate) fn draw_support(
    scene: &mut Scene,
    figure: &Figure,
    plot: &dyn Plot,
    shading: &Shading,
) -> Option<Support> {
    let (slice, spec, support) = (shading.slice, shading.spec, figure.staircase()?.support()?);
    let slots = slots_of(plot, slice, &support.piles)?;
    let rim = Stroke { color: scene.medium.theme.ink, width: 1.8 };
    let cube =
        (!slice.grid.is_flat()).then(|| draw_cube(scene, plot, shading, (support, slots), OPENED, Some(rim)));
    if cube.is_none() {
        draw_cell_rim(scene, plot, slice, &support.piles, rim);
    }
    let position = slots_of(plot, slice, figure.expect_play().position())
        .filter(|_| is_plain(spec) && !slice.grid.is_layered);
    let text = say!(spec.words, "stairs-support", position = notation::position(&support.piles));
    if let Some(position) = position {
        draw_spare_stones(scene, plot, [slots, position]);
    }
    Some(Support { label: Label::new(text, plot.point(slots), 0.6 * plot.cell_size()), cube })
}
