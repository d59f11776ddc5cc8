//! The kinds of view, how each opens, and how a reader moves about in it.

use num_bigint::BigUint;

use super::Spec;
use super::camera::Camera;
use super::choices::{Choice, Controls, Hints, Layout, Show};
use super::cut::Cut;
use super::entries::Entries;
use super::keys::{Given, Key};
use super::window::{Window, from_zero};
use crate::error::{Result, refuse};
use crate::game::Game;
use crate::slice::grid::Grid;
use crate::text::{Span, parse_span, print_position, print_spans};
use crate::words::{Words, say};

const MAX_ZOOMED_LENGTH: u32 = 4095;
const MAX_ZOOMED_LENGTH_OF_HUGE_PILES: u32 = 255;
const MAX_PROFILE_POINTS: u32 = 2000;
const MAX_PILES_WITH_GUIDES: usize = 8;
/// The m that the critical positions open on: the smallest with several of case A and one of case B.
const OPENING_M: &str = "6";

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

/// The camera and the cut. Where the spec names one, the other has its plainest default.
pub(super) fn viewpoint(given: &Given, window: &Window) -> Result<(Camera, Cut)> {
    let free = window.free_piles();
    let is_crowded = given.m.is_none() && given.show != Some(Show::Critical);
    Ok(match (given.camera, given.cut.clone(), &window.total) {
        (_, Some(Cut::Side { pile, .. }), _) if pile >= window.spans.len() => {
            refuse!(Invalid, "cut: there is no pile x{}; the piles are 1 to {}", pile + 1, window.spans.len())
        }
        (camera, Some(cut @ Cut::Corner(_)), _) => (camera.unwrap_or(Camera::CORNER_ON), cut),
        (None, None, Some(total)) if free.len() == 4 && is_crowded => {
            let fixed: BigUint =
                window.spans.iter().filter(|span| !span.is_range).map(|span| &span.low).sum();
            // The even layer nearest the centre: case A lies in the even ones.
            let size = (super::window::saturating_sub(total, &fixed) + 3_u32) / 8_u32 * 2_u32;
            let size = size.max(window.spans[free[3]].low.clone());
            (Camera::ON_SECTION, Cut::Side { pile: free[3], is_above: true, size })
        }
        (camera, cut, total) => {
            let default = if total.is_some() { Camera::CORNER_ON } else { Camera::SIDE_ON };
            (camera.unwrap_or(default), cut.unwrap_or(Cut::Corner(0)))
        }
    })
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
    fn anchor(&self) -> Vec<BigUint> {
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

    fn with_view(&self, view: View, window: Window) -> Entries {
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

    /// Shows the m-critical positions for a typed m, or for the present or a small one.
    pub(crate) fn show_critical(&self, m: Option<&str>) -> Result<Entries> {
        let mut entries = self.entries.clone();
        let present = self.entries.get(Key::M).filter(|_| self.filter.single_remoteness().is_some());
        let m = m.or(present).unwrap_or(OPENING_M);
        parse_span(m).map_err(|error| error.within("m"))?;
        entries.set(Key::M, m);
        entries.choose(Key::Show, Show::Critical);
        entries.remove(&[Key::Hints]);
        if self.filter.critical_m().is_none() {
            // The list of critical positions takes the place of the game.
            entries.remove(&[Key::Position, Key::Moves, Key::Ahead, Key::Opponent]);
            if !self.view().has_cells() {
                entries.remove(&[Key::Layout]);
            }
        }
        let view = self.view();
        let holds_all = view == View::Layers || (view == View::Solid && self.rules.piles() == 3);
        Ok(Self::parse(entries)?.frame_critical(holds_all.then_some(view)))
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
    pub(crate) fn frame_critical(&self, view: Option<View>) -> Entries {
        let Some(m) = self.filter.critical_m() else { return self.entries.clone() };
        let n = self.rules.piles();
        let view = view.unwrap_or([View::Flat, View::Solid, View::Layers][n.clamp(2, 4) - 2]);
        let ranges = match view {
            View::Solid => 3,
            View::Level | View::Layers => 4,
            _ => 2,
        };
        let example = self.example_of_remoteness(m);
        // No pile of an m-critical position is above m.
        let span =
            |pile: usize| if pile < ranges { from_zero(m) } else { Span::fixed(example[pile].clone()) };
        let total = (view == View::Level).then(|| example.iter().sum());
        let whole = Window { spans: (0..n).map(span).collect(), total };
        // Sorted, the third pile and the fourth are at least 2m/3, which takes far fewer panels.
        let mut upper = whole.clone();
        for span in upper.spans.iter_mut().take(ranges).skip(2).filter(|_| self.rules.is_solved_by_m_rule()) {
            *span = Span::range(m * 2_u32 / 3_u32, &(m - m * 2_u32 / 3_u32), 1);
        }
        let fits = |window: &Window| Grid::new(window, view).is_ok();
        let mut entries = match (fits(&whole), fits(&upper)) {
            (true, _) => self.with_view(view, whole.clone()),
            (false, true) => self.with_view(view, upper.clone()),
            (false, false) => self.view_through(view, &example),
        };
        entries.remove(&[Key::Parity, Key::Subgame, Key::Sorted, Key::Split]);
        if !fits(&whole) && fits(&upper) {
            entries.set(Key::Sorted, "");
        }
        if view == View::Solid {
            entries.set(Key::Camera, &Camera::CORNER_ON.print());
        } else if view == View::Level {
            entries.set(Key::Slice, &print_spans(&Window::level_through(&example, n.min(4)).spans));
        }
        entries
    }

    /// An m-critical position where a closed form gives one, and else a fair guess.
    pub(crate) fn example_of_remoteness(&self, m: &BigUint) -> Vec<BigUint> {
        let first = || Game::new(self.rules.clone()).critical_positions(m).ok()?.next();
        let known = self.rules.is_solved_by_m_rule().then(first).flatten();
        known.unwrap_or_else(|| vec![m.clone(); self.rules.piles()])
    }

    /// Moves a flat window by whole cells.
    pub(crate) fn pan(&self, cells: [i32; 2]) -> Entries {
        let mut window = self.window.clone();
        for (pile, by) in window.free_piles().into_iter().zip(cells) {
            window.spans[pile] = window.spans[pile].moved(by.into(), &window.spans[pile].steps());
        }
        self.with_window(window)
    }

    /// Magnifies by `factor`. In a flat view the point `about`, in fractions of each axis, stays put.
    pub(crate) fn zoom(&self, factor: f32, about: [f32; 2]) -> Entries {
        if matches!(self.view(), View::Solid | View::Level) {
            return self.with_camera(self.camera.zoomed(factor));
        }
        let mut window = self.window.clone();
        let longest =
            if window.has_huge_piles() { MAX_ZOOMED_LENGTH_OF_HUGE_PILES } else { MAX_ZOOMED_LENGTH };
        let longest =
            if self.view() == View::Profile { longest.min(MAX_PROFILE_POINTS - 1) } else { longest };
        // In blocks or panels, a point of the picture is no one place on the axis.
        let about = if self.split > 1 || self.view() == View::Layers { [0.0; 2] } else { about };
        for (pile, fraction) in window.free_piles().into_iter().zip(about) {
            let span = &window.spans[pile];
            let length = u32::try_from(span.steps()).unwrap_or(longest) as f32;
            let scaled = if factor > 1.0 { (length / factor).floor() } else { (length / factor).ceil() };
            let scaled = scaled.clamp(2.0, longest as f32);
            window.spans[pile] =
                span.moved(((length - scaled) * fraction).round() as i64, &(scaled as u32).into());
        }
        if Grid::new(&window, self.cell_view()).is_err() {
            self.entries.clone()
        } else {
            self.with_window(window)
        }
    }

    /// Undoes turning, zooming and panning, and nothing else. `opening` is the author's spec.
    pub(crate) fn reset_view(&self, opening: Option<&Self>) -> Result<Entries> {
        let is_alike = |other: &&Self| {
            other.view() == self.view()
                && other.rules.piles() == self.rules.piles()
                && other.window.free_piles() == self.window.free_piles()
        };
        let usual = Self::parse(self.switch_view(self.view()))?;
        let Some(home) = opening.filter(is_alike).or(Some(&usual).filter(is_alike)) else {
            return Ok(self.entries.clone());
        };
        if matches!(self.view(), View::Solid | View::Level) {
            return Ok(self.with_camera(home.camera));
        }
        let mut window = self.window.clone();
        for pile in window.free_piles() {
            window.spans[pile] = home.window.spans[pile].clone();
        }
        Ok(self.with_window(window))
    }

    /// The default of each depends on the other, so the camera and the cut are written together.
    fn with_viewpoint(&self, camera: Camera, cut: &Cut) -> Entries {
        let mut entries = self.entries.clone();
        entries.set(Key::Camera, &camera.print());
        entries.set(Key::Cut, &if *cut == Cut::Corner(0) { String::new() } else { cut.print() });
        entries
    }

    pub(crate) fn with_camera(&self, camera: Camera) -> Entries {
        self.with_viewpoint(camera, &self.cut)
    }

    /// The axis that the cutaway works along, and whether from its high end: where the cut is
    /// now, or else the side that faces the reader. `None` for a cut at a corner.
    pub(crate) fn cut_side(&self, grid: &Grid) -> Option<(usize, bool)> {
        let present = match &self.cut {
            Cut::Corner(1..) => return None,
            Cut::Corner(0) => None,
            Cut::Side { pile, is_above, .. } => grid.axis_of(*pile).map(|axis| (axis, *is_above)),
        };
        present.or(Some(if grid.level.is_some() { (3, true) } else { self.camera.facing_side() }))
    }

    pub(crate) fn cut_away(&self, layers: u32) -> Result<Entries> {
        let grid = Grid::new(&self.window, self.cell_view())?;
        let Some((axis, is_above)) = self.cut_side(&grid) else {
            return Ok(self.with_viewpoint(self.camera, &Cut::Corner(layers)));
        };
        let (Some(&pile), true) = (grid.axes.get(axis), layers > 0) else {
            return Ok(self.with_viewpoint(self.camera, &Cut::Corner(0)));
        };
        let last = grid.lengths[axis] as i64 - 1;
        let layers = last.min(layers.into());
        let size = grid.size_at(axis, if is_above { last - layers } else { layers });
        Ok(self.with_viewpoint(self.camera, &Cut::Side { pile, is_above, size }))
    }
}
