//! The walls behind a solid, and its axes.

use super::Solid;
use super::body::depth_inside;
use crate::draw::Scene;
use crate::draw::geometry::{Point, point};
use crate::draw::text::{self, Anchor, TICK_SIZE, TITLE_SIZE};
use crate::draw::token::draw_arrow;
use crate::notation;
use crate::picture::cells::axis::{Axis, Rail, overhang};
use crate::spec::grid::Grid;

/// Each edge of the tetrahedron's frame is longer than the stack by twice this.
pub(super) const CLEARANCE: f32 = 1.25;
/// An axis that the camera sees shorter than this has no room for ticks.
const MIN_LABELLED_AXIS: f32 = 24.0;
const MIN_RULED_CELL: f32 = 8.0;

impl Solid {
    /// A corner of the box: for each axis, at its high end or its low.
    fn box_corner(&self, is_high: [bool; 3]) -> Point {
        let end = |axis: usize| if is_high[axis] { self.rulers[axis].extent() - 0.5 } else { -0.5 };
        self.place([end(0), end(1), end(2), 0.0])
    }

    fn apex(&self, grid: &Grid, axis: usize) -> Point {
        self.origin + self.steps[axis] * (grid.level.unwrap_or(0) as f32 + 2.0 * CLEARANCE)
    }

    fn opposite_face(&self, grid: &Grid, axis: usize) -> Vec<Point> {
        (0..4).filter(|&other| other != axis).map(|other| self.apex(grid, other)).collect()
    }

    pub(super) fn draw_frame(&self, scene: &mut Scene, grid: &Grid) {
        let theme = scene.medium.theme;
        for axis in 0..4 {
            let wall: Vec<Point> = if grid.is_box() && axis < 3 {
                let corner = |(u, v)| {
                    let mut is_high = [self.nearness[axis] < 0.0; 3];
                    (is_high[(axis + 1) % 3], is_high[(axis + 2) % 3]) = (u, v);
                    self.box_corner(is_high)
                };
                [(false, false), (true, false), (true, true), (false, true)].map(corner).to_vec()
            } else if grid.is_simplex() && self.nearness[axis] > 0.0 {
                self.opposite_face(grid, axis)
            } else {
                continue;
            };
            scene.fill(wall.clone(), theme.thinned(if axis == 2 { 0.06 } else { 0.03 }));
            scene.outline(wall, theme.thinned(0.35), 1.0);
        }
    }

    /// Lines through the cells of the floor, by which a shadow is traced to the axes.
    pub(super) fn draw_floor_grid(&self, scene: &mut Scene, grid: &Grid) {
        for (axis, other) in [(0, 1), (1, 0)].into_iter().filter(|_| self.cell >= MIN_RULED_CELL) {
            for offset in 0..grid.lengths[axis] {
                let ends = [-0.5, self.rulers[other].extent() - 0.5].map(|end| {
                    let mut slots = [end, end, -0.5, 0.0];
                    slots[axis] = self.rulers[axis].slot(offset as i64);
                    self.place(slots)
                });
                scene.line(&ends, scene.medium.theme.thinned(0.14), 0.8);
            }
        }
    }

    pub(super) fn draw_labels(&self, scene: &mut Scene, grid: &Grid) {
        for axis in 0..grid.axes.len() {
            if grid.is_box() {
                self.label_edge(scene, grid, axis);
            } else {
                self.label_apex(scene, grid, axis);
            }
        }
    }

    /// Of the four edges along an axis, labels the one on the outline: lowest, or else leftmost.
    fn label_edge(&self, scene: &mut Scene, grid: &Grid, axis: usize) {
        let step = self.steps[axis];
        let Some(ticks) = Axis::new(grid, axis, &self.rulers[axis]) else { return };
        let across = step.normal().unit();
        let mut outward = across * across.dot(point(-0.001, 1.0)).signum();
        // Seen from straight above or level, two axes would claim the same edge.
        if axis == 2 {
            outward = point(-1.0, 0.0);
        }
        let is_high = [0, 1, 2].map(|other| other != axis && self.steps[other].dot(outward) > 0.0);
        let mut start = self.box_corner(is_high) + step * 0.5;
        if self.is_zoomed && overhang(self.area, start, step, outward) > 0.0 {
            start = self.rail_in_sight(axis, start, is_high, outward);
        }
        if step.length() * self.rulers[axis].extent() >= MIN_LABELLED_AXIS {
            return ticks
                .draw(scene, Rail { start, step, outward, over: self.is_zoomed.then_some(self.area) });
        }
        // Too short for ticks, or seen end-on, it just names its range.
        let (first, last) = (ticks.label(0), ticks.label(grid.lengths[axis] as i64 - 1));
        let label = format!(
            "{} = {first}{}",
            ticks.title,
            if first == last { String::new() } else { format!("…{last}") }
        );
        let half = text::width(&label, TICK_SIZE) / 2.0 + 2.0;
        let mut at = start + point(outward.x * (half + 4.0), outward.y * 30.0 - 12.0 * outward.x.abs());
        at.x = at.x.max(self.area.x + half).min(self.area.right() - half);
        scene.tag(&label, at, TICK_SIZE, scene.medium.theme.ink);
    }

    /// Zoomed in, an edge is out of sight, and a parallel line along the margin takes its place: on a
    /// near face of the box if one is in sight, and else the line that is seen for longest.
    fn rail_in_sight(&self, axis: usize, edge: Point, is_high: [bool; 3], outward: Point) -> Point {
        let step = self.steps[axis];
        let moved = |from: Point, other: usize, share: f32| {
            let inward = self.steps[other] * if is_high[other] { -1.0 } else { 1.0 };
            let approach = inward.dot(step.normal().unit()).abs().max(1e-3);
            let slots = overhang(self.area, from, step, outward) / approach;
            from + inward * slots.min(share * self.rulers[other].extent())
        };
        let seen = |start: &Point| {
            let slots = 0..self.rulers[axis].extent() as usize;
            slots.filter(|&slot| self.area.contains(*start + step * slot as f32)).count()
        };
        let (first, second) = ((axis + 1) % 3, (axis + 2) % 3);
        for (along, face) in [(first, second), (second, first)] {
            let rail = moved(edge, along, 1.0);
            if is_high[face] == (self.nearness[face] > 0.0) && seen(&rail) >= 3 {
                return rail;
            }
        }
        let rails = (0..=8).map(|eighths| {
            moved(
                moved(moved(edge, first, eighths as f32 / 8.0), second, 1.0),
                first,
                1.0 - eighths as f32 / 8.0,
            )
        });
        rails.max_by_key(seen).unwrap_or(edge)
    }

    fn label_apex(&self, scene: &mut Scene, grid: &Grid, axis: usize) {
        let pile = grid.axes[axis];
        let stones = grid.size_at(axis, grid.level.unwrap_or(0));
        let label = format!("{} = {}", notation::pile(pile), notation::short_number(&stones));
        let apex = self.apex(grid, axis);
        let is_covered = depth_inside(&self.opposite_face(grid, axis), apex) > 0.0;
        if is_covered && self.nearness[axis] < 0.0 {
            return;
        }
        let half = text::width(&label, TITLE_SIZE) / 2.0;
        let outward = self.steps[axis].unit();
        let mut at = apex
            + point((1.6 * outward.x).clamp(-1.0, 1.0) * half, if outward.y < -0.3 { -11.0 } else { 15.0 });
        let wanted = at.x;
        at.x = at.x.max(self.area.x + half + 2.0).min(self.area.right() - half - 2.0);
        at.y = at.y.max(self.area.y + 10.0).min(self.area.bottom() - 10.0);
        let ink = scene.medium.theme.ink;
        if self.area.contains(apex) && !is_covered && (at.x - wanted).abs() < half / 2.0 {
            return scene.text(&label, at, Anchor::Middle, TITLE_SIZE, ink);
        }
        scene.tag(&label, at, TITLE_SIZE, ink);
        // A corner that is out of sight is pointed to.
        if !self.area.contains(apex) {
            let towards = (apex - self.area.centre()).unit();
            let beside = at + point(0.0, if at.y < self.area.centre().y { 20.0 } else { -20.0 });
            draw_arrow(scene, beside - towards * 9.0, beside + towards * 9.0, 7.0, ink);
        }
    }
}
