//! The panel of a compound: its verdict, and the moves of each part.

use num_bigint::BigUint;
use serde::Serialize;
use tsify::Tsify;

use crate::game::Move;
use crate::notation;
use crate::play::compound::CompoundPlay;
use crate::words::{Words, say};

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct PartMove {
    label: String,
    value: String,
    is_best: bool,
}

#[derive(Serialize, Tsify)]
pub struct PartReport {
    title: String,
    moves: Vec<PartMove>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct CompoundReport {
    is_disjunctive: bool,
    verdict: String,
    is_p: bool,
    is_over: bool,
    /// The `compound` key after a best move.
    after_best: String,
    parts: Vec<PartReport>,
}

impl CompoundReport {
    pub(super) fn new(words: &Words, play: &CompoundPlay) -> Self {
        let part = |index: usize| {
            let (part, options) = (&play.compound.parts[index], &play.options[index]);
            let best = play.best_value(index);
            let option = |(option, value): &(Move, BigUint)| {
                let to = option.apply(&part.piles);
                PartMove {
                    label: notation::position(&to),
                    value: play.named_value(words, value),
                    is_best: best.as_ref() == Some(value),
                }
            };
            let title = say!(
                words,
                if options.is_empty() { "compound-part-over" } else { "compound-part" },
                position = notation::position(&part.piles),
                game = part.rules.name(words),
            );
            PartReport { title, moves: options.iter().map(option).collect() }
        };
        Self {
            is_disjunctive: play.compound.is_disjunctive(),
            verdict: play.verdict(words),
            is_p: play.is_p(),
            is_over: play.analysis.best_move.is_none(),
            after_best: play.after_best(),
            parts: (0..play.options.len()).map(part).collect(),
        }
    }
}
