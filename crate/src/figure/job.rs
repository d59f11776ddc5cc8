//! Computes a figure in short steps, reusing what the previous figure already has.

use std::rc::Rc;

use num_bigint::BigUint;

use super::blanks::Blank;
use super::critical::{CriticalList, listed_m};
use super::labelling::Labelling;
use super::staircase::Staircase;
use super::{Content, Figure};
use crate::error::Result;
use crate::game::{Component, Game, Need, Progress, Rules, Solved};
use crate::picture::views::Subject;
use crate::play::compound::CompoundPlay;
use crate::play::graph::{self, GameGraph};
use crate::play::{Play, line_positions};
use crate::research::formula::{Formula, FormulaCheck, FormulaReport};
use crate::slice::{Slice, SliceJob};
use crate::spec::choices::Task;
use crate::spec::filter::Show;
use crate::spec::grid::Grid;
use crate::spec::{Coloring, Spec};

/// The games of a figure, kept from one figure to the next for the sake of their tables.
#[derive(Default)]
pub(crate) struct Games(Vec<Component>);

pub(crate) struct Job {
    spec: Spec,
    /// One for each of the [`Games`].
    needs: Vec<Need>,
    /// `None` for a compound.
    values: Option<Values>,
    check: Option<Check>,
    /// The previous figure's, if it serves.
    graph: Option<Rc<GameGraph>>,
}

enum Values {
    Planned(Grid),
    Filling(Box<SliceJob>),
    Ready(Rc<Slice>),
}

enum Check {
    Running(Box<FormulaCheck>),
    Ready(Rc<FormulaReport>),
}

pub(crate) enum Advanced {
    Working(Box<Job>, Progress),
    Done(Box<Figure>),
}

/// How many positions of optimal play are worth having.
fn reach(spec: &Spec, grid: &Grid) -> usize {
    let across = grid.stones(grid.lengths.map(|length| length as i64)).iter().sum::<i64>() as usize;
    // A file with steps has the whole game, whatever the view shows of it.
    spec.view().line_length.unwrap_or(2 * across + 64).max(if spec.has_steps { 64 } else { 0 })
}

impl Games {
    fn plan(&mut self, index: usize, rules: &Rules, piles: Vec<BigUint>, grundy: bool) -> Result<Need> {
        if self.0.get(index).is_none_or(|kept| kept.game.rules() != rules) {
            self.0.truncate(index);
            self.0.push(Component { game: Game::new(rules.clone()), piles: Vec::new() });
        }
        let need = self.0[index].game.plan(&piles, grundy)?;
        self.0[index].piles = piles;
        Ok(need)
    }
}

impl Job {
    /// Refuses at once whatever is past a limit.
    pub(crate) fn new(spec: Spec, games: &mut Games, previous: Option<&Figure>) -> Result<Box<Self>> {
        if let Some(compound) = &spec.compound {
            let mut needs = Vec::new();
            for (index, part) in compound.parts.iter().enumerate() {
                needs.push(games.plan(index, &part.rules, part.piles.clone(), compound.is_disjunctive())?);
            }
            games.0.truncate(compound.parts.len());
            return Ok(Box::new(Self { spec, needs, values: None, check: None, graph: None }));
        }
        let grid = spec.grid()?;
        let (mut values, mut check, mut graph) = (None, None, None);
        if let Some(Figure {
            spec: old,
            content: Content::Slice { slice, check: report, graph: drawn, .. },
        }) = previous
        {
            values = (old.has_same_values(&spec) && slice.grid.is_layered == grid.is_layered)
                .then(|| Values::Ready(slice.clone()));
            check = report.clone().filter(|_| old.has_same_check(&spec)).map(Check::Ready);
            graph = drawn.clone().filter(|_| GameGraph::serves(old, &spec));
        }
        if graph.is_none() && spec.view().subject == Subject::Graph {
            graph::check_size(&spec)?;
        }
        if let (None, Some(formula), Some(max)) = (&check, &spec.formula, spec.formula_max) {
            let running =
                FormulaCheck::new(formula.clone(), spec.rules.clone(), max).map_err(|e| e.within("max"))?;
            check = Some(Check::Running(Box::new(running)));
        }
        let mut bounds = grid.far_corner();
        for (bound, pile) in bounds.iter_mut().zip(&spec.start()) {
            *bound = pile.max(bound).clone();
        }
        if let Some(m) = listed_m(&spec) {
            for bound in &mut bounds {
                *bound = m.max(bound).clone();
            }
        }
        let needs_grundy =
            spec.coloring == Coloring::Grundy || spec.formula.as_ref().is_some_and(Formula::needs_grundy);
        let needs = vec![games.plan(0, &spec.rules, bounds, needs_grundy)?];
        games.0.truncate(1);
        Ok(Box::new(Self {
            spec,
            needs,
            values: Some(values.unwrap_or(Values::Planned(grid))),
            check,
            graph,
        }))
    }

    /// A few milliseconds of work.
    pub(crate) fn advance(mut self: Box<Self>, games: &mut Games) -> Result<Advanced> {
        for (index, part) in games.0.iter_mut().enumerate() {
            let progress = part.game.advance(&self.needs[index])?;
            if !progress.is_done() {
                return Ok(Advanced::Working(self, progress));
            }
        }
        if let Some(Check::Running(running)) = &mut self.check {
            let progress = running.advance().map_err(|error| error.within("formula"))?;
            if !progress.is_done() {
                return Ok(Advanced::Working(self, progress));
            }
            self.check = Some(Check::Ready(Rc::new(running.report())));
        }
        let Some(values) = self.values.take() else { return self.finish_compound(games) };
        let solved = games.0[0].game.finish(&self.needs[0])?;
        let mut filling = match values {
            Values::Ready(slice) => return self.finish(slice, solved),
            Values::Planned(grid) => {
                let only = match (self.spec.filter.show, self.spec.view().subject) {
                    (Show::Optimal, Subject::Slice) => Some(graph::optimal_positions(&self.spec, solved)?),
                    (Show::Line, _) => Some(line_positions(&self.spec, solved, reach(&self.spec, &grid))),
                    _ => None,
                };
                Box::new(SliceJob::new(&self.spec, grid, solved, only)?)
            }
            Values::Filling(filling) => filling,
        };
        let progress = filling.advance(&self.spec, solved)?;
        if progress.is_done() {
            return self.finish(Rc::new(filling.into_slice()), solved);
        }
        self.values = Some(Values::Filling(filling));
        Ok(Advanced::Working(self, progress))
    }

    /// Gives up after so many steps.
    pub(crate) fn run(mut self: Box<Self>, games: &mut Games, steps: usize) -> Result<Option<Box<Figure>>> {
        for _ in 0..steps {
            match self.advance(games)? {
                Advanced::Working(rest, _) => self = rest,
                Advanced::Done(figure) => return Ok(Some(figure)),
            }
        }
        Ok(None)
    }

    fn finish(self, slice: Rc<Slice>, solved: Solved) -> Result<Advanced> {
        let (spec, subject) = (&self.spec, self.spec.view().subject);
        let is_counted = spec.filter.show == Show::Optimal && subject == Subject::Slice;
        let graph = match self.graph {
            None if subject == Subject::Graph || is_counted => {
                Some(Rc::new(GameGraph::new(spec, solved, !is_counted)?))
            }
            kept => kept,
        };
        let blanks = Blank::all(spec, &slice, graph.as_deref(), solved)?;
        let labelling = match &graph {
            _ if spec.task() == Some(Task::Label) => None,
            Some(graph) if subject == Subject::Graph => Labelling::of_graph(spec, graph),
            _ => Labelling::of_slice(spec, &slice, solved),
        };
        let play = Play::new(&self.spec, solved, reach(spec, &slice.grid))
            .map_err(|error| error.within("position"))?;
        play.iter().try_for_each(|play| play.check_task(spec))?;
        let check = if let Some(Check::Ready(report)) = self.check { Some(report) } else { None };
        let staircase = Staircase::new(&slice, play.as_ref(), solved);
        let critical = CriticalList::new(&self.spec, &slice, solved);
        Ok(Advanced::Done(Box::new(Figure {
            spec: self.spec,
            content: Content::Slice { slice, play, check, critical, staircase, graph, labelling, blanks },
        })))
    }

    fn finish_compound(self, games: &mut Games) -> Result<Advanced> {
        let compound = self.spec.compound.clone().expect("only a compound has no values");
        let content = Content::Compound(CompoundPlay::new(compound, &mut games.0)?);
        Ok(Advanced::Done(Box::new(Figure { spec: self.spec, content })))
    }
}

impl Figure {
    /// Gives up after so many steps.
    pub(crate) fn compute_within(spec: Spec, steps: usize) -> Option<Self> {
        let mut games = Games::default();
        Some(*Job::new(spec, &mut games, None).ok()?.run(&mut games, steps).ok()??)
    }

    /// Does all the steps at once.
    pub(crate) fn compute(spec: Spec) -> Result<Self> {
        let mut games = Games::default();
        Ok(*Job::new(spec, &mut games, None)?.run(&mut games, usize::MAX)?.expect("every job ends"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::spec::entries::Entries;
    use crate::spec::keys::Key;

    fn shares_values(key: &str, value: &str) -> bool {
        let mut entries = Entries::from_pairs(&[("slice", "0..9, 0..9, 0..9")]).unwrap();
        let first = Figure::compute(Spec::parse(entries.clone()).unwrap()).unwrap();
        entries.set(Key::named(key).unwrap(), value);
        let job = Job::new(Spec::parse(entries).unwrap(), &mut Games::default(), Some(&first)).unwrap();
        matches!(&job.values, Some(Values::Ready(slice)) if Rc::ptr_eq(slice, first.slice().unwrap()))
    }

    #[test]
    fn values_are_computed_again_only_when_they_can_differ() {
        for (key, value) in
            [("position", "3 5 5"), ("theme", "dark"), ("camera", "5, 5"), ("cut", "3"), ("color", "outcome")]
        {
            assert!(shares_values(key, value), "{key}");
        }
        for (key, value) in
            [("slice", "0..9, 0..9, 4"), ("total", "9"), ("misere", "true"), ("m", "4"), ("color", "grundy")]
        {
            assert!(!shares_values(key, value), "{key}");
        }
    }
}
