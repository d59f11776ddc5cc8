//! The table of keys and the catalogue of words, for the front end and for the build.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::editor::{Pairs, read_entries};
use super::values::to_js;
use crate::spec::choices::{Choice, Controls};
use crate::spec::key::Form;
use crate::spec::keys::Key;
use crate::words::{Argument, Words};

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct KeyDescription {
    name: &'static str,
    help: &'static str,
    is_flag: bool,
    /// Empty unless the value is one of a few words.
    choices: Vec<&'static str>,
    /// What stands for any other value in a command's help.
    placeholder: Option<&'static str>,
}

#[wasm_bindgen(js_name = describeKeys)]
pub fn describe_keys() -> Vec<Ts<KeyDescription>> {
    let describe = |key: &Key| {
        let info = key.info();
        to_js(&KeyDescription {
            name: info.name,
            help: info.help,
            is_flag: matches!(info.form, Form::Flag),
            choices: if let Form::Choice(words) = info.form { words.to_vec() } else { Vec::new() },
            placeholder: if let Form::Text(placeholder) = info.form { Some(placeholder) } else { None },
        })
    };
    Key::ALL.iter().map(describe).collect()
}

/// The specs to try, in order, when a reader sets a key or removes it.
#[wasm_bindgen]
pub fn candidates(spec: &Ts<Pairs>, key: &str, value: Option<String>) -> Result<Vec<Ts<Pairs>>, JsValue> {
    let all = read_entries(spec)?.candidates(Key::named(key)?, value.as_deref());
    Ok(all.iter().map(Pairs::of).collect())
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = r#""play" | "none" | "full" | "exercise""#)]
    pub type ControlsName;
}

/// The controls that a value of that key asks for. Even a spec that is wrong must reserve its space.
#[wasm_bindgen(js_name = controlsOf)]
pub fn controls_of(value: &str) -> ControlsName {
    JsValue::from(Controls::parse(value).unwrap_or_default().word()).unchecked_into()
}

/// A phrase of the catalogue, with text for its placeholders.
#[wasm_bindgen]
pub fn say(id: &str, placeholders: &Ts<Pairs>) -> Result<String, JsValue> {
    let Pairs(pairs) = super::values::from_js(placeholders)?;
    let arguments: Vec<(&str, Argument)> = pairs.iter().map(|(name, text)| (&**name, text.into())).collect();
    Ok(Words::english().phrase(id, &arguments))
}
