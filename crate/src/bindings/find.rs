//! The search for a formula, as a job.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::editor::Editor;
use super::rules::{RulesText, read_rules};
use super::values::{GivenCounts, read_counts, to_js};
use crate::research::find::Search;

#[derive(Serialize, Tsify)]
pub struct FoundWall {
    name: String,
    form: String,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
pub struct FoundCase {
    when: Vec<String>,
    p_if: Vec<String>,
    value: Option<String>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
pub struct Found {
    #[tsify(type = r#""outcome" | "remoteness" | "grundy""#)]
    of: &'static str,
    formula: Option<String>,
    partial_claim: Option<String>,
    walls: Vec<FoundWall>,
    cases: Vec<FoundCase>,
    resisting: Vec<String>,
    learned_up_to: u32,
    checked_up_to: u32,
    positions: u64,
    summary: String,
}

#[wasm_bindgen]
pub struct FindJob(Search);

#[wasm_bindgen]
impl Editor {
    #[wasm_bindgen(js_name = findJob)]
    pub fn find_job(&self, of: &str) -> crate::Result<FindJob> {
        Search::new(self.0.rules.clone(), of.parse()?, None).map(FindJob)
    }
}

#[wasm_bindgen]
impl FindJob {
    #[wasm_bindgen(constructor)]
    pub fn new(
        piles: usize,
        max: Option<u32>,
        rules: &Ts<RulesText>,
        of: &str,
        is_for_proof: bool,
    ) -> Result<FindJob, JsValue> {
        let (of, start) = (of.parse()?, if is_for_proof { Search::for_proof } else { Search::new });
        Ok(Self(start(read_rules(rules, piles, None)?, of, max)?))
    }

    /// After `found`, goes on from a position where that formula is wrong.
    #[wasm_bindgen(js_name = learnFrom)]
    pub fn learn_from(&mut self, counterexample: &GivenCounts) -> crate::Result<()> {
        self.0.learn_from(&read_counts(counterexample))
    }

    pub fn status(&self) -> String {
        self.0.status()
    }

    /// Works for a few milliseconds and returns a guess at the fraction done, 1 at the end.
    pub fn advance(&mut self) -> crate::Result<f64> {
        Ok(if self.0.advance()?.is_some() { 1.0 } else { self.0.fraction() })
    }

    pub fn found(&mut self) -> crate::Result<Ts<Found>> {
        let finding = self.0.run()?;
        Ok(to_js(&Found {
            of: finding.of.name(),
            formula: finding.formula(),
            partial_claim: finding.partial_claim(),
            summary: finding.to_string(),
            walls: finding.draft.walls.into_iter().map(|(name, form)| FoundWall { name, form }).collect(),
            cases: finding
                .draft
                .cases
                .into_iter()
                .map(|case| FoundCase { when: case.when, p_if: case.p_if, value: case.value })
                .collect(),
            resisting: finding.draft.resisting,
            learned_up_to: finding.learned.max,
            checked_up_to: finding.checked.max,
            positions: finding.checked.positions,
        }))
    }
}
