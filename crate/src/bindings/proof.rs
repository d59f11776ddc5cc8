//! A proof, whose solver runs outside the core, and a formula's other forms.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::editor::Editor;
use super::rules::{RulesText, read_rules, with_game};
use super::values::{GivenCounts, read_counts, to_js};
use crate::error::refuse;
use crate::research::formula::Formula;
use crate::research::formula::header::{full_name, game_line, named_game};
use crate::research::proof::dialogue::{Dialogue, Request, Turn};
use crate::research::proof::step::Induction;
use crate::research::proof::{Prover, Verdict};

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

#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum ProofTurn {
    /// It needs a fresh solver, and its name as the answer.
    Start,
    Ask {
        commands: String,
    },
    End {
        #[tsify(type = r#""proved" | "false" | "undecided""#)]
        verdict: &'static str,
        /// The digits of each pile.
        counterexample: Option<Vec<String>>,
        summary: String,
        warnings: Vec<String>,
    },
}

/// A proof that waits for the caller's solver. Each turn but the last needs `answer` or `giveUp`.
#[wasm_bindgen]
pub struct ProofJob(Dialogue);

#[wasm_bindgen]
impl ProofJob {
    #[wasm_bindgen(constructor)]
    pub fn new(
        formula: &str,
        piles: usize,
        rules: &Ts<RulesText>,
        given: Option<String>,
        takes_any_counterexample: bool,
    ) -> Result<ProofJob, JsValue> {
        let mut prover = Prover::new(read_formula(formula, piles, rules)?);
        if let Some(given) = given {
            prover = prover.given(&read_formula(&given, piles, rules)?)?;
        }
        if takes_any_counterexample {
            prover = prover.taking_any_counterexample();
        }
        Ok(Self(prover.into_dialogue()))
    }

    pub fn advance(&mut self) -> crate::Result<Ts<ProofTurn>> {
        Ok(to_js(&match self.0.advance()? {
            Turn::Asks(Request::Start) => ProofTurn::Start,
            Turn::Asks(Request::Commands(commands)) => ProofTurn::Ask { commands },
            Turn::Ends(proof) => ProofTurn::End {
                verdict: match proof.verdict {
                    Verdict::Proved => "proved",
                    Verdict::False => "false",
                    Verdict::Undecided => "undecided",
                },
                summary: proof.to_string(),
                counterexample: proof
                    .counterexample
                    .map(|piles| piles.iter().map(ToString::to_string).collect()),
                warnings: proof.warnings,
            },
        }))
    }

    pub fn answer(&mut self, text: String) {
        self.0.answer(Ok(text));
    }

    #[wasm_bindgen(js_name = giveUp)]
    pub fn give_up(&mut self, reason: String) {
        self.0.answer(Err(reason));
    }
}

#[derive(Serialize, Tsify)]
pub struct FormulaKind {
    /// The game, the order of the piles, and whether it is a description or a claim, as a sentence.
    reading: String,
    warnings: Vec<String>,
}

#[wasm_bindgen(js_name = formulaKind)]
pub fn formula_kind(formula: &str, piles: usize, rules: &Ts<RulesText>) -> Result<Ts<FormulaKind>, JsValue> {
    let formula = read_formula(formula, piles, rules)?;
    Ok(to_js(&FormulaKind { reading: formula.reading(), warnings: formula.warnings().to_vec() }))
}

#[wasm_bindgen(js_name = formulaLatex)]
pub fn formula_latex(formula: &str, piles: usize, rules: &Ts<RulesText>) -> Result<String, JsValue> {
    Ok(read_formula(formula, piles, rules)?.to_latex())
}

/// What is wrong at a position where the formula is wrong.
#[wasm_bindgen(js_name = formulaMistake)]
pub fn formula_mistake(formula: &str, piles: &GivenCounts, rules: &Ts<RulesText>) -> Result<String, JsValue> {
    let piles = read_counts(piles);
    with_game(rules, piles.len(), |game| Formula::parse(formula, game.rules())?.mistake_at(&piles, game))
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
        Prover::new(self.formula()?.clone()).script().map_err(|error| error.within("formula"))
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
