//! Sharing a page between the cells, the strip and the legend.

use super::shading::Shading;
use super::values::NUMBERED_CELL;
use crate::draw::Medium;
use crate::draw::geometry::Rect;
use crate::figure::Figure;
use crate::picture::legend::{self, CRAMPED_WIDTH, Density, Legend, ROW_HEIGHT, Topics, Wording};
use crate::picture::strip::{Side, Strip};
use crate::picture::views::{Cells, Placed};
use crate::picture::{Destination, LEGEND_GAP};

/// The numbers in cells of this size are read with ease.
const READABLE_CELL: f32 = 20.0;
/// From this width on, a strip stands beside the cells even if that makes them smaller.
const WIDE: f32 = 480.0;
/// Beside anything lower, a strip would have too few steps.
const LEAST_COLUMN: f32 = 130.0;
const CRAMPED_HEIGHT: f32 = 320.0;
/// From this width on, the usual legend is one row in every language.
const ONE_ROW_WIDTH: f32 = 760.0;
const SIDE_LEGEND_WIDTH: f32 = 215.0;
/// Kept free at each side of a legend that stands beside the cells, and at the end of one below them.
const LEGEND_MARGIN: f32 = 4.0;

/// One way to share the page.
#[derive(Clone, Copy)]
pub(super) struct Layout<'a> {
    pub strip: Option<Strip<'a>>,
    /// What the legend has room for.
    pub topics: Topics,
    pub is_legend_beside: bool,
    /// What is left for the plot, and the height and the size of cell that it has there.
    pub room: Rect,
    height: f32,
    cell: f32,
}

/// All that a layout depends on.
#[derive(Clone, Copy)]
pub(super) struct Planner<'a> {
    pub figure: &'a Figure,
    pub shading: &'a Shading<'a>,
    pub cells: &'a Cells,
    pub strip: Option<Strip<'a>>,
    /// The page below the title.
    pub body: Rect,
    pub medium: Medium,
    pub destination: Destination,
}

impl<'a> Planner<'a> {
    /// The fullest layout whose cells can be read. On a small screen the legend gives way to the
    /// cells, and then the strip.
    pub fn layout(&self, topics: Topics) -> Layout<'a> {
        let worded = |wording| Topics { wording, ..topics };
        let whole = self.with_strip(worded(Wording::Full));
        let is_cramped = self.medium.width < CRAMPED_WIDTH || self.medium.height < CRAMPED_HEIGHT;
        if self.destination == Destination::File || !is_cramped || whole.cell >= READABLE_CELL {
            return whole;
        }
        let bare = self.with_legend(self.body, None, worded(Wording::Terse));
        let has_numbers = |layout: &Layout| layout.cell >= NUMBERED_CELL;
        // Cells with numbers have little size to spare, and so has a staircase. Others have more.
        let has_detail = has_numbers(&bare) || self.figure.spec.is_staircase();
        let least = if has_detail { READABLE_CELL.min(0.93 * bare.cell) } else { 0.72 * bare.cell };
        let choices = [
            whole,
            self.with_strip(worded(Wording::Brief)),
            self.with_strip(worded(Wording::Terse)),
            self.with_legend(self.body, None, worded(Wording::Brief)),
        ];
        let will_do = |layout: &Layout| layout.cell >= least && has_numbers(layout) == has_numbers(&bare);
        choices.into_iter().find(will_do).unwrap_or(bare)
    }

    /// Puts the strip beside the cells or under them.
    fn with_strip(&self, topics: Topics) -> Layout<'a> {
        let Some(strip) = self.strip else { return self.with_legend(self.body, None, topics) };
        let [beside, under] = [Side::Beside, Side::Under].map(|side| {
            let strip = strip.placed(side, topics.wording == Wording::Full);
            let rest = match side {
                Side::Beside => self.body.inset(0.0, 0.0, strip.thickness(), 0.0),
                Side::Under => self.body.inset(0.0, 0.0, 0.0, strip.thickness()),
            };
            self.with_legend(rest, Some(strip), topics)
        });
        let least = if self.body.width >= WIDE { 0.8 * under.cell } else { under.cell };
        if beside.height >= LEAST_COLUMN && beside.cell >= least { beside } else { under }
    }

    /// Puts the legend beside the cells or below them, in what the strip leaves of the page.
    fn with_legend(&self, rest: Rect, strip: Option<Strip<'a>>, topics: Topics) -> Layout<'a> {
        let (topics, still) =
            (Topics { has_strip: strip.is_some(), ..topics }, Medium { slide: None, ..self.medium });
        let (above, _) = self.place(rest.inset(0.0, 0.0, 0.0, self.height_below(topics)), still);
        let at_that_size = Topics { density: Density::of(above.as_ref(), self.medium), ..topics };
        let beside = rest.inset(0.0, 0.0, self.side_width() + 2.0 * LEGEND_MARGIN, 0.0);
        // Two columns beside the cells must be worth it.
        let gain = if rest.width < self.body.width { 1.2 } else { 1.02 };
        let is_legend_beside = rest.height >= self.body.height
            && self.place(beside, still).0.cell_size() > gain * above.cell_size()
            && self.legend(at_that_size, true).height() <= self.body.height;
        let room = if is_legend_beside {
            beside
        } else {
            rest.inset(0.0, 0.0, 0.0, self.height_below(at_that_size).max(self.height_below(topics)))
        };
        let (plot, height) = self.place(room, still);
        Layout { strip, topics, is_legend_beside, room, height, cell: plot.cell_size() }
    }

    /// Room is kept for a longer legend, so that cells do not move under the pointer as a game goes on.
    pub fn must_hold_still(&self) -> bool {
        self.destination.is_playable(&self.figure.spec) || self.destination.has_frames(&self.figure.spec)
    }

    /// What a legend below the cells takes from them.
    fn height_below(&self, topics: Topics) -> f32 {
        let keeps_rows = self.must_hold_still()
            && self.medium.width >= CRAMPED_WIDTH
            && self.figure.spec.has_legend
            && topics.wording == Wording::Full;
        let rows = if self.medium.width < ONE_ROW_WIDTH { 2.0 } else { 1.0 };
        self.legend(topics, false).height().max(if keeps_rows { rows * ROW_HEIGHT } else { 0.0 }) + LEGEND_GAP
    }

    fn side_width(&self) -> f32 {
        SIDE_LEGEND_WIDTH.min(self.medium.width * if self.strip.is_some() { 0.33 } else { 0.42 })
    }

    /// Any further right, a legend beside the cells could leave the page.
    pub fn latest_start_of_side_legend(&self) -> f32 {
        self.body.right() - self.side_width() - LEGEND_MARGIN
    }

    pub fn legend(&self, topics: Topics, is_beside: bool) -> Legend {
        let width = if is_beside { self.side_width() } else { self.medium.width - LEGEND_MARGIN };
        let legend = Legend::new(legend::groups(self.figure, self.shading, topics), width, is_beside);
        match (is_beside, topics.wording) {
            (true, _) => legend.squeezed(width, self.body.height),
            (false, Wording::Full) => legend,
            (false, _) => legend.squeezed(width, 0.0),
        }
    }

    pub fn place(&self, room: Rect, medium: Medium) -> Placed {
        (self.cells.place)(self.figure, room, medium)
    }
}
