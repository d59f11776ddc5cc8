//! A recursive solver written straight from the definitions. It shares no code with the crate.

use std::collections::HashMap;

use fastrand::Rng;
use slow_nim::{Game, MoveSet, Rules};

use crate::below;

pub struct Oracle {
    pub rules: Rules,
    pub symmetric: bool,
    /// Each move as a bit mask of piles.
    moves: Vec<u32>,
    known: HashMap<Vec<u32>, (u32, u32)>,
}

/// Remoteness and Grundy value in normal play, from those of the options.
pub fn recurrence(options: &[(u32, u32)]) -> (u32, u32) {
    let values = || options.iter().map(|option| option.0);
    let best = values().filter(|value| value % 2 == 0).min().or(values().max());
    let mex = (0..u32::MAX).find(|&grundy| options.iter().all(|option| option.1 != grundy)).unwrap();
    (best.map_or(0, |value| value + 1), mex)
}

pub fn is_below(y: &[u32], x: &[u32]) -> bool {
    y.iter().zip(x).all(|(y, x)| y <= x)
}

impl Oracle {
    pub fn sizes(n: usize, sizes: &[usize], misere: bool) -> Self {
        let moves = (1..1u32 << n).filter(|mask| sizes.contains(&(mask.count_ones() as usize))).collect();
        let rules = Rules::new(n, MoveSet::Sizes(sizes.to_vec()), misere).unwrap();
        Self { rules, symmetric: true, moves, known: HashMap::new() }
    }

    pub fn random_hypergraph(rng: &mut Rng, n: usize, misere: bool) -> Self {
        let mut moves: Vec<u32> = (0..rng.usize(1..=6)).map(|_| rng.u32(1..1 << n)).collect();
        let edges =
            moves.iter().map(|mask| (1..=n).rev().filter(|pile| mask >> (pile - 1) & 1 == 1).collect());
        let rules = Rules::new(n, MoveSet::Edges(edges.collect()), misere).unwrap();
        moves.sort_unstable();
        moves.dedup();
        Self { rules, symmetric: false, moves, known: HashMap::new() }
    }

    pub fn random_list(rng: &mut Rng, n: usize, misere: bool) -> Self {
        let sizes: Vec<usize> = (0..rng.usize(1..=3)).map(|_| rng.usize(1..=n)).collect();
        Self::sizes(n, &sizes, misere)
    }

    pub fn game(&self) -> Game {
        Game::new(self.rules.clone())
    }

    pub fn options(&self, x: &[u32]) -> Vec<Vec<u32>> {
        let after =
            |mask: &u32| x.iter().enumerate().map(|(i, pile)| pile.checked_sub(mask >> i & 1)).collect();
        self.moves.iter().filter_map(after).collect()
    }

    /// Remoteness and Grundy value.
    pub fn value(&mut self, x: &[u32]) -> (u32, u32) {
        let mut key = x.to_vec();
        if self.symmetric {
            key.sort_unstable();
        }
        if let Some(&value) = self.known.get(&key) {
            return value;
        }
        let options: Vec<_> = self.options(x).iter().map(|option| self.value(option)).collect();
        let value = if options.is_empty() && self.rules.is_misere() { (1, 1) } else { recurrence(&options) };
        self.known.insert(key, value);
        value
    }

    pub fn remoteness(&mut self, x: &[u32]) -> u32 {
        self.value(x).0
    }

    pub fn is_critical(&mut self, x: &[u32]) -> bool {
        let m = self.remoteness(x);
        below(x).iter().all(|y| y == x || self.remoteness(y) != m)
    }

    /// The minimal positions of each remoteness in a lexicographically ordered down-set.
    pub fn critical_among(&mut self, positions: &[Vec<u32>]) -> HashMap<u32, Vec<Vec<u32>>> {
        let mut critical: HashMap<u32, Vec<Vec<u32>>> = HashMap::new();
        for x in positions {
            let found = critical.entry(self.remoteness(x)).or_default();
            if !found.iter().any(|y| is_below(y, x)) {
                found.push(x.clone());
            }
        }
        critical
    }
}
