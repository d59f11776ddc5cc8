//! Lets the search be written as plain loops and still run a few milliseconds at a time.

use std::cell::Cell;
use std::future::poll_fn;
use std::task::Poll;

/// Work is counted in evaluations of one feature at one position.
const WORK_PER_STEP: u64 = 500_000;

/// Shared by a search and whoever steps it.
#[derive(Default)]
pub(super) struct Pace {
    work: Cell<u64>,
}

impl Pace {
    pub fn work(&self) -> u64 {
        self.work.get()
    }

    /// Counts work, and hands control back whenever a step's worth is done.
    pub async fn spend(&self, work: usize) {
        let before = self.work.replace(self.work() + work as u64);
        let mut is_due = before / WORK_PER_STEP != self.work() / WORK_PER_STEP;
        poll_fn(|_| if std::mem::take(&mut is_due) { Poll::Pending } else { Poll::Ready(()) }).await;
    }
}
