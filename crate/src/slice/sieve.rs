//! A filter restated in stones above a grid's origin, so that it costs the same near 10³⁰ as near 0.

use std::ops::RangeInclusive;

use num_bigint::BigUint;

use super::Cell;
use crate::game::difference;
use crate::spec::filter::{Filter, Show};
use crate::spec::grid::{Grid, Offsets};

/// An axis that always holds 0: it stands for a fixed pile.
const FIXED: usize = 4;

pub(super) struct Sieve {
    show: Show,
    remoteness: RangeInclusive<i64>,
    subgames: i64,
    origin_subgame: i64,
    subgame: Option<i64>,
    /// `(axis, parity)`: the offset on that axis must have that parity.
    parities: Vec<(usize, i64)>,
    /// `(axis, next axis, gap)`: the first offset may exceed the second by at most the gap.
    orders: Vec<(usize, usize, i64)>,
}

impl Sieve {
    pub(super) fn new(filter: &Filter, grid: &Grid, subgames: usize, base: &BigUint) -> Self {
        let origin = &grid.origin;
        let axis = |pile: usize| grid.axis_of(pile).unwrap_or(FIXED);
        let parity = |(pile, odd): (usize, &Option<bool>)| {
            Some((axis(pile), i64::from((*odd)? != origin[pile].bit(0))))
        };
        let order = |pile: usize| (axis(pile - 1), axis(pile), difference(&origin[pile], &origin[pile - 1]));
        let mut parities: Vec<_> = filter.odd.iter().enumerate().filter_map(parity).collect();
        let mut orders: Vec<_> = (1..origin.len()).filter(|_| filter.sorted).map(order).collect();
        // What the fixed piles already satisfy need not be asked of every cell.
        parities.retain(|&(axis, parity)| axis != FIXED || parity != 0);
        orders.retain(|&(axis, next, gap)| axis != FIXED || next != FIXED || gap < 0);
        Self {
            show: filter.show,
            remoteness: match &filter.remoteness {
                Some(span) => difference(&span.low, base)..=difference(&span.high, base),
                None => 0..=i64::MAX,
            },
            subgames: subgames as i64,
            origin_subgame: difference(&(origin.iter().sum::<BigUint>() % subgames), &BigUint::ZERO),
            subgame: filter.subgame.map(|subgame| subgame as i64),
            parities,
            orders,
        }
    }

    pub(super) fn subgame(&self, offsets: Offsets) -> i64 {
        (self.origin_subgame + offsets.iter().sum::<i64>()) % self.subgames
    }

    pub(super) fn passes(&self, cell: Cell, offsets: Offsets) -> bool {
        let at = |axis: usize| offsets.get(axis).copied().unwrap_or(0);
        let is_wanted = match self.show {
            Show::All | Show::Optimal => true,
            Show::P => cell.is_p(),
            Show::N => !cell.is_p(),
            Show::Critical => cell.is_critical(),
        };
        is_wanted
            && self.remoteness.contains(&cell.remoteness().into())
            && self.subgame.is_none_or(|subgame| subgame == self.subgame(offsets))
            && self.parities.iter().all(|&(axis, parity)| at(axis) % 2 == parity)
            && self.orders.iter().all(|&(axis, next, gap)| at(axis) - at(next) <= gap)
    }
}
