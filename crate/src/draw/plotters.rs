//! A plotters backend that writes into a scene, so that a chart reaches every output.

use std::cell::RefCell;
use std::convert::Infallible;

use plotters::coord::Shift;
use plotters::prelude::{DrawingArea, IntoDrawingArea, RGBColor, ShapeStyle, TextStyle};
use plotters::style::{Color as _, FontDesc, FontFamily, FontStyle};
use plotters_backend::text_anchor::{HPos, VPos};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
    FontTransform,
};

use super::color::Color;
use super::geometry::{Point, Rect, point};
use super::text::{self, Anchor, Text};
use super::{Item, Scene, Stroke};

/// plotters rounds to whole pixels, so it is given this many to each unit of the scene.
const OVERSAMPLING: f32 = 32.0;

type BackendResult<T = ()> = Result<T, DrawingErrorKind<Infallible>>;
pub(crate) type Charted<T> = Result<T, plotters::drawing::DrawingAreaErrorKind<Infallible>>;
pub(crate) type Canvas<'a> = DrawingArea<SceneBackend<'a>, Shift>;

/// A length of the scene in plotters' pixels.
pub(crate) fn fine(length: f32) -> i32 {
    (length * OVERSAMPLING).round() as i32
}

fn rgb(Color([red, green, blue]): Color) -> RGBColor {
    RGBColor(red, green, blue)
}

pub(crate) fn stroked(color: Color, width: f32) -> ShapeStyle {
    ShapeStyle::from(rgb(color)).stroke_width(fine(width) as u32)
}

pub(crate) fn filled(color: Color) -> ShapeStyle {
    rgb(color).filled()
}

pub(crate) fn lettering(size: f32, color: Color) -> TextStyle<'static> {
    FontDesc::new(FontFamily::SansSerif, fine(size).into(), FontStyle::Normal).color(&rgb(color))
}

/// Where a point of a chart on `area` falls in the scene.
pub(crate) fn place(area: Rect, (x, y): BackendCoord) -> Point {
    point(area.x + x as f32 / OVERSAMPLING, area.y + y as f32 / OVERSAMPLING)
}

/// Lets `draw` chart on part of a scene. Nothing in the backend can fail, so neither can that.
pub(crate) fn chart<T>(scene: &mut Scene, area: Rect, draw: impl FnOnce(&Canvas) -> Charted<T>) -> T {
    let items = RefCell::new(Vec::new());
    let result = draw(&SceneBackend { items: &items, area }.into_drawing_area());
    scene.items.append(&mut items.borrow_mut());
    result.expect("drawing into a scene cannot fail")
}

pub(crate) struct SceneBackend<'a> {
    items: &'a RefCell<Vec<Item>>,
    area: Rect,
}

/// `None` if it is transparent. A scene has nothing in between.
fn opaque(BackendColor { alpha, rgb: (red, green, blue) }: BackendColor) -> Option<Color> {
    (alpha > 0.0).then_some(Color([red, green, blue]))
}

fn stroke_of(style: &impl BackendStyle) -> Option<Stroke> {
    opaque(style.color()).map(|color| Stroke { color, width: style.stroke_width() as f32 / OVERSAMPLING })
}

/// The fill and the stroke of a shape that has one or the other.
fn paint_of(style: &impl BackendStyle, is_filled: bool) -> (Option<Color>, Option<Stroke>) {
    if is_filled { (opaque(style.color()), None) } else { (None, stroke_of(style)) }
}

impl SceneBackend<'_> {
    fn places(&self, coordinates: impl IntoIterator<Item = BackendCoord>) -> Vec<Point> {
        coordinates.into_iter().map(|at| place(self.area, at)).collect()
    }

    #[allow(clippy::unnecessary_wraps, reason = "it ends each method of the backend")]
    fn push(&self, item: Option<Item>) -> BackendResult {
        self.items.borrow_mut().extend(item);
        Ok(())
    }
}

impl DrawingBackend for SceneBackend<'_> {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        (fine(self.area.width) as u32, fine(self.area.height) as u32)
    }

    fn ensure_prepared(&mut self) -> BackendResult {
        Ok(())
    }

    fn present(&mut self) -> BackendResult {
        Ok(())
    }

    fn draw_pixel(&mut self, (x, y): BackendCoord, color: BackendColor) -> BackendResult {
        self.draw_rect((x, y), (x + 1, y + 1), &color, true)
    }

    fn draw_line<S: BackendStyle>(
        &mut self,
        from: BackendCoord,
        to: BackendCoord,
        style: &S,
    ) -> BackendResult {
        self.draw_path([from, to], style)
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        style: &S,
    ) -> BackendResult {
        let points = self.places(path);
        self.push(stroke_of(style).filter(|_| points.len() > 1).map(|stroke| Item::Line { points, stroke }))
    }

    fn draw_rect<S: BackendStyle>(
        &mut self,
        a: BackendCoord,
        b: BackendCoord,
        style: &S,
        fill: bool,
    ) -> BackendResult {
        let (points, (fill, stroke)) = (self.places([a, (b.0, a.1), b, (a.0, b.1)]), paint_of(style, fill));
        self.push(Some(Item::Polygon { points, fill, stroke }))
    }

    fn draw_circle<S: BackendStyle>(
        &mut self,
        at: BackendCoord,
        radius: u32,
        style: &S,
        fill: bool,
    ) -> BackendResult {
        let (fill, stroke) = paint_of(style, fill);
        self.push(Some(Item::Circle {
            centre: place(self.area, at),
            radius: radius as f32 / OVERSAMPLING,
            fill,
            stroke,
        }))
    }

    fn fill_polygon<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        corners: I,
        style: &S,
    ) -> BackendResult {
        self.push(Some(Item::Polygon {
            points: self.places(corners),
            fill: opaque(style.color()),
            stroke: None,
        }))
    }

    fn draw_text<S: BackendTextStyle>(
        &mut self,
        content: &str,
        style: &S,
        at: BackendCoord,
    ) -> BackendResult {
        let size = style.size() as f32 / OVERSAMPLING;
        let anchor = match style.anchor().h_pos {
            HPos::Left => Anchor::Start,
            HPos::Center => Anchor::Middle,
            HPos::Right => Anchor::End,
        };
        let to_middle = match style.anchor().v_pos {
            VPos::Top => size / 2.0,
            VPos::Center => 0.0,
            VPos::Bottom => -size / 2.0,
        };
        let is_rotated = matches!(style.transform(), FontTransform::Rotate270);
        let at =
            place(self.area, at) + if is_rotated { point(to_middle, 0.0) } else { point(0.0, to_middle) };
        let label =
            |color| Item::Text(Text { content: content.to_owned(), at, anchor, size, color, is_rotated });
        self.push(opaque(style.color()).filter(|_| !content.is_empty()).map(label))
    }

    fn estimate_text_size<S: BackendTextStyle>(&self, content: &str, style: &S) -> BackendResult<(u32, u32)> {
        let size = style.size() as f32;
        Ok((text::width(content, size) as u32, size as u32))
    }
}
