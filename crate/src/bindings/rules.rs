//! Rules as JavaScript passes them, and the game that is kept between calls.

use std::cell::Cell;

use wasm_bindgen::prelude::*;

use crate::error::{Result, refuse};
use crate::game::{Game, MoveSet, Rules};
use crate::text::{parse_edges, parse_sizes};

#[wasm_bindgen(typescript_custom_section)]
const RULES_TEXT: &str = "export interface RulesText { k: string; edges: string; misere: boolean }";

#[wasm_bindgen]
extern "C" {
    /// The rules in the syntax of a spec, with "" for an absent key.
    #[wasm_bindgen(typescript_type = "RulesText")]
    pub type RulesText;
    #[wasm_bindgen(method, getter)]
    fn k(this: &RulesText) -> String;
    #[wasm_bindgen(method, getter)]
    fn edges(this: &RulesText) -> String;
    #[wasm_bindgen(method, getter)]
    fn misere(this: &RulesText) -> bool;
}

impl RulesText {
    pub(super) fn read(&self, piles: usize) -> Result<Rules> {
        let moves = match (&*self.k(), &*self.edges()) {
            ("", "") => MoveSet::AllButOne,
            (k, "") => MoveSet::Sizes(parse_sizes(k).map_err(|error| error.within("k"))?),
            ("", edges) => MoveSet::Edges(parse_edges(edges).map_err(|error| error.within("edges"))?),
            _ => refuse!("k and edges both say what a move is; give only one"),
        };
        Rules::new(piles, moves, self.misere())
    }
}

thread_local! {
    static LAST_GAME: Cell<Option<Game>> = const { Cell::new(None) };
}

/// Works on the game of the previous call if it had these rules, so that its table is reused.
pub(super) fn with_game(
    rules: &RulesText,
    piles: usize,
    work: &mut dyn FnMut(&mut Game) -> Result<JsValue>,
) -> Result<JsValue> {
    let rules = rules.read(piles)?;
    let last = LAST_GAME.take().filter(|game| *game.rules() == rules);
    let mut game = last.unwrap_or_else(|| Game::new(rules));
    let result = work(&mut game);
    LAST_GAME.set(Some(game));
    result
}
