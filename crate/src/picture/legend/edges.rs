//! The graph of a graph game: a node for each pile, and a line or a loop for each move.

use crate::draw::geometry::{Point, point, regular_polygon};
use crate::draw::text::{Anchor, TICK_SIZE};
use crate::draw::{Item, Scene, Stroke};
use crate::notation;

pub(super) const MAX_NODES: usize = 12;
pub(super) const MAX_EDGES: usize = 66;
const NODE_RADIUS: f32 = 10.5;

pub(super) fn size(piles: usize) -> f32 {
    (piles as f32 * 11.0).max(70.0) + 2.0 * NODE_RADIUS + 8.0
}

/// A move from three or more piles is a small hub that joins them.
pub(super) fn draw(scene: &mut Scene, centre: Point, piles: usize, edges: &[Vec<usize>]) {
    let theme = scene.medium.theme;
    let nodes = regular_polygon(centre, size(piles) / 2.0 - NODE_RADIUS - 5.0, piles);
    let stroke = Some(Stroke { color: theme.ink, width: 1.2 });
    for edge in edges {
        let hub =
            edge.iter().fold(Point::default(), |sum, &pile| sum + nodes[pile]) * (1.0 / edge.len() as f32);
        match edge[..] {
            [pile] => {
                let centre = nodes[pile] + (nodes[pile] - centre).unit().normal() * NODE_RADIUS;
                scene.items.push(Item::Circle { centre, radius: 6.0, fill: None, stroke });
            }
            [from, to] => scene.line(&[nodes[from], nodes[to]], theme.ink, 1.2),
            _ => {
                for &pile in edge {
                    scene.line(&[hub, nodes[pile]], theme.muted(), 1.0);
                }
                scene.dot(hub, 2.6, theme.ink);
            }
        }
    }
    for (pile, &centre) in nodes.iter().enumerate() {
        scene.items.push(Item::Circle { centre, radius: NODE_RADIUS, fill: Some(theme.background), stroke });
        scene.text(&notation::pile(pile), centre - point(0.0, 0.5), Anchor::Middle, TICK_SIZE, theme.ink);
    }
}
