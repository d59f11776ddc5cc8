//! What is drawn over a view.

pub(crate) mod game_in_space;
pub(crate) mod labelling;
pub(crate) mod labels;
pub(crate) mod line_of_play;
pub(crate) mod marks;
pub(crate) mod staircase;
pub(crate) mod walls;
