//! Sharing a page between the cells, the strip and the legend.

use super::values::NUMBERED_CELL;
use crate::draw::geometry::Rect;
use crate::picture::legend::Wording;
use crate::picture::strip::{Side, Strip};

/// The numbers in cells of this size are read with ease.
const READABLE_CELL: f32 = 20.0;
/// From this width on, a strip stands beside the cells even if that makes them smaller.
const WIDE: f32 = 480.0;
/// Beside anything lower, a strip would have too few steps.
const LEAST_COLUMN: f32 = 130.0;

#[derive(Clone, Copy)]
pub(super) struct Layout<'a> {
    pub strip: Option<Strip<'a>>,
    pub wording: Wording,
    pub is_legend_beside: bool,
    /// What is left for the plot, and the height and the size of cell that it has there.
    pub room: Rect,
    pub height: f32,
    pub cell: f32,
}

/// `fill` places the legend and the plot in what a strip leaves of the page.
pub(super) fn choose<'a>(
    body: Rect,
    strip: Option<Strip<'a>>,
    may_give_way: bool,
    fill: &dyn Fn(Rect, Option<Strip<'a>>, Wording) -> Layout<'a>,
) -> Layout<'a> {
    let with_strip = |wording: Wording| {
        let Some(strip) = strip else { return fill(body, None, wording) };
        let [beside, under] = [Side::Beside, Side::Under].map(|side| {
            let strip = strip.placed(side, wording == Wording::Full);
            let [right, below] =
                [Side::Beside, Side::Under].map(|at| if at == side { strip.thickness() } else { 0.0 });
            fill(body.inset(0.0, 0.0, right, below), Some(strip), wording)
        });
        let least = if body.width >= WIDE { 0.8 * under.cell } else { under.cell };
        if beside.height >= LEAST_COLUMN && beside.cell >= least { beside } else { under }
    };
    let whole = with_strip(Wording::Full);
    if !may_give_way || whole.cell >= READABLE_CELL {
        return whole;
    }
    // On a small screen the legend gives way to the cells, and then the strip.
    let bare = fill(body, None, Wording::Terse);
    let has_numbers = |layout: &Layout| layout.cell >= NUMBERED_CELL;
    let least = if has_numbers(&bare) { READABLE_CELL.min(0.93 * bare.cell) } else { 0.72 * bare.cell };
    let will_do = |layout: &Layout| layout.cell >= least && has_numbers(layout) == has_numbers(&bare);
    [whole, with_strip(Wording::Brief), with_strip(Wording::Terse), fill(body, None, Wording::Brief)]
        .into_iter()
        .find(will_do)
        .unwrap_or(bare)
}
