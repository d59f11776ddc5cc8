//! A node: a cell with its colour and value, and its piles above or beside that if there is room.

use crate::draw::color::{Color, Theme};
use crate::draw::geometry::{Point, Rect, point};
use crate::draw::text::{self, Anchor};
use crate::draw::{Item, Scene, Stroke};
use crate::game::is_p;
use crate::notation;
use crate::picture::cells::symbols::Symbol;
use crate::play::graph::Node;
use crate::spec::{Coloring, Spec};

const MAX_SIZE: f32 = 14.0;
/// Smaller piles could not be read, and are left to the pointer.
const MIN_NAME_SIZE: f32 = 8.0;
const MIN_VALUE_SIZE: f32 = 6.5;
/// The height of a line, and the room on both sides of it together, in sizes of the text.
const LINE: f32 = 1.28;
const PADDING: f32 = 0.6;

#[derive(Clone, Copy, PartialEq)]
enum Arrangement {
    Stacked,
    InLine,
    ValueOnly,
}

/// How all nodes of one picture are set.
#[derive(Clone, Copy)]
pub(super) struct Lettering {
    arrangement: Arrangement,
    size: f32,
    /// The width of the cell that holds the value.
    cell: f32,
    pub extent: Point,
}

impl Lettering {
    /// The most telling that fits a room, for the widest piles and value at a text size of 1.
    pub(super) fn fitting(room: Point, name: f32, value: f32) -> Self {
        let (name, cell) = (name + PADDING, (value + 1.1).max(1.7));
        let set = |arrangement, ems: Point, cell: f32| {
            let size = (room.x / ems.x).min(room.y / ems.y).min(MAX_SIZE);
            Self { arrangement, size, cell: cell * size, extent: ems * size }
        };
        let stacked = set(Arrangement::Stacked, point(name.max(cell), 2.0 * LINE), name.max(cell));
        let in_line = set(Arrangement::InLine, point(name + cell, 1.1 * LINE), cell);
        let named = if stacked.size >= in_line.size.min(11.5) { stacked } else { in_line };
        let side = (value + 0.35).max(LINE);
        if named.size >= MIN_NAME_SIZE { named } else { set(Arrangement::ValueOnly, point(side, LINE), side) }
    }
}

pub(super) fn name(node: &Node) -> String {
    let piles: Vec<String> = node.stop.piles.iter().map(notation::short_number).collect();
    // A space alone would not part numbers of several digits clearly enough.
    piles.join(if piles.iter().all(|pile| pile.len() == 1) { " " } else { "," })
}

pub(super) fn value(spec: &Spec, node: &Node) -> String {
    match spec.coloring {
        Coloring::Remoteness => notation::short_number(&node.stop.remoteness),
        Coloring::Outcome => notation::outcome(is_p(&node.stop.remoteness)).to_owned(),
        Coloring::Grundy | Coloring::Subgame => node.class(spec).unwrap_or_default().to_string(),
    }
}

pub(super) struct Face {
    name: String,
    value: String,
    fill: Color,
    symbol: Option<Symbol>,
    /// How far it steps back, for a position that the filters hide.
    fading: f32,
}

impl Face {
    pub(super) fn of(spec: &Spec, node: &Node, theme: Theme) -> Self {
        let blank = Self {
            name: name(node),
            value: String::new(),
            fill: theme.background,
            symbol: None,
            fading: 0.0,
        };
        if let Some(label) = spec.label_of(&node.stop.piles) {
            return Self {
                value: label.letter().to_owned(),
                fill: if label.says_p { theme.p } else { theme.n },
                symbol: label.is_marked_wrong.then_some(Symbol::Cross),
                ..blank
            };
        }
        if !spec.tells(&node.stop.remoteness) {
            return blank;
        }
        if !node.passes(spec) {
            return Self { fading: 0.6, ..blank };
        }
        let critical = (node.is_critical && spec.marks_critical()).then_some(Symbol::Dot);
        Self {
            value: value(spec, node),
            fill: if is_p(&node.stop.remoteness) { theme.p } else { theme.n },
            symbol: node.is_error.then_some(Symbol::Cross).or(critical),
            ..blank
        }
    }

    pub(super) fn draw(&self, scene: &mut Scene, area: Rect, lettering: Lettering) {
        let (theme, Lettering { arrangement, size, cell: width, .. }) = (scene.medium.theme, lettering);
        let (cell, label) = match arrangement {
            Arrangement::Stacked => {
                let half = Rect { height: area.height / 2.0, ..area };
                (Rect { y: half.bottom(), ..half }, Some(half))
            }
            Arrangement::InLine => (
                Rect { x: area.right() - width, width, ..area },
                Some(Rect { width: area.width - width, ..area }),
            ),
            Arrangement::ValueOnly => (area, None),
        };
        let stroke = Some(Stroke {
            color: theme.thinned(0.62 * (1.0 - self.fading)),
            width: (size / 11.0).clamp(0.4, 1.0),
        });
        for (part, fill) in
            label.map(|label| (label, theme.background)).into_iter().chain([(cell, self.fill)])
        {
            scene.items.push(Item::Polygon { points: part.corners(), fill: Some(fill), stroke });
        }
        if let Some(label) = label {
            scene.text(&self.name, label.centre(), Anchor::Middle, size, theme.thinned(1.0 - self.fading));
        }
        let (ink, has_value) = (self.fill.legible_ink(), size >= MIN_VALUE_SIZE && !self.value.is_empty());
        if has_value {
            scene.text(&self.value, cell.centre(), Anchor::Middle, size, ink);
        }
        let Some(symbol) = self.symbol else { return };
        let (radius, margin) = (0.17 * size, (cell.width - text::width(&self.value, size)) / 2.0);
        if !has_value {
            symbol.draw(scene, cell.centre(), 1.4 * radius, ink);
        } else if margin >= 2.2 * radius {
            let inset = (margin / 2.0).min(2.2 * radius);
            symbol.draw(scene, point(cell.right() - inset, cell.y + 2.0 * radius), radius, ink);
        } else {
            // Inside, it would cover the value.
            let corner = point(cell.right() - 0.5 * radius, cell.y);
            scene.dot(corner, 1.6 * radius, theme.background);
            symbol.draw(scene, corner, radius, theme.ink);
        }
    }
}
