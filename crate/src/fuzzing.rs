//! What must hold for any text at all. The fuzz targets call these, and the tests replay their seeds.

#![allow(clippy::missing_panics_doc, reason = "a panic is how a check fails")]

use crate::draw::Medium;
use crate::draw::color::Theme;
use crate::export::sheets::class_set;
use crate::export::{Format, export};
use crate::figure::{Content, Figure};
use crate::game::{MoveSet, Rules};
use crate::picture::views;
use crate::picture::{Destination, compose};
use crate::quiz::progress::Progress;
use crate::quiz::{self, Act, Quiz};
use crate::research::formula::Formula;
use crate::spec::Spec;
use crate::spec::choices::Show;
use crate::spec::entries::Entries;
use crate::text::{parse_position, parse_spans, print_position, print_spans};

/// Larger figures are only slower, and the limits have tests of their own.
const MAX_CELLS: usize = 3000;
const MAX_STEPS: usize = 4;
const MAX_QUESTIONS: usize = 6;

/// Whatever parses is printed so that it parses to the same.
pub fn position(text: &str) {
    if let Ok(piles) = parse_position(text) {
        assert_eq!(parse_position(&print_position(&piles)), Ok(piles));
    }
    if let Ok(spans) = parse_spans(text) {
        assert!(parse_spans(&print_spans(&spans)).is_ok_and(|again| again == spans));
    }
}

/// The two ways to evaluate a formula agree.
pub fn formula(text: &str) {
    let rules = Rules::new(4, MoveSet::AllButOne, false).unwrap();
    let Ok(formula) = Formula::parse(text, &rules) else { return };
    for piles in [[0; 4], [3, 3, 4, 4], [9, 1, 0, 7], [(1 << 53) - 1; 4]] {
        assert_eq!(formula.claims_p_small(&piles), formula.claims_p(&piles.map(Into::into)));
    }
}

/// A spec is written as `key=value&key=value`.
fn entries(text: &str) -> Option<Entries> {
    let pairs: Vec<_> = text.split('&').map(|pair| pair.split_once('=').unwrap_or((pair, ""))).collect();
    Entries::from_pairs(&pairs).ok()
}

fn parse(text: &str) -> Option<Spec> {
    Spec::parse(entries(text)?).ok()
}

/// No action panics, and a move that is taken back restores the position.
pub fn spec(text: &str) {
    let Some(spec) = parse(text) else { return };
    let _ = (
        spec.grid(),
        spec.show_critical(None),
        spec.cut_away(2),
        spec.sliders(),
        spec.switch_game(4),
        spec.slide(Some(0), "3"),
    );
    let _ = (spec.go_to(0), spec.go_to(9), spec.reset_view(None));
    let _ = (spec.change_m("7", None), spec.change_m("3..", Some("3")));
    let left = [spec.entries.clone()];
    let shows = [Show::All, Show::Line, Show::Staircase].map(|show| spec.change_show(show, &left));
    let views =
        views::ALL.iter().map(|view| spec.change_view(view, &left, 9)).chain(shows.into_iter().flatten());
    let others = [spec.pan([-3, 5]), spec.zoom(0.5, [0.2, 1.0]), spec.free(0, 2)];
    for entries in views.chain(others) {
        let _ = Spec::parse(entries).map(|next| next.grid());
    }
    let all_but_one: Vec<usize> = (1..spec.rules.piles()).collect();
    if let Ok(Ok(next)) = spec.play(&[all_but_one]).map(Spec::parse)
        && let Some(kept) = next.moves.len().checked_sub(1).filter(|kept| !next.is_computers_turn(*kept))
    {
        assert_eq!(Spec::parse(next.go_to(kept).unwrap()).unwrap().position, spec.position);
    }
}

fn compute_if_small(spec: Spec) -> Option<Figure> {
    spec.grid().ok().filter(|grid| grid.len() <= MAX_CELLS)?;
    Figure::compute_within(spec, MAX_STEPS)
}

/// Any figure draws at any size, can be pointed at, and exports. Returns whether there was one.
pub fn figure(text: &str) -> bool {
    let Some(figure) = parse(text).and_then(compute_if_small) else { return false };
    let side = [1.0, 90.0, 200.0][text.len() % 3];
    let medium = Medium::new(side, side, 1.0, Theme::standard(false));
    let picture = compose(&figure, medium, Destination::Screen);
    if let Content::Slice { slice, play, .. } = &figure.content {
        for index in slice.shown_cells().take(2) {
            let _ = (
                picture.hits.locate(&figure, &slice.position(index)),
                figure.read_out(&slice.position(index)),
                picture.hits.neighbour(&figure, &slice.position(index), 1, 1),
            );
            assert_eq!(slice.grid.find(&slice.position(index)), Some(index));
        }
        if let Some(play) = play {
            let (spec, here) = (&figure.spec, play.position());
            let _ = (
                picture.hits.locate(&figure, here).map(|at| picture.hits.pick(&figure, at)),
                picture.hits.neighbour(&figure, here, text.len() % 2, -1),
                figure.read_out(here),
                play.why(spec),
                play.verdict(spec),
                play.feedback(spec),
                play.conclusion(spec),
                play.hint(spec),
                play.next_move(spec),
                play.m_rule_reason(spec),
                play.listed_moves(true),
            );
        }
    }
    let _ = figure.offer();
    if figure.spec.exercise.as_ref().is_some_and(|exercise| exercise.questions < Some(MAX_QUESTIONS)) {
        let _ = entries(text).map(|authored| class_set(authored, 1));
    }
    let _ = export(&figure, [Format::Svg, Format::Tikz, Format::Csv, Format::Csv][text.len() % 4]);
    true
}

/// Whatever comes back from storage, an exercise goes on, and scores no more than it asked. The text is a
/// spec, `|`, and stored progress, in which `$` stands for the digests. Returns whether that was resumed.
pub fn progress(text: &str) -> bool {
    let (keys, stored) = text.split_once('|').unwrap_or((text, ""));
    let Some(authored) = entries(keys) else { return false };
    let compute = |entries| Spec::parse(entries).ok().and_then(compute_if_small);
    let Some(first) = compute(authored.clone()) else { return false };
    let Some(fresh) = Quiz::new(&first, &authored, "").map(|quiz| quiz.progress.to_string()) else {
        return false;
    };
    let stored = stored.replacen('$', &fresh.split(';').take(3).collect::<Vec<_>>().join(";"), 1);
    let resumed = quiz::resume(&authored, &stored).and_then(compute);
    let acts = [
        Act::Look,
        Act::Move,
        Act::Choose(1),
        Act::Label("0 0 0", None),
        Act::Check(None),
        Act::Retry,
        Act::Next,
    ];
    for count in 1..=acts.len() {
        let mut quiz = Quiz::new(resumed.as_ref().unwrap_or(&first), &authored, &stored).unwrap();
        for act in &acts[..count] {
            let _ = quiz.act(*act);
        }
        let _ = (
            quiz.heading(),
            quiz.choices(),
            quiz.note(),
            quiz.judgement(),
            quiz.labels(),
            quiz.retry_label(),
        );
        let standing = quiz.standing();
        assert!(standing.right <= standing.answered && standing.answered <= standing.questions);
        let written = quiz.progress.to_string();
        assert!(written.len() < 4096 && Progress::read(&written, &authored).is_some(), "{written}");
    }
    resumed.is_some()
}

#[cfg(test)]
mod tests {
    const SPECS: &str = include_str!("../tests/seeds/specs.txt");

    #[test]
    fn every_past_finding_holds() {
        for text in include_str!("../tests/seeds/findings.txt").lines() {
            super::position(text);
            super::formula(text);
            super::spec(text);
            super::figure(text);
            super::progress(text);
        }
    }

    #[test]
    fn every_seed_of_progress_holds_and_only_the_sound_ones_resume() {
        for text in include_str!("../tests/seeds/progress.txt").lines() {
            assert_eq!(super::progress(text), !text.contains("alt=unsound"), "{text}");
        }
    }

    /// The fuzzer's dictionary is made of the seeds, and it seldom finds a word that they lack.
    #[test]
    fn the_seeds_have_every_key() {
        for key in crate::spec::keys::Key::ALL {
            assert!(SPECS.split(['&', '=', '\n']).any(|word| word == key.name()), "{}", key.name());
        }
    }

    #[test]
    fn every_seed_holds() {
        include_str!("../tests/seeds/positions.txt").lines().for_each(super::position);
        include_str!("../tests/seeds/formulas.txt").lines().for_each(super::formula);
        for text in SPECS.lines() {
            super::spec(text);
            // The padding changes the size and the format that are tried.
            for padding in 0..4 {
                assert!(super::figure(&format!("{text}{}", " ".repeat(padding))), "{text}");
            }
        }
    }
}
