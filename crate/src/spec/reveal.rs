//! The `reveal` key: how far the labelling from the end has come.

use num_bigint::BigUint;

use super::{Highlight, Spec};
use crate::error::{ErrorKind, Result, quoted, refuse};
use crate::text::parse_number;

#[derive(Clone, PartialEq)]
pub(crate) enum Reveal {
    Nothing,
    UpTo(BigUint),
}

impl Reveal {
    pub(super) fn parse(text: &str) -> Result<Self> {
        match parse_number(text) {
            _ if text.trim().eq_ignore_ascii_case("none") => Ok(Self::Nothing),
            Err(error) if error.kind() != ErrorKind::Limit => {
                refuse!(Syntax, "{} is neither a remoteness, such as 2, nor the word none", quoted(text))
            }
            number => number.map(Self::UpTo),
        }
    }

    /// The remoteness of the positions that were labelled last.
    pub(crate) fn step(&self) -> Option<&BigUint> {
        if let Self::UpTo(remoteness) = self { Some(remoteness) } else { None }
    }
}

impl Spec {
    /// Whether the picture gives the value of a position with this remoteness.
    pub(crate) fn tells(&self, remoteness: &BigUint) -> bool {
        self.reveal
            .as_ref()
            .map_or(self.shows_answers(), |reveal| reveal.step().is_some_and(|step| remoteness <= step))
    }

    /// While the values arrive, they are the one idea.
    pub(crate) fn marks_critical(&self) -> bool {
        self.shows_answers() && self.highlight == Highlight::Critical && self.reveal.is_none()
    }

    /// Whether the picture may give any value.
    pub(crate) fn tells_values(&self) -> bool {
        self.shows_answers() || self.reveal.is_some()
    }
}
