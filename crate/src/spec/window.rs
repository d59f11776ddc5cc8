//! The `slice` and `total` keys: which positions a figure covers.

use num_bigint::BigUint;

use crate::text::Span;

/// Piles of up to this many bits are worked on as machine integers: a thousand of them sum safely.
const MACHINE_BITS: u64 = 53;
/// A position with piles up to this is shown from the origin; a larger one from nearby.
const NEAR_ORIGIN: u32 = 30;
const NEARBY: u32 = 10;

#[derive(Clone, PartialEq)]
pub(crate) struct Window {
    pub spans: Vec<Span>,
    pub total: Option<BigUint>,
}

pub(crate) fn fixed(value: BigUint) -> Span {
    Span { low: value.clone(), high: value, is_range: false }
}

pub(crate) fn range(low: BigUint, length: &BigUint) -> Span {
    Span { high: &low + length, low, is_range: true }
}

pub(crate) fn saturating_sub(from: &BigUint, amount: &BigUint) -> BigUint {
    from - amount.min(from)
}

impl Window {
    /// Frees the first `free` piles, with room for the position and the play that follows it.
    pub(crate) fn around(position: &[BigUint], free: usize, least: u32) -> Self {
        let largest = position.iter().take(free).max().cloned().unwrap_or_default();
        let spans = position.iter().enumerate().map(|(index, pile)| {
            if index >= free {
                fixed(pile.clone())
            } else if largest <= NEAR_ORIGIN.into() {
                range(BigUint::ZERO, &(&largest + 2_u32).max(least.into()))
            } else {
                range(saturating_sub(pile, &NEARBY.into()), &(NEARBY + 4).into())
            }
        });
        Self { spans: spans.collect(), total: None }
    }

    /// The triangle or tetrahedron through a position.
    pub(crate) fn level_through(position: &[BigUint], free: usize) -> Self {
        let mut window = Self::around(position, free, 0);
        let stones: BigUint = position.iter().take(free).sum();
        if stones <= (4 * NEAR_ORIGIN).into() {
            let span = range(BigUint::ZERO, &stones.max(NEAR_ORIGIN.into()));
            window.spans.iter_mut().take(free).for_each(|slot| *slot = span.clone());
        }
        window.total = Some(position.iter().sum());
        window
    }

    /// The window of a spec that gives no slice.
    pub(super) fn chosen(piles: usize, position: Option<&[BigUint]>, total: Option<BigUint>) -> Self {
        match (position, total) {
            (Some(position), None) => Self::around(position, 2, 8),
            (None, None) => Self::around(&vec![7_u32.into(); piles], 2, if piles > 4 { 10 } else { 16 }),
            (_, Some(total)) => {
                let span = |pile| if pile < 4 { range(BigUint::ZERO, &total) } else { fixed(BigUint::ZERO) };
                Self { spans: (0..piles).map(span).collect(), total: Some(total) }
            }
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

    /// Moves as little as it can to hold the position.
    pub(crate) fn follow(&mut self, position: &[BigUint]) {
        for (span, pile) in self.spans.iter_mut().zip(position) {
            let length = &span.high - &span.low;
            if !span.is_range {
                *span = fixed(pile.clone());
            } else if *pile < span.low || *pile > span.high {
                *span = range(saturating_sub(pile, &(&length * 3_u32 / 4_u32)), &length);
            }
        }
        if self.total.is_some() {
            self.total = Some(position.iter().sum());
        }
    }

    /// After a change of the spans, takes the nearest total that they still reach.
    pub(crate) fn clamp_total(&mut self) {
        let (least, most) = self.totals();
        self.total = self.total.take().map(|total| total.clamp(least, most));
    }
}
