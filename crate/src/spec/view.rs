//! The kinds of view, and how each opens.

use num_bigint::BigUint;

use super::Spec;
use super::choices::{Choice, Controls, Hints, Layout, Show};
use super::entries::Entries;
use super::keys::Key;
use super::window::Window;
use crate::error::{Result, refuse};
use crate::text::{Span, print_position};
use crate::words::{Words, say};

pub(super) const MAX_PROFILE_POINTS: u32 = 2000;
const MAX_PILES_WITH_GUIDES: usize = 8;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum View {
    Flat,
    Solid,
    Level,
    Layers,
    Stones,
    Game,
    Profile,
}

impl View {
    pub(crate) const ALL: &[Self] =
        &[Self::Flat, Self::Solid, Self::Level, Self::Layers, Self::Stones, Self::Game, Self::Profile];

    pub(crate) fn label(self, words: &Words) -> String {
        match self {
            Self::Flat => say!(words, "view-flat"),
            Self::Solid => say!(words, "view-solid"),
            Self::Level => say!(words, "view-level"),
            Self::Layers => say!(words, "view-layers"),
            Self::Stones => say!(words, "view-stones"),
            Self::Game => say!(words, "view-game"),
            Self::Profile => say!(words, "view-profile"),
        }
    }

    pub(crate) fn least_piles(self) -> usize {
        if matches!(self, Self::Solid | Self::Level | Self::Layers) { 3 } else { 1 }
    }

    pub(crate) fn has_cells(self) -> bool {
        !matches!(self, Self::Stones | Self::Game | Self::Profile)
    }
}

impl Spec {
    pub(crate) fn view(&self) -> View {
        match self.layout {
            Layout::Piles => View::Stones,
            Layout::Game => View::Game,
            Layout::Profile => View::Profile,
            // Without its values a slice would be a blank grid.
            Layout::Auto
                if self.position.is_some() && (!self.hints || self.controls == Controls::Exercise) =>
            {
                View::Stones
            }
            Layout::Auto | Layout::Layers => self.cell_view(),
        }
    }

    /// How the slice is laid out, whether or not the picture shows it.
    pub(crate) fn cell_view(&self) -> View {
        match (self.window.free_piles().len(), &self.window.total) {
            _ if self.layout == Layout::Layers => View::Layers,
            (0..=2, _) => View::Flat,
            (3, None) => View::Solid,
            (_, None) => View::Layers,
            (_, Some(_)) => View::Level,
        }
    }

    pub(super) fn check_view(&self) -> Result<()> {
        let (ranges, piles) = (self.window.free_piles().len(), self.rules.piles());
        if self.layout == Layout::Layers && ranges < 3 {
            refuse!(
                Invalid,
                "layout: layers needs a slice with three or four ranges, and this one has {ranges}"
            );
        }
        if matches!(self.layout, Layout::Piles | Layout::Game) && self.position.is_none() {
            refuse!(Invalid, "layout: {} needs a position", self.layout.word());
        }
        if self.layout == Layout::Profile {
            let points = self.window.spans.iter().map(Span::steps).sum::<BigUint>() + 1_u32;
            if ranges != 1 || self.window.total.is_some() || !self.hints {
                refuse!(
                    Invalid,
                    "layout: profile needs a slice with one range, no total, and hints on; this one has {ranges} ranges"
                );
            }
            if points > MAX_PROFILE_POINTS.into() {
                refuse!(Limit, "layout: the profile would have {points} points; the limit is 2,000");
            }
        }
        if self.split > 1 && self.cell_view() == View::Level {
            refuse!(
                Invalid,
                "split: a level has no axes to sort; for one class of it, give its ranges a step, as in 0..24 by 2"
            );
        }
        if self.guides && piles > MAX_PILES_WITH_GUIDES {
            refuse!(Limit, "guides: there are {piles} piles; the limit for walls is {MAX_PILES_WITH_GUIDES}");
        }
        Ok(())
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

    pub(super) fn with_view(&self, view: View, window: Window) -> Entries {
        let mut entries = self.with_window(window);
        entries.remove(&[Key::Camera, Key::Cut, Key::Layout]);
        match view {
            View::Layers => entries.choose(Key::Layout, Layout::Layers),
            View::Stones => entries.choose(Key::Layout, Layout::Piles),
            View::Game => entries.choose(Key::Layout, Layout::Game),
            View::Profile => entries.choose(Key::Layout, Layout::Profile),
            View::Level => entries.remove(&[Key::Split]),
            View::Flat | View::Solid => {}
        }
        if matches!(view, View::Stones | View::Game) {
            entries.set(Key::Position, &print_position(&self.anchor()));
        } else if !self.hints {
            // These views are of the answers.
            entries.choose(Key::Hints, Hints::On);
        }
        entries
    }

    /// The view of this kind through a position.
    pub(crate) fn view_through(&self, view: View, anchor: &[BigUint]) -> Entries {
        self.with_view(
            view,
            match view {
                View::Flat | View::Stones | View::Game => Window::around(anchor, 2, 16),
                View::Profile => Window::along_first_pile(anchor),
                View::Solid => Window::around(anchor, 3, 12),
                View::Level => Window::level_through(anchor, anchor.len().min(4)),
                View::Layers => Window::layers_through(anchor),
            },
        )
    }

    pub(crate) fn switch_view(&self, view: View) -> Entries {
        if self.filter.critical_m().is_some() && view.has_cells() {
            return self.frame_critical(Some(view));
        }
        let mut entries = self.view_through(view, &self.anchor());
        // A full box shows only its skin, so it opens on its P-positions; the other views need no such help.
        if view == View::Solid && self.filter.hides_nothing() {
            entries.choose(Key::Show, Show::P);
        } else if view != View::Solid && self.view() == View::Solid && self.filter.show == Show::P {
            entries.remove(&[Key::Show]);
        }
        if !view.has_cells() {
            entries.remove(&[Key::Show, Key::M]);
        }
        entries
    }
}
