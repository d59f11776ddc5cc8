//! Sorting of short lists. Each call of the standard sort is compiled afresh, at some 4 kB of the
//! script's size budget, so these share one.

use std::cmp::Ordering;

fn places(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut places: Vec<usize> = (0..count).collect();
    places.sort_unstable_by(|&a, &b| compare(a, b).then(a.cmp(&b)));
    places
}

/// Equal items keep their order.
pub(crate) fn sorted_by<T: Clone>(items: &[T], compare: impl Fn(&T, &T) -> Ordering) -> Vec<T> {
    places(items.len(), &|a, b| compare(&items[a], &items[b])).iter().map(|&at| items[at].clone()).collect()
}
