//! Everything about one position, with every legal move.

use num_bigint::BigUint;
use slow_nim_kernels::table::Moves;

use super::limits::{MAX_ANALYZED_PILES, MAX_LISTED_MOVES, choose};
use super::m_rule::kept_pile;
use super::rounds::count_rounds;
use super::rules::Rules;
use super::solved::{Method, Solved};
use super::solver::Game;
use super::value::{CriticalCase, Outcome, saturated};
use super::{closed_form, forced};
use crate::error::{Result, grouped, refuse};

/// What [`Game::analyze`] finds.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Analysis {
    /// See [`Game::remoteness`].
    pub remoteness: BigUint,
    /// Who wins.
    pub outcome: Outcome,
    /// Whether no other position below this one, pile by pile, has the same remoteness.
    pub critical: bool,
    /// The case of a critical position, in normal play with n = k+1.
    pub critical_case: Option<CriticalCase>,
    /// A critical position at or below this one, with the same remoteness.
    pub support: Vec<BigUint>,
    /// In normal play with n = k+1, how many times a move and its copy can be made. The remoteness is
    /// twice that, or one more, or in case B two more.
    pub rounds: Option<BigUint>,
    /// Every legal move.
    pub moves: Vec<Move>,
}

/// One legal move.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Move {
    /// The piles that lose a stone, ascending. They count from 0 here, as indices of the position,
    /// unlike those of [`MoveSet::Edges`](crate::MoveSet::Edges).
    pub taken: Vec<usize>,
    /// The remoteness after the move.
    pub remoteness: BigUint,
    /// Whether it lowers the remoteness by exactly 1.
    pub optimal: bool,
    /// Whether it is the M-move.
    pub m_rule: bool,
}

impl Move {
    /// The position after this move.
    ///
    /// # Panics
    /// If a pile that it takes from is missing or empty, which none is in the position analysed.
    pub fn apply(&self, piles: &[BigUint]) -> Vec<BigUint> {
        after_taking(piles, &self.taken)
    }
}

pub(super) fn after_taking(piles: &[BigUint], taken: &[usize]) -> Vec<BigUint> {
    let mut after = piles.to_vec();
    for &pile in taken {
        after[pile] -= 1u32;
    }
    after
}

impl Game {
    /// The value of a position, its support, and every legal move.
    ///
    /// # Errors
    /// As for [`Game::remoteness`], and with more than 1,000 piles or 100,000 moves.
    pub fn analyze(&mut self, piles: &[BigUint]) -> Result<Analysis> {
        self.rules().check_position(piles)?;
        let legal = legal_moves(self.rules(), &saturated(piles))?;
        Ok(self.solve(piles, false)?.analysis(piles, legal))
    }
}

impl Solved<'_> {
    /// As [`Game::analyze`].
    pub(crate) fn analyze(self, piles: &[BigUint]) -> Result<Analysis> {
        Ok(self.analysis(piles, legal_moves(self.rules, &saturated(piles))?))
    }

    fn analysis(self, piles: &[BigUint], legal: Vec<Vec<usize>>) -> Analysis {
        let x = saturated(piles);
        let value = self.evaluate(&mut piles.to_vec(), false);
        let method = self.method();
        let support = match method {
            Method::MRule => closed_form::support(piles, &value),
            Method::Forced => forced::support(self.rules, piles),
            Method::Table => self.table().support(&x).into_iter().map(BigUint::from).collect(),
        };

        let has_choice = method == Method::MRule && legal.len() > 1;
        let mut by_kept_pile =
            if has_choice { closed_form::remoteness_by_kept_pile(piles) } else { Vec::new() };
        let m_kept = kept_pile(piles).filter(|_| self.rules.has_m_rule());
        let mut moves = Vec::new();
        for taken in legal {
            let first_kept = taken.iter().enumerate().take_while(|&(place, &pile)| place == pile).count();
            let remoteness = if method == Method::Table {
                let mut after = x.clone();
                for &pile in &taken {
                    after[pile] -= 1;
                }
                self.evaluate(&mut after, false).remoteness.into()
            } else if has_choice {
                std::mem::take(&mut by_kept_pile[first_kept])
            } else {
                &value.remoteness - 1u32
            };
            let optimal = &remoteness + 1u32 == value.remoteness;
            moves.push(Move { taken, remoteness, optimal, m_rule: m_kept == Some(first_kept) });
        }
        Analysis {
            outcome: Outcome::of_remoteness(&value.remoteness),
            remoteness: value.remoteness,
            critical: value.critical,
            critical_case: value.case,
            support,
            rounds: (method == Method::MRule).then(|| count_rounds(piles)),
            moves,
        }
    }
}

/// The piles of each legal move, counted before they are listed.
fn legal_moves(rules: &Rules, x: &[u64]) -> Result<Vec<Vec<usize>>> {
    if x.len() > MAX_ANALYZED_PILES {
        let limit = grouped(MAX_ANALYZED_PILES as u64);
        refuse!(Limit, "{} piles are past the limit of {limit} for an analysis", grouped(x.len() as u64));
    }
    let is_playable = |edge: &&Vec<usize>| edge.iter().all(|&pile| x[pile] > 0);
    let filled: Vec<usize> = (0..x.len()).filter(|&pile| x[pile] > 0).collect();
    let count = match &rules.moves {
        Moves::Sizes(sizes) => {
            sizes.iter().map(|&k| choose(filled.len() as u64, k as u64)).fold(0, u64::saturating_add)
        }
        Moves::Edges(edges) => edges.iter().filter(is_playable).count() as u64,
    };
    if count > MAX_LISTED_MOVES {
        refuse!(Limit, say "error-too-many-moves", game = rules, limit = grouped(MAX_LISTED_MOVES));
    }
    let mut moves = Vec::new();
    match &rules.moves {
        Moves::Sizes(sizes) => {
            for &k in sizes.iter().filter(|&&k| k <= filled.len()) {
                push_subsets(&filled, k, &mut moves);
            }
        }
        Moves::Edges(edges) => moves.extend(edges.iter().filter(is_playable).cloned()),
    }
    Ok(moves)
}

/// Every subset of k items, in lexicographic order.
fn push_subsets(items: &[usize], k: usize, subsets: &mut Vec<Vec<usize>>) {
    let mut places: Vec<usize> = (0..k).collect();
    loop {
        subsets.push(places.iter().map(|&place| items[place]).collect());
        let Some(moved) = (0..k).rfind(|&i| places[i] < items.len() - k + i) else { return };
        places[moved] += 1;
        for i in moved + 1..k {
            places[i] = places[i - 1] + 1;
        }
    }
}
