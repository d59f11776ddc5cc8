//! Why a position is won or lost, and why a move was good or bad, in terms that a student can check.

use num_bigint::BigUint;

use super::{Play, Stop};
use crate::game::{CriticalCase, closed_form, count_rounds, is_p};
use crate::notation;
use crate::spec::Spec;
use crate::words::{counted, say};

/// How a remoteness follows from those of the options. Options that the picture has not labelled yet
/// are not named.
pub(crate) fn from_options(spec: &Spec, remoteness: &BigUint, options: &[BigUint]) -> Option<String> {
    let mut known: Vec<&BigUint> = options.iter().filter(|option| spec.tells(option)).collect();
    known.sort_unstable();
    let phrase = match (options.is_empty(), is_p(remoteness)) {
        _ if !spec.tells(remoteness) => return None,
        (true, true) => "follows-end",
        (true, false) => "follows-end-misere",
        (false, true) => "follows-odd",
        (false, false) => "follows-even",
    };
    let value =
        |index: usize| known.get(index).map_or_else(|| "?".to_owned(), |value| notation::short_number(value));
    Some(say!(
        spec.words,
        phrase,
        values = notation::listed(options.len(), &value),
        best = notation::short_number(&(remoteness - u32::from(!options.is_empty()))),
        value = notation::short_number(remoteness)
    ))
}

/// In normal play, whoever leaves such a position wins by copying.
fn can_be_copied(spec: &Spec, piles: &[BigUint]) -> bool {
    !spec.rules.is_misere() && piles.iter().all(|pile| !pile.bit(0))
}

pub(crate) fn is_case_b(piles: &[BigUint]) -> bool {
    closed_form::value(&mut piles.to_vec()).case == Some(CriticalCase::B)
}

/// How the remoteness is counted off the rounds, for n = k+1 in normal play.
pub(crate) fn from_rounds(spec: &Spec, stop: &Stop) -> String {
    let rounds = count_rounds(&stop.piles);
    let phrase = match (rounds == BigUint::ZERO, is_p(&stop.remoteness)) {
        _ if is_case_b(&stop.piles) => "rounds-case-b",
        (true, true) => "rounds-over",
        (true, false) => "rounds-last-move",
        (false, true) => "rounds-lose",
        (false, false) => "rounds-win",
    };
    say!(
        spec.words,
        phrase,
        rounds = counted(&rounds),
        factor = notation::factor(notation::number(&rounds)),
        value = notation::number(&stop.remoteness)
    )
}

/// What a move does to the pairs, and with `tells` to the rounds.
pub(crate) fn effect_on_rounds(spec: &Spec, from: &[BigUint], to: &[BigUint], tells: bool) -> String {
    let words = &spec.words;
    let broken: Vec<usize> =
        (0..from.len()).filter(|&pile| from[pile] != to[pile] && !from[pile].bit(0)).collect();
    let pairs = say!(
        words,
        if broken.is_empty() { "rounds-takes-singles" } else { "rounds-breaks" },
        position = notation::position(to),
        pairs = counted(&broken.len().into()),
        piles = notation::listed(broken.len(), &|index| notation::pile(broken[index]))
    );
    let (before, after) = (count_rounds(from), count_rounds(to));
    let phrase = match (before == after, is_case_b(to)) {
        _ if !tells || before == BigUint::ZERO => return pairs,
        (true, _) if is_p(&closed_form::value(&mut to.to_vec()).remoteness) => {
            if broken.is_empty() {
                "rounds-kept"
            } else {
                "rounds-repacked"
            }
        }
        (true, _) => "rounds-kept-for-both",
        (false, false) => "rounds-lost",
        (false, true) => "rounds-lost-to-case-b",
    };
    format!(
        "{pairs} {}",
        say!(words, phrase, before = notation::number(&before), after = notation::number(&after))
    )
}

impl Play {
    /// Why the present position is P or N: the move and what it leaves, and then how its value follows.
    pub(crate) fn why(&self, spec: &Spec) -> Vec<String> {
        let (words, here) = (&spec.words, &self.line[0]);
        let opening = self.line.get(1).map(|next| {
            let phrase = match is_p(&here.remoteness) {
                true if can_be_copied(spec, &here.piles) => "why-all-even",
                true => "why-every-move",
                false if can_be_copied(spec, &next.piles) => "why-move-to-even",
                false => "why-move",
            };
            say!(words, phrase, position = notation::position(&next.piles))
        });
        let options: Vec<BigUint> =
            self.analysis.moves.iter().map(|option| option.remoteness.clone()).collect();
        let count = if spec.rules.is_solved_by_m_rule() && !options.is_empty() {
            Some(format!("{} {}", say!(words, "rounds-meaning"), from_rounds(spec, here)))
        } else {
            from_options(spec, &here.remoteness, &options)
        };
        opening.into_iter().chain(count).collect()
    }

    /// Why the move with this number won or lost, where there is more to say than that it did.
    /// `mover` is who made it, as the catalogue names them.
    pub(crate) fn reason_for_move(&self, spec: &Spec, turn: usize, mover: &str) -> Option<String> {
        let (words, mut stops) = (&spec.words, self.stops().skip(turn));
        let (from, to, reply) = (stops.next()?, stops.next()?, stops.next());
        if is_p(&from.remoteness) {
            return None;
        }
        if can_be_copied(spec, &to.piles) {
            return Some(say!(words, "reason-leaves-even"));
        }
        if let Some(reply) = reply.filter(|reply| can_be_copied(spec, &reply.piles)) {
            return Some(say!(
                words,
                "reason-allows-even",
                mover = mover,
                position = notation::position(&reply.piles)
            ));
        }
        let has_rounds = spec.rules.is_solved_by_m_rule() && count_rounds(&from.piles) > BigUint::ZERO;
        has_rounds.then(|| {
            format!(
                "{} {}",
                say!(words, "rounds-meaning"),
                effect_on_rounds(spec, &from.piles, &to.piles, true)
            )
        })
    }
}
