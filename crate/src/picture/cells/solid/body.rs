//! What one cell of a solid looks like from the camera, around its own centre.

use crate::draw::color::{BLACK, Color, WHITE};
use crate::draw::geometry::{Point, point, regular_polygon};
use crate::draw::{Item, Scene, Stroke};
use crate::picture::cells::symbols::Symbol;

/// How much darker an edge is than its face.
pub(super) const EDGE_DARKNESS: f32 = 0.3;

/// A dot on a face would have this radius, in half edges.
const FACE_MARK: f32 = 0.45;

pub(super) struct Face {
    pub axis: usize,
    pub corners: Vec<Point>,
    /// Towards white when positive, towards black when negative.
    pub light: f32,
    centre: Point,
    /// Half edges: one to the right, and one downwards.
    sides: [Point; 2],
}

impl Face {
    fn place(&self, at: Point) -> Point {
        self.centre + self.sides[0] * at.x + self.sides[1] * at.y
    }

    /// The convex pieces of a mark that lies on it.
    pub(super) fn pieces(&self, mark: Symbol) -> Vec<Vec<Point>> {
        let pieces = mark.pieces(Point::default(), FACE_MARK).into_iter();
        pieces.map(|piece| piece.into_iter().map(|at| self.place(at)).collect()).collect()
    }

    fn draw_mark(&self, scene: &mut Scene, centre: Point, mark: Symbol, ink: Color) {
        let Some([inner, outer]) = mark.square() else {
            for piece in self.pieces(mark) {
                scene.fill(piece.into_iter().map(|at| centre + at).collect(), ink);
            }
            return;
        };
        // One outline keeps a file small.
        let middle = |corner: &Point| {
            centre + self.centre + (*corner - self.centre) * (FACE_MARK * (inner + outer) / 2.0)
        };
        let width = FACE_MARK * (outer - inner) * self.sides[0].length().min(self.sides[1].length());
        scene.outline(self.corners.iter().map(middle).collect(), ink, width);
    }
}

pub(crate) struct Body {
    /// The faces that the camera sees. A ball has none.
    pub(super) faces: Vec<Face>,
    pub silhouette: Vec<Point>,
    /// Half the width and height.
    pub reach: Point,
    pub edge_width: f32,
}

pub(crate) fn lit(color: Color, light: f32) -> Color {
    color.mix(if light > 0.0 { WHITE } else { BLACK }, light.abs())
}

/// Marks sit on shaded faces.
pub(crate) fn mark_ink(color: Color) -> Color {
    lit(color, -0.3).legible_ink()
}

/// How far a point is inside a convex polygon; negative outside it.
pub(super) fn depth_inside(corners: &[Point], at: Point) -> f32 {
    Edges::of(corners).depth(at)
}

/// A convex polygon as its inward normals, for asking about many points.
pub(super) struct Edges(Vec<(Point, f32)>);

impl Edges {
    pub(super) fn of(corners: &[Point]) -> Self {
        let middle =
            corners.iter().fold(Point::default(), |sum, corner| sum + *corner) * (1.0 / corners.len() as f32);
        let sides = corners.iter().zip(corners.iter().cycle().skip(1));
        let edge = |(&from, &to): (&Point, &Point)| {
            let normal = (to - from).normal().unit();
            let inward = normal * normal.dot(middle - from).signum();
            (inward, inward.dot(from))
        };
        Self(sides.filter(|(from, to)| (**to - **from).length() > 1e-3).map(edge).collect())
    }

    pub(super) fn depth(&self, at: Point) -> f32 {
        self.0.iter().map(|(inward, offset)| inward.dot(at) - offset).fold(f32::MAX, f32::min)
    }
}

impl Body {
    /// It fills these `shares` of its cell along the axes.
    pub(super) fn cube(steps: [Point; 4], nearness: [f32; 4], shares: [f32; 3]) -> Self {
        // Half edges of the cell that point towards the eye, and those of the body.
        let whole = [0, 1, 2].map(|axis| steps[axis] * if nearness[axis] > 0.0 { 0.5 } else { -0.5 });
        let half = [0, 1, 2].map(|axis| whole[axis] * shares[axis]);
        let size = (steps.iter().map(|step| step.dot(*step)).sum::<f32>() / 2.0).sqrt();
        let face = |axis: usize| {
            let (centre, u, v) = (half[axis], half[(axis + 1) % 3], half[(axis + 2) % 3]);
            // The light comes from above and to the left of the reader.
            let light =
                if axis == 2 { -0.5 * whole[2].y / size } else { -0.12 - 0.34 * whole[axis].x / size };
            let [across, down] = if u.unit().y.abs() > v.unit().y.abs() { [v, u] } else { [u, v] };
            Face {
                axis,
                corners: vec![centre + u + v, centre + u - v, centre - u - v, centre - u + v],
                light,
                centre,
                sides: [across * across.x.signum(), down * down.y.signum()],
            }
        };
        let [a, b, c] = half;
        Self {
            faces: (0..3).filter(|&axis| nearness[axis].abs() > 1e-3).map(face).collect(),
            silhouette: vec![a + b - c, a - b - c, a - b + c, c - a - b, b + c - a, b - a - c],
            reach: point(a.x.abs() + b.x.abs() + c.x.abs(), a.y.abs() + b.y.abs() + c.y.abs()),
            edge_width: (size / 24.0).min(0.8),
        }
    }

    pub(super) fn ball(diameter: f32) -> Self {
        let radius = diameter / 2.0;
        Self {
            faces: Vec::new(),
            silhouette: regular_polygon(Point::default(), radius, 32),
            reach: point(radius, radius),
            edge_width: (diameter / 24.0).min(0.8),
        }
    }

    pub(crate) fn outline(&self, centre: Point) -> Vec<Point> {
        self.silhouette.iter().map(|corner| centre + *corner).collect()
    }

    pub(super) fn contains(&self, at: Point) -> bool {
        let is_near = at.x.abs() <= self.reach.x && at.y.abs() <= self.reach.y;
        is_near
            && if self.faces.is_empty() {
                at.length() <= self.reach.x
            } else {
                depth_inside(&self.silhouette, at) >= 0.0
            }
    }

    /// Whether a mark is on every face, to be read from any side, and not once in the middle. A large
    /// triangle is for figures in which its cube stands clear.
    pub(super) fn has_on_faces(&self, mark: Symbol, is_emphatic: bool) -> bool {
        !(self.faces.is_empty() || mark == Symbol::Triangle && is_emphatic)
    }

    /// The radius of a mark in the middle.
    pub(super) fn mark_radius(&self, is_emphatic: bool) -> f32 {
        self.reach.x
            * if !self.faces.is_empty() {
                0.33
            } else if is_emphatic {
                0.53
            } else {
                0.38
            }
    }

    /// A marked ball is ringed as well, since most of it may be hidden.
    pub(super) fn rim_width(&self) -> f32 {
        0.2 * self.reach.x
    }

    /// Draws it as shapes, for SVG and TikZ. A mark comes with whether to emphasise it.
    pub(crate) fn draw(
        &self,
        scene: &mut Scene,
        centre: Point,
        color: Color,
        mark: Option<(Symbol, bool)>,
        is_face_covered: &dyn Fn(usize) -> bool,
    ) {
        let edge = |fill| Some(Stroke { color: lit(fill, -EDGE_DARKNESS), width: self.edge_width });
        let on_faces = mark.filter(|&(mark, is_emphatic)| self.has_on_faces(mark, is_emphatic));
        if self.faces.is_empty() {
            let radius = self.reach.x;
            scene.items.push(Item::Circle {
                centre,
                radius,
                fill: Some(lit(color, -0.1)),
                stroke: edge(color),
            });
            scene.dot(centre - point(0.13, 0.15) * radius, 0.72 * radius, lit(color, 0.06));
        }
        for face in self.faces.iter().filter(|face| !is_face_covered(face.axis)) {
            let (points, fill) =
                (face.corners.iter().map(|corner| centre + *corner).collect(), lit(color, face.light));
            scene.items.push(Item::Polygon { points, fill: Some(fill), stroke: edge(fill) });
            if let Some((mark, _)) = on_faces {
                face.draw_mark(scene, centre, mark, mark_ink(color));
            }
        }
        if let Some((mark, is_emphatic)) = mark.filter(|_| on_faces.is_none()) {
            mark.draw(scene, centre, self.mark_radius(is_emphatic), mark_ink(color));
        }
        if mark.is_some() && self.faces.is_empty() {
            let stroke = Some(Stroke { color: mark_ink(color), width: self.rim_width() });
            let radius = self.reach.x - self.rim_width() / 2.0;
            scene.items.push(Item::Circle { centre, radius, fill: None, stroke });
        }
    }
}
