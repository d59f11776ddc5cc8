//! Numbers with a fractional part: angles, zooms and coordinates.

use crate::error::{Result, quoted, refuse};

/// A plain decimal such as `-22.5` or `24°`, so neither an exponent nor `inf`.
pub(crate) fn parse_decimal(word: &str) -> Result<f32> {
    let plain = word.trim_end_matches('°').replace('−', "-");
    let is_plain = plain.bytes().all(|byte| byte.is_ascii_digit() || b"-.".contains(&byte));
    match plain.parse::<f32>() {
        Ok(number) if is_plain && number.abs() <= 1e6 => Ok(number),
        _ => refuse!(Syntax, "{} is not a decimal number below a million", quoted(word)),
    }
}

/// Rounded to at least one place, without trailing zeros.
pub(crate) fn print_decimal(number: f32, places: usize) -> String {
    match format!("{number:.places$}").trim_end_matches('0').trim_end_matches('.') {
        "-0" => "0",
        text => text,
    }
    .to_owned()
}

/// Two places: enough for any coordinate.
pub(crate) fn decimal(number: f32) -> String {
    print_decimal(number, 2)
}
