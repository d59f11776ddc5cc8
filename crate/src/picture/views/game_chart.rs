//! A chart of a game: the remoteness above, and every pile below, move by move.

use num_bigint::BigUint;

use super::{Body, Drawing, Drawn, Subject, View};
use crate::draw::Scene;
use crate::draw::color::{Color, Theme};
use crate::draw::geometry::{Point, Rect, point};
use crate::draw::plotters::{chart, place};
use crate::draw::text::{Anchor, LEGEND_SIZE};
use crate::figure::Figure;
use crate::game::{difference, is_p};
use crate::notation;
use crate::picture::Destination;
use crate::picture::cells::axis::round_base;
use crate::picture::cells::shading::CLASSES;
use crate::picture::chart::{
    Scale, draw_dot, draw_line, draw_outcomes, frame, height, outcome_entries, remoteness_title, with_dots,
};
use crate::picture::hits::Target;
use crate::picture::legend::{Entry, Piece};
use crate::play::{Play, Stop};
use crate::spec::Spec;
use crate::words::say;

const MAX_PILES: usize = 14;
/// Piles that differ by more than this are charted by their change, or the chart would show none.
const MAX_SPREAD: i64 = 2000;
const LABEL_WIDTH: f32 = 24.0;
const MAX_MOVES: usize = 300;

pub(super) static VIEW: View = View {
    line_length: Some(MAX_MOVES + 1),
    has_strip: false,
    notice: |figure| {
        let spec = &figure.spec;
        Some(say!(spec.words, if spec.shows_line() { "notice-countdown" } else { "notice-stones" }))
    },
    ..View::new(
        "view-game",
        Subject::Game,
        |figure| say!(figure.spec.words, "described-game"),
        Body::Drawing(Drawing { legend, height, draw }),
    )
};

fn charted<'a>(spec: &Spec, play: &'a Play) -> Vec<&'a Stop> {
    play.stops().take(if spec.shows_line() { usize::MAX } else { play.past.len() }).collect()
}

/// A round base at or below the least of some values, if they lie close enough to share one.
fn base_of<'a>(values: impl Iterator<Item = &'a BigUint> + Clone) -> Option<BigUint> {
    let (least, greatest) = (values.clone().min()?, values.max()?);
    let spread = difference(greatest, least);
    (spread <= MAX_SPREAD).then(|| round_base(least, spread as u64).0)
}

fn legend(figure: &Figure, theme: Theme, _: Destination) -> Vec<Vec<Entry>> {
    let (spec, play) = (&figure.spec, figure.expect_play());
    let outcomes = if spec.shows_answers() { outcome_entries(&spec.words, theme) } else { Vec::new() };
    let entry = |color, id| vec![Piece::Line(color), Piece::Words(say!(spec.words, id))];
    let played = (spec.shows_answers() && play.played() > 0).then(|| entry(theme.ink, "legend-played"));
    let ahead = (charted(spec, play).len() > play.past.len()).then(|| entry(theme.accent, "legend-line"));
    vec![outcomes, played.into_iter().chain(ahead).collect()]
}

/// Writes each pile's name at the end of its line, moved down until it is clear of those above.
fn name_lines(scene: &mut Scene, mut ends: Vec<(Point, usize, Color)>, floor: f32) {
    ends.sort_by(|a, b| a.0.y.total_cmp(&b.0.y));
    let (mut highest, count) = (f32::MIN, ends.len());
    for (rank, (end, pile, color)) in ends.into_iter().enumerate() {
        highest = end.y.min(floor - LEGEND_SIZE * (count - 1 - rank) as f32).max(highest + LEGEND_SIZE);
        let ink = color.mix(scene.medium.theme.ink, 0.3);
        scene.text(&notation::pile(pile), point(end.x + 9.0, highest), Anchor::Start, LEGEND_SIZE, ink);
    }
}

fn draw(scene: &mut Scene, figure: &Figure, whole: Rect) -> Drawn {
    let (spec, play) = (&figure.spec, figure.expect_play());
    let (theme, words, stops) = (scene.medium.theme, &spec.words, charted(spec, play));
    let piles = play.position().len().min(MAX_PILES);
    let base = base_of(stops.iter().flat_map(|stop| &stop.piles[..piles]));
    let size = |stop: &Stop, pile: usize| {
        difference(&stop.piles[pile], base.as_ref().unwrap_or(&stops[0].piles[pile])) as i32
    };
    let lines: Vec<Vec<(i32, i32)>> =
        (0..piles).map(|pile| (0..).zip(stops.iter().map(|stop| size(stop, pile))).collect()).collect();
    let title = base.as_ref().map_or_else(
        || say!(words, "chart-change"),
        |base| notation::minus(&say!(words, "chart-stones"), base),
    );
    let sizes = Scale::of(Some(title), lines.iter().flatten().map(|at| at.1));

    let least = stops.iter().map(|stop| &stop.remoteness).min().unwrap_or(&play.analysis.remoteness);
    let remoteness_base = round_base(least, stops.len() as u64).0;
    let heights: Vec<(i32, i32)> =
        (0..).zip(stops.iter().map(|stop| difference(&stop.remoteness, &remoteness_base) as i32)).collect();
    let name = remoteness_title(words, &remoteness_base);
    let remoteness = Scale::of(Some(name), heights.iter().map(|at| at.1));

    let moves = |title| Scale::of(title, 0..stops.len() as i32);
    let (room, left) =
        (whole.inset(0.0, 0.0, LABEL_WIDTH, 0.0), sizes.label_width().max(remoteness.label_width()));
    let (pitch, now) = (room.width / stops.len() as f32, play.played());
    let upper = Rect { height: if spec.shows_answers() { 0.38 * room.height } else { 0.0 }, ..room };
    let lower = room.inset(0.0, upper.height, 0.0, 0.0);
    let color = |pile: usize| Color::from_hex(CLASSES[pile % CLASSES.len()]);
    let (mut centres, ends, floor) = chart(scene, lower, |canvas| {
        let mut chart = frame(canvas, theme, &moves(Some(say!(words, "chart-move"))), &sizes, left)?;
        let [low, high] = [*sizes.values.start(), *sizes.values.end()].map(|end| (now as i32, end));
        draw_line(&mut chart, &[low, high], theme.accent, 1.0)?;
        // Lines get thinner and dots smaller, so that equal piles still show each other.
        for (pile, line) in lines.iter().enumerate() {
            let weight = (piles - pile) as f32 / piles as f32;
            draw_line(&mut chart, line, color(pile), 1.0 + 2.6 * weight)?;
            for &at in line.iter().filter(|_| pitch > 14.0) {
                draw_dot(&mut chart, at, 1.6 + 3.4 * weight, color(pile), (theme.background, 0.8))?;
            }
        }
        let on_page = |at: &(i32, i32)| place(lower, chart.backend_coord(at));
        let ends =
            lines.iter().enumerate().map(|(pile, line)| (on_page(&line[line.len() - 1]), pile, color(pile)));
        Ok((lines[0].iter().map(on_page).collect::<Vec<_>>(), ends.collect::<Vec<_>>(), on_page(&low).y))
    });
    name_lines(scene, ends, floor);
    if spec.shows_answers() {
        centres = chart(scene, upper, |canvas| {
            let mut chart = frame(canvas, theme, &moves(None), &remoteness, left)?;
            draw_line(&mut chart, &heights[..=now], theme.ink, 1.8)?;
            draw_line(&mut chart, &heights[now..], theme.accent, 1.8)?;
            let dots: Vec<_> =
                heights.iter().zip(&stops).map(|(at, stop)| (*at, is_p(&stop.remoteness))).collect();
            draw_outcomes(&mut chart, theme, &dots, Some(now), pitch)?;
            Ok(heights.iter().map(|at| place(upper, chart.backend_coord(at))).collect())
        });
    }
    let target = |(stop, centre): (&&Stop, Point)| Target { piles: stop.piles.clone(), centre, radius: 7.0 };
    with_dots(scene, spec, stops.iter().zip(centres).map(target).collect(), whole)
}
