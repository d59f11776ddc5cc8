//! Lays a figure out: its title, its picture and its legend.

use super::chart::{game, profile};
use super::geometry::{Rect, point};
use super::legend::Legend;
use super::pointing::{self, Marked, Spot};
use super::targets::Targets;
use super::text::{self, Anchor, TITLE_SIZE};
use super::{Medium, Plot, Scene, cell_views, compound, stones};
use crate::figure::{Content, Figure};
use crate::slice::Slice;
use crate::spec::choices::Controls;
use crate::spec::marks::AuthorMark;
use crate::spec::view::View;

/// How much wider than reckoned a title may be, in the font of a page.
const WIDE_FONT: f32 = 1.1;
const TITLE_LINE: f32 = 18.0;
pub(super) const LEGEND_GAP: f32 = 4.0;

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

pub(super) struct Title(Vec<String>);

impl Title {
    fn new(figure: &Figure, medium: Medium) -> Self {
        let title = figure.spec.heading.clone().unwrap_or_else(|| figure.title());
        Self(if title.is_empty() {
            Vec::new()
        } else {
            text::wrapped_by_clause(&title, TITLE_SIZE, medium.width / WIDE_FONT)
        })
    }

    /// The page below it.
    pub(super) fn body(&self, medium: Medium) -> Rect {
        let height = TITLE_LINE * self.0.len() as f32 + 6.0;
        Rect { x: 0.0, y: 0.0, width: medium.width, height: medium.height }.inset(0.0, height, 0.0, 0.0)
    }

    /// Draws it over content of this size, and returns how far the content is to move down.
    pub(super) fn draw(&self, scene: &mut Scene, fit: Fit, content: Rect) -> f32 {
        let medium = scene.medium;
        let top = if fit == Fit::Middle {
            ((self.body(medium).height - content.height).max(0.0) / 2.0).floor()
        } else {
            0.0
        };
        for (index, line) in self.0.iter().enumerate() {
            let half = (WIDE_FONT * text::width(line, TITLE_SIZE)).min(medium.width) / 2.0;
            let at = point(
                content.centre().x.max(half).min(medium.width - half),
                top + 3.0 + TITLE_LINE * (index as f32 + 0.5),
            );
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
            cell_views::compose(figure, slice, &title, medium, fit)
        }
        Content::Slice { slice, .. } => compose_without_cells(figure, slice, &title, medium, fit),
    }
}

/// The stones, or a chart, over a legend.
fn compose_without_cells(figure: &Figure, slice: &Slice, title: &Title, medium: Medium, fit: Fit) -> Picture {
    let (spec, body) = (&figure.spec, title.body(medium));
    let shown = figure
        .play()
        .filter(|_| spec.view() != View::Profile)
        .map(|play| (play, spec.view() == View::Stones));
    let lay_out = |expected: Marked| {
        let mut scene = Scene::new(medium);
        let mut groups = match shown {
            _ if !spec.has_legend => Vec::new(),
            Some((play, true)) => {
                stones::legend(&scene, spec, play, fit == Fit::Top || spec.controls == Controls::None)
            }
            Some((play, false)) => game::legend(&scene, spec, play),
            None => profile::legend(&scene, spec),
        };
        groups.push(expected.entries(spec));
        let legend = Legend::new(groups, body.width - 4.0, false);
        // On a screen, a row is kept for what a move will add to the legend.
        let below = LEGEND_GAP + if fit == Fit::Middle { legend.height().max(24.0) } else { legend.height() };
        let mut room = body.inset(0.0, 0.0, 0.0, below);
        room.height = match shown {
            Some((play, true)) => stones::height(play.position().len(), stones::tallest(play), room),
            _ if spec.sizes.height.is_some() => room.height,
            _ => room.height.min((0.7 * room.width).max(300.0)),
        };
        room.y += title.draw(&mut scene, fit, Rect { height: room.height + below, ..room });
        let (targets, piles) = match shown {
            Some((play, true)) => (Targets::default(), stones::draw(&mut scene, spec, play, room)),
            Some((play, false)) => (game::draw(&mut scene, spec, play, room), Vec::new()),
            None => (profile::draw(&mut scene, spec, slice, room), Vec::new()),
        };
        let spot_of = |mark: &AuthorMark| {
            targets.token_of(&mark.piles).map(|dot| Spot {
                centre: dot.centre,
                radius: 10.0,
                is_hidden: false,
            })
        };
        let dots = targets.bounds().collect();
        let marked = match shown {
            Some((play, true)) => Marked::beside(spec, play.position()),
            _ => pointing::draw(&mut scene, spec, &spot_of, Vec::new(), room, dots),
        };
        legend.draw(&mut scene, Rect { y: room.bottom() + LEGEND_GAP, ..body });
        (Picture { scene, plot: None, targets, piles, height: room.bottom() + below }, marked)
    };
    // What the legend says of the marks is known only once they are drawn.
    let (picture, marked) = lay_out(Marked::default());
    if spec.marks.is_empty() { picture } else { lay_out(marked).0 }
}
