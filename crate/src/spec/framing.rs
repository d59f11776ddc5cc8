//! What the buttons All, P and Critical do: a filter, and a window that has all of it in sight.

use num_bigint::BigUint;

use super::Spec;
use super::choices::Show;
use super::entries::Entries;
use super::grid::Grid;
use super::keys::Key;
use super::window::{Window, from_zero};
use crate::error::Result;
use crate::game::Game;
use crate::picture::views::View;
use crate::text::{Span, parse_span};

/// The m that the critical positions open on: the smallest with several of case A and one of case B.
const OPENING_M: &str = "6";

impl Spec {
    /// Shows the m-critical positions for a typed m, or for the present or a small one.
    pub(crate) fn show_critical(&self, m: Option<&str>) -> Result<Entries> {
        let mut entries = self.entries.clone();
        let present = self.entries.get(Key::M).filter(|_| self.filter.single_remoteness().is_some());
        let m = m.or(present).unwrap_or(OPENING_M);
        parse_span(m).map_err(|error| error.within("m"))?;
        entries.set(Key::M, m);
        entries.choose(Key::Show, Show::Critical);
        entries.remove(&[Key::Hints, Key::Reveal]);
        if self.filter.critical_m().is_none() {
            // The list of critical positions takes the place of the game.
            entries.remove(&[Key::Position, Key::Moves, Key::Ahead, Key::Opponent]);
            if !self.view().has_cells() {
                entries.remove(&[Key::Layout]);
            }
        }
        Ok(Self::parse(entries)?.frame_critical(Some(self.view()).filter(|view| view.is_layered())))
    }

    /// Leaves the critical positions for all positions, or for the P-positions.
    pub(crate) fn show_only(&self, show: Show) -> Entries {
        let mut entries = self.entries.clone();
        entries.remove(&[Key::Show, Key::M]);
        if show != Show::All {
            entries.choose(Key::Show, show);
        }
        entries
    }

    /// A view that holds every m-critical position if one can, and else one through the most even.
    pub(crate) fn frame_critical(&self, view: Option<&'static View>) -> Entries {
        let Some(m) = self.filter.critical_m() else { return self.entries.clone() };
        let n = self.rules.piles();
        let view = view.unwrap_or(View::suiting(n, false));
        let Some(cells) = view.cells() else { return self.entries.clone() };
        let ranges = cells.most_ranges;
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
        if !fits(&whole) && fits(&upper) {
            entries.set(Key::Sorted, "");
        }
        (cells.face_critical)(&mut entries, &example);
        entries
    }

    /// An m-critical position where a closed form gives one, and else a fair guess.
    pub(crate) fn example_of_remoteness(&self, m: &BigUint) -> Vec<BigUint> {
        let first = || Game::new(self.rules.clone()).critical_positions(m).ok()?.next();
        let known = self.rules.is_solved_by_m_rule().then(first).flatten();
        known.unwrap_or_else(|| vec![m.clone(); self.rules.piles()])
    }
}
