//! Making a move on the stones, a pile at a time.

use super::Play;
use crate::game::Move;
use crate::notation;
use crate::spec::Spec;
use crate::words::{say, tallied};

impl Play {
    /// The piles that are picked after a tap on one. Those picked first make way if no move takes from them all.
    pub(crate) fn toggle(&self, mut picked: Vec<usize>, pile: usize) -> Vec<usize> {
        if picked.contains(&pile) {
            picked.retain(|&other| other != pile);
            return picked;
        }
        let is_possible = |piles: &[usize]| {
            self.analysis.moves.iter().any(|option| piles.iter().all(|pile| option.taken.contains(pile)))
        };
        if is_possible(&[pile]) {
            picked.push(pile);
        }
        let first_kept =
            (0..picked.len()).find(|&first| is_possible(&picked[first..])).unwrap_or(picked.len());
        picked.split_off(first_kept)
    }

    pub(crate) fn move_of(&self, picked: &[usize]) -> Option<&Move> {
        let is_picked = |option: &&Move| {
            option.taken.len() == picked.len() && picked.iter().all(|pile| option.taken.contains(pile))
        };
        self.analysis.moves.iter().find(is_picked)
    }

    /// What the picked piles would do, or what is still to be picked.
    pub(crate) fn prompt(&self, spec: &Spec, picked: &[usize]) -> String {
        match (self.move_of(picked), spec.rules.move_size()) {
            (Some(option), _) => {
                let position = notation::position(&option.apply(self.position()));
                let phrase = if spec.shows_answers() { "board-take-valued" } else { "board-take" };
                say!(spec.words, phrase, position = position, prospect = Self::prospect(spec, option))
            }
            (None, Some(k)) if picked.is_empty() => say!(spec.words, "board-pick", piles = tallied(k as u64)),
            (None, Some(k)) => {
                say!(spec.words, "board-pick-more", piles = tallied(k.saturating_sub(picked.len()) as u64))
            }
            (None, None) => say!(spec.words, "board-pick-any"),
        }
    }
}
