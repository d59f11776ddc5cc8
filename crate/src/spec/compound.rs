//! The `compound` key: `3 5 5 or 2 2 3 4 k=2` moves in one part, and `and` in every part.

use num_bigint::BigUint;

use super::Opponent;
use super::keys::Given;
use crate::error::{Result, quoted, refuse};
use crate::game::{CompoundKind, Rules};
use crate::text::{parse_position, print_position};

const MAX_PARTS: usize = 6;
const MAX_PILES: usize = 8;

#[derive(Clone)]
pub(crate) struct Part {
    pub piles: Vec<BigUint>,
    pub rules: Rules,
    /// The rules as they were written, such as ` k=2`.
    rules_text: String,
}

#[derive(Clone)]
pub(crate) struct Compound {
    pub kind: CompoundKind,
    pub parts: Vec<Part>,
}

/// A part's position, and its rules as they are written: nothing, `k=…` or `edges=…`.
pub(crate) fn split_part(text: &str) -> (&str, Option<(&str, &str)>) {
    let key_start = text.find("k=").or_else(|| text.find("edges="));
    let (piles, rules) = text.split_at(key_start.unwrap_or(text.len()));
    (piles, rules.trim().split_once('='))
}

fn parse_part(text: &str) -> Result<Part> {
    let (piles, pair) = split_part(text);
    let piles = parse_position(piles)?;
    if piles.len() > MAX_PILES {
        refuse!(Limit, "it has {} piles; the limit in a compound figure is {MAX_PILES}", piles.len());
    }
    super::check_digits(piles.iter())?;
    let rules = super::parse_rules(pair.as_slice(), piles.len())?;
    Ok(Part {
        piles,
        rules,
        rules_text: pair.map(|(key, value)| format!(" {key}={value}")).unwrap_or_default(),
    })
}

impl Compound {
    /// Refuses the keys that a reader would expect to change the game, since they would not.
    pub(super) fn read(given: &Given) -> Result<Option<Self>> {
        let Some(compound) = &given.compound else { return Ok(None) };
        if given.k.is_some() || given.edges.is_some() {
            refuse!(Invalid, "each part takes its own k or edges, as in \"3 5 5 or 2 2 3 4 k=2\"");
        }
        if given.misere == Some(true) || given.opponent.unwrap_or_default() != Opponent::Human {
            refuse!(Invalid, "it is played by two people in normal play, so leave out misere and opponent");
        }
        Ok(Some(compound.clone()))
    }

    pub(super) fn parse(text: &str) -> Result<Self> {
        let (kind, word) = match (text.contains("or"), text.contains("and")) {
            (true, false) => (CompoundKind::Disjunctive, "or"),
            (false, true) => (CompoundKind::Conjunctive, "and"),
            _ => {
                refuse!(Syntax, "{} must join its positions either with \"or\" or with \"and\"", quoted(text))
            }
        };
        let count = text.split(word).count();
        if count > MAX_PARTS {
            refuse!(Limit, "there are {count} parts; the limit in a figure is {MAX_PARTS}");
        }
        let part = |(index, text)| parse_part(text).map_err(|e| e.within(&format!("part {}", index + 1)));
        Ok(Self { kind, parts: text.split(word).enumerate().map(part).collect::<Result<_>>()? })
    }

    pub(crate) fn is_disjunctive(&self) -> bool {
        matches!(self.kind, CompoundKind::Disjunctive)
    }

    pub(crate) fn print(&self) -> String {
        let part = |part: &Part| print_position(&part.piles) + &part.rules_text;
        let word = if self.is_disjunctive() { " or " } else { " and " };
        self.parts.iter().map(part).collect::<Vec<_>>().join(word)
    }
}
