//! The values of a figure as a table, with every digit.

use std::fmt::Write;

use crate::error::{Result, grouped, refuse};
use crate::figure::{Content, Figure};
use crate::play::compound::CompoundPlay;
use crate::slice::Slice;
use crate::spec::{Coloring, Highlight, Spec};
use crate::text::print_position;

/// JavaScript strings end at about twice this.
const MAX_BYTES: u64 = 256_000_000;
/// Printing a number takes time that grows faster than its length.
const MAX_BYTES_OF_HUGE_PILES: u64 = 32_000_000;

pub(super) fn write(figure: &Figure) -> Result<String> {
    match &figure.content {
        Content::Slice { slice, .. } => write_slice(&figure.spec, slice),
        Content::Compound(play) => Ok(write_compound(play)),
    }
}

fn write_slice(spec: &Spec, slice: &Slice) -> Result<String> {
    let corner = slice.grid.far_corner();
    let greatest = &slice.base + slice.greatest;
    let row_bytes: u64 = corner.iter().chain([&greatest]).map(|number| number.bits() * 31 / 100 + 2).sum();
    let limit = if corner.iter().any(|pile| pile.bits() > 64) { MAX_BYTES_OF_HUGE_PILES } else { MAX_BYTES };
    let bytes = (row_bytes + 6) * slice.shown as u64;
    if bytes > limit {
        let [size, limit] = [bytes.div_ceil(1_000_000), limit / 1_000_000].map(grouped);
        refuse!(
            "the CSV would take about {size} MB and the limit is {limit} MB; narrow the slice or add a filter"
        );
    }

    let mut table = String::with_capacity(bytes as usize);
    for pile in 1..=corner.len() {
        let _ = write!(table, "x{pile},");
    }
    let error_column = match spec.highlight {
        Highlight::MRuleErrors => ",m_rule_error",
        Highlight::FormulaErrors => ",formula_error",
        Highlight::Critical | Highlight::None => "",
    };
    let class_column = match spec.coloring {
        Coloring::Grundy => ",grundy",
        Coloring::Subgame => ",subgame",
        Coloring::Remoteness | Coloring::Outcome => "",
    };
    let _ = writeln!(table, "remoteness,outcome,critical,case{class_column}{error_column}");
    let mut piles: Vec<String> = corner.iter().map(ToString::to_string).collect();
    let mut printed = [-1; 4];
    for index in slice.shown_cells() {
        let (cell, offsets) = (slice.cell(index), slice.grid.offsets(index));
        for (axis, &pile) in
            slice.grid.axes.iter().enumerate().filter(|(axis, _)| offsets[*axis] != printed[*axis])
        {
            piles[pile] = (&slice.grid.origin[pile] + offsets[axis] as u64).to_string();
        }
        printed = offsets;
        let case = match (cell.is_critical() && spec.rules.is_solved_by_m_rule(), cell.is_case_b()) {
            (false, _) => "",
            (true, false) => "A",
            (true, true) => "B",
        };
        let (outcome, critical) = (if cell.is_p() { 'P' } else { 'N' }, u8::from(cell.is_critical()));
        let _ = write!(table, "{},{},{outcome},{critical},{case}", piles.join(","), slice.remoteness(index));
        if let Some(class) = slice.classes.get(index) {
            let _ = write!(table, ",{class}");
        }
        if !error_column.is_empty() {
            let _ = write!(table, ",{}", u8::from(cell.is_error()));
        }
        table.push('\n');
    }
    Ok(table)
}

fn write_compound(play: &CompoundPlay) -> String {
    let mut table =
        format!("part,game,piles,{}\n", if play.compound.is_disjunctive() { "grundy" } else { "remoteness" });
    for (index, (part, value)) in play.compound.parts.iter().zip(&play.analysis.values).enumerate() {
        let _ = writeln!(table, "{},\"{}\",{},{value}", index + 1, part.rules, print_position(&part.piles));
    }
    let _ = writeln!(table, "all,,,{}", play.analysis.value);
    table
}
