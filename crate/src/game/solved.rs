//! [`Solved`]: values from a closed form where there is one, and from a table otherwise.

use num_bigint::BigUint;

use super::m_rule::{kept_pile, lower_all_but};
use super::rules::Rules;
use super::table::Table;
use super::value::{Count, Value, saturated};
use super::{closed_form, forced, plan};

/// The values of every position up to the bounds that a [`Game`](super::Game) was solved for.
///
/// It borrows the game, so nothing can replace the table while it is read.
#[derive(Clone, Copy)]
pub(crate) struct Solved<'a> {
    pub rules: &'a Rules,
    table: Option<&'a Table>,
    with_grundy: bool,
}

/// Where remoteness and criticality come from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Method {
    MRule,
    Forced,
    Table,
}

impl<'a> Solved<'a> {
    pub(super) fn new(rules: &'a Rules, table: Option<&'a Table>, with_grundy: bool) -> Self {
        Self { rules, table, with_grundy }
    }

    /// For a position whose total fits a machine integer.
    pub(crate) fn value_small(self, piles: &[u64]) -> Value<u64> {
        with_copy(piles, |pile| *pile, |x| self.evaluate(x, self.with_grundy))
    }

    pub(crate) fn value_big(self, piles: &[BigUint]) -> Value<BigUint> {
        self.evaluate(&mut piles.to_vec(), self.with_grundy)
    }

    /// The greatest remoteness at or below a position, where that can exceed its own. A closed form
    /// never falls as a pile grows.
    pub(crate) fn peak<T: Count>(self, piles: &[T]) -> Option<u64> {
        (self.method() == Method::Table)
            .then(|| with_copy(piles, Count::saturated, |x| self.table().look_up(x).0.reach()))
    }

    /// Whether a position is m-critical or lies above one that is.
    pub(crate) fn is_in_staircase(self, piles: &[BigUint], m: &BigUint) -> bool {
        let peak = self.peak(piles).map_or_else(|| self.value_big(piles).remoteness, BigUint::from);
        self.rules.has_remoteness(m) && peak >= *m
    }

    /// Whether there is an M-move and it is not optimal.
    pub(crate) fn m_rule_fails_small(self, piles: &[u64]) -> bool {
        with_copy(piles, |pile| *pile, |x| self.m_rule_fails(x))
    }

    pub(crate) fn m_rule_fails_big(self, piles: &[BigUint]) -> bool {
        self.m_rule_fails(&mut piles.to_vec())
    }

    fn m_rule_fails<T: Count>(self, x: &mut [T]) -> bool {
        let before = self.evaluate(x, false).remoteness;
        let Some(kept) = kept_pile(x) else { return false };
        lower_all_but(x, kept);
        self.evaluate(x, false).remoteness + T::one() != before
    }

    pub(super) fn method(self) -> Method {
        if self.rules.is_solved_by_m_rule() {
            Method::MRule
        } else if forced::is_forced(self.rules) {
            Method::Forced
        } else {
            Method::Table
        }
    }

    pub(super) fn table(self) -> &'a Table {
        self.table.expect("a game with no closed form was solved into a table")
    }

    /// The table, if `x` is in it as it stands.
    #[cfg(any(feature = "bindings", test))]
    pub(super) fn table_holding(self, x: &[u64]) -> Option<&'a Table> {
        self.table.filter(|table| table.layout.contains(x))
    }

    /// May reorder `x`.
    pub(super) fn evaluate<T: Count>(self, x: &mut [T], with_grundy: bool) -> Value<T> {
        match self.method() {
            Method::MRule if with_grundy => {
                Value { grundy: self.value_with_grundy(x).grundy, ..closed_form::value(x) }
            }
            Method::MRule => closed_form::value(x),
            _ => self.value_with_grundy(x),
        }
    }

    fn value_with_grundy<T: Count>(self, x: &[T]) -> Value<T> {
        if forced::is_forced(self.rules) {
            return forced::value(self.rules, x);
        }
        let (cell, is_inside) = with_copy(x, Count::saturated, |x| self.table().look_up(x));
        debug_assert!(
            is_inside || self.table().layout.contains(&plan::capped(self.rules, saturated(x))),
            "the position is within the bounds that were solved"
        );
        Value {
            remoteness: T::from(cell.remoteness() as u32),
            // Outside the table, a smaller position has the same plays.
            critical: is_inside && cell.is_critical(),
            case: None,
            grundy: Some(cell.grundy()),
        }
    }
}

/// Lends a scratch copy of the piles as machine integers, on the stack where they are few.
fn with_copy<T, R>(piles: &[T], narrow: impl Fn(&T) -> u64, work: impl FnOnce(&mut [u64]) -> R) -> R {
    let mut stack = [0; 16];
    let mut heap = Vec::new();
    let copy = stack.get_mut(..piles.len()).unwrap_or_else(|| {
        heap.resize(piles.len(), 0);
        &mut heap
    });
    for (slot, pile) in copy.iter_mut().zip(piles) {
        *slot = narrow(pile);
    }
    work(copy)
}
