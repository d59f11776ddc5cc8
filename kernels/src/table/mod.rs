//! The general solver: every position of a layout, in rank order, a step at a time.

mod cell;
mod layout;
mod options;

pub use self::cell::{Cell, MAX_GRUNDY};
pub use self::layout::{Layout, MAX_POSITIONS, first_where};
pub use self::options::Moves;
use self::options::Options;

/// Table look-ups in one resumable step: a few milliseconds.
pub const STEP_WORK: usize = 2_500_000;
const STEP_POSITIONS: usize = 65_536;

#[derive(Debug)]
pub struct Solver {
    /// The positions solved so far.
    cells: Vec<Cell>,
    /// The position to solve next.
    next: Vec<u64>,
    options: Options,
    misere: bool,
}

impl Solver {
    /// `None` if there is no memory for it.
    pub fn new(layout: &Layout, moves: &Moves, misere: bool) -> Option<Self> {
        let mut cells = Vec::new();
        cells.try_reserve_exact(layout.positions).ok()?;
        Some(Self { cells, next: vec![0; layout.bounds.len()], options: Options::new(moves), misere })
    }

    /// How many positions are solved.
    pub fn solved(&self) -> usize {
        self.cells.len()
    }

    pub fn cell(&self, rank: usize) -> Cell {
        self.cells[rank]
    }

    /// The ranks of the options of `x`, a position of the layout.
    pub fn options_of(layout: &Layout, moves: &Moves, x: &[u64]) -> Vec<usize> {
        let (mut options, rank) = (Options::new(moves), layout.rank(x));
        options.find(moves, layout, x);
        let offsets = options.moves.at(x[0], x.get(1).copied().unwrap_or(0));
        offsets.iter().map(|&offset| rank - offset as usize).collect()
    }

    /// Does one step of the work of solving the first `goal` positions.
    pub fn advance(&mut self, layout: &Layout, moves: &Moves, goal: usize) {
        let Self { cells, next, options, misere } = self;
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
