//! A scene: the shapes and labels of a figure, ready for a canvas, SVG or TikZ.

pub(crate) mod color;
pub(crate) mod geometry;
pub(crate) mod labels;
pub(crate) mod layered;
pub(crate) mod plotters;
pub(crate) mod text;
pub(crate) mod token;

use self::color::{Color, Theme};
use self::geometry::{Point, Rect};
use self::text::{Anchor, Text};

#[derive(Clone, Copy)]
pub(crate) struct Stroke {
    pub color: Color,
    pub width: f32,
}

/// Rows of RGBA pixels, top first, to be scaled into a rectangle without smoothing.
pub(crate) struct Bitmap {
    pub width: usize,
    pub height: usize,
    pub pixels: Vec<u32>,
}

impl Bitmap {
    /// Level strips that roughly hold all that is not transparent, when it fills this area.
    pub(crate) fn bands(&self, area: Rect) -> Vec<Rect> {
        const BANDS: usize = 48;
        let (height, pixel) = (area.height / BANDS as f32, area.width / self.width as f32);
        let band = |band: usize| {
            let row = self
                .pixels
                .get((2 * band + 1) * self.height / (2 * BANDS) * self.width..)?
                .get(..self.width)?;
            let (first, last) =
                (row.iter().position(|&pixel| pixel != 0)?, row.iter().rposition(|&pixel| pixel != 0)?);
            let x = area.x + first as f32 * pixel;
            Some(Rect {
                x,
                y: area.y + band as f32 * height,
                width: (last + 1 - first) as f32 * pixel,
                height,
            })
        };
        (0..BANDS).filter_map(band).collect()
    }
}

pub(crate) enum Item {
    Polygon {
        points: Vec<Point>,
        fill: Option<Color>,
        stroke: Option<Stroke>,
    },
    Line {
        points: Vec<Point>,
        stroke: Stroke,
    },
    Circle {
        centre: Point,
        radius: f32,
        fill: Option<Color>,
        stroke: Option<Stroke>,
    },
    Text(Text),
    Image {
        area: Rect,
        bitmap: Bitmap,
        smooth: bool,
    },
    /// What follows is cut to the area, up to the next `Unclip`.
    Clip(Rect),
    Unclip,
}

/// Cells on their way from one order to another.
#[derive(Clone, Copy)]
pub(crate) struct Slide {
    /// The modulus that they were sorted by.
    pub from: u32,
    /// From 0 to 1.
    pub progress: f32,
}

/// What a scene is drawn for.
#[derive(Clone, Copy)]
pub(crate) struct Medium {
    pub width: f32,
    pub height: f32,
    /// Pixels of a bitmap per unit of the scene.
    pub ratio: f32,
    /// Up to this many cells are drawn as shapes; more become one bitmap.
    pub shape_budget: usize,
    pub theme: Theme,
    /// Whether it is too small for axes and words, and asks for none.
    pub is_thumbnail: bool,
    /// Set for one frame of the cells sliding to their residues, or back.
    pub slide: Option<Slide>,
    /// The piles that the reader has picked, a bit for each.
    pub picked: u32,
    /// Set for one frame of the last move's stones leaving, from 0 to 1.
    pub leaving: Option<f32>,
    /// Set for one frame of the stones sliding from their piles into rounds, from 0 to 1.
    pub arriving: Option<f32>,
    /// Set for one frame of the camera turning to a new place: its azimuth and its elevation.
    pub turning: Option<[f32; 2]>,
}

pub(crate) struct Scene {
    pub medium: Medium,
    pub items: Vec<Item>,
    /// Points that TikZ names, for an author to draw to.
    pub named_points: Vec<(String, Point)>,
}

impl Medium {
    pub(crate) fn new(width: f32, height: f32, ratio: f32, theme: Theme) -> Self {
        Self {
            width,
            height,
            ratio,
            shape_budget: 0,
            theme,
            is_thumbnail: false,
            slide: None,
            picked: 0,
            leaving: None,
            arriving: None,
            turning: None,
        }
    }
}

impl Scene {
    pub(crate) fn new(medium: Medium) -> Self {
        Self { medium, items: Vec::new(), named_points: Vec::new() }
    }

    pub(crate) fn fill(&mut self, points: Vec<Point>, color: Color) {
        self.items.push(Item::Polygon { points, fill: Some(color), stroke: None });
    }

    pub(crate) fn outline(&mut self, points: Vec<Point>, color: Color, width: f32) {
        self.items.push(Item::Polygon { points, fill: None, stroke: Some(Stroke { color, width }) });
    }

    pub(crate) fn line(&mut self, points: &[Point], color: Color, width: f32) {
        self.items.push(Item::Line { points: points.to_vec(), stroke: Stroke { color, width } });
    }

    pub(crate) fn dashed_line(&mut self, from: Point, to: Point, color: Color, width: f32) {
        let dashes = ((to - from).length() / 6.0).round().clamp(1.0, 400.0);
        let at = |dash: f32| from + (to - from) * (dash / dashes);
        for dash in 0..dashes as usize {
            self.line(&[at(dash as f32 + 0.2), at(dash as f32 + 0.8)], color, width);
        }
    }

    /// A line with a margin of the background, so that it shows on any cell.
    pub(crate) fn cased_line(&mut self, points: &[Point], color: Color, width: f32) {
        self.line(points, self.medium.theme.background, width + 2.6);
        self.line(points, color, width);
    }

    /// Centred text, which may run up the page.
    pub(crate) fn turned_text(
        &mut self,
        content: &str,
        at: Point,
        size: f32,
        color: Color,
        is_rotated: bool,
    ) {
        self.items.push(Item::Text(Text {
            content: content.to_owned(),
            at,
            anchor: Anchor::Middle,
            size,
            color,
            is_rotated,
        }));
    }

    /// Centred text on a patch of the background.
    pub(crate) fn tag(&mut self, content: &str, at: Point, size: f32, color: Color) {
        self.fill(text::patch(content, at, size).corners(), self.medium.theme.background);
        self.text(content, at, Anchor::Middle, size, color);
    }

    pub(crate) fn texts(&self) -> impl Iterator<Item = &Text> {
        self.items.iter().filter_map(|item| if let Item::Text(text) = item { Some(text) } else { None })
    }

    pub(crate) fn dot(&mut self, centre: Point, radius: f32, color: Color) {
        self.items.push(Item::Circle { centre, radius, fill: Some(color), stroke: None });
    }

    /// `at` is on the text's middle line.
    pub(crate) fn text(&mut self, content: &str, at: Point, anchor: Anchor, size: f32, color: Color) {
        self.items.push(Item::Text(Text {
            content: content.to_owned(),
            at,
            anchor,
            size,
            color,
            is_rotated: false,
        }));
    }
}
