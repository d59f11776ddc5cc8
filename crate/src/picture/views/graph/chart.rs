//! Where the nodes and the arrows of a graph fall on the page.

use super::node::{self, Lettering};
use crate::draw::color::Color;
use crate::draw::geometry::{Point, Rect, point};
use crate::draw::{Scene, Stroke, text};
use crate::figure::Figure;
use crate::play::graph::Node;

pub(super) const MAX_ROW: f32 = 74.0;
/// Room for the ring round a node.
const MARGIN: f32 = 4.0;
/// How much of the distance between two rows a node may take. The rest is for the arrows.
const NODE_SHARE: f32 = 0.58;

pub(super) struct Chart {
    pub room: Rect,
    pub nodes: Vec<Rect>,
    /// Each arrow's way. It turns only between rows, so it passes through no node.
    pub arrows: Vec<Vec<Point>>,
    pub lettering: Lettering,
    gap: f32,
}

impl Chart {
    pub(super) fn new(figure: &Figure, room: Rect) -> Self {
        let (spec, graph) = (&figure.spec, figure.graph());
        let (layout, zoom, rows) = (graph.layout(), spec.camera.zoom, graph.rows as f32);
        let inner = room.grown(-MARGIN);
        let widest = |write: &dyn Fn(&Node) -> String| {
            graph.nodes.iter().map(|node| text::width(&write(node), 1.0)).fold(0.0, f32::max)
        };
        let mut pitch =
            point(inner.width / layout.width, (inner.height / (rows - 1.0 + NODE_SHARE)).min(MAX_ROW)) * zoom;
        pitch = point(pitch.x.max(0.01), pitch.y.max(0.01));
        let lettering = Lettering::fitting(
            point(pitch.x - (0.12 * pitch.x).min(8.0), NODE_SHARE * pitch.y),
            widest(&node::name),
            widest(&|node| node::value(spec, node)),
        );
        let extent = lettering.extent;
        // Any wider, and the arrows would lie flat.
        pitch.x = pitch.x.min((extent.x + 14.0).max(1.35 * pitch.y));
        let [right, up] = spec.camera.shift;
        let centre = inner.centre() + point(right * room.width, -up * room.width.max(room.height)) * zoom;
        let place = |across: f32, row: usize| {
            centre
                + point((across - layout.width / 2.0) * pitch.x, (row as f32 - (rows - 1.0) / 2.0) * pitch.y)
        };
        let nodes: Vec<Rect> = (graph.nodes.iter().zip(&layout.across))
            .map(|(node, &across)| Rect::around(place(across, node.row), extent.x, extent.y))
            .collect();
        let half = point(0.0, extent.y / 2.0);
        let way = |(&(from, to), lane): (&(usize, usize), &Vec<f32>)| {
            let through = (graph.nodes[from].row + 1..).zip(lane).map(|(row, &across)| place(across, row));
            let mut way = vec![nodes[from].centre() + half];
            way.extend(through.flat_map(|at| [at - half, at + half]).chain([nodes[to].centre() - half]));
            // Each end slides along its node towards where the arrow goes, so that heads do not pile up.
            for (end, next) in [(0, 1), (way.len() - 1, way.len() - 2)] {
                way[end].x += 0.42 * extent.x * ((way[next].x - way[end].x) / (1.4 * pitch.x)).tanh();
            }
            way
        };
        let arrows = graph.arrows.iter().zip(&layout.lanes).map(way).collect();
        Self { room, nodes, arrows, lettering, gap: pitch.y - extent.y }
    }

    /// Lines get thinner as the nodes get smaller.
    pub(super) fn weight(&self) -> f32 {
        (self.lettering.extent.x / 30.0).clamp(0.4, 1.0)
    }

    pub(super) fn is_in_sight(&self, node: usize) -> bool {
        self.room.overlaps(self.nodes[node])
    }

    pub(super) fn ring(&self, scene: &mut Scene, node: usize, color: Color, width: f32) {
        let width = width * self.weight().max(0.6);
        scene.outline(self.nodes[node].grown(width / 2.0).corners(), color, width);
    }

    pub(super) fn draw_arrow(&self, scene: &mut Scene, arrow: usize, Stroke { color, width }: Stroke) {
        let mut way = self.arrows[arrow].clone();
        let last = way.len() - 1;
        let (tip, along) = (way[last], (way[last] - way[last - 1]).unit());
        let head = ((4.4 + 1.5 * width) * self.weight().sqrt()).min(0.7 * self.gap);
        // Among very small nodes, heads would be all that is seen. Every arrow points down.
        if self.weight() > 0.5 {
            way[last] = tip - along * (0.8 * head);
            let (back, side) = (tip - along * head, along.normal() * (0.4 * head));
            scene.fill(vec![tip, back + side, back - side], color);
        }
        scene.line(&way, color, width);
    }
}
