//! A formula as a tree of tests, with an answer at each leaf.

use std::cell::Cell;
use std::rc::Rc;

use slow_nim_kernels::find::{Answer, ChartEntry, Feature, Point, Test};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Question {
    pub feature: Feature,
    pub test: Test,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Tree {
    Leaf(Answer),
    /// No feature at hand tells these positions apart. It holds their entropy in bits.
    Unknown(u32),
    Fork(Rc<Fork>),
}

#[derive(Debug)]
pub(super) struct Fork {
    pub question: Question,
    /// Where the test holds, and where it does not.
    pub branches: [Tree; 2],
    /// How many samples it had, and in which epoch of the pool, when nothing shorter was found.
    pub settled: Cell<(usize, u32)>,
}

impl PartialEq for Fork {
    fn eq(&self, other: &Self) -> bool {
        self.question == other.question && self.branches == other.branches
    }
}

impl Tree {
    pub fn fork(question: Question, branches: [Self; 2]) -> Self {
        Self::Fork(Rc::new(Fork { question, branches, settled: Cell::default() }))
    }

    pub fn tests(&self) -> usize {
        match self {
            Self::Fork(fork) => 1 + fork.branches[0].tests() + fork.branches[1].tests(),
            _ => 0,
        }
    }

    /// Each comes before those of its branches.
    pub fn questions(&self) -> Vec<Question> {
        let (mut questions, mut waiting) = (Vec::new(), vec![self]);
        while let Some(tree) = waiting.pop() {
            if let Self::Fork(fork) = tree {
                questions.push(fork.question);
                waiting.extend(fork.branches.iter().rev());
            }
        }
        questions
    }

    pub fn fits(&self, point: &Point) -> bool {
        match self {
            Self::Leaf(answer) => answer.fits(point),
            Self::Unknown(_) => false,
            Self::Fork(fork) => {
                let Question { feature, test } = fork.question;
                fork.branches[usize::from(!test.holds(feature.code(point)))].fits(point)
            }
        }
    }

    pub fn lay_out(&self, steps: &mut Vec<ChartEntry>) {
        match self {
            Self::Leaf(answer) => steps.push(ChartEntry::Say(*answer)),
            Self::Unknown(_) => steps.push(ChartEntry::Fail),
            Self::Fork(fork) => {
                let (here, Question { feature, test }) = (steps.len(), fork.question);
                steps.push(ChartEntry::Fail);
                fork.branches[0].lay_out(steps);
                steps[here] = ChartEntry::Ask { feature, test, otherwise: steps.len() };
                fork.branches[1].lay_out(steps);
            }
        }
    }
}

/// The distinct items with their counts, the commonest first.
pub(super) fn tally<T: PartialEq>(items: impl IntoIterator<Item = T>) -> Vec<(T, usize)> {
    let mut counts: Vec<(T, usize)> = Vec::new();
    for item in items {
        match counts.iter_mut().find(|(known, _)| *known == item) {
            Some((_, count)) => *count += 1,
            None => counts.push((item, 1)),
        }
    }
    counts.sort_by_key(|&(_, count)| usize::MAX - count);
    counts
}
