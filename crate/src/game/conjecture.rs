//! Conjecture 1 of the paper, checked over a box.

use std::fmt;

use slow_nim_kernels::table::STEP_WORK;

use super::plan;
use super::rules::Rules;
use super::table::Table;
use super::value::Progress;
use crate::error::{Result, grouped};

/// Checks that every m-critical position of NIM(n,k) in a box has km ≤ total < k(m+1) and no pile
/// above m. Every sorted position of the box is solved from the definitions, with no closed form.
///
/// The conjecture does not always hold: (12,12,12,13,15,24,24) in NIM(7,4) breaks it.
///
/// ```
/// let report = slow_nim::ConjectureCheck::new(5, 3, 10)?.run();
/// assert_eq!((report.positions, report.violations), (3003, 0));
/// # Ok::<(), slow_nim::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct ConjectureCheck {
    rules: Rules,
    table: Table,
    report: ConjectureReport,
}

/// What a [`ConjectureCheck`] found. It displays as a few sentences that say what was covered.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ConjectureReport {
    /// The sorted positions checked.
    pub positions: u64,
    /// How many of them are critical.
    pub critical: u64,
    /// The largest remoteness among them.
    pub largest_remoteness: u64,
    /// How many critical positions break the conjectured bounds.
    pub violations: u64,
    /// The first of those, with its remoteness.
    pub first_violation: Option<(Vec<u64>, u64)>,
    /// Every m-critical position of the whole game with m up to this was checked. That follows from
    /// a proof that such a position has no pile above m, not from the conjecture.
    pub complete_up_to: u64,
    n: usize,
    k: usize,
}

impl ConjectureCheck {
    /// Plans the check of NIM(n,k) with piles up to `max`.
    ///
    /// # Errors
    /// If k is not between 1 and n, or the table is past a limit.
    pub fn new(n: usize, k: usize, max: u32) -> Result<Self> {
        let rules = Rules::nim(n, k)?;
        let table = Table::new(&rules, plan::exact(&rules, &vec![max.into(); n])?)?;
        let report = ConjectureReport {
            positions: 0,
            critical: 0,
            largest_remoteness: 0,
            violations: 0,
            first_violation: None,
            complete_up_to: 0,
            n,
            k,
        };
        Ok(Self { rules, table, report })
    }

    /// Does the whole check.
    pub fn run(mut self) -> ConjectureReport {
        while !self.advance().is_done() {}
        self.report()
    }

    /// Does a few milliseconds of the check.
    pub(crate) fn advance(&mut self) -> Progress {
        let Self { rules, table, report } = self;
        let total = table.layout.positions;
        if report.positions == table.solved() as u64 {
            table.advance(rules, total);
        }
        let mut work = 0;
        while work < STEP_WORK / 2 && report.positions < table.solved() as u64 {
            let cell = table.cell(report.positions as usize);
            report.largest_remoteness = report.largest_remoteness.max(cell.remoteness());
            if cell.is_critical() {
                report.record_critical(table.layout.position(report.positions as usize), cell.remoteness());
                work += 20 * report.n;
            }
            report.positions += 1;
            work += 1;
        }
        Progress { done: report.positions, total: total as u64 }
    }

    /// What has been found so far.
    pub(crate) fn report(&self) -> ConjectureReport {
        // The largest pile varies slowest, so every box below the next position's is finished.
        let (layout, next) = (&self.table.layout, self.report.positions as usize);
        let last = self.report.n - 1;
        let complete_up_to = if next == layout.positions {
            layout.bounds[last]
        } else {
            layout.position(next)[last].saturating_sub(1)
        };
        ConjectureReport { complete_up_to, ..self.report.clone() }
    }
}

impl ConjectureReport {
    fn record_critical(&mut self, piles: Vec<u64>, m: u64) {
        self.critical += 1;
        if piles.iter().sum::<u64>() / self.k as u64 != m || piles.iter().any(|&pile| pile > m) {
            self.violations += 1;
            self.first_violation.get_or_insert((piles, m));
        }
    }
}

impl fmt::Display for ConjectureReport {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { n, k, complete_up_to: max, .. } = self;
        write!(
            formatter,
            "NIM({n},{k}) with piles up to {max}: {} sorted positions, {} critical, remoteness up to {}. ",
            grouped(self.positions),
            grouped(self.critical),
            self.largest_remoteness,
        )?;
        match &self.first_violation {
            None => formatter.write_str("Conjecture 1 holds for all of them.")?,
            Some((piles, m)) => {
                write!(formatter, "Conjecture 1 fails for {} of them, first at", grouped(self.violations))?;
                for pile in piles {
                    write!(formatter, " {pile}")?;
                }
                write!(formatter, ", which is {m}-critical.")?;
            }
        }
        write!(formatter, " The box holds every m-critical position of the game with m ≤ {max}.")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_bound_is_checked_and_the_first_violation_is_shown() {
        let mut report = ConjectureCheck::new(3, 2, 0).unwrap().run();
        for within in [[4, 4, 4], [3, 5, 5], [0, 6, 6]] {
            report.record_critical(within.to_vec(), 6);
        }
        assert_eq!(report.violations, 0);
        for outside in [[3, 4, 4], [4, 5, 5], [1, 4, 7]] {
            report.record_critical(outside.to_vec(), 6);
        }
        assert!(report.to_string().contains("fails for 3 of them, first at 3 4 4, which is 6-critical"));
    }
}
