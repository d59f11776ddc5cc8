//! The closed form as a picture, for n = k+1: a round is a move and its copy, and uses a pair of
//! stones from every pile but one.

use num_bigint::BigUint;

use super::closed_form::longest_play;

/// The most rounds that the pairs of these piles can fill: half of the paper's E.
pub(crate) fn count_rounds(piles: &[BigUint]) -> BigUint {
    let mut pairs: Vec<BigUint> = piles.iter().map(|pile| pile >> 1_u8).collect();
    pairs.sort_unstable();
    longest_play(pairs.into_iter(), 1)
}

/// One way to fill as many rounds as can be filled.
pub(crate) struct Packing {
    pub rounds: BigUint,
    /// How many pairs each pile gives to them. It sits out the other rounds.
    pub pairs: Vec<BigUint>,
}

impl Packing {
    /// Where there is a choice, the pairs that are left over are those of the largest piles.
    pub(crate) fn of(piles: &[BigUint]) -> Self {
        let rounds = count_rounds(piles);
        let mut pairs: Vec<BigUint> = piles.iter().map(|pile| (pile >> 1_u8).min(rounds.clone())).collect();
        // Fewer than k, or there would be another round.
        let excess = pairs.iter().sum::<BigUint>() - &rounds * (piles.len() - 1);
        let mut order: Vec<usize> = (0..piles.len()).collect();
        order.sort_by_key(|&pile| &piles[pile]);
        for &pile in order.iter().rev().take(usize::try_from(excess).unwrap_or(0)) {
            pairs[pile] -= 1_u32;
        }
        Self { rounds, pairs }
    }
}
