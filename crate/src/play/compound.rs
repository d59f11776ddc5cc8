//! A compound in progress: its value, and the moves of each part.

use num_bigint::BigUint;

use crate::error::Result;
use crate::game::{Component, CompoundAnalysis, Move, Outcome, analyze_compound};
use crate::notation::{self, counted};
use crate::spec::compound::Compound;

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

    pub(crate) fn value_name(&self) -> &'static str {
        if self.compound.is_disjunctive() { "Grundy value" } else { "remoteness" }
    }

    pub(crate) fn part_value(&self, part: usize) -> String {
        format!("{} {}", self.value_name(), notation::short_number(&self.analysis.values[part]))
    }

    pub(crate) fn is_p(&self) -> bool {
        matches!(self.analysis.outcome, Outcome::P)
    }

    pub(crate) fn equation(&self) -> String {
        let values: Vec<String> = self.analysis.values.iter().map(notation::short_number).collect();
        let left = if self.compound.is_disjunctive() {
            values.join(" xor ")
        } else {
            format!("min({})", values.join(", "))
        };
        let side = notation::outcome(self.is_p());
        format!("{left} = {}, so {side}", notation::short_number(&self.analysis.value))
    }

    pub(crate) fn verdict(&self) -> String {
        let result = if self.is_p() { "loses" } else { "wins" };
        match &self.analysis.best_move {
            None => "No move is left. The player to move loses.".to_owned(),
            Some(_) if self.compound.is_disjunctive() => format!("The player to move {result}."),
            Some(_) => format!("The player to move {result} in {}.", counted(&self.analysis.value, "move")),
        }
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
