//! The sheet of pixels that sprites are stamped onto, front to back.

mod opacity;
mod sprite;
#[cfg(test)]
mod tests;

use bytemuck::must_cast;
use wide::{CmpEq, i16x8, i32x4, u16x8, u32x4};

use self::opacity::{Bits, Opacity, is_empty};
pub use self::sprite::{Sprite, Texel};
use self::sprite::{TILE, Tile};

/// Unused pixels at each end, since four are blended at once.
const PADDING: usize = 4;
const EVEN_BYTES: u32x4 = u32x4::new([0x00ff_00ff; 4]);

pub struct Sheet {
    pub width: usize,
    pub height: usize,
    /// Premultiplied RGBA.
    pixels: Vec<u32>,
    /// Most stamps meet only opaque pixels, and need no more than this.
    opacity: Opacity,
}

impl Sheet {
    #[inline(never)]
    pub fn new(width: usize, height: usize) -> Self {
        Self {
            width,
            height,
            pixels: vec![0; width * height + 2 * PADDING],
            opacity: Opacity::new(width, height),
        }
    }

    /// Whether nothing more can show between two corners.
    #[inline(never)]
    pub fn is_covered(&self, low: [f32; 2], high: [f32; 2]) -> bool {
        let (left, right) = ((low[0] - 0.5) as usize, ((high[0] + 1.5) as usize).min(self.width));
        let (top, bottom) = ((low[1] - 0.5) as usize, ((high[1] + 1.5) as usize).min(self.height));
        for y in (top..bottom).step_by(TILE) {
            let rows = first_rows((bottom - y).min(TILE));
            for x in (left..right).step_by(TILE) {
                let columns = u16x8::splat(u16::MAX >> (TILE - (right - x).min(TILE)));
                if !is_empty(self.opacity.open(x as i32, y as i32, [rows[0] & columns, rows[1] & columns])) {
                    return false;
                }
            }
        }
        true
    }

    /// Draws a tinted sprite behind what is there. Returns whether any of it showed.
    #[inline(never)]
    pub fn stamp(&mut self, sprite: &Sprite, left: i32, top: i32, tint: u32) -> bool {
        self.stamp_lazily(sprite, left, top, || tint)
    }

    /// Most stamps are hidden, and need no tint.
    pub(crate) fn stamp_lazily(
        &mut self,
        sprite: &Sprite,
        left: i32,
        top: i32,
        tint: impl Fn() -> u32,
    ) -> bool {
        let touches = |start: i32, length: usize| -(TILE as i32) < start && start < length as i32;
        let mut showed = false;
        for tile in &sprite.tiles {
            let (x, y) = (left + tile.x, top + tile.y);
            if touches(x, self.width) && touches(y, self.height) {
                let open = self.opacity.open(x, y, must_cast(tile.shape));
                if !is_empty(open) {
                    showed = true;
                    self.blend_tile(tile, x, y, open, tint());
                }
            }
        }
        showed
    }

    fn blend_tile(&mut self, tile: &Tile, x: i32, y: i32, open: Bits, tint: u32) {
        let corner = PADDING as i32 + y * self.width as i32 + x;
        let (red_and_blue, green) = (u32x4::splat(tint) & EVEN_BYTES, u32x4::splat(tint >> 8 & 255));
        let (rows, mut filled): ([u16; TILE], _) = (must_cast(open), [0; TILE]);
        // One loop for the whole tile, since a branch for each row would often be mispredicted.
        let mut quads = open_quads(open);
        while quads != 0 {
            let quad = quads.trailing_zeros() as usize % tile.quads.len();
            quads &= quads - 1;
            let (row, column) = (quad % TILE, quad / TILE * 4);
            let texels = tile.quads[quad] & LANES_OF_BITS[usize::from(rows[row] >> column & 15)];
            let first = (corner + (row * self.width + column) as i32) as usize;
            let pixels = self.pixels[first..].first_chunk_mut::<4>().expect("the padding is there");
            let (blended, opaque) = blend(must_cast(*pixels), texels, red_and_blue, green);
            *pixels = must_cast(blended);
            filled[row] |= opaque << column;
        }
        let filled: Bits = must_cast(filled);
        self.opacity.set(x, y, [filled[0] & open[0], filled[1] & open[1]]);
    }

    /// RGBA, no longer premultiplied.
    #[inline(never)]
    pub fn into_pixels(mut self) -> Vec<u32> {
        let fours = self.pixels.as_chunks_mut::<PADDING>().0;
        for place in 1..fours.len() {
            let four = fours[place];
            // Alpha plus one has no bit in the middle if it is 0 or 255, as it nearly always is.
            let middle = ((u32x4::new(four) >> 24_u32) + u32x4::splat(1)) & u32x4::splat(254);
            let is_plain = must_cast::<_, i32x4>(middle).cmp_eq(i32x4::ZERO).all();
            fours[place - 1] = if is_plain { four } else { four.map(unmultiplied) };
        }
        self.pixels.truncate(self.width * self.height);
        self.pixels
    }
}

/// All ones in the lanes whose bits are set in the index.
static LANES_OF_BITS: [u32x4; 16] = {
    let (mut lanes, mut index) = ([[0; 4]; 16], 0);
    while index < 64 {
        lanes[index / 4][index % 4] = if (index / 4) >> (index % 4) & 1 == 1 { u32::MAX } else { 0 };
        index += 1;
    }
    must_cast(lanes)
};

/// All ones in so many rows.
fn first_rows(count: usize) -> Bits {
    const ROWS: [i16x8; 2] = must_cast([0_i16, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]);
    let count = i16x8::splat(count as i16);
    must_cast([(ROWS[0] - count) >> 15_u32, (ROWS[1] - count) >> 15_u32])
}

/// A bit for each quad of a tile that has an open pixel.
fn open_quads([upper, lower]: Bits) -> u64 {
    let mut closed = 0;
    for column in 0..4 {
        let rows = |half: u16x8| {
            must_cast::<_, i16x8>((half & u16x8::splat(15 << (4 * column))).cmp_eq(u16x8::ZERO)).move_mask()
                as u64
        };
        closed |= (rows(upper) | rows(lower) << 8) << (TILE * column);
    }
    !closed
}

/// Adds four texels behind four pixels. Returns those, and a bit for each that is now opaque.
fn blend(pixels: u32x4, texels: u32x4, red_and_blue: u32x4, green: u32x4) -> (u32x4, u16) {
    // Each half of a lane holds one channel.
    let product = |a: u32x4, b: u32x4| must_cast::<_, u16x8>(a) * must_cast::<_, u16x8>(b);
    let scaled = |a: u32x4, b: u32x4| must_cast::<_, u32x4>(product(a, b) >> 8_u32);
    let twice = |value: u32x4| value | value << 16_u32;
    let (keep, add) = (texels & EVEN_BYTES, texels >> 8_u32 & u32x4::splat(255));
    let red_and_blue = scaled(red_and_blue, keep) + twice(add);
    let green_and_alpha = (scaled(green, keep) + add) | u32x4::splat(255 << 16);
    // Cover adds up, rather than multiplies, so that faces that touch leave no gap.
    let room: i32x4 = must_cast(u32x4::splat(255) - (pixels >> 24_u32));
    let cover = room.min(must_cast(texels >> 24_u32));
    let share = twice(must_cast(cover + 1));
    let added = scaled(red_and_blue, share) | scaled(green_and_alpha, share) << 8_u32;
    (pixels + added, cover.cmp_eq(room).move_mask() as u16)
}

fn unmultiplied(pixel: u32) -> u32 {
    let alpha = pixel >> 24;
    let channel = |shift: u32| ((pixel >> shift & 255) * 255 / alpha.max(1)).min(255) << shift;
    channel(0) | channel(8) | channel(16) | alpha << 24
}
