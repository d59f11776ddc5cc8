//! The positions that a task cannot ask about.

use super::Play;
use crate::error::{Result, grouped, refuse};
use crate::game::is_p;
use crate::notation;
use crate::spec::Spec;
use crate::spec::choices::Task;

const MAX_TICKED_MOVES: usize = 100;

impl Play {
    pub(crate) fn check_task(&self, spec: &Spec) -> Result<()> {
        let (start, moves) = (notation::position(&self.past[0].piles), self.analysis.moves.len());
        let is_stated = spec.exercise.as_ref().is_some_and(|exercise| exercise.is_stated);
        match spec.task() {
            Some(task) if task.is_played() && is_stated && moves + self.played() == 0 => {
                refuse!(Invalid, "task: {start} has no move to make")
            }
            Some(Task::Win) if is_p(&self.past[0].remoteness) != spec.is_computers_turn(0) => {
                let other = if spec.is_computers_turn(0) { "computer" } else { "computer-first" };
                refuse!(
                    Invalid,
                    "task: the computer cannot be beaten from {start}; give opponent=\"{other}\""
                )
            }
            Some(Task::AllMoves) if moves > MAX_TICKED_MOVES => refuse!(
                Limit,
                "task: {start} has {} moves; the limit for all-moves is {MAX_TICKED_MOVES}",
                grouped(moves as u64)
            ),
            _ => Ok(()),
        }
    }
}
