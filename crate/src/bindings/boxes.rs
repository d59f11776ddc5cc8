//! The positions of a box with their values, in batches. The caller keeps the place.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::rules::{RulesText, with_game};
use super::values::{PackedCounts, to_js};
use crate::formula::Formula;
use crate::game::Cube;

const NUMBERS_PER_BATCH: usize = 16_384;

#[derive(Serialize, Tsify)]
pub struct BoxBatch {
    /// For each position its piles, remoteness, Grundy value, and 1 if it is critical.
    rows: PackedCounts,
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
        let cube = Cube::new(game.rules(), max)?;
        game.prepare(&cube.corner(), formula.as_ref().is_none_or(Formula::needs_grundy))?;
        while !game.advance().is_done() {}
        let mut position: Vec<u64> = start.iter().map(|&pile| pile.into()).collect();
        position.resize(piles, 0);
        let (mut rows, mut has_more) = (Vec::new(), true);
        while has_more && rows.len() < NUMBERS_PER_BATCH {
            if formula.as_ref().map_or(Ok(true), |formula| formula.is_wrong_small(&position, game))? {
                let value = game.value_small(&position);
                let values = [value.remoteness, value.grundy.unwrap_or(0).into(), value.critical.into()];
                rows.extend(position.iter().chain(&values).map(|&number| number as f64));
            }
            has_more = cube.step(&mut position);
        }
        Ok(to_js(&BoxBatch { rows: PackedCounts::Safe(rows), next: has_more.then_some(position) }))
    })
}
