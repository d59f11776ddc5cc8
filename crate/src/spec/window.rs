//! The `slice` and `total` keys: which positions a figure covers.

use num_bigint::BigUint;

use crate::game::Rules;
use crate::text::Span;

/// Piles of up to this many bits are worked on as machine integers: a thousand of them sum safely.
const MACHINE_BITS: u64 = 53;
/// A position with piles up to this is shown from the origin; a larger one from nearby.
pub(crate) const NEAR_ORIGIN: u32 = 30;
const NEARBY: u32 = 10;
const WHOLE_STAIRCASE: u32 = 62;

#[derive(Clone, PartialEq)]
pub(crate) struct Window {
    pub spans: Vec<Span>,
    pub total: Option<BigUint>,
}

pub(crate) fn saturating_sub(from: &BigUint, amount: &BigUint) -> BigUint {
    from - amount.min(from)
}

pub(crate) fn from_zero(high: &BigUint) -> Span {
    Span::range(BigUint::ZERO, high, 1)
}

impl Span {
    /// Moved by whole steps, but not below 0, and then given this many steps.
    pub(crate) fn moved(&self, by: i64, steps: &BigUint) -> Self {
        let distance = BigUint::from(by.unsigned_abs()) * self.step;
        let lowest = &self.low % self.step;
        let low =
            if by < 0 { saturating_sub(&self.low, &distance).max(lowest) } else { &self.low + distance };
        Self::range(low, steps, self.step)
    }
}

impl Window {
    /// Frees the first `free` piles, with room for the position and the play that follows it.
    pub(crate) fn around(position: &[BigUint], free: usize, least: u32) -> Self {
        let largest = position.iter().take(free).max().cloned().unwrap_or_default();
        let spans = position.iter().enumerate().map(|(index, pile)| {
            if index >= free {
                Span::fixed(pile.clone())
            } else if largest <= NEAR_ORIGIN.into() {
                from_zero(&(&largest + 2_u32).max(least.into()))
            } else {
                Span::range(saturating_sub(pile, &NEARBY.into()), &(NEARBY + 4).into(), 1)
            }
        });
        Self { spans: spans.collect(), total: None }
    }

    /// Every position with so many stones in its first four piles.
    pub(super) fn of_total(piles: usize, total: BigUint) -> Self {
        let span = |pile| if pile < 4 { from_zero(&total) } else { Span::fixed(BigUint::ZERO) };
        Self { spans: (0..piles).map(span).collect(), total: Some(total) }
    }

    /// A box with all the corners of a staircase that is not too large, and else with those in its middle.
    pub(super) fn of_staircase(m: &BigUint, rules: &Rules) -> Self {
        let (piles, k) = (rules.piles(), rules.sizes().into_iter().max().unwrap_or(1));
        let mut window = Self::around(&vec![m * k / (2 * piles) * 2_u32; piles], 3, 0);
        if *m <= WHOLE_STAIRCASE.into() {
            window.spans[..3].fill(from_zero(&(m + 1_u32)));
        }
        window
    }

    /// A plane through the position, or through a typical one.
    pub(crate) fn usual(position: Option<&[BigUint]>, piles: usize) -> Self {
        match position {
            Some(position) => Self::around(position, 2, 8),
            None => Self::around(&vec![7_u32.into(); piles], 2, if piles > 4 { 10 } else { 16 }),
        }
    }

    pub(crate) fn has_huge_piles(&self) -> bool {
        self.spans.iter().any(|span| span.high.bits() > MACHINE_BITS)
    }

    pub(crate) fn free_piles(&self) -> Vec<usize> {
        (0..self.spans.len()).filter(|&pile| self.spans[pile].is_range).collect()
    }

    /// The fewest and the most stones that a position in the spans can have.
    pub(crate) fn totals(&self) -> (BigUint, BigUint) {
        (self.spans.iter().map(|span| &span.low).sum(), self.spans.iter().map(|span| &span.high).sum())
    }

    /// The step of the first range. Beside a total, all ranges have the same.
    pub(crate) fn step(&self) -> u32 {
        self.spans.iter().find(|span| span.is_range).map_or(1, |span| span.step)
    }

    /// Moves as little as it can to hold the position.
    pub(crate) fn follow(&mut self, position: &[BigUint]) {
        for (span, pile) in self.spans.iter_mut().zip(position) {
            if !span.is_range {
                *span = Span::fixed(pile.clone());
                continue;
            }
            // A range with a step keeps to its class, unless the position's level has none of that.
            let class = if self.total.is_some() { pile } else { &span.low } % span.step;
            let is_inside = span.low <= *pile && *pile < &span.high + span.step;
            let first = if is_inside {
                &span.low / span.step
            } else {
                saturating_sub(&(pile / span.step), &(span.steps() * 3_u32 / 4_u32))
            };
            *span = Span::range(first * span.step + class, &span.steps(), span.step);
        }
        if self.total.is_some() {
            self.total = Some(position.iter().sum());
        }
    }

    /// After a change of the spans, takes the nearest total that they still reach.
    pub(crate) fn clamp_total(&mut self) {
        let ((least, most), step) = (self.totals(), self.step());
        self.total =
            self.total.take().map(|total| (total.clamp(least.clone(), most) - &least) / step * step + least);
    }
}
