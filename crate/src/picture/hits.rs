//! What the pointer and the keyboard's cursor can find in a picture.

use num_bigint::BigUint;

use super::cells::plot::Plot;
use super::strip::Step;
use crate::draw::Scene;
use crate::draw::geometry::{Point, Rect, regular_polygon};
use crate::figure::Figure;

/// The places of a picture that was drawn of `figure`.
pub(crate) trait Hits {
    /// The position that is seen at a point.
    fn pick(&self, figure: &Figure, at: Point) -> Option<Vec<BigUint>>;

    /// A point at which a position is seen.
    fn locate(&self, figure: &Figure, piles: &[BigUint]) -> Option<Point>;

    /// Draws, for a layer above the picture, that a position is pointed at. Returns where it is.
    fn point_at(&self, scene: &mut Scene, figure: &Figure, piles: &[BigUint]) -> Option<Point>;

    /// Where the cursor goes from a position: axis 0 is to the right, and 1 is upwards.
    fn neighbour(&self, figure: &Figure, from: &[BigUint], axis: usize, by: i64) -> Option<Vec<BigUint>> {
        let slice = figure.slice()?;
        Some(slice.position(slice.neighbour(slice.grid.find(from), axis, by)?))
    }

    /// Where a position is, even if a zoom has pushed it out of the picture.
    fn place_of(&self, figure: &Figure, piles: &[BigUint]) -> Option<Point> {
        let grid = &figure.slice()?.grid;
        Some(self.plot()?.centre(grid.offsets(grid.find(piles)?)))
    }

    /// The part of the picture that can be dragged, and the size of a cell or a node.
    fn area(&self) -> Option<(Rect, f32)> {
        self.plot().map(|plot| (plot.area(), plot.cell_size()))
    }

    /// Only a view of cells has one.
    fn plot(&self) -> Option<&dyn Plot> {
        None
    }

    /// The steps that its strip shows.
    fn steps(&self) -> &[Step] {
        &[]
    }
}

/// A position that is drawn as a dot or a token.
pub(crate) struct Target {
    pub piles: Vec<BigUint>,
    pub centre: Point,
    pub radius: f32,
}

#[derive(Default)]
pub(crate) struct Targets {
    tokens: Vec<Target>,
    /// In a chart, any point of this area finds the token that is nearest across.
    chart: Option<Rect>,
}

impl Targets {
    pub(crate) fn new(tokens: Vec<Target>) -> Self {
        Self { tokens, chart: None }
    }

    pub(crate) fn in_columns(tokens: Vec<Target>, chart: Rect) -> Self {
        Self { tokens, chart: Some(chart) }
    }

    pub(crate) fn token_at(&self, at: Point) -> Option<&Target> {
        if self.chart.is_some_and(|chart| chart.contains(at)) {
            let distance = |token: &Target| (token.centre.x - at.x).abs();
            return self.tokens.iter().min_by(|a, b| distance(a).total_cmp(&distance(b)));
        }
        self.tokens.iter().find(|token| (token.centre - at).length() <= token.radius)
    }

    pub(crate) fn bounds(&self) -> impl Iterator<Item = Rect> {
        self.tokens.iter().map(|token| Rect::around(token.centre, 2.0 * token.radius, 2.0 * token.radius))
    }

    pub(crate) fn token_of(&self, piles: &[BigUint]) -> Option<&Target> {
        self.tokens.iter().find(|token| token.piles == piles)
    }
}

impl Hits for Targets {
    fn pick(&self, _: &Figure, at: Point) -> Option<Vec<BigUint>> {
        self.token_at(at).map(|token| token.piles.clone())
    }

    fn locate(&self, _: &Figure, piles: &[BigUint]) -> Option<Point> {
        self.token_of(piles).map(|token| token.centre)
    }

    fn point_at(&self, scene: &mut Scene, _: &Figure, piles: &[BigUint]) -> Option<Point> {
        let Target { centre, radius, .. } = *self.token_of(piles)?;
        scene.outline(regular_polygon(centre, radius + 1.5, 24), scene.medium.theme.ink, 2.0);
        Some(centre)
    }
}
