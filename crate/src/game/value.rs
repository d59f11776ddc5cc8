//! What is known about one position.

use std::fmt;
use std::ops::{AddAssign, Shr};

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::ToPrimitive;

/// Who wins under optimal play.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Outcome {
    /// The previous player wins: the player to move loses.
    P,
    /// The next player, the one to move, wins.
    N,
}

impl Outcome {
    pub(crate) fn of_remoteness(remoteness: &BigUint) -> Self {
        if remoteness.is_even() { Self::P } else { Self::N }
    }
}

impl fmt::Display for Outcome {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(if *self == Self::P { "P" } else { "N" })
    }
}

/// The two families of m-critical positions of NIM(k+1,k), from Theorem 1 of the paper.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum CriticalCase {
    /// km stones, no pile above m, and all piles even (m even) or exactly one even (m odd).
    A,
    /// km + k − 1 stones, m even, and all piles odd and below m.
    B,
}

impl CriticalCase {
    pub(crate) fn letter(self) -> &'static str {
        match self {
            Self::A => "A",
            Self::B => "B",
        }
    }
}

impl fmt::Display for CriticalCase {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.letter())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Value<T> {
    pub remoteness: T,
    pub critical: bool,
    /// Only for normal play with n = k+1.
    pub case: Option<CriticalCase>,
    /// Present whenever Grundy values were asked for.
    pub grundy: Option<u32>,
}

/// How far a resumable job has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Progress {
    pub done: u64,
    pub total: u64,
}

impl Progress {
    pub(crate) fn is_done(&self) -> bool {
        self.done >= self.total
    }
}

/// A number of stones: `u64` where speed matters, `BigUint` where size does.
pub(crate) trait Count:
    Integer + Clone + From<u32> + for<'a> AddAssign<&'a Self> + Shr<u32, Output = Self>
{
    /// The value, held down to 2⁴⁰. No table tells larger piles apart, and sums cannot overflow.
    fn saturated(&self) -> u64;
}

impl Count for u64 {
    fn saturated(&self) -> u64 {
        *self.min(&(1 << 40))
    }
}

impl Count for BigUint {
    fn saturated(&self) -> u64 {
        self.to_u64().unwrap_or(u64::MAX).saturated()
    }
}

pub(super) fn saturated<T: Count>(piles: &[T]) -> Vec<u64> {
    piles.iter().map(Count::saturated).collect()
}

pub(super) fn total<T: Count>(piles: &[T]) -> T {
    let mut sum = T::zero();
    for pile in piles {
        sum += pile;
    }
    sum
}

pub(crate) fn is_p(remoteness: &BigUint) -> bool {
    remoteness.is_even()
}

/// `a − b`, cut off far beyond the size of any grid.
pub(crate) fn difference(a: &BigUint, b: &BigUint) -> i64 {
    let gap = |high: &BigUint, low: &BigUint| i64::from(u32::try_from(high - low).unwrap_or(u32::MAX));
    if a >= b { gap(a, b) } else { -gap(b, a) }
}
