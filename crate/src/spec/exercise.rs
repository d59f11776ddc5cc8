//! The keys of an exercise: what it asks, how many questions it has, and how many tries at each.

use num_bigint::BigUint;

use super::Spec;
use super::choices::{Coloring, Controls, Highlight, Opponent, Task};
use super::entries::Entries;
use super::keys::{Given, Key};
use super::reveal::Reveal;
use crate::error::{Result, quoted, refuse};
use crate::notation;
use crate::picture::views::View;
use crate::text::parse_small;

const MAX_COUNT: u64 = 100;

#[derive(Clone)]
pub(crate) struct Exercise {
    pub task: Task,
    /// Without `task`, `questions` or `attempts`, the page around it asks the question.
    pub is_stated: bool,
    pub questions: Option<usize>,
    pub attempts: Option<usize>,
    /// What the reader has written on blank nodes or cells. No key holds it.
    pub labels: Vec<Label>,
}

#[derive(Clone)]
pub(crate) struct Label {
    pub piles: Vec<BigUint>,
    pub says_p: bool,
    pub is_marked_wrong: bool,
}

impl Label {
    pub(crate) fn letter(&self) -> &'static str {
        notation::outcome(self.says_p)
    }
}

impl Task {
    /// Whether it is answered by moving.
    pub(crate) fn is_played(self) -> bool {
        matches!(self, Self::Move | Self::Win)
    }
}

pub(super) fn parse_tally(text: &str) -> Result<usize> {
    match parse_small(text.trim(), MAX_COUNT)? {
        0 => refuse!(Invalid, "{} is too few; give at least 1", quoted(text.trim())),
        count => Ok(count as usize),
    }
}

impl Given {
    /// Reads the exercise, if this is one, and fills in the keys that its task implies.
    pub(super) fn settle_exercise(&mut self) -> Result<Option<Exercise>> {
        let (task, questions, attempts) = (self.task.unwrap_or_default(), self.questions, self.attempts);
        let is_stated = self.task.is_some() || questions.or(attempts).is_some();
        if is_stated {
            self.controls.get_or_insert(Controls::Exercise);
        }
        if self.controls != Some(Controls::Exercise) {
            return Ok(None);
        }
        if questions.is_some() && (self.seed.is_none() || self.position.is_none()) {
            refuse!(Invalid, "questions: they are dealt, so they need position=\"random\"");
        }
        if self.position.is_none() && (task != Task::Label || self.slice.is_none() && self.total.is_none()) {
            let or_slice = if task == Task::Label { ", or a slice to label" } else { "" };
            refuse!(Invalid, "controls: an exercise needs a position{or_slice}");
        }
        if is_stated && self.compound.is_some() {
            refuse!(Invalid, "compound: a task asks about one position; leave out either");
        }
        if !task.is_played() && self.moves.as_ref().is_some_and(|moves| !moves.is_empty()) {
            refuse!(Invalid, "moves: this task is about one position, and takes none");
        }
        match task {
            Task::Win if self.opponent.unwrap_or_default() == Opponent::Human => {
                self.opponent = Some(Opponent::ComputerSecond);
            }
            Task::Win => {}
            _ if is_stated && self.opponent.unwrap_or_default() != Opponent::Human => {
                refuse!(Invalid, "opponent: in an exercise the computer plays only with task=\"win\"")
            }
            Task::Label => self.settle_labelling(),
            _ => {}
        }
        Ok(Some(Exercise { task, is_stated, questions, attempts, labels: Vec::new() }))
    }

    fn settle_labelling(&mut self) {
        if self.layout.flatten().is_none() && self.slice.is_none() && self.total.is_none() {
            self.layout = Some(View::of_layout("graph"));
        }
        if self.layout.flatten().is_none_or(View::has_cells) {
            // Its token would cover a cell.
            (self.position, self.moves, self.ahead) = (None, None, None);
        }
        self.reveal.get_or_insert(Reveal::Nothing);
        self.color.get_or_insert(Coloring::Outcome);
        self.highlight.get_or_insert(Highlight::None);
    }
}

impl Spec {
    pub(crate) fn task(&self) -> Option<Task> {
        self.exercise.as_ref().map(|exercise| exercise.task)
    }

    /// An exercise takes no move but its answer.
    pub(crate) fn takes_moves(&self) -> bool {
        self.task().is_none_or(|task| task == Task::Win || task == Task::Move && self.moves.is_empty())
    }

    pub(crate) fn labels(&self) -> &[Label] {
        self.exercise.as_ref().map_or(&[], |exercise| &exercise.labels)
    }

    pub(crate) fn label_of(&self, piles: &[BigUint]) -> Option<&Label> {
        self.labels().iter().find(|label| label.piles == piles)
    }
}

/// An author's keys, read without dealing. A wrong value is left out here, and refused with the rest of the spec.
impl Entries {
    pub(crate) fn questions(&self) -> Option<usize> {
        self.read(Key::Questions, parse_tally).ok()?
    }

    pub(crate) fn attempts(&self) -> Option<usize> {
        self.read(Key::Attempts, parse_tally).ok()?
    }

    pub(crate) fn seed(&self) -> Option<u64> {
        Given::read(self).ok()?.seed
    }

    pub(crate) fn is_remembered(&self) -> bool {
        Given::read(self).is_ok_and(|given| given.remember == Some(true))
    }

    pub(crate) fn is_random(&self) -> bool {
        Given::read(self).is_ok_and(|given| given.position == Some(None))
    }
}
