//! The M-rule for n = k+1: keep one pile and lower all the others.

use num_bigint::BigUint;
use num_integer::Integer;

use super::rules::{MoveSet, Rules};
use super::value::Count;
use crate::error::Result;

/// The position after the M-move of NIM(n,n−1), or `None` at the end of the game.
///
/// The move keeps a smallest even pile, or a largest pile if all are odd, and is always optimal in
/// normal play.
///
/// # Errors
/// With fewer than 2 piles or more than 100,000, or a pile of more than 10,000 digits.
pub fn m_move(piles: &[BigUint]) -> Result<Option<Vec<BigUint>>> {
    Rules::new(piles.len(), MoveSet::AllButOne, false)?.check_position(piles)?;
    Ok(after_m_move(piles))
}

/// The pile the M-rule keeps, or `None` at the end of the game. Among equal piles it is the last,
/// so that sorted positions stay sorted.
pub(crate) fn kept_pile<T: Integer>(piles: &[T]) -> Option<usize> {
    let mut kept = 0;
    for (index, pile) in piles.iter().enumerate().skip(1) {
        let best = &piles[kept];
        if pile.is_zero() && best.is_zero() {
            return None;
        }
        let is_better =
            if best.is_even() { pile.is_even() && pile <= best } else { pile.is_even() || pile >= best };
        if is_better {
            kept = index;
        }
    }
    (piles.len() > 1).then_some(kept)
}

pub(super) fn after_m_move(piles: &[BigUint]) -> Option<Vec<BigUint>> {
    kept_pile(piles).map(|kept| after_keeping(piles, kept))
}

pub(super) fn after_keeping(piles: &[BigUint], kept: usize) -> Vec<BigUint> {
    let mut after = piles.to_vec();
    lower_all_but(&mut after, kept);
    after
}

pub(super) fn lower_all_but<T: Count>(piles: &mut [T], kept: usize) {
    for (index, pile) in piles.iter_mut().enumerate() {
        if index != kept {
            *pile = std::mem::replace(pile, T::zero()) - T::one();
        }
    }
}
