//! The list of m-critical positions that stands beside a figure of them.

use num_bigint::BigUint;

use crate::game::{CriticalCase, Solved};
use crate::play::Stop;
use crate::slice::Slice;
use crate::spec::Spec;

const MAX_LISTED: usize = 60;
/// A list needs a box of side m solved. One with more positions is left to the research tools.
const MAX_BOX: f64 = 3e6;
/// Machine words in one listed position.
const MAX_WORDS: u64 = 64;

pub(crate) struct CriticalList {
    pub m: BigUint,
    /// Sorted, where the piles are interchangeable.
    pub positions: Vec<(Stop, Option<CriticalCase>)>,
    pub is_whole: bool,
    /// How many there are, with the piles in any order that the figure allows, and how many it shows.
    pub total: BigUint,
    pub shown: usize,
}

/// The number of distinct orders of sorted piles.
fn orders(piles: &[BigUint]) -> BigUint {
    let factorial = |count: usize| (1..=count).map(BigUint::from).product::<BigUint>();
    piles
        .chunk_by(PartialEq::eq)
        .fold(factorial(piles.len()), |orders, equal| orders / factorial(equal.len()))
}

/// The m to list the critical positions of, if the spec asks for one and that is quick.
pub(super) fn listed_m(spec: &Spec) -> Option<&BigUint> {
    let (m, rules) = (spec.filter.critical_m()?, &spec.rules);
    let side = f64::from(u32::try_from(m).unwrap_or(u32::MAX));
    let factor = |pile: usize| if rules.is_symmetric() { 1.0 + side / pile as f64 } else { side + 1.0 };
    let has_closed_form = rules.is_solved_by_m_rule() && spec.classes().is_none();
    let is_quick = has_closed_form || (1..=rules.piles()).map(factor).product::<f64>() <= MAX_BOX;
    (is_quick && (m.bits() / 64 + 1) * rules.piles() as u64 <= MAX_WORDS).then_some(m)
}

impl CriticalList {
    /// The values must reach piles of [`listed_m`].
    pub(super) fn new(spec: &Spec, slice: &Slice, solved: Solved) -> Option<Self> {
        let m = listed_m(spec)?;
        let found: Vec<_> = solved.critical_positions(m).take(MAX_LISTED + 1).collect();
        let is_whole = found.len() <= MAX_LISTED;
        let has_any_order = spec.rules.is_symmetric() && !spec.filter.sorted;
        let total = found.iter().map(|piles| if has_any_order { orders(piles) } else { 1_u32.into() }).sum();
        let shown = slice
            .shown_cells()
            .filter(|&index| slice.cell(index).is_critical() && slice.remoteness(index) == *m)
            .count();
        let entry = |piles: Vec<BigUint>| {
            let case = solved.value_big(&piles).case;
            (Stop::new(piles, solved), case)
        };
        Some(Self {
            m: m.clone(),
            positions: found.into_iter().take(MAX_LISTED).map(entry).collect(),
            is_whole,
            total,
            shown,
        })
    }
}
