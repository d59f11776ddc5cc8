//! Lists of numbers: positions, slices, move sizes and the edges of a hypergraph.

use num_bigint::BigUint;

use super::entries::split_entries;
use super::normalize::{normalize, unwrap_brackets};
use super::number::{parse_small, print_number, read_number};
use crate::error::{Error, Result, quoted, refuse};

/// 100 million digits. Powers let a short text ask for far more.
const MAX_POSITION_BITS: u64 = 332_192_810;
const MAX_STEP: u64 = 1_000_000;

/// Reads a position as people type or paste it: `3 5 5`, `(3, 5, 5)`, `$[3;5;5]$`, a row of
/// spreadsheet cells. A pile may be written `10^30+4` or `3e30`.
///
/// ```
/// let piles = slow_nim::parse_position("(3, 5, 1e2)")?;
/// assert_eq!(piles, [3u32, 5, 100].map(slow_nim::BigUint::from));
/// # Ok::<(), slow_nim::Error>(())
/// ```
///
/// # Errors
///
/// A number is negative, fractional, missing or ambiguous (`1,000,000`), a bracket is unbalanced,
/// or there are more than 100,000 piles, 10,000 digits in one or 100 million in all.
pub fn parse_position(text: &str) -> Result<Vec<BigUint>> {
    let (mut piles, mut bits) = (Vec::new(), 0);
    for entry in split_entries(&normalize(text))? {
        let pile = read_number(entry)?;
        bits += pile.bits();
        if bits > MAX_POSITION_BITS {
            refuse!(Limit, "the piles of one position are past the limit of 100 million digits in all");
        }
        piles.push(pile);
    }
    Ok(piles)
}

/// `3 5 5`
pub(crate) fn print_position(piles: &[BigUint]) -> String {
    piles.iter().map(print_number).collect::<Vec<_>>().join(" ")
}

/// One number (`5`) or an inclusive range (`0..24`, `5..5`, `1..41 by 4`).
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Span {
    pub low: BigUint,
    /// The last value that the steps reach.
    pub high: BigUint,
    pub step: u32,
    pub is_range: bool,
}

impl Span {
    pub(crate) fn fixed(value: BigUint) -> Self {
        Self { low: value.clone(), high: value, step: 1, is_range: false }
    }

    /// A range with this many steps from its first value to its last.
    pub(crate) fn range(low: BigUint, steps: &BigUint, step: u32) -> Self {
        Self { high: &low + steps * step, low, step, is_range: true }
    }

    pub(crate) fn steps(&self) -> BigUint {
        (&self.high - &self.low) / self.step
    }
}

/// A number, or a range without a step.
pub(crate) fn parse_span(text: &str) -> Result<Span> {
    let span = read_span(unwrap_brackets(&normalize(text))?)?;
    if span.step > 1 {
        refuse!(Invalid, say "error-step-refused", text = quoted(text));
    }
    Ok(span)
}

/// The slice syntax: `0..12, 0..12, 5`.
pub(crate) fn parse_spans(text: &str) -> Result<Vec<Span>> {
    let mut spans = Vec::new();
    for entry in split_entries(&normalize(text))? {
        spans.push(read_span(entry)?);
    }
    Ok(spans)
}

fn read_step(text: &str) -> Result<u32> {
    match parse_small(text, MAX_STEP)? {
        0 => refuse!(Invalid, say "error-step-zero"),
        step => Ok(step as u32),
    }
}

fn read_span(text: &str) -> Result<Span> {
    let (ends, step) = text.split_once("by").map_or((text, None), |(ends, step)| (ends, Some(step)));
    // After a power a dash is a minus, but between plain numbers it can only be a range.
    let dashed = ends
        .split_once('-')
        .filter(|(low, _)| !low.is_empty() && low.trim().bytes().all(|byte| byte.is_ascii_digit()));
    let Some((low, high)) = ends.split_once("..").or(dashed) else {
        if step.is_some() {
            refuse!(Syntax, say "error-step-alone", text = quoted(text));
        }
        return Ok(Span::fixed(read_number(text)?));
    };
    let in_range = |error: Error| error.within(&quoted(text));
    let (low, high) =
        (read_number(low.trim()).map_err(in_range)?, read_number(high.trim()).map_err(in_range)?);
    if low > high {
        refuse!(Invalid, say "error-backwards", text = quoted(text));
    }
    let step = step.map_or(Ok(1), read_step).map_err(|error| in_range(error.within("the step")))?;
    Ok(Span::range(low.clone(), &((high - low) / step), step))
}

/// `0..12, 0..12, 5`
pub(crate) fn print_spans(spans: &[Span]) -> String {
    let print = |span: &Span| {
        let low = print_number(&span.low);
        match span.step {
            _ if !span.is_range => low,
            1 => format!("{low}..{}", print_number(&span.high)),
            step => format!("{low}..{} by {step}", print_number(&span.high)),
        }
    };
    spans.iter().map(print).collect::<Vec<_>>().join(", ")
}

/// Move sizes: `2`, `1,2` or `{1, 2}`.
pub(crate) fn parse_sizes(text: &str) -> Result<Vec<usize>> {
    let mut sizes = Vec::new();
    for entry in split_entries(&normalize(text))? {
        sizes.push(parse_small(entry, 100_000)? as usize);
    }
    Ok(sizes)
}

/// Edges, with piles numbered as written: `1 2, 2 3`, `1,2; 2,3` or `{{1,2}, {2,3}}`.
pub(crate) fn parse_edges(text: &str) -> Result<Vec<Vec<usize>>> {
    let plain = normalize(text);
    let mut edges = split_outside_brackets(&plain);
    if let [b'(', .., b')'] | [b'[', .., b']'] | [b'{', .., b'}'] = plain.as_bytes() {
        let inner = plain[1..plain.len() - 1].trim();
        if edges.len() == 1 && inner.bytes().any(|byte| b"([{".contains(&byte)) {
            edges = split_outside_brackets(inner);
        }
    }
    let mut parsed = Vec::new();
    for (index, edge) in edges.into_iter().enumerate() {
        if unwrap_brackets(edge)?.is_empty() {
            refuse!(Syntax, "edge {} of {} is empty", index + 1, quoted(text));
        }
        parsed.push(parse_sizes(edge)?);
    }
    Ok(parsed)
}

/// Cuts at semicolons if there are any, and else at commas.
fn split_outside_brackets(text: &str) -> Vec<&str> {
    let separator = if text.as_bytes().contains(&b';') { b';' } else { b',' };
    let mut parts = Vec::new();
    let (mut depth, mut start) = (0, 0);
    for (index, byte) in text.bytes().enumerate() {
        match byte {
            b'(' | b'[' | b'{' => depth += 1,
            b')' | b']' | b'}' => depth -= 1,
            _ if byte == separator && depth == 0 => {
                parts.push(&text[start..index]);
                start = index + 1;
            }
            _ => {}
        }
    }
    parts.push(&text[start..]);
    parts
}
