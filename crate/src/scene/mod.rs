//! A scene: the shapes and labels of a figure, ready for a canvas, SVG or TikZ.

mod axis;
mod cells;
pub(crate) mod chart;
pub(crate) mod color;
pub(crate) mod compose;
mod compound;
pub(crate) mod geometry;
mod legend;
mod marks;
mod plane;
pub(crate) mod route;
mod shading;
mod solid;
pub(crate) mod text;
mod triangle;

use self::color::{Color, Theme};
use self::geometry::{Point, Rect};
use self::text::{Anchor, Text};
use crate::slice::Slice;
use crate::slice::grid::Offsets;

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
}

pub(crate) struct Scene {
    pub medium: Medium,
    pub items: Vec<Item>,
}

/// Where a slice's cells fall on the page, for drawing and for pointing.
pub(crate) trait Plot {
    /// The part of the page that the cells can reach.
    fn area(&self) -> Rect;
    fn cell_size(&self) -> f32;
    /// Whether cells are so small that neighbours' colours are averaged.
    fn is_blended(&self, ratio: f32) -> bool {
        self.cell_size() * ratio < 0.999
    }
    fn centre(&self, offsets: Offsets) -> Point;
    fn outline(&self, offsets: Offsets) -> Vec<Point>;
    /// The cell that is seen at a point.
    fn pick(&self, slice: &Slice, point: Point) -> Option<usize>;
    /// Cells and axes.
    fn draw(&self, scene: &mut Scene, slice: &Slice, shading: &shading::Shading);
}

impl dyn Plot {
    /// A point at which a cell is seen: its centre, unless another cell is in front of that.
    pub(crate) fn locate(&self, slice: &Slice, index: usize) -> Option<Point> {
        let offsets = slice.grid.offsets(index);
        let (centre, corners) = (self.centre(offsets), self.outline(offsets));
        let step = corners.len().div_ceil(8);
        let sides = corners.iter().step_by(step).zip(corners.iter().cycle().skip(step).step_by(step));
        let rim: Vec<Point> = sides.flat_map(|(&a, &b)| [a - centre, (a + b) * 0.5 - centre]).collect();
        let further =
            [0.4, 0.7, 0.9].into_iter().flat_map(|reach| rim.iter().map(move |out| centre + *out * reach));
        let candidates: Vec<Point> = std::iter::once(centre).chain(further).collect();
        // A click lands on a whole pixel, so a point with some room around it is better.
        let sees = |at: Point| self.pick(slice, at) == Some(index);
        let margins =
            [(1.0, 1.0), (-1.0, 1.0), (1.0, -1.0), (-1.0, -1.0)].map(|(x, y)| geometry::point(x, y));
        let mut visible =
            candidates.into_iter().filter(|at| slice.cell(index).is_shown() && sees(*at)).peekable();
        let first = *visible.peek()?;
        Some(visible.find(|at| margins.iter().all(|margin| sees(*at + *margin))).unwrap_or(first))
    }
}

impl Scene {
    pub(crate) fn new(medium: Medium) -> Self {
        Self { medium, items: Vec::new() }
    }

    fn fill(&mut self, points: Vec<Point>, color: Color) {
        self.items.push(Item::Polygon { points, fill: Some(color), stroke: None });
    }

    fn outline(&mut self, points: Vec<Point>, color: Color, width: f32) {
        self.items.push(Item::Polygon { points, fill: None, stroke: Some(Stroke { color, width }) });
    }

    fn line(&mut self, points: &[Point], color: Color, width: f32) {
        self.items.push(Item::Line { points: points.to_vec(), stroke: Stroke { color, width } });
    }

    fn dot(&mut self, centre: Point, radius: f32, color: Color) {
        self.items.push(Item::Circle { centre, radius, fill: Some(color), stroke: None });
    }

    /// `at` is on the text's middle line.
    fn text(&mut self, content: &str, at: Point, anchor: Anchor, size: f32, color: Color) {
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
