//! A sprite, cut into tiles that the sheet can test and blend with few instructions.

use wide::u32x4;

/// The edge of a tile, in texels.
pub(super) const TILE: usize = 16;

/// A pixel takes the colour `tint · keep / 256 + add`.
#[derive(Clone, Copy, Default)]
pub struct Texel {
    pub cover: u8,
    pub keep: u8,
    pub add: u8,
}

pub(super) struct Tile {
    pub x: i32,
    pub y: i32,
    /// For each row, a bit for each texel with any cover.
    pub shape: [u16; TILE],
    /// Four texels of a row, at `TILE · (column / 4) + row`. From the lowest, the bytes of each are
    /// keep, add, keep and cover.
    pub quads: [u32x4; TILE * TILE / 4],
}

pub struct Sprite {
    /// Together they hold every texel with any cover.
    pub(super) tiles: Vec<Tile>,
}

impl Sprite {
    #[inline(never)]
    pub fn new(texels: &[Texel], width: usize) -> Self {
        let is_covered = |texel: &Texel| texel.cover > 0;
        let left = texels.chunks(width).filter_map(|row| row.iter().position(is_covered)).min().unwrap_or(0);
        let top = texels.iter().position(is_covered).unwrap_or(0) / width;
        let mut tiles = Vec::new();
        for y in (top..texels.len() / width).step_by(TILE) {
            for x in (left..width).step_by(TILE) {
                let (mut shape, mut quads) = ([0; TILE], [[0; 4]; TILE * TILE / 4]);
                for (row, texels) in texels[y * width..].chunks(width).take(TILE).enumerate() {
                    for (column, &Texel { cover, keep, add }) in texels[x..].iter().take(TILE).enumerate() {
                        shape[row] |= u16::from(cover > 0) << column;
                        quads[TILE * (column / 4) + row][column % 4] =
                            u32::from_le_bytes([keep, add, keep, cover]);
                    }
                }
                if shape != [0; TILE] {
                    tiles.push(Tile { x: x as i32, y: y as i32, shape, quads: bytemuck::must_cast(quads) });
                }
            }
        }
        Self { tiles }
    }
}
