//! Chooses the table for a request, or refuses it, before anything is allocated.

use slow_nim_kernels::table::{
    CellSize, Layout, MAX_BYTE_GRUNDY, MAX_BYTE_REMOTENESS, MAX_GRUNDY, MAX_POSITIONS, Moves, first_where,
};

use super::closed_form::longest_play;
use super::limits::{MAX_TABLE_WORK, choose, max_table_positions};
use super::rules::Rules;
use super::value::Count;
use crate::error::{Result, grouped, refuse};

/// Work that is not worth saving: about a tenth of a second.
const CHEAP_WORK: u64 = 30_000_000;

/// The bounds, in table order, with each pile cut down to the most that any play can take from it.
/// Every position below them keeps exactly its legal plays.
pub(super) fn capped(rules: &Rules, mut bounds: Vec<u64>) -> Vec<u64> {
    let caps = match &rules.moves {
        // The smallest moves make the longest play, and a move takes at most one stone of a pile.
        Moves::Sizes(sizes) => {
            bounds.sort_unstable();
            vec![longest_play(bounds.iter().copied(), bounds.len() - sizes[0]); bounds.len()]
        }
        // No edge is played more often than its smallest pile allows.
        Moves::Edges(edges) => {
            let mut caps = vec![0; bounds.len()];
            for edge in edges {
                let plays = edge.iter().fold(u64::MAX, |least, &pile| least.min(bounds[pile]));
                for &pile in edge {
                    caps[pile] = (caps[pile] + plays).saturated();
                }
            }
            caps
        }
    };
    bounds.iter().zip(caps).map(|(&bound, cap)| bound.min(cap)).collect()
}

/// The smallest layout that holds `bounds`, which are in table order.
pub(super) fn exact(rules: &Rules, bounds: &[u64]) -> Result<Layout> {
    let lowered = |cap: u64| bounds.iter().map(|&bound| bound.min(cap)).collect();
    if let Some(layout) = within(rules, bounds.to_vec(), MAX_TABLE_WORK) {
        return Ok(layout);
    }
    let fits =
        first_where(MAX_POSITIONS, &mut |cap| within(rules, lowered(cap + 1), MAX_TABLE_WORK).is_none());
    // The limit that is named is the one that the next larger piles run into.
    let too_large: Vec<u64> = lowered(fits + 1);
    let most_positions = max_table_positions(cell_size(rules, &too_large));
    let layout = Layout::new(too_large, rules.is_symmetric());
    let limit = match layout.filter(|layout| layout.positions as u64 <= most_positions) {
        None => format!("{} positions", grouped(most_positions)),
        Some(layout) if work(rules, &layout) > MAX_TABLE_WORK => {
            format!("{} moves to examine", grouped(MAX_TABLE_WORK))
        }
        Some(_) => format!("{} on Grundy values", grouped(MAX_GRUNDY)),
    };
    refuse!(Limit, say "error-table", game = rules, limit = limit, fits = grouped(fits))
}

/// A layout to replace `old`. While that is cheap it also holds the old one, with room to spare
/// where the request grew, so that dragging a slider does not solve anew at each step.
pub(super) fn grown(rules: &Rules, old: &Layout, needed: Layout) -> Layout {
    let budget = allowance(rules, &needed);
    let with_slack = |slack: fn(u64) -> u64| {
        let pairs = old.bounds.iter().zip(&needed.bounds);
        let mut bounds: Vec<u64> =
            pairs.map(|(&old, &new)| if new > old { new + slack(new) } else { old }).collect();
        if needed.sorted {
            bounds.sort_unstable();
        }
        within(rules, bounds, budget)
    };
    with_slack(|bound| bound / 2 + 4)
        .or_else(|| with_slack(|bound| bound / 8 + 1))
        .or_else(|| with_slack(|_| 0))
        .unwrap_or(needed)
}

/// Whether solving `remaining` more positions of `old` is about as quick as starting on `needed`.
pub(super) fn is_worth_finishing(rules: &Rules, old: &Layout, remaining: usize, needed: &Layout) -> bool {
    work(rules, old) / old.positions as u64 * remaining as u64 <= allowance(rules, needed)
}

fn allowance(rules: &Rules, needed: &Layout) -> u64 {
    (2 * work(rules, needed)).clamp(CHEAP_WORK, MAX_TABLE_WORK)
}

fn within(rules: &Rules, bounds: Vec<u64>, budget: u64) -> Option<Layout> {
    let layout = Layout::new(bounds, rules.is_symmetric())?;
    let fits = layout.positions as u64 <= max_table_positions(cell_size(rules, &layout.bounds))
        && work(rules, &layout) <= budget
        && largest_grundy(rules, &layout.bounds).min(layout.positions as u64) <= MAX_GRUNDY;
    fits.then_some(layout)
}

/// The smallest cells that can hold every value up to `bounds`.
pub(super) fn cell_size(rules: &Rules, bounds: &[u64]) -> CellSize {
    let smallest_move = match &rules.moves {
        Moves::Sizes(sizes) => sizes[0],
        Moves::Edges(edges) => edges.iter().map(Vec::len).min().unwrap_or(1),
    };
    let most_moves = bounds.iter().sum::<u64>() / smallest_move as u64;
    // A Grundy value is at most the length of the longest play, plus one in misère play.
    let fits_bytes = smallest_move > 1
        && bounds[0].max(most_moves + u64::from(rules.is_misere())) <= MAX_BYTE_REMOTENESS
        && largest_grundy(rules, bounds).min(most_moves + 1) <= MAX_BYTE_GRUNDY;
    if fits_bytes { CellSize::Bytes } else { CellSize::Wide }
}

/// The memory of a table.
pub(super) fn bytes(rules: &Rules, layout: &Layout) -> usize {
    cell_size(rules, &layout.bounds).bytes(layout.positions)
}

fn work(rules: &Rules, layout: &Layout) -> u64 {
    let positions = layout.positions as u64;
    positions * (most_options(rules, &layout.bounds).min(positions) + rules.piles() as u64)
}

/// An upper bound on the options that the solver examines for one position.
fn most_options(rules: &Rules, bounds: &[u64]) -> u64 {
    let sizes = match &rules.moves {
        Moves::Sizes(sizes) => sizes,
        Moves::Edges(edges) => return edges.len() as u64,
    };
    let n = bounds.iter().filter(|&&bound| bound > 0).count() as u64;
    // Equal piles are interchangeable, so a move is a way to share k among the distinct heights.
    let heights = bounds.iter().fold(0, |heights, &bound| bound.min(heights + 1));
    let mut options = 0u64;
    for k in sizes.iter().map(|&k| k as u64).filter(|&k| k <= n) {
        let shares = choose(k.min(n - k) + heights - 1, heights - 1);
        options = options.saturating_add(shares.min(choose(n, k)));
    }
    options
}

/// An upper bound on Grundy values. All moves but one lower the total of the piles other than the
/// largest, so by induction a value is at most twice that total, plus one.
fn largest_grundy(rules: &Rules, bounds: &[u64]) -> u64 {
    let others = bounds.iter().sum::<u64>() - bounds.iter().max().unwrap_or(&0);
    most_options(rules, bounds).min(2 * others + 1)
}
