//! The game as a graph: a row of nodes for each number of stones, and an arrow for each move.

mod chart;
mod hits;
mod node;
#[cfg(test)]
mod tests;

use self::chart::{Chart, MAX_ROW};
use self::node::Face;
use super::{Body, Drawing, Drawn, Subject, View};
use crate::draw::color::Theme;
use crate::draw::geometry::Rect;
use crate::draw::{Item, Scene, Stroke};
use crate::error::{Result, refuse};
use crate::figure::Figure;
use crate::figure::labelling::decides;
use crate::picture::Destination;
use crate::picture::cells::symbols::Symbol;
use crate::picture::legend::{Entry, Piece, edges_entry};
use crate::picture::overlays::marks::{self, Spot};
use crate::spec::choices::Controls;
use crate::spec::filter::subgames;
use crate::spec::marks::AuthorMark;
use crate::spec::reveal::Reveal;
use crate::spec::{Coloring, Highlight, Spec};
use crate::words::{say, tallied};

const MAX_PILES: usize = 12;

pub(super) static VIEW: View = View {
    notice,
    has_strip: false,
    check,
    suits: |rules| rules.piles() <= MAX_PILES,
    has_camera: true,
    ..View::new("view-graph", Subject::Graph, describe, Body::Drawing(Drawing { legend, height, draw }))
};

fn check(spec: &Spec) -> Result<()> {
    if spec.rules.piles() > MAX_PILES {
        refuse!(
            Limit,
            "layout: there are {} piles; the limit for a graph is {MAX_PILES}",
            spec.rules.piles()
        );
    }
    Ok(())
}

fn describe(figure: &Figure) -> String {
    let graph = figure.graph();
    say!(figure.spec.words, "described-graph", positions = tallied(graph.nodes.len() as u64))
}

fn notice(figure: &Figure) -> Option<String> {
    let spec = &figure.spec;
    // In misère play the game ends in a yellow position.
    let is_true = spec.shows_answers()
        && spec.reveal.is_none()
        && spec.filter.hides_nothing()
        && !spec.rules.is_misere();
    is_true.then(|| say!(spec.words, "notice-graph"))
}

fn height(figure: &Figure, room: Rect) -> f32 {
    room.height.min(MAX_ROW * figure.graph().rows as f32)
}

/// Whether an arrow stands out: as an optimal move, or as a reason for the step that is revealed.
fn stands_out(figure: &Figure, (from, to): (usize, usize)) -> bool {
    let (spec, graph) = (&figure.spec, figure.graph());
    let [here, there] = [from, to].map(|node| &graph.nodes[node].stop.remoteness);
    match &spec.reveal {
        Some(reveal) => figure.labelling().is_some() && reveal.step() == Some(here) && decides(here, there),
        None => spec.shows_line() && graph.is_optimal((from, to)),
    }
}

fn draw(scene: &mut Scene, figure: &Figure, room: Rect) -> Drawn {
    let (spec, graph, theme) = (&figure.spec, figure.graph(), scene.medium.theme);
    let chart = Chart::new(figure, room);
    let visited: Vec<_> =
        figure.expect_play().past.iter().map(|stop| graph.find(&spec.rules, &stop.piles)).collect();
    let is_played = |(from, to)| visited.windows(2).any(|pair| pair == [Some(from), Some(to)]);
    let weight = chart.weight();
    let strokes = [(theme.thinned(0.36), 1.0), (theme.accent, 1.7), (theme.ink, 3.0)];
    let mut arrows: Vec<(usize, usize)> = (graph.arrows.iter().enumerate())
        .map(|(index, &arrow)| {
            (if is_played(arrow) { 2 } else { usize::from(stands_out(figure, arrow)) }, index)
        })
        .collect();
    arrows.sort_unstable();
    scene.items.push(Item::Clip(room.grown(2.0)));
    for (rank, index) in arrows {
        let (color, width) = strokes[rank];
        chart.draw_arrow(
            scene,
            index,
            Stroke { color, width: width * if rank == 2 { weight.max(0.8) } else { weight } },
        );
    }
    for (index, node) in graph.nodes.iter().enumerate().filter(|(index, _)| chart.is_in_sight(*index)) {
        Face::of(spec, node, theme).draw(scene, chart.nodes[index], chart.lettering);
        let is_wrong = spec.label_of(&node.stop.piles).is_some_and(|label| label.is_marked_wrong);
        let is_new = figure.labelling().and(spec.reveal.as_ref()).and_then(Reveal::step)
            == Some(&node.stop.remoteness);
        if is_wrong || is_new {
            chart.ring(scene, index, theme.accent, 2.0);
        }
    }
    if let Some(&Some(present)) = visited.last().filter(|_| marks_position(figure)) {
        chart.ring(scene, present, if spec.reveal.is_some() { theme.ink } else { theme.accent }, 2.8);
    }
    scene.items.push(Item::Unclip);
    let spot_of = |mark: &AuthorMark| {
        let area =
            chart.nodes[graph.find(&spec.rules, &mark.piles).filter(|&node| chart.is_in_sight(node))?];
        Some(Spot {
            centre: area.centre(),
            radius: 0.56 * area.width.hypot(area.height) + 2.0,
            is_hidden: false,
        })
    };
    let marked = marks::draw(scene, spec, &spot_of, Vec::new(), room, chart.nodes.clone());
    Drawn { hits: Box::new(chart), piles: Vec::new(), marked }
}

/// At the start it is the top node, which needs a ring only as an invitation to play.
fn marks_position(figure: &Figure) -> bool {
    let spec = &figure.spec;
    !spec.moves.is_empty() || (spec.reveal.is_none() && spec.controls != Controls::None)
}

fn legend(figure: &Figure, theme: Theme, destination: Destination) -> Vec<Vec<Entry>> {
    let (spec, graph) = (&figure.spec, figure.graph());
    let phrase = |id| Piece::Words(say!(spec.words, id));
    let mut colors = Vec::new();
    let mut signs = Vec::new();
    if spec.tells_values() {
        colors.extend(match spec.coloring {
            Coloring::Remoteness => Some(vec![phrase("legend-remoteness")]),
            Coloring::Grundy => Some(vec![phrase("legend-grundy")]),
            Coloring::Subgame => Some(vec![Piece::Words(say!(
                spec.words,
                "legend-subgame-of-nodes",
                modulus = subgames(&spec.rules)
            ))]),
            Coloring::Outcome => None,
        });
        for (is_p, color) in [(true, theme.p), (false, theme.n)] {
            colors.push(vec![Piece::Colors(vec![color]), Piece::Words(spec.words.outcome(is_p))]);
        }
        signs.extend(match spec.highlight {
            Highlight::None => None,
            Highlight::Critical => {
                spec.marks_critical().then(|| vec![Piece::Symbol(Symbol::Dot), phrase("critical")])
            }
            _ => Some(vec![Piece::Symbol(Symbol::Cross), Piece::Words(spec.error_name())]),
        });
    }
    signs.extend(spec.shows_line().then(|| vec![Piece::Arrow(theme.accent), phrase("legend-optimal-move")]));
    // On a screen it is there from the start, so that the graph does not move at the first move.
    let may_be_played =
        destination == Destination::Screen && spec.controls != Controls::None && spec.reveal.is_none();
    signs.extend(
        (may_be_played || !spec.moves.is_empty())
            .then(|| vec![Piece::Arrow(theme.ink), phrase("legend-played")]),
    );
    // The start decides, since a line that came with a move would shift the graph.
    let is_reordered = graph.nodes[0].stop.piles != spec.start();
    signs.extend(is_reordered.then(|| vec![phrase("legend-piles-sorted")]));
    let is_outside = graph.find(&spec.rules, figure.expect_play().position()).is_none();
    signs.extend(is_outside.then(|| vec![phrase("legend-position-outside")]));
    vec![colors, signs, Vec::from_iter(edges_entry(spec))]
}
