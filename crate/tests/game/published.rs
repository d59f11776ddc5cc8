//! The reference tables, and the values quoted in the paper and in docs/mathematics.md.

use slow_nim::{BigUint, CriticalCase, Game, m_move};

use crate::{big, misere_nim, nim, power_of_ten, small, sorted_box};

fn remoteness(game: &mut Game, x: &[u32]) -> u32 {
    game.remoteness(&big(x)).unwrap().try_into().unwrap()
}

fn critical(game: &mut Game, m: u32) -> Vec<Vec<u32>> {
    game.critical_positions(&m.into()).unwrap().map(|piles| small(&piles)).collect()
}

#[test]
fn every_column_of_the_reference_tables() {
    for (n, k, rows, csv) in [
        (3, 2, 969, include_str!("../reference/nim-3-2.csv")),
        (4, 2, 495, include_str!("../reference/nim-4-2.csv")),
        (4, 3, 1001, include_str!("../reference/nim-4-3.csv")),
        (5, 3, 792, include_str!("../reference/nim-5-3.csv")),
    ] {
        assert_eq!(csv.lines().count(), rows + 1);
        let (mut normal, mut misere) = (nim(n, k), misere_nim(n, k));
        for line in csv.lines().skip(1) {
            let row: Vec<u32> = line.split(',').map(|field| field.parse().unwrap()).collect();
            let (x, expected) = row.split_at(n);
            let found = [
                remoteness(&mut normal, x),
                normal.grundy(&big(x)).unwrap(),
                normal.analyze(&big(x)).unwrap().critical.into(),
                remoteness(&mut misere, x),
                misere.grundy(&big(x)).unwrap(),
            ];
            assert_eq!(found, expected, "NIM({n},{k}) at {x:?}");
        }
    }
}

#[test]
fn values_of_nim_3_2() {
    let game = &mut nim(3, 2);
    for (x, m) in
        [([1, 1, 1], 1), ([1, 1, 2], 1), ([1, 1, 3], 1), ([0, 1, 4], 1), ([3, 3, 3], 4), ([3, 5, 5], 6)]
    {
        assert_eq!(remoteness(game, &x), m, "{x:?}");
    }
    let line: Vec<_> = game.optimal_play(&big(&[3, 5, 5])).unwrap().map(|piles| small(&piles)).collect();
    assert_eq!(line, [[3, 5, 5], [2, 4, 5], [2, 3, 4], [2, 2, 3], [1, 2, 2], [0, 1, 2], [0, 0, 1]]);
    assert_eq!(critical(game, 6), [[0, 6, 6], [2, 4, 6], [4, 4, 4], [3, 5, 5]]);
    assert_eq!(game.analyze(&big(&[3, 5, 5])).unwrap().critical_case, Some(CriticalCase::B));
}

#[test]
fn case_b_has_no_move_to_a_critical_position() {
    let (mut game, piles) = (nim(3, 2), big(&[3, 3, 3]));
    let analysis = game.analyze(&piles).unwrap();
    assert!(analysis.critical);
    assert_eq!(m_move(&piles).unwrap(), Some(big(&[2, 2, 3])));
    assert!(analysis.moves.iter().all(|option| !game.analyze(&option.apply(&piles)).unwrap().critical));
}

#[test]
fn all_odd_p_positions_are_case_b() {
    for n in 3..=5 {
        let mut game = nim(n, n - 1);
        for halves in sorted_box(n, 10) {
            let x: Vec<u32> = halves.iter().map(|half| 2 * half + 1).collect();
            let case = game.analyze(&big(&x)).unwrap().critical_case;
            assert_eq!(remoteness(&mut game, &x).is_multiple_of(2), case == Some(CriticalCase::B), "{x:?}");
        }
    }
}

#[test]
fn values_of_four_piles() {
    let piles = [0u32, 1, 2, 3].map(|extra| power_of_ten(30) + extra);
    let expected: BigUint = "1333333333333333333333333333335".parse().unwrap();
    assert_eq!(nim(4, 3).remoteness(&piles).unwrap(), expected);
    assert_eq!(remoteness(&mut nim(4, 3), &[3, 3, 4, 4]), 4);
}

#[test]
fn values_of_nim_5_3() {
    let game = &mut nim(5, 3);
    let listed = critical(game, 8);
    assert_eq!(listed.len(), 18);
    for x in [[1, 3, 7, 7, 7], [1, 5, 5, 7, 7], [3, 3, 5, 7, 7], [5, 5, 5, 5, 5], [3, 5, 5, 6, 7]] {
        assert!(listed.contains(&x.to_vec()), "{x:?}");
    }
    assert_eq!(remoteness(game, &[3, 5, 5, 5, 7]), 7);
}

#[test]
fn neighbours_do_not_decide_criticality() {
    let (game, x) = (&mut nim(5, 3), [3, 3, 4, 4, 6]);
    assert_eq!(remoteness(game, &x), 6);
    for index in 0..5 {
        let mut neighbour = x;
        neighbour[index] -= 1;
        assert_ne!(remoteness(game, &neighbour), 6);
    }
    assert!(!game.analyze(&big(&x)).unwrap().critical);
}

#[test]
fn the_m_rule_fails_on_435_misere_positions() {
    let mut game = misere_nim(3, 2);
    let positions = sorted_box(3, 30);
    let mut failures = 0;
    for x in &positions {
        let fails =
            game.analyze(&big(x)).unwrap().moves.iter().any(|option| option.m_rule && !option.optimal);
        assert_eq!(fails, x[0] == 1 && x[1] < x[2], "{x:?}");
        failures += u32::from(fails);
    }
    assert_eq!((failures, positions.len()), (435, 5456));
}
