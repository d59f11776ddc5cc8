//! The core of each public function. `www/api/` has checked the types of the arguments.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::rules::{RulesText, read_rules, with_game};
use super::values::{
    GivenCounts, PackedCount, PackedCounts, as_indices, read_counts, to_js, write_count, write_counts,
};
use crate::game::{self, Component, CompoundKind, ConjectureCheck, CriticalCase, Game, Outcome};
use crate::research::formula::{Formula, FormulaCheck};
use crate::{notation, text};

type Result<T> = std::result::Result<Ts<T>, JsValue>;

#[wasm_bindgen]
pub fn remoteness(piles: &GivenCounts, rules: &Ts<RulesText>) -> Result<PackedCount> {
    let piles = read_counts(piles);
    Ok(to_js(&write_count(&with_game(rules, piles.len(), |game| game.remoteness(&piles))?)))
}

#[wasm_bindgen]
pub fn grundy(piles: &GivenCounts, rules: &Ts<RulesText>) -> std::result::Result<u32, JsValue> {
    let piles = read_counts(piles);
    with_game(rules, piles.len(), |game| game.grundy(&piles))
}

#[wasm_bindgen(js_name = mMove)]
pub fn m_move(piles: &GivenCounts) -> crate::Result<Option<Ts<PackedCounts>>> {
    Ok(game::m_move(&read_counts(piles))?.map(|next| to_js(&write_counts(&next))))
}

#[wasm_bindgen(js_name = parsePosition)]
pub fn parse_position(text: &str) -> Result<PackedCounts> {
    Ok(to_js(&write_counts(&text::parse_position(text)?)))
}

/// Only the piles taken cross: the positions of all moves would be quadratic in the digits.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct PackedMove {
    /// Typed, so that the longest lists of moves do not fill JavaScript's heap.
    #[serde(serialize_with = "as_indices")]
    #[tsify(type = "Uint16Array")]
    taken: Vec<usize>,
    remoteness: PackedCount,
    optimal: bool,
    m_rule: bool,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
pub struct PackedAnalysis {
    remoteness: PackedCount,
    #[tsify(type = r#""P" | "N""#)]
    outcome: &'static str,
    critical: bool,
    #[tsify(type = r#""A" | "B" | null"#)]
    critical_case: Option<&'static str>,
    support: PackedCounts,
    rounds: Option<PackedCount>,
    moves: Vec<PackedMove>,
}

fn letter(outcome: Outcome) -> &'static str {
    notation::outcome(outcome == Outcome::P)
}

#[wasm_bindgen]
pub fn analyze(piles: &GivenCounts, rules: &Ts<RulesText>) -> Result<PackedAnalysis> {
    let piles = read_counts(piles);
    let analysis = with_game(rules, piles.len(), |game| game.analyze(&piles))?;
    let pack = |option: game::Move| PackedMove {
        remoteness: write_count(&option.remoteness),
        taken: option.taken,
        optimal: option.optimal,
        m_rule: option.m_rule,
    };
    Ok(to_js(&PackedAnalysis {
        remoteness: write_count(&analysis.remoteness),
        outcome: letter(analysis.outcome),
        critical: analysis.critical,
        critical_case: analysis.critical_case.map(CriticalCase::letter),
        support: write_counts(&analysis.support),
        rounds: analysis.rounds.as_ref().map(write_count),
        moves: analysis.moves.into_iter().map(pack).collect(),
    }))
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct PackedCompound {
    #[tsify(type = r#""P" | "N""#)]
    outcome: &'static str,
    value: PackedCount,
    values: PackedCounts,
    best_move: Option<Vec<PackedCounts>>,
}

#[wasm_bindgen]
pub fn compound(
    is_conjunctive: bool,
    positions: Vec<GivenCounts>,
    rules: Vec<Ts<RulesText>>,
) -> Result<PackedCompound> {
    let mut parts = Vec::new();
    for (piles, rules) in positions.iter().map(read_counts).zip(&rules) {
        let rules = read_rules(rules, piles.len(), Some(&format!("part {}", parts.len() + 1)))?;
        parts.push(Component { game: Game::new(rules), piles });
    }
    let kind = if is_conjunctive { CompoundKind::Conjunctive } else { CompoundKind::Disjunctive };
    let analysis = game::analyze_compound(kind, &mut parts)?;
    Ok(to_js(&PackedCompound {
        outcome: letter(analysis.outcome),
        value: write_count(&analysis.value),
        values: write_counts(&analysis.values),
        best_move: analysis.best_move.map(|after| after.iter().map(|piles| write_counts(piles)).collect()),
    }))
}

/// Whatever is counted in a box that can be searched is a safe integer.
#[derive(Serialize, Tsify)]
pub struct Counterexample {
    piles: Vec<u64>,
    remoteness: u64,
}

#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct FormulaResult {
    positions: u64,
    errors: u64,
    smallest: Option<Counterexample>,
    warnings: Vec<String>,
}

#[wasm_bindgen(js_name = checkFormula)]
pub fn check_formula(formula: &str, piles: usize, max: u32, rules: &Ts<RulesText>) -> Result<FormulaResult> {
    let rules = read_rules(rules, piles, None)?;
    let report = FormulaCheck::new(Formula::parse(formula, &rules)?, rules, max)?.run()?;
    let smallest =
        report.smallest.map(|found| Counterexample { piles: found.piles, remoteness: found.remoteness });
    Ok(to_js(&FormulaResult {
        positions: report.positions,
        errors: report.errors,
        smallest,
        warnings: report.warnings,
    }))
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
pub struct ConjectureResult {
    positions: u64,
    critical: u64,
    largest_remoteness: u64,
    complete_up_to: u64,
    violations: u64,
    first_violation: Option<Counterexample>,
    summary: String,
}

#[wasm_bindgen(js_name = checkConjecture)]
pub fn check_conjecture(n: usize, k: usize, max: u32) -> Result<ConjectureResult> {
    let report = ConjectureCheck::new(n, k, max)?.run();
    Ok(to_js(&ConjectureResult {
        positions: report.positions,
        critical: report.critical,
        largest_remoteness: report.largest_remoteness,
        complete_up_to: report.complete_up_to,
        violations: report.violations,
        summary: report.to_string(),
        first_violation: report
            .first_violation
            .map(|(piles, remoteness)| Counterexample { piles, remoteness }),
    }))
}
