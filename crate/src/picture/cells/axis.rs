//! The ticks and the title of one axis, in any direction.

use num_bigint::BigUint;

use super::ruler::Ruler;
use crate::draw::Scene;
use crate::draw::geometry::{Point, Rect, point};
use crate::draw::text::{self, Anchor, TICK_SIZE, TITLE_SIZE};
use crate::notation;
use crate::spec::grid::Grid;

const TICK_LENGTH: f32 = 4.0;
const GAP: f32 = 3.0;

/// Splits off a round base from a large value, so that `span` values around it print short.
pub(crate) fn round_base(value: &BigUint, span: u64) -> (BigUint, u64) {
    let unit = 10_u64.pow(span.max(10).ilog10() + 1);
    let rest = u64::try_from(value).ok().filter(|value| *value < unit.max(100_000));
    let rest = rest.unwrap_or_else(|| u64::try_from(value % unit).unwrap_or(0));
    (value - rest, rest)
}

pub(crate) fn signed(value: i64) -> String {
    format!("{}{}", if value < 0 { "−" } else { "" }, value.unsigned_abs())
}

/// The least of 1, 2, 5, 10, 20, … that is as large as this.
pub(crate) fn round_step(least: f32) -> i64 {
    let mut round_steps = (0..9).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_i64.pow(power)));
    round_steps.find(|step| *step as f32 >= least).unwrap_or(i32::MAX.into())
}

/// Where an axis lies on the page.
#[derive(Clone, Copy)]
pub(crate) struct Rail {
    /// Where slot 0 falls.
    pub start: Point,
    /// From one slot to the next.
    pub step: Point,
    /// The way that ticks point.
    pub outward: Point,
    /// If it runs over a zoomed picture: the part of the page that is seen.
    pub over: Option<Rect>,
}

/// How far a line must move against `outward` for a good length of it to be seen in an area.
pub(crate) fn overhang(seen: Rect, through: Point, along: Point, outward: Point) -> f32 {
    let normal = along.unit().normal();
    let normal = normal * normal.dot(outward).signum();
    let half = point(seen.width / 2.0 - 50.0, seen.height / 2.0 - 36.0);
    let limit = point(normal.x * half.x, normal.y * half.y).length();
    ((through - seen.centre()).dot(normal) - limit).max(0.0)
}

pub(crate) struct Axis {
    name: String,
    pub title: String,
    /// The label of offset 0, and what each cell adds to it.
    first: i64,
    step: i64,
    ruler: Ruler,
    /// Whether the blocks of a split axis have ticks as well as their residues.
    has_block_ticks: bool,
}

impl Axis {
    pub(crate) fn new(grid: &Grid, axis: usize, ruler: &Ruler) -> Option<Self> {
        let name = notation::pile(*grid.axes.get(axis)?);
        let (step, last) = (grid.steps[axis], ruler.length as i64 - 1);
        // Counting back from the far end keeps the base round in a window that straddles 10³⁰.
        let (base, rest) = round_base(&grid.size_at(axis, last), (last * step + 1) as u64);
        let title = notation::minus(&name, &base);
        Some(Self {
            name,
            title,
            first: rest as i64 - last * step,
            step,
            ruler: ruler.clone(),
            has_block_ticks: false,
        })
    }

    pub(crate) fn with_block_ticks(self, has_block_ticks: bool) -> Self {
        Self { has_block_ticks, ..self }
    }

    pub(crate) fn label(&self, offset: i64) -> String {
        signed(self.first + offset * self.step)
    }

    fn label_size(&self) -> Point {
        let width = |offset| text::width(&self.label(offset), TICK_SIZE);
        point(width(0).max(width(self.ruler.length as i64 - 1)), TICK_SIZE)
    }

    fn has_ticks(&self) -> bool {
        !self.ruler.is_split || self.has_block_ticks
    }

    fn tick_reach(&self, outward: Point) -> f32 {
        TICK_LENGTH + GAP + if self.has_ticks() { outward.abs().dot(self.label_size()) } else { 0.0 }
    }

    /// How far the labels reach from the axis in a direction, without its title.
    pub(crate) fn label_reach(&self, outward: Point) -> f32 {
        let residues =
            if self.has_block_ticks { TICK_SIZE + 5.0 } else { outward.abs().dot(point(20.0, TICK_SIZE)) };
        self.tick_reach(outward) + if self.ruler.is_split { residues } else { 0.0 }
    }

    /// The offsets that get a tick, when cells are so far apart.
    fn ticked(&self, step: Point) -> Vec<i64> {
        let room = step.unit().abs().dot(self.label_size() + point(9.0, 7.0));
        let every = round_step(room / step.length().max(1e-9));
        let period = self.ruler.period as i64;
        let mut offsets = Vec::new();
        for block in &self.ruler.blocks {
            let cells = block.cells as i64;
            // Where cells are a stone apart, ticks fall on round values.
            let skipped =
                if self.step * period == 1 && cells > 1 { (-self.first).rem_euclid(every) } else { 0 };
            let clear_of_next = if self.ruler.is_split { (cells - every / 2).max(1) } else { cells };
            let ranks = (skipped.min(cells - 1)..clear_of_next).step_by(every as usize);
            offsets.extend(ranks.map(|rank| block.first_offset as i64 + rank * period));
        }
        offsets
    }

    pub(crate) fn draw_ticks(&self, scene: &mut Scene, rail: Rail) {
        if scene.medium.is_thumbnail {
            return;
        }
        let (theme, Rail { start, step, outward, over }) = (scene.medium.theme, rail);
        if self.ruler.is_sliding() {
            return;
        }
        if over.is_some() {
            scene.cased_line(&[start, start + step * (self.ruler.extent() - 1.0)], theme.thinned(0.55), 1.0);
        }
        let write = |scene: &mut Scene, label: &str, centre: Point, color| match over {
            Some(seen) if seen.inset(8.0, 6.0, 8.0, 6.0).contains(centre) => {
                let patch = text::patch(label, centre, TICK_SIZE);
                if !scene.texts().any(|other| other.bounds().overlaps(patch)) {
                    scene.tag(label, centre, TICK_SIZE, color);
                }
            }
            Some(_) => {}
            None => scene.text(label, centre, Anchor::Middle, TICK_SIZE, color),
        };
        let half_of =
            |label: &str| point(outward.x * text::width(label, TICK_SIZE), outward.y * TICK_SIZE) * 0.5;
        let mut last = None;
        for offset in if self.has_ticks() { self.ticked(step) } else { Vec::new() } {
            let (at, label) = (start + step * self.ruler.slot(offset), self.label(offset));
            // The first ticks of small blocks may crowd each other.
            if last.is_some_and(|last: Point| {
                (at - last).length() < step.unit().abs().dot(self.label_size()) + 3.0
            }) {
                continue;
            }
            last = Some(at);
            scene.line(&[at, at + outward * TICK_LENGTH], theme.thinned(0.55), 1.0);
            write(scene, &label, at + outward * (TICK_LENGTH + GAP) + half_of(&label), theme.muted());
        }
        let pitch = step.length() * self.ruler.extent() / self.ruler.blocks.len() as f32;
        for block in self.ruler.blocks.iter().filter(|_| self.ruler.is_split) {
            let middle = start + step * (block.first_slot as f32 + (block.cells - 1) as f32 / 2.0);
            let named = format!("{} ≡ {}", self.name, block.residue);
            let is_roomy = self.has_block_ticks && text::width(&named, TICK_SIZE) + 4.0 < pitch;
            let label = if is_roomy { named } else { format!("≡{}", block.residue) };
            let at = middle + outward * self.tick_reach(outward);
            if !self.has_block_ticks {
                write(scene, &label, at + half_of(&label), theme.ink);
            } else if text::width(&label, TICK_SIZE) < pitch || block.residue % 2 == 0 {
                let at = at + outward * (3.0 + TICK_SIZE / 2.0);
                scene.turned_text(&label, at, TICK_SIZE, theme.ink, outward.x != 0.0);
            }
        }
    }

    /// Writes the title beyond the labels, beside a point of the axis.
    pub(crate) fn draw_title(&self, scene: &mut Scene, beside: Point, across: Point, over: Option<Rect>) {
        let width = text::width(&self.title, TITLE_SIZE);
        // A long title beside a steep axis would eat the picture, so it is turned.
        let is_rotated = width > 30.0 && across.x.abs() > 0.7 && over.is_none();
        let size = if is_rotated { point(TITLE_SIZE, width) } else { point(width, TITLE_SIZE) };
        let mut at = beside + across * (self.label_reach(across) + 5.0 + across.abs().dot(size) / 2.0);
        at.x = at.x.max(size.x / 2.0).min(scene.medium.width - size.x / 2.0);
        at.y = at.y.min(scene.medium.height - 0.7 * size.y);
        let ink = scene.medium.theme.ink;
        if let Some(seen) = over {
            at.y = at.y.max(seen.y + size.y).min(seen.bottom() - size.y);
            scene.tag(&self.title, at, TITLE_SIZE, ink);
        } else {
            scene.turned_text(&self.title, at, TITLE_SIZE, ink, is_rotated);
        }
    }

    pub(crate) fn draw(&self, scene: &mut Scene, rail: Rail) {
        self.draw_ticks(scene, rail);
        let normal = rail.step.unit().normal();
        let is_point = self.ruler.length == 1 || rail.step.length() < 1e-3;
        let across = if is_point { rail.outward } else { normal * normal.dot(rail.outward).signum() };
        let mut middle = (self.ruler.extent() - 1.0) / 2.0;
        if let Some(seen) = rail.over {
            let nearest = (seen.centre() - rail.start).dot(rail.step) / rail.step.dot(rail.step).max(1e-9);
            middle = nearest.clamp(0.0, 2.0 * middle);
            // Its name would be taken for that of another axis.
            if !seen.contains(rail.start + rail.step * middle) {
                return;
            }
        }
        self.draw_title(scene, rail.start + rail.step * middle, across, rail.over);
    }
}
