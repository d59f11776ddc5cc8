//! Lets a proof be written as plain code that awaits the solver, whoever runs that and however slowly.

use std::cell::Cell;
use std::future::poll_fn;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

use super::Proof;
use crate::error::Result;

pub(crate) enum Request {
    /// A fresh solver. The answer is its name.
    Start,
    /// SMT-LIB. The answer is what it prints.
    Commands(String),
}

/// The error says why the solver gave no usable answer.
pub(crate) type Answer<T = String> = std::result::Result<T, String>;

pub(crate) enum Turn {
    Asks(Request),
    Ends(Proof),
}

/// The proof's end of the dialogue.
#[derive(Default)]
pub(super) struct Line {
    request: Cell<Option<Request>>,
    answer: Cell<Option<Answer>>,
}

impl Line {
    pub async fn send(&self, request: Request) -> Answer {
        self.request.set(Some(request));
        poll_fn(|_| self.answer.take().map_or(Poll::Pending, Poll::Ready)).await
    }

    /// Sends commands. `read` gives nothing for an answer that it does not expect.
    pub async fn ask<T>(&self, commands: String, read: impl Fn(&str) -> Option<T>) -> Answer<T> {
        let answer = self.send(Request::Commands(commands)).await?;
        let start: String = answer.trim().chars().take(200).collect();
        read(answer.trim()).ok_or_else(|| format!("the solver answered \"{start}\""))
    }

    /// For commands that print nothing.
    pub async fn tell(&self, commands: &str) -> Answer<()> {
        self.ask(commands.into(), |answer| answer.is_empty().then_some(())).await
    }
}

/// The caller's end: it advances, and answers each request, until the proof ends.
pub(crate) struct Dialogue {
    proof: Pin<Box<dyn Future<Output = Result<Proof>>>>,
    line: Rc<Line>,
}

impl Dialogue {
    pub(super) fn new(proof: impl AsyncFnOnce(Rc<Line>) -> Result<Proof> + 'static) -> Self {
        let line = Rc::new(Line::default());
        Self { proof: Box::pin(proof(line.clone())), line }
    }

    pub(crate) fn advance(&mut self) -> Result<Turn> {
        match self.proof.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(proof) => proof.map(Turn::Ends),
            Poll::Pending => Ok(Turn::Asks(self.line.request.take().expect("each request is answered"))),
        }
    }

    pub(crate) fn answer(&mut self, answer: Answer) {
        self.line.answer.set(Some(answer));
    }
}
