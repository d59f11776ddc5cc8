//! The sliders of a figure: one for the total, if it is fixed, and one for each fixed pile.

use num_bigint::BigUint;
use num_integer::Integer;

use super::Spec;
use super::filter::subgames;
use super::window::saturating_sub;

const MIN_LENGTH: u32 = 12;
/// The slider of a larger pile shows one page of its sizes.
const MAX_FROM_ZERO: u32 = 200;
const MAX_LENGTH: u32 = 1 << 24;
/// With more fixed piles than this, the rest are set through the slice's text.
const MAX_SLIDERS: usize = 8;

/// It runs from `base` to `base + length`, and stands at `base + offset`.
pub(crate) struct Slider {
    /// `None` for the total.
    pub pile: Option<usize>,
    pub base: BigUint,
    pub offset: u32,
    pub length: u32,
    /// The longer of its two steps: 2 keeps a pile's parity, and k goes to the next move's level.
    pub stride: u32,
}

fn clamped(value: &BigUint) -> u32 {
    u32::try_from(value).map_or(MAX_LENGTH, |value| value.min(MAX_LENGTH))
}

impl Slider {
    /// The scale comes in pages, so that it holds still while it is dragged.
    fn new(pile: Option<usize>, least: &BigUint, value: &BigUint, length: u32, stride: u32) -> Self {
        let offset = clamped(&(saturating_sub(value, least) % (length + 1)));
        Self { pile, base: value - offset, offset, length, stride }
    }
}

impl Spec {
    pub(crate) fn sliders(&self) -> Vec<Slider> {
        let spans = &self.window.spans;
        let (least, most) = self.window.totals();
        let total = self.window.total.iter().map(|total| {
            Slider::new(
                None,
                &least,
                total,
                clamped(&(&most - &least)),
                (subgames(&self.rules) as u32).lcm(&self.window.step()),
            )
        });
        let longest = spans.iter().map(|span| clamped(&(&span.high - &span.low))).max().unwrap_or(0);
        let length = (2 * longest).max(MIN_LENGTH);
        let fixed = spans.iter().enumerate().filter(|(_, span)| !span.is_range).take(MAX_SLIDERS);
        total
            .chain(fixed.map(|(pile, span)| {
                // One that cannot reach 0 would hide the end of the game.
                let size = Some(clamped(&span.low)).filter(|&size| size > length && size <= MAX_FROM_ZERO);
                Slider::new(
                    Some(pile),
                    &BigUint::ZERO,
                    &span.low,
                    size.map_or(length, |size| size + length / 2),
                    2,
                )
            }))
            .collect()
    }
}
