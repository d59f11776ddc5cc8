//! Lazy listings, handed over in batches. JavaScript may abandon an iterator at any point without
//! saying so, so no iterator owns any memory here.

use std::cell::RefCell;

use num_bigint::BigUint;
use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::rules::{RulesText, with_game};
use super::values::{GivenCounts, PackedCounts, read_counts, to_js, write_counts};
use crate::game::CriticalPositions;

const WORDS_PER_BATCH: u64 = 2048;
const KEPT_CURSORS: usize = 8;

/// The next few positions, end to end. None means that the listing is over.
fn take_batch(positions: &mut dyn Iterator<Item = Vec<BigUint>>) -> Vec<BigUint> {
    let (mut batch, mut words) = (Vec::new(), 0);
    while words < WORDS_PER_BATCH
        && let Some(piles) = positions.next()
    {
        words += piles.iter().map(|pile| 1 + pile.bits() / 64).sum::<u64>();
        batch.extend(piles);
    }
    batch
}

/// The next positions of the optimal line after this one.
#[wasm_bindgen(js_name = playAfter)]
pub fn play_after(piles: &GivenCounts, rules: &Ts<RulesText>) -> Result<Ts<PackedCounts>, JsValue> {
    let piles = read_counts(piles);
    with_game(rules, piles.len(), |game| {
        let mut line = game.optimal_play(&piles)?;
        line.next();
        Ok(to_js(&write_counts(&take_batch(&mut line))))
    })
}

thread_local! {
    /// Where the most recently used listings stand, oldest first, each under its ticket.
    static CURSORS: RefCell<Vec<(f64, CriticalPositions)>> = const { RefCell::new(Vec::new()) };
}

/// The next m-critical positions of the listing `ticket`, which has had `seen` of them.
/// A listing whose cursor was dropped is started again and wound forward.
#[wasm_bindgen(js_name = criticalBatch)]
pub fn critical_batch(
    n: usize,
    m: &GivenCounts,
    rules: &Ts<RulesText>,
    ticket: f64,
    seen: f64,
) -> Result<Ts<PackedCounts>, JsValue> {
    let m = read_counts(m).pop().unwrap_or_default();
    let mut cursors = CURSORS.take();
    let kept = cursors.iter().position(|(owner, _)| owner.to_bits() == ticket.to_bits());
    let mut cursor = kept.map(|index| cursors.remove(index).1);
    let batch = with_game(rules, n, |game| {
        let mut positions = if let Some(positions) = cursor.take() {
            positions
        } else {
            let mut positions = game.critical_positions(&m)?;
            for _ in 0..seen as u64 {
                positions.next();
            }
            positions
        };
        let batch = take_batch(&mut positions);
        if !batch.is_empty() {
            cursors.push((ticket, positions));
        }
        Ok(to_js(&write_counts(&batch)))
    });
    if cursors.len() > KEPT_CURSORS {
        cursors.remove(0);
    }
    CURSORS.set(cursors);
    batch
}
