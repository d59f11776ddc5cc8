//! The course of a proof: a small box, the given formula, the induction, and the game itself where that fails.

use num_bigint::BigUint;

use super::dialogue::{Answer, Line, Request};
use super::failures::Failures;
use super::step::{Induction, could_fail};
use super::verdict::{self, Checked, Proof, Verdict};
use super::witness;
use crate::error::Result;
use crate::game::{Game, PileBox};
use crate::research::formula::{Formula, FormulaCheck};

/// A check of this many positions is quicker than starting a solver.
const QUICK_POSITIONS: u64 = 50_000;
const QUICK_MAX: u32 = 60;
/// A search for a counterexample starts from this many of the solver's failures.
const MAX_WITNESSES: usize = 16;

pub(super) struct Attempt<'a> {
    formula: &'a Formula,
    given: Option<&'a Formula>,
    takes_any_counterexample: bool,
    game: Game,
}

impl<'a> Attempt<'a> {
    pub fn new(formula: &'a Formula, given: Option<&'a Formula>, takes_any_counterexample: bool) -> Self {
        Self { formula, given, takes_any_counterexample, game: Game::new(formula.rules().clone()) }
    }

    pub async fn decide(&mut self, line: &Line) -> Result<Proof> {
        let rules = self.formula.rules();
        let max = PileBox::largest(rules, QUICK_MAX, QUICK_POSITIONS).max;
        let mut check = FormulaCheck::new(self.formula.clone(), rules.clone(), max)?.skipping_overflow();
        while !check.advance()?.is_done() {}
        if let Some(smallest) = check.report().smallest {
            return self.refuted_at(smallest.piles.into_iter().map(BigUint::from).collect());
        }
        let checked = Checked { max, has_skipped: check.has_skipped() };
        let induction = match Induction::new(self.formula, self.given) {
            Ok(induction) => induction,
            Err(obstacle) => return self.refuted_or_undecided(&[], &format!("{obstacle}. {checked}")),
        };
        let Some(given) = self.given else { return self.induct(line, &induction, &check, checked).await };

        let basis = Box::pin(Attempt::new(given, None, self.takes_any_counterexample).decide(line)).await?;
        let proof = match basis.verdict {
            Verdict::Proved => self.induct(line, &induction, &check, checked).await?,
            _ => self.refuted_or_undecided(&[], &verdict::given_not_proved(&basis))?,
        };
        Ok(proof.with_warnings_of(given, &basis))
    }

    async fn induct(
        &mut self,
        line: &Line,
        induction: &Induction,
        check: &FormulaCheck,
        checked: Checked,
    ) -> Result<Proof> {
        let mut failures = Failures::new(line, self.formula.rules().piles());
        let solver = self.find_least_failure(line, induction, &mut failures).await;
        let Some(least) = failures.found.first().cloned() else {
            return match solver {
                Ok(name) => Ok(Proof::proved(&name, self.given, self.emptiness(&failures, check).await)),
                Err(reason) => self.refuted_or_undecided(&[], &reason),
            };
        };
        let reason = match (self.is_wrong_at(&least), solver) {
            (Some(true), _) => return self.refuted_at(least),
            (_, Err(reason)) => reason,
            (Some(false), Ok(_)) => verdict::not_inductive(self.formula, self.given, &least, checked),
            // No table reaches it. But the formula is right below it, and so gives the values of its options.
            (None, Ok(_)) => match failures.may_hold_at(&least).await {
                Ok(false) => return Ok(Proof::contradicted_at(least)),
                Ok(true) => verdict::not_inductive(self.formula, self.given, &least, checked),
                Err(reason) => reason,
            },
        };
        self.refuted_or_undecided(&failures.found, &reason)
    }

    /// Below that failure the formula is right, unless any counterexample will do. Returns the solver's name.
    async fn find_least_failure(
        &mut self,
        line: &Line,
        induction: &Induction,
        failures: &mut Failures<'_>,
    ) -> Answer {
        let name = line.send(Request::Start).await?;
        line.tell(&induction.definitions).await?;
        for case in &induction.cases {
            if failures.lower(case).await?
                && self.takes_any_counterexample
                && self.is_wrong_at(&failures.found[0]) == Some(true)
            {
                break;
            }
        }
        Ok(name)
    }

    /// Warnings for a proved formula that is true only because it says nothing. Where the solver gives
    /// up, the proof stands without the rest.
    async fn emptiness(&self, failures: &Failures<'_>, check: &FormulaCheck) -> Vec<String> {
        let is_empty = async |claim| match could_fail(claim) {
            Ok(assertions) => failures.example(&assertions).await.map(|example| example.is_none()),
            Err(_) => Ok(false),
        };
        let mut warnings = Vec::new();
        for premise in check.unmet_premises() {
            let Ok(is_empty) = is_empty(&premise.denial).await else { return warnings };
            warnings.extend(is_empty.then(|| premise.warning(None)));
        }
        if warnings.is_empty() && self.formula.is_claim() && is_empty(self.formula).await == Ok(true) {
            warnings.push(self.formula.warning_of_emptiness());
        }
        warnings
    }

    /// By the game itself. Gives nothing where the position is too large for that.
    fn is_wrong_at(&mut self, piles: &[BigUint]) -> Option<bool> {
        self.formula.is_wrong(piles, self.game.solve(piles, self.formula.needs_grundy()).ok()?).ok()
    }

    fn refuted_at(&mut self, piles: Vec<BigUint>) -> Result<Proof> {
        let mistake = self.formula.mistake_at(&piles, &mut self.game)?;
        Ok(Proof::refuted(piles, &mistake))
    }

    /// Before giving up, asks the game around the solver's failures and far out.
    fn refuted_or_undecided(&mut self, failures: &[Vec<BigUint>], reason: &str) -> Result<Proof> {
        match witness::counterexample(self.formula, &failures[..failures.len().min(MAX_WITNESSES)]) {
            Some(piles) => self.refuted_at(piles),
            None => Ok(Proof::undecided(reason)),
        }
    }
}
