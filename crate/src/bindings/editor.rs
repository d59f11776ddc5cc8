//! Specs for the element, and what the reader's actions do to them.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::values::{from_js, to_js};
use crate::export::{Format, export};
use crate::figure::Figure;
use crate::figure::job::{Games, Job};
use crate::picture::views;
use crate::research::formula::PRESETS;
use crate::spec::Spec;
use crate::spec::choices::{Choice, Opponent, Show};
use crate::spec::entries::Entries;
use crate::words::Words;

/// An object of strings, as `Object.entries` gives it.
#[derive(Serialize, Deserialize, Tsify)]
pub struct Pairs(pub(super) Vec<(String, String)>);

impl Pairs {
    pub(super) fn of(entries: &Entries) -> Ts<Self> {
        to_js(&Self::new(entries))
    }

    fn entries(&self) -> crate::Result<Entries> {
        Entries::from_pairs(&self.0.iter().map(|(key, value)| (&**key, &**value)).collect::<Vec<_>>())
    }

    pub(super) fn new(entries: &Entries) -> Self {
        Self(entries.pairs().map(|(key, value)| (key.to_owned(), value.to_owned())).collect())
    }
}

pub(super) fn read_entries(spec: &Ts<Pairs>) -> Result<Entries, JsValue> {
    Ok(from_js(spec)?.entries()?)
}

/// The specs that earlier changes of view left, the latest last.
#[derive(Deserialize, Tsify)]
pub struct LeftSpecs(Vec<Pairs>);

fn read_left(left: &Ts<LeftSpecs>) -> Result<Vec<Entries>, JsValue> {
    Ok(from_js(left)?.0.iter().filter_map(|pairs| pairs.entries().ok()).collect())
}

type Edited = Result<Ts<Pairs>, JsValue>;

/// A parsed spec. Each action returns the spec that follows from it.
#[wasm_bindgen]
pub struct Editor(pub(super) Spec);

#[wasm_bindgen]
impl Editor {
    #[wasm_bindgen(constructor)]
    pub fn new(spec: &Ts<Pairs>) -> Result<Editor, JsValue> {
        Ok(Self(Spec::parse(read_entries(spec)?)?))
    }

    pub fn entries(&self) -> Ts<Pairs> {
        Pairs::of(&self.0.entries)
    }

    pub fn enter(&self, position: &str) -> Edited {
        Ok(Pairs::of(&self.0.enter(position)?))
    }

    pub fn play(&self, taken: Vec<usize>) -> Edited {
        Ok(Pairs::of(&self.0.play(&[taken])?))
    }

    #[wasm_bindgen(js_name = goTo)]
    pub fn go_to(&self, step: usize) -> Edited {
        Ok(Pairs::of(&self.0.go_to(step)?))
    }

    pub fn against(&self, opponent: &str) -> Edited {
        Ok(Pairs::of(&self.0.against(Opponent::parse(opponent)?)))
    }

    /// What the reader is told, with a way back, on coming here from another spec.
    #[wasm_bindgen(js_name = remarkAfter)]
    pub fn remark_after(
        &self,
        before: &Editor,
        is_game_chosen: bool,
        lang: &str,
        words: &str,
    ) -> Result<Option<String>, JsValue> {
        Ok(self.0.remark_after(&before.0, is_game_chosen, &Words::new(lang, words)?))
    }

    #[wasm_bindgen(js_name = newGame)]
    pub fn new_game(&self) -> Ts<Pairs> {
        Pairs::of(&self.0.new_game())
    }

    #[wasm_bindgen(js_name = resetView)]
    pub fn reset_view(&self, authored: &Ts<Pairs>) -> Edited {
        let opening = read_entries(authored).ok().and_then(|entries| Spec::parse(entries).ok());
        Ok(Pairs::of(&self.0.reset_view(opening.as_ref())?))
    }

    pub fn slide(&self, pile: Option<usize>, value: &str) -> Edited {
        Ok(Pairs::of(&self.0.slide(pile, value)?))
    }

    pub fn swap(&self, pile: usize, instead_of: usize) -> Ts<Pairs> {
        Pairs::of(&self.0.free(pile, instead_of))
    }

    /// `view` is the `index` of one of the report's views, and the picture has room for so many `cells` a side.
    #[wasm_bindgen(js_name = changeView)]
    pub fn change_view(&self, view: usize, left: &Ts<LeftSpecs>, cells: u32) -> Edited {
        Ok(Pairs::of(&self.0.change_view(views::ALL[view], &read_left(left)?, cells)))
    }

    #[wasm_bindgen(js_name = switchGame)]
    pub fn switch_game(&self, piles: usize, cells: u32) -> Edited {
        Ok(Pairs::of(&Spec::narrowed(self.0.switch_game(piles)?, cells)))
    }

    #[wasm_bindgen(js_name = setPiles)]
    pub fn set_piles(&self, count: &str) -> Edited {
        Ok(Pairs::of(&self.0.set_piles(count)?))
    }

    #[wasm_bindgen(js_name = showCritical)]
    pub fn show_critical(&self, m: Option<String>) -> Edited {
        Ok(Pairs::of(&self.0.show_critical(m.as_deref())?))
    }

    #[wasm_bindgen(js_name = changeShow)]
    pub fn change_show(&self, show: &str, left: &Ts<LeftSpecs>) -> Edited {
        Ok(Pairs::of(&self.0.change_show(Show::parse(show)?, &read_left(left)?)?))
    }

    /// `own` is the remoteness of the position.
    #[wasm_bindgen(js_name = changeM)]
    pub fn change_m(&self, m: &str, own: Option<String>) -> Edited {
        Ok(Pairs::of(&self.0.change_m(m, own.as_deref())?))
    }

    #[wasm_bindgen(js_name = cutAway)]
    pub fn cut_away(&self, layers: u32) -> Edited {
        Ok(Pairs::of(&self.0.cut_away(layers)?))
    }

    pub fn pan(&self, right: i32, up: i32) -> Ts<Pairs> {
        Pairs::of(&self.0.pan([right, up]))
    }

    pub fn zoom(&self, factor: f32, across: f32, up: f32) -> Ts<Pairs> {
        Pairs::of(&self.0.zoom(factor, [across, up]))
    }

    pub fn turn(&self, azimuth: f32, elevation: f32) -> Ts<Pairs> {
        Pairs::of(&self.0.with_camera(self.0.camera.turned(azimuth, elevation)))
    }

    pub fn shift(&self, right: f32, up: f32) -> Ts<Pairs> {
        Pairs::of(&self.0.with_camera(self.0.camera.shifted(right, up)))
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

/// A spec in the order and spelling of links, with a random position left to be dealt.
#[wasm_bindgen]
pub fn tidied(spec: &Ts<Pairs>) -> Edited {
    Ok(Pairs::of(&read_entries(spec)?))
}

/// The text of a preset formula.
#[wasm_bindgen(js_name = presetFormula)]
pub fn preset_formula(name: &str) -> Option<String> {
    PRESETS.iter().find(|(preset, _)| *preset == name).map(|(_, source)| (*source).to_owned())
}
