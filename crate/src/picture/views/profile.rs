//! A chart of the remoteness along the one free pile.

use num_bigint::BigUint;

use super::{Body, Drawing, Drawn, Subject, View};
use crate::draw::Scene;
use crate::draw::color::Theme;
use crate::draw::geometry::Rect;
use crate::draw::plotters::{chart, place};
use crate::error::{Result, refuse};
use crate::figure::Figure;
use crate::game::difference;
use crate::notation;
use crate::picture::Destination;
use crate::picture::cells::axis::round_base;
use crate::picture::chart::{
    Scale, draw_line, draw_outcomes, frame, height, outcome_entries, remoteness_title, with_dots,
};
use crate::picture::hits::Target;
use crate::picture::legend::Entry;
use crate::picture::notice::levels_off;
use crate::spec::Spec;
use crate::spec::window::Window;
use crate::text::Span;
use crate::words::say;

const MAX_POINTS: u32 = 2000;

pub(super) static VIEW: View = View {
    opening: along_first_pile,
    default_window: |position, piles| along_first_pile(position.unwrap_or(&vec![7_u32.into(); piles])),
    check,
    notice: |figure| {
        let spec = &figure.spec;
        Some(say!(spec.words, if levels_off(spec) { "notice-profile" } else { "notice-outcomes" }))
    },
    longest_range: MAX_POINTS - 1,
    ..View::new("view-profile", Subject::Slice, describe, Body::Drawing(Drawing { legend, height, draw }))
};

/// One free pile, from well below its size to well above.
fn along_first_pile(position: &[BigUint]) -> Window {
    let mut window = Window::around(position, 1, 24);
    window.spans[0] = window.spans[0].moved(0, &window.spans[0].steps().max(24_u32.into()));
    window
}

fn check(spec: &Spec) -> Result<()> {
    let ranges = spec.window.free_piles().len();
    if ranges != 1 {
        refuse!(Invalid, "layout: profile needs a slice with one range, and this one has {ranges} ranges");
    }
    if spec.window.total.is_some() {
        refuse!(Invalid, "layout: profile needs a slice with no total");
    }
    if !spec.shows_answers() {
        refuse!(Invalid, "layout: profile is a chart of the answers, so it needs hints on");
    }
    let points = spec.window.spans.iter().map(Span::steps).sum::<BigUint>() + 1_u32;
    if points > MAX_POINTS.into() {
        refuse!(Limit, "layout: the profile would have {points} points; the limit is 2,000");
    }
    Ok(())
}

fn describe(figure: &Figure) -> String {
    say!(figure.spec.words, "described-profile", pile = notation::pile(figure.expect_slice().grid.axes[0]))
}

fn legend(figure: &Figure, theme: Theme, _: Destination) -> Vec<Vec<Entry>> {
    vec![outcome_entries(&figure.spec.words, theme)]
}

fn draw(scene: &mut Scene, figure: &Figure, room: Rect) -> Drawn {
    let (spec, slice) = (&figure.spec, figure.expect_slice());
    let (theme, grid) = (scene.medium.theme, &slice.grid);
    let last = grid.lengths[0] as i64 - 1;
    let (pile_base, _) = round_base(&grid.size_at(0, last), (last * grid.steps[0] + 1) as u64);
    let (base, _) = round_base(&(&slice.base + slice.least), (slice.greatest - slice.least).into());
    let at = |index: usize| {
        (
            difference(&grid.size_at(0, index as i64), &pile_base) as i32,
            difference(&slice.remoteness(index), &base) as i32,
        )
    };
    let points: Vec<(i32, i32)> = (0..grid.len()).map(at).collect();
    let across = Scale::of(
        Some(notation::minus(&notation::pile(grid.axes[0]), &pile_base)),
        points.iter().map(|at| at.0),
    );
    let mut up = Scale::of(Some(remoteness_title(&spec.words, &base)), points.iter().map(|at| at.1));
    // A step of room below, so that no dot sits on the axis.
    up.values = up.values.start() - i32::from(*up.values.start() > 0)..=*up.values.end();
    let shown: Vec<usize> = slice.shown_cells().collect();
    let present = spec.position.as_ref().and_then(|piles| grid.find(piles));
    let centres: Vec<_> = chart(scene, room, |canvas| {
        let mut chart = frame(canvas, theme, &across, &up, up.label_width())?;
        draw_line(&mut chart, &points, theme.muted(), 1.4)?;
        let dots: Vec<_> = shown.iter().map(|&index| (points[index], slice.cell(index).is_p())).collect();
        draw_outcomes(
            &mut chart,
            theme,
            &dots,
            shown.iter().position(|&index| Some(index) == present),
            room.width / points.len() as f32,
        )?;
        Ok(shown.iter().map(|&index| place(room, chart.backend_coord(&points[index]))).collect())
    });
    let target = |(&index, centre)| Target { piles: slice.position(index), centre, radius: 7.0 };
    with_dots(scene, spec, shown.iter().zip(centres).map(target).collect(), room)
}
