//! The sizes past which input is refused.

use std::sync::LazyLock;

use num_bigint::BigUint;
use slow_nim_kernels::table::{CellSize, MAX_POSITIONS};

use crate::error::{Result, grouped, refuse};

const MAX_DIGITS: u32 = 10_000;
pub(super) const MAX_PILES: usize = 100_000;
pub(super) const MAX_ANALYZED_PILES: usize = 1_000;
pub(super) const MAX_LISTED_MOVES: u64 = 100_000;
pub(super) const MAX_BOX_POSITIONS: u64 = 50_000_000;
pub(super) const MAX_TABLE_BYTES: usize = 400_000_000;
/// Positions times moves in one table: minutes of work, not hours.
pub(super) const MAX_TABLE_WORK: u64 = 50_000_000_000;

/// As many as fit `MAX_TABLE_BYTES`, in round numbers.
pub(super) fn max_table_positions(size: CellSize) -> u64 {
    match size {
        CellSize::Bytes => MAX_POSITIONS,
        CellSize::Wide => 50_000_000,
    }
}

pub(super) fn check_digits(number: &BigUint, name: impl FnOnce() -> String) -> Result<()> {
    // Nothing this short reaches 10^10000, so the power is seldom computed.
    const SAFE_BITS: u64 = 33_219;
    static TOO_LONG: LazyLock<BigUint> = LazyLock::new(|| BigUint::from(10u32).pow(MAX_DIGITS));
    if number.bits() > SAFE_BITS && *number >= *TOO_LONG {
        refuse!(Limit, "{} has more digits than the limit of {}", name(), grouped(MAX_DIGITS.into()));
    }
    Ok(())
}

/// The binomial coefficient, or `u64::MAX` for one far past every limit.
pub(super) fn choose(n: u64, k: u64) -> u64 {
    if k > n {
        return 0;
    }
    let mut count: u64 = 1;
    for i in 0..k.min(n - k) {
        let Some(product) = count.checked_mul(n - i) else { return u64::MAX };
        count = product / (i + 1);
    }
    count
}
