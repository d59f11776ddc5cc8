//! Exact Slow NIM(n,k): a move takes one stone from each of exactly k of the n piles.
//!
//! [`Game`] gives remoteness, optimal play, Grundy values and critical positions, by a closed form
//! where n = k + 1 and from a solved table otherwise. [`Formula`] tests a claim about the
//! P-positions, and [`render_figure`] draws a slice of a game.
//!
//! ```
//! use slow_nim::{Game, MoveSet, Rules, parse_position};
//!
//! let mut game = Game::new(Rules::new(3, MoveSet::AllButOne, false)?);
//! assert_eq!(game.remoteness(&parse_position("3 5 5")?)?, 6_u32.into());
//! # Ok::<(), slow_nim::Error>(())
//! ```
//!
//! The names follow Gurvich, Martynov, Maximchuk and Vyalyi, *On Remoteness Functions of Exact Slow
//! k-NIM with k+1 Piles*, [arXiv:2304.06498](https://arxiv.org/abs/2304.06498).

#![warn(missing_docs)]
// The interactive half of the figures is reached only from the browser.
#![cfg_attr(not(feature = "bindings"), allow(dead_code))]

#[cfg(feature = "bindings")]
mod bindings;
mod draw;
mod error;
mod export;
mod figure;
#[cfg(any(fuzzing, test))]
#[doc(hidden)]
pub mod fuzzing;
#[cfg(any(fuzzing, test))]
#[doc(hidden)]
pub mod fuzzing_research;
mod game;
mod notation;
mod picture;
mod play;
mod quiz;
mod random;
mod research;
mod slice;
mod spec;
#[cfg(test)]
mod testing;
mod text;
mod words;

pub use error::{Error, ErrorKind, Result};
pub use export::{Format, render_figure};
pub use game::{
    Analysis, Component, CompoundAnalysis, CompoundKind, ConjectureCheck, ConjectureReport, CriticalCase,
    CriticalPositions, Game, Move, MoveSet, Outcome, Rules, analyze_compound, m_move,
};
pub use num_bigint::BigUint;
pub use research::formula::{Counterexample, Formula, FormulaCheck, FormulaReport};
pub use text::parse_position;
