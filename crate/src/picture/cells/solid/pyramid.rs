//! The m-critical positions of NIM(4,3), as balls in a tetrahedron.
//!
//! Those of case A have one total and no pile above m, so they fill a tetrahedron with an empty pile at
//! each corner. Those of case B have two stones more. Seen along the direction in which all piles
//! grow alike, they fall into the gaps.

use std::ops::Range;

use super::body::{Body, mark_ink};
use super::{Sight, TETRAHEDRON};
use crate::draw::geometry::{Point, Rect, point};
use crate::draw::text::{self, Anchor, TICK_SIZE};
use crate::draw::{Item, Scene};
use crate::notation;
use crate::picture::cells::plot::{Plot, Slots};
use crate::picture::cells::ruler::Ruler;
use crate::picture::cells::shading::Shading;
use crate::picture::cells::symbols::MIN_MARKED_CELL;
use crate::slice::Slice;
use crate::spec::Spec;
use crate::spec::camera::Camera;
use crate::spec::grid::{Grid, Offsets};

/// The diameter of a ball for an even m and for an odd one, if moving a stone to another pile moves it by 1.
const BALLS: [f32; 2] = [0.66, 0.54];
const MAX_UNIT: f32 = 90.0;
/// It is this much taller than a regular one, so that its tiers stand clear of each other.
const STRETCH: f32 = 1.4;
/// Added to the camera's angles. From its usual place, no ball is then hidden for m = 6.
const TURN: f32 = 40.5;
const RISE: f32 = -7.0;

pub(crate) struct Pyramid {
    area: Rect,
    centre: Point,
    steps: [Point; 4],
    nearness: [f32; 4],
    m: u32,
    body: Body,
    rulers: [Ruler; 4],
    cut: [Range<i64>; 4],
}

impl Pyramid {
    /// The plot, and the height that it takes.
    pub(crate) fn new(grid: &Grid, spec: &Spec, room: Rect) -> (Self, f32) {
        let camera = spec.camera;
        let sight = Sight::new(Camera {
            azimuth: camera.azimuth + TURN,
            elevation: camera.elevation + RISE,
            ..camera
        });
        let m = spec.filter.critical_m().and_then(|m| u32::try_from(m).ok()).unwrap_or(0);
        let room = Rect { height: room.height.min(1.15 * room.width), ..room };
        let inner = room.inset(40.0, 2.0, 40.0, 16.0);
        let ((size, drop), ball) = (sight.tetrahedron(STRETCH), BALLS[m as usize % 2]);
        let size = size * m as f32 + point(ball, ball);
        let unit = (inner.width / size.x).min(inner.height / size.y).min(MAX_UNIT) * camera.zoom;
        // A pile has fewest stones at its own corner.
        let basis = TETRAHEDRON.map(|[x, y, z]| [-x, -y, -STRETCH * z]);
        let pyramid = Self {
            area: room,
            centre: inner.centre() - point(0.0, drop * m as f32 * unit) + sight.shift(inner),
            steps: basis.map(|vector| sight.on_page(vector) * unit),
            nearness: basis.map(|vector| sight.nearness(vector)),
            m,
            body: Body::ball(ball * unit),
            rulers: grid.lengths.map(Ruler::plain),
            cut: grid.cut_away(&spec.cut),
        };
        (pyramid, room.height)
    }

    fn corner(&self, pile: usize) -> Point {
        self.centre - self.steps[pile] * self.m as f32
    }

    /// Each ball's nearness to the eye, and its cell.
    fn back_to_front(&self, slice: &Slice) -> Vec<(f32, usize)> {
        let ball = |index| {
            let offsets = slice.grid.offsets(index);
            let is_cut = self.cut.iter().zip(offsets).all(|(range, offset)| range.contains(&offset));
            (!is_cut).then(|| ((0..4).map(|axis| self.nearness[axis] * offsets[axis] as f32).sum(), index))
        };
        let mut balls: Vec<(f32, usize)> = slice.shown_cells().filter_map(ball).collect();
        balls.sort_by(|a, b| a.0.total_cmp(&b.0));
        balls
    }

    /// The triangle in which the fourth pile has this size.
    fn tier(&self, size: u32) -> [Point; 3] {
        let (top, share) = (self.corner(3), size as f32 / self.m as f32);
        [0, 1, 2].map(|pile| top + (self.corner(pile) - top) * share)
    }

    /// The sizes of the fourth pile in case A, from the base up.
    fn tiers(&self) -> impl Iterator<Item = u32> {
        (0..=self.m).rev().step_by(2 - self.m as usize % 2)
    }

    fn draw_frame(&self, scene: &mut Scene) {
        let theme = scene.medium.theme;
        for tier in self.tiers().map(|size| self.tier(size)) {
            scene.fill(tier.to_vec(), theme.thinned(if theme.dark { 0.2 } else { 0.1 }));
            scene.outline(tier.to_vec(), theme.thinned(if theme.dark { 0.6 } else { 0.45 }), 1.0);
        }
        for pile in 0..3 {
            scene.line(&[self.corner(pile), self.corner(3)], theme.thinned(0.3), 1.0);
        }
    }

    /// A ball of case B floats between two tiers, and stands on the lower one by a stem.
    fn draw_stem(&self, scene: &mut Scene, centre: Point) {
        // Its two further stones are shared by all four piles, so it is half a stone above its own size of x₄.
        let (foot, ink) = (centre + self.steps[3] * 2.0, scene.medium.theme.ink);
        scene.line(&[centre, foot], ink, 1.4);
        scene.dot(foot, 2.6, ink);
    }

    /// Each tier is named on its left, and each corner of the base under it.
    fn draw_names(&self, scene: &mut Scene) {
        let mut write = |pile: usize, size: u32, at: Point, anchor: Anchor| {
            let name = format!("{} = {size}", notation::pile(pile));
            let to_middle = text::width(&name, TICK_SIZE) * (0.5 - anchor.fraction());
            let bounds = text::patch(&name, at + point(to_middle, 0.0), TICK_SIZE).grown(-1.0);
            if self.area.holds(bounds) && !scene.texts().any(|other| other.bounds().overlaps(bounds)) {
                scene.text(&name, at, anchor, TICK_SIZE, scene.medium.theme.muted());
            }
        };
        let reach = self.body.reach.x;
        for size in self.tiers() {
            let [first, rest @ ..] = self.tier(size);
            let left = rest.into_iter().fold(first, |left, at| if at.x < left.x { at } else { left });
            write(3, size, left - point(reach + 5.0, 0.0), Anchor::End);
        }
        for pile in 0..3 {
            let (corner, [a, b]) = (self.corner(pile), [1, 2].map(|on| self.corner((pile + on) % 3)));
            // Under a corner at the back there are other balls.
            let is_at_side = (corner.x - a.x) * (corner.x - b.x) > 0.0;
            if is_at_side || corner.y >= a.y.max(b.y) {
                let outwards = if is_at_side { 16_f32.copysign(corner.x - a.x) } else { 0.0 };
                write(pile, 0, corner + point(outwards, reach + 9.0), Anchor::Middle);
            }
        }
    }
}

impl Plot for Pyramid {
    fn area(&self) -> Rect {
        self.area
    }

    fn cell_size(&self) -> f32 {
        2.0 * self.body.reach.x
    }

    fn rulers(&self) -> &[Ruler; 4] {
        &self.rulers
    }

    fn point(&self, slots: Slots) -> Point {
        self.steps.iter().zip(slots).fold(self.centre, |at, (step, slot)| at + *step * slot)
    }

    fn outline(&self, offsets: Offsets) -> Vec<Point> {
        self.body.outline(self.centre(offsets))
    }

    fn body(&self, share: f32) -> Option<Body> {
        Some(Body::ball(share * self.cell_size()))
    }

    fn pick(&self, slice: &Slice, at: Point) -> Option<usize> {
        let is_hit = |index: &usize| self.body.contains(at - self.centre(slice.grid.offsets(*index)));
        let mut front_first = self.back_to_front(slice).into_iter().rev().map(|(_, index)| index);
        front_first.find(is_hit).filter(|_| self.area.contains(at))
    }

    fn draw(&self, scene: &mut Scene, slice: &Slice, shading: &Shading) {
        scene.items.push(Item::Clip(self.area));
        if self.m > 0 {
            self.draw_frame(scene);
            self.draw_names(scene);
        }
        for (nearness, index) in self.back_to_front(slice) {
            // Far balls are a little paler, as through haze.
            let haze = (0.13 - 0.3 * nearness / self.m.max(1) as f32).max(0.0);
            let color = shading.color(index).mix(shading.theme.background, haze);
            let mark = shading.mark(slice.cell(index)).filter(|_| self.cell_size() >= MIN_MARKED_CELL);
            let centre = self.centre(slice.grid.offsets(index));
            if slice.cell(index).is_case_b() {
                self.draw_stem(scene, centre);
            }
            self.body.draw(scene, centre, color, None, &|_| false);
            if let Some(mark) = mark {
                mark.draw(scene, centre, 0.2 * self.cell_size(), mark_ink(color));
            }
        }
        scene.items.push(Item::Unclip);
    }
}
