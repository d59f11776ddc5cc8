//! Exact Slow NIM.

#![warn(missing_docs)]
// The interactive half of the figures is reached only from the browser.
#![cfg_attr(not(feature = "bindings"), allow(dead_code))]

#[cfg(feature = "bindings")]
mod bindings;
mod error;
mod export;
mod figure;
mod formula;
mod game;
mod notation;
mod play;
mod scene;
mod slice;
mod spec;
mod text;

pub use error::{Error, Result};
pub use export::{Format, render_figure};
pub use formula::{Counterexample, Formula, FormulaCheck, FormulaReport};
pub use game::{
    Analysis, Component, CompoundAnalysis, CompoundKind, ConjectureCheck, ConjectureReport, CriticalCase,
    CriticalPositions, Game, Move, MoveSet, Outcome, Rules, analyze_compound, m_move,
};
pub use num_bigint::BigUint;
pub use text::parse_position;
