//! A position drawn in its own right, with its own colour and number, and the arrows between such.

use super::color::Color;
use super::geometry::{Point, Rect, point};
use super::text::{self, Anchor};
use super::{Scene, Stroke};

pub(crate) struct Token {
    pub fill: Color,
    pub label: String,
    pub rim: Stroke,
}

/// An outline with a margin of the background, which sets it off from any cell, in greyscale too.
pub(crate) fn draw_rim(scene: &mut Scene, corners: Vec<Point>, rim: Stroke) {
    scene.outline(corners.clone(), scene.medium.theme.background, rim.width + 2.2);
    scene.outline(corners, rim.color, rim.width);
}

impl Token {
    pub(crate) fn draw(&self, scene: &mut Scene, area: Rect) {
        scene.fill(area.corners(), self.fill);
        draw_rim(scene, area.grown(self.rim.width / 2.0 - 0.5).corners(), self.rim);
        if !self.label.is_empty() {
            let size = (0.66 * area.height).min(17.0).min((area.width - 4.0) / text::width(&self.label, 1.0));
            let at = area.centre() + point(0.0, 0.02 * area.height);
            scene.text(&self.label, at, Anchor::Middle, size, self.fill.legible_ink());
        }
    }
}

pub(crate) fn draw_arrowhead(scene: &mut Scene, tip: Point, along: Point, size: f32, color: Color) {
    let back = tip - along * size;
    let corners = vec![tip, back + along.normal() * (0.52 * size), back - along.normal() * (0.52 * size)];
    scene.outline(corners.clone(), scene.medium.theme.background, 2.6);
    scene.fill(corners, color);
}

pub(crate) fn draw_arrow(scene: &mut Scene, from: Point, to: Point, head: f32, color: Color) {
    let along = (to - from).unit();
    let (shaft, width) = ([from, to - along * (head - 1.0)], (0.28 * head).max(2.0));
    scene.cased_line(&shaft, color, width);
    draw_arrowhead(scene, to, along, head, color);
    scene.line(&shaft, color, width);
}
