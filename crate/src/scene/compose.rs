//! Lays a figure out: its title, the plot of its shape, the play on it, and the legend.

use super::geometry::{Rect, point};
use super::legend::{Density, Legend, Trail};
use super::marks::MIN_MARKED_CELL;
use super::plane::Plane;
use super::shading::Shading;
use super::solid::Solid;
use super::text::{self, Anchor, TITLE_SIZE};
use super::triangle::Triangle;
use super::{Medium, Plot, Scene, compound, route};
use crate::figure::{Content, Figure};
use crate::play::Play;
use crate::slice::Slice;
use crate::slice::grid::Shape;
use crate::spec::Spec;
use crate::words::say;

const TITLE_HEIGHT: f32 = 24.0;
const LEGEND_GAP: f32 = 4.0;

pub(crate) struct Picture {
    pub scene: Scene,
    /// A compound has no cells to point at.
    pub plot: Option<Box<dyn Plot>>,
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

impl Fit {
    /// Draws the title, and returns the room below it for this much content.
    fn head(self, scene: &mut Scene, figure: &Figure, content_height: f32) -> Rect {
        let Medium { width, height, theme, .. } = scene.medium;
        let spare = (height - TITLE_HEIGHT - content_height).max(0.0);
        let top = if self == Self::Middle { (spare / 2.0).floor() } else { 0.0 };
        let title = figure.title();
        let size = TITLE_SIZE * ((width - 4.0) / text::width(&title, TITLE_SIZE)).min(1.0);
        scene.text(&title, point(width / 2.0, top + TITLE_HEIGHT / 2.0), Anchor::Middle, size, theme.ink);
        Rect { y: top + TITLE_HEIGHT, ..body(scene.medium) }
    }
}

fn body(medium: Medium) -> Rect {
    Rect { x: 0.0, y: TITLE_HEIGHT, width: medium.width, height: medium.height - TITLE_HEIGHT }
}

pub(crate) fn compose(figure: &Figure, medium: Medium, fit: Fit) -> Picture {
    let mut scene = Scene::new(medium);
    let (plot, height) = match &figure.content {
        Content::Compound(play) => {
            let height = compound::height(play, body(medium));
            let room = fit.head(&mut scene, figure, height);
            compound::draw(&mut scene, play, room, &figure.spec);
            (None, height)
        }
        Content::Slice { slice, play, .. } => {
            let (plot, height) = draw_slice(&mut scene, figure, slice, play.as_ref(), fit);
            (Some(plot), height)
        }
    };
    Picture { scene, plot, height: TITLE_HEIGHT + height }
}

fn place(spec: &Spec, slice: &Slice, room: Rect, medium: Medium) -> (Box<dyn Plot>, f32) {
    match slice.grid.shape {
        Shape::Plane => {
            let (plane, height) = Plane::new(&slice.grid, room, medium);
            (Box::new(plane), height)
        }
        Shape::Triangle => {
            let (triangle, height) = Triangle::new(&slice.grid, room, spec.camera);
            (Box::new(triangle), height)
        }
        Shape::Cubes | Shape::Tetrahedron => {
            (Box::new(Solid::new(&slice.grid, room, spec.camera, spec.cut, medium.ratio)), room.height)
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

fn draw_slice(
    scene: &mut Scene,
    figure: &Figure,
    slice: &Slice,
    play: Option<&Play>,
    fit: Fit,
) -> (Box<dyn Plot>, f32) {
    let (medium, spec) = (scene.medium, &figure.spec);
    let shading = Shading::new(spec, slice, medium.theme);
    let trail = play.map(|play| Trail::of(play, &shading));
    let legend = |trail, density| Legend::new(&shading, trail, density, medium.width - 4.0);
    // On a screen, cells must not move under the pointer when a click lengthens the legend.
    let expected = if fit == Fit::Middle { Some(Trail::FULLEST) } else { trail };
    let reserve =
        |density| legend(expected, density).height().max(legend(trail, density).height()) + LEGEND_GAP;
    let place_above = |room: Rect, reserved| place(spec, slice, room.inset(0.0, 0.0, 0.0, reserved), medium);
    // The legend's height decides the size of a cell, which decides what the legend says.
    let marked = reserve(Density::Marked);
    let reserved = reserve(density(place_above(body(medium), marked).0.as_ref(), medium)).max(marked);
    let (_, height) = place_above(body(medium), reserved);
    let room = fit.head(scene, figure, height + reserved);
    let (plot, _) = place_above(room, reserved);
    plot.draw(scene, slice, &shading);
    if let Some(play) = play {
        route::draw_play(scene, plot.as_ref(), slice, play, spec.hints && spec.line);
    }
    if slice.shown == 0 {
        let notice = say!(spec.words, "nothing-shown");
        scene.text(&notice, plot.area().centre(), Anchor::Middle, TITLE_SIZE, medium.theme.ink);
    }
    legend(trail, density(plot.as_ref(), medium)).draw(scene, room.y + height + LEGEND_GAP);
    (plot, height + reserved)
}
