use super::chart::Chart;
use crate::draw::geometry::Rect;
use crate::export::{Format, render_figure};
use crate::figure::Figure;
use crate::figure::offer::ways_out;
use crate::play::click::Click;
use crate::spec::Spec;
use crate::testing::{figure, on_screen, pairs, piles, refusal, spec};

const ROOM: Rect = Rect { x: 0.0, y: 0.0, width: 560.0, height: 480.0 };
const GAMES: [&str; 6] = [
    "position=4 5 6",
    "position=2 3 3 4",
    "position=3 3 4&misere",
    "position=2 3 4&k=1,2",
    "position=2 2 2 2&k=1,3",
    "position=2 3 2&edges=1 2, 2 3, 3",
];

fn graph(keys: &str) -> Figure {
    figure(&format!("layout=graph&{keys}"))
}

fn labels(figure: &Figure) -> Vec<String> {
    on_screen(figure, 560.0, 560.0).scene.texts().map(|text| text.content.clone()).collect()
}

#[test]
fn the_legend_says_that_piles_are_sorted_where_the_title_has_another_order() {
    for (keys, is_said) in
        [("position=3 6 5", true), ("position=3 5 6", false), ("position=3 2 2&edges=1 2, 2 3", false)]
    {
        assert_eq!(labels(&graph(keys)).concat().contains("piles sorted by size"), is_said, "{keys}");
    }
}

#[test]
fn positions_and_optimal_games_are_counted_up_to_order() {
    for (position, nodes, games) in
        [("3 4 5", 21, 2_u32), ("5 3 5", 20, 18), ("7 9 12", 141, 30), ("0 0 4", 1, 1)]
    {
        let whole = graph(&format!("position={position}"));
        assert_eq!((whole.graph().nodes.len(), whole.graph().optimal_games()), (nodes, games.into()));
        assert_eq!(graph(&format!("position={position}&show=optimal")).graph().optimal_games(), games.into());
    }
    assert_eq!(graph("position=3 5 5&show=optimal").title(), "NIM(3,2), 18 optimal games from (3, 5, 5)");
}

#[test]
fn no_arrow_passes_through_a_node_and_no_nodes_overlap() {
    for keys in GAMES.into_iter().chain(["position=10 12 13"]) {
        let chart = Chart::new(&graph(keys), ROOM);
        for (index, node) in chart.nodes.iter().map(|node| node.grown(-0.05)).enumerate() {
            assert!(
                ROOM.holds(node) && !chart.nodes[..index].iter().any(|other| other.overlaps(node)),
                "{keys}"
            );
            for ends in chart.arrows.iter().flat_map(|way| way.windows(2)) {
                let mut points = (0..=8).map(|part| ends[0] + (ends[1] - ends[0]) * (part as f32 / 8.0));
                assert!(!points.any(|at| node.contains(at)), "{keys}");
            }
        }
    }
}

#[test]
fn thirty_nodes_have_their_piles_in_readable_type() {
    for keys in GAMES {
        let figure = graph(keys);
        let picture = on_screen(&figure, 560.0, 560.0);
        for node in &figure.graph().nodes {
            let name = super::node::name(node);
            assert!(
                picture.scene.texts().any(|text| text.content == name && text.size >= 9.0),
                "{name} in {keys}"
            );
        }
    }
}

#[test]
fn the_graph_keeps_its_place_while_the_game_is_played() {
    let first = graph("position=5 3 4");
    let later =
        Figure::compute(Spec::parse(first.spec.play(&[vec![0, 1], vec![1, 2]]).unwrap()).unwrap()).unwrap();
    let places = |figure: &Figure| {
        let hits = on_screen(figure, 600.0, 500.0).hits;
        let place = |piles| hits.locate(figure, piles).map(|at| (at.x, at.y));
        first.graph().nodes.iter().map(|node| place(&node.stop.piles).unwrap()).collect::<Vec<_>>()
    };
    assert_eq!(places(&first), places(&later));
}

#[test]
fn a_click_on_a_node_makes_the_move_in_the_games_own_order() {
    let figure = graph("position=5 3 4");
    let click = |node| Click::on(&figure.meant(piles(node)), &figure.spec, figure.play());
    assert!(click("3 4 5") == Click::Nothing);
    assert!(click("2 4 4") == Click::Move(vec![0, 1]));
    assert!(click("3 3 4") == Click::Move(vec![0, 2]));
    assert!(click("2 2 2") == Click::Follow(3));
}

#[test]
fn a_node_says_how_its_value_follows_and_a_blank_one_says_nothing() {
    let whole = graph("position=3 4 5");
    assert_eq!(
        whole.derivation(&piles("2 3 3")).unwrap(),
        "Its moves lead to R = 2, 3. The winner hurries to the smallest even value, so R = 2 + 1 = 3."
    );
    let partial = graph("position=3 4 5&reveal=2");
    assert!(partial.derivation(&piles("1 1 2")).unwrap().starts_with("Its moves lead to R = 0, 1."));
    for blank in [partial, graph("position=3 4 5&hints=off")] {
        assert_eq!(blank.derivation(&piles("2 3 3")), None);
        assert_eq!(blank.read_out(&piles("2 3 3")).unwrap(), "(2, 3, 3)");
        assert!(!labels(&blank).iter().any(|label| ["3", "4", "5"].contains(&&**label)));
    }
}

#[test]
fn a_graph_past_the_limit_is_refused_with_ways_out_that_work() {
    let text = "layout=graph&position=15 20 25";
    assert!(refusal(text).contains("past the limit of 600 positions"), "{}", refusal(text));
    assert!(refusal("layout=graph&position=1e30 1e30 1e30&show=optimal").contains("such as (6, 6, 6)"));
    let offers = ways_out(&spec(text));
    assert_eq!(
        offers.iter().map(|offer| &*offer.label).collect::<Vec<_>>(),
        ["Only optimal games", "Start from (4, 5, 6)"]
    );
    assert_eq!(graph("position=0 599 599").graph().nodes.len(), 600);
    assert!(refusal("layout=graph&position=0 600 600").contains("limit of 600"));
}

#[test]
fn the_table_has_a_row_for_each_node() {
    let csv = render_figure(&pairs("layout=graph&position=2 1 1"), Format::Csv).unwrap();
    assert_eq!(
        csv,
        "x1,x2,x3,remoteness,outcome,critical,case\n1,1,2,1,N,0,\n0,0,2,0,P,0,\n0,1,1,1,N,1,A\n0,0,0,0,P,1,A\n"
    );
}
