//! Deals, marks and scores, against a solver written from the definitions.

use std::collections::{HashMap, HashSet};

use num_bigint::BigUint;

use super::{Act, Effect, Quiz, resume};
use crate::figure::Figure;
use crate::game::Rules;
use crate::spec::Spec;
use crate::spec::deal::{Dealer, unordered};
use crate::spec::entries::Entries;
use crate::testing::{pairs, refusal};
use crate::text::print_position;

const GAMES: [&str; 5] = ["k=2", "misere", "k=2&slice=1..5, 1..5, 1..5, 0..3", "k=1,2", "edges=1 2, 2 3, 3"];

struct Oracle(Rules, HashMap<Vec<BigUint>, u32>);

impl Oracle {
    /// Each with the piles that it takes from.
    fn options(&self, piles: &[BigUint]) -> Vec<(Vec<usize>, Vec<BigUint>)> {
        let subsets = (1..1_u32 << piles.len())
            .map(|bits| (0..piles.len()).filter(|pile| bits >> pile & 1 == 1).collect());
        let is_move = |taken: &Vec<usize>| {
            self.0.allows(taken) && taken.iter().all(|&pile| piles[pile] > BigUint::ZERO)
        };
        let after = |taken: &[usize]| {
            (0..piles.len()).map(|pile| &piles[pile] - u32::from(taken.contains(&pile))).collect()
        };
        subsets.filter(is_move).map(|taken| (taken.clone(), after(&taken))).collect()
    }

    fn remoteness(&mut self, piles: &[BigUint]) -> u32 {
        if let Some(known) = self.1.get(piles) {
            return *known;
        }
        let values: Vec<u32> =
            self.options(piles).iter().map(|(_, option)| self.remoteness(option)).collect();
        let best = values.iter().filter(|value| *value % 2 == 0).min().or(values.iter().max());
        let value = best.map_or(self.0.is_misere().into(), |best| best + 1);
        self.1.insert(piles.to_vec(), value);
        value
    }

    fn is_lost(&mut self, piles: &[BigUint]) -> bool {
        self.remoteness(piles).is_multiple_of(2)
    }
}

/// A reader at an exercise.
struct Reader {
    authored: Entries,
    figure: Figure,
    progress: String,
    oracle: Oracle,
}

fn entries(text: &str) -> Entries {
    Entries::from_pairs(&pairs(text)).unwrap()
}

fn compute(entries: Entries) -> Figure {
    Figure::compute(Spec::parse(entries).unwrap()).unwrap()
}

impl Reader {
    fn new(text: &str) -> Self {
        let figure = compute(entries(text));
        let oracle = Oracle(figure.spec.rules.clone(), HashMap::new());
        let mut reader = Self { authored: entries(text), figure, progress: String::new(), oracle };
        reader.act(Act::Look);
        reader
    }

    fn quiz(&self) -> Quiz<'_> {
        Quiz::new(&self.figure, &self.authored, &self.progress).unwrap()
    }

    fn act(&mut self, act: Act) -> Effect {
        let mut quiz = self.quiz();
        let effect = quiz.act(act).unwrap();
        self.progress = quiz.progress.to_string();
        if let Some(entries) = effect.spec.clone() {
            self.figure = compute(entries);
            self.act(Act::Move);
        }
        effect
    }

    fn position(&self) -> Vec<BigUint> {
        self.figure.spec.position.clone().unwrap()
    }

    fn play(&mut self, taken: Vec<usize>) -> Effect {
        self.figure = compute(self.figure.spec.play(&[taken]).unwrap());
        self.act(Act::Move)
    }

    /// A move that wins, or one that loses, or failing that any.
    fn make_move(&mut self, wins: bool) -> Effect {
        let options = self.oracle.options(&self.position());
        let chosen =
            options.iter().find(|(_, option)| self.oracle.is_lost(option) == wins).unwrap_or(&options[0]);
        self.play(chosen.0.clone())
    }

    fn answer(&mut self, task: &str, rightly: bool) -> Effect {
        match task {
            "move" => self.make_move(rightly),
            "win" => loop {
                let is_computers = self.figure.spec.is_computers_turn(self.figure.spec.moves.len());
                let effect = self.make_move(rightly || is_computers);
                if effect.is_right.is_some() {
                    return effect;
                }
            },
            "outcome" => {
                let is_lost = self.oracle.is_lost(&self.position());
                self.act(Act::Choose((is_lost == rightly).into()))
            }
            "remoteness" => {
                let value = self.oracle.remoteness(&self.position()) + if rightly { 0 } else { 2 };
                self.act(Act::Check(Some(&format!(" {value}"))))
            }
            "all-moves" => {
                let (piles, play) = (self.position(), self.figure.expect_play());
                let mut ticks: Vec<bool> = play
                    .analysis
                    .moves
                    .iter()
                    .map(|option| self.oracle.is_lost(&option.apply(&piles)))
                    .collect();
                ticks[0] ^= !rightly;
                ticks.push(!ticks.contains(&true));
                for index in (0..ticks.len()).filter(|index| ticks[*index]) {
                    self.act(Act::Choose(index));
                }
                self.act(Act::Check(None))
            }
            _ => {
                let blanks: Vec<_> = self.figure.blanks().iter().map(|blank| blank.piles.clone()).collect();
                for (index, piles) in blanks.iter().enumerate() {
                    let says_p = self.oracle.is_lost(piles) == (rightly || index != 1);
                    self.act(Act::Label(&print_position(piles), Some(if says_p { b'P' } else { b'N' })));
                }
                self.act(Act::Check(None))
            }
        }
    }
}

#[test]
fn every_task_is_marked_by_the_definitions_in_every_game_and_scores_once() {
    for task in ["move", "outcome", "remoteness", "all-moves", "label", "win"] {
        for (seed, game) in GAMES.iter().enumerate() {
            let text = format!("task={task}&position=random&questions=3&seed={seed}&{game}");
            let mut reader = Reader::new(&text);
            for rightly in [true, false, true] {
                assert!(reader.act(Act::Next).spec.is_none(), "{text}: a question was skipped");
                let effect = reader.answer(task, rightly);
                assert_eq!((effect.is_right, effect.is_counted), (Some(rightly), true), "{text}");
                assert!(resume(&reader.authored, &reader.progress).is_some_and(|resumed| {
                    compute(resumed).spec.position == reader.figure.spec.position
                }));
                if !rightly {
                    assert!(reader.quiz().judgement().is_some_and(|(_, reason)| reason.len() > 20), "{text}");
                    assert_eq!(reader.quiz().retry_label().unwrap(), "Try again (not scored)");
                    reader.act(Act::Retry);
                    let again = reader.answer(task, true);
                    assert_eq!((again.is_right, again.is_counted), (Some(true), false), "{text}");
                }
                reader.act(Act::Next);
            }
            assert!(!reader.answer(task, true).is_counted, "{text}: practice was scored");
            assert_eq!(reader.quiz().heading().unwrap(), "Finished: 2 of 3 right");
        }
    }
}

#[test]
fn any_of_the_attempts_scores_and_the_solution_waits_for_the_last() {
    let mut reader = Reader::new("task=remoteness&position=3 5 5&attempts=2");
    assert_eq!(reader.act(Act::Check(Some("six"))).is_right, None);
    assert!(reader.quiz().note().unwrap().contains("“six”"));
    reader.answer("remoteness", false);
    assert_eq!(reader.quiz().judgement(), Some((false, "1 try is left.".into())));
    assert!(!reader.quiz().standing().is_finished);
    assert_eq!(reader.quiz().retry_label().unwrap(), "Try again");
    reader.act(Act::Retry);
    let before = reader.progress.clone();
    assert!(reader.answer("remoteness", true).is_counted && reader.quiz().standing().right == 1);

    reader.progress = before;
    reader.answer("remoteness", false);
    assert!(reader.quiz().judgement().unwrap().1.starts_with("The remoteness is 6."));
    reader.act(Act::Retry);
    assert_eq!(reader.answer("remoteness", true).is_right, None);
}

#[test]
fn the_reason_for_the_outcome_does_not_follow_a_wrong_move() {
    let mut reader = Reader::new("task=all-moves&position=2 3 3 4&k=2");
    reader.answer("all-moves", false);
    let (_, reason) = reader.quiz().judgement().unwrap();
    assert!(reason.starts_with("The player to move wins in 5 moves. Because there is a move"), "{reason}");
    assert!(reason.ends_with("After the move to (1, 2, 3, 4), the opponent wins."), "{reason}");
}

#[test]
fn a_deal_repeats_nothing_mixes_its_answers_and_avoids_the_next_seed() {
    for task in ["move", "outcome", "remoteness", "all-moves", "label", "win"] {
        let authored = entries(&format!("task={task}&position=random"));
        let mut dealer = Dealer::of(&authored).unwrap();
        let mut oracle = Oracle(Spec::parse(authored).unwrap().rules, HashMap::new());
        for seed in 0..60 {
            let (dealt, next) = (dealer.deal(seed, 5).unwrap(), dealer.deal(seed + 1, 1).unwrap());
            assert_eq!(dealt.iter().map(|piles| unordered(piles)).collect::<HashSet<_>>().len(), 5);
            assert!(dealt[1..].iter().all(|piles| unordered(piles) != unordered(&next[0])));
            assert_eq!(dealer.deal(seed, 2).unwrap(), dealt[..2]);
            let is_played = ["move", "win"].contains(&task);
            let mut answer = |piles: &Vec<_>| {
                let subject = if is_played { oracle.options(piles).remove(0).1 } else { piles.clone() };
                oracle.is_lost(&subject)
            };
            assert_eq!(dealt.iter().map(&mut answer).collect::<HashSet<_>>().len(), 2, "{task} {seed}");
        }
    }
}

#[test]
fn the_whole_supply_can_be_asked_and_then_another_no_longer_scores() {
    // Four sizes for each of three piles make 20 positions, up to order.
    let keys = "task=outcome&position=random&seed=1&slice=2..5, 2..5, 2..5";
    assert!(refusal(&format!("{keys}&questions=21")).contains("found only 20 to deal"));
    let mut reader = Reader::new(keys);
    for number in 0..22 {
        assert_eq!(reader.answer("outcome", true).is_counted, number < 20);
        reader.act(Act::Next);
    }
}

#[test]
fn progress_outlives_a_change_of_looks_and_no_other() {
    let mut reader = Reader::new("task=outcome&position=random&questions=2");
    reader.answer("outcome", true);
    let resumes =
        |keys: &str| resume(&entries(&format!("position=random&{keys}")), &reader.progress).is_some();
    assert!(resumes("task=outcome&questions=2&theme=dark&lang=de"));
    for other in ["task=outcome&questions=3", "task=move&questions=2", "task=outcome&questions=2&misere"] {
        assert!(!resumes(other), "{other}");
    }
}

#[test]
fn a_task_that_cannot_be_done_is_refused() {
    for (text, cause) in [
        ("task=win&position=2 4 6", "cannot be beaten from (2, 4, 6); give opponent=\"computer-first\""),
        ("task=move&position=0 0 3", "has no move"),
        ("task=outcome", "needs a position"),
        ("task=label&position=1 1 1&reveal=9", "nothing is left blank"),
        ("task=label&slice=0..20, 0..20, 3", "past the limit of 150"),
        ("task=label&slice=0..2, 0..2, 0..2", "a solid hides cells"),
        ("position=3 4 5&questions=2", "need position=\"random\""),
        ("position=random&questions=101", "questions: \"101\" is past the limit of 100"),
        ("position=random&questions=five", "questions: \"five\" is not a whole number such as 5"),
        ("position=random&attempts=0", "attempts: \"0\" is too few"),
    ] {
        assert!(refusal(text).contains(cause), "{text}: {}", refusal(text));
    }
}

#[test]
fn a_quiz_from_a_given_position_ends_even_if_its_slice_has_too_few() {
    let mut reader = Reader::new("task=outcome&position=1 1 1&seed=1&questions=5&slice=1, 1, 1..2");
    for _ in 0..5 {
        assert!(!reader.quiz().standing().is_finished);
        assert!(reader.answer("outcome", true).is_counted);
        reader.act(Act::Next);
    }
    let standing = reader.quiz().standing();
    assert_eq!((standing.right, standing.is_finished), (5, true));
}
