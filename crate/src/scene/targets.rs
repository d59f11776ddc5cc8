//! What the pointer can find in a picture: the cells, and the tokens that lie on top of them.

use num_bigint::BigUint;

use super::Plot;
use super::geometry::{Point, Rect, point};
use crate::slice::Slice;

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
    pub(super) fn new(tokens: Vec<Target>) -> Self {
        Self { tokens, chart: None }
    }

    pub(super) fn in_columns(tokens: Vec<Target>, chart: Rect) -> Self {
        Self { tokens, chart: Some(chart) }
    }

    fn token_at(&self, at: Point) -> Option<&Target> {
        if self.chart.is_some_and(|chart| chart.contains(at)) {
            let distance = |token: &Target| (token.centre.x - at.x).abs();
            return self.tokens.iter().min_by(|a, b| distance(a).total_cmp(&distance(b)));
        }
        self.tokens.iter().find(|token| (token.centre - at).length() <= token.radius)
    }

    pub(super) fn bounds(&self) -> impl Iterator<Item = Rect> {
        self.tokens.iter().map(|token| Rect::around(token.centre, 2.0 * token.radius, 2.0 * token.radius))
    }

    pub(super) fn token_of(&self, piles: &[BigUint]) -> Option<&Target> {
        self.tokens.iter().find(|token| token.piles == piles)
    }

    /// The position that is seen at a point.
    pub(crate) fn pick(&self, plot: Option<&dyn Plot>, slice: &Slice, at: Point) -> Option<Vec<BigUint>> {
        let token = self.token_at(at).map(|token| token.piles.clone());
        token.or_else(|| plot?.pick(slice, at).map(|index| slice.position(index)))
    }

    /// A point at which a position is seen: its centre, unless something else is in front of that.
    pub(crate) fn locate(&self, plot: Option<&dyn Plot>, slice: &Slice, piles: &[BigUint]) -> Option<Point> {
        if let Some(token) = self.token_of(piles) {
            return Some(token.centre);
        }
        let plot = plot?;
        let index = slice.grid.find(piles).filter(|&index| slice.cell(index).is_shown())?;
        let offsets = slice.grid.offsets(index);
        let (centre, corners) = (plot.centre(offsets), plot.outline(offsets));
        let step = corners.len().div_ceil(8);
        let sides = corners.iter().step_by(step).zip(corners.iter().cycle().skip(step).step_by(step));
        let rim: Vec<Point> = sides.flat_map(|(&a, &b)| [a - centre, (a + b) * 0.5 - centre]).collect();
        let further = [0.4, 0.7, 0.8, 0.9]
            .into_iter()
            .flat_map(|reach| rim.iter().map(move |out| centre + *out * reach));
        let is_on_cell = |at: Point| plot.pick(slice, at) == Some(index);
        let mut on_cell = std::iter::once(centre).chain(further).filter(|at| is_on_cell(*at)).peekable();
        let first = *on_cell.peek()?;
        // A click lands on a whole pixel, so a point with some room around it is better.
        let margins = [(1.0, 1.0), (-1.0, 1.0), (1.0, -1.0), (-1.0, -1.0)].map(|(x, y)| point(x, y));
        let is_clear = |at: Point| is_on_cell(at) && self.token_at(at).is_none();
        Some(on_cell.find(|at| margins.iter().all(|margin| is_clear(*at + *margin))).unwrap_or(first))
    }
}
