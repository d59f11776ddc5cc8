//! The keys that hide positions: `show`, `m`, `subgame`, `parity` and `sorted`.

use num_bigint::BigUint;
use num_integer::Integer;

use super::Spec;
pub(crate) use super::choices::Show;
use super::choices::{Choice, find_word};
use super::keys::Given;
use crate::error::{Result, refuse};
use crate::game::{Rules, Solved};
use crate::text::{parse_number, parse_span};

/// The m of a staircase that has neither that key nor a position: the smallest with several corners of
/// case A and one of case B.
pub(super) const USUAL_M: u32 = 6;

/// The key `m`: `6`, `4..10` or `6..`.
#[derive(Clone, PartialEq)]
pub(crate) struct RemotenessRange {
    pub low: BigUint,
    pub high: Option<BigUint>,
}

impl RemotenessRange {
    pub(super) fn parse(text: &str) -> Result<Self> {
        let low = ["...", "..", "…"].iter().find_map(|dots| text.trim().strip_suffix(dots));
        Ok(match low.filter(|low| !low.trim().is_empty()) {
            Some(low) => Self { low: parse_number(low)?, high: None },
            None => parse_span(text).map(|span| Self { low: span.low, high: Some(span.high) })?,
        })
    }

    fn contains(&self, remoteness: &BigUint) -> bool {
        self.low <= *remoteness && self.high.as_ref().is_none_or(|high| remoteness <= high)
    }
}

#[derive(Clone, Default, PartialEq)]
pub(crate) struct Filter {
    pub show: Show,
    pub remoteness: Option<RemotenessRange>,
    /// In a staircase, the key `m` picks the corners, and filters nothing by itself.
    pub staircase_m: Option<BigUint>,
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
        let show = given.show.unwrap_or_default();
        if matches!(show, Show::Optimal | Show::Line) && given.position.is_none() {
            refuse!(Invalid, "show: {} needs the position that the game starts from", show.word());
        }
        let is_staircase = show == Show::Staircase;
        Ok(Self {
            show,
            remoteness: given.m.clone().filter(|_| !is_staircase),
            staircase_m: given.m.clone().filter(|_| is_staircase).map(|m| m.low),
            subgame: given.subgame,
            odd: given.parity.clone().unwrap_or_default(),
            sorted: given.sorted == Some(true),
        })
    }

    /// With answers hidden, which cells are drawn must not give their values away.
    pub(super) fn revealing(self, shows_answers: bool) -> Self {
        if shows_answers {
            self
        } else {
            Self { show: Show::All, remoteness: None, staircase_m: None, ..self }
        }
    }

    /// The remoteness, if just one is shown.
    pub(crate) fn single_remoteness(&self) -> Option<&BigUint> {
        self.remoteness.as_ref().filter(|m| m.high.as_ref() == Some(&m.low)).map(|m| &m.low)
    }

    /// The m of the m-critical positions, if those are what is shown.
    pub(crate) fn critical_m(&self) -> Option<&BigUint> {
        self.single_remoteness().filter(|_| self.show == Show::Critical)
    }

    /// What can be told from one position. A slice asks its sieve instead.
    pub(crate) fn passes(
        &self,
        rules: &Rules,
        piles: &[BigUint],
        remoteness: &BigUint,
        is_critical: bool,
    ) -> bool {
        let is_wanted = match self.show {
            Show::All | Show::Optimal | Show::Staircase | Show::Line => true,
            Show::P => remoteness.is_even(),
            Show::N => remoteness.is_odd(),
            Show::Critical => is_critical,
        };
        is_wanted
            && self.remoteness.as_ref().is_none_or(|m| m.contains(remoteness))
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

impl Spec {
    pub(crate) fn is_staircase(&self) -> bool {
        self.filter.show == Show::Staircase
    }

    /// Without the key `m`, a staircase follows the game.
    pub(crate) fn staircase_m(&self, solved: Solved) -> Option<BigUint> {
        let own = || Some(solved.value_big(self.position.as_ref()?).remoteness);
        self.is_staircase().then(|| self.filter.staircase_m.clone().or_else(own).unwrap_or(USUAL_M.into()))
    }

    /// Whether the filters leave the same positions. Some of them depend on the game.
    pub(crate) fn filters_alike(&self, other: &Self) -> bool {
        self.filter == other.filter
            && match self.filter.show {
                Show::Optimal => self.start() == other.start(),
                Show::Line => (&self.position, &self.moves) == (&other.position, &other.moves),
                Show::Staircase => self.filter.staircase_m.is_some() || self.position == other.position,
                Show::All | Show::P | Show::N | Show::Critical => true,
            }
    }
}
