//! Computes a slice in short steps, a run of neighbouring cells at a time.

use std::collections::HashSet;
use std::ops::Range;

use num_bigint::BigUint;
use slow_nim_kernels::closed_form as kernel;
use slow_nim_kernels::filter::{Shown, hide_by_bits};
use slow_nim_kernels::flags::{ABSENT, CASE_A, CASE_B, ERROR, FLAG_BITS, HIDDEN, ODD};

use super::sieve::Sieve;
use super::{Kinds, Slice};
use crate::error::{Result, grouped, refuse};
use crate::game::{CriticalCase, Game, Progress, Value, difference};
use crate::spec::filter::{Filter, Show, subgames};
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
    /// The cells to keep, where that does not follow from each cell alone.
    kept: Option<HashSet<usize>>,
    method: Method,
    /// The origin, when it fits machine integers.
    small_origin: Vec<u64>,
    small_base: u64,
    cost_per_cell: usize,
    /// Whether each cell needs a second look, for a filter, a subgame or an error mark.
    needs_finish: bool,
    /// Where that look only tests some bits of the cell: which, and whether one must be set.
    wanted_bits: Option<(u32, bool)>,
}

impl SliceJob {
    /// The game must be solved up to the grid's far corner. With `only`, other positions are hidden.
    pub(crate) fn new(spec: &Spec, grid: Grid, game: &Game, only: Option<Vec<Vec<BigUint>>>) -> Result<Self> {
        let corner = grid.far_corner();
        let bits = corner.iter().map(BigUint::bits).max().unwrap_or(0);
        let has_closed_form = spec.rules.is_solved_by_m_rule() && spec.coloring != Coloring::Grundy;
        let (method, cost) = if spec.window.has_huge_piles() {
            (Method::Huge, (100 + bits as usize / 8) * corner.len())
        } else if has_closed_form && kernel::serves(corner.len(), bits) {
            (Method::Kernel, 1)
        } else {
            (Method::Machine, 4 * corner.len())
        };
        let error_cost = match (spec.highlight, &spec.formula) {
            (Highlight::FormulaErrors, Some(formula)) => 4 * formula.cost() + cost,
            (Highlight::MRuleErrors, _) => 20 + 3 * cost,
            _ => 0,
        };
        let has_classes = spec.classes().is_some();
        let needs_finish =
            error_cost > 0 || spec.coloring == Coloring::Subgame || !spec.filter.hides_nothing();
        let other_filters = Filter { show: Show::All, ..spec.filter.clone() };
        let looks_at_more =
            error_cost > 0 || spec.coloring == Coloring::Subgame || !other_filters.hides_nothing();
        let wanted_bits = match spec.filter.show {
            Show::All | Show::Optimal => None,
            Show::P => Some((ODD, false)),
            Show::N => Some((ODD, true)),
            Show::Critical => Some((CASE_A | CASE_B, true)),
        };
        let base = saturating_sub(&game.value_big(&corner).remoteness, &HEADROOM.into()) >> 1_u8 << 1_u8;
        let small = |number: &BigUint| u64::try_from(number).unwrap_or(0);
        Ok(Self {
            sieve: Sieve::new(&spec.filter, &grid, subgames(&spec.rules), &base),
            kept: only.map(|positions| positions.iter().filter_map(|piles| grid.find(piles)).collect()),
            next: 0,
            method,
            small_origin: grid.origin.iter().map(small).collect(),
            small_base: small(&base),
            cost_per_cell: cost + error_cost + if needs_finish { 3 } else { 0 },
            needs_finish,
            wanted_bits: wanted_bits.filter(|_| !looks_at_more),
            slice: Slice {
                cells: zeroed(grid.len())?,
                classes: if has_classes { zeroed(grid.len())? } else { Vec::new() },
                grid,
                base,
                least: u32::MAX,
                greatest: 0,
                greatest_class: 0,
                shown: 0,
                may_show: Kinds { p: !needs_finish, n: !needs_finish, case_b: !needs_finish },
                errors: 0,
            },
        })
    }

    pub(crate) fn advance(&mut self, spec: &Spec, game: &Game) -> Result<Progress> {
        let (total, width) = (self.slice.grid.len(), self.slice.grid.lengths[0]);
        let mut next = self.next;
        let stop = total.min(next + (STEP / self.cost_per_cell).max(1));
        while next < stop {
            let row = next - next % width;
            let present = self.slice.grid.present_in_row(row);
            let run = present.start.max(next)..present.end.min(stop);
            if run.len() < stop.min(row + width) - next {
                self.slice.cells[next..stop.min(row + width)].fill(ABSENT | HIDDEN);
            }
            if !run.is_empty() {
                self.fill(run.clone(), game);
                self.finish(run, spec, game)?;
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
        for (&pile, stones) in self.slice.grid.axes.iter().zip(self.slice.grid.stones(offsets)) {
            piles[pile] = self.small_origin[pile] + stones as u64;
        }
    }

    fn fill(&mut self, run: Range<usize>, game: &Game) {
        let grid = &self.slice.grid;
        let mut offsets = grid.offsets(run.start);
        if self.method == Method::Huge {
            for index in run {
                let value = game.value_big(&self.slice.grid.position(offsets));
                self.store(index, difference(&value.remoteness, &self.slice.base) as u32, &value);
                self.step(&mut offsets);
            }
            return;
        }
        let falling = grid.dependent_axis().and_then(|axis| grid.axes.get(axis).copied());
        let (rising, step) = (grid.axes.first().copied(), grid.steps[0]);
        if self.method == Method::Kernel {
            let piles = &mut [0; 4][..self.small_origin.len()];
            piles.copy_from_slice(&self.small_origin);
            self.place(piles, offsets);
            let (least, greatest) =
                kernel::fill_run(piles, rising, falling, step as i32, &mut self.slice.cells[run]);
            self.slice.least = self.slice.least.min(least);
            self.slice.greatest = self.slice.greatest.max(greatest);
            return;
        }
        let mut piles = self.small_origin.clone();
        self.place(&mut piles, offsets);
        for index in run {
            let value = game.value_small(&piles);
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

    fn finish(&mut self, run: Range<usize>, spec: &Spec, game: &Game) -> Result<()> {
        if !self.needs_finish {
            self.slice.shown += run.len();
            return Ok(());
        }
        if let Some((bits, must_have)) = self.wanted_bits {
            let Shown { cells, n, case_b } = hide_by_bits(&mut self.slice.cells[run], bits, must_have);
            self.slice.shown += cells as usize;
            self.slice.may_show.add(Kinds { p: cells > n, n: n > 0, case_b: case_b > 0 });
            return Ok(());
        }
        let mut offsets = self.slice.grid.offsets(run.start);
        let mut piles = self.small_origin.clone();
        for index in run {
            let (cell, stones) = (self.slice.cell(index), self.slice.grid.stones(offsets));
            if spec.coloring == Coloring::Subgame {
                self.slice.classes[index] = self.sieve.subgame(stones) as u16;
            }
            if self.sieve.passes(cell, stones) && self.kept.as_ref().is_none_or(|kept| kept.contains(&index))
            {
                self.slice.shown += 1;
                self.slice.may_show.add(Kinds { p: cell.is_p(), n: !cell.is_p(), case_b: cell.is_case_b() });
                if self.is_error(offsets, &mut piles, spec, game)? {
                    self.slice.cells[index] |= ERROR;
                    self.slice.errors += 1;
                }
            } else {
                self.slice.cells[index] |= HIDDEN;
            }
            self.step(&mut offsets);
        }
        Ok(())
    }

    fn is_error(&self, offsets: Offsets, piles: &mut [u64], spec: &Spec, game: &Game) -> Result<bool> {
        let formula = match spec.highlight {
            Highlight::FormulaErrors => spec.formula.as_ref(),
            Highlight::MRuleErrors => None,
            Highlight::Critical | Highlight::None => return Ok(false),
        };
        let verdict = if self.method == Method::Huge {
            let piles = self.slice.grid.position(offsets);
            let Some(formula) = formula else { return Ok(game.m_rule_fails_big(&piles)) };
            formula.is_wrong(&piles, game)
        } else {
            self.place(piles, offsets);
            let Some(formula) = formula else { return Ok(game.m_rule_fails_small(piles)) };
            formula.is_wrong_small(piles, game)
        };
        verdict.map_err(|error| error.within("formula"))
    }
}

fn zeroed<T: bytemuck::Zeroable>(cells: usize) -> Result<Vec<T>> {
    match bytemuck::try_zeroed_vec(cells) {
        Ok(zeros) => Ok(zeros),
        Err(()) => refuse!(Memory, "slice: there is not enough memory for {} cells", grouped(cells as u64)),
    }
}
