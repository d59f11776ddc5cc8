//! Optimal moves and optimal lines.

use num_bigint::BigUint;

use super::analysis::after_taking;
use super::forced;
use super::m_rule::after_m_move;
use super::solved::{Method, Solved};
use super::solver::Game;
use super::value::saturated;
use crate::error::Result;

impl Game {
    /// The position after a move that lowers the remoteness by exactly 1, or `None` at the end of
    /// the game. It is the M-move whenever that exists and is optimal.
    ///
    /// # Errors
    /// As for [`Game::remoteness`].
    pub fn optimal_move(&mut self, piles: &[BigUint]) -> Result<Option<Vec<BigUint>>> {
        Ok(self.solve(piles, false)?.after_optimal_move(piles))
    }

    /// The positions of an optimal line, from `piles` to the end, each computed when asked for.
    ///
    /// # Errors
    /// As for [`Game::remoteness`].
    pub fn optimal_play(
        &mut self,
        piles: &[BigUint],
    ) -> Result<impl Iterator<Item = Vec<BigUint>> + use<'_>> {
        Ok(self.solve(piles, false)?.optimal_play(piles))
    }
}

impl<'a> Solved<'a> {
    /// As [`Game::optimal_play`].
    pub(crate) fn optimal_play(self, piles: &[BigUint]) -> impl Iterator<Item = Vec<BigUint>> + use<'a> {
        std::iter::successors(Some(piles.to_vec()), move |piles| self.after_optimal_move(piles))
    }

    fn after_optimal_move(self, piles: &[BigUint]) -> Option<Vec<BigUint>> {
        let rules = self.rules;
        if rules.is_solved_by_m_rule() || (rules.has_m_rule() && !self.m_rule_fails_big(piles)) {
            return after_m_move(piles);
        }
        let taken = if self.method() == Method::Forced {
            forced::any_move(rules, piles)
        } else {
            let x = saturated(piles);
            let remoteness = self.evaluate(&mut x.clone(), false).remoteness;
            self.table().find_move(rules, &x, &|option| option.remoteness() + 1 == remoteness)
        };
        taken.map(|taken| after_taking(piles, &taken))
    }
}
