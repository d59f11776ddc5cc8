//! Whether an answer is right, and why.

use super::question::{telling, winning_moves};
use crate::figure::Figure;
use crate::figure::blanks::Blank;
use crate::game::is_p;
use crate::notation;
use crate::play::{Play, reasons};
use crate::spec::Spec;
use crate::spec::choices::Task;
use crate::text::parse_number;
use crate::words::{say, tallied};

/// In a response, the letter of a choice that is ticked, and of a choice or a blank that is left alone.
pub(super) const TICKED: u8 = b'x';
pub(super) const UNTOUCHED: u8 = b'-';

pub(super) struct Marking {
    pub is_right: bool,
    /// What can be said without giving the answer away, and the rest.
    pub remarks: Vec<String>,
    pub solution: Vec<String>,
}

/// `None` unless the response is a whole answer.
pub(super) fn mark(figure: &Figure, task: Task, response: &str) -> Option<Marking> {
    let spec = &figure.spec;
    match task {
        Task::Move => mark_move(spec, figure.expect_play()),
        Task::Win => mark_game(spec, figure.expect_play()),
        Task::Outcome => mark_outcome(&telling(spec), figure.expect_play(), response),
        Task::Remoteness => mark_remoteness(&telling(spec), figure.expect_play(), response),
        Task::AllMoves => mark_all_moves(spec, figure.expect_play(), response.as_bytes()),
        Task::Label => mark_labels(spec, figure.blanks(), response.as_bytes()),
    }
}

fn mark_move(spec: &Spec, play: &Play) -> Option<Marking> {
    let (is_right, turn) = (play.is_answer_right()?, play.played() - 1);
    let remarks = [
        play.feedback(spec).map(|(remark, _)| remark),
        play.reason_for_move(spec, turn, "player"),
        play.refutation(spec),
    ];
    // While there are tries left, finding it is the reader's job.
    let is_last_word = !is_right && spec.exercise.as_ref()?.attempts.is_some();
    let better = play.missed_win.as_ref().filter(|_| is_last_word).map(|better| {
        say!(
            spec.words,
            "turned-better",
            position = notation::position(&better.apply(&play.past[turn].piles))
        )
    });
    Some(Marking {
        is_right,
        remarks: remarks.into_iter().flatten().collect(),
        solution: Vec::from_iter(better),
    })
}

fn mark_game(spec: &Spec, play: &Play) -> Option<Marking> {
    let (conclusion, _) = play.conclusion(spec)?;
    let is_right = is_p(&play.analysis.remoteness) == spec.is_computers_turn(play.played());
    Some(Marking { is_right, remarks: vec![play.verdict(spec)], solution: vec![conclusion] })
}

fn mark_outcome(spec: &Spec, play: &Play, response: &str) -> Option<Marking> {
    let says_lost = ["x-", "-x"].iter().position(|choice| *choice == response)? == 1;
    let is_right = says_lost == is_p(&play.analysis.remoteness);
    let reasons = play.why(spec).into_iter().take(if is_right { 1 } else { usize::MAX });
    Some(Marking {
        is_right,
        remarks: Vec::new(),
        solution: [play.verdict(spec)].into_iter().chain(reasons).collect(),
    })
}

fn mark_remoteness(spec: &Spec, play: &Play, response: &str) -> Option<Marking> {
    let (given, remoteness) = (parse_number(response).ok()?, &play.analysis.remoteness);
    let options: Vec<_> = play.analysis.moves.iter().map(|option| option.remoteness.clone()).collect();
    let value = say!(spec.words, "solution-remoteness", value = notation::number(remoteness));
    Some(Marking {
        is_right: given == *remoteness,
        remarks: Vec::new(),
        solution: [value].into_iter().chain(reasons::from_options(spec, remoteness, &options)).collect(),
    })
}

/// The last choice says that no move wins.
fn mark_all_moves(spec: &Spec, play: &Play, response: &[u8]) -> Option<Marking> {
    let moves = &play.analysis.moves;
    if response.len() != moves.len() + 1 || !response.contains(&TICKED) {
        return None;
    }
    let mistake =
        moves.iter().zip(response).find(|(option, letter)| is_p(&option.remoteness) != (**letter == TICKED));
    let mut solution = vec![winning_moves(spec, play)];
    if let Some((option, _)) = mistake {
        let (from, to) = (play.position(), option.apply(play.position()));
        let phrase = if is_p(&option.remoteness) { "mistake-missed" } else { "mistake-ticked" };
        solution.push(say!(spec.words, phrase, position = notation::position(&to)));
        if spec.rules.is_solved_by_m_rule() && !is_p(&play.analysis.remoteness) {
            solution.push(say!(spec.words, "rounds-meaning"));
            solution.push(reasons::effect_on_rounds(spec, from, &to, true));
        } else {
            // The reason is about the question. After the mistake it would seem to be about that move.
            let spec = &telling(spec);
            solution.splice(..0, [play.verdict(spec)].into_iter().chain(play.why(spec).into_iter().take(1)));
        }
    }
    Some(Marking { is_right: mistake.is_none(), remarks: Vec::new(), solution })
}

pub(super) fn is_label_wrong(blank: &Blank, letter: u8) -> bool {
    is_p(&blank.remoteness) != (letter == b'P')
}

fn mark_labels(spec: &Spec, blanks: &[Blank], response: &[u8]) -> Option<Marking> {
    if response.len() != blanks.len() || !response.iter().all(|letter| b"PN".contains(letter)) {
        return None;
    }
    let wrong: Vec<&Blank> = blanks
        .iter()
        .zip(response)
        .filter(|(blank, letter)| is_label_wrong(blank, **letter))
        .map(|(blank, _)| blank)
        .collect();
    // All that this one's label rests on is labelled rightly, so the reader can check the reason.
    let Some(first) = wrong.iter().min_by_key(|blank| &blank.remoteness) else {
        return Some(Marking { is_right: true, remarks: Vec::new(), solution: Vec::new() });
    };
    let phrase = match (first.has_moves, is_p(&first.remoteness)) {
        (false, true) => "mistake-end",
        (false, false) => "mistake-end-misere",
        (true, true) => "mistake-is-p",
        (true, false) => "mistake-is-n",
    };
    let option = first.winning_option.as_deref().map(notation::position).unwrap_or_default();
    Some(Marking {
        is_right: false,
        remarks: vec![say!(spec.words, "mistake-labels", labels = tallied(wrong.len() as u64))],
        solution: vec![say!(
            spec.words,
            phrase,
            position = notation::position(&first.piles),
            option = option
        )],
    })
}
