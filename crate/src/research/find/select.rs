//! Chooses the few features from which the trees of all classes are smallest. Small trees are the
//! ones that go on being right outside the box.

use super::feature::{Feature, Sample, relatives};
use super::pace::Pace;
use super::tree::{Entropy, Grower, Tree};

/// In tests.
const PRICE_OF_FEATURE: f32 = 2.0;
const PRICE_OF_FAILURE: f32 = 60.0;
const MAX_SHORTLIST: usize = 40;
const MAX_ROUNDS: usize = 6;
/// After this much work, the best choice so far is kept.
const MAX_WORK: u64 = 1_200_000_000;

pub(super) struct Selector<'a> {
    pub classes: &'a mut [Vec<Sample>],
    pub piles: usize,
    pub entropy: &'a Entropy,
    pub pace: &'a Pace,
}

struct Choice {
    /// The features that the trees use, the most useful first.
    features: Vec<Feature>,
    cost: f32,
}

impl Selector<'_> {
    /// Improves on `features`, which may be none.
    pub async fn select(&mut self, candidates: &[Feature], features: &[Feature]) -> Vec<Feature> {
        let deadline = self.pace.work() + MAX_WORK;
        let mut best = self.try_features(features, &[], f32::MAX).await;
        let mut is_stuck = false;
        for _ in 0..MAX_ROUNDS {
            // Favouring what we have finds what it lacks. When that fails, a fresh look may find better.
            let favourites = if is_stuck { &[][..] } else { &best.features };
            let wider = [candidates, &best.features, &relatives(&best.features, self.piles)].concat();
            let mut shortlist = self.try_features(&wider, favourites, f32::MAX).await.features;
            shortlist.truncate(MAX_SHORTLIST);
            shortlist.retain(|feature| !best.features.contains(feature));
            let pool = [&best.features[..], &shortlist].concat();
            let mut choice = self.try_features(&pool, &[], f32::MAX).await;
            // Drop features, the least useful first; take some back; and drop again.
            for is_adding in [false, true, false] {
                let trials = if is_adding { pool.clone() } else { choice.features.clone() };
                for feature in trials.iter().rev() {
                    if choice.features.contains(feature) == is_adding || self.pace.work() > deadline {
                        continue;
                    }
                    let mut changed = choice.features.clone();
                    changed.retain(|other| other != feature);
                    changed.extend(is_adding.then_some(feature));
                    let trial = self.try_features(&changed, &[], choice.cost).await;
                    if trial.cost < choice.cost {
                        choice = trial;
                    }
                }
            }
            let is_better = choice.cost < best.cost;
            if is_better {
                best = choice;
            }
            if (is_stuck && !is_better) || self.pace.work() > deadline {
                break;
            }
            is_stuck = !is_better;
        }
        best.features
    }

    /// Gives up once the cost is past `bound`.
    async fn try_features(&mut self, features: &[Feature], favourites: &[Feature], bound: f32) -> Choice {
        let grower = Grower { features, favourites, entropy: self.entropy, pace: self.pace };
        let (mut cost, mut merits) = (0.0, Vec::<(Feature, f32)>::new());
        for samples in self.classes.iter_mut() {
            let Tree { uses, errors, .. } = grower.grow(samples).await;
            cost +=
                uses.len() as f32 + if errors > 0 { PRICE_OF_FAILURE + (errors as f32).sqrt() } else { 0.0 };
            for (feature, gain) in uses {
                if let Some((_, merit)) = merits.iter_mut().find(|(used, _)| *used == feature) {
                    *merit += gain.sqrt();
                } else {
                    merits.push((feature, gain.sqrt()));
                    cost += PRICE_OF_FEATURE + 0.1 * feature.complexity() as f32;
                }
            }
            if cost > bound {
                break;
            }
        }
        let mut features = Vec::new();
        while let Some(top) = (0..merits.len()).max_by_key(|&index| merits[index].1.to_bits()) {
            features.push(merits.swap_remove(top).0);
        }
        Choice { features, cost }
    }
}
