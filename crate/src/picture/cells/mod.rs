//! What the views of cells share, and how one is laid out: its plot, the overlays, the strip and the legend.

pub(crate) mod axis;
mod hits;
mod layout;
pub(crate) mod plane;
pub(crate) mod plot;
pub(crate) mod ruler;
pub(crate) mod shading;
pub(crate) mod solid;
pub(crate) mod symbols;
#[cfg(test)]
mod tests;
pub(crate) mod triangle;
mod values;

use self::hits::CellHits;
use self::layout::Layout;
use self::plot::Plot;
use self::shading::Shading;
use self::solid::SMALL_SOLID;
use self::symbols::MIN_MARKED_CELL;
use super::hits::Targets;
use super::legend::{self, CRAMPED_WIDTH, Density, Findings, Legend, ROW_HEIGHT, Wording};
use super::overlays::line_of_play::{self, Trail};
use super::overlays::marks::{self, Marked, Spot};
use super::overlays::{labelling, walls};
use super::strip::{Side, Step, Strip, with_steps};
use super::title::Title;
use super::views::Cells;
use super::{Fit, LEGEND_GAP, Picture};
use crate::draw::geometry::{Rect, point};
use crate::draw::labels::Label;
use crate::draw::text::TITLE_SIZE;
use crate::draw::{Item, Medium, Scene};
use crate::figure::Figure;
use crate::game::CriticalCase;
use crate::notation;
use crate::slice::Slice;
use crate::spec::Spec;
use crate::spec::marks::AuthorMark;
use crate::words::say;

const SIDE_LEGEND_WIDTH: f32 = 215.0;
/// From this width on, the usual legend is one row in every language.
const ONE_ROW_WIDTH: f32 = 760.0;
const CRAMPED_HEIGHT: f32 = 320.0;
/// Critical positions are labelled with their piles, if that takes no more numbers than this.
const MAX_NAMED_PILES: usize = 24;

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
    // More labels would smother a small solid.
    let has_room = slice.grid.is_flat() || plot.area().height >= SMALL_SOLID;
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
        .filter(|_| listed.len() * slice.grid.axes.len().max(3) <= MAX_NAMED_PILES)
        .filter(|(_, case)| has_room || *case == Some(CriticalCase::B))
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
    steps: &[Step],
    expected: Findings,
) -> (Findings, Targets) {
    let (spec, slice) = (shading.spec, shading.slice);
    let mut findings = Findings { density: density(plot, scene.medium), trail: None, ..expected };
    let (mut labels, mut targets) = (critical_labels(figure, plot, slice), Targets::default());
    labels.extend(walls::label_plane_of_case_a(plot, slice, spec));
    if spec.guides {
        scene.items.push(Item::Clip(plot.area()));
        let equations = walls::draw(scene, plot, slice, spec);
        scene.items.push(Item::Unclip);
        findings.are_walls_drawn = equations.is_some();
        labels.extend(equations.into_iter().flatten());
    }
    labelling::draw(scene, figure, plot);
    if let Some(play) = figure.play() {
        scene.items.push(Item::Clip(plot.area().grown(12.0)));
        let (trail, tokens) = line_of_play::draw_play(scene, plot, shading, play);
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
        let Some(slots) = line_of_play::slots_of(plot, slice, &mark.piles) else {
            let area = steps.iter().find(|step| step.piles == mark.piles)?.token;
            return Some(Spot { centre: area.centre(), radius: area.width / 2.0 + 4.0, is_hidden: false });
        };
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
fn expected_findings(spec: &Spec, slice: &Slice, must_hold_still: bool) -> Findings {
    let trail = Trail {
        has_position: true,
        is_hidden: !slice.grid.is_flat(),
        has_past: must_hold_still || !spec.moves.is_empty(),
    };
    Findings {
        density: Density::Marked,
        trail: (must_hold_still || spec.position.is_some()).then_some(trail),
        has_strip: false,
        wording: Wording::Full,
        are_walls_drawn: true,
        marked: Marked::default(),
    }
}

/// The strip is of the game of `played`.
pub(super) fn compose(
    figure: &Figure,
    played: &Figure,
    cells: &Cells,
    title: &Title,
    medium: Medium,
    fit: Fit,
) -> Picture {
    let (spec, slice, body) = (&figure.spec, figure.values(), title.body(medium));
    let place = |room, medium| (cells.place)(spec, &slice.grid, room, medium);
    let shading = Shading::new(spec, slice, medium.theme);
    let appearance = |stop: &_| shading.appearance(stop);
    let strip = Strip::new(played, medium, fit, &appearance);
    let side_width = SIDE_LEGEND_WIDTH.min(medium.width * if strip.is_some() { 0.33 } else { 0.42 });
    let legend = |findings: Findings, is_beside| {
        let width = if is_beside { side_width } else { medium.width - 4.0 };
        let legend = Legend::new(legend::groups(figure, &shading, findings), width, is_beside);
        match (is_beside, findings.wording != Wording::Full) {
            (true, _) => legend.squeezed(width, body.height),
            (false, true) => legend.squeezed(width, 0.0),
            (false, false) => legend,
        }
    };
    // On a screen, room is kept for a longer legend, so that cells do not move under the pointer as a game
    // goes on. A phone has no room for that, and no pointer that rests on the picture.
    let must_hold_still = fit.is_playable(spec) && medium.width >= CRAMPED_WIDTH;
    let is_small = fit == Fit::Middle && (medium.width < CRAMPED_WIDTH || medium.height < CRAMPED_HEIGHT);
    let still = Medium { slide: None, ..medium };
    let lay_out = |expected: Findings| {
        let expected =
            |strip: Option<Strip>, wording| Findings { has_strip: strip.is_some(), wording, ..expected };
        let fill = |rest: Rect, strip, wording: Wording| {
            let expected = expected(strip, wording);
            let rows = if medium.width < ONE_ROW_WIDTH { 2.0 } else { 1.0 };
            let kept = if must_hold_still && spec.has_legend && wording == Wording::Full {
                rows * ROW_HEIGHT
            } else {
                0.0
            };
            let below = |findings| legend(findings, false).height().max(kept) + LEGEND_GAP;
            let (first_try, _) = place(rest.inset(0.0, 0.0, 0.0, below(expected)), still);
            let dense = Findings { density: density(first_try.as_ref(), medium), ..expected };
            let beside = rest.inset(0.0, 0.0, side_width + 8.0, 0.0);
            // Two columns beside the cells must be worth it.
            let gain = if rest.width < body.width { 1.2 } else { 1.02 };
            let is_legend_beside = rest.height >= body.height
                && place(beside, still).0.cell_size() > gain * first_try.cell_size()
                && legend(dense, true).height() <= body.height;
            let room = if is_legend_beside {
                beside
            } else {
                rest.inset(0.0, 0.0, 0.0, below(dense).max(below(expected)))
            };
            let (plot, height) = place(room, still);
            Layout { strip, wording, is_legend_beside, room, height, cell: plot.cell_size() }
        };
        let Layout { strip, wording, is_legend_beside, room, .. } =
            layout::choose(body, strip, is_small, &fill);

        let (mut scene, (_, height)) = (Scene::new(medium), place(room, medium));
        let beside = if is_legend_beside { legend(expected(strip, wording), true).height() } else { 0.0 };
        let content = Rect { height: (height + body.height - room.height).max(beside), ..room };
        let top = title.draw(&mut scene, fit, content);
        let room = Rect { y: room.y + top, ..room };
        let (plot, _) = place(room, medium);
        plot.draw(&mut scene, slice, &shading);
        // The corner of what is drawn so far. Layers have headings on their right.
        let margin = if slice.grid.is_layered { 44.0 } else { 22.0 };
        let mut corner = point((plot.area().right() + margin).min(room.right()), room.y + height);
        let steps = strip.map_or_else(Vec::new, |strip| {
            let thickness = strip.thickness();
            let area = if strip.side == Side::Beside {
                corner.x += thickness;
                Rect { x: corner.x - thickness, width: thickness, height, ..room }
            } else {
                corner.y += thickness;
                Rect { y: corner.y - thickness, height: thickness, ..room }
            };
            strip.draw(&mut scene, area)
        });
        let expected = expected(strip.filter(|strip| !strip.is_empty()), wording);
        let (findings, targets) = match medium.slide {
            Some(_) => (
                Findings { trail: None, density: density(plot.as_ref(), medium), ..expected },
                Targets::default(),
            ),
            None => draw_overlays(
                &mut scene,
                figure,
                plot.as_ref(),
                &shading,
                Rect { height, ..room },
                &steps,
                expected,
            ),
        };
        let legend = legend(findings, is_legend_beside);
        let start = if is_legend_beside {
            let y = (room.y + 6.0).min(medium.height - legend.height()).max(body.y + top);
            point((corner.x + 22.0).min(body.right() - side_width - 4.0), y)
        } else {
            point(0.0, corner.y + LEGEND_GAP)
        };
        legend.draw(&mut scene, Rect { x: start.x, y: start.y, ..body });
        let hits = with_steps(Box::new(CellHits { plot, tokens: targets }), steps);
        (
            Picture { scene, hits, piles: Vec::new(), height: corner.y.max(start.y + legend.height()) },
            findings,
        )
    };
    // The legend's height decides the size of a cell, which decides what the legend says. If that
    // turns out to be more than was expected, the figure is laid out once more.
    let (picture, findings) = lay_out(expected_findings(spec, slice, must_hold_still));
    if picture.height <= medium.height + 0.5 { picture } else { lay_out(findings).0 }
}
