//! Charts, drawn by plotters into a scene.

mod axes;
mod backend;
pub(super) mod game;
pub(super) mod profile;
pub(crate) mod timeline;
