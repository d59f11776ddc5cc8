//! k = 1 and k = n, where every play from a position has the same length.

use num_bigint::BigUint;
use num_traits::Zero;

use super::rules::Rules;
use super::value::{Count, Value, total};

pub(super) fn is_forced(rules: &Rules) -> bool {
    rules.is_nim(1) || rules.is_nim(rules.piles())
}

pub(super) fn value<T: Count>(rules: &Rules, piles: &[T]) -> Value<T> {
    let (length, critical) = if rules.is_nim(1) {
        (total(piles), true)
    } else {
        let least = piles.iter().fold(&piles[0], Ord::min);
        (least.clone(), piles.iter().all(|pile| pile == least))
    };
    let remoteness = length + T::from(u32::from(rules.is_misere()));
    let grundy = Some(u32::from(remoteness.is_odd()));
    Value { remoteness, critical, case: None, grundy }
}

pub(super) fn support(rules: &Rules, piles: &[BigUint]) -> Vec<BigUint> {
    if rules.is_nim(1) {
        piles.to_vec()
    } else {
        vec![piles.iter().fold(&piles[0], Ord::min).clone(); piles.len()]
    }
}

/// The piles of some legal move. All moves are equally good.
pub(super) fn any_move(rules: &Rules, piles: &[BigUint]) -> Option<Vec<usize>> {
    let k = if rules.is_nim(1) { 1 } else { piles.len() };
    let taken: Vec<usize> = (0..piles.len()).filter(|&pile| !piles[pile].is_zero()).take(k).collect();
    (taken.len() == k).then_some(taken)
}
