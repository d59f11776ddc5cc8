//! Proves a formula for all pile sizes. Only the SMT solver is outside: this asks it, and judges its answers.

mod attempt;
pub(crate) mod dialogue;
mod failures;
pub(crate) mod step;
#[cfg(test)]
mod tests;
mod verdict;
mod witness;

use std::io;

pub use self::verdict::{Proof, Verdict};

use self::attempt::Attempt;
use self::dialogue::{Dialogue, Request, Turn};
use self::step::Induction;
use crate::error::Result;
use crate::research::formula::Formula;

/// An SMT solver, such as `z3 -in`. The crate's example has one that runs Z3:
/// `cargo run --release --example find -- 3 2 --prove`.
///
/// After an error the proof goes on without the solver, and may end [`Verdict::Undecided`] with the
/// error's text as its reason. That is also how to give it a time limit.
pub trait Solver {
    /// Begins a conversation that knows nothing of any earlier one. Returns the solver's name.
    ///
    /// # Errors
    /// If it cannot be started.
    fn start(&mut self) -> io::Result<String>;

    /// Runs commands of SMT-LIB, and returns all that they print.
    ///
    /// # Errors
    /// If it stops without an answer.
    fn ask(&mut self, commands: &str) -> io::Result<String>;
}

/// A proof of a [`Formula`] for all pile sizes, by induction on the number of stones.
///
/// ```
/// use slow_nim::{Formula, Prover, Rules};
///
/// let formula = Formula::parse("even(total)", &Rules::nim(2, 1)?)?;
/// assert!(Prover::new(formula).script()?.contains("(check-sat)"));
/// # Ok::<(), slow_nim::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Prover {
    formula: Formula,
    given: Option<Formula>,
    takes_any_counterexample: bool,
}

impl Prover {
    /// For the game that the formula was parsed for.
    pub fn new(formula: Formula) -> Self {
        Self { formula, given: None, takes_any_counterexample: false }
    }

    /// A formula to prove first and then use. A claim that says nothing of its own options, such as
    /// `odd == 0 => P`, needs a full description here.
    ///
    /// # Errors
    /// If it was parsed for another game, and cannot be read for this one.
    pub fn given(self, given: &Formula) -> Result<Self> {
        Ok(Self { given: Some(given.read_for(self.formula.rules())?), ..self })
    }

    /// Stops at the first counterexample, which is quicker than looking for the one with the fewest stones.
    #[must_use]
    pub fn taking_any_counterexample(self) -> Self {
        Self { takes_any_counterexample: true, ..self }
    }

    /// The step of the induction in SMT-LIB, for any solver. The formula is proved if every answer
    /// is `unsat`.
    ///
    /// # Errors
    /// If the formula is not linear or uses `critical`, or there are over 16 piles or 256 moves.
    pub fn script(&self) -> Result<String> {
        Ok(Induction::new(&self.formula, self.given.as_ref())?.script)
    }

    /// Checks a small box, and then asks the solver. What [`Prover::script`] refuses is undecided.
    ///
    /// # Errors
    /// If the formula divides by zero in that box.
    pub fn run(self, solver: &mut dyn Solver) -> Result<Proof> {
        let mut dialogue = self.into_dialogue();
        loop {
            let answer = match dialogue.advance()? {
                Turn::Asks(Request::Start) => solver.start(),
                Turn::Asks(Request::Commands(commands)) => solver.ask(&commands),
                Turn::Ends(proof) => return Ok(proof),
            };
            dialogue.answer(answer.map_err(|error| error.to_string()));
        }
    }

    /// As `run`, for a caller that must wait for the solver without blocking.
    pub(crate) fn into_dialogue(self) -> Dialogue {
        Dialogue::new(async move |line| {
            let mut attempt = Attempt::new(&self.formula, self.given.as_ref(), self.takes_any_counterexample);
            Ok(attempt.decide(&line).await?.about(&self.formula))
        })
    }
}
