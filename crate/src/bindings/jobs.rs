//! Long searches that a page runs a few milliseconds at a time.

use std::fmt::Write;

use wasm_bindgen::prelude::*;

use super::functions::letter;
use super::rules::read_rules;
use crate::error::{Result, grouped, refuse};
use crate::game::{ConjectureCheck, Game, Progress};
use crate::text::{Span, parse_span, print_spans};

/// Well inside what a string and the WebAssembly memory can hold.
const MAX_CSV_BYTES: usize = 100_000_000;

fn fraction(progress: Progress) -> f64 {
    if progress.is_done() { 1.0 } else { (progress.done as f64 / progress.total as f64).min(0.999) }
}

/// JavaScript would silently wrap or round a number passed as an integer.
fn whole(name: &str, number: f64) -> Result<u32> {
    if f64::from(number as u32).to_bits() != (number + 0.0).to_bits() {
        refuse!("{name} must be a whole number from 0 to {}", grouped(u32::MAX.into()));
    }
    Ok(number as u32)
}

/// A check of Conjecture 1 over the positions of NIM(n,k) with piles up to `max`.
#[wasm_bindgen]
pub struct ConjectureJob(ConjectureCheck);

#[wasm_bindgen]
impl ConjectureJob {
    #[wasm_bindgen(constructor)]
    pub fn new(n: f64, k: f64, max: f64) -> Result<Self> {
        ConjectureCheck::new(whole("n", n)? as usize, whole("k", k)? as usize, whole("max", max)?).map(Self)
    }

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
    /// The texts are those of a spec, with "" for an absent key.
    #[wasm_bindgen(constructor)]
    pub fn new(piles: f64, k: &str, edges: &str, misere: bool, m: &str) -> Result<Self> {
        let mut game = Game::new(read_rules(whole("piles", piles)? as usize, k, edges, misere)?);
        let m = parse_span(m).map_err(|error| error.within("m"))?;
        game.prepare_critical(&m.high)?;
        Ok(Self { game, m })
    }

    /// Works for a few milliseconds and returns the fraction done, 1 at the end.
    pub fn advance(&mut self) -> f64 {
        fraction(self.game.advance())
    }

    /// The positions as CSV. Throws if there are more than `limit`.
    pub fn csv(&mut self, limit: f64) -> Result<String> {
        let limit = whole("limit", limit)?;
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
