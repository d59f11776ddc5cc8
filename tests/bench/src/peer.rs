//! NIM(5,3) for the igs crate, with each of its methods and tables.

use std::collections::HashMap;
use std::sync::LazyLock;

use igs::dbs::{NimbersProvider, NimbersStorer};
use igs::game::{Game, SimpleGame};
use igs::solver::dedicated::{BRSolver, DefSolver, LVBSolver};
use igs::solver::{Solver, SolverForSimpleGame, StatsCollector};
use igs::transposition_table::{TTSuccinct64, bit_mixer, cluster_policy};
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::{K, MAX, PILES, Piles, Solve, Values, for_each_position};

pub const SOLVERS: [(&str, Solve); 7] = [
    ("definition, HashMap", || solve(DefSolver { solver: with(HashMap::with_capacity(POSITIONS)) })),
    ("definition, FxHashMap", || solve(DefSolver { solver: with(fx_map()) })),
    ("definition, TTSuccinct64", || solve(DefSolver { solver: with(succinct()) })),
    ("Lemoine-Viennot, FxHashMap", || solve(LVBSolver { solver: with(fx_map()) })),
    ("Beling-Rogalski, FxHashMap", || solve(BRSolver { solver: with(fx_map()) })),
    ("Beling-Rogalski, TTSuccinct64", || solve(BRSolver { solver: with(succinct()) })),
    ("ranked array", || solve(DefSolver { solver: with(RankedArray::new()) })),
];

const POSITIONS: usize = 2_869_685;
const PILE_BITS: usize = 6;

/// igs takes a `HashMap` only with the default hasher, which is slow.
struct FxTable(FxHashMap<u64, u8>);

impl NimbersProvider<u64> for FxTable {
    fn get_nimber(&self, position: &u64) -> Option<u8> {
        self.0.get(position).copied()
    }
}

impl NimbersStorer<u64> for FxTable {
    fn store_nimber(&mut self, position: u64, nimber: u8) {
        self.0.insert(position, nimber);
    }
}

fn fx_map() -> FxTable {
    FxTable(HashMap::with_capacity_and_hasher(POSITIONS, FxBuildHasher))
}

fn succinct() -> impl NimbersStorer<u64> {
    TTSuccinct64::new(24, 2, 4, bit_mixer::moremur, cluster_policy::Fifo)
}

/// No part of igs: a table made for this game, to show how much of igs's time goes on hashing.
struct RankedArray {
    weights: [[usize; 1 << PILE_BITS]; PILES],
    nimbers: Vec<u8>,
}

impl RankedArray {
    const UNKNOWN: u8 = u8::MAX;

    fn new() -> Self {
        // Colex rank: pile i with v stones adds C(v + i, i + 1).
        let weight = |pile: usize, stones: usize| (0..=pile).fold(1, |c, i| c * (stones + i) / (i + 1));
        let weights = std::array::from_fn(|pile| std::array::from_fn(|stones| weight(pile, stones)));
        Self { weights, nimbers: vec![Self::UNKNOWN; POSITIONS] }
    }

    fn rank(&self, position: u64) -> usize {
        let stones = |pile: usize| (position >> (pile * PILE_BITS)).to_le_bytes()[0] % (1 << PILE_BITS);
        (0..PILES).map(|pile| self.weights[pile][usize::from(stones(pile))]).sum()
    }
}

impl NimbersProvider<u64> for RankedArray {
    fn get_nimber(&self, position: &u64) -> Option<u8> {
        Some(self.nimbers[self.rank(*position)]).filter(|&nimber| nimber != Self::UNKNOWN)
    }
}

impl NimbersStorer<u64> for RankedArray {
    fn store_nimber(&mut self, position: u64, nimber: u8) {
        let rank = self.rank(position);
        self.nimbers[rank] = nimber;
    }
}

fn with<Table: NimbersStorer<u64>>(table: Table) -> Solver<'static, SlowNim, Table> {
    Solver::new(&SlowNim, table, (), (), ())
}

/// Asks from the bottom up, so that every option is already in the table.
fn solve(mut solver: impl SolverForSimpleGame<Game = SlowNim> + 'static) -> Values {
    for_each_position(|piles| {
        solver.nimber(packed(piles));
    });
    Box::new(move |piles| solver.nimber(packed(piles)).into())
}

fn packed(piles: Piles) -> u64 {
    piles.iter().rev().fold(0, |word, &pile| word << PILE_BITS | u64::from(pile))
}

/// The moves, as amounts to subtract, for each pattern of piles that equal the one below (or 0).
///
/// Of equal piles only the first ones are taken, so an option needs no sorting and none comes twice.
static MOVES: LazyLock<[Vec<u64>; 1 << PILES]> = LazyLock::new(|| {
    std::array::from_fn(|ties| {
        let sets = (0..1_usize << PILES).filter(|set| set.count_ones() as usize == K);
        sets.filter(|set| set & ties & !(set << 1) == 0)
            .map(|set| packed(std::array::from_fn(|pile| u8::from(set >> pile & 1 == 1))))
            .collect()
    })
});

fn moves(position: u64) -> &'static [u64] {
    let differences = position ^ position << PILE_BITS;
    let is_tied = |pile: usize| (differences >> (pile * PILE_BITS)).is_multiple_of(1 << PILE_BITS);
    &MOVES[(0..PILES).fold(0, |ties, pile| ties | usize::from(is_tied(pile)) << pile)]
}

struct SlowNim;

struct Options {
    position: u64,
    moves: std::slice::Iter<'static, u64>,
}

impl Iterator for Options {
    type Item = u64;

    fn next(&mut self) -> Option<u64> {
        self.moves.next().map(|taken| self.position - taken)
    }
}

impl Game for SlowNim {
    type Position = u64;
    type NimberSet = u32;

    fn moves_count(&self, position: &u64) -> u16 {
        moves(*position).len().try_into().expect("at most ten moves")
    }

    fn initial_position(&self) -> u64 {
        packed([MAX; PILES])
    }
}

impl SimpleGame for SlowNim {
    type Successors<'s> = Options;
    type HeuristicallyOrderedSuccessors<'s> = Options;

    fn successors(&self, &position: &u64) -> Options {
        Options { position, moves: moves(position).iter() }
    }

    fn successors_in_heuristic_ordered(&self, position: &u64) -> Options {
        self.successors(position)
    }

    fn solver_with_stats<'s, Stats: 's + StatsCollector>(
        &'s self,
        stats: Stats,
    ) -> Box<dyn SolverForSimpleGame<Game = Self, StatsCollector = Stats> + 's> {
        Box::new(DefSolver { solver: Solver::new(self, fx_map(), (), (), stats) })
    }
}
