//! The general solver: every position of a layout, in rank order, a step at a time.

use super::cell::Cell;
use super::layout::{Layout, first_where};
use super::options::Options;
use super::rules::Rules;
use crate::error::{Result, grouped, refuse};

/// Table look-ups in one resumable step: a few milliseconds.
pub(super) const STEP_WORK: usize = 2_500_000;
const STEP_POSITIONS: usize = 65_536;

#[derive(Debug)]
pub(super) struct Table {
    pub layout: Layout,
    /// The positions solved so far.
    pub cells: Vec<Cell>,
    /// The position to solve next.
    next: Vec<u64>,
    options: Options,
}

impl Table {
    pub fn new(rules: &Rules, layout: Layout) -> Result<Self> {
        let mut cells = Vec::new();
        if cells.try_reserve_exact(layout.positions).is_err() {
            refuse!(
                Memory,
                "there is not enough memory for a table of {} positions",
                grouped(layout.positions as u64)
            );
        }
        Ok(Self { layout, cells, next: vec![0; rules.piles()], options: Options::new(rules) })
    }

    /// Does one step of the work of solving the first `goal` positions.
    pub fn advance(&mut self, rules: &Rules, goal: usize) {
        let Self { layout, cells, next, options } = self;
        let misere = rules.is_misere();
        let (mut rank, mut work) = (cells.len(), 0);
        // Room is made for a whole step at once, since a `push` would be a call for each position.
        cells.resize(layout.positions.min(rank + STEP_POSITIONS), Cell::UNSOLVED);
        let (room, next) = (cells.as_mut_slice(), next.as_mut_slice());
        while rank < goal && rank < room.len() && work < STEP_WORK {
            let is_following = work > 0 && next[0] == 0;
            work += if is_following {
                options.find_next(rules, layout, next)
            } else {
                options.find(rules, layout, next)
            };
            let last = layout.ceiling(next, 0);
            let second = if next.len() > 1 { next[1] } else { 0 };
            let stop = work + STEP_WORK / 2;
            let mut first = next[0];
            while first <= last && work < stop && rank < room.len() {
                let moves = options.moves.at(first, second);
                let neighbours = options.neighbours.at(first, second);
                room[rank] = Cell::solve(&room[..rank], moves, neighbours, misere);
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

    /// The rank of a position with the same plays as `x`, and whether it is `x` itself. Leaves that
    /// position in `x`.
    ///
    /// The table was planned for piles capped where more stones change no play, so cutting `x` down
    /// to the bounds changes none either.
    pub fn locate(&self, x: &mut [u64]) -> (usize, bool) {
        if self.layout.sorted {
            x.sort_unstable();
        }
        let mut is_inside = true;
        for (pile, &bound) in x.iter_mut().zip(&self.layout.bounds) {
            if *pile > bound {
                (*pile, is_inside) = (bound, false);
            }
        }
        (self.layout.rank(x), is_inside)
    }

    /// As `locate`, but gives the solved cell.
    pub fn look_up(&self, x: &mut [u64]) -> (Cell, bool) {
        let (rank, is_inside) = self.locate(x);
        (self.cells[rank], is_inside)
    }

    /// The piles of a move from `x` to a position that is `wanted`.
    pub fn find_move(&self, rules: &Rules, x: &[u64], wanted: &dyn Fn(Cell) -> bool) -> Option<Vec<usize>> {
        // Each pile carries its index in its low bits through the sort.
        const INDEX_BITS: u32 = 20;
        let mut tagged: Vec<u64> =
            x.iter().zip(0..).map(|(pile, index)| pile << INDEX_BITS | index).collect();
        if self.layout.sorted {
            tagged.sort_unstable();
        }
        let mut from: Vec<u64> = tagged.iter().map(|pile| pile >> INDEX_BITS).collect();
        let rank = self.locate(&mut from).0;
        let mut options = Options::new(rules);
        options.find(rules, &self.layout, &from);
        let offsets = options.moves.at(from[0], from.get(1).copied().unwrap_or(0));
        let option =
            offsets.iter().map(|&offset| rank - offset as usize).find(|&rank| wanted(self.cells[rank]))?;
        let to = self.layout.position(option);
        let mut is_taken = vec![false; x.len()];
        for (place, pile) in tagged.iter().enumerate() {
            is_taken[(pile % (1 << INDEX_BITS)) as usize] = to[place] < from[place];
        }
        Some((0..x.len()).filter(|&index| is_taken[index]).collect())
    }

    /// A critical position below `x` with the same remoteness: a minimal one that still reaches it.
    pub fn support(&self, x: &[u64]) -> Vec<u64> {
        let mut support = x.to_vec();
        let m = self.look_up(&mut support.clone()).0.remoteness();
        for index in 0..x.len() {
            // No pile of an m-critical position exceeds m.
            support[index] = first_where(x[index].min(m), &mut |pile| {
                let mut lowered = support.clone();
                lowered[index] = pile;
                self.look_up(&mut lowered).0.reach() >= m
            });
        }
        support
    }
}
