//! Numbers the positions below a vector of bounds, so that a flat table can hold them.
//!
//! The first pile varies fastest, so every position comes after all those below it. The rank is a
//! sum of one weight per pile: colex rank for sorted positions, mixed radix for unsorted ones.

/// The limit for the smallest cells.
pub const MAX_POSITIONS: u64 = 125_000_000;

/// What one pile adds to the rank: listed for small piles, then linear.
#[derive(Clone, Debug)]
struct Weights {
    head: Vec<u32>,
    stride: u32,
}

impl Weights {
    fn at(&self, pile: u64) -> u64 {
        let listed = pile.min(self.head.len() as u64 - 1);
        u64::from(self.head[listed as usize]) + (pile - listed) * u64::from(self.stride)
    }
}

#[derive(Clone, Debug)]
pub struct Layout {
    /// Ascending where `sorted`.
    pub bounds: Vec<u64>,
    /// Whether only sorted positions are numbered.
    pub sorted: bool,
    pub positions: usize,
    weights: Vec<Weights>,
}

impl Layout {
    /// `None`, found quickly, if the positions are past the limit of a table.
    pub fn new(bounds: Vec<u64>, sorted: bool) -> Option<Self> {
        let within_limit = |count: u64| (count <= MAX_POSITIONS).then_some(count as u32);
        let mut weights: Vec<Weights> = Vec::new();
        let mut positions = 1;
        for (index, &bound) in bounds.iter().enumerate() {
            within_limit(bound)?;
            let mut head = vec![0];
            if let Some(previous) = weights.last().filter(|_| sorted) {
                // Under a pile of v stones lie the prefixes whose last pile is at most v.
                let mut weight = 0;
                for v in 0..bounds[index - 1] {
                    weight += previous.at(v + 1);
                    head.push(within_limit(weight)?);
                }
            }
            let pile = Weights { head, stride: positions };
            positions = within_limit(pile.at(bound + 1))?;
            weights.push(pile);
        }
        Some(Self { bounds, sorted, positions: positions as usize, weights })
    }

    pub fn contains(&self, x: &[u64]) -> bool {
        x.iter().zip(&self.bounds).all(|(pile, bound)| pile <= bound)
    }

    pub fn rank(&self, x: &[u64]) -> usize {
        x.iter().zip(&self.weights).map(|(&pile, weights)| weights.at(pile)).sum::<u64>() as usize
    }

    /// The position of this rank.
    pub fn position(&self, rank: usize) -> Vec<u64> {
        let mut rest = rank as u64;
        let mut x = self.bounds.clone();
        for (pile, weights) in x.iter_mut().zip(&self.weights).rev() {
            *pile = first_where(*pile, &mut |v| weights.at(v + 1) > rest);
            rest -= weights.at(*pile);
        }
        x
    }

    /// By how much the rank falls when pile `index` loses one of its `pile` stones.
    pub fn step(&self, index: usize, pile: u64) -> u32 {
        let Weights { head, stride } = &self.weights.as_slice()[index];
        head.get(pile as usize).map_or(*stride, |weight| weight - head[pile as usize - 1])
    }

    /// The most that pile `index` can hold, given the later piles of `x`.
    pub fn ceiling(&self, x: &[u64], index: usize) -> u64 {
        match x.get(index + 1) {
            Some(&next) if self.sorted => next.min(self.bounds[index]),
            _ => self.bounds[index],
        }
    }

    /// Moves `x` on to the next rank at which the first pile is empty.
    pub fn next_run(&self, x: &mut [u64]) {
        if let Some(index) = (1..x.len()).find(|&index| x[index] < self.ceiling(x, index)) {
            x[index] += 1;
            x[..index].fill(0);
        }
    }
}

/// The least number at which a monotone test holds, or `high` if it holds at none below.
pub fn first_where(mut high: u64, holds: &mut dyn FnMut(u64) -> bool) -> u64 {
    let mut low = 0;
    while low < high {
        let middle = low.midpoint(high);
        if holds(middle) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    low
}
