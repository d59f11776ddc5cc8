//! What a proof needs from the core, and a formula's other forms. The solver runs outside it.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::editor::Editor;
use super::rules::{RulesText, read_rules, with_game};
use super::values::{GivenCounts, read_counts, to_js};
use crate::error::refuse;
use crate::game::Cube;
use crate::research::formula::header::{full_name, game_line, named_game};
use crate::research::formula::{Formula, FormulaCheck};
use crate::research::proof::{Induction, could_fail};
use crate::research::witness;

/// A check of this many positions is quicker than starting a solver.
const QUICK_POSITIONS: u64 = 50_000;
const QUICK_MAX: u32 = 60;

fn read_formula(formula: &str, piles: usize, rules: &Ts<RulesText>) -> Result<Formula, JsValue> {
    Ok(Formula::parse(formula, &read_rules(rules, piles, None)?)?)
}

#[derive(Serialize, Tsify)]
pub struct ProofPlan {
    /// Why no solver can be asked. The fields below are then empty.
    obstacle: Option<String>,
    definitions: String,
    cases: Vec<String>,
    /// It proves the given formula too.
    script: String,
}

/// The step may assume `given`, which the caller must prove.
#[wasm_bindgen(js_name = planProof)]
pub fn plan_proof(
    formula: &str,
    piles: usize,
    rules: &Ts<RulesText>,
    given: Option<String>,
) -> Result<Ts<ProofPlan>, JsValue> {
    let formula = read_formula(formula, piles, rules)?;
    let given = given.map(|given| read_formula(&given, piles, rules)).transpose()?;
    let (Induction { definitions, cases, script }, obstacle) = match Induction::new(&formula, given.as_ref())
    {
        Ok(induction) => (induction, None),
        Err(error) => (Induction::default(), Some(error.to_string())),
    };
    Ok(to_js(&ProofPlan { obstacle, definitions, cases, script }))
}

/// A way in which a formula could be true only because it says nothing.
#[derive(Serialize, Tsify)]
pub struct Emptiness {
    /// The warning is due if these assertions cannot hold.
    assertions: String,
    warning: String,
}

#[derive(Serialize, Tsify)]
pub struct QuickCheck {
    max: u32,
    /// The smallest position where the formula is wrong.
    smallest: Option<Vec<u64>>,
    /// Whether it overflows at some positions, which were left out.
    overflows: bool,
    /// For each condition before a `=>` that no position of the box meets.
    premises: Vec<Emptiness>,
    /// For a claim as a whole.
    whole: Option<Emptiness>,
}

/// The check of a small box that comes before a proof.
#[wasm_bindgen(js_name = quickCheck)]
pub fn quick_check(formula: &str, piles: usize, rules: &Ts<RulesText>) -> Result<Ts<QuickCheck>, JsValue> {
    let formula = read_formula(formula, piles, rules)?;
    let max = Cube::largest(formula.rules(), QUICK_MAX, QUICK_POSITIONS).max;
    let mut check = FormulaCheck::new(formula.clone(), formula.rules().clone(), max)?.skipping_overflow();
    while !check.advance()?.is_done() {}
    let emptiness = |claim, warning| Some(Emptiness { assertions: could_fail(claim).ok()?, warning });
    let premises = check.unmet_premises().iter();
    Ok(to_js(&QuickCheck {
        max,
        smallest: check.report().smallest.map(|found| found.piles),
        overflows: check.has_skipped(),
        premises: premises.filter_map(|premise| emptiness(&premise.denial, premise.warning(None))).collect(),
        whole: formula.is_claim().then(|| emptiness(&formula, formula.warning_of_emptiness())).flatten(),
    }))
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct FormulaKind {
    is_claim: bool,
    needs_grundy: bool,
    needs_remoteness: bool,
    /// The game, the order of the piles, and whether it is a description or a claim, as a sentence.
    reading: String,
    warnings: Vec<String>,
}

#[wasm_bindgen(js_name = formulaKind)]
pub fn formula_kind(formula: &str, piles: usize, rules: &Ts<RulesText>) -> Result<Ts<FormulaKind>, JsValue> {
    let formula = read_formula(formula, piles, rules)?;
    Ok(to_js(&FormulaKind {
        is_claim: formula.is_claim(),
        needs_grundy: formula.needs_grundy(),
        needs_remoteness: formula.needs_remoteness(),
        reading: formula.reading(),
        warnings: formula.warnings().to_vec(),
    }))
}

#[wasm_bindgen(js_name = formulaLatex)]
pub fn formula_latex(formula: &str, piles: usize, rules: &Ts<RulesText>) -> Result<String, JsValue> {
    Ok(read_formula(formula, piles, rules)?.to_latex())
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

/// The digits of each pile of a counterexample. `witnesses` holds positions end to end.
#[wasm_bindgen(js_name = counterexampleNear)]
pub fn counterexample_near(
    formula: &str,
    piles: usize,
    rules: &Ts<RulesText>,
    witnesses: &GivenCounts,
) -> Result<Option<Vec<String>>, JsValue> {
    let formula = read_formula(formula, piles, rules)?;
    let witnesses: Vec<_> = read_counts(witnesses).chunks(piles).map(<[_]>::to_vec).collect();
    let found = witness::counterexample(&formula, &witnesses);
    Ok(found.map(|piles| piles.iter().map(ToString::to_string).collect()))
}

/// The comment by which a formula's file names its game.
#[wasm_bindgen(js_name = gameLine)]
pub fn game_line_of(piles: usize, rules: &Ts<RulesText>) -> Result<String, JsValue> {
    Ok(game_line(&read_rules(rules, piles, None)?))
}

#[derive(Serialize, Tsify)]
pub struct NamedGame {
    piles: usize,
    k: Option<Vec<usize>>,
    edges: Option<Vec<Vec<usize>>>,
    misere: bool,
    /// For a reader.
    name: String,
}

#[wasm_bindgen(js_name = namedGame)]
pub fn named_game_of(source: &str) -> crate::Result<Option<Ts<NamedGame>>> {
    Ok(named_game(source)?.map(|rules| {
        let from_one = |edge: &Vec<usize>| edge.iter().map(|pile| pile + 1).collect();
        to_js(&NamedGame {
            piles: rules.piles(),
            k: rules.is_symmetric().then(|| rules.sizes()),
            edges: rules.edges().map(|edges| edges.iter().map(from_one).collect()),
            misere: rules.is_misere(),
            name: full_name(&rules),
        })
    }))
}

#[wasm_bindgen]
impl Editor {
    /// The proof of the spec's formula, for any SMT solver.
    #[wasm_bindgen(js_name = proofScript)]
    pub fn proof_script(&self) -> crate::Result<String> {
        Ok(Induction::new(self.formula()?, None).map_err(|error| error.within("formula"))?.script)
    }

    #[wasm_bindgen(js_name = formulaLatex)]
    pub fn formula_latex(&self) -> crate::Result<String> {
        Ok(self.formula()?.to_latex())
    }

    #[wasm_bindgen(js_name = formulaWarnings)]
    pub fn formula_warnings(&self) -> Vec<String> {
        self.0.formula.iter().flat_map(Formula::warnings).cloned().collect()
    }

    fn formula(&self) -> crate::Result<&Formula> {
        let Some(formula) = &self.0.formula else { refuse!(Invalid, "there is no formula") };
        Ok(formula)
    }
}
