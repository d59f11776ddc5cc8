//! Cuts a list into its entries, and refuses a list that could be read in two ways.

use super::normalize::{THIN_SPACE, unwrap_brackets};
use crate::error::{Result, grouped, quoted, refuse};

const MAX_ENTRIES: usize = 100_000;

/// What stands between two entries.
#[derive(Clone, Copy, PartialEq)]
enum Gap {
    /// Also a thousands separator and a decimal mark.
    BareComma,
    /// Also a thousands separator.
    Space,
    /// Before three digits, most likely a thousands separator.
    ThinSpace,
    SpacedComma,
    /// A semicolon, tab or line break.
    Cell,
}

/// The entries of normalised text. Each may hold spaces around its operators: `10^30 + 4`.
pub(super) fn split_entries(text: &str) -> Result<Vec<&str>> {
    let list = unwrap_brackets(text)?;
    if list.is_empty() {
        refuse!(Syntax, say "error-no-number", text = quoted(text));
    }
    let mut entries = Vec::new();
    let mut gaps = Vec::new();
    let (mut start, mut cursor) = (0, 0);
    while let Some(offset) = list[cursor..].find(is_separator) {
        let gap_start = cursor + offset;
        let after = list[gap_start..].trim_start_matches(is_separator);
        cursor = list.len() - after.len();
        let (entry, gap) = (&list[start..gap_start], &list[gap_start..cursor]);
        if gap.trim().is_empty() && continues(entry, after) {
            continue;
        }
        match classify(gap) {
            Some(kind) if !entry.is_empty() && !after.is_empty() => gaps.push(kind),
            _ => refuse!(Syntax, say "error-number-missing-in", text = quoted(text)),
        }
        entries.push(entry);
        start = cursor;
        if entries.len() == MAX_ENTRIES {
            refuse!(Limit, "the list is longer than the limit of {} piles", grouped(MAX_ENTRIES as u64));
        }
    }
    entries.push(&list[start..]);
    refuse_ambiguity(text, &entries, &gaps)?;
    Ok(entries)
}

fn is_separator(sign: char) -> bool {
    sign == ',' || sign == ';' || sign.is_whitespace()
}

/// Whether a space is inside an entry. `10^30 - 1` is one entry; in `3 -1` the second is negative.
fn continues(before: &str, after: &str) -> bool {
    let is_open =
        before.ends_with("..") || before.ends_with("by") || before.bytes().last().is_some_and(is_operator);
    let is_joined = match after.as_bytes() {
        [b'+' | b'-', ..] => after[1..].starts_with(char::is_whitespace),
        [b'*' | b'^', ..] | [b'.', b'.', ..] | [b'b', b'y', ..] => true,
        _ => false,
    };
    is_open || is_joined
}

fn is_operator(byte: u8) -> bool {
    b"+-*^".contains(&byte)
}

/// `None` when the gap encloses an empty entry or an empty spreadsheet cell.
fn classify(gap: &str) -> Option<Gap> {
    let count = |signs: &[u8]| gap.bytes().filter(|byte| signs.contains(byte)).count();
    Some(match (count(b",;"), count(b"\t\n")) {
        (1, _) if gap == "," => Gap::BareComma,
        (1, _) if count(b",") == 1 => Gap::SpacedComma,
        (0, 0) if gap.starts_with(THIN_SPACE) => Gap::ThinSpace,
        (0, 0) => Gap::Space,
        (0, _) if count(b"\t") > 1 && count(b"\n") == 0 || count(b"\n") > 1 => return None,
        (0 | 1, _) => Gap::Cell,
        _ => return None,
    })
}

fn refuse_ambiguity(text: &str, entries: &[&str], gaps: &[Gap]) -> Result<()> {
    let is_mixed = gaps.iter().any(|&gap| gap != gaps[0]);
    for (pair, &gap) in entries.windows(2).zip(gaps) {
        let leading_digits = pair[0].bytes().rev().take_while(u8::is_ascii_digit).count();
        let is_group = pair[1].len() == 3 && pair[1].bytes().all(|byte| byte.is_ascii_digit());
        let may_join = match gap {
            Gap::ThinSpace => true,
            Gap::BareComma | Gap::Space => is_mixed,
            Gap::SpacedComma | Gap::Cell => false,
        };
        let is_padded = pair[1].starts_with('0') && pair[1].bytes().take(3).all(|b| b.is_ascii_digit());
        let opens_range = pair[1].get(3..5) == Some("..");
        if is_padded && (is_group || opens_range) || is_group && may_join && leading_digits <= 3 {
            refuse!(Syntax, say "error-one-or-several", text = quoted(text));
        }
    }
    if gaps.contains(&Gap::BareComma) && gaps.iter().any(|gap| matches!(gap, Gap::Space | Gap::Cell)) {
        refuse!(Syntax, say "error-decimal-comma", text = quoted(text));
    }
    Ok(())
}
