//! The general solver: every position of a layout, in rank order, a step at a time.

mod bytes;
mod cell;
mod layout;
mod listing;
mod options;
#[cfg(test)]
mod tests;

use self::bytes::ByteCells;
pub use self::bytes::{MAX_BYTE_GRUNDY, MAX_BYTE_REMOTENESS};
pub use self::cell::{Cell, MAX_GRUNDY};
pub use self::layout::{Layout, MAX_POSITIONS, first_where};
pub use self::listing::step_in_box;
pub use self::options::Moves;
use self::options::Options;

/// Table look-ups in one resumable step: a few milliseconds.
pub const STEP_WORK: usize = 2_500_000;
const STEP_POSITIONS: usize = 65_536;
/// No run of byte cells is this long.
const BYTE_RUN: usize = 256;

/// How a table stores its positions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CellSize {
    /// Every move must take two stones or more, the first pile must stay below 255, and values must
    /// stay within `MAX_BYTE_REMOTENESS` and `MAX_BYTE_GRUNDY`.
    Bytes,
    Wide,
}

impl CellSize {
    /// The memory of a table.
    pub fn bytes(self, positions: usize) -> usize {
        match self {
            Self::Bytes => ByteCells::bytes(positions),
            Self::Wide => positions * size_of::<Cell>(),
        }
    }
}

#[derive(Clone, Debug)]
enum Cells {
    Bytes(ByteCells),
    Wide(Vec<Cell>),
}

#[derive(Clone, Debug)]
pub struct Solver {
    /// The positions solved so far.
    cells: Cells,
    cursor: Cursor,
}

#[derive(Clone, Debug)]
struct Cursor {
    /// The position to solve next.
    next: Vec<u64>,
    options: Options,
    misere: bool,
}

impl Solver {
    /// `None` if there is no memory for it.
    pub fn new(layout: &Layout, moves: &Moves, misere: bool, size: CellSize) -> Option<Self> {
        let cells = match size {
            CellSize::Bytes => Cells::Bytes(ByteCells::new(layout.positions)?),
            CellSize::Wide => {
                let mut cells = Vec::new();
                cells.try_reserve_exact(layout.positions).ok()?;
                Cells::Wide(cells)
            }
        };
        let cursor = Cursor {
            next: vec![0; layout.bounds.len()],
            options: Options::for_table(moves, layout.bounds.len()),
            misere,
        };
        Some(Self { cells, cursor })
    }

    /// How many positions are solved.
    pub fn solved(&self) -> usize {
        match &self.cells {
            Cells::Bytes(cells) => cells.solved,
            Cells::Wide(cells) => cells.len(),
        }
    }

    pub fn cell(&self, rank: usize) -> Cell {
        match &self.cells {
            Cells::Bytes(cells) => cells.cell(rank),
            Cells::Wide(cells) => cells[rank],
        }
    }

    /// The ranks of the options of `x`, a position of the layout.
    pub fn options_of(layout: &Layout, moves: &Moves, x: &[u64]) -> Vec<usize> {
        let (mut options, rank) = (Options::new(moves), layout.rank(x));
        options.find(moves, layout, x);
        let offsets = options.moves.at(x[0], x.get(1).copied().unwrap_or(0));
        offsets.iter().map(|&offset| rank - offset as usize).collect()
    }

    /// Does one step of the work of solving the first `goal` positions.
    #[inline(never)]
    pub fn advance(&mut self, layout: &Layout, moves: &Moves, goal: usize) {
        match &mut self.cells {
            Cells::Bytes(cells) => self.cursor.advance_bytes(cells, layout, moves, goal),
            Cells::Wide(cells) => self.cursor.advance_wide(cells, layout, moves, goal),
        }
    }
}

impl Cursor {
    fn advance_bytes(&mut self, cells: &mut ByteCells, layout: &Layout, moves: &Moves, goal: usize) {
        let Self { next, options, misere } = self;
        let stop = goal.min(layout.positions).min(cells.solved + STEP_POSITIONS);
        cells.grow(layout.positions.min(stop + BYTE_RUN));
        let (mut work, next) = (0, next.as_mut_slice());
        while cells.solved < stop && work < STEP_WORK {
            work += options.find_next(moves, layout, next);
            let last = layout.ceiling(next, 0);
            cells.solve_run(options, last as u8, next[1], *misere);
            work += (1 + last as usize / 4) * options.moves.count();
            // The usual case of `next_run`, which would cost a call.
            if next[1] < layout.ceiling(next, 1) {
                next[1] += 1;
            } else {
                layout.next_run(next);
            }
        }
    }

    fn advance_wide(&mut self, cells: &mut Vec<Cell>, layout: &Layout, moves: &Moves, goal: usize) {
        let Self { next, options, misere } = self;
        let (mut rank, mut work) = (cells.len(), 0);
        // Room is made for a whole step at once, since a `push` would be a call for each position.
        cells.resize(layout.positions.min(rank + STEP_POSITIONS), Cell::UNSOLVED);
        let (room, next) = (cells.as_mut_slice(), next.as_mut_slice());
        while rank < goal && rank < room.len() && work < STEP_WORK {
            let is_following = work > 0 && next[0] == 0;
            work += if is_following {
                options.find_next(moves, layout, next)
            } else {
                options.find(moves, layout, next)
            };
            let last = layout.ceiling(next, 0);
            let second = if next.len() > 1 { next[1] } else { 0 };
            let stop = work + STEP_WORK / 2;
            let mut first = next[0];
            while first <= last && work < stop && rank < room.len() {
                let moves = options.moves.at(first, second);
                let neighbours = options.neighbours.at(first, second);
                room[rank] = Cell::solve(&room[..rank], moves, neighbours, *misere);
                work += 4 + moves.len() + neighbours.len();
                (first, rank) = (first + 1, rank + 1);
            }
            next[0] = first;
            if first > last {
                layout.next_run(next);
            }
        }
        cells.truncate(rank);
    }
}
