//! The sheet of pixels that sprites are stamped onto, front to back.

/// Eight bytes read at any byte hold at least this many columns from any bit of the first.
const WINDOW: usize = 56;
const RED_AND_BLUE: u32 = 0x00ff_00ff;

/// A pixel takes the colour `tint · keep / 256 + add`.
#[derive(Clone, Copy, Default)]
#[repr(align(4))]
pub struct Texel {
    pub cover: u8,
    pub keep: u8,
    pub add: u8,
}

/// Neighbouring texels of one row, few enough for the sheet to test at once.
struct Run {
    x: i32,
    y: i32,
    count: i32,
    first_texel: usize,
}

pub struct Sprite {
    texels: Vec<Texel>,
    /// Together they hold every texel with any cover.
    runs: Vec<Run>,
}

impl Sprite {
    pub fn new(texels: Vec<Texel>, width: usize) -> Self {
        let mut runs = Vec::new();
        for (y, row) in texels.chunks(width).enumerate() {
            let start = row.iter().position(|texel| texel.cover > 0).unwrap_or(width);
            let end = row.iter().rposition(|texel| texel.cover > 0).map_or(0, |last| last + 1);
            for x in (start..end).step_by(WINDOW) {
                let count = WINDOW.min(end - x) as i32;
                runs.push(Run { x: x as i32, y: y as i32, count, first_texel: y * width + x });
            }
        }
        Self { texels, runs }
    }
}

pub struct Sheet {
    pub width: usize,
    pub height: usize,
    /// Premultiplied RGBA.
    pixels: Vec<u32>,
    /// A bit for each pixel that is opaque, in the order of `pixels`. Most stamps meet only ones here.
    full: Vec<u8>,
}

/// The pixels among `count` from `first` on that are not yet opaque, as bits from the lowest.
fn open_bits(full: &[u8], first: usize, count: usize) -> u64 {
    let word = full[first / 8..].first_chunk().map_or(u64::MAX, |bytes| u64::from_le_bytes(*bytes));
    !word >> (first % 8) & ((1 << count.min(WINDOW)) - 1)
}

impl Sheet {
    pub fn new(width: usize, height: usize) -> Self {
        Self { width, height, pixels: vec![0; width * height], full: vec![0; width * height / 8 + 8] }
    }

    /// Whether nothing more can show between two corners.
    pub fn is_covered(&self, low: [f32; 2], high: [f32; 2]) -> bool {
        let (left, right) = ((low[0] - 0.5) as usize, ((high[0] + 1.5) as usize).min(self.width));
        let (top, bottom) = ((low[1] - 0.5) as usize, ((high[1] + 1.5) as usize).min(self.height));
        (left..right)
            .step_by(WINDOW)
            .all(|x| (top..bottom).all(|y| open_bits(&self.full, y * self.width + x, right - x) == 0))
    }

    /// Draws a tinted sprite behind what is there. Returns whether any of it showed.
    pub fn stamp(&mut self, sprite: &Sprite, left: i32, top: i32, tint: u32) -> bool {
        let (width, height) = (self.width as i32, self.height as i32);
        let (full, pixels) = (self.full.as_mut_slice(), self.pixels.as_mut_slice());
        let mut showed = false;
        for run in &sprite.runs {
            let (mut x, y) = (left + run.x, top + run.y);
            let (mut count, mut texel) = (run.count, run.first_texel);
            if x < 0 {
                (count, texel, x) = (count + x, texel + x.unsigned_abs() as usize, 0);
            }
            count = count.min(width - x);
            if y < 0 || y >= height || count <= 0 {
                continue;
            }
            let first = (y * width + x) as usize;
            let open = open_bits(full, first, count as usize);
            if open != 0 {
                showed = true;
                let filled = blend(&mut pixels[first..], &sprite.texels[texel..], open, tint);
                if let Some(bytes) = full[first / 8..].first_chunk_mut() {
                    *bytes = (u64::from_le_bytes(*bytes) | filled << (first % 8)).to_le_bytes();
                }
            }
        }
        showed
    }

    /// RGBA, no longer premultiplied.
    pub fn into_pixels(mut self) -> Vec<u32> {
        for pixel in &mut self.pixels {
            let alpha = *pixel >> 24;
            if alpha.wrapping_sub(1) < 254 {
                let channel = |shift: u32| ((*pixel >> shift & 255) * 255 / alpha).min(255) << shift;
                *pixel = channel(0) | channel(8) | channel(16) | alpha << 24;
            }
        }
        self.pixels
    }
}

/// Adds texels to the pixels whose bits are `open`. Returns the bits of those that are now opaque.
fn blend(pixels: &mut [u32], texels: &[Texel], mut open: u64, tint: u32) -> u64 {
    let mut filled = 0;
    while open != 0 {
        let place = open.trailing_zeros() as usize;
        open &= open - 1;
        let (texel, pixel) = (texels[place], &mut pixels[place]);
        let color = scaled(tint, texel.keep.into()) + u32::from(texel.add) * 0x0001_0101;
        // Cover adds up, rather than multiplies, so that faces that touch leave no gap.
        let room = 255 - (*pixel >> 24);
        let cover = room.min(texel.cover.into());
        *pixel += scaled(color, cover + 1) + (cover << 24);
        filled |= u64::from(cover == room) << place;
    }
    filled
}

/// The three colour channels, each times `factor / 256`.
fn scaled(pixel: u32, factor: u32) -> u32 {
    ((pixel & RED_AND_BLUE) * factor) >> 8 & RED_AND_BLUE | ((pixel & 0xff00) * factor) >> 8 & 0xff00
}
