//! The bare critical positions: a filter, and a window that has all of them in sight.

use num_bigint::BigUint;

use super::Spec;
use super::choices::Show;
use super::entries::Entries;
use super::filter::{RemotenessRange, USUAL_M};
use super::grid::Grid;
use super::keys::Key;
use super::window::{Window, from_zero};
use crate::error::Result;
use crate::game::Game;
use crate::picture::views::View;
use crate::text::Span;

/// For a larger m, the balls of the pyramid are a haze.
const MAX_PYRAMID: u32 = 30;

impl Spec {
    /// The m of a figure of critical positions that a pyramid could show.
    fn pyramid_m(&self) -> Option<&BigUint> {
        let is_nim_4_3 = self.rules.piles() == 4 && self.rules.is_solved_by_m_rule();
        self.filter.critical_m().filter(|m| is_nim_4_3 && **m <= MAX_PYRAMID.into())
    }

    /// Whether the figure is of all the m-critical positions of NIM(4,3), and asks for nothing that needs panels.
    pub(crate) fn is_critical_pyramid(&self) -> bool {
        let holds = |span: &Span, m: &BigUint| {
            span.is_range && span.step == 1 && span.low == BigUint::ZERO && span.high >= *m
        };
        let is_plain =
            self.layout.is_none() && self.window.total.is_none() && self.split == 1 && !self.guides;
        is_plain && self.pyramid_m().is_some_and(|m| self.window.spans.iter().all(|span| holds(span, m)))
    }

    /// Shows the m-critical positions for a typed m, or for the present or a small one.
    pub(crate) fn show_critical(&self, m: Option<&str>) -> Result<Entries> {
        let mut entries = self.with_window(self.window.clone());
        let present = self.entries.get(Key::M).filter(|_| self.filter.single_remoteness().is_some());
        entries.set(Key::M, m.or(present).unwrap_or(&USUAL_M.to_string()));
        entries.read(Key::M, RemotenessRange::parse)?;
        entries.choose(Key::Show, Show::Critical);
        entries.remove(&[Key::Hints, Key::Reveal]);
        if !self.view().has_cells() {
            entries.remove(&[Key::Layout]);
        }
        Ok(Self::parse(entries)?.frame_critical(Some(self.view()).filter(|view| view.is_layered())))
    }

    /// A view that holds every m-critical position if one can, and else one through the most even.
    pub(crate) fn frame_critical(&self, view: Option<&'static View>) -> Entries {
        let Some(m) = self.filter.critical_m() else { return self.entries.clone() };
        let n = self.rules.piles();
        let view = view.unwrap_or(if n == 4 && self.rules.is_solved_by_m_rule() {
            View::in_space()
        } else {
            View::suiting(n, false)
        });
        let Some(cells) = view.cells() else { return self.entries.clone() };
        let is_pyramid = view == View::in_space() && self.pyramid_m().is_some();
        let ranges = if is_pyramid { 4 } else { cells.most_ranges };
        let example = self.example_of_remoteness(m);
        // No pile of an m-critical position is above m.
        let span =
            |pile: usize| if pile < ranges { from_zero(m) } else { Span::fixed(example[pile].clone()) };
        let total = (view.opening)(&example).total;
        let whole = Window { spans: (0..n).map(span).collect(), total };
        // Sorted, the third pile and the fourth are at least 2m/3, which takes far fewer panels.
        let mut upper = whole.clone();
        for span in upper.spans.iter_mut().take(ranges).skip(2).filter(|_| self.rules.is_solved_by_m_rule()) {
            *span = Span::range(m * 2_u32 / 3_u32, &(m - m * 2_u32 / 3_u32), 1);
        }
        let fits = |window: &Window| Grid::new(window, cells.is_layered).is_ok();
        let mut entries = match (fits(&whole), fits(&upper)) {
            (true, _) => self.with_view(view, whole.clone()),
            (false, true) => self.with_view(view, upper.clone()),
            (false, false) => self.view_through(view, &example),
        };
        entries.remove(&[Key::Parity, Key::Subgame, Key::Sorted, Key::Split]);
        if is_pyramid {
            entries.remove(&[Key::Guides]);
        }
        if !fits(&whole) && fits(&upper) {
            entries.set(Key::Sorted, "");
        }
        (cells.face_critical)(&mut entries, &example);
        entries
    }

    /// The same view of a staircase, in a window that has its corners.
    pub(crate) fn round_staircase(&self, m: &BigUint) -> Entries {
        if self.view() == View::in_space() {
            return self.with_window(Window::of_staircase(m, &self.rules));
        }
        self.view_through(self.view(), &self.example_of_remoteness(m))
    }

    /// An m-critical position where a closed form gives one, and else a fair guess.
    pub(crate) fn example_of_remoteness(&self, m: &BigUint) -> Vec<BigUint> {
        let first = || Game::new(self.rules.clone()).critical_positions(m).ok()?.next();
        let known = self.rules.is_solved_by_m_rule().then(first).flatten();
        known.unwrap_or_else(|| vec![m.clone(); self.rules.piles()])
    }
}
