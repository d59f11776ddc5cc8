//! Computes a slice in short steps, a run of neighbouring cells at a time.

use std::ops::Range;

use num_bigint::BigUint;
use slow_nim_kernels::closed_form as kernel;
use slow_nim_kernels::filter::{Shown, hide_every};
use slow_nim_kernels::flags::{ABSENT, CASE_A, CASE_B, ERROR, FLAG_BITS, HIDDEN};
use slow_nim_kernels::rows::append;

use super::sieve::{Run, Sieve};
use super::{Kinds, Slice};
use crate::error::{Result, grouped, refuse};
use crate::game::{CriticalCase, Progress, Solved, Value, difference};
use crate::spec::filter::{RemotenessRange, subgames};
use crate::spec::grid::{Grid, Offsets};
use crate::spec::window::saturating_sub;
use crate::spec::{Coloring, Highlight, Spec};

/// Units of work in one step; a cell of the SIMD kernel is one unit.
const STEP: usize = 1 << 19;
/// A cell holds 27 bits of remoteness. Within one window it varies by less than this.
const HEADROOM: u32 = 1 << 26;

#[derive(Clone, Copy, PartialEq)]
enum Method {
    Kernel,
    Machine,
    Huge,
}

pub(crate) struct SliceJob {
    slice: Slice,
    /// The first cell that is not yet computed.
    next: usize,
    sieve: Sieve,
    /// The cells to keep, in order, where that does not follow from each cell alone.
    kept: Option<Vec<usize>>,
    /// The least peak to keep, in a staircase whose peaks can exceed the remoteness.
    least_peak: Option<u64>,
    method: Method,
    /// The origin, when it fits machine integers.
    small_origin: Vec<u64>,
    small_base: u64,
    cost_per_cell: usize,
    /// Whether each cell needs a second look, for a filter, a subgame or an error mark.
    needs_finish: bool,
    marks_errors: bool,
}

impl SliceJob {
    /// With `only`, other positions are hidden.
    pub(crate) fn new(
        spec: &Spec,
        grid: Grid,
        solved: Solved,
        only: Option<Vec<Vec<BigUint>>>,
    ) -> Result<Self> {
        let corner = grid.far_corner();
        let bits = corner.iter().map(BigUint::bits).max().unwrap_or(0);
        let has_closed_form = spec.rules.is_solved_by_m_rule() && spec.coloring != Coloring::Grundy;
        let (method, cost) = if spec.window.has_huge_piles() {
            (Method::Huge, (100 + bits as usize / 8) * corner.len())
        } else if has_closed_form && kernel::max_bits(corner.len()).is_some_and(|most| bits <= most) {
            (Method::Kernel, if corner.len() > 4 { corner.len() } else { 1 })
        } else {
            (Method::Machine, 4 * corner.len())
        };
        let error_cost = match (spec.highlight, &spec.formula) {
            (Highlight::FormulaErrors, Some(formula)) => 4 * formula.cost() + cost,
            (Highlight::MRuleErrors, _) => 20 + 3 * cost,
            _ => 0,
        };
        let classified = if spec.classes().is_some() { grid.len() } else { 0 };
        let needs_finish =
            error_cost > 0 || spec.coloring == Coloring::Subgame || !spec.filter.hides_nothing();
        let base = saturating_sub(&solved.value_big(&corner).remoteness, &HEADROOM.into()) >> 1_u8 << 1_u8;
        let mut classes = room_for(classified)?;
        classes.resize(classified, 0);
        let small = |number: &BigUint| u64::try_from(number).unwrap_or(0);
        let staircase_m = spec.staircase_m(solved);
        let (mut range, mut least_peak) = (spec.filter.remoteness.clone(), None);
        match &staircase_m {
            Some(m) if !spec.rules.has_remoteness(m) => least_peak = Some(u64::MAX),
            Some(m) if solved.peak(&corner).is_some() => {
                least_peak = Some(u64::try_from(m).unwrap_or(u64::MAX));
            }
            Some(m) => range = Some(RemotenessRange { low: m.clone(), high: None }),
            None => {}
        }
        let kept = only.map(|positions| {
            let mut cells: Vec<usize> = positions.iter().filter_map(|piles| grid.find(piles)).collect();
            cells.sort_unstable();
            cells
        });
        Ok(Self {
            sieve: Sieve::new(&spec.filter, range.as_ref(), &grid, subgames(&spec.rules), &base),
            kept,
            least_peak,
            next: 0,
            method,
            small_origin: grid.origin.iter().map(small).collect(),
            small_base: small(&base),
            cost_per_cell: cost * (1 + usize::from(least_peak.is_some()))
                + error_cost
                + usize::from(needs_finish),
            needs_finish,
            marks_errors: error_cost > 0,
            slice: Slice {
                cells: room_for(grid.len())?,
                classes,
                grid,
                base,
                least: u32::MAX,
                greatest: 0,
                greatest_class: 0,
                shown: 0,
                may_show: Kinds { p: !needs_finish, n: !needs_finish, case_b: !needs_finish },
                errors: 0,
                staircase_m,
            },
        })
    }

    pub(crate) fn advance(&mut self, spec: &Spec, solved: Solved) -> Result<Progress> {
        let (total, width) = (self.slice.grid.len(), self.slice.grid.lengths[0]);
        let (mut next, mut piles) = (self.next, self.small_origin.clone());
        let stop = total.min(next + (STEP / self.cost_per_cell).max(1));
        while next < stop {
            let row = next - next % width;
            let present = self.slice.grid.present_in_row(row);
            let (run, end) = (present.start.max(next)..present.end.min(stop), stop.min(row + width));
            append(
                &mut self.slice.cells,
                end - next,
                if run.len() < end - next { ABSENT | HIDDEN } else { 0 },
            );
            if !run.is_empty() {
                self.fill(run.clone(), &mut piles, solved);
                self.finish(run, &mut piles, spec, solved)?;
            }
            next = row + width;
        }
        self.next = stop;
        Ok(Progress { done: stop as u64, total: total as u64 })
    }

    pub(crate) fn into_slice(self) -> Slice {
        self.slice
    }

    /// From one cell of a run to the next.
    fn step(&self, offsets: &mut Offsets) {
        offsets[0] += 1;
        if let Some(axis) = self.slice.grid.dependent_axis() {
            offsets[axis] -= 1;
        }
    }

    fn place(&self, piles: &mut [u64], offsets: Offsets) {
        let Grid { axes, steps, .. } = &self.slice.grid;
        for axis in 0..axes.len() {
            piles[axes[axis]] = self.small_origin[axes[axis]] + (offsets[axis] * steps[axis]) as u64;
        }
    }

    fn fill(&mut self, run: Range<usize>, piles: &mut [u64], solved: Solved) {
        let grid = &self.slice.grid;
        let mut offsets = grid.offsets(run.start);
        if self.method == Method::Huge {
            for index in run {
                let value = solved.value_big(&self.slice.grid.position(offsets));
                self.store(index, difference(&value.remoteness, &self.slice.base) as u32, &value);
                self.step(&mut offsets);
            }
            return;
        }
        let falling = grid.dependent_axis().and_then(|axis| grid.axes.get(axis).copied());
        let (rising, step) = (grid.axes.first().copied(), grid.steps[0]);
        self.place(piles, offsets);
        if self.method == Method::Kernel {
            let (least, greatest) =
                kernel::fill_run(piles, rising, falling, step as i32, &mut self.slice.cells[run]);
            self.slice.least = self.slice.least.min(least);
            self.slice.greatest = self.slice.greatest.max(greatest);
            return;
        }
        for index in run {
            let value = solved.value_small(piles);
            self.store(index, (value.remoteness - self.small_base) as u32, &value);
            if let Some(pile) = rising {
                piles[pile] += step as u64;
            }
            if let Some(pile) = falling {
                piles[pile] = piles[pile].saturating_sub(step as u64);
            }
        }
    }

    fn store<T>(&mut self, index: usize, remoteness: u32, value: &Value<T>) {
        let flags = match value.case {
            Some(CriticalCase::B) => CASE_B,
            _ if value.critical => CASE_A,
            _ => 0,
        };
        self.slice.cells[index] = remoteness << FLAG_BITS | flags;
        self.slice.least = self.slice.least.min(remoteness);
        self.slice.greatest = self.slice.greatest.max(remoteness);
        if let (Some(class), Some(grundy)) = (self.slice.classes.get_mut(index), value.grundy) {
            *class = grundy as u16;
            self.slice.greatest_class = self.slice.greatest_class.max(*class);
        }
    }

    fn finish(&mut self, run: Range<usize>, piles: &mut [u64], spec: &Spec, solved: Solved) -> Result<()> {
        if !self.needs_finish {
            self.slice.shown += run.len();
            return Ok(());
        }
        let (mut offsets, mut step) = (self.slice.grid.offsets(run.start), [0; 4]);
        self.step(&mut step);
        let stones = Run { first: self.slice.grid.stones(offsets), step: self.slice.grid.stones(step) };
        if spec.coloring == Coloring::Subgame {
            self.sieve.classify(&mut self.slice.classes[run.clone()], stones);
        }
        self.hide_unkept(run.clone());
        self.hide_below_peak(run.clone(), piles, solved);
        let Shown { cells, n, case_b } = self.sieve.hide(&mut self.slice.cells[run.clone()], stones);
        self.slice.shown += cells as usize;
        self.slice.may_show.add(Kinds { p: cells > n, n: n > 0, case_b: case_b > 0 });
        if !self.marks_errors {
            return Ok(());
        }
        for index in run {
            if self.slice.cell(index).is_shown() && self.is_error(offsets, piles, spec, solved)? {
                self.slice.cells[index] |= ERROR;
                self.slice.errors += 1;
            }
            self.step(&mut offsets);
        }
        Ok(())
    }

    fn hide_unkept(&mut self, run: Range<usize>) {
        let Some(kept) = &self.kept else { return };
        let within = kept[kept.partition_point(|&index| index < run.start)..]
            .iter()
            .take_while(|&&index| index < run.end);
        let mut start = run.start;
        for &end in within.chain([&run.end]) {
            hide_every(&mut self.slice.cells[start.min(end)..end], 1);
            start = end + 1;
        }
    }

    fn hide_below_peak(&mut self, run: Range<usize>, piles: &mut [u64], solved: Solved) {
        let Some(least) = self.least_peak else { return };
        let mut offsets = self.slice.grid.offsets(run.start);
        for index in run {
            let peak = if self.method == Method::Huge {
                solved.peak(&self.slice.grid.position(offsets))
            } else {
                self.place(piles, offsets);
                solved.peak(piles)
            };
            if peak.is_none_or(|peak| peak < least) {
                self.slice.cells[index] |= HIDDEN;
            }
            self.step(&mut offsets);
        }
    }

    fn is_error(&self, offsets: Offsets, piles: &mut [u64], spec: &Spec, solved: Solved) -> Result<bool> {
        let formula = match spec.highlight {
            Highlight::FormulaErrors => spec.formula.as_ref(),
            Highlight::MRuleErrors => None,
            Highlight::Critical | Highlight::None => return Ok(false),
        };
        let verdict = if self.method == Method::Huge {
            let piles = self.slice.grid.position(offsets);
            let Some(formula) = formula else { return Ok(solved.m_rule_fails_big(&piles)) };
            formula.is_wrong(&piles, solved)
        } else {
            self.place(piles, offsets);
            let Some(formula) = formula else { return Ok(solved.m_rule_fails_small(piles)) };
            formula.is_wrong_small(piles, solved)
        };
        verdict.map_err(|error| error.within("formula"))
    }
}

fn room_for<T>(cells: usize) -> Result<Vec<T>> {
    let mut room = Vec::new();
    if room.try_reserve_exact(cells).is_err() {
        refuse!(Memory, "slice: there is not enough memory for {} cells", grouped(cells as u64));
    }
    Ok(room)
}
