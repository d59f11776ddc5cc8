//! The search itself: fit a box by learning from the mistakes in it, and check on a larger one.

use std::rc::Rc;

use slow_nim_kernels::find::Point;

use super::draft::Draft;
use super::grower::Grower;
use super::pace::Pace;
use super::pool::Pool;
use super::solved::{Quota, SolvedBox, surroundings};
use super::tree::{Question, Tree};
use super::vocabulary::Vocabulary;
use super::{Finding, Sought};
use crate::error::Result;
use crate::game::{Game, PileBox, Rules};

const FIRST_SAMPLES: usize = 1500;
/// A whole game that needs more tests than this is split into its subgames.
const MAX_TESTS_UNSPLIT: usize = 60;
/// All subgames together must be well inside the length that the language allows.
const MAX_TESTS: usize = 2000;
/// What one subgame may spend on one box.
const MAX_WORK: u64 = 30_000_000_000;
/// How many new trees may fail to be shorter, and what they may spend.
const PATIENCE: u64 = 10;
const MIN_WORK_TO_SHORTEN: u64 = 150_000_000;
const ROUNDS_PER_HINT: usize = 8;

/// The whole game, or one subgame. No move leaves a subgame, so one may have a formula where another
/// has none.
struct Part {
    subgame: Option<i32>,
    grower: Grower,
    tree: Tree,
    attempts: u64,
    state: State,
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    /// The tree is wrong in the checked box.
    Open,
    Holds,
    Abandoned,
}

pub(super) struct Learner {
    rules: Rules,
    vocabulary: Rc<Vocabulary>,
    /// Each is learned from, and checked on the next.
    boxes: Vec<PileBox>,
    stage: usize,
    /// The boxes of this stage, once they are solved.
    solved: Vec<Rc<SolvedBox>>,
    parts: Vec<Part>,
    pace: Rc<Pace>,
}

impl Learner {
    pub fn new(rules: Rules, of: Sought, boxes: Vec<PileBox>, pace: Rc<Pace>) -> Self {
        let vocabulary = Rc::new(Vocabulary::new(&rules, of));
        let mut learner = Self { rules, vocabulary, boxes, stage: 0, solved: vec![], parts: vec![], pace };
        learner.parts.push(learner.new_part(None));
        learner
    }

    fn new_part(&self, subgame: Option<i32>) -> Part {
        let grower = Grower::new(Pool::new(&self.vocabulary), self.pace.clone());
        Part { subgame, grower, tree: Tree::Unknown(0), attempts: 0, state: State::Open }
    }

    /// Goes on until every subgame has a tree that holds in the box after the one that it fits, or
    /// is given up.
    pub async fn run(&mut self) -> Result<Finding> {
        loop {
            self.solve_boxes().await?;
            let mut waiting = std::mem::take(&mut self.parts);
            while !waiting.is_empty() {
                let mut part = waiting.remove(0);
                if self.advance(&mut part).await {
                    self.parts.push(part);
                } else {
                    waiting = (0..self.vocabulary.subgames).map(|one| self.new_part(Some(one))).collect();
                }
            }
            if self.is_last_stage() || self.parts.iter().all(|part| part.state != State::Open) {
                return self.conclude();
            }
            self.stage += 1;
            self.solved.remove(0);
        }
    }

    /// Learns the mistakes at a position where the last formula failed, and around it.
    pub async fn learn_around(&mut self, hint: &[u64]) -> Result<()> {
        let points = surroundings(&self.rules, hint, &self.vocabulary, &self.pace).await?;
        let subgames = self.vocabulary.subgames;
        for part in self.parts.iter_mut().filter(|part| part.state == State::Holds) {
            for _ in 0..ROUNDS_PER_HINT {
                let is_mistake = |point: &&Point| {
                    part.subgame.is_none_or(|subgame| point.piles.iter().sum::<i32>() % subgames == subgame)
                        && !part.tree.fits(point)
                };
                let mistakes: Vec<Point> = points.iter().filter(is_mistake).take(200).copied().collect();
                self.pace.spend(10 * points.len()).await;
                if mistakes.is_empty() {
                    break;
                }
                part.grower.pool.add(&mistakes, &self.pace).await;
                part.tree = part.grower.improve(part.tree.clone()).await;
                part.state = State::Open;
            }
        }
        Ok(())
    }

    fn is_last_stage(&self) -> bool {
        self.stage + 2 == self.boxes.len()
    }

    async fn solve_boxes(&mut self) -> Result<()> {
        while self.solved.len() < 2 {
            let pile_box = self.boxes[self.stage + self.solved.len()];
            self.pace.status.replace(format!("solving piles up to {}", pile_box.max));
            let solved =
                if let Some(same) = self.solved.iter().find(|solved| solved.pile_box.max == pile_box.max) {
                    same.clone()
                } else {
                    let game = Game::new(self.rules.clone());
                    Rc::new(SolvedBox::new(game, pile_box, self.vocabulary.of, &self.pace).await?)
                };
            self.solved.push(solved);
        }
        Ok(())
    }

    /// Takes a part through this stage. Returns false if it should be split instead.
    async fn advance(&self, part: &mut Part) -> bool {
        if part.state == State::Abandoned || (part.state == State::Holds && self.holds(part).await) {
            return true;
        }
        let may_split = part.subgame.is_none() && self.vocabulary.subgames > 1;
        // A long tree from a small box is only a list of its positions.
        let is_large = self.is_last_stage() || self.solved[0].pile_box.positions > 5_000_000;
        let limit = match (may_split, is_large) {
            (true, _) => MAX_TESTS_UNSPLIT,
            (false, true) => MAX_TESTS / self.vocabulary.subgames as usize,
            (false, false) => MAX_TESTS_UNSPLIT << self.stage,
        };
        let start = self.pace.work();
        part.state = State::Open;
        if !self.fit(part, limit).await {
            *part = self.new_part(part.subgame);
            part.state = if is_large { State::Abandoned } else { State::Open };
            return !may_split;
        }
        if self.holds(part).await {
            self.shorten(part, limit, self.pace.work() - start).await;
            part.state = State::Holds;
        }
        // With no box left, some subgames may yet hold by themselves.
        part.state == State::Holds || !may_split || !self.is_last_stage()
    }

    /// Learns from the tree's mistakes in the learned box until it makes none, if it can.
    async fn fit(&self, part: &mut Part, limit: usize) -> bool {
        let (start, mut effort, mut size_at_start) = (self.pace.work(), u64::MAX, 4);
        loop {
            self.report(part);
            let samples = part.grower.pool.points.len();
            let mistakes = if samples == 0 { FIRST_SAMPLES } else { 100 + samples / 8 };
            let points = self.mistakes(part, 0, Quota { mistakes, work: effort }).await;
            let before = self.pace.work();
            if points.is_empty() {
                return true;
            }
            part.grower.pool.add(&points, &self.pace).await;
            part.tree = part.grower.improve(part.tree.clone()).await;
            effort = self.pace.work() - before;
            // Its first tests were chosen before the features were known.
            if part.tree.tests() > size_at_start * 3 / 2 {
                for _ in 0..2 {
                    self.start_anew(part).await;
                }
                size_at_start = part.tree.tests();
            }
            let is_stuck = !points.iter().all(|point| part.tree.fits(point));
            if is_stuck || part.tree.tests() > limit || self.pace.work() - start > MAX_WORK {
                return false;
            }
        }
    }

    /// Grows a new tree, and returns the old one if that is now replaced.
    async fn start_anew(&self, part: &mut Part) -> Option<Tree> {
        let tree = part.grower.start(part.attempts).await;
        part.attempts += 1;
        part.grower.pool.reprice(&part.tree);
        let old = part.grower.pool.cost(&part.tree);
        part.grower.pool.reprice(&tree);
        (part.grower.pool.cost(&tree) < old).then(|| std::mem::replace(&mut part.tree, tree))
    }

    /// Looks for a shorter tree that holds, for about as long as the first one took.
    async fn shorten(&self, part: &mut Part, limit: usize, work: u64) {
        let (deadline, mut failures) = (self.pace.work() + work.max(MIN_WORK_TO_SHORTEN), 0);
        while failures < PATIENCE && self.pace.work() < deadline && part.tree.tests() > 1 {
            self.report(part);
            failures += 1;
            let Some(old) = self.start_anew(part).await else { continue };
            if !self.fit(part, limit).await || part.tree.tests() > old.tests() || !self.holds(part).await {
                part.tree = old;
            } else if part.tree.tests() < old.tests() {
                failures = 0;
            }
        }
    }

    /// Whether the tree is right in the checked box.
    async fn holds(&self, part: &Part) -> bool {
        self.mistakes(part, 1, Quota { mistakes: 1, work: 0 }).await.is_empty()
    }

    async fn mistakes(&self, part: &Part, solved: usize, quota: Quota) -> Vec<Point> {
        self.solved[solved].mistakes(&part.tree, self.scope(part), quota, &self.vocabulary, &self.pace).await
    }

    fn scope(&self, part: &Part) -> Option<Question> {
        part.subgame.map(|subgame| self.vocabulary.is_in_subgame(subgame))
    }

    fn report(&self, part: &Part) {
        let subgames = self.vocabulary.subgames;
        let scope = part.subgame.map(|one| format!(", total {one} mod {subgames}")).unwrap_or_default();
        let (max, tests, samples) =
            (self.solved[0].pile_box.max, part.tree.tests(), part.grower.pool.points.len());
        self.pace.status.replace(format!("piles up to {max}{scope}: {tests} tests fit {samples} positions"));
    }

    fn conclude(&self) -> Result<Finding> {
        let (held, resisting): (Vec<&Part>, _) =
            self.parts.iter().partition(|part| part.state == State::Holds);
        let trees: Vec<_> = held.iter().map(|part| (self.scope(part), part.tree.clone())).collect();
        let scopes: Vec<_> = resisting.iter().map(|part| self.scope(part)).collect();
        let subgames = self.vocabulary.subgames as usize;
        let finding = Finding {
            rules: self.rules.clone(),
            of: self.vocabulary.of,
            draft: Draft::new(&self.vocabulary, &trees, &scopes),
            resisting_subgames: if held.is_empty() { subgames } else { resisting.len() },
            subgames,
            learned: self.solved[0].pile_box,
            checked: self.solved[1].pile_box,
        };
        // Only a text past the language's limits could fail here.
        finding.draft.text.as_ref().map(|text| crate::Formula::parse(text, &self.rules)).transpose()?;
        Ok(finding)
    }
}
