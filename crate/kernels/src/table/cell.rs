//! One solved position in eight bytes, and the recurrences that solve it.

/// From the top: appeal (26 bits), reach (26 bits), critical (1 bit), Grundy value (11 bits).
///
/// *Appeal* encodes remoteness so that the best option is the largest: small even values, then large
/// even ones, large odd ones, and small odd ones. *Reach* is the largest remoteness at or below the
/// position. No play is longer than its table, so 26 bits hold both.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell(u64);

pub const MAX_GRUNDY: u64 = (1 << 11) - 1;
const CRITICAL: u64 = 1 << 11;
const REACH_SHIFT: u32 = 12;
const APPEAL_SHIFT: u32 = 38;
const FIELD: u64 = (1 << 26) - 1;

impl Cell {
    pub(super) const UNSOLVED: Self = Self(0);

    pub(super) fn new(remoteness: u64, reach: u64, is_critical: bool, grundy: u32) -> Self {
        let appeal = if remoteness & 1 == 0 { FIELD - remoteness / 2 } else { remoteness / 2 };
        let critical = if is_critical { CRITICAL } else { 0 };
        Self(appeal << APPEAL_SHIFT | reach << REACH_SHIFT | critical | u64::from(grundy))
    }

    pub fn remoteness(self) -> u64 {
        let appeal = self.0 >> APPEAL_SHIFT;
        if appeal > FIELD / 2 { 2 * (FIELD - appeal) } else { 2 * appeal + 1 }
    }

    pub fn reach(self) -> u64 {
        (self.0 >> REACH_SHIFT) & FIELD
    }

    pub fn is_critical(self) -> bool {
        self.0 & CRITICAL != 0
    }

    pub fn grundy(self) -> u32 {
        (self.0 & MAX_GRUNDY) as u32
    }

    /// The position that follows `solved`, from the distances back to its options and to the
    /// positions with one stone fewer.
    pub(super) fn solve(solved: &[Self], moves: &[u32], neighbours: &[u32], misere: bool) -> Self {
        let rank = solved.len();
        let mut best = 0;
        let (mut seen, mut all_bits) = (0u64, 0);
        for &offset in moves {
            let option = solved[rank - offset as usize];
            best = best.max(option.0);
            seen |= 1 << (option.0 & 63);
            all_bits |= option.0;
        }
        let (remoteness, grundy) = if moves.is_empty() {
            (u64::from(misere), u32::from(misere))
        } else if Self(all_bits).grundy() > 63 {
            (Self(best).remoteness() + 1, large_mex(solved, moves))
        } else {
            (Self(best).remoteness() + 1, seen.trailing_ones())
        };

        // Optimal play from a smaller position passes through every lower remoteness, so this one
        // is critical exactly when it beats everything below it.
        let below =
            neighbours.iter().map(|&offset| solved[rank - offset as usize].reach()).max().unwrap_or(0);
        Self::new(remoteness, remoteness.max(below), remoteness > below || rank == 0, grundy)
    }
}

/// The least Grundy value that no option has, when one word of flags is too few.
#[cold]
fn large_mex(solved: &[Cell], moves: &[u32]) -> u32 {
    let mut seen = [false; MAX_GRUNDY as usize + 1];
    for &offset in moves {
        seen[solved[solved.len() - offset as usize].grundy() as usize] = true;
    }
    seen.iter().take_while(|&&seen| seen).count() as u32
}
