//! What a proof needs from the core. The solver runs outside it.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::editor::Editor;
use super::rules::{RulesText, read_rules, with_game};
use super::values::{GivenCounts, read_counts, to_js};
use crate::error::refuse;
use crate::game::Cube;
use crate::research::formula::Formula;
use crate::research::proof::Induction;

/// A check of this many positions is quicker than starting a solver.
const QUICK_POSITIONS: u64 = 50_000;
const QUICK_MAX: u32 = 60;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ProofPlan {
    /// The largest pile of a box that is worth checking first.
    quick_max: u32,
    /// Why no solver can be asked. The fields below are then empty.
    obstacle: Option<String>,
    definitions: String,
    cases: Vec<String>,
    script: String,
}

#[wasm_bindgen(js_name = planProof)]
pub fn plan_proof(formula: &str, piles: usize, rules: &Ts<RulesText>) -> Result<Ts<ProofPlan>, JsValue> {
    let rules = read_rules(rules, piles, None)?;
    let formula = Formula::parse(formula, &rules)?;
    let (induction, obstacle) = match Induction::new(&formula, &rules) {
        Ok(induction) => (induction, None),
        Err(error) => (Induction::default(), Some(error.to_string())),
    };
    Ok(to_js(&ProofPlan {
        quick_max: Cube::largest(&rules, QUICK_MAX, QUICK_POSITIONS).max,
        script: if obstacle.is_some() { String::new() } else { induction.script(&formula) },
        obstacle,
        definitions: induction.definitions,
        cases: induction.cases,
    }))
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct FormulaKind {
    is_claim: bool,
    needs_grundy: bool,
}

#[wasm_bindgen(js_name = formulaKind)]
pub fn formula_kind(formula: &str, piles: usize, rules: &Ts<RulesText>) -> Result<Ts<FormulaKind>, JsValue> {
    let formula = Formula::parse(formula, &read_rules(rules, piles, None)?)?;
    Ok(to_js(&FormulaKind { is_claim: formula.is_claim(), needs_grundy: formula.needs_grundy() }))
}

/// Judges by the game itself. Gives nothing where the position is too large for that.
#[wasm_bindgen(js_name = isWrongAt)]
pub fn is_wrong_at(formula: &str, piles: &GivenCounts, rules: &Ts<RulesText>) -> Option<bool> {
    let piles = read_counts(piles);
    let verdict = with_game(rules, piles.len(), |game| {
        let formula = Formula::parse(formula, game.rules())?;
        game.prepare(&piles, formula.needs_grundy())?;
        while !game.advance().is_done() {}
        formula.is_wrong(&piles, game)
    });
    verdict.ok()
}

#[wasm_bindgen]
impl Editor {
    /// The proof of the spec's formula, for any SMT solver.
    #[wasm_bindgen(js_name = proofScript)]
    pub fn proof_script(&self) -> crate::Result<String> {
        let Some(formula) = &self.0.formula else { refuse!(Invalid, "there is no formula to prove") };
        Ok(Induction::new(formula, &self.0.rules).map_err(|error| error.within("formula"))?.script(formula))
    }
}
