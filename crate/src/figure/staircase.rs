//! How the position stands to a staircase, and the sentences that say why that matters.

use num_bigint::BigUint;

use crate::game::Solved;
use crate::notation;
use crate::play::{Play, Stop};
use crate::slice::Slice;
use crate::spec::Spec;
use crate::words::{counted, say};

pub(crate) struct Staircase {
    pub m: BigUint,
    pub standing: Option<Standing>,
    /// The cells of the corners that the position covers, itself apart.
    pub covered: Vec<usize>,
}

pub(crate) enum Standing {
    /// It covers no corner.
    Outside,
    /// It is a corner.
    Corner,
    /// Its remoteness is m, and this corner supports it: one in the slice, if there is any.
    On(Stop),
    /// It covers a corner, but its remoteness is not m.
    Within,
}

fn covers(piles: &[BigUint], corner: &[BigUint]) -> bool {
    piles.iter().zip(corner).all(|(pile, least)| pile >= least)
}

fn is_slice(spec: &Spec) -> bool {
    spec.window.total.is_some() || spec.window.spans.iter().any(|span| !span.is_range)
}

fn is_in_slice(spec: &Spec, piles: &[BigUint]) -> bool {
    let has_total = spec.window.total.iter().all(|total| *total == piles.iter().sum());
    has_total && spec.window.spans.iter().zip(piles).all(|(span, pile)| span.is_range || span.low == *pile)
}

impl Staircase {
    pub(super) fn new(slice: &Slice, play: Option<&Play>, solved: Solved) -> Option<Self> {
        let m = slice.staircase_m.clone()?;
        let Some(play) = play else { return Some(Self { m, standing: None, covered: Vec::new() }) };
        let (position, analysis) = (play.position(), &play.analysis);
        let (limits, own) = (slice.grid.project(position), slice.grid.find(position));
        let is_below = |&index: &usize| {
            Some(index) != own
                && slice.grid.offsets(index).iter().zip(limits).all(|(&offset, most)| offset as f64 <= most)
        };
        let mut covered: Vec<usize> = slice.corners().filter(is_below).collect();
        // The fixed piles are the same in every cell.
        if covered.first().is_some_and(|&index| !covers(position, &slice.position(index))) {
            covered.clear();
        }
        let standing = if !solved.is_in_staircase(position, &m) {
            Standing::Outside
        } else if analysis.remoteness != m {
            Standing::Within
        } else if analysis.critical {
            Standing::Corner
        } else {
            // The panel names the analysis's own, so that comes first.
            let in_sight = covered.first().filter(|_| !slice.shows(&analysis.support));
            Standing::On(
                in_sight
                    .map_or_else(|| play.support.clone(), |&index| Stop::new(slice.position(index), solved)),
            )
        };
        Some(Self { m, standing: Some(standing), covered })
    }

    pub(crate) fn support(&self) -> Option<&Stop> {
        if let Some(Standing::On(support)) = &self.standing { Some(support) } else { None }
    }

    /// What the staircase means, and where the position is.
    pub(crate) fn sentences(&self, spec: &Spec, play: Option<&Play>) -> String {
        let Some((standing, here)) = self.standing.as_ref().zip(play.map(|play| &play.line[0])) else {
            return self.meaning(spec);
        };
        let (words, position) = (&spec.words, notation::position(&here.piles));
        let value = notation::number(&here.remoteness);
        let place = match standing {
            Standing::Outside => say!(words, "stairs-outside", position = position, value = value),
            Standing::Within => say!(words, "stairs-within", position = position, value = value),
            Standing::Corner => say!(words, "stairs-corner", position = position),
            Standing::On(support) => {
                let spare = here.piles.iter().sum::<BigUint>() - support.piles.iter().sum::<BigUint>();
                let named = notation::position(&support.piles);
                let place =
                    say!(words, "stairs-on", position = position, support = named, stones = counted(&spare));
                if is_in_slice(spec, &support.piles) {
                    place
                } else {
                    format!("{place} {}", say!(words, "stairs-support-elsewhere"))
                }
            }
        };
        format!("{} {place}", self.meaning(spec))
    }

    /// As long as the sentences of this game can get, so that the picture over them holds still.
    pub(crate) fn longest_sentences(&self, spec: &Spec) -> String {
        let (start, ten) = (spec.start(), BigUint::from(10_u32));
        // No game outlasts its stones.
        let m = start.iter().sum::<BigUint>().max(ten.clone()).max(self.m.clone());
        let longest = Self { m: m.clone(), standing: None, covered: Vec::new() }.meaning(spec);
        if start.is_empty() {
            return longest;
        }
        let (words, position) = (&spec.words, notation::position(&start));
        let elsewhere = if is_slice(spec) {
            format!(" {}", say!(words, "stairs-support-elsewhere"))
        } else {
            String::new()
        };
        let places = [
            say!(words, "stairs-on", position = &position, support = &position, stones = counted(&ten))
                + &elsewhere,
            say!(words, "stairs-outside", position = &position, value = notation::number(&m)),
        ];
        format!(
            "{longest} {}",
            places.into_iter().max_by_key(|place| place.chars().count()).unwrap_or_default()
        )
    }

    fn meaning(&self, spec: &Spec) -> String {
        // Only where a stone more never shortens the game is the staircase all the games that long.
        let phrase = match (spec.rules.is_solved_by_m_rule(), is_slice(spec)) {
            (true, false) => "stairs-theorem",
            (true, true) => "stairs-theorem-in-slice",
            (false, _) => "stairs-peak",
        };
        say!(spec.words, phrase, m = counted(&self.m))
    }
}
