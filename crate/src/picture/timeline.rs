//! The small chart in the play panel: remoteness along the game so far, and on along optimal play.

use std::ops::Range;

use num_bigint::BigUint;
use plotters::prelude::{ChartBuilder, DashedLineSeries, EmptyElement, Text};
use plotters_backend::text_anchor::{HPos, Pos, VPos};

use super::chart::{draw_line, draw_outcomes};
use crate::draw::Scene;
use crate::draw::geometry::Rect;
use crate::draw::plotters::{chart, fine, lettering, place, stroked};
use crate::game::{difference, is_p};
use crate::notation;
use crate::play::Play;

const MAX_STEPS: usize = 60;
/// It shows this much of the optimal line.
const MAX_AHEAD: usize = 40;
const LABEL_WIDTH: f32 = 30.0;
const MARGIN: f32 = 7.0;

/// The steps that are charted, counted from the first position of the game.
pub(crate) fn steps(play: &Play) -> Range<usize> {
    let count = play.past.len() + (play.line.len() - 1).min(MAX_AHEAD);
    let first = play.played().saturating_sub(MAX_STEPS / 2).min(count.saturating_sub(MAX_STEPS));
    first..count.min(first + MAX_STEPS)
}

fn tick_label(remoteness: &BigUint) -> String {
    let text: Vec<char> = notation::short_number(remoteness).chars().collect();
    if text.len() > 4 {
        ['…'].iter().chain(&text[text.len() - 3..]).collect()
    } else {
        text.iter().collect()
    }
}

/// Fills the scene, and returns how far across each of the [`steps`] is.
pub(crate) fn draw(scene: &mut Scene, play: &Play) -> Vec<f32> {
    let (medium, theme) = (scene.medium, scene.medium.theme);
    let area = Rect { x: 0.0, y: 0.0, width: medium.width, height: medium.height };
    let values: Vec<BigUint> = steps(play).map(|step| play.remoteness_at(step)).collect();
    let (Some(least), Some(greatest)) = (values.iter().min(), values.iter().max()) else { return Vec::new() };
    let height = |value: &BigUint| difference(value, least) as i32;
    let points: Vec<(i32, i32)> = (0..).zip(values.iter().map(height)).collect();
    let now = play.played() - steps(play).start;
    let pitch = (area.width - LABEL_WIDTH - 2.0 * MARGIN) / points.len() as f32;
    chart(scene, area, |canvas| {
        let mut chart = ChartBuilder::on(canvas)
            .margin(fine(MARGIN))
            .margin_left(fine(LABEL_WIDTH + MARGIN))
            .build_cartesian_2d(0..(points.len() as i32 - 1).max(1), 0..height(greatest).max(1))?;
        let style = lettering(10.0, theme.muted()).pos(Pos::new(HPos::Right, VPos::Center));
        let tick = |value| {
            EmptyElement::at((0, height(value)))
                + Text::new(tick_label(value), (-fine(MARGIN + 3.0), 0), style.clone())
        };
        chart.draw_series([least, greatest].map(tick))?;
        let ahead = points[now..].iter().copied();
        chart.draw_series(DashedLineSeries::new(ahead, fine(3.0), fine(2.0), stroked(theme.accent, 1.5)))?;
        draw_line(&mut chart, &points[..=now], theme.ink, 1.5)?;
        let dots: Vec<_> = points.iter().zip(&values).map(|(at, value)| (*at, is_p(value))).collect();
        draw_outcomes(&mut chart, theme, &dots, Some(now), pitch.min(8.0))?;
        Ok(points.iter().map(|at| place(area, chart.backend_coord(at)).x).collect())
    })
}
