//! The `slice` and `total` keys: which positions a figure covers.

use num_bigint::BigUint;

use super::choices::Layout;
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

pub(crate) fn saturating_sub(from: &BigUint, amount: &BigUint) -> BigUint {
    from - amount.min(from)
}

pub(super) fn from_zero(high: &BigUint) -> Span {
    Span::range(BigUint::ZERO, high, 1)
}

/// A range of up to `below` values under a pile, and `above` over it.
fn near(pile: &BigUint, below: u32, above: u32) -> Span {
    let low = saturating_sub(pile, &below.into());
    Span::range(low.clone(), &(pile - low + above), 1)
}

impl Span {
    /// Moved by whole steps, but not below 0, and then given this many steps.
    pub(super) fn moved(&self, by: i64, steps: &BigUint) -> Self {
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

    /// Panels that hold a position and as much of the play from it as stays legible.
    pub(crate) fn layers_through(position: &[BigUint]) -> Self {
        let has_grid = position.len() > 3;
        let span = |(index, pile)| match index {
            0 | 1 => near(pile, if has_grid { 6 } else { 12 }, 0),
            2 | 3 => near(pile, if has_grid { 3 } else { 8 }, 0),
            _ => Span::fixed(BigUint::clone(pile)),
        };
        let mut spans: Vec<Span> = position.iter().enumerate().map(span).collect();
        let side = spans.iter().take(2).map(Span::steps).max().unwrap_or_default().max(4_u32.into());
        for span in spans.iter_mut().take(2) {
            *span = span.moved(0, &side);
        }
        Self { spans, total: None }
    }

    /// One free pile, from well below its size to well above.
    pub(crate) fn along_first_pile(position: &[BigUint]) -> Self {
        let mut window = Self::around(position, 1, 24);
        window.spans[0] = window.spans[0].moved(0, &window.spans[0].steps().max(24_u32.into()));
        window
    }

    /// The triangle or tetrahedron through a position.
    pub(crate) fn level_through(position: &[BigUint], free: usize) -> Self {
        let mut window = Self::around(position, free, 0);
        let stones: BigUint = position.iter().take(free).sum();
        if stones <= (4 * NEAR_ORIGIN).into() {
            let span = from_zero(&stones.max(NEAR_ORIGIN.into()));
            window.spans.iter_mut().take(free).for_each(|slot| *slot = span.clone());
        }
        window.total = Some(position.iter().sum());
        window
    }

    /// The window of a spec that gives no slice.
    pub(super) fn chosen(
        piles: usize,
        position: Option<&[BigUint]>,
        total: Option<BigUint>,
        layout: Layout,
    ) -> Self {
        match (position, total) {
            (_, Some(total)) => {
                let span = |pile| if pile < 4 { from_zero(&total) } else { Span::fixed(BigUint::ZERO) };
                Self { spans: (0..piles).map(span).collect(), total: Some(total) }
            }
            _ if layout == Layout::Layers => {
                Self::layers_through(position.unwrap_or(&vec![5_u32.into(); piles]))
            }
            _ if layout == Layout::Profile => {
                Self::along_first_pile(position.unwrap_or(&vec![7_u32.into(); piles]))
            }
            (Some(position), None) => Self::around(position, 2, 8),
            (None, None) => Self::around(&vec![7_u32.into(); piles], 2, if piles > 4 { 10 } else { 16 }),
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
