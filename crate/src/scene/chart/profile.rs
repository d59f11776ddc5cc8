//! A chart of the remoteness along the one free pile.

use num_bigint::BigUint;

use super::axes::{Scale, draw_line, draw_outcomes, frame, outcome_entries};
use super::backend::{chart, place};
use crate::notation;
use crate::scene::Scene;
use crate::scene::axis::round_base;
use crate::scene::geometry::Rect;
use crate::scene::legend::Entry;
use crate::scene::targets::{Target, Targets};
use crate::slice::Slice;
use crate::slice::grid::difference;
use crate::spec::Spec;
use crate::words::say;

pub(in crate::scene) fn legend(scene: &Scene, spec: &Spec) -> Vec<Vec<Entry>> {
    vec![outcome_entries(&spec.words, scene.medium.theme)]
}

pub(in crate::scene) fn draw(scene: &mut Scene, spec: &Spec, slice: &Slice, room: Rect) -> Targets {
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
    let name = if base == BigUint::ZERO {
        say!(spec.words, "chart-remoteness")
    } else {
        notation::minus("R", &base)
    };
    let mut up = Scale::of(Some(name), points.iter().map(|at| at.1));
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
    Targets::in_columns(shown.iter().zip(centres).map(target).collect(), room)
}
