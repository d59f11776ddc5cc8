//! One step of Smith's labelling from the end: which positions it reaches, and why.

use std::ops::RangeInclusive;

use num_bigint::BigUint;

use crate::game::{Solved, difference, is_p};
use crate::notation;
use crate::play::Stop;
use crate::play::graph::GameGraph;
use crate::slice::Slice;
use crate::spec::Spec;
use crate::words::say;

/// With more cells or moves than this, arrows could not be told apart.
const MAX_EXPLAINED_CELLS: usize = 2500;
const MAX_OPTIONS: usize = 12;

pub(crate) struct Labelling {
    /// The least and the greatest remoteness in the figure.
    pub steps: RangeInclusive<BigUint>,
    /// Whether any position has the remoteness of this step.
    is_reached: bool,
    /// The cells that this step labels, with their options.
    pub cells: Vec<(usize, Vec<Stop>)>,
}

impl Labelling {
    pub(super) fn of_graph(spec: &Spec, graph: &GameGraph) -> Option<Self> {
        let step = spec.reveal.as_ref()?.step();
        let mut values = graph.nodes.iter().map(|node| &node.stop.remoteness);
        Some(Self {
            steps: values.clone().min()?.clone()..=values.clone().max()?.clone(),
            is_reached: values.any(|value| Some(value) == step),
            cells: Vec::new(),
        })
    }

    pub(super) fn of_slice(spec: &Spec, slice: &Slice, solved: Solved) -> Option<Self> {
        let step = spec.reveal.as_ref()?.step().map(|step| difference(step, &slice.base));
        let mut reached = slice
            .shown_cells()
            .filter(|&index| Some(slice.cell(index).remoteness().into()) == step)
            .peekable();
        let explain = |index: usize| {
            let options = spec.rules.options(&slice.position(index), false, MAX_OPTIONS)?;
            Some((index, options.into_iter().map(|piles| Stop::new(piles, solved)).collect()))
        };
        Some(Self {
            steps: &slice.base + slice.least..=&slice.base + slice.greatest,
            is_reached: reached.peek().is_some(),
            cells: if slice.grid.len() <= MAX_EXPLAINED_CELLS {
                reached.filter_map(explain).collect()
            } else {
                Vec::new()
            },
        })
    }

    /// The reason for the spec's step.
    pub(crate) fn reason(&self, spec: &Spec) -> String {
        let Some(step) = spec.reveal.as_ref().and_then(|reveal| reveal.step()) else {
            let has_end = *self.steps.start() == u32::from(spec.rules.is_misere()).into();
            return say!(spec.words, if has_end { "reveal-nothing" } else { "reveal-nothing-far" });
        };
        let phrase = match u8::try_from(step) {
            _ if step > self.steps.end() => "reveal-done",
            _ if !self.is_reached => "reveal-nobody",
            Ok(0) => "reveal-end",
            Ok(1) if spec.rules.is_misere() => "reveal-end-misere",
            _ if is_p(step) => "reveal-loses",
            _ => "reveal-wins",
        };
        Self::sentence(spec, phrase, step)
    }

    /// The longest that a reason can be, so that the picture need not move for one.
    pub(crate) fn longest_reason(&self, spec: &Spec) -> String {
        let sentences = ["reveal-nothing", "reveal-end", "reveal-end-misere", "reveal-loses", "reveal-wins"]
            .map(|phrase| Self::sentence(spec, phrase, self.steps.end()));
        sentences.into_iter().max_by_key(|sentence| sentence.chars().count()).unwrap_or_default()
    }

    fn sentence(spec: &Spec, phrase: &str, step: &BigUint) -> String {
        let before = step - u32::from(*step > BigUint::ZERO);
        say!(
            spec.words,
            phrase,
            value = notation::short_number(step),
            before = notation::short_number(&before)
        )
    }
}

/// Whether a move is a reason for the value of the position that it leaves: a win needs one good
/// move, and a loss that all be bad.
pub(crate) fn decides(from: &BigUint, to: &BigUint) -> bool {
    is_p(from) || to + 1_u32 == *from
}
