//! A small language for claims about P-positions, and a check of a claim over a box.

mod check;
mod operand;
mod parser;
mod program;
#[cfg(test)]
mod tests;
mod tokens;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

pub use check::{Counterexample, FormulaCheck, FormulaReport};

use crate::error::{Result, quoted, refuse};
use crate::game::Rules;
use crate::text::print_position;
use program::Program;

const MAX_BYTES: usize = 64 * 1024;
const MAX_PILES: usize = 1000;

macro_rules! appendix {
    ($name:literal) => {
        (
            $name,
            concat!(
                include_str!(concat!("presets/", $name, ".txt")),
                include_str!("presets/appendix-cases.txt")
            ),
        )
    };
}

/// The name and source of each built-in formula. Both are about NIM(4,3).
pub(crate) const PRESETS: [(&str, &str); 2] = [appendix!("appendix-printed"), appendix!("appendix-repaired")];

/// A claim that a position is a P-position exactly when an expression is true.
///
/// ```
/// use slow_nim::{BigUint, Formula, MoveSet, Rules};
///
/// let rules = Rules::new(3, MoveSet::AllButOne, false)?;
/// let formula = Formula::parse("x1 % 2 == 0 and (x2 + x3) % 4 < 2", &rules)?;
/// assert!(formula.claims_p(&[5u32, 2, 3].map(BigUint::from))?);
/// # Ok::<(), slow_nim::Error>(())
/// ```
#[derive(Clone)]
pub struct Formula {
    source: String,
    program: Program,
    piles: usize,
    sorts: bool,
}

impl Formula {
    /// Reads a formula, or the name of a preset: `appendix-printed` or `appendix-repaired`.
    ///
    /// # Errors
    ///
    /// The text is not a formula about these rules, is over 64 kB or nests more than 64 levels
    /// deep, or there are more than 1,000 piles. A message about the text gives the column.
    pub fn parse(text: &str, rules: &Rules) -> Result<Self> {
        let piles = rules.piles();
        let source = match PRESETS.iter().find(|(name, _)| *name == text.trim()) {
            Some((name, _)) if piles != 4 => refuse!(Invalid, "{name} is about 4 piles, not {piles}"),
            Some((_, source)) => source,
            None => text,
        };
        if source.len() > MAX_BYTES {
            refuse!(Limit, "the formula is longer than the limit of 64 kB");
        }
        if piles > MAX_PILES {
            refuse!(Limit, "{piles} piles are past the limit of 1,000 for a formula");
        }
        let program = parser::compile(source, rules).map_err(|fault| fault.locate(source))?;
        Ok(Self { source: source.to_owned(), program, piles, sorts: rules.is_symmetric() })
    }

    /// Whether the formula calls this a P-position. Interchangeable piles are sorted first.
    ///
    /// # Errors
    ///
    /// The number of piles is not that of the rules, or the formula divides by zero or
    /// overflows 128 bits here.
    pub fn claims_p(&self, piles: &[BigUint]) -> Result<bool> {
        let mut memory = self.memory_for(piles.len())?;
        for pile in piles {
            let Some(pile) = pile.to_i128() else {
                let position = quoted(&print_position(piles));
                refuse!(Arithmetic, "overflow: a formula needs piles below 2^127, unlike {position}");
            };
            self.load(&mut memory, pile);
        }
        self.run(memory)
    }

    pub(crate) fn claims_p_small(&self, piles: &[u64]) -> Result<bool> {
        let mut memory = self.memory_for(piles.len())?;
        for &pile in piles {
            self.load(&mut memory, pile.into());
        }
        self.run(memory)
    }

    /// A bound on the work of one evaluation, in simple operations.
    pub(crate) fn cost(&self) -> usize {
        self.program.steps.len() + self.piles
    }

    fn memory_for(&self, piles: usize) -> Result<Vec<i128>> {
        if piles != self.piles {
            refuse!(Invalid, "the formula is about {} piles, not {piles}", self.piles);
        }
        Ok(Vec::with_capacity(piles + 2 * self.program.names + 16))
    }

    fn load(&self, memory: &mut Vec<i128>, pile: i128) {
        let larger = memory.iter().rev().take_while(|&&other| self.sorts && other > pile).count();
        memory.insert(memory.len() - larger, pile);
    }

    fn run(&self, mut memory: Vec<i128>) -> Result<bool> {
        self.program.run(&mut memory).map_err(|mut fault| {
            let piles: Vec<BigUint> =
                memory[..self.piles].iter().map(|&pile| pile.unsigned_abs().into()).collect();
            fault.cause = format!("{} at position {}", fault.cause, print_position(&piles));
            fault.locate(&self.source)
        })
    }
}
