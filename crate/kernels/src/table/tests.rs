//! Byte cells against wide ones.

use super::{CellSize, Layout, Moves, Solver};

/// Returns the greatest remoteness and the greatest Grundy value.
fn check(bounds: &[u64], moves: &Moves, misere: bool) -> (u64, u32) {
    let layout = Layout::new(bounds.to_vec(), matches!(moves, Moves::Sizes(_))).unwrap();
    let [bytes, wide] = [CellSize::Bytes, CellSize::Wide].map(|size| {
        let mut solver = Solver::new(&layout, moves, misere, size).unwrap();
        for goal in [1, layout.positions / 3, layout.positions] {
            while solver.solved() < goal {
                solver.advance(&layout, moves, goal);
            }
        }
        solver
    });
    (0..layout.positions).fold((0, 0), |(remoteness, grundy), rank| {
        let cell = wide.cell(rank);
        assert_eq!(bytes.cell(rank), cell, "{:?} of {moves:?}, misère: {misere}", layout.position(rank));
        (cell.remoteness().max(remoteness), cell.grundy().max(grundy))
    })
}

#[test]
fn byte_cells_agree_on_random_games() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..300 {
        let n = random.usize(2..7);
        let mut bounds: Vec<u64> = (0..n).map(|_| random.u64(..[90, 40, 20, 9, 6][n - 2])).collect();
        let moves = if random.bool() {
            bounds.sort_unstable();
            let least = random.usize(2..=n);
            Moves::Sizes((least..=n).filter(|&k| k == least || random.bool()).collect())
        } else {
            let mut edges: Vec<Vec<usize>> =
                (0..2 * n).map(|_| (0..n).filter(|_| random.bool()).collect()).collect();
            edges.retain(|edge| edge.len() > 1);
            edges.sort_unstable();
            edges.dedup();
            Moves::Edges(edges)
        };
        check(&bounds, &moves, random.bool());
    }
}

#[test]
fn byte_cells_agree_on_large_values() {
    assert_eq!(check(&[254, 254], &Moves::Sizes(vec![2]), false).0, 254);
    assert_eq!(check(&[253, 253], &Moves::Sizes(vec![2]), true).0, 254);
    assert_eq!(check(&[1; 135], &Moves::Sizes((2..=135).collect()), false).1, 67);
    assert!(check(&[18; 5], &Moves::Sizes(vec![2, 3, 4, 5]), true).1 > 7);
}
