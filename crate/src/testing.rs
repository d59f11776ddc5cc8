//! What the unit tests share. A spec is written as `key=value&key=value`.

use num_bigint::BigUint;

use crate::draw::Medium;
use crate::draw::color::Theme;
use crate::error::Result;
use crate::figure::Figure;
use crate::picture::{Destination, Picture, compose};
use crate::spec::Spec;
use crate::spec::entries::Entries;
use crate::text::parse_position;

pub(crate) fn pairs(text: &str) -> Vec<(&str, &str)> {
    text.split('&').map(|pair| pair.split_once('=').unwrap_or((pair, ""))).collect()
}

pub(crate) fn try_spec(text: &str) -> Result<Spec> {
    Spec::parse(Entries::from_pairs(&pairs(text))?)
}

pub(crate) fn spec(text: &str) -> Spec {
    try_spec(text).unwrap()
}

pub(crate) fn written(entries: &Entries) -> String {
    entries.pairs().map(|(key, value)| format!("{key}={value}")).collect::<Vec<_>>().join("&")
}

pub(crate) fn figure(text: &str) -> Figure {
    Figure::compute(spec(text)).unwrap()
}

/// The message with which a figure is refused.
pub(crate) fn refusal(text: &str) -> String {
    try_spec(text).and_then(Figure::compute).err().expect(text).to_string()
}

pub(crate) fn piles(text: &str) -> Vec<BigUint> {
    parse_position(text).unwrap()
}

pub(crate) fn on_screen(figure: &Figure, width: f32, height: f32) -> Picture {
    compose(figure, Medium::new(width, height, 1.0, Theme::standard(false)), Destination::Screen)
}
