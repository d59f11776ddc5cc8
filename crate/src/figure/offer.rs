//! A way on from a figure that shows nothing, or less than it could.

use num_bigint::BigUint;

use super::Figure;
use super::job::{Games, Job};
use crate::notation;
use crate::picture::views::Subject;
use crate::play::graph;
use crate::slice::Slice;
use crate::spec::Spec;
use crate::spec::choices::{Controls, Show};
use crate::spec::entries::Entries;
use crate::spec::keys::Key;
use crate::text::{print_number, print_position};
use crate::words::say;

/// A figure that takes more steps than this to compute is not near.
const MAX_STEPS: usize = 4;
/// A block of residues needs about this many cells along its side to have a shape.
const LEGIBLE_BLOCK: usize = 7;
const FILTERS: [Key; 5] = [Key::Sorted, Key::Parity, Key::Subgame, Key::M, Key::Show];

pub(crate) struct Offer {
    pub label: String,
    pub entries: Entries,
}

/// Changes that might bring positions into an empty figure, the smallest first.
fn neighbours(figure: &Figure) -> Vec<Entries> {
    let spec = &figure.spec;
    let mut candidates = Vec::new();
    if spec.filter.critical_m().is_some() {
        candidates.push(spec.frame_critical(None));
    }
    for distance in [1_u32, 2] {
        for slider in spec.sliders().iter().take(2) {
            let value = &slider.base + slider.offset;
            let below = (value >= distance.into()).then(|| &value - distance);
            let sizes = below.into_iter().chain([&value + distance]);
            candidates
                .extend(sizes.filter_map(|size: BigUint| spec.slide(slider.pile, &print_number(&size)).ok()));
        }
    }
    let listed =
        figure.critical_list().and_then(|list| list.positions.first()).map(|(stop, _)| stop.piles.clone());
    let example = listed.or_else(|| Some(spec.example_of_remoteness(&spec.filter.remoteness.as_ref()?.low)));
    candidates.extend(example.map(|piles| spec.view_through(spec.view(), &piles)));
    candidates.extend(
        FILTERS.iter().filter(|key| spec.entries.get(**key).is_some()).map(|key| without(spec, &[*key])),
    );
    candidates
}

fn without(spec: &Spec, keys: &[Key]) -> Entries {
    let mut entries = spec.entries.clone();
    entries.remove(keys);
    entries
}

fn nearest(figure: &Figure) -> Offer {
    let spec = &figure.spec;
    let compute = |entries| Figure::compute_within(Spec::parse(entries).ok()?, MAX_STEPS);
    let is_filled = |found: &Figure| found.slice().is_some_and(|slice| slice.shown > 0);
    match neighbours(figure).into_iter().filter_map(compute).find(is_filled) {
        Some(mut found) => {
            found.spec.words = spec.words.clone();
            Offer {
                label: say!(spec.words, "offer-nearest", title = found.title()),
                entries: found.spec.entries,
            }
        }
        None => Offer { label: say!(spec.words, "offer-unfiltered"), entries: without(spec, &FILTERS) },
    }
}

fn wider(spec: &Spec, slice: &Slice) -> Option<Offer> {
    let side = slice.grid.lengths[0].max(slice.grid.lengths[1]);
    // Outside the explorer, the window is the author's choice.
    let is_cramped = spec.controls == Controls::Full
        && spec.split > 1
        && slice.grid.axes.len() <= 2
        && side < LEGIBLE_BLOCK * spec.split as usize;
    is_cramped.then(|| Offer {
        label: say!(spec.words, "offer-wider"),
        entries: spec.zoom((side.max(2) - 1) as f32 / (12 * spec.split - 1) as f32, [0.0; 2]),
    })
}

impl Figure {
    pub(crate) fn offer(&self) -> Option<Offer> {
        let (spec, slice) = (&self.spec, self.slice().filter(|_| self.spec.view().has_cells())?);
        // Outside the explorer, a window that shows anything is the author's choice.
        let is_open = spec.controls == Controls::Full || slice.shown == 0;
        if let Some(m) =
            spec.filter.staircase_m.as_ref().filter(|_| is_open && slice.corners().next().is_none())
        {
            let has_corners = |entries: &Entries| {
                let found = Spec::parse(entries.clone())
                    .ok()
                    .and_then(|spec| Figure::compute_within(spec, 5 * MAX_STEPS));
                found.is_some_and(|found| found.expect_slice().corners().next().is_some())
            };
            if let Some(entries) = Some(spec.round_staircase(m)).filter(has_corners) {
                return Some(Offer { label: say!(spec.words, "offer-corners"), entries });
            }
        }
        if slice.shown == 0 && !self.is_game_in_space() {
            return Some(nearest(self));
        }
        if self.incomplete_critical().is_some() && spec.rules.piles() <= 4 {
            let entries = spec.frame_critical(None);
            return (entries != spec.entries)
                .then(|| Offer { label: say!(spec.words, "offer-all-critical"), entries });
        }
        wider(spec, slice)
    }
}

/// The same view of just the positions round the selected one, if that is within the limits.
fn close_up(spec: &Spec) -> Option<Offer> {
    let is_allowed = |entries: &Entries| {
        Spec::parse(entries.clone()).and_then(|spec| Job::new(spec, &mut Games::default(), None)).is_ok()
    };
    let entries = [3, 1].into_iter().filter_map(|reach| spec.close_up(reach)).find(is_allowed)?;
    (!is_allowed(&spec.entries)).then(|| Offer { label: say!(spec.words, "offer-close-up"), entries })
}

/// The ways on from a spec that is too large to show.
pub(crate) fn ways_out(spec: &Spec) -> Vec<Offer> {
    let is_optimal = spec.filter.show == Show::Optimal;
    if !(is_optimal || spec.view().subject == Subject::Graph && graph::check_size(spec).is_err()) {
        return Vec::from_iter(close_up(spec));
    }
    let (smaller, mut optimal) = (graph::smaller_start(&spec.rules, &spec.start()), spec.entries.clone());
    optimal.choose(Key::Show, Show::Optimal);
    let label = say!(spec.words, "offer-smaller", position = notation::position(&smaller));
    let offers = [
        (spec.shows_answers() && !is_optimal)
            .then(|| Offer { label: say!(spec.words, "show-optimal"), entries: optimal }),
        spec.enter(&print_position(&smaller)).ok().map(|entries| Offer { label, entries }),
    ];
    let is_quick = |offer: &Offer| {
        Spec::parse(offer.entries.clone())
            .is_ok_and(|spec| Figure::compute_within(spec, 5 * MAX_STEPS).is_some())
    };
    offers.into_iter().flatten().filter(is_quick).collect()
}
