//! Draws a stack of rounds. Heights are measured in stones, from the floor.

use super::stack::{Column, Stack};
use crate::draw::color::Color;
use crate::draw::geometry::{Point, Rect, point};
use crate::draw::text::{self, Anchor, LEGEND_SIZE};
use crate::draw::{Item, Scene, Stroke};
use crate::figure::Figure;
use crate::notation;
use crate::picture::piles::{draw_stone, pebble};
use crate::spec::Spec;
use crate::words::{counted, say};

/// A shelf with its margins, a spare pair with its gap, and the line that says how many it stands for.
const SHELF: f32 = 2.75;
const SPARE: f32 = 2.4;
const COUNT: f32 = 1.3;
/// Between the last round and what is left over.
const GAP: f32 = 0.55;
const MAX_STONE: f32 = 24.0;
const MAX_PITCH: f32 = 116.0;
/// The sizes and the names of the piles, in units of the page.
const FOOT: f32 = 38.0;

pub(super) struct Shelves {
    /// The columns, without the labels to their left.
    area: Rect,
    pitch: f32,
    stone: f32,
    piles: usize,
}

fn top_of_rounds(stack: &Stack) -> f32 {
    SHELF * stack.shelves.len() as f32
}

fn leftover_height(column: &Column) -> f32 {
    let count = if column.is_abridged() { COUNT } else { 0.0 };
    SPARE * column.spare_drawn() as f32 + count + if column.has_single() { 1.2 } else { 0.0 }
}

fn whole_height(stack: &Stack) -> f32 {
    top_of_rounds(stack) + GAP + stack.columns.iter().map(leftover_height).fold(1.2, f32::max) + 0.3
}

/// The height of each stone of a pile that is drawn, and how many of them are in rounds.
fn heights(stack: &Stack, pile: usize) -> (Vec<f32>, usize) {
    let (column, pair) = (&stack.columns[pile], |bottom: f32| [bottom + 0.5, bottom + 1.5]);
    let shelves = stack.shelves.iter().enumerate().filter(|(_, shelf)| shelf.kept != pile);
    let mut heights: Vec<f32> =
        shelves.flat_map(|(rank, _)| pair(SHELF * rank as f32 + (SHELF - 2.0) / 2.0)).collect();
    let (in_rounds, floor) = (heights.len(), top_of_rounds(stack) + GAP);
    let spare_floor = floor + if column.is_abridged() { COUNT } else { 0.0 };
    heights.extend((0..column.spare_drawn()).flat_map(|rank| pair(spare_floor + SPARE * rank as f32)));
    heights.extend(column.has_single().then(|| floor + leftover_height(column) - 0.7));
    (heights, in_rounds)
}

fn shelf_label(spec: &Spec, stack: &Stack, rank: usize) -> String {
    if stack.is_abridged {
        say!(spec.words, "rounds-many", rounds = counted(&stack.shelves[rank].rounds))
    } else {
        say!(spec.words, "rounds-one", number = rank + 1)
    }
}

impl Shelves {
    /// Stones keep the size that they had at the start of the game, unless a later position needs more room.
    pub(super) fn new(figure: &Figure, room: Rect) -> Self {
        let (spec, play, piles) = (&figure.spec, figure.expect_play(), figure.spec.rules.piles());
        let stacks = [&play.past[0], &play.line[0]].map(|stop| Stack::new(spec, stop));
        let labels = stacks
            .iter()
            .flat_map(|stack| (0..stack.shelves.len()).map(|rank| shelf_label(spec, stack, rank)));
        let labels =
            labels.chain(["rounds-left-over", "rounds-two-more"].map(|phrase| say!(spec.words, phrase)));
        let gutter = labels
            .map(|label| text::width(&label, LEGEND_SIZE) + 10.0)
            .fold(0.0, f32::max)
            .min(0.4 * room.width);
        let pitch = ((room.width - gutter - 4.0) / piles as f32).clamp(1.0, MAX_PITCH);
        let (width, tallest) = (pitch * piles as f32, whole_height(&stacks[0]).max(whole_height(&stacks[1])));
        let stone = ((room.height - FOOT) / tallest).min(MAX_STONE).min(0.34 * pitch).max(0.5);
        let x = (room.centre().x - width / 2.0).max(room.x + gutter);
        let area = Rect { x, y: room.bottom() - FOOT - stone * tallest, width, height: stone * tallest };
        Self { area, pitch, stone, piles }
    }

    pub(super) fn height(&self) -> f32 {
        self.area.height + FOOT
    }

    pub(super) fn columns(&self) -> Vec<Rect> {
        let column = |pile| Rect {
            x: self.area.x + self.pitch * pile as f32,
            width: self.pitch,
            height: self.height(),
            ..self.area
        };
        (0..self.piles).map(column).collect()
    }

    fn at(&self, pile: usize, height: f32) -> Point {
        point(self.area.x + self.pitch * (pile as f32 + 0.5), self.area.bottom() - self.stone * height)
    }

    fn band(&self, from: f32, to: f32) -> Rect {
        Rect { y: self.at(0, to).y, height: self.stone * (to - from), ..self.area }
    }

    fn shelf(&self, rank: usize) -> Rect {
        self.band(SHELF * rank as f32 + 0.1, SHELF * (rank + 1) as f32 - 0.1)
    }

    fn label(&self, scene: &mut Scene, label: &str, band: Rect, color: Color) {
        let size = LEGEND_SIZE.min((self.area.x - 8.0) / text::width(label, 1.0)).min(SHELF * self.stone);
        scene.text(label, point(self.area.x - 7.0, band.centre().y), Anchor::End, size, color);
    }

    /// `before` is the stack before the last move, from which the stones slide while that is shown.
    pub(super) fn draw(
        &self,
        scene: &mut Scene,
        spec: &Spec,
        stack: &Stack,
        before: Option<&Stack>,
        (taken, color): (&[usize], Color),
        advised: &[usize],
    ) {
        let (medium, theme) = (scene.medium, scene.medium.theme);
        let arrived = medium.arriving.unwrap_or(1.0);
        let ink = theme.thinned(0.74 * arrived);
        for rank in 0..stack.shelves.len() {
            scene.fill(self.shelf(rank).corners(), theme.thinned(0.085 * arrived));
            self.label(scene, &shelf_label(spec, stack, rank), self.shelf(rank), ink);
        }
        let leftovers = self.band(top_of_rounds(stack) + GAP - 0.3, whole_height(stack) - 0.25);
        if stack.is_case_b {
            let corners = leftovers.corners();
            (0..4).for_each(|side| scene.dashed_line(corners[side], corners[(side + 1) % 4], ink, 1.0));
        }
        if stack.columns.iter().any(|column| leftover_height(column) > 0.0) {
            let label =
                say!(spec.words, if stack.is_case_b { "rounds-two-more" } else { "rounds-left-over" });
            self.label(scene, &label, leftovers, ink);
        }
        for pile in 0..self.piles {
            self.draw_column(
                scene,
                stack,
                before,
                pile,
                taken.contains(&pile).then_some(color),
                advised.contains(&pile),
            );
        }
    }

    fn draw_column(
        &self,
        scene: &mut Scene,
        stack: &Stack,
        before: Option<&Stack>,
        pile: usize,
        taken: Option<Color>,
        is_advised: bool,
    ) {
        let (medium, theme, column) = (scene.medium, scene.medium.theme, &stack.columns[pile]);
        let size = point((0.72 * self.pitch).min(5.0 * self.stone), 0.9 * self.stone);
        let (places, in_rounds) = heights(stack, pile);
        let earlier = before.filter(|_| medium.leaving.is_some()).map(|before| heights(before, pile).0);
        for (rank, &place) in places.iter().enumerate() {
            let (start, progress) = match (medium.arriving, &earlier) {
                (Some(progress), _) => (rank as f32 + 0.5, progress),
                (None, Some(earlier)) => {
                    (*earlier.get(rank).unwrap_or(&place), medium.leaving.unwrap_or(1.0))
                }
                (None, None) => (place, 1.0),
            };
            let (centre, from_top) =
                (self.at(pile, start + (place - start) * progress), places.len() - 1 - rank);
            if let Some(color) = taken.filter(|_| from_top == 0) {
                draw_stone(scene, centre + point(0.1 * size.x, -0.25 * size.y), size, color);
            } else if rank < in_rounds || from_top < column.needed as usize {
                draw_stone(scene, centre, size, theme.stone());
            } else {
                let fill = Some(theme.stone().mix(theme.background, medium.arriving.unwrap_or(1.0)));
                let stroke =
                    Some(Stroke { color: theme.thinned(0.6), width: (0.09 * self.stone).clamp(0.6, 1.2) });
                scene.items.push(Item::Polygon {
                    points: pebble(centre, size.x - 1.0, size.y - 1.0),
                    fill,
                    stroke,
                });
            }
            if is_advised && from_top == 0 && progress >= 1.0 {
                scene.outline(
                    pebble(centre, size.x + 2.5, size.y + 1.5),
                    theme.accent,
                    (0.18 * self.stone).clamp(1.2, 2.6),
                );
            }
        }
        if let (Some(gone), Some(top)) =
            (medium.leaving, earlier.filter(|earlier| earlier.len() > places.len()))
        {
            let centre = self.at(pile, top[top.len() - 1] + 1.2 * gone);
            draw_stone(
                scene,
                centre,
                size * (1.0 - 0.6 * gone),
                theme.accent.mix(theme.background, gone * gone),
            );
        }
        let write = |scene: &mut Scene, label: &str, at: Point, size: f32, color| {
            scene.text(
                label,
                at,
                Anchor::Middle,
                size.min((self.pitch - 4.0) / text::width(label, 1.0)),
                color,
            );
        };
        if column.is_abridged() {
            let at = self.at(pile, top_of_rounds(stack) + GAP + 0.5 * COUNT);
            let count = format!("× {}", notation::factor(notation::short_number(&column.spare)));
            write(scene, &count, at, LEGEND_SIZE.min(COUNT * self.stone), theme.muted());
        }
        let (foot, mut label) = (self.at(pile, 0.0), notation::short_number(&column.stones));
        if taken.is_some() {
            label = format!("{label} → {}", notation::short_number(&(&column.stones - 1_u32)));
        }
        write(scene, &label, foot + point(0.0, 13.0), 17.0, taken.unwrap_or(theme.ink));
        write(scene, &notation::pile(pile), foot + point(0.0, 29.0), LEGEND_SIZE, theme.muted());
    }

    /// Marks so many of the shelves on which a move breaks a pair as lost.
    pub(super) fn cross_out(
        &self,
        scene: &mut Scene,
        spec: &Spec,
        stack: &Stack,
        taken: &[usize],
        lost: usize,
    ) {
        let accent = scene.medium.theme.accent;
        let mut broken: Vec<usize> = taken.iter().filter_map(|&pile| stack.shelf_broken_by(pile)).collect();
        broken.sort_unstable();
        broken.dedup();
        for &rank in broken.iter().rev().take(lost) {
            let band = self.shelf(rank);
            scene.outline(band.corners(), accent, 1.4);
            if !stack.is_abridged {
                let (end, length) = (
                    point(band.x - 6.0, band.centre().y),
                    text::width(&shelf_label(spec, stack, rank), LEGEND_SIZE),
                );
                scene.line(&[end - point(length, 0.0), end], accent, 1.6);
            }
        }
    }
}
