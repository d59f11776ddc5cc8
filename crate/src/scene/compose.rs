//! Lays a figure out: its title, the plot of its shape, what is drawn on that, and the legend.

use super::chart::{game, profile};
use super::flat::Flat;
use super::geometry::{Rect, point};
use super::labels::{self, Label};
use super::legend::{self, CRAMPED_WIDTH, Density, Findings, Legend};
use super::marks::MIN_MARKED_CELL;
use super::route::Trail;
use super::shading::Shading;
use super::solid::Solid;
use super::targets::Targets;
use super::text::{self, Anchor, TITLE_SIZE};
use super::triangle::Triangle;
use super::{Item, Medium, Plot, Scene, compound, guides, route, stones};
use crate::figure::{Content, Figure};
use crate::notation;
use crate::slice::Slice;
use crate::slice::grid::Shape;
use crate::spec::Spec;
use crate::spec::choices::Controls;
use crate::spec::view::View;
use crate::words::say;

const TITLE_LINE: f32 = 18.0;
const LEGEND_GAP: f32 = 4.0;
const SIDE_LEGEND_WIDTH: f32 = 215.0;
/// Up to this many critical positions are labelled with their piles.
const MAX_NAMED_POSITIONS: usize = 8;

pub(crate) struct Picture {
    pub scene: Scene,
    /// Only a view of cells has one.
    pub plot: Option<Box<dyn Plot>>,
    pub targets: Targets,
    /// Where each pile stands, in a picture of the stones.
    pub piles: Vec<Rect>,
    /// The height that is really used, from the top.
    pub height: f32,
}

/// Where a picture goes on a page that is taller than it needs.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Fit {
    /// At the top of a file, which is then cut short.
    Top,
    /// In the middle of a screen, with room for the legend to grow as the game is played.
    Middle,
}

struct Title(Vec<String>);

impl Title {
    fn new(figure: &Figure, medium: Medium) -> Self {
        Self(text::wrapped(&figure.title(), TITLE_SIZE, medium.width - 4.0))
    }

    /// The page below it.
    fn body(&self, medium: Medium) -> Rect {
        let height = TITLE_LINE * self.0.len() as f32 + 6.0;
        Rect { x: 0.0, y: 0.0, width: medium.width, height: medium.height }.inset(0.0, height, 0.0, 0.0)
    }

    /// Draws it over content of this size, and returns how far the content is to move down.
    fn draw(&self, scene: &mut Scene, fit: Fit, content: Rect) -> f32 {
        let medium = scene.medium;
        let top = if fit == Fit::Middle {
            ((self.body(medium).height - content.height).max(0.0) / 2.0).floor()
        } else {
            0.0
        };
        for (index, line) in self.0.iter().enumerate() {
            let half = text::width(line, TITLE_SIZE) / 2.0;
            let at = point(content.centre().x.max(half), top + 3.0 + TITLE_LINE * (index as f32 + 0.5));
            scene.text(line, at, Anchor::Middle, TITLE_SIZE, medium.theme.ink);
        }
        top
    }
}

pub(crate) fn compose(figure: &Figure, medium: Medium, fit: Fit) -> Picture {
    let (mut scene, title) = (Scene::new(medium), Title::new(figure, medium));
    match &figure.content {
        Content::Compound(play) => {
            let body = title.body(medium);
            let height = compound::height(play, body);
            let top = title.draw(&mut scene, fit, Rect { height, ..body });
            compound::draw(&mut scene, play, Rect { y: body.y + top, ..body }, &figure.spec);
            Picture {
                scene,
                plot: None,
                targets: Targets::default(),
                piles: Vec::new(),
                height: body.y + height,
            }
        }
        Content::Slice { slice, .. } if figure.spec.view().has_cells() => {
            compose_slice(scene, figure, slice, &title, fit)
        }
        Content::Slice { slice, .. } => compose_without_cells(scene, figure, slice, &title, fit),
    }
}

/// The stones, or a chart, over a legend.
fn compose_without_cells(
    mut scene: Scene,
    figure: &Figure,
    slice: &Slice,
    title: &Title,
    fit: Fit,
) -> Picture {
    let (spec, body) = (&figure.spec, title.body(scene.medium));
    let shown = figure
        .play()
        .filter(|_| spec.view() != View::Profile)
        .map(|play| (play, spec.view() == View::Stones));
    let groups = match shown {
        Some((play, true)) => {
            stones::legend(&scene, spec, play, fit == Fit::Top || spec.controls == Controls::None)
        }
        Some((play, false)) => game::legend(&scene, spec, play),
        None => profile::legend(&scene, spec),
    };
    let legend = Legend::new(groups, body.width - 4.0, false);
    // On a screen, a row is kept for what a move will add to the legend.
    let below = LEGEND_GAP + if fit == Fit::Middle { legend.height().max(24.0) } else { legend.height() };
    let mut room = body.inset(0.0, 0.0, 0.0, below);
    room.height = match shown {
        Some((play, true)) => stones::height(play.position().len(), stones::tallest(play), room),
        _ => room.height.min((0.7 * room.width).max(300.0)),
    };
    room.y += title.draw(&mut scene, fit, Rect { height: room.height + below, ..room });
    let (targets, piles) = match shown {
        Some((play, true)) => (Targets::default(), stones::draw(&mut scene, spec, play, room)),
        Some((play, false)) => (game::draw(&mut scene, spec, play, room), Vec::new()),
        None => (profile::draw(&mut scene, spec, slice, room), Vec::new()),
    };
    legend.draw(&mut scene, Rect { y: room.bottom() + LEGEND_GAP, ..body });
    Picture { scene, plot: None, targets, piles, height: room.bottom() + below }
}

/// The plot of a slice at the top of `room`, and the height that it takes.
fn place(spec: &Spec, slice: &Slice, room: Rect, medium: Medium) -> (Box<dyn Plot>, f32) {
    match slice.grid.shape {
        Shape::Plane | Shape::Layers => {
            let (flat, height) = Flat::new(&slice.grid, spec.split, room, medium);
            (Box::new(flat), height)
        }
        Shape::Triangle => {
            let (triangle, height) = Triangle::new(&slice.grid, room, spec.camera);
            (Box::new(triangle), height)
        }
        Shape::Cubes | Shape::Tetrahedron => {
            (Box::new(Solid::new(&slice.grid, spec, room, medium)), room.height)
        }
    }
}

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
    let mut findings = Findings { density: density(plot, scene.medium), trail: None, are_walls_drawn: true };
    let (mut labels, mut targets) = (critical_labels(figure, plot, slice), Targets::default());
    labels.extend(guides::label_plane_of_case_a(plot, slice, spec));
    if spec.guides {
        scene.items.push(Item::Clip(plot.area()));
        let equations = guides::draw(scene, plot, slice, spec);
        scene.items.push(Item::Unclip);
        findings.are_walls_drawn = equations.is_some();
        labels.extend(equations.into_iter().flatten());
    }
    if let Some(play) = figure.play() {
        let is_readers_turn =
            fit == Fit::Middle && spec.controls != Controls::None && !spec.is_computers_turn(play.played());
        scene.items.push(Item::Clip(plot.area().grown(12.0)));
        let (trail, tokens) = route::draw_play(scene, plot, shading, play, is_readers_turn);
        scene.items.push(Item::Unclip);
        (findings.trail, targets) = (Some(trail), tokens);
    }
    // Where cells are few, each is worth keeping clear.
    let cells = slice.shown_cells().take(if slice.shown <= 200 { slice.shown } else { 0 });
    let side = plot.cell_size() * if slice.grid.is_flat() { 1.0 } else { 1.3 };
    let taken = cells.map(|index| Rect::around(plot.centre(slice.grid.offsets(index)), side, side)).collect();
    labels::draw(scene, &labels, room, taken);
    if slice.shown == 0 {
        scene.tag(
            &say!(spec.words, "nothing-shown"),
            plot.area().centre(),
            TITLE_SIZE,
            scene.medium.theme.ink,
        );
    }
    (findings, targets)
}

fn compose_slice(mut scene: Scene, figure: &Figure, slice: &Slice, title: &Title, fit: Fit) -> Picture {
    let (medium, spec) = (scene.medium, &figure.spec);
    let (body, shading) = (title.body(medium), Shading::new(spec, slice, medium.theme));
    let legend = |findings, is_beside| {
        let width = if is_beside { SIDE_LEGEND_WIDTH } else { medium.width - 4.0 };
        Legend::new(legend::groups(figure, &shading, findings), width, is_beside)
    };
    // Room is kept for the longest legend, so that cells do not move under the pointer as a game goes on.
    let fullest = Trail {
        has_position: true,
        has_round_tokens: true,
        has_hidden_tokens: !slice.grid.is_flat(),
        has_past: medium.width >= CRAMPED_WIDTH || !spec.moves.is_empty(),
        has_options: fit == Fit::Middle,
        is_line_whole: false,
    };
    let may_be_played = fit == Fit::Middle && spec.controls != Controls::None;
    // A phone has no room for that, and no pointer that rests on the picture.
    let is_cramped = medium.width < CRAMPED_WIDTH;
    let trail = (may_be_played && !is_cramped || spec.position.is_some()).then_some(fullest);
    let expected = |density| Findings { density, trail, are_walls_drawn: true };
    let above = |density| body.inset(0.0, 0.0, 0.0, legend(expected(density), false).height() + LEGEND_GAP);
    // The legend's height decides the size of a cell, which decides what the legend says.
    let still = Medium { slide: None, ..medium };
    let (first_try, _) = place(spec, slice, above(Density::Marked), still);
    let density = density(first_try.as_ref(), medium);
    let beside = body.inset(0.0, 0.0, SIDE_LEGEND_WIDTH + 8.0, 0.0);
    let is_beside = place(spec, slice, beside, still).0.cell_size() > 1.02 * first_try.cell_size()
        && legend(expected(density), true).height() <= body.height;
    let room = if is_beside {
        beside
    } else {
        Rect { height: above(density).height.min(above(Density::Marked).height), ..body }
    };

    let (_, height) = place(spec, slice, room, medium);
    let top = title.draw(&mut scene, fit, Rect { height: height + body.height - room.height, ..room });
    let room = Rect { y: room.y + top, ..room };
    let (plot, _) = place(spec, slice, room, medium);
    plot.draw(&mut scene, slice, &shading);
    let (findings, targets) = match medium.slide {
        Some(_) => (Findings { trail: None, ..expected(density) }, Targets::default()),
        None => draw_overlays(&mut scene, figure, plot.as_ref(), &shading, Rect { height, ..room }, fit),
    };
    let legend = legend(findings, is_beside);
    let corner = if is_beside {
        point(
            (plot.area().right() + 44.0).min(room.right() + 4.0),
            (room.y + 6.0).min(medium.height - legend.height()),
        )
    } else {
        point(0.0, room.y + height + LEGEND_GAP)
    };
    legend.draw(&mut scene, Rect { x: corner.x, y: corner.y, ..body });
    Picture {
        scene,
        plot: Some(plot),
        targets,
        piles: Vec::new(),
        height: (room.y + height).max(corner.y + legend.height()),
    }
}
