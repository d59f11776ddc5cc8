//! Searches for a short formula for the outcome, the remoteness or the Grundy value.
//! `docs/mathematics.md` has the method.

mod draft;
mod finding;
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

use std::fmt;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

use num_bigint::BigUint;
use slow_nim_kernels::find::MAX_PILES;

use crate::error::{Result, grouped, refuse};
use crate::game::{PileBox, Rules};
pub use finding::{Finding, Sought};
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

type Steps = Pin<Box<dyn Future<Output = (Learner, Result<Finding>)>>>;

/// A search for a short formula for the P-positions, the remoteness or the Grundy value. The same
/// request always gives the same formula. It stays on the thread that made it.
///
/// ```
/// use slow_nim::{Formula, FormulaCheck, Rules, Search, Sought};
///
/// let rules = Rules::nim(3, 2)?;
/// let finding = Search::new(rules.clone(), Sought::Outcome, Some(12))?.run()?;
/// let formula = Formula::parse(&finding.formula().unwrap(), &rules)?;
/// assert_eq!(FormulaCheck::new(formula, rules, 50)?.run()?.errors, 0);
/// # Ok::<(), slow_nim::Error>(())
/// ```
pub struct Search {
    /// `None` only while it changes.
    stage: Option<Stage>,
    rules: Rules,
    pace: Rc<Pace>,
}

enum Stage {
    Working(Steps),
    Ended(Box<(Learner, Result<Finding>)>),
}

impl Search {
    /// Learns from the positions with no pile above `max`, and checks a larger box. Without `max`,
    /// it chooses a box and grows it as needed.
    ///
    /// # Errors
    /// With more than 8 piles, more than 15 million positions to learn from, or for the remoteness a
    /// `max` above 4,000.
    pub fn new(rules: Rules, of: Sought, max: Option<u32>) -> Result<Self> {
        let boxes = plan_boxes(&rules, of, max, false)?;
        Ok(Self::over(rules, of, boxes))
    }

    /// As [`Search::new`], where a [`Prover`](crate::Prover) is to judge the formula. No box need be
    /// kept back for a check then, so it may learn from the largest, even past `max`.
    ///
    /// # Errors
    /// As for [`Search::new`].
    pub fn for_proof(rules: Rules, of: Sought, max: Option<u32>) -> Result<Self> {
        let boxes = plan_boxes(&rules, of, max, true)?;
        Ok(Self::over(rules, of, boxes))
    }

    fn over(rules: Rules, of: Sought, boxes: Vec<PileBox>) -> Self {
        let pace = Rc::new(Pace::default());
        let learner = Learner::new(rules.clone(), of, boxes, pace.clone());
        Self { stage: Some(Stage::Working(Box::pin(run(learner, None)))), rules, pace }
    }

    /// Works to the end, which may take seconds or hours.
    ///
    /// # Errors
    /// If a box is too large to solve.
    pub fn run(&mut self) -> Result<Finding> {
        loop {
            if let Some(finding) = self.advance()? {
                return Ok(finding);
            }
        }
    }

    /// Does a few milliseconds of [`Search::run`], and gives the finding once there is one.
    ///
    /// # Errors
    /// As for [`Search::run`].
    pub fn advance(&mut self) -> Result<Option<Finding>> {
        if let Some(Stage::Working(steps)) = &mut self.stage
            && let Poll::Ready(end) = steps.as_mut().poll(&mut Context::from_waker(Waker::noop()))
        {
            self.stage = Some(Stage::Ended(Box::new(end)));
        }
        if let Some(Stage::Ended(end)) = &self.stage { end.1.clone().map(Some) } else { Ok(None) }
    }

    /// Takes up an ended search again, from a position where its formula is wrong.
    ///
    /// # Errors
    /// If the search has not ended, the position has another number of piles, or a pile is above 2²⁴.
    pub fn learn_from(&mut self, counterexample: &[BigUint]) -> Result<()> {
        self.rules.check_position(counterexample)?;
        let narrow = |pile: &BigUint| match u64::try_from(pile) {
            Ok(pile @ ..=MAX_HINTED_PILE) => Ok(pile),
            _ => refuse!(
                Limit,
                "a pile of {pile} is past the limit of {} to learn from",
                grouped(MAX_HINTED_PILE)
            ),
        };
        let hint = self.rules.in_order(counterexample).iter().map(narrow).collect::<Result<_>>()?;
        let Some(Stage::Ended(end)) = self.stage.take_if(|stage| matches!(stage, Stage::Ended(_))) else {
            refuse!(Invalid, "the search has not ended, so it has no formula to be wrong")
        };
        self.stage = Some(Stage::Working(Box::pin(run(end.0, Some(hint)))));
        Ok(())
    }

    /// A guess that always grows and stays below 1, since nobody knows how long a search will take.
    #[cfg(any(feature = "bindings", test))]
    pub(crate) fn fraction(&self) -> f64 {
        /// The work of a typical search, at which half of it is taken to be done.
        const TYPICAL_WORK: f64 = 1e9;
        let work = self.pace.work() as f64;
        work / (work + TYPICAL_WORK)
    }

    /// What it is doing, in a few words.
    pub fn status(&self) -> String {
        self.pace.status.borrow().clone()
    }
}

impl fmt::Debug for Search {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Search").field("status", &self.status()).finish_non_exhaustive()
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
fn plan_boxes(rules: &Rules, of: Sought, max: Option<u32>, is_for_proof: bool) -> Result<Vec<PileBox>> {
    if rules.piles() > MAX_PILES {
        refuse!(Limit, "{} piles are past the limit of {MAX_PILES} for finding a formula", rules.piles());
    }
    let limit = PileBox::largest(rules, u32::MAX, MAX_LEARNED_POSITIONS).max;
    let mut boxes = vec![match max {
        Some(max) if max > limit => refuse!(
            Limit,
            "{} piles up to {max} are past the limit of {} positions to learn from; max {limit} would fit",
            rules.piles(),
            grouped(MAX_LEARNED_POSITIONS)
        ),
        Some(max) if of == Sought::Remoteness && max > MAX_PILE_FOR_REMOTENESS => {
            refuse!(Limit, "max {max} is past the limit of {MAX_PILE_FOR_REMOTENESS} for the remoteness")
        }
        Some(max) => PileBox::new(rules, max)?,
        None => PileBox::largest(rules, FIRST_MAX, FIRST_POSITIONS),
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
        let side = PileBox::largest(rules, (2 * last.max).max(FIRST_MAX), positions).max;
        boxes.push(PileBox::new(rules, side.max(last.max + 1))?);
    }
    if is_for_proof {
        boxes.push(boxes[boxes.len() - 1]);
    }
    Ok(boxes)
}
