//! The core of each public function. `www/api/` has checked the types of the arguments.

use js_sys::Uint32Array;
use num_bigint::BigUint;
use wasm_bindgen::prelude::*;

use super::rules::{RulesText, with_game};
use super::values::{array, object, read_counts, write_count, write_counts};
use crate::error::Result;
use crate::formula::{Formula, FormulaCheck};
use crate::game::{self, Component, CompoundKind, ConjectureCheck, CriticalCase, Game, Move, Outcome};
use crate::text;

#[wasm_bindgen]
pub fn remoteness(piles: &JsValue, rules: &RulesText) -> Result<JsValue> {
    let piles = read_counts(piles);
    with_game(rules, piles.len(), &mut |game| Ok(write_count(&game.remoteness(&piles)?)))
}

#[wasm_bindgen]
pub fn grundy(piles: &JsValue, rules: &RulesText) -> Result<JsValue> {
    let piles = read_counts(piles);
    with_game(rules, piles.len(), &mut |game| Ok(game.grundy(&piles)?.into()))
}

#[wasm_bindgen(js_name = mMove)]
pub fn m_move(piles: &JsValue) -> Result<JsValue> {
    Ok(game::m_move(&read_counts(piles))?.map_or(JsValue::NULL, |next| write_counts(&next)))
}

#[wasm_bindgen(js_name = parsePosition)]
pub fn parse_position(text: &str) -> Result<JsValue> {
    Ok(write_counts(&text::parse_position(text)?))
}

#[wasm_bindgen]
pub fn analyze(piles: &JsValue, rules: &RulesText) -> Result<JsValue> {
    let piles = read_counts(piles);
    with_game(rules, piles.len(), &mut |game| {
        let analysis = game.analyze(&piles)?;
        Ok(object(&[
            ("remoteness", write_count(&analysis.remoteness)),
            ("outcome", write_outcome(analysis.outcome)),
            ("critical", analysis.critical.into()),
            ("criticalCase", analysis.critical_case.map_or(JsValue::NULL, |case| letter(case).into())),
            ("support", write_counts(&analysis.support)),
            ("moves", array(&analysis.moves.iter().map(write_move).collect::<Vec<_>>())),
        ]))
    })
}

/// Only the piles taken cross: the positions of all moves would be quadratic in the digits.
fn write_move(option: &Move) -> JsValue {
    let taken: Vec<u32> = option.taken.iter().map(|&pile| pile as u32).collect();
    array(&[
        Uint32Array::from(&taken[..]).into(),
        write_count(&option.remoteness),
        option.optimal.into(),
        option.m_rule.into(),
    ])
}

pub(super) fn letter(case: CriticalCase) -> &'static str {
    match case {
        CriticalCase::A => "A",
        CriticalCase::B => "B",
    }
}

fn write_outcome(outcome: Outcome) -> JsValue {
    JsValue::from(match outcome {
        Outcome::P => "P",
        Outcome::N => "N",
    })
}

#[wasm_bindgen]
pub fn compound(is_conjunctive: bool, positions: Vec<JsValue>, rules: Vec<RulesText>) -> Result<JsValue> {
    let mut parts = Vec::new();
    for (piles, rules) in positions.into_iter().zip(rules) {
        let piles = read_counts(&piles);
        let place = format!("part {}", parts.len() + 1);
        let rules = rules.read(piles.len()).map_err(|error| error.within(&place))?;
        parts.push(Component { game: Game::new(rules), piles });
    }
    let kind = if is_conjunctive { CompoundKind::Conjunctive } else { CompoundKind::Disjunctive };
    let analysis = game::analyze_compound(kind, &mut parts)?;
    let write_positions =
        |after: Vec<Vec<BigUint>>| array(&after.iter().map(|piles| write_counts(piles)).collect::<Vec<_>>());
    Ok(object(&[
        ("outcome", write_outcome(analysis.outcome)),
        ("value", write_count(&analysis.value)),
        ("values", write_counts(&analysis.values)),
        ("bestMove", analysis.best_move.map_or(JsValue::NULL, write_positions)),
    ]))
}

#[wasm_bindgen(js_name = checkFormula)]
pub fn check_formula(formula: &str, piles: usize, max: u32, rules: &RulesText) -> Result<JsValue> {
    let rules = rules.read(piles)?;
    let report = FormulaCheck::new(Formula::parse(formula, &rules)?, rules, max)?.run()?;
    let smallest = report.smallest.map(|found| write_counterexample(&found.piles, found.remoteness));
    Ok(object(&[
        ("positions", number(report.positions)),
        ("errors", number(report.errors)),
        ("smallest", smallest.unwrap_or(JsValue::NULL)),
    ]))
}

#[wasm_bindgen(js_name = checkConjecture)]
pub fn check_conjecture(n: usize, k: usize, max: u32) -> Result<JsValue> {
    let report = ConjectureCheck::new(n, k, max)?.run();
    let first = report.first_violation.as_ref().map(|(piles, m)| write_counterexample(piles, *m));
    Ok(object(&[
        ("positions", number(report.positions)),
        ("critical", number(report.critical)),
        ("largestRemoteness", number(report.largest_remoteness)),
        ("completeUpTo", number(report.complete_up_to)),
        ("violations", number(report.violations)),
        ("firstViolation", first.unwrap_or(JsValue::NULL)),
        ("summary", report.to_string().into()),
    ]))
}

fn write_counterexample(piles: &[u64], remoteness: u64) -> JsValue {
    let piles: Vec<JsValue> = piles.iter().copied().map(number).collect();
    object(&[("piles", array(&piles)), ("remoteness", number(remoteness))])
}

/// Whatever is counted in a box that can be searched is a safe integer.
fn number(count: u64) -> JsValue {
    (count as f64).into()
}
