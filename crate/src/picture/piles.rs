//! The piles themselves, with the stones that have just gone and those that are about to.

use num_bigint::BigUint;

use crate::draw::color::{BLACK, Color, WHITE};
use crate::draw::geometry::{Point, Rect, point};
use crate::draw::text::{self, Anchor};
use crate::draw::{Item, Scene, Stroke};
use crate::notation;
use crate::play::Play;
use crate::spec::Spec;
use crate::spec::choices::Hints;

/// A taller pile is drawn as its top and its foot, with a break between.
const MAX_STONES: u32 = 24;
const BROKEN_HEIGHT: u32 = 9;
const MAX_PILES: usize = 24;
/// The greatest height of a stone, as a share of the distance between piles.
const RISE: f32 = 0.3;

/// Which piles, numbered from 0, have something to show at their top.
#[derive(Clone, Copy, Default)]
pub(crate) struct Tops<'a> {
    /// The best move takes from these.
    pub advised: &'a [usize],
    /// The last move took from these.
    pub taken: &'a [usize],
}

/// How many stones high each pile is drawn. A larger pile always stands higher.
pub(crate) fn drawn_heights(piles: &[BigUint]) -> Vec<u32> {
    let piles = &piles[..piles.len().min(MAX_PILES)];
    let whole = |pile: &BigUint| u32::try_from(pile).ok().filter(|stones| *stones <= MAX_STONES);
    let least_broken = piles.iter().filter_map(whole).map(|stones| stones + 2).fold(BROKEN_HEIGHT, u32::max);
    let mut broken: Vec<&BigUint> = piles.iter().filter(|pile| whole(pile).is_none()).collect();
    broken.sort_unstable();
    broken.dedup();
    let rank = |pile| broken.partition_point(|other| *other < pile) as u32;
    piles.iter().map(|pile| whole(pile).unwrap_or_else(|| least_broken + rank(pile))).collect()
}

/// The outline of a stone: a bar with round ends.
pub(crate) fn pebble(centre: Point, width: f32, height: f32) -> Vec<Point> {
    let radius = height.min(width) / 2.0;
    // A larger end needs more corners to look round.
    let turns: u8 = if radius > 5.0 { 16 } else { 6 };
    let corner = |index: u8| {
        let (side, turn) = if index <= turns { (1.0, index) } else { (-1.0, index - turns - 1) };
        let (sin, cos) = (f32::from(turn) * std::f32::consts::PI / f32::from(turns)).sin_cos();
        centre + point(width / 2.0 - radius + radius * sin, -radius * cos) * side
    };
    (0..2 * turns + 2).map(corner).collect()
}

pub(crate) fn draw_stone(scene: &mut Scene, centre: Point, size: Point, color: Color) {
    let stroke = (size.y > 8.0).then(|| Stroke { color: color.mix(BLACK, 0.25), width: 0.8 });
    scene.items.push(Item::Polygon { points: pebble(centre, size.x, size.y), fill: Some(color), stroke });
    if size.y > 12.0 {
        scene.fill(
            pebble(centre - point(0.12 * size.x, 0.2 * size.y), 0.45 * size.x, 0.18 * size.y),
            color.mix(WHITE, 0.3),
        );
    }
}

fn pitch(piles: usize, room: Rect) -> f32 {
    (room.width / piles.min(MAX_PILES) as f32).min((room.width / 6.0).max(110.0))
}

/// The height that piles of up to `tallest` stones take, given this much room.
pub(crate) fn height(piles: usize, tallest: u32, room: Rect) -> f32 {
    let pitch = pitch(piles, room);
    ((tallest.max(3) + 1) as f32 * RISE * pitch + 52.0).min(room.height)
}

/// Stands the piles at the foot of `room`, and returns the column of each.
pub(crate) fn draw_piles(
    scene: &mut Scene,
    piles: &[BigUint],
    tallest: u32,
    room: Rect,
    tops: Tops,
) -> Vec<Rect> {
    let theme = scene.medium.theme;
    let count = piles.len().min(MAX_PILES);
    let pitch = pitch(count, room);
    let size = (0.11 * room.height).min(0.42 * pitch).clamp(11.0, 22.0);
    let name_size = (0.7 * size).max(11.0).min(0.6 * pitch);
    let floor = room.bottom() - size - name_size - 9.0;
    let rise = ((floor - room.y) / (tallest.max(3) + 1) as f32).min(RISE * pitch).max(0.5);
    let stone = point((0.74 * pitch).min(7.0 * rise.max(4.0)), 0.88 * rise);
    let (mut columns, heights) = (Vec::new(), drawn_heights(piles));
    for (index, pile) in piles.iter().enumerate().take(count) {
        let x = room.centre().x + pitch * (index as f32 - (count - 1) as f32 / 2.0);
        columns.push(Rect { x: x - pitch / 2.0, width: pitch, ..room });
        if index + 1 == count && piles.len() > count {
            scene.text("…", point(x, floor), Anchor::Middle, size, theme.ink);
            columns.pop();
            break;
        }
        let (stones, at) = (heights[index], |level: f32| point(x, floor - 1.5 - rise * (level + 0.5)));
        let is_picked = scene.medium.picked >> index & 1 == 1 && stones > 0;
        scene.line(
            &[point(x - stone.x / 2.0 - 2.0, floor), point(x + stone.x / 2.0 + 2.0, floor)],
            theme.thinned(0.55),
            1.2,
        );
        for level in 0..stones {
            if *pile > MAX_STONES.into() && (3..6).contains(&level) {
                scene.dot(at(level as f32), (0.14 * rise).max(1.0), theme.muted());
            } else if is_picked && level + 1 == stones {
                draw_stone(scene, at(level as f32 + 0.7), stone, theme.accent);
            } else {
                // Stones go in pairs of one shade, so that an odd one shows.
                draw_stone(
                    scene,
                    at(level as f32),
                    stone,
                    theme.stone().mix(WHITE, if level / 2 % 2 == 1 { 0.22 } else { 0.0 }),
                );
            }
        }
        if tops.advised.contains(&index) && !is_picked {
            let outline = pebble(at(stones as f32 - 1.0), stone.x + 3.0, stone.y + 2.0);
            scene.outline(outline.clone(), theme.background, (0.3 * rise).min(5.0));
            scene.outline(outline, theme.accent, (0.2 * rise).min(3.0));
        }
        if tops.taken.contains(&index) && !is_picked {
            scene.outline(pebble(at(stones as f32), stone.x - 1.0, stone.y - 1.0), theme.thinned(0.45), 1.0);
            if let Some(gone) = scene.medium.leaving {
                draw_stone(
                    scene,
                    at(stones as f32 + 1.2 * gone),
                    stone * (1.0 - 0.6 * gone),
                    theme.accent.mix(theme.background, gone * gone),
                );
            }
        }
        let label = notation::short_number(&(pile - u32::from(is_picked)));
        let fitted = size.min((pitch - 4.0) / text::width(&label, 1.0));
        scene.text(
            &label,
            point(x, floor + 4.0 + size / 2.0),
            Anchor::Middle,
            fitted,
            if is_picked { theme.accent } else { theme.ink },
        );
        scene.text(
            &notation::pile(index),
            point(x, floor + 5.0 + size + name_size / 2.0),
            Anchor::Middle,
            name_size,
            theme.muted(),
        );
    }
    columns
}

/// The height of the tallest pile that the game has had, so that stones keep their size as it goes on.
pub(crate) fn tallest(play: &Play) -> u32 {
    [&play.past[0].piles, play.position()].into_iter().flat_map(drawn_heights).max().unwrap_or(0)
}

pub(crate) fn advised(spec: &Spec, play: &Play) -> Vec<usize> {
    let is_shown = spec.hints == Hints::Move || spec.shows_line();
    play.best_move().filter(|_| is_shown).unwrap_or_default()
}

/// The present position of a game.
pub(crate) fn draw(scene: &mut Scene, spec: &Spec, play: &Play, room: Rect) -> Vec<Rect> {
    let tops = Tops { advised: &advised(spec, play), taken: spec.moves.last().map_or(&[], Vec::as_slice) };
    draw_piles(scene, play.position(), tallest(play), room, tops)
}
