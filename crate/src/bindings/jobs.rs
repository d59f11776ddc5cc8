//! Long searches that a page runs a few milliseconds at a time.

use std::fmt::Write;

use wasm_bindgen::prelude::*;

use super::editor::Editor;
use super::functions::letter;
use crate::error::{Result, grouped, refuse};
use crate::game::{ConjectureCheck, Game, Progress};
use crate::text::{Span, parse_small, parse_span, print_spans};

/// Well inside what a string and the WebAssembly memory can hold.
const MAX_CSV_BYTES: usize = 100_000_000;

pub(super) fn fraction(progress: Progress) -> f64 {
    if progress.is_done() { 1.0 } else { (progress.done as f64 / progress.total as f64).min(0.999) }
}

#[wasm_bindgen]
impl Editor {
    #[wasm_bindgen(js_name = conjectureJob)]
    pub fn conjecture_job(&self, max: &str) -> Result<ConjectureJob> {
        let rules = &self.0.rules;
        let Some(k) = rules.move_size().filter(|_| rules.is_symmetric() && !rules.is_misere()) else {
            refuse!("Conjecture 1 is about NIM(n,k) in normal play, not {rules}");
        };
        let max = parse_small(max, u32::MAX.into()).map_err(|error| error.within("the box"))?;
        ConjectureCheck::new(rules.piles(), k, max as u32).map(ConjectureJob)
    }

    #[wasm_bindgen(js_name = criticalJob)]
    pub fn critical_job(&self, m: &str) -> Result<CriticalJob> {
        let mut game = Game::new(self.0.rules.clone());
        let m = parse_span(m).map_err(|error| error.within("m"))?;
        game.prepare_critical(&m.high)?;
        Ok(CriticalJob { game, m })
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

    /// What was covered and what was found, in words.
    pub fn summary(&self) -> String {
        self.0.report().to_string()
    }
}

/// A listing of the critical positions of one remoteness, or of a range of them.
#[wasm_bindgen]
pub struct CriticalJob {
    game: Game,
    m: Span,
}

#[wasm_bindgen]
impl CriticalJob {
    /// Works for a few milliseconds and returns the fraction done, 1 at the end.
    pub fn advance(&mut self) -> f64 {
        fraction(self.game.advance())
    }

    /// The positions as CSV. Throws if there are more than `limit`.
    pub fn csv(&mut self, limit: u32) -> Result<String> {
        let mut csv = String::new();
        for pile in 1..=self.game.rules().piles() {
            let _ = write!(csv, "x{pile},");
        }
        csv.push_str("remoteness,case\n");
        let (mut m, mut rows) = (self.m.low.clone(), 0);
        while m <= self.m.high {
            for piles in self.game.critical_positions(&m)? {
                if rows == limit || csv.len() > MAX_CSV_BYTES {
                    let (m, limit) = (print_spans(std::slice::from_ref(&self.m)), grouped(limit.into()));
                    refuse!(
                        "the critical positions for m = {m} are past the limit of {limit} rows or 100 MB"
                    );
                }
                rows += 1;
                for pile in &piles {
                    let _ = write!(csv, "{pile},");
                }
                let has_cases = self.game.rules().is_solved_by_m_rule();
                let case = if has_cases { self.game.value_big(&piles).case } else { None };
                let _ = writeln!(csv, "{m},{}", case.map_or("", letter));
            }
            m += 1u32;
        }
        Ok(csv)
    }
}
