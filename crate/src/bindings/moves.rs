//! What a click or a tap does to the game on show.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::editor::{Pairs, read_entries};
use super::values::to_js;
use super::viewer::Viewer;
use crate::notation;
use crate::play::click::Click;
use crate::spec::{Opponent, Spec};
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

    /// A game against the computer: from the position on show, or from a dealt one if that has no move or
    /// is only an example.
    pub fn challenge(&self, is_example: bool) -> Result<Option<Ts<Pairs>>, JsValue> {
        let Some(figure) = self.figure() else { return Ok(None) };
        let entries = figure.spec.against(Opponent::ComputerSecond);
        let has_moves = figure.play().is_some_and(|play| !play.analysis.moves.is_empty());
        Ok(Some(Pairs::of(&if has_moves && !is_example {
            entries
        } else {
            Spec::parse(entries)?.new_game()
        })))
    }

    /// Where a move on the stones stands, after a tap on a pile if one is given.
    #[wasm_bindgen(js_name = pickPile)]
    pub fn pick_pile(&self, picked: Vec<usize>, pile: Option<usize>) -> Option<Ts<Picking>> {
        let (spec, play) = (&self.figure()?.spec, self.figure()?.play()?);
        let pile = pile.filter(|_| play.is_readers_turn(spec));
        let picked = pile.into_iter().fold(picked, |picked, pile| play.toggle(picked, pile));
        let taken = play.move_of(&picked).map(|option| option.taken.clone());
        Some(to_js(&Picking { prompt: play.prompt(spec, &picked), picked, taken }))
    }
}
