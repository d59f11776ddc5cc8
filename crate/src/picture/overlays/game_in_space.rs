//! The game in a solid: each of its positions is a numbered cube, joined to the next.

use std::cmp::Ordering;

use num_bigint::BigUint;

use super::line_of_play::{Trail, present_rim, rim};
use crate::draw::color::BLACK;
use crate::draw::geometry::{Point, Rect, point};
use crate::draw::labels::Label;
use crate::draw::text::{self, Anchor};
use crate::draw::token::{draw_arrow, draw_rim};
use crate::draw::{Item, Scene, Stroke};
use crate::figure::Figure;
use crate::notation;
use crate::picture::cells::plot::{Plot, Slots};
use crate::picture::cells::shading::Shading;
use crate::picture::cells::solid::body::lit;
use crate::picture::hits::Target;
use crate::play::Stop;
use crate::spec::filter::Show;
use crate::spec::grid::Offsets;

/// So many positions after the present one carry their piles.
const NAMED_AHEAD: usize = 2;
/// A solid is opened for no more of the moves played, and a game is drawn no further ahead.
const MAX_BEHIND: usize = 128;
const MAX_AHEAD: usize = 400;
/// The share of its cell that a cube fills where it has neighbours to be joined to.
pub(crate) const JOINED: f32 = 0.7;
const BADGE_SIZE: f32 = 9.0;
const MIN_NUMBER: f32 = 8.0;
/// A cube with a rim is never smaller than this, and grows within its cell until it holds a number.
const MIN_RIMMED: f32 = 7.0;
const MIN_NUMBERED: f32 = 14.0;

/// A position of the game, and how many moves it comes after the present one.
struct Cube<'a> {
    stop: &'a Stop,
    offsets: Offsets,
    step: i64,
}

/// The cell in which a position is drawn.
pub(crate) fn place(figure: &Figure, piles: &[BigUint]) -> Option<Offsets> {
    let slice = figure.expect_slice();
    match slice.grid.find(piles) {
        // Only the critical positions have a place in their pyramid.
        _ if figure.spec.is_critical_pyramid() && !slice.shows(piles) => None,
        Some(index) => Some(slice.grid.offsets(index)),
        None if figure.is_game_in_space() => slice.grid.offsets_of_free_piles(piles),
        None => None,
    }
}

/// Those that are drawn, in the order of play.
fn cubes(figure: &Figure) -> Vec<Cube<'_>> {
    let (spec, slice) = (&figure.spec, figure.expect_slice());
    let Some(play) = figure.play() else { return Vec::new() };
    let (behind, ahead) = match spec.filter.show {
        // These are about the position, and not the game.
        Show::Staircase | Show::Critical => (0, 0),
        _ if !slice.grid.is_box() => (0, 0),
        Show::Line => (usize::MAX, MAX_AHEAD),
        _ if spec.split > 1 => (0, 0),
        _ if !spec.shows_line() => (MAX_BEHIND, 0),
        Show::Optimal => (MAX_BEHIND, MAX_AHEAD),
        _ => (MAX_BEHIND, NAMED_AHEAD),
    };
    // The moves round a position in a box are drawn even if they leave its slice.
    let has_all = behind > 0 && place(figure, play.position()).is_some();
    let of_game =
        |piles| place(figure, piles).or_else(|| slice.grid.offsets_of_free_piles(piles).filter(|_| has_all));
    let played = play.played();
    let stops = play.stops().enumerate().take(played + ahead + 1).skip(played.saturating_sub(behind));
    stops
        .filter_map(|(at, stop)| {
            Some(Cube { stop, offsets: of_game(&stop.piles)?, step: at as i64 - played as i64 })
        })
        .collect()
}

/// The cells that nothing may hide.
pub(crate) fn cells_to_open(figure: &Figure) -> Vec<Offsets> {
    // The few critical positions hide little, and none may go missing.
    if figure.is_game_in_space() || figure.spec.filter.show == Show::Critical {
        return Vec::new();
    }
    let grid = &figure.expect_slice().grid;
    let support = figure.staircase().and_then(|stairs| grid.find(&stairs.support()?.piles));
    cubes(figure).iter().map(|cube| cube.offsets).chain(support.map(|index| grid.offsets(index))).collect()
}

/// A position as a cube or a ball that fills so much of its cell, with its number if there is room.
pub(crate) fn draw_cube(
    scene: &mut Scene,
    plot: &dyn Plot,
    shading: &Shading,
    (stop, slots): (&Stop, Slots),
    share: f32,
    rim: Option<Stroke>,
) -> Target {
    let ((color, label), centre) = (shading.appearance_in_plot(stop), plot.point(slots));
    let edge = if rim.is_some() {
        (share * plot.cell_size()).max(plot.cell_size().clamp(MIN_RIMMED, MIN_NUMBERED))
    } else {
        share * plot.cell_size()
    };
    if let Some(body) = plot.body(edge / plot.cell_size()) {
        // A margin sets it off from the cells behind.
        scene.outline(body.outline(centre), scene.medium.theme.background, (0.14 * edge).min(3.0));
        body.draw(scene, centre, color, None, &|_| false);
        if let Some(rim) = rim {
            draw_rim(scene, body.outline(centre), rim);
        }
    }
    let size = (0.72 * edge).min(17.0).min(1.1 * edge / text::width(&label, 1.0));
    // On a staircase the colour says it, and the spare stones need the room.
    if size >= MIN_NUMBER && !label.is_empty() && shading.stairs.is_none() {
        // The edges of the cube would run through the number.
        let (patch, radius) = (
            lit(color, if color.mix(BLACK, 0.2).is_dark() { -0.2 } else { 0.0 }),
            0.5 * text::width(&label, size).max(size) + 0.5,
        );
        scene.dot(centre, radius.min(0.58 * edge), patch);
        scene.text(&label, centre, Anchor::Middle, size, patch.legible_ink());
    }
    Target { piles: stop.piles.clone(), centre, radius: 0.72 * edge }
}

fn draw_shadow(scene: &mut Scene, plot: &dyn Plot, [x, y, z, _]: Slots) {
    let (theme, half) = (scene.medium.theme, JOINED / 2.0);
    let on_floor = |(across, along): (f32, f32)| plot.point([x + across, y + along, -0.5, 0.0]);
    scene.fill(
        [(-half, -half), (half, -half), (half, half), (-half, half)].map(on_floor).to_vec(),
        theme.thinned(0.26),
    );
    scene.line(&[on_floor((0.0, 0.0)), plot.point([x, y, z, 0.0])], theme.thinned(0.36), 0.8);
}

/// The pile of four that has no axis in a box.
pub(crate) fn badged_pile(figure: &Figure) -> Option<usize> {
    let grid = &figure.slice().filter(|_| figure.spec.rules.piles() == 4)?.grid;
    (0..4).find(|pile| grid.is_box() && !grid.axes.contains(pile))
}

pub(crate) fn draw_badge(scene: &mut Scene, centre: Point, content: &str) {
    let (theme, width) = (scene.medium.theme, (text::width(content, BADGE_SIZE) + 5.0).max(12.0));
    let (points, stroke) =
        (Rect::around(centre, width, 12.0).corners(), Some(Stroke { color: theme.thinned(0.5), width: 0.8 }));
    scene.items.push(Item::Polygon { points, fill: Some(theme.background), stroke });
    scene.text(content, centre, Anchor::Middle, BADGE_SIZE, theme.ink);
}

/// Under a cube, the size of the pile that has no axis, with its name if there is room.
fn write_fourth_pile(scene: &mut Scene, cube: &Target, pile: usize) {
    let size = notation::short_number(&cube.piles[pile]);
    let content = if cube.radius >= 10.0 { format!("{}={size}", notation::pile(pile)) } else { size };
    let offset = point(0.4 * text::width(&content, BADGE_SIZE) + 2.0, cube.radius + 5.0);
    draw_badge(scene, cube.centre + offset, &content);
}

fn draw_link(scene: &mut Scene, [from, to]: [Point; 2], step: Ordering, clearance: f32) {
    let (color, along) = (rim(scene.medium.theme, step).color, (to - from).unit());
    let room = (to - from).length() - 2.0 * clearance;
    if room >= 7.0 {
        draw_arrow(scene, from, to - along * clearance, room.min(10.0), color);
    } else {
        scene.line(&[from, to], color, (0.3 * clearance).clamp(1.2, 3.0));
    }
}

/// Draws the game, and returns its cubes from the front, and the labels that they need.
pub(crate) fn draw(
    scene: &mut Scene,
    figure: &Figure,
    plot: &dyn Plot,
    shading: &Shading,
) -> (Trail, Vec<Target>, Vec<Label>) {
    let mut cubes = cubes(figure);
    cubes.retain(|cube| plot.area().contains(plot.centre(cube.offsets)));
    let (theme, mut trail) = (scene.medium.theme, Trail::default());
    let is_whole = match figure.spec.filter.show {
        // One that is not of the solid must not seem to be a part of it.
        Show::Staircase | Show::Critical => shading.slice.shows(figure.expect_play().position()),
        _ => !shading.slice.grid.is_box(),
    };
    let share = if is_whole { 1.0 } else { JOINED };
    if figure.is_game_in_space() {
        for cube in &cubes {
            draw_shadow(scene, plot, plot.slots(cube.offsets));
        }
    }
    // Between blocks of residues, a move would cross the whole picture.
    for pair in cubes.windows(2).filter(|pair| pair[1].step == pair[0].step + 1 && figure.spec.split == 1) {
        trail.has_arrows |= pair[0].step >= 0;
        let ends = [&pair[0], &pair[1]].map(|cube| plot.centre(cube.offsets));
        draw_link(scene, ends, pair[0].step.cmp(&0), 0.66 * share * plot.cell_size());
    }
    let label = |cube: &Cube| Label {
        is_accented: cube.step == 0,
        ..Label::new(
            notation::position(&cube.stop.piles),
            plot.centre(cube.offsets),
            (0.85 * share * plot.cell_size()).max(11.0),
        )
    };
    // Among other cells, a speck cannot be told from its neighbours.
    let named = if figure.is_game_in_space() || plot.cell_size() >= MIN_RIMMED { NAMED_AHEAD } else { 0 };
    let labels = cubes.iter().filter(|cube| (0..=named as i64).contains(&cube.step)).map(label).collect();
    // The present position is never behind another.
    let depth = |cube: &Cube| if cube.step == 0 { f32::MAX } else { plot.nearness_of(cube.offsets) };
    cubes.sort_by(|a, b| depth(a).total_cmp(&depth(b)));
    let mut targets = Vec::new();
    for Cube { stop, offsets, step } in cubes {
        trail.has_position |= step == 0;
        let rim = (step == 0).then(|| Stroke { width: 2.4, ..present_rim(theme, shading.spec) });
        let target = draw_cube(scene, plot, shading, (stop, plot.slots(offsets)), share, rim);
        targets.insert(0, target);
    }
    let needs_badge = |cube: &&Target| {
        cube.radius >= 7.0 && (figure.is_game_in_space() || shading.slice.grid.find(&cube.piles).is_none())
    };
    if let Some(pile) = badged_pile(figure) {
        for cube in targets.iter().filter(needs_badge) {
            write_fourth_pile(scene, cube, pile);
        }
    }
    (trail, targets, labels)
}
