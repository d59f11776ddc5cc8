//! The keys that size a figure: `width`, `height` and `text-size`.

use crate::error::{Result, quoted, refuse};
use crate::text::{decimal, parse_decimal};

/// CSS pixels in each unit.
const UNITS: [(&str, f32); 5] =
    [("px", 1.0), ("pt", 96.0 / 72.0), ("mm", 96.0 / 25.4), ("cm", 96.0 / 2.54), ("in", 96.0)];
/// The size of the legend's text in a scene, which `text-size` sets on the page.
pub(crate) const USUAL_TEXT_SIZE: f32 = 12.0;

/// In CSS pixels.
#[derive(Clone, Copy, Default)]
pub(crate) struct Sizes {
    pub width: Option<f32>,
    pub height: Option<f32>,
    pub text: Option<f32>,
}

fn parse_length(text: &str, least: f32, most: f32) -> Result<f32> {
    let lowercase = text.trim().to_ascii_lowercase();
    let with_unit = UNITS.iter().find_map(|(unit, pixels)| Some((lowercase.strip_suffix(unit)?, *pixels)));
    let (number, pixels) = with_unit.unwrap_or((&lowercase, 1.0));
    let Ok(number) = parse_decimal(number.trim()) else {
        refuse!(
            Syntax,
            "{} is not a length such as 400, 9pt or 7.5cm; the units are px, pt, mm, cm and in",
            quoted(text)
        );
    };
    if !(least..=most).contains(&(number * pixels)) {
        refuse!(
            Limit,
            "{} is {} px, and the limit is from {least} to {most} px",
            quoted(text),
            decimal(number * pixels)
        );
    }
    Ok(number * pixels)
}

pub(crate) fn parse_extent(text: &str) -> Result<f32> {
    parse_length(text, 60.0, 4000.0)
}

pub(crate) fn parse_text_size(text: &str) -> Result<f32> {
    parse_length(text, 5.0, 80.0)
}
