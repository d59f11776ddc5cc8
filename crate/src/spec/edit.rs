//! What the choices of game and slice do: one spec in, the text of the next one out.

use num_bigint::BigUint;

use super::entries::Entries;
use super::keys::Key;
use super::window::{NEAR_ORIGIN, Window, saturating_sub};
use super::{MAX_PILES, Spec};
use crate::error::Result;
use crate::picture::views::View;
use crate::text::{
    Span, parse_number, parse_position, parse_small, print_number, print_position, print_spans,
};

/// A position to start a new game from. With three piles or four, its first five moves keep the last pile,
/// and so stay in one slice or solid.
pub(super) fn opening(piles: usize) -> Vec<BigUint> {
    let sizes = match piles {
        3 => [7_u32, 9, 4, 0],
        4 => [9, 11, 11, 6],
        _ => [9, 12, 7, 8],
    };
    (0..piles).map(|pile| sizes[pile % 4].into()).collect()
}

fn write_window(entries: &mut Entries, window: &Window) {
    entries.set(Key::Slice, &print_spans(&window.spans));
    entries.set(Key::Total, &window.total.as_ref().map(print_number).unwrap_or_default());
}

impl Spec {
    pub(super) fn with_window(&self, mut window: Window) -> Entries {
        let mut entries = self.entries.clone();
        window.clamp_total();
        write_window(&mut entries, &window);
        entries
    }

    /// The same spec, with its slice moved to hold its position.
    pub(crate) fn following_position(&self) -> Entries {
        match self.position.as_ref().map(|position| self.window_holding(position)) {
            Some(window) if window != self.window => self.with_window(window),
            _ => self.entries.clone(),
        }
    }

    /// A solid of the bare critical positions stays round them, wherever the game is.
    pub(super) fn window_holding(&self, position: &[BigUint]) -> Window {
        let mut window = self.window.clone();
        if self.filter.critical_m().is_none() || window.spans.iter().any(|span| !span.is_range) {
            window.follow(position);
        }
        window
    }

    /// Cuts a flat slice down round the position, to at most so many cells a side. What does not parse is
    /// passed on, to be refused with its ways out.
    pub(crate) fn narrowed(entries: Entries, cells: u32) -> Entries {
        let Ok(spec) = Self::parse(entries.clone()) else { return entries };
        let is_plain = spec.view() == View::suiting(2, false) && spec.filter.critical_m().is_none();
        let Some(position) = spec.position.as_ref().filter(|_| is_plain) else { return entries };
        let (mut window, steps) = (spec.window.clone(), BigUint::from(cells.max(3) - 1));
        for (span, pile) in window.spans.iter_mut().zip(position).filter(|(span, _)| span.steps() > steps) {
            // Play runs downwards, so one cell above the position is enough.
            *span = Span::range(saturating_sub(&(pile + 1_u32), &steps), &steps, 1);
        }
        spec.with_window(window)
    }

    /// With each range cut down to so many steps on either side of the position.
    pub(crate) fn close_up(&self, reach: u32) -> Option<Entries> {
        let mut window = self.window.clone();
        for (span, pile) in
            window.spans.iter_mut().zip(self.position.as_ref()?).filter(|(span, _)| span.is_range)
        {
            *span = Span::range(saturating_sub(pile, &reach.into()), &(2 * reach).into(), 1);
        }
        window.follow(self.position.as_ref()?);
        Some(self.with_window(window))
    }

    /// Starts from a typed position, which may have another number of piles.
    pub(crate) fn enter(&self, text: &str) -> Result<Entries> {
        let position = parse_position(text).map_err(|error| error.within("position"))?;
        if position.len() == self.rules.piles() {
            return Ok(self.grown_to(&position).with_game(&position, &[], &[]));
        }
        let mut entries = self.entries.clone();
        // Rules that were chosen stay, so that a mismatch is reported and not papered over.
        entries.remove_tied_to_piles();
        if position.len() < 3 {
            entries.remove(&[Key::Layout]);
        }
        entries.set(Key::Position, &print_position(&position));
        Ok(self.keeping_formula(entries))
    }

    /// A solid at the origin grows to hold a position that is near, since moving it would lose its shape.
    pub(super) fn grown_to(&self, position: &[BigUint]) -> Self {
        let mut spec = self.clone();
        let is_held = |(span, pile): (&Span, &BigUint)| !span.is_range || span.high >= *pile;
        let is_at_origin = |span: &Span| !span.is_range || (span.low == BigUint::ZERO && span.step == 1);
        let size = self
            .window
            .free_piles()
            .into_iter()
            .map(|pile| &position[pile])
            .max()
            .cloned()
            .unwrap_or_default();
        if self.view() == View::in_space()
            && self.filter.critical_m().is_none()
            && size <= NEAR_ORIGIN.into()
            && self.window.spans.iter().all(is_at_origin)
            && !self.window.spans.iter().zip(position).all(is_held)
        {
            for span in spec.window.spans.iter_mut().filter(|span| span.is_range) {
                span.high = (&size + 1_u32).max(span.high.clone());
            }
        }
        spec
    }

    /// A formula is typed work, so it goes along to another game unless it names a missing pile.
    fn keeping_formula(&self, entries: Entries) -> Entries {
        let mut kept = entries.clone();
        kept.set(Key::Formula, self.entries.get(Key::Formula).unwrap_or_default());
        Self::parse(kept).map_or(entries, |spec| spec.entries)
    }

    /// Sets a fixed pile, or with `None` the total.
    pub(crate) fn slide(&self, pile: Option<usize>, text: &str) -> Result<Entries> {
        let value = parse_number(text)?;
        let mut window = self.window.clone();
        if let Some(span) = pile.and_then(|pile| window.spans.get_mut(pile)) {
            *span = Span::fixed(value);
            return Ok(self.with_window(window));
        }
        let mut entries = self.with_window(window);
        entries.set(Key::Total, &print_number(&value));
        Ok(entries)
    }

    /// Starts NIM(n, n−1) afresh, in the same kind of view.
    pub(crate) fn switch_game(&self, piles: usize) -> Result<Entries> {
        let mut entries = self.entries.clone();
        entries.remove_tied_to_piles();
        entries.remove(&[Key::K, Key::Edges, Key::Misere, Key::Compound, Key::Layout, Key::Seed]);
        entries.set(Key::Position, &print_position(&opening(piles)));
        let next = Self::parse(self.keeping_formula(entries))?;
        if next.filter.critical_m().is_some() {
            return Ok(next.frame_critical(None));
        }
        Ok(next.open_view(if self.shows_answers() { self.view() } else { View::without_answers() }, true))
    }

    /// Changes the number of piles, and keeps the moves that were chosen.
    pub(crate) fn set_piles(&self, count: &str) -> Result<Entries> {
        let piles = parse_small(count, MAX_PILES as u64).map_err(|error| error.within("piles"))?;
        self.enter(&print_position(&opening(piles as usize)))
    }
}
