//! The keys that hide positions: `show`, `m`, `subgame`, `parity` and `sorted`.

use num_bigint::BigUint;
use num_integer::Integer;

pub(crate) use super::choices::Show;
use super::choices::find_word;
use super::keys::Given;
use crate::error::{Result, refuse};
use crate::game::Rules;
use crate::text::Span;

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
    pub(super) fn read(given: &Given, rules: &Rules) -> Result<Self> {
        let count = subgames(rules);
        if let Some(subgame) = given.subgame.filter(|subgame| *subgame >= count) {
            refuse!(Invalid, say "error-subgame", subgame = subgame, modulus = count, largest = count - 1);
        }
        if let Some(odd) = given.parity.as_ref().filter(|odd| odd.len() != rules.piles()) {
            refuse!(Invalid, say "error-parity", entries = odd.len(), piles = rules.piles());
        }
        if given.show == Some(Show::Optimal) && given.position.is_none() {
            refuse!(Invalid, "show: optimal needs the position that the games start from");
        }
        Ok(Self {
            show: given.show.unwrap_or_default(),
            remoteness: given.m.clone(),
            subgame: given.subgame,
            odd: given.parity.clone().unwrap_or_default(),
            sorted: given.sorted == Some(true),
        })
    }

    /// With answers hidden, which cells are drawn must not give their values away.
    pub(super) fn revealing(self, shows_answers: bool) -> Self {
        if shows_answers { self } else { Self { show: Show::All, remoteness: None, ..self } }
    }

    /// The remoteness, if just one is shown.
    pub(crate) fn single_remoteness(&self) -> Option<&BigUint> {
        self.remoteness.as_ref()?.single()
    }

    /// The m of the m-critical positions, if those are what is shown.
    pub(crate) fn critical_m(&self) -> Option<&BigUint> {
        self.single_remoteness().filter(|_| self.show == Show::Critical)
    }

    /// For one position. A slice asks its sieve instead, and a graph has only optimal games if it is to.
    pub(crate) fn passes(
        &self,
        rules: &Rules,
        piles: &[BigUint],
        remoteness: &BigUint,
        is_critical: bool,
    ) -> bool {
        let is_wanted = match self.show {
            Show::All | Show::Optimal => true,
            Show::P => remoteness.is_even(),
            Show::N => remoteness.is_odd(),
            Show::Critical => is_critical,
        };
        is_wanted
            && self.remoteness.as_ref().is_none_or(|span| (&span.low..=&span.high).contains(&remoteness))
            && self
                .subgame
                .is_none_or(|subgame| piles.iter().sum::<BigUint>() % subgames(rules) == subgame.into())
            && self.odd.iter().zip(piles).all(|(odd, pile)| odd.is_none_or(|odd| odd == pile.is_odd()))
            && (!self.sorted || piles.is_sorted())
    }

    pub(crate) fn hides_nothing(&self) -> bool {
        *self == Self::default()
    }
}
