//! Compares a formula with the true values of every position in a box.

use super::Formula;
use super::premises::Premise;
use super::program::OVERFLOW;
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
    /// Those that no position has met so far.
    premises: Vec<Premise>,
    /// How many positions were left out, if those where the formula overflows may be.
    skipped: Option<u64>,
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
    /// Those of [`Formula::warnings`], and one for each `=>` whose condition no position of the box meets.
    pub warnings: Vec<String>,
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
        let report =
            FormulaReport { positions: 0, errors: 0, smallest: None, warnings: formula.warnings().to_vec() };
        Ok(Self { premises: formula.premises(), skipped: None, formula, game, cube, next, report })
    }

    /// Leaves out the positions where the formula overflows. A solver's numbers have no limit.
    pub(crate) fn skipping_overflow(self) -> Self {
        Self { skipped: Some(0), ..self }
    }

    pub(crate) fn has_skipped(&self) -> bool {
        self.skipped > Some(0)
    }

    pub(crate) fn unmet_premises(&self) -> &[Premise] {
        &self.premises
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
            let cost = self.formula.cost() + WORK_PER_PILE * self.next.len();
            let batch = WORK_PER_STEP / cost / (1 + self.premises.len());
            for _ in 0..(batch as u64).max(1).min(self.cube.positions - self.report.positions) {
                self.check_next()?;
            }
        }
        Ok(Progress { done: solved.done + self.report.positions, total: solved.total + self.cube.positions })
    }

    /// What has been found so far.
    pub(crate) fn report(&self) -> FormulaReport {
        let mut report = self.report.clone();
        report.warnings.extend(self.premises.iter().map(|premise| premise.warning(Some(self.cube.max))));
        report
    }

    /// Positions come in lexicographic order, so of equal totals the first is kept.
    fn check_next(&mut self) -> Result<()> {
        let piles = &mut self.next;
        self.premises.retain(|premise| premise.denial.is_wrong_small(piles, &self.game) != Ok(true));
        let is_wrong = match (self.formula.is_wrong_small(piles, &self.game), &mut self.skipped) {
            (Err(error), Some(skipped)) if error.to_string().contains(OVERFLOW) => {
                *skipped += 1;
                false
            }
            (verdict, _) => verdict?,
        };
        if is_wrong {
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
