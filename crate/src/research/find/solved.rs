//! The true values in a box, and the places where a tree differs from them.

use num_bigint::BigUint;
use slow_nim_kernels::find::{Chart, ChartEntry, LinearForm, Point, mistakes};

use super::Sought;
use super::pace::{Pace, scatter};
use super::tree::{Question, Tree};
use super::vocabulary::Vocabulary;
use crate::error::{Result, refuse};
use crate::game::{Game, PileBox, Rules, Solved};

/// A box is looked at in stretches of this many positions, or fewer if it is small.
const STRETCH: u64 = 256;
/// How many positions are taken around a counterexample, and how far from it in each pile.
const NEIGHBOURS: u64 = 30_000;
const RADIUS: u64 = 12;
const WORK_PER_TABLE_STEP: usize = 1_000_000;
const WORK_PER_VALUE: usize = 30;
const WORK_PER_CHECK: usize = 10;
/// A prime above the number of stretches, so its multiples reach each of them once.
const STRIDE: u64 = 2_654_435_761;

async fn solve<'a>(game: &'a mut Game, bounds: &[BigUint], of: Sought, pace: &Pace) -> Result<Solved<'a>> {
    let need = game.plan(bounds, of == Sought::Grundy)?;
    while !game.advance(&need)?.is_done() {
        pace.spend(WORK_PER_TABLE_STEP).await;
    }
    game.finish(&need)
}

/// An outcome is 1 for P and 0 for N.
fn value(solved: Solved, position: &[u64], of: Sought) -> i32 {
    let value = solved.value_small(position);
    match of {
        Sought::Outcome => value.remoteness.is_multiple_of(2).into(),
        Sought::Remoteness => value.remoteness as i32,
        Sought::Grundy => value.grundy.unwrap_or(0) as i32,
    }
}

pub(super) fn padded(position: &[u64]) -> LinearForm {
    std::array::from_fn(|index| position.get(index).map_or(0, |&pile| pile as i32))
}

/// A position, and a scatter of those around it. A formula's least counterexample says little by itself,
/// so larger positions are among them where a table holds those.
pub(super) async fn surroundings(
    rules: &Rules,
    centre: &[u64],
    vocabulary: &Vocabulary,
    pace: &Pace,
) -> Result<Vec<Point>> {
    let (mut game, of) = (Game::new(rules.clone()), vocabulary.of);
    let bounds = |margin: u64| centre.iter().map(|&pile| (pile + margin).into()).collect::<Vec<_>>();
    let margin = if game.plan(&bounds(RADIUS), of == Sought::Grundy).is_ok() { RADIUS } else { 0 };
    let solved = solve(&mut game, &bounds(margin), of, pace).await?;
    let (mut points, mut position) = (Vec::new(), centre.to_vec());
    for index in 0..NEIGHBOURS {
        points.push(vocabulary.point(padded(&position), value(solved, &position, of)));
        for (place, (pile, middle)) in (0..).zip(position.iter_mut().zip(centre)) {
            *pile = (middle + margin).saturating_sub(scatter(8 * index + place) % (margin + RADIUS + 1));
        }
        if rules.is_symmetric() {
            position.sort_unstable();
        }
        pace.spend(2 * WORK_PER_VALUE).await;
    }
    Ok(points)
}

pub(super) struct SolvedBox {
    pub pile_box: PileBox,
    is_sorted: bool,
    /// The first position of each stretch.
    starts: Vec<LinearForm>,
    stretch: usize,
    values: Vec<u16>,
}

/// How many mistakes are wanted.
#[derive(Clone, Copy)]
pub(super) struct Quota {
    pub mistakes: usize,
    /// After this much work, one will do.
    pub work: u64,
}

impl SolvedBox {
    pub async fn new(mut game: Game, pile_box: PileBox, of: Sought, pace: &Pace) -> Result<Self> {
        let solved = solve(&mut game, &pile_box.corner(), of, pace).await?;
        let (stretch, mut starts, mut values) =
            (STRETCH.min(pile_box.positions / 4000 + 1), Vec::new(), Vec::new());
        if values.try_reserve_exact(pile_box.positions as usize).is_err() {
            refuse!(Memory, "there is no memory for the values of piles up to {}", pile_box.max);
        }
        let mut position = vec![0; solved.rules.piles()];
        for first in (0..pile_box.positions).step_by(stretch as usize) {
            starts.push(padded(&position));
            for _ in 0..stretch.min(pile_box.positions - first) {
                values.push(value(solved, &position, of) as u16);
                pile_box.step(&mut position);
            }
            pace.spend(stretch as usize * WORK_PER_VALUE).await;
        }
        Ok(Self {
            pile_box,
            is_sorted: solved.rules.is_symmetric(),
            starts,
            stretch: stretch as usize,
            values,
        })
    }

    /// Positions from all over the box where the tree is wrong, among those that meet `scope`.
    /// There are none only if it is right at all of them.
    pub async fn mistakes(
        &self,
        tree: &Tree,
        scope: Option<Question>,
        quota: Quota,
        vocabulary: &Vocabulary,
        pace: &Pace,
    ) -> Vec<Point> {
        let chart = self.chart(tree, scope, vocabulary);
        let (count, start) = (self.starts.len() as u64, pace.work());
        let (mut found, mut wrong) = (Vec::new(), Vec::new());
        for turn in 0..count {
            let index = ((start % count + turn) * STRIDE % count) as usize;
            let values =
                &self.values[index * self.stretch..self.values.len().min((index + 1) * self.stretch)];
            wrong.clear();
            mistakes(&chart, self.starts[index], values, &mut wrong);
            if let Some(pick) = (scatter(start + turn) as usize).checked_rem(wrong.len()) {
                found.push(vocabulary.point(wrong[pick].piles, wrong[pick].value));
            }
            pace.spend(values.len() * WORK_PER_CHECK).await;
            if found.len() >= if pace.work() - start > quota.work { 1 } else { quota.mistakes } {
                break;
            }
        }
        found
    }

    fn chart(&self, tree: &Tree, scope: Option<Question>, vocabulary: &Vocabulary) -> Chart {
        let mut steps = Vec::from_iter(scope.map(|_| ChartEntry::Skip));
        tree.lay_out(&mut steps);
        if let Some(Question { feature, test }) = scope {
            steps[0] = ChartEntry::Ask { feature, test, otherwise: steps.len() };
            steps.push(ChartEntry::Skip);
        }
        let needs_cap = steps.iter().any(|step| match step {
            ChartEntry::Ask { feature, .. } => feature.term.is_capped(),
            ChartEntry::Say(answer) => answer.slope.term.is_capped(),
            _ => false,
        });
        let spare = vocabulary.spare.filter(|_| needs_cap);
        Chart {
            steps,
            piles: vocabulary.piles,
            max: self.pile_box.max as i32,
            is_sorted: self.is_sorted,
            spare,
        }
    }
}
