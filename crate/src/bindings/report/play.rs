//! The play panel: who wins and why, and every move.

use serde::Serialize;
use tsify::Tsify;

use super::why::WhyReport;
use super::{Inline, LINK, Position, linked};
use crate::game::Move;
use crate::notation;
use crate::play::Play;
use crate::play::words::{is_p, name_move};
use crate::scene::chart::timeline;
use crate::spec::Spec;
use crate::words::{say, tallied};

#[derive(Serialize, Tsify)]
pub struct PileReport {
    name: String,
    text: String,
    /// Absent if there are billions.
    stones: Option<u32>,
}

#[derive(Serialize, Tsify)]
pub struct MoveReport {
    taken: Vec<usize>,
    to: Position,
    name: String,
    prospect: String,
    wins: bool,
    /// What is special about it.
    tag: Option<String>,
}

#[derive(Serialize, Tsify)]
pub struct TimelineStep {
    step: usize,
    remoteness: String,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Feedback {
    remark: String,
    is_blunder: bool,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct PlayReport {
    position: Position,
    piles: Vec<PileReport>,
    value: String,
    is_p: bool,
    verdict: String,
    reason: Option<String>,
    criticality: Vec<Inline>,
    why: Option<WhyReport>,
    moves: Vec<MoveReport>,
    /// How many moves are not listed, in words.
    more_moves: Option<String>,
    best: Option<Vec<usize>>,
    played: usize,
    timeline: Vec<TimelineStep>,
    is_computers_turn: bool,
    feedback: Option<Feedback>,
}

impl PlayReport {
    pub(super) fn new(spec: &Spec, play: &Play, most_moves: usize) -> Self {
        let (words, piles, analysis) = (&spec.words, play.position(), &play.analysis);
        let option = |option: &Move| MoveReport {
            taken: option.taken.clone(),
            to: Position::new(&option.apply(piles)),
            name: name_move(words, piles.len(), &option.taken),
            prospect: Play::prospect(spec, option),
            wins: is_p(&option.remoteness),
            tag: (option.m_rule || option.optimal)
                .then(|| say!(words, if option.m_rule { "move-is-m-move" } else { "move-is-optimal" })),
        };
        let pile = |(index, pile)| PileReport {
            name: notation::pile(index),
            text: notation::number(pile),
            stones: u32::try_from(pile).ok(),
        };
        let step =
            |step| TimelineStep { step, remoteness: notation::short_number(&play.remoteness_at(step)) };
        let unlisted = analysis.moves.len().saturating_sub(most_moves) as u64;
        Self {
            position: Position::new(piles),
            piles: piles.iter().enumerate().map(pile).collect(),
            value: play.value(spec),
            is_p: is_p(&analysis.remoteness),
            verdict: play.verdict(spec),
            reason: play.m_rule_reason(spec),
            criticality: linked(&play.criticality(words, LINK), &analysis.support),
            why: WhyReport::new(spec, play),
            moves: play.listed_moves(spec.hints).into_iter().take(most_moves).map(option).collect(),
            more_moves: (unlisted > 0).then(|| say!(words, "more-moves", moves = tallied(unlisted))),
            best: play.best_move(),
            played: play.played(),
            timeline: timeline::steps(play).map(step).collect(),
            is_computers_turn: spec.is_computers_turn(play.played()),
            feedback: play.feedback(spec).map(|(remark, is_blunder)| Feedback { remark, is_blunder }),
        }
    }
}
