//! What a search looks for, and what it found.

use std::fmt;
use std::str::FromStr;

use super::draft::Draft;
use crate::error::{Error, Result, quoted, refuse};
use crate::game::{PileBox, Rules};
use crate::research::formula::header::game_line;
use crate::words::{Words, say, tallied};

/// What a formula is to give.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Sought {
    /// Which positions are P-positions.
    #[default]
    Outcome,
    /// The remoteness.
    Remoteness,
    /// The Grundy value.
    Grundy,
}

impl FromStr for Sought {
    type Err = Error;

    /// From `outcome`, `remoteness` or `grundy`.
    fn from_str(text: &str) -> Result<Self> {
        match [Self::Outcome, Self::Remoteness, Self::Grundy].into_iter().find(|of| of.name() == text) {
            Some(of) => Ok(of),
            None => refuse!(Invalid, "of must be outcome, remoteness or grundy, not {}", quoted(text)),
        }
    }
}

impl Sought {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Outcome => "outcome",
            Self::Remoteness => "remoteness",
            Self::Grundy => "grundy",
        }
    }
}

/// What a [`Search`](crate::Search) found. It displays as a few sentences that say what was covered.
#[derive(Clone, Debug)]
pub struct Finding {
    /// What the formula gives.
    pub of: Sought,
    pub(crate) rules: Rules,
    /// It is right in the checked box, outside the subgames that resist.
    pub(crate) draft: Draft,
    pub(crate) resisting_subgames: usize,
    pub(crate) subgames: usize,
    pub(crate) learned: PileBox,
    pub(crate) checked: PileBox,
}

impl Finding {
    /// Text for [`Formula::parse`](crate::Formula::parse), unless a subgame resists. It is right in a
    /// box, which is not a proof.
    pub fn formula(&self) -> Option<String> {
        self.draft.text.clone().filter(|_| self.resisting_subgames == 0)
    }

    /// Where only some subgames resist, a claim about all the others.
    pub fn partial_claim(&self) -> Option<String> {
        self.draft.text.clone().filter(|_| self.resisting_subgames > 0)
    }

    /// The largest pile of the box that the search learned from.
    pub fn learned_up_to(&self) -> u32 {
        self.learned.max
    }

    /// The largest pile of the box in which the formula is right.
    pub fn checked_up_to(&self) -> u32 {
        self.checked.max
    }

    /// The comment by which a formula's file names its game: `# slow-nim game: piles=3; k=2`.
    pub fn game_line(&self) -> String {
        game_line(&self.rules)
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&say!(
            Words::english(),
            if self.resisting_subgames == 0 { "find-found" } else { "find-resisted" },
            game = &self.rules,
            learned = self.learned.max,
            checked = self.checked.max,
            positions = tallied(self.checked.positions),
            scope = if self.rules.is_symmetric() { "sorted" } else { "box" },
            resisting = self.resisting_subgames,
            classes = self.subgames,
        ))
    }
}
