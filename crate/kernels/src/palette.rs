//! The pixel of each cell of a slice, by one look-up.

use bytemuck::must_cast;
use wide::{CmpEq, i32x4};

use crate::flags::{ABSENT, ERROR, FLAG_BITS, HIDDEN, ODD};
use crate::ramp::Ramp;

/// Room for every step of the ramp, Grundy value or subgame, in both parities.
const PLAIN_ENTRIES: usize = 4096;
/// A power of two, so that an index needs a mask and no bounds check.
const ENTRIES: usize = 2 * PLAIN_ENTRIES;
/// A cell with one of these flags has a colour of its own.
const SPECIAL: u32 = ERROR | HIDDEN | ABSENT;

/// Each *row* is a class or a step of the ramp, and has a colour for P and one for N.
pub struct Palette {
    pixels: Box<[u32; ENTRIES]>,
    least: u32,
    shift: u32,
    ramp: Option<Ramp>,
}

impl Palette {
    /// The ramp starts at the remoteness `least`, and has a row for every `1 << shift` more.
    pub fn new(least: u32, shift: u32) -> Self {
        Self { pixels: bytemuck::zeroed_box(), least, shift, ramp: None }
    }

    pub fn set_row(&mut self, row: usize, p_and_n: [u32; 2]) {
        self.pixels[..PLAIN_ENTRIES][2 * row..][..2].copy_from_slice(&p_and_n);
    }

    pub fn set_special(&mut self, absent: u32, hidden: u32, [error_p, error_n]: [u32; 2]) {
        for (cell, pixel) in (0..).zip(&mut self.pixels[PLAIN_ENTRIES..][..2 * ODD as usize]) {
            *pixel = match cell {
                _ if cell & ABSENT != 0 => absent,
                _ if cell & HIDDEN != 0 => hidden,
                _ if cell & ODD != 0 => error_n,
                _ => error_p,
            };
        }
    }

    /// Once the rows are set, all opaque, for a slice with no classes and no special cell. It makes `fill` quicker.
    #[inline(never)]
    pub fn expect_plain_cells(&mut self, greatest: u32) {
        let pixels = (self.least..=greatest).map(|remoteness| self.pixel(remoteness << FLAG_BITS, None));
        self.ramp = (greatest - self.least < ENTRIES as u32)
            .then(|| Ramp::new(self.least, &pixels.collect::<Vec<_>>()));
    }

    pub fn pixel(&self, cell: u32, class: Option<u16>) -> u32 {
        if cell & SPECIAL != 0 {
            return self.pixels[PLAIN_ENTRIES + (cell % (2 * ODD)) as usize];
        }
        let remoteness = cell >> FLAG_BITS;
        let row = class.map_or_else(|| (remoteness - self.least) >> self.shift, u32::from);
        self.pixels[(2 * row + remoteness % 2) as usize]
    }

    /// As `pixel` for each cell. `classes` is empty where the ramp is used.
    #[inline(never)]
    pub fn fill(&self, cells: &[u32], classes: &[u16], pixels: &mut [u32]) {
        let Some(ramp) = &self.ramp else { return self.fill_by_fours(cells, classes, pixels) };
        let ((sixteens, last), (out, rest)) = (cells.as_chunks::<16>(), pixels.as_chunks_mut::<16>());
        for (out, sixteen) in out.iter_mut().zip(sixteens) {
            match ramp.pixels(*sixteen) {
                Some(pixels) => *out = pixels,
                None => self.fill_by_fours(sixteen, &[], out),
            }
        }
        self.fill_by_fours(last, &[], rest);
    }

    fn fill_by_fours(&self, cells: &[u32], classes: &[u16], pixels: &mut [u32]) {
        let (fours, (out, rest)) = (cells.as_chunks::<4>().0, pixels.as_chunks_mut::<4>());
        if classes.is_empty() {
            let (least, shift) = (i32x4::splat(self.least as i32), self.shift);
            for (out, &four) in out.iter_mut().zip(fours) {
                let remoteness: i32x4 = must_cast(must_cast::<_, wide::u32x4>(four) >> FLAG_BITS);
                *out = self.look_up(must_cast(four), (remoteness - least) >> shift);
            }
        } else {
            for ((out, &four), classes) in out.iter_mut().zip(fours).zip(classes.as_chunks::<4>().0) {
                *out = self.look_up(must_cast(four), i32x4::new(classes.map(i32::from)));
            }
        }
        for (index, pixel) in (4 * fours.len()..).zip(rest) {
            *pixel = self.pixel(cells[index], classes.get(index).copied());
        }
    }

    fn look_up(&self, cells: i32x4, rows: i32x4) -> [u32; 4] {
        let all = |number: u32| i32x4::splat(number as i32);
        let plain = (rows + rows) | (cells >> FLAG_BITS) & all(1);
        let special = cells & all(2 * ODD - 1) | all(PLAIN_ENTRIES as u32);
        let entries = (cells & all(SPECIAL)).cmp_eq(all(0)).blend(plain, special);
        must_cast::<_, [u32; 4]>(entries).map(|entry| self.pixels[entry as usize % ENTRIES])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn plain_cells_have_the_same_pixels_by_the_quicker_way() {
        let mut random = fastrand::Rng::with_seed(1);
        for (least, shift) in [(0, 0), (8000, 2), (1 << 26, 5), (3, 6)] {
            let (mut palette, greatest) = (Palette::new(least, shift), least + (256 << shift) - 1);
            (0..256).for_each(|row| palette.set_row(row, [(); 2].map(|()| random.u32(0xff00_0000..))));
            palette.expect_plain_cells(greatest);
            for length in 0..100 {
                let (spread, middle) = ([9, 25, 1000][length % 3], random.u32(least..=greatest));
                let near = middle.saturating_sub(spread).max(least)..=greatest.min(middle + spread);
                let cells: Vec<u32> =
                    (0..length).map(|_| random.u32(near.clone()) << FLAG_BITS | random.u32(..4)).collect();
                let mut pixels = vec![0; length];
                palette.fill(&cells, &[], &mut pixels);
                assert_eq!(pixels, cells.iter().map(|&cell| palette.pixel(cell, None)).collect::<Vec<_>>());
            }
        }
    }

    #[test]
    fn a_row_has_the_pixels_of_its_cells() {
        let mut random = fastrand::Rng::with_seed(1);
        for (least, shift) in [(0, 0), (7, 2), (1 << 26, 17)] {
            let mut palette = Palette::new(least, shift);
            for row in 0..256 {
                palette.set_row(row, [random.u32(..), random.u32(..)]);
            }
            palette.set_special(1, 2, [3, 4]);
            for length in 0..200 {
                let mut cell = |_| {
                    let flags = if random.bool() { random.u32(..4) } else { random.u32(..32) };
                    (least + random.u32(..256 << shift)) << FLAG_BITS | flags
                };
                let cells: Vec<u32> = (0..length).map(&mut cell).collect();
                let classes: Vec<u16> = (0..length).map(|_| random.u16(..256)).collect();
                for classes in [&classes[..], &[]] {
                    let mut pixels = vec![0; length];
                    palette.fill(&cells, classes, &mut pixels);
                    let plain = |index: usize| palette.pixel(cells[index], classes.get(index).copied());
                    assert_eq!(pixels, (0..length).map(plain).collect::<Vec<_>>());
                }
            }
        }
    }
}
