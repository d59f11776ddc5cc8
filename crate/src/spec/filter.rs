//! The keys that hide positions: `show`, `m`, `subgame`, `parity` and `sorted`.

use num_integer::Integer;

use super::entries::{Entries, find_word};
use crate::error::{Result, quoted, refuse};
use crate::game::Rules;
use crate::text::{Span, parse_small, parse_span};

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Show {
    #[default]
    All,
    P,
    N,
    Critical,
}

#[derive(Clone, Default, PartialEq)]
pub(crate) struct Filter {
    pub show: Show,
    pub remoteness: Option<Span>,
    pub subgame: Option<usize>,
    /// For each pile, whether it must be odd. Empty when any pile will do.
    pub odd: Vec<Option<bool>>,
    pub sorted: bool,
}

/// No move changes the total modulo this number: k, or the gcd of several move sizes.
pub(crate) fn subgames(rules: &Rules) -> usize {
    rules.sizes().iter().fold(0, |divisor, size| size.gcd(&divisor))
}

pub(super) fn parse_parity(text: &str) -> Result<Vec<Option<bool>>> {
    text.split(|c: char| c == ',' || c == ';' || c.is_whitespace())
        .filter(|word| !word.is_empty())
        .map(|word| Ok([Some(true), Some(false), None][find_word(word, &["odd", "even", "any"])?]))
        .collect()
}

impl Filter {
    pub(super) fn read(entries: &Entries, rules: &Rules) -> Result<Self> {
        let shows = [Show::All, Show::P, Show::N, Show::Critical];
        let subgame = |text: &str| {
            let (subgame, count) = (parse_small(text, u32::MAX.into())? as usize, subgames(rules));
            if subgame >= count {
                refuse!("{subgame} is not a total mod {count}; the largest is {}", count - 1);
            }
            Ok(subgame)
        };
        let parity = |text: &str| {
            let odd = parse_parity(text)?;
            if odd.len() != rules.piles() {
                refuse!("{} has {} entries for {} piles", quoted(text), odd.len(), rules.piles());
            }
            Ok(odd)
        };
        Ok(Self {
            show: entries.choice("show", &["all", "P", "N", "critical"], &shows)?.unwrap_or_default(),
            remoteness: entries.read("m", parse_span)?,
            subgame: entries.read("subgame", subgame)?,
            odd: entries.read("parity", parity)?.unwrap_or_default(),
            sorted: entries.flag("sorted")?,
        })
    }

    /// Without hints, which cells are drawn must not give their values away.
    pub(super) fn revealing(self, hints: bool) -> Self {
        if hints { self } else { Self { show: Show::All, remoteness: None, ..self } }
    }

    pub(crate) fn hides_nothing(&self) -> bool {
        *self == Self::default()
    }
}
