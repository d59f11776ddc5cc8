//! What to notice in a picture of a slice.

use crate::figure::Figure;
use crate::notation;
use crate::spec::filter::Show;
use crate::spec::{Coloring, Spec};
use crate::words::say;

/// `own` is the view's sentence, if it has one that is true here. What the filters or the colours
/// single out comes first.
pub(super) fn of_slice(figure: &Figure, own: Option<String>) -> Option<String> {
    let (spec, words) = (&figure.spec, &figure.spec.words);
    if !spec.shows_answers()
        || spec.reveal.is_some()
        || (figure.expect_slice().shown == 0 && !figure.is_game_in_space())
        || spec.marked_errors().is_some()
    {
        return None;
    }
    Some(match (spec.filter.show, spec.filter.single_remoteness(), spec.coloring) {
        (Show::Critical, Some(m), _) if spec.is_critical_pyramid() && m.bits() > 1 => say!(
            words,
            if figure.expect_slice().may_show.case_b { "notice-pyramid-cases" } else { "notice-pyramid" },
            total = m * 3_u32
        ),
        (Show::Staircase, ..) => of_staircase(figure),
        (Show::Critical, ..) => say!(words, "notice-critical"),
        (_, Some(m), _) => say!(words, "notice-remoteness", m = notation::number(m)),
        (.., Coloring::Grundy) => say!(words, "notice-grundy"),
        (.., Coloring::Subgame) => say!(words, "notice-subgames"),
        _ => own.unwrap_or_else(|| say!(words, "notice-outcomes")),
    })
}

fn of_staircase(figure: &Figure) -> String {
    let (spec, words) = (&figure.spec, &figure.spec.words);
    match figure.play().filter(|play| !play.analysis.moves.is_empty()) {
        Some(play) if spec.filter.staircase_m.is_some() => {
            say!(words, "notice-stairs-fixed", value = notation::number(&play.analysis.remoteness))
        }
        Some(_) => say!(words, "notice-stairs-follow"),
        None => say!(words, "notice-stairs-corners"),
    }
}

/// Whether remoteness never falls as a pile grows, and stops rising once the pile is large enough.
pub(super) fn levels_off(spec: &Spec) -> bool {
    spec.rules.is_solved_by_m_rule() && spec.rules.piles() > 2
}

/// Whether neighbouring cells differ by one stone.
pub(super) fn is_plain(spec: &Spec) -> bool {
    spec.split == 1 && spec.window.total.is_none() && spec.window.spans.iter().all(|span| span.step == 1)
}
