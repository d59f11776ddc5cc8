//! Which moves are legal, and who wins at the end.

use std::fmt;

use num_bigint::BigUint;
use slow_nim_kernels::table::Moves;

use super::limits::{MAX_PILES, check_digits};
use crate::error::{Result, grouped, refuse};
use crate::words::{Words, say, tallied};

/// The sets of piles from which one move may take a stone each.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum MoveSet {
    /// All piles but one: the paper's case, n = k+1.
    AllButOne,
    /// Any k piles, for each listed k.
    Sizes(Vec<usize>),
    /// The edges of a hypergraph. Piles count from 1 here, as in x₁, unlike those of
    /// [`Move::taken`](crate::Move::taken).
    Edges(Vec<Vec<usize>>),
}

/// The rules of one game. Order and repeats in the [`MoveSet`] make no difference.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Rules {
    piles: usize,
    pub(super) moves: Moves,
    misere: bool,
}

impl Rules {
    /// NIM(n,k) in normal play: a move takes one stone from each of exactly `k` of the `n` piles, and
    /// who cannot move loses.
    ///
    /// # Errors
    /// Unless 1 ≤ k ≤ n ≤ 100,000.
    pub fn nim(n: usize, k: usize) -> Result<Self> {
        Self::new(n, MoveSet::Sizes(vec![k]), false)
    }

    /// Any game on `piles` piles. Who cannot move loses, or in misère play wins.
    ///
    /// # Errors
    /// If there are no piles or more than 100,000, if there is no move, or if a move takes from no
    /// pile, from one pile twice, or from piles that do not exist.
    pub fn new(piles: usize, moves: MoveSet, misere: bool) -> Result<Self> {
        if piles == 0 {
            refuse!(Invalid, "a game needs at least one pile");
        }
        if piles > MAX_PILES {
            refuse!(
                Limit,
                "{} piles are past the limit of {}",
                grouped(piles as u64),
                grouped(MAX_PILES as u64)
            );
        }
        let moves = match moves {
            MoveSet::AllButOne if piles == 1 => {
                refuse!(Invalid, say "error-one-pile")
            }
            MoveSet::AllButOne => Moves::Sizes(vec![piles - 1]),
            MoveSet::Sizes(sizes) => Moves::Sizes(checked_sizes(&sizes, piles)?),
            MoveSet::Edges(edges) => Moves::Edges(checked_edges(edges, piles)?),
        };
        Ok(Self { piles, moves, misere })
    }

    /// The number of piles, n.
    pub fn piles(&self) -> usize {
        self.piles
    }

    /// Whether the player who cannot move wins.
    pub fn is_misere(&self) -> bool {
        self.misere
    }

    /// `NIM(4,2)` or `NIM(4,{1,2})`. A hypergraph game has none.
    pub(crate) fn symbol(&self) -> Option<String> {
        let Moves::Sizes(sizes) = &self.moves else { return None };
        let list = sizes.iter().map(usize::to_string).collect::<Vec<_>>().join(",");
        Some(format!("NIM({},{})", self.piles, if sizes.len() == 1 { list } else { format!("{{{list}}}") }))
    }

    /// NIM(3,2), or what stands for it in other games.
    pub(crate) fn name(&self, words: &Words) -> String {
        let name = self
            .symbol()
            .unwrap_or_else(|| say!(words, "game-hypergraph", piles = tallied(self.piles as u64)));
        if self.misere { say!(words, "game-misere", game = name) } else { name }
    }

    /// The moves of a hypergraph game, with piles numbered from 0.
    pub(crate) fn edges(&self) -> Option<&[Vec<usize>]> {
        if let Moves::Edges(edges) = &self.moves { Some(edges) } else { None }
    }

    /// k, when every move takes k stones.
    pub(crate) fn move_size(&self) -> Option<usize> {
        match self.sizes()[..] {
            [k] => Some(k),
            _ => None,
        }
    }

    /// The distinct move sizes, ascending.
    pub(crate) fn sizes(&self) -> Vec<usize> {
        match &self.moves {
            Moves::Sizes(sizes) => sizes.clone(),
            Moves::Edges(edges) => distinct(&edges.iter().map(Vec::len).collect::<Vec<_>>()),
        }
    }

    /// Whether the piles are interchangeable.
    pub(crate) fn is_symmetric(&self) -> bool {
        matches!(self.moves, Moves::Sizes(_))
    }

    /// Whether this is NIM(n,k), in either kind of play.
    pub(super) fn is_nim(&self, k: usize) -> bool {
        matches!(&self.moves, Moves::Sizes(sizes) if sizes[..] == [k])
    }

    pub(crate) fn has_m_rule(&self) -> bool {
        self.is_nim(self.piles - 1)
    }

    pub(crate) fn is_solved_by_m_rule(&self) -> bool {
        self.has_m_rule() && !self.misere
    }

    /// In misère play no position has remoteness 0.
    pub(crate) fn has_remoteness(&self, m: &BigUint) -> bool {
        !self.misere || *m != BigUint::ZERO
    }

    /// Whether some move takes from none but these piles, numbered from 0.
    pub(crate) fn has_move_within(&self, piles: &[usize]) -> bool {
        match self.edges() {
            Some(edges) => edges.iter().any(|edge| edge.iter().all(|pile| piles.contains(pile))),
            None => self.sizes().iter().any(|&size| size <= piles.len()),
        }
    }

    /// Whether these piles, ascending and numbered from 0, form a move.
    pub(crate) fn allows(&self, taken: &[usize]) -> bool {
        match &self.moves {
            Moves::Sizes(sizes) => {
                sizes.contains(&taken.len())
                    && taken.is_sorted_by(|a, b| a < b)
                    && taken.last() < Some(&self.piles)
            }
            Moves::Edges(edges) => edges.iter().any(|edge| edge == taken),
        }
    }

    pub(crate) fn check_position(&self, piles: &[BigUint]) -> Result<()> {
        if piles.len() != self.piles {
            refuse!(Invalid, "{self} needs a position with {} piles, not {}", self.piles, piles.len());
        }
        for (index, pile) in piles.iter().enumerate() {
            check_digits(pile, || format!("pile {}", index + 1))?;
        }
        Ok(())
    }
}

impl fmt::Display for Rules {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.name(&Words::english()))
    }
}

/// Ascending and without repeats.
fn distinct<T: Ord + Clone>(items: &[T]) -> Vec<T> {
    let mut items = items.to_vec();
    items.sort_unstable();
    items.dedup();
    items
}

fn checked_sizes(sizes: &[usize], piles: usize) -> Result<Vec<usize>> {
    let sizes = distinct(sizes);
    match sizes[..] {
        [] => refuse!(Invalid, "k is an empty list: give at least one move size"),
        [0, ..] => refuse!(Invalid, "k = 0 is no move: a move takes from at least one pile"),
        [.., k] if k > piles => refuse!(Invalid, say "error-too-few-piles", k = k, piles = piles),
        _ => Ok(sizes),
    }
}

fn checked_edges(mut edges: Vec<Vec<usize>>, piles: usize) -> Result<Vec<Vec<usize>>> {
    if edges.is_empty() {
        refuse!(Invalid, "the list of edges is empty: give at least one edge");
    }
    for (index, edge) in edges.iter_mut().enumerate() {
        let number = index + 1;
        if edge.is_empty() {
            refuse!(Invalid, "edge {number} is empty: a move takes from at least one pile");
        }
        if let Some(pile) = edge.iter().find(|&&pile| pile == 0 || pile > piles) {
            refuse!(Invalid, say "error-no-such-pile", edge = number, pile = pile, piles = piles);
        }
        edge.sort_unstable();
        if let Some([pile, _]) = edge.windows(2).find(|pair| pair[0] == pair[1]) {
            refuse!(Invalid, "edge {number} names pile {pile} twice");
        }
        for pile in edge {
            *pile -= 1;
        }
    }
    Ok(distinct(&edges))
}
