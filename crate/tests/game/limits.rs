//! Bad rules, each limit from both sides, and huge input that must stay cheap.

use std::fmt::Debug;

use slow_nim::{BigUint, ConjectureCheck, Game, MoveSet, Result, Rules, m_move};

use crate::{big, misere_nim, nim, power_of_ten};

#[track_caller]
fn assert_refused<T: Debug>(result: Result<T>, cause: &str) {
    let message = result.unwrap_err().to_string();
    assert!(message.contains(cause), "{message}");
}

fn hypergraph(n: usize, edges: &[&[usize]]) -> Result<Rules> {
    Rules::new(n, MoveSet::Edges(edges.iter().map(|edge| edge.to_vec()).collect()), false)
}

#[test]
fn bad_rules_name_the_cause() {
    let sized = |n, sizes: &[usize]| Rules::new(n, MoveSet::Sizes(sizes.to_vec()), false);
    assert_refused(sized(0, &[1]), "at least one pile");
    assert_refused(sized(3, &[2, 0]), "k = 0");
    assert_refused(sized(3, &[4, 1]), "k = 4 is more than the number of piles, 3");
    assert_refused(sized(3, &[]), "empty list");
    assert_refused(hypergraph(3, &[]), "list of edges is empty");
    assert_refused(hypergraph(3, &[&[1], &[]]), "edge 2 is empty");
    assert_refused(hypergraph(3, &[&[1, 4]]), "pile 4, which does not exist");
    assert_refused(hypergraph(3, &[&[0, 1]]), "pile 0, which does not exist");
    assert_refused(hypergraph(3, &[&[2, 1, 2]]), "pile 2 twice");
    assert_refused(m_move(&big(&[5])), "with one pile");
    assert_refused(nim(3, 2).remoteness(&big(&[1, 2])), "3 piles, not 2");
    assert_refused(ConjectureCheck::new(3, 4, 5), "k = 4");
}

#[test]
fn rules_are_normalised_and_named() {
    let rules = |moves, misere| Rules::new(4, moves, misere).unwrap();
    assert_eq!(rules(MoveSet::AllButOne, false), rules(MoveSet::Sizes(vec![3, 3]), false));
    assert_eq!(hypergraph(3, &[&[3, 2], &[1, 2], &[2, 1]]), hypergraph(3, &[&[1, 2], &[2, 3]]));
    assert_eq!(rules(MoveSet::AllButOne, true).to_string(), "misère NIM(4,3)");
    assert_eq!(rules(MoveSet::Sizes(vec![2, 1]), false).to_string(), "NIM(4,{1,2})");
    assert_eq!(hypergraph(4, &[&[1]]).unwrap().to_string(), "hypergraph game on 4 piles");
}

#[test]
fn digits() {
    let (too_long, longest) = (power_of_ten(10_000), power_of_ten(10_000) - 1u32);
    assert_eq!(nim(2, 2).remoteness(&[longest.clone(), longest.clone()]).unwrap(), longest);
    assert!(nim(3, 2).critical_positions(&longest).unwrap().next().is_some());
    assert_refused(nim(3, 2).critical_positions(&too_long), "m has more digits than the limit of 10,000");
    assert_refused(m_move(&[longest, too_long]), "pile 2 has more digits than the limit of 10,000");
}

#[test]
fn piles() {
    assert_eq!(nim(100_000, 99_999).remoteness(&big(&vec![2; 100_000])).unwrap(), 2u32.into());
    assert!(m_move(&big(&vec![2; 100_000])).unwrap().is_some());
    assert_refused(m_move(&big(&vec![2; 100_001])), "100,001 piles are past the limit of 100,000");

    let base = power_of_ten(9_999);
    let piles: Vec<BigUint> = (0..1000u32).map(|index| &base + index * index).collect();
    assert_eq!(nim(1000, 999).analyze(&piles).unwrap().moves.len(), 1000);
    assert_refused(nim(1001, 1000).analyze(&big(&[2; 1001])), "1,001 piles are past the limit of 1,000");
}

#[test]
fn moves_listed() {
    assert_eq!(nim(447, 2).analyze(&big(&[1; 447])).unwrap().moves.len(), 99_681);
    assert_refused(nim(448, 2).analyze(&big(&[1; 448])), "more moves than the limit of 100,000");

    // Too many moves to list, but all alike.
    let (mut game, piles) = (nim(1000, 500), big(&[1; 1000]));
    assert_refused(game.analyze(&piles), "more moves than the limit of 100,000");
    assert_eq!(game.optimal_play(&piles).unwrap().count(), 3);
}

#[test]
fn tables() {
    // Planning reserves the table and solves nothing. C(671, 3) is the first count past the limit.
    assert!(ConjectureCheck::new(3, 2, 667).is_ok());
    assert_refused(
        ConjectureCheck::new(3, 2, 668),
        "limit of 50,000,000 positions; piles up to 667 would fit",
    );
    assert_refused(misere_nim(3, 2).remoteness(&vec![power_of_ten(30); 3]), "piles up to 667 would fit");
    assert_refused(nim(3, 2).grundy(&big(&[700; 3])), "piles up to 667 would fit");
    // Short plays have smaller cells. C(111, 5) is the first count past their limit.
    assert!(ConjectureCheck::new(5, 3, 105).is_ok());
    assert_refused(
        nim(5, 3).critical_positions(&power_of_ten(30)),
        "limit of 125,000,000 positions; piles up to 105 would fit",
    );
    let mut countdown = Game::new(hypergraph(1, &[&[1]]).unwrap());
    assert_refused(countdown.remoteness(&big(&[50_000_000])), "piles up to 49,999,999 would fit");

    assert!(ConjectureCheck::new(20, 10, 7).is_ok());
    assert_refused(ConjectureCheck::new(20, 10, 8), "moves to examine; piles up to 7 would fit");

    let heap = |n| Game::new(Rules::new(n, MoveSet::Sizes((1..=n).collect()), false).unwrap());
    assert_eq!(heap(2047).grundy(&big(&[1; 2047])).unwrap(), 2047);
    assert_refused(heap(2048).grundy(&big(&[1; 2048])), "limit of 2,047 on Grundy values");
}

#[test]
fn a_huge_pile_that_play_cannot_empty_is_cheap() {
    let list = Rules::new(4, MoveSet::Sizes(vec![2, 3]), true).unwrap();
    let path = hypergraph(4, &[&[1, 2], &[2, 3], &[3, 4]]).unwrap();
    for mut game in [nim(4, 2), Game::new(list), Game::new(path)] {
        let mut piles = big(&[3, 40, 5, 4]);
        let moderate = game.analyze(&piles).unwrap();
        piles[1] = power_of_ten(100);
        assert_eq!(game.analyze(&piles).unwrap(), moderate);
    }
}

#[test]
fn endless_lists_are_lazy() {
    for (n, m) in
        [(2, 0u32), (2, 1), (3, 0), (3, 1), (6, 0), (6, 1)].map(|(n, odd)| (n, power_of_ten(30) + odd))
    {
        let mut game = nim(n, n - 1);
        let listed: Vec<_> = game.critical_positions(&m).unwrap().take(50).collect();
        assert_eq!(listed.len(), 50);
        for piles in listed {
            let analysis = game.analyze(&piles).unwrap();
            assert!(analysis.critical && analysis.remoteness == m);
            let later = game.optimal_play(&piles).unwrap().nth(5).unwrap();
            assert_eq!(game.remoteness(&later).unwrap(), &m - 5u32);
        }
    }
}
