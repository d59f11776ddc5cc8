//! What each click does: one spec in, the text of the next one out.

use num_bigint::BigUint;

use super::entries::Entries;
use super::keys::Key;
use super::window::Window;
use super::{MAX_MOVES, MAX_PILES, Opponent, Spec};
use crate::error::{Result, refuse};
use crate::text::{
    Span, parse_number, parse_position, parse_small, print_number, print_position, print_spans,
};

/// Older moves are forgotten beyond this, so that a long game stays within the limit of a spec.
const MAX_MOVES_BYTES: usize = 16 * 1024;

pub(super) fn print_numbers(numbers: impl Iterator<Item = usize>) -> String {
    numbers.map(|number| number.to_string()).collect::<Vec<_>>().join(" ")
}

fn print_moves(moves: &[Vec<usize>]) -> String {
    let mut texts: Vec<String> =
        moves.iter().map(|taken| print_numbers(taken.iter().map(|i| i + 1))).collect();
    while texts.len() > MAX_MOVES || texts.iter().map(String::len).sum::<usize>() > MAX_MOVES_BYTES {
        // Two at a time, since their number says whose turn it is.
        texts.drain(..2);
    }
    texts.join(", ")
}

/// A position to start a new game from.
fn opening(piles: usize) -> Vec<BigUint> {
    let sizes = if piles == 4 { [5_u32, 6, 3, 4] } else { [9, 12, 7, 8] };
    (0..piles).map(|pile| sizes[pile % 4].into()).collect()
}

fn write_window(entries: &mut Entries, window: &Window) {
    entries.set(Key::Slice, &print_spans(&window.spans));
    entries.set(Key::Total, &window.total.as_ref().map(print_number).unwrap_or_default());
}

impl Spec {
    pub(super) fn with_window(&self, mut window: Window) -> Entries {
        let mut entries = self.entries.clone();
        window.clamp_total();
        write_window(&mut entries, &window);
        entries
    }

    fn with_game(&self, position: &[BigUint], moves: &[Vec<usize>]) -> Entries {
        let mut window = self.window.clone();
        window.follow(position);
        let mut entries = self.with_window(window);
        entries.set(Key::Position, &print_position(position));
        entries.set(Key::Moves, &print_moves(moves));
        entries
    }

    /// Starts from a typed position, which may have another number of piles.
    pub(crate) fn enter(&self, text: &str) -> Result<Entries> {
        let position = parse_position(text).map_err(|error| error.within("position"))?;
        if position.len() == self.rules.piles() {
            return Ok(self.with_game(&position, &[]));
        }
        let mut entries = self.entries.clone();
        // Rules that were chosen stay, so that a mismatch is reported and not papered over.
        entries.remove_tied_to_piles();
        if position.len() < 3 {
            entries.remove(&[Key::Layout]);
        }
        entries.set(Key::Position, &print_position(&position));
        Ok(self.keeping_formula(entries))
    }

    /// A formula is typed work, so it goes along to another game unless it names a missing pile.
    fn keeping_formula(&self, entries: Entries) -> Entries {
        let mut kept = entries.clone();
        kept.set(Key::Formula, self.entries.get(Key::Formula).unwrap_or_default());
        Self::parse(kept).map_or(entries, |spec| spec.entries)
    }

    /// A click on a cell. Against the computer, the cell that a move leads to is that move.
    pub(crate) fn select(&self, text: &str) -> Result<Entries> {
        let cell = parse_position(text)?;
        let is_playing = self.opponent != Opponent::Human && !self.is_computers_turn(self.moves.len());
        self.move_towards(&cell).filter(|_| is_playing).map_or_else(|| self.enter(text), Ok)
    }

    /// The move that lands on a cell, or on the same cell of the slice below, if just one does.
    fn move_towards(&self, cell: &[BigUint]) -> Option<Entries> {
        let position = self.position.as_ref().filter(|position| position.len() == cell.len())?;
        let differs = |pile: &usize| cell[*pile] != position[*pile];
        let in_slice: Vec<usize> = (0..cell.len()).filter(differs).collect();
        if in_slice.is_empty() || in_slice.iter().any(|&pile| &cell[pile] + 1_u32 != position[pile]) {
            return None;
        }
        let below: Vec<usize> =
            (0..cell.len()).filter(|pile| differs(pile) || !self.window.spans[*pile].is_range).collect();
        self.play(&in_slice).or_else(|_| self.play(&below)).ok()
    }

    pub(crate) fn play(&self, taken: &[usize]) -> Result<Entries> {
        let mut position = self.position.clone().unwrap_or_default();
        let has_stone = |&pile: &usize| position.get(pile).is_some_and(|size| *size != BigUint::ZERO);
        if !taken.iter().all(has_stone) || !self.rules.allows(taken) {
            refuse!(
                Invalid,
                "taking from piles {} is not a legal move",
                print_numbers(taken.iter().map(|i| i + 1))
            );
        }
        for &pile in taken {
            position[pile] -= 1_u32;
        }
        let mut moves = self.moves.clone();
        moves.push(taken.to_vec());
        Ok(self.with_game(&position, &moves))
    }

    /// Takes back moves until `kept` are left, and one more if the computer would only repeat it.
    pub(crate) fn rewind(&self, kept: usize) -> Entries {
        let Some(mut position) = self.position.clone() else { return self.entries.clone() };
        let kept = kept.min(self.moves.len());
        let kept = if self.is_computers_turn(kept) { kept.saturating_sub(1) } else { kept };
        for &pile in self.moves[kept..].iter().flatten() {
            position[pile] += 1_u32;
        }
        self.with_game(&position, &self.moves[..kept])
    }

    /// Sets a fixed pile, or with `None` the total.
    pub(crate) fn slide(&self, pile: Option<usize>, text: &str) -> Result<Entries> {
        let value = parse_number(text)?;
        let mut window = self.window.clone();
        if let Some(span) = pile.and_then(|pile| window.spans.get_mut(pile)) {
            *span = Span::fixed(value);
            return Ok(self.with_window(window));
        }
        let mut entries = self.with_window(window);
        entries.set(Key::Total, &print_number(&value));
        Ok(entries)
    }

    /// Starts NIM(n, n−1) afresh, in the same kind of view.
    pub(crate) fn switch_game(&self, piles: usize) -> Result<Entries> {
        let mut entries = self.entries.clone();
        entries.remove_tied_to_piles();
        entries.remove(&[Key::K, Key::Edges, Key::Misere, Key::Compound, Key::Layout]);
        entries.set(Key::Position, &print_position(&opening(piles)));
        let next = Self::parse(self.keeping_formula(entries))?;
        Ok(if next.filter.critical_m().is_some() {
            next.frame_critical(None)
        } else {
            next.switch_view(self.view())
        })
    }

    /// Changes the number of piles, and keeps the moves that were chosen.
    pub(crate) fn set_piles(&self, count: &str) -> Result<Entries> {
        let piles = parse_small(count, MAX_PILES as u64).map_err(|error| error.within("piles"))?;
        self.enter(&print_position(&opening(piles as usize)))
    }
}
