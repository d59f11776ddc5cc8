//! What the element's controls say about a figure.

#![allow(clippy::struct_excessive_bools, reason = "a report answers many separate questions")]

mod compound;
mod critical;
mod formula;
mod play;
mod view;
mod why;

use num_bigint::BigUint;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use self::compound::CompoundReport;
use self::critical::CriticalReport;
use self::play::PlayReport;
use self::view::{Drag, RevealReport, SliceReport, ViewChoice};
use super::editor::{Editor, Pairs};
use super::values::to_js;
use crate::figure::offer::{self, Offer};
use crate::figure::{Content, Figure};
use crate::notation;
use crate::picture::views::Subject;
use crate::spec::Spec;
use crate::spec::choices::Choice;
use crate::spec::filter::subgames;
use crate::text::{print_position, print_spans};
use crate::words::Words;
use crate::words::glossary::Glossary;

#[derive(Serialize, Tsify)]
pub struct Position {
    /// As a spec writes it.
    text: String,
    /// As a reader sees it.
    label: String,
}

impl Position {
    pub(super) fn new(piles: &[BigUint]) -> Self {
        Self { text: print_position(piles), label: notation::position(piles) }
    }
}

/// A piece of a sentence: plain words, a position to click, or a term to be explained.
#[derive(Serialize, Tsify)]
#[serde(untagged)]
pub enum Inline {
    Words(String),
    Link(Position),
    Term { term: String, definition: String },
}

/// Stands for the `$link` of a phrase until [`linked`] puts the position there.
const LINK: &str = "\u{fffc}";

/// A text with its terms picked out.
fn glossed(glossary: &Glossary, text: &str) -> Vec<Inline> {
    let (mut pieces, mut end) = (Vec::new(), 0);
    for (range, definition) in glossary.find(text) {
        pieces.push(Inline::Words(text[end..range.start].into()));
        end = range.end;
        pieces.push(Inline::Term { term: text[range].into(), definition });
    }
    pieces.push(Inline::Words(text[end..].into()));
    pieces
}

fn linked(sentence: &str, piles: &[BigUint]) -> Vec<Inline> {
    let pieces = sentence
        .split(LINK)
        .flat_map(|words| [Inline::Link(Position::new(piles)), Inline::Words(words.into())]);
    pieces.skip(1).collect()
}

/// A button that leads on from a figure that shows nothing, or less than it could.
#[derive(Serialize, Tsify)]
pub struct OfferReport {
    label: String,
    spec: Pairs,
}

/// The keys that the controls show, with their defaults filled in.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Settings {
    slice: String,
    color: &'static str,
    highlight: &'static str,
    opponent: &'static str,
    misere: bool,
    sorted: bool,
    hints: bool,
    line: bool,
    show: &'static str,
    /// The remoteness, if just one is shown, or that of a staircase's corners.
    m: Option<String>,
    split: u32,
    guides: bool,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Report {
    alternative: String,
    /// What to notice in the picture, in one sentence.
    notice: Option<String>,
    piles: usize,
    /// NIM(n, n−1) in normal play.
    is_usual_game: bool,
    has_m_rule: bool,
    subgames: usize,
    settings: Settings,
    views: Vec<ViewChoice>,
    /// Whether the picture is of the stones.
    has_stones: bool,
    /// The value of `layout` that names the view, if one does.
    layout: Option<&'static str>,
    drag: Option<Drag>,
    can_reveal: bool,
    reveal: Option<RevealReport>,
    slice: Option<SliceReport>,
    play: Option<PlayReport>,
    /// What is known of the formula's errors.
    formula: Option<Vec<Inline>>,
    /// Where the formula could be taken in another way.
    warnings: Vec<String>,
    compound: Option<CompoundReport>,
    critical: Option<CriticalReport>,
    offer: Option<OfferReport>,
}

#[wasm_bindgen]
impl Editor {
    /// What to offer instead, if a figure of this spec is refused as too large.
    #[wasm_bindgen(js_name = waysOut)]
    pub fn ways_out(&self, lang: &str, words: &str) -> Result<Vec<Ts<OfferReport>>, JsValue> {
        let spec = Spec { words: Words::new(lang, words)?, ..self.0.clone() };
        Ok(offer::ways_out(&spec).into_iter().map(|offer| to_js(&OfferReport::new(offer))).collect())
    }
}

impl OfferReport {
    fn new(offer: Offer) -> Self {
        Self { label: offer.label, spec: Pairs::new(&offer.entries) }
    }
}

impl Report {
    /// It lists at most `moves` moves.
    pub(super) fn new(figure: &Figure, moves: usize) -> Self {
        let (spec, rules) = (&figure.spec, &figure.spec.rules);
        let (formula, compound) = match &figure.content {
            Content::Slice { slice, check, .. } => (formula::findings(spec, slice, check.as_deref()), None),
            Content::Compound(play) => (None, Some(CompoundReport::new(&spec.words, play))),
        };
        Self {
            alternative: figure.text_alternative(),
            notice: figure.slice().and_then(|_| (spec.view().notice)(figure)),
            piles: rules.piles(),
            is_usual_game: rules.is_solved_by_m_rule() && spec.compound.is_none(),
            has_m_rule: rules.has_m_rule(),
            subgames: subgames(rules),
            settings: Settings {
                slice: print_spans(&spec.window.spans),
                color: spec.coloring.word(),
                highlight: spec.highlight.word(),
                opponent: spec.opponent.word(),
                misere: rules.is_misere(),
                sorted: spec.filter.sorted,
                hints: spec.shows_answers(),
                line: spec.line,
                show: spec.filter.show.word(),
                m: figure
                    .staircase()
                    .map(|stairs| &stairs.m)
                    .or(spec.filter.single_remoteness())
                    .map(ToString::to_string),
                split: spec.split,
                guides: spec.guides,
            },
            views: ViewChoice::all(spec),
            has_stones: spec.view().has_piles && spec.compound.is_none(),
            layout: spec.view().layout(),
            drag: Drag::of(figure),
            can_reveal: spec.view().can_reveal() && spec.shows_answers() && spec.compound.is_none(),
            reveal: RevealReport::of(figure),
            slice: figure
                .slice()
                .filter(|_| spec.view().subject == Subject::Slice)
                .map(|slice| SliceReport::new(figure, slice)),
            play: figure.play().map(|play| PlayReport::new(spec, play, moves)),
            critical: figure.critical_list().map(|list| CriticalReport::new(spec, list)),
            offer: figure.offer().map(OfferReport::new),
            formula,
            warnings: formula::warnings(figure),
            compound,
        }
    }
}
