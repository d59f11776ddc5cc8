//! What must hold of claims, of their translation for a solver, and of the search, for any text.

#![allow(clippy::missing_panics_doc, reason = "a panic is how a check fails")]

use num_bigint::BigUint;

use crate::game::{Game, MoveSet, Rules};
use crate::research::find::{Search, Sought};
use crate::research::formula::{Formula, FormulaCheck};
use crate::research::proof::step::Induction;
use crate::text::{parse_edges, parse_sizes};

/// Longer searches are only slower.
const MAX_STEPS: usize = 200;

/// The two ways to judge a formula agree, and its proof and its LaTeX are well bracketed.
pub fn claim(text: &str) {
    let rules = Rules::nim(4, 3).unwrap();
    let Ok(formula) = Formula::parse(text, &rules) else { return };
    let mut game = Game::new(rules.clone());
    let solved = game.solve(&[4_u32; 4].map(BigUint::from), true).unwrap();
    for piles in [[0; 4], [3, 3, 4, 4], [4, 1, 0, 2]] {
        assert_eq!(formula.is_wrong_small(&piles, solved), formula.is_wrong(&piles.map(Into::into), solved));
    }
    assert!(formula.premises().iter().all(|premise| premise.denial.is_claim()));
    let latex = formula.to_latex();
    assert!(latex.bytes().all(|byte| byte.is_ascii_graphic() || b" \n".contains(&byte)), "{latex}");
    assert_eq!(latex.matches('{').count(), latex.matches('}').count(), "{latex}");
    assert!(formula.walls().iter().all(|wall| wall.coefficients.len() == 4));
    if let Ok(induction) = Induction::new(&formula, None) {
        let script: String = induction.script.lines().filter(|line| !line.starts_with(';')).collect();
        assert_eq!(script.matches('(').count(), script.matches(')').count());
    }
}

/// Whatever is found is right where it is said to be. The text is the piles, the largest pile, the kind
/// of play, and then move sizes or edges: `3 5 misere 1 2, 2 3`.
pub fn find(text: &str) {
    let Some((rules, max)) = read_game(text) else { return };
    let of = [Sought::Outcome, Sought::Remoteness, Sought::Grundy][max as usize % 3];
    let Ok(mut search) = Search::new(rules.clone(), of, Some(max)) else {
        return;
    };
    let Some(finding) = (0..MAX_STEPS).find_map(|_| search.advance().unwrap()) else { return };
    assert!(finding.checked.max > max);
    if let Some(text) = finding.formula().or_else(|| finding.partial_claim()) {
        let formula = Formula::parse(&text, &rules).unwrap();
        assert_eq!(FormulaCheck::new(formula, rules, finding.checked.max).unwrap().run().unwrap().errors, 0);
    }
}

fn read_game(text: &str) -> Option<(Rules, u32)> {
    let [piles, max, play, moves] = text.splitn(4, ' ').collect::<Vec<_>>()[..] else { return None };
    let moves = if moves.contains(',') {
        MoveSet::Edges(parse_edges(moves).ok()?)
    } else {
        MoveSet::Sizes(parse_sizes(moves).ok()?)
    };
    Some((
        Rules::new(piles.parse().ok()?, moves, play.starts_with('m')).ok()?,
        max.parse::<u8>().ok()?.into(),
    ))
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_seed_holds() {
        include_str!("../tests/seeds/claims.txt").lines().for_each(super::claim);
        for text in include_str!("../tests/seeds/games.txt").lines() {
            assert!(super::read_game(text).is_some(), "{text}");
            super::find(text);
        }
    }
}
