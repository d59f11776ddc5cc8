//! Exact Slow NIM(n,k): a move takes one stone from each of exactly k of the n piles, and the player
//! who cannot move loses.
//!
//! ```
//! // With best play this lasts 6 moves. That is even, so the player to move loses.
//! assert_eq!(slow_nim::remoteness_of(&[3, 5, 5])?, 6);
//! assert_eq!(slow_nim::m_move_of(&[3, 5, 5])?, Some(vec![2, 4, 5]));
//! # Ok::<(), slow_nim::Error>(())
//! ```
//!
//! | For | Use |
//! |---|---|
//! | The paper's game, n = k + 1, in ordinary integers | [`remoteness_of`], [`m_move_of`] |
//! | Any [`Rules`] and piles of any size: optimal play, Grundy values, critical positions | [`Game`] |
//! | Testing a claim in a box | [`Formula`], [`FormulaCheck`], [`ConjectureCheck`] |
//! | Finding a formula, and proving it for all pile sizes | [`Search`], [`Prover`] |
//! | A picture, as SVG or TikZ | [`render_figure`] |
//!
//! Piles count from 1 wherever they are written as people write them: in [`MoveSet::Edges`], in a
//! formula, in a figure's keys and in messages. [`Move::taken`] holds indices, which count from 0.
//!
//! The names follow Gurvich, Martynov, Maximchuk and Vyalyi, *On Remoteness Functions of Exact Slow
//! k-NIM with k+1 Piles*, [arXiv:2304.06498](https://arxiv.org/abs/2304.06498).

#![warn(missing_docs, missing_debug_implementations)]

#[cfg(feature = "bindings")]
#[allow(missing_debug_implementations, reason = "they are public only to JavaScript")]
mod bindings;
mod draw;
mod error;
#[cfg(any(fuzzing, test))]
#[doc(hidden)]
pub mod fuzzing;
#[cfg(any(fuzzing, test))]
#[doc(hidden)]
pub mod fuzzing_research;
mod game;
mod notation;
mod random;
mod research;
#[cfg(test)]
mod testing;
mod text;

// These also answer a reader's clicks, which come only through the bindings.
#[cfg_attr(not(feature = "bindings"), allow(dead_code))]
mod export;
#[cfg_attr(not(feature = "bindings"), allow(dead_code))]
mod figure;
#[cfg_attr(not(feature = "bindings"), allow(dead_code))]
mod picture;
#[cfg_attr(not(feature = "bindings"), allow(dead_code))]
mod play;
#[cfg_attr(not(feature = "bindings"), allow(dead_code))]
mod quiz;
#[cfg_attr(not(feature = "bindings"), allow(dead_code))]
mod slice;
#[cfg_attr(not(feature = "bindings"), allow(dead_code))]
mod spec;
#[cfg_attr(not(feature = "bindings"), allow(dead_code))]
mod words;

pub use error::{Error, ErrorKind, Result};
pub use export::{Format, render_figure};
pub use game::{
    Analysis, Component, CompoundAnalysis, CompoundKind, ConjectureCheck, ConjectureReport, CriticalCase,
    CriticalPositions, Game, Move, MoveSet, Outcome, Rules, analyze_compound, m_move, m_move_of,
    remoteness_of,
};
pub use num_bigint::BigUint;
pub use research::find::{Finding, Search, Sought};
pub use research::formula::{Counterexample, Formula, FormulaCheck, FormulaReport};
pub use research::proof::{Proof, Prover, Solver, Verdict};
pub use text::parse_position;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct ReadmeIsRun;
