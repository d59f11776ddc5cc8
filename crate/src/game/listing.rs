//! The positions of a box with their values, as rows of numbers.

use super::{PileBox, Solved};
use crate::error::Result;

/// Each row is the piles, the remoteness, the Grundy value, and 1 if the position is critical.
pub(crate) struct Rows {
    pub numbers: Vec<u32>,
    /// Where the next rows start, if there are more.
    pub next: Option<Vec<u64>>,
}

impl Solved<'_> {
    /// About `limit` numbers, for the `wanted` positions of a solved box from `position` on.
    pub(crate) fn rows_where(
        self,
        pile_box: &PileBox,
        mut position: Vec<u64>,
        limit: usize,
        wanted: &dyn Fn(&[u64]) -> Result<bool>,
    ) -> Result<Rows> {
        let (mut numbers, mut has_more) = (Vec::new(), true);
        while has_more && numbers.len() < limit {
            if wanted(&position)? {
                let value = self.value_small(&position);
                numbers.extend(position.iter().map(|&pile| pile as u32));
                numbers.extend([value.remoteness as u32, value.grundy.unwrap_or(0), value.critical.into()]);
            }
            has_more = pile_box.step(&mut position);
        }
        Ok(Rows { numbers, next: has_more.then_some(position) })
    }

    /// As `rows_where` for every position, once the box is solved with Grundy values.
    pub(crate) fn rows(self, pile_box: &PileBox, mut position: Vec<u64>, limit: usize) -> Result<Rows> {
        let corner = vec![pile_box.max.into(); position.len()];
        let Some(table) = self.table_holding(&corner) else {
            return self.rows_where(pile_box, position, limit, &|_| Ok(true));
        };
        let mut numbers = Vec::with_capacity(limit + position.len() + 3);
        let has_more =
            table.solver.list(&table.layout, pile_box.max.into(), &mut position, limit, &mut numbers);
        Ok(Rows { numbers, next: has_more.then_some(position) })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::{Game, MoveSet, Rules};

    #[test]
    fn rows_read_from_the_table_are_those_of_each_position() {
        let path = MoveSet::Edges(vec![vec![1, 2], vec![2, 3]]);
        let sizes = |sizes: &[usize]| MoveSet::Sizes(sizes.to_vec());
        for moves in [sizes(&[1]), sizes(&[2]), sizes(&[3]), sizes(&[1, 2]), path] {
            for (n, misere) in [(3, false), (4, false), (4, true)] {
                let mut game = Game::new(Rules::new(n, moves.clone(), misere).unwrap());
                for max in [0, 6, 4] {
                    let pile_box = PileBox::new(game.rules(), max).unwrap();
                    let solved = game.solve(&pile_box.corner(), true).unwrap();
                    let mut start = Some(vec![0; n]);
                    while let Some(position) = start {
                        let plain =
                            solved.rows_where(&pile_box, position.clone(), 100, &|_| Ok(true)).unwrap();
                        let rows = solved.rows(&pile_box, position, 100).unwrap();
                        assert_eq!((&rows.numbers, &rows.next), (&plain.numbers, &plain.next));
                        start = rows.next;
                    }
                }
            }
        }
    }
}
