//! Draws the walls, the game and the labels over the cells.

use super::plot::Plot;
use super::shading::Shading;
use super::solid::SMALL_SOLID;
use crate::draw::geometry::{Point, Rect};
use crate::draw::labels::Label;
use crate::draw::text::TITLE_SIZE;
use crate::draw::{Item, Scene};
use crate::figure::Figure;
use crate::game::CriticalCase;
use crate::notation;
use crate::picture::hits::Targets;
use crate::picture::legend::Topics;
use crate::picture::overlays::marks::{self, Spot};
use crate::picture::overlays::{game_in_space, labelling, line_of_play, staircase, walls};
use crate::picture::strip::Step;
use crate::slice::Slice;
use crate::spec::marks::AuthorMark;
use crate::words::say;

/// Critical positions are labelled with their piles, if that takes no more numbers than this.
const MAX_NAMED_PILES: usize = 24;
/// Labels keep clear of up to this many scattered cells.
const MAX_AVOIDED_CELLS: usize = 200;
/// How far the game may reach past the plot.
const OVERHANG: f32 = 12.0;

/// Notes in `topics` what the legend must explain, and returns the tokens that can be pointed at.
pub(super) fn annotate(
    scene: &mut Scene,
    figure: &Figure,
    plot: &dyn Plot,
    shading: &Shading,
    room: Rect,
    steps: &[Step],
    topics: &mut Topics,
) -> Targets {
    let (spec, slice) = (shading.spec, shading.slice);
    let mut labels = critical_labels(figure, plot, slice);
    labels.extend(walls::label_plane_of_case_a(plot, slice, spec));
    if spec.guides {
        scene.items.push(Item::Clip(plot.area()));
        let equations = walls::draw(scene, plot, slice, spec);
        scene.items.push(Item::Unclip);
        topics.are_walls_drawn = equations.is_some();
        labels.extend(equations.into_iter().flatten());
    }
    labelling::draw(scene, figure, plot);
    staircase::draw_under(scene, figure, plot, shading);
    let (tokens, of_game) = draw_game(scene, figure, plot, shading, topics);
    labels.retain(|label| of_game.iter().all(|other| other.text != label.text));
    labels.splice(0..0, of_game);
    let spot_of = |mark: &AuthorMark| spot_of(mark, plot, slice, steps, &tokens);
    let (bounds, mut taken) = (room_for_labels(plot, slice, room), scattered_cells(plot, slice));
    taken.extend(tokens.bounds());
    // Zoomed in, a solid leaves no room beside it.
    taken.extend(plot.bands().iter().filter(|_| spec.camera.zoom <= 1.0));
    topics.marked = marks::draw(scene, spec, &spot_of, labels, bounds, taken);
    if !figure.is_game_in_space() {
        explain_emptiness(scene, plot, shading);
    }
    tokens
}

/// Returns what can be pointed at, and the labels that are still to be placed.
fn draw_game(
    scene: &mut Scene,
    figure: &Figure,
    plot: &dyn Plot,
    shading: &Shading,
    topics: &mut Topics,
) -> (Targets, Vec<Label>) {
    let Some(play) = figure.play() else { return (Targets::default(), Vec::new()) };
    scene.items.push(Item::Clip(plot.area().grown(OVERHANG)));
    let (trail, mut tokens, mut labels) = if shading.slice.grid.is_flat() {
        let (trail, tokens) = line_of_play::draw_play(scene, plot, shading, play);
        (trail, tokens, Vec::new())
    } else {
        game_in_space::draw(scene, figure, plot, shading)
    };
    if let Some(support) = staircase::draw_support(scene, figure, plot, shading) {
        labels.push(support.label);
        tokens.splice(0..0, support.cube);
    }
    scene.items.push(Item::Unclip);
    topics.trail = Some(trail);
    (Targets::new(tokens), labels)
}

/// The few critical positions of a figure of them, each with its piles.
fn critical_labels(figure: &Figure, plot: &dyn Plot, slice: &Slice) -> Vec<Label> {
    let listed = figure.critical_list().map_or(&[][..], |list| &list.positions);
    // More labels would smother a small solid.
    let has_room = slice.grid.is_flat() || plot.area().height >= SMALL_SOLID;
    let label = |piles: &[_]| {
        let anchor = plot.centre(slice.grid.offsets(slice.grid.find(piles).filter(|_| slice.shows(piles))?));
        let clearance = plot.cell_size() * if slice.grid.is_flat() { 0.5 } else { 0.62 };
        Some(Label::new(notation::position(piles), anchor, clearance))
    };
    listed
        .iter()
        .filter(|_| listed.len() * slice.grid.axes.len().max(3) <= MAX_NAMED_PILES)
        .filter(|(_, case)| has_room || *case == Some(CriticalCase::B))
        .filter_map(|(stop, _)| label(&stop.piles))
        .collect()
}

/// An author's mark rings its cell, or else its step in the strip.
fn spot_of(
    mark: &AuthorMark,
    plot: &dyn Plot,
    slice: &Slice,
    steps: &[Step],
    tokens: &Targets,
) -> Option<Spot> {
    let Some(slots) = line_of_play::slots_of(plot, slice, &mark.piles) else {
        let area = steps.iter().find(|step| step.piles == mark.piles)?.token;
        return Some(Spot { centre: area.centre(), radius: area.width / 2.0 + 4.0, is_hidden: false });
    };
    let radius =
        (0.56 * plot.cell_size()).max(tokens.token_of(&mark.piles).map_or(7.0, |token| token.radius + 5.0));
    Some(Spot { centre: plot.point(slots), radius, is_hidden: plot.is_hidden(slice, slots) })
}

/// Words among the ticks would be read as part of an axis.
fn room_for_labels(plot: &dyn Plot, slice: &Slice, room: Rect) -> Rect {
    let area = plot.area();
    if slice.grid.is_rectangular() {
        room.inset(area.x - room.x, 0.0, 0.0, room.bottom() - area.bottom())
    } else {
        room
    }
}

/// Where cells are few and far between, each is worth keeping clear.
fn scattered_cells(plot: &dyn Plot, slice: &Slice) -> Vec<Rect> {
    if slice.shown > MAX_AVOIDED_CELLS || 4 * slice.shown >= slice.grid.len() {
        return Vec::new();
    }
    let side = plot.cell_size() * if slice.grid.is_flat() { 1.0 } else { 1.3 };
    let around = |index| Rect::around(plot.centre(slice.grid.offsets(index)), side, side);
    slice.shown_cells().take(slice.shown).map(around).collect()
}

fn explain_emptiness(scene: &mut Scene, plot: &dyn Plot, shading: &Shading) {
    let (spec, grid) = (shading.spec, &shading.slice.grid);
    let is_cut_away =
        !grid.is_flat() && grid.cut_away(&spec.cut) == grid.lengths.map(|length| 0..length as i64);
    if shading.slice.shown == 0 || is_cut_away {
        let reason = say!(
            spec.words,
            if is_cut_away {
                "nothing-left"
            } else if spec.is_staircase() {
                "stairs-beyond"
            } else {
                "nothing-shown"
            }
        );
        let middle = Point { x: scene.medium.width / 2.0, ..plot.area().centre() };
        scene.tag(&reason, middle, TITLE_SIZE, scene.medium.theme.ink);
    }
}
