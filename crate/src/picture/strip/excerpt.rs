//! Which steps of a long game a strip shows.

use std::ops::Range;

use crate::play::Play;
use crate::spec::Spec;

/// A strip with fewer places than this has none to spare for the end of the game.
const LEAST_WITH_END: usize = 7;

/// Steps are counted from the first position of the game.
pub(super) struct Excerpt {
    pub steps: Range<usize>,
    /// Whether steps after those are left out.
    pub goes_on: bool,
    /// The last step of the game, if it stands apart.
    pub end: Option<usize>,
}

impl Excerpt {
    /// It turns a page at a time, so that most moves leave every step where it was.
    pub(super) fn new(spec: &Spec, play: &Play, places: usize) -> Self {
        let (count, places) = (play.played() + play.line.len(), places.max(1));
        let is_whole = play.line[play.line.len() - 1].remoteness == u32::from(spec.rules.is_misere()).into();
        let has_end = is_whole && places >= LEAST_WITH_END;
        let length = places - usize::from(has_end);
        // The steps on both sides of the present one are always there, if there is room for three.
        let before = usize::from(length > 2);
        let page = (length - 1 - before).max(1);
        let start = play.played().saturating_sub(before) / page * page;
        if start + places >= count {
            return Self { steps: count.saturating_sub(places)..count, goes_on: !is_whole, end: None };
        }
        Self { steps: start..start + length, goes_on: true, end: has_end.then_some(count - 1) }
    }
}
