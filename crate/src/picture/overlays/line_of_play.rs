//! The game on the figure: the moves played, the optimal line, and what the pointer is on.
//!
//! A step outside the slice is drawn where its free piles put it. The cell under it belongs to
//! another position, so every step is a token with its own colour and number.

use num_bigint::BigUint;

use crate::draw::color::Color;
use crate::draw::geometry::Point;
use crate::draw::geometry::point;
use crate::draw::token;
use crate::draw::token::{Token, draw_arrowhead};
use crate::draw::{Scene, Stroke};
use crate::figure::Figure;
use crate::game::difference;
use crate::notation;
use crate::picture::cells::plot::{Plot, Slots};
use crate::picture::cells::shading::Shading;
use crate::picture::hits::{Target, Targets};
use crate::play::{Play, Stop};
use crate::slice::Slice;

/// Places on a level are worked out in this many parts of a cell.
const PARTS: u32 = 64;
/// With more steps than this in sight, a line is not tested for what hides it between its steps.
const MAX_SAMPLED_STEPS: usize = 200;

/// Where a position is drawn, if it is within the picture.
pub(crate) fn slots_of(plot: &dyn Plot, slice: &Slice, piles: &[BigUint]) -> Option<Slots> {
    let grid = &slice.grid;
    let mut place = grid.project(piles);
    if let (Some(level), Some(_)) = (grid.level, grid.dependent_axis()) {
        // A position from another level goes where its free piles have the same proportions.
        let free_stones = |piles: &[BigUint]| grid.axes.iter().map(|&pile| &piles[pile]).sum::<BigUint>();
        let stones = Some(free_stones(piles)).filter(|stones| *stones != BigUint::ZERO);
        let scale = (free_stones(&grid.origin) + (level * grid.steps[0]) as u64) * PARTS;
        for (offset, &pile) in place.iter_mut().zip(&grid.axes).filter(|_| grid.find(piles).is_none()) {
            let parts =
                difference(&(&piles[pile] * &scale / stones.as_ref()?), &(&grid.origin[pile] * PARTS));
            *offset = parts as f64 / f64::from(PARTS) / grid.steps[0] as f64;
        }
    }
    if grid.is_layered && place[2..].iter().any(|offset| offset.fract() != 0.0) {
        return None;
    }
    let mut slots = [0.0; 4];
    for ((slot, ruler), offset) in slots.iter_mut().zip(plot.rulers()).zip(place) {
        *slot = ruler.place(offset)?;
    }
    plot.area().contains(plot.point(slots)).then_some(slots)
}

/// What the legend has to explain of the game on the figure.
#[derive(Clone, Copy, Default)]
#[allow(clippy::struct_excessive_bools, reason = "each is an entry of the legend")]
pub(crate) struct Trail {
    pub has_position: bool,
    pub has_round_tokens: bool,
    pub has_hidden_tokens: bool,
    pub has_past: bool,
    pub has_options: bool,
    /// Every step of optimal play has a token, joined by arrows.
    pub is_line_whole: bool,
}

struct Step<'a> {
    stop: &'a Stop,
    slots: Slots,
    at: Point,
    /// The radius of its token, if it has one.
    radius: Option<f32>,
}

struct Route<'a> {
    plot: &'a dyn Plot,
    shading: &'a Shading<'a>,
    tokens: Vec<(Token, Target)>,
}

impl<'a> Route<'a> {
    fn token(&self, stop: &Stop, slots: Slots, rim: Stroke) -> (Token, f32) {
        let slice = self.shading.slice;
        let (fill, label) = self.shading.appearance(stop);
        let is_round = slice.grid.find(&stop.piles).is_none();
        let is_moved = |pile: &usize| {
            slice.grid.axis_of(*pile).is_none() && stop.piles[*pile] != slice.grid.origin[*pile]
        };
        let layer =
            |pile: usize| format!("{}={}", notation::pile(pile), notation::short_number(&stop.piles[pile]));
        let moved: Vec<usize> = (0..stop.piles.len()).filter(is_moved).take(2).collect();
        let note = if let [pile] = moved[..] { Some(layer(pile)) } else { None };
        let token = Token { fill, label, is_round, note, rim, is_hidden: self.plot.is_hidden(slice, slots) };
        let share = match &slice.grid {
            grid if grid.is_rectangular() => 0.43,
            grid if grid.is_simplex() => 0.36,
            _ => 0.31,
        };
        let radius = token.radius(share * self.plot.cell_size()) + if rim.width > 3.0 { 1.0 } else { 0.0 };
        (token, radius)
    }

    fn step(&self, stop: &'a Stop) -> Option<Step<'a>> {
        let slots = slots_of(self.plot, self.shading.slice, &stop.piles)?;
        Some(Step { stop, slots, at: self.plot.point(slots), radius: None })
    }

    /// Gives a step its token, unless another is in the way.
    fn add_token(&mut self, step: &mut Step, rim: Stroke) -> bool {
        let is_clear = |radius: f32| {
            self.tokens
                .iter()
                .all(|(_, other)| (other.centre - step.at).length() >= 0.85 * (radius + other.radius))
        };
        if !is_clear(token::MIN_RADIUS) {
            return false;
        }
        let (token, radius) = self.token(step.stop, step.slots, rim);
        if is_clear(radius) {
            self.tokens.push((token, Target { piles: step.stop.piles.clone(), centre: step.at, radius }));
            step.radius = Some(radius);
        }
        step.radius.is_some()
    }

    /// The steps in sight, from the present position on. Where tokens would overlap, an even
    /// number of steps goes without, so that those with one still alternate between P and N.
    fn path(
        &mut self,
        game: impl Iterator<Item = &'a Stop>,
        color: Color,
        first: Option<f32>,
    ) -> Vec<Step<'a>> {
        let (mut steps, mut last_with_token) = (Vec::new(), 0);
        for (index, stop) in game.enumerate() {
            let Some(mut step) = self.step(stop) else { continue };
            if index == 0 {
                step.radius = first;
            } else if (index - last_with_token) % 2 == 1
                && self.add_token(&mut step, Stroke { color, width: 2.0 })
            {
                last_with_token = index;
            }
            steps.push(step);
        }
        steps
    }

    /// The way from one step to the next. Between panels it bends round any other step, which it
    /// would seem to visit.
    fn course(&self, from: &Step, to: &Step) -> Vec<Point> {
        let (from, to, is_leap) = (from.at, to.at, from.slots[2..] != to.slots[2..]);
        let curve = |bend: f32| -> Vec<Point> {
            let at = |t: f32| from + (to - from) * t + (to - from).normal() * (bend * t * (1.0 - t));
            (0..=48).map(|part| at(part as f32 / 48.0)).collect()
        };
        let is_clear = |points: &Vec<Point>| {
            let mut others = self
                .tokens
                .iter()
                .map(|(_, token)| token)
                .filter(|token| (token.centre - from).length().min((token.centre - to).length()) > 0.5);
            points.iter().all(|at| self.plot.area().contains(*at))
                && others.all(|token| {
                    points.iter().all(|at| (*at - token.centre).length() > 1.3 * token.radius + 2.0)
                })
        };
        let may_bend = is_leap && self.shading.slice.grid.is_layered && self.tokens.len() <= 30;
        if !may_bend || is_clear(&curve(0.0)) {
            return vec![from, to];
        }
        [0.25, -0.25, 0.5, -0.5, 0.8, -0.8, 1.2, -1.2]
            .into_iter()
            .map(curve)
            .find(is_clear)
            .unwrap_or_else(|| vec![from, to])
    }

    fn draw_path(&self, scene: &mut Scene, steps: &[Step], color: Color) {
        let samples = if steps.len() <= MAX_SAMPLED_STEPS { 6 } else { 1 };
        if self.shading.slice.grid.is_flat() && steps.len() > 1 {
            let mut points = vec![steps[0].at];
            for pair in steps.windows(2) {
                points.extend(&self.course(&pair[0], &pair[1])[1..]);
            }
            return scene.cased_line(
                &points,
                color,
                if self.shading.slice.grid.is_layered { 1.8 } else { 2.2 },
            );
        }
        for pair in steps.windows(2) {
            draw_in_depth(
                scene,
                self.plot,
                self.shading.slice,
                [pair[0].slots, pair[1].slots],
                Stroke { color, width: 2.2 },
                samples,
            );
        }
    }

    fn draw_heads(&self, scene: &mut Scene, steps: &[Step], color: Color) {
        for pair in steps.windows(2) {
            let (Some(radius), gap) = (pair[1].radius, pair[1].at - pair[0].at) else { continue };
            let course = self.course(&pair[0], &pair[1]);
            let outside = course.iter().rfind(|at| (pair[1].at - **at).length() > radius + 4.0);
            let (along, head) =
                (outside.map_or(gap, |at| pair[1].at - *at).unit(), (0.5 * radius).clamp(6.0, 9.0));
            let is_round = self.shading.slice.grid.find(&pair[1].stop.piles).is_none();
            let rim = if is_round { radius } else { radius / along.x.abs().max(along.y.abs()).max(0.1) };
            let room = gap.length() - rim - pair[0].radius.unwrap_or(0.0);
            // A head may reach into a large token, whose number leaves a margin.
            let inset = (head - room).max(0.0);
            if inset <= (radius - 9.0).max(0.0) * 0.8 {
                draw_arrowhead(scene, pair[1].at - along * (rim - inset * 0.6), along, head, color);
            }
        }
    }
}

/// A line through a solid: bold where it is seen, thin and dashed where cells hide it.
pub(crate) fn draw_in_depth(
    scene: &mut Scene,
    plot: &dyn Plot,
    slice: &Slice,
    [from, to]: [Slots; 2],
    stroke: Stroke,
    samples: usize,
) {
    let at =
        |part: f32| std::array::from_fn(|axis| from[axis] + (to[axis] - from[axis]) * part / samples as f32);
    let hidden: Vec<bool> = (0..samples).map(|part| plot.is_hidden(slice, at(part as f32 + 0.5))).collect();
    let mut start = 0;
    for run in hidden.chunk_by(|a, b| a == b) {
        let ends = [start, start + run.len()].map(|part| plot.point(at(part as f32)));
        if run[0] {
            scene.dashed_line(ends[0], ends[1], scene.medium.theme.background, 0.6 * stroke.width + 1.6);
            scene.dashed_line(ends[0], ends[1], stroke.color, 0.6 * stroke.width);
        } else {
            scene.cased_line(&ends, stroke.color, stroke.width);
        }
        start += run.len();
    }
}

/// `with_options` also marks where each legal move leads.
pub(crate) fn draw_play(
    scene: &mut Scene,
    plot: &dyn Plot,
    shading: &Shading,
    play: &Play,
    with_options: bool,
) -> (Trail, Targets) {
    let (theme, spec, grid) = (scene.medium.theme, shading.spec, &shading.slice.grid);
    let mut route = Route { plot, shading, tokens: Vec::new() };
    let mut present = route.step(&play.line[0]);
    if let Some(step) = &mut present {
        route.add_token(step, Stroke { color: theme.accent, width: 3.6 });
    }
    let radius = present.as_ref().and_then(|step| step.radius);
    // Every move leaves a level, and the shadow of the game on it is only a knot.
    let reach = if grid.dependent_axis().is_some() { 1 } else { usize::MAX };
    let ahead = route.path(
        play.line.iter().take(if spec.hints && spec.line { reach } else { 1 }),
        theme.accent,
        radius,
    );
    let tokens_before = route.tokens.len();
    let options: Vec<Step> = play
        .options
        .iter()
        .filter(|_| with_options && reach > 1)
        .filter_map(|stop| route.step(stop))
        .collect();
    // One token cannot stand for several moves that differ only in the fixed piles.
    let is_alone =
        |step: &&Step| options.iter().filter(|other| (other.at - step.at).length() < 0.5).count() == 1;
    for step in options.iter().filter(is_alone) {
        route.add_token(&mut Step { ..*step }, Stroke { color: theme.muted(), width: 1.2 });
    }
    let has_options = route.tokens.len() > tokens_before;
    let mut behind = route.path(play.past.iter().rev().take(reach), theme.ink, radius);
    behind.reverse();

    if let Some(Step { slots, at, .. }) = &present {
        for foot in plot.plumb_lines(*slots).into_iter().map(|foot| plot.point(foot)) {
            for (color, extra) in [(theme.background, 1.6), (theme.accent, 0.0)] {
                scene.dashed_line(*at, foot, color, 1.0 + extra);
                scene.dot(foot, 2.5 + extra / 2.0, color);
            }
        }
    }
    // Between blocks of residues a game only jumps about, and its numbers say the order.
    let paths = [(&behind, theme.ink), (&ahead, theme.accent)];
    let linked = if spec.split > 1 { &[][..] } else { &paths };
    for (steps, color) in linked {
        route.draw_path(scene, steps, *color);
    }
    for (token, target) in route.tokens.iter().rev() {
        token.draw(scene, target.centre, target.radius);
        draw_mark(scene, shading, token, target);
    }
    for (steps, color) in linked {
        route.draw_heads(scene, steps, *color);
    }
    let trail = Trail {
        has_position: present.is_some(),
        has_round_tokens: route.tokens.iter().any(|(token, _)| token.is_round),
        has_hidden_tokens: route.tokens.iter().any(|(token, _)| token.is_hidden),
        has_past: behind.len() > 1,
        has_options,
        is_line_whole: spec.split == 1
            && ahead.iter().filter(|step| step.radius.is_some()).count() == play.line.len(),
    };
    (trail, Targets::new(route.tokens.into_iter().map(|(_, target)| target).collect()))
}

/// A token covers its cell, so it takes over the cell's mark.
fn draw_mark(scene: &mut Scene, shading: &Shading, token: &Token, target: &Target) {
    let index = shading.slice.grid.find(&target.piles).filter(|_| target.radius > 11.0);
    if let Some(mark) = index.and_then(|index| shading.mark(shading.slice.cell(index))) {
        let corner = point(0.58, -0.58) * target.radius;
        mark.draw(scene, target.centre + corner, (0.16 * target.radius).min(3.5), token.fill.legible_ink());
    }
}

/// A step of the game under the pointer, as a token. Returns whether the position is one.
pub(crate) fn draw_step(
    scene: &mut Scene,
    plot: &dyn Plot,
    figure: &Figure,
    piles: &[BigUint],
    slots: Slots,
) -> bool {
    let Some(stop) = figure.stop(piles) else { return false };
    let theme = scene.medium.theme;
    let shading = Shading::new(&figure.spec, figure.values(), theme);
    let rim = Stroke { color: theme.ink, width: 2.0 };
    let (token, radius) = Route { plot, shading: &shading, tokens: Vec::new() }.token(stop, slots, rim);
    token.draw(scene, plot.point(slots), radius);
    true
}
