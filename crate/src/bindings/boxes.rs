//! The positions of a box with their values, in batches. The caller keeps the place.

use js_sys::Uint32Array;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::rules::{RulesText, with_game};
use super::values::to_js;
use crate::game::PileBox;
use crate::research::formula::Formula;

const NUMBERS_PER_BATCH: usize = 16_384;

#[derive(Serialize, Tsify)]
pub struct BoxBatch {
    /// For each position its piles, remoteness, Grundy value, and 1 if it is critical.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Uint32Array")]
    rows: Uint32Array,
    /// Where the next batch starts, if there is one.
    next: Option<Vec<u64>>,
}

/// The rows from `start` on, which may be empty for the first. With a formula, only those where it is
/// wrong, and Grundy values only if it needs them.
#[wasm_bindgen(js_name = boxBatch)]
pub fn box_batch(
    piles: usize,
    max: u32,
    rules: &Ts<RulesText>,
    formula: Option<String>,
    start: &[u32],
) -> Result<Ts<BoxBatch>, JsValue> {
    with_game(rules, piles, |game| {
        let formula = formula.as_ref().map(|text| Formula::parse(text, game.rules())).transpose()?;
        let pile_box = PileBox::new(game.rules(), max)?;
        let solved = game.solve(&pile_box.corner(), formula.as_ref().is_none_or(Formula::needs_grundy))?;
        let mut position: Vec<u64> = start.iter().map(|&pile| pile.into()).collect();
        position.resize(piles, 0);
        let rows = match &formula {
            Some(formula) => solved.rows_where(&pile_box, position, NUMBERS_PER_BATCH, &|piles| {
                formula.is_wrong_small(piles, solved)
            }),
            None => solved.rows(&pile_box, position, NUMBERS_PER_BATCH),
        }?;
        Ok(to_js(&BoxBatch { rows: rows.numbers.as_slice().into(), next: rows.next }))
    })
}
