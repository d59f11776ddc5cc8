//! Where a view is seen from: its camera and cut, and how a reader pans, zooms and cuts it.

use num_bigint::BigUint;

use super::Spec;
use super::camera::Camera;
use super::choices::Show;
use super::cut::Cut;
use super::entries::Entries;
use super::grid::Grid;
use super::keys::{Given, Key};
use super::window::Window;
use crate::error::{Result, refuse};

const MAX_ZOOMED_LENGTH: u32 = 4095;
const MAX_ZOOMED_LENGTH_OF_HUGE_PILES: u32 = 255;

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
            // Side-on, the plane of the critical positions would be a line.
            let default = if total.is_some() || given.show == Some(Show::Critical) {
                Camera::CORNER_ON
            } else if given.show == Some(Show::Staircase) {
                Camera::ON_STAIRS
            } else {
                Camera::SIDE_ON
            };
            (camera.unwrap_or(default), cut.unwrap_or(Cut::Corner(0)))
        }
    })
}

impl Spec {
    /// Where the eye really is. A staircase is seen from the origin, and reads best with the third pile
    /// running downwards, so its box is turned over.
    pub(crate) fn true_camera(&self) -> Camera {
        if self.is_staircase() && self.window.total.is_none() {
            self.camera.overturned()
        } else {
            self.camera
        }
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
        if self.view().has_camera {
            return self.with_camera(self.camera.zoomed(factor));
        }
        let mut window = self.window.clone();
        let longest =
            if window.has_huge_piles() { MAX_ZOOMED_LENGTH_OF_HUGE_PILES } else { MAX_ZOOMED_LENGTH };
        let longest = longest.min(self.view().longest_range);
        // In blocks or panels, a point of the picture is no one place on the axis.
        let about = if self.split > 1 || self.view().is_layered() { [0.0; 2] } else { about };
        for (pile, fraction) in window.free_piles().into_iter().zip(about) {
            let span = &window.spans[pile];
            let length = u32::try_from(span.steps()).unwrap_or(longest) as f32;
            let scaled = if factor > 1.0 { (length / factor).floor() } else { (length / factor).ceil() };
            let scaled = scaled.clamp(2.0, longest as f32);
            window.spans[pile] =
                span.moved(((length - scaled) * fraction).round() as i64, &(scaled as u32).into());
        }
        if self.grid_of(&window).is_err() { self.entries.clone() } else { self.with_window(window) }
    }

    /// Undoes turning, zooming and panning, and nothing else. `opening` is the author's spec.
    pub(crate) fn reset_view(&self, opening: Option<&Self>) -> Result<Entries> {
        let is_alike = |other: &&Self| {
            other.view() == self.view()
                && other.is_staircase() == self.is_staircase()
                && other.rules.piles() == self.rules.piles()
                && other.window.free_piles() == self.window.free_piles()
        };
        let usual = Self::parse(self.open_view(self.view(), true))?;
        let Some(home) = opening.filter(is_alike).or(Some(&usual).filter(is_alike)) else {
            return Ok(self.entries.clone());
        };
        if self.view().has_camera {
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
    /// now, or else a side that faces the reader. A game runs to the origin, so with one that is a high
    /// side. `None` for a cut at a corner.
    pub(crate) fn cut_side(&self, grid: &Grid) -> Option<(usize, bool)> {
        let present = match &self.cut {
            Cut::Corner(1..) => return None,
            Cut::Corner(0) => None,
            Cut::Side { pile, is_above, .. } => grid.axis_of(*pile).map(|axis| (axis, *is_above)),
        };
        present.or(Some(match (grid.level, &self.position) {
            (Some(_), _) => (3, true),
            (None, Some(_)) => self.true_camera().facing_high_side(),
            (None, None) => self.true_camera().facing_side(),
        }))
    }

    pub(crate) fn cut_away(&self, layers: u32) -> Result<Entries> {
        let grid = self.grid()?;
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
