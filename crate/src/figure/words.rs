//! A figure in words: its title, its text alternative, and the read-out of one cell.

use super::{Content, Figure};
use crate::error::grouped;
use crate::notation;
use crate::slice::Slice;
use crate::slice::grid::Shape;
use crate::spec::filter::{Show, subgames};
use crate::spec::{Coloring, Highlight, Spec};

/// A title names this many fixed piles; more are written as one position.
const MAX_NAMED_PILES: usize = 3;

fn conditions(spec: &Spec) -> Vec<String> {
    let spans = &spec.window.spans;
    let fixed: Vec<usize> = (0..spans.len()).filter(|&pile| !spans[pile].is_range).collect();
    let entry = |pile: usize| {
        if spans[pile].is_range { notation::pile(pile) } else { notation::short_number(&spans[pile].low) }
    };
    let mut parts: Vec<String> = if fixed.len() > MAX_NAMED_PILES {
        vec![format!("({})", notation::listed(spans.len(), &entry))]
    } else {
        fixed.iter().map(|&pile| format!("{} = {}", notation::pile(pile), entry(pile))).collect()
    };
    parts.extend(spec.window.total.iter().map(|total| format!("total {}", notation::short_number(total))));
    let filter = &spec.filter;
    parts.extend(filter.remoteness.iter().map(|m| match [&m.low, &m.high].map(notation::short_number) {
        [low, _] if m.low == m.high => format!("R = {low}"),
        [low, high] => format!("{low} ≤ R ≤ {high}"),
    }));
    parts.extend(filter.subgame.map(|subgame| format!("subgame {subgame}")));
    if !filter.odd.is_empty() {
        let parity =
            |pile: usize| filter.odd[pile].map_or("any", |odd| if odd { "odd" } else { "even" }).to_owned();
        parts.push(format!("({})", notation::listed(filter.odd.len(), &parity)));
    }
    parts.extend(filter.sorted.then(|| "sorted".to_owned()));
    parts
}

impl Figure {
    pub(crate) fn title(&self) -> String {
        if let Content::Compound(play) = &self.content {
            let is_disjunctive = play.compound.is_disjunctive();
            return if is_disjunctive {
                "Disjunctive compound: move in one part"
            } else {
                "Conjunctive compound: move in every part"
            }
            .into();
        }
        let subject = match self.spec.filter.show {
            Show::All => "",
            Show::P => "P-positions of ",
            Show::N => "N-positions of ",
            Show::Critical => "Critical positions of ",
        };
        let mut parts = conditions(&self.spec);
        parts.insert(0, format!("{subject}{}", self.spec.rules));
        parts.join(", ")
    }

    /// The author's `alt`, or else a description.
    pub(crate) fn text_alternative(&self) -> String {
        if let Some(alt) = self.spec.entries.get("alt") {
            return alt.to_owned();
        }
        let (slice, play) = match &self.content {
            Content::Compound(play) => return format!("{}. {}", self.title(), play.verdict()),
            Content::Slice { slice, play, .. } => (slice, play),
        };
        let shape = match slice.grid.shape {
            Shape::Plane => "A grid",
            Shape::Cubes => "A box",
            Shape::Triangle => "A triangle",
            Shape::Tetrahedron => "A tetrahedron",
        };
        let coloring = match self.spec.coloring {
            _ if !self.spec.hints => "",
            Coloring::Remoteness => ", coloured by remoteness",
            Coloring::Outcome => ", coloured by outcome",
            Coloring::Subgame => ", coloured by subgame",
            Coloring::Grundy => ", coloured by Grundy value",
        };
        let selected =
            play.as_ref().map(|play| format!(" Selected: {}.", notation::position(play.position())));
        let count = grouped(slice.shown as u64);
        format!("{}. {shape} of {count} positions{coloring}.{}", self.title(), selected.unwrap_or_default())
    }

    pub(crate) fn read_out(&self, slice: &Slice, index: usize) -> String {
        let (spec, cell) = (&self.spec, slice.cell(index));
        let position = notation::position(&slice.position(index));
        if !spec.hints {
            return position;
        }
        let side = if cell.is_p() { "P" } else { "N" };
        let mut parts =
            vec![format!("{position}: R = {}", notation::number(&slice.remoteness(index))), side.into()];
        parts.extend(slice.classes.get(index).map(|class| match spec.coloring {
            Coloring::Grundy => format!("Grundy value {class}"),
            _ => format!("total {class} mod {}", subgames(&spec.rules)),
        }));
        let criticality = match (spec.rules.is_solved_by_m_rule(), cell.is_case_b()) {
            (false, _) => "critical",
            (true, false) => "critical (A)",
            (true, true) => "critical (B)",
        };
        parts.extend(cell.is_critical().then(|| criticality.into()));
        let error =
            if spec.highlight == Highlight::MRuleErrors { "M-move not optimal" } else { "formula wrong" };
        parts.extend(cell.is_error().then(|| error.into()));
        parts.join(", ")
    }
}
