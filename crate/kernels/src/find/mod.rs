//! The loops of the search for a formula: what it may ask of a position, which question parts a
//! set of positions best, and where a tree of questions is wrong.

mod chart;
mod split;
mod term;

pub use chart::{Chart, ChartEntry, mistakes};
pub use split::{Entropy, Split, label, partition};
pub use term::{Answer, CODES, Feature, LinearForm, MAX_PILES, Point, REACH, Slope, Term, Test};
