//! The one table of keys. Attributes, URL parameters, flags with their help and the `Spec` type
//! all come from it, and links and snippets list the keys in its order.

use num_bigint::BigUint;

use super::camera::Camera;
use super::choices::{Coloring, Controls, Highlight, Hints, Opponent, Show, Switch, Task, ThemeChoice};
use super::compound::Compound;
use super::cut::Cut;
use super::deal::parse_position_or_random;
use super::entries::Entries;
use super::exercise::parse_tally;
use super::filter::{RemotenessRange, parse_parity};
use super::key::Aspect::{Moves, Question, Rules, Standpoint};
use super::key::Invalidates::{Check, Values, ValuesAndCheck, ValuesIf};
use super::key::{Effects, KeyInfo, Parser, choice, flag, keys, prose, text};
use super::marks::{AuthorMark, parse_marks};
use super::page::{parse_extent, parse_text_size};
use super::reveal::Reveal;
use super::view::LAYOUT;
use crate::error::{Result, quoted, refuse};
use crate::picture::views::View;
use crate::text::{Span, parse_edges, parse_number, parse_sizes, parse_small, parse_span, parse_spans};

keys! {
    /// A number or a range for each pile: "0..12, 0..12, 5", or with a step, "1..41 by 4"
    Slice "slice" => slice: Vec<Span> = text("slice", parse_spans),
        invalidates: ValuesIf(|a, b| a.window != b.window),
        displaces: &[&[Key::Total], &[Key::Layout], &[Key::Position, Key::Moves, Key::Ahead, Key::Parity, Key::Subgame, Key::Cut, Key::Marks]],
        is_tied_to_piles: true;

    /// Only positions with this many stones
    Total "total" => total: BigUint = text("stones", parse_number),
        invalidates: Values, displaces: &[&[Key::Split]], is_tied_to_piles: true;

    /// How the positions are laid out
    Layout "layout" => layout: Option<&'static View> = LAYOUT, invalidates: Values, displaces: &[&[Key::Reveal]];

    /// Sort each free axis by its remainder modulo this, from 2 to 12
    Split "split" => split: u32 = text("modulus", parse_modulus);

    /// Draw the walls, with their equations
    Guides "guides" => guides: bool = flag();

    /// Piles that a move takes from: 2, or 1,2 (default: all but one)
    K "k" => k: Vec<usize> = text("sizes", parse_sizes),
        invalidates: ValuesAndCheck, replaces: &[Key::Edges], displaces: DISPLACED_BY_RULES, aspect: Rules;

    /// The moves of a hypergraph game, instead of k: "1 2, 2 3"
    Edges "edges" => edges: Vec<Vec<usize>> = text("edges", parse_edges),
        invalidates: ValuesAndCheck, replaces: &[Key::K], displaces: DISPLACED_BY_RULES, aspect: Rules;

    /// Who cannot move wins
    Misere "misere" => misere: bool = flag(), invalidates: ValuesAndCheck, displaces: &[&[Key::Layout]], other_spelling: Some("misère"),
        aspect: Rules;

    /// What the colours show
    Color "color" => color: Coloring = choice(), invalidates: ValuesIf(|a, b| a.classes() != b.classes()),
        other_spelling: Some("colour");

    /// A fixed range of remoteness for the colours, so that figures can be compared: 0..20
    Scale "scale" => scale: Span = text("range", parse_span);

    /// Which positions are drawn
    Show "show" => show: Show = choice(), invalidates: ValuesIf(|a, b| !a.filters_alike(b));

    /// Only this remoteness, or a range: 4..8, or 6.. for all from 6 on. In a staircase, that of its corners
    M "m" => m: RemotenessRange = text("m", RemotenessRange::parse), invalidates: Values;

    /// Label the positions from the end up to this remoteness, or none of them, and leave the rest blank
    Reveal "reveal" => reveal: Reveal = text("remoteness", Reveal::parse), displaces: &[&[Key::Layout]];

    /// Only this total mod k
    Subgame "subgame" => subgame: usize = text("remainder", |text| Ok(parse_small(text, u32::MAX.into())? as usize)),
        invalidates: Values, is_tied_to_piles: true;

    /// Only this pattern, a word for each pile: "odd, even, any"
    Parity "parity" => parity: Vec<Option<bool>> = text("pattern", parse_parity),
        invalidates: Values, is_tied_to_piles: true;

    /// Only sorted positions
    Sorted "sorted" => sorted: bool = flag(), invalidates: Values;

    /// Which positions are marked
    Highlight "highlight" => highlight: Highlight = choice(),
        invalidates: ValuesIf(|a, b| a.marked_errors() != b.marked_errors()), is_tied_to_piles: true;

    /// A claimed test for the P-positions, or the name of a preset
    Formula "formula" => formula: String = text("formula", any_text),
        invalidates: ValuesAndCheck, replaces: &[Key::Highlight], is_tied_to_piles: true, keeps_pluses: true;

    /// Count the formula's errors over all positions with piles up to this
    Max "max" => max: u32 = text("size", parse_count), invalidates: Check, is_tied_to_piles: true;

    /// Positions to point at, each with an optional label: "3 5 5: A; 4 4 5"
    Marks "marks" => marks: Vec<AuthorMark> = text("positions", parse_marks), is_tied_to_piles: true,
        keeps_pluses: true;

    /// The selected position: "3 5 5", or "random"
    Position "position" => position: Option<Vec<BigUint>> = text("piles", parse_position_or_random),
        replaces: &[Key::Moves, Key::Ahead], displaces: &[&[Key::Layout], &[Key::Show]], aspect: Standpoint;

    /// Which random position is dealt
    Seed "seed" => seed: u64 = text("number", |text| parse_small(text, u64::MAX));

    /// The moves that led to the position, each as the piles it took from: "1 2, 2 3"
    Moves "moves" => moves: Vec<Vec<usize>> = text("moves", parse_edges), is_tied_to_piles: true,
        aspect: Moves;

    /// Moves that were taken back, and that stepping forward plays again
    Ahead "ahead" => ahead: Vec<Vec<usize>> = text("moves", parse_edges), is_tied_to_piles: true,
        aspect: Moves;

    /// Who plays against the reader
    Opponent "opponent" => opponent: Opponent = choice(), replaces: &[Key::Moves, Key::Ahead];

    /// Whether values, verdicts and optimal play are shown
    Hints "hints" => hints: Hints = choice(), displaces: &[&[Key::Layout]], is_on_by_default: true;

    /// Whether the line of optimal play is drawn
    Line "line" => line: Switch = choice(), is_on_by_default: true;

    /// Several positions, played side by side: "3 5 5 or 2 2 3 4 k=2"
    Compound "compound" => compound: Compound = text("parts", Compound::parse),
        displaces: &[&[Key::K, Key::Edges, Key::Misere, Key::Opponent, Key::Moves, Key::Ahead, Key::Subgame, Key::Highlight]];

    /// What is cut away from a solid: a side, "x2<5", or so many layers at its far corner
    Cut "cut" => cut: Cut = text("part", Cut::parse), is_tied_to_piles: true, aspect: Standpoint;

    /// Azimuth and elevation in degrees, then optionally a zoom and a shift: "300, 22, 1"
    Camera "camera" => camera: Camera = text("angles", Camera::parse), aspect: Standpoint;

    /// The colour scheme
    Theme "theme" => theme: ThemeChoice = choice();

    /// What stands beside the picture in a page
    Controls "controls" => controls: Controls = choice(), aspect: Standpoint;

    /// What an exercise asks
    Task "task" => task: Task = choice(), invalidates: Values, aspect: Question;

    /// So many different random questions, one after another, with one score
    Questions "questions" => questions: usize = text("count", parse_tally), aspect: Question;

    /// The tries at each question, any of which scores (default: no limit, and the first scores)
    Attempts "attempts" => attempts: usize = text("count", parse_tally), aspect: Question;

    /// The reader's progress in an exercise survives a reload
    Remember "remember" => remember: bool = flag();

    /// In a file, a frame for each position of the game: an SVG plays them, and TikZ has Beamer overlays
    Steps "steps" => steps: bool = flag();

    /// The width, in px, pt, mm, cm or in
    Width "width" => width: f32 = text("length", parse_extent);

    /// The height, in px, pt, mm, cm or in
    Height "height" => height: f32 = text("length", parse_extent);

    /// The size of the legend's text; all other text follows it
    TextSize "text-size" => text_size: f32 = text("length", parse_text_size);

    /// The title over the picture, or off
    Heading "heading" => heading: String = prose(), is_on_by_default: true, keeps_pluses: true;

    /// Whether the legend is drawn
    Legend "legend" => legend: Switch = choice(), is_on_by_default: true;

    /// The language: en, de, es, fr or ru
    Lang "lang" => lang: String = text("language", any_text);

    /// Phrases of your own, one on each line: "legend-position = start"
    Words "words" => words: String = prose(), keeps_pluses: true;

    /// The text alternative
    Alt "alt" => alt: String = prose(), keeps_pluses: true;
}

const DISPLACED_BY_RULES: &[&[Key]] =
    &[&[Key::Moves, Key::Ahead, Key::Subgame], &[Key::Highlight], &[Key::Layout]];

#[allow(clippy::unnecessary_wraps, reason = "it stands in for a parser")]
fn any_text(text: &str) -> Result<String> {
    Ok(text.to_owned())
}

fn parse_modulus(text: &str) -> Result<u32> {
    match parse_small(text, u64::MAX) {
        Ok(modulus @ 2..=12) => Ok(modulus as u32),
        _ => refuse!(Invalid, "{} is not a modulus from 2 to 12", quoted(text.trim())),
    }
}

fn parse_count(text: &str) -> Result<u32> {
    Ok(parse_small(text, 1_000_000)? as u32)
}
