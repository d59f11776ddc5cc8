//! What a reader could take in another way than we do. A warning gives our reading, and how to write
//! the other.

use std::collections::BTreeMap;
use std::ops::Range;

use super::lookahead::{operand, outside_brackets};
use super::parser::{Level, Parser, Start};
use super::tokens::{LINE_ENDS, Token, place};

const MAX_WARNINGS: usize = 8;
/// A longer excerpt loses its middle.
const MAX_EXCERPT_TOKENS: usize = 40;

pub(super) struct Warning {
    pub at: usize,
    pub text: String,
}

impl Warning {
    pub fn locate(&self, source: &str) -> String {
        format!("{}: {}", place(source, self.at), self.text)
    }

    /// For the first comment with text between a rarer line end and the line feed.
    pub fn of_long_comment(source: &str) -> Option<Self> {
        let mut start = 0;
        for line in source.split('\n') {
            if let Some(comment) = line.find('#').filter(|&at| line[at..].trim_end().contains(LINE_ENDS)) {
                let text = "this comment is read up to the next line feed, past a line break of another kind. \
                            To end it there, use a line feed.";
                return Some(Self { at: start + comment, text: text.into() });
            }
            start += line.len() + 1;
        }
        None
    }
}

/// The tokens of an operation, and the one among them that is its sign.
#[derive(Clone, Copy)]
pub(super) struct Span {
    pub start: usize,
    pub sign: usize,
    pub end: usize,
}

/// What else a `mod` that we read as a remainder of its term could be.
#[derive(Clone, Copy)]
enum Doubt {
    RemainderOfSum,
    Congruence,
    /// With the token of its sign.
    Inequality(usize),
    /// A `/` that could be a fraction.
    Fraction,
}

#[derive(Default)]
pub(super) struct Doubts {
    /// The divisions that no floor or ceiling has claimed.
    pub quotients: Vec<Span>,
    pub remainders: Vec<Span>,
    /// By the token of the `mod`.
    of_mod: BTreeMap<usize, (Span, Doubt)>,
    /// Whether some `mod` looks like a congruence, and yet is a remainder.
    pub needs_remainders: bool,
}

impl Parser<'_> {
    /// Called after the last `+` of `x1 + x2 mod 2`. Gives the `mod` if it may be about the sum.
    pub fn mod_of_last_term(&mut self, sum: Start) -> Option<usize> {
        let term = operand(self.ahead(), Level::Sum);
        let sign = self.cursor + outside_brackets(term).find(|&index| term[index].text == "mod")?;
        let (next, rest) = self.ahead()[term.len()..].split_first()?;
        let is_compared = ["==", "!=", "in", "not", "∉", "<", "<=", ">", ">="].contains(&next.text);
        let bound = (is_compared || next.text == "=").then(|| operand(rest, Level::Comparison));
        // A sum of remainders, such as `x1 mod 2 + x2 mod 2`, has one reading.
        let is_unbounded = self.mentions.unbounded > sum.mentions.unbounded;
        if !(is_unbounded || self.mentions.variables == sum.mentions.variables)
            || self.reserved.modulus == Some(sign)
            || ["+", "-"].contains(&next.text)
            || self.is_plain_remainder(sum, term, bound.unwrap_or_default())
        {
            return None;
        }
        self.doubts.needs_remainders |=
            is_unbounded && is_compared && bound.is_some_and(|bound| !self.varies(bound));
        Some(sign)
    }

    /// Whether the `mod` in `term` cannot be about the sum: `x1 - x1 mod 2` rounds, and in
    /// `x1 + x2 mod 2 == 7` no remainder could be 7.
    fn is_plain_remainder(&self, sum: Start, term: &[Token], bound: &[Token]) -> bool {
        let [dividend, _, modulus] = term else { return false };
        let number = |token: &Token| token.text.parse::<u32>().ok();
        matches!(&self.tokens[sum.token..self.cursor], [first, _] if first.text == dividend.text)
            || matches!(bound, [bound] if number(modulus).is_some() && number(bound) >= number(modulus))
    }

    pub fn doubt_sum(&mut self, span: Span) {
        self.doubts.of_mod.insert(span.sign, (span, Doubt::RemainderOfSum));
    }

    /// `inequality` is the token of the sign, if that is none of equality.
    pub fn doubt_comparison(&mut self, span: Span, inequality: Option<usize>) {
        self.doubts.needs_remainders = true;
        self.doubts.of_mod.insert(span.sign, (span, inequality.map_or(Doubt::Congruence, Doubt::Inequality)));
    }

    /// In the order of the text.
    pub fn warnings(&self) -> Vec<Warning> {
        let mut doubts = self.doubts.of_mod.clone();
        doubts.extend(self.doubts.quotients.iter().map(|&span| (span.sign, (span, Doubt::Fraction))));
        let warn = |(index, &(span, doubt)): (usize, &(Span, Doubt))| Warning {
            at: self.tokens[span.sign].at,
            text: match doubts.len() - index {
                left @ 2.. if index == MAX_WARNINGS => format!("{left} more warnings like these start here."),
                _ => self.explain(span, doubt),
            },
        };
        doubts.values().enumerate().take(MAX_WARNINGS + 1).map(warn).collect()
    }

    fn explain(&self, Span { start, sign, end }: Span, doubt: Doubt) -> String {
        let (whole, before, after) =
            (self.excerpt(start..end), self.excerpt(start..sign), self.excerpt(sign + 1..end));
        let other = match doubt {
            Doubt::Fraction => {
                let result = match (before.parse::<u128>(), after.parse::<u128>()) {
                    (Ok(dividend), Ok(divisor @ 1..)) => format!("down to {}", dividend / divisor),
                    _ if after.contains('-') => "to a whole number".into(),
                    _ => "down to a whole number".into(),
                };
                return format!(
                    "{whole} is rounded {result}. To round, write floor({whole}) or ceil({whole}); for the exact \
                     fraction, multiply both sides by {after}."
                );
            }
            Doubt::RemainderOfSum => {
                format!("For the remainder of the whole sum, write ({before}) % {after}")
            }
            Doubt::Congruence => format!("For a congruence, write {before} (mod {after})"),
            Doubt::Inequality(relation) => format!(
                "To compare a remainder, write ({}) % {after} {}",
                self.excerpt(start..relation),
                self.excerpt(relation..sign)
            ),
        };
        let found = self.doubts.remainders.iter().find(|remainder| remainder.sign == sign);
        let remainder = found.copied().unwrap_or(Span { start, sign, end });
        let reading = format!(
            "{} ({} % {}) {}",
            self.excerpt(start..remainder.start.max(start)),
            self.excerpt(remainder.start..sign),
            self.excerpt(sign + 1..remainder.end),
            self.excerpt(remainder.end.min(end)..end),
        );
        format!("{whole} is read as {}. {other}.", reading.trim())
    }

    /// The tokens as they were written, on one line.
    pub fn excerpt(&self, range: Range<usize>) -> String {
        if range.len() > MAX_EXCERPT_TOKENS {
            let kept = MAX_EXCERPT_TOKENS / 4;
            let [head, tail] =
                [range.start..range.start + kept, range.end - kept..range.end].map(|part| self.excerpt(part));
            return format!("{head} … {tail}");
        }
        let (mut text, mut end) = (String::new(), usize::MAX);
        // Both halves of `||` are one piece of text.
        for token in self.tokens[range].chunk_by(|first, second| first.at == second.at).map(|same| same[0]) {
            if token.at > end {
                text.push(' ');
            }
            text.push_str(if token.text.starts_with("is ") { token.text } else { token.written });
            end = token.at + token.written.len();
        }
        text
    }
}
