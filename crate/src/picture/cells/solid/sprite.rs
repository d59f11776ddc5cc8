//! A body as pixels, ready to be tinted and stamped.

use slow_nim_kernels::sheet::{Sprite, Texel};
use slow_nim_kernels::solid::Screen;

use super::body::{Body, EDGE_DARKNESS, Edges, Face};
use crate::draw::geometry::{Point, point};
use crate::picture::cells::symbols::Symbol;

/// No mark, or one of five in white or black.
const VARIANTS: usize = 11;

/// The sprites of one frame, each made when first needed.
pub(super) struct Sprites<'a> {
    body: &'a Body,
    pub screen: Screen,
    is_emphatic: bool,
    made: Vec<Option<Sprite>>,
}

impl<'a> Sprites<'a> {
    /// They are as large as those of the `largest` body of the frame.
    pub(super) fn new(
        body: &'a Body,
        largest: &Body,
        corner: [f32; 2],
        ratio: f32,
        is_emphatic: bool,
    ) -> Self {
        let reach = largest.reach * ratio;
        let phase_bits = if reach.y < 14.0 { 2 } else { u32::from(reach.y < 40.0) };
        let made = (0..VARIANTS << (2 * phase_bits)).map(|_| None).collect();
        let screen = Screen { corner, ratio, phase_bits, margin: [reach.x as i32 + 2, reach.y as i32 + 2] };
        Self { body, screen, is_emphatic, made }
    }

    /// A mark comes with whether it is white.
    pub(super) fn get(&mut self, phase: usize, mark: Option<(Symbol, bool)>) -> &Sprite {
        let variant = mark.map_or(0, |(mark, is_white)| 1 + 2 * mark as usize + usize::from(is_white));
        self.made[phase * VARIANTS + variant]
            .get_or_insert_with(|| render(self.body, self.screen, phase, mark, self.is_emphatic))
    }

    /// One for each phase.
    pub(super) fn unmarked(&self) -> Vec<Sprite> {
        (0..self.made.len() / VARIANTS)
            .map(|phase| render(self.body, self.screen, phase, None, false))
            .collect()
    }
}

fn render(
    body: &Body,
    screen: Screen,
    phase: usize,
    mark: Option<(Symbol, bool)>,
    is_emphatic: bool,
) -> Sprite {
    let (Screen { ratio, margin, .. }, phases) = (screen, 1 << screen.phase_bits);
    let within = point((phase % phases) as f32, (phase / phases) as f32) * (1.0 / phases as f32);
    let (width, height) = (2 * margin[0] as usize + 1, 2 * margin[1] as usize + 1);
    let edges_of = |pieces: Option<Vec<Vec<Point>>>| -> Vec<Edges> {
        pieces.iter().flatten().map(|piece| Edges::of(piece)).collect()
    };
    let in_middle = |mark: Symbol| mark.pieces(Point::default(), body.mark_radius(is_emphatic));
    let on_face = |face: &Face, mark| {
        if body.has_on_faces(mark, is_emphatic) { face.pieces(mark) } else { in_middle(mark) }
    };
    let faces: Vec<(Edges, f32, Vec<Edges>)> = (body.faces.iter())
        .map(|face| {
            (Edges::of(&face.corners), face.light, edges_of(mark.map(|(mark, _)| on_face(face, mark))))
        })
        .collect();
    let on_ball = edges_of(mark.map(|(mark, _)| in_middle(mark)));
    let silhouette = Edges::of(&body.silhouette);
    let mark_level = if mark.is_some_and(|(_, is_white)| is_white) { 1.0 } else { 0.07 };
    let coverage = |depth: f32| (depth * ratio + 0.5).clamp(0.0, 1.0);

    let texel = |index: usize| {
        let pixel =
            point((index % width) as f32 - margin[0] as f32, (index / width) as f32 - margin[1] as f32);
        let at = (pixel + point(0.5, 0.5) - within) * (1.0 / ratio);
        let outer = if faces.is_empty() { body.reach.x - at.length() } else { silhouette.depth(at) };
        // A hair too large, so that neighbours close the seam between them.
        let cover = coverage(outer + 0.12 / ratio);
        if cover <= 0.0 {
            return Texel::default();
        }
        let (depth, light, pieces) = faces
            .iter()
            .map(|(edges, light, pieces)| (edges.depth(at), *light, pieces))
            .reduce(|a, b| if a.0 > b.0 { a } else { b })
            .unwrap_or_else(|| {
                (outer, 0.17 - 0.3 * (at * (1.0 / body.reach.x) + point(0.3, 0.35)).length(), &on_ball)
            });
        let edge = (1.0 - coverage(depth - body.edge_width / 2.0)).min(body.edge_width * ratio);
        let shade = 1.0 - EDGE_DARKNESS * edge;
        let (keep, add) = ((1.0 - light.abs()) * shade, light.max(0.0) * shade);
        let inked = pieces.iter().map(|piece| coverage(piece.depth(at))).fold(0.0, f32::max);
        let is_ringed = mark.is_some() && faces.is_empty();
        let inked = if is_ringed { inked.max(coverage(body.rim_width() - outer)) } else { inked };
        let byte = |value: f32| (value * 255.0) as u8;
        Texel {
            cover: byte(cover),
            keep: byte(keep * (1.0 - inked)),
            add: byte(add * (1.0 - inked) + mark_level * inked),
        }
    };
    Sprite::new(&(0..width * height).map(texel).collect::<Vec<_>>(), width)
}
