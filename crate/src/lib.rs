//! Exact Slow NIM.

#![warn(missing_docs)]
// The interactive half of the figures is reached only from the browser.
#![cfg_attr(not(feature = "bindings"), allow(dead_code))]

mod error;

pub use error::{Error, Result};
pub use num_bigint::BigUint;
