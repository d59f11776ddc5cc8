//! Who wins NIM(k+1,k), from two small numbers: Theorem 6 of Dufour and Heubach, Integers 26 (2026) G3.

use num_bigint::BigUint;
use num_integer::Integer;

use super::closed_form::longest_play;
use super::value::total;

/// Where a position falls in the theorem's table.
pub(crate) struct TablePlace {
    /// The most moves that any play can last.
    pub longest_play: BigUint,
    /// The piles, each cut down to that. No play uses the stones above it.
    pub capped: Vec<BigUint>,
    /// Their total mod 2k: the theorem's s.
    pub remainder: usize,
    /// How many of them are odd: the theorem's o.
    pub odd_piles: usize,
}

impl TablePlace {
    /// There must be at least two piles.
    pub(crate) fn of(piles: &[BigUint]) -> Self {
        let mut sorted = piles.to_vec();
        sorted.sort_unstable();
        let longest_play = longest_play(sorted.into_iter(), 1);
        let capped: Vec<BigUint> = piles.iter().map(|pile| pile.min(&longest_play).clone()).collect();
        let remainder = usize::try_from(total(&capped) % (2 * (piles.len() - 1))).unwrap_or(0);
        let odd_piles = capped.iter().filter(|pile| pile.is_odd()).count();
        Self { longest_play, capped, remainder, odd_piles }
    }
}

/// The table's entry for s and o.
pub(crate) fn is_p_in_table(k: usize, s: usize, o: usize) -> bool {
    match (s + 1).cmp(&k) {
        std::cmp::Ordering::Less => o <= s,
        std::cmp::Ordering::Equal => true,
        std::cmp::Ordering::Greater => s + o <= 2 * (k - 1),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::closed_form;

    #[test]
    fn the_table_agrees_with_the_closed_form() {
        let mut random = fastrand::Rng::with_seed(6);
        for _ in 0..20_000 {
            let (n, base) = (random.usize(2..9), BigUint::from(10_u32).pow(30) * random.u32(..2));
            let pile = |_| &base * u32::from(random.u8(..8) > 0) + random.u32(..40);
            let mut piles: Vec<BigUint> = (0..n).map(pile).collect();
            let place = TablePlace::of(&piles);
            let is_p = closed_form::value(&mut piles).remoteness.is_even();
            assert_eq!(is_p_in_table(n - 1, place.remainder, place.odd_piles), is_p, "{piles:?}");
        }
    }
}
