//! Looks for a true counterexample where a proof fails.
//!
//! A solver's witness shows only that the induction breaks there, with values that may not be the
//! game's. A false claim usually fails nearby, or far out along some simple direction.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use crate::game::{Game, Solved};
use crate::research::formula::Formula;

/// How many positions may be solved for one table, and for all: about a second of work.
const MAX_TABLE: usize = 3_000_000;
const MAX_SOLVED: usize = 12_000_000;
/// Formula instructions in all.
const MAX_WORK: usize = 100_000_000;
/// What a value costs per pile, in the same unit.
const WORK_PER_PILE: usize = 200;
/// Up to here a position's neighbours have every pattern of parities.
const MAX_PATTERN_PILES: usize = 6;
/// The directions are followed up to piles of 2 to this power.
const MAX_DOUBLINGS: u32 = 100;

type Piles = Vec<u128>;

/// A position where the game contradicts the formula. It is small, but need not be the smallest.
pub(super) fn counterexample(formula: &Formula, witnesses: &[Vec<BigUint>]) -> Option<Vec<BigUint>> {
    let n = formula.rules().piles();
    let narrow = |piles: &Vec<BigUint>| -> Option<Piles> {
        piles.iter().map(|pile| pile.to_u128().filter(|pile| pile >> MAX_DOUBLINGS == 0)).collect()
    };
    let witnesses: Vec<Piles> =
        witnesses.iter().filter(|piles| piles.len() == n).filter_map(narrow).collect();
    let mut directions: Vec<Piles> =
        (0..n).rev().map(|empty| (0..n).map(|pile| (pile >= empty).into()).collect()).collect();
    if !formula.rules().is_symmetric() {
        directions.extend((1..n).map(|full| (0..n).map(|pile| (pile < full).into()).collect()));
    }
    directions.extend(witnesses.first().cloned());
    let far_out = (4..MAX_DOUBLINGS).flat_map(|doublings| {
        let scaled = move |pile: &u128| (pile.leading_zeros() > doublings + 2).then(|| pile << doublings);
        directions.iter().filter_map(move |direction| direction.iter().map(scaled).collect())
    });
    let (mut game, mut judge) = (Game::new(formula.rules().clone()), Judge { formula, solved: 0, work: 0 });
    witnesses.iter().cloned().chain(far_out).find_map(|centre| judge.wrong_around(&centre, &mut game))
}

fn big(piles: &[u128]) -> Vec<BigUint> {
    piles.iter().map(|&pile| pile.into()).collect()
}

/// The piles with `change` applied to those in `pattern`.
fn changed(piles: &[u128], pattern: &[bool], change: impl Fn(u128) -> u128) -> Piles {
    piles.iter().zip(pattern).map(|(&pile, &is_in)| if is_in { change(pile) } else { pile }).collect()
}

/// Sets of piles: all of them where they are few, and else each pile and each tail.
fn patterns(n: usize) -> Vec<Vec<bool>> {
    let pattern = |is_in: &dyn Fn(usize) -> bool| (0..n).map(is_in).collect();
    if n <= MAX_PATTERN_PILES {
        return (0..1 << n).rev().map(|set: usize| pattern(&|pile| set >> pile & 1 == 1)).collect();
    }
    (0..=n).flat_map(|first| [pattern(&|pile| pile >= first), pattern(&|pile| pile == first)]).collect()
}

struct Judge<'a> {
    formula: &'a Formula,
    solved: usize,
    work: usize,
}

impl Judge<'_> {
    /// Tries the position, its options, and the positions a stone or two away in some piles.
    fn wrong_around(&mut self, centre: &[u128], game: &mut Game) -> Option<Vec<BigUint>> {
        let top = big(&centre.iter().map(|pile| pile + 2).collect::<Piles>());
        let size = game.positions_to_solve(&top, self.formula.needs_grundy())?;
        if size > MAX_TABLE || self.solved + size > MAX_SOLVED || self.work > MAX_WORK {
            return None;
        }
        self.solved += size;
        let solved = game.solve(&top, self.formula.needs_grundy()).ok()?;
        let patterns = patterns(centre.len());
        let neighbours = [-1, 1, -2, 2].into_iter().flat_map(|step| {
            patterns
                .iter()
                .map(move |pattern| changed(centre, pattern, |pile| pile.saturating_add_signed(step)))
        });
        let found = neighbours.into_iter().find(|piles| self.is_wrong(piles, solved))?;
        Some(big(&self.shrunk(found, solved)))
    }

    /// Takes stones away for as long as the formula stays wrong. The table holds all that lies below.
    fn shrunk(&mut self, mut piles: Piles, solved: Solved) -> Piles {
        self.work = 0;
        let patterns = patterns(piles.len());
        for bit in (0..u128::BITS).rev() {
            for pattern in patterns.iter().cycle().take(2 * patterns.len()) {
                let smaller = changed(&piles, pattern, |pile| pile.checked_sub(1 << bit).unwrap_or(pile));
                if smaller != piles && self.is_wrong(&smaller, solved) {
                    piles = smaller;
                }
            }
        }
        if self.formula.rules().is_symmetric() {
            piles.sort_unstable();
        }
        piles
    }

    fn is_wrong(&mut self, piles: &[u128], solved: Solved) -> bool {
        self.work = self.work.saturating_add(self.formula.cost() + WORK_PER_PILE * piles.len());
        self.work <= MAX_WORK && self.formula.is_wrong(&big(piles), solved) == Ok(true)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::{MoveSet, Rules};

    #[test]
    fn a_claim_that_fails_far_out_is_refuted_by_the_game() {
        for (moves, is_misere) in [
            (MoveSet::AllButOne, false),
            (MoveSet::AllButOne, true),
            (MoveSet::Edges(vec![vec![1, 2], vec![2, 3]]), false),
        ] {
            let rules = Rules::new(3, moves, is_misere).unwrap();
            let formula = Formula::parse("remoteness <= 100", &rules).unwrap();
            let piles = counterexample(&formula, &[]).unwrap();
            assert_eq!(Game::new(rules).remoteness(&piles), Ok(101_u32.into()));
        }
    }

    #[test]
    fn a_true_claim_is_not() {
        let formula =
            Formula::parse("odd == 0 => P", &Rules::new(3, MoveSet::AllButOne, false).unwrap()).unwrap();
        assert_eq!(counterexample(&formula, &[big(&[2, 2, 2])]), None);
    }
}
