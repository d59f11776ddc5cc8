//! A compound in progress: its value, and the moves of each part.

use num_bigint::BigUint;

use crate::error::Result;
use crate::game::{Component, CompoundAnalysis, Move, Outcome, analyze_compound};
use crate::notation;
use crate::spec::compound::Compound;
use crate::words::{Words, counted, say};

pub(crate) struct CompoundPlay {
    pub compound: Compound,
    pub analysis: CompoundAnalysis,
    /// Each part's moves, with the value that the part has after each.
    pub options: Vec<Vec<(Move, BigUint)>>,
}

impl CompoundPlay {
    pub(crate) fn new(compound: Compound, components: &mut [Component]) -> Result<Self> {
        let analysis = analyze_compound(compound.kind, components)?;
        let mut options = Vec::new();
        for Component { game, piles } in components {
            let mut valued = Vec::new();
            for option in game.analyze(piles)?.moves {
                let value = if compound.is_disjunctive() {
                    game.grundy(&option.apply(piles))?.into()
                } else {
                    option.remoteness.clone()
                };
                valued.push((option, value));
            }
            options.push(valued);
        }
        Ok(Self { compound, analysis, options })
    }

    /// A part's value, with the name of what decides this kind of compound.
    pub(crate) fn named_value(&self, words: &Words, value: &BigUint) -> String {
        let phrase = if self.compound.is_disjunctive() { "grundy-value" } else { "remoteness-value" };
        say!(words, phrase, value = notation::short_number(value))
    }

    /// The value that a part has after any of its best moves.
    pub(crate) fn best_value(&self, index: usize) -> Option<BigUint> {
        if self.compound.is_disjunctive() && !self.is_p() {
            return Some(&self.analysis.values[index] ^ &self.analysis.value);
        }
        let (piles, best) = (&self.compound.parts[index].piles, &self.analysis.best_move.as_ref()?[index]);
        let (_, value) = self.options[index].iter().find(|(option, _)| option.apply(piles) == *best)?;
        Some(value.clone())
    }

    pub(crate) fn is_p(&self) -> bool {
        matches!(self.analysis.outcome, Outcome::P)
    }

    pub(crate) fn equation(&self, words: &Words) -> String {
        let values: Vec<String> = self.analysis.values.iter().map(notation::short_number).collect();
        let left = if self.compound.is_disjunctive() {
            values.join(" xor ")
        } else {
            format!("min({})", values.join(", "))
        };
        let equation = format!("{left} = {}", notation::short_number(&self.analysis.value));
        say!(words, "compound-equation", equation = equation, outcome = words.outcome(self.is_p()))
    }

    pub(crate) fn verdict(&self, words: &Words) -> String {
        let phrase = match (&self.analysis.best_move, self.compound.is_disjunctive(), self.is_p()) {
            (None, ..) => "verdict-has-lost",
            (_, true, true) => "compound-loses",
            (_, true, false) => "compound-wins",
            (_, false, true) => "verdict-loses",
            (_, false, false) => "verdict-wins",
        };
        say!(words, phrase, mover = "player", moves = counted(&self.analysis.value))
    }

    /// The `compound` key after the first of the best moves, in the order of the lists.
    pub(crate) fn after_best(&self) -> String {
        let mut has_moved = false;
        let choice = |index: usize| {
            let best = self.best_value(index).filter(|_| !(has_moved && self.compound.is_disjunctive()));
            let found = self.options[index].iter().position(|(_, value)| Some(value) == best.as_ref());
            has_moved |= found.is_some();
            found.map_or(-1, |option| option as i32)
        };
        self.after(&(0..self.options.len()).map(choice).collect::<Vec<_>>())
    }

    /// The `compound` key after a move: one option, or none, for each part.
    pub(crate) fn after(&self, choices: &[i32]) -> String {
        let mut compound = self.compound.clone();
        for ((part, options), &choice) in compound.parts.iter_mut().zip(&self.options).zip(choices) {
            if let Some((option, _)) = options.get(choice as usize) {
                part.piles = option.apply(&part.piles);
            }
        }
        compound.print()
    }
}
