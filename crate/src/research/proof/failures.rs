//! Asks the solver where the step of the induction fails, with as few stones as it can.

use num_bigint::BigUint;

use super::dialogue::{Answer, Line};
use super::step::each;

type Piles = Vec<BigUint>;

/// The solver must know the definitions of an [`Induction`](super::step::Induction).
pub(super) struct Failures<'a> {
    line: &'a Line,
    piles: usize,
    /// Those found so far, with the fewest stones first.
    pub found: Vec<Piles>,
}

impl<'a> Failures<'a> {
    pub fn new(line: &'a Line, piles: usize) -> Self {
        Self { line, piles, found: Vec::new() }
    }

    fn fewest_stones(&self) -> Option<BigUint> {
        self.found.first().map(|piles| piles.iter().sum())
    }

    fn unknowns(&self) -> String {
        each(self.piles, &|pile| format!("x{pile}"))
    }

    /// Bisects one case for a failure with fewer stones than any so far, and says whether it found one.
    pub async fn lower(&mut self, case: &str) -> Answer<bool> {
        let known = self.found.len();
        // The case has no failure with fewer than `low` stones. The next question is of those under `limit`.
        let (mut low, mut limit) = (BigUint::ZERO, self.fewest_stones());
        loop {
            let bound = limit.as_ref().map(|limit| format!("(assert (< (+ 0 {}) {limit}))", self.unknowns()));
            match self.example(&format!("{case} (assert (not holds)) {}", bound.unwrap_or_default())).await? {
                Some(smaller) => self.found.insert(0, smaller),
                None => low = limit.unwrap_or_default(),
            }
            match self.fewest_stones() {
                Some(high) if low < high => limit = Some((&low + high + 1_u32) / 2_u32),
                _ => return Ok(self.found.len() > known),
            }
        }
    }

    /// Whether being right at the options of this position leaves any way to be right at it.
    pub async fn may_hold_at(&self, piles: &[BigUint]) -> Answer<bool> {
        let position = each(piles.len(), &|pile| piles[pile - 1].to_string());
        Ok(self.example(&format!("(assert (step {position})) (assert holds)")).await?.is_some())
    }

    /// A position that meets these assertions.
    pub async fn example(&self, assertions: &str) -> Answer<Option<Piles>> {
        let is_sat = |answer: &str| ["unsat", "sat"].contains(&answer).then_some(answer == "sat");
        let mut example = None;
        if self.line.ask(format!("(push 1) {assertions} (check-sat)"), is_sat).await? {
            let question = format!("(get-value ({}))", self.unknowns());
            example = Some(self.line.ask(question, |answer| read_piles(answer, self.piles)).await?);
        }
        self.line.tell("(pop 1)").await?;
        Ok(example)
    }
}

/// From `((x1 3) (x2 5))`.
fn read_piles(answer: &str, count: usize) -> Option<Piles> {
    let mut words = answer
        .split(|sign: char| "()".contains(sign) || sign.is_whitespace())
        .filter(|word| !word.is_empty());
    let mut read =
        |pile| words.next().filter(|name| *name == format!("x{pile}")).and(words.next()?.parse().ok());
    let piles = (1..=count).map(&mut read).collect::<Option<_>>()?;
    words.next().is_none().then_some(piles)
}
