//! The conditions before `=>`. One that no position meets makes its implication true, and empty.

use super::Formula;
use super::compile::compile;
use super::tokens::place;

#[derive(Clone, Debug)]
pub(crate) struct Premise {
    /// The claim that no position meets it.
    pub denial: Formula,
    place: String,
    text: String,
}

impl Premise {
    /// For a premise that no position meets, or none with piles up to `max`.
    pub(crate) fn warning(&self, max: Option<u32>) -> String {
        let Self { denial, place, text } = self;
        let (position, order) = if denial.sorts {
            ("sorted position", " Note that x1 is the smallest pile.")
        } else {
            ("position", "")
        };
        match max {
            Some(max) => format!(
                "{place}: no {position} with piles up to {max} meets {text}, so what follows => was not tested.{order}"
            ),
            None => format!("{place}: no {position} meets {text}, so what follows => says nothing.{order}"),
        }
    }
}

impl Formula {
    /// For a claim that holds whatever the true values are.
    pub(crate) fn warning_of_emptiness(&self) -> String {
        let position = if self.sorts { "sorted position" } else { "position" };
        format!(
            "the claim holds at every {position} whatever its values are, so it says nothing about the game."
        )
    }

    pub(crate) fn premises(&self) -> Vec<Premise> {
        let premises = self.tree.premises.iter().filter_map(|premise| {
            let denied = premise.condition.clone().negated();
            let program = compile(&self.tree.definitions, &denied, &self.rules).ok()?;
            let denial = Self { program: program.into(), is_claim: true, ..self.clone() };
            Some(Premise { denial, place: place(&self.source, premise.at), text: premise.text.clone() })
        });
        premises.collect()
    }
}
