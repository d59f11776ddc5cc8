//! Searches for a short formula for the outcome, the remoteness or the Grundy value.
//! `docs/mathematics.md` has the method.

mod draft;
mod grower;
mod learner;
mod pace;
mod pool;
mod solved;
#[cfg(test)]
mod tests;
mod text;
mod tree;
mod vocabulary;

use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

use slow_nim_kernels::find::MAX_PILES;

use crate::error::{Result, grouped, quoted, refuse};
use crate::game::{Cube, Rules};
use crate::words::{Words, say, tallied};
use draft::Draft;
use learner::Learner;
use pace::Pace;

const FIRST_MAX: u32 = 40;
const FIRST_POSITIONS: u64 = 40_000;
const MAX_LEARNED_POSITIONS: u64 = 15_000_000;
const MAX_CHECKED_POSITIONS: u64 = 50_000_000;
/// Each box has up to this many times the positions of the one before.
const GROWTH: u64 = 8;
/// So that a remoteness in the checked box fits 16 bits.
const MAX_PILE_FOR_REMOTENESS: u32 = 4000;
/// So that no form overflows.
const MAX_HINTED_PILE: u64 = 1 << 24;
/// The work of a typical search, at which half of it is taken to be done.
const TYPICAL_WORK: f64 = 1e9;

/// What a formula is to give.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Of {
    #[default]
    Outcome,
    Remoteness,
    Grundy,
}

impl Of {
    pub(crate) fn parse(text: &str) -> Result<Self> {
        match [Self::Outcome, Self::Remoteness, Self::Grundy].into_iter().find(|of| of.name() == text) {
            Some(of) => Ok(of),
            None => refuse!(Invalid, "of must be outcome, remoteness or grundy, not {}", quoted(text)),
        }
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Outcome => "outcome",
            Self::Remoteness => "remoteness",
            Self::Grundy => "grundy",
        }
    }
}

/// What a [`Search`] found.
#[derive(Clone, Debug)]
pub(crate) struct Finding {
    pub rules: Rules,
    pub of: Of,
    /// It is right in the checked box, outside the subgames that resist.
    pub draft: Draft,
    pub resisting_subgames: usize,
    pub subgames: usize,
    pub learned: Cube,
    pub checked: Cube,
}

impl Finding {
    pub(crate) fn formula(&self) -> Option<String> {
        self.draft.text.clone().filter(|_| self.resisting_subgames == 0)
    }

    /// Where only some subgames resist, a claim about all the others.
    pub(crate) fn partial_claim(&self) -> Option<String> {
        self.draft.text.clone().filter(|_| self.resisting_subgames > 0)
    }

    pub(crate) fn summary(&self, words: &Words) -> String {
        say!(
            words,
            if self.resisting_subgames == 0 { "find-found" } else { "find-resisted" },
            game = &self.rules,
            learned = self.learned.max,
            checked = self.checked.max,
            positions = tallied(self.checked.positions),
            scope = if self.rules.is_symmetric() { "sorted" } else { "box" },
            resisting = self.resisting_subgames,
            classes = self.subgames,
        )
    }
}

/// What a search looks for, and what it learns from.
#[derive(Default)]
pub(crate) struct Start {
    pub of: Of,
    /// The largest pile of the first box. Without it, the search chooses one and may grow it.
    pub max: Option<u32>,
    /// Whether a solver is to judge the formula. Then even the largest box may be learned from.
    pub is_for_proof: bool,
}

type Steps = Pin<Box<dyn Future<Output = (Learner, Result<Finding>)>>>;

/// A search in resumable steps. The same request always gives the same formula.
pub(crate) struct Search {
    /// Either it is under way, or its learner is idle.
    steps: Option<Steps>,
    idle: Option<Learner>,
    pace: Rc<Pace>,
}

impl Search {
    pub(crate) fn new(rules: Rules, start: &Start) -> Result<Self> {
        if rules.piles() > MAX_PILES {
            refuse!(Limit, "{} piles are past the limit of {MAX_PILES} for finding a formula", rules.piles());
        }
        let boxes = plan_boxes(&rules, start)?;
        Ok(Self::over(rules, start.of, boxes))
    }

    fn over(rules: Rules, of: Of, boxes: Vec<Cube>) -> Self {
        let pace = Rc::new(Pace::default());
        let learner = Learner::new(rules, of, boxes, pace.clone());
        Self { steps: Some(Box::pin(run(learner, None))), idle: None, pace }
    }

    /// Does a few milliseconds of work. After a finding or an error it does nothing.
    pub(crate) fn advance(&mut self) -> Result<Option<Finding>> {
        let mut context = Context::from_waker(Waker::noop());
        let Some(Poll::Ready((learner, finding))) =
            self.steps.as_mut().map(|steps| steps.as_mut().poll(&mut context))
        else {
            return Ok(None);
        };
        (self.steps, self.idle) = (None, Some(learner));
        finding.map(Some)
    }

    /// After a finding, takes up the search again from a position where that is wrong.
    pub(crate) fn resume(&mut self, hint: Vec<u64>) -> Result<()> {
        if let Some(pile) = hint.iter().find(|&&pile| pile > MAX_HINTED_PILE) {
            refuse!(
                Limit,
                "a pile of {pile} is past the limit of {} to learn from",
                grouped(MAX_HINTED_PILE)
            );
        }
        if let Some(learner) = self.idle.take() {
            self.steps = Some(Box::pin(run(learner, Some(hint))));
        }
        Ok(())
    }

    /// A guess that always grows and stays below 1, since nobody knows how long a search will take.
    pub(crate) fn fraction(&self) -> f64 {
        let work = self.pace.work() as f64;
        work / (work + TYPICAL_WORK)
    }

    /// What it is doing, in English.
    pub(crate) fn status(&self) -> String {
        self.pace.status.borrow().clone()
    }
}

async fn run(mut learner: Learner, hint: Option<Vec<u64>>) -> (Learner, Result<Finding>) {
    let finding = async {
        if let Some(hint) = hint {
            learner.learn_around(&hint).await?;
        }
        learner.run().await
    }
    .await;
    (learner, finding)
}

/// The boxes to learn from, and one more for the last check.
fn plan_boxes(rules: &Rules, &Start { of, max, is_for_proof }: &Start) -> Result<Vec<Cube>> {
    let limit = Cube::largest(rules, u32::MAX, MAX_LEARNED_POSITIONS).max;
    let mut boxes = vec![match max {
        Some(max) if max > limit => refuse!(
            Limit,
            "{} piles up to {max} are past the limit of {} positions to learn from; max {limit} would fit",
            rules.piles(),
            grouped(MAX_LEARNED_POSITIONS)
        ),
        Some(max) if of == Of::Remoteness && max > MAX_PILE_FOR_REMOTENESS => {
            refuse!(Limit, "max {max} is past the limit of {MAX_PILE_FOR_REMOTENESS} for the remoteness")
        }
        Some(max) => Cube::new(rules, max)?,
        None => Cube::largest(rules, FIRST_MAX, FIRST_POSITIONS),
    }];
    let may_grow = is_for_proof || max.is_none();
    for _ in 0..if may_grow { 4 } else { 1 } {
        let last = boxes[boxes.len() - 1];
        if last.max > limit {
            break;
        }
        // No step leaps over the largest box that can be learned from.
        let is_far_below = may_grow && 2 * last.positions < MAX_LEARNED_POSITIONS;
        let most = if is_far_below { MAX_LEARNED_POSITIONS } else { MAX_CHECKED_POSITIONS };
        // Even a tiny box is checked on one that is large enough to mean something.
        let positions = (GROWTH * last.positions).clamp(FIRST_POSITIONS, most);
        let side = Cube::largest(rules, (2 * last.max).max(FIRST_MAX), positions).max;
        boxes.push(Cube::new(rules, side.max(last.max + 1))?);
    }
    if is_for_proof {
        boxes.push(boxes[boxes.len() - 1]);
    }
    Ok(boxes)
}
