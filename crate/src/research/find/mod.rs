//! Searches for a formula that describes the P-positions. `docs/mathematics.md` has the method.

mod classes;
mod draft;
mod feature;
mod learner;
mod pace;
mod select;
mod simplify;
#[cfg(test)]
mod tests;
mod tree;

use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

use crate::error::{Result, grouped, refuse};
use crate::game::{Cube, Game, Rules};
use crate::words::{Words, say, tallied};
use draft::Draft;
use feature::MAX_PILES;
use learner::{Learner, SAMPLES_PER_BOX};
use pace::Pace;

const FIRST_MAX: u32 = 40;
const MAX_LEARNED_POSITIONS: u64 = 15_000_000;
const MAX_CHECKED_POSITIONS: u64 = 50_000_000;
/// Each box has up to this many times the positions of the one before.
const GROWTH: u64 = 8;
/// So that no form overflows.
const MAX_HINTED_PILE: u64 = 1 << 24;
/// The work of a typical search, at which half of it is taken to be done.
const TYPICAL_WORK: f64 = 5e8;

/// What a [`Search`] found.
#[derive(Clone, Debug)]
pub(crate) struct Finding {
    pub rules: Rules,
    /// It is right in the checked box, outside the classes that resist.
    pub draft: Draft,
    /// Conditions, of which one holds in each class where nothing fits.
    pub resisting: Vec<String>,
    pub resisting_classes: usize,
    pub classes: usize,
    pub learned: Cube,
    pub checked: Cube,
}

impl Finding {
    pub(crate) fn formula(&self) -> Option<String> {
        self.resisting.is_empty().then(|| self.draft.formula(&[]))
    }

    /// Where only some classes resist, a claim about all the others.
    pub(crate) fn partial_claim(&self) -> Option<String> {
        (1..self.classes).contains(&self.resisting_classes).then(|| self.draft.formula(&self.resisting))
    }

    pub(crate) fn summary(&self, words: &Words) -> String {
        say!(
            words,
            if self.resisting.is_empty() { "find-found" } else { "find-resisted" },
            game = &self.rules,
            learned = self.learned.max,
            checked = self.checked.max,
            positions = tallied(self.checked.positions),
            scope = if self.rules.is_symmetric() { "sorted" } else { "box" },
            resisting = self.resisting_classes,
            classes = self.classes,
        )
    }
}

/// What a search learns from.
#[derive(Default)]
pub(crate) struct Start {
    /// The largest pile of the first box. Without it, the search chooses one and may grow it.
    pub max: Option<u32>,
    /// Whether larger boxes may follow even so.
    pub may_grow: bool,
    /// Positions where earlier formulas failed.
    pub hints: Vec<Vec<u64>>,
}

/// A search in resumable steps. The same request always gives the same formula.
pub(crate) struct Search {
    steps: Pin<Box<dyn Future<Output = Result<Finding>>>>,
    pace: Rc<Pace>,
}

impl Search {
    pub(crate) fn new(rules: Rules, Start { max, may_grow, hints }: Start) -> Result<Self> {
        if rules.piles() > MAX_PILES {
            refuse!(Limit, "{} piles are past the limit of {MAX_PILES} for finding a formula", rules.piles());
        }
        if let Some(pile) = hints.iter().flatten().find(|&&pile| pile > MAX_HINTED_PILE) {
            refuse!(
                Limit,
                "a pile of {pile} is past the limit of {} to learn from",
                grouped(MAX_HINTED_PILE)
            );
        }
        let boxes = plan_boxes(&rules, max, may_grow || max.is_none())?;
        let pace = Rc::new(Pace::default());
        let learner = Learner::new(Game::new(rules), pace.clone());
        Ok(Self { steps: Box::pin(learner.run(boxes, hints)), pace })
    }

    /// Does a few milliseconds of work. It must not be called again after a finding or an error.
    pub(crate) fn advance(&mut self) -> Result<Option<Finding>> {
        match self.steps.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(finding) => finding.map(Some),
            Poll::Pending => Ok(None),
        }
    }

    /// A guess that always grows and stays below 1, since nobody knows how long a search will take.
    pub(crate) fn fraction(&self) -> f64 {
        let work = self.pace.work() as f64;
        work / (work + TYPICAL_WORK)
    }
}

/// The boxes to learn from, and one more for the last check.
fn plan_boxes(rules: &Rules, max: Option<u32>, may_grow: bool) -> Result<Vec<Cube>> {
    let limit = Cube::largest(rules, u32::MAX, MAX_LEARNED_POSITIONS).max;
    let mut boxes = vec![match max {
        Some(max) if max > limit => refuse!(
            Limit,
            "{} piles up to {max} are past the limit of {} positions to learn from; max {limit} would fit",
            rules.piles(),
            grouped(MAX_LEARNED_POSITIONS)
        ),
        Some(max) => Cube::new(rules, max)?,
        None => Cube::largest(rules, FIRST_MAX, SAMPLES_PER_BOX),
    }];
    for _ in 0..if may_grow { 4 } else { 1 } {
        let last = boxes[boxes.len() - 1];
        if last.max > limit {
            break;
        }
        // Even a tiny box is checked on one that is large enough to mean something.
        let positions = (GROWTH * last.positions).clamp(SAMPLES_PER_BOX, MAX_CHECKED_POSITIONS);
        let side = Cube::largest(rules, (2 * last.max).max(FIRST_MAX), positions).max;
        boxes.push(Cube::new(rules, side.max(last.max + 1))?);
    }
    Ok(boxes)
}
