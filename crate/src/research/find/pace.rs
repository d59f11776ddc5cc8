//! Lets the search be written as plain loops and still run a few milliseconds at a time.

use std::cell::{Cell, RefCell};
use std::future::poll_fn;
use std::task::Poll;

/// Work is counted in looks at one feature of one position.
const WORK_PER_STEP: u64 = 1_000_000;

/// Shared by a search and whoever steps it.
#[derive(Default)]
pub(super) struct Pace {
    work: Cell<u64>,
    rested_at: Cell<u64>,
    /// What the search is doing, for someone who waits.
    pub status: RefCell<String>,
}

impl Pace {
    pub fn work(&self) -> u64 {
        self.work.get()
    }

    pub fn count(&self, work: usize) {
        self.work.set(self.work() + work as u64);
    }

    /// Counts work, and hands control back whenever a step's worth is done.
    pub async fn spend(&self, work: usize) {
        self.count(work);
        let mut is_due = self.work() >= self.rested_at.get() + WORK_PER_STEP;
        if is_due {
            self.rested_at.set(self.work());
        }
        poll_fn(|_| if std::mem::take(&mut is_due) { Poll::Pending } else { Poll::Ready(()) }).await;
    }
}

/// Well-mixed bits, the same on every run. It keeps 0.
pub(super) fn scatter(index: u64) -> u64 {
    let mixed = index.wrapping_mul(0x9e37_79b9_7f4a_7c15);
    (mixed ^ mixed >> 32).wrapping_mul(0xd6e8_feb8_6659_fd93) >> 33
}
