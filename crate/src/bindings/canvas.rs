//! A scene on a 2D canvas.

use std::f64::consts::{FRAC_PI_2, TAU};

use wasm_bindgen::Clamped;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, ImageData, OffscreenCanvas, OffscreenCanvasRenderingContext2d};

use crate::draw::color::Color;
use crate::draw::geometry::{Point, Rect};
use crate::draw::text::{self, Anchor, Text};
use crate::draw::{Bitmap, Item, Scene, Stroke};

const SAMPLE: &str = "mover wins 1024, critical";
const SAMPLE_SIZE: f32 = 24.0;

type Painted = Result<(), JsValue>;

thread_local! {
    /// `putImageData` ignores scale, clip and transparency, so bitmaps pass through this canvas.
    static STAGE: std::cell::OnceCell<OffscreenCanvas> = const { std::cell::OnceCell::new() };
}

struct Painter<'a> {
    context: &'a CanvasRenderingContext2d,
    ratio: f32,
    family: &'a str,
    /// Shrinks a font that is wider than the layout allowed for.
    fit: f32,
    set: Settings,
}

/// What the context is known to be set to. Passing it a text is slow, and most items are like the last.
#[derive(Default)]
struct Settings {
    font: Option<(u32, bool)>,
    fill: Option<Color>,
    stroke: Option<Color>,
    line_width: Option<u32>,
    anchor: Option<Anchor>,
}

/// Notes a setting, and returns whether it is new.
fn changes<T: Copy + PartialEq>(known: &mut Option<T>, value: T) -> bool {
    known.replace(value) != Some(value)
}

fn css(color: Color) -> String {
    // By hand, since `format!` would take longer than the drawing.
    let digit =
        |place: u32| char::from(b"0123456789abcdef"[(color.to_hex() >> (20 - 4 * place) & 15) as usize]);
    std::iter::once('#').chain((0..6).map(digit)).collect()
}

impl Painter<'_> {
    fn trace(&self, points: &[Point]) {
        self.context.begin_path();
        for at in points {
            self.context.line_to(at.x.into(), at.y.into());
        }
    }

    fn choose_fill(&mut self, color: Color) {
        if changes(&mut self.set.fill, color) {
            self.context.set_fill_style_str(&css(color));
        }
    }

    fn paint(&mut self, fill: Option<Color>, stroke: Option<Stroke>) {
        if let Some(color) = fill {
            self.choose_fill(color);
            self.context.fill();
        }
        if let Some(Stroke { color, width }) = stroke {
            if changes(&mut self.set.stroke, color) {
                self.context.set_stroke_style_str(&css(color));
            }
            if changes(&mut self.set.line_width, width.to_bits()) {
                self.context.set_line_width(width.into());
            }
            self.context.stroke();
        }
    }

    fn choose_font(&mut self, size: f32, is_italic: bool) {
        if changes(&mut self.set.font, (size.to_bits(), is_italic)) {
            let style = if is_italic { "italic " } else { "" };
            // Printing a fraction is slow.
            let hundredths = (size * self.fit * 100.0).round() as u32;
            self.context.set_font(&format!("{style}{hundredths}e-2px {}", self.family));
        }
    }

    fn text(&mut self, text: &Text) -> Painted {
        let context = self.context;
        self.choose_fill(text.color);
        let runs = text.runs();
        // Measuring is slow, and a label in one piece can be aligned by the canvas.
        let anchor = if runs.len() == 1 { text.anchor } else { Anchor::Start };
        let mut widths = vec![0.0; runs.len()];
        for is_italic in [true, false].into_iter().filter(|_| runs.len() > 1) {
            self.choose_font(text.size, is_italic);
            for (&(run, _), width) in runs.iter().zip(&mut widths).filter(|(run, _)| run.1 == is_italic) {
                *width = context.measure_text(run)?.width();
            }
        }
        if changes(&mut self.set.anchor, anchor) {
            context.set_text_align(match anchor {
                Anchor::Middle => "center",
                Anchor::End => "right",
                Anchor::Start => "left",
            });
        }
        let (mut x, mut y) = (f64::from(text.at.x), f64::from(text.at.y));
        if text.is_rotated {
            context.rotate(-FRAC_PI_2)?;
            (x, y) = (-y, x);
        }
        x -= widths.iter().sum::<f64>() * f64::from(text.anchor.fraction());
        for (&(run, is_variable), width) in runs.iter().zip(widths) {
            self.choose_font(text.size, is_variable);
            context.fill_text(run, x, y + f64::from(text.baseline_offset()))?;
            x += width;
        }
        if text.is_rotated { context.rotate(FRAC_PI_2) } else { Ok(()) }
    }

    fn image(&self, area: Rect, bitmap: &Bitmap, smooth: bool) -> Painted {
        let (width, height) = (bitmap.width as u32, bitmap.height as u32);
        let pixels =
            ImageData::new_with_u8_clamped_array(Clamped(bytemuck::cast_slice(&bitmap.pixels)), width)?;
        let on_canvas = |length: f32| (length * self.ratio).round();
        // A plane is opaque and unclipped, so at its own size it can skip the stage.
        if !smooth && (on_canvas(area.width) as u32, on_canvas(area.height) as u32) == (width, height) {
            return self.context.put_image_data(&pixels, on_canvas(area.x).into(), on_canvas(area.y).into());
        }
        let stage = match STAGE.with(|stage| stage.get().cloned()) {
            Some(stage) => stage,
            None => OffscreenCanvas::new(1, 1)?,
        };
        STAGE.with(|kept| drop(kept.set(stage.clone())));
        if (stage.width(), stage.height()) != (width, height) {
            stage.set_width(width);
            stage.set_height(height);
        }
        let staging: OffscreenCanvasRenderingContext2d =
            JsValue::from(stage.get_context("2d")?).unchecked_into();
        staging.put_image_data(&pixels, 0.0, 0.0)?;
        self.context.set_image_smoothing_enabled(smooth);
        let [x, y, width, height] = [area.x, area.y, area.width, area.height].map(f64::from);
        self.context.draw_image_with_offscreen_canvas_and_dw_and_dh(&stage, x, y, width, height)
    }

    fn item(&mut self, item: &Item) -> Painted {
        let context = self.context;
        match item {
            Item::Polygon { points, fill, stroke } => {
                self.trace(points);
                context.close_path();
                self.paint(*fill, *stroke);
            }
            Item::Line { points, stroke } => {
                self.trace(points);
                self.paint(None, Some(*stroke));
            }
            Item::Circle { centre, radius, fill, stroke } => {
                context.begin_path();
                context.arc(centre.x.into(), centre.y.into(), (*radius).into(), 0.0, TAU)?;
                self.paint(*fill, *stroke);
            }
            Item::Text(text) => self.text(text)?,
            Item::Image { area, bitmap, smooth } => self.image(*area, bitmap, *smooth)?,
            Item::Clip(area) => {
                context.save();
                self.trace(&area.corners());
                context.clip();
            }
            Item::Unclip => {
                context.restore();
                self.set = Settings::default();
            }
        }
        Ok(())
    }
}

/// Clears the canvas and draws the scene, with its text in a CSS font family.
pub(super) fn paint(context: &CanvasRenderingContext2d, scene: &Scene, family: &str) -> Painted {
    let [width, height, ratio] = [scene.medium.width, scene.medium.height, scene.medium.ratio].map(f64::from);
    context.set_transform(ratio, 0.0, 0.0, ratio, 0.0, 0.0)?;
    context.clear_rect(0.0, 0.0, width + 1.0, height + 1.0);
    context.set_line_join("round");
    let mut painter =
        Painter { context, ratio: scene.medium.ratio, family, fit: 1.0, set: Settings::default() };
    if scene.texts().next().is_some() {
        painter.choose_font(SAMPLE_SIZE, false);
        let measured = context.measure_text(SAMPLE)?.width() as f32;
        (painter.fit, painter.set.font) = ((text::width(SAMPLE, SAMPLE_SIZE) / measured).min(1.0), None);
    }
    scene.items.iter().try_for_each(|item| painter.item(item))
}
