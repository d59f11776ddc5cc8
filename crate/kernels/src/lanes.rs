//! The arithmetic that the closed form needs, on four piles at once or on eight small ones.

use std::ops::{Add, BitAnd, BitOr, Mul, Shr, Sub};

use bytemuck::must_cast;
use wide::{CmpEq, CmpGt, f32x4, i16x8, i32x4};

use crate::flags::FLAG_BITS;

/// `COUNT` integers, each for one cell of a run.
pub trait Lanes<const COUNT: usize>:
    Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + Shr<i32, Output = Self>
    + CmpEq<Output = Self>
    + CmpGt<Output = Self>
{
    /// SIMD has no integer division. `divided` is exact for a sum of so many bits.
    const SUM_BITS: u64;

    fn all(value: i32) -> Self;
    /// 0, `step`, 2 `step`, …
    fn ramp(step: i32) -> Self;
    fn min(self, other: Self) -> Self;
    fn max(self, other: Self) -> Self;
    /// Rounded down.
    fn divided(self, divisor: usize) -> Self;
    /// The cells that have this remoteness and these flags.
    fn cells(self, flags: Self) -> [u32; COUNT];
}

impl Lanes<4> for i32x4 {
    const SUM_BITS: u64 = 21;

    fn all(value: i32) -> Self {
        Self::splat(value)
    }

    fn ramp(step: i32) -> Self {
        Self::new([0, 1, 2, 3]) * step
    }

    fn min(self, other: Self) -> Self {
        self.min(other)
    }

    fn max(self, other: Self) -> Self {
        self.max(other)
    }

    fn divided(self, divisor: usize) -> Self {
        // From 2²³ up, a float's low bits are its whole part: adding this converts, both ways.
        const ROUNDER: f32x4 = f32x4::new([12_582_912.0; 4]);
        const ROUNDER_BITS: i32x4 = must_cast(ROUNDER);
        if divisor == 2 {
            return self >> 1;
        }
        // Less the middle remainder, the quotient is nearest to its whole part.
        let centred = must_cast::<Self, f32x4>(self + ROUNDER_BITS) - ROUNDER - (divisor - 1) as f32 / 2.0;
        must_cast::<f32x4, Self>(centred * (1.0 / divisor as f32) + ROUNDER) - ROUNDER_BITS
    }

    fn cells(self, flags: Self) -> [u32; 4] {
        must_cast(self << FLAG_BITS | flags)
    }
}

/// The first four cells are the low halves of four words, and the next four the high halves.
impl Lanes<8> for i16x8 {
    const SUM_BITS: u64 = 14;

    fn all(value: i32) -> Self {
        Self::splat(value as i16)
    }

    fn ramp(step: i32) -> Self {
        must_cast::<_, Self>([0_u32, 1, 2, 3].map(|low| low | (low + 4) << 16)) * step as i16
    }

    fn min(self, other: Self) -> Self {
        self.min(other)
    }

    fn max(self, other: Self) -> Self {
        self.max(other)
    }

    fn divided(self, divisor: usize) -> Self {
        debug_assert!(divisor <= 3, "these lanes serve up to four piles");
        // 2¹⁵ / 3, since the product is divided by 2¹⁵ and rounded.
        if divisor == 2 { self >> 1 } else { (self - 1).mul_scale_round(Self::splat(10_923)) }
    }

    fn cells(self, flags: Self) -> [u32; 8] {
        let (remoteness, flags): (i32x4, i32x4) = (must_cast(self), must_cast(flags));
        let low = i32x4::splat(0xffff);
        must_cast([(remoteness & low).cells(flags & low), (remoteness >> 16_i32).cells(flags >> 16)])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check_quotients<const COUNT: usize, L: Lanes<COUNT>>(divisor: usize) {
        // Rounding can only go wrong on either side of a multiple.
        let multiples = (divisor as i32..1 << L::SUM_BITS).step_by(divisor);
        for sum in multiples.flat_map(|multiple| [multiple - 1, multiple]).chain([0]) {
            let quotient = L::all(sum).divided(divisor).cells(L::all(0))[0] >> FLAG_BITS;
            assert_eq!(quotient, sum as u32 / divisor as u32, "{sum} / {divisor}");
        }
    }

    #[test]
    fn every_quotient_is_exact() {
        (2..32).for_each(check_quotients::<4, i32x4>);
        (2..4).for_each(check_quotients::<8, i16x8>);
    }
}
