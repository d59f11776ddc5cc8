use super::views;
use crate::draw::Item;
use crate::draw::geometry::Rect;
use crate::draw::text::TITLE_SIZE;
use crate::figure::Figure;
use crate::spec::Spec;
use crate::testing::{figure, on_screen, piles, spec};

fn every_view() -> impl Iterator<Item = Figure> {
    ["position=3 4 5", "position=2 3 3 4"].into_iter().flat_map(|start| {
        views::ALL
            .iter()
            .map(|view| Figure::compute(Spec::parse(spec(start).open_view(view, false)).unwrap()).unwrap())
    })
}

#[test]
fn every_view_keeps_its_words_on_the_page() {
    for figure in every_view() {
        for (width, height) in [(320.0, 480.0), (900.0, 500.0)] {
            let page = Rect { x: 0.0, y: 0.0, width, height }.grown(1.0);
            for text in on_screen(&figure, width, height).scene.texts() {
                assert!(
                    page.holds(text.bounds()),
                    "{} in {} at {width}",
                    text.content,
                    figure.spec.view().label
                );
            }
        }
    }
}

#[test]
fn a_long_legend_beside_the_cells_keeps_clear_of_the_title() {
    for text in [
        "slice=0..16, 7, 0..16, 6, 5&edges=1 2, 2 3, 3 4, 4 5, 5 1",
        "slice=0..36, 36, 36, 36, 36..66&k=3&color=outcome&highlight=none&formula=nim-5-3&guides",
    ] {
        let figure = figure(text);
        for (width, height) in
            (300..420).step_by(20).flat_map(|width| (220..420).step_by(15).map(move |height| (width, height)))
        {
            let scene = on_screen(&figure, width as f32, height as f32).scene;
            let (title, rest): (Vec<_>, Vec<_>) = scene.texts().partition(|text| {
                text.size >= TITLE_SIZE && figure.title().contains(&text.content) && text.content.len() > 5
            });
            assert!(!title.is_empty());
            for (line, other) in title.iter().flat_map(|line| rest.iter().map(move |other| (line, other))) {
                assert!(!line.bounds().overlaps(other.bounds()), "{} at {width} × {height}", other.content);
            }
        }
    }
}

#[test]
fn the_graph_of_a_game_keeps_clear_of_a_squeezed_legend() {
    let figure = figure("slice=0..16, 7, 0..16, 6, 5&edges=1 2, 2 3, 3 4, 4 5, 5 1");
    let scene = on_screen(&figure, 374.0, 480.0).scene;
    let side = scene.texts().find(|text| text.content == "N: mover wins").unwrap().bounds();
    let nodes = scene.items.iter().filter_map(|item| match item {
        Item::Circle { centre, radius, .. } if *radius > 10.0 => {
            Some(Rect::around(*centre, 2.0 * radius, 2.0 * radius))
        }
        _ => None,
    });
    assert_eq!(nodes.filter(|node| !node.overlaps(side) && node.bottom() <= 480.0).count(), 5);
}

#[test]
fn a_position_is_picked_where_it_is_located() {
    for figure in every_view().filter(|figure| !figure.spec.view().has_piles) {
        let (hits, position) = (on_screen(&figure, 700.0, 600.0).hits, figure.expect_play().position());
        let label = figure.spec.view().label;
        let at = hits.locate(&figure, position).expect(label);
        assert_eq!(hits.pick(&figure, at).as_deref(), Some(position), "{}", figure.spec.view().label);
    }
}

#[test]
fn the_number_on_a_cell_is_its_remoteness() {
    let figure = figure("slice=0..5, 0..5, 5");
    let picture = on_screen(&figure, 600.0, 600.0);
    for (position, remoteness) in [("3 5 5", "6"), ("2 4 5", "5"), ("1 1 5", "1"), ("0 0 5", "0")] {
        let at = picture.hits.locate(&figure, &piles(position)).unwrap();
        let text = picture.scene.texts().find(|text| text.bounds().contains(at)).unwrap();
        assert_eq!(text.content, remoteness);
    }
}

#[test]
fn the_stones_have_a_column_for_each_pile() {
    let columns = on_screen(&figure("position=3 0 5 2&layout=piles"), 500.0, 400.0).piles;
    assert_eq!(columns.len(), 4);
    assert!(columns.is_sorted_by(|a, b| a.right() <= b.x + 0.01));
}

fn cells_of(text: &str, width: f32, height: f32) -> [f32; 3] {
    let hits = on_screen(&figure(text), width, height).hits;
    let plot = hits.plot().unwrap();
    [plot.area().x, plot.area().y, plot.cell_size()]
}

#[test]
#[allow(clippy::float_cmp, reason = "they must not move at all")]
fn cells_hold_still_from_before_a_game_to_its_end() {
    for lang in ["en", "fr", "ru"] {
        for (width, height) in [(460.0, 460.0), (560.0, 700.0), (720.0, 520.0), (1000.0, 560.0)] {
            let slice = |third| format!("lang={lang}&slice=0..16, 0..16, {third}");
            let before = cells_of(&slice(7), width, height);
            for (third, game) in [
                (7, "position=9 12 7"),
                (6, "position=8 12 6&moves=1 3"),
                (0, "position=0 3 0&moves=1 3, 2 3"),
            ] {
                assert_eq!(
                    cells_of(&format!("{}&{game}", slice(third)), width, height),
                    before,
                    "{lang} {width} {game}"
                );
            }
        }
    }
}

#[test]
#[allow(clippy::float_cmp, reason = "it must not move at all")]
fn a_staircase_holds_still_through_a_game() {
    for (lang, width) in [("en", 560.0), ("en", 760.0), ("de", 900.0), ("ru", 640.0)] {
        let at = |game| {
            cells_of(&format!("lang={lang}&slice=0..11, 0..11, 0..11&show=staircase&{game}"), width, 600.0)
        };
        for game in ["position=6 8 4&moves=1 2", "position=5 7 4&moves=1 2, 1 2"] {
            assert_eq!(at(game), at("position=7 9 4"), "{lang} {width} {game}");
        }
    }
}

#[test]
fn a_larger_pile_always_stands_higher() {
    for text in ["20 25 30", "24 25 1e30", "3 1e30 1e30+1 1e30", "0 9 100"] {
        let sizes = crate::testing::piles(text);
        let heights = super::piles::drawn_heights(&sizes);
        for (a, b) in (0..sizes.len()).flat_map(|a| (0..a).map(move |b| (a, b))) {
            assert_eq!(heights[a].cmp(&heights[b]), sizes[a].cmp(&sizes[b]), "{text}");
        }
    }
}

#[test]
fn a_picture_says_only_what_is_so() {
    for (text, said, unsaid) in [
        ("layout=rounds&position=4 5 7&ahead=1 3", "4 → 3", "|3|"),
        ("layout=rounds&position=4 4 7&ahead=2 3", "packed anew", "their number is still"),
        ("slice=0..10, 0..10, 9&m=0..10", "|10|", "|14|"),
        ("layout=graph&position=2 3 5&color=subgame", "total mod 2", "remoteness"),
        ("slice=10..16, 10..16, 12&reveal=none", "lies outside", "have no move"),
    ] {
        let picture = on_screen(&figure(text), 1200.0, 700.0);
        let words: Vec<&str> = picture.scene.texts().map(|label| &*label.content).collect();
        let (pieces, prose) = (words.join("|"), words.join(" "));
        assert!(pieces.contains(said) || prose.contains(said), "{text}: {pieces}");
        assert!(!pieces.contains(unsaid) && !prose.contains(unsaid), "{text}: {pieces}");
    }
}

#[test]
fn a_thumbnail_has_no_axes_and_no_strip() {
    let count = |width| {
        let text = "slice=0..40, 0..40, 5&position=3 5 5&controls=none&heading=off&legend=off";
        on_screen(&figure(text), width, width).scene.texts().count()
    };
    assert!(count(270.0) == 0 && count(400.0) > 10);
}

#[test]
fn the_cases_of_critical_positions_are_told_apart_only_on_request() {
    let names_case_b = |text: &str| {
        let picture = on_screen(&figure(&format!("slice=0..8, 0..8, 5{text}")), 600.0, 600.0);
        picture.scene.texts().any(|label| label.content.contains("case B"))
    };
    assert_eq!(
        ["", "&highlight=critical", "&show=critical", "&m=6"].map(names_case_b),
        [false, true, true, true]
    );
}

#[test]
fn a_notice_claims_only_what_holds_of_its_figure() {
    for (text, start) in [
        ("slice=0..9, 0..9, 9, 10", "Equal numbers form staircases"),
        (
            "position=7 8 9 10",
            "Every move leaves this layer. A best one takes from x₃ and leads to (6, 8, 8, 9)",
        ),
        ("position=7 9 4", "Whoever must move from a blue cell loses, so the bold arrow wins"),
        ("position=6 8 4", "Whoever must move from a blue cell loses. No move holds out longer"),
        ("position=3 6 5", "A best move, to (2, 6, 4), takes from x₃"),
        ("position=7 9 4&line=off", "Whoever must move from a blue position loses, so"),
        ("slice=0..9, 0..9, 9, 10&k=2", "Whoever must move from a blue position loses, so"),
        (
            "slice=0..9, 0..9, 9, 10&highlight=none",
            "Whoever must move from a blue position loses. Every move leads",
        ),
        ("slice=0..9, 0..9, 0..9&show=P", "The cubes form a cone"),
        ("slice=0..9, 0..9, 0..9, 5&show=P", "A total of 2, 8, 14"),
        ("slice=0..9, 0..9, 0..9, 5, 5&show=P", "Once a pile is large"),
        ("slice=20..29, 20..29, 20..29&show=P", "Whoever must move"),
        (
            "slice=0..6, 0..6, 0..6, 0..6&show=critical&m=6",
            "They lie in a tetrahedron: each has a total of 18, but",
        ),
        (
            "slice=0..5, 0..5, 0..5, 0..5&show=critical&m=5",
            "They lie in a tetrahedron: each has a total of 15, and",
        ),
        ("position=3 4 5&layout=piles", "One move is always best"),
        ("position=3 4 5&layout=piles&misere", "No move takes"),
        ("position=3 4 5&hints=off", "No move takes"),
    ] {
        let figure = figure(text);
        let notice = (figure.spec.view().notice)(&figure).unwrap();
        assert!(notice.starts_with(start), "{text}: {notice}");
    }
}

#[test]
fn on_a_phone_cells_keep_their_numbers_and_no_words_collide() {
    let page = Rect { x: 0.0, y: 0.0, width: 300.0, height: 260.0 };
    for lang in ["en", "de", "es", "fr", "ru"] {
        for (text, least_cell) in [
            ("slice=0..7, 0..7, 5&position=3 5 5&moves=1 2", 18.0),
            ("slice=0..8, 0..8, 5, 6&position=3 4 5 6", 17.0),
            ("slice=0..6, 0..6, 0..6, 0..6&show=critical&m=6", 11.0),
            ("slice=0..6, 0..6, 0..6&show=critical&m=6", 11.0),
        ] {
            let picture = on_screen(&figure(&format!("{text}&lang={lang}")), page.width, page.height);
            let cell = picture.hits.plot().unwrap().cell_size();
            assert!(cell >= least_cell, "{text} in {lang}: {cell}");
            let texts: Vec<_> = picture.scene.texts().collect();
            for (index, label) in texts.iter().enumerate() {
                let other =
                    texts[..index].iter().find(|other| other.bounds().overlaps(label.bounds().grown(-1.0)));
                assert!(
                    page.grown(1.0).holds(label.bounds()) && other.is_none(),
                    "{} in {text}",
                    label.content
                );
            }
        }
    }
}

#[test]
fn every_critical_position_of_four_piles_is_seen_in_the_pyramid() {
    for (m, count) in [(1, 4), (4, 10), (5, 40), (6, 21)] {
        let entries = spec("position=2 3 3 4").show_critical(Some(&m.to_string())).unwrap();
        let figure = Figure::compute(Spec::parse(entries).unwrap()).unwrap();
        let (hits, slice) = (on_screen(&figure, 600.0, 500.0).hits, figure.expect_slice());
        let seen =
            slice.shown_cells().filter(|&index| hits.locate(&figure, &slice.position(index)).is_some());
        assert_eq!((figure.spec.is_critical_pyramid(), seen.count()), (true, count), "m = {m}");
    }
}
