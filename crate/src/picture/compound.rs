//! A compound as a picture: the piles of each part, with its value.

use super::piles::{Tops, draw_piles, drawn_heights};
use crate::draw::Scene;
use crate::draw::geometry::{Rect, point};
use crate::draw::text::{self, Anchor, LEGEND_SIZE, TITLE_SIZE};
use crate::play::compound::CompoundPlay;
use crate::spec::Spec;

const CAPTION_HEIGHT: f32 = 42.0;
const EQUATION_HEIGHT: f32 = 30.0;

/// Columns, rows, and the height of a row.
fn arrangement(play: &CompoundPlay, room: Rect) -> (usize, usize, f32) {
    let parts = play.compound.parts.len();
    let columns = if matches!(parts, 3 | 5 | 6) && room.width > 420.0 { 3 } else { 2 };
    let rows = parts.div_ceil(columns);
    (columns, rows, ((room.height - EQUATION_HEIGHT) / rows as f32).min(300.0))
}

pub(crate) fn height(play: &CompoundPlay, room: Rect) -> f32 {
    let (_, rows, height) = arrangement(play, room);
    height * rows as f32 + EQUATION_HEIGHT
}

pub(crate) fn draw(scene: &mut Scene, play: &CompoundPlay, room: Rect, spec: &Spec) {
    let (words, with_values) = (&spec.words, spec.shows_answers());
    let theme = scene.medium.theme;
    let parts = &play.compound.parts;
    let (columns, rows, height) = arrangement(play, room);
    let width = room.width / columns as f32;
    let tallest = parts.iter().flat_map(|part| drawn_heights(&part.piles)).max().unwrap_or(0);
    let widest = parts.iter().map(|part| part.piles.len()).max().unwrap_or(1) as f32;
    let caption = |scene: &mut Scene, text: &str, at, size: f32, room: f32, color| {
        scene.text(text, at, Anchor::Middle, size * (room / text::width(text, size)).min(1.0), color);
    };
    for (index, part) in parts.iter().enumerate() {
        let middle = width * ((index % columns) as f32 + 0.5);
        let floor = room.y + height * (index / columns + 1) as f32 - CAPTION_HEIGHT;
        let across = 0.84 * width * part.piles.len() as f32 / widest;
        let top = floor + CAPTION_HEIGHT - height;
        draw_piles(
            scene,
            &part.piles,
            tallest,
            Rect { x: middle - across / 2.0, y: top, width: across, height: floor - top },
            Tops::default(),
        );
        caption(
            scene,
            &part.rules.name(words),
            point(middle, floor + 11.0),
            LEGEND_SIZE,
            width - 8.0,
            theme.ink,
        );
        if with_values {
            caption(
                scene,
                &play.named_value(words, &play.analysis.values[index]),
                point(middle, floor + 28.0),
                LEGEND_SIZE,
                width - 8.0,
                theme.muted(),
            );
        }
    }
    let used = height * rows as f32;
    if with_values {
        caption(
            scene,
            &play.equation(words),
            point(room.width / 2.0, room.y + used + 14.0),
            TITLE_SIZE,
            room.width - 8.0,
            theme.ink,
        );
    }
}
