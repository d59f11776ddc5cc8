//! Compares a formula with the true values of every position in a box.

use super::Formula;
use super::premises::Premise;
use super::program::Halt;
use crate::error::Result;
use crate::game::{Game, Need, PileBox, Progress, Rules, Solved};

/// Formula instructions in one step of a few milliseconds.
const WORK_PER_STEP: usize = 600_000;
/// What looking up one position's value costs per pile, in the same unit.
const WORK_PER_PILE: usize = 16;

/// A test of a [`Formula`] on every position with no pile above a bound. Where piles are
/// interchangeable, only sorted positions count.
///
/// ```
/// use slow_nim::{Formula, FormulaCheck, Rules};
///
/// let rules = Rules::nim(4, 3)?;
/// let formula = Formula::parse("appendix-printed", &rules)?;
/// let report = FormulaCheck::new(formula, rules, 10)?.run()?;
/// assert_eq!(report.smallest.unwrap().piles, [3, 3, 4, 4]);
/// # Ok::<(), slow_nim::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct FormulaCheck {
    game: Game,
    need: Need,
    tally: Tally,
}

/// The walk through the box, once the game is solved.
#[derive(Clone, Debug)]
struct Tally {
    formula: Formula,
    pile_box: PileBox,
    next: Vec<u64>,
    report: FormulaReport,
    /// Those that no position has met so far.
    premises: Vec<Premise>,
    /// How many positions were left out, if those where the formula overflows may be.
    skipped: Option<u64>,
}

/// What a [`FormulaCheck`] found.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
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
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Counterexample {
    /// The position.
    pub piles: Vec<u64>,
    /// Its true remoteness, which is even for a P-position.
    pub remoteness: u64,
}

impl FormulaCheck {
    /// Plans the check of all positions with piles up to `max`. A formula that was parsed for another
    /// game takes the n and k of `rules`.
    ///
    /// # Errors
    ///
    /// The box holds more than 50 million positions, or is too large to solve, or the formula
    /// cannot be read for this number of piles.
    pub fn new(formula: Formula, rules: Rules, max: u32) -> Result<Self> {
        let (pile_box, next) = (PileBox::new(&rules, max)?, vec![0; rules.piles()]);
        let formula = match formula.read_for(&rules) {
            // Its author relied on the order of the piles that it was parsed with.
            Ok(read) => Formula { sorts: formula.sorts, ..read },
            // Such as `cap`, which a hypergraph game does not have.
            Err(error) if formula.piles == rules.piles() => {
                let warning = format!("{error}. So the formula is read as for {}.", formula.rules);
                Formula { warnings: [formula.warnings(), &[warning]].concat(), ..formula }
            }
            Err(error) => return Err(error),
        };
        let mut game = Game::new(rules);
        let need = game.plan(&pile_box.corner(), formula.needs_grundy())?;
        let report =
            FormulaReport { positions: 0, errors: 0, smallest: None, warnings: formula.warnings().to_vec() };
        let tally = Tally { premises: formula.premises(), skipped: None, formula, pile_box, next, report };
        Ok(Self { game, need, tally })
    }

    /// Leaves out the positions where the formula overflows. A solver's numbers have no limit.
    pub(crate) fn skipping_overflow(mut self) -> Self {
        self.tally.skipped = Some(0);
        self
    }

    pub(crate) fn has_skipped(&self) -> bool {
        self.tally.skipped > Some(0)
    }

    pub(crate) fn unmet_premises(&self) -> &[Premise] {
        &self.tally.premises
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
        let (table, tally) = (self.game.advance(&self.need)?, &mut self.tally);
        if table.is_done() {
            let solved = self.game.finish(&self.need)?;
            let cost = tally.formula.cost() + WORK_PER_PILE * tally.next.len();
            let batch = WORK_PER_STEP / cost / (1 + tally.premises.len());
            for _ in 0..(batch as u64).max(1).min(tally.pile_box.positions - tally.report.positions) {
                tally.check_next(solved)?;
            }
        }
        Ok(Progress {
            done: table.done + tally.report.positions,
            total: table.total + tally.pile_box.positions,
        })
    }

    /// What has been found so far.
    pub(crate) fn report(&self) -> FormulaReport {
        let Tally { report, premises, pile_box, .. } = &self.tally;
        let mut report = report.clone();
        report.warnings.extend(premises.iter().map(|premise| premise.warning(Some(pile_box.max))));
        report
    }
}

impl Tally {
    /// Positions come in lexicographic order, so of equal totals the first is kept.
    fn check_next(&mut self, solved: Solved) -> Result<()> {
        let piles = &mut self.next;
        self.premises.retain(|premise| premise.denial.is_wrong_small(piles, solved) != Ok(true));
        let is_wrong = match (self.formula.judge_small(piles, solved)?, &mut self.skipped) {
            (Err(Halt::Overflow(_)), Some(skipped)) => {
                *skipped += 1;
                false
            }
            (judged, _) => judged.map_err(|halt| self.formula.explain(halt, piles))?,
        };
        if is_wrong {
            self.report.errors += 1;
            let stones = |piles: &[u64]| piles.iter().sum::<u64>();
            if self.report.smallest.as_ref().is_none_or(|old| stones(piles) < stones(&old.piles)) {
                let remoteness = solved.value_small(piles).remoteness;
                self.report.smallest = Some(Counterexample { piles: piles.clone(), remoteness });
            }
        }
        self.report.positions += 1;
        self.pile_box.step(piles);
        Ok(())
    }
}
