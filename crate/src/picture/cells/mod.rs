//! What the views of cells share, and how one is laid out: its plot, the overlays, and the legend.

pub(crate) mod axis;
mod hits;
pub(crate) mod plane;
pub(crate) mod plot;
pub(crate) mod ruler;
pub(crate) mod shading;
pub(crate) mod solid;
pub(crate) mod symbols;
pub(crate) mod triangle;
mod values;

use self::hits::CellHits;
use self::plot::Plot;
use self::shading::Shading;
use self::symbols::MIN_MARKED_CELL;
use super::hits::Targets;
use super::legend::{self, CRAMPED_WIDTH, Density, Findings, Legend};
use super::overlays::line_of_play::{self, Trail};
use super::overlays::marks::{self, Marked, Spot};
use super::overlays::walls;
use super::title::Title;
use super::views::Cells;
use super::{Fit, LEGEND_GAP, Picture};
use crate::draw::geometry::{Rect, point};
use crate::draw::labels::Label;
use crate::draw::text::TITLE_SIZE;
use crate::draw::{Item, Medium, Scene};
use crate::figure::Figure;
use crate::notation;
use crate::slice::Slice;
use crate::spec::Spec;
use crate::spec::choices::Controls;
use crate::spec::marks::AuthorMark;
use crate::words::say;

const SIDE_LEGEND_WIDTH: f32 = 215.0;
/// Up to this many critical positions are labelled with their piles.
const MAX_NAMED_POSITIONS: usize = 8;

fn density(plot: &dyn Plot, medium: Medium) -> Density {
    match plot.cell_size() {
        MIN_MARKED_CELL.. => Density::Marked,
        _ if plot.is_blended(medium.ratio) => Density::Blended,
        _ => Density::Unmarked,
    }
}

/// The few critical positions of a figure of them, each with its piles.
fn critical_labels(figure: &Figure, plot: &dyn Plot, slice: &Slice) -> Vec<Label> {
    let listed = figure.critical_list().map_or(&[][..], |list| &list.positions);
    let label = |piles: &[_]| {
        let anchor = plot.centre(slice.grid.offsets(slice.grid.find(piles).filter(|_| slice.shows(piles))?));
        Some(Label {
            text: notation::position(piles),
            anchor,
            clearance: plot.cell_size() * if slice.grid.is_flat() { 0.5 } else { 0.62 },
        })
    };
    listed
        .iter()
        .filter(|_| listed.len() <= MAX_NAMED_POSITIONS)
        .filter_map(|(stop, _)| label(&stop.piles))
        .collect()
}

/// Draws the walls, the game and the labels over the cells.
fn draw_overlays(
    scene: &mut Scene,
    figure: &Figure,
    plot: &dyn Plot,
    shading: &Shading,
    room: Rect,
    fit: Fit,
) -> (Findings, Targets) {
    let (spec, slice) = (shading.spec, shading.slice);
    let mut findings = Findings {
        density: density(plot, scene.medium),
        trail: None,
        are_walls_drawn: true,
        marked: Marked::default(),
    };
    let (mut labels, mut targets) = (critical_labels(figure, plot, slice), Targets::default());
    labels.extend(walls::label_plane_of_case_a(plot, slice, spec));
    if spec.guides {
        scene.items.push(Item::Clip(plot.area()));
        let equations = walls::draw(scene, plot, slice, spec);
        scene.items.push(Item::Unclip);
        findings.are_walls_drawn = equations.is_some();
        labels.extend(equations.into_iter().flatten());
    }
    if let Some(play) = figure.play() {
        let is_readers_turn =
            fit == Fit::Middle && spec.controls != Controls::None && !spec.is_computers_turn(play.played());
        scene.items.push(Item::Clip(plot.area().grown(12.0)));
        let (trail, tokens) = line_of_play::draw_play(scene, plot, shading, play, is_readers_turn);
        scene.items.push(Item::Unclip);
        (findings.trail, targets) = (Some(trail), tokens);
    }
    // Where cells are scattered, each is worth keeping clear.
    let cells = slice.shown_cells().take(if slice.shown <= 200 && 4 * slice.shown < slice.grid.len() {
        slice.shown
    } else {
        0
    });
    let side = plot.cell_size() * if slice.grid.is_flat() { 1.0 } else { 1.3 };
    let taken = cells.map(|index| Rect::around(plot.centre(slice.grid.offsets(index)), side, side)).collect();
    let spot_of = |mark: &AuthorMark| {
        // A position of another layer has a place only as a step of the game.
        let is_here = slice.grid.find(&mark.piles).is_some() || targets.token_of(&mark.piles).is_some();
        let slots = line_of_play::slots_of(plot, slice, &mark.piles).filter(|_| is_here)?;
        let radius = (0.56 * plot.cell_size())
            .max(targets.token_of(&mark.piles).map_or(7.0, |token| token.radius + 5.0));
        Some(Spot { centre: plot.point(slots), radius, is_hidden: plot.is_hidden(slice, slots) })
    };
    // Words among the ticks would be read as part of an axis.
    let area = plot.area();
    let has_axes = slice.grid.is_rectangular();
    let bounds =
        if has_axes { room.inset(area.x - room.x, 0.0, 0.0, room.bottom() - area.bottom()) } else { room };
    findings.marked = marks::draw(scene, spec, &spot_of, labels, bounds, taken);
    let is_cut_away = !slice.grid.is_flat()
        && slice.grid.cut_away(&spec.cut) == slice.grid.lengths.map(|length| 0..length as i64);
    if slice.shown == 0 || is_cut_away {
        let reason = say!(spec.words, if is_cut_away { "nothing-left" } else { "nothing-shown" });
        scene.tag(&reason, plot.area().centre(), TITLE_SIZE, scene.medium.theme.ink);
    }
    (findings, targets)
}

/// What the legend is expected to say, before anything is drawn.
fn expected_findings(spec: &Spec, slice: &Slice, medium: Medium, fit: Fit) -> Findings {
    // On a screen, room is kept for the longest legend, so that cells do not move under the pointer as
    // a game goes on. A phone has no room for that, and no pointer that rests on the picture.
    let may_be_played = fit == Fit::Middle && spec.controls != Controls::None;
    let has_room = may_be_played && medium.width >= CRAMPED_WIDTH;
    let trail = Trail {
        has_position: true,
        has_round_tokens: slice.grid.axes.len() < spec.rules.piles() || slice.grid.level.is_some(),
        has_hidden_tokens: !slice.grid.is_flat(),
        has_past: has_room || !spec.moves.is_empty(),
        has_options: may_be_played,
        is_line_whole: !has_room,
    };
    let trail = (has_room || spec.position.is_some()).then_some(trail);
    Findings { density: Density::Marked, trail, are_walls_drawn: true, marked: Marked::default() }
}

pub(super) fn compose(figure: &Figure, cells: &Cells, title: &Title, medium: Medium, fit: Fit) -> Picture {
    let (spec, slice, body) = (&figure.spec, figure.values(), title.body(medium));
    let place = |room, medium| (cells.place)(spec, &slice.grid, room, medium);
    let shading = Shading::new(spec, slice, medium.theme);
    let legend = |findings, is_beside| {
        let width = if is_beside { SIDE_LEGEND_WIDTH.min(0.42 * medium.width) } else { medium.width - 4.0 };
        let legend = Legend::new(legend::groups(figure, &shading, findings), width, is_beside);
        if is_beside { legend.squeezed(width, body.height) } else { legend }
    };
    let still = Medium { slide: None, ..medium };
    let lay_out = |expected: Findings| {
        let above = |findings| body.inset(0.0, 0.0, 0.0, legend(findings, false).height() + LEGEND_GAP);
        let (first_try, _) = place(above(expected), still);
        let dense = Findings { density: density(first_try.as_ref(), medium), ..expected };
        let beside = body.inset(0.0, 0.0, SIDE_LEGEND_WIDTH.min(0.42 * medium.width) + 8.0, 0.0);
        let is_beside = place(beside, still).0.cell_size() > 1.02 * first_try.cell_size()
            && legend(dense, true).height() <= body.height;
        let room = if is_beside {
            beside
        } else {
            Rect { height: above(dense).height.min(above(expected).height), ..body }
        };

        let (mut scene, (_, height)) = (Scene::new(medium), place(room, medium));
        let top = title.draw(&mut scene, fit, Rect { height: height + body.height - room.height, ..room });
        let room = Rect { y: room.y + top, ..room };
        let (plot, _) = place(room, medium);
        plot.draw(&mut scene, slice, &shading);
        let (findings, targets) = match medium.slide {
            Some(_) => (Findings { trail: None, ..dense }, Targets::default()),
            None => draw_overlays(&mut scene, figure, plot.as_ref(), &shading, Rect { height, ..room }, fit),
        };
        let legend = legend(findings, is_beside);
        let corner = if is_beside {
            let top = (room.y + 6.0).min(medium.height - legend.height()).max(body.y);
            point((plot.area().right() + 44.0).min(room.right() + 4.0), top)
        } else {
            point(0.0, room.y + height + LEGEND_GAP)
        };
        legend.draw(&mut scene, Rect { x: corner.x, y: corner.y, ..body });
        let (hits, height) =
            (Box::new(CellHits { plot, tokens: targets }), (room.y + height).max(corner.y + legend.height()));
        (Picture { scene, hits, piles: Vec::new(), height }, findings)
    };
    // The legend's height decides the size of a cell, which decides what the legend says. If that
    // turns out to be more than was expected, the figure is laid out once more.
    let (picture, findings) = lay_out(expected_findings(spec, slice, medium, fit));
    if picture.height <= medium.height + 0.5 { picture } else { lay_out(findings).0 }
}
