//! What the element's panel says about a figure. `www/element/report.ts` has the same shapes.

use num_bigint::BigUint;
use wasm_bindgen::prelude::*;

use super::values::{array, object};
use crate::error::grouped;
use crate::figure::{Content, Figure};
use crate::formula::FormulaReport;
use crate::game::Move;
use crate::notation;
use crate::play::Play;
use crate::play::compound::CompoundPlay;
use crate::play::words::{is_p, name_move};
use crate::slice::Slice;
use crate::slice::grid::{Shape, difference};
use crate::spec::Spec;
use crate::spec::filter::subgames;
use crate::spec::slider::Slider;
use crate::text::{print_number, print_position, print_spans};

/// The chart of the game shows this much of the optimal line.
const CHARTED_AHEAD: usize = 40;

fn list(count: usize, item: &dyn Fn(usize) -> JsValue) -> JsValue {
    array(&(0..count).map(item).collect::<Vec<_>>())
}

fn numbers(numbers: &[usize]) -> JsValue {
    list(numbers.len(), &|index| numbers[index].into())
}

fn position(piles: &[BigUint]) -> JsValue {
    object(&[("text", print_position(piles).into()), ("label", notation::position(piles).into())])
}

pub(super) fn figure(figure: &Figure, moves: usize) -> JsValue {
    let spec = &figure.spec;
    let rules = &spec.rules;
    let mut fields = vec![
        ("alternative", figure.text_alternative().into()),
        ("piles", rules.piles().into()),
        ("isUsualGame", (rules.is_solved_by_m_rule() && spec.compound.is_none()).into()),
        ("hasMRule", rules.has_m_rule().into()),
        ("subgames", subgames(rules).into()),
        ("hints", spec.hints.into()),
        ("view", spec.view().name().into()),
        ("slice", print_spans(&spec.window.spans).into()),
    ];
    match &figure.content {
        Content::Compound(play) => fields.push(("compound", compound(play))),
        Content::Slice { slice, play, check } => {
            let sliders = spec.sliders();
            fields.extend([
                ("axes", numbers(&slice.grid.axes)),
                ("canTurn", (!slice.grid.is_flat()).into()),
                ("layers", layers(slice).into()),
                ("sliders", list(sliders.len(), &|index| slider(&sliders[index]))),
                ("play", play.as_ref().map(|play| game(spec, play, moves)).into()),
                ("formula", spec.formula.is_some().then(|| formula(spec, slice, check.as_deref())).into()),
            ]);
        }
    }
    object(&fields)
}

/// How many layers a cutaway can remove.
fn layers(slice: &Slice) -> usize {
    let [x, y, z, top] = slice.grid.lengths;
    match slice.grid.shape {
        Shape::Plane | Shape::Triangle => 0,
        Shape::Cubes => x.max(y).max(z) - 1,
        Shape::Tetrahedron => top - 1,
    }
}

fn slider(slider: &Slider) -> JsValue {
    object(&[
        ("pile", slider.pile.into()),
        ("label", slider.pile.map_or_else(|| "total".into(), notation::pile).into()),
        ("text", print_number(&(&slider.base + slider.offset)).into()),
        ("base", slider.base.to_string().into()),
        ("offset", slider.offset.into()),
        ("length", slider.length.into()),
        ("stride", slider.stride.into()),
    ])
}

fn option(spec: &Spec, piles: &[BigUint], option: &Move) -> JsValue {
    object(&[
        ("taken", numbers(&option.taken)),
        ("to", position(&option.apply(piles))),
        ("name", name_move(piles.len(), &option.taken).into()),
        ("prospect", Play::prospect(spec, option).into()),
        ("wins", is_p(&option.remoteness).into()),
        ("isOptimal", option.optimal.into()),
        ("isMMove", option.m_rule.into()),
    ])
}

fn game(spec: &Spec, play: &Play, most_moves: usize) -> JsValue {
    let (piles, analysis) = (play.position(), &play.analysis);
    let moves = play.listed_moves(spec.hints);
    let played = play.past.len();
    let chart = |step: usize| {
        let ahead = step.saturating_sub(played - 1);
        let remoteness = &play.past_remoteness[step - ahead] - ahead;
        object(&[
            ("height", (difference(&remoteness, &analysis.remoteness) as f64).into()),
            ("remoteness", notation::short_number(&remoteness).into()),
            ("isP", is_p(&remoteness).into()),
        ])
    };
    let pile = |pile: usize| {
        let stones = u32::try_from(&piles[pile]).ok();
        let (name, text) = (notation::pile(pile), notation::number(&piles[pile]));
        object(&[("name", name.into()), ("text", text.into()), ("stones", stones.into())])
    };
    let feedback = play.feedback(spec);
    object(&[
        ("position", position(piles)),
        ("piles", list(piles.len(), &pile)),
        ("value", play.value(spec).into()),
        ("isP", is_p(&analysis.remoteness).into()),
        ("verdict", play.verdict(spec).into()),
        ("reason", play.m_rule_reason(spec).into()),
        ("criticality", play.criticality().into()),
        ("support", (!analysis.critical).then(|| position(&analysis.support)).into()),
        ("moves", list(moves.len().min(most_moves), &|index| option(spec, piles, moves[index]))),
        ("moveCount", moves.len().into()),
        ("best", play.best_move().map(|taken| numbers(&taken)).into()),
        ("played", spec.moves.len().into()),
        ("chart", list(played + (play.line.len() - 1).min(CHARTED_AHEAD), &chart)),
        ("isComputersTurn", spec.is_computers_turn(spec.moves.len()).into()),
        ("isBlunder", feedback.as_ref().is_some_and(|(_, is_blunder)| *is_blunder).into()),
        ("feedback", feedback.map(|(remark, _)| remark).into()),
    ])
}

fn formula(spec: &Spec, slice: &Slice, check: Option<&FormulaReport>) -> JsValue {
    let (errors, positions, smallest, scope) = match (check, spec.formula_max) {
        (Some(report), Some(max)) => {
            let smallest =
                report.smallest.as_ref().map(|found| found.piles.iter().map(|&pile| pile.into()).collect());
            let sorted = if spec.rules.is_symmetric() { "sorted " } else { "" };
            (report.errors, report.positions, smallest, format!("{sorted}positions with piles ≤ {max}"))
        }
        _ if spec.highlight != crate::spec::Highlight::FormulaErrors => return JsValue::UNDEFINED,
        _ => (
            slice.errors as u64,
            slice.shown as u64,
            slice.smallest_error(),
            "positions in the figure".into(),
        ),
    };
    let summary = match errors {
        0 => format!("The formula is right on all {} {scope}.", grouped(positions)),
        _ => format!("The formula is wrong on {} of {} {scope}.", grouped(errors), grouped(positions)),
    };
    object(&[
        ("summary", summary.into()),
        ("smallest", smallest.map(|piles: Vec<_>| position(&piles)).into()),
    ])
}

fn compound(play: &CompoundPlay) -> JsValue {
    let part = |index: usize| {
        let (part, options) = (&play.compound.parts[index], &play.options[index]);
        let best = play.analysis.best_move.as_ref().map(|positions| &positions[index]);
        let option = |choice: usize| {
            let (option, value) = &options[choice];
            let to = option.apply(&part.piles);
            object(&[
                ("label", notation::position(&to).into()),
                ("value", format!("{} {}", play.value_name(), notation::short_number(value)).into()),
                ("isBest", (best == Some(&to)).into()),
            ])
        };
        let title = format!("{} in {}", notation::position(&part.piles), part.rules);
        object(&[("title", title.into()), ("moves", list(options.len(), &option))])
    };
    object(&[
        ("isDisjunctive", play.compound.is_disjunctive().into()),
        ("verdict", play.verdict().into()),
        ("isP", play.is_p().into()),
        ("isOver", play.analysis.best_move.is_none().into()),
        ("parts", list(play.options.len(), &part)),
    ])
}
