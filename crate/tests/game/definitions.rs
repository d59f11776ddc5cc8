//! Closed forms and tables against the recursive solver.

use fastrand::Rng;
use slow_nim::{BigUint, ConjectureCheck, CriticalCase, Game, MoveSet, Outcome, Rules, m_move};

use crate::oracle::{Oracle, is_below};
use crate::{below, big, nim, power_of_ten, small, sorted_below, sorted_box};

/// Checks all that is said of `x` but criticality, and returns whether it is said to be critical
/// and its support.
fn check_position(oracle: &mut Oracle, game: &mut Game, x: &[u32]) -> (bool, Vec<u32>) {
    let context = format!("{:?} at {x:?}", oracle.rules);
    let piles = big(x);
    let (m, grundy) = oracle.value(x);
    assert_eq!(game.remoteness(&piles).unwrap(), m.into(), "{context}");
    assert_eq!(game.grundy(&piles).unwrap(), grundy, "{context}");

    let analysis = game.analyze(&piles).unwrap();
    assert_eq!((analysis.remoteness, analysis.outcome == Outcome::P), (m.into(), m % 2 == 0), "{context}");
    let mut listed = Vec::new();
    for option in &analysis.moves {
        let after = small(&option.apply(&piles));
        let value = oracle.remoteness(&after);
        assert_eq!((&option.remoteness, option.optimal), (&value.into(), value + 1 == m), "{context}");
        listed.push(after);
    }
    let mut options = oracle.options(x);
    listed.sort_unstable();
    options.sort_unstable();
    assert_eq!(listed, options, "{context}");

    let best = game.optimal_move(&piles).unwrap().map(|after| small(&after));
    assert_eq!(best.is_none(), options.is_empty(), "{context}");
    if let Some(best) = &best {
        assert!(options.contains(best) && oracle.remoteness(best) + 1 == m, "{context}");
    }
    if let Some(option) = analysis.moves.iter().find(|option| option.m_rule && option.optimal) {
        assert_eq!(best, Some(small(&option.apply(&piles))), "{context}");
    }

    let support = small(&analysis.support);
    assert!(is_below(&support, x) && oracle.remoteness(&support) == m, "{context}: support {support:?}");
    (analysis.critical, support)
}

/// Checks a whole box, in a shuffled order and with shuffled piles, so that tables are regrown.
fn check_box(oracle: &mut Oracle, max: u32, rng: &mut Rng) {
    let (n, symmetric) = (oracle.rules.piles(), oracle.symmetric);
    let mut positions = if symmetric { sorted_box(n, max) } else { below(&vec![max; n]) };
    let critical = oracle.critical_among(&positions);
    let is_critical = |oracle: &mut Oracle, mut x: Vec<u32>| {
        if symmetric {
            x.sort_unstable();
        }
        critical[&oracle.remoteness(&x)].contains(&x)
    };
    let mut game = oracle.game();
    rng.shuffle(&mut positions);
    for mut x in positions {
        if symmetric {
            rng.shuffle(&mut x);
        }
        let (claimed, support) = check_position(oracle, &mut game, &x);
        assert_eq!(claimed, is_critical(oracle, x.clone()), "{:?} at {x:?}", oracle.rules);
        assert!(is_critical(oracle, support), "{:?} at {x:?}", oracle.rules);
    }
}

fn random_game(rng: &mut Rng, n: usize) -> Oracle {
    let misere = rng.bool();
    if rng.bool() { Oracle::random_list(rng, n, misere) } else { Oracle::random_hypergraph(rng, n, misere) }
}

#[test]
fn the_closed_form_holds_for_two_to_seven_piles() {
    let mut rng = Rng::with_seed(1);
    for (n, max) in [(2, 40), (3, 30), (4, 18), (5, 12), (6, 9), (7, 8)] {
        check_box(&mut Oracle::sizes(n, &[n - 1], false), max, &mut rng);
    }
}

#[test]
fn every_nim_up_to_seven_piles_in_both_kinds_of_play() {
    let mut rng = Rng::with_seed(2);
    for (n, max) in [(1, 9), (2, 9), (3, 9), (4, 7), (5, 5), (6, 4), (7, 3)] {
        for k in 1..=n {
            for misere in [false, true] {
                check_box(&mut Oracle::sizes(n, &[k], misere), max, &mut rng);
            }
        }
    }
}

#[test]
fn random_lists_and_hypergraphs() {
    let mut rng = Rng::with_seed(3);
    for (n, max) in [(1, 9), (2, 8), (3, 5), (4, 3), (5, 2), (6, 2)] {
        for _ in 0..20 {
            check_box(&mut random_game(&mut rng, n), max, &mut rng);
        }
    }
}

#[test]
fn lopsided_positions_in_a_fresh_table() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..400 {
        let n = rng.usize(2..=5);
        let mut oracle = random_game(&mut rng, n);
        let mut x: Vec<u32> = (0..n).map(|_| rng.u32(0..=3)).collect();
        x[rng.usize(..n)] = rng.u32(0..=25);
        let mut game = oracle.game();
        let (critical, support) = check_position(&mut oracle, &mut game, &x);
        assert_eq!(critical, oracle.is_critical(&x), "{:?} at {x:?}", oracle.rules);
        assert!(oracle.is_critical(&support), "{:?} at {x:?}", oracle.rules);

        let line: Vec<_> = game.optimal_play(&big(&x)).unwrap().map(|piles| small(&piles)).collect();
        let length = oracle.remoteness(&x) - u32::from(oracle.rules.is_misere());
        assert_eq!((&line[0], line.len() as u32), (&x, length + 1));
        assert!(line.windows(2).all(|step| oracle.options(&step[0]).contains(&step[1])));
    }
}

#[test]
fn critical_positions_are_all_that_a_far_larger_box_holds() {
    let mut rng = Rng::with_seed(5);
    let mut games = Vec::new();
    for (n, largest_m, max) in [(1, 6, 20), (2, 12, 36), (3, 11, 30), (4, 9, 20), (5, 7, 13), (6, 5, 9)] {
        for k in 1..=n {
            games.extend([false, true].map(|misere| (Oracle::sizes(n, &[k], misere), largest_m, max)));
        }
    }
    games.extend((0..30).map(|_| (random_game(&mut rng, 3), 5, 14)));
    games.extend((0..10).map(|_| (random_game(&mut rng, 4), 3, 8)));
    for (mut oracle, largest_m, max) in games {
        let n = oracle.rules.piles();
        let mut positions = if oracle.symmetric { sorted_box(n, max) } else { below(&vec![max; n]) };
        positions.retain(|x| oracle.remoteness(x) <= largest_m);
        let mut expected = oracle.critical_among(&positions);
        let mut game = oracle.game();
        for m in 0..=largest_m {
            let mut listed: Vec<_> = game.critical_positions(&m.into()).unwrap().map(|x| small(&x)).collect();
            listed.sort_unstable();
            assert_eq!(listed, expected.remove(&m).unwrap_or_default(), "{:?}, m = {m}", oracle.rules);
        }
    }
}

#[test]
fn the_m_move_is_marked_optimal_and_keeps_the_order() {
    for n in 2..=5 {
        let mut game = nim(n, n - 1);
        for x in sorted_box(n, 8) {
            let piles = big(&x);
            let analysis = game.analyze(&piles).unwrap();
            let marked: Vec<_> = analysis.moves.iter().filter(|option| option.m_rule).collect();
            let after = m_move(&piles).unwrap();
            assert_eq!(
                marked.iter().map(|option| option.apply(&piles)).collect::<Vec<_>>(),
                after.as_slice()
            );
            assert!(
                marked.iter().all(|option| option.optimal) && after.is_none_or(|after| after.is_sorted())
            );

            let case = if x.iter().all(|pile| pile % 2 == 1) { CriticalCase::B } else { CriticalCase::A };
            assert_eq!(analysis.critical_case, analysis.critical.then_some(case), "{x:?}");
        }
    }
}

#[test]
fn with_many_large_piles_each_move_has_the_value_of_its_position() {
    let mut rng = Rng::with_seed(6);
    for _ in 0..400 {
        let n = rng.usize(2..=24);
        let (base, spread) = (power_of_ten(rng.u32(0..4) * rng.u32(0..12)), rng.u32(1..60));
        let piles: Vec<BigUint> = (0..n).map(|_| &base + rng.u32(0..=spread)).collect();
        let mut game = nim(n, n - 1);
        let analysis = game.analyze(&piles).unwrap();
        for option in &analysis.moves {
            assert_eq!(option.remoteness, game.remoteness(&option.apply(&piles)).unwrap(), "{piles:?}");
        }
        assert!(analysis.moves.iter().any(|option| option.m_rule && option.optimal), "{piles:?}");
        let support = game.analyze(&analysis.support).unwrap();
        assert!(support.critical && support.remoteness == analysis.remoteness, "{piles:?}");
    }
}

#[test]
fn values_too_large_for_a_short_integer_or_one_word_of_flags() {
    // With every size allowed, piles of one stone make a single heap of ordinary Nim.
    let mut heap = Game::new(Rules::new(200, MoveSet::Sizes((1..=200).collect()), false).unwrap());
    assert_eq!(heap.grundy(&big(&[1; 200])).unwrap(), 200);
    let mut countdown = Game::new(Rules::new(1, MoveSet::Edges(vec![vec![1]]), false).unwrap());
    assert_eq!(countdown.remoteness(&big(&[1_000_001])).unwrap(), 1_000_001u32.into());
}

#[test]
fn the_conjecture_report_counts_what_the_definitions_give() {
    for (n, k, max) in [(1, 1, 5), (3, 1, 5), (3, 2, 12), (4, 2, 10), (5, 3, 9), (4, 4, 6)] {
        let positions = sorted_box(n, max);
        let critical = Oracle::sizes(n, &[k], false).critical_among(&positions);
        let report = ConjectureCheck::new(n, k, max).unwrap().run();
        assert_eq!(report.positions, positions.len() as u64);
        assert_eq!(report.critical, critical.values().map(Vec::len).sum::<usize>() as u64);
        assert_eq!(report.largest_remoteness, u64::from(*critical.keys().max().unwrap()));
        assert_eq!((report.violations, report.first_violation, report.complete_up_to), (0, None, max.into()));
    }
}

#[test]
fn conjecture_1_fails_in_nim_7_4() {
    let (x, m) = ([12, 12, 12, 13, 15, 24, 24], 27);
    assert_eq!(x.iter().sum::<u32>(), 4 * (m + 1));
    let mut oracle = Oracle::sizes(7, &[4], false);
    let mut same = sorted_below(&x);
    same.retain(|y| oracle.remoteness(y) == m);
    assert_eq!(same, [x]);

    let report = ConjectureCheck::new(7, 4, 24).unwrap().run();
    assert_eq!((report.violations, report.first_violation), (1, Some((x.map(u64::from).to_vec(), m.into()))));
}
