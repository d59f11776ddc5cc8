//! One whole number, in decimal or as a power with an offset: `12`, `10^30+4`, `3e30-1`.

use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

use super::normalize::{THIN_SPACE, normalize};
use crate::error::{Error, ErrorKind, Result, grouped, quoted, refuse};

const MAX_DIGITS: usize = 10_000;
/// The bits of 10^`MAX_DIGITS`.
const MAX_BITS: u64 = 33_220;

/// Reads a number of at most 10,000 digits.
pub(crate) fn parse_number(text: &str) -> Result<BigUint> {
    read_number(&normalize(text))
}

/// Reads a number that is at most `max`.
pub(crate) fn parse_small(text: &str, max: u64) -> Result<u64> {
    match read(&normalize(text), "error-not-a-count")?.to_u64() {
        Some(number) if number <= max => Ok(number),
        _ => refuse!(Limit, say "error-too-large", text = quoted(text), limit = grouped(max)),
    }
}

/// [`parse_number`] for text that is already normalised.
pub(super) fn read_number(text: &str) -> Result<BigUint> {
    read(text, "error-not-a-number")
}

fn read(text: &str, not_a_number: &'static str) -> Result<BigUint> {
    let mut reader = Reader { text, rest: text, not_a_number };
    let (mut number, is_power) = reader.term()?;
    if is_power && reader.eat("+") {
        number += reader.term()?.0;
    } else if is_power && reader.eat("-") {
        let offset = reader.term()?.0;
        if offset > number {
            return Err(reader.negative());
        }
        number -= offset;
    }
    if !reader.rest.trim().is_empty() {
        return Err(reader.malformed());
    }
    if number.bits() >= MAX_BITS && number >= power_of_ten(MAX_DIGITS) {
        return Err(reader.too_long());
    }
    Ok(number)
}

fn power_of_ten(exponent: usize) -> BigUint {
    BigUint::from(10u32).pow(exponent as u32)
}

struct Reader<'a> {
    text: &'a str,
    rest: &'a str,
    /// The phrase for text that is no number. Its examples must be ones that would be accepted.
    not_a_number: &'static str,
}

impl Reader<'_> {
    fn eat(&mut self, sign: &str) -> bool {
        self.rest.trim_start().strip_prefix(sign).map(|rest| self.rest = rest).is_some()
    }

    /// `12`, `10^30`, `3*10^30` or `3e30`, and whether it holds a power.
    fn term(&mut self) -> Result<(BigUint, bool)> {
        let first = self.digits()?;
        let power = if self.eat("^") {
            return Ok((self.raise(&first)?, true));
        } else if self.eat("e") || self.eat("E") {
            self.eat("+");
            self.raise(&BigUint::from(10u32))?
        } else if self.eat("*") {
            let base = self.digits()?;
            if !self.eat("^") {
                return Err(self.malformed());
            }
            self.raise(&base)?
        } else {
            return Ok((first, false));
        };
        Ok((first * power, true))
    }

    /// Reads an exponent, and refuses a huge power before computing it.
    fn raise(&mut self, base: &BigUint) -> Result<BigUint> {
        let is_braced = self.eat("{");
        let exponent = self.digits()?;
        if is_braced && !self.eat("}") {
            return Err(self.malformed());
        }
        match exponent.to_u32() {
            Some(exponent) if base.bits().saturating_sub(1) * u64::from(exponent) <= MAX_BITS => {
                Ok(base.pow(exponent))
            }
            _ => Err(self.too_long()),
        }
    }

    fn digits(&mut self) -> Result<BigUint> {
        self.rest = self.rest.trim_start();
        let length = self.rest.bytes().take_while(u8::is_ascii_digit).count();
        if length > MAX_DIGITS {
            return Err(self.too_long());
        }
        let (digits, rest) = self.rest.split_at(length);
        self.rest = rest;
        BigUint::parse_bytes(digits.as_bytes(), 10).ok_or_else(|| self.malformed())
    }

    fn error(&self, kind: ErrorKind, phrase: &'static str) -> Error {
        Error::phrased(kind, phrase, &[("text", &quoted(self.text))])
    }

    fn negative(&self) -> Error {
        self.error(ErrorKind::Invalid, "error-negative")
    }

    fn too_long(&self) -> Error {
        self.error(ErrorKind::Limit, "error-digits")
    }

    fn malformed(&self) -> Error {
        if let Some(digits) = ungrouped(self.text) {
            let values = [("text", &quoted(self.text) as _), ("digits", &digits as _)];
            return Error::phrased(ErrorKind::Syntax, "error-grouped", &values);
        }
        let phrase = match (self.text.as_bytes(), self.rest.as_bytes()) {
            ([], _) => "error-number-missing",
            ([b'-', b'0'..=b'9', ..], _) => return self.negative(),
            (_, [b'.', b'.', ..]) => "error-range-for-number",
            (_, [b'.' | b'/' | b',', b'0'..=b'9', ..]) => "error-fraction",
            _ => self.not_a_number,
        };
        self.error(ErrorKind::Syntax, phrase)
    }
}

/// The digits of a number in groups of three, as some country writes it: `1.000`, `1,000`, `1'000`.
fn ungrouped(text: &str) -> Option<String> {
    let groups: Vec<&str> = text.split(['.', ',', '\'', '’', ' ', THIN_SPACE]).collect();
    let digits = groups.concat();
    let is_grouped = (2..=12).contains(&groups.len())
        && (1..=3).contains(&groups[0].len())
        && groups[1..].iter().all(|group| group.len() == 3);
    (is_grouped && !digits.starts_with('0') && digits.bytes().all(|byte| byte.is_ascii_digit()))
        .then_some(digits)
}

/// Decimal, or `10^30+4` and `3e30-1` when that is much shorter.
pub(crate) fn print_number(number: &BigUint) -> String {
    let digits = number.to_string();
    if digits.len() <= 12 {
        return digits;
    }
    // The longest run of zeros or nines parts a round number from a small offset.
    let (mut run, mut start) = (0..0, 0);
    for equal in digits.as_bytes().chunk_by(|left, right| left == right) {
        if matches!(equal[0], b'0' | b'9') && equal.len() > run.len() {
            run = start..start + equal.len();
        }
        start += equal.len();
    }
    if run.len() < 8 {
        return digits;
    }
    let exponent = digits.len() - run.start;
    let unit = power_of_ten(exponent);
    let (mut factor, mut offset, mut sign) = (number / &unit, number % &unit, '+');
    if digits.as_bytes()[run.start] == b'9' {
        (factor, offset, sign) = (factor + 1u32, unit - offset, '-');
    }
    let round = if factor.bits() == 1 { format!("10^{exponent}") } else { format!("{factor}e{exponent}") };
    let short = if offset.is_zero() { round } else { format!("{round}{sign}{offset}") };
    if short.len() + 5 <= digits.len() { short } else { digits }
}
