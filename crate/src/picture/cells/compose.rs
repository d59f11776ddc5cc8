//! Draws a view of cells: its title, the plot, what lies over that, the strip and the legend.

use super::annotate::annotate;
use super::hits::CellHits;
use super::layout::{Layout, Planner};
use super::plot::Plot;
use super::shading::Shading;
use crate::draw::geometry::{Point, Rect, point};
use crate::draw::{Medium, Scene};
use crate::figure::Figure;
use crate::picture::hits::Targets;
use crate::picture::legend::{Density, Topics, Wording};
use crate::picture::overlays::line_of_play::Trail;
use crate::picture::overlays::marks::Marked;
use crate::picture::strip::{Side, Step, Strip, with_steps};
use crate::picture::title::Title;
use crate::picture::views::Cells;
use crate::picture::{Destination, LEGEND_GAP, Picture};

/// Between the plot, the strip and the legend, where they stand side by side.
const COLUMN_GAP: f32 = 22.0;
/// Layers have headings on their right.
const GAP_AFTER_LAYERS: f32 = 44.0;
/// A legend beside the plot starts this far below its top.
const LEGEND_DROP: f32 = 6.0;

/// The strip is of the game of `played`.
pub(in crate::picture) fn compose(
    figure: &Figure,
    played: &Figure,
    cells: &Cells,
    title: &Title,
    medium: Medium,
    destination: Destination,
) -> Picture {
    let shading = Shading::new(&figure.spec, figure.expect_slice(), medium.theme);
    let appearance = |stop: &_| shading.appearance(stop);
    let strip = Strip::new(played, medium, destination, &appearance);
    let planner =
        Planner { figure, shading: &shading, cells, strip, body: title.body(medium), medium, destination };
    // The legend's height decides the size of a cell, which decides what the legend says. If that
    // turns out to be more than was foreseen, the figure is laid out once more.
    let (picture, topics) = draw(&planner, title, planner.layout(foreseen_topics(&planner)));
    if picture.height <= medium.height + 0.5 {
        picture
    } else {
        draw(&planner, title, planner.layout(topics)).0
    }
}

/// What the legend is likely to say, before anything is drawn.
fn foreseen_topics(planner: &Planner) -> Topics {
    let (spec, must_hold_still) = (&planner.figure.spec, planner.must_hold_still());
    let trail = Trail {
        has_position: true,
        has_arrows: spec.shows_line() && !spec.is_staircase(),
        has_past: must_hold_still || !spec.moves.is_empty(),
    };
    Topics {
        density: Density::Marked,
        trail: (must_hold_still || spec.position.is_some()).then_some(trail),
        has_strip: false,
        is_longest: must_hold_still || spec.position.is_some(),
        wording: Wording::Full,
        are_walls_drawn: true,
        marked: Marked::default(),
    }
}

/// Also gives what the legend turned out to say.
fn draw(planner: &Planner, title: &Title, layout: Layout) -> (Picture, Topics) {
    let Planner { figure, shading, body, medium, destination, .. } = *planner;
    let (mut scene, (_, height)) = (Scene::new(medium), planner.place(layout.room, medium));
    let beside = if layout.is_legend_beside { planner.legend(layout.topics, true).height() } else { 0.0 };
    let content = Rect { height: (height + body.height - layout.room.height).max(beside), ..layout.room };
    let drop = title.draw(&mut scene, destination, content);

    let room = Rect { y: layout.room.y + drop, ..layout.room };
    let (plot, _) = planner.place(room, medium);
    plot.draw(&mut scene, shading.slice, shading);
    let room = Rect { height, ..room };
    let (steps, corner) = draw_strip(&mut scene, layout.strip, plot.as_ref(), shading, room);

    let mut topics = Topics {
        density: Density::of(plot.as_ref(), medium),
        trail: None,
        is_longest: false,
        has_strip: layout.strip.is_some_and(|strip| !strip.is_empty()),
        ..layout.topics
    };
    // Cells that are sliding to new places carry nothing with them.
    let tokens = match medium.slide {
        Some(_) => Targets::default(),
        None => annotate(&mut scene, figure, plot.as_ref(), shading, room, &steps, &mut topics),
    };

    let legend = planner.legend(topics, layout.is_legend_beside);
    let start = if layout.is_legend_beside {
        let y = (room.y + LEGEND_DROP).min(medium.height - legend.height()).max(body.y + drop);
        point((corner.x + COLUMN_GAP).min(planner.latest_start_of_side_legend()), y)
    } else {
        point(0.0, corner.y + LEGEND_GAP)
    };
    legend.draw(&mut scene, Rect { x: start.x, y: start.y, ..body });
    let hits = with_steps(Box::new(CellHits { plot, tokens }), steps);
    (Picture { scene, hits, piles: Vec::new(), height: corner.y.max(start.y + legend.height()) }, topics)
}

/// Also gives the lower right corner of the plot and the strip together.
fn draw_strip(
    scene: &mut Scene,
    strip: Option<Strip>,
    plot: &dyn Plot,
    shading: &Shading,
    room: Rect,
) -> (Vec<Step>, Point) {
    let gap = if shading.slice.grid.is_layered { GAP_AFTER_LAYERS } else { COLUMN_GAP };
    let corner = point((plot.area().right() + gap).min(room.right()), room.bottom());
    let Some(strip) = strip else { return (Vec::new(), corner) };
    let thickness = strip.thickness();
    let (area, corner) = match strip.side {
        Side::Beside => (Rect { x: corner.x, width: thickness, ..room }, corner + point(thickness, 0.0)),
        Side::Under => (Rect { y: corner.y, height: thickness, ..room }, corner + point(0.0, thickness)),
    };
    (strip.draw(scene, area), corner)
}
