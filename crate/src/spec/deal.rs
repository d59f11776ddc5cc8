//! Dealing positions: for `position="random"`, for the questions of a quiz, and for a new game.

use std::collections::HashSet;
use std::ops::RangeInclusive;

use num_bigint::BigUint;

use super::Spec;
use super::choices::{Opponent, Task};
use super::entries::Entries;
use super::keys::{Given, Key};
use super::reveal::Reveal;
use super::window::Window;
use crate::error::{Result, refuse};
use crate::game::{Game, Rules, is_p};
use crate::random::{Random, fresh_seed};
use crate::text::{Span, parse_position, print_position};

const MAX_TRIES: usize = 2000;
/// After those tries, so many positions are gone through in order, which finds the last few of a small supply.
const MAX_LISTED: u64 = 20_000;
/// The moves that are looked at in search of further questions.
const MAX_WORK: usize = 1_000_000;
const MAX_PILES: usize = 16;
/// Dealing cannot show progress, so its table must be solved within about a second.
const MAX_STEPS: usize = 200;
/// A graph that is worth labelling, and can be read beside its panel.
const USUAL_NODES: RangeInclusive<usize> = 6..=18;
const NODES_FROM_A_SLICE: RangeInclusive<usize> = 2..=60;
/// The kinds of question are mixed within each run of so many.
const RUN: usize = 4;

type Position = Vec<BigUint>;

/// `None` for `random`.
pub(super) fn parse_position_or_random(text: &str) -> Result<Option<Position>> {
    if text.trim().eq_ignore_ascii_case("random") { Ok(None) } else { parse_position(text).map(Some) }
}

/// Piles for a game of about ten moves, which a person can think through, or for a small graph.
fn usual_window(piles: usize, task: Task) -> Window {
    let (least, largest): (u32, u32) = match (task, piles) {
        (Task::Label, ..=2) => (1, 12),
        (Task::Label, 3) => (1, 6),
        (Task::Label, 4 | 5) => (0, 4),
        (Task::Label, _) => (0, 2),
        (_, ..=5) => (2, 9),
        _ => (2, 5),
    };
    Window { spans: vec![Span::range(least.into(), &(largest - least).into(), 1); piles], total: None }
}

fn length(span: &Span) -> u64 {
    u64::try_from(span.steps()).unwrap_or(u64::MAX).saturating_add(1)
}

/// `choose` picks one of so many sizes for each pile.
fn pick(window: &Window, mut choose: impl FnMut(u64) -> u64) -> Option<Position> {
    let pile = |span: &Span| &span.low + BigUint::from(choose(length(span))) * span.step;
    let mut piles: Position = window.spans.iter().map(pile).collect();
    if let (Some(total), Some(&last)) = (&window.total, window.free_piles().last()) {
        let (span, others) = (&window.spans[last], piles.iter().sum::<BigUint>() - &piles[last]);
        piles[last] = (*total >= &others + &span.low).then(|| total - others)?;
        return (piles[last] <= span.high && (&piles[last] - &span.low) % span.step == BigUint::ZERO)
            .then_some(piles);
    }
    Some(piles)
}

fn candidates(window: &Window, seed: u64) -> impl Iterator<Item = Position> {
    let mut random = Random::new(seed);
    let size = window.spans.iter().map(length).fold(1, u64::saturating_mul);
    let listed = (0..size.min(MAX_LISTED)).filter_map(|mut index| {
        pick(window, |length| {
            let digit = index % length;
            index /= length;
            digit
        })
    });
    (0..MAX_TRIES).filter_map(move |_| pick(window, |length| random.below(length))).chain(listed)
}

/// What a position has in common with its piles in any other order.
pub(crate) fn unordered(piles: &[BigUint]) -> Position {
    let mut piles = piles.to_vec();
    piles.sort_unstable();
    piles
}

/// The size of the graph from a position, or any number past `most`.
fn count_nodes(rules: &Rules, start: &[BigUint], most: usize) -> usize {
    let mut pending = vec![rules.in_order(start)];
    let mut nodes: HashSet<Position> = pending.iter().cloned().collect();
    while let Some(piles) = pending.pop().filter(|_| nodes.len() <= most) {
        let Some(options) = rules.options(&piles, true, most) else { return most + 1 };
        pending.extend(options.into_iter().filter(|option| nodes.insert(option.clone())));
    }
    nodes.len()
}

pub(crate) struct Dealer {
    game: Game,
    window: Window,
    task: Task,
    /// Whether the reader moves second, and so needs a position that is lost.
    is_second: bool,
    nodes: RangeInclusive<usize>,
    /// A graph is labelled already up to this remoteness.
    labelled: Option<BigUint>,
}

impl Dealer {
    fn new(rules: &Rules, window: Option<Window>, task: Task, is_second: bool) -> Result<Self> {
        if rules.piles() > MAX_PILES {
            refuse!(
                Limit,
                "there are {} piles; the limit for dealing a position is {MAX_PILES}",
                rules.piles()
            );
        }
        let nodes = if window.is_some() { NODES_FROM_A_SLICE } else { USUAL_NODES };
        let window = window.unwrap_or_else(|| usual_window(rules.piles(), task));
        let mut game = Game::new(rules.clone());
        let need =
            game.plan(&window.spans.iter().map(|span| span.high.clone()).collect::<Vec<_>>(), false)?;
        if !(0..MAX_STEPS).any(|_| game.advance(&need).is_ok_and(|progress| progress.is_done())) {
            refuse!(
                Limit,
                "the slice is past the limit of what can be solved at once to deal from; give a smaller one"
            );
        }
        Ok(Self { game, window, task, is_second, nodes, labelled: None })
    }

    /// The dealer for an author's spec.
    pub(crate) fn of(entries: &Entries) -> Result<Self> {
        let (given, mut bare) = (Given::read(entries)?, entries.clone());
        bare.remove(&[Key::Position, Key::Moves, Key::Ahead, Key::Controls, Key::Layout]);
        bare.remove(&[Key::Task, Key::Questions, Key::Attempts]);
        let (spec, task) = (Spec::parse(bare)?, given.task.unwrap_or_default());
        let window = (given.slice.is_some() || given.total.is_some()).then_some(spec.window);
        let piles = given.position.iter().flatten().find(|_| window.is_none()).map(Vec::len);
        let rules = if piles.is_some() { given.rules(piles)? } else { spec.rules };
        let is_second = task == Task::Win && spec.opponent == Opponent::ComputerFirst;
        let labelled = spec.reveal.as_ref().and_then(Reveal::step).cloned();
        Ok(Self { labelled, ..Self::new(&rules, window, task, is_second)? })
    }

    /// Which of two kinds of question a position makes, if it makes one: whether the first move in the
    /// list wins, or for the tasks that are not played, whether the position is lost.
    fn kind(&mut self, piles: &[BigUint], work: &mut usize) -> Result<Option<bool>> {
        let analysis = self.game.analyze(piles)?;
        let (moves, is_lost) = (&analysis.moves, is_p(&analysis.remoteness));
        *work += moves.len();
        let has_losing_move = moves.iter().any(|option| !is_p(&option.remoteness));
        Ok(match self.task {
            Task::Move | Task::Win => {
                (has_losing_move && is_lost == self.is_second).then(|| is_p(&moves[0].remoteness))
            }
            Task::AllMoves => has_losing_move.then_some(is_lost),
            Task::Outcome | Task::Remoteness => (!moves.is_empty()).then_some(is_lost),
            Task::Label => {
                let is_blank = self.labelled.as_ref().is_none_or(|step| analysis.remoteness > *step);
                let nodes = count_nodes(self.game.rules(), piles, *self.nodes.end());
                (is_blank && self.nodes.contains(&nodes)).then_some(is_lost)
            }
        })
    }

    /// The kind that a question should be of, so that no one answer serves for all.
    fn wanted(&self, seed: u64, index: usize) -> Option<bool> {
        // A seed's first move is promised: it is the first position that suits, and the runs begin after it.
        let index = index.checked_sub(usize::from(self.task.is_played()))?;
        let mut random = Random::new(Random::new(!seed).below(u64::MAX) ^ (index / RUN) as u64);
        // Two of the four are left to chance, so that counting does not give the last away.
        let odds = if self.task == Task::AllMoves { 6 } else { 2 };
        let mut kinds = [true, false, random.below(odds) == 0, random.below(odds) == 0];
        for last in 1..RUN {
            kinds.swap(last, random.below(last as u64 + 1) as usize);
        }
        (!self.is_second).then_some(kinds[index % RUN])
    }

    /// Goes on from `dealt` to `count` positions, which differ in more than order, or to as many as there are.
    fn extend(&mut self, mut dealt: Vec<Position>, seed: u64, count: usize) -> Result<Vec<Position>> {
        // The next student's first question comes last, if at all.
        let next_seeds =
            if count > 1 { self.extend(Vec::new(), seed.wrapping_add(1), 1)?.pop() } else { None };
        let next_seeds = next_seeds.as_deref().map(unordered);
        let window = self.window.clone();
        let mut candidates = candidates(&window, seed);
        let mut kept: HashSet<Position> = dealt.iter().map(|piles| unordered(piles)).collect();
        let (mut stock, mut tried, mut work) = (Vec::new(), HashSet::new(), 0);
        while dealt.len() < count {
            let wanted = self.wanted(seed, dealt.len());
            let is_free =
                |(piles, _): &(Position, bool)| dealt.is_empty() || Some(unordered(piles)) != next_seeds;
            let fits = |entry: &(Position, bool)| wanted.is_none_or(|kind| kind == entry.1) && is_free(entry);
            let mut found = stock.iter().position(fits);
            while found.is_none()
                && (kept.is_empty() || work < MAX_WORK)
                && let Some(piles) = candidates.next()
            {
                if tried.insert(self.game.rules().in_order(&piles))
                    && let Some(kind) = self.kind(&piles, &mut work)?
                    && kept.insert(unordered(&piles))
                {
                    let entry = (piles, kind);
                    found = fits(&entry).then_some(stock.len());
                    stock.push(entry);
                }
            }
            let index = found.or_else(|| stock.iter().position(is_free)).unwrap_or(0);
            if stock.is_empty() {
                break;
            }
            dealt.push(stock.remove(index).0);
        }
        Ok(dealt)
    }

    /// The first questions of a seed, all different.
    pub(crate) fn deal(&mut self, seed: u64, count: usize) -> Result<Vec<Position>> {
        let (dealt, rules) = (self.extend(Vec::new(), seed, count)?, self.game.rules());
        let need = match self.task {
            Task::Win if self.is_second => "is lost, with a move left".to_owned(),
            Task::Move | Task::Win => "has both a winning and a losing move".to_owned(),
            Task::AllMoves => "has a losing move".to_owned(),
            Task::Outcome | Task::Remoteness => "has a move".to_owned(),
            Task::Label => {
                format!("has a graph of {} to {} positions, some blank", self.nodes.start(), self.nodes.end())
            }
        };
        match dealt.len() {
            0 => refuse!(Invalid, "found no position of {rules} to deal that {need}"),
            found if found < count => refuse!(
                Invalid,
                "found only {found} to deal, not counting other orders of their piles, for {count} questions of {rules}; ask fewer questions, or give a wider slice"
            ),
            _ => Ok(dealt),
        }
    }

    /// The author's spec, asking about a position that a seed dealt.
    pub(crate) fn ask(&self, mut entries: Entries, position: &[BigUint], seed: u64) -> Entries {
        entries.set(Key::Position, &print_position(position));
        entries.set(Key::Seed, &seed.to_string());
        if self.task == Task::Label {
            entries.set(Key::Layout, "graph");
            entries.set(Key::Position, &print_position(&self.game.rules().in_order(position)));
        }
        entries
    }
}

/// Replaces `random` by the piles dealt, and records the seed.
pub(super) fn resolve(entries: Entries, given: &Given) -> Result<Entries> {
    let (mut dealer, seed) = (Dealer::of(&entries)?, given.seed.unwrap_or_else(fresh_seed));
    let dealt = dealer.deal(seed, given.questions.unwrap_or(1))?;
    Ok(dealer.ask(entries, &dealt[0], seed))
}

impl Spec {
    /// A fresh position that the reader can win, with a losing move too if the rules have any such.
    /// Where nothing can be dealt, the same game starts again.
    pub(crate) fn new_game(&self) -> Entries {
        let is_second = self.opponent == Opponent::ComputerFirst;
        let dealt = |task, count| {
            let mut dealer = Dealer::new(&self.rules, None, task, is_second).ok()?;
            let mut dealt = dealer.extend(Vec::new(), fresh_seed(), count).ok()?.into_iter();
            dealt.find(|piles| {
                dealer.game.analyze(piles).is_ok_and(|found| is_p(&found.remoteness) == is_second)
            })
        };
        let position = dealt(Task::Win, 1).or_else(|| dealt(Task::Outcome, 2 * RUN));
        let position =
            position.unwrap_or_else(|| if self.position.is_some() { self.start() } else { self.anchor() });
        let mut entries = self.grown_to(&position).with_game(&position, &[], &[]);
        if self.opponent != Opponent::Human {
            self.hide_answers(&mut entries);
        }
        entries
    }

    /// The question of an author's spec with this number, from 0, and whether it is new: once the supply
    /// has run out, they come round again. A position that the author gave is the first.
    pub(crate) fn question(mut authored: Entries, seed: u64, index: usize) -> Result<(Entries, bool)> {
        let first = Given::read(&authored)?.position;
        let first = match first {
            Some(None) => Vec::new(),
            Some(Some(_)) => vec![Self::parse(authored.clone())?.start()],
            None => return Ok((authored, index == 0)),
        };
        if index == 0 && !first.is_empty() {
            return Ok((Self::parse(authored)?.asked_again()?, true));
        }
        authored.remove(&[Key::Moves, Key::Ahead]);
        let mut dealer = Dealer::of(&authored)?;
        let dealt = dealer.extend(first, seed, index + 1)?;
        let dealt = if dealt.is_empty() { dealer.deal(seed, 1)? } else { dealt };
        Ok((dealer.ask(authored, &dealt[index % dealt.len()], seed), index < dealt.len()))
    }

    /// Takes back the answer to an exercise, and forgets it.
    pub(crate) fn asked_again(&self) -> Result<Entries> {
        let mut entries = if self.moves.is_empty() { self.entries.clone() } else { self.go_to(0)? };
        entries.remove(&[Key::Ahead]);
        Ok(entries)
    }
}
