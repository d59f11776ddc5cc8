//! Which view a spec has, and how another opens.

use num_bigint::BigUint;

use super::Spec;
use super::choices::{Controls, Hints, Show, find_word};
use super::entries::Entries;
use super::filter::USUAL_M;
use super::grid::Grid;
use super::key::{Parser, ValueSyntax};
use super::keys::{Given, Key};
use super::window::Window;
use crate::error::{Result, refuse};
use crate::game::Rules;
use crate::picture::views::{ALL, LAYOUT_WORDS, Subject, View};
use crate::text::{Span, print_position};

const MAX_PILES_WITH_GUIDES: usize = 8;

pub(super) const LAYOUT: Parser<Option<&View>> = Parser {
    syntax: ValueSyntax::Choice(LAYOUT_WORDS),
    read: |text| Ok(View::of_layout(LAYOUT_WORDS[find_word(text, LAYOUT_WORDS)?])),
};

impl Given {
    /// Without a slice, the game's line and the staircase get a box that holds them.
    pub(super) fn window_in_space(&self, centre: Option<&[BigUint]>, rules: &Rules) -> Option<Window> {
        if !matches!(self.show, Some(Show::Line | Show::Staircase)) || !(View::in_space().suits)(rules) {
            return None;
        }
        let Some(position) = centre else {
            return Some(Window::of_staircase(
                &self.m.as_ref().map_or(USUAL_M.into(), |m| m.low.clone()),
                rules,
            ));
        };
        let taken =
            |pile: usize| self.moves.iter().flatten().filter(|piles| piles.contains(&(pile + 1))).count();
        let start: Vec<BigUint> =
            position.iter().enumerate().map(|(pile, size)| size + taken(pile)).collect();
        let mut window = (View::in_space().opening)(&start);
        window.follow(position);
        Some(window)
    }
}

impl Spec {
    pub(crate) fn view(&self) -> &'static View {
        // Without its values a slice would be a blank grid.
        let is_blank = self.position.is_some()
            && self.reveal.is_none()
            && (!self.shows_answers() || self.controls == Controls::Exercise);
        self.layout.unwrap_or_else(|| if is_blank { View::without_answers() } else { self.cell_view() })
    }

    /// How the slice is laid out, whether or not the picture shows it.
    fn cell_view(&self) -> &'static View {
        if self.is_critical_pyramid() {
            return View::in_space();
        }
        let suiting = || View::suiting(self.window.free_piles().len(), self.window.total.is_some());
        self.layout.filter(|view| view.has_cells()).unwrap_or_else(suiting)
    }

    pub(crate) fn shows_line(&self) -> bool {
        self.shows_answers() && self.line
    }

    pub(crate) fn grid(&self) -> Result<Grid> {
        self.grid_of(&self.window)
    }

    pub(super) fn grid_of(&self, window: &Window) -> Result<Grid> {
        Grid::new(window, self.cell_view().is_layered())
    }

    pub(super) fn check_view(&self) -> Result<()> {
        let (view, piles) = (self.view(), self.rules.piles());
        if view.subject != Subject::Slice && self.position.is_none() {
            refuse!(Invalid, "layout: {} needs a position", view.layout().unwrap_or_default());
        }
        if self.reveal.is_some() && !view.can_reveal() {
            refuse!(
                Invalid,
                "reveal: it labels a graph or cells, and layout {} has neither",
                view.layout().unwrap_or_default()
            );
        }
        (view.check)(self)?;
        (self.cell_view().check)(self)?;
        if self.guides && piles > MAX_PILES_WITH_GUIDES {
            refuse!(Limit, "guides: there are {piles} piles; the limit for walls is {MAX_PILES_WITH_GUIDES}");
        }
        Ok(())
    }

    /// The views that suit the game.
    pub(crate) fn views(&self) -> impl Iterator<Item = (usize, &'static View)> {
        ALL.iter().copied().enumerate().filter(|(_, view)| (view.suits)(&self.rules))
    }

    /// The position that a change of view keeps in sight.
    pub(super) fn anchor(&self) -> Vec<BigUint> {
        let middle = |span: &Span| (&span.low + &span.high) / 2_u32;
        self.position.clone().unwrap_or_else(|| self.window.spans.iter().map(middle).collect())
    }

    /// Puts a fixed pile on an axis, in place of the free pile that was there.
    pub(crate) fn free(&self, pile: usize, instead_of: usize) -> Entries {
        let mut window = self.window.clone();
        if pile.max(instead_of) < window.spans.len() {
            let anchor = self.anchor();
            window.spans.swap(pile, instead_of);
            window.follow(&anchor);
        }
        self.with_window(window)
    }

    pub(super) fn with_view(&self, view: &View, window: Window) -> Entries {
        let mut entries = self.with_window(window);
        entries.remove(&[Key::Camera, Key::Cut]);
        entries.set(Key::Layout, view.layout().unwrap_or_default());
        if view.cells().is_some_and(|cells| !cells.can_split) {
            entries.remove(&[Key::Split]);
        }
        if !view.can_reveal() {
            entries.remove(&[Key::Reveal]);
        }
        if view.subject != Subject::Slice {
            entries.set(Key::Position, &print_position(&self.anchor()));
        } else if !self.shows_answers() {
            // These views are of the answers.
            entries.choose(Key::Hints, Hints::On);
        }
        entries
    }

    /// The view of this kind through a position.
    pub(crate) fn view_through(&self, view: &View, anchor: &[BigUint]) -> Entries {
        self.with_view(view, (view.opening)(anchor))
    }

    /// A view as it is first seen. It goes on showing the same positions where it can. That they are
    /// just the P-positions counts only if `is_show_chosen`, since a solid opens on those unasked.
    pub(crate) fn open_view(&self, view: &'static View, is_show_chosen: bool) -> Entries {
        if self.filter.critical_m().is_some() && view.has_cells() {
            return self.frame_critical(Some(view));
        }
        let (mut entries, show) = (self.view_through(view, &self.anchor()), self.filter.show);
        if view.opens_on != Show::All && self.filter.hides_nothing() {
            entries.choose(Key::Show, view.opens_on);
        } else if !self.can_carry_show_to(view) {
            entries.remove(&[Key::Show, Key::M]);
        } else if !is_show_chosen && show == self.view().opens_on {
            entries.remove(&[Key::Show]);
        }
        entries
    }

    pub(super) fn can_carry_show_to(&self, view: &View) -> bool {
        match self.filter.show {
            Show::Optimal => view.subject != Subject::Game,
            // Anywhere else, the game is drawn among all the positions.
            Show::Line => view == View::in_space(),
            _ => view.has_cells(),
        }
    }
}
