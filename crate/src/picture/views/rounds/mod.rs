//! The stones packed into rounds, so that the remoteness can be counted off the picture.

mod shelves;
mod stack;
#[cfg(test)]
mod tests;

use num_bigint::BigUint;

use self::shelves::Shelves;
use self::stack::Stack;
use super::{Body, Drawing, Drawn, Subject, View};
use crate::draw::color::Theme;
use crate::draw::geometry::{Point, Rect};
use crate::draw::{Scene, Stroke};
use crate::error::{Result, refuse};
use crate::figure::Figure;
use crate::game::count_rounds;
use crate::notation;
use crate::picture::caption::Caption;
use crate::picture::hits::Hits;
use crate::picture::legend::{Entry, Piece};
use crate::picture::overlays::marks::Marked;
use crate::picture::{Destination, piles};
use crate::play::{move_between, reasons};
use crate::spec::Spec;
use crate::words::{counted, say};

const MAX_PILES: usize = 12;

pub(super) static VIEW: View = View {
    notice: |figure| Some(say!(figure.spec.words, "notice-rounds")),
    has_strip: false,
    check,
    suits: |rules| rules.is_solved_by_m_rule() && rules.piles() <= MAX_PILES,
    has_piles: true,
    has_support: true,
    describe_move: |spec, play, to| {
        Some(reasons::effect_on_rounds(spec, play.position(), to, spec.shows_answers()))
    },
    ..View::new("view-rounds", Subject::Game, describe, Body::Drawing(Drawing { legend, height, draw }))
};

fn check(spec: &Spec) -> Result<()> {
    let rules = &spec.rules;
    if !rules.is_solved_by_m_rule() {
        refuse!(
            Invalid,
            "layout: rounds explains only normal play with n = k+1, where a move keeps one pile, and not {rules}; layout=\"graph\" explains any game"
        );
    }
    if rules.piles() > MAX_PILES {
        refuse!(Limit, "layout: there are {} piles; the limit for rounds is {MAX_PILES}", rules.piles());
    }
    Ok(())
}

fn describe(figure: &Figure) -> String {
    let (spec, play) = (&figure.spec, figure.expect_play());
    let rounds = counted(&count_rounds(play.position()));
    format!(
        "{} {}",
        say!(spec.words, "described-rounds", rounds = rounds),
        conclusion(figure, spec.ahead.first().map_or(&[], Vec::as_slice))
    )
}

/// What can be read off the picture, or what taking from these piles does to it.
fn conclusion(figure: &Figure, taken: &[usize]) -> String {
    let (spec, play) = (&figure.spec, figure.expect_play());
    match play.move_of(taken) {
        Some(option) => reasons::effect_on_rounds(
            spec,
            play.position(),
            &option.apply(play.position()),
            spec.shows_answers(),
        ),
        None if spec.shows_answers() => reasons::from_rounds(spec, &play.line[0]),
        None => say!(spec.words, "rounds-meaning"),
    }
}

/// It has room for whatever a move may make it say.
fn caption(figure: &Figure, room: Rect) -> Caption {
    let (spec, start) = (&figure.spec, &figure.expect_play().past[0]);
    let [rounds, value] = [&count_rounds(&start.piles), &start.remoteness].map(notation::number);
    let longest = say!(spec.words, "rounds-case-b", factor = rounds, value = value);
    Caption::new(if spec.has_legend { &longest } else { "" }, room.width)
}

fn height(figure: &Figure, room: Rect) -> f32 {
    let below = caption(figure, room).height();
    (Shelves::new(figure, room.inset(0.0, 0.0, 0.0, below)).height() + below).min(room.height)
}

fn draw(scene: &mut Scene, figure: &Figure, room: Rect) -> Drawn {
    let (spec, play) = (&figure.spec, figure.expect_play());
    let picked: Vec<usize> =
        (0..spec.rules.piles()).filter(|pile| scene.medium.picked >> pile & 1 == 1).collect();
    let taken = spec.ahead.first().filter(|_| picked.is_empty()).unwrap_or(&picked);
    let columns = draw_taking(scene, figure, room, taken);
    Drawn { hits: Box::new(Moves(room)), piles: columns, marked: Marked::beside(spec, play.position()) }
}

/// With a stone marked in each of the piles `taken`. Returns the column of each pile.
fn draw_taking(scene: &mut Scene, figure: &Figure, room: Rect, taken: &[usize]) -> Vec<Rect> {
    let (spec, play, caption) = (&figure.spec, figure.expect_play(), caption(figure, room));
    let shelves = Shelves::new(figure, room.inset(0.0, 0.0, 0.0, caption.height()));
    let (here, after) = (play.position(), play.move_of(taken).map(|option| option.apply(play.position())));
    let lost =
        after.as_ref().filter(|_| spec.shows_answers()).map(|after| count_rounds(here) - count_rounds(after));
    let advised = if taken.is_empty() { piles::advised(spec, play) } else { Vec::new() };
    let stack = Stack::new(spec, &play.line[0]);
    let before = play.past.iter().rev().nth(1).map(|stop| Stack::new(spec, stop));
    // In the legend, the accent is the colour of the best move.
    let is_worse = spec.shows_line() && play.move_of(taken).is_some_and(|option| !option.optimal);
    let color = if is_worse { scene.medium.theme.ink } else { scene.medium.theme.accent };
    shelves.draw(scene, spec, &stack, before.as_ref(), (taken, color), &advised);
    shelves.cross_out(
        scene,
        spec,
        &stack,
        taken,
        lost.and_then(|lost| usize::try_from(lost).ok()).unwrap_or(0),
    );
    caption.draw(scene, &conclusion(figure, taken), room);
    shelves.columns()
}

fn legend(figure: &Figure, theme: Theme, _: Destination) -> Vec<Vec<Entry>> {
    let (spec, play) = (&figure.spec, figure.expect_play());
    let (here, mut entries) = (&play.line[0], Vec::new());
    if spec.ahead.is_empty() && !piles::advised(spec, play).is_empty() {
        entries.push(vec![
            Piece::Stone(Stroke { color: theme.accent, width: 2.0 }),
            Piece::Words(say!(spec.words, "legend-best")),
        ]);
    }
    if spec.marks_critical() && here.remoteness > BigUint::ZERO {
        let support = notation::position(&Stack::new(spec, here).support());
        let phrase = if play.analysis.critical { "legend-rounds-critical" } else { "legend-rounds-support" };
        entries.push(vec![
            Piece::Colors(vec![theme.stone()]),
            Piece::Words(say!(spec.words, phrase, position = support)),
        ]);
    }
    vec![entries]
}

/// Nothing in the picture is a position, but a move can be pointed at from the list beside it.
struct Moves(Rect);

impl Hits for Moves {
    fn pick(&self, _: &Figure, _: Point) -> Option<Vec<BigUint>> {
        None
    }

    fn locate(&self, _: &Figure, _: &[BigUint]) -> Option<Point> {
        None
    }

    fn point_at(&self, scene: &mut Scene, figure: &Figure, piles: &[BigUint]) -> Option<Point> {
        let taken = move_between(figure.expect_play().position(), piles)
            .filter(|taken| figure.spec.rules.allows(taken))?;
        scene.fill(self.0.corners(), scene.medium.theme.background);
        draw_taking(scene, figure, self.0, &taken);
        None
    }
}
