//! The m-critical positions of a game.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::Zero;
use slow_nim_kernels::table::Layout;

use super::limits::check_digits;
use super::partitions::Partitions;
use super::rules::Rules;
use super::solved::{Method, Solved};
use super::solver::{Game, Need};
use super::value::Count;
use crate::error::Result;

/// The iterator of [`Game::critical_positions`].
#[derive(Clone, Debug)]
pub struct CriticalPositions(Source);

#[derive(Clone, Debug)]
enum Source {
    /// Theorem 1 for even m, as halves of the piles: case A, all even, and then case B, all odd.
    Even {
        a: Partitions,
        b: Option<Partitions>,
    },
    /// Theorem 1 for odd m: each size of the one even pile in turn, with halves of the k odd piles.
    Odd {
        k: usize,
        m: BigUint,
        even_pile: BigUint,
        others: Partitions,
    },
    /// k = 1 and k = n. In misère play no position has remoteness 0.
    Forced(Option<Partitions>),
    Solved {
        layout: Layout,
        ranks: std::vec::IntoIter<usize>,
    },
}

impl Game {
    /// Every position of remoteness `m` that has no other such position below it, pile by pile.
    /// Where piles are interchangeable, each comes once, sorted. Closed forms yield them lazily.
    ///
    /// # Errors
    /// If `m` has more than 10,000 digits, or the table of piles up to `m` is past a limit.
    pub fn critical_positions(&mut self, m: &BigUint) -> Result<CriticalPositions> {
        let need = self.plan_critical(m)?;
        Ok(self.finish(&need)?.critical_positions(m))
    }

    /// Plans what the critical positions of every remoteness up to `m` need.
    pub(crate) fn plan_critical(&mut self, m: &BigUint) -> Result<Need> {
        check_digits(m, || "m".into())?;
        self.plan(&self.rules().critical_box(m), false)
    }
}

impl Solved<'_> {
    /// As [`Game::critical_positions`]. The bounds must reach `m`.
    pub(crate) fn critical_positions(self, m: &BigUint) -> CriticalPositions {
        let n = self.rules.piles();
        CriticalPositions(match self.method() {
            Method::MRule if m.is_odd() => {
                let even_pile = BigUint::zero();
                Source::Odd { k: n - 1, m: m.clone(), others: odd_piles(n - 1, m, &even_pile), even_pile }
            }
            Method::MRule => {
                let cap = m >> 1u32;
                let total = &cap * (n as u32 - 1);
                let b = (!m.is_zero()).then(|| Partitions::new(n, &cap - 1u32, &total - 1u32));
                Source::Even { a: Partitions::new(n, cap, total), b }
            }
            Method::Forced => {
                let k = if self.rules.is_nim(1) { 1 } else { n as u32 };
                Source::Forced(
                    self.rules.play_length(m).map(|length| Partitions::new(n, length.clone(), length * k)),
                )
            }
            Method::Table => {
                let table = self.table();
                let (goal, m) = (table.positions_up_to(&self.rules.critical_box(m)), m.saturated());
                let is_wanted =
                    |&rank: &usize| table.cell(rank).is_critical() && table.cell(rank).remoteness() == m;
                let ranks: Vec<usize> = (0..goal).filter(is_wanted).collect();
                Source::Solved { layout: table.layout.clone(), ranks: ranks.into_iter() }
            }
        })
    }
}

impl Rules {
    /// Bounds that hold every m-critical position, in any game.
    ///
    /// Let optimal play from x last L moves, and cap every pile at L. The first L moves of any play
    /// are legal exactly as before, and a position with no move still has none. So the winner still
    /// wins within L moves and the loser still lasts L. The remoteness is unchanged, and x is not
    /// critical if a pile was cut.
    fn critical_box(&self, m: &BigUint) -> Vec<BigUint> {
        // The closed forms need no box, and a table refuses a saturated one all the same.
        let length = self.play_length(m).map_or(0, |length| length.saturated());
        vec![length.into(); self.piles()]
    }

    /// How many moves optimal play lasts from remoteness `m`.
    fn play_length(&self, m: &BigUint) -> Option<BigUint> {
        if self.is_misere() { (!m.is_zero()).then(|| m - 1u32) } else { Some(m.clone()) }
    }
}

/// Halves of k odd piles of at most m stones that make km stones with the even pile.
fn odd_piles(k: usize, m: &BigUint, even_pile: &BigUint) -> Partitions {
    let cap = m >> 1u32;
    let total = &cap * k as u32 - (even_pile >> 1u32);
    Partitions::new(k, cap, total)
}

fn doubled(halves: Vec<BigUint>, plus: u32) -> Vec<BigUint> {
    halves.into_iter().map(|half| half * 2u32 + plus).collect()
}

impl Iterator for CriticalPositions {
    type Item = Vec<BigUint>;

    fn next(&mut self) -> Option<Self::Item> {
        match &mut self.0 {
            Source::Even { a, b } => match a.next() {
                Some(halves) => Some(doubled(halves, 0)),
                None => Some(doubled(b.as_mut()?.next()?, 1)),
            },
            Source::Odd { k, m, even_pile, others } => loop {
                if let Some(halves) = others.next() {
                    let mut piles = doubled(halves, 1);
                    piles.insert(piles.partition_point(|pile| pile < even_pile), even_pile.clone());
                    return Some(piles);
                }
                *even_pile += 2u32;
                if even_pile > m {
                    return None;
                }
                *others = odd_piles(*k, m, even_pile);
            },
            Source::Forced(positions) => positions.as_mut()?.next(),
            Source::Solved { layout, ranks } => {
                Some(layout.position(ranks.next()?).into_iter().map(BigUint::from).collect())
            }
        }
    }
}
