//! An exercise for the element, its stored progress, and its sheets.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::editor::{Pairs, read_entries};
use super::values::{from_js, to_js};
use super::viewer::Viewer;
use crate::export::sheets;
use crate::quiz::progress::{self, Mark, Progress, Standing};
use crate::quiz::{self, Act, Quiz, question};
use crate::spec::choices::Choice;
use crate::spec::keys::Key;
use crate::text::{parse_small, print_position};

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum QuizAct {
    Look,
    Move,
    Choose(usize),
    /// A position, and `P`, `N`, `-`, or nothing for the next of those.
    Label(String, String),
    Check,
    Type(String),
    Retry,
    Next,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct QuizChoice {
    label: String,
    name: Option<String>,
    is_ticked: bool,
}

#[derive(Serialize, Tsify)]
pub struct Judgement {
    correct: bool,
    reason: String,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct QuizReport {
    #[tsify(type = r#""move" | "outcome" | "remoteness" | "all-moves" | "label" | "win""#)]
    task: &'static str,
    /// Both are absent where the page asks the question.
    question: Option<String>,
    rules: Option<String>,
    heading: Option<String>,
    /// Whether each question of a quiz was answered rightly, if it was answered.
    marks: Vec<Option<bool>>,
    choices: Vec<QuizChoice>,
    response: String,
    note: Option<String>,
    judgement: Option<Judgement>,
    can_check: bool,
    retry: Option<String>,
    next: Option<String>,
}

#[derive(Serialize, Tsify)]
pub struct QuizAnswer {
    correct: bool,
    position: String,
    #[serde(rename = "move")]
    taken: String,
    question: usize,
    attempt: usize,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[allow(clippy::struct_field_names, reason = "the event names it so")]
pub struct Score {
    score: f64,
    answered: usize,
    questions: usize,
    is_finished: bool,
}

impl From<Standing> for Score {
    fn from(Standing { right, answered, questions, is_finished }: Standing) -> Self {
        Self { score: right as f64 / questions as f64, answered, questions, is_finished }
    }
}

#[derive(Serialize, Tsify)]
pub struct QuizStep {
    progress: String,
    report: QuizReport,
    /// The figure to go on to, of which the progress is already.
    spec: Option<Pairs>,
    answer: Option<QuizAnswer>,
    /// After an answer that counts.
    score: Option<Score>,
}

#[wasm_bindgen]
impl Viewer {
    /// What an act does to the exercise on show, if the figure is one.
    pub fn quiz(
        &mut self,
        authored: &Ts<Pairs>,
        progress: &str,
        act: &Ts<QuizAct>,
    ) -> Result<Option<Ts<QuizStep>>, JsValue> {
        let Some(figure) = self.figure_mut() else { return Ok(None) };
        // The page may have asked for something wrong since the figure was drawn.
        let (authored, act) =
            (read_entries(authored).unwrap_or_else(|_| figure.spec.entries.clone()), from_js(act)?);
        let Some(mut quiz) = Quiz::new(figure, &authored, progress) else { return Ok(None) };
        let effect = quiz.act(match &act {
            QuizAct::Look => Act::Look,
            QuizAct::Move => Act::Move,
            QuizAct::Choose(index) => Act::Choose(*index),
            QuizAct::Label(position, letter) => Act::Label(position, letter.bytes().next()),
            QuizAct::Check => Act::Check(None),
            QuizAct::Type(text) => Act::Check(Some(text)),
            QuizAct::Retry => Act::Retry,
            QuizAct::Next => Act::Next,
        })?;
        let (spec, exercise, progress) = (&figure.spec, quiz.exercise, &quiz.progress);
        let mark = |index| match progress.marks.get(index) {
            Some(mark @ (Mark::Right | Mark::Wrong)) => Some(*mark == Mark::Right),
            _ => None,
        };
        let choice = |quiz::words::Choice { label, name, is_ticked }| QuizChoice { label, name, is_ticked };
        let step = QuizStep {
            progress: progress.to_string(),
            report: QuizReport {
                task: exercise.task.word(),
                question: exercise.is_stated.then(|| question::statement(figure, exercise.task)),
                rules: exercise.is_stated.then(|| question::rules(spec)),
                heading: quiz.heading(),
                marks: (0..exercise.questions.unwrap_or(0)).map(mark).collect(),
                choices: quiz.choices().into_iter().map(choice).collect(),
                response: progress.response.clone(),
                note: quiz.note(),
                judgement: quiz.judgement().map(|(correct, reason)| Judgement { correct, reason }),
                can_check: quiz.can_check(),
                retry: quiz.retry_label(),
                next: quiz.next_label(),
            },
            spec: effect.spec.as_ref().map(Pairs::new),
            answer: effect.is_right.map(|correct| QuizAnswer {
                correct,
                position: print_position(&spec.start()),
                taken: spec.entries.get(Key::Moves).unwrap_or_default().to_owned(),
                question: progress.marks.len(),
                attempt: progress.tries,
            }),
            score: effect.is_counted.then(|| quiz.standing().into()),
        };
        let labels = quiz.labels();
        figure.show_labels(labels);
        Ok(Some(to_js(&step)))
    }
}

/// What keeping the progress of an author's exercise needs, without its figure.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Ledger {
    /// The same for two specs that set the same exercise.
    fingerprint: String,
    is_remembered: bool,
    score: Score,
}

#[wasm_bindgen]
pub fn ledger(authored: &Ts<Pairs>, progress: &str) -> Option<Ts<Ledger>> {
    let authored = read_entries(authored).ok()?;
    let (questions, attempts) = (authored.questions(), authored.attempts());
    let untouched = Standing { right: 0, answered: 0, questions: questions.unwrap_or(1), is_finished: false };
    let standing = Progress::read(progress, &authored)
        .map_or(untouched, |progress| progress.standing(questions, attempts));
    Some(to_js(&Ledger {
        fingerprint: format!("{:x}", progress::fingerprint(&authored)),
        is_remembered: authored.is_remembered(),
        score: standing.into(),
    }))
}

/// The spec at which stored progress stopped, unless that is stale or malformed.
#[wasm_bindgen]
pub fn resume(authored: &Ts<Pairs>, stored: &str) -> Option<Ts<Pairs>> {
    quiz::resume(&read_entries(authored).ok()?, stored).as_ref().map(Pairs::of)
}

#[derive(Serialize, Tsify)]
pub struct ClassSet {
    sheets: String,
    key: String,
}

#[wasm_bindgen(js_name = classSet)]
pub fn class_set(spec: &Ts<Pairs>, students: &str) -> Result<Ts<ClassSet>, JsValue> {
    let students = parse_small(students, u64::MAX).map_err(|error| error.within("students"))?;
    let sheets::ClassSet { sheets, key } = sheets::class_set(read_entries(spec)?, students)?;
    Ok(to_js(&ClassSet { sheets, key }))
}
