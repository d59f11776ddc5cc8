//! The play panel: who wins and why, and every move.

use serde::Serialize;
use tsify::Tsify;

use super::why::WhyReport;
use super::{Inline, Position, glossed};
use crate::game::{Move, is_p};
use crate::notation;
use crate::play::Play;
use crate::play::words::name_move;
use crate::spec::choices::{Choice, Hints};
use crate::spec::{Highlight, Spec};
use crate::words::glossary::Glossary;
use crate::words::{say, tallied};

const MAX_HISTORY: usize = 60;

#[derive(Serialize, Tsify)]
pub struct MoveReport {
    taken: Vec<usize>,
    to: Position,
    name: String,
    prospect: String,
    wins: bool,
    /// What the picture shows while it is pointed at.
    description: Option<String>,
    /// What is special about it.
    tag: Option<String>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Feedback {
    remark: String,
    is_blunder: bool,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Conclusion {
    remark: String,
    is_won: bool,
    /// The step before the move where the game turned.
    turn: Option<usize>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct PlayReport {
    position: Position,
    /// The letter of the outcome, and the remoteness.
    outcome: Vec<Inline>,
    value: Vec<Inline>,
    remoteness: String,
    is_p: bool,
    verdict: String,
    notes: Vec<Inline>,
    why: WhyReport,
    moves: Vec<MoveReport>,
    /// How many moves are not listed, in words.
    more_moves: Option<String>,
    /// What stepping forward plays, if it may.
    next: Option<Vec<usize>>,
    played: usize,
    /// The first position, and that after each move played or taken back. Only the last few, if there are many.
    history: Vec<(usize, String)>,
    is_readers_turn: bool,
    is_computers_turn: bool,
    reply: Option<String>,
    feedback: Option<Feedback>,
    hint: Option<Vec<Inline>>,
    /// The value of `hints` for the next hint, if there is one.
    next_hint: Option<&'static str>,
    conclusion: Option<Conclusion>,
}

fn history(spec: &Spec, play: &Play) -> Vec<(usize, String)> {
    let mut position = play.position().to_vec();
    let ahead = spec.ahead.iter().take(MAX_HISTORY / 2).map(|taken| {
        for &pile in taken {
            position[pile] -= 1_u32;
        }
        notation::position(&position)
    });
    let first = play.past.len().saturating_sub(MAX_HISTORY);
    (first..)
        .zip(play.past[first..].iter().map(|stop| notation::position(&stop.piles)).chain(ahead))
        .collect()
}

impl PlayReport {
    pub(super) fn new(spec: &Spec, play: &Play, most_moves: usize) -> Self {
        let (words, piles, analysis) = (&spec.words, play.position(), &play.analysis);
        let glossary = Glossary::new(words);
        let option = |option: &Move| MoveReport {
            taken: option.taken.clone(),
            to: Position::new(&option.apply(piles)),
            name: name_move(words, piles.len(), &option.taken),
            prospect: Play::prospect(spec, option),
            description: (spec.view().describe_move)(spec, play, &option.apply(piles)),
            wins: is_p(&option.remoteness),
            tag: (option.m_rule || option.optimal)
                .then(|| say!(words, if option.m_rule { "move-is-m-move" } else { "move-is-optimal" })),
        };
        // A figure that marks no critical positions does not speak of them either.
        let criticality = (spec.highlight != Highlight::None && !spec.view().has_support)
            .then(|| play.criticality(words, &notation::position(&analysis.support)));
        let notes = play.m_rule_reason(spec).into_iter().chain(criticality).collect::<Vec<_>>().join(" ");
        let unlisted = analysis.moves.len().saturating_sub(most_moves) as u64;
        let next_hint = match spec.hints {
            Hints::Off => Some(Hints::Rule),
            Hints::Rule => Some(Hints::Move),
            Hints::On | Hints::Move => None,
        };
        Self {
            position: Position::new(piles),
            outcome: glossed(&glossary, notation::outcome(is_p(&analysis.remoteness))),
            value: glossed(&glossary, &play.value(spec)),
            remoteness: play.analysis.remoteness.to_string(),
            is_p: is_p(&analysis.remoteness),
            verdict: play.verdict(spec),
            notes: glossed(&glossary, &notes),
            why: WhyReport::new(spec, play),
            moves: play.listed_moves(spec.shows_answers()).into_iter().take(most_moves).map(option).collect(),
            more_moves: (unlisted > 0).then(|| say!(words, "more-moves", moves = tallied(unlisted))),
            next: play.next_move(spec),
            played: play.played(),
            history: history(spec, play),
            is_readers_turn: play.is_readers_turn(spec),
            is_computers_turn: spec.is_computers_turn(play.played()),
            reply: play.reply(spec),
            feedback: play.feedback(spec).map(|(remark, is_blunder)| Feedback { remark, is_blunder }),
            hint: play.hint(spec).map(|hint| glossed(&glossary, &hint)),
            next_hint: next_hint.map(Choice::word),
            conclusion: play.conclusion(spec).map(|(remark, turn)| Conclusion {
                remark,
                turn,
                is_won: play.has_reader_won(spec),
            }),
        }
    }
}
