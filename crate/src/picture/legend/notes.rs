//! The rest of a legend: the game on the figure, its walls, its graph, and what it leaves out.

use std::cmp::Ordering;

use super::Piece::{self, Rim, Words};
use super::{Density, Entry, colors, edges};
use crate::figure::Figure;
use crate::game::CriticalCase;
use crate::notation;
use crate::picture::cells::shading::Shading;
use crate::picture::cells::solid::has_notches;
use crate::picture::overlays::line_of_play::{Trail, present_rim, rim};
use crate::picture::overlays::marks::Marked;
use crate::picture::overlays::{game_in_space, labelling, walls};
use crate::slice::walls::{Wall, facets};
use crate::spec::Spec;
use crate::words::{counted, say};

const MAX_SPELT_WALLS: usize = 6;

/// How much a legend says.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Wording {
    Full,
    /// Only what the cells cannot be read without.
    Brief,
    /// As `Brief`, with just a letter for each outcome.
    Terse,
}

/// What drawing the plot has shown to need explaining.
#[derive(Clone, Copy)]
pub(crate) struct Topics {
    pub density: Density,
    pub trail: Option<Trail>,
    /// A strip has the position and the moves played, and both P- and N-positions.
    pub has_strip: bool,
    /// For the room that a legend needs at any step of a game.
    pub is_longest: bool,
    pub wording: Wording,
    pub are_walls_drawn: bool,
    pub marked: Marked,
}

fn play_entries(figure: &Figure, shading: &Shading, trail: Trail, has_strip: bool) -> Vec<Entry> {
    let (spec, is_box) = (shading.spec, shading.slice.grid.is_box());
    let phrase = |id| Words(say!(spec.words, id));
    let is_opened = has_notches(figure);
    let position = if trail.has_position {
        Some(vec![
            Rim(present_rim(shading.theme, spec)),
            phrase(if is_opened { "legend-opened" } else { "legend-position" }),
        ])
    } else {
        (!has_strip).then(|| vec![phrase("legend-position-outside")])
    };
    let played = (trail.has_past && !has_strip)
        .then(|| vec![Rim(rim(shading.theme, Ordering::Less)), phrase("legend-played")]);
    let arrows = (trail.has_arrows && !has_strip)
        .then(|| vec![Piece::Arrow(shading.theme.accent), phrase("legend-line")]);
    let stairs = shading.stairs.as_ref().filter(|_| trail.has_position);
    let spare = stairs.map(|_| vec![Piece::SpareStone, phrase("legend-spare-stone")]);
    let covered =
        stairs.filter(|_| is_box).map(|stairs| vec![Piece::Small(stairs.corner), phrase("legend-covered")]);
    [position, played, arrows, spare, covered].into_iter().flatten().collect()
}

fn wall_entries(shading: &Shading, are_drawn: bool) -> Vec<Entry> {
    let (spec, walls) = (shading.spec, walls::of_spec(shading.spec));
    if walls.is_empty() || !are_drawn {
        return vec![vec![Words(say!(
            spec.words,
            if are_drawn { "legend-no-walls" } else { "legend-too-many-walls" }
        ))]];
    }
    // Three piles have few enough orders to spell each wall as it is drawn.
    let is_sorted = spec.rules.is_symmetric() && (spec.rules.piles() > 3 || walls.len() > 1);
    let mut equations: Vec<String> = walls.iter().take(MAX_SPELT_WALLS).map(Wall::equation).collect();
    if spec.rules.is_symmetric() && !is_sorted {
        for facet in facets(&shading.slice.grid, &walls, true) {
            if !equations.contains(&facet.equation) {
                equations.push(facet.equation);
            }
        }
    }
    let name = say!(spec.words, if is_sorted { "legend-walls-sorted" } else { "legend-walls" });
    let last = equations.len() - 1;
    let entry = |(index, equation)| vec![Words(format!("{equation}{}", if index < last { "," } else { "" }))];
    [vec![Piece::Line(shading.theme.ink), Words(name)]]
        .into_iter()
        .chain(equations.into_iter().enumerate().map(entry))
        .collect()
}

/// A figure of critical positions must not seem to be complete when it is not.
fn omissions(figure: &Figure, shading: &Shading) -> Option<String> {
    let (spec, words) = (shading.spec, &shading.spec.words);
    let k = spec.rules.piles() as u32 - 1;
    let of_this_level = |total: &num_bigint::BigUint| {
        let m = total / k;
        let has_case_b = total % k == 0_u32.into()
            && !m.bit(0)
            && m > k.into()
            && shading.slice.grid.dependent_axis().is_some();
        (has_case_b && spec.filter.single_remoteness().is_none_or(|shown| *shown == m))
            .then_some((m, total + (k - 1)))
    };
    let is_about_cases = k > 1 && shading.tells_cases_apart();
    if let Some((m, total)) = spec.window.total.as_ref().filter(|_| is_about_cases).and_then(of_this_level) {
        let [m, total] = [&m, &total].map(notation::short_number);
        return Some(say!(
            words,
            "legend-case-elsewhere",
            case = CriticalCase::B.letter(),
            m = m,
            total = total
        ));
    }
    let list = figure.incomplete_critical()?;
    Some(say!(
        words,
        if list.is_whole { "legend-missing" } else { "legend-missing-some" },
        shown = list.shown,
        positions = counted(&list.total),
        m = notation::short_number(&list.m)
    ))
}

pub(crate) fn groups(figure: &Figure, shading: &Shading, topics: Topics) -> Vec<Vec<Entry>> {
    let spec = shading.spec;
    // Even without a legend, a mark must not go missing in silence.
    if !spec.has_legend {
        return vec![topics.marked.entries(spec)];
    }
    let mut groups = Vec::from(colors::groups(shading, topics));
    groups[1].extend(omissions(figure, shading).map(|note| vec![Words(note)]));
    groups.push(labelling::entries(figure, shading.theme));
    groups.extend(spec.guides.then(|| wall_entries(shading, topics.are_walls_drawn)));
    let trail = topics.trail.filter(|_| topics.wording == Wording::Full);
    groups[1]
        .extend(trail.into_iter().flat_map(|trail| play_entries(figure, shading, trail, topics.has_strip)));
    let badge =
        |pile| vec![Piece::Badge, Words(say!(spec.words, "legend-badge", pile = notation::pile(pile)))];
    groups[1].extend(game_in_space::badged_pile(figure).filter(|_| figure.is_game_in_space()).map(badge));
    groups.push(topics.marked.entries(spec));
    groups.push(Vec::from_iter(edges_entry(spec)));
    groups
}

pub(crate) fn edges_entry(spec: &Spec) -> Option<Entry> {
    let piles = spec.rules.piles();
    let edges =
        spec.rules.edges().filter(|edges| piles <= edges::MAX_NODES && edges.len() <= edges::MAX_EDGES)?;
    Some(vec![Words(say!(spec.words, "legend-graph")), Piece::Edges { piles, edges: edges.to_vec() }])
}
