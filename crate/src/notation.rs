//! Numbers and positions as a reader sees them: 10³⁰ + 4, x₁, (3, 5, 5).

use num_bigint::BigUint;

use crate::text::print_number;

pub(crate) const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];
pub(crate) const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
const MAX_LISTED: usize = 12;

fn restyled(digits: &str, style: [char; 10]) -> String {
    digits.bytes().map(|digit| style[usize::from(digit - b'0')]).collect()
}

/// The name of a pile, from its index: x₁ for 0.
pub(crate) fn pile(index: usize) -> String {
    format!("x{}", restyled(&(index + 1).to_string(), SUBSCRIPTS))
}

/// Exact up to 40 characters, for running text.
pub(crate) fn number(value: &BigUint) -> String {
    within(value, 40)
}

/// Exact up to 14 characters, for a label.
pub(crate) fn short_number(value: &BigUint) -> String {
    within(value, 14)
}

fn within(value: &BigUint, room: usize) -> String {
    let text = print_number(value);
    if text.len() > room {
        let digits = value.to_string();
        return format!("{}…{}", &digits[..4], &digits[digits.len() - 6..]);
    }
    let (factor, power) = match (text.split_once("10^"), text.split_once('e')) {
        (Some((factor, power)), _) => (factor.replace('*', "·"), power),
        (_, Some((factor, power))) => (format!("{factor}·"), power),
        _ => return text,
    };
    let (exponent, rest) = power.split_at(power.find(['+', '-']).unwrap_or(power.len()));
    format!("{factor}10{}{}", restyled(exponent, SUPERSCRIPTS), rest.replace('-', "−"))
}

/// A number as [`number`] or [`short_number`] wrote it, in brackets if it is a sum.
pub(crate) fn factor(written: String) -> String {
    if written.contains(['+', '−']) { format!("({written})") } else { written }
}

/// `name − base`, for values that are counted from a large base.
pub(crate) fn minus(name: &str, base: &BigUint) -> String {
    match short_number(base) {
        text if text == "0" => name.to_owned(),
        text => format!("{name} − {}", factor(text)),
    }
}

pub(crate) fn outcome(is_p: bool) -> &'static str {
    if is_p { "P" } else { "N" }
}

/// Joins with commas, leaving out the middle of a long list.
pub(crate) fn listed(count: usize, item: &dyn Fn(usize) -> String) -> String {
    let elided = if count > MAX_LISTED { MAX_LISTED - 2..count - 1 } else { count..count };
    let head = (0..elided.start).map(item);
    let dots = (!elided.is_empty()).then(|| "…".to_owned());
    head.chain(dots).chain((elided.end..count).map(item)).collect::<Vec<_>>().join(", ")
}

pub(crate) fn position(piles: &[BigUint]) -> String {
    format!("({})", listed(piles.len(), &|index| number(&piles[index])))
}
