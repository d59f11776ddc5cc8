//! What a click on a position does. The tooltip and the click both ask here, so they always agree.

use num_bigint::BigUint;

use super::{Play, move_between};
use crate::error::Result;
use crate::spec::entries::Entries;
use crate::spec::{Opponent, Spec};
use crate::text::print_position;

#[derive(Clone, PartialEq)]
pub(crate) enum Click {
    /// It is the present position, or no answer to an exercise.
    Nothing,
    Move(Vec<usize>),
    /// On along the optimal line, by so many moves.
    Follow(usize),
    /// Back to the position after so many moves.
    Return(usize),
    Select,
    /// As `Select`, but a game is under way, so the reader is asked first.
    Restart,
}

impl Click {
    pub(crate) fn on(piles: &[BigUint], spec: &Spec, play: Option<&Play>) -> Self {
        // While the values arrive there is no panel to play in, and a tap asks for the reason.
        if spec.reveal.is_some() && spec.exercise.is_none() {
            return Self::Nothing;
        }
        let Some(play) = play.filter(|_| spec.takes_moves()) else {
            return if spec.exercise.is_some() { Self::Nothing } else { Self::Select };
        };
        let is_readers_turn = !spec.is_computers_turn(play.played());
        let taken =
            move_between(play.position(), piles).filter(|taken| is_readers_turn && spec.rules.allows(taken));
        let ahead = play.line.iter().position(|stop| stop.piles == piles);
        let is_under_way = play.played() + spec.ahead.len() > 0 || spec.opponent != Opponent::Human;
        match (ahead, taken, play.past.iter().position(|stop| stop.piles == piles)) {
            (Some(0), ..) => Self::Nothing,
            (_, Some(taken), _) => Self::Move(taken),
            _ if spec.exercise.is_some() => Self::Nothing,
            (Some(moves), ..) if spec.shows_line() => Self::Follow(moves),
            (.., Some(step)) => Self::Return(step),
            _ if is_under_way && !play.analysis.moves.is_empty() => Self::Restart,
            _ => Self::Select,
        }
    }

    /// The phrase that announces it.
    pub(crate) fn phrase(&self) -> Option<&'static str> {
        match self {
            Self::Nothing => None,
            Self::Move(_) => Some("click-move"),
            Self::Follow(_) => Some("click-follow"),
            Self::Return(_) => Some("click-return"),
            Self::Select => Some("click-select"),
            Self::Restart => Some("click-restart"),
        }
    }

    pub(crate) fn apply(self, piles: &[BigUint], spec: &Spec, play: Option<&Play>) -> Result<Entries> {
        match self {
            Self::Nothing => Ok(spec.entries.clone()),
            Self::Move(taken) => spec.play(&[taken]),
            Self::Follow(moves) => spec.play(&play.map(|play| play.best_moves(moves)).unwrap_or_default()),
            Self::Return(step) => spec.go_to(step),
            Self::Select | Self::Restart => spec.enter(&print_position(piles)),
        }
    }
}
