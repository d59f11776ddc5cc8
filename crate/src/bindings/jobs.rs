//! Long searches that a page runs a few milliseconds at a time.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::editor::Editor;
use super::report::Position;
use super::values::to_js;
use crate::error::{Result, grouped, refuse};
use crate::export::csv::Csv;
use crate::game::{ConjectureCheck, Game, Need, Progress};
use crate::text::{Span, parse_small, parse_span, print_spans};
use crate::words::{Words, say, tallied};

/// Well inside what a string and the WebAssembly memory can hold.
const MAX_CSV_BYTES: usize = 100_000_000;
const MAX_LINKED: usize = 120;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct SearchResult {
    summary: String,
    csv: Option<String>,
    /// The first few of the positions found.
    positions: Vec<Position>,
    has_more: bool,
}

pub(super) fn fraction(progress: Progress) -> f64 {
    if progress.is_done() { 1.0 } else { (progress.done as f64 / progress.total as f64).min(0.999) }
}

#[wasm_bindgen]
impl Editor {
    #[wasm_bindgen(js_name = conjectureJob)]
    pub fn conjecture_job(&self, max: &str) -> Result<ConjectureJob> {
        let rules = &self.0.rules;
        let Some(k) = rules.move_size().filter(|_| rules.is_symmetric() && !rules.is_misere()) else {
            refuse!(Invalid, "Conjecture 1 is about NIM(n,k) in normal play, not {rules}");
        };
        let max = parse_small(max, u32::MAX.into()).map_err(|error| error.within("the box"))?;
        ConjectureCheck::new(rules.piles(), k, max as u32).map(ConjectureJob)
    }

    #[wasm_bindgen(js_name = criticalJob)]
    pub fn critical_job(&self, m: &str) -> Result<CriticalJob> {
        let mut game = Game::new(self.0.rules.clone());
        let m = parse_span(m).map_err(|error| error.within("m"))?;
        let need = game.plan_critical(&m.high)?;
        Ok(CriticalJob { game, need, m, words: self.0.words.clone() })
    }
}

/// A check of Conjecture 1 over the positions of NIM(n,k) with piles up to `max`.
#[wasm_bindgen]
pub struct ConjectureJob(ConjectureCheck);

#[wasm_bindgen]
impl ConjectureJob {
    /// Works for a few milliseconds and returns the fraction done, 1 at the end.
    pub fn advance(&mut self) -> f64 {
        fraction(self.0.advance())
    }

    pub fn findings(&self) -> Ts<SearchResult> {
        to_js(&SearchResult {
            summary: self.0.report().to_string(),
            csv: None,
            positions: Vec::new(),
            has_more: false,
        })
    }
}

/// A listing of the critical positions of one remoteness, or of a range of them.
#[wasm_bindgen]
pub struct CriticalJob {
    game: Game,
    need: Need,
    m: Span,
    words: Words,
}

#[wasm_bindgen]
impl CriticalJob {
    /// Works for a few milliseconds and returns the fraction done, 1 at the end.
    pub fn advance(&mut self) -> Result<f64> {
        self.game.advance(&self.need).map(fraction)
    }

    /// Throws if there are more than `limit` positions.
    pub fn findings(&mut self, limit: usize) -> Result<Ts<SearchResult>> {
        let solved = self.game.finish(&self.need)?;
        let rules = solved.rules;
        let range = print_spans(std::slice::from_ref(&self.m));
        let mut csv = Csv::new(rules.piles(), &["remoteness", "case"], 0)?;
        let (mut m, mut rows, mut positions) = (self.m.low.clone(), 0, Vec::new());
        while m <= self.m.high {
            for piles in solved.critical_positions(&m) {
                if rows == limit || csv.bytes() > MAX_CSV_BYTES {
                    let limit = grouped(limit as u64);
                    refuse!(
                        Limit,
                        "the critical positions for m = {range} are past the limit of {limit} rows or 100 MB"
                    );
                }
                rows += 1;
                positions.extend((rows <= MAX_LINKED).then(|| Position::new(&piles)));
                let case = rules.is_solved_by_m_rule().then(|| solved.value_big(&piles).case).flatten();
                csv.fields(&piles).fields([&m]).case(case).end_row();
            }
            m += 1u32;
        }
        let phrase = if rules.is_symmetric() { "research-found-sorted" } else { "research-found" };
        let summary = say!(self.words, phrase, positions = tallied(rows as u64), m = range);
        Ok(to_js(&SearchResult {
            summary,
            csv: Some(csv.into_text()),
            positions,
            has_more: rows > MAX_LINKED,
        }))
    }
}
