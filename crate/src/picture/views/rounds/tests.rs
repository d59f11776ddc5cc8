use num_bigint::BigUint;

use super::stack::Stack;
use crate::draw::Scene;
use crate::game::{Game, MoveSet, Rules};
use crate::play::Stop;
use crate::testing::{figure, on_screen, piles, refusal, spec};

fn words(scene: &Scene) -> String {
    scene.texts().map(|text| &*text.content).collect::<Vec<_>>().join(" ")
}

#[test]
fn the_shelves_hold_the_stones_and_the_solid_ones_are_a_support() {
    let (mut random, spec) = (fastrand::Rng::with_seed(3), spec("position=1 1 1"));
    for _ in 0..4000 {
        let n = random.usize(2..7);
        let top = [4, 9, 40][random.usize(..3)];
        let position: Vec<BigUint> = (0..n).map(|_| random.u32(..=top).into()).collect();
        let mut game = Game::new(Rules::new(n, MoveSet::AllButOne, false).unwrap());
        let stop = Stop::new(position.clone(), game.solve(&position, false).unwrap());
        let stack = Stack::new(&spec, &stop);
        for (pile, column) in stack.columns.iter().enumerate() {
            let shelved: BigUint =
                stack.shelves.iter().filter(|shelf| shelf.kept != pile).map(|shelf| &shelf.rounds).sum();
            assert_eq!((shelved + &column.spare) * 2_u32 + u32::from(column.has_single()), position[pile]);
        }
        let (whole, support) = (game.analyze(&position).unwrap(), game.analyze(&stack.support()).unwrap());
        assert_eq!(Some(stack.shelves.iter().map(|shelf| &shelf.rounds).sum()), whole.rounds, "{position:?}");
        assert!(support.critical && support.remoteness == whole.remoteness, "{position:?}");
        // The M-move of a win breaks no pair on a shelf.
        let mut taken = whole.moves.iter().filter(|option| option.m_rule).flat_map(|option| &option.taken);
        assert!(
            !whole.remoteness.bit(0) || taken.all(|&pile| stack.shelf_broken_by(pile).is_none()),
            "{position:?}"
        );
    }
}

#[test]
fn the_picture_counts_the_remoteness() {
    for (position, expected) in [
        ("4 6 7", "R = 2 × 4 = 8."),
        ("4 7 7", "R = 2 × 4 + 1 = 9."),
        ("3 5 5", "R = 2 × 2 + 2 = 6."),
        ("1e30 1e30 0", "R = 2 × 5·10²⁹ = 10³⁰."),
    ] {
        let said =
            words(&on_screen(&figure(&format!("layout=rounds&position={position}")), 500.0, 500.0).scene);
        assert!(said.contains(expected), "{said}");
    }
    let hidden = words(&on_screen(&figure("layout=rounds&position=3 5 5&hints=off"), 500.0, 500.0).scene);
    assert!(
        hidden.contains("round 2") && !hidden.contains("R =") && !hidden.contains("more moves"),
        "{hidden}"
    );
}

#[test]
fn pointing_at_a_move_says_what_it_breaks_and_loses() {
    let figure = figure("layout=rounds&position=4 7 7");
    let picture = on_screen(&figure, 500.0, 500.0);
    for (option, expected) in [
        ("4 6 6", "takes only from odd piles. No round is lost"),
        ("3 6 7", "breaks 1 pair, in x₁. The rounds fall from 4 to 3."),
    ] {
        let mut scene = Scene::new(picture.scene.medium);
        picture.hits.point_at(&mut scene, &figure, &piles(option));
        assert!(words(&scene).contains(expected), "{}", words(&scene));
    }
}

#[test]
fn the_move_ahead_is_shown_as_if_it_were_pointed_at() {
    let said = words(&on_screen(&figure("layout=rounds&position=2 5 8&ahead=1 2"), 500.0, 500.0).scene);
    assert!(said.contains("The rounds fall from 3 to 2."), "{said}");
}

#[test]
fn other_rules_are_sent_to_the_graph() {
    for rules in ["misere", "k=1", "edges=1 2, 2 3"] {
        let message = refusal(&format!("layout=rounds&position=3 4 5&{rules}"));
        assert!(message.contains("only normal play with n = k+1") && message.contains("graph"), "{message}");
    }
}
