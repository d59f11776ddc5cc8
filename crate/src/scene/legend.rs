//! The key under a figure: one entry for every colour and mark that it uses.

use super::Scene;
use super::color::{Color, Theme};
use super::geometry::{Point, Rect, point, regular_polygon};
use super::marks::Mark;
use super::route::draw_arrow;
use super::shading::{MAX_SWATCHES, Shading};
use super::text::{self, Anchor, LEGEND_SIZE};
use crate::error::grouped;
use crate::notation;
use crate::play::Play;
use crate::spec::filter::Show;
use crate::spec::{Coloring, Highlight};

const ROW_HEIGHT: f32 = 19.0;
const SWATCH: f32 = 12.0;
const RAMP_STEPS: usize = 16;
const PIECE_GAP: f32 = 5.0;
const ENTRY_GAP: f32 = 16.0;

enum Piece {
    Words(String),
    /// One colour is a square; several are a bar.
    Colors(Vec<Color>),
    Mark(Mark),
    Arrow(Color),
    Ring {
        is_round: bool,
    },
}

use Piece::{Arrow, Colors, Ring, Words};

impl Piece {
    fn width(&self) -> f32 {
        match self {
            Words(words) => text::width(words, LEGEND_SIZE),
            Colors(colors) if colors.len() > 2 => 4.0 * SWATCH,
            Colors(colors) => SWATCH * colors.len() as f32,
            Self::Mark(_) => 8.0,
            Arrow(_) => 16.0,
            Ring { .. } => SWATCH,
        }
    }

    fn draw(&self, scene: &mut Scene, left: Point) {
        let theme = scene.medium.theme;
        let area = Rect { x: left.x, y: left.y - SWATCH / 2.0, width: self.width(), height: SWATCH };
        match self {
            Words(words) => scene.text(words, left, Anchor::Start, LEGEND_SIZE, theme.ink),
            Colors(colors) => {
                for (index, color) in colors.iter().enumerate() {
                    let skipped = area.width * index as f32 / colors.len() as f32;
                    scene.fill(
                        Rect { x: area.x + skipped, width: area.width - skipped, ..area }.corners(),
                        *color,
                    );
                }
                scene.outline(area.corners(), theme.thinned(0.4), 0.6);
            }
            Self::Mark(mark) => mark.draw(scene, area.centre(), 3.0, theme.ink),
            Arrow(color) => draw_arrow(scene, left, left + point(area.width, 0.0), 6.5, *color),
            Ring { is_round: true } => {
                scene.outline(regular_polygon(area.centre(), 5.0, 24), theme.accent, 2.0)
            }
            Ring { .. } => scene.outline(area.inset(1.0, 1.0, 1.0, 1.0).corners(), theme.accent, 2.0),
        }
    }
}

type Entry = Vec<Piece>;

fn words(text: &str) -> Piece {
    Words(text.to_owned())
}

fn color_entries(shading: &Shading) -> Vec<Entry> {
    let show = shading.spec.filter.show;
    let sides = [(true, "P: mover loses", Show::N), (false, "N: mover wins", Show::P)];
    let sides = sides.into_iter().filter(|(_, _, hidden_by)| show != *hidden_by);
    let bar = |is_p, from: usize, rows: usize| {
        Colors(
            (0..RAMP_STEPS)
                .map(|step| shading.row_color(from + step * (rows - 1 - from) / (RAMP_STEPS - 1), rows, is_p))
                .collect(),
        )
    };
    let classes = shading.classes();
    let swatches = |class, sides: &[bool]| {
        Colors(sides.iter().map(|&is_p| shading.row_color(class, classes, is_p)).collect())
    };
    let mut entries: Vec<Entry> = Vec::new();
    match shading.spec.coloring {
        Coloring::Remoteness => {
            let name = notation::minus("R", &shading.base);
            let (first, last) = (shading.first, shading.last());
            let chosen = shading.spec.filter.remoteness.as_ref().filter(|m| m.low == m.high);
            if let (Some(m), Some(index)) =
                (chosen, shading.slice.shown_cells().find(|&i| !shading.slice.cell(i).is_error()))
            {
                let side = if m.low.bit(0) { "N: mover wins" } else { "P: mover loses" };
                return vec![vec![
                    Colors(vec![shading.color(index)]),
                    Words(format!("{side}, R = {}", notation::short_number(&m.low))),
                ]];
            }
            let title = if name == "R" { "remoteness R".into() } else { name };
            for (is_p, side, _) in sides {
                // Each bar ends at values of its own parity.
                let inward = |end: u64| u64::from(end.is_multiple_of(2) != is_p);
                if last > first || inward(first) == 0 {
                    let [low, high] =
                        [first + inward(first), last - inward(last)].map(|end| Words(end.to_string()));
                    entries.push(vec![Words(format!("{side} ")), low, bar(is_p, 0, RAMP_STEPS), high]);
                }
            }
            entries.insert(0, vec![Words(format!("{title}:"))]);
        }
        Coloring::Outcome => {
            entries.extend(sides.map(|(is_p, side, _)| vec![swatches(0, &[is_p]), words(side)]))
        }
        Coloring::Subgame => {
            entries.push(vec![Words(format!("total mod {classes} (P strong, N pale):"))]);
            if classes <= MAX_SWATCHES {
                entries.extend(
                    (0..classes).map(|class| vec![swatches(class, &[true, false]), Words(class.to_string())]),
                );
            } else {
                entries.push(vec![words("0"), bar(true, 0, classes), Words((classes - 1).to_string())]);
            }
        }
        Coloring::Grundy => {
            entries.extend([vec![words("Grundy value:")], vec![swatches(0, &[true]), words("0 (P)")]]);
            if classes <= MAX_SWATCHES + 1 {
                entries.extend(
                    (1..classes).map(|class| vec![swatches(class, &[false]), Words(class.to_string())]),
                );
            } else {
                entries.push(vec![words("1"), bar(false, 1, classes), Words((classes - 1).to_string())]);
            }
        }
    }
    entries
}

fn mark_entries(shading: &Shading, marks_fit: bool) -> Vec<Entry> {
    let error = |name: &str| {
        let colors = Colors(vec![shading.error_color(true), shading.error_color(false)]);
        let count = grouped(shading.slice.errors as u64);
        vec![vec![colors, Piece::Mark(Mark::Cross), Words(format!("{name} (P, N): {count} here"))]]
    };
    match shading.spec.highlight {
        Highlight::None => Vec::new(),
        Highlight::MRuleErrors => error("M-move not optimal"),
        Highlight::FormulaErrors => error("formula wrong"),
        Highlight::Critical if !marks_fit => vec![vec![words("(too dense to mark critical positions)")]],
        Highlight::Critical if shading.dots_are_implied => {
            let case_b = vec![Piece::Mark(Mark::Triangle), words("case B (the rest are case A)")];
            shading.spec.rules.is_solved_by_m_rule().then_some(case_b).into_iter().collect()
        }
        Highlight::Critical if shading.spec.rules.is_solved_by_m_rule() => vec![
            vec![Piece::Mark(Mark::Dot), words("critical, case A")],
            vec![Piece::Mark(Mark::Triangle), words("critical, case B")],
        ],
        Highlight::Critical => vec![vec![Piece::Mark(Mark::Dot), words("critical")]],
    }
}

/// What the legend has to explain of the game on the figure.
#[derive(Clone, Copy)]
pub(super) struct Trail {
    is_position_projected: bool,
    has_past: bool,
    /// Whether there is an optimal line, and whether it leaves the slice.
    line: Option<bool>,
}

impl Trail {
    /// The one with the longest legend.
    pub(super) const FULLEST: Self = Self { is_position_projected: false, has_past: true, line: Some(true) };

    pub(super) fn of(play: &Play, shading: &Shading) -> Self {
        let is_projected = |piles: &Vec<_>| shading.slice.grid.find(piles).is_none();
        let has_line = shading.spec.hints && shading.spec.line && play.line.len() > 1;
        Self {
            is_position_projected: is_projected(&play.line[0]),
            has_past: play.past.len() > 1,
            line: has_line.then(|| play.line.iter().take(3).any(is_projected)),
        }
    }

    fn entries(self, theme: Theme) -> Vec<Entry> {
        let name = |name: &str, is_projected| {
            Words(format!("{name}{}", if is_projected { ", projected" } else { "" }))
        };
        let is_round = self.is_position_projected;
        let mut entries = vec![vec![Ring { is_round }, name("position", is_round)]];
        entries.extend(self.has_past.then(|| vec![Arrow(theme.ink), words("played")]));
        entries.extend(
            self.line.map(|is_projected| vec![Arrow(theme.accent), name("optimal play", is_projected)]),
        );
        entries
    }
}

pub(super) struct Legend {
    rows: Vec<Vec<Entry>>,
}

fn entry_width(entry: &Entry) -> f32 {
    entry.iter().map(|piece| piece.width() + PIECE_GAP).sum::<f32>() - PIECE_GAP
}

fn row_width(row: &[Entry]) -> f32 {
    row.iter().map(|entry| entry_width(entry) + ENTRY_GAP).sum::<f32>() - ENTRY_GAP
}

impl Legend {
    pub(super) fn new(shading: &Shading, trail: Option<Trail>, marks_fit: bool, width: f32) -> Self {
        let is_flat = shading.slice.grid.is_flat();
        let mut groups = Vec::new();
        if shading.spec.hints {
            groups.extend([color_entries(shading), mark_entries(shading, marks_fit)]);
            if is_flat && !shading.spec.filter.hides_nothing() {
                groups[1].push(vec![Colors(vec![shading.hidden_color()]), words("filtered out")]);
            }
        }
        groups.extend(trail.map(|trail| trail.entries(shading.theme)));
        let mut rows: Vec<Vec<Entry>> = Vec::new();
        for group in groups.into_iter().filter(|group| !group.is_empty()) {
            // A group starts its own row unless all of it fits on the last one.
            let mut needed = row_width(&group);
            for entry in group {
                needed = needed.max(entry_width(&entry));
                match rows.last_mut() {
                    Some(row) if row_width(row) + ENTRY_GAP + needed <= width => row.push(entry),
                    _ => rows.push(vec![entry]),
                }
                needed = 0.0;
            }
        }
        Self { rows }
    }

    pub(super) fn height(&self) -> f32 {
        ROW_HEIGHT * self.rows.len() as f32
    }

    pub(super) fn draw(&self, scene: &mut Scene, top: f32) {
        for (index, row) in self.rows.iter().enumerate() {
            let x = ((scene.medium.width - row_width(row)) / 2.0).max(0.0);
            let mut left = point(x, top + ROW_HEIGHT * (index as f32 + 0.5));
            for entry in row {
                for piece in entry {
                    piece.draw(scene, left);
                    left.x += piece.width() + PIECE_GAP;
                }
                left.x += ENTRY_GAP - PIECE_GAP;
            }
        }
    }
}
