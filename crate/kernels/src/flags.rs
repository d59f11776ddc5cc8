//! A cell of a slice is `remoteness << FLAG_BITS | flags`.

pub const FLAG_BITS: u32 = 5;
/// Case A, or critical in a game that has no cases.
pub const CASE_A: u32 = 1;
pub const CASE_B: u32 = 2;
pub const ERROR: u32 = 4;
pub const HIDDEN: u32 = 8;
/// Off the level, so no position at all. Such a cell is hidden too.
pub const ABSENT: u32 = 16;
/// The lowest bit of remoteness, which marks an N-position.
pub const ODD: u32 = 1 << FLAG_BITS;
