//! A compound as a picture: the piles of each part, with its value.

use super::Scene;
use super::color::Color;
use super::geometry::{Rect, point};
use super::text::{self, Anchor, LEGEND_SIZE, TICK_SIZE, TITLE_SIZE};
use crate::notation;
use crate::play::compound::CompoundPlay;
use crate::spec::Spec;

const MAX_DRAWN_STONES: u32 = 14;
const STONE: Color = Color::from_hex(0x2f_7f_b5);
const CAPTION_HEIGHT: f32 = 60.0;

const EQUATION_HEIGHT: f32 = 30.0;

/// Columns, rows, and the height of a row.
fn arrangement(play: &CompoundPlay, room: Rect) -> (usize, usize, f32) {
    let parts = play.compound.parts.len();
    let columns = if matches!(parts, 3 | 5 | 6) && room.width > 420.0 { 3 } else { 2 };
    let rows = parts.div_ceil(columns);
    (columns, rows, ((room.height - EQUATION_HEIGHT) / rows as f32).min(300.0))
}

pub(super) fn height(play: &CompoundPlay, room: Rect) -> f32 {
    let (_, rows, height) = arrangement(play, room);
    height * rows as f32 + EQUATION_HEIGHT
}

pub(super) fn draw(scene: &mut Scene, play: &CompoundPlay, room: Rect, spec: &Spec) {
    let (words, with_values) = (&spec.words, spec.hints);
    let theme = scene.medium.theme;
    let parts = &play.compound.parts;
    let (columns, rows, height) = arrangement(play, room);
    let width = room.width / columns as f32;
    let stones = |pile| u32::try_from(pile).ok().filter(|count| *count <= MAX_DRAWN_STONES);
    let tallest =
        parts.iter().flat_map(|part| &part.piles).filter_map(stones).max().unwrap_or(0).max(6) as f32;
    let widest = parts.iter().map(|part| part.piles.len()).max().unwrap_or(1) as f32;
    let pitch =
        ((height - CAPTION_HEIGHT - 12.0) / tallest).min(width / (1.3 * widest + 1.0)).clamp(2.0, 34.0);
    let caption = |scene: &mut Scene, text: &str, at, size: f32, room: f32, color| {
        scene.text(text, at, Anchor::Middle, size * (room / text::width(text, size)).min(1.0), color);
    };
    for (index, part) in parts.iter().enumerate() {
        let middle = width * ((index % columns) as f32 + 0.5);
        let floor = room.y + height * (index / columns + 1) as f32 - CAPTION_HEIGHT;
        let half = 0.65 * pitch * part.piles.len() as f32;
        scene.line(&[point(middle - half, floor), point(middle + half, floor)], theme.thinned(0.55), 1.0);
        for (place, pile) in part.piles.iter().enumerate() {
            let x = middle - half + 1.3 * pitch * (place as f32 + 0.5);
            for stone in 0..stones(pile).unwrap_or(0) {
                scene.dot(point(x, floor - 1.0 - pitch * (stone as f32 + 0.5)), 0.46 * pitch, STONE);
            }
            if stones(pile).is_none() {
                let column = Rect {
                    x: x - 0.46 * pitch,
                    y: floor - pitch * tallest,
                    width: 0.92 * pitch,
                    height: pitch * tallest,
                };
                scene.fill(column.corners(), STONE);
            }
            caption(
                scene,
                &notation::short_number(pile),
                point(x, floor + 10.0),
                TICK_SIZE,
                1.25 * pitch,
                theme.muted(),
            );
        }
        caption(
            scene,
            &notation::game(words, &part.rules),
            point(middle, floor + 28.0),
            LEGEND_SIZE,
            width - 8.0,
            theme.ink,
        );
        if with_values {
            caption(
                scene,
                &play.named_value(words, &play.analysis.values[index]),
                point(middle, floor + 45.0),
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
