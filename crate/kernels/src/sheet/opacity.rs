//! A bit for each pixel of a sheet, set once it is opaque. Everything off the sheet counts as opaque.

use bytemuck::must_cast;
use wide::u16x8;

use super::sprite::TILE;

/// For each row of a tile, a bit for each pixel.
pub(super) type Bits = [u16x8; 2];

/// Strips as wide as a tile, each stored from the top down, so that one load gives eight rows.
/// There is a margin of a tile all round.
pub(super) struct Opacity {
    words: Vec<u16>,
    strip_length: usize,
}

impl Opacity {
    pub fn new(width: usize, height: usize) -> Self {
        let strip_length = height + 2 * TILE;
        let mut words = vec![u16::MAX; (width.div_ceil(TILE) + 2) * strip_length];
        for x in (0..width).step_by(TILE) {
            let off_the_sheet = u16::MAX.checked_shl((width - x) as u32).unwrap_or(0);
            words[(x / TILE + 1) * strip_length + TILE..][..height].fill(off_the_sheet);
        }
        Self { words, strip_length }
    }

    /// The first word and the first bit of a tile that touches the sheet.
    fn place(&self, x: i32, y: i32) -> (usize, u32) {
        let (x, y) = ((x + TILE as i32) as usize, (y + TILE as i32) as usize);
        (x / TILE * self.strip_length + y, (x % TILE) as u32)
    }

    fn read(&self, word: usize) -> Bits {
        must_cast(*self.words[word..].first_chunk::<TILE>().expect("the margin is there"))
    }

    /// Which pixels of `shape` are not yet opaque, with its top left corner here.
    pub fn open(&self, x: i32, y: i32, shape: Bits) -> Bits {
        let (word, bit) = self.place(x, y);
        let (left, right) = (self.read(word), self.read(word + self.strip_length));
        let open = |half: usize| {
            let opaque = left[half] >> bit | (right[half] << 1_u32) << (15 - bit);
            shape[half] & (opaque ^ u16x8::splat(u16::MAX))
        };
        [open(0), open(1)]
    }

    pub fn set(&mut self, x: i32, y: i32, [upper, lower]: Bits) {
        let (word, bit) = self.place(x, y);
        self.add(word, [upper << bit, lower << bit]);
        self.add(word + self.strip_length, [(upper >> 1_u32) >> (15 - bit), (lower >> 1_u32) >> (15 - bit)]);
    }

    fn add(&mut self, word: usize, bits: Bits) {
        let old = self.read(word);
        let new: [u16; TILE] = must_cast([old[0] | bits[0], old[1] | bits[1]]);
        self.words[word..][..TILE].copy_from_slice(&new);
    }
}

pub(super) fn is_empty([upper, lower]: Bits) -> bool {
    must_cast::<_, wide::u8x16>((upper | lower).cmp_eq(u16x8::ZERO)).move_mask() == 0xffff
}
