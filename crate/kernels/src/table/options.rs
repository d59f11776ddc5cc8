//! The options of a position, as distances back in the table.
//!
//! Positions that differ only in the first pile form a *run*. Ranks are additive, so one list of
//! distances serves the whole run. Among equal piles a move takes from the first ones, which keeps
//! the position sorted and lists each option once.

use super::layout::Layout;

/// With no more piles than this, it is quickest to try every move.
const FEW_PILES: usize = 6;

/// The legal moves in normal form: ascending, without repeats, and with piles numbered from 0.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Moves {
    Sizes(Vec<usize>),
    Edges(Vec<Vec<usize>>),
}

/// Distances in three parts: moves that take from the second pile of a sorted position but not from
/// the first, moves that take from neither, and moves that take from the first.
#[derive(Clone, Debug, Default)]
pub(super) struct Offsets {
    all: Vec<u32>,
    end_of_second: usize,
    start_of_first: usize,
}

impl Offsets {
    pub fn count(&self) -> usize {
        self.all.len()
    }

    pub fn parts(&self) -> [&[u32]; 3] {
        let (without_first, first) = self.all.split_at(self.start_of_first);
        let (second_only, neither) = without_first.split_at(self.end_of_second);
        [second_only, neither, first]
    }

    /// Those that apply when the first two piles hold this much.
    pub fn at(&self, first: u64, second: u64) -> &[u32] {
        let all = self.all.as_slice();
        if first == 0 {
            &all[..self.start_of_first]
        } else if first == second {
            &all[self.end_of_second..]
        } else {
            all
        }
    }
}

/// A move decided for the larger piles only.
#[derive(Clone, Copy, Debug)]
struct Partial {
    stones: usize,
    offset: u32,
    takes_from_last_group: bool,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Options {
    pub moves: Offsets,
    /// The positions with one stone fewer.
    pub neighbours: Offsets,
    /// Where the moves that take from both of the first two piles of a sorted position start.
    start_of_both: usize,
    /// For each number of stones, the least move size that is no smaller.
    next_size: Vec<usize>,
    /// With few piles, every move as a bit for each pile: those that take from the second pile
    /// alone, from neither, from the first alone, and from both.
    pile_sets: Option<[Vec<u8>; 4]>,
    partials: Vec<Partial>,
    extended: Vec<Partial>,
    /// The offset of taking from the first 0, 1, 2, … piles of one group of equal piles.
    group: Vec<u32>,
}

impl Options {
    pub fn new(moves: &Moves) -> Self {
        let mut next_size = Vec::new();
        if let Moves::Sizes(sizes) = moves {
            for &k in sizes {
                next_size.resize(k + 1, k);
            }
        }
        Self { next_size, ..Self::default() }
    }

    /// For many runs. It finds the same options as `new`, sooner and in another order.
    pub fn for_table(moves: &Moves, piles: usize) -> Self {
        let mut options = Self::new(moves);
        if let (Moves::Sizes(sizes), ..=FEW_PILES) = (moves, piles) {
            let parts = options.pile_sets.insert(Default::default());
            for set in (0..1_u8 << piles).filter(|set| sizes.contains(&(set.count_ones() as usize))) {
                parts[[1, 2, 0, 3][usize::from(set & 3)]].push(set);
            }
        }
        options
    }

    /// Lists the options for the run of `x`, and returns roughly the work that took.
    pub fn find(&mut self, moves: &Moves, layout: &Layout, x: &[u64]) -> usize {
        self.find_neighbours(layout, x);
        let work = match moves {
            Moves::Sizes(_) if self.pile_sets.is_some() => self.find_among_sets(layout, x),
            Moves::Sizes(_) => self.find_sized(layout, x),
            Moves::Edges(edges) => self.find_edges(edges, layout, x),
        };
        16 + 2 * (work + x.len())
    }

    /// As `find`, when the options on hand are those of the run before. Most runs differ from that
    /// one by a stone in the second pile, which leaves the same moves at slightly longer distances.
    pub fn find_next(&mut self, moves: &Moves, layout: &Layout, x: &[u64]) -> usize {
        let second = match *x {
            [_, second, third, ..] if second >= 2 && (second < third || !layout.sorted) => second,
            _ => return self.find(moves, layout, x),
        };
        let growth = layout.step(1, second) - layout.step(1, second - 1);
        if growth > 0 {
            self.neighbours.all[0] += growth;
            // The moves that take from the second pile are at the two ends of the list.
            let (rest, both) = self.moves.all.split_at_mut(self.start_of_both);
            for part in [&mut rest[..self.moves.end_of_second], both] {
                for offset in part {
                    *offset += growth;
                }
            }
        }
        8 + self.moves.all.len()
    }

    fn find_neighbours(&mut self, layout: &Layout, x: &[u64]) {
        let Offsets { all, end_of_second, start_of_first } = &mut self.neighbours;
        all.clear();
        for index in 1..x.len() {
            let repeats = layout.sorted && index > 1 && x[index] == x[index - 1];
            if x[index] > 0 && !repeats {
                all.push(layout.step(index, x[index]));
            }
        }
        *end_of_second = usize::from(layout.sorted && x.len() > 1 && x[1] > 0);
        *start_of_first = all.len();
        all.push(1);
    }

    fn find_edges(&mut self, edges: &[Vec<usize>], layout: &Layout, x: &[u64]) -> usize {
        let Offsets { all, start_of_first, .. } = &mut self.moves;
        all.clear();
        *start_of_first = 0;
        let mut work = 0;
        // Edges are in ascending order, so backwards those on the first pile come last.
        for edge in edges.iter().rev() {
            work += edge.len();
            if edge.iter().all(|&pile| pile == 0 || x[pile] > 0) {
                all.push(edge.iter().map(|&pile| layout.step(pile, 1)).sum());
                *start_of_first += usize::from(edge[0] != 0);
            }
        }
        work
    }

    fn find_among_sets(&mut self, layout: &Layout, x: &[u64]) -> usize {
        let (mut empty, mut repeats, mut steps) = (0, 0, [1; FEW_PILES]);
        for index in 1..x.len() {
            empty |= u8::from(x[index] == 0) << index;
            repeats |= u8::from(index > 1 && x[index] == x[index - 1]) << index;
            steps[index] = layout.step(index, x[index].max(1));
        }
        let sums = |a: u32, b: u32, c: u32| [0, a, b, a + b, c, a + c, b + c, a + b + c];
        let (low, high) = (sums(steps[0], steps[1], steps[2]), sums(steps[3], steps[4], steps[5]));
        let all = &mut self.moves.all;
        all.clear();
        let mut ends = [0; 4];
        for (sets, end) in self.pile_sets.iter().flatten().zip(&mut ends) {
            for &set in sets {
                // A move takes from the first of equal piles.
                if set & (empty | repeats & !(set << 1)) == 0 {
                    all.push(low[usize::from(set & 7)] + high[usize::from(set >> 3 & 7)]);
                }
            }
            *end = all.len();
        }
        [self.moves.end_of_second, self.moves.start_of_first, self.start_of_both, _] = ends;
        self.moves.all.len()
    }

    fn find_sized(&mut self, layout: &Layout, x: &[u64]) -> usize {
        let lowest = 1 + x[1..].iter().take_while(|&&pile| pile == 0).count();
        let first_can_give = lowest == 1 && layout.bounds[0] > 0;
        self.partials.clear();
        self.partials.push(Partial { stones: 0, offset: 0, takes_from_last_group: false });
        let mut work = 0;
        let mut end = x.len();
        while end > lowest {
            let mut start = end - 1;
            while start > lowest && x[start - 1] == x[start] {
                start -= 1;
            }
            self.group.clear();
            self.group.push(0);
            let mut offset = 0;
            for index in start..end {
                offset += layout.step(index, x[start]);
                self.group.push(offset);
            }
            self.extend_by_group(start - lowest + usize::from(first_can_give));
            work += 2 * self.partials.len();
            end = start;
        }
        self.finish_partials();
        work
    }

    /// Takes from the group in every way that the `remaining` smaller piles can complete to a move.
    fn extend_by_group(&mut self, remaining: usize) {
        self.extended.clear();
        for partial in &self.partials {
            let mut taken = 0;
            while let Some(&size) = self.next_size.get(partial.stones + taken) {
                taken = taken.max(size.saturating_sub(partial.stones + remaining));
                let Some(&offset) = self.group.get(taken) else { break };
                self.extended.push(Partial {
                    stones: partial.stones + taken,
                    offset: partial.offset + offset,
                    takes_from_last_group: taken > 0,
                });
                taken += 1;
            }
        }
        std::mem::swap(&mut self.partials, &mut self.extended);
    }

    fn finish_partials(&mut self) {
        let Offsets { all, end_of_second, start_of_first } = &mut self.moves;
        let is_size = |stones: usize| self.next_size.get(stones) == Some(&stones);
        all.clear();
        for (takes_second, end) in [(true, end_of_second), (false, start_of_first)] {
            for partial in &self.partials {
                if partial.takes_from_last_group == takes_second && is_size(partial.stones) {
                    all.push(partial.offset);
                }
            }
            *end = all.len();
        }
        for takes_second in [false, true] {
            self.start_of_both = all.len();
            for partial in &self.partials {
                if partial.takes_from_last_group == takes_second && is_size(partial.stones + 1) {
                    all.push(partial.offset + 1);
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn trying_every_move_finds_the_same_options() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..5_000 {
            let n = random.usize(1..=FEW_PILES);
            let mut bounds: Vec<u64> = (0..n).map(|_| random.u64(..7)).collect();
            bounds.sort_unstable();
            let layout = Layout::new(bounds, true).unwrap();
            let x = layout.position(random.usize(..layout.positions));
            let least = random.usize(1..=n);
            let moves = Moves::Sizes((least..=n).filter(|&k| k == least || random.bool()).collect());
            let [by_sets, by_groups] =
                [Options::for_table(&moves, n), Options::new(&moves)].map(|mut options| {
                    options.find(&moves, &layout, &x);
                    let mut offsets = options.moves.at(x[0], x.get(1).copied().unwrap_or(0)).to_vec();
                    offsets.sort_unstable();
                    offsets
                });
            assert_eq!(by_sets, by_groups, "{x:?} of {moves:?}");
        }
    }
}
