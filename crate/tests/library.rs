//! What a Rust user reaches for first, and the research tools as another crate meets them.

use std::collections::HashSet;
use std::fmt::{Debug, Display};
use std::hash::Hash;

use slow_nim::{
    Analysis, BigUint, Component, CompoundAnalysis, CompoundKind, ConjectureCheck, ConjectureReport,
    Counterexample, CriticalCase, ErrorKind, Finding, Format, Formula, FormulaCheck, FormulaReport, Game,
    Move, MoveSet, Outcome, Proof, Prover, Result, Rules, Search, Sought, Verdict, m_move, m_move_of,
    remoteness_of,
};

const _: () = {
    const fn data<T: Clone + Debug + Eq + Hash + Send + Sync>() {}
    const fn work<T: Clone + Debug + Send + Sync>() {}
    const fn printable<T: Display>() {}

    data::<(Rules, MoveSet, Outcome, CriticalCase, Analysis, Move, CompoundKind, CompoundAnalysis, Format)>();
    data::<(Formula, FormulaReport, Counterexample, ConjectureReport, Sought, Proof, Verdict)>();
    work::<(Game, Component, FormulaCheck, ConjectureCheck, Finding, Prover)>();
    printable::<Outcome>();
    printable::<CriticalCase>();
    printable::<Formula>();
    printable::<Finding>();
    printable::<Proof>();
};

#[test]
fn ordinary_integers_get_the_answers_of_big_ones() -> Result<()> {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..500 {
        let top = [3, 40, u64::MAX / 2][random.usize(..3)];
        let piles: Vec<u64> = (0..random.usize(2..7)).map(|_| random.u64(..=top)).collect();
        let big = |piles: &[u64]| piles.iter().map(|&pile| pile.into()).collect::<Vec<BigUint>>();
        let mut game = Game::new(Rules::nim(piles.len(), piles.len() - 1)?);
        assert_eq!(BigUint::from(remoteness_of(&piles)?), game.remoteness(&big(&piles))?);
        assert_eq!(m_move_of(&piles)?.as_deref().map(big), m_move(&big(&piles))?);
    }
    Ok(())
}

#[test]
fn an_integer_is_never_misread_or_cut_short() {
    let negative = m_move_of(&[3, -5, 5]).unwrap_err();
    assert_eq!(
        (negative.kind(), negative.to_string().starts_with("pile 2 is -5")),
        (ErrorKind::Invalid, true)
    );
    assert_eq!(remoteness_of(&[127_u8, 128]), Ok(255));
    assert_eq!(
        remoteness_of(&[128_u8, 128]).unwrap_err().to_string(),
        "the remoteness is 256, which does not fit u8"
    );
    assert!(remoteness_of::<u8>(&[]).is_err() && m_move_of(&[7]).is_err());
}

#[test]
fn the_same_game_is_equal_however_it_is_written() -> Result<()> {
    let spellings = [Rules::nim(3, 2)?, Rules::new(3, MoveSet::AllButOne, false)?, Rules::nim(3, 1)?];
    assert_eq!(HashSet::from(spellings).len(), 2);
    assert!(Rules::nim(3, 0).is_err() && Rules::nim(3, 4).is_err());
    assert_eq!(format!("{} {}", Outcome::N, CriticalCase::B), "N B");
    Ok(())
}

fn check(text: &str, parsed_for: &Rules, rules: Rules) -> Result<FormulaReport> {
    FormulaCheck::new(Formula::parse(text, parsed_for)?, rules, 8)?.run()
}

#[test]
fn a_check_reads_a_formula_with_the_n_and_k_of_its_own_game() -> Result<()> {
    let other = Rules::nim(4, 2)?;
    assert_eq!(check("k == 3 or remoteness < 0", &other, Rules::nim(4, 3)?)?.errors, 0);
    assert_eq!(check("dufour-heubach", &other, Rules::nim(4, 3)?)?.errors, 0);
    assert_eq!(check("dufour-heubach", &other, Rules::nim(5, 4)?)?.errors, 0);
    assert!(check("even(x4)", &other, Rules::nim(3, 2)?).is_err());
    assert!(check("appendix-repaired", &other, Rules::nim(5, 4)?).is_err());
    Ok(())
}

#[test]
fn a_formula_about_sorted_piles_keeps_its_meaning_in_a_hypergraph_game() -> Result<()> {
    let (nim, triangle) = (Rules::nim(3, 2)?, MoveSet::Edges(vec![vec![1, 2], vec![2, 3], vec![1, 3]]));
    let triangle = Rules::new(3, triangle, false)?;
    assert_eq!(check("x1 == 0 => remoteness == x2", &nim, triangle.clone())?.errors, 0);
    let report = check("remoteness <= cap", &nim, triangle)?;
    assert_eq!(report.errors, 0);
    assert!(report.warnings[0].ends_with("read as for NIM(3,2)."), "{:?}", report.warnings);
    Ok(())
}

#[test]
fn a_search_refuses_a_lesson_that_it_cannot_take_and_loses_nothing() -> Result<()> {
    let mut search = Search::new(Rules::nim(3, 2)?, "outcome".parse()?, Some(10))?;
    let piles = |sizes: &[u32]| sizes.iter().map(|&size| size.into()).collect::<Vec<BigUint>>();
    assert!(search.learn_from(&piles(&[1, 2, 3])).is_err());
    let formula = search.run()?.formula();
    assert!(
        search.learn_from(&piles(&[1, 2])).is_err() && search.learn_from(&piles(&[1, 2, 1 << 25])).is_err()
    );
    assert_eq!((formula.is_some(), search.run()?.formula()), (true, formula));
    Ok(())
}
