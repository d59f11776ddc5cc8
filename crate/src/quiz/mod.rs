//! An exercise in progress: its question, the reader's response, and the score.
//!
//! The spec holds the present question and any moves. All else is in the [`Progress`].

mod marking;
pub(crate) mod progress;
pub(crate) mod question;
#[cfg(test)]
mod tests;
pub(crate) mod words;

use self::marking::{Marking, TICKED, UNTOUCHED, is_label_wrong};
use self::progress::{MAX_MARKS, MAX_RESPONSE, Mark, Progress, Standing, digest, fingerprint};
use crate::error::Result;
use crate::figure::Figure;
use crate::spec::Spec;
use crate::spec::choices::Task;
use crate::spec::entries::Entries;
use crate::spec::exercise::{Exercise, Label};
use crate::spec::keys::Key;
use crate::text::{parse_edges, parse_position, print_position};

/// What a reader does.
#[derive(Clone, Copy)]
pub(crate) enum Act<'a> {
    /// Nothing: a figure has come from the page.
    Look,
    /// A figure has come from the reader's move, or the computer's.
    Move,
    Choose(usize),
    /// Writes P, N or nothing at a position, or with no letter the next of those.
    Label(&'a str, Option<u8>),
    /// Hands in the response, or this typed one.
    Check(Option<&'a str>),
    Retry,
    Next,
}

/// What an act leads to.
#[derive(Default)]
pub(crate) struct Effect {
    /// The figure to go on to.
    pub spec: Option<Entries>,
    /// If it was an answer, whether it was right.
    pub is_right: Option<bool>,
    pub is_counted: bool,
}

pub(crate) struct Quiz<'a> {
    figure: &'a Figure,
    authored: &'a Entries,
    pub exercise: &'a Exercise,
    pub progress: Progress,
}

fn identify(spec: &Spec) -> u64 {
    let keys = [Key::K, Key::Edges, Key::Misere, Key::Task].map(|key| spec.entries.get(key).unwrap_or("\0"));
    digest(&format!("{}\n{}", keys.join("\n"), print_position(&spec.start())))
}

/// The figure at which stored progress stopped. `None` if the text is stale, or not progress at all.
pub(crate) fn resume(authored: &Entries, stored: &str) -> Option<Entries> {
    let progress = Progress::read(stored, authored)?;
    let (entries, _) = Spec::question(authored.clone(), progress.seed, progress.marks.len() - 1).ok()?;
    let spec = Spec::parse(entries).ok().filter(|spec| identify(spec) == progress.question)?;
    if !spec.task()?.is_played() || progress.response.is_empty() {
        return Some(spec.entries);
    }
    let from_zero = |taken: Vec<usize>| taken.into_iter().map(|pile| pile.checked_sub(1)).collect();
    let moves: Vec<Vec<usize>> =
        parse_edges(&progress.response).ok()?.into_iter().map(from_zero).collect::<Option<_>>()?;
    spec.play(&moves).ok()
}

impl<'a> Quiz<'a> {
    /// Goes on from this progress if it is of the figure's question, and else starts afresh.
    pub(crate) fn new(figure: &'a Figure, authored: &'a Entries, progress: &str) -> Option<Self> {
        let spec = &figure.spec;
        let exercise = spec.exercise.as_ref().filter(|_| spec.compound.is_none())?;
        let question = identify(spec);
        let kept = Progress::read(progress, authored).filter(|progress| progress.question == question);
        let progress = kept.unwrap_or_else(|| Progress {
            exercise: fingerprint(authored),
            question,
            seed: authored.seed().or(spec.seed).unwrap_or(0),
            marks: vec![Mark::Open],
            tries: 0,
            is_marked: false,
            response: String::new(),
        });
        Some(Self { figure, authored, exercise, progress })
    }

    pub(crate) fn act(&mut self, act: Act) -> Result<Effect> {
        let (task, is_open) = (self.exercise.task, !self.progress.is_marked);
        match act {
            Act::Look | Act::Move => return Ok(self.follow_figure(matches!(act, Act::Move))),
            Act::Choose(index) if is_open && matches!(task, Task::Outcome | Task::AllMoves) => {
                self.choose(index);
                if task == Task::Outcome {
                    return Ok(self.hand_in());
                }
            }
            Act::Label(position, letter) if is_open && task == Task::Label => self.label(position, letter),
            Act::Check(typed) if is_open && !task.is_played() => {
                if let Some(typed) = typed.filter(|_| task == Task::Remoteness) {
                    typed.trim().clone_into(&mut self.progress.response);
                    self.forget_long_response();
                }
                return Ok(self.hand_in());
            }
            Act::Retry if self.can_retry() => return self.retry(),
            Act::Next if self.has_next() => return self.next(),
            _ => {}
        }
        Ok(Effect::default())
    }

    fn forget_long_response(&mut self) {
        if self.progress.response.len() > MAX_RESPONSE {
            self.progress.response.clear();
        }
    }

    fn follow_figure(&mut self, is_readers_doing: bool) -> Effect {
        if self.exercise.task.is_played() {
            let moves = self.figure.spec.entries.get(Key::Moves).unwrap_or_default();
            moves.clone_into(&mut self.progress.response);
            self.forget_long_response();
            if is_readers_doing && !self.progress.is_marked {
                return self.hand_in();
            }
            self.progress.is_marked = true;
        }
        self.progress.is_marked = self.marking().is_some();
        Effect::default()
    }

    /// The response as a letter for each choice or blank.
    fn letters(&self) -> Vec<u8> {
        let count = match self.exercise.task {
            Task::Outcome => 2,
            Task::AllMoves => self.figure.expect_play().analysis.moves.len() + 1,
            _ => self.figure.blanks().len(),
        };
        let response = &self.progress.response;
        if response.len() == count && response.is_ascii() {
            response.clone().into()
        } else {
            vec![UNTOUCHED; count]
        }
    }

    fn write(&mut self, letters: Vec<u8>) {
        self.progress.response = letters.into_iter().map(char::from).collect();
    }

    /// The last choice rules out the others.
    fn choose(&mut self, index: usize) {
        let mut letters = self.letters();
        let (Some(&letter), last) = (letters.get(index), letters.len() - 1) else { return };
        letters[if index == last { 0..last } else { last..last + 1 }].fill(UNTOUCHED);
        letters[index] = if letter == TICKED { UNTOUCHED } else { TICKED };
        self.write(letters);
    }

    fn label(&mut self, position: &str, letter: Option<u8>) {
        let (mut letters, piles) = (self.letters(), parse_position(position).unwrap_or_default());
        let Some(index) = self.figure.blanks().iter().position(|blank| blank.piles == piles) else { return };
        letters[index] = letter.unwrap_or(match letters[index] {
            b'P' => b'N',
            b'N' => UNTOUCHED,
            _ => b'P',
        });
        self.write(letters);
    }

    fn hand_in(&mut self) -> Effect {
        let Some(Marking { is_right, .. }) =
            marking::mark(self.figure, self.exercise.task, &self.progress.response)
        else {
            return Effect::default();
        };
        let (is_counted, progress) = (self.can_score(), &mut self.progress);
        if is_counted {
            progress.marks.pop();
            progress.marks.push(if is_right { Mark::Right } else { Mark::Wrong });
        }
        (progress.tries, progress.is_marked) = ((progress.tries + 1).min(u16::MAX.into()), true);
        Effect { spec: None, is_right: Some(is_right), is_counted }
    }

    fn retry(&mut self) -> Result<Effect> {
        let spec = self.exercise.task.is_played().then(|| self.figure.spec.asked_again()).transpose()?;
        // Many labels are mended, and not written again.
        if self.exercise.task != Task::Label || self.marking().is_some_and(|marking| marking.is_right) {
            self.progress.response.clear();
        }
        self.progress.is_marked = false;
        Ok(Effect { spec, ..Effect::default() })
    }

    fn next(&mut self) -> Result<Effect> {
        let index = self.progress.marks.len();
        let (entries, is_new) = Spec::question(self.authored.clone(), self.progress.seed, index)?;
        // A quiz that starts from a given position may run out of new ones, and must still end.
        let counts = self.exercise.questions.map_or(is_new, |questions| index < questions);
        let progress = &mut self.progress;
        progress.question = identify(&Spec::parse(entries.clone())?);
        progress.marks.push(if counts { Mark::Open } else { Mark::Practice });
        (progress.tries, progress.is_marked, progress.response) = (0, false, String::new());
        Ok(Effect { spec: Some(entries), ..Effect::default() })
    }

    fn marking(&self) -> Option<Marking> {
        self.progress
            .is_marked
            .then(|| marking::mark(self.figure, self.exercise.task, &self.progress.response))?
    }

    fn can_score(&self) -> bool {
        self.progress.can_score(self.exercise.attempts)
    }

    pub(crate) fn can_check(&self) -> bool {
        self.exercise.task == Task::Remoteness
            || marking::mark(self.figure, self.exercise.task, &self.progress.response).is_some()
    }

    fn can_retry(&self) -> bool {
        let has_tries = self.exercise.attempts.is_none_or(|attempts| self.progress.tries < attempts);
        self.marking().is_some_and(|marking| has_tries && !(marking.is_right && self.exercise.is_stated))
    }

    /// A question of a quiz must be tried first, and the last must be settled.
    fn has_next(&self) -> bool {
        let (number, standing) = (self.progress.marks.len(), self.standing());
        let may_leave = match self.exercise.questions {
            Some(questions) if number < questions => self.progress.mark() != Mark::Open,
            Some(questions) if number == questions => standing.is_finished,
            _ => true,
        };
        let spec = &self.figure.spec;
        may_leave && spec.seed.is_some() && spec.position.is_some() && number < MAX_MARKS
    }

    pub(crate) fn standing(&self) -> Standing {
        self.progress.standing(self.exercise.questions, self.exercise.attempts)
    }

    /// What the picture is to show on its blanks.
    pub(crate) fn labels(&self) -> Vec<Label> {
        let is_told = self.progress.is_marked && !self.can_score();
        let written =
            self.figure.blanks().iter().zip(self.letters()).filter(|(_, letter)| b"PN".contains(letter));
        written
            .map(|(blank, letter)| Label {
                piles: blank.piles.clone(),
                says_p: letter == b'P',
                is_marked_wrong: is_told && is_label_wrong(blank, letter),
            })
            .collect()
    }
}
