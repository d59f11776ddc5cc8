//! A game in progress: where it has been, what can be done now, and how it should go on.

pub(crate) mod board;
pub(crate) mod click;
pub(crate) mod compound;
mod exercise;
pub(crate) mod graph;
pub(crate) mod reasons;
#[cfg(test)]
mod tests;
pub(crate) mod words;

use num_bigint::BigUint;

use crate::error::Result;
use crate::game::{Analysis, Move, Solved, difference, is_p};
use crate::random::Random;
use crate::spec::choices::{Controls, Task};
use crate::spec::{Coloring, Opponent, Spec};

/// The optimal line is followed this far, which crosses the largest flat window.
const MAX_LINE: usize = 8192;
/// Less of it is followed when positions are bulky: this bounds moves × machine words.
const LINE_BUDGET: usize = 25_000;
/// With more moves than this, pointing at one does not preview where it leads.
const MAX_PREVIEWED_MOVES: usize = 60;

/// A position with its own values, to be drawn wherever it falls.
#[derive(Clone)]
pub(crate) struct Stop {
    pub piles: Vec<BigUint>,
    pub remoteness: BigUint,
    /// Known when the figure is coloured by it.
    pub grundy: Option<u32>,
}

impl Stop {
    pub(crate) fn new(piles: Vec<BigUint>, solved: Solved) -> Self {
        let value = solved.value_big(&piles);
        Self { piles, remoteness: value.remoteness, grundy: value.grundy }
    }
}

pub(crate) struct Play {
    /// From the first position to the present one.
    pub past: Vec<Stop>,
    pub analysis: Analysis,
    /// Optimal play from the present position, or the start of it.
    pub line: Vec<Stop>,
    /// Where each move leads, unless there are very many.
    pub options: Vec<Stop>,
    pub support: Stop,
    /// Once the game is over or an exercise answered, the best move where it last turned.
    pub missed_win: Option<Move>,
}

/// The last move that threw away a win.
fn last_slip(past: &[Stop]) -> Option<usize> {
    past.windows(2).rposition(|pair| pair.iter().all(|stop| !is_p(&stop.remoteness)))
}

/// The positions of the spec's game so far, the first one first. Empty if it has no position.
fn history(spec: &Spec) -> Vec<Vec<BigUint>> {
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

/// The moves played and then optimal play, as far as `reach` positions of that.
pub(crate) fn line_positions(spec: &Spec, solved: Solved, reach: usize) -> Vec<Vec<BigUint>> {
    let future = spec.position.iter().flat_map(|position| solved.optimal_play(position).skip(1));
    history(spec).into_iter().chain(future.take(reach.min(MAX_LINE))).collect()
}

impl Play {
    /// `reach` is the longest line worth drawing.
    pub(crate) fn new(spec: &Spec, solved: Solved, reach: usize) -> Result<Option<Self>> {
        let Some(position) = &spec.position else { return Ok(None) };
        let analysis = solved.analyze(position)?;
        let words: usize = position.iter().map(|pile| pile.bits() as usize / 64 + 1).sum();
        let length = (LINE_BUDGET / words.max(analysis.moves.len())).min(reach).clamp(2, MAX_LINE);
        let line: Vec<_> = solved.optimal_play(position).take(length).collect();
        let past: Vec<Stop> = history(spec).into_iter().map(|piles| Stop::new(piles, solved)).collect();
        let missed_win =
            match last_slip(&past).filter(|_| analysis.moves.is_empty() || spec.task() == Some(Task::Move)) {
                Some(turn) => solved
                    .analyze(&past[turn].piles)?
                    .moves
                    .into_iter()
                    .filter(|option| option.optimal)
                    .min_by_key(|option| !option.m_rule),
                None => None,
            };
        let stop = |piles| Stop::new(piles, solved);
        // Along optimal play the remoteness just counts down.
        let along_line = |(piles, moves): (_, u32)| match spec.coloring {
            Coloring::Grundy => stop(piles),
            _ => Stop { piles, remoteness: &analysis.remoteness - moves, grundy: None },
        };
        let previewed = analysis.moves.iter().filter(|_| analysis.moves.len() <= MAX_PREVIEWED_MOVES);
        Ok(Some(Self {
            past,
            missed_win,
            line: line.into_iter().zip(0..).map(along_line).collect(),
            options: previewed.map(|option| stop(option.apply(position))).collect(),
            support: stop(analysis.support.clone()),
            analysis,
        }))
    }

    pub(crate) fn position(&self) -> &[BigUint] {
        &self.line[0].piles
    }

    /// How many moves have been made.
    pub(crate) fn played(&self) -> usize {
        self.past.len() - 1
    }

    /// Wins first, the fastest at the top, then the slowest losses. Unranked, they give nothing away.
    pub(crate) fn listed_moves(&self, ranked: bool) -> Vec<&Move> {
        let rank = |option: &Move| {
            let distance = difference(&option.remoteness, &self.analysis.remoteness);
            let merit = if is_p(&option.remoteness) { distance - (1 << 40) } else { -distance };
            2 * merit - i64::from(option.m_rule)
        };
        let mut moves: Vec<&Move> = self.analysis.moves.iter().collect();
        if ranked {
            moves.sort_by_cached_key(|option| rank(option));
        }
        moves
    }

    /// The positions played through, and then those of optimal play.
    pub(crate) fn stops(&self) -> impl Iterator<Item = &Stop> + Clone {
        self.past.iter().chain(&self.line[1..])
    }

    /// The piles that each of the first moves of the optimal line takes from.
    pub(crate) fn best_moves(&self, count: usize) -> Vec<Vec<usize>> {
        self.line
            .windows(2)
            .take(count)
            .filter_map(|pair| move_between(&pair[0].piles, &pair[1].piles))
            .collect()
    }

    pub(crate) fn best_move(&self) -> Option<Vec<usize>> {
        self.best_moves(1).pop()
    }

    pub(crate) fn is_readers_turn(&self, spec: &Spec) -> bool {
        !self.analysis.moves.is_empty() && !spec.is_computers_turn(self.played()) && spec.takes_moves()
    }

    /// What stepping forward plays: a move that was taken back, or else the best that the mover finds.
    /// While answers are hidden, nothing is chosen for the reader.
    pub(crate) fn next_move(&self, spec: &Spec) -> Option<Vec<usize>> {
        let is_readers = !spec.is_computers_turn(self.played());
        if is_readers && spec.controls == Controls::Exercise {
            return None;
        }
        if let Some(taken) = spec.ahead.first() {
            return Some(taken.clone());
        }
        if is_readers && (!spec.shows_answers() || spec.reveal.is_some()) {
            return None;
        }
        // Its slips follow from the position, so that a link to a game goes on as the game did.
        let seed = self
            .position()
            .iter()
            .flat_map(BigUint::iter_u32_digits)
            .fold(0_u64, |seed, word| seed.wrapping_mul(31).wrapping_add(word.into()));
        let (mut random, moves) = (Random::new(seed), &self.analysis.moves);
        let is_easy = spec.opponent == Opponent::Easy && !is_readers;
        let slips: Vec<&Move> = moves.iter().filter(|option| is_easy && !option.optimal).collect();
        if !slips.is_empty() && random.below(5) < 2 {
            return Some(slips[random.below(slips.len() as u64) as usize].taken.clone());
        }
        self.best_move()
    }

    /// Whether the last move answers an exercise: it wins if any move does, and else holds out longest.
    pub(crate) fn is_answer_right(&self) -> Option<bool> {
        let [.., before, after] = &self.past[..] else { return None };
        let is_optimal = before.remoteness == &after.remoteness + 1_u32;
        Some(is_optimal || is_p(&after.remoteness))
    }

    /// Whether going on to `next` would show the answers in the middle of a game played without them.
    pub(crate) fn is_spoiled_by(&self, spec: &Spec, next: &Spec) -> bool {
        let is_under_way = self.played() > 0 || spec.opponent != Opponent::Human;
        is_under_way && !self.analysis.moves.is_empty() && !spec.shows_answers() && next.tells_values()
    }
}

/// The piles to take from, if the second position has just one stone fewer in some of them.
pub(crate) fn move_between(from: &[BigUint], to: &[BigUint]) -> Option<Vec<usize>> {
    let taken: Vec<usize> = (0..from.len()).filter(|&pile| to.get(pile) != Some(&from[pile])).collect();
    taken.iter().all(|&pile| to.get(pile).is_some_and(|size| size + 1_u32 == from[pile])).then_some(taken)
}
