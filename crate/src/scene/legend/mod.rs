//! The key under a figure, flowed into rows.

mod entries;

pub(super) use self::entries::{Density, Trail};
use super::Scene;
use super::color::Color;
use super::geometry::{Point, Rect, point, regular_polygon};
use super::marks::Mark;
use super::route::draw_arrow;
use super::shading::Shading;
use super::text::{self, Anchor, LEGEND_SIZE};

const ROW_HEIGHT: f32 = 19.0;
const SWATCH: f32 = 12.0;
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
                scene.outline(regular_polygon(area.centre(), 5.0, 24), theme.accent, 2.0);
            }
            Ring { .. } => scene.outline(area.inset(1.0, 1.0, 1.0, 1.0).corners(), theme.accent, 2.0),
        }
    }
}

type Entry = Vec<Piece>;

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
    pub(super) fn new(shading: &Shading, trail: Option<Trail>, density: Density, width: f32) -> Self {
        let mut rows: Vec<Vec<Entry>> = Vec::new();
        for group in entries::groups(shading, trail, density).into_iter().filter(|group| !group.is_empty()) {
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
