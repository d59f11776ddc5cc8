//! What a formula says at one position, and whether the game agrees.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::Formula;
use super::program::{Fact, Facts, Halt};
use super::tokens::Fault;
use crate::error::{Error, Result, quoted, refuse};
use crate::game::{Solved, Value};
use crate::text::print_position;

/// A formula's value at a position, unless its arithmetic fails there.
pub(super) type Judged = std::result::Result<bool, Halt>;

impl Formula {
    /// Whether the formula calls this a P-position. Interchangeable piles are sorted first.
    ///
    /// # Errors
    ///
    /// The number of piles is not that of the rules, the formula divides by zero or overflows
    /// 128 bits here, or it is a claim and no description.
    pub fn claims_p(&self, piles: &[BigUint]) -> Result<bool> {
        self.require_description()?;
        self.program
            .run(&mut self.load_big(piles)?, &Facts::default())
            .map_err(|halt| self.explain(halt, piles))
    }

    #[cfg(any(test, fuzzing))]
    pub(crate) fn claims_p_small(&self, piles: &[u64]) -> Result<bool> {
        self.claims_p(&piles.iter().map(|&pile| pile.into()).collect::<Vec<_>>())
    }

    /// Whether a description misjudges this position, or a claim is false at it.
    pub(crate) fn is_wrong(&self, piles: &[BigUint], solved: Solved) -> Result<bool> {
        let (memory, value) = (self.load_big(piles)?, solved.value_big(piles));
        let remoteness = match value.remoteness.to_i128() {
            Some(remoteness) => remoteness,
            None if !self.program.uses(Fact::Remoteness) => value.remoteness.bit(0).into(),
            None => refuse!(
                Arithmetic,
                "overflow: the remoteness of {} is past 2^127",
                quoted(&print_position(piles))
            ),
        };
        self.contradicts(memory, remoteness, &value).map_err(|halt| self.explain(halt, piles))
    }

    pub(crate) fn is_wrong_small(&self, piles: &[u64], solved: Solved) -> Result<bool> {
        self.judge_small(piles, solved)?.map_err(|halt| self.explain(halt, piles))
    }

    /// As `is_wrong_small`, for a caller that cares why the arithmetic fails.
    pub(super) fn judge_small(&self, piles: &[u64], solved: Solved) -> Result<Judged> {
        let (memory, value) = (self.load_small(piles)?, solved.value_small(piles));
        Ok(self.contradicts(memory, value.remoteness.into(), &value))
    }

    /// A bound on the work of one evaluation, in simple operations.
    pub(crate) fn cost(&self) -> usize {
        self.program.steps.len() + self.piles
    }

    fn contradicts<T>(&self, mut memory: Vec<i128>, remoteness: i128, value: &Value<T>) -> Judged {
        let is_p = remoteness % 2 == 0;
        let facts = [is_p.into(), remoteness, value.grundy.unwrap_or(0).into(), value.critical.into()];
        Ok(self.program.run(&mut memory, &facts)? != (self.is_claim || is_p))
    }

    fn require_description(&self) -> Result<()> {
        if self.is_claim {
            refuse!(Invalid, "this formula is a claim about the game, not a description of its P-positions");
        }
        Ok(())
    }

    fn load_big(&self, piles: &[BigUint]) -> Result<Vec<i128>> {
        let mut memory = self.memory_for(piles.len())?;
        for pile in piles {
            let Some(pile) = pile.to_i128() else {
                let position = quoted(&print_position(piles));
                refuse!(Arithmetic, "overflow: a formula needs piles below 2^127, unlike {position}");
            };
            self.load(&mut memory, pile);
        }
        Ok(memory)
    }

    fn load_small(&self, piles: &[u64]) -> Result<Vec<i128>> {
        let mut memory = self.memory_for(piles.len())?;
        for &pile in piles {
            self.load(&mut memory, pile.into());
        }
        Ok(memory)
    }

    fn memory_for(&self, piles: usize) -> Result<Vec<i128>> {
        if piles != self.piles {
            refuse!(Invalid, "the formula is about {} piles, not {piles}", self.piles);
        }
        Ok(Vec::with_capacity(piles + 2 * self.program.names.len() + 16))
    }

    fn load(&self, memory: &mut Vec<i128>, pile: i128) {
        let larger = memory.iter().rev().take_while(|&&other| self.sorts && other > pile).count();
        memory.insert(memory.len() - larger, pile);
    }

    pub(super) fn explain<T: Clone + Into<BigUint>>(&self, halt: Halt, piles: &[T]) -> Error {
        let mut piles: Vec<BigUint> = piles.iter().cloned().map(Into::into).collect();
        if self.sorts {
            piles.sort_unstable();
        }
        let fault = Fault::from(halt);
        let cause = format!("{} at position {}", fault.cause, print_position(&piles));
        Fault { cause, ..fault }.locate(&self.source)
    }
}
