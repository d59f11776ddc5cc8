//! The arrangement of a flat view: one panel, a row of them that wraps, or a grid.

use crate::draw::geometry::{Point, Rect, point};
use crate::draw::text::{self, LEGEND_SIZE, TICK_SIZE, TITLE_SIZE};
use crate::draw::{Medium, Scene};
use crate::notation;
use crate::picture::cells::axis::Axis;
use crate::picture::cells::ruler::Ruler;
use crate::spec::grid::Grid;

const MAX_CELL: f32 = 72.0;
/// A long strip is stretched to this thickness rather than vanish.
const MIN_EXTENT: f32 = 24.0;
const HEADING: f32 = 17.0;

pub(super) struct Panels {
    /// All the panels, without their labels.
    pub area: Rect,
    pub size: Point,
    pub columns: usize,
    pub rows: usize,
    pub count: usize,
    gap: Point,
    /// Whether the fourth free pile goes up the rows. Otherwise the third is read like a text.
    is_grid: bool,
}

impl Panels {
    /// The largest that fit the top of `room`, for panels of so many slots.
    pub(super) fn new(grid: &Grid, slots: Point, room: Rect, medium: Medium) -> Self {
        let [_, _, across, up] = grid.lengths;
        let (is_grid, count) = (grid.axes.len() == 4, across * up);
        let gap = (room.width.min(room.height) / 60.0).clamp(3.0, 10.0);
        let (gap, room) = match grid.axes.len() {
            4 => (point(gap, gap), room.inset(0.0, 2.0 * HEADING, 2.0 * HEADING - 8.0, 0.0)),
            3 => (point(gap, gap + HEADING), room.inset(0.0, HEADING, 0.0, 0.0)),
            _ => (Point::default(), room),
        };
        let cell_with = |columns: usize| {
            let fit =
                |room: f32, panels: usize, gap: f32, slots: f32| ((room + gap) / panels as f32 - gap) / slots;
            fit(room.width, columns, gap.x, slots.x)
                .min(fit(room.height, count.div_ceil(columns), gap.y, slots.y))
                .min(MAX_CELL)
        };
        let best = (1..=count).max_by(|a, b| cell_with(*a).total_cmp(&cell_with(*b))).unwrap_or(1);
        // As few columns as give those rows, so that the last row is as full as it can be.
        let columns = if is_grid { across } else { count.div_ceil(count.div_ceil(best)) };
        let rows = count.div_ceil(columns);
        let mut pixels = cell_with(columns).max(1e-7) * medium.ratio;
        // Small cells of unequal widths would make a moiré; large ones hide the odd pixel.
        if (1.0..7.0).contains(&pixels) && medium.slide.is_none() {
            pixels = pixels.floor();
        }
        let least = if count == 1 { MIN_EXTENT } else { 2.0 };
        let snap = |length: f32| (length * medium.ratio).round() / medium.ratio;
        let extent = |slots: f32| snap((slots * pixels / medium.ratio).max(least));
        let (size, gap) = (point(extent(slots.x), extent(slots.y)), point(snap(gap.x), snap(gap.y)));
        let whole = |panels: usize, size: f32, gap: f32| panels as f32 * (size + gap) - gap;
        let area = Rect {
            y: room.y,
            ..Rect::around(room.centre(), whole(columns, size.x, gap.x), whole(rows, size.y, gap.y))
        };
        Self { area: area.snapped(medium.ratio), size, columns, rows, count, gap, is_grid }
    }

    /// The panel in a column and a row, counted from the top left.
    pub(super) fn at(&self, column: usize, row: usize) -> Rect {
        let (x, y) = (column as f32 * (self.size.x + self.gap.x), row as f32 * (self.size.y + self.gap.y));
        Rect { x: self.area.x + x, y: self.area.y + y, width: self.size.x, height: self.size.y }
    }

    /// The panel in these slots of the third and fourth axes.
    pub(super) fn of(&self, third: usize, fourth: usize) -> Rect {
        let row = if self.is_grid { self.rows.saturating_sub(fourth + 1) } else { third / self.columns };
        self.at(third % self.columns, row)
    }

    /// The slots of the panel nearest a point.
    pub(super) fn near(&self, at: Point) -> (usize, usize) {
        let column = ((at.x - self.area.x) / (self.size.x + self.gap.x)) as usize;
        let row = ((at.y - self.area.y) / (self.size.y + self.gap.y)) as usize;
        let column = column.min(self.columns - 1);
        if self.is_grid {
            (column, self.rows.saturating_sub(row + 1))
        } else {
            (column + self.columns * row, 0)
        }
    }

    /// Says which value each panel stands for: in full if that fits, and else under a common title.
    pub(super) fn draw_headings(&self, scene: &mut Scene, grid: &Grid, rulers: &[Ruler; 4]) {
        let ink = scene.medium.theme.ink;
        for (axis, ruler) in rulers.iter().enumerate().skip(2) {
            let is_rotated = axis == 3;
            let Some(short) = Axis::new(grid, axis, ruler) else { continue };
            let room = if is_rotated { self.size.y + self.gap.y } else { self.size.x + self.gap.x };
            let name = notation::pile(grid.axes[axis]);
            let full = |offset| format!("{name} = {}", notation::short_number(&grid.size_at(axis, offset)));
            let last = ruler.length as i64 - 1;
            let is_full = [0, last].iter().all(|&end| text::width(&full(end), LEGEND_SIZE) + 4.0 <= room);
            let every = if is_full {
                1
            } else {
                ((text::width(&short.label(last), TICK_SIZE) + 5.0) / room).ceil() as usize
            };
            for (slot, (offset, _)) in ruler.in_order().into_iter().enumerate().step_by(every.max(1)) {
                let panel =
                    if is_rotated { self.of(self.columns - 1, slot) } else { self.of(slot, self.rows - 1) };
                let at = if is_rotated {
                    point(panel.right() + HEADING / 2.0 + 1.0, panel.centre().y)
                } else {
                    point(panel.centre().x, panel.y - HEADING / 2.0)
                };
                let (label, size) = if is_full {
                    (full(offset as i64), LEGEND_SIZE)
                } else {
                    (short.label(offset as i64), TICK_SIZE)
                };
                scene.turned_text(&label, at, size, ink, is_rotated);
            }
            let at = match (is_rotated, self.is_grid) {
                (true, _) => point(self.area.right() + 1.5 * HEADING + 2.0, self.area.centre().y),
                (false, true) => point(self.area.centre().x, self.area.y - 1.5 * HEADING),
                (false, false) => point(
                    (self.area.x - 22.0).max(text::width(&short.title, TITLE_SIZE) / 2.0),
                    self.area.y - HEADING / 2.0,
                ),
            };
            if !is_full {
                scene.turned_text(&short.title, at, TITLE_SIZE, ink, is_rotated);
            }
        }
    }
}
