//! Lays a figure out: its title, the plot of its shape, the play on it, and the legend.

use super::geometry::{Rect, point};
use super::legend::Legend;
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

const TITLE_HEIGHT: f32 = 24.0;
const LEGEND_GAP: f32 = 4.0;

pub(crate) struct Picture {
    pub scene: Scene,
    /// A compound has no cells to point at.
    pub plot: Option<Box<dyn Plot>>,
    /// The height that is really used, from the top.
    pub height: f32,
}

pub(crate) fn compose(figure: &Figure, medium: Medium) -> Picture {
    let mut scene = Scene::new(medium);
    let title = figure.title();
    let size = TITLE_SIZE * ((medium.width - 4.0) / text::width(&title, TITLE_SIZE)).min(1.0);
    scene.text(&title, point(medium.width / 2.0, TITLE_HEIGHT / 2.0), Anchor::Middle, size, medium.theme.ink);
    let room = Rect { x: 0.0, y: TITLE_HEIGHT, width: medium.width, height: medium.height - TITLE_HEIGHT };
    let (plot, height) = match &figure.content {
        Content::Compound(compound) => (None, compound::draw(&mut scene, compound, room, figure.spec.hints)),
        Content::Slice { slice, play, .. } => {
            let (plot, height) = draw_slice(&mut scene, &figure.spec, slice, play.as_ref(), room);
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

fn draw_slice(
    scene: &mut Scene,
    spec: &Spec,
    slice: &Slice,
    play: Option<&Play>,
    room: Rect,
) -> (Box<dyn Plot>, f32) {
    let medium = scene.medium;
    let shading = Shading::new(spec, slice, medium.theme);
    let legend = |marks_fit| Legend::new(&shading, play, marks_fit, medium.width - 4.0);
    // The legend's height decides the size of a cell, and that decides whether marks are drawn.
    let reserved = legend(true).height().max(legend(false).height()) + LEGEND_GAP;
    let (plot, height) = place(spec, slice, room.inset(0.0, 0.0, 0.0, reserved), medium);
    plot.draw(scene, slice, &shading);
    if let Some(play) = play {
        route::draw_play(scene, plot.as_ref(), slice, play, spec.hints && spec.line);
    }
    if slice.shown == 0 {
        let notice = "No position here passes the filters.";
        scene.text(notice, plot.area().centre(), Anchor::Middle, TITLE_SIZE, medium.theme.ink);
    }
    legend(plot.cell_size() >= MIN_MARKED_CELL).draw(scene, room.y + height + LEGEND_GAP);
    (plot, height + reserved)
}
