//! The values of a figure as a table, with every digit.

use std::fmt::{Display, Write};

use crate::error::{Result, grouped, refuse};
use crate::figure::{Content, Figure};
use crate::game::{CriticalCase, is_p};
use crate::notation;
use crate::picture::views::Subject;
use crate::play::Play;
use crate::play::compound::CompoundPlay;
use crate::play::graph::GameGraph;
use crate::slice::Slice;
use crate::spec::choices::Choice;
use crate::spec::{Highlight, Spec};
use crate::text::print_position;

/// JavaScript strings end at about twice this.
const MAX_BYTES: u64 = 256_000_000;
/// Printing a number takes time that grows faster than its length.
const MAX_BYTES_OF_HUGE_PILES: u64 = 32_000_000;

/// The one writer of CSV. Its fields are numbers and our own words, so none needs escaping.
pub(crate) struct Csv(String);

impl Csv {
    /// A header of x1, …, xn and then these columns. `bytes` is the size to make room for.
    pub(crate) fn new(piles: usize, columns: &[&str], bytes: u64) -> Result<Self> {
        let mut csv = Self(String::new());
        if csv.0.try_reserve_exact(bytes as usize).is_err() {
            refuse!(
                Memory,
                "there is not enough memory for a CSV of about {} MB",
                grouped(bytes.div_ceil(1_000_000))
            );
        }
        csv.fields((1..=piles).map(|pile| format!("x{pile}"))).fields(columns).end_row();
        Ok(csv)
    }

    pub(crate) fn fields(&mut self, values: impl IntoIterator<Item: Display>) -> &mut Self {
        for value in values {
            let _ = write!(self.0, "{value},");
        }
        self
    }

    pub(crate) fn case(&mut self, case: Option<CriticalCase>) -> &mut Self {
        self.fields([case.map_or("", CriticalCase::letter)])
    }

    pub(crate) fn end_row(&mut self) {
        self.0.pop();
        self.0.push('\n');
    }

    pub(crate) fn bytes(&self) -> usize {
        self.0.len()
    }

    pub(crate) fn into_text(self) -> String {
        self.0
    }
}

pub(super) fn write(figure: &Figure) -> Result<String> {
    match &figure.content {
        Content::Slice { play: Some(play), .. }
            if figure.spec.layout.is_some_and(|view| view.subject == Subject::Game)
                || figure.is_game_in_space() =>
        {
            write_game(play)
        }
        _ if figure.is_graph() => write_graph(&figure.spec, figure.graph()),
        Content::Slice { slice, .. } => write_slice(&figure.spec, slice),
        Content::Compound(play) => write_compound(play),
    }
}

fn columns(spec: &Spec) -> Vec<&'static str> {
    let mut columns = vec!["remoteness", "outcome", "critical", "case"];
    columns.extend(spec.classes().map(Choice::word));
    let errors = spec.marked_errors();
    columns
        .extend(errors.map(|of| if of == Highlight::MRuleErrors { "m_rule_error" } else { "formula_error" }));
    columns
}

/// A row for each node, with the columns of a slice.
fn write_graph(spec: &Spec, graph: &GameGraph) -> Result<String> {
    let mut csv = Csv::new(spec.rules.piles(), &columns(spec), 0)?;
    let mut nodes: Vec<_> = graph.nodes.iter().filter(|node| node.passes(spec)).collect();
    nodes.sort_by_key(|node| (node.row, &node.stop.piles));
    for node in nodes {
        csv.fields(&node.stop.piles)
            .fields([&node.stop.remoteness])
            .fields([
                notation::outcome(is_p(&node.stop.remoteness)),
                if node.is_critical { "1" } else { "0" },
            ])
            .case(node.case)
            .fields(node.class(spec))
            .fields(spec.marked_errors().map(|_| u8::from(node.is_error)))
            .end_row();
    }
    Ok(csv.into_text())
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
            Limit,
            "the CSV would take about {size} MB and the limit is {limit} MB; narrow the slice or add a filter"
        );
    }

    let errors = spec.marked_errors();
    let mut csv = Csv::new(corner.len(), &columns(spec), bytes)?;
    let mut piles: Vec<String> = corner.iter().map(ToString::to_string).collect();
    let mut printed = [-1; 4];
    for index in slice.shown_cells() {
        let (cell, offsets) = (slice.cell(index), slice.grid.offsets(index));
        for (axis, &pile) in
            slice.grid.axes.iter().enumerate().filter(|(axis, _)| offsets[*axis] != printed[*axis])
        {
            piles[pile] = slice.grid.size_at(axis, offsets[axis]).to_string();
        }
        printed = offsets;
        csv.fields(&piles)
            .fields([slice.remoteness(index)])
            .fields([notation::outcome(cell.is_p()), if cell.is_critical() { "1" } else { "0" }])
            .case(cell.case(&spec.rules))
            .fields(slice.classes.get(index))
            .fields(errors.map(|_| u8::from(cell.is_error())))
            .end_row();
    }
    Ok(csv.into_text())
}

/// The moves played, and then optimal play.
fn write_game(play: &Play) -> Result<String> {
    let mut csv = Csv::new(play.position().len(), &["remoteness", "outcome", "move"], 0)?;
    for (number, stop) in play.stops().enumerate() {
        let outcome = notation::outcome(is_p(&stop.remoteness));
        csv.fields(&stop.piles).fields([&stop.remoteness]).fields([outcome]).fields([number]).end_row();
    }
    Ok(csv.into_text())
}

fn write_compound(play: &CompoundPlay) -> Result<String> {
    let measure = if play.compound.is_disjunctive() { "grundy" } else { "remoteness" };
    let mut csv = Csv::new(0, &["part", "game", "piles", measure], 0)?;
    for (index, (part, value)) in play.compound.parts.iter().zip(&play.analysis.values).enumerate() {
        let [game, piles] = [format!("\"{}\"", part.rules), print_position(&part.piles)];
        csv.fields([index + 1]).fields([game, piles]).fields([value]).end_row();
    }
    csv.fields(["all", "", ""]).fields([&play.analysis.value]).end_row();
    Ok(csv.into_text())
}
