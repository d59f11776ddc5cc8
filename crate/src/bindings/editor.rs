//! Specs for the element. They cross as flat lists: key, value, key, value.

#![allow(clippy::needless_pass_by_value, reason = "wasm-bindgen passes lists of strings by value")]

use wasm_bindgen::prelude::*;

use crate::export::{Format, export};
use crate::figure::Figure;
use crate::figure::job::{Games, Job};
use crate::formula::PRESETS;
use crate::spec::Spec;
use crate::spec::edit::View;
use crate::spec::entries::Entries;

type Edited = Result<Vec<String>, JsValue>;

fn flatten(entries: &Entries) -> Vec<String> {
    entries.pairs().flat_map(|(key, value)| [key.to_owned(), value.to_owned()]).collect()
}

/// A parsed spec. Each action returns the spec that follows from it.
#[wasm_bindgen]
pub struct Editor(pub(super) Spec);

#[wasm_bindgen]
impl Editor {
    #[wasm_bindgen(constructor)]
    pub fn new(list: Vec<String>) -> Result<Editor, JsValue> {
        let pairs: Vec<(&str, &str)> =
            list.as_chunks().0.iter().map(|[key, value]| (&**key, &**value)).collect();
        Ok(Self(Spec::parse(Entries::from_pairs(&pairs)?)?))
    }

    pub fn entries(&self) -> Vec<String> {
        flatten(&self.0.entries)
    }

    pub fn enter(&self, position: &str) -> Edited {
        Ok(flatten(&self.0.enter(position)?))
    }

    pub fn select(&self, position: &str) -> Edited {
        Ok(flatten(&self.0.select(position)?))
    }

    pub fn play(&self, taken: &[usize]) -> Edited {
        Ok(flatten(&self.0.play(taken)?))
    }

    pub fn rewind(&self, kept: usize) -> Vec<String> {
        flatten(&self.0.rewind(kept))
    }

    pub fn slide(&self, pile: Option<usize>, value: &str) -> Edited {
        Ok(flatten(&self.0.slide(pile, value)?))
    }

    pub fn swap(&self, pile: usize, instead_of: usize) -> Vec<String> {
        flatten(&self.0.free(pile, instead_of))
    }

    #[wasm_bindgen(js_name = switchView)]
    pub fn switch_view(&self, view: &str) -> Vec<String> {
        let view = [View::Solid, View::Level].into_iter().find(|known| known.name() == view);
        flatten(&self.0.switch_view(view.unwrap_or(View::Flat)))
    }

    #[wasm_bindgen(js_name = switchGame)]
    pub fn switch_game(&self, piles: usize) -> Edited {
        Ok(flatten(&self.0.switch_game(piles)?))
    }

    #[wasm_bindgen(js_name = setPiles)]
    pub fn set_piles(&self, count: &str) -> Edited {
        Ok(flatten(&self.0.set_piles(count)?))
    }

    pub fn pan(&self, right: i32, up: i32) -> Vec<String> {
        flatten(&self.0.pan([right, up]))
    }

    pub fn zoom(&self, factor: f32, across: f32, up: f32) -> Vec<String> {
        flatten(&self.0.zoom(factor, [across, up]))
    }

    pub fn turn(&self, azimuth: f32, elevation: f32) -> Vec<String> {
        flatten(&self.0.with_camera(self.0.camera.turned(azimuth, elevation)))
    }

    pub fn shift(&self, right: f32, up: f32) -> Vec<String> {
        flatten(&self.0.with_camera(self.0.camera.shifted(right, up)))
    }

    /// Refuses what a figure of this spec would refuse, without computing it.
    #[wasm_bindgen(js_name = checkLimits)]
    pub fn check_limits(&self) -> Result<(), JsValue> {
        Job::new(self.0.clone(), &mut Games::default(), None)?;
        Ok(())
    }

    /// Computes the whole figure at once.
    pub fn render(&self, format: &str) -> Result<String, JsValue> {
        Ok(export(&Figure::compute(self.0.clone())?, parse_format(format))?)
    }
}

fn parse_format(name: &str) -> Format {
    match name {
        "tikz" => Format::Tikz,
        "csv" => Format::Csv,
        _ => Format::Svg,
    }
}

/// The text of a preset formula.
#[wasm_bindgen(js_name = presetFormula)]
pub fn preset_formula(name: &str) -> Option<String> {
    PRESETS.iter().find(|(preset, _)| *preset == name).map(|(_, source)| (*source).to_owned())
}
