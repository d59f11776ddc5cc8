//! How a proof ends, and the words for it.

use std::fmt::{self, Write};

use num_bigint::BigUint;

use crate::error::Result;
use crate::game::{Game, Outcome, is_p};
use crate::research::formula::Formula;
use crate::research::formula::header::{print_edges, print_sizes};

/// What became of a formula.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Verdict {
    /// It is right for all pile sizes.
    Proved,
    /// It is wrong at [`Proof::counterexample`].
    False,
    /// Neither could be shown.
    Undecided,
}

/// What a [`Prover`](crate::Prover) found. It displays as the verdict with its reason, and what the
/// formula was read as, in the words of `slow-nim prove`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Proof {
    /// Whether the formula is proved.
    pub verdict: Verdict,
    /// A position where it is wrong.
    pub counterexample: Option<Vec<BigUint>>,
    /// Those of [`Formula::warnings`], and one for each way in which a proved formula says nothing.
    pub warnings: Vec<String>,
    summary: String,
}

impl fmt::Display for Proof {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.summary)
    }
}

impl Proof {
    pub(super) fn proved(solver: &str, given: Option<&Formula>, warnings: Vec<String>) -> Self {
        let basis = if given.is_some() { ", from the given formula, which was proved first" } else { "" };
        let summary =
            format!("Proved for all pile sizes, by induction on the number of stones ({solver}){basis}.");
        Self { verdict: Verdict::Proved, counterexample: None, warnings, summary }
    }

    pub(super) fn refuted(piles: Vec<BigUint>, reason: &str) -> Self {
        let summary = format!("False at {}: {reason}.", in_full(&piles));
        Self { verdict: Verdict::False, counterexample: Some(piles), warnings: Vec::new(), summary }
    }

    pub(super) fn contradicted_at(piles: Vec<BigUint>) -> Self {
        let reason =
            "it is right wherever there are fewer stones, and here it contradicts the values of the options";
        Self::refuted(piles, reason)
    }

    pub(super) fn undecided(reason: &str) -> Self {
        let summary = format!("Undecided: {reason}.");
        Self { verdict: Verdict::Undecided, counterexample: None, warnings: Vec::new(), summary }
    }

    pub(super) fn with_warnings_of(mut self, given: &Formula, basis: &Self) -> Self {
        self.warnings
            .extend(given.warnings().iter().chain(&basis.warnings).map(|text| format!("--given: {text}")));
        self
    }

    /// Adds what goes with every verdict on this formula.
    pub(super) fn about(self, formula: &Formula) -> Self {
        let summary = format!("{} {}", self.summary, formula.reading());
        Self { summary, warnings: [formula.warnings(), &self.warnings].concat(), ..self }
    }
}

/// The small box in which a formula was found to be right.
#[derive(Clone, Copy)]
pub(super) struct Checked {
    pub max: u32,
    /// Whether positions where it overflows were left out.
    pub has_skipped: bool,
}

impl fmt::Display for Checked {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let proviso = if self.has_skipped { ", wherever 128 bits hold its numbers" } else { "" };
        write!(formatter, "It is right for piles up to {}{proviso}", self.max)
    }
}

pub(super) fn given_not_proved(basis: &Proof) -> String {
    format!("the given formula was not proved. {}", basis.summary.strip_suffix('.').unwrap_or_default())
}

pub(super) fn not_inductive(
    formula: &Formula,
    given: Option<&Formula>,
    failure: &[BigUint],
    checked: Checked,
) -> String {
    let source = match given {
        Some(_) => "a stronger --given".into(),
        None => format!(
            "a full description: run {} > full.txt, and add --given full.txt here",
            search_for(formula)
        ),
    };
    format!(
        "the claim is not inductive. That it holds at the options of {} does not show that it holds there. \
         {checked}. It may be false beyond, or follow from {source}",
        in_full(failure)
    )
}

/// The command that finds a full description of the values that a claim is about.
fn search_for(formula: &Formula) -> String {
    let rules = formula.rules();
    let mut command = format!("slow-nim find --piles {}", rules.piles());
    if let Some(edges) = rules.edges() {
        let _ = write!(command, " --edges \"{}\"", print_edges(edges));
    } else if !rules.has_m_rule() {
        let _ = write!(command, " --k {}", print_sizes(rules));
    }
    if rules.is_misere() {
        command += " --misere";
    }
    if formula.needs_grundy() {
        command += " --of grundy";
    } else if formula.needs_remoteness() {
        command += " --of remoteness";
    }
    command
}

/// With every digit, so that it can be pasted.
fn in_full(piles: &[BigUint]) -> String {
    format!("({})", piles.iter().map(BigUint::to_string).collect::<Vec<_>>().join(", "))
}

impl Formula {
    /// What is wrong at a position where the formula is wrong.
    pub(crate) fn mistake_at(&self, piles: &[BigUint], game: &mut Game) -> Result<String> {
        let value = game.solve(piles, self.needs_grundy())?.value_big(piles);
        let (truth, other) =
            if is_p(&value.remoteness) { (Outcome::P, Outcome::N) } else { (Outcome::N, Outcome::P) };
        let mut text = if self.is_claim() {
            "the claim is false there; it".into()
        } else {
            format!("the formula says {other}, but it")
        };
        let _ = write!(text, " is {truth}, with remoteness {}", value.remoteness);
        if let Some(grundy) = value.grundy.filter(|_| self.needs_grundy()) {
            let _ = write!(text, " and Grundy value {grundy}");
        }
        Ok(text)
    }
}
