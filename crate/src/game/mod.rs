//! The games themselves: rules, closed forms, the general solver, and play.

mod analysis;
pub(crate) mod closed_form;
mod compound;
mod conjecture;
mod critical;
mod cube;
mod forced;
mod limits;
mod listing;
mod m_rule;
mod options;
pub(crate) mod outcome_table;
mod partitions;
mod plan;
mod play;
mod rounds;
mod rules;
mod solver;
mod table;
#[cfg(test)]
mod tests;
mod value;

pub use analysis::{Analysis, Move};
pub use compound::{Component, CompoundAnalysis, CompoundKind, analyze_compound};
pub use conjecture::{ConjectureCheck, ConjectureReport};
pub use critical::CriticalPositions;
pub(crate) use cube::Cube;
pub(crate) use m_rule::kept_pile;
pub use m_rule::m_move;
pub(crate) use rounds::{Packing, count_rounds};
pub use rules::{MoveSet, Rules};
pub use solver::Game;
pub use value::{CriticalCase, Outcome};
pub(crate) use value::{Progress, Value, difference, is_p};
