//! A small language for claims about a game, with their check over a box and their proof.

mod advice;
mod bars;
mod check;
mod compile;
pub(crate) mod header;
mod latex;
mod lookahead;
mod names;
mod operand;
mod parser;
pub(crate) mod premises;
mod program;
mod relation;
pub(crate) mod smt;
#[cfg(test)]
mod tests;
mod tokens;
mod tree;
mod walls;
mod warnings;

use std::cell::RefCell;
use std::sync::Arc;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

pub use check::{Counterexample, FormulaCheck, FormulaReport};

use crate::error::{Result, quoted, refuse};
use crate::game::{Game, Rules, Value};
use crate::text::print_position;
use program::{Fact, Facts, Program};
use tree::Tree;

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

/// The name and source of each built-in formula.
pub(crate) const PRESETS: [(&str, &str); 5] = [
    appendix!("appendix-printed"),
    appendix!("appendix-repaired"),
    ("dufour-heubach", include_str!("presets/dufour-heubach.txt")),
    ("conjecture-1", include_str!("presets/conjecture-1.txt")),
    ("nim-5-3", include_str!("presets/nim-5-3.txt")),
];

/// A description of the P-positions: a condition that should be true exactly for them. If it uses
/// `P`, `N`, `remoteness`, `grundy` or `critical`, it is instead a claim that should always be true.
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
    source: Arc<str>,
    tree: Arc<Tree>,
    program: Arc<Program>,
    warnings: Vec<String>,
    is_claim: bool,
    rules: Rules,
    piles: usize,
    sorts: bool,
}

impl Formula {
    /// Reads a formula, or the name of a preset: `appendix-printed`, `appendix-repaired`,
    /// `dufour-heubach`, `conjecture-1` or `nim-5-3`.
    ///
    /// # Errors
    ///
    /// The text is not a formula about these rules, is over 64 kB or nests more than 64 levels
    /// deep, or there are more than 1,000 piles. A message about the text gives the column.
    pub fn parse(text: &str, rules: &Rules) -> Result<Self> {
        let piles = rules.piles();
        let source = match PRESETS.iter().find(|(name, _)| *name == text.trim()) {
            Some((name, _)) if name.starts_with("appendix") && piles != 4 => {
                refuse!(Invalid, "{name} is about 4 piles, not {piles}")
            }
            Some(("nim-5-3", _)) if piles != 5 => refuse!(Invalid, "nim-5-3 is about 5 piles, not {piles}"),
            Some((_, source)) => source,
            None => text,
        };
        if source.len() > MAX_BYTES {
            refuse!(Limit, "the formula is longer than the limit of 64 kB");
        }
        if piles > MAX_PILES {
            refuse!(Limit, "{piles} piles are past the limit of 1,000 for a formula");
        }
        let (tree, warnings) = parser::parse(source, rules).map_err(|fault| fault.locate(source))?;
        let program =
            compile::compile(&tree.definitions, &tree.body, rules).map_err(|fault| fault.locate(source))?;
        let warnings = header::warn_of_other_game(source, rules).into_iter().chain(warnings);
        Ok(Self {
            source: source.into(),
            is_claim: tree.is_claim,
            tree: tree.into(),
            program: program.into(),
            warnings: warnings.map(|warning| warning.locate(source)).collect(),
            rules: rules.clone(),
            piles,
            sorts: rules.is_symmetric(),
        })
    }

    /// As `parse`, but remembers the last one: each step of a drag reads its whole spec several times.
    pub(crate) fn parse_again(text: &str, rules: &Rules) -> Result<Self> {
        thread_local! {
            static LAST: RefCell<Option<(String, Formula)>> = const { RefCell::new(None) };
        }
        let formula = match LAST.take() {
            Some((known, formula)) if known == text && formula.rules == *rules => formula,
            _ => Self::parse(text, rules)?,
        };
        LAST.set(Some((text.into(), formula.clone())));
        Ok(formula)
    }

    /// A sentence for each place that a reader could take in another way, such as `total/2`, which is
    /// rounded down. It says how the place was read, and how to write the other meaning.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    pub(crate) fn rules(&self) -> &Rules {
        &self.rules
    }

    /// Whether the formula calls this a P-position. Interchangeable piles are sorted first.
    ///
    /// # Errors
    ///
    /// The number of piles is not that of the rules, the formula divides by zero or overflows
    /// 128 bits here, or it is a claim and no description.
    pub fn claims_p(&self, piles: &[BigUint]) -> Result<bool> {
        self.require_description()?;
        self.run(self.load_big(piles)?, &Facts::default())
    }

    #[cfg(any(test, fuzzing))]
    pub(crate) fn claims_p_small(&self, piles: &[u64]) -> Result<bool> {
        self.require_description()?;
        self.run(self.load_small(piles)?, &Facts::default())
    }

    pub(crate) fn source(&self) -> &str {
        &self.source
    }

    pub(crate) fn is_claim(&self) -> bool {
        self.is_claim
    }

    /// Whether the game that judges it must be prepared with Grundy values.
    pub(crate) fn needs_grundy(&self) -> bool {
        self.program.uses(Fact::Grundy)
    }

    /// Whether a description misjudges this position, or a claim is false at it. The game must have
    /// solved it.
    pub(crate) fn is_wrong(&self, piles: &[BigUint], game: &Game) -> Result<bool> {
        let (memory, value) = (self.load_big(piles)?, game.value_big(piles));
        let remoteness = match value.remoteness.to_i128() {
            Some(remoteness) => remoteness,
            None if !self.program.uses(Fact::Remoteness) => value.remoteness.bit(0).into(),
            None => refuse!(
                Arithmetic,
                "overflow: the remoteness of {} is past 2^127",
                quoted(&print_position(piles))
            ),
        };
        self.contradicts(memory, remoteness, &value)
    }

    pub(crate) fn is_wrong_small(&self, piles: &[u64], game: &Game) -> Result<bool> {
        let (memory, value) = (self.load_small(piles)?, game.value_small(piles));
        self.contradicts(memory, value.remoteness.into(), &value)
    }

    /// A bound on the work of one evaluation, in simple operations.
    pub(crate) fn cost(&self) -> usize {
        self.program.steps.len() + self.piles
    }

    fn contradicts<T>(&self, memory: Vec<i128>, remoteness: i128, value: &Value<T>) -> Result<bool> {
        let is_p = remoteness % 2 == 0;
        let facts = [is_p.into(), remoteness, value.grundy.unwrap_or(0).into(), value.critical.into()];
        Ok(self.run(memory, &facts)? != (self.is_claim || is_p))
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

    fn run(&self, mut memory: Vec<i128>, facts: &Facts) -> Result<bool> {
        self.program.run(&mut memory, facts).map_err(|mut fault| {
            let piles: Vec<BigUint> =
                memory[..self.piles].iter().map(|&pile| pile.unsigned_abs().into()).collect();
            fault.cause = format!("{} at position {}", fault.cause, print_position(&piles));
            fault.locate(&self.source)
        })
    }
}
