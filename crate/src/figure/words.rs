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

/// It says of the `changed` ones that they had a stone more before the last move.
fn fixed_piles(spec: &Spec, changed: &[usize]) -> Vec<String> {
    let spans = &spec.window.spans;
    let fixed: Vec<usize> = (0..spans.len()).filter(|&pile| !spans[pile].is_range).collect();
    let entry = |pile: usize| {
        if spans[pile].is_range { notation::pile(pile) } else { notation::short_number(&spans[pile].low) }
    };
    if fixed.len() > MAX_NAMED_PILES {
        return vec![format!("({})", notation::listed(spans.len(), &entry))];
    }
    let named = |&pile: &usize| {
        let (now, before) = (format!("{} = {}", notation::pile(pile), entry(pile)), &spans[pile].low + 1_u32);
        if changed.contains(&pile) {
            say!(spec.words, "title-was", now = now, before = notation::short_number(&before))
        } else {
            now
        }
    };
    fixed.iter().map(named).collect()
}

fn conditions(spec: &Spec) -> Vec<String> {
    let (spans, words, mut parts) = (&spec.window.spans, &spec.words, Vec::new());
    parts.extend(
        spec.window
            .total
            .iter()
            .map(|total| say!(words, "title-total", total = notation::short_number(total))),
    );
    let filter = &spec.filter;
    parts.extend(filter.remoteness.iter().map(|m| match (notation::short_number(&m.low), &m.high) {
        (low, None) => format!("R ≥ {low}"),
        (low, Some(high)) if m.low == *high => format!("R = {low}"),
        (low, Some(high)) => format!("{low} ≤ R ≤ {}", notation::short_number(high)),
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
    /// The fixed piles that the last move took from, if the slice went along with it.
    fn changed_layers(&self) -> Vec<usize> {
        let spec = &self.spec;
        let is_along = spec.view().has_cells()
            && spec
                .position
                .as_ref()
                .is_some_and(|piles| self.slice().is_some_and(|slice| slice.grid.find(piles).is_some()));
        let taken = spec.moves.last().filter(|_| is_along && !self.is_game_in_space());
        taken.into_iter().flatten().copied().filter(|&pile| !spec.window.spans[pile].is_range).collect()
    }

    pub(crate) fn title(&self) -> String {
        self.title_with(&self.changed_layers())
    }

    /// Without what the last move changed.
    pub(crate) fn plain_title(&self) -> String {
        self.title_with(&[])
    }

    fn title_with(&self, changed: &[usize]) -> String {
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
            (_, Show::Line) => say!(words, "title-line", game = game, position = from()),
            (_, Show::Staircase) => {
                let phrase =
                    if self.spec.rules.is_solved_by_m_rule() { "title-staircase" } else { "title-peak" };
                say!(
                    words,
                    phrase,
                    game = game,
                    m = counted(&self.staircase().map(|stairs| stairs.m.clone()).unwrap_or_default())
                )
            }
            // The cells tell apart orders of the piles that the count does not.
            (_, Show::Optimal) if self.spec.rules.is_symmetric() => {
                format!("{}, {}", optimal(), say!(words, "title-up-to-order"))
            }
            (_, Show::Optimal) => optimal(),
        };
        let mut fixed = if self.is_game_in_space() { Vec::new() } else { fixed_piles(&self.spec, changed) };
        // A solid looks like the whole game, so one that is not must say so.
        if let Some(first) = fixed.first_mut().filter(|_| self.expect_slice().grid.is_box()) {
            *first = say!(words, "title-slice", piles = &*first);
        }
        [vec![subject], fixed, conditions(&self.spec)].concat().join(", ")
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
        sentences.extend(self.caption());
        let selected = self.play().map(|play| notation::position(play.position()));
        sentences.extend(selected.map(|position| say!(words, "described-selection", position = position)));
        sentences.join(" ")
    }

    /// The sentences under the picture, if it needs any.
    pub(crate) fn caption(&self) -> Option<String> {
        match (self.labelling(), self.staircase()) {
            (Some(labelling), _) => Some(labelling.reason(&self.spec)),
            (_, Some(stairs)) => {
                self.spec.view().has_cells().then(|| stairs.sentences(&self.spec, self.play()))
            }
            _ => None,
        }
    }

    /// The longest that the caption may get while the reader steps through the figure.
    pub(crate) fn longest_caption(&self) -> Option<String> {
        match (self.labelling(), self.staircase()) {
            (Some(labelling), _) => Some(labelling.longest_reason(&self.spec)),
            (_, Some(stairs)) => self.spec.view().has_cells().then(|| stairs.longest_sentences(&self.spec)),
            _ => None,
        }
    }

    /// `shape` is a variant of the phrase.
    pub(crate) fn describe_cells(&self, shape: &str) -> String {
        let coloring = if self.spec.shows_answers() { self.spec.coloring.word() } else { "none" };
        if let Some(play) = self.play().filter(|_| self.is_game_in_space()) {
            let next: Vec<String> =
                play.line.iter().take(3).map(|stop| notation::position(&stop.piles)).collect();
            return say!(self.spec.words, "described-line", positions = next.join(" → "));
        }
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
        Some(if self.spec.view().has_cells() && !self.is_game_in_space() {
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
