//! The sheet of pixels that sprites are stamped onto, front to back.

use super::sprite::Sprite;
use crate::scene::Bitmap;
use crate::scene::geometry::Point;

const WORD: usize = 64;
const RED_AND_BLUE: u32 = 0x00ff_00ff;

pub(super) struct Sheet {
    width: usize,
    height: usize,
    /// Premultiplied RGBA.
    pixels: Vec<u32>,
    words_per_row: usize,
    /// A bit for each pixel that is not yet opaque. Most stamps meet only zeros here.
    open: Vec<u64>,
}

/// The bits of one word that lie in the columns `from..to`, which must overlap it.
#[inline]
fn mask(word: usize, from: usize, to: usize) -> u64 {
    let start = word * WORD;
    (u64::MAX << from.saturating_sub(start)) & (u64::MAX >> (start + WORD).saturating_sub(to))
}

impl Sheet {
    pub(super) fn new(width: usize, height: usize) -> Self {
        let words_per_row = width.div_ceil(WORD);
        let open = vec![u64::MAX; words_per_row * height];
        Self { width, height, pixels: vec![0; width * height], words_per_row, open }
    }

    /// Whether nothing more can show between two corners.
    pub(super) fn is_covered(&self, low: Point, high: Point) -> bool {
        let (from, to) = ((low.x - 1.0) as usize, ((high.x + 2.0) as usize).min(self.width));
        let rows = (low.y - 1.0) as usize..((high.y + 2.0) as usize).min(self.height);
        if from >= to {
            return true;
        }
        for word in from / WORD..to.div_ceil(WORD) {
            let columns = mask(word, from, to);
            for y in rows.clone() {
                if self.open[y * self.words_per_row + word] & columns != 0 {
                    return false;
                }
            }
        }
        true
    }

    /// Draws a tinted sprite behind what is there. Returns whether any of it showed.
    #[inline]
    pub(super) fn stamp(&mut self, sprite: &Sprite, left: i32, top: i32, tint: u32) -> bool {
        let mut showed = false;
        for y in top.max(0)..(top + sprite.spans.len() as i32).min(self.height as i32) {
            let row = (y - top) as usize;
            let (start, end) = sprite.spans[row];
            let (from, to) = ((left + start).max(0), (left + end).min(self.width as i32));
            if from >= to {
                continue;
            }
            let (y, from, to) = (y as usize, from as usize, to as usize);
            let first_texel = (row * sprite.width).wrapping_sub(left as usize);
            for word in from / WORD..to.div_ceil(WORD) {
                let open = &mut self.open[y * self.words_per_row + word];
                let mut wanted = *open & mask(word, from, to);
                showed |= wanted != 0;
                while wanted != 0 {
                    let bit = wanted.trailing_zeros();
                    wanted &= wanted - 1;
                    let x = word * WORD + bit as usize;
                    let texel = sprite.texels[first_texel.wrapping_add(x)];
                    let pixel = &mut self.pixels[y * self.width + x];
                    let color = scaled(tint, texel.keep.into()) + u32::from(texel.add) * 0x0001_0101;
                    // Cover adds up, rather than multiplies, so that faces that touch leave no gap.
                    let room = 255 - (*pixel >> 24);
                    let cover = room.min(texel.cover.into());
                    *pixel += scaled(color, cover + 1) + (cover << 24);
                    *open &= !(u64::from(cover == room) << bit);
                }
            }
        }
        showed
    }

    pub(super) fn into_bitmap(mut self) -> Bitmap {
        for pixel in &mut self.pixels {
            let alpha = *pixel >> 24;
            if alpha.wrapping_sub(1) < 254 {
                let channel = |shift: u32| ((*pixel >> shift & 255) * 255 / alpha).min(255) << shift;
                *pixel = channel(0) | channel(8) | channel(16) | alpha << 24;
            }
        }
        Bitmap { width: self.width, height: self.height, pixels: self.pixels }
    }
}

/// The three colour channels, each times `factor / 256`.
#[inline]
fn scaled(pixel: u32, factor: u32) -> u32 {
    ((pixel & RED_AND_BLUE) * factor) >> 8 & RED_AND_BLUE | ((pixel & 0xff00) * factor) >> 8 & 0xff00
}
