//! The search itself: learn from a box, check on a larger one, and learn from the mistakes.

use std::ops::Range;
use std::rc::Rc;

use num_bigint::BigUint;

use super::Finding;
use super::classes::Classes;
use super::draft::Draft;
use super::feature::{Feature, Sample, candidates};
use super::pace::Pace;
use super::select::Selector;
use super::simplify::simplify;
use super::tree::{Entropy, Grower};
use crate::error::Result;
use crate::game::{Cube, Game};
use crate::research::formula::Formula;

/// About how many positions are taken from each box.
pub(super) const SAMPLES_PER_BOX: u64 = 40_000;
const MISTAKES_PER_CLASS: usize = 300;
/// How often the mistakes inside one box are learned before the search gives up on a class.
const MAX_CORRECTIONS: usize = 4;
/// A formula that fits must be well inside the length that the language allows.
const MAX_FORMULA_BYTES: usize = 60_000;
const WORK_PER_POSITION: usize = 60;
const WORK_PER_TABLE_STEP: usize = 500_000;

/// No move leaves a subgame, so one may have a formula where another has none.
#[derive(Clone, Default)]
struct Subgame {
    features: Vec<Feature>,
    is_abandoned: bool,
}

pub(super) struct Learner {
    game: Game,
    classes: Classes,
    samples: Vec<Vec<Sample>>,
    subgames: Vec<Subgame>,
    entropy: Entropy,
    pace: Rc<Pace>,
}

impl Learner {
    pub fn new(game: Game, pace: Rc<Pace>) -> Self {
        let classes = Classes::new(game.rules());
        let samples = vec![Vec::new(); classes.count()];
        let subgames = vec![Subgame::default(); classes.subgames()];
        Self { game, classes, samples, subgames, entropy: Entropy::new(), pace }
    }

    /// Learns from each box in turn, until a formula holds in the next. There are at least two.
    pub async fn run(mut self, boxes: Vec<Cube>, hints: Vec<Vec<u64>>) -> Result<Finding> {
        for hint in &hints {
            self.sample_below(hint).await?;
        }
        let (mut stage, mut resisting) = (0, Vec::new());
        loop {
            let (learned, checked) = (boxes[stage], boxes[stage + 1]);
            self.sample(learned).await?;
            if stage == 0 {
                self.select_shared_features().await;
            }
            self.select_features_for(&resisting).await;
            let (draft, unfitted) = self.fit(learned).await?;
            resisting = self.check(&draft, &unfitted, checked).await?;
            // What does not even fit the second box will not be mended by a third.
            let hopeless = if stage > 0 { self.subgames_of(&unfitted) } else { Vec::new() };
            stage += 1;
            if stage + 1 == boxes.len() || self.subgames_of(&resisting).len() == hopeless.len() {
                return Ok(self.conclude(draft, &resisting, learned, checked).await);
            }
            for subgame in hopeless {
                self.subgames[subgame].is_abandoned = true;
            }
        }
    }

    /// A draft that is right in this box, outside the classes that are returned with it.
    async fn fit(&mut self, cube: Cube) -> Result<(Draft, Vec<usize>)> {
        let mut corrections = 0;
        loop {
            let (draft, unsolved) = self.draft().await;
            let wrong = self.check(&draft, &unsolved, cube).await?;
            corrections += 1;
            if wrong.len() == unsolved.len() || corrections == MAX_CORRECTIONS {
                return Ok((draft, wrong));
            }
            if corrections % 2 == 0 {
                self.select_features_for(&wrong).await;
            }
        }
    }

    fn subgames_of(&self, classes: &[usize]) -> Vec<usize> {
        let is_met =
            |&subgame: &usize| classes.iter().any(|&class| self.classes.subgame_of(class) == subgame);
        (0..self.subgames.len()).filter(is_met).collect()
    }

    async fn conclude(&self, draft: Draft, resisting: &[usize], learned: Cube, checked: Cube) -> Finding {
        Finding {
            rules: self.game.rules().clone(),
            draft,
            resisting: self.classes.describe(resisting, &self.pace).await,
            resisting_classes: resisting.len(),
            classes: (0..self.classes.count()).filter(|&class| self.classes.exists(class)).count(),
            learned,
            checked,
        }
    }

    async fn solve(&mut self, bounds: &[BigUint]) -> Result<()> {
        self.game.prepare(bounds, false)?;
        while !self.game.advance().is_done() {
            self.pace.spend(WORK_PER_TABLE_STEP).await;
        }
        Ok(())
    }

    fn observe(&self, position: &[u64]) -> (usize, Sample) {
        let piles = std::array::from_fn(|index| position.get(index).map_or(0, |&pile| pile as i32));
        let is_p = self.game.value_small(position).remoteness.is_multiple_of(2);
        (self.classes.of(&piles), Sample { piles, is_p })
    }

    fn learn(&mut self, position: &[u64]) {
        let (class, sample) = self.observe(position);
        self.samples[class].push(sample);
    }

    /// Takes all of a small box, and an even scatter of a large one.
    async fn sample(&mut self, cube: Cube) -> Result<()> {
        self.solve(&cube.corner()).await?;
        let mut position = vec![0; self.game.rules().piles()];
        for index in 0..cube.positions {
            if scatter(index) % cube.positions < SAMPLES_PER_BOX {
                self.learn(&position);
            }
            cube.step(&mut position);
            self.pace.spend(4).await;
        }
        Ok(())
    }

    /// Takes a position where an earlier formula failed, and a scatter of those just below it.
    async fn sample_below(&mut self, hint: &[u64]) -> Result<()> {
        self.solve(&hint.iter().map(|&pile| pile.into()).collect::<Vec<_>>()).await?;
        for index in 0..SAMPLES_PER_BOX / 20 {
            let lower = |(place, pile): (usize, &u64)| pile.saturating_sub(scatter(index) >> (3 * place) & 7);
            let position: Vec<u64> = hint.iter().enumerate().map(lower).collect();
            if position.is_sorted() || !self.game.rules().is_symmetric() {
                self.learn(&position);
            }
        }
        Ok(())
    }

    /// Features that all subgames share let their cases merge.
    async fn select_shared_features(&mut self) {
        let features = self.select(0..self.classes.count(), &[]).await;
        self.subgames.fill(Subgame { features, is_abandoned: false });
    }

    /// Chooses anew for each subgame of these classes by itself, so that a hard one misleads no other.
    async fn select_features_for(&mut self, classes: &[usize]) {
        let size = self.classes.count() / self.subgames.len();
        for subgame in self.subgames_of(classes) {
            let Subgame { features, is_abandoned: false } = self.subgames[subgame].clone() else { continue };
            self.subgames[subgame].features =
                self.select(subgame * size..(subgame + 1) * size, &features).await;
        }
    }

    async fn select(&mut self, classes: Range<usize>, features: &[Feature]) -> Vec<Feature> {
        let (piles, k) = (self.classes.piles, self.game.rules().sizes().pop().unwrap_or(1));
        let mut selector =
            Selector { classes: &mut self.samples[classes], piles, entropy: &self.entropy, pace: &self.pace };
        selector.select(&candidates(piles, k as i32), features).await
    }

    /// The cases that fit the samples, and the classes for which none was found.
    async fn draft(&mut self) -> (Draft, Vec<usize>) {
        let (entropy, pace) = (&self.entropy, &*self.pace);
        let mut rules = Vec::new();
        for (class, samples) in self.samples.iter_mut().enumerate() {
            let Subgame { features, is_abandoned } = &self.subgames[self.classes.subgame_of(class)];
            if *is_abandoned && self.classes.exists(class) {
                rules.push(None);
                continue;
            }
            let tree = Grower { features, favourites: &[], entropy, pace }.grow(samples).await;
            rules.push(if tree.errors == 0 {
                Some(simplify(tree.clauses, samples, pace).await)
            } else {
                None
            });
        }
        loop {
            let draft = Draft::new(&self.classes, &self.samples, &rules, pace).await;
            let unsolved: Vec<usize> = (0..rules.len()).filter(|&class| rules[class].is_none()).collect();
            let length = draft.formula(&self.classes.describe(&unsolved, pace).await).len();
            let longest = rules.iter().flatten().map(Vec::len).max().unwrap_or(0);
            if length <= MAX_FORMULA_BYTES || longest == 0 {
                return (draft, unsolved);
            }
            for rule in &mut rules {
                rule.take_if(|clauses| 2 * clauses.len() > longest);
            }
        }
    }

    /// Reads the draft as any other formula is read, and learns some of its mistakes. Returns the
    /// classes where it makes one, with those that are `skipped`.
    async fn check(&mut self, draft: &Draft, skipped: &[usize], cube: Cube) -> Result<Vec<usize>> {
        self.solve(&cube.corner()).await?;
        let formula = Formula::parse(&draft.formula(&[]), self.game.rules())?;
        let mut mistakes = vec![0; self.classes.count()];
        let is_skipped: Vec<bool> = (0..mistakes.len()).map(|class| skipped.contains(&class)).collect();
        let mut position = vec![0; self.game.rules().piles()];
        for index in 0..cube.positions {
            let (class, sample) = self.observe(&position);
            if !is_skipped[class] && formula.claims_p_small(&position)? != sample.is_p {
                mistakes[class] += 1;
                // Ever fewer are kept, so that they come from all over the box.
                if scatter(index) as usize % mistakes[class] < MISTAKES_PER_CLASS {
                    self.samples[class].push(sample);
                }
            }
            cube.step(&mut position);
            self.pace.spend(WORK_PER_POSITION + formula.cost() / 8).await;
        }
        Ok((0..mistakes.len()).filter(|&class| mistakes[class] > 0 || is_skipped[class]).collect())
    }
}

/// Well-mixed bits, the same on every run. It keeps 0.
fn scatter(index: u64) -> u64 {
    let mixed = index.wrapping_mul(0x9e37_79b9_7f4a_7c15);
    (mixed ^ mixed >> 32).wrapping_mul(0xd6e8_feb8_6659_fd93) >> 33
}
