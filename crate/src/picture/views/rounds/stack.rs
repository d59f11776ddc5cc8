//! Which stone goes on which shelf, from the floor up: the rounds, the spare pairs, and the singles.

use num_bigint::BigUint;

use crate::game::{Packing, is_p, m_move};
use crate::play::Stop;
use crate::play::reasons::is_case_b;
use crate::spec::Spec;

/// With more rounds or spare pairs than this, one shelf stands for all that are alike.
const MAX_ROUNDS: u32 = 12;
const MAX_SPARE: u32 = 3;

pub(super) struct Shelf {
    /// How many rounds it stands for.
    pub rounds: BigUint,
    /// The pile that sits them out.
    pub kept: usize,
}

pub(super) struct Column {
    pub stones: BigUint,
    /// How many pairs it gives to the rounds.
    used: BigUint,
    pub spare: BigUint,
    /// How many of the stones left over belong to the support, from the top.
    pub needed: u32,
}

impl Column {
    pub(super) fn has_single(&self) -> bool {
        self.stones.bit(0)
    }

    pub(super) fn is_abridged(&self) -> bool {
        self.spare > MAX_SPARE.into()
    }

    pub(super) fn spare_drawn(&self) -> u32 {
        if self.is_abridged() { 1 } else { u32::try_from(&self.spare).unwrap_or(0) }
    }
}

pub(super) struct Stack {
    pub shelves: Vec<Shelf>,
    pub is_abridged: bool,
    pub columns: Vec<Column>,
    pub is_case_b: bool,
}

impl Stack {
    pub(super) fn new(spec: &Spec, stop: &Stop) -> Self {
        let piles = &stop.piles;
        // A win is packed as the M-move will leave it, so that the move is seen to take only leftovers.
        let after = m_move(piles).ok().flatten().filter(|_| spec.shows_answers() && !is_p(&stop.remoteness));
        let Packing { rounds, pairs } = Packing::of(after.as_ref().unwrap_or(piles));
        let (is_abridged, is_case_b) = (rounds > MAX_ROUNDS.into(), spec.shows_answers() && is_case_b(piles));
        // The rounds that the smallest pile sits out go on top, so that its stones stay near the floor.
        let mut order: Vec<usize> = (0..piles.len()).filter(|&pile| pairs[pile] < rounds).collect();
        order.sort_by_key(|&pile| std::cmp::Reverse((&piles[pile], pile)));
        let shelves = order.into_iter().flat_map(|kept| {
            let count = &rounds - &pairs[kept];
            let (each, times) =
                if is_abridged { (count, 1) } else { (1_u32.into(), u32::try_from(count).unwrap_or(0)) };
            (0..times).map(move |_| Shelf { rounds: each.clone(), kept })
        });
        let column = |pile: usize| Column {
            stones: piles[pile].clone(),
            used: pairs[pile].clone(),
            spare: (&piles[pile] >> 1_u8) - &pairs[pile],
            needed: match &after {
                _ if !spec.marks_critical() => 0,
                _ if is_case_b => u32::try_from(&piles[pile] - &pairs[pile] * 2_u32).unwrap_or(0),
                Some(after) => u32::from(after[pile] != piles[pile]),
                None => 0,
            },
        };
        Self {
            shelves: shelves.collect(),
            is_abridged,
            columns: (0..piles.len()).map(column).collect(),
            is_case_b,
        }
    }

    pub(super) fn support(&self) -> Vec<BigUint> {
        self.columns.iter().map(|column| &column.used * 2_u32 + column.needed).collect()
    }

    /// The shelf on which taking a stone from a pile breaks a pair, if it has nothing left over.
    pub(super) fn shelf_broken_by(&self, pile: usize) -> Option<usize> {
        let column = &self.columns[pile];
        let is_spent = !column.has_single() && column.spare == BigUint::ZERO;
        self.shelves.iter().rposition(|shelf| shelf.kept != pile).filter(|_| is_spent)
    }
}
