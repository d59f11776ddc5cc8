//! Words that point at something in the picture, placed where they cover no other words.

use super::Scene;
use super::geometry::{Point, Rect, regular_polygon};
use super::text::{self, LEGEND_SIZE};

/// Places are tried on rings this far apart, out to the last.
const RING_GAP: f32 = 6.0;
const RINGS: usize = 80;

pub(crate) struct Label {
    pub text: String,
    pub anchor: Point,
    /// The radius of what it points at.
    pub clearance: f32,
    /// Whether it names the present position.
    pub is_accented: bool,
}

impl Label {
    pub(crate) fn new(text: String, anchor: Point, clearance: f32) -> Self {
        Self { text, anchor, clearance, is_accented: false }
    }
}

/// The parts of a line that strike through none of these texts.
pub(crate) fn clear_stretches(from: Point, to: Point, texts: &[Rect]) -> Vec<[Point; 2]> {
    let span = Rect::around((from + to) * 0.5, (to.x - from.x).abs() + 1.0, (to.y - from.y).abs() + 1.0);
    let texts: Vec<&Rect> = texts.iter().filter(|text| text.overlaps(span)).collect();
    if texts.is_empty() {
        return vec![[from, to]];
    }
    let steps = (to - from).length().ceil().max(1.0) as usize;
    let points: Vec<Point> =
        (0..=steps).map(|step| from + (to - from) * (step as f32 / steps as f32)).collect();
    points
        .split(|at| texts.iter().any(|text| text.contains(*at)))
        .filter(|run| run.len() > 2)
        .map(|run| [run[0], run[run.len() - 1]])
        .collect()
}

fn crosses(from: Point, to: Point, patch: Rect) -> bool {
    let steps = ((to - from).length() / 4.0).ceil() as usize;
    (1..steps).any(|step| patch.contains(from + (to - from) * (step as f32 / steps as f32)))
}

/// Writes each as near its anchor as there is room within `bounds`. Returns whether each found room.
pub(crate) fn draw(scene: &mut Scene, labels: &[Label], bounds: Rect, mut taken: Vec<Rect>) -> Vec<bool> {
    if labels.is_empty() || scene.medium.is_thumbnail {
        return Vec::new();
    }
    let theme = scene.medium.theme;
    let ink = |label: &Label| if label.is_accented { theme.accent } else { theme.ink };
    let texts: Vec<Rect> = scene.texts().map(|text| text.bounds().grown(1.0)).collect();
    taken.extend(&texts);
    taken.extend(
        labels.iter().map(|label| Rect::around(label.anchor, 1.6 * label.clearance, 1.6 * label.clearance)),
    );
    let directions = regular_polygon(Point::default(), 1.0, 16);
    // The line to each label so far, and its patch.
    let mut written: Vec<(Point, Point, Rect)> = Vec::new();
    let mut place = |label: &Label| {
        let size = text::patch(&label.text, Point::default(), LEGEND_SIZE);
        let spot = |ring: usize, way: Point| {
            let to_edge = (size.width / 2.0 / way.x.abs()).min(size.height / 2.0 / way.y.abs());
            let near_end = label.anchor + way * (label.clearance + 3.0 + RING_GAP * ring as f32);
            (near_end, Rect::around(near_end + way * to_edge, size.width, size.height))
        };
        let mut spots = (0..RINGS).flat_map(|ring| directions.iter().map(move |way| spot(ring, *way)));
        let is_free = |&(near_end, patch): &(Point, Rect)| {
            bounds.holds(patch)
                && !taken.iter().any(|other| other.overlaps(patch))
                && !written.iter().any(|&(from, to, other)| {
                    crosses(label.anchor, near_end, other) || crosses(from, to, patch)
                })
        };
        let found = spots.find(is_free)?;
        taken.push(found.1.grown(2.0));
        written.push((label.anchor, found.0, found.1));
        Some(found)
    };
    let found: Vec<_> = labels.iter().map(&mut place).collect();
    let placed = || labels.iter().zip(&found).filter_map(|(label, place)| Some((label, (*place)?)));
    for (label, (near_end, _)) in placed() {
        let start = label.anchor + (near_end - label.anchor).unit() * label.clearance;
        // A short line would be read as a minus.
        if (near_end - start).length() < RING_GAP {
            continue;
        }
        for stretch in clear_stretches(start, near_end, &texts) {
            scene.cased_line(&stretch, ink(label), 0.8);
        }
    }
    for (label, (_, patch)) in placed() {
        scene.tag(&label.text, patch.centre(), LEGEND_SIZE, ink(label));
    }
    found.iter().map(Option::is_some).collect()
}
