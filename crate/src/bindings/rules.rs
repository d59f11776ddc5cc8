//! Rules as JavaScript passes them, and the game that is kept between calls.

use std::cell::Cell;

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::values::{from_js, to_js};
use crate::game::{Game, Rules};
use crate::spec::compound::split_part;
use crate::spec::parse_rules;
use crate::text::{parse_edges, parse_sizes};

/// The rules in the syntax of a spec, with "" for an absent key.
#[derive(Deserialize, Tsify)]
pub struct RulesText {
    k: String,
    edges: String,
    misere: bool,
}

pub(super) fn read_rules(rules: &Ts<RulesText>, piles: usize, place: Option<&str>) -> Result<Rules, JsValue> {
    let RulesText { k, edges, misere } = from_js(rules)?;
    let rules = parse_rules(&[("k", &k), ("edges", &edges), ("misere", &misere.to_string())], piles);
    Ok(rules.map_err(|error| place.into_iter().fold(error, crate::Error::within))?)
}

/// The keys `k` and `edges` as the public functions take them.
#[derive(Serialize, Tsify)]
pub struct MoveRules {
    k: Option<Vec<usize>>,
    edges: Option<Vec<Vec<usize>>>,
}

/// For the command line, whose flags are written as a spec's keys are.
#[wasm_bindgen(js_name = parseMoveRules)]
pub fn parse_move_rules(k: Option<String>, edges: Option<String>) -> crate::Result<Ts<MoveRules>> {
    Ok(to_js(&MoveRules {
        k: k.as_deref().map(parse_sizes).transpose().map_err(|error| error.within("k"))?,
        edges: edges.as_deref().map(parse_edges).transpose().map_err(|error| error.within("edges"))?,
    }))
}

#[derive(Serialize, Tsify)]
pub struct PartText {
    piles: String,
    k: Option<String>,
    edges: Option<String>,
}

/// Cuts one part of a compound, such as `2 2 3 4 k=2`, into its position and its rules.
#[wasm_bindgen(js_name = splitPart)]
pub fn split_part_text(text: &str) -> Ts<PartText> {
    let (piles, pair) = split_part(text);
    let value = |name| pair.filter(|(key, _)| *key == name).map(|(_, value)| value.to_owned());
    to_js(&PartText { piles: piles.to_owned(), k: value("k"), edges: value("edges") })
}

thread_local! {
    static LAST_GAME: Cell<Option<Game>> = const { Cell::new(None) };
}

/// Works on the game of the previous call if it had these rules, so that its table is reused.
pub(super) fn with_game<T>(
    rules: &Ts<RulesText>,
    piles: usize,
    work: impl FnOnce(&mut Game) -> crate::Result<T>,
) -> Result<T, JsValue> {
    let rules = read_rules(rules, piles, None)?;
    let last = LAST_GAME.take().filter(|game| *game.rules() == rules);
    let mut game = last.unwrap_or_else(|| Game::new(rules));
    let result = work(&mut game);
    LAST_GAME.set(Some(game));
    Ok(result?)
}
