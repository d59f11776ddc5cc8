//! The `marks` key: positions to point at, each with an optional label, as in `3 5 5: A; 4 4 5`.

use num_bigint::BigUint;

use crate::error::{Result, quoted, refuse};
use crate::text::parse_position;

const MAX_MARKS: usize = 40;
const MAX_LABEL: usize = 80;

#[derive(Clone)]
pub(crate) struct AuthorMark {
    pub piles: Vec<BigUint>,
    pub label: String,
}

pub(super) fn parse_marks(text: &str) -> Result<Vec<AuthorMark>> {
    let entries: Vec<&str> = text.split([';', '\n']).filter(|entry| !entry.trim().is_empty()).collect();
    if entries.len() > MAX_MARKS {
        refuse!(Limit, "there are {}; the limit is {MAX_MARKS}", entries.len());
    }
    let mark = |entry: &str| {
        let (piles, label) = entry.split_once(':').unwrap_or((entry, ""));
        if label.trim().chars().count() > MAX_LABEL {
            refuse!(Limit, "the label {} is past the limit of {MAX_LABEL} characters", quoted(label.trim()));
        }
        let next = label.split_once(':').and_then(|(before, _)| before.split_once(','));
        if next.is_some_and(|(_, piles)| parse_position(piles).is_ok_and(|piles| piles.len() > 1)) {
            refuse!(Syntax, "{} looks like several marks; put ; between them", quoted(entry.trim()));
        }
        let piles = parse_position(piles).map_err(|error| error.within(&quoted(entry.trim())))?;
        super::check_digits(piles.iter())?;
        Ok(AuthorMark { piles, label: label.trim().to_owned() })
    };
    entries.into_iter().map(mark).collect()
}
