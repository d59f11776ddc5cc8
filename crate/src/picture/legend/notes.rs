//! The rest of a legend: the game on the figure, its walls, its graph, and what it leaves out.

use super::Piece::{self, Arrow, Words};
use super::{Density, Entry, colors, edges};
use crate::draw::Stroke;
use crate::draw::token::Token;
use crate::figure::Figure;
use crate::game::CriticalCase;
use crate::notation;
use crate::picture::cells::shading::Shading;
use crate::picture::overlays::line_of_play::Trail;
use crate::picture::overlays::marks::Marked;
use crate::picture::overlays::walls;
use crate::play::Play;
use crate::slice::walls::{Wall, facets};
use crate::spec::Spec;
use crate::words::{counted, say};

/// So many steps of optimal play are spelt out, where the picture cannot show them all.
const SPELT_STEPS: usize = 6;
const MAX_SPELT_WALLS: usize = 6;

/// What drawing the plot has shown to need explaining.
#[derive(Clone, Copy)]
pub(crate) struct Findings {
    pub density: Density,
    pub trail: Option<Trail>,
    pub are_walls_drawn: bool,
    pub marked: Marked,
}

fn play_entries(shading: &Shading, play: Option<&Play>, trail: Trail) -> Vec<Entry> {
    let (spec, theme) = (shading.spec, shading.theme);
    let phrase = |id| Words(say!(spec.words, id));
    let blank = |color, width| Token {
        fill: theme.background,
        label: String::new(),
        is_round: false,
        note: None,
        rim: Stroke { color, width },
        is_hidden: false,
    };
    let sample = |token, id| vec![Piece::Token { token, follows: false }, phrase(id)];
    let mut entries = vec![if trail.has_position {
        sample(blank(theme.accent, 2.8), "legend-position")
    } else {
        vec![phrase("legend-position-outside")]
    }];
    entries.extend(trail.has_options.then(|| sample(blank(theme.muted(), 1.0), "legend-option")));
    entries.extend(trail.has_past.then(|| vec![Arrow(theme.ink), phrase("legend-played")]));
    let line = play.map_or(&[][..], |play| &play.line);
    if spec.hints && spec.line && line.len() != 1 {
        let token = |(index, stop)| {
            let (fill, label) = shading.appearance(stop);
            let is_round = shading.slice.grid.find(&stop.piles).is_none();
            Piece::Token {
                token: Token { fill, label, is_round, ..blank(theme.accent, 1.2) },
                follows: index > 0,
            }
        };
        if trail.is_line_whole {
            entries.push(vec![Arrow(theme.accent), phrase("legend-line")]);
        } else {
            let shown = if shading.last() > 999 { 3 } else { SPELT_STEPS };
            let mut steps: Entry = line.iter().take(shown).enumerate().map(token).collect();
            steps.extend((line.len() > shown).then(|| Words("…".into())));
            entries.extend([vec![phrase("legend-line-steps")], steps]);
        }
    }
    let round = Token { is_round: true, ..blank(theme.accent, 1.6) };
    let elsewhere =
        if shading.slice.grid.dependent_axis().is_some() { "legend-other-level" } else { "elsewhere" };
    entries.extend(trail.has_round_tokens.then(|| sample(round, elsewhere)));
    entries.extend(
        trail
            .has_hidden_tokens
            .then(|| sample(Token { is_hidden: true, ..blank(theme.accent, 1.6) }, "legend-hidden")),
    );
    entries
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
    let is_about_cases = spec.rules.is_solved_by_m_rule() && k > 1 && shading.marks_critical();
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

pub(crate) fn groups(figure: &Figure, shading: &Shading, findings: Findings) -> Vec<Vec<Entry>> {
    let spec = shading.spec;
    // Even without a legend, a mark must not go missing in silence.
    if !spec.has_legend {
        return vec![findings.marked.entries(spec)];
    }
    let mut groups = Vec::from(colors::groups(shading, findings.density));
    groups[1].extend(omissions(figure, shading).map(|note| vec![Words(note)]));
    groups.extend(spec.guides.then(|| wall_entries(shading, findings.are_walls_drawn)));
    groups.extend(findings.trail.map(|trail| play_entries(shading, figure.play(), trail)));
    groups.push(findings.marked.entries(spec));
    groups.push(Vec::from_iter(edges_entry(spec)));
    groups
}

pub(crate) fn edges_entry(spec: &Spec) -> Option<Entry> {
    let piles = spec.rules.piles();
    let edges =
        spec.rules.edges().filter(|edges| piles <= edges::MAX_NODES && edges.len() <= edges::MAX_EDGES)?;
    Some(vec![Words(say!(spec.words, "legend-graph")), Piece::Edges { piles, edges: edges.to_vec() }])
}
