//! The walls on a figure: lines across a flat view, and on the near sides of a solid.

use super::line_of_play::slots_of;
use crate::draw::Scene;
use crate::draw::geometry::Point;
use crate::draw::labels::{Label, clear_stretches};
use crate::draw::text::{self, LEGEND_SIZE};
use crate::notation;
use crate::picture::cells::plot::{Plot, Slots};
use crate::picture::cells::ruler::Block;
use crate::research::formula::Formula;
use crate::slice::Slice;
use crate::slice::walls::{Place, Wall, facets, is_same};
use crate::spec::Spec;
use crate::words::say;

/// Facets times blocks. Past this the walls would only be a tangle, and slow to find.
const MAX_WORK: usize = 200_000;
const MAX_WALLS: usize = 24;
const MAX_LABELS: usize = 8;
/// So many places along a line are tried for what hides them.
const SAMPLES: usize = 24;

/// Those that the formula names, or else the game's own.
pub(crate) fn of_spec(spec: &Spec) -> Vec<Wall> {
    let named = spec.formula.iter().flat_map(Formula::walls);
    let walls: Vec<Wall> =
        named.map(|wall| Wall { coefficients: wall.coefficients, constant: wall.constant }).collect();
    if walls.is_empty() { Wall::of_game(&spec.rules) } else { walls }
}

/// The parts of a plot within which offsets map evenly to slots: its blocks, in each of its panels.
fn regions(plot: &dyn Plot, slice: &Slice) -> Vec<[Block; 4]> {
    let blocks_of = |axis: usize| {
        let ruler = &plot.rulers()[axis];
        let panel = |(offset, slot): (usize, f32)| Block {
            residue: 0,
            first_offset: offset,
            cells: 1,
            first_slot: slot as usize,
        };
        if slice.grid.is_layered && axis >= 2 {
            ruler.in_order().into_iter().map(panel).collect()
        } else {
            ruler.blocks.clone()
        }
    };
    let all = [0, 1, 2, 3].map(blocks_of);
    let region = |mut index: usize| {
        all.each_ref().map(|blocks| {
            let block = blocks[index % blocks.len()];
            index /= blocks.len();
            block
        })
    };
    (0..all.iter().map(Vec::len).product()).map(region).collect()
}

/// Whether a line through a solid runs in the open. One that cells hide, even in part, is left out.
fn is_in_sight(plot: &dyn Plot, slice: &Slice, [from, to]: [Slots; 2]) -> bool {
    let at = |part: usize| {
        std::array::from_fn(|axis| {
            from[axis] + (to[axis] - from[axis]) * (part as f32 + 0.5) / SAMPLES as f32
        })
    };
    (0..SAMPLES).filter(|&part| plot.is_hidden(slice, at(part))).count() <= SAMPLES / 4
}

/// Draws them, and returns an equation for each, to be written beside it. `None` if there are too many.
pub(crate) fn draw(scene: &mut Scene, plot: &dyn Plot, slice: &Slice, spec: &Spec) -> Option<Vec<Label>> {
    let (grid, ink) = (&slice.grid, scene.medium.theme.ink);
    let walls = Some(of_spec(spec)).filter(|walls| walls.len() <= MAX_WALLS)?;
    let (facets, regions) = (facets(grid, &walls, spec.rules.is_symmetric()), regions(plot, slice));
    if facets.len() * regions.len() > MAX_WORK {
        return None;
    }
    let varying = if grid.is_layered { 2 } else { grid.axes.len() };
    let values: Vec<_> = scene.texts().map(|text| text.bounds().grown(0.5)).collect();
    // Each equation goes by the middle of its outline.
    let mut middles: Vec<(&str, Point, f32)> = Vec::new();
    for region in &regions {
        let period = |axis: usize| plot.rulers()[axis].period as f64;
        let margin = |axis: usize| {
            if axis < varying && (grid.is_flat() || grid.is_box()) { 0.5 * period(axis) } else { 0.0 }
        };
        let low = std::array::from_fn(|axis| region[axis].first_offset as f64 - margin(axis));
        let high = std::array::from_fn(|axis| {
            low[axis] + (region[axis].cells - 1) as f64 * period(axis) + 2.0 * margin(axis)
        });
        let slots = |place: Place| -> Slots {
            std::array::from_fn(|axis| {
                region[axis].first_slot as f32
                    + ((place[axis] - region[axis].first_offset as f64) / period(axis)) as f32
            })
        };
        let mut edges: Vec<(&str, [Place; 2])> = Vec::new();
        for facet in &facets {
            let corners = facet.within(grid, low, high);
            for index in 0..if corners.len() == 2 { 1 } else { corners.len() } {
                let [from, to] = [corners[index], corners[(index + 1) % corners.len()]];
                let is_twin = |(equation, [a, b]): &(&str, [Place; 2])| {
                    *equation == facet.equation
                        && (is_same(*a, from) && is_same(*b, to) || is_same(*a, to) && is_same(*b, from))
                };
                match edges.iter().position(is_twin) {
                    // An edge between two pieces of one polygon is no edge of the wall.
                    Some(twin) if corners.len() > 2 => drop(edges.swap_remove(twin)),
                    Some(_) => {}
                    None => edges.push((&facet.equation, [from, to])),
                }
            }
        }
        for (equation, ends) in edges {
            let (ends, width) = (ends.map(slots), if regions.len() > 1 { 1.2 } else { 1.8 });
            if !is_in_sight(plot, slice, ends) {
                continue;
            }
            let [from, to] = ends.map(|end| plot.point(end));
            let length = (to - from).length();
            for stretch in clear_stretches(from, to, &values) {
                scene.cased_line(&stretch, ink, width);
            }
            match middles.iter_mut().find(|(known, ..)| *known == equation) {
                Some((_, sum, weight)) => {
                    (*sum, *weight) = (*sum + (from + to) * (0.5 * length), *weight + length);
                }
                None => middles.push((equation, (from + to) * (0.5 * length), length)),
            }
        }
    }
    // They would smother a small picture, and the legend has them too.
    let covered: f32 = middles.iter().map(|(equation, ..)| 16.0 * text::width(equation, LEGEND_SIZE)).sum();
    let has_room = covered < 0.09 * plot.area().width * plot.area().height;
    let is_legible = regions.len() == 1 && middles.len() <= MAX_LABELS && has_room;
    let label =
        |(equation, sum, weight): (&str, Point, f32)| Label::new(equation.into(), sum * (1.0 / weight), 0.0);
    let labels = middles.into_iter().filter(|_| is_legible).map(label);
    Some(labels.filter(|label| plot.area().contains(label.anchor)).collect())
}

/// The triangle of total 2m that holds case A, in a box of the m-critical positions of NIM(3,2).
pub(crate) fn plane_of_case_a(plot: &dyn Plot, slice: &Slice, spec: &Spec) -> Option<Vec<Point>> {
    let is_box = slice.grid.is_box() && spec.rules.piles() == 3 && spec.split == 1;
    let m =
        spec.filter.critical_m().filter(|m| is_box && spec.rules.is_solved_by_m_rule() && m.bits() > 1)?;
    let corner = |empty: usize| {
        Some(plot.point(slots_of(plot, slice, &[0, 1, 2].map(|pile| m * u32::from(pile != empty)))?))
    };
    (0..3).map(corner).collect()
}

pub(crate) fn label_plane_of_case_a(plot: &dyn Plot, slice: &Slice, spec: &Spec) -> Option<Label> {
    let corners = plane_of_case_a(plot, slice, spec)?;
    let text =
        say!(spec.words, "title-total", total = notation::short_number(&(spec.filter.critical_m()? * 2_u32)));
    Some(Label::new(text, (corners[1] + corners[2]) * 0.5, 0.0))
}
