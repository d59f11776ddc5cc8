//! Pointing at a node, and walking from one to the next.

use num_bigint::BigUint;

use super::chart::Chart;
use crate::draw::geometry::{Point, Rect};
use crate::draw::{Item, Scene, Stroke};
use crate::figure::Figure;
use crate::picture::hits::Hits;

/// A finger may miss a small node by this much.
const REACH: f32 = 6.0;

fn find(figure: &Figure, piles: &[BigUint]) -> Option<usize> {
    figure.graph().find(&figure.spec.rules, piles)
}

impl Hits for Chart {
    fn pick(&self, figure: &Figure, at: Point) -> Option<Vec<BigUint>> {
        let near = (0..self.nodes.len()).filter(|&node| self.nodes[node].grown(REACH).contains(at));
        let distance = |node: &usize| (self.nodes[*node].centre() - at).length();
        let node =
            near.min_by(|a, b| distance(a).total_cmp(&distance(b))).filter(|_| self.room.contains(at))?;
        Some(figure.graph().nodes[node].stop.piles.clone())
    }

    fn locate(&self, figure: &Figure, piles: &[BigUint]) -> Option<Point> {
        self.place_of(figure, piles).filter(|centre| self.room.contains(*centre))
    }

    fn place_of(&self, figure: &Figure, piles: &[BigUint]) -> Option<Point> {
        Some(self.nodes[find(figure, piles)?].centre())
    }

    /// Lights its options. The read-out goes above it, clear of them.
    fn point_at(&self, scene: &mut Scene, figure: &Figure, piles: &[BigUint]) -> Option<Point> {
        let (node, theme) = (find(figure, piles)?, scene.medium.theme);
        scene.items.push(Item::Clip(self.room.grown(2.0)));
        for (arrow, &(_, to)) in
            figure.graph().arrows.iter().enumerate().filter(|(_, (from, _))| *from == node)
        {
            scene.line(&self.arrows[arrow], theme.background, 5.0 * self.weight());
            self.draw_arrow(scene, arrow, Stroke { color: theme.ink, width: 1.8 * self.weight().max(0.7) });
            self.ring(scene, to, theme.ink, 1.8);
        }
        self.ring(scene, node, theme.ink, 3.0);
        scene.items.push(Item::Unclip);
        Some(Point { y: self.nodes[node].y, ..self.nodes[node].centre() })
    }

    fn neighbour(&self, figure: &Figure, from: &[BigUint], axis: usize, by: i64) -> Option<Vec<BigUint>> {
        let nodes = &figure.graph().nodes;
        let Some(from) = find(figure, from) else { return Some(nodes[0].stop.piles.clone()) };
        let across = |node: &usize| self.nodes[*node].x - self.nodes[from].x;
        let is_that_way = |node: &usize| match axis {
            0 => nodes[*node].row == nodes[from].row && across(node) * by as f32 > 0.0,
            _ => nodes[*node].row as i64 == nodes[from].row as i64 - by,
        };
        let next = (0..nodes.len())
            .filter(is_that_way)
            .min_by(|a, b| across(a).abs().total_cmp(&across(b).abs()))?;
        Some(nodes[next].stop.piles.clone())
    }

    fn area(&self) -> Option<(Rect, f32)> {
        Some((self.room, self.lettering.extent.x))
    }
}
