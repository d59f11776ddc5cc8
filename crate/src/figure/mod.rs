//! A figure: a spec with everything computed that it shows.

pub(crate) mod blanks;
pub(crate) mod critical;
pub(crate) mod job;
pub(crate) mod labelling;
pub(crate) mod offer;
pub(crate) mod staircase;
mod words;

use std::rc::Rc;

use num_bigint::BigUint;

use self::blanks::Blank;
use self::critical::CriticalList;
use self::labelling::Labelling;
use self::staircase::Staircase;
use crate::picture::views::Subject;
use crate::play::compound::CompoundPlay;
use crate::play::graph::GameGraph;
use crate::play::{Play, Stop};
use crate::research::formula::FormulaReport;
use crate::slice::Slice;
use crate::spec::Spec;
use crate::spec::choices::Show;
use crate::spec::exercise::Label;

pub(crate) struct Figure {
    pub spec: Spec,
    pub content: Content,
}

#[allow(clippy::large_enum_variant, reason = "there is one for each figure on a page")]
pub(crate) enum Content {
    Slice {
        slice: Rc<Slice>,
        play: Option<Play>,
        check: Option<Rc<FormulaReport>>,
        critical: Option<CriticalList>,
        staircase: Option<Staircase>,
        /// For a view of it, and to count the optimal games.
        graph: Option<Rc<GameGraph>>,
        labelling: Option<Labelling>,
        blanks: Vec<Blank>,
    },
    Compound(CompoundPlay),
}

impl Figure {
    pub(crate) fn play(&self) -> Option<&Play> {
        match &self.content {
            Content::Slice { play, .. } => play.as_ref(),
            Content::Compound(_) => None,
        }
    }

    /// For a view that needs a position.
    pub(crate) fn expect_play(&self) -> &Play {
        self.play().expect("the spec has a position")
    }

    /// For any view: only a compound has no slice.
    pub(crate) fn expect_slice(&self) -> &Slice {
        self.slice().expect("a compound has no view")
    }

    /// For a view of the graph, or of the optimal games.
    pub(crate) fn graph(&self) -> &GameGraph {
        match &self.content {
            Content::Slice { graph: Some(graph), .. } => graph,
            _ => panic!("the spec asks for no graph"),
        }
    }

    pub(crate) fn is_graph(&self) -> bool {
        self.spec.compound.is_none() && self.spec.view().subject == Subject::Graph
    }

    pub(crate) fn labelling(&self) -> Option<&Labelling> {
        match &self.content {
            Content::Slice { labelling, .. } => labelling.as_ref(),
            Content::Compound(_) => None,
        }
    }

    pub(crate) fn blanks(&self) -> &[Blank] {
        match &self.content {
            Content::Slice { blanks, .. } => blanks,
            Content::Compound(_) => &[],
        }
    }

    /// Writes on the blanks of an exercise.
    pub(crate) fn show_labels(&mut self, labels: Vec<Label>) {
        if let Some(exercise) = &mut self.spec.exercise {
            exercise.labels = labels;
        }
    }

    /// The position that a click means. A node stands for every order of its piles, so the game's own
    /// order is taken where the game comes by.
    pub(crate) fn meant(&self, piles: Vec<BigUint>) -> Vec<BigUint> {
        let Some(play) = self.play().filter(|_| self.is_graph()) else { return piles };
        let node = self.spec.rules.in_order(&piles);
        let options = play.analysis.moves.iter().map(|option| option.apply(play.position()));
        let line = play.line.iter().map(|stop| stop.piles.clone());
        let stops = line
            .clone()
            .take(2)
            .chain(options)
            .chain(line)
            .chain(play.past.iter().map(|stop| stop.piles.clone()));
        stops.into_iter().find(|stop| self.spec.rules.in_order(stop) == node).unwrap_or(piles)
    }

    pub(crate) fn critical_list(&self) -> Option<&CriticalList> {
        match &self.content {
            Content::Slice { critical, .. } => critical.as_ref(),
            Content::Compound(_) => None,
        }
    }

    pub(crate) fn staircase(&self) -> Option<&Staircase> {
        match &self.content {
            Content::Slice { staircase, .. } => staircase.as_ref(),
            Content::Compound(_) => None,
        }
    }

    /// Whether it is the game alone, in a box. Every position of that is drawn, whatever its fixed piles.
    pub(crate) fn is_game_in_space(&self) -> bool {
        let is_box = self.slice().is_some_and(|slice| slice.grid.is_box());
        is_box && self.spec.filter.show == Show::Line && self.spec.view().has_cells()
    }

    /// The list of critical positions, if the figure leaves out some of them.
    pub(crate) fn incomplete_critical(&self) -> Option<&CriticalList> {
        self.critical_list().filter(|list| list.total > list.shown.into())
    }

    /// The values of a position that the panel names, whether or not it is in the slice.
    pub(crate) fn stop(&self, piles: &[BigUint]) -> Option<&Stop> {
        let played = self
            .play()
            .into_iter()
            .flat_map(|play| play.options.iter().chain(&play.line).chain(&play.past).chain([&play.support]));
        let listed =
            self.critical_list().into_iter().flat_map(|list| list.positions.iter().map(|(stop, _)| stop));
        played
            .chain(listed)
            .chain(self.staircase().and_then(Staircase::support))
            .find(|stop| stop.piles == piles)
    }

    pub(crate) fn slice(&self) -> Option<&Rc<Slice>> {
        match &self.content {
            Content::Slice { slice, .. } => Some(slice),
            Content::Compound(_) => None,
        }
    }
}
