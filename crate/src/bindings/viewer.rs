//! One element's figure: computing it in steps, drawing it, and pointing at it.

use std::rc::Rc;

use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

use super::editor::Editor;
use super::jobs::fraction;
use super::values::array;
use super::{canvas, report};
use crate::figure::job::{Games, Job, Step};
use crate::figure::{Content, Figure};
use crate::scene::color::{Color, Theme};
use crate::scene::compose::{Fit, Picture, compose};
use crate::scene::geometry::point;
use crate::scene::{Medium, Plot, Scene, route};
use crate::slice::Slice;
use crate::text::{parse_position, print_position};

/// How a figure is to be drawn. Colours are `0xRRGGBB`; those left out come from the theme.
#[wasm_bindgen]
pub struct Look(Medium, String);

#[wasm_bindgen]
impl Look {
    #[wasm_bindgen(constructor)]
    pub fn new(size: &[f32], background: u32, ink: Option<u32>, accent: Option<u32>, font: String) -> Look {
        let background = Color::from_hex(background);
        let standard = Theme::standard(background.is_dark());
        let theme = Theme {
            background,
            ink: ink.map_or(standard.ink, Color::from_hex),
            accent: accent.map_or(standard.accent, Color::from_hex),
            ..standard
        };
        Self(Medium { width: size[0], height: size[1], ratio: size[2], shape_budget: 0, theme }, font)
    }
}

/// What was last drawn, which is what the pointer points at.
struct Drawn {
    plot: Box<dyn Plot>,
    slice: Rc<Slice>,
    medium: Medium,
}

#[wasm_bindgen]
#[derive(Default)]
pub struct Viewer {
    games: Games,
    job: Option<Box<Job>>,
    figure: Option<Box<Figure>>,
    drawn: Option<Drawn>,
}

#[wasm_bindgen]
impl Viewer {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Viewer {
        Self::default()
    }

    /// Starts on a spec. The present figure stays until `advance` has finished the new one.
    pub fn start(&mut self, spec: &Editor) -> Result<(), JsValue> {
        self.job = None;
        self.job = Some(Job::new(spec.0.clone(), &mut self.games, self.figure.as_deref())?);
        Ok(())
    }

    /// A few milliseconds of work. Returns the fraction done, 1 at the end.
    pub fn advance(&mut self) -> Result<f64, JsValue> {
        match self.job.take().map(|job| job.advance(&mut self.games)).transpose()? {
            Some(Step::Working(job, progress)) => {
                self.job = Some(job);
                return Ok(fraction(progress));
            }
            Some(Step::Done(figure)) => self.figure = Some(figure),
            None => {}
        }
        Ok(1.0)
    }

    /// Drops the work in hand, and the table that it was filling.
    pub fn cancel(&mut self) {
        (self.job, self.games) = Default::default();
    }

    pub fn report(&self, moves: usize) -> JsValue {
        self.figure.as_ref().map_or(JsValue::UNDEFINED, |figure| report::figure(figure, moves))
    }

    pub fn paint(&mut self, context: &CanvasRenderingContext2d, look: &Look) -> Result<(), JsValue> {
        let Some(figure) = &self.figure else { return Ok(()) };
        let Picture { scene, plot, .. } = compose(figure, look.0, Fit::Middle);
        self.drawn =
            plot.zip(figure.slice().cloned()).map(|(plot, slice)| Drawn { plot, slice, medium: look.0 });
        canvas::paint(context, &scene, &look.1)
    }

    /// Draws a copy for a file or for print. Returns the height that it used.
    #[wasm_bindgen(js_name = paintCopy)]
    pub fn paint_copy(&self, context: &CanvasRenderingContext2d, look: &Look) -> Result<f32, JsValue> {
        let Some(figure) = &self.figure else { return Ok(0.0) };
        let picture = compose(figure, look.0, Fit::Top);
        canvas::paint(context, &picture.scene, &look.1)?;
        Ok(picture.height)
    }

    /// Rings a position on the canvas above the figure. Returns its read-out, if it is in the slice.
    #[wasm_bindgen(js_name = pointAt)]
    pub fn point_at(
        &self,
        context: &CanvasRenderingContext2d,
        position: &str,
    ) -> Result<Option<String>, JsValue> {
        let (Some(drawn), Some(figure)) = (&self.drawn, &self.figure) else { return Ok(None) };
        let piles =
            parse_position(position).ok().filter(|piles| piles.len() == drawn.slice.grid.origin.len());
        let mut scene = Scene::new(drawn.medium);
        if let Some(piles) = &piles {
            route::draw_pointer(&mut scene, drawn.plot.as_ref(), &drawn.slice, piles);
        }
        canvas::paint(context, &scene, "")?;
        let (Some(piles), Some(slice)) = (piles, figure.slice()) else { return Ok(None) };
        Ok(slice.grid.find(&piles).map(|index| figure.read_out(slice, index)))
    }

    pub fn pick(&self, x: f32, y: f32) -> Option<String> {
        let Drawn { plot, slice, .. } = self.drawn.as_ref()?;
        Some(print_position(&slice.position(plot.pick(slice, point(x, y))?)))
    }

    /// A point at which the position can be seen: `[x, y]`, or nothing.
    pub fn locate(&self, position: &str) -> Result<Option<Vec<f32>>, JsValue> {
        let piles = parse_position(position)?;
        let Some(Drawn { plot, slice, .. }) = &self.drawn else { return Ok(None) };
        Ok(slice.grid.find(&piles).and_then(|index| plot.locate(slice, index)).map(|at| vec![at.x, at.y]))
    }

    /// Where the keyboard's cursor goes from a position, along one of the axes.
    pub fn neighbour(&self, position: &str, axis: usize, by: i32) -> Option<String> {
        let slice = &self.drawn.as_ref()?.slice;
        let from = parse_position(position).ok().and_then(|piles| slice.grid.find(&piles));
        Some(print_position(&slice.position(slice.neighbour(from, axis, by.into())?)))
    }

    /// `[x, y, width, height, cell size]` of the plot.
    pub fn plot(&self) -> Option<Vec<f32>> {
        let plot = &self.drawn.as_ref()?.plot;
        let area = plot.area();
        Some(vec![area.x, area.y, area.width, area.height, plot.cell_size()])
    }

    /// The `compound` key after a move, given an option's number, or −1, for each part.
    #[wasm_bindgen(js_name = compoundAfter)]
    pub fn compound_after(&self, choices: &[i32]) -> Option<String> {
        match &self.figure.as_ref()?.content {
            Content::Compound(play) => Some(play.after(choices)),
            Content::Slice { .. } => None,
        }
    }
}

/// `[width, height]` of an exported picture, in CSS pixels.
#[wasm_bindgen(js_name = exportSize)]
pub fn export_size() -> JsValue {
    array(&[crate::export::WIDTH.into(), crate::export::HEIGHT.into()])
}
