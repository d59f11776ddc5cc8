//! A small language for claims about a game, with their check over a box and their proof.

mod advice;
mod bars;
mod check;
mod compile;
pub(crate) mod header;
mod judge;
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
use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

pub use check::{Counterexample, FormulaCheck, FormulaReport};

use crate::error::{Result, refuse};
use crate::game::Rules;
use program::{Fact, Program};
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
/// | Name | Is |
/// |---|---|
/// | `x1`, `x2`, …, `xn` | The piles, counted from 1 and smallest first. In a hypergraph game they keep their places. |
/// | `total`, `min`, `max`, `odd` | All the stones, the smallest pile, the largest, and how many are odd |
/// | `n`, `k` | The number of piles, and the size of a move |
/// | `cap` | The length of the longest play |
/// | `c1`, `c2`, …, `capped_total`, `capped_odd` | The piles cut down to `cap`, their total, and how many of them are odd |
///
/// There are `+ - * / %`, comparisons, `and`, `or`, `not`, `=>`, `if c then a else b` and
/// `let name = value;`. The project's `docs/formulas.md` has the whole language.
///
/// ```
/// use slow_nim::{BigUint, Formula, Rules};
///
/// let rules = Rules::nim(3, 2)?;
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

    /// The same formula with the n and k of another game.
    pub(crate) fn read_for(&self, rules: &Rules) -> Result<Self> {
        if *rules == self.rules {
            return Ok(self.clone());
        }
        let preset = PRESETS.iter().find(|(_, source)| **source == *self.source);
        Self::parse(preset.map_or(&self.source, |(name, _)| name), rules)
    }

    /// A sentence for each place that a reader could take in another way, such as `total/2`, which is
    /// rounded down. It says how the place was read, and how to write the other meaning.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    pub(crate) fn rules(&self) -> &Rules {
        &self.rules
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
}

impl fmt::Display for Formula {
    /// Its source, which for a preset is the whole text.
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.source)
    }
}

impl fmt::Debug for Formula {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("Formula");
        fields.field("source", &self.source).field("rules", &self.rules).finish_non_exhaustive()
    }
}

/// Formulas are equal if they are the same text, parsed for the same game.
impl PartialEq for Formula {
    fn eq(&self, other: &Self) -> bool {
        (&self.source, &self.rules) == (&other.source, &other.rules)
    }
}

impl Eq for Formula {}

impl Hash for Formula {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.source, &self.rules).hash(state);
    }
}
