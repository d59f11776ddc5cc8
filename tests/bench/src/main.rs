//! Solves NIM(5,3) once with the named solver and prints a line of JSON. With no name, lists the names.

mod peer;

use std::process::ExitCode;
use std::time::Instant;

use peak_alloc::PeakAlloc;
use slow_nim::{BigUint, Game, MoveSet, Rules};

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

const PILES: usize = 5;
const K: usize = 3;
const MAX: u8 = 48;

/// Ascending.
type Piles = [u8; PILES];
/// Reads the Grundy values of a finished solver.
type Values = Box<dyn FnMut(Piles) -> u32>;
type Solve = fn() -> Values;

/// Every sorted position, each after all those below it.
fn for_each_position(mut visit: impl FnMut(Piles)) {
    for e in 0..=MAX {
        for d in 0..=e {
            for c in 0..=d {
                for b in 0..=c {
                    for a in 0..=b {
                        visit([a, b, c, d, e]);
                    }
                }
            }
        }
    }
}

fn ours() -> Values {
    let mut game = Game::new(Rules::new(PILES, MoveSet::Sizes(vec![K]), false).expect("valid rules"));
    let mut grundy = move |piles: Piles| game.grundy(&piles.map(BigUint::from)).expect("within the limits");
    // Asking for the top corner solves the whole table.
    grundy([MAX; PILES]);
    Box::new(grundy)
}

fn measure(solve: Solve) {
    let heap_before = HEAP.current_usage();
    HEAP.reset_peak_usage();
    let start = Instant::now();
    let mut values = solve();
    let milliseconds = start.elapsed().as_secs_f64() * 1000.0;
    let bytes = HEAP.peak_usage() - heap_before;

    // FNV-1a, as in pages/solver.mjs.
    let (mut checksum, mut positions) = (0x811c_9dc5_u32, 0_u32);
    for_each_position(|piles| {
        checksum = (checksum ^ values(piles)).wrapping_mul(0x0100_0193);
        positions += 1;
    });
    println!(
        r#"{{"milliseconds":{milliseconds},"bytes":{bytes},"positions":{positions},"checksum":{checksum}}}"#
    );
}

fn main() -> ExitCode {
    let mut solvers = [("slow-nim", ours as Solve)].into_iter().chain(peer::SOLVERS);
    let Some(wanted) = std::env::args().nth(1) else {
        solvers.for_each(|(name, _)| println!("{name}"));
        return ExitCode::SUCCESS;
    };
    let Some((_, solve)) = solvers.find(|(name, _)| *name == wanted) else {
        eprintln!("unknown solver \"{wanted}\"; run without arguments for the list");
        return ExitCode::FAILURE;
    };
    measure(solve);
    ExitCode::SUCCESS
}
