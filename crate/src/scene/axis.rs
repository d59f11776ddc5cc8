//! The ticks and the title of one axis, in any direction.

use num_bigint::BigUint;

use super::geometry::{Point, point};
use super::text::{self, Anchor, TICK_SIZE, TITLE_SIZE, Text};
use super::{Item, Scene};
use crate::notation;
use crate::slice::grid::Grid;

const TICK_LENGTH: f32 = 4.0;

/// Splits off a round base from a large value, so that `span` values around it print short.
pub(super) fn round_base(value: &BigUint, span: u64) -> (BigUint, u64) {
    let unit = 10_u64.pow(span.max(10).ilog10() + 1);
    let rest = u64::try_from(value).ok().filter(|value| *value < unit.max(100_000));
    let rest = rest.unwrap_or_else(|| u64::try_from(value % unit).unwrap_or(0));
    (value - rest, rest)
}

fn tick_label(value: i64) -> String {
    format!("{}{}", if value < 0 { "−" } else { "" }, value.unsigned_abs())
}

pub(super) struct Axis {
    title: String,
    /// The label of offset 0.
    first: i64,
    length: usize,
}

impl Axis {
    pub(super) fn new(grid: &Grid, axis: usize, length: usize) -> Option<Self> {
        let pile = *grid.axes.get(axis)?;
        // Counting back from the far end keeps the base round in a window that straddles 10³⁰.
        let (base, last) = round_base(&(&grid.origin[pile] + (length - 1)), length as u64);
        let first = last as i64 + 1 - length as i64;
        Some(Self { title: notation::minus(&notation::pile(pile), &base), first, length })
    }

    fn label_width(&self) -> f32 {
        let width = |label| text::width(&tick_label(label), TICK_SIZE);
        width(self.first).max(width(self.first + self.length as i64 - 1))
    }

    /// How far the tick labels reach from the axis in a direction.
    pub(super) fn label_reach(&self, outward: Point) -> f32 {
        TICK_LENGTH + 3.0 + outward.x.abs() * self.label_width() + outward.y.abs() * TICK_SIZE
    }

    /// `start` is where offset 0 falls and `step` leads to the next; ticks point along `outward`.
    pub(super) fn draw(&self, scene: &mut Scene, start: Point, step: Point, outward: Point) {
        let theme = scene.medium.theme;
        let along = step.unit();
        let room = along.x.abs() * (self.label_width() + 9.0) + along.y.abs() * (TICK_SIZE + 7.0);
        let cells_needed = room / step.length().max(1e-9);
        let round_steps = (0..9).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_i64.pow(power)));
        let every = round_steps.into_iter().find(|every| *every as f32 >= cells_needed);
        let every = if self.length == 1 { 1 } else { every.unwrap_or(i32::MAX.into()) };
        let labels = self.first + (-self.first).rem_euclid(every)..self.first + self.length as i64;
        for label in labels.step_by(every as usize) {
            let at = start + step * (label - self.first) as f32;
            let label = tick_label(label);
            scene.line(&[at, at + outward * TICK_LENGTH], theme.thinned(0.55), 1.0);
            let half = point(outward.x * text::width(&label, TICK_SIZE), outward.y * TICK_SIZE) * 0.5;
            let centre = at + outward * (TICK_LENGTH + 3.0) + half;
            scene.text(&label, centre, Anchor::Middle, TICK_SIZE, theme.muted());
        }

        let across = along.normal() * along.normal().dot(outward).signum();
        let across = if self.length == 1 { outward } else { across };
        let width = text::width(&self.title, TITLE_SIZE);
        // A long title beside a steep axis would eat the picture, so it is turned.
        let is_rotated = width > 30.0 && across.x.abs() > 0.7;
        let (width, height) = if is_rotated { (TITLE_SIZE, width) } else { (width, TITLE_SIZE) };
        let reach = self.label_reach(across)
            + 5.0
            + point(across.x.abs(), across.y.abs()).dot(point(width, height)) / 2.0;
        let mut at = start + step * ((self.length - 1) as f32 / 2.0) + across * reach;
        at.x = at.x.max(width / 2.0).min(scene.medium.width - width / 2.0);
        let content = self.title.clone();
        let (anchor, size, color) = (Anchor::Middle, TITLE_SIZE, theme.ink);
        scene.items.push(Item::Text(Text { content, at, anchor, size, color, is_rotated }));
    }
}
