//! Normal play with n = k+1, in one sort and O(n) operations.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::Zero;

use super::m_rule::{after_keeping, kept_pile};
use super::value::{Count, CriticalCase, Value, total};

/// Remoteness and criticality. Sorts `piles`, of which there are at least two.
pub fn value<T: Count>(piles: &mut [T]) -> Value<T> {
    piles.sort_unstable();
    if let Some((case, m)) = critical_case(piles) {
        return Value { remoteness: m, critical: true, case: Some(case), grundy: None };
    }
    let remoteness = match kept_pile(piles) {
        Some(kept) => even_bound(piles, None).max(even_bound(piles, Some(kept)) + T::one()),
        None => T::zero(),
    };
    Value { remoteness, critical: false, case: None, grundy: None }
}

/// Theorem 1: the case and the m for which a sorted position is m-critical.
fn critical_case<T: Count>(sorted: &[T]) -> Option<(CriticalCase, T)> {
    let k = sorted.len() - 1;
    let largest = &sorted[k];
    let evens = sorted.iter().filter(|pile| pile.is_even()).count();
    if 1 < evens && evens <= k {
        return None;
    }
    let (m, rest) = total(sorted).div_rem(&T::from(k as u32));
    if evens == 0 {
        let is_b = rest == T::from(k as u32 - 1) && m.is_even() && *largest < m;
        is_b.then_some((CriticalCase::B, m))
    } else {
        let is_a = rest.is_zero() && m.is_odd() == (evens == 1) && *largest <= m;
        is_a.then_some((CriticalCase::A, m))
    }
}

/// The paper's E, of the position itself or of the one after the M-move that keeps `kept`: the
/// largest even b with an all-even z ≤ x of kb stones and no pile above b. Halving everything makes
/// that a longest play. The paper's own formula for it omits the bound on the smaller piles.
fn even_bound<T: Count>(sorted: &[T], kept: Option<usize>) -> T {
    let halves = sorted.iter().enumerate().map(|(index, pile)| match kept {
        Some(kept) if kept != index => (pile.clone() - T::one()) >> 1,
        _ => pile.clone() >> 1,
    });
    let half = longest_play(halves, 1);
    half.clone() + half
}

/// The most moves that a play of NIM(n,k) can last, where `spare` is n − k: the largest q with
/// Σ min(xᵢ, q) ≥ kq. Of every move, at least t − `spare` stones come from the t smallest piles.
pub(super) fn longest_play<T: Count>(sorted: impl Iterator<Item = T>, spare: usize) -> T {
    let mut stones = T::zero();
    let mut least: Option<T> = None;
    for (index, pile) in sorted.enumerate() {
        stones += &pile;
        if index >= spare {
            let moves = stones.div_floor(&T::from((index + 1 - spare) as u32));
            if least.as_ref().is_none_or(|least| moves < *least) {
                least = Some(moves);
            }
        }
    }
    least.unwrap_or_else(T::zero)
}

/// A critical position below `piles`, which have this value, with the same remoteness.
pub(super) fn support(piles: &[BigUint], value: &Value<BigUint>) -> Vec<BigUint> {
    let m = &value.remoteness;
    match kept_pile(piles) {
        _ if value.critical => piles.to_vec(),
        // An M-move never ends in case B, so the support there is all even. Take the move back.
        Some(kept) if m.is_odd() => {
            let below = even_support(&after_keeping(piles, kept), &(m - 1u32));
            below.into_iter().enumerate().map(|(index, pile)| pile + u32::from(index != kept)).collect()
        }
        _ => even_support(piles, m),
    }
}

/// An all-even z ≤ x of km stones with no pile above m, which exists since m = E(x).
fn even_support(piles: &[BigUint], m: &BigUint) -> Vec<BigUint> {
    let mut support: Vec<BigUint> =
        piles.iter().map(|pile| pile.min(m) - u32::from(pile.min(m).is_odd())).collect();
    let mut excess = total(&support) - m * (piles.len() as u32 - 1);
    for pile in &mut support {
        let cut = (&*pile).min(&excess).clone();
        *pile -= &cut;
        excess -= cut;
    }
    support
}

/// The remoteness after the move that keeps each pile in turn. No pile may be empty.
///
/// Among piles of one parity, keeping a larger one leaves the position less balanced, which raises
/// neither E(x) nor E(x′). So the values fall in a few steps, and bisection finds those with
/// O(log n) evaluations instead of n.
pub(super) fn remoteness_by_kept_pile(piles: &[BigUint]) -> Vec<BigUint> {
    let mut sorted = piles.to_vec();
    sorted.sort_unstable();
    let keeping = |kept: usize| value(&mut after_keeping(&sorted, kept)).remoteness;
    let mut values = vec![BigUint::zero(); piles.len()];
    for odd in [false, true] {
        let class: Vec<usize> = (0..sorted.len()).filter(|&index| sorted[index].is_odd() == odd).collect();
        let mut rest = &class[..];
        while let Some(&first) = rest.first() {
            let remoteness = keeping(first);
            for (value, pile) in values.iter_mut().zip(piles) {
                if pile.is_odd() == odd && *pile >= sorted[first] {
                    value.clone_from(&remoteness);
                }
            }
            rest = &rest[1..];
            rest = &rest[rest.partition_point(|&kept| keeping(kept) == remoteness)..];
        }
    }
    values
}

#[cfg(test)]
mod tests {
    use slow_nim_kernels::closed_form::{SMALL_BITS, fill_run, max_bits};
    use slow_nim_kernels::flags::{CASE_A, CASE_B, FLAG_BITS};

    use super::*;

    fn check_run(first: &[u64], rising: usize, falling: Option<usize>, length: usize) {
        let mut cells = vec![0; length];
        let extremes = fill_run(first, Some(rising), falling, 1, &mut cells);
        for (step, &cell) in cells.iter().enumerate() {
            let mut piles = first.to_vec();
            piles[rising] += step as u64;
            if let Some(pile) = falling {
                piles[pile] -= step as u64;
            }
            let plain = value(&mut piles.clone());
            let case = plain.case.map_or(0, |case| if case == CriticalCase::A { CASE_A } else { CASE_B });
            assert_eq!((u64::from(cell >> FLAG_BITS), cell & 31), (plain.remoteness, case), "{piles:?}");
        }
        let values = cells.iter().map(|cell| cell >> FLAG_BITS);
        assert_eq!(extremes, (values.clone().min().unwrap(), values.max().unwrap()));
    }

    #[test]
    fn the_kernel_agrees_on_every_small_position() {
        for code in 0..25 * 25 * 25 {
            let others = [code % 25, code / 25 % 25, code / 625];
            check_run(&[0, others[0], others[1], others[2]], 0, None, 27);
            check_run(&[others[0], others[1], 0], 2, None, 1 + others[2] as usize * 2);
        }
    }

    #[test]
    fn the_kernel_agrees_on_small_positions_of_many_piles() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..20_000 {
            // Nearly equal piles of one parity are where the critical positions are.
            let (least, step, count) = (random.u64(..12), random.u64(1..=2), random.usize(5..=9));
            let mut piles: Vec<u64> = (0..count).map(|_| least + step * random.u64(..3)).collect();
            piles[1] = 0;
            let length = random.usize(1..=piles[3] as usize + 1);
            check_run(&piles, 1, Some(3), length);
            check_run(&piles, 1, None, 21);
        }
    }

    #[test]
    fn the_kernel_agrees_at_the_edges_of_its_range() {
        let mut random = fastrand::Rng::with_seed(1);
        for round in 0..60_000 {
            let count = if random.bool() { random.usize(3..=4) } else { random.usize(5..=32) };
            let top = [(1 << max_bits(count).unwrap()) - 1, (1 << SMALL_BITS) - 1, (1 << SMALL_BITS) + 4]
                [round % 3];
            let length = random.u64(1..20);
            let mut pile = |_| match random.u8(..4) {
                0 => random.u64(..4),
                1 => random.u64(..=top),
                _ => top - random.u64(..14),
            };
            let mut piles: Vec<u64> = (0..count).map(&mut pile).collect();
            piles[0] = piles[0].min(top + 1 - length);
            piles[2] = piles[2].max(length - 1);
            check_run(&piles, 0, random.bool().then_some(2), length as usize);
        }
    }
}
