//! Several games played at once.

use num_bigint::BigUint;
use num_traits::Zero;
use slow_nim_kernels::table::Cell;

use super::analysis::after_taking;
use super::forced;
use super::solver::Game;
use super::value::{Outcome, saturated};
use crate::error::{Result, refuse};

/// How a move in a compound is made of moves in its components.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum CompoundKind {
    /// Move in exactly one component. Grundy values combine by XOR.
    Disjunctive,
    /// Move in every component. The remoteness is the least of theirs.
    Conjunctive,
}

/// One part of a compound.
#[derive(Clone, Debug)]
pub struct Component {
    /// Its game, in normal play.
    pub game: Game,
    /// Its position.
    pub piles: Vec<BigUint>,
}

/// What [`analyze_compound`] finds.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct CompoundAnalysis {
    /// Who wins.
    pub outcome: Outcome,
    /// The Grundy value of a disjunctive compound, or the remoteness of a conjunctive one.
    pub value: BigUint,
    /// The same measure for each component.
    pub values: Vec<BigUint>,
    /// Every component's position after a best move, or `None` at the end of the game. The move wins
    /// if any does. In a conjunctive compound it is also optimal.
    pub best_move: Option<Vec<Vec<BigUint>>>,
}

/// The outcome, value and a best move of a compound in normal play.
///
/// # Errors
/// If there is no component, if one is a misère game, or as for [`Game::remoteness`].
pub fn analyze_compound(kind: CompoundKind, components: &mut [Component]) -> Result<CompoundAnalysis> {
    if components.is_empty() {
        refuse!(Invalid, "a compound needs at least one component");
    }
    let mut values = Vec::new();
    for (index, Component { game, piles }) in components.iter_mut().enumerate() {
        let place = format!("part {}", index + 1);
        if game.rules().is_misere() {
            refuse!(Invalid, "{place} is {}, but compounds are solved in normal play only", game.rules());
        }
        let value = match kind {
            CompoundKind::Disjunctive => game.grundy(piles).map(BigUint::from),
            CompoundKind::Conjunctive => game.remoteness(piles),
        };
        values.push(value.map_err(|error| error.within(&place))?);
    }
    match kind {
        CompoundKind::Disjunctive => disjunctive(components, values),
        CompoundKind::Conjunctive => conjunctive(components, values),
    }
}

fn conjunctive(components: &mut [Component], values: Vec<BigUint>) -> Result<CompoundAnalysis> {
    let value = values.iter().fold(&values[0], Ord::min).clone();
    let mut after = Vec::new();
    for Component { game, piles } in components {
        after.extend(game.optimal_move(piles)?);
    }
    let best_move = (!value.is_zero()).then_some(after);
    Ok(CompoundAnalysis { outcome: Outcome::of_remoteness(&value), value, values, best_move })
}

fn disjunctive(components: &mut [Component], values: Vec<BigUint>) -> Result<CompoundAnalysis> {
    let grundies = saturated(&values);
    let sum = grundies.iter().fold(0, |sum, grundy| sum ^ grundy);
    let mut positions: Vec<Vec<BigUint>> = components.iter().map(|part| part.piles.clone()).collect();
    let mut best_move = None;
    for (index, Component { game, piles }) in components.iter_mut().enumerate() {
        let target = grundies[index] ^ sum;
        let after = if target > grundies[index] {
            None
        } else if sum == 0 || forced::is_forced(game.rules()) {
            game.optimal_move(piles)?
        } else {
            let has_target = |option: Cell| u64::from(option.grundy()) == target;
            let solved = game.solve(piles, true)?;
            let taken = solved.table().find_move(solved.rules, &saturated(piles), &has_target);
            taken.map(|taken| after_taking(piles, &taken))
        };
        if let Some(after) = after {
            positions[index] = after;
            best_move = Some(positions);
            break;
        }
    }
    let outcome = if sum == 0 { Outcome::P } else { Outcome::N };
    Ok(CompoundAnalysis { outcome, value: sum.into(), values, best_move })
}
