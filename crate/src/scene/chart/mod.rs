//! Charts, drawn by plotters into a scene.

mod backend;
pub(crate) mod timeline;
