//! Sorted tuples with a given total, one after another.

use num_bigint::BigUint;
use num_traits::Zero;

/// The ascending tuples with no entry above a cap and a fixed total, in lexicographic order.
/// Each costs O(n) operations, however large the numbers are.
#[derive(Clone, Debug)]
pub(super) struct Partitions {
    cap: BigUint,
    next: Option<Vec<BigUint>>,
}

impl Partitions {
    pub fn new(parts: usize, cap: BigUint, total: BigUint) -> Self {
        if total > &cap * parts as u32 {
            return Self { cap, next: None };
        }
        let mut first = vec![BigUint::zero(); parts];
        fill(&mut first, &BigUint::zero(), &cap, total);
        Self { cap, next: Some(first) }
    }
}

impl Iterator for Partitions {
    type Item = Vec<BigUint>;

    fn next(&mut self) -> Option<Self::Item> {
        let current = self.next.take()?;
        let mut tail = BigUint::zero();
        for (index, part) in current.iter().enumerate().rev() {
            tail += part;
            let floor = part + 1u32;
            let needed = &floor * (current.len() - index) as u32;
            if tail >= needed {
                let mut next = current.clone();
                fill(&mut next[index..], &floor, &self.cap, tail - needed);
                self.next = Some(next);
                break;
            }
        }
        Some(current)
    }
}

/// Gives every part `floor`, and `extra` to the last parts first.
fn fill(parts: &mut [BigUint], floor: &BigUint, cap: &BigUint, mut extra: BigUint) {
    let room = cap - floor;
    for part in parts.iter_mut().rev() {
        let share = (&room).min(&extra).clone();
        extra -= &share;
        *part = share + floor;
    }
}
