//! A step of the labelling among cells: a frame round each that it reaches, and the moves that decide it.

use crate::draw::color::Theme;
use crate::draw::geometry::{Point, point};
use crate::draw::token::draw_arrowhead;
use crate::draw::{Item, Scene, Stroke};
use crate::figure::Figure;
use crate::figure::labelling::decides;
use crate::picture::cells::plot::Plot;
use crate::picture::legend::{Entry, Piece};
use crate::words::say;

const MIN_FRAMED_CELL: f32 = 9.0;
const MIN_ARROWED_CELL: f32 = 18.0;
/// A grid with more cells along a side seldom has room for arrows.
const MAX_ARROWED_SIDE: usize = 24;

/// Whether a move to the next cell of the picture can be drawn as a short arrow.
fn has_arrows(figure: &Figure) -> bool {
    let grid = &figure.expect_slice().grid;
    let is_small = grid.lengths.iter().all(|length| *length <= MAX_ARROWED_SIDE);
    grid.is_rectangular()
        && is_small
        && grid.level.is_none()
        && figure.spec.split == 1
        && grid.steps == [1; 4]
}

/// They stay while the labelling goes on, so that the cells do not move.
pub(crate) fn entries(figure: &Figure, theme: Theme) -> Vec<Entry> {
    if figure.labelling().is_none() || !has_arrows(figure) {
        return Vec::new();
    }
    let phrase = |id| Piece::Words(say!(figure.spec.words, id));
    let leaving =
        (figure.spec.rules.piles() > 2).then(|| vec![Piece::HollowHead, phrase("legend-leaving-move")]);
    [vec![Piece::Arrow(theme.accent), phrase("legend-deciding-move")]].into_iter().chain(leaving).collect()
}

pub(crate) fn draw_hollow_head(scene: &mut Scene, tip: Point, along: Point, size: f32) {
    let (theme, back, across) = (scene.medium.theme, tip - along * size, along.normal() * (0.55 * size));
    let stroke = Some(Stroke { color: theme.accent, width: 1.2 });
    scene.items.push(Item::Polygon {
        points: vec![tip, back + across, back - across],
        fill: Some(theme.background),
        stroke,
    });
}

pub(crate) fn draw(scene: &mut Scene, figure: &Figure, plot: &dyn Plot) {
    let (slice, theme, size) = (figure.expect_slice(), scene.medium.theme, plot.cell_size());
    let is_shown = slice.grid.is_flat() && size >= MIN_FRAMED_CELL;
    let Some(labelling) = figure.labelling().filter(|_| is_shown) else { return };
    for &(index, _) in &labelling.cells {
        scene.outline(plot.outline(slice.grid.offsets(index)), theme.accent, (size / 14.0).clamp(1.0, 2.2));
    }
    for (index, options) in labelling.cells.iter().filter(|_| has_arrows(figure) && size >= MIN_ARROWED_CELL)
    {
        let (offsets, remoteness) = (slice.grid.offsets(*index), slice.remoteness(*index));
        let mut moves: Vec<_> = (options.iter().filter(|option| decides(&remoteness, &option.remoteness)))
            .map(|option| {
                let place = slice.grid.project(&option.piles);
                let step: [f32; 4] = std::array::from_fn(|axis| place[axis] as f32 - offsets[axis] as f32);
                (
                    slice.grid.find(&option.piles).is_none() || step[2] + step[3] < 0.0,
                    point(step[0], -step[1]),
                )
            })
            .collect();
        moves.sort_by_key(|(leaves_layer, _)| *leaves_layer);
        // A win needs only one of its good moves.
        moves.truncate(if remoteness.bit(0) { 1 } else { usize::MAX });
        let (centre, head) = (plot.centre(offsets), (0.2 * size).min(8.5));
        for (leaves_layer, step) in moves.into_iter().filter(|(_, step)| step.length() > 0.5) {
            let (along, edge) = (step.unit(), centre + step * (0.5 * size));
            if leaves_layer {
                // It stays in its own cell, since the one beyond is another position.
                draw_hollow_head(scene, edge, along, head);
            } else {
                let tip = edge + step * (0.24 * size);
                scene.cased_line(&[edge - step * (0.22 * size), tip - along * head], theme.accent, 2.0);
                draw_arrowhead(scene, tip, along, head, theme.accent);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::testing::{figure, on_screen};

    #[test]
    fn cells_that_are_not_revealed_have_no_number() {
        for keys in [
            "slice=0..5, 0..5, 4",
            "slice=0..5, 0..5, 4&hints=off",
            "total=8",
            "slice=0..3, 0..3, 2..4&layout=layers",
        ] {
            let figure = figure(&format!("{keys}&reveal=2"));
            let (picture, slice) = (on_screen(&figure, 700.0, 700.0), figure.expect_slice());
            for index in slice.shown_cells() {
                let at = picture.hits.locate(&figure, &slice.position(index)).unwrap();
                let number = picture.scene.texts().find(|text| text.bounds().contains(at));
                let expected = Some(slice.remoteness(index)).filter(|value| *value <= 2_u32.into());
                assert_eq!(number.map(|text| text.content.parse().unwrap()), expected, "{keys}");
            }
        }
    }
}
