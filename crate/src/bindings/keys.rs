//! The table of keys and the catalogue of words, for the front end and for the build.

use std::cell::RefCell;

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::editor::{Pairs, read_entries};
use super::values::{from_js, to_js};
use crate::error::grouped;
use crate::error::suggestion::nearest;
use crate::spec::Spec;
use crate::spec::choices::{Choice, Controls};
use crate::spec::entries::Entries;
use crate::spec::key::{Aspect, ValueSyntax};
use crate::spec::keys::Key;
use crate::words::{Argument, Words, tallied};

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct KeyDescription {
    name: &'static str,
    other_spelling: Option<&'static str>,
    help: &'static str,
    is_flag: bool,
    /// Empty unless the value is one of a few words.
    choices: Vec<&'static str>,
    /// What stands for any other value in a command's help.
    placeholder: Option<&'static str>,
    aspect: &'static str,
    is_on_by_default: bool,
    keeps_pluses: bool,
}

#[wasm_bindgen(js_name = describeKeys)]
pub fn describe_keys() -> Vec<Ts<KeyDescription>> {
    let describe = |key: &Key| {
        let info = key.info();
        to_js(&KeyDescription {
            name: info.name,
            other_spelling: info.effects.other_spelling,
            help: info.help,
            aspect: match info.effects.aspect {
                Aspect::Rules => "rules",
                Aspect::Moves => "moves",
                Aspect::Standpoint => "standpoint",
                Aspect::Question => "question",
                Aspect::Figure => "figure",
            },
            is_on_by_default: info.effects.is_on_by_default,
            keeps_pluses: info.effects.keeps_pluses,
            is_flag: matches!(info.syntax, ValueSyntax::Flag),
            choices: if let ValueSyntax::Choice(words) = info.syntax { words.to_vec() } else { Vec::new() },
            placeholder: match info.syntax {
                ValueSyntax::Text(placeholder) => Some(placeholder),
                ValueSyntax::Prose => Some("text"),
                ValueSyntax::Flag | ValueSyntax::Choice(_) => None,
            },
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

/// The specs to try, in order, when a page sets these keys. A position that comes
/// without a slice takes the slice along.
#[wasm_bindgen]
pub fn patched(spec: &Ts<Pairs>, set: &Ts<Pairs>) -> Result<Vec<Ts<Pairs>>, JsValue> {
    let Pairs(set) = from_js(set)?;
    let patch = set
        .iter()
        .map(|(name, value)| Ok((Key::named(name)?, &**value)))
        .collect::<crate::Result<Vec<_>>>()?;
    let has = |wanted| patch.iter().any(|(key, value)| *key == wanted && !value.is_empty());
    let follow = |entries: Entries| match Spec::parse(entries.clone()) {
        Ok(spec) if has(Key::Position) && !has(Key::Slice) && !has(Key::Total) => spec.following_position(),
        _ => entries,
    };
    Ok(read_entries(spec)?.patched(&patch).into_iter().map(|entries| Pairs::of(&follow(entries))).collect())
}

/// The known word that a word is most likely a slip for.
#[wasm_bindgen(js_name = nearestWord)]
pub fn nearest_word(word: &str, known: Vec<String>) -> Option<String> {
    nearest(word, known.iter().map(String::as_str)).map(str::to_owned)
}

thread_local! {
    static SPOKEN: RefCell<Words> = RefCell::new(Words::english());
}

/// Chooses the words that `say` uses, and returns the language that they are in. Phrases that are wrong are left out.
#[wasm_bindgen]
pub fn speak(lang: &str, words: &str) -> String {
    let words =
        Words::new(lang, words).or_else(|_| Words::new(lang, "")).unwrap_or_else(|_| Words::english());
    SPOKEN.set(words.clone());
    words.language().to_owned()
}

/// A count with thousands separators takes those of the language.
fn argument(text: &str) -> Argument {
    let count = text.replace(',', "").parse().ok().filter(|&count| count >= 1000 && grouped(count) == text);
    count.map_or_else(|| text.into(), tallied)
}

/// A phrase of the catalogue, with text for its placeholders.
#[wasm_bindgen]
pub fn say(id: &str, placeholders: &Ts<Pairs>) -> Result<String, JsValue> {
    let Pairs(pairs) = from_js(placeholders)?;
    let arguments: Vec<(&str, Argument)> =
        pairs.iter().map(|(name, text)| (&**name, argument(text))).collect();
    Ok(SPOKEN.with_borrow(|words| words.phrase(id, &arguments)))
}
