//! Where each cell of an axis goes: in order, or sorted by residue into blocks with gaps between.
//!
//! Places along an axis are measured in *slots*, each one cell wide.

use num_integer::Integer;

use crate::draw::Slide;
use crate::spec::grid::Grid;

/// The cells of one residue class.
#[derive(Clone, Copy)]
pub(crate) struct Block {
    pub residue: u32,
    pub first_offset: usize,
    pub cells: usize,
    pub first_slot: usize,
}

#[derive(Clone)]
pub(crate) struct Ruler {
    pub length: usize,
    /// Offsets from one cell of a block to the next.
    pub period: usize,
    pub blocks: Vec<Block>,
    pub is_split: bool,
    sliding_from: Option<(Box<Ruler>, f32)>,
}

impl Ruler {
    pub(crate) fn plain(length: usize) -> Self {
        let block = Block { residue: 0, first_offset: 0, cells: length, first_slot: 0 };
        Self { length, period: 1, blocks: vec![block], is_split: false, sliding_from: None }
    }

    /// `gap` is the room between blocks, as a share of a block's length.
    pub(crate) fn new(grid: &Grid, axis: usize, modulus: u32, gap: f32, slide: Option<Slide>) -> Self {
        let length = grid.lengths[axis];
        let mut ruler = Self::plain(length);
        if modulus > 1 && axis < grid.axes.len() {
            let period = (modulus / modulus.gcd(&(grid.steps[axis] as u32))) as usize;
            let block = |first_offset: usize| Block {
                residue: u32::try_from(grid.size_at(axis, first_offset as i64) % modulus).unwrap_or(0),
                first_offset,
                cells: (length - first_offset).div_ceil(period),
                first_slot: 0,
            };
            let mut blocks: Vec<Block> = (0..period.min(length)).map(block).collect();
            blocks.sort_by_key(|block| block.residue);
            let gap = (gap * length.div_ceil(period) as f32).ceil() as usize;
            let mut next_slot = 0;
            for block in &mut blocks {
                block.first_slot = next_slot;
                next_slot += block.cells + gap;
            }
            ruler = Self { period, blocks, is_split: true, ..ruler };
        }
        ruler.sliding_from =
            slide.map(|slide| (Box::new(Self::new(grid, axis, slide.from, gap, None)), slide.progress));
        ruler
    }

    pub(crate) fn is_sliding(&self) -> bool {
        self.sliding_from.is_some()
    }

    fn on_the_way(&self, measure: impl Fn(&Self) -> f32) -> f32 {
        match &self.sliding_from {
            Some((from, progress)) => measure(from) + (measure(self) - measure(from)) * progress,
            None => measure(self),
        }
    }

    /// How many slots it takes.
    pub(crate) fn extent(&self) -> f32 {
        self.on_the_way(|ruler| ruler.blocks.last().map_or(0, |last| last.first_slot + last.cells) as f32)
    }

    pub(crate) fn slot(&self, offset: i64) -> f32 {
        self.on_the_way(|ruler| {
            let (rank, class) = offset.div_mod_floor(&(ruler.period as i64));
            let block = ruler.blocks.iter().find(|block| block.first_offset as i64 == class);
            (block.map_or(0, |block| block.first_slot as i64) + rank) as f32
        })
    }

    /// The cell in a slot, once the cells are at rest.
    pub(crate) fn offset_at(&self, slot: i64) -> Option<i64> {
        self.blocks.iter().find_map(|block| {
            let rank = slot - block.first_slot as i64;
            (0..block.cells as i64)
                .contains(&rank)
                .then(|| block.first_offset as i64 + rank * self.period as i64)
        })
    }

    /// Every cell's offset and slot, by rising slot.
    pub(crate) fn in_order(&self) -> Vec<(usize, f32)> {
        let mut cells: Vec<_> = (0..self.length).map(|offset| (offset, self.slot(offset as i64))).collect();
        cells.sort_by(|a, b| a.1.total_cmp(&b.1));
        cells
    }

    /// The cell that is seen in each of `parts` equal parts of every slot.
    pub(crate) fn raster(&self, parts: usize) -> Vec<Option<u32>> {
        let mut seen = vec![None; (self.extent() * parts as f32).round() as usize];
        for offset in 0..self.length {
            let start = (self.slot(offset as i64) * parts as f32).round() as usize;
            seen.iter_mut().skip(start).take(parts).for_each(|part| *part = Some(offset as u32));
        }
        seen
    }
}
