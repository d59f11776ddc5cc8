//! What the panel says about a formula's errors.

use num_bigint::BigUint;

use super::{Inline, LINK, linked};
use crate::figure::{Content, Figure};
use crate::research::formula::{Formula, FormulaReport};
use crate::slice::Slice;
use crate::spec::{Highlight, Spec};
use crate::words::{say, tallied};

pub(super) fn warnings(figure: &Figure) -> Vec<String> {
    let warnings = match (&figure.content, &figure.spec.formula) {
        (Content::Slice { check: Some(check), .. }, _) => &check.warnings[..],
        (_, formula) => formula.as_ref().map(Formula::warnings).unwrap_or_default(),
    };
    warnings.iter().map(|warning| format!("Formula, {warning}")).collect()
}

pub(super) fn findings(spec: &Spec, slice: &Slice, check: Option<&FormulaReport>) -> Option<Vec<Inline>> {
    let (errors, positions, smallest, scope) = match check {
        Some(report) => {
            let smallest = report
                .smallest
                .as_ref()
                .map(|found| found.piles.iter().copied().map(BigUint::from).collect());
            (
                report.errors,
                report.positions,
                smallest,
                if spec.rules.is_symmetric() { "sorted" } else { "box" },
            )
        }
        None if spec.highlight != Highlight::FormulaErrors => return None,
        None => (slice.errors as u64, slice.shown as u64, slice.smallest_error(), "figure"),
    };
    let summary = say!(
        spec.words,
        if errors == 0 { "research-right" } else { "research-wrong" },
        scope = scope,
        errors = tallied(errors),
        positions = tallied(positions),
        max = spec.formula_max.unwrap_or(0),
    );
    let reading = spec.formula.as_ref().map(|formula| formula.reading_in(&spec.words)).unwrap_or_default();
    Some(match smallest {
        Some(piles) => linked(
            &format!("{summary} {} {reading}", say!(spec.words, "research-smallest", link = LINK)),
            &piles,
        ),
        None => vec![Inline::Words(format!("{summary} {reading}"))],
    })
}
