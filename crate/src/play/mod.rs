//! A game in progress: where it has been, what can be done now, and how it should go on.

pub(crate) mod compound;
pub(crate) mod words;

use num_bigint::BigUint;

use crate::error::Result;
use crate::game::{Analysis, Game, Move};
use crate::slice::grid::difference;
use crate::spec::Spec;

/// The optimal line is followed this far, which crosses the largest flat window.
const MAX_LINE: usize = 8192;
/// Less of it is followed when positions are bulky: this bounds moves × machine words.
const LINE_BUDGET: usize = 25_000;

pub(crate) struct Play {
    /// From the first position to the present one.
    pub past: Vec<Vec<BigUint>>,
    pub past_remoteness: Vec<BigUint>,
    pub analysis: Analysis,
    /// Optimal play from the present position, or the start of it.
    pub line: Vec<Vec<BigUint>>,
}

/// The positions of the spec's game so far, the first one first. Empty if it has no position.
pub(crate) fn history(spec: &Spec) -> Vec<Vec<BigUint>> {
    let Some(mut position) = spec.position.clone() else { return Vec::new() };
    let mut past = vec![position.clone()];
    for taken in spec.moves.iter().rev() {
        for &pile in taken {
            position[pile] += 1_u32;
        }
        past.push(position.clone());
    }
    past.reverse();
    past
}

impl Play {
    /// The game must be solved up to the first position. `reach` is the longest line worth drawing.
    pub(crate) fn new(past: Vec<Vec<BigUint>>, game: &mut Game, reach: usize) -> Result<Option<Self>> {
        let Some(position) = past.last() else { return Ok(None) };
        let analysis = game.analyze(position)?;
        let words: usize = position.iter().map(|pile| pile.bits() as usize / 64 + 1).sum();
        let length = (LINE_BUDGET / words.max(analysis.moves.len())).min(reach).clamp(2, MAX_LINE);
        let line = game.optimal_play(position)?.take(length).collect();
        let past_remoteness = past.iter().map(|piles| game.value_big(piles).remoteness).collect();
        Ok(Some(Self { past, past_remoteness, analysis, line }))
    }

    pub(crate) fn position(&self) -> &[BigUint] {
        &self.past[self.past.len() - 1]
    }

    /// How many moves have been made.
    pub(crate) fn played(&self) -> usize {
        self.past.len() - 1
    }

    /// The remoteness after so many moves: those played, and then those of the optimal line.
    pub(crate) fn remoteness_at(&self, step: usize) -> BigUint {
        let ahead = step.saturating_sub(self.played());
        &self.past_remoteness[step - ahead] - ahead
    }

    /// Wins first, the fastest at the top, then the slowest losses. Unranked, they give nothing away.
    pub(crate) fn listed_moves(&self, ranked: bool) -> Vec<&Move> {
        let mut moves: Vec<&Move> = self.analysis.moves.iter().collect();
        let rank = |option: &&Move| {
            let distance = difference(&option.remoteness, &self.analysis.remoteness);
            let merit = if words::is_p(&option.remoteness) { distance - (1 << 40) } else { -distance };
            2 * merit - i64::from(option.m_rule)
        };
        if ranked {
            moves.sort_by_cached_key(rank);
        }
        moves
    }

    /// The piles that the first move of the optimal line takes from.
    pub(crate) fn best_move(&self) -> Option<Vec<usize>> {
        let next = self.line.get(1)?;
        Some((0..next.len()).filter(|&pile| next[pile] != self.position()[pile]).collect())
    }
}
