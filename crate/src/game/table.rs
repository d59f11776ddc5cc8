//! A game's table of solved positions, and what can be read from it.

use num_bigint::BigUint;
use slow_nim_kernels::table::{Cell, Layout, Solver, first_where};

use super::plan::cell_size;
use super::rules::Rules;
use super::value::saturated;
use crate::error::{Result, grouped, refuse};

#[derive(Clone, Debug)]
pub(super) struct Table {
    pub layout: Layout,
    pub solver: Solver,
}

impl Table {
    pub fn new(rules: &Rules, layout: Layout) -> Result<Self> {
        let size = cell_size(rules, &layout.bounds);
        let Some(solver) = Solver::new(&layout, &rules.moves, rules.is_misere(), size) else {
            refuse!(
                Memory,
                "there is not enough memory for a table of {} positions",
                grouped(layout.positions as u64)
            );
        };
        Ok(Self { layout, solver })
    }

    /// Does one step of the work of solving the first `goal` positions.
    pub fn advance(&mut self, rules: &Rules, goal: usize) {
        self.solver.advance(&self.layout, &rules.moves, goal);
    }

    /// How many positions are solved.
    pub fn solved(&self) -> usize {
        self.solver.solved()
    }

    /// How many positions must be solved for all of those up to `bounds`.
    pub fn positions_up_to(&self, bounds: &[BigUint]) -> usize {
        self.locate(&mut saturated(bounds)).0 + 1
    }

    pub fn cell(&self, rank: usize) -> Cell {
        self.solver.cell(rank)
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
        (self.cell(rank), is_inside)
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
        self.locate(&mut from);
        let options = Solver::options_of(&self.layout, &rules.moves, &from);
        let option = options.into_iter().find(|&rank| wanted(self.cell(rank)))?;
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
