//! A position drawn in its own right, with its own colour and number, and the arrows between such.
//! A square one lies in the slice. A round one lies in another layer, and hovers over this one.

use super::color::Color;
use super::geometry::{Point, Rect, point, regular_polygon};
use super::text::{self, Anchor};
use super::{Item, Scene, Stroke};

/// The least radius that holds a legible number.
pub(crate) const MIN_RADIUS: f32 = 9.0;
const MIN_LABEL_SIZE: f32 = 9.0;
/// From this radius on, there is room to name the layer.
const MIN_NOTED_RADIUS: f32 = 15.5;

#[derive(Clone)]
pub(crate) struct Token {
    pub fill: Color,
    pub label: String,
    pub is_round: bool,
    /// The layer that it lies in, such as `x₃=6`.
    pub note: Option<String>,
    pub rim: Stroke,
    /// It is behind the cells of a solid.
    pub is_hidden: bool,
}

impl Token {
    /// At least `wanted`, and enough for the label.
    pub(crate) fn radius(&self, wanted: f32) -> f32 {
        wanted.max(MIN_RADIUS).max(text::width(&self.label, MIN_LABEL_SIZE) / 2.0 + 2.0)
    }

    fn shape(
        &self,
        scene: &mut Scene,
        centre: Point,
        radius: f32,
        fill: Option<Color>,
        stroke: Option<Stroke>,
    ) {
        scene.items.push(if self.is_round {
            Item::Circle { centre, radius, fill, stroke }
        } else {
            Item::Polygon { points: Rect::around(centre, 2.0 * radius, 2.0 * radius).corners(), fill, stroke }
        });
    }

    pub(crate) fn draw(&self, scene: &mut Scene, centre: Point, radius: f32) {
        let (background, Stroke { color, width }) = (scene.medium.theme.background, self.rim);
        // A margin of the background sets the rim off from any cell, in greyscale too.
        self.shape(scene, centre, radius + width / 2.0 + 1.4, Some(background), None);
        let inner_margin = if width > 2.0 || self.is_hidden { 1.1 } else { 0.0 };
        self.shape(scene, centre, radius - width / 2.0 - inner_margin, Some(self.fill), None);
        if self.is_hidden {
            let square = Rect::around(centre, 2.0 * radius, 2.0 * radius).corners();
            let rim = if self.is_round { regular_polygon(centre, radius, 10) } else { square };
            for (index, from) in rim.iter().enumerate() {
                scene.dashed_line(*from, rim[(index + 1) % rim.len()], color, width);
            }
        } else {
            self.shape(scene, centre, radius, None, Some(self.rim));
        }
        let fitting =
            |label: &str, size: f32, room: f32| size.min(room * radius / text::width(label, 1.0).max(0.1));
        let ink = self.fill.legible_ink();
        let note =
            self.note.as_ref().filter(|note| radius >= MIN_NOTED_RADIUS && fitting(note, 9.0, 1.45) >= 8.0);
        let size = fitting(&self.label, (1.1 * radius).clamp(10.0, 17.0), 1.55).max(MIN_LABEL_SIZE);
        if let Some(note) = note {
            scene.text(
                &self.label,
                centre - point(0.0, 0.27 * radius),
                Anchor::Middle,
                size.min(0.95 * radius),
                ink,
            );
            scene.text(
                note,
                centre + point(0.0, 0.43 * radius),
                Anchor::Middle,
                fitting(note, 9.5, 1.45),
                ink,
            );
        } else if !self.label.is_empty() {
            scene.text(&self.label, centre + point(0.0, 0.04 * radius), Anchor::Middle, size, ink);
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
    let shaft = [from, to - along * (head - 1.0)];
    scene.cased_line(&shaft, color, 2.0);
    draw_arrowhead(scene, to, along, head, color);
    scene.line(&shaft, color, 2.0);
}
