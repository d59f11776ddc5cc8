//! The `compound` key: `3 5 5 or 2 2 3 4 k=2` moves in one part, and `and` in every part.

use num_bigint::BigUint;

use super::Opponent;
use super::entries::Entries;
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

fn parse_part(text: &str) -> Result<Part> {
    let key_start = text.find("k=").or_else(|| text.find("edges="));
    let (piles, rules_text) = text.split_at(key_start.unwrap_or(text.len()));
    let piles = parse_position(piles)?;
    if piles.len() > MAX_PILES {
        refuse!("it has {} piles; the limit in a compound figure is {MAX_PILES}", piles.len());
    }
    super::check_digits(piles.iter())?;
    let pair: Vec<_> = rules_text.split_once('=').into_iter().collect();
    let rules = super::read_rules(&Entries::from_pairs(&pair)?, Some(piles.len()))?;
    Ok(Part { piles, rules, rules_text: format!(" {}", rules_text.trim()).trim_end().to_owned() })
}

impl Compound {
    /// Refuses the keys that a reader would expect to change the game, since they would not.
    pub(super) fn read(entries: &Entries, opponent: Opponent) -> Result<Option<Self>> {
        entries.read("compound", |text| {
            if entries.get("k").or(entries.get("edges")).is_some() {
                refuse!("each part takes its own k or edges, as in \"3 5 5 or 2 2 3 4 k=2\"");
            }
            if entries.flag("misere")? || opponent != Opponent::Human {
                refuse!("it is played by two people in normal play, so leave out misere and opponent");
            }
            Self::parse(text)
        })
    }

    fn parse(text: &str) -> Result<Self> {
        let (kind, word) = match (text.contains("or"), text.contains("and")) {
            (true, false) => (CompoundKind::Disjunctive, "or"),
            (false, true) => (CompoundKind::Conjunctive, "and"),
            _ => refuse!("{} must join its positions either with \"or\" or with \"and\"", quoted(text)),
        };
        let count = text.split(word).count();
        if count > MAX_PARTS {
            refuse!("there are {count} parts; the limit in a figure is {MAX_PARTS}");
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
