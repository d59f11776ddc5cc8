//! What is written on the cells of a flat view: values where they fit, and marks.

use super::plot::Plot;
use super::shading::Shading;
use super::symbols::MIN_MARKED_CELL;
use crate::draw::Scene;
use crate::draw::geometry::{Point, point};
use crate::draw::text::Anchor;
use crate::slice::Slice;

const MIN_LABEL_SIZE: f32 = 8.0;
const FULLEST: f32 = 0.55;
/// In smaller cells there are no numbers.
pub(super) const NUMBERED_CELL: f32 = MIN_LABEL_SIZE / FULLEST;

/// `corner` is where a mark goes when a value has the middle, and `room` is how much of the cell
/// a value can fill, both in cell sizes.
pub(crate) fn annotate(
    scene: &mut Scene,
    plot: &dyn Plot,
    slice: &Slice,
    shading: &Shading,
    corner: Point,
    room: f32,
) {
    let size = plot.cell_size();
    if size < MIN_MARKED_CELL || !shading.spec.tells_values() {
        return;
    }
    // A value fills more of a small cell.
    let height = (0.48 * size * room).clamp((FULLEST * size * room).min(11.0), 17.0);
    let label_size = height.min(1.3 * size * room / shading.longest_label() as f32);
    let has_labels = label_size >= MIN_LABEL_SIZE;
    let reach = plot.area().grown(size);
    for index in slice.shown_cells() {
        let offsets = slice.grid.offsets(index);
        let centre = plot.centre(offsets);
        if !reach.contains(centre) || shading.is_blank(slice.cell(index)) {
            continue;
        }
        let ink = shading.color(index).legible_ink();
        if has_labels {
            scene.text(
                &shading.label(index),
                centre + point(0.0, 0.05 * size),
                Anchor::Middle,
                label_size,
                ink,
            );
        }
        let Some(mark) = shading.mark(slice.cell(index)) else { continue };
        if has_labels {
            mark.draw(scene, centre + corner * size, (0.088 * size).min(4.0), ink);
        } else {
            mark.draw(scene, centre, size * if shading.has_large_marks() { 0.24 } else { 0.16 }, ink);
        }
        if shading.is_emphatic() {
            scene.outline(plot.outline(offsets), scene.medium.theme.ink, (size / 10.0).min(2.2));
        }
    }
}

/// How many cells to average along an axis. It is even, since parity would otherwise beat
/// against the pixel grid.
pub(crate) fn block_length(pixels_per_cell: f32) -> usize {
    if pixels_per_cell > 0.999 { 1 } else { 2 * (0.5 / pixels_per_cell).ceil() as usize }
}
