//! What the numbers mean, in words.

use num_bigint::BigUint;

use super::{Play, last_slip};
use crate::game::{Move, is_p, kept_pile};
use crate::notation;
use crate::spec::choices::{Controls, Hints};
use crate::spec::{Opponent, Spec};
use crate::words::{Words, counted, say};

/// How long a game of this remoteness lasts. In misère play the last position still counts 1.
fn duration(spec: &Spec, remoteness: &BigUint) -> BigUint {
    remoteness - u32::from(spec.rules.is_misere())
}

/// Who moves now, as the catalogue names them.
fn mover(spec: &Spec) -> &'static str {
    mover_at(spec, spec.moves.len())
}

fn name_piles(taken: &[usize]) -> String {
    notation::listed(taken.len(), &|index| notation::pile(taken[index]))
}

fn mover_at(spec: &Spec, turn: usize) -> &'static str {
    match spec.opponent {
        Opponent::Human => "player",
        _ if spec.is_computers_turn(turn) => "computer",
        _ => "you",
    }
}

impl Play {
    pub(crate) fn has_reader_won(&self, spec: &Spec) -> bool {
        self.analysis.moves.is_empty()
            && spec.opponent != Opponent::Human
            && is_p(&self.analysis.remoteness) != (mover(spec) == "you")
    }

    pub(crate) fn verdict(&self, spec: &Spec) -> String {
        let (words, remoteness, mover) = (&spec.words, &self.analysis.remoteness, mover(spec));
        if self.analysis.moves.is_empty() && spec.opponent != Opponent::Human {
            return say!(words, if self.has_reader_won(spec) { "you-win" } else { "you-lose" });
        }
        if self.analysis.moves.is_empty() {
            return say!(words, if is_p(remoteness) { "verdict-has-lost" } else { "verdict-has-won" });
        }
        if !spec.shows_answers() {
            return say!(words, if mover == "computer" { "turn-computer" } else { "turn-reader" });
        }
        let length = counted(&duration(spec, remoteness));
        say!(
            words,
            if is_p(remoteness) { "verdict-loses" } else { "verdict-wins" },
            mover = mover,
            moves = length
        )
    }

    pub(crate) fn value(&self, spec: &Spec) -> String {
        let phrase = if spec.rules.is_misere() { "remoteness-misere" } else { "remoteness" };
        say!(spec.words, phrase, value = notation::number(&self.analysis.remoteness))
    }

    /// Why the M-rule keeps the pile that it keeps, and whether that is best.
    pub(crate) fn m_rule_reason(&self, spec: &Spec) -> Option<String> {
        let m_move = self.analysis.moves.iter().find(|option| option.m_rule)?;
        let piles = self.position();
        let kept = kept_pile(piles)?;
        let size = &piles[kept];
        let is_tied = piles.iter().filter(|pile| *pile == size).count() > 1;
        let phrase = match (size.bit(0), is_tied) {
            (true, false) => "m-rule-largest",
            (true, true) => "m-rule-last-largest",
            (false, false) => "m-rule-smallest",
            (false, true) => "m-rule-last-smallest",
        };
        let reason = say!(spec.words, phrase, pile = notation::pile(kept), size = notation::number(size));
        Some(if m_move.optimal { reason } else { format!("{reason} {}", say!(spec.words, "m-rule-fails")) })
    }

    /// `support` is how the support is to be named.
    pub(crate) fn criticality(&self, words: &Words, support: &str) -> String {
        let m = notation::number(&self.analysis.remoteness);
        match self.analysis.critical_case {
            Some(case) => say!(words, "is-critical-case", case = case.letter(), m = m),
            None if self.analysis.critical => say!(words, "is-critical", m = m),
            None => say!(words, "is-not-critical", link = support),
        }
    }

    /// What a move leaves to the other player, which is what the position that it leads to shows.
    pub(crate) fn prospect(spec: &Spec, option: &Move) -> String {
        let moves = counted(&duration(spec, &option.remoteness));
        say!(spec.words, if is_p(&option.remoteness) { "leaves-loss" } else { "leaves-win" }, moves = moves)
    }

    /// What the computer has just played. Before any move, a word if the reader cannot win.
    pub(crate) fn reply(&self, spec: &Spec) -> Option<String> {
        let is_hopeless =
            is_p(&self.analysis.remoteness) && self.is_readers_turn(spec) && spec.opponent != Opponent::Human;
        if self.played() == 0
            && is_hopeless
            && spec.hints == Hints::Off
            && spec.controls != Controls::Exercise
        {
            return Some(say!(spec.words, "hint-lost"));
        }
        let taken = spec.moves.last().filter(|_| spec.is_computers_turn(spec.moves.len() - 1))?;
        Some(say!(
            spec.words,
            "computer-played",
            piles = name_piles(taken),
            position = notation::position(self.position())
        ))
    }

    /// At the end of a game: why it is over, and the last move that threw away a win, with its number.
    pub(crate) fn conclusion(&self, spec: &Spec) -> Option<(String, Option<usize>)> {
        if !self.analysis.moves.is_empty() || self.played() == 0 {
            return None;
        }
        let turn = last_slip(&self.past);
        let mut sentences = Vec::from_iter(
            (spec.opponent != Opponent::Human).then(|| say!(spec.words, "no-move-left", mover = mover(spec))),
        );
        sentences.push(if let Some(turn) = turn {
            let [from, to] = [turn, turn + 1].map(|step| notation::position(&self.past[step].piles));
            say!(spec.words, "turned", number = turn + 1, mover = mover_at(spec, turn), from = from, to = to)
        } else {
            let is_mover_lost = is_p(&self.analysis.remoteness);
            say!(
                spec.words,
                "never-turned",
                mover = mover_at(spec, self.played() + usize::from(is_mover_lost))
            )
        });
        sentences.extend(turn.and_then(|turn| self.reason_for_move(spec, turn, mover_at(spec, turn))));
        sentences.extend(self.missed_win.as_ref().zip(turn).map(|(better, turn)| {
            let position = notation::position(&better.apply(&self.past[turn].piles));
            say!(
                spec.words,
                if better.m_rule { "turned-better-m-move" } else { "turned-better" },
                position = position
            )
        }));
        Some((sentences.join(" "), turn))
    }

    /// The hint that has been asked for: first the rule, then the move.
    pub(crate) fn hint(&self, spec: &Spec) -> Option<String> {
        let (words, taken) = (&spec.words, self.best_move()?);
        let rule = say!(words, if spec.rules.is_solved_by_m_rule() { "hint-m-rule" } else { "hint-general" });
        let best = || {
            say!(
                words,
                "hint-move",
                piles = name_piles(&taken),
                position = notation::position(&self.line[1].piles)
            )
        };
        let lost = is_p(&self.analysis.remoteness).then(|| say!(words, "hint-lost"));
        match (
            spec.hints,
            lost.clone().or(self.m_rule_reason(spec).filter(|_| spec.rules.is_solved_by_m_rule())),
        ) {
            (Hints::On | Hints::Off, _) => None,
            (Hints::Rule, _) => lost.or(Some(rule)),
            (Hints::Move, Some(reason)) => Some(format!("{reason} {}", best())),
            (Hints::Move, None) => Some(best()),
        }
    }

    /// After a wrong answer to an exercise, the reply that punishes it.
    pub(crate) fn refutation(&self, spec: &Spec) -> Option<String> {
        let (taken, words) =
            (self.best_move().filter(|_| self.is_answer_right() == Some(false))?, &spec.words);
        let moves = counted(&duration(spec, &self.analysis.remoteness));
        Some(say!(
            words,
            "refutation",
            piles = name_piles(&taken),
            position = notation::position(&self.line[1].piles),
            moves = moves
        ))
    }

    /// A judgement of a person's last move, and whether that move threw away a win.
    pub(crate) fn feedback(&self, spec: &Spec) -> Option<(String, bool)> {
        let turn = (0..spec.moves.len()).rev().find(|&turn| !spec.is_computers_turn(turn))?;
        let [before, after] = [&self.past[turn].remoteness, &self.past[turn + 1].remoteness];
        let is_optimal = *before == after + 1_u32;
        let is_hidden = !spec.shows_answers() && spec.controls != Controls::Exercise;
        let phrase = match (is_p(before), is_p(after)) {
            // While answers are hidden it waits for the review. Only a reader who asks for a hint hears of a slip.
            _ if is_hidden && spec.hints == Hints::Off => return None,
            (false, false) => "feedback-blunder",
            _ if is_hidden => return None,
            (false, true) if is_optimal => "feedback-fastest",
            (false, true) => "feedback-slower",
            (true, _) if is_optimal => "feedback-longest",
            (true, _) => "feedback-shorter",
        };
        let reached = notation::position(&self.past[turn + 1].piles);
        Some((say!(spec.words, phrase, position = reached), !is_p(before) && !is_p(after)))
    }
}

/// `keep x₂` where one pile is left alone, or else the piles that lose a stone.
pub(crate) fn name_move(words: &Words, piles: usize, taken: &[usize]) -> String {
    match (0..piles).find(|pile| taken.get(*pile) != Some(pile)) {
        Some(kept) if taken.len() + 1 == piles && piles > 2 => {
            say!(words, "move-keep", pile = notation::pile(kept))
        }
        _ => say!(words, "move-take", piles = name_piles(taken)),
    }
}
