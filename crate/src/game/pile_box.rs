//! The positions with no pile above a bound: the box that a check, a search or a listing covers.

use num_bigint::BigUint;
use slow_nim_kernels::table::step_in_box;

use super::limits::MAX_BOX_POSITIONS;
use super::rules::Rules;
use crate::error::{Result, grouped, refuse};

/// Where piles are interchangeable, only sorted positions count. The order is lexicographic.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PileBox {
    pub max: u32,
    pub positions: u64,
    piles: usize,
    sorted: bool,
}

impl PileBox {
    pub(crate) fn new(rules: &Rules, max: u32) -> Result<Self> {
        let Some(pile_box) = Self::within(rules, max, MAX_BOX_POSITIONS) else {
            refuse!(
                Limit,
                "{} piles up to {max} are past the limit of {} positions; max {} would fit",
                rules.piles(),
                grouped(MAX_BOX_POSITIONS),
                Self::largest(rules, u32::MAX, MAX_BOX_POSITIONS).max
            );
        };
        Ok(pile_box)
    }

    /// The largest one with piles up to at most `max`, and at most this many positions.
    pub(crate) fn largest(rules: &Rules, max: u32, positions: u64) -> Self {
        let point = Self { max: 0, positions: 1, piles: rules.piles(), sorted: rules.is_symmetric() };
        (0..u32::BITS).rev().fold(point, |pile_box, bit| {
            Self::within(rules, pile_box.max | 1 << bit, positions)
                .filter(|next| next.max <= max)
                .unwrap_or(pile_box)
        })
    }

    fn within(rules: &Rules, max: u32, limit: u64) -> Option<Self> {
        let (piles, sorted, side) = (rules.piles(), rules.is_symmetric(), u64::from(max));
        let positions = (1..=piles as u64).try_fold(1, |count, piles| {
            let count = if sorted { count * (side + piles) / piles } else { count * (side + 1) };
            (count <= limit).then_some(count)
        })?;
        Some(Self { max, positions, piles, sorted })
    }

    /// The position above all the others.
    pub(crate) fn corner(&self) -> Vec<BigUint> {
        vec![self.max.into(); self.piles]
    }

    /// Moves on to the next position, and returns whether there is one.
    pub(crate) fn step(&self, piles: &mut [u64]) -> bool {
        step_in_box(piles, self.max.into(), self.sorted)
    }
}
