//! What the views of cells share: a plot, its colours, and the page around it.

mod annotate;
pub(crate) mod axis;
mod compose;
mod hits;
mod layout;
pub(crate) mod plane;
pub(crate) mod plot;
pub(crate) mod ruler;
pub(crate) mod shading;
pub(crate) mod solid;
pub(crate) mod stairs;
pub(crate) mod symbols;
#[cfg(test)]
mod tests;
pub(crate) mod triangle;
mod values;

pub(super) use self::compose::compose;
