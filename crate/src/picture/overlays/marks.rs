//! The author's marks: a ring round each marked position, and its label.

use num_bigint::BigUint;

use crate::draw::Scene;
use crate::draw::geometry::{Point, Rect, regular_polygon};
use crate::draw::labels::{self, Label};
use crate::notation;
use crate::picture::legend::{Entry, Piece};
use crate::spec::Spec;
use crate::spec::marks::AuthorMark;
use crate::words::say;

/// Where a marked position is in the picture.
pub(crate) struct Spot {
    pub centre: Point,
    pub radius: f32,
    pub is_hidden: bool,
}

/// What became of the marks, a bit for each.
#[derive(Clone, Copy, Default)]
pub(crate) struct Marked {
    missing: u64,
    /// Their labels found no room, and go into the legend.
    crowded: u64,
}

/// An octagon, which is neither a cell nor a step of the game.
fn draw_ring(scene: &mut Scene, Spot { centre, radius, is_hidden }: &Spot) {
    let (theme, corners) = (scene.medium.theme, regular_polygon(*centre, *radius, 16));
    let corners: Vec<Point> = corners.into_iter().skip(1).step_by(2).collect();
    scene.outline(corners.clone(), theme.background, 4.6);
    if !is_hidden {
        return scene.outline(corners, theme.ink, 2.0);
    }
    for (index, from) in corners.iter().enumerate() {
        scene.dashed_line(*from, corners[(index + 1) % corners.len()], theme.ink, 2.0);
    }
}

/// Draws the marks that have a spot, and writes their labels and the `others` within `bounds`.
pub(crate) fn draw(
    scene: &mut Scene,
    spec: &Spec,
    spot_of: &dyn Fn(&AuthorMark) -> Option<Spot>,
    others: Vec<Label>,
    bounds: Rect,
    taken: Vec<Rect>,
) -> Marked {
    let (mut marked, mut labelled, mut labels) = (Marked::default(), Vec::new(), Vec::new());
    for (index, mark) in spec.marks.iter().enumerate() {
        let Some(spot) = spot_of(mark) else {
            marked.missing |= 1 << index;
            continue;
        };
        draw_ring(scene, &spot);
        scene.named_points.push((format!("mark{}", index + 1), spot.centre));
        if !mark.label.is_empty() {
            labelled.push(index);
            labels.push(Label::new(mark.label.clone(), spot.centre, spot.radius));
        }
    }
    labels.extend(others);
    for (index, is_written) in labelled.into_iter().zip(labels::draw(scene, &labels, bounds, taken)) {
        marked.crowded |= u64::from(!is_written) << index;
    }
    marked
}

impl Marked {
    /// For a picture of one position, whose label can only go into the legend.
    pub(crate) fn beside(spec: &Spec, position: &[BigUint]) -> Self {
        let bits = |is_shown| {
            spec.marks
                .iter()
                .rev()
                .fold(0, |bits, mark| bits << 1 | u64::from((mark.piles == position) == is_shown))
        };
        Self { missing: bits(false), crowded: bits(true) }
    }

    pub(crate) fn entries(self, spec: &Spec) -> Vec<Entry> {
        let named = |bits: u64| {
            let name = |(_, mark): (usize, &AuthorMark)| {
                format!("{} {}", notation::position(&mark.piles), mark.label).trim_end().to_owned()
            };
            spec.marks
                .iter()
                .enumerate()
                .filter(|(index, _)| bits >> index & 1 == 1)
                .map(name)
                .collect::<Vec<_>>()
        };
        let missing = (self.missing != 0)
            .then(|| say!(spec.words, "legend-mark-missing", marks = named(self.missing).join("; ")));
        named(self.crowded).into_iter().chain(missing).map(|note| vec![Piece::Words(note)]).collect()
    }
}
