//! Dealing a position: for `position="random"`, and for a new game.

use num_bigint::BigUint;

use super::Spec;
use super::choices::{Hints, Opponent};
use super::entries::Entries;
use super::keys::Key;
use super::window::Window;
use crate::error::{Result, refuse};
use crate::game::{Game, is_p};
use crate::random::{Random, fresh_seed};
use crate::text::{Span, parse_position, print_position};

const MAX_TRIES: usize = 2000;
const MAX_PILES: usize = 16;
/// Dealing cannot show progress, so its table must be solved within about a second.
const MAX_STEPS: usize = 200;

/// `None` for `random`.
pub(super) fn parse_position_or_random(text: &str) -> Result<Option<Vec<BigUint>>> {
    if text.trim().eq_ignore_ascii_case("random") { Ok(None) } else { parse_position(text).map(Some) }
}

/// Piles for a game of about ten moves, which a person can think through.
fn usual_window(piles: usize) -> Window {
    let largest: u32 = if piles <= 5 { 9 } else { 5 };
    Window { spans: vec![Span::range(2_u32.into(), &(largest - 2).into(), 1); piles], total: None }
}

fn sample(window: &Window, random: &mut Random) -> Option<Vec<BigUint>> {
    let mut pile = |span: &Span| {
        &span.low
            + BigUint::from(random.below(u64::try_from(span.steps()).unwrap_or(u64::MAX).saturating_add(1)))
                * span.step
    };
    let mut piles: Vec<BigUint> = window.spans.iter().map(&mut pile).collect();
    if let (Some(total), Some(&last)) = (&window.total, window.free_piles().last()) {
        let (span, others) = (&window.spans[last], piles.iter().sum::<BigUint>() - &piles[last]);
        piles[last] = (*total >= &others + &span.low).then(|| total - others)?;
        return (piles[last] <= span.high && (&piles[last] - &span.low) % span.step == BigUint::ZERO)
            .then_some(piles);
    }
    Some(piles)
}

/// A position with both a winning and a losing move, or with `is_lost` one with only losing moves.
fn deal(spec: &Spec, window: &Window, seed: u64, is_lost: bool) -> Result<Vec<BigUint>> {
    if spec.rules.piles() > MAX_PILES {
        refuse!(
            Limit,
            "there are {} piles; the limit for dealing a position is {MAX_PILES}",
            spec.rules.piles()
        );
    }
    let (mut game, mut random) = (Game::new(spec.rules.clone()), Random::new(seed));
    game.prepare(&window.spans.iter().map(|span| span.high.clone()).collect::<Vec<_>>(), false)?;
    if !(0..MAX_STEPS).any(|_| game.advance().is_done()) {
        refuse!(
            Limit,
            "the slice is past the limit of what can be solved at once to deal from; give a smaller one"
        );
    }
    for piles in (0..MAX_TRIES).filter_map(|_| sample(window, &mut random)) {
        let moves = game.analyze(&piles)?.moves;
        let has = |wins| moves.iter().any(|option| is_p(&option.remoteness) == wins);
        if has(false) && has(true) != is_lost {
            return Ok(piles);
        }
    }
    refuse!(Invalid, "found no position of {} to deal that has both a winning and a losing move", spec.rules)
}

/// Replaces `random` by the piles dealt, and records the seed.
pub(super) fn resolve(mut entries: Entries, seed: Option<u64>) -> Result<Entries> {
    let mut bare = entries.clone();
    bare.remove(&[Key::Position, Key::Moves, Key::Ahead, Key::Controls, Key::Layout]);
    let (spec, seed) = (Spec::parse(bare)?, seed.unwrap_or_else(fresh_seed));
    let has_window = entries.get(Key::Slice).or(entries.get(Key::Total)).is_some();
    let window = if has_window { spec.window.clone() } else { usual_window(spec.rules.piles()) };
    entries.set(Key::Position, &print_position(&deal(&spec, &window, seed, false)?));
    entries.set(Key::Seed, &seed.to_string());
    Ok(entries)
}

impl Spec {
    /// A fresh position that the reader can win.
    pub(crate) fn new_game(&self) -> Result<Entries> {
        let is_second = self.opponent == Opponent::ComputerFirst;
        let position = deal(self, &usual_window(self.rules.piles()), fresh_seed(), is_second)?;
        let mut entries = self.with_game(&position, &[], &[]);
        if self.opponent != Opponent::Human {
            entries.choose(Key::Hints, Hints::Off);
        }
        Ok(entries)
    }

    /// The spec that deals the position after the one that this seed dealt.
    pub(crate) fn another(mut authored: Entries, seed: u64) -> Entries {
        authored.set(Key::Position, "random");
        authored.set(Key::Seed, &seed.wrapping_add(1).to_string());
        authored.remove(&[Key::Moves, Key::Ahead]);
        authored
    }
}
