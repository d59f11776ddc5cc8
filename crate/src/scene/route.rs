//! The game on the figure: the moves played, the optimal line, and what the pointer is on.
//! A position outside the slice is drawn where its free piles put it.

use num_bigint::BigUint;

use super::color::Color;
use super::geometry::{Point, regular_polygon};
use super::{Item, Plot, Scene};
use crate::play::Play;
use crate::slice::Slice;
use crate::slice::grid::{Shape, difference};

/// From this cell size on, each move is an arrow that leaves the printed values clear.
const MIN_ARROWED_CELL: f32 = 13.0;
const MIN_RING: f32 = 5.0;

/// Places between cells are worked out in this many parts of a cell.
const PARTS: u32 = 64;

/// On a level, a position from another level goes where its free piles have the same proportions.
fn centre(plot: &dyn Plot, slice: &Slice, piles: &[BigUint]) -> Point {
    let grid = &slice.grid;
    let free_stones = |piles: &[BigUint]| grid.axes.iter().map(|&pile| &piles[pile]).sum::<BigUint>();
    let stones = free_stones(piles);
    let Some(level) = grid.level.filter(|_| grid.shape != Shape::Plane && stones != BigUint::ZERO) else {
        return plot.centre(grid.project(piles));
    };
    let scale = (free_stones(&grid.origin) + level as u64) * PARTS;
    let mut parts = [0; 4];
    for (part, &pile) in parts.iter_mut().zip(&grid.axes) {
        *part = difference(&(&piles[pile] * &scale / &stones), &(&grid.origin[pile] * PARTS));
    }
    let zero = plot.centre([0; 4]);
    zero + (plot.centre(parts) - zero) * (1.0 / PARTS as f32)
}

pub(super) fn draw_arrow(scene: &mut Scene, from: Point, to: Point, head: f32, color: Color) {
    let along = (to - from).unit();
    let back = to - along * head;
    let corners = vec![to, back + along.normal() * (0.5 * head), back - along.normal() * (0.5 * head)];
    let (halo, width) = (scene.medium.theme.background, (head / 3.2).min(2.4));
    let shaft = [from, back + along * 0.5];
    scene.line(&shaft, halo, width + 2.0);
    scene.outline(corners.clone(), halo, 2.0);
    scene.line(&shaft, color, width);
    scene.fill(corners, color);
}

fn draw_path(scene: &mut Scene, plot: &dyn Plot, slice: &Slice, path: &[Vec<BigUint>], color: Color) {
    let size = plot.cell_size();
    let mut points: Vec<Point> = path.iter().map(|piles| centre(plot, slice, piles)).collect();
    // Piles only shrink, so a path crosses the window once; keep that part.
    let reach = plot.area().inset(-2.0 * size, -2.0 * size, -2.0 * size, -2.0 * size);
    points.retain(|point| reach.contains(*point));
    // Seen through a solid or from another level, a path doubles back, and arrows would pile up.
    if size < MIN_ARROWED_CELL || slice.grid.shape != Shape::Plane {
        if let [.., before, last] = points[..] {
            let halo = scene.medium.theme.background;
            let nodes = if size < MIN_ARROWED_CELL { &[] } else { &points[..points.len() - 1] };
            for (color, extra) in [(halo, 1.0), (color, 0.0)] {
                scene.line(&points, color, 1.8 + 2.0 * extra);
                for &node in nodes {
                    scene.dot(node, 2.4 + extra, color);
                }
            }
            draw_arrow(scene, last - (last - before).unit() * 9.0, last, 8.5, color);
        }
        return;
    }
    for pair in points.windows(2) {
        let length = (pair[1] - pair[0]).length();
        if length > 2.0 {
            let clear = (pair[1] - pair[0]).unit() * (0.36 * size).min(0.25 * length);
            draw_arrow(scene, pair[0] + clear, pair[1] - clear, (0.27 * size).clamp(5.5, 9.0), color);
        }
    }
}

/// Outlines a position's cell, or rings its place if it lies in another slice.
fn draw_ring(scene: &mut Scene, plot: &dyn Plot, slice: &Slice, piles: &[BigUint], color: Color, width: f32) {
    let at = centre(plot, slice, piles);
    if !plot.area().contains(at) {
        return;
    }
    let corners = if slice.grid.find(piles).is_some() && plot.cell_size() >= 2.0 * MIN_RING {
        plot.outline(slice.grid.project(piles))
    } else {
        regular_polygon(at, (0.45 * plot.cell_size()).max(MIN_RING), 24)
    };
    scene.outline(corners.clone(), scene.medium.theme.background, width + 2.5);
    scene.outline(corners, color, width);
}

pub(super) fn draw_play(scene: &mut Scene, plot: &dyn Plot, slice: &Slice, play: &Play, with_line: bool) {
    let theme = scene.medium.theme;
    scene.items.push(Item::Clip(plot.area().inset(-3.0, -3.0, -3.0, -3.0)));
    draw_ring(scene, plot, slice, play.position(), theme.accent, 2.5);
    // Every move leaves a level, and a longer shadow of the game on it is only a knot.
    let is_level = slice.grid.level.is_some() && slice.grid.shape != Shape::Plane;
    let (behind, ahead) = if is_level { (2, 3) } else { (usize::MAX, usize::MAX) };
    draw_path(scene, plot, slice, &play.past[play.past.len().saturating_sub(behind)..], theme.ink);
    if with_line {
        draw_path(scene, plot, slice, &play.line[..play.line.len().min(ahead)], theme.accent);
    }
    scene.items.push(Item::Unclip);
}

/// The cell under the pointer or the keyboard's cursor, or the result of a move being considered.
pub(crate) fn draw_pointer(scene: &mut Scene, plot: &dyn Plot, slice: &Slice, piles: &[BigUint]) {
    draw_ring(scene, plot, slice, piles, scene.medium.theme.ink, 2.0);
}
