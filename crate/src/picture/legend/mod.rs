//! The key under a figure or beside it, flowed into rows.

mod colors;
mod edges;
mod notes;

pub(crate) use self::colors::Density;
pub(crate) use self::notes::{Topics, Wording, edges_entry, groups};
use super::cells::symbols::Symbol;
use super::piles::pebble;
use crate::draw::color::Color;
use crate::draw::geometry::{Point, Rect, point};
use crate::draw::text::{self, Anchor, LEGEND_SIZE};
use crate::draw::token::{draw_arrow, draw_rim};
use crate::draw::{Scene, Stroke};
use crate::picture::cells::solid::body::mark_ink;
use crate::picture::overlays::{game_in_space, labelling, staircase};

/// Terms in a legend can be tapped, and need this much room.
pub(crate) const ROW_HEIGHT: f32 = 24.0;
/// In a picture narrower than this, every row is filled.
pub(crate) const CRAMPED_WIDTH: f32 = 420.0;
const SWATCH: f32 = 12.0;
const PIECE_GAP: f32 = 5.0;
const ENTRY_GAP: f32 = 13.0;

pub(crate) enum Piece {
    Words(String),
    /// One colour is a square; several are a bar.
    Colors(Vec<Color>),
    Symbol(Symbol),
    Arrow(Color),
    /// A move to another layer.
    HollowHead,
    Line(Color),
    Stone(Stroke),
    Dot(Color),
    Rim(Stroke),
    /// A mark on a cell of this colour.
    Marked(Color, Option<Symbol>),
    /// A cube that is smaller than its cell.
    Small(Color),
    SpareStone,
    /// The size of a pile that has no axis.
    Badge,
    Edges {
        piles: usize,
        edges: Vec<Vec<usize>>,
    },
}

use Piece::{Arrow, Colors, Words};

impl Piece {
    fn width(&self) -> f32 {
        match self {
            Words(words) => text::width(words, LEGEND_SIZE),
            Colors(colors) if colors.len() > 2 => 3.4 * SWATCH,
            Colors(colors) => SWATCH * colors.len() as f32,
            Self::Symbol(_) | Self::Dot(_) | Self::HollowHead | Self::SpareStone | Self::Small(_) => 8.0,
            Arrow(_) | Self::Line(_) | Self::Stone(_) => 16.0,
            Self::Rim(_) | Self::Marked(..) | Self::Badge => SWATCH,
            Self::Edges { piles, .. } => edges::size(*piles),
        }
    }

    fn height(&self) -> f32 {
        match self {
            Self::Edges { piles, .. } => edges::size(*piles),
            _ => ROW_HEIGHT,
        }
    }

    fn draw(&self, scene: &mut Scene, left: Point) {
        let theme = scene.medium.theme;
        let area = Rect { x: left.x, y: left.y - SWATCH / 2.0, width: self.width(), height: SWATCH };
        let right = left + point(area.width, 0.0);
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
            Self::Symbol(mark) => mark.draw(scene, area.centre(), 3.0, theme.ink),
            Arrow(color) => draw_arrow(scene, left, right, 6.5, *color),
            Self::Stone(Stroke { color, width }) => {
                scene.outline(pebble(area.centre(), area.width, 8.0), *color, *width);
            }
            Self::Dot(color) => {
                scene.dot(area.centre(), 4.6, theme.ink);
                scene.dot(area.centre(), 4.0, *color);
            }
            Self::HollowHead => labelling::draw_hollow_head(scene, right, point(1.0, 0.0), area.width),
            Self::Line(color) => scene.line(&[left, right], *color, 1.8),
            Self::Rim(rim) => draw_rim(scene, area.grown(-0.5).corners(), *rim),
            Self::Marked(color, mark) => {
                scene.fill(area.grown(1.0).corners(), *color);
                if let Some(mark) = mark {
                    mark.draw(scene, area.centre(), 2.8, mark_ink(*color));
                }
            }
            Self::Small(color) => scene.fill(Rect::around(area.centre(), 8.0, 8.0).corners(), *color),
            Self::SpareStone => staircase::draw_stone(scene, area.centre(), 3.5),
            Self::Badge => game_in_space::draw_badge(scene, area.centre(), ""),
            Self::Edges { piles, edges } => edges::draw(scene, area.centre(), *piles, edges),
        }
    }
}

/// Pieces that stay on one row if they can.
pub(crate) type Entry = Vec<Piece>;

pub(crate) struct Legend {
    rows: Vec<Vec<Entry>>,
    is_beside: bool,
    /// The share of its usual height that a row gets.
    leading: f32,
}

fn entry_width(entry: &[Piece]) -> f32 {
    entry.iter().map(|piece| piece.width() + PIECE_GAP).sum::<f32>() - PIECE_GAP
}

fn row_width(row: &[Entry]) -> f32 {
    row.iter().map(|entry| entry_width(entry) + ENTRY_GAP).sum::<f32>() - ENTRY_GAP
}

fn row_height(row: &[Entry]) -> f32 {
    row.iter().flatten().map(Piece::height).fold(8.0, f32::max)
}

/// Breaks an entry that is too wide, between its pieces and between its words.
fn wrapped(entry: Entry, width: f32) -> Vec<Entry> {
    let mut lines: Vec<Entry> = vec![Vec::new()];
    // A bar of colours stays between its two numbers.
    let bar = entry.iter().position(|piece| matches!(piece, Piece::Colors(colors) if colors.len() > 1));
    let low_end = bar.filter(|&bar| bar > 1 && entry_width(&entry) > width).map(|bar| bar - 1);
    for (place, piece) in entry.into_iter().enumerate() {
        lines.extend((Some(place) == low_end).then(Vec::new));
        let used = lines.last().map_or(0.0, |line| entry_width(line) + PIECE_GAP);
        let parts = match piece {
            Words(words) => {
                let room = if used < width / 3.0 { width - used } else { width };
                text::wrapped(&words, LEGEND_SIZE, room).into_iter().map(Words).collect()
            }
            other => vec![other],
        };
        for (index, part) in parts.into_iter().enumerate() {
            match lines.last_mut() {
                Some(line) if index == 0 && (line.is_empty() || used + part.width() <= width) => {
                    line.push(part);
                }
                _ => lines.push(vec![part]),
            }
        }
    }
    lines
}

impl Legend {
    /// Beside a plot, each entry has a row to itself. A group stays together where it can.
    pub(crate) fn new(groups: Vec<Vec<Entry>>, width: f32, is_beside: bool) -> Self {
        let mut rows: Vec<Vec<Entry>> = Vec::new();
        for group in groups.into_iter().filter(|group| !group.is_empty()) {
            rows.extend((is_beside && !rows.is_empty()).then(Vec::new));
            // A group starts its own row unless all of it fits on the last one.
            let mut needed =
                if row_width(&group) <= width && width >= CRAMPED_WIDTH { row_width(&group) } else { 0.0 };
            for entry in group.into_iter().flat_map(|entry| wrapped(entry, width)) {
                needed = needed.max(entry_width(&entry));
                match rows.last_mut() {
                    Some(row) if !is_beside && row_width(row) + ENTRY_GAP + needed <= width => {
                        row.push(entry);
                    }
                    _ => rows.push(vec![entry]),
                }
                needed = 0.0;
            }
        }
        Self { rows, is_beside, leading: 1.0 }
    }

    /// If it is too tall, its entries share rows, and the rows close up as far as they can be read.
    pub(crate) fn squeezed(mut self, width: f32, height: f32) -> Self {
        if self.height() > height {
            for row in std::mem::take(&mut self.rows).into_iter().filter(|row| !row.is_empty()) {
                match self.rows.last_mut() {
                    Some(last) if row_width(last) + ENTRY_GAP + row_width(&row) <= width => last.extend(row),
                    _ => self.rows.push(row),
                }
            }
            self.leading = ((height - 0.1) / self.height()).clamp(0.74, 1.0);
        }
        self
    }

    pub(crate) fn height(&self) -> f32 {
        self.rows.iter().map(|row| self.room_for(row)).sum()
    }

    /// Only words close up: a drawing needs all of its height.
    fn room_for(&self, row: &[Entry]) -> f32 {
        let height = row_height(row);
        if height > ROW_HEIGHT { height } else { self.leading * height }
    }

    /// From the top of `room` down.
    pub(crate) fn draw(&self, scene: &mut Scene, room: Rect) {
        let mut top = room.y;
        for row in &self.rows {
            let indent = if self.is_beside { 0.0 } else { ((room.width - row_width(row)) / 2.0).max(0.0) };
            let mut left = point(room.x + indent, top + self.room_for(row) / 2.0);
            for entry in row {
                for piece in entry {
                    piece.draw(scene, left);
                    left.x += piece.width() + PIECE_GAP;
                }
                left.x += ENTRY_GAP - PIECE_GAP;
            }
            top += self.room_for(row);
        }
    }
}
