//! Makes trees that fit the samples, and makes them shorter. A set of samples is a list of rows.

use std::rc::Rc;

use slow_nim_kernels::find::{Entropy, Point, label};

use super::pace::{Pace, scatter};
use super::pool::{Pool, TEST};
use super::tree::{Question, Tree, tally};
use super::vocabulary::Vocabulary;

/// How many rows of each answer a test is chosen on: among the features at hand, and among all.
const QUOTA: usize = 150;
const WIDE_QUOTA: usize = 48;
const MAX_DEPTH: usize = 40;
/// How many tests of each origin are tried in the place of another.
const RIVALS: usize = 3;
const MAX_SWEEPS: usize = 4;

pub(super) struct Grower {
    pub pool: Pool,
    entropy: Entropy,
    pace: Rc<Pace>,
}

/// The tests of the highest merit, each of another feature.
#[derive(Default)]
struct Ranking(Vec<(f32, Question)>);

impl Ranking {
    fn enter(&mut self, merit: f32, question: Question) {
        let place = self.0.partition_point(|(better, _)| *better >= merit);
        if place < RIVALS && self.0.iter().all(|(_, known)| known.feature != question.feature) {
            self.0.insert(place, (merit, question));
            self.0.truncate(RIVALS);
        }
    }

    fn questions(self) -> impl Iterator<Item = Question> {
        self.0.into_iter().map(|(_, question)| question)
    }
}

impl Grower {
    pub fn new(pool: Pool, pace: Rc<Pace>) -> Self {
        Self { pool, entropy: Entropy::new(QUOTA), pace }
    }

    /// A new tree for all the samples. Each attempt gives another, and every second one starts with
    /// the parities of the piles, of which no single one may seem to matter.
    pub async fn start(&mut self, attempt: u64) -> Tree {
        let parities = if attempt % 2 == 1 { self.pool.vocabulary.piles } else { 0 };
        let tree = self.grow_by_parities(&self.pool.rows(), parities, attempt / 2).await;
        self.improve(tree).await
    }

    /// Mends a tree that new samples contradict, and shortens it.
    pub async fn improve(&mut self, mut tree: Tree) -> Tree {
        let rows = self.pool.rows();
        tree = self.refit(&tree, &rows);
        for _ in 0..MAX_SWEEPS {
            self.pool.reprice(&tree);
            let before = self.pool.cost(&tree);
            tree = self.polish(tree, &rows).await;
            if self.pool.cost(&tree) + before / 100 >= before {
                break;
            }
        }
        self.pool.reprice(&tree);
        tree
    }

    async fn grow_by_parities(&mut self, rows: &[u32], piles: usize, seed: u64) -> Tree {
        self.pace.spend(0).await;
        if piles == 0 {
            return self.grow(rows, u32::MAX, 0, seed).map_or(Tree::Unknown(0), |(tree, _)| tree);
        }
        let question = Vocabulary::parity(piles - 1);
        let [even, odd] = self.pool.partition(question, rows);
        let even = Box::pin(self.grow_by_parities(&even, piles - 1, seed)).await;
        Tree::fork(question, [even, Box::pin(self.grow_by_parities(&odd, piles - 1, seed)).await])
    }

    /// Takes the best test at hand again and again, and gives up at a cost of `bound`. A `seed` other
    /// than 0 blurs the choice. Returns the tree and its cost.
    fn grow(&mut self, rows: &[u32], bound: u32, depth: usize, seed: u64) -> Option<(Tree, u32)> {
        let leaf = |pool: &Pool, tree: Tree| {
            let cost = pool.cost(&tree);
            (cost < bound).then_some((tree, cost))
        };
        if let Some(answer) = self.pool.answer(rows) {
            return leaf(&self.pool, Tree::Leaf(answer));
        }
        if bound <= TEST {
            return None;
        }
        let Some(question) = self.rank(rows, seed).questions().next().filter(|_| depth < MAX_DEPTH) else {
            let labels = label(&self.pool.slopes, &self.pool.points, rows, QUOTA).1;
            let unknown = Tree::Unknown(self.entropy.of_labels(&labels) as u32);
            return leaf(&self.pool, unknown);
        };
        let ([yes, no], price) = (self.pool.partition(question, rows), self.pool.question_price(&question));
        let (yes, yes_cost) = self.grow(&yes, bound.checked_sub(price)?, depth + 1, seed)?;
        let (no, no_cost) = self.grow(&no, bound - price - yes_cost, depth + 1, seed)?;
        Some((Tree::fork(question, [yes, no]), price + yes_cost + no_cost))
    }

    /// The best tests among the features at hand.
    fn rank(&mut self, rows: &[u32], seed: u64) -> Ranking {
        let (kept, labels) = label(&self.pool.slopes, &self.pool.points, rows, QUOTA);
        let mut ranking = Ranking::default();
        for (index, column) in (0..).zip(&self.pool.columns) {
            let feature = column.feature;
            if let Some(split) = self.entropy.best_split(&column.codes, &kept, &labels, feature.modulus == 0)
            {
                let blur = 1.0 + (scatter(seed * (index + rows.len() as u64)) % 100) as f32 / 70.0;
                ranking
                    .enter(blur * split.gain / column.price as f32, Question { feature, test: split.test });
            }
        }
        self.pace.count(8 * rows.len() + self.pool.columns.len() * (kept.len() + 80));
        ranking
    }

    /// The best tests among the features that are not at hand.
    async fn rank_widely(&mut self, rows: &[u32]) -> Ranking {
        let (kept, labels) = label(&self.pool.slopes, &self.pool.points, rows, WIDE_QUOTA);
        let points: Vec<Point> = kept.iter().map(|&row| self.pool.points[row as usize]).collect();
        let (rows, mut codes): (Vec<u32>, _) = ((0..points.len() as u32).collect(), vec![0; points.len()]);
        let (mut ranking, pool) = (Ranking::default(), &self.pool);
        for &feature in pool.vocabulary.candidates.iter().chain(&pool.relatives) {
            feature.fill(&points, &rows, &mut codes);
            let split = self.entropy.best_split(&codes, &rows, &labels, feature.modulus == 0);
            let least = ranking.0.get(RIVALS - 1).map_or(0.0, |last| last.0);
            if let Some(split) = split.filter(|split| split.gain / TEST as f32 > least)
                && pool.columns.iter().all(|column| column.feature != feature)
            {
                let merit = split.gain / pool.price_at(&feature, 2.0) as f32;
                ranking.enter(merit, Question { feature, test: split.test });
            }
            self.pace.spend(3 * points.len() + 80).await;
        }
        ranking
    }

    /// A tree for these rows that keeps what it can of another. Tests that part nothing go, and so
    /// does a branch whose sibling serves as well.
    fn refit(&mut self, tree: &Tree, rows: &[u32]) -> Tree {
        self.pace.count(2 * rows.len() + 100);
        if let Some(answer) = self.pool.answer(rows) {
            return Tree::Leaf(answer);
        }
        let Tree::Fork(fork) = tree else {
            return self.grow(rows, u32::MAX, 0, 0).map_or(Tree::Unknown(0), |(tree, _)| tree);
        };
        let parts = self.pool.partition(fork.question, rows);
        if let Some(empty) = parts.iter().position(Vec::is_empty) {
            return self.refit(&fork.branches[1 - empty], rows);
        }
        let branches = [0, 1].map(|side| self.refit(&fork.branches[side], &parts[side]));
        for side in 0..2 {
            if parts[1 - side].iter().all(|&row| branches[side].fits(&self.pool.points[row as usize])) {
                return branches[side].clone();
            }
        }
        if branches == fork.branches { tree.clone() } else { Tree::fork(fork.question, branches) }
    }

    /// Tries other tests at each fork, from the root down.
    async fn polish(&mut self, mut tree: Tree, rows: &[u32]) -> Tree {
        let stamp = (rows.len(), self.pool.epoch);
        match &tree {
            Tree::Leaf(_) => return tree,
            Tree::Fork(fork) if fork.settled.get() == stamp => return tree,
            _ => {}
        }
        let original = tree.clone();
        let mut rivals: Vec<Question> = self.rank(rows, 0).questions().collect();
        rivals.extend(tally(tree.questions()).into_iter().take(RIVALS).map(|(question, _)| question));
        if let Tree::Fork(fork) = &tree {
            rivals.extend(fork.branches.iter().filter_map(|branch| match branch {
                Tree::Fork(fork) => Some(fork.question),
                _ => None,
            }));
        }
        if self.pool.cost(&tree) > 2 * TEST {
            rivals.extend(self.rank_widely(rows).await.questions());
        }
        for (question, _) in tally(rivals) {
            let is_new = self.pool.offer(question.feature, rows);
            let shorter = self.try_first(question, &tree, rows).await;
            if is_new {
                self.pool.conclude_offer(shorter.is_some());
            }
            tree = shorter.unwrap_or(tree);
        }
        if let Tree::Fork(fork) = &tree {
            let [yes, no] = self.pool.partition(fork.question, rows);
            let yes = Box::pin(self.polish(fork.branches[0].clone(), &yes)).await;
            let branches = [yes, Box::pin(self.polish(fork.branches[1].clone(), &no)).await];
            if branches != fork.branches {
                return Tree::fork(fork.question, branches);
            } else if tree == original {
                fork.settled.set(stamp);
            }
        }
        tree
    }

    /// A cheaper tree that starts with this question. Each branch is what is left of the old tree on
    /// that side, or a new one.
    async fn try_first(&mut self, question: Question, tree: &Tree, rows: &[u32]) -> Option<Tree> {
        let mut budget = self.pool.cost(tree).checked_sub(self.pool.question_price(&question))?;
        let mut branches = Vec::new();
        for part in self.pool.partition(question, rows) {
            let kept = self.refit(tree, &part);
            let cost = self.pool.cost(&kept);
            let (branch, cost) = self.grow(&part, cost.min(budget), 0, 0).unwrap_or((kept, cost));
            self.pace.spend(0).await;
            budget = budget.checked_sub(cost).filter(|&left| left > 0 && !part.is_empty())?;
            branches.push(branch);
        }
        Some(Tree::fork(question, branches.try_into().ok()?))
    }
}
