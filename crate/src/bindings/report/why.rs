//! Why a position is P or N: the reason in words, a view that shows it, and a shortcut where one is known.

use serde::Serialize;
use tsify::Tsify;

use super::{Inline, glossed};
use crate::game::is_p;
use crate::game::outcome_table::{TablePlace, is_p_in_table};
use crate::notation;
use crate::play::Play;
use crate::spec::Spec;
use crate::words::glossary::Glossary;
use crate::words::{counted, say};

/// With more piles the table is no longer small.
const MAX_PILES: usize = 6;

#[derive(Serialize, Tsify)]
pub struct WhyReport {
    title: String,
    reasons: Vec<Vec<Inline>>,
    /// The label and the index of the view that shows the reason, unless it is on show.
    view: Option<(String, usize)>,
    shortcut: Option<Shortcut>,
}

/// A position's place in the table of Dufour and Heubach's theorem, for NIM(k+1,k).
#[derive(Serialize, Tsify)]
pub struct Shortcut {
    explanation: String,
    /// The outcome for each number of odd piles, and each remainder. One that no position has is empty.
    table: Vec<Vec<&'static str>>,
    row: usize,
    column: usize,
}

impl WhyReport {
    pub(super) fn new(spec: &Spec, play: &Play) -> Self {
        let (words, glossary) = (&spec.words, Glossary::new(&spec.words));
        let offered = |(layout, phrase): (&str, &str)| {
            let (index, view) = spec.views().find(|(_, view)| view.layout() == Some(layout))?;
            Some((view != spec.view()).then(|| (say!(words, phrase), index)))
        };
        Self {
            title: say!(words, "why-title", outcome = notation::outcome(is_p(&play.analysis.remoteness))),
            reasons: play.why(spec).iter().map(|reason| glossed(&glossary, reason)).collect(),
            view: [("rounds", "why-see-rounds"), ("graph", "why-see-graph")]
                .into_iter()
                .find_map(offered)
                .flatten(),
            shortcut: Shortcut::new(spec, play),
        }
    }
}

impl Shortcut {
    fn new(spec: &Spec, play: &Play) -> Option<Self> {
        let (words, n) = (&spec.words, spec.rules.piles());
        if !spec.rules.is_solved_by_m_rule() || !(3..=MAX_PILES).contains(&n) {
            return None;
        }
        let (k, TablePlace { longest_play, capped, remainder, odd_piles }) =
            (n - 1, TablePlace::of(play.position()));
        let entry = |s: usize, o: usize| match is_p_in_table(k, s, o) {
            _ if (s + o) % 2 == 1 => "",
            true => "P",
            false => "N",
        };
        let sentences = [
            say!(
                words,
                if capped == play.position() { "why-uncapped" } else { "why-capped" },
                moves = counted(&longest_play),
                position = notation::position(&capped)
            ),
            say!(words, "why-place", s = remainder, modulus = 2 * k, o = odd_piles),
        ];
        Some(Self {
            explanation: sentences.join(" "),
            table: (0..=n).map(|o| (0..2 * k).map(|s| entry(s, o)).collect()).collect(),
            row: odd_piles,
            column: remainder,
        })
    }
}
