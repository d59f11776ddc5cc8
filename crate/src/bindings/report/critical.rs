//! The list of m-critical positions, by case.

use serde::Serialize;
use tsify::Tsify;

use super::{Inline, Position, glossed};
use crate::figure::critical::CriticalList;
use crate::game::CriticalCase;
use crate::notation;
use crate::spec::Spec;
use crate::words::glossary::Glossary;
use crate::words::say;

#[derive(Serialize, Tsify)]
pub struct CriticalGroup {
    /// What the positions have in common.
    rule: Option<Vec<Inline>>,
    positions: Vec<Position>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct CriticalReport {
    title: String,
    meaning: String,
    groups: Vec<CriticalGroup>,
    is_whole: bool,
}

impl CriticalReport {
    pub(super) fn new(spec: &Spec, list: &CriticalList) -> Self {
        let (words, m, k) = (&spec.words, notation::number(&list.m), spec.rules.piles() - 1);
        let group = |case: Option<CriticalCase>| {
            let rule = case.map(|case| {
                let (phrase, total) = match case {
                    CriticalCase::A if list.m.bit(0) => ("critical-case-a-odd", &list.m * k),
                    CriticalCase::A => ("critical-case-a-even", &list.m * k),
                    CriticalCase::B => ("critical-case-b", &list.m * k + (k - 1)),
                };
                glossed(&Glossary::new(words), &say!(words, phrase, total = notation::number(&total), m = &m))
            });
            let of_case = list.positions.iter().filter(|(_, its_case)| *its_case == case);
            let positions: Vec<_> = of_case.map(|(stop, _)| Position::new(&stop.piles)).collect();
            (!positions.is_empty()).then_some(CriticalGroup { rule, positions })
        };
        let mut meaning = vec![say!(
            words,
            if list.positions.is_empty() { "critical-none" } else { "critical-meaning" },
            m = &m
        )];
        meaning.extend(
            (spec.rules.is_symmetric() && !list.positions.is_empty()).then(|| say!(words, "critical-sorted")),
        );
        Self {
            title: say!(words, "critical-title", m = &m, game = spec.rules.name(words)),
            meaning: meaning.join(" "),
            groups: [Some(CriticalCase::A), Some(CriticalCase::B), None]
                .into_iter()
                .filter_map(group)
                .collect(),
            is_whole: list.is_whole,
        }
    }
}
