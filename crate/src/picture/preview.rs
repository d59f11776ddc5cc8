//! The slice of a position that is pointed at, drawn in place of the figure's own.

use num_bigint::BigUint;

use super::{Destination, compose_with_game};
use crate::draw::Scene;
use crate::draw::geometry::{Point, Rect};
use crate::figure::Figure;
use crate::figure::job::{Games, Job};
use crate::spec::Spec;

/// A slice with more cells than this, or that takes more steps to compute, would hold up the pointer.
const MAX_CELLS: usize = 300_000;
const MAX_STEPS: usize = 12;

/// The figure moved to a position that it names, if that lies in another slice.
pub(crate) fn through(figure: &Figure, piles: &[BigUint], games: &mut Games) -> Option<Box<Figure>> {
    let grid = &figure.slice().filter(|_| figure.spec.view().has_cells() && !figure.is_game_in_space())?.grid;
    if grid.find(piles).is_some() || grid.len() > MAX_CELLS || figure.stop(piles).is_none() {
        return None;
    }
    let mut spec = Spec {
        position: Some(piles.to_vec()),
        moves: Vec::new(),
        ahead: Vec::new(),
        formula_max: None,
        ..figure.spec.clone()
    };
    spec.window.follow(piles);
    spec.grid().ok()?.find(piles)?;
    Job::new(spec, games, None).ok()?.run(games, MAX_STEPS).ok()?
}

/// Covers the picture of `figure`, whose strip stays as it is. Returns where the position now is.
pub(crate) fn draw(scene: &mut Scene, preview: &Figure, figure: &Figure) -> Option<Point> {
    let medium = scene.medium;
    let page = Rect { x: 0.0, y: 0.0, width: medium.width, height: medium.height };
    scene.fill(page.grown(1.0).corners(), medium.theme.background);
    let picture = compose_with_game(preview, figure, medium, Destination::Screen);
    scene.items.extend(picture.scene.items);
    picture.hits.point_at(scene, preview, preview.expect_play().position())
}
