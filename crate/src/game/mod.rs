//! The games themselves: rules, closed forms, the general solver, and play.

mod analysis;
pub(crate) mod closed_form;
mod compound;
mod conjecture;
mod critical;
mod forced;
mod integers;
mod limits;
#[cfg(any(feature = "bindings", test))]
mod listing;
mod m_rule;
mod options;
#[cfg_attr(not(feature = "bindings"), allow(dead_code))]
pub(crate) mod outcome_table;
mod partitions;
mod pile_box;
mod plan;
mod play;
mod rounds;
mod rules;
mod solved;
mod solver;
mod table;
#[cfg(test)]
mod tests;
mod value;

pub use analysis::{Analysis, Move};
pub use compound::{Component, CompoundAnalysis, CompoundKind, analyze_compound};
pub use conjecture::{ConjectureCheck, ConjectureReport};
pub use critical::CriticalPositions;
pub use integers::{m_move_of, remoteness_of};
pub(crate) use m_rule::kept_pile;
pub use m_rule::m_move;
pub(crate) use pile_box::PileBox;
pub(crate) use rounds::{Packing, count_rounds};
pub use rules::{MoveSet, Rules};
pub(crate) use solved::Solved;
pub use solver::Game;
pub(crate) use solver::Need;
pub use value::{CriticalCase, Outcome};
pub(crate) use value::{Progress, Value, difference, is_p};
