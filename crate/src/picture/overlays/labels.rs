//! What the reader has written on the blank cells of an exercise.

use crate::draw::geometry::point;
use crate::draw::text::Anchor;
use crate::draw::{Item, Scene, Stroke};
use crate::figure::Figure;
use crate::picture::cells::plot::Plot;
use crate::picture::cells::symbols::Symbol;

pub(crate) fn draw(scene: &mut Scene, figure: &Figure, plot: &dyn Plot) {
    let (grid, theme, size) = (&figure.expect_slice().grid, scene.medium.theme, plot.cell_size());
    for label in figure.spec.labels() {
        let Some(offsets) = grid.find(&label.piles).map(|index| grid.offsets(index)) else { continue };
        let (centre, fill) = (plot.centre(offsets), if label.says_p { theme.p } else { theme.n });
        // Smaller than its cell, so that it is not taken for one that was given.
        let points =
            plot.outline(offsets).into_iter().map(|corner| centre + (corner - centre) * 0.8).collect();
        let stroke = Some(Stroke { color: theme.ink, width: 1.0 });
        scene.items.push(Item::Polygon { points, fill: Some(fill), stroke });
        scene.text(label.letter(), centre, Anchor::Middle, (0.48 * size).min(17.0), fill.legible_ink());
        if label.is_marked_wrong {
            let (corner, radius) = (centre + point(0.3 * size, -0.3 * size), (0.14 * size).min(6.0));
            scene.dot(corner, 1.4 * radius, theme.background);
            Symbol::Cross.draw(scene, corner, radius, theme.ink);
        }
    }
}
