//! The positions of a box in lexicographic order, with their values.

use super::{Layout, Solver};

/// Moves on to the next position with no pile above `max`, and returns whether there is one.
pub fn step_in_box(piles: &mut [u64], max: u64, sorted: bool) -> bool {
    let Some(index) = piles.iter().rposition(|&pile| pile < max) else { return false };
    piles[index] += 1;
    let restart = if sorted { piles[index] } else { 0 };
    piles[index + 1..].fill(restart);
    true
}

impl Solver {
    /// Adds rows from `position` on, until they hold `limit` numbers, and returns whether more are
    /// left. A row is the piles, the remoteness, the Grundy value, and 1 if the position is critical.
    /// The whole box must be solved.
    #[inline(never)]
    pub fn list(
        &self,
        layout: &Layout,
        max: u64,
        position: &mut [u64],
        limit: usize,
        rows: &mut Vec<u32>,
    ) -> bool {
        while rows.len() < limit {
            let cell = self.cell(layout.rank(position));
            rows.extend(position.iter().map(|&pile| pile as u32));
            rows.extend([cell.remoteness() as u32, cell.grundy(), cell.is_critical().into()]);
            if !step_in_box(position, max, layout.sorted) {
                return false;
            }
        }
        true
    }
}
