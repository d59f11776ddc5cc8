//! A figure in words: its title, its text alternative, and the read-out of one cell.

use num_bigint::BigUint;

use super::{Content, Figure};
use crate::game::is_p;
use crate::notation;
use crate::picture::views::Subject;
use crate::play::graph::Node;
use crate::play::reasons;
use crate::slice::Slice;
use crate::spec::choices::Choice;
use crate::spec::filter::{Show, subgames};
use crate::spec::{Coloring, Highlight, Spec};
use crate::words::{counted, say, tallied};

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
    format!("{position}: R = {}, {}", notation::number(remoteness), notation::outcome(is_p(remoteness)))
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
        let from = || notation::position(&self.spec.start());
        let optimal = || {
            let games = counted(&self.graph().optimal_games());
            say!(words, "title-optimal", game = &game, games = games, position = from())
        };
        let subject = match (self.spec.view().subject, self.spec.filter.show) {
            (Subject::Graph, Show::Optimal) => return optimal(),
            (Subject::Graph, _) => return say!(words, "title-graph", game = game, position = from()),
            (Subject::Game, _) => return game,
            (_, Show::All) => game,
            (_, Show::P) => say!(words, "title-p", game = game),
            (_, Show::N) => say!(words, "title-n", game = game),
            (_, Show::Critical) => say!(words, "title-critical", game = game),
            // The cells tell apart orders of the piles that the count does not.
            (_, Show::Optimal) if self.spec.rules.is_symmetric() => {
                format!("{}, {}", optimal(), say!(words, "title-up-to-order"))
            }
            (_, Show::Optimal) => optimal(),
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
            let verdict = if spec.shows_answers() { play.verdict(words) } else { String::new() };
            return format!("{}. {verdict}", self.title()).trim_end().to_owned();
        }
        let mut sentences = vec![format!("{}.", self.title()), (spec.view().describe)(self)];
        sentences.extend(self.labelling().map(|labelling| labelling.reason(spec)));
        let selected = self.play().map(|play| notation::position(play.position()));
        sentences.extend(selected.map(|position| say!(words, "described-selection", position = position)));
        sentences.join(" ")
    }

    /// `shape` is a variant of the phrase.
    pub(crate) fn describe_cells(&self, shape: &str) -> String {
        let coloring = if self.spec.shows_answers() { self.spec.coloring.word() } else { "none" };
        let positions = tallied(self.expect_slice().shown as u64);
        say!(self.spec.words, "described-shape", shape = shape, positions = positions, coloring = coloring)
    }

    /// What is said of a position that is pointed at, if it is in the slice or on the way of the game.
    pub(crate) fn read_out(&self, piles: &[BigUint]) -> Option<String> {
        if let Some(label) = self.spec.label_of(piles) {
            let phrase = if label.is_marked_wrong { "quiz-your-wrong-label" } else { "quiz-your-label" };
            return Some(say!(
                self.spec.words,
                phrase,
                position = notation::position(piles),
                label = label.letter()
            ));
        }
        if self.is_graph() {
            return self.read_out_node(piles);
        }
        let slice = self.slice()?;
        if let Some(index) = slice.grid.find(piles) {
            return Some(self.read_out_cell(slice, index));
        }
        let (stop, position) = (self.stop(piles)?, notation::position(piles));
        let values =
            if self.spec.tells(&stop.remoteness) { valued(&position, &stop.remoteness) } else { position };
        Some(if self.spec.view().has_cells() {
            format!("{values}, {}", say!(self.spec.words, "elsewhere"))
        } else {
            values
        })
    }

    /// How the value of a node follows from its options, or that of a cell which has just been labelled.
    pub(crate) fn derivation(&self, piles: &[BigUint]) -> Option<String> {
        if self.is_graph() {
            let node = self.node(piles)?;
            return reasons::from_options(&self.spec, &node.stop.remoteness, &node.options);
        }
        let index = self.slice()?.grid.find(piles)?;
        let (_, options) = self.labelling()?.cells.iter().find(|(cell, _)| *cell == index)?;
        let values: Vec<BigUint> = options.iter().map(|option| option.remoteness.clone()).collect();
        reasons::from_options(&self.spec, &self.expect_slice().remoteness(index), &values)
    }

    fn node(&self, piles: &[BigUint]) -> Option<&Node> {
        Some(&self.graph().nodes[self.graph().find(&self.spec.rules, piles)?])
    }

    fn read_out_node(&self, piles: &[BigUint]) -> Option<String> {
        let (spec, node) = (&self.spec, self.node(piles)?);
        let position = notation::position(&node.stop.piles);
        if !spec.tells(&node.stop.remoteness) {
            return Some(position);
        }
        let mut parts = vec![valued(&position, &node.stop.remoteness)];
        let grundy = node.stop.grundy.filter(|_| spec.coloring == Coloring::Grundy);
        parts.extend(grundy.map(|value| say!(spec.words, "grundy-value", value = value)));
        parts.extend(
            (node.is_critical && spec.highlight == Highlight::Critical).then(|| say!(spec.words, "critical")),
        );
        parts.extend(node.is_error.then(|| spec.error_name()));
        Some(parts.join(", "))
    }

    fn read_out_cell(&self, slice: &Slice, index: usize) -> String {
        let (spec, words, cell) = (&self.spec, &self.spec.words, slice.cell(index));
        let position = notation::position(&slice.position(index));
        if !spec.tells(&slice.remoteness(index)) {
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
