//! What a click or a tap does to the game on show.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::editor::{Pairs, read_entries};
use super::values::to_js;
use super::viewer::Viewer;
use crate::notation;
use crate::play::click::Click;
use crate::spec::Spec;
use crate::text::parse_position;
use crate::words::say;

#[derive(Serialize, Tsify)]
pub struct ClickResult {
    spec: Pairs,
    /// If the click would end a game, what the reader is asked first.
    question: Option<String>,
}

#[derive(Serialize, Tsify)]
pub struct Picking {
    picked: Vec<usize>,
    prompt: String,
    /// The move that the picked piles make, if they make one.
    taken: Option<Vec<usize>>,
}

#[wasm_bindgen]
impl Viewer {
    pub fn click(&self, position: &str) -> Result<Option<Ts<ClickResult>>, JsValue> {
        let Some(figure) = self.figure() else { return Ok(None) };
        let (piles, spec) = (figure.meant(parse_position(position)?), &figure.spec);
        let click = Click::on(&piles, spec, figure.play());
        let question = (click == Click::Restart)
            .then(|| say!(spec.words, "restart-from", position = notation::position(&piles)));
        Ok(Some(to_js(&ClickResult {
            spec: Pairs::new(&click.apply(&piles, spec, figure.play())?),
            question,
        })))
    }

    /// If going on to this spec would spoil the game, what the reader is asked first.
    #[wasm_bindgen(js_name = questionBefore)]
    pub fn question_before(&self, next: &Ts<Pairs>) -> Result<Option<String>, JsValue> {
        let next = Spec::parse(read_entries(next)?)?;
        let spoiled = self
            .figure()
            .filter(|figure| figure.play().is_some_and(|play| play.is_spoiled_by(&figure.spec, &next)));
        Ok(spoiled.map(|figure| say!(figure.spec.words, "reveal")))
    }

    /// The spec after so many moves of optimal play.
    pub fn follow(&self, moves: usize) -> Result<Option<Ts<Pairs>>, JsValue> {
        let Some((figure, play)) = self.figure().and_then(|figure| Some((figure, figure.play()?))) else {
            return Ok(None);
        };
        Ok(Some(Pairs::of(&figure.spec.play(&play.best_moves(moves))?)))
    }

    /// Where a move on the stones stands, after a tap on a pile if one is given.
    #[wasm_bindgen(js_name = pickPile)]
    pub fn pick_pile(&self, picked: Vec<usize>, pile: Option<usize>) -> Option<Ts<Picking>> {
        let (spec, play) = (&self.figure()?.spec, self.figure()?.play()?);
        let picked = pile.into_iter().fold(picked, |picked, pile| play.toggle(picked, pile));
        let taken = play.move_of(&picked).map(|option| option.taken.clone());
        Some(to_js(&Picking { prompt: play.prompt(spec, &picked), picked, taken }))
    }
}
