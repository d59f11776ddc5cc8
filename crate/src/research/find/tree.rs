//! A decision tree for one class of positions, grown by entropy with a small price on complexity.

use super::feature::{Feature, REACH, Sample, Test};
use super::pace::Pace;

/// A class that needs more tests than this has no description worth reading.
pub(super) const MAX_TESTS: usize = 48;
/// With many features, a test is chosen on only as many samples as this much work allows.
const WORK_PER_TEST: usize = 600_000;
const WORK_PER_FEATURE: usize = 100;

/// Tests that all hold.
pub(super) type Clause = Vec<Test>;

#[derive(Default)]
pub(super) struct Tree {
    /// The path to each leaf of P-positions.
    pub clauses: Vec<Clause>,
    /// The feature of each test, and how many bits of entropy that removed.
    pub uses: Vec<(Feature, f32)>,
    /// How many samples it misjudges.
    pub errors: usize,
}

/// Entropy in bits, from a table of c · log c.
pub(super) struct Entropy(Vec<f32>);

impl Entropy {
    pub fn new() -> Self {
        Self((0..4096).map(Self::term).collect())
    }

    fn term(count: u32) -> f32 {
        count as f32 * (count.max(1) as f32).log2()
    }

    /// Of a set with this many N-positions and P-positions, summed over its members.
    fn of(&self, [n, p]: [u32; 2]) -> f32 {
        let term = |count: u32| self.0.get(count as usize).copied().unwrap_or_else(|| Self::term(count));
        term(n + p) - term(n) - term(p)
    }
}

pub(super) struct Grower<'a> {
    pub features: &'a [Feature],
    /// These win unless another feature is clearly better.
    pub favourites: &'a [Feature],
    pub entropy: &'a Entropy,
    pub pace: &'a Pace,
}

impl Grower<'_> {
    /// Reorders the samples.
    pub async fn grow(&self, samples: &mut [Sample]) -> Tree {
        let mut tree = Tree::default();
        let mut open = std::collections::VecDeque::from([(samples, Clause::new())]);
        while let Some((samples, path)) = open.pop_front() {
            let p = samples.iter().filter(|sample| sample.is_p).count();
            let minority = p.min(samples.len() - p);
            let is_worth_splitting = minority > 0 && tree.uses.len() < MAX_TESTS;
            let split = if is_worth_splitting { self.best_test(samples, p).await } else { None };
            let Some((test, gain)) = split else {
                tree.errors += minority;
                tree.clauses.extend((p > minority).then_some(path));
                continue;
            };
            tree.uses.push((test.feature, gain));
            let mut passed = 0;
            for index in 0..samples.len() {
                if test.holds(&samples[index].piles) {
                    samples.swap(passed, index);
                    passed += 1;
                }
            }
            let (yes, no) = samples.split_at_mut(passed);
            open.push_back((yes, [&path[..], &[test]].concat()));
            open.push_back((no, [&path[..], &[test.negated()]].concat()));
        }
        tree
    }

    /// `p` of the samples are P-positions.
    async fn best_test(&self, samples: &[Sample], p: usize) -> Option<(Test, f32)> {
        // Each outcome is thinned by itself, so that a rare one is not lost.
        let quota = (WORK_PER_TEST / self.features.len().max(1)).max(200) / 2;
        let strides = [samples.len() - p, p].map(|count| count.div_ceil(quota));
        let (mut seen, mut all, mut kept) = ([0, 0], [0, 0], Vec::new());
        for sample in samples {
            let outcome = usize::from(sample.is_p);
            if seen[outcome] == 0 {
                kept.push(*sample);
                all[outcome] += 1;
                seen[outcome] = strides[outcome];
            }
            seen[outcome] -= 1;
        }
        self.pace.spend(2 * samples.len()).await;
        let (mut best, mut best_score) = (None, 0.0);
        for feature in self.features {
            let (score, codes, gain) = self.best_codes(feature, &kept, all);
            if score > best_score {
                (best, best_score) = (Some((Test { feature: *feature, codes }, gain)), score);
            }
            self.pace.spend(kept.len() + WORK_PER_FEATURE).await;
        }
        best
    }

    /// The score, the codes and the gain of a feature's best test: one code, or all up to one.
    fn best_codes(&self, feature: &Feature, samples: &[Sample], all: [u32; 2]) -> (f32, u64, f32) {
        let mut counts = [[0_u32; 2]; 64];
        for sample in samples {
            counts[feature.code(&sample.piles) % 64][usize::from(sample.is_p)] += 1;
        }
        let novelty = if self.favourites.is_empty() || self.favourites.contains(feature) { 1.0 } else { 1.5 };
        let (before, mut best) = (self.entropy.of(all), (0.0, 0, 0.0));
        let mut consider = |codes: u64, inside: [u32; 2], offset: i32| {
            if inside == all {
                return;
            }
            let outside = [all[0] - inside[0], all[1] - inside[1]];
            // A test that gains nothing may still open the way for the next, as in an exclusive or.
            let gain = (before - self.entropy.of(inside) - self.entropy.of(outside)).max(0.001);
            let score = gain / (novelty + 0.02 * feature.complexity() as f32 + 0.01 * offset as f32);
            if score > best.0 {
                best = (score, codes, gain);
            }
        };
        let (mut below, mut previous) = ([0, 0], None);
        for (code, here) in (0..).zip(counts).filter(|(_, here)| *here != [0, 0]) {
            if !feature.is_wall() {
                consider(1 << code, here, 0);
                continue;
            }
            if let Some(previous) = previous {
                // Of the bounds that part the samples alike, the one nearest to the wall.
                let bound = REACH.clamp(previous, code - 1);
                consider((2 << bound) - 1, below, (bound - REACH).abs());
            }
            if (code - REACH).abs() < REACH {
                consider(1 << code, here, 2 + (code - REACH).abs());
            }
            (below, previous) = ([below[0] + here[0], below[1] + here[1]], Some(code));
        }
        best
    }
}
