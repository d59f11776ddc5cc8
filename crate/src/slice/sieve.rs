//! A filter restated in stones above a grid's origin, so that it costs the same near 10³⁰ as near 0.

use num_bigint::BigUint;
use slow_nim_kernels::filter::{Shown, Wanted, hide_by_value, hide_every};
use slow_nim_kernels::flags::{CASE_A, CASE_B, ODD};

use crate::game::difference;
use crate::spec::filter::{Filter, RemotenessRange, Show};
use crate::spec::grid::{Grid, Offsets};

/// An axis that always holds 0: it stands for a fixed pile.
const FIXED: usize = 4;

pub(super) struct Sieve {
    wanted: Wanted,
    subgames: i64,
    origin_subgame: i64,
    subgame: Option<i64>,
    /// `(axis, parity)`: the offset on that axis must have that parity.
    parities: Vec<(usize, i64)>,
    /// `(axis, next axis, gap)`: the first offset may exceed the second by at most the gap.
    orders: Vec<(usize, usize, i64)>,
}

impl Sieve {
    /// It keeps the remoteness within `range`, which need not be the filter's.
    pub(super) fn new(
        filter: &Filter,
        range: Option<&RemotenessRange>,
        grid: &Grid,
        subgames: usize,
        base: &BigUint,
    ) -> Self {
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
        let (bits, must_have) = match filter.show {
            Show::All | Show::Optimal | Show::Staircase | Show::Line => (0, false),
            Show::P => (ODD, false),
            Show::N => (ODD, true),
            Show::Critical => (CASE_A | CASE_B, true),
        };
        let in_cells = |end| difference(end, base).clamp(-1, i32::MAX.into()) as i32;
        let least = range.map_or(0, |m| in_cells(&m.low));
        let greatest = range.and_then(|m| m.high.as_ref()).map_or(i32::MAX, in_cells);
        Self {
            wanted: Wanted { bits, must_have, least, greatest },
            subgames: subgames as i64,
            origin_subgame: difference(&(origin.iter().sum::<BigUint>() % subgames), &BigUint::ZERO),
            subgame: filter.subgame.map(|subgame| subgame as i64),
            parities,
            orders,
        }
    }

    fn subgame(&self, stones: Offsets) -> i64 {
        (self.origin_subgame + stones.iter().sum::<i64>()) % self.subgames
    }

    /// The subgame of each cell of a run.
    pub(super) fn classify(&self, classes: &mut [u16], run: Run) {
        let mut done = classes.len().min(self.subgames as usize);
        for (place, class) in classes[..done].iter_mut().enumerate() {
            *class = self.subgame(run.at(place)) as u16;
        }
        while done < classes.len() {
            let more = done.min(classes.len() - done);
            classes.copy_within(..more, done);
            done += more;
        }
    }

    /// Hides what the filter leaves out of a run, and counts the rest.
    pub(super) fn hide(&self, cells: &mut [u32], run: Run) -> Shown {
        // Parities and subgames repeat along a run.
        let period = if self.subgame.is_some() { 2 * self.subgames as usize } else { 2 };
        for place in 0..period.min(cells.len()) {
            let stones = run.at(place);
            let passes = self.subgame.is_none_or(|subgame| subgame == self.subgame(stones))
                && self.parities.iter().all(|&(axis, parity)| on(axis, stones) % 2 == parity);
            if !passes {
                hide_every(&mut cells[place..], period);
            }
        }
        // Two piles pass each other at most once.
        for &(axis, next, gap) in &self.orders {
            let slope = on(axis, run.step) - on(next, run.step);
            let room = gap.saturating_sub(on(axis, run.first) - on(next, run.first));
            let within = |place: i64| place.clamp(0, cells.len() as i64) as usize;
            let unsorted = match slope {
                0 => 0..if room < 0 { cells.len() } else { 0 },
                1.. => within(room.div_euclid(slope).saturating_add(1))..cells.len(),
                _ => 0..within(room.div_euclid(-slope).saturating_neg()),
            };
            hide_every(&mut cells[unsorted], 1);
        }
        hide_by_value(cells, self.wanted)
    }
}

fn on(axis: usize, stones: Offsets) -> i64 {
    stones.get(axis).copied().unwrap_or(0)
}

/// Neighbouring cells, in stones above the origin.
#[derive(Clone, Copy)]
pub(super) struct Run {
    pub first: Offsets,
    pub step: Offsets,
}

impl Run {
    fn at(self, place: usize) -> Offsets {
        std::array::from_fn(|axis| self.first[axis] + place as i64 * self.step[axis])
    }
}
