//! What the large charts share: their axes, and a line of dots coloured by outcome.

use std::ops::RangeInclusive;

use num_bigint::BigUint;
use plotters::coord::types::RangedCoordi32;
use plotters::prelude::{Cartesian2d, ChartBuilder, ChartContext, Circle, LineSeries, TRANSPARENT};

use super::cells::axis::signed;
use super::hits::{Target, Targets};
use super::legend::{Entry, Piece};
use super::overlays::marks::{self, Spot};
use super::views::Drawn;
use crate::draw::Scene;
use crate::draw::color::{Color, Theme};
use crate::draw::geometry::Rect;
use crate::draw::plotters::{Canvas, Charted, SceneBackend, filled, fine, lettering, stroked};
use crate::draw::text::{self, TICK_SIZE, TITLE_SIZE};
use crate::figure::Figure;
use crate::notation;
use crate::spec::Spec;
use crate::spec::marks::AuthorMark;
use crate::words::{Words, say};

pub(crate) type Chart<'a, 'b> =
    ChartContext<'a, SceneBackend<'b>, Cartesian2d<RangedCoordi32, RangedCoordi32>>;

pub(crate) struct Scale {
    /// `None` leaves out the labels too.
    pub title: Option<String>,
    pub values: RangeInclusive<i32>,
}

impl Scale {
    pub(crate) fn of(title: Option<String>, values: impl Iterator<Item = i32> + Clone) -> Self {
        let low = values.clone().min().unwrap_or(0);
        Self { title, values: low..=values.max().unwrap_or(0).max(low + 1) }
    }

    pub(crate) fn label_width(&self) -> f32 {
        [self.values.start(), self.values.end()]
            .map(|end| text::width(&signed((*end).into()), TICK_SIZE))
            .into_iter()
            .fold(0.0, f32::max)
    }
}

/// `left` is the width of the labels at the side, so that charts above each other can agree on it.
pub(crate) fn frame<'a, 'b>(
    canvas: &'a Canvas<'b>,
    theme: Theme,
    across: &Scale,
    up: &Scale,
    left: f32,
) -> Charted<Chart<'a, 'b>> {
    let below = if across.title.is_some() { TICK_SIZE + TITLE_SIZE + 16.0 } else { 0.0 };
    let range = |scale: &Scale| *scale.values.start()..*scale.values.end();
    let mut chart = ChartBuilder::on(canvas)
        .margin_top(fine(10.0))
        .margin_right(fine(14.0))
        .margin_bottom(fine(if across.title.is_some() { 0.0 } else { 8.0 }))
        .x_label_area_size(fine(below))
        .y_label_area_size(fine(left + TITLE_SIZE + 20.0))
        .build_cartesian_2d(range(across), range(up))?;
    let (width, height) = chart.plotting_area().dim_in_pixel();
    let label = |value: &i32| signed((*value).into());
    chart
        .configure_mesh()
        .x_labels((width as i32 / fine(across.label_width() + 16.0)).max(2) as usize)
        .y_labels((height as i32 / fine(17.0)).max(3) as usize)
        .x_label_formatter(&label)
        .y_label_formatter(&label)
        .x_desc(across.title.clone().unwrap_or_default())
        .y_desc(up.title.clone().unwrap_or_default())
        .set_all_tick_mark_size(fine(4.0))
        .light_line_style(TRANSPARENT)
        .bold_line_style(stroked(theme.thinned(0.09), 0.8))
        .axis_style(stroked(theme.thinned(0.55), 1.0))
        .label_style(lettering(TICK_SIZE, theme.muted()))
        .axis_desc_style(lettering(TITLE_SIZE - 1.0, theme.ink))
        .draw()?;
    Ok(chart)
}

pub(crate) fn draw_line(chart: &mut Chart, points: &[(i32, i32)], color: Color, width: f32) -> Charted<()> {
    chart.draw_series(LineSeries::new(points.iter().copied(), stroked(color, width))).map(drop)
}

pub(crate) fn draw_dot(
    chart: &mut Chart,
    at: (i32, i32),
    radius: f32,
    fill: Color,
    rim: (Color, f32),
) -> Charted<()> {
    chart
        .draw_series([filled(fill), stroked(rim.0, rim.1)].map(|style| Circle::new(at, fine(radius), style)))
        .map(drop)
}

/// Each point comes with whether it is a P-position. The one at `present` is ringed.
pub(crate) fn draw_outcomes(
    chart: &mut Chart,
    theme: Theme,
    points: &[((i32, i32), bool)],
    present: Option<usize>,
    pitch: f32,
) -> Charted<()> {
    let radius = (0.42 * pitch).clamp(1.2, 5.0);
    for (index, &(at, is_p)) in points.iter().enumerate() {
        let (radius, rim) = if present == Some(index) {
            (radius.max(3.0) + 1.5, (theme.accent, 2.2))
        } else {
            (radius, (theme.ink, (radius / 5.0).min(0.8)))
        };
        draw_dot(chart, at, radius, if is_p { theme.p } else { theme.n }, rim)?;
    }
    Ok(())
}

/// For an axis that counts from `base`.
pub(crate) fn remoteness_title(words: &Words, base: &BigUint) -> String {
    if *base == BigUint::ZERO { say!(words, "chart-remoteness") } else { notation::minus("R", base) }
}

pub(crate) fn outcome_entries(words: &Words, theme: Theme) -> Vec<Entry> {
    [(true, theme.p), (false, theme.n)]
        .map(|(is_p, color)| vec![Piece::Dot(color), Piece::Words(words.outcome(is_p))])
        .into()
}

pub(crate) fn height(figure: &Figure, room: Rect) -> f32 {
    if figure.spec.sizes.height.is_some() {
        room.height
    } else {
        room.height.min((0.7 * room.width).max(300.0))
    }
}

/// Finishes a chart whose dots are these, with the author's marks.
pub(crate) fn with_dots(scene: &mut Scene, spec: &Spec, dots: Vec<Target>, room: Rect) -> Drawn {
    let dots = Targets::in_columns(dots, room);
    let spot_of = |mark: &AuthorMark| {
        dots.token_of(&mark.piles).map(|dot| Spot { centre: dot.centre, radius: 10.0, is_hidden: false })
    };
    let marked = marks::draw(scene, spec, &spot_of, Vec::new(), room, dots.bounds().collect());
    Drawn { hits: Box::new(dots), piles: Vec::new(), marked }
}
