//! One element's figure: computing it in steps, drawing it, and pointing at it.

use num_bigint::BigUint;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

use super::canvas;
use super::editor::Editor;
use super::jobs::fraction;
use super::look::{Look, read_look};
use super::regions::Regions;
use super::report::Report;
use super::values::to_js;
use crate::draw::geometry::{Rect, point};
use crate::draw::{Medium, Scene};
use crate::export::page::Page;
use crate::figure::job::{Advanced, Games, Job};
use crate::figure::{Content, Figure};
use crate::picture::hits::Hits;
use crate::picture::{Destination, Picture, compose, piles, preview};
use crate::play::click::Click;
use crate::spec::Spec;
use crate::text::{parse_position, print_position};
use crate::words::{Words, say};

#[derive(Serialize, Tsify)]
pub struct Point {
    x: f32,
    y: f32,
}

#[derive(Serialize, Tsify)]
pub struct ReadOut {
    text: String,
    /// How its value follows from those of its options.
    reason: Option<String>,
    /// What a click would do.
    action: Option<String>,
    /// Absent if the position has no place in the picture.
    place: Option<Point>,
}

#[derive(Serialize, Tsify)]
pub struct CopySize(f32, f32, f32);

/// The part of the picture that holds the cells.
#[derive(Serialize, Tsify)]
pub struct PlotArea {
    x: f32,
    y: f32,
    width: f32,
    height: f32,
    cell: f32,
}

/// What was last drawn, which is what the pointer points at.
struct OnScreen {
    hits: Box<dyn Hits>,
    medium: Medium,
    /// The position that was last pointed at, and its own slice if that is another.
    preview: Option<(Vec<BigUint>, Option<Box<Figure>>)>,
}

#[wasm_bindgen]
#[derive(Default)]
pub struct Viewer {
    games: Games,
    job: Option<Box<Job>>,
    figure: Option<Box<Figure>>,
    drawn: Option<OnScreen>,
    font: String,
}

impl Viewer {
    pub(super) fn figure(&self) -> Option<&Figure> {
        self.figure.as_deref()
    }

    pub(super) fn figure_mut(&mut self) -> Option<&mut Figure> {
        self.figure.as_deref_mut()
    }
}

#[wasm_bindgen]
impl Viewer {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Viewer {
        Self::default()
    }

    /// Starts on a spec. The present figure stays until `advance` has finished the new one.
    /// `lang` and `words` are the keys of those names, with what the page adds to them.
    pub fn start(&mut self, spec: &Editor, lang: &str, words: &str) -> Result<(), JsValue> {
        self.job = None;
        let spec = Spec { words: Words::new(lang, words)?, ..spec.0.clone() };
        self.job = Some(Job::new(spec, &mut self.games, self.figure.as_deref())?);
        Ok(())
    }

    /// A few milliseconds of work. Returns the fraction done, 1 at the end.
    pub fn advance(&mut self) -> Result<f64, JsValue> {
        match self.job.take().map(|job| job.advance(&mut self.games)).transpose()? {
            Some(Advanced::Working(job, progress)) => {
                self.job = Some(job);
                return Ok(fraction(progress));
            }
            Some(Advanced::Done(figure)) => (self.figure, self.drawn) = (Some(figure), None),
            None => {}
        }
        Ok(1.0)
    }

    /// Drops the work in hand, and the table that it was filling.
    pub fn cancel(&mut self) {
        (self.job, self.games) = Default::default();
    }

    pub fn report(&self, moves: usize) -> Option<Ts<Report>> {
        self.figure.as_ref().map(|figure| to_js(&Report::new(figure, moves)))
    }

    pub fn paint(
        &mut self,
        context: &CanvasRenderingContext2d,
        look: &Ts<Look>,
    ) -> Result<Ts<Regions>, JsValue> {
        let Some(figure) = &self.figure else { return Ok(to_js(&Regions::default())) };
        let medium;
        (medium, self.font) = read_look(look)?;
        let Picture { scene, hits, piles, .. } = compose(figure, medium, Destination::Screen);
        let regions =
            Regions::new(&figure.spec.words, &scene, &piles, figure.play()).with_steps(figure, hits.steps());
        if medium.slide.is_none() && medium.turning.is_none() {
            self.drawn = Some(OnScreen { hits, medium, preview: None });
        }
        canvas::paint(context, &scene, &self.font)?;
        Ok(to_js(&regions))
    }

    /// Draws the small stones in the play panel.
    #[wasm_bindgen(js_name = paintStones)]
    pub fn paint_stones(
        &self,
        context: &CanvasRenderingContext2d,
        look: &Ts<Look>,
    ) -> Result<Ts<Regions>, JsValue> {
        let Some((spec, play)) = self.figure().and_then(|figure| Some((&figure.spec, figure.play()?))) else {
            return Ok(to_js(&Regions::default()));
        };
        let (medium, font) = read_look(look)?;
        let mut scene = Scene::new(medium);
        let piles = piles::draw(
            &mut scene,
            spec,
            play,
            Rect { x: 0.0, y: 0.0, width: medium.width, height: medium.height },
        );
        canvas::paint(context, &scene, &font)?;
        Ok(to_js(&Regions::new(&spec.words, &scene, &piles, Some(play))))
    }

    /// The width and the height of a copy, and its pixels to each unit, at about this density.
    #[wasm_bindgen(js_name = copySize)]
    pub fn copy_size(&self, density: f32) -> Ts<CopySize> {
        let page = Page::for_screens(self.figure().map(|figure| figure.spec.sizes).unwrap_or_default());
        to_js(&CopySize(page.width, page.height, page.ratio(density)))
    }

    /// Draws a copy for a file or for print. Returns the height that it used.
    #[wasm_bindgen(js_name = paintCopy)]
    pub fn paint_copy(&self, context: &CanvasRenderingContext2d, look: &Ts<Look>) -> Result<f32, JsValue> {
        let Some(figure) = &self.figure else { return Ok(0.0) };
        let (medium, font) = read_look(look)?;
        let picture = Page::for_screens(figure.spec.sizes).compose(figure, medium)?;
        canvas::paint(context, &picture.scene, &font)?;
        Ok(picture.height)
    }

    /// Rings a position on the canvas above the figure, in its own slice, and says what it is.
    #[wasm_bindgen(js_name = pointAt)]
    pub fn point_at(
        &mut self,
        context: &CanvasRenderingContext2d,
        position: &str,
    ) -> Result<Option<Ts<ReadOut>>, JsValue> {
        let (Some(OnScreen { hits, medium, preview }), Some(figure)) = (&mut self.drawn, &self.figure) else {
            return Ok(None);
        };
        let piles = parse_position(position).ok().filter(|piles| piles.len() == figure.spec.rules.piles());
        let mut scene = Scene::new(*medium);
        let at = piles.as_ref().and_then(|piles| {
            // A job in hand is using the games' tables.
            if preview.as_ref().is_none_or(|(known, _)| known != piles) && self.job.is_none() {
                *preview = Some((piles.clone(), preview::through(figure, piles, &mut self.games)));
            }
            match preview {
                Some((known, Some(slice))) if known == piles => preview::draw(&mut scene, slice, figure),
                _ => hits.point_at(&mut scene, figure, piles),
            }
        });
        canvas::paint(context, &scene, &self.font)?;
        let is_cell = |piles: &[_]| hits.plot().is_some() && figure.expect_slice().grid.find(piles).is_some();
        let Some(piles) = piles.filter(|piles| at.is_some() || is_cell(piles)) else { return Ok(None) };
        let action = Click::on(&figure.meant(piles.clone()), &figure.spec, figure.play())
            .phrase()
            .map(|phrase| say!(figure.spec.words, phrase));
        Ok(figure.read_out(&piles).map(|text| {
            to_js(&ReadOut {
                text,
                reason: figure.derivation(&piles),
                action,
                place: at.map(|at| Point { x: at.x, y: at.y }),
            })
        }))
    }

    pub fn pick(&self, x: f32, y: f32) -> Option<String> {
        Some(print_position(&self.drawn.as_ref()?.hits.pick(self.figure()?, point(x, y))?))
    }

    /// A point at which the position can be seen.
    pub fn locate(&self, position: &str) -> Result<Option<Ts<Point>>, JsValue> {
        let piles = parse_position(position)?;
        let (Some(drawn), Some(figure)) = (&self.drawn, &self.figure) else { return Ok(None) };
        Ok(drawn.hits.locate(figure, &piles).map(|at| to_js(&Point { x: at.x, y: at.y })))
    }

    /// If a zoom has left the position out of sight, the shift that brings it to the middle.
    #[wasm_bindgen(js_name = shiftToPosition)]
    pub fn shift_to_position(&self) -> Option<Ts<Point>> {
        let (hits, figure) = (&self.drawn.as_ref()?.hits, self.figure()?);
        let ((area, cell), at) = (hits.area()?, hits.place_of(figure, figure.play()?.position())?);
        let is_lost = figure.spec.camera.zoom > 1.0 && !area.grown(-0.5 * cell.min(40.0)).contains(at);
        let (way, upright) =
            (area.centre() - at, if figure.is_graph() { area.width.max(area.height) } else { area.width });
        is_lost.then(|| to_js(&Point { x: way.x / area.width, y: -way.y / upright }))
    }

    /// Where the keyboard's cursor goes from a position, along one of the axes.
    pub fn neighbour(&self, position: &str, axis: usize, by: i32) -> Option<String> {
        let from = parse_position(position).unwrap_or_default();
        Some(print_position(&self.drawn.as_ref()?.hits.neighbour(self.figure()?, &from, axis, by.into())?))
    }

    pub fn plot(&self) -> Option<Ts<PlotArea>> {
        let (Rect { x, y, width, height }, cell) = self.drawn.as_ref()?.hits.area()?;
        Some(to_js(&PlotArea { x, y, width, height, cell }))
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
