//! Compares a formula with the true values of every position in a box.

use super::Formula;
use crate::error::Result;
use crate::game::{Cube, Game, Progress, Rules};

/// Formula instructions in one step of a few milliseconds.
const WORK_PER_STEP: usize = 600_000;
/// What looking up one position's value costs per pile, in the same unit.
const WORK_PER_PILE: usize = 16;

/// A test of a [`Formula`] on every position with no pile above a bound. Where piles are
/// interchangeable, only sorted positions count.
///
/// ```
/// use slow_nim::{Formula, FormulaCheck, MoveSet, Rules};
///
/// let rules = Rules::new(4, MoveSet::AllButOne, false)?;
/// let formula = Formula::parse("appendix-printed", &rules)?;
/// let report = FormulaCheck::new(formula, rules, 10)?.run()?;
/// assert_eq!(report.smallest.unwrap().piles, [3, 3, 4, 4]);
/// # Ok::<(), slow_nim::Error>(())
/// ```
pub struct FormulaCheck {
    formula: Formula,
    game: Game,
    cube: Cube,
    next: Vec<u64>,
    report: FormulaReport,
}

/// What a [`FormulaCheck`] found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FormulaReport {
    /// How many positions were checked.
    pub positions: u64,
    /// How many of them the formula misjudges.
    pub errors: u64,
    /// The misjudged position with the fewest stones; of several, the lexicographically first.
    pub smallest: Option<Counterexample>,
}

/// A position that a formula misjudges.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counterexample {
    /// The position.
    pub piles: Vec<u64>,
    /// Its true remoteness, which is even for a P-position.
    pub remoteness: u64,
}

impl FormulaCheck {
    /// Plans the check of all positions with piles up to `max`.
    ///
    /// # Errors
    ///
    /// The box holds more than 50 million positions, or is too large to solve.
    pub fn new(formula: Formula, rules: Rules, max: u32) -> Result<Self> {
        let (cube, next) = (Cube::new(&rules, max)?, vec![0; rules.piles()]);
        let mut game = Game::new(rules);
        game.prepare(&cube.corner(), formula.needs_grundy())?;
        let report = FormulaReport { positions: 0, errors: 0, smallest: None };
        Ok(Self { formula, game, cube, next, report })
    }

    /// Checks the whole box.
    ///
    /// # Errors
    ///
    /// The formula overflows or divides by zero at some position.
    pub fn run(mut self) -> Result<FormulaReport> {
        while !self.advance()?.is_done() {}
        Ok(self.report())
    }

    /// Does a few milliseconds of work: first on the solved table, if any, then on the formula.
    pub(crate) fn advance(&mut self) -> Result<Progress> {
        let solved = self.game.advance();
        if solved.is_done() {
            let batch = WORK_PER_STEP / (self.formula.cost() + WORK_PER_PILE * self.next.len());
            for _ in 0..(batch as u64).max(1).min(self.cube.positions - self.report.positions) {
                self.check_next()?;
            }
        }
        Ok(Progress { done: solved.done + self.report.positions, total: solved.total + self.cube.positions })
    }

    /// What has been found so far.
    pub(crate) fn report(&self) -> FormulaReport {
        self.report.clone()
    }

    /// Positions come in lexicographic order, so of equal totals the first is kept.
    fn check_next(&mut self) -> Result<()> {
        let piles = &mut self.next;
        if self.formula.is_wrong_small(piles, &self.game)? {
            self.report.errors += 1;
            let stones = |piles: &[u64]| piles.iter().sum::<u64>();
            if self.report.smallest.as_ref().is_none_or(|old| stones(piles) < stones(&old.piles)) {
                let remoteness = self.game.value_small(piles).remoteness;
                self.report.smallest = Some(Counterexample { piles: piles.clone(), remoteness });
            }
        }
        self.report.positions += 1;
        self.cube.step(piles);
        Ok(())
    }
}
