use super::click::Click;
use crate::figure::Content;
use crate::testing::{figure, piles};

#[test]
fn a_click_moves_follows_returns_or_asks() {
    let figure = figure("position=2 4 5&moves=1 2");
    let click = |text| Click::on(&piles(text), &figure.spec, figure.play());
    assert!(click("2 4 5") == Click::Nothing);
    assert!(click("1 4 4") == Click::Move(vec![0, 2]));
    assert!(click("2 2 3") == Click::Follow(2));
    assert!(click("3 5 5") == Click::Return(0));
    assert!(click("7 7 7") == Click::Restart);
}

#[test]
fn the_verdict_counts_moves_and_not_the_last_position_of_misere_play() {
    for (text, expected) in [
        ("position=3 5 5", "The player to move loses in 6 moves."),
        ("position=1 1 3&opponent=computer", "You win in 1 move."),
        ("position=1 1 3&misere", "The player to move wins in 2 moves."),
        ("position=0 0 3&misere", "No move is left. The player to move wins."),
        ("position=3 5 5&hints=off", "Choose a move."),
    ] {
        let figure = figure(text);
        assert_eq!(figure.expect_play().verdict(&figure.spec), expected);
    }
}

#[test]
fn the_review_finds_the_move_that_threw_the_win_away() {
    let figure = figure("position=0 0 2&moves=1 3, 1 2, 2 3&opponent=computer-first");
    let (remark, turn) = figure.expect_play().conclusion(&figure.spec).unwrap();
    assert_eq!(turn, Some(1), "{remark}");
    assert!(remark.contains("when you went from (1, 2, 3) to (0, 1, 3)"), "{remark}");
    assert!(remark.contains("(0, 2, 2)"), "{remark}");
}

#[test]
fn piles_that_make_no_move_together_make_way() {
    let figure = figure("position=0 2 2 2&k=2");
    let play = figure.expect_play();
    assert!(play.toggle(vec![], 0).is_empty());
    assert_eq!(play.toggle(vec![1, 2], 3), [2, 3]);
    assert_eq!(play.toggle(vec![1, 2], 1), [2]);
    assert_eq!(play.move_of(&[3, 1]).unwrap().taken, [1, 3]);
}

#[test]
fn showing_the_answers_spoils_only_a_game_that_is_under_way_without_them() {
    let is_spoiled = |now: &str, next: &str| {
        let now = figure(now);
        now.expect_play().is_spoiled_by(&now.spec, &figure(next).spec)
    };
    assert!(is_spoiled("position=2 4 5&moves=1 2&hints=off", "position=2 4 5"));
    assert!(!is_spoiled("position=2 4 5&moves=1 2&hints=off", "position=2 4 5&hints=off"));
    for harmless in
        ["position=2 4 5&hints=off", "position=0 0 5&moves=1 2&hints=off", "position=2 4 5&moves=1 2"]
    {
        assert!(!is_spoiled(harmless, "position=2 4 5"), "{harmless}");
    }
}

#[test]
fn best_moves_win_a_compound_that_can_be_won() {
    for word in ["or", "and"] {
        for size in 0..=4 {
            let mut compound = format!("2 3 {size} {word} 1 2 2 3 k=2 {word} 3 {size} 4");
            let mut outcomes = Vec::new();
            loop {
                let Content::Compound(play) = figure(&format!("compound={compound}")).content else {
                    panic!("{compound}")
                };
                outcomes.push(play.is_p());
                if play.analysis.best_move.is_none() {
                    break;
                }
                let next = play.after_best();
                let moved =
                    play.compound.print().split(word).zip(next.split(word)).filter(|(a, b)| a != b).count();
                assert_eq!(moved, if word == "or" { 1 } else { 3 }, "{compound} to {next}");
                compound = next;
            }
            assert!(outcomes.windows(2).all(|pair| pair[0] != pair[1]), "{word} {size}: {outcomes:?}");
        }
    }
}
