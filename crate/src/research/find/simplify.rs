//! Shortens the clauses of a tree, without changing what they say about any sample.

use super::feature::{Piles, Sample, Test};
use super::pace::Pace;
use super::tree::Clause;

fn holds(clause: &[Test], piles: &Piles) -> bool {
    clause.iter().all(|test| test.holds(piles))
}

/// Whether some clause holds at the P-positions, and none at the others.
pub(super) fn fits(clauses: &[Clause], samples: &[Sample]) -> bool {
    samples.iter().all(|sample| clauses.iter().any(|clause| holds(clause, &sample.piles)) == sample.is_p)
}

/// The clauses must fit the samples.
pub(super) async fn simplify(mut clauses: Vec<Clause>, samples: &[Sample], pace: &Pace) -> Vec<Clause> {
    for clause in &mut clauses {
        for index in (0..clause.len()).rev() {
            let test = clause.remove(index);
            if samples.iter().any(|sample| !sample.is_p && holds(clause, &sample.piles)) {
                clause.insert(index, test);
            }
            pace.spend(samples.len()).await;
        }
        *clause = one_test_per_feature(clause);
    }
    for index in (0..clauses.len()).rev() {
        let clause = clauses.remove(index);
        if !fits(&clauses, samples) {
            clauses.insert(index, clause);
        }
        pace.spend(samples.len() * clauses.len()).await;
    }
    for later in (0..clauses.len()).rev() {
        let mut unions =
            (0..later).filter_map(|index| Some((index, union(&clauses[index], &clauses[later])?)));
        if let Some((index, clause)) = unions.next() {
            clauses[index] = clause;
            clauses.remove(later);
        }
    }
    clauses
}

fn one_test_per_feature(clause: &[Test]) -> Clause {
    let mut joined = Clause::new();
    for test in clause {
        match joined.iter_mut().find(|other| other.feature == test.feature) {
            Some(other) => other.codes &= test.codes,
            None => joined.push(*test),
        }
    }
    joined
}

/// One clause for two that differ only in the codes of one feature.
fn union(first: &[Test], second: &[Test]) -> Option<Clause> {
    let mut differences = (0..first.len()).filter(|&index| !second.contains(&first[index]));
    let index = differences.next().filter(|_| differences.next().is_none() && first.len() == second.len())?;
    let mut clause = first.to_vec();
    clause[index].codes |= second.iter().find(|test| test.feature == first[index].feature)?.codes;
    clause.retain(|test| test.codes != test.feature.codes());
    Some(clause)
}
