//! The WebAssembly layer: it converts values and holds no mathematics.

mod functions;
mod jobs;
mod listings;
mod rules;
mod values;
