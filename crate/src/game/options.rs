//! The positions one move away, without their values.

use num_bigint::BigUint;

use super::analysis::after_taking;
use super::rules::Rules;

impl Rules {
    /// The one position that stands for all that differ from this only in the order of the piles.
    pub(crate) fn in_order(&self, piles: &[BigUint]) -> Vec<BigUint> {
        let mut piles = piles.to_vec();
        if self.is_symmetric() {
            piles.sort_unstable();
        }
        piles
    }

    /// Each option once, or `None` if there are more than `most`. With `up_to_order`, the position
    /// must be [`Self::in_order`], and so are its options.
    pub(crate) fn options(
        &self,
        piles: &[BigUint],
        up_to_order: bool,
        most: usize,
    ) -> Option<Vec<Vec<BigUint>>> {
        let is_filled = |pile: &usize| piles[*pile] != BigUint::ZERO;
        let mut moves = Vec::new();
        if let Some(edges) = self.edges() {
            moves.extend(edges.iter().filter(|edge| edge.iter().all(is_filled)).take(most + 1).cloned());
        } else {
            let filled: Vec<usize> = (0..piles.len()).filter(is_filled).collect();
            let alike: Vec<&[usize]> =
                filled.chunk_by(|&a, &b| up_to_order && piles[a] == piles[b]).collect();
            for size in self.sizes() {
                choose(&alike, filled.len(), size, &mut Vec::new(), &mut moves, most + 1);
            }
        }
        (moves.len() <= most).then(|| moves.iter().map(|taken| after_taking(piles, taken)).collect())
    }
}

/// Every way to take from `size` of the `count` piles of these groups. Within a group the first
/// are taken, so that sorted piles stay sorted.
fn choose(
    groups: &[&[usize]],
    count: usize,
    size: usize,
    taken: &mut Vec<usize>,
    moves: &mut Vec<Vec<usize>>,
    most: usize,
) {
    match groups {
        _ if size > count || moves.len() == most => {}
        [group, rest @ ..] if size > 0 => {
            for part in (0..=size.min(group.len())).rev() {
                taken.extend(&group[..part]);
                choose(rest, count - group.len(), size - part, taken, moves, most);
                taken.truncate(taken.len() - part);
            }
        }
        _ => moves.push(taken.clone()),
    }
}
