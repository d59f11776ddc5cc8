//! The loops of `slow-nim` that run once for each position or pixel.
//!
//! They are a crate of their own because Cargo sets the optimisation level by crate: for
//! WebAssembly these are compiled for speed, and all the rest for size. A generic or `#[inline]`
//! function is compiled with its caller, so the entry to a loop must be neither, and is marked
//! `#[inline(never)]` to keep the linker from moving it there.
//!
//! Nothing here is stable. Use `slow-nim`.

pub mod balls;
pub mod closed_form;
pub mod filter;
pub mod find;
pub mod flags;
mod lanes;
pub mod palette;
mod ramp;
pub mod rows;
pub mod sheet;
pub mod solid;
pub mod table;
pub mod triangle;
