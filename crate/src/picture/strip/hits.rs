//! Pointing at the steps of a strip, and at the view that it stands by.

use num_bigint::BigUint;

use crate::draw::Scene;
use crate::draw::geometry::{Point, Rect};
use crate::figure::Figure;
use crate::picture::cells::plot::Plot;
use crate::picture::hits::Hits;

pub(crate) struct Step {
    pub piles: Vec<BigUint>,
    pub token: Rect,
    /// With its piles.
    pub area: Rect,
}

struct WithSteps {
    view: Box<dyn Hits>,
    steps: Vec<Step>,
}

pub(crate) fn with_steps(view: Box<dyn Hits>, steps: Vec<Step>) -> Box<dyn Hits> {
    Box::new(WithSteps { view, steps })
}

impl WithSteps {
    fn step_of(&self, piles: &[BigUint]) -> Option<&Step> {
        self.steps.iter().find(|step| step.piles == piles)
    }
}

impl Hits for WithSteps {
    fn pick(&self, figure: &Figure, at: Point) -> Option<Vec<BigUint>> {
        let step = self.steps.iter().find(|step| step.area.contains(at));
        step.map(|step| step.piles.clone()).or_else(|| self.view.pick(figure, at))
    }

    fn locate(&self, figure: &Figure, piles: &[BigUint]) -> Option<Point> {
        self.view.locate(figure, piles).or_else(|| Some(self.step_of(piles)?.token.centre()))
    }

    fn point_at(&self, scene: &mut Scene, figure: &Figure, piles: &[BigUint]) -> Option<Point> {
        let step = self.step_of(piles);
        if let Some(step) = step {
            scene.outline(step.token.grown(2.0).corners(), scene.medium.theme.ink, 2.0);
        }
        self.view.point_at(scene, figure, piles).or(step.map(|step| step.token.centre()))
    }

    fn neighbour(&self, figure: &Figure, from: &[BigUint], axis: usize, by: i64) -> Option<Vec<BigUint>> {
        self.view.neighbour(figure, from, axis, by)
    }

    fn place_of(&self, figure: &Figure, piles: &[BigUint]) -> Option<Point> {
        self.view.place_of(figure, piles)
    }

    fn plot(&self) -> Option<&dyn Plot> {
        self.view.plot()
    }

    fn area(&self) -> Option<(Rect, f32)> {
        self.view.area()
    }

    fn steps(&self) -> &[Step] {
        &self.steps
    }
}
