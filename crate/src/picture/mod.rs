//! Composing a figure: its title, its view, its line of play and its legend.

mod caption;
pub(crate) mod cells;
mod chart;
mod compound;
pub(crate) mod hits;
mod legend;
mod notice;
mod overlays;
pub(crate) mod piles;
pub(crate) mod preview;
pub(crate) mod strip;
#[cfg(test)]
mod tests;
mod title;
pub(crate) mod views;

use self::caption::Caption;
use self::hits::{Hits, Targets};
use self::legend::Legend;
use self::overlays::marks::Marked;
use self::strip::{Strip, with_steps};
use self::title::Title;
use self::views::{Body, Drawing, Drawn};
use crate::draw::geometry::Rect;
use crate::draw::{Item, Medium, Scene};
use crate::figure::{Content, Figure};
use crate::game::is_p;
use crate::notation;
use crate::play::Stop;
use crate::spec::Spec;
use crate::spec::choices::Controls;

const LEGEND_GAP: f32 = 4.0;
/// A picture alone, with no heading and no legend, is a thumbnail up to this width.
const THUMBNAIL: f32 = 280.0;
/// On a screen, a strip gives way to a drawing that it would leave lower than this.
const LEAST_DRAWING: f32 = 120.0;

pub(crate) struct Picture {
    pub scene: Scene,
    pub hits: Box<dyn Hits>,
    /// Where each pile stands, in a picture of the stones.
    pub piles: Vec<Rect>,
    /// The height that is really used, from the top.
    pub height: f32,
}

/// What a picture is made for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Destination {
    /// The picture stands at the top, and the file is cut short under it.
    File,
    /// The picture stands in the middle, with room for the legend to grow as the game is played.
    Screen,
}

impl Destination {
    /// Whether a click on the picture may change its game.
    fn is_playable(self, spec: &Spec) -> bool {
        self == Self::Screen && spec.controls != Controls::None
    }

    /// Whether it is one of several frames that take each other's place.
    fn has_frames(self, spec: &Spec) -> bool {
        self == Self::File && spec.has_steps
    }
}

pub(crate) fn compose(figure: &Figure, medium: Medium, destination: Destination) -> Picture {
    let spec = &figure.spec;
    let is_bare = spec.controls == Controls::None && !spec.has_legend && spec.heading.as_deref() == Some("");
    let is_thumbnail = is_bare && destination == Destination::Screen && medium.width <= THUMBNAIL;
    let mut picture = compose_with_game(figure, figure, Medium { is_thumbnail, ..medium }, destination);
    if is_thumbnail && !figure.is_graph() && !spec.view().has_piles {
        let inks = [medium.theme.ink, medium.theme.muted()];
        picture.scene.items.retain(|item| !matches!(item, Item::Text(text) if inks.contains(&text.color)));
    }
    picture
}

/// The strip is of the game of `played`.
fn compose_with_game(figure: &Figure, played: &Figure, medium: Medium, destination: Destination) -> Picture {
    let Some((sentence, longest)) =
        figure.caption().zip(figure.longest_caption()).filter(|_| figure.spec.has_legend)
    else {
        return compose_view(figure, played, medium, destination);
    };
    let caption = Caption::new(&longest, medium.width);
    let mut picture = compose_view(
        figure,
        played,
        Medium { height: (medium.height - caption.height()).max(1.0), ..medium },
        destination,
    );
    (picture.scene.medium, picture.height) = (medium, picture.height + caption.height());
    let page = Rect { x: 0.0, y: 0.0, width: medium.width, height: picture.height };
    caption.draw(&mut picture.scene, &sentence, page);
    picture
}

fn compose_view(figure: &Figure, played: &Figure, medium: Medium, destination: Destination) -> Picture {
    let title = Title::new(figure, medium);
    match (&figure.content, &figure.spec.view().body) {
        (Content::Compound(play), _) => {
            let (mut scene, body) = (Scene::new(medium), title.body(medium));
            let height = compound::height(play, body);
            let top = title.draw(&mut scene, destination, Rect { height, ..body });
            compound::draw(&mut scene, play, Rect { y: body.y + top, ..body }, &figure.spec);
            Picture { scene, hits: Box::new(Targets::default()), piles: Vec::new(), height: body.y + height }
        }
        (_, Body::Cells(cells)) => {
            let mut picture = cells::compose(figure, played, cells, &title, medium, destination);
            if let Some(plot) = picture.hits.plot() {
                overlays::labels::draw(&mut picture.scene, figure, plot);
            }
            picture
        }
        (_, Body::Drawing(drawing)) => compose_drawing(figure, drawing, &title, medium, destination),
    }
}

fn compose_drawing(
    figure: &Figure,
    drawing: &Drawing,
    title: &Title,
    medium: Medium,
    destination: Destination,
) -> Picture {
    let (spec, body) = (&figure.spec, title.body(medium));
    let appearance = |stop: &Stop| {
        let theme = medium.theme;
        (if is_p(&stop.remoteness) { theme.p } else { theme.n }, notation::short_number(&stop.remoteness))
    };
    let lay_out = |expected: Marked| {
        let mut scene = Scene::new(medium);
        let mut groups =
            if spec.has_legend { (drawing.legend)(figure, medium.theme, destination) } else { Vec::new() };
        groups.push(expected.entries(spec));
        let legend = Legend::new(groups, body.width - 4.0, false);
        // On a screen, a row is kept for what a move will add to the legend.
        let below = LEGEND_GAP
            + if destination == Destination::Screen { legend.height().max(24.0) } else { legend.height() };
        let strip = Strip::new(figure, medium, destination, &appearance).filter(|strip| {
            !strip.is_empty()
                && (destination == Destination::File
                    || body.height - below - strip.thickness() >= LEAST_DRAWING)
        });
        let between = strip.map_or(0.0, |strip| strip.thickness());
        let below = between + below;
        let mut room = body.inset(0.0, 0.0, 0.0, below);
        room.height = (drawing.height)(figure, room);
        room.y += title.draw(&mut scene, destination, Rect { height: room.height + below, ..room });
        let Drawn { hits, piles, marked } = (drawing.draw)(&mut scene, figure, room);
        let under = Rect { y: room.bottom(), height: between, ..body };
        let hits = with_steps(hits, strip.map_or_else(Vec::new, |strip| strip.draw(&mut scene, under)));
        legend.draw(&mut scene, Rect { y: under.bottom() + LEGEND_GAP, ..body });
        (Picture { scene, hits, piles, height: room.bottom() + below }, marked)
    };
    // What the legend says of the marks is known only once they are drawn.
    let (picture, marked) = lay_out(Marked::default());
    if spec.marks.is_empty() { picture } else { lay_out(marked).0 }
}
