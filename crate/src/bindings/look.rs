//! The size, colours and font that a figure is drawn with. Colours are `0xRRGGBB`.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::values::{from_js, to_js};
use crate::draw::color::{Color, Theme};
use crate::draw::{Medium, Slide};
use crate::spec::choices::{Choice, ThemeChoice};
use crate::spec::page::{USUAL_TEXT_SIZE, parse_extent, parse_text_size};

#[derive(Deserialize, Tsify)]
pub struct Look {
    width: f32,
    height: f32,
    /// Pixels of the canvas to each CSS pixel.
    ratio: f32,
    background: u32,
    /// If left out, these come from the theme that suits the background.
    #[tsify(optional)]
    ink: Option<u32>,
    #[tsify(optional)]
    accent: Option<u32>,
    font: String,
    /// For a frame of cells sliding to their places: the `split` that they come from, and how far they are.
    #[tsify(optional)]
    slide: Option<(u32, f32)>,
    /// For a frame of the last move's stones leaving: how far they are.
    #[tsify(optional)]
    leaving: Option<f32>,
    /// For a frame of the stones sliding into rounds: how far they are.
    #[tsify(optional)]
    arriving: Option<f32>,
    /// For a frame of the camera turning: its azimuth and its elevation.
    #[tsify(optional)]
    turning: Option<[f32; 2]>,
    #[tsify(optional)]
    picked: Option<Vec<u32>>,
}

/// The medium, and the CSS font family.
pub(super) fn read_look(look: &Ts<Look>) -> Result<(Medium, String), JsValue> {
    let Look {
        width,
        height,
        ratio,
        background,
        ink,
        accent,
        font,
        slide,
        leaving,
        arriving,
        turning,
        picked,
    } = from_js(look)?;
    let background = Color::from_hex(background);
    let standard = Theme::standard(background.is_dark());
    let theme = Theme {
        background,
        ink: ink.map_or(standard.ink, Color::from_hex),
        accent: accent.map_or(standard.accent, Color::from_hex),
        ..standard
    };
    let picked = picked.iter().flatten().fold(0, |bits, pile| bits | 1_u32.checked_shl(*pile).unwrap_or(0));
    let slide = slide.map(|(from, progress)| Slide { from, progress });
    Ok((
        Medium { slide, picked, leaving, arriving, turning, ..Medium::new(width, height, ratio, theme) },
        font,
    ))
}

#[derive(Serialize, Tsify)]
pub struct Palette {
    page: u32,
    ink: u32,
    accent: u32,
    p: u32,
    n: u32,
}

#[wasm_bindgen]
pub fn palette(dark: bool) -> Ts<Palette> {
    let Theme { background, ink, accent, p, n, .. } = Theme::standard(dark);
    let [page, ink, accent, p, n] = [background, ink, accent, p, n].map(Color::to_hex);
    to_js(&Palette { page, ink, accent, p, n })
}

#[wasm_bindgen(js_name = isDark)]
pub fn is_dark(color: u32) -> bool {
    Color::from_hex(color).is_dark()
}

/// The background that a value of the `theme` key asks for, if it asks for one.
#[wasm_bindgen(js_name = themeBackground)]
pub fn theme_background(value: &str) -> Option<u32> {
    let choice = ThemeChoice::parse(value).ok().filter(|choice| *choice != ThemeChoice::Auto)?;
    Some(Theme::standard(choice == ThemeChoice::Dark).background.to_hex())
}

/// The lengths that a spec asks for, in CSS pixels. A wrong one is left out, and refused with the rest of the spec.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Lengths {
    width: Option<f32>,
    height: Option<f32>,
    /// How many times its usual size the text is.
    text_scale: Option<f32>,
}

#[wasm_bindgen(js_name = lengthsOf)]
pub fn lengths_of(width: &str, height: &str, text_size: &str) -> Ts<Lengths> {
    let text_scale = parse_text_size(text_size).ok().map(|size| size / USUAL_TEXT_SIZE);
    to_js(&Lengths { width: parse_extent(width).ok(), height: parse_extent(height).ok(), text_scale })
}
