//! The resumable layer. The public interface is tested in `tests/game`.

use num_bigint::BigUint;

use super::{Game, MoveSet, Rules, Solved};

fn game(n: usize, k: usize, misere: bool) -> Game {
    Game::new(Rules::new(n, MoveSet::Sizes(vec![k]), misere).unwrap())
}

fn big(piles: &[u64]) -> Vec<BigUint> {
    piles.iter().map(|&pile| pile.into()).collect()
}

/// Solves in steps, and returns their number too.
fn solve<'a>(game: &'a mut Game, bounds: &[u64], grundy: bool) -> (Solved<'a>, usize) {
    let need = game.plan(&big(bounds), grundy).unwrap();
    let steps = (1..usize::MAX).find(|_| game.advance(&need).unwrap().is_done()).unwrap();
    (game.finish(&need).unwrap(), steps)
}

#[test]
fn a_table_solved_in_steps_agrees_with_the_closed_form() {
    let mut nim = game(4, 3, false);
    let (nim, steps) = solve(&mut nim, &[60; 4], true);
    assert!(steps > 3);
    let table = nim.table();
    for rank in (0..table.solved()).step_by(7) {
        let cell = table.cell(rank);
        let value = nim.value_small(&table.layout.position(rank));
        assert_eq!((value.remoteness, value.critical), (cell.remoteness(), cell.is_critical()));
        assert_eq!(value.grundy.unwrap() == 0, value.remoteness.is_multiple_of(2));
    }
}

#[test]
fn small_and_big_values_agree_with_the_blocking_interface() {
    let mut rng = fastrand::Rng::with_seed(1);
    for (n, k, misere) in
        [(3, 2, false), (3, 2, true), (4, 2, false), (3, 1, true), (3, 3, false), (18, 17, true)]
    {
        let bounds: Vec<u64> = (0..n).map(|pile| if pile == 1 { 1 << 39 } else { 40 / n as u64 }).collect();
        let (mut stepped, mut blocking) = (game(n, k, misere), game(n, k, misere));
        let (stepped, _) = solve(&mut stepped, &bounds, true);
        for _ in 0..200 {
            let cap = if rng.bool() { 12 } else { u64::MAX };
            let x: Vec<u64> = bounds.iter().map(|&bound| rng.u64(0..=bound.min(cap))).collect();
            let (small, value) = (stepped.value_small(&x), stepped.value_big(&big(&x)));
            let analysis = blocking.analyze(&big(&x)).unwrap();
            let expected = (
                analysis.remoteness,
                analysis.critical,
                analysis.critical_case,
                blocking.grundy(&big(&x)).ok(),
            );
            assert_eq!((small.remoteness.into(), small.critical, small.case, small.grundy), expected);
            assert_eq!((value.remoteness, value.critical, value.case, value.grundy), expected);
            if k + 1 == n {
                let fails = analysis.moves.iter().any(|option| option.m_rule && !option.optimal);
                assert_eq!(
                    (stepped.m_rule_fails_small(&x), stepped.m_rule_fails_big(&big(&x))),
                    (fails, fails)
                );
            }
        }
    }
}

#[test]
fn a_flat_slice_needs_a_small_table() {
    let mut nim = game(4, 2, false);
    let need = nim.plan(&big(&[500, 500, 5, 5]), false).unwrap();
    assert!(nim.advance(&need).unwrap().total <= 21 * 501 * 502 / 2);
}

#[test]
fn a_slider_seldom_starts_a_new_table() {
    let mut nim = game(4, 2, false);
    let mut sizes: Vec<usize> = (0..=40)
        .map(|slider| solve(&mut nim, &[24, 24, 6, slider], false).0.table().layout.positions)
        .collect();
    sizes.dedup();
    assert!(sizes.len() <= 6, "{sizes:?}");
}

#[test]
fn an_abandoned_table_does_not_hold_back_a_small_request() {
    let mut nim = game(4, 2, false);
    let need = nim.plan(&big(&[180; 4]), false).unwrap();
    assert!(!nim.advance(&need).unwrap().is_done());
    let (nim, _) = solve(&mut nim, &[1, 1, 170, 170], false);
    assert!(nim.table().solved() <= 3 * 171 * 172 / 2);
}

#[test]
fn critical_positions_can_be_planned() {
    let (mut nim, m) = (game(5, 3, false), BigUint::from(8u32));
    let need = nim.plan_critical(&m).unwrap();
    assert!(nim.advance(&need).unwrap().is_done());
    let solved = nim.finish(&need).unwrap().table().solved();
    assert_eq!(nim.critical_positions(&m).unwrap().count(), 18);
    assert_eq!(nim.finish(&need).unwrap().table().solved(), solved);
}

#[test]
fn other_calls_do_not_spoil_a_need() {
    let (piles, elsewhere) = (big(&[3, 50, 50, 50]), big(&[0, 0, 900, 900]));
    let (mut nim, mut undisturbed) = (game(4, 3, false), game(4, 3, false));
    let need = nim.plan(&piles, true).unwrap();
    nim.advance(&need).unwrap();
    nim.grundy(&elsewhere).unwrap();
    nim.grundy(&big(&[60, 60, 60, 60])).unwrap();
    nim.remoteness(&elsewhere).unwrap();
    assert_eq!(nim.finish(&need).unwrap().value_big(&piles).grundy, undisturbed.grundy(&piles).ok());
}

#[test]
fn moves_are_recognised() {
    let path = Rules::new(3, MoveSet::Edges(vec![vec![2, 1], vec![2, 3]]), false).unwrap();
    assert!(path.allows(&[0, 1]) && !path.allows(&[0, 2]) && !path.is_symmetric());
    let list = Rules::new(3, MoveSet::Sizes(vec![3, 1]), false).unwrap();
    assert!(list.allows(&[2]) && !list.allows(&[0, 2]) && !list.allows(&[3]) && !list.allows(&[0, 0, 1]));
    assert_eq!((path.move_size(), list.move_size(), list.sizes()), (Some(2), None, vec![1, 3]));
}
