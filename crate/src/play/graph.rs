//! The game as a graph: the positions that can be reached from where it began, and the moves between them.

use std::cell::OnceCell;
use std::collections::HashMap;

use num_bigint::BigUint;

use super::Stop;
use crate::draw::layered::Layered;
use crate::error::{Result, grouped, refuse};
use crate::game::{CriticalCase, Rules, Solved};
use crate::notation;
use crate::spec::filter::{Show, subgames};
use crate::spec::{Coloring, Highlight, Spec};

#[derive(Clone, Copy)]
struct Limit {
    positions: usize,
    moves: usize,
}

/// What can still be told apart in a drawing.
const DRAWN: Limit = Limit { positions: 600, moves: 6000 };
/// What is followed in a moment, to keep its cells in a slice.
const FOLLOWED: Limit = Limit { positions: 20_000, moves: 100_000 };

pub(crate) struct Node {
    pub stop: Stop,
    pub is_critical: bool,
    pub case: Option<CriticalCase>,
    /// The M-rule or the formula, whichever is highlighted, is wrong here.
    pub is_error: bool,
    /// Whether it is on the game's line or in the staircase, if that is what is shown.
    is_chosen: bool,
    /// Its rank among the totals, from the greatest down.
    pub row: usize,
    /// The remoteness of each option, also of those that the graph leaves out.
    pub options: Vec<BigUint>,
}

impl Node {
    pub(crate) fn passes(&self, spec: &Spec) -> bool {
        self.is_chosen
            && spec.filter.passes(&spec.rules, &self.stop.piles, &self.stop.remoteness, self.is_critical)
    }

    /// Its Grundy value or subgame, when the figure is coloured by one.
    pub(crate) fn class(&self, spec: &Spec) -> Option<BigUint> {
        match spec.classes()? {
            Coloring::Grundy => self.stop.grundy.map(BigUint::from),
            _ => Some(self.stop.piles.iter().sum::<BigUint>() % subgames(&spec.rules)),
        }
    }
}

pub(crate) struct GameGraph {
    /// The first is where the game began.
    pub nodes: Vec<Node>,
    pub arrows: Vec<(usize, usize)>,
    pub rows: usize,
    index: HashMap<Vec<BigUint>, usize>,
    layout: OnceCell<Layered>,
}

/// Positions in the order in which they were reached, and the moves between them.
struct Walk {
    positions: Vec<Vec<BigUint>>,
    arrows: Vec<(usize, usize)>,
    index: HashMap<Vec<BigUint>, usize>,
}

impl Walk {
    /// With values, only optimal moves are followed.
    fn new(
        rules: &Rules,
        start: Vec<BigUint>,
        up_to_order: bool,
        solved: Option<Solved>,
        limit: Limit,
    ) -> Option<Self> {
        let remoteness = |piles: &[BigUint]| solved.map(|solved| solved.value_big(piles).remoteness);
        // Bulky positions count several times, so that the work is bounded too.
        let bulk = 1 + start.iter().map(|pile| 1 + pile.bits() as usize / 64).sum::<usize>() / 100;
        let mut walk =
            Self { index: HashMap::from([(start.clone(), 0)]), positions: vec![start], arrows: Vec::new() };
        let (mut from, mut work) = (0, 0);
        while let Some(piles) = walk.positions.get(from) {
            let (here, options) = (remoteness(piles), rules.options(piles, up_to_order, limit.moves / bulk)?);
            work += options.len() * bulk;
            for option in
                options.into_iter().filter(|option| remoteness(option).map(|next| next + 1_u32) == here)
            {
                let to = *walk.index.entry(option.clone()).or_insert_with(|| {
                    walk.positions.push(option);
                    walk.positions.len() - 1
                });
                walk.arrows.push((from, to));
            }
            if walk.positions.len() > limit.positions
                || walk.arrows.len() > limit.moves
                || work > FOLLOWED.moves
            {
                return None;
            }
            from += 1;
        }
        Some(walk)
    }
}

/// Refuses a whole graph that is too large to draw. That needs no values.
pub(crate) fn check_size(spec: &Spec) -> Result<()> {
    let is_whole = spec.filter.show != Show::Optimal;
    if is_whole && Walk::new(&spec.rules, spec.rules.in_order(&spec.start()), true, None, DRAWN).is_none() {
        return refuse_as_too_large(spec, DRAWN);
    }
    Ok(())
}

/// A position of the same proportions whose graph is small enough to read.
pub(crate) fn smaller_start(rules: &Rules, start: &[BigUint]) -> Vec<BigUint> {
    let largest = start.iter().max().cloned().unwrap_or_default().max(1_u32.into());
    let scaled =
        |top: u32| start.iter().map(|pile| (pile * top + &largest - 1_u32) / &largest).collect::<Vec<_>>();
    let is_readable = |piles: &Vec<BigUint>| {
        Walk::new(rules, rules.in_order(piles), true, None, Limit { positions: 36, ..DRAWN }).is_some()
    };
    (2..=7).rev().map(scaled).find(is_readable).unwrap_or_else(|| scaled(1))
}

fn refuse_as_too_large<T>(spec: &Spec, limit: Limit) -> Result<T> {
    let start = spec.start();
    let [from, smaller] =
        [&start, &smaller_start(&spec.rules, &start)].map(|piles| notation::position(piles));
    let [positions, moves] = [limit.positions, limit.moves].map(|count| grouped(count as u64));
    if spec.filter.show == Show::Optimal {
        refuse!(
            Limit,
            "show: the optimal games from {from} are past the limit of {positions} positions and {moves} moves; start from a smaller position, such as {smaller}"
        );
    }
    refuse!(
        Limit,
        "layout: the graph from {from} is past the limit of {positions} positions and {moves} moves; start from a smaller position, such as {smaller}"
    )
}

/// The positions of the optimal games, with their piles in the order of the game.
pub(crate) fn optimal_positions(spec: &Spec, solved: Solved) -> Result<Vec<Vec<BigUint>>> {
    let walk = Walk::new(&spec.rules, spec.start(), false, Some(solved), FOLLOWED);
    walk.map_or_else(|| refuse_as_too_large(spec, FOLLOWED), |walk| Ok(walk.positions))
}

impl GameGraph {
    pub(crate) fn new(spec: &Spec, solved: Solved, is_drawn: bool) -> Result<Self> {
        let (rules, limit) = (&spec.rules, if is_drawn { DRAWN } else { FOLLOWED });
        let only_optimal = (spec.filter.show == Show::Optimal).then_some(solved);
        let Some(Walk { positions, arrows, index }) =
            Walk::new(rules, rules.in_order(&spec.start()), true, only_optimal, limit)
        else {
            return refuse_as_too_large(spec, limit);
        };
        let mut totals: Vec<BigUint> = positions.iter().map(|piles| piles.iter().sum()).collect();
        totals.sort_unstable();
        totals.dedup();
        let staircase_m = spec.staircase_m(solved);
        let line =
            (spec.filter.show == Show::Line).then(|| super::line_positions(spec, solved, limit.positions));
        let line: Option<Vec<_>> = line.map(|line| line.iter().map(|piles| rules.in_order(piles)).collect());
        let node = |piles: Vec<BigUint>| {
            let (value, total) = (solved.value_big(&piles), piles.iter().sum());
            let options =
                rules.options(&piles, true, if is_drawn { limit.moves } else { 0 }).unwrap_or_default();
            Ok(Node {
                is_critical: value.critical,
                is_chosen: staircase_m.as_ref().is_none_or(|m| solved.is_in_staircase(&piles, m))
                    && line.as_ref().is_none_or(|line| line.contains(&piles)),
                case: value.case,
                is_error: match (spec.highlight, &spec.formula) {
                    (Highlight::MRuleErrors, _) => solved.m_rule_fails_big(&piles),
                    (Highlight::FormulaErrors, Some(formula)) => {
                        formula.is_wrong(&piles, solved).map_err(|error| error.within("formula"))?
                    }
                    _ => false,
                },
                row: totals.len() - 1 - totals.partition_point(|other| *other < total),
                options: options.iter().map(|option| solved.value_big(option).remoteness).collect(),
                stop: Stop { piles, remoteness: value.remoteness, grundy: value.grundy },
            })
        };
        let nodes = positions.into_iter().map(node).collect::<Result<_>>()?;
        Ok(Self { nodes, arrows, rows: totals.len(), index, layout: OnceCell::new() })
    }

    /// Whether a graph that was made for one spec serves the other.
    pub(crate) fn serves(old: &Spec, new: &Spec) -> bool {
        let subject =
            |spec: &Spec| (spec.start(), spec.filter.show, spec.coloring, spec.highlight, spec.view());
        let follows_game = matches!(new.filter.show, Show::Line | Show::Staircase);
        old.has_same_check(new) && subject(old) == subject(new) && (!follows_game || old.filters_alike(new))
    }

    pub(crate) fn find(&self, rules: &Rules, piles: &[BigUint]) -> Option<usize> {
        self.index.get(&rules.in_order(piles)).copied()
    }

    pub(crate) fn is_optimal(&self, (from, to): (usize, usize)) -> bool {
        &self.nodes[to].stop.remoteness + 1_u32 == self.nodes[from].stop.remoteness
    }

    /// How many games from the start are optimal at every move.
    pub(crate) fn optimal_games(&self) -> BigUint {
        let mut arrows: Vec<_> =
            self.arrows.iter().copied().filter(|arrow| self.is_optimal(*arrow)).collect();
        arrows.sort_by_key(|&(from, _)| std::cmp::Reverse(self.nodes[from].row));
        // An empty sum stands for the one game that is over.
        let mut games: Vec<Option<BigUint>> = vec![None; self.nodes.len()];
        for (from, to) in arrows {
            let onward = games[to].clone().unwrap_or_else(|| 1_u32.into());
            *games[from].get_or_insert_default() += onward;
        }
        games.swap_remove(0).unwrap_or_else(|| 1_u32.into())
    }

    pub(crate) fn layout(&self) -> &Layered {
        self.layout.get_or_init(|| {
            Layered::new(&self.nodes.iter().map(|node| node.row).collect::<Vec<_>>(), &self.arrows)
        })
    }
}
