//! The arithmetic that the closed form needs, on four piles at once or on eight small ones.

use std::ops::{Add, BitAnd, BitOr, Shr, Sub};

use bytemuck::must_cast;
use wide::{CmpEq, CmpGt, f32x4, i16x8, i32x4};

use crate::flags::FLAG_BITS;

/// `COUNT` integers, each for one cell of a run.
pub trait Lanes<const COUNT: usize>:
    Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + Shr<i32, Output = Self>
    + CmpEq<Output = Self>
    + CmpGt<Output = Self>
{
    /// SIMD has no integer division. `third` is exact for the sum of four piles of so many bits.
    const PILE_BITS: u64;

    fn all(value: i32) -> Self;
    /// 0, `step`, 2 `step`, …
    fn ramp(step: i32) -> Self;
    fn min(self, other: Self) -> Self;
    fn max(self, other: Self) -> Self;
    /// ⌊self / 3⌋. One less has a quotient within 1/3 of that, so rounding finds it.
    fn third(self) -> Self;
    /// The cells that have this remoteness and these flags.
    fn cells(self, flags: Self) -> [u32; COUNT];
}

impl Lanes<4> for i32x4 {
    const PILE_BITS: u64 = 19;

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

    fn third(self) -> Self {
        // From 2²³ up, a float's low bits are its whole part: adding this converts, both ways.
        const ROUNDER: f32x4 = f32x4::new([12_582_912.0; 4]);
        const ROUNDER_BITS: i32x4 = must_cast(ROUNDER);
        const THIRD: f32x4 = f32x4::new([1.0 / 3.0; 4]);
        let less_one = must_cast::<Self, f32x4>(self + (ROUNDER_BITS - 1)) - ROUNDER;
        must_cast::<f32x4, Self>(less_one * THIRD + ROUNDER) - ROUNDER_BITS
    }

    fn cells(self, flags: Self) -> [u32; 4] {
        must_cast(self << FLAG_BITS | flags)
    }
}

/// The first four cells are the low halves of four words, and the next four the high halves.
impl Lanes<8> for i16x8 {
    const PILE_BITS: u64 = 12;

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

    fn third(self) -> Self {
        // 2¹⁵ / 3, since the product is divided by 2¹⁵.
        (self - 1).mul_scale_round(Self::splat(10_923))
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

    fn check_thirds<const COUNT: usize, L: Lanes<COUNT>>() {
        for sum in 0..=4 * ((1 << L::PILE_BITS) - 1) {
            assert_eq!(L::all(sum).third().cells(L::all(0))[0] >> FLAG_BITS, sum as u32 / 3);
        }
    }

    #[test]
    fn every_third_is_exact() {
        check_thirds::<4, i32x4>();
        check_thirds::<8, i16x8>();
    }
}
