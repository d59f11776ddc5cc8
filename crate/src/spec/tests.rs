use super::Spec;
use super::keys::Key;
use crate::picture::views;
use crate::testing::{piles, refusal, spec, written};

#[test]
fn the_slice_and_the_layout_choose_the_view() {
    for (text, label) in [
        ("slice=0..4, 2, 2", "view-flat"),
        ("slice=0..4, 0..4, 2&total=6", "view-flat"),
        ("slice=0..4, 0..4, 0..4", "view-solid"),
        ("slice=0..4, 0..4, 0..4&total=4", "view-level"),
        ("slice=0..4, 0..4, 0..4, 0..4&total=4", "view-level"),
        ("slice=0..4, 0..4, 0..4, 0..4", "view-layers"),
        ("slice=0..4, 0..4, 0..4&total=4&layout=LAYERS", "view-layers"),
        ("position=3 4 5&hints=off", "view-stones"),
        ("position=3 4 5&hints=off&layout=game", "view-game"),
    ] {
        assert_eq!(spec(text).view().label, label, "{text}");
    }
}

#[test]
fn every_view_opens_from_every_other_and_keeps_the_position() {
    for start in ["position=3 4 5", "position=2 3 3 4"] {
        for from in views::ALL {
            let first = Spec::parse(spec(start).open_view(from, false)).unwrap();
            for to in views::ALL {
                let second = Spec::parse(first.open_view(to, false)).unwrap();
                assert_eq!(second.view().label, to.label, "from {}", from.label);
                assert_eq!(second.position, spec(start).position);
            }
        }
    }
}

#[test]
fn moves_that_are_taken_back_wait_ahead_until_the_game_goes_another_way() {
    let played = Spec::parse(spec("position=3 4 5").play(&[vec![0, 2], vec![0, 1]]).unwrap()).unwrap();
    assert_eq!(played.position, Some(piles("1 3 4")));
    let back = Spec::parse(played.go_to(0).unwrap()).unwrap();
    assert_eq!((&back.position, back.entries.get(Key::Ahead)), (&Some(piles("3 4 5")), Some("1 3, 1 2")));
    assert_eq!(back.play(&[vec![0, 2]]).unwrap().get(Key::Ahead), Some("1 2"));
    assert_eq!(back.play(&[vec![1, 2]]).unwrap().get(Key::Ahead), None);
}

#[test]
fn the_slice_follows_the_game() {
    let next = spec("slice=0..8, 0..8, 5&position=3 5 5").play(&[vec![0, 2]]).unwrap();
    assert_eq!(written(&next), "slice=0..8, 0..8, 4&position=2 5 4&moves=1 3");
}

#[test]
fn a_refusal_names_the_key_and_the_cause() {
    for (text, expected) in [
        ("layout=piles", "layout: piles needs a position"),
        ("layout=layers&slice=0..4, 0..4, 1", "three or four ranges, and this one has 2"),
        ("layout=profile&slice=0..2000, 1, 1", "2001 points; the limit is 2,000"),
        ("layout=layer", "did you mean \"layers\"?"),
        ("total=9&split=2", "split: a level has no axes to sort"),
        ("slice=0..1, 0..1, 0..1, 0..1, 0..1", "it has 5 ranges"),
        ("position=3 4 5&moves=1 2 3", "moves: move 1 takes from piles 1 2 3, which is no move of NIM(3,2)"),
        ("position=0 4 5&ahead=1 2", "ahead: move 1 takes from piles 1 2, of which one is empty by then"),
    ] {
        assert!(refusal(text).contains(expected), "{text}: {}", refusal(text));
    }
}
