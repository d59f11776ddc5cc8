//! The stones themselves, to play on.

use super::{Body, Drawing, Drawn, Subject, View};
use crate::draw::color::Theme;
use crate::draw::geometry::Rect;
use crate::draw::{Scene, Stroke};
use crate::figure::Figure;
use crate::notation;
use crate::picture::chart::outcome_entries;
use crate::picture::hits::Targets;
use crate::picture::legend::{Entry, Piece, edges_entry};
use crate::picture::overlays::marks::Marked;
use crate::picture::{Destination, piles};
use crate::spec::choices::Controls;
use crate::words::say;

pub(super) static VIEW: View = View {
    has_piles: true,
    notice: |figure| Some(notice(figure)),
    ..View::new("view-stones", Subject::Game, describe, Body::Drawing(Drawing { legend, height, draw }))
};

fn describe(figure: &Figure) -> String {
    let piles = figure.expect_play().position();
    let sizes = notation::listed(piles.len(), &|pile| notation::number(&piles[pile]));
    say!(figure.spec.words, "described-stones", piles = sizes)
}

fn notice(figure: &Figure) -> String {
    let spec = &figure.spec;
    let is_by_m_rule = spec.rules.is_solved_by_m_rule() && spec.shows_line();
    say!(spec.words, if is_by_m_rule { "notice-m-rule" } else { "notice-stones" })
}

fn height(figure: &Figure, room: Rect) -> f32 {
    piles::height(figure.spec.rules.piles(), piles::tallest(figure.expect_play()), room)
}

fn draw(scene: &mut Scene, figure: &Figure, room: Rect) -> Drawn {
    let (spec, play) = (&figure.spec, figure.expect_play());
    Drawn {
        hits: Box::new(Targets::default()),
        piles: piles::draw(scene, spec, play, room),
        marked: Marked::beside(spec, play.position()),
    }
}

fn legend(figure: &Figure, theme: Theme, destination: Destination) -> Vec<Vec<Entry>> {
    let (spec, play) = (&figure.spec, figure.expect_play());
    // Without a panel beside it, the picture itself must say who wins.
    let with_verdict = destination == Destination::File || spec.controls == Controls::None;
    let entry =
        |color, width, id| vec![Piece::Stone(Stroke { color, width }), Piece::Words(say!(spec.words, id))];
    let mut marks =
        Vec::from_iter((!spec.moves.is_empty()).then(|| entry(theme.thinned(0.45), 1.0, "legend-taken")));
    marks.extend((!piles::advised(spec, play).is_empty()).then(|| entry(theme.accent, 2.0, "legend-best")));
    let verdict = (with_verdict && spec.shows_answers()).then(|| vec![Piece::Words(play.verdict(spec))]);
    let outcomes = if spec.shows_line() { outcome_entries(&spec.words, theme) } else { Vec::new() };
    vec![Vec::from_iter(verdict), outcomes, marks, Vec::from_iter(edges_entry(spec))]
}
