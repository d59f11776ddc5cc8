//! Composing a figure: its title, its view and its legend.

mod caption;
pub(crate) mod cells;
mod chart;
mod compound;
pub(crate) mod hits;
mod legend;
mod overlays;
pub(crate) mod piles;
#[cfg(test)]
mod tests;
pub(crate) mod timeline;
mod title;
pub(crate) mod views;

use self::caption::Caption;
use self::hits::{Hits, Targets};
use self::legend::Legend;
use self::overlays::marks::Marked;
use self::title::Title;
use self::views::{Body, Drawing, Drawn};
use crate::draw::geometry::Rect;
use crate::draw::{Medium, Scene};
use crate::figure::{Content, Figure};

const LEGEND_GAP: f32 = 4.0;

pub(crate) struct Picture {
    pub scene: Scene,
    pub hits: Box<dyn Hits>,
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

pub(crate) fn compose(figure: &Figure, medium: Medium, fit: Fit) -> Picture {
    let spec = &figure.spec;
    let Some(labelling) = figure.labelling().filter(|_| spec.has_legend) else {
        return compose_view(figure, medium, fit);
    };
    let caption = Caption::new(&labelling.longest_reason(spec), medium.width);
    let mut picture =
        compose_view(figure, Medium { height: (medium.height - caption.height()).max(1.0), ..medium }, fit);
    (picture.scene.medium, picture.height) = (medium, picture.height + caption.height());
    let page = Rect { x: 0.0, y: 0.0, width: medium.width, height: picture.height };
    caption.draw(&mut picture.scene, &labelling.reason(spec), page);
    picture
}

fn compose_view(figure: &Figure, medium: Medium, fit: Fit) -> Picture {
    let title = Title::new(figure, medium);
    match (&figure.content, &figure.spec.view().body) {
        (Content::Compound(play), _) => {
            let (mut scene, body) = (Scene::new(medium), title.body(medium));
            let height = compound::height(play, body);
            let top = title.draw(&mut scene, fit, Rect { height, ..body });
            compound::draw(&mut scene, play, Rect { y: body.y + top, ..body }, &figure.spec);
            Picture { scene, hits: Box::new(Targets::default()), piles: Vec::new(), height: body.y + height }
        }
        (_, Body::Cells(cells)) => cells::compose(figure, cells, &title, medium, fit),
        (_, Body::Drawing(drawing)) => compose_drawing(figure, drawing, &title, medium, fit),
    }
}

fn compose_drawing(figure: &Figure, drawing: &Drawing, title: &Title, medium: Medium, fit: Fit) -> Picture {
    let (spec, body) = (&figure.spec, title.body(medium));
    let lay_out = |expected: Marked| {
        let mut scene = Scene::new(medium);
        let mut groups =
            if spec.has_legend { (drawing.legend)(figure, medium.theme, fit) } else { Vec::new() };
        groups.push(expected.entries(spec));
        let legend = Legend::new(groups, body.width - 4.0, false);
        // On a screen, a row is kept for what a move will add to the legend.
        let below = LEGEND_GAP + if fit == Fit::Middle { legend.height().max(24.0) } else { legend.height() };
        let mut room = body.inset(0.0, 0.0, 0.0, below);
        room.height = (drawing.height)(figure, room);
        room.y += title.draw(&mut scene, fit, Rect { height: room.height + below, ..room });
        let Drawn { hits, piles, marked } = (drawing.draw)(&mut scene, figure, room);
        legend.draw(&mut scene, Rect { y: room.bottom() + LEGEND_GAP, ..body });
        (Picture { scene, hits, piles, height: room.bottom() + below }, marked)
    };
    // What the legend says of the marks is known only once they are drawn.
    let (picture, marked) = lay_out(Marked::default());
    if spec.marks.is_empty() { picture } else { lay_out(marked).0 }
}
