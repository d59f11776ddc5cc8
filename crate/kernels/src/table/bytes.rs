//! Solved positions in three bytes and a bit, found sixteen at a time.
//!
//! This serves games whose plays are short and whose moves take from several piles, so that no
//! position of a run is an option of another. It is tested against `Cell::solve`.

use std::ops::Range;

use bytemuck::must_cast;
use wide::{CmpGt, i8x16, u8x16};

use super::cell::Cell;
use super::options::{Offsets, Options};

/// The limits of a byte cell.
pub const MAX_BYTE_REMOTENESS: u64 = 254;
pub const MAX_BYTE_GRUNDY: u64 = (255 - SEVEN + 7) as u64;

const LANES: usize = 16;
/// Unused cells at each end, since loads and stores pass the ends of a run.
const PADDING: usize = LANES;
/// Grundy values up to 7 are coded as one bit each, so that `|` collects them. The codes of larger
/// values count up from that of 7.
const SEVEN: u8 = 1 << 7;

const ZERO: u8x16 = lanes(0);
const ONE: u8x16 = lanes(1);
const ALL: u8x16 = lanes(255);
const PLACES: u8x16 = u8x16::new([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]);

/// Each array is indexed by `PADDING + rank`.
#[derive(Clone, Debug, Default)]
pub(super) struct ByteCells {
    pub solved: usize,
    /// As in `Cell`: 255 − r/2 for an even remoteness r, and (r + 1)/2 for an odd one.
    appeal: Vec<u8>,
    reach: Vec<u8>,
    grundy_codes: Vec<u8>,
    critical_bits: Vec<u8>,
    /// Whether any Grundy value so far is above 7.
    has_large_codes: bool,
}

/// Sixteen neighbouring positions of a run.
#[derive(Clone, Copy)]
struct Chunk {
    index: usize,
    /// All ones for the positions that are in the run, for those that can give a stone of the second
    /// pile without the first, and for those that can give one of the first.
    is_in_run: u8x16,
    gives_second: u8x16,
    gives_first: u8x16,
}

impl ByteCells {
    /// `None` if there is no memory for so many positions.
    pub fn new(positions: usize) -> Option<Self> {
        let mut cells = Self::default();
        for (array, length) in cells.arrays(positions) {
            array.try_reserve_exact(length).ok()?;
        }
        Some(cells)
    }

    pub fn bytes(positions: usize) -> usize {
        3 * positions + positions / 8
    }

    /// Makes room for the first so many positions. Memory is touched no sooner than that.
    pub fn grow(&mut self, positions: usize) {
        for (array, length) in self.arrays(positions) {
            array.resize(length.max(array.len()), 0);
        }
    }

    fn arrays(&mut self, positions: usize) -> [(&mut Vec<u8>, usize); 4] {
        let length = positions + 2 * PADDING;
        [
            (&mut self.appeal, length),
            (&mut self.reach, length),
            (&mut self.grundy_codes, length),
            (&mut self.critical_bits, length / 8),
        ]
    }

    pub fn cell(&self, rank: usize) -> Cell {
        let index = PADDING + rank;
        let code = self.grundy_codes[index];
        let grundy = if code < SEVEN { code.trailing_zeros() } else { (code - SEVEN + 7).into() };
        let is_critical = self.critical_bits[index / 8] >> (index % 8) & 1 == 1;
        Cell::new(remoteness(self.appeal[index]).into(), self.reach[index].into(), is_critical, grundy)
    }

    /// Solves the next run, in which the first pile goes from 0 to `last`.
    #[inline(never)]
    pub fn solve_run(&mut self, options: &Options, last: u8, second: u64, misere: bool) {
        let (start, length) = (PADDING + self.solved, usize::from(last) + 1);
        // No position has 255 stones in its first pile.
        let level = lanes(if second == 0 { 255 } else { second.min(255) as u8 });
        // Reach rises along a run by itself, up to the first position that beats its other neighbours.
        // The last position may have lost one of those to the sorting.
        let mut unfinished = if self.solved == 0 { start } else { start + length - 1 };
        let (mut index, mut first) = (start, PLACES);
        while index < start + length {
            let chunk = Chunk {
                index,
                is_in_run: first.min(lanes(last)).cmp_eq(first),
                gives_second: first.cmp_eq(level) ^ ALL,
                gives_first: first.cmp_eq(ZERO) ^ ALL,
            };
            let is_settled = self.solve_chunk(chunk, options, misere).cmp_eq(ZERO).move_mask();
            if is_settled != 0xffff {
                unfinished = unfinished.min(index + is_settled.trailing_ones() as usize);
            }
            (index, first) = (index + LANES, first + lanes(LANES as u8));
        }
        let previous = if unfinished == start { 0 } else { self.reach[unfinished - 1] };
        self.finish_reach(unfinished..start + length, previous);
        self.solved += length;
    }

    /// Leaves in `reach` that of the neighbours outside the run, and returns by how much remoteness
    /// exceeds it.
    fn solve_chunk(&mut self, chunk: Chunk, options: &Options, misere: bool) -> u8x16 {
        let appeal = &mut self.appeal[..chunk.index + LANES];
        let codes = &mut self.grundy_codes[..chunk.index + LANES];
        let reach = &mut self.reach[..chunk.index + LANES];
        let collect = |offsets: &[u32]| {
            offsets.iter().fold((ZERO, ZERO), |(best, seen), &offset| {
                (best.max(load(appeal, offset)), seen | load(codes, offset))
            })
        };
        let [second_only, neither, first] = options.moves.parts();
        let (second_only, neither, first) = (collect(second_only), collect(neither), collect(first));
        let mut best = neither.0.max(second_only.0 & chunk.gives_second).max(first.0 & chunk.gives_first);
        let mut seen = neither.1 | second_only.1 & chunk.gives_second | first.1 & chunk.gives_first;
        if misere {
            // As if a position with no move had one to a P-position.
            let is_terminal = best.cmp_eq(ZERO);
            (best, seen) = (best | is_terminal, seen | is_terminal & ONE);
        }
        let mut mex = lowest_clear_bit(seen);
        let is_in_doubt = if self.has_large_codes { seen } else { seen.cmp_eq(ALL) };
        if (is_in_doubt & chunk.is_in_run).move_mask() != 0 {
            self.has_large_codes = true;
            mex = large_mex(codes, chunk, &options.moves, seen);
        }
        let wins = has_top_bit(best);
        store(appeal, (best ^ ALL) - wins);
        store(codes, mex);

        let [second_only, neither, _] = options.neighbours.parts();
        let below = second_only.first().map_or(ZERO, |&offset| load(reach, offset) & chunk.gives_second);
        let below = neither.iter().fold(below, |below, &offset| below.max(load(reach, offset)));
        store(reach, below);
        ((best + best) ^ wins).saturating_sub(below)
    }

    /// Takes the neighbours within the run into account. `previous` is the reach of the one before.
    fn finish_reach(&mut self, cells: Range<usize>, mut previous: u8) {
        let (appeals, reaches) = (&self.appeal[cells.clone()], &mut self.reach[cells.clone()]);
        for ((&appeal, reach), index) in appeals.iter().zip(reaches).zip(cells) {
            let (own, below) = (remoteness(appeal), previous.max(*reach));
            if own > below || index == PADDING {
                self.critical_bits[index / 8] |= 1 << (index % 8);
            }
            previous = own.max(below);
            *reach = previous;
        }
    }
}

/// The mex where values above 7 are involved. `seen` is right in the lanes where its top bit is clear.
#[cold]
fn large_mex(codes: &[u8], chunk: Chunk, moves: &Offsets, seen: u8x16) -> u8x16 {
    let below_seven = |codes: u8x16| codes & (has_top_bit(codes) ^ ALL);
    let mut mex = lowest_clear_bit(below_seven(seen) | union(codes, chunk, moves, below_seven));
    for _ in SEVEN..u8::MAX {
        let is_taken = union(codes, chunk, moves, |codes| codes.cmp_eq(mex)) & chunk.is_in_run;
        if is_taken.move_mask() == 0 {
            break;
        }
        mex -= is_taken;
    }
    mex
}

/// The bits that `bits_of` gives for any option.
fn union(codes: &[u8], chunk: Chunk, moves: &Offsets, bits_of: impl Fn(u8x16) -> u8x16) -> u8x16 {
    let mut all = ZERO;
    for (offsets, is_legal) in moves.parts().into_iter().zip([chunk.gives_second, ALL, chunk.gives_first]) {
        all |= offsets.iter().fold(ZERO, |all, &offset| all | bits_of(load(codes, offset))) & is_legal;
    }
    all
}

fn lowest_clear_bit(bits: u8x16) -> u8x16 {
    (bits + ONE) & (bits ^ ALL)
}

fn remoteness(appeal: u8) -> u8 {
    if appeal > 127 { !appeal << 1 } else { (appeal << 1).wrapping_sub(1) }
}

fn has_top_bit(bytes: u8x16) -> u8x16 {
    must_cast(i8x16::ZERO.cmp_gt(must_cast::<_, i8x16>(bytes)))
}

/// The sixteen cells that lie `offset` before the last sixteen.
fn load(cells: &[u8], offset: u32) -> u8x16 {
    let end = cells.len() - offset as usize;
    u8x16::new(*cells[..end].last_chunk().expect("the padding is there"))
}

fn store(cells: &mut [u8], values: u8x16) {
    *cells.last_chunk_mut().expect("the padding is there") = values.to_array();
}

const fn lanes(value: u8) -> u8x16 {
    u8x16::new([value; LANES])
}
