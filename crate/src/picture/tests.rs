use super::views;
use crate::draw::geometry::Rect;
use crate::figure::Figure;
use crate::spec::Spec;
use crate::testing::{figure, on_screen, piles, spec};

fn every_view() -> impl Iterator<Item = Figure> {
    ["position=3 4 5", "position=2 3 3 4"].into_iter().flat_map(|start| {
        views::ALL
            .iter()
            .map(|view| Figure::compute(Spec::parse(spec(start).switch_view(view)).unwrap()).unwrap())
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
fn a_position_is_picked_where_it_is_located() {
    for figure in every_view().filter(|figure| !figure.spec.view().has_piles) {
        let (hits, position) = (on_screen(&figure, 700.0, 600.0).hits, figure.game().position());
        let at = hits.locate(&figure, position).expect(figure.spec.view().label);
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
