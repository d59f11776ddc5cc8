//! A figure in words: its title, its text alternative, and the read-out of one cell.

use num_bigint::BigUint;

use super::{Content, Figure};
use crate::game::is_p;
use crate::notation;
use crate::picture::views::Subject;
use crate::slice::Slice;
use crate::spec::choices::Choice;
use crate::spec::filter::{Show, subgames};
use crate::spec::{Coloring, Highlight, Spec};
use crate::words::{say, tallied};

/// A title names this many fixed piles; more are written as one position.
const MAX_NAMED_PILES: usize = 3;

fn conditions(spec: &Spec) -> Vec<String> {
    let (spans, words) = (&spec.window.spans, &spec.words);
    let fixed: Vec<usize> = (0..spans.len()).filter(|&pile| !spans[pile].is_range).collect();
    let entry = |pile: usize| {
        if spans[pile].is_range { notation::pile(pile) } else { notation::short_number(&spans[pile].low) }
    };
    let mut parts: Vec<String> = if fixed.len() > MAX_NAMED_PILES {
        vec![format!("({})", notation::listed(spans.len(), &entry))]
    } else {
        fixed.iter().map(|&pile| format!("{} = {}", notation::pile(pile), entry(pile))).collect()
    };
    parts.extend(
        spec.window
            .total
            .iter()
            .map(|total| say!(words, "title-total", total = notation::short_number(total))),
    );
    let filter = &spec.filter;
    parts.extend(filter.remoteness.iter().map(|m| match [&m.low, &m.high].map(notation::short_number) {
        [low, _] if m.low == m.high => format!("R = {low}"),
        [low, high] => format!("{low} ≤ R ≤ {high}"),
    }));
    parts.extend(filter.subgame.map(|subgame| say!(words, "title-subgame", subgame = subgame)));
    if !filter.odd.is_empty() {
        let parity = |pile: usize| {
            say!(
                words,
                filter.odd[pile].map_or("parity-any", |odd| if odd { "parity-odd" } else { "parity-even" })
            )
        };
        parts.push(format!("({})", notation::listed(filter.odd.len(), &parity)));
    }
    parts.extend(filter.sorted.then(|| say!(words, "title-sorted")));
    let stepped = spec.window.free_piles().into_iter().filter(|&pile| spans[pile].step > 1);
    let class = |pile: usize| {
        let (span, pile) = (&spans[pile], notation::pile(pile));
        say!(words, "title-class", pile = pile, residue = &span.low % span.step, modulus = span.step)
    };
    parts.extend(stepped.map(class));
    parts.extend((spec.split > 1).then(|| say!(words, "title-split", modulus = spec.split)));
    parts
}

fn valued(position: &str, remoteness: &BigUint) -> String {
    format!("{position}: R = {}, {}", notation::number(remoteness), if is_p(remoteness) { "P" } else { "N" })
}

impl Spec {
    /// What the marked errors are errors of.
    pub(crate) fn error_name(&self) -> String {
        say!(
            self.words,
            if self.highlight == Highlight::MRuleErrors { "m-rule-wrong" } else { "formula-wrong" }
        )
    }
}

impl Figure {
    pub(crate) fn title(&self) -> String {
        let words = &self.spec.words;
        if let Content::Compound(play) = &self.content {
            let is_disjunctive = play.compound.is_disjunctive();
            return say!(words, if is_disjunctive { "compound-disjunctive" } else { "compound-conjunctive" });
        }
        let game = self.spec.rules.name(words);
        if self.spec.view().subject != Subject::Slice {
            return game;
        }
        let subject = match self.spec.filter.show {
            Show::All => game,
            Show::P => say!(words, "title-p", game = game),
            Show::N => say!(words, "title-n", game = game),
            Show::Critical => say!(words, "title-critical", game = game),
        };
        let mut parts = conditions(&self.spec);
        parts.insert(0, subject);
        parts.join(", ")
    }

    /// The author's `alt`, or else a description.
    pub(crate) fn text_alternative(&self) -> String {
        let (spec, words) = (&self.spec, &self.spec.words);
        if let Some(alt) = &spec.alt {
            return alt.to_owned();
        }
        if let Content::Compound(play) = &self.content {
            return format!("{}. {}", self.title(), play.verdict(words));
        }
        let mut sentences = vec![format!("{}.", self.title()), (spec.view().describe)(self)];
        let selected = self.play().map(|play| notation::position(play.position()));
        sentences.extend(selected.map(|position| say!(words, "described-selection", position = position)));
        sentences.join(" ")
    }

    /// `shape` is a variant of the phrase.
    pub(crate) fn describe_cells(&self, shape: &str) -> String {
        let coloring = if self.spec.hints { self.spec.coloring.word() } else { "none" };
        let positions = tallied(self.values().shown as u64);
        say!(self.spec.words, "described-shape", shape = shape, positions = positions, coloring = coloring)
    }

    /// What is said of a position that is pointed at, if it is in the slice or on the way of the game.
    pub(crate) fn read_out(&self, piles: &[BigUint]) -> Option<String> {
        let slice = self.slice()?;
        if let Some(index) = slice.grid.find(piles) {
            return Some(self.read_out_cell(slice, index));
        }
        let (stop, position) = (self.stop(piles)?, notation::position(piles));
        let values = if self.spec.hints { valued(&position, &stop.remoteness) } else { position };
        Some(if self.spec.view().has_cells() {
            format!("{values}, {}", say!(self.spec.words, "elsewhere"))
        } else {
            values
        })
    }

    fn read_out_cell(&self, slice: &Slice, index: usize) -> String {
        let (spec, words, cell) = (&self.spec, &self.spec.words, slice.cell(index));
        let position = notation::position(&slice.position(index));
        if !spec.hints {
            return position;
        }
        let mut parts = vec![valued(&position, &slice.remoteness(index))];
        parts.extend(slice.classes.get(index).map(|class| match spec.coloring {
            Coloring::Grundy => say!(words, "grundy-value", value = class),
            _ => say!(words, "subgame-value", value = class, modulus = subgames(&spec.rules)),
        }));
        parts.extend(cell.is_critical().then(|| match cell.case(&spec.rules) {
            Some(case) => say!(words, "critical-case", case = case.letter()),
            None => say!(words, "critical"),
        }));
        parts.extend(cell.is_error().then(|| spec.error_name()));
        parts.join(", ")
    }
}
