//! Moving through a game: forwards by a move, and back along the moves that were made.

use num_bigint::BigUint;

use super::choices::{Controls, Hints, Opponent};
use super::entries::Entries;
use super::keys::Key;
use super::{MAX_MOVES, Spec};
use crate::error::{Result, refuse};
use crate::text::print_position;
use crate::words::{Words, say};

/// Older moves are forgotten beyond this, so that a long game stays within the limit of a spec.
const MAX_MOVES_BYTES: usize = 16 * 1024;

pub(super) fn print_numbers(numbers: impl Iterator<Item = usize>) -> String {
    numbers.map(|number| number.to_string()).collect::<Vec<_>>().join(" ")
}

/// As `moves` writes it: `1 3`.
fn print_move(taken: &[usize]) -> String {
    print_numbers(taken.iter().map(|pile| pile + 1))
}

/// How many of these moves, from the front, fit a key.
fn fitting<'a>(moves: impl Iterator<Item = &'a String>) -> usize {
    let mut bytes = 0;
    moves
        .take(MAX_MOVES)
        .take_while(|text| {
            bytes += text.len();
            bytes <= MAX_MOVES_BYTES
        })
        .count()
}

/// `None` if a pile is empty or missing.
fn after(mut position: Vec<BigUint>, taken: &[usize]) -> Option<Vec<BigUint>> {
    for &pile in taken {
        *position.get_mut(pile).filter(|size| **size != BigUint::ZERO)? -= 1_u32;
    }
    Some(position)
}

impl Spec {
    /// Where the game began. Empty if there is no position.
    pub(crate) fn start(&self) -> Vec<BigUint> {
        let mut position = self.position.clone().unwrap_or_default();
        for &pile in self.moves.iter().flatten() {
            position[pile] += 1_u32;
        }
        position
    }

    pub(super) fn check_moves_ahead(&self) -> Result<()> {
        let mut position = self.position.clone().unwrap_or_default();
        for (index, taken) in self.ahead.iter().enumerate() {
            let Some(next) = after(position, taken) else {
                refuse!(
                    Invalid,
                    "ahead: move {} takes from piles {}, of which one is empty by then",
                    index + 1,
                    print_move(taken)
                );
            };
            position = next;
        }
        Ok(())
    }

    pub(crate) fn with_game(
        &self,
        position: &[BigUint],
        moves: &[Vec<usize>],
        ahead: &[Vec<usize>],
    ) -> Entries {
        let mut entries = self.with_window(self.window_holding(position));
        let [moves, ahead] =
            [moves, ahead].map(|moves| moves.iter().map(|taken| print_move(taken)).collect::<Vec<_>>());
        // Moves are forgotten two at a time, since their number says whose turn it is.
        let forgotten = (moves.len() - fitting(moves.iter().rev())).next_multiple_of(2).min(moves.len());
        entries.set(Key::Position, &print_position(position));
        entries.set(Key::Moves, &moves[forgotten..].join(", "));
        entries.set(Key::Ahead, &ahead[..fitting(ahead.iter())].join(", "));
        if matches!(self.hints, Hints::Rule | Hints::Move) {
            entries.choose(Key::Hints, Hints::Off);
        }
        entries
    }

    /// Makes these moves. Those that were taken back are kept for as long as the game follows them.
    pub(crate) fn play(&self, next: &[Vec<usize>]) -> Result<Entries> {
        let mut position = self.position.clone().unwrap_or_default();
        for taken in next {
            let Some(reached) = after(position, taken).filter(|_| self.rules.allows(taken)) else {
                refuse!(Invalid, "taking from piles {} is not a legal move", print_move(taken));
            };
            position = reached;
        }
        let ahead = self.ahead.strip_prefix(next).unwrap_or_default();
        Ok(self.with_game(&position, &[&self.moves, next].concat(), ahead))
    }

    /// Goes to the position after so many of the moves played and taken back.
    pub(crate) fn go_to(&self, step: usize) -> Result<Entries> {
        let Some(mut position) = self.position.clone() else { return Ok(self.entries.clone()) };
        if let Some(forward) = step.checked_sub(self.moves.len()) {
            return self.play(&self.ahead[..forward.min(self.ahead.len())]);
        }
        // The computer would only repeat its move at once.
        let step = if self.is_computers_turn(step) { step.saturating_sub(1) } else { step };
        let (kept, undone) = self.moves.split_at(step);
        for &pile in undone.iter().flatten() {
            position[pile] += 1_u32;
        }
        Ok(self.with_game(&position, kept, &[undone, &self.ahead].concat()))
    }

    /// Says that the number of piles is no longer that of `before`, unless the reader chose so, and that
    /// its moves or its position are gone.
    pub(crate) fn remark_after(&self, before: &Self, is_game_chosen: bool, words: &Words) -> Option<String> {
        let is_other_game = !is_game_chosen && self.rules.piles() != before.rules.piles();
        let line = |spec: &Self| [&spec.moves[..], &spec.ahead].concat();
        let is_kept = self.start() == before.start() && line(self).starts_with(&line(before));
        let is_lost = before.position.is_some() && self.position.is_none();
        let is_erased =
            (is_lost || !line(before).is_empty()) && !is_kept && before.controls != Controls::Exercise;
        let sentences: Vec<String> = [
            is_other_game.then(|| say!(words, "game-changed", game = self.rules.name(words))),
            is_erased.then(|| say!(words, "game-left")),
        ]
        .into_iter()
        .flatten()
        .collect();
        (!sentences.is_empty()).then(|| sentences.join(" "))
    }

    /// Starts a game from here. Against the computer, the answers are hidden and the stones shown.
    pub(crate) fn against(&self, opponent: Opponent) -> Entries {
        let mut entries = self.entries.clone();
        entries.remove(&[Key::Opponent, Key::Moves, Key::Ahead]);
        if opponent != Opponent::Human {
            entries.choose(Key::Opponent, opponent);
        }
        if opponent == Opponent::Human {
            entries.remove(&[Key::Hints]);
        } else if self.opponent == Opponent::Human {
            self.hide_answers(&mut entries);
        }
        entries
    }

    /// A view that is of the answers gives way to the stones.
    pub(super) fn hide_answers(&self, entries: &mut Entries) {
        entries.choose(Key::Hints, Hints::Off);
        entries.remove(&[Key::Reveal]);
        if !self.view().has_piles {
            entries.remove(&[Key::Layout]);
        }
    }
}
