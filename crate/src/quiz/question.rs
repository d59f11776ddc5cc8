//! What each task asks, and what its right answers are.

use num_bigint::BigUint;

use crate::figure::Figure;
use crate::game::is_p;
use crate::notation;
use crate::play::Play;
use crate::spec::Spec;
use crate::spec::choices::{Hints, Task};
use crate::words::{say, tallied};

/// How a move is made, and who wins.
pub(crate) fn rules(spec: &Spec) -> String {
    let (words, rules) = (&spec.words, &spec.rules);
    let moves = match (rules.edges(), &rules.sizes()[..]) {
        (Some(edges), _) => {
            let edge = |index: usize| {
                let piles = &edges[index];
                format!("{{{}}}", notation::listed(piles.len(), &|pile| notation::pile(piles[pile])))
            };
            say!(words, "rules-edges", edges = (0..edges.len()).map(edge).collect::<Vec<_>>().join(", "))
        }
        (None, &[k]) => say!(words, "rules-exact", piles = tallied(k as u64)),
        (None, sizes) => {
            let (last, others) = sizes.split_last().expect("a game has a move");
            let others = others.iter().map(usize::to_string).collect::<Vec<_>>().join(", ");
            say!(words, "rules-sizes", sizes = others, last = last)
        }
    };
    format!("{moves} {}", say!(words, if rules.is_misere() { "rules-misere" } else { "rules-normal" }))
}

pub(crate) fn statement(figure: &Figure, task: Task) -> String {
    let spec = &figure.spec;
    let phrase = match task {
        Task::Move if is_p(&figure.expect_play().past[0].remoteness) => "ask-longest",
        Task::Move => "ask-move",
        Task::Outcome => "ask-outcome",
        Task::Remoteness if spec.rules.is_misere() => "ask-remoteness-misere",
        Task::Remoteness => "ask-remoteness",
        Task::AllMoves => "ask-all-moves",
        Task::Label => "ask-label",
        Task::Win => "ask-win",
    };
    say!(spec.words, phrase, position = notation::position(&spec.start()))
}

/// Where the moves that pass a test lead, in full: a key must not leave any out.
pub(crate) fn options(play: &Play, passes: impl Fn(&BigUint) -> bool) -> String {
    let moves = play.analysis.moves.iter().filter(|option| passes(&option.remoteness));
    moves.map(|option| notation::position(&option.apply(play.position()))).collect::<Vec<_>>().join(", ")
}

pub(crate) fn winning_moves(spec: &Spec, play: &Play) -> String {
    match play.analysis.moves.iter().filter(|option| is_p(&option.remoteness)).count() {
        0 => say!(spec.words, "solution-no-move"),
        count => {
            say!(spec.words, "solution-moves", moves = tallied(count as u64), positions = options(play, is_p))
        }
    }
}

/// The spec with nothing hidden, for explanations.
pub(crate) fn telling(spec: &Spec) -> Spec {
    Spec { hints: Hints::On, reveal: None, ..spec.clone() }
}
