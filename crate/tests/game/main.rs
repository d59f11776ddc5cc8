//! The games, tested through the public interface against their definitions.

mod compounds;
mod definitions;
mod limits;
mod oracle;
mod published;
mod rounds;

use slow_nim::{BigUint, Game, MoveSet, Rules};

fn big(piles: &[u32]) -> Vec<BigUint> {
    piles.iter().map(|&pile| pile.into()).collect()
}

fn small(piles: &[BigUint]) -> Vec<u32> {
    piles.iter().map(|pile| pile.try_into().unwrap()).collect()
}

fn power_of_ten(exponent: u32) -> BigUint {
    BigUint::from(10u32).pow(exponent)
}

fn nim(n: usize, k: usize) -> Game {
    Game::new(Rules::new(n, MoveSet::Sizes(vec![k]), false).unwrap())
}

fn misere_nim(n: usize, k: usize) -> Game {
    Game::new(Rules::new(n, MoveSet::Sizes(vec![k]), true).unwrap())
}

/// Every position at or below `bounds`.
fn below(bounds: &[u32]) -> Vec<Vec<u32>> {
    bounds.iter().fold(vec![vec![]], |prefixes, &bound| {
        prefixes.iter().flat_map(|prefix| (0..=bound).map(|pile| [&prefix[..], &[pile]].concat())).collect()
    })
}

/// Every sorted position at or below `bounds`.
fn sorted_below(bounds: &[u32]) -> Vec<Vec<u32>> {
    bounds.iter().fold(vec![vec![]], |prefixes, &bound| {
        let extended = prefixes.iter().flat_map(|prefix| {
            (prefix.last().copied().unwrap_or(0)..=bound).map(|pile| [&prefix[..], &[pile]].concat())
        });
        extended.collect()
    })
}

fn sorted_box(n: usize, max: u32) -> Vec<Vec<u32>> {
    sorted_below(&vec![max; n])
}
