//! Rows of pixels, reordered and averaged.

use bytemuck::must_cast;
use wide::u32x4;

/// Sums pixels channel by channel, for averaging cells that are smaller than a pixel.
#[derive(Clone, Copy, Default)]
pub struct Average {
    sums: [u32; 3],
    count: u32,
}

impl Average {
    pub fn add(&mut self, pixel: u32) {
        let [r, g, b] = self.sums;
        self.sums = [r + (pixel & 255), g + (pixel >> 8 & 255), b + (pixel >> 16 & 255)];
        self.count += 1;
    }

    /// Transparent when nothing was added.
    pub fn pixel(self) -> u32 {
        let [r, g, b] = self.sums;
        if self.count == 0 {
            return 0;
        }
        (r / self.count) | (g / self.count) << 8 | (b / self.count) << 16 | 0xff00_0000
    }
}

/// Makes room for one more row. Clearing a whole picture first would send it through the cache twice.
#[inline(never)]
pub fn append(rows: &mut Vec<u32>, length: usize, value: u32) -> &mut [u32] {
    let start = rows.len();
    rows.resize(start + length, value);
    &mut rows[start..]
}

/// Adds `block` neighbouring pixels to each average.
#[inline(never)]
pub fn add_blocks(pixels: &[u32], block: usize, averages: &mut [Average]) {
    for (average, pixels) in averages.iter_mut().zip(pixels.chunks(block)) {
        for &pixel in pixels {
            average.add(pixel);
        }
    }
}

/// Averages 2×2 blocks: the usual case of a dense slice, so it does all channels at once.
#[inline(never)]
pub fn halve(lower: &[u32], upper: &[u32], line: &mut [u32]) {
    let mean = |a: u32x4, b: u32x4| (a & b) + ((a ^ b) >> 1 & u32x4::splat(0x7f7f_7f7f));
    let across = |[a, b, c, d, e, f, g, h]: [u32; 8]| mean(must_cast([a, c, e, g]), must_cast([b, d, f, h]));
    let ((lower, lower_rest), (upper, upper_rest)) = (lower.as_chunks::<8>(), upper.as_chunks::<8>());
    let (line, rest) = line.split_at_mut(4 * lower.len());
    for ((out, &lower), &upper) in line.as_chunks_mut::<4>().0.iter_mut().zip(lower).zip(upper) {
        *out = must_cast(mean(across(lower), across(upper)));
    }
    if !rest.is_empty() {
        // A last pixel with no neighbour is averaged with itself.
        let padded = |rest: &[u32]| across(std::array::from_fn(|index| rest[index.min(rest.len() - 1)]));
        rest.copy_from_slice(&mean(padded(lower_rest), padded(upper_rest)).to_array()[..rest.len()]);
    }
}

/// Gives each pixel of `line` the one at its place in `pixels`.
#[inline(never)]
pub fn gather(pixels: &[u32], places: &[u32], line: &mut [u32]) {
    for (pixel, &place) in line.iter_mut().zip(places) {
        *pixel = pixels[place as usize];
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn halving_rounds_each_mean_down() {
        let mut random = fastrand::Rng::with_seed(1);
        let mean = |a: u32, b: u32| {
            let (a, b) = (a.to_le_bytes(), b.to_le_bytes());
            u32::from_le_bytes([0, 1, 2, 3].map(|channel| a[channel].midpoint(b[channel])))
        };
        for length in 1..40_usize {
            let [lower, upper] = [(); 2].map(|()| (0..length).map(|_| random.u32(..)).collect::<Vec<_>>());
            let mut line = vec![0; length.div_ceil(2)];
            halve(&lower, &upper, &mut line);
            for ((pixel, lower), upper) in line.iter().zip(lower.chunks(2)).zip(upper.chunks(2)) {
                let across = |pair: &[u32]| mean(pair[0], pair[pair.len() - 1]);
                assert_eq!(*pixel, mean(across(lower), across(upper)));
            }
        }
    }
}
