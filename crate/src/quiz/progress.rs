//! How far a reader has come, as a line of text for a browser or a course system to keep.

use std::fmt;

use crate::spec::entries::Entries;
use crate::spec::keys::Key;

const VERSION: &str = "1";
/// Another ends here, so that the text stays far below the 4,096 characters that SCORM keeps.
pub(super) const MAX_MARKS: usize = 500;
pub(super) const MAX_RESPONSE: usize = 2000;
/// The keys that decide which questions are asked and how they score. Progress outlives a change of any other.
const DECIDING: [Key; 17] = [
    Key::Slice,
    Key::Total,
    Key::Layout,
    Key::K,
    Key::Edges,
    Key::Misere,
    Key::Show,
    Key::M,
    Key::Parity,
    Key::Sorted,
    Key::Reveal,
    Key::Position,
    Key::Seed,
    Key::Opponent,
    Key::Task,
    Key::Questions,
    Key::Attempts,
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Mark {
    Open,
    Right,
    Wrong,
    /// It is past the end of the quiz, or has been asked before.
    Practice,
}

const LETTERS: [(Mark, char); 4] =
    [(Mark::Open, 'o'), (Mark::Right, 'r'), (Mark::Wrong, 'w'), (Mark::Practice, 'p')];

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Progress {
    /// The digests of the author's keys, and of the present question.
    pub(super) exercise: u64,
    pub(super) question: u64,
    pub(super) seed: u64,
    /// One for each question so far. The last is the present one's.
    pub marks: Vec<Mark>,
    pub tries: usize,
    /// Whether the response has been handed in.
    pub(super) is_marked: bool,
    /// The moves, the typed number, or a letter for each choice or blank.
    pub response: String,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Standing {
    pub right: usize,
    pub answered: usize,
    /// Where the author sets no number, those that were answered.
    pub questions: usize,
    pub is_finished: bool,
}

/// FNV-1a. Stored progress must be recognised by later versions, which the standard hasher does not promise.
pub(super) fn digest(text: &str) -> u64 {
    text.bytes()
        .fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3))
}

/// The same for two specs that set the same exercise.
pub(crate) fn fingerprint(authored: &Entries) -> u64 {
    digest(&DECIDING.map(|key| authored.get(key).unwrap_or("\0")).join("\n"))
}

impl Progress {
    /// `None` for any text that was not written for this exercise by this format.
    pub(crate) fn read(text: &str, authored: &Entries) -> Option<Self> {
        let fields: Vec<&str> = text.splitn(8, ';').collect();
        let [VERSION, exercise, question, seed, marks, tries, is_marked, response] = fields[..] else {
            return None;
        };
        if !(1..=MAX_MARKS).contains(&marks.len()) || response.len() > MAX_RESPONSE {
            return None;
        }
        let mark = |letter| LETTERS.iter().find(|(_, known)| *known == letter).map(|(mark, _)| *mark);
        let progress = Self {
            exercise: u64::from_str_radix(exercise, 16).ok()?,
            question: u64::from_str_radix(question, 16).ok()?,
            seed: seed.parse().ok()?,
            marks: marks.chars().map(mark).collect::<Option<_>>()?,
            tries: tries.parse::<u16>().ok()?.into(),
            is_marked: is_marked.parse().ok()?,
            response: response.to_owned(),
        };
        let (questions, marks) = (authored.questions(), &progress.marks);
        let (scored, beyond) = marks.split_at(questions.unwrap_or(MAX_MARKS).min(marks.len()));
        // A question that was tried and is open, or that a quiz has passed over, could never be scored.
        let is_passed_over =
            marks[..marks.len() - 1].contains(&Mark::Open) || scored.contains(&Mark::Practice);
        let is_stuck =
            progress.mark() == Mark::Open && progress.tries > 0 || questions.is_some() && is_passed_over;
        let is_sound = !is_stuck
            && beyond.iter().all(|mark| *mark == Mark::Practice)
            && authored.seed().is_none_or(|seed| seed == progress.seed);
        (is_sound && progress.exercise == fingerprint(authored)).then_some(progress)
    }

    pub(crate) fn mark(&self) -> Mark {
        self.marks[self.marks.len() - 1]
    }

    /// Whether the next answer to the present question would count.
    pub(super) fn can_score(&self, attempts: Option<usize>) -> bool {
        matches!(self.mark(), Mark::Open | Mark::Wrong) && self.tries < attempts.unwrap_or(1)
    }

    pub(crate) fn standing(&self, questions: Option<usize>, attempts: Option<usize>) -> Standing {
        let count = |wanted| self.marks.iter().filter(|mark| **mark == wanted).count();
        let (right, answered) = (count(Mark::Right), count(Mark::Right) + count(Mark::Wrong));
        let questions = questions.unwrap_or(answered.max(1));
        let may_improve = self.mark() == Mark::Wrong && self.can_score(attempts);
        Standing { right, answered, questions, is_finished: answered >= questions && !may_improve }
    }
}

impl fmt::Display for Progress {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { exercise, question, seed, tries, is_marked, response, .. } = self;
        let letter = |mark: &Mark| LETTERS.iter().find(|(known, _)| known == mark).map(|(_, letter)| *letter);
        let marks: String = self.marks.iter().filter_map(letter).collect();
        write!(formatter, "{VERSION};{exercise:x};{question:x};{seed};{marks};{tries};{is_marked};{response}")
    }
}
