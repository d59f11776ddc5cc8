//! What the lecture says about rounds, against the definitions.

use std::collections::HashMap;

use fastrand::Rng;
use slow_nim::m_move;

use crate::oracle::Oracle;
use crate::{big, misere_nim, nim, small, sorted_box};

/// The most times that a move and its copy can be made, by trying every way.
struct Rounds(HashMap<Vec<u32>, u32>);

impl Rounds {
    fn of(&mut self, x: &[u32]) -> u32 {
        let mut pairs: Vec<u32> = x.iter().map(|pile| pile / 2 * 2).collect();
        pairs.sort_unstable();
        if let Some(&known) = self.0.get(&pairs) {
            return known;
        }
        let after = |kept: usize| -> Option<Vec<u32>> {
            pairs
                .iter()
                .enumerate()
                .map(|(pile, size)| size.checked_sub(if pile == kept { 0 } else { 2 }))
                .collect()
        };
        let most = (0..x.len()).filter_map(after).map(|y| 1 + self.of(&y)).max().unwrap_or(0);
        self.0.insert(pairs, most);
        most
    }
}

fn check(oracle: &mut Oracle, rounds: &mut Rounds, x: &[u32]) {
    let (k, q, r) = (x.len() - 1, rounds.of(x), oracle.remoteness(x));
    assert_eq!(oracle.game().analyze(&big(x)).unwrap().rounds, Some(q.into()), "{x:?}");

    let most_kept = oracle.options(x).iter().map(|y| rounds.of(y)).max();
    assert!(most_kept <= Some(q), "a move raises the rounds of {x:?}");
    let by_m_move = m_move(&big(x)).unwrap().map(|y| rounds.of(&small(&y)));
    assert_eq!(by_m_move, most_kept, "a move saves more than the M-move from {x:?}");

    // Every pile has a single, and the pairs are one short of a round that would leave nothing else.
    let pairs: u32 = x.iter().map(|pile| pile / 2).sum();
    let is_case_b = x.iter().all(|pile| pile % 2 == 1 && pile / 2 <= q) && pairs + 1 == k as u32 * (q + 1);
    let extra = if is_case_b { 2 } else { u32::from(most_kept == Some(q)) };
    assert_eq!(r, 2 * q + extra, "{x:?}");
}

#[test]
fn the_remoteness_is_counted_off_the_rounds() {
    let mut random = Rng::with_seed(17);
    for (n, max, far) in [(2, 20, 40), (3, 16, 30), (4, 10, 16), (5, 7, 11), (6, 5, 8)] {
        let (mut oracle, mut rounds) = (Oracle::sizes(n, &[n - 1], false), Rounds(HashMap::new()));
        let unsorted = (0..300).map(|_| (0..n).map(|_| random.u32(..=far)).collect()).collect::<Vec<_>>();
        for x in sorted_box(n, max).into_iter().chain(unsorted) {
            check(&mut oracle, &mut rounds, &x);
        }
    }
}

#[test]
fn a_move_can_lose_two_rounds_and_keeping_them_all_need_not_win() {
    let (mut oracle, mut rounds) = (Oracle::sizes(3, &[2], false), Rounds(HashMap::new()));
    assert_eq!((rounds.of(&[2, 2, 9]), rounds.of(&[1, 1, 9])), (2, 0));
    assert_eq!((rounds.of(&[3, 3, 9]), rounds.of(&[3, 2, 8]), oracle.remoteness(&[3, 2, 8])), (2, 2, 5));
}

#[test]
fn other_games_have_no_rounds() {
    for mut game in [nim(4, 2), misere_nim(4, 3)] {
        assert_eq!(game.analyze(&big(&[2, 3, 4, 5])).unwrap().rounds, None);
    }
}
