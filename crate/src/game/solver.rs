//! [`Game`]: values from a closed form where there is one, and from a table otherwise.

use num_bigint::BigUint;
use slow_nim_kernels::table::Layout;

use super::limits::MAX_TABLE_BYTES;
use super::m_rule::{kept_pile, lower_all_but};
use super::rules::Rules;
use super::table::Table;
use super::value::{Count, Progress, Value, saturated};
use super::{closed_form, forced, plan};
use crate::error::{Result, refuse};

/// A game, with whatever has been solved of it so far.
///
/// Normal play with n = k+1, and any play with k = 1 or k = n, are answered by closed forms, for
/// piles of up to 10,000 digits. Other games, and Grundy values for n = k+1, are solved into a table
/// of up to 50 million positions, or 125 million where plays are short, which later calls reuse.
/// Piles may come in any order.
///
/// ```
/// use slow_nim::{BigUint, Game, MoveSet, Outcome, Rules};
///
/// let mut game = Game::new(Rules::new(3, MoveSet::AllButOne, false)?);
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
#[derive(Debug)]
pub struct Game {
    rules: Rules,
    table: Option<Table>,
    /// How many positions of the table the last `prepare` needs.
    goal: usize,
    /// Whether the last `prepare` asked for Grundy values.
    with_grundy: bool,
    /// How many bytes the tables of other games hold, which count towards the limit.
    held_by_others: usize,
}

/// Where remoteness and criticality come from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Method {
    MRule,
    Forced,
    Table,
}

impl Game {
    /// A game of which nothing is solved yet.
    pub fn new(rules: Rules) -> Self {
        Self { rules, table: None, goal: 0, with_grundy: false, held_by_others: 0 }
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
        self.solve(piles, false)?;
        Ok(self.evaluate(&mut piles.to_vec(), false).remoteness)
    }

    /// The Sprague-Grundy value. In misère play a position with no move has the value 1.
    ///
    /// # Errors
    /// As for [`Game::remoteness`].
    pub fn grundy(&mut self, piles: &[BigUint]) -> Result<u32> {
        self.solve(piles, true)?;
        Ok(self.evaluate(&mut piles.to_vec(), true).grundy.unwrap_or_default())
    }

    /// How many bytes its table takes.
    pub(crate) fn table_size(&self) -> usize {
        self.table.as_ref().map_or(0, |table| plan::bytes(&self.rules, &table.layout))
    }

    /// A new table that does not fit the limit together with this many bytes is refused, for
    /// want of memory.
    pub(crate) fn share_limit(&mut self, held_by_others: usize) {
        self.held_by_others = held_by_others;
    }

    /// Plans a table for every position up to `bounds`, unless the present one or a closed form
    /// serves. Any other request may replace the table, so call this again after one.
    pub(crate) fn prepare(&mut self, bounds: &[BigUint], grundy: bool) -> Result<()> {
        self.goal = self.cover(bounds, grundy)?;
        self.with_grundy = grundy;
        Ok(())
    }

    /// How many positions `prepare` would have a new table solve: none where a closed form serves.
    /// Gives nothing if no table could hold them.
    pub(crate) fn positions_to_solve(&self, bounds: &[BigUint], grundy: bool) -> Option<usize> {
        if self.has_closed_form(grundy) {
            return Some(0);
        }
        let bounds = plan::capped(&self.rules, saturated(bounds));
        Layout::new(bounds, self.rules.is_symmetric()).map(|layout| layout.positions)
    }

    fn has_closed_form(&self, grundy: bool) -> bool {
        forced::is_forced(&self.rules) || (self.rules.is_solved_by_m_rule() && !grundy)
    }

    /// Does a few milliseconds of what `prepare` planned.
    pub(crate) fn advance(&mut self) -> Progress {
        let solved = self.advance_to(self.goal);
        Progress { done: solved.min(self.goal) as u64, total: self.goal as u64 }
    }

    /// The value of a prepared and solved position whose total fits a machine integer.
    pub(crate) fn value_small(&self, piles: &[u64]) -> Value<u64> {
        with_copy(piles, |pile| *pile, |x| self.evaluate(x, self.with_grundy))
    }

    pub(crate) fn value_big(&self, piles: &[BigUint]) -> Value<BigUint> {
        self.evaluate(&mut piles.to_vec(), self.with_grundy)
    }

    /// Whether there is an M-move and it is not optimal.
    pub(crate) fn m_rule_fails_small(&self, piles: &[u64]) -> bool {
        with_copy(piles, |pile| *pile, |x| self.m_rule_fails(x))
    }

    pub(crate) fn m_rule_fails_big(&self, piles: &[BigUint]) -> bool {
        self.m_rule_fails(&mut piles.to_vec())
    }

    fn m_rule_fails<T: Count>(&self, x: &mut [T]) -> bool {
        let before = self.evaluate(x, false).remoteness;
        let Some(kept) = kept_pile(x) else { return false };
        lower_all_but(x, kept);
        self.evaluate(x, false).remoteness + T::one() != before
    }

    pub(super) fn method(&self) -> Method {
        if self.rules.is_solved_by_m_rule() {
            Method::MRule
        } else if forced::is_forced(&self.rules) {
            Method::Forced
        } else {
            Method::Table
        }
    }

    pub(super) fn table(&self) -> &Table {
        self.table.as_ref().expect("the position was prepared")
    }

    /// The table, if `x` is in it as it stands.
    pub(super) fn table_holding(&self, x: &[u64]) -> Option<&Table> {
        self.table.as_ref().filter(|table| table.layout.contains(x))
    }

    /// May reorder `x`.
    pub(super) fn evaluate<T: Count>(&self, x: &mut [T], grundy: bool) -> Value<T> {
        match self.method() {
            Method::MRule if grundy => {
                Value { grundy: self.value_with_grundy(x).grundy, ..closed_form::value(x) }
            }
            Method::MRule => closed_form::value(x),
            _ => self.value_with_grundy(x),
        }
    }

    fn value_with_grundy<T: Count>(&self, x: &[T]) -> Value<T> {
        if forced::is_forced(&self.rules) {
            return forced::value(&self.rules, x);
        }
        let (cell, is_inside) = with_copy(x, Count::saturated, |x| self.table().look_up(x));
        debug_assert!(
            is_inside || self.table().layout.contains(&plan::capped(&self.rules, saturated(x))),
            "the position was prepared"
        );
        Value {
            remoteness: T::from(cell.remoteness() as u32),
            // Outside the table, a smaller position has the same plays.
            critical: is_inside && cell.is_critical(),
            case: None,
            grundy: Some(cell.grundy()),
        }
    }

    /// Solves everything up to `bounds`, and returns how many positions of the table that takes.
    pub(super) fn solve(&mut self, bounds: &[BigUint], grundy: bool) -> Result<usize> {
        let goal = self.cover(bounds, grundy)?;
        while self.advance_to(goal) < goal {}
        Ok(goal)
    }

    fn advance_to(&mut self, goal: usize) -> usize {
        self.table.as_mut().map_or(0, |table| {
            table.advance(&self.rules, goal);
            table.solved()
        })
    }

    /// Makes the table hold `bounds`, and returns how many of its positions must be solved.
    fn cover(&mut self, bounds: &[BigUint], grundy: bool) -> Result<usize> {
        let rules = &self.rules;
        rules.check_position(bounds)?;
        if self.has_closed_form(grundy) {
            return Ok(0);
        }
        let mut top = saturated(bounds);
        let capped = plan::capped(rules, top.clone());
        if let Some(table) = &self.table
            && table.layout.contains(&capped)
        {
            let goal = table.locate(&mut top.clone()).0 + 1;
            let left = goal.saturating_sub(table.solved());
            // A huge table that was given up must not hold back a small request.
            if left == 0
                || plan::is_worth_finishing(rules, &table.layout, left, &plan::exact(rules, &capped)?)
            {
                return Ok(goal);
            }
        }
        let mut layout = plan::exact(rules, &capped)?;
        // The old table is freed first, so that memory never holds both.
        if let Some(old) = self.table.take() {
            layout = plan::grown(rules, &old.layout, layout);
        }
        (self.goal, self.with_grundy) = (0, false);
        if plan::bytes(rules, &layout) + self.held_by_others > MAX_TABLE_BYTES {
            refuse!(Memory, "the tables of other games leave no room for this one");
        }
        Ok(self.table.insert(Table::new(rules, layout)?).locate(&mut top).0 + 1)
    }
}

/// Lends a scratch copy of the piles as machine integers, on the stack where they are few.
fn with_copy<T, R>(piles: &[T], narrow: impl Fn(&T) -> u64, work: impl FnOnce(&mut [u64]) -> R) -> R {
    let mut stack = [0; 16];
    let mut heap = Vec::new();
    let copy = stack.get_mut(..piles.len()).unwrap_or_else(|| {
        heap.resize(piles.len(), 0);
        &mut heap
    });
    for (slot, pile) in copy.iter_mut().zip(piles) {
        *slot = narrow(pile);
    }
    work(copy)
}
