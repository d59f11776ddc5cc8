//! Rules as JavaScript passes them, and the games that are kept between calls.

use std::cell::Cell;

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::values::{from_js, to_js};
use crate::error::ErrorKind;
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

const KEPT_GAMES: usize = 4;

thread_local! {
    /// The games with tables that were used last, oldest first.
    static GAMES: Cell<Vec<Game>> = const { Cell::new(Vec::new()) };
}

/// Works on the game of a recent call if it had these rules, so that its table is reused. The tables
/// that are kept share the limit of one, and the oldest make way.
pub(super) fn with_game<T>(
    rules: &Ts<RulesText>,
    piles: usize,
    mut work: impl FnMut(&mut Game) -> crate::Result<T>,
) -> Result<T, JsValue> {
    let rules = read_rules(rules, piles, None)?;
    let mut games = GAMES.take();
    let kept = games.iter().position(|game| *game.rules() == rules);
    let mut game = kept.map_or_else(|| Game::new(rules), |index| games.remove(index));
    let result = loop {
        game.share_limit(games.iter().map(Game::table_size).sum());
        match work(&mut game) {
            Err(error) if error.kind() == ErrorKind::Memory && !games.is_empty() => drop(games.remove(0)),
            result => break result,
        }
    };
    games.extend((game.table_size() > 0).then_some(game));
    if games.len() > KEPT_GAMES {
        games.remove(0);
    }
    GAMES.set(games);
    Ok(result?)
}
