//! The common questions, asked in the language's own integers.

use std::any::type_name;
use std::fmt::Display;

use num_bigint::BigUint;
use num_traits::PrimInt;

use super::m_rule::m_move;
use super::rules::{MoveSet, Rules};
use super::solver::Game;
use crate::error::{Result, refuse};

/// The remoteness of a position in the paper's game, where a move takes from every pile but one: how
/// many moves it lasts with best play. It is even exactly when the player to move loses.
///
/// ```
/// assert_eq!(slow_nim::remoteness_of(&[3, 5, 5])?, 6);
/// # Ok::<(), slow_nim::Error>(())
/// ```
///
/// # Errors
/// With fewer than 2 piles or more than 100,000, a negative pile, or a result that does not fit `T`.
pub fn remoteness_of<T: PrimInt + Display>(piles: &[T]) -> Result<T> {
    Game::new(Rules::new(piles.len(), MoveSet::AllButOne, false)?).remoteness_of(piles)
}

/// The position after the M-move, or `None` at the end of the game. It is [`m_move`] for ordinary
/// integers.
///
/// ```
/// assert_eq!(slow_nim::m_move_of(&[3, 5, 5])?, Some(vec![2, 4, 5]));
/// # Ok::<(), slow_nim::Error>(())
/// ```
///
/// # Errors
/// With fewer than 2 piles or more than 100,000, or a negative pile.
pub fn m_move_of<T: PrimInt + Display>(piles: &[T]) -> Result<Option<Vec<T>>> {
    Ok(m_move(&widened(piles)?)?.map(|after| after.into_iter().filter_map(T::from).collect()))
}

impl Game {
    /// [`Game::remoteness`] for ordinary integers.
    ///
    /// ```
    /// use slow_nim::{Game, Rules};
    ///
    /// assert_eq!(Game::new(Rules::nim(5, 3)?).remoteness_of(&[3, 5, 5, 5, 7])?, 7);
    /// # Ok::<(), slow_nim::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`Game::remoteness`], and with a negative pile or a result that does not fit `T`.
    pub fn remoteness_of<T: PrimInt + Display>(&mut self, piles: &[T]) -> Result<T> {
        let remoteness = self.remoteness(&widened(piles)?)?;
        let Some(narrow) = T::from(remoteness.clone()) else {
            refuse!(Limit, "the remoteness is {remoteness}, which does not fit {}", type_name::<T>())
        };
        Ok(narrow)
    }
}

fn widened<T: PrimInt + Display>(piles: &[T]) -> Result<Vec<BigUint>> {
    let widen = |(pile, number): (&T, usize)| match pile.to_u128() {
        Some(size) => Ok(size.into()),
        None => refuse!(Invalid, "pile {number} is {pile}, but a pile cannot be negative"),
    };
    piles.iter().zip(1..).map(widen).collect()
}
