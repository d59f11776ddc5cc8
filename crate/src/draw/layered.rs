//! Lays out a graph whose nodes come in given rows, with few crossings: Sugiyama's method, but for
//! its choice of the rows.

use std::collections::HashMap;

const SWEEPS: usize = 12;
const SMOOTHINGS: usize = 24;
/// How much room an arrow takes where it passes through a row, beside 1 for a node.
const LANE: f32 = 0.22;

pub(crate) struct Layered {
    /// The middle of each node, from 0 to `width`. Nodes are at least 1 apart.
    pub across: Vec<f32>,
    pub width: f32,
    /// For each arrow, where it passes through the rows between its ends.
    pub lanes: Vec<Vec<f32>>,
}

/// The nodes, and then a point for each passage through a row, with arrows only from row to row.
struct Points {
    nodes: usize,
    rows: Vec<Vec<usize>>,
    above: Vec<Vec<usize>>,
    below: Vec<Vec<usize>>,
    /// Each point's rank in its row, or later its place.
    at: Vec<f32>,
}

impl Layered {
    /// Each arrow leads to a later row.
    pub(crate) fn new(row_of: &[usize], arrows: &[(usize, usize)]) -> Self {
        let (mut points, passages) = Points::new(row_of, arrows);
        points.untangle();
        let width = points.spread();
        let lanes =
            passages.iter().map(|lane| lane.iter().map(|&point| points.at[point]).collect()).collect();
        points.at.truncate(row_of.len());
        Self { across: points.at, width, lanes }
    }
}

impl Points {
    fn new(row_of: &[usize], arrows: &[(usize, usize)]) -> (Self, Vec<Vec<usize>>) {
        let nodes = row_of.len();
        let mut rows = vec![Vec::new(); row_of.iter().max().map_or(0, |last| last + 1)];
        for (node, &row) in row_of.iter().enumerate() {
            rows[row].push(node);
        }
        // Arrows to one node share their way there. They only ever join, so each can still be followed.
        let mut shared: HashMap<(usize, usize), usize> = HashMap::new();
        let (mut links, mut passages) = (Vec::new(), Vec::new());
        for &(from, to) in arrows {
            let pass = |row: usize| {
                let fresh = nodes + shared.len();
                *shared.entry((to, row)).or_insert_with(|| {
                    rows[row].push(fresh);
                    fresh
                })
            };
            let lane: Vec<usize> = (row_of[from] + 1..row_of[to]).map(pass).collect();
            links.extend([from].iter().chain(&lane).copied().zip(lane.iter().copied().chain([to])));
            passages.push(lane);
        }
        links.sort_unstable();
        links.dedup();
        let count = nodes + shared.len();
        let (mut above, mut below) = (vec![Vec::new(); count], vec![Vec::new(); count]);
        for (from, to) in links {
            below[from].push(to);
            above[to].push(from);
        }
        let mut points = Self { nodes, rows, above, below, at: vec![0.0; count] };
        (0..points.rows.len()).for_each(|row| points.rank(row));
        (points, passages)
    }

    fn rank(&mut self, row: usize) {
        let middle = self.rows[row].len() as f32 / 2.0;
        for (rank, &point) in self.rows[row].iter().enumerate() {
            self.at[point] = rank as f32 - middle;
        }
    }

    fn mean<'a>(&self, point: usize, others: impl Iterator<Item = &'a usize>) -> f32 {
        let (sum, count) = others.fold((0.0, 0), |(sum, count), &other| (sum + self.at[other], count + 1));
        if count == 0 { self.at[point] } else { sum / count as f32 }
    }

    /// How many more crossings there are with `left` before `right` than the other way round.
    fn gain_of_swap(&self, left: usize, right: usize) -> i32 {
        let gain = |links: &[Vec<usize>]| -> i32 {
            let of = |a: &usize| {
                links[right].iter().map(|&b| self.at[*a].total_cmp(&self.at[b]) as i32).sum::<i32>()
            };
            links[left].iter().map(of).sum()
        };
        gain(&self.above) + gain(&self.below)
    }

    fn crossings(&self) -> usize {
        let mut count = 0;
        for row in &self.rows {
            let mut ends: Vec<f32> = Vec::new();
            for &point in row {
                let mine = self.below[point].iter().map(|&end| self.at[end]);
                count +=
                    mine.clone().map(|at| ends.len() - ends.partition_point(|end| *end <= at)).sum::<usize>();
                mine.for_each(|at| ends.insert(ends.partition_point(|end| *end <= at), at));
            }
        }
        count
    }

    /// Sorts each row by where its neighbours are, down and up in turn, and keeps the best order met.
    fn untangle(&mut self) {
        let mut best = (self.crossings(), self.rows.clone());
        for sweep in 0..SWEEPS {
            for step in 0..self.rows.len() {
                let is_down = sweep % 2 == 0;
                let (row, links) =
                    if is_down { (step, &self.above) } else { (self.rows.len() - 1 - step, &self.below) };
                let mut keyed: Vec<_> = self.rows[row]
                    .iter()
                    .map(|&point| (self.mean(point, links[point].iter()), point))
                    .collect();
                keyed.sort_by(|a, b| a.0.total_cmp(&b.0));
                self.rows[row] = keyed.into_iter().map(|(_, point)| point).collect();
                self.rank(row);
            }
            for pass in 0..4 {
                // Swaps that gain nothing lead out of a rut, and the next pass undoes the useless ones.
                (0..self.rows.len()).for_each(|row| self.swap_neighbours(row, i32::from(pass != 1)));
            }
            let crossings = self.crossings();
            if crossings < best.0 {
                best = (crossings, self.rows.clone());
            }
        }
        self.rows = best.1;
    }

    fn swap_neighbours(&mut self, row: usize, least_gain: i32) {
        for rank in 1..self.rows[row].len() {
            let (left, right) = (self.rows[row][rank - 1], self.rows[row][rank]);
            if self.gain_of_swap(left, right) >= least_gain {
                self.rows[row].swap(rank - 1, rank);
                self.at.swap(left, right);
            }
        }
    }

    /// The places of a row that is packed tight from 0, and its width.
    fn packed(&self, row: usize) -> (Vec<f32>, f32) {
        let mut end = 0.0;
        let mut place = |&point: &usize| {
            let room = if point < self.nodes { 1.0 } else { LANE };
            end += room;
            end - room / 2.0
        };
        (self.rows[row].iter().map(&mut place).collect(), end)
    }

    /// Moves each point towards its neighbours, within the width of the widest row, which it returns.
    fn spread(&mut self) -> f32 {
        let packed: Vec<_> = (0..self.rows.len()).map(|row| self.packed(row)).collect();
        let width = packed.iter().map(|(_, width)| *width).fold(1.0, f32::max);
        for round in 0..=SMOOTHINGS {
            for (row, (places, used)) in self.rows.iter().zip(&packed) {
                let wish = |(&point, place): (&usize, &f32)| match round {
                    0 => (width - used) / 2.0,
                    _ => self.mean(point, self.above[point].iter().chain(&self.below[point])) - place,
                };
                let shifts = nearest_rising(row.iter().zip(places).map(wish));
                for ((&point, place), shift) in row.iter().zip(places).zip(shifts) {
                    self.at[point] = place + shift.clamp(0.0, width - used);
                }
            }
        }
        width
    }
}

/// The sequence that never falls and is nearest to this one, by pooling neighbours that are out of order.
fn nearest_rising(values: impl Iterator<Item = f32>) -> Vec<f32> {
    let mut pools: Vec<(f32, usize)> = Vec::new();
    for value in values {
        let (mut sum, mut count) = (value, 1);
        while let Some((earlier, more)) =
            pools.pop_if(|(other, size)| *other / *size as f32 > sum / count as f32)
        {
            (sum, count) = (sum + earlier, count + more);
        }
        pools.push((sum, count));
    }
    pools.into_iter().flat_map(|(sum, count)| std::iter::repeat_n(sum / count as f32, count)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_shuffled_tree_is_drawn_without_a_crossing() {
        let mut names: Vec<usize> = (0..31).collect();
        fastrand::Rng::with_seed(1).shuffle(&mut names);
        let mut rows = [0; 31];
        (0..31).for_each(|node| rows[names[node]] = (node + 1).ilog2() as usize);
        let arrows: Vec<_> = (1..31).map(|node| (names[(node - 1) / 2], names[node])).collect();
        let across = Layered::new(&rows, &arrows).across;
        for (a, b) in &arrows {
            for (c, d) in arrows.iter().filter(|(c, _)| rows[*c] == rows[*a]) {
                assert!((across[*a] - across[*c]) * (across[*b] - across[*d]) >= 0.0);
            }
        }
    }
}
