//! Pointing at cells, and at the token of the position, which may lie on top of them.

use num_bigint::BigUint;

use super::plot::Plot;
use super::shading::Shading;
use crate::draw::geometry::{Point, point, regular_polygon};
use crate::draw::{Scene, Stroke};
use crate::figure::Figure;
use crate::picture::hits::{Hits, Targets};
use crate::picture::overlays::game_in_space::{self, JOINED, draw_cube};
use crate::picture::overlays::line_of_play;
use crate::slice::Slice;
use crate::spec::grid::Offsets;

pub(super) struct CellHits {
    pub plot: Box<dyn Plot>,
    pub tokens: Targets,
}

impl CellHits {
    /// Whether a position must be drawn in its own right to be seen.
    fn is_unseen(&self, slice: &Slice, piles: &[BigUint], offsets: Offsets) -> bool {
        let plot = self.plot.as_ref();
        if slice.grid.is_flat() {
            return line_of_play::needs_token(plot, slice, piles);
        }
        let is_opened = slice.grid.index(offsets).is_some_and(|index| plot.is_opened_at(slice, index));
        !slice.shows(piles) || is_opened || plot.is_hidden(slice, plot.slots(offsets))
    }
}

impl Hits for CellHits {
    fn pick(&self, figure: &Figure, at: Point) -> Option<Vec<BigUint>> {
        let slice = figure.expect_slice();
        self.tokens.pick(figure, at).or_else(|| self.plot.pick(slice, at).map(|index| slice.position(index)))
    }

    /// The centre of its cell, unless something else is in front of that.
    fn locate(&self, figure: &Figure, piles: &[BigUint]) -> Option<Point> {
        if let Some(centre) = self.tokens.locate(figure, piles) {
            return Some(centre);
        }
        let (plot, slice) = (&self.plot, figure.expect_slice());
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
        let is_clear = |at: Point| is_on_cell(at) && self.tokens.token_at(at).is_none();
        Some(on_cell.find(|at| margins.iter().all(|margin| is_clear(*at + *margin))).unwrap_or(first))
    }

    fn point_at(&self, scene: &mut Scene, figure: &Figure, piles: &[BigUint]) -> Option<Point> {
        let (plot, slice, theme) = (self.plot.as_ref(), figure.expect_slice(), scene.medium.theme);
        if !slice.grid.is_flat() && self.tokens.token_of(piles).is_some() {
            return self.tokens.point_at(scene, figure, piles);
        }
        let offsets = game_in_space::place(figure, piles)?;
        let at = Some(plot.centre(offsets)).filter(|at| plot.area().contains(*at))?;
        if let Some(stop) = figure.stop(piles).filter(|_| self.is_unseen(slice, piles, offsets)) {
            let (shading, slots) = (Shading::new(&figure.spec, slice, theme), plot.slots(offsets));
            let rim = Stroke { color: theme.ink, width: 2.0 };
            if slice.grid.is_flat() {
                line_of_play::draw_token(scene, plot, &shading, stop, slots, rim);
            } else {
                draw_cube(scene, plot, &shading, (stop, slots), JOINED, Some(rim));
            }
            return Some(at);
        }
        let corners =
            if plot.cell_size() >= 10.0 { plot.outline(offsets) } else { regular_polygon(at, 5.0, 24) };
        scene.outline(corners.clone(), theme.background, 4.6);
        scene.outline(corners, theme.ink, 2.0);
        Some(at)
    }

    /// Where the game is all that is drawn, the cursor walks along it: down or to the left is onwards.
    fn neighbour(&self, figure: &Figure, from: &[BigUint], axis: usize, by: i64) -> Option<Vec<BigUint>> {
        let slice = figure.expect_slice();
        let Some(play) = figure.play().filter(|_| figure.is_game_in_space()) else {
            return Some(slice.position(slice.neighbour(slice.grid.find(from), axis, by)?));
        };
        let step = play.stops().position(|stop| stop.piles == from).unwrap_or(play.played());
        Some(play.stops().nth(step.checked_add_signed(-by as isize)?)?.piles.clone())
    }

    fn plot(&self) -> Option<&dyn Plot> {
        Some(self.plot.as_ref())
    }
}
