//! Claims about a game: their language, the search for one, and its proof.

pub(crate) mod find;
pub(crate) mod formula;
pub(crate) mod proof;
