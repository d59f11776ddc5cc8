//! What the panel of an exercise says.

use super::Quiz;
use super::marking::TICKED;
use super::progress::Mark;
use crate::notation;
use crate::play::words::name_move;
use crate::spec::choices::Task;
use crate::text::parse_number;
use crate::words::{Words, say, tallied};

pub(crate) struct Choice {
    pub label: String,
    /// For a move, which piles it takes from.
    pub name: Option<String>,
    pub is_ticked: bool,
}

impl Quiz<'_> {
    fn words(&self) -> &Words {
        &self.figure.spec.words
    }

    /// Which question this is, and at the end the score.
    pub(crate) fn heading(&self) -> Option<String> {
        let (questions, standing) = (self.exercise.questions?, self.standing());
        Some(if standing.is_finished {
            say!(self.words(), "quiz-score", right = standing.right, questions = questions)
        } else {
            say!(self.words(), "quiz-place", number = self.progress.marks.len(), questions = questions)
        })
    }

    pub(crate) fn choices(&self) -> Vec<Choice> {
        let words = self.words();
        let plain = |phrase| (say!(words, phrase), None);
        let labels = match self.exercise.task {
            Task::Outcome => vec![plain("choice-wins"), plain("choice-loses")],
            Task::AllMoves => {
                let (moves, piles) =
                    (&self.figure.expect_play().analysis.moves, self.figure.expect_play().position());
                let moves = moves.iter().map(|option| {
                    (
                        notation::position(&option.apply(piles)),
                        Some(name_move(words, piles.len(), &option.taken)),
                    )
                });
                moves.chain([plain("choice-none")]).collect()
            }
            _ => Vec::new(),
        };
        let choice = |((label, name), letter)| Choice { label, name, is_ticked: letter == TICKED };
        labels.into_iter().zip(self.letters()).map(choice).collect()
    }

    /// What the reader needs to know while answering.
    pub(crate) fn note(&self) -> Option<String> {
        let (spec, response) = (&self.figure.spec, &self.progress.response);
        match self.exercise.task {
            _ if self.progress.is_marked => None,
            Task::Win => self.figure.expect_play().reply(spec),
            Task::Remoteness => (!response.is_empty() && parse_number(response).is_err()).then(|| {
                say!(spec.words, "quiz-not-a-number", text = response.chars().take(20).collect::<String>())
            }),
            Task::Label => {
                let left = self.figure.blanks().len() - self.labels().len();
                Some(say!(spec.words, "quiz-blanks", blanks = tallied(left as u64)))
            }
            _ => None,
        }
    }

    /// Whether the answer is right, and why. While another try can score, the solution is kept back.
    pub(crate) fn judgement(&self) -> Option<(bool, String)> {
        let marking = self.marking()?;
        let mut sentences = marking.remarks;
        match self.exercise.attempts.filter(|_| !marking.is_right && self.can_score()) {
            Some(attempts) => {
                let left = tallied((attempts - self.progress.tries) as u64);
                sentences.push(say!(self.words(), "quiz-tries-left", tries = left));
            }
            None => sentences.extend(marking.solution),
        }
        if marking.is_right && self.progress.mark() == Mark::Wrong && self.exercise.questions.is_some() {
            sentences.push(say!(self.words(), "quiz-not-counted"));
        }
        Some((marking.is_right, sentences.join(" ")))
    }

    /// The button that asks the question again, if it may be.
    pub(crate) fn retry_label(&self) -> Option<String> {
        let is_lost = self.exercise.questions.is_some() && self.progress.mark() == Mark::Wrong;
        let phrase = match self.marking()?.is_right {
            true => "start-again",
            false if is_lost && !self.can_score() => "quiz-try-unscored",
            false => "try-again",
        };
        self.can_retry().then(|| say!(self.words(), phrase))
    }

    /// The button that leads on, if there is a way on.
    pub(crate) fn next_label(&self) -> Option<String> {
        let phrase = match self.exercise.questions {
            Some(questions) if self.progress.marks.len() < questions => "quiz-next",
            Some(_) => "quiz-practise",
            None => "another",
        };
        self.has_next().then(|| say!(self.words(), phrase))
    }
}
