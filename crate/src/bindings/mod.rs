//! The WebAssembly layer: it converts values and holds no mathematics.
//!
//! Results are structs that cross by serde-wasm-bindgen, and tsify writes their TypeScript types.

#![allow(clippy::needless_pass_by_value, reason = "wasm-bindgen passes lists by value")]

mod boxes;
mod canvas;
mod editor;
mod find;
mod functions;
mod jobs;
mod keys;
mod listings;
mod look;
mod moves;
mod proof;
mod quiz;
mod regions;
mod report;
mod rules;
mod values;
mod viewer;
