//! The pixels of sixteen cells at once. Neighbours differ little in remoteness, so one shuffle of a short
//! stretch of the colours serves them all.

use bytemuck::must_cast;
use wide::{CmpGt, i8x16, i16x8, i32x4, u8x16};

use crate::flags::FLAG_BITS;

/// A stretch is two vectors long, and starts this far below the first cell's remoteness.
const BELOW: u32 = 8;
const STRETCH: usize = 32;

/// The red, green and blue of each remoteness in a slice.
pub(crate) struct Ramp {
    least: u32,
    channels: [Vec<u8>; 3],
}

impl Ramp {
    pub fn new(least: u32, pixels: &[u32]) -> Self {
        let channel = |shift: u32| {
            let bytes = pixels.iter().map(|pixel| (pixel >> shift) as u8);
            [0; BELOW as usize].into_iter().chain(bytes).chain([0; STRETCH]).collect()
        };
        Self { least, channels: [0, 8, 16].map(channel) }
    }

    /// Opaque pixels, or `None` if the cells differ too much.
    pub fn pixels(&self, cells: [u32; 16]) -> Option<[u32; 16]> {
        let first = cells[0] >> FLAG_BITS;
        // The flags are shifted out after the subtraction, which leaves the difference its sign.
        let start = i32x4::splat((first.wrapping_sub(BELOW) << FLAG_BITS) as i32);
        let [a, b, c, d] = must_cast::<_, [i32x4; 4]>(cells).map(|four| (four - start) >> FLAG_BITS);
        let halves = [[a, b], [c, d]].map(|eight| i16x8::from_i32x8_saturate(must_cast(eight)));
        let places = i8x16::from_i16x16_saturate(must_cast(halves));
        if (places | places.cmp_gt(i8x16::splat(STRETCH as i8 - 1))).any() {
            return None;
        }
        let pick = |channel: &[u8]| {
            let [low, high]: [i8x16; 2] =
                must_cast(*channel[(first - self.least) as usize..].first_chunk::<STRETCH>()?);
            Some(must_cast::<_, u8x16>(low.swizzle(places) | high.swizzle(places - i8x16::splat(16))))
        };
        let zip = |a, b| [u8x16::unpack_low(a, b), u8x16::unpack_high(a, b)];
        let [red, green, blue] = &self.channels;
        let (even, odd) = (zip(pick(red)?, pick(blue)?), zip(pick(green)?, u8x16::splat(255)));
        Some(must_cast([zip(even[0], odd[0]), zip(even[1], odd[1])]))
    }
}
