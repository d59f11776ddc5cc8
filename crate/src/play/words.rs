//! What the numbers mean, in words.

use num_bigint::BigUint;

use super::Play;
use crate::game::{CriticalCase, Move, kept_pile};
use crate::notation::{self, counted};
use crate::spec::{Opponent, Spec};

/// How long a game of this remoteness lasts. In misère play the last position still counts 1.
fn duration(spec: &Spec, remoteness: &BigUint) -> BigUint {
    remoteness - u32::from(spec.rules.is_misere())
}

pub(crate) fn is_p(remoteness: &BigUint) -> bool {
    !remoteness.bit(0)
}

/// Who moves now, and who after, as the subject of a sentence with its verb ending.
fn sides(spec: &Spec) -> [(&'static str, &'static str); 2] {
    let (you, computer) = (("You", ""), ("The computer", "s"));
    match spec.opponent {
        Opponent::Human => [("The player to move", "s"), ("The other player", "s")],
        _ if spec.is_computers_turn(spec.moves.len()) => [computer, you],
        _ => [you, computer],
    }
}

impl Play {
    pub(crate) fn verdict(&self, spec: &Spec) -> String {
        let remoteness = &self.analysis.remoteness;
        let [(mover, ending), _] = sides(spec);
        let result = if is_p(remoteness) { "lose" } else { "win" };
        if self.analysis.moves.is_empty() {
            return format!("No move is left. {mover} {result}{ending}.");
        }
        if !spec.hints {
            let is_computers = spec.is_computers_turn(spec.moves.len());
            return if is_computers { "The computer is to move." } else { "Choose a move." }.to_owned();
        }
        format!("{mover} {result}{ending} in {}.", counted(&duration(spec, remoteness), "move"))
    }

    pub(crate) fn value(&self, spec: &Spec) -> String {
        let remark = if spec.rules.is_misere() { " (in misère play, the moves plus one)" } else { "" };
        format!("Remoteness {}{remark}", notation::number(&self.analysis.remoteness))
    }

    /// Why the M-rule keeps the pile that it keeps, and whether that is best.
    pub(crate) fn m_rule_reason(&self, spec: &Spec) -> Option<String> {
        let m_move = self.analysis.moves.iter().find(|option| option.m_rule)?;
        let piles = self.position();
        let kept = kept_pile(piles)?;
        let size = &piles[kept];
        let is_tied = piles.iter().filter(|pile| *pile == size).count() > 1;
        let reason = match (size.bit(0), is_tied) {
            (true, false) => "all piles are odd, and it is the largest",
            (true, true) => "all piles are odd, and it is the last of the largest",
            (false, false) => "it is the smallest even pile",
            (false, true) => "it is the last of the smallest even piles",
        };
        let warning =
            if m_move.optimal || !spec.rules.is_misere() { "" } else { " Here that is not optimal." };
        Some(format!(
            "The M-rule keeps {} = {}: {reason}.{warning}",
            notation::pile(kept),
            notation::number(size)
        ))
    }

    pub(crate) fn criticality(&self) -> String {
        let m = notation::number(&self.analysis.remoteness);
        let case = match self.analysis.critical_case {
            Some(CriticalCase::A) => " (case A)",
            Some(CriticalCase::B) => " (case B)",
            None => "",
        };
        if self.analysis.critical {
            format!("Critical{case}: no position below it has remoteness {m}, so it is its own support.")
        } else {
            "Not critical. Its support, a critical position below it with the same remoteness, is".to_owned()
        }
    }

    /// What a move leads to, for the player who makes it.
    pub(crate) fn prospect(spec: &Spec, option: &Move) -> String {
        let result = if is_p(&option.remoteness) { "wins" } else { "loses" };
        format!("{result} in {}", notation::number(&(duration(spec, &option.remoteness) + 1_u32)))
    }

    /// A judgement of a person's last move, and whether that move threw away a win.
    pub(crate) fn feedback(&self, spec: &Spec) -> Option<(String, bool)> {
        let turn = (0..spec.moves.len()).rev().find(|&turn| !spec.is_computers_turn(turn))?;
        let [before, after] = [&self.past_remoteness[turn], &self.past_remoteness[turn + 1]];
        let reached = notation::position(&self.past[turn + 1]);
        let is_optimal = *before == after + 1_u32;
        let remark = match (is_p(before), is_p(after)) {
            (false, false) => {
                return Some((
                    format!("Moving to {reached} threw away the win: from there the next player wins."),
                    true,
                ));
            }
            // Without hints, a game against the computer must not reveal who is ahead.
            _ if !spec.hints && spec.opponent != Opponent::Human => return None,
            (false, true) if is_optimal => "wins, and no move wins faster",
            (false, true) => "wins, but another move wins faster",
            (true, _) if is_optimal => "loses, as every move did, but holds out longest",
            (true, _) => "loses, as every move did, and sooner than it had to",
        };
        Some((format!("Moving to {reached} {remark}."), false))
    }
}

/// `keep x₂` where one pile is left alone, or else the piles that lose a stone.
pub(crate) fn name_move(piles: usize, taken: &[usize]) -> String {
    match (0..piles).find(|pile| taken.get(*pile) != Some(pile)) {
        Some(kept) if taken.len() + 1 == piles && piles > 2 => format!("keep {}", notation::pile(kept)),
        _ => format!("take {}", notation::listed(taken.len(), &|index| notation::pile(taken[index]))),
    }
}
