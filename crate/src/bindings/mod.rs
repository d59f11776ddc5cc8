//! The WebAssembly layer: it converts values and holds no mathematics.

mod canvas;
mod editor;
mod functions;
mod jobs;
mod listings;
mod report;
mod rules;
mod values;
mod viewer;
