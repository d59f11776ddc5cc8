//! The samples, the features at hand with their codes at each sample, and what a test costs.
//!
//! A feature is the cheaper the more a tree uses it. So a few walls drive out the others, and short
//! trees with few walls are the ones that go on being right outside the box.

use std::rc::Rc;

use slow_nim_kernels::find::{Answer, Feature, LinearForm, Point, Slope, Term, partition};

use super::Sought;
use super::pace::Pace;
use super::tree::{Question, Tree, tally};
use super::vocabulary::{Vocabulary, complexity};

/// The price of the plainest test.
pub(super) const TEST: u32 = 100;
const MAX_LEARNED_FEATURES: usize = 28;
const MAX_SLOPES: usize = 24;
/// A value further than this from every slope calls for a new one.
const SLOPE_TOLERANCE: i32 = 2;

pub(super) struct Column {
    pub feature: Feature,
    pub codes: Vec<u8>,
    pub price: u32,
    /// By the latest trees.
    uses: f32,
}

pub(super) struct Pool {
    pub vocabulary: Rc<Vocabulary>,
    pub points: Vec<Point>,
    pub columns: Vec<Column>,
    pub slopes: Vec<Slope>,
    /// Features to try besides the vocabulary's candidates.
    pub relatives: Vec<Feature>,
    /// Counts up whenever a feature becomes popular, which may shorten any part of a tree.
    pub epoch: u32,
    /// What a feature costs on top when it is new. A large tree has more chances to fit by luck.
    novelty: f32,
}

impl Pool {
    pub fn new(vocabulary: &Rc<Vocabulary>) -> Self {
        let mut pool = Self {
            vocabulary: vocabulary.clone(),
            points: Vec::new(),
            columns: Vec::new(),
            slopes: vec![Slope::FLAT],
            relatives: Vec::new(),
            epoch: 1,
            novelty: 60.0,
        };
        for &feature in &vocabulary.basics {
            pool.offer(feature, &[]);
        }
        pool
    }

    pub fn rows(&self) -> Vec<u32> {
        (0..self.points.len() as u32).collect()
    }

    pub async fn add(&mut self, points: &[Point], pace: &Pace) {
        let rows: Vec<u32> = (self.points.len() as u32..).take(points.len()).collect();
        self.points.extend(points);
        for column in &mut self.columns {
            column.codes.resize(self.points.len(), 0);
            column.feature.fill(&self.points, &rows, &mut column.codes);
        }
        if self.vocabulary.of == Sought::Remoteness && !points.iter().all(|point| self.has_slope_for(point)) {
            self.choose_slopes(pace).await;
        }
    }

    fn has_slope_for(&self, point: &Point) -> bool {
        self.slopes.iter().any(|slope| slope.offset_at(point).abs() <= SLOPE_TOLERANCE * slope.divisor)
    }

    /// Takes the slope of the answer that is right at the most samples that no slope is near, until
    /// none is left. A slope that is merely near them all would be a blend of the true ones.
    async fn choose_slopes(&mut self, pace: &Pace) {
        let (candidates, mut rows) = (self.vocabulary.slopes(), self.rows());
        self.slopes.truncate(1);
        while self.slopes.len() < MAX_SLOPES {
            rows.retain(|&row| !self.has_slope_for(&self.points[row as usize]));
            let (mut best, mut most) = (None, 0);
            for &slope in candidates.iter().filter(|slope| !rows.is_empty() && !self.slopes.contains(slope)) {
                let (answer, count) = slope.commonest_answer(&self.points, &rows);
                if count > most && answer.offset.abs() <= slope.divisor {
                    (best, most) = (Some(slope), count);
                }
                pace.spend(4 * rows.len().min(200) + 50).await;
            }
            let Some(best) = best else { return };
            self.slopes.push(best);
        }
    }

    /// Puts a feature at hand, though only for these rows. Returns whether it is new.
    pub fn offer(&mut self, feature: Feature, rows: &[u32]) -> bool {
        let is_new = self.column(&feature).is_none();
        if is_new {
            let mut codes = vec![0; self.points.len()];
            feature.fill(&self.points, rows, &mut codes);
            self.columns.push(Column { feature, codes, price: self.price_at(&feature, 0.0), uses: 0.0 });
        }
        is_new
    }

    /// Keeps the feature that was offered last, now for all rows, or takes it back.
    pub fn conclude_offer(&mut self, is_kept: bool) {
        if let Some(Column { feature, .. }) = self.columns.pop().filter(|_| is_kept) {
            self.offer(feature, &self.rows());
        }
    }

    fn column(&self, feature: &Feature) -> Option<&Column> {
        self.columns.iter().find(|column| column.feature == *feature)
    }

    pub fn partition(&self, Question { feature, test }: Question, rows: &[u32]) -> [Vec<u32>; 2] {
        if let Some(column) = self.column(&feature) {
            return partition(test, &column.codes, rows);
        }
        let holds = |&&row: &&u32| test.holds(feature.code(&self.points[row as usize]));
        rows.iter().partition(holds).into()
    }

    /// One answer for all these rows.
    pub fn answer(&self, rows: &[u32]) -> Option<Answer> {
        let answer =
            |&slope: &Slope| Some(Answer { slope, offset: slope.common_offset(&self.points, rows)? });
        self.slopes.iter().filter_map(answer).min_by_key(answer_price)
    }

    pub fn price_at(&self, feature: &Feature, uses: f32) -> u32 {
        let complexity = complexity(&feature.term) as u32;
        let is_basic = self.vocabulary.basics.contains(feature);
        let rarity =
            if is_basic { 0.0 } else { self.novelty * (0.6 + 0.1 * complexity as f32) / (1.0 + uses) };
        TEST + 2 * complexity + feature.modulus as u32 / 4 + rarity as u32
    }

    pub fn question_price(&self, Question { feature, test }: &Question) -> u32 {
        let price = self.column(feature).map_or_else(|| self.price_at(feature, 0.0), |column| column.price);
        price + if feature.modulus == 0 { 2 * test.constant().unsigned_abs() } else { 0 }
    }

    pub fn cost(&self, tree: &Tree) -> u32 {
        match tree {
            Tree::Leaf(answer) => answer_price(answer),
            Tree::Unknown(bits) => TEST * (4 + 2 * bits),
            Tree::Fork(fork) => {
                self.question_price(&fork.question)
                    + self.cost(&fork.branches[0])
                    + self.cost(&fork.branches[1])
            }
        }
    }

    /// Sets the prices by how often this tree uses each feature, and drops those that are forgotten.
    pub fn reprice(&mut self, tree: &Tree) {
        let questions = tree.questions();
        self.novelty = 20.0 * (questions.len().max(4) as f32).log2();
        let (uses, rows) = (tally(questions.iter().map(|question| question.feature)), self.rows());
        for &(feature, _) in uses.iter().take(MAX_LEARNED_FEATURES) {
            self.offer(feature, &rows);
        }
        let mut columns = std::mem::take(&mut self.columns);
        for column in &mut columns {
            let now = uses.iter().find(|(used, _)| *used == column.feature).map_or(0.0, |used| used.1 as f32);
            self.epoch += u32::from(now >= 3.0 && column.uses < 1.5);
            column.uses = now.max(0.8 * column.uses);
            column.price = self.price_at(&column.feature, column.uses);
        }
        let basics = columns.iter().take_while(|old| self.vocabulary.basics.contains(&old.feature)).count();
        columns[basics..].sort_by(|first, second| second.uses.total_cmp(&first.uses));
        let remembered = columns[basics..].iter().take_while(|column| column.uses > 0.4).count();
        columns.truncate(basics + remembered.min(MAX_LEARNED_FEATURES));
        let walls = columns[basics..].iter().filter_map(|column| match column.feature {
            Feature { term: Term::Sum(form), modulus: 0 } => Some(form),
            _ => None,
        });
        self.relatives = self.vocabulary.relatives(&walls.take(6).collect::<Vec<LinearForm>>());
        self.columns = columns;
    }
}

fn answer_price(&Answer { slope, offset }: &Answer) -> u32 {
    if slope == Slope::FLAT { 0 } else { (complexity(&slope.term) + offset.abs()) as u32 }
}
