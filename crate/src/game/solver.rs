//! [`Game`]: a set of rules, and the work of solving as much of it as is needed.

use num_bigint::BigUint;
use slow_nim_kernels::table::Layout;

use super::limits::MAX_TABLE_BYTES;
use super::rules::Rules;
use super::solved::Solved;
use super::table::Table;
use super::value::{Progress, saturated};
use super::{forced, plan};
use crate::error::{Result, refuse};

/// A game, with whatever has been solved of it so far.
///
/// Normal play with n = k+1, and any play with k = 1 or k = n, are answered by closed forms, for
/// piles of up to 10,000 digits. Other games, and Grundy values for n = k+1, are solved into a table
/// of up to 50 million positions, or 125 million where plays are short, which later calls reuse.
/// Piles may come in any order.
///
/// ```
/// use slow_nim::{BigUint, Game, Outcome, Rules};
///
/// let mut game = Game::new(Rules::nim(3, 2)?);
/// let piles = [3u32, 5, 5].map(BigUint::from);
///
/// let analysis = game.analyze(&piles)?;
/// assert_eq!(analysis.outcome, Outcome::P);
/// assert_eq!(analysis.remoteness, BigUint::from(6u32));
///
/// let end = game.optimal_play(&piles)?.last();
/// assert_eq!(end, Some([0u32, 0, 1].map(BigUint::from).to_vec()));
/// # Ok::<(), slow_nim::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Game {
    rules: Rules,
    table: Option<Table>,
    /// How many bytes the tables of other games hold, which count towards the limit.
    held_by_others: usize,
}

/// What a caller will ask of a game: every position up to some bounds. It comes from [`Game::plan`].
///
/// It stays good whatever else is asked in between. At worst, work is done again.
#[derive(Clone, Debug)]
pub(crate) struct Need {
    bounds: Vec<BigUint>,
    with_grundy: bool,
}

impl Game {
    /// A game of which nothing is solved yet.
    pub fn new(rules: Rules) -> Self {
        Self { rules, table: None, held_by_others: 0 }
    }

    /// The rules it is played by.
    pub fn rules(&self) -> &Rules {
        &self.rules
    }

    /// The length of the game when the winner hurries and the loser stalls, plus one in misère
    /// play. It is even exactly when the player to move loses.
    ///
    /// # Errors
    /// If the position does not fit the rules, or it or its table is past a limit.
    pub fn remoteness(&mut self, piles: &[BigUint]) -> Result<BigUint> {
        Ok(self.solve(piles, false)?.value_big(piles).remoteness)
    }

    /// The Sprague-Grundy value. In misère play a position with no move has the value 1.
    ///
    /// # Errors
    /// As for [`Game::remoteness`].
    pub fn grundy(&mut self, piles: &[BigUint]) -> Result<u32> {
        Ok(self.solve(piles, true)?.value_big(piles).grundy.unwrap_or_default())
    }

    /// How many bytes its table takes.
    #[cfg(feature = "bindings")]
    pub(crate) fn table_size(&self) -> usize {
        self.table.as_ref().map_or(0, |table| plan::bytes(&self.rules, &table.layout))
    }

    /// A new table that does not fit the limit together with this many bytes is refused, for
    /// want of memory.
    #[cfg(feature = "bindings")]
    pub(crate) fn share_limit(&mut self, held_by_others: usize) {
        self.held_by_others = held_by_others;
    }

    /// Makes room for every position up to `bounds`, or refuses at once. It solves nothing yet.
    pub(crate) fn plan(&mut self, bounds: &[BigUint], with_grundy: bool) -> Result<Need> {
        self.rules.check_position(bounds)?;
        if !self.has_closed_form(with_grundy) && !self.has_table_to_go_on_with(bounds)? {
            self.replace_table(bounds)?;
        }
        Ok(Need { bounds: bounds.to_vec(), with_grundy })
    }

    /// Does a few milliseconds of the work, for a caller that must not block.
    pub(crate) fn advance(&mut self, need: &Need) -> Result<Progress> {
        if self.has_closed_form(need.with_grundy) {
            return Ok(Progress { done: 0, total: 0 });
        }
        if self.table_holding(&need.bounds).is_none() {
            self.replace_table(&need.bounds)?;
        }
        let table = self.table.as_mut().expect("there is one now");
        let goal = table.positions_up_to(&need.bounds);
        table.advance(&self.rules, goal);
        Ok(Progress { done: table.solved().min(goal) as u64, total: goal as u64 })
    }

    /// Does whatever work is left, and gives the values.
    pub(crate) fn finish(&mut self, need: &Need) -> Result<Solved<'_>> {
        while !self.advance(need)?.is_done() {}
        Ok(Solved::new(&self.rules, self.table.as_ref(), need.with_grundy))
    }

    /// Plans and finishes in one go.
    pub(crate) fn solve(&mut self, bounds: &[BigUint], with_grundy: bool) -> Result<Solved<'_>> {
        let need = self.plan(bounds, with_grundy)?;
        self.finish(&need)
    }

    /// How many positions a new table would solve: none where a closed form serves.
    /// Gives nothing if no table could hold them.
    pub(crate) fn positions_to_solve(&self, bounds: &[BigUint], with_grundy: bool) -> Option<usize> {
        if self.has_closed_form(with_grundy) {
            return Some(0);
        }
        Layout::new(self.capped(bounds), self.rules.is_symmetric()).map(|layout| layout.positions)
    }

    fn has_closed_form(&self, with_grundy: bool) -> bool {
        forced::is_forced(&self.rules) || (self.rules.is_solved_by_m_rule() && !with_grundy)
    }

    fn capped(&self, bounds: &[BigUint]) -> Vec<u64> {
        plan::capped(&self.rules, saturated(bounds))
    }

    fn table_holding(&self, bounds: &[BigUint]) -> Option<&Table> {
        self.table.as_ref().filter(|table| table.layout.contains(&self.capped(bounds)))
    }

    /// A huge table that was given up must not hold back a small request.
    fn has_table_to_go_on_with(&self, bounds: &[BigUint]) -> Result<bool> {
        let Some(table) = self.table_holding(bounds) else { return Ok(false) };
        let (rules, left) = (&self.rules, table.positions_up_to(bounds).saturating_sub(table.solved()));
        Ok(left == 0
            || plan::is_worth_finishing(
                rules,
                &table.layout,
                left,
                &plan::exact(rules, &self.capped(bounds))?,
            ))
    }

    fn replace_table(&mut self, bounds: &[BigUint]) -> Result<()> {
        let mut layout = plan::exact(&self.rules, &self.capped(bounds))?;
        // The old table is freed first, so that memory never holds both.
        if let Some(old) = self.table.take() {
            layout = plan::grown(&self.rules, &old.layout, layout);
        }
        if plan::bytes(&self.rules, &layout) + self.held_by_others > MAX_TABLE_BYTES {
            refuse!(Memory, "the tables of other games leave no room for this one");
        }
        self.table = Some(Table::new(&self.rules, layout)?);
        Ok(())
    }
}
