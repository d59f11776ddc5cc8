//! The interface of the releases, used as another crate may use it. Later ones may only add to it.

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::panic::{RefUnwindSafe, UnwindSafe};

use slow_nim::{
    Analysis, BigUint, Component, CompoundAnalysis, CompoundKind, ConjectureCheck, ConjectureReport,
    Counterexample, CriticalCase, CriticalPositions, Error, ErrorKind, Format, Formula, FormulaCheck,
    FormulaReport, Game, Move, MoveSet, Outcome, Result, Rules, analyze_compound, m_move, parse_position,
    render_figure,
};

fn piles(sizes: &[u32]) -> Vec<BigUint> {
    sizes.iter().map(|&size| size.into()).collect()
}

fn paper_game(n: usize) -> Result<Game> {
    Ok(Game::new(Rules::new(n, MoveSet::AllButOne, false)?))
}

// Losing a trait, even an automatic one, breaks callers. The compiler checks these.
const _: () = {
    const fn thread_safe<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static>() {}
    const fn debuggable<T: Debug + Send + Sync>() {}
    const fn cloneable<T: Clone>() {}
    const fn data<T: Clone + Debug + Eq>() {}
    const fn copyable<T: Copy + Debug + Eq>() {}
    const fn hashable<T: Hash>() {}
    const fn printable<T: Display>() {}
    const fn error<T: std::error::Error>() {}

    thread_safe::<(
        Error,
        Rules,
        MoveSet,
        Game,
        Component,
        CriticalPositions,
        Analysis,
        Move,
        CompoundAnalysis,
    )>();
    thread_safe::<(Formula, FormulaCheck, FormulaReport, Counterexample, ConjectureCheck, ConjectureReport)>(
    );
    debuggable::<(Game, Component, CriticalPositions, ConjectureCheck)>();
    cloneable::<(CriticalPositions, Formula)>();
    data::<(
        Error,
        Rules,
        MoveSet,
        Analysis,
        Move,
        CompoundAnalysis,
        FormulaReport,
        Counterexample,
        ConjectureReport,
    )>();
    copyable::<(Outcome, CriticalCase, CompoundKind, Format, ErrorKind)>();
    hashable::<ErrorKind>();
    printable::<Rules>();
    printable::<ConjectureReport>();
    error::<Error>();
};

// These enums are exhaustive, so a new variant would break a caller's `match`.
const _: fn(Outcome, CriticalCase, CompoundKind, MoveSet) = |outcome, case, kind, moves| {
    let (Outcome::P | Outcome::N) = outcome;
    let (CriticalCase::A | CriticalCase::B) = case;
    let (CompoundKind::Disjunctive | CompoundKind::Conjunctive) = kind;
    let (MoveSet::AllButOne | MoveSet::Sizes(_) | MoveSet::Edges(_)) = moves;
};

#[test]
fn rules_and_values() -> Result<()> {
    let mut game = Game::new(Rules::new(3, MoveSet::Sizes(vec![1_usize, 2]), true)?);
    let rules: &Rules = game.rules();
    assert_eq!((rules.piles(), rules.is_misere()), (3_usize, true));
    assert_eq!(game.remoteness(&piles(&[2, 3, 4]))?, BigUint::from(7_u32));
    assert_eq!(game.grundy(&piles(&[0, 0, 0]))?, 1_u32);

    let mut path = Game::new(Rules::new(3, MoveSet::Edges(vec![vec![1_usize, 2], vec![2, 3]]), false)?);
    assert_eq!(path.remoteness(&piles(&[3, 4, 2]))?, num_bigint::BigUint::from(4_u32));
    Ok(())
}

#[test]
fn analysis_and_play() -> Result<()> {
    let (mut game, start) = (paper_game(3)?, parse_position("(3, 5, 5)")?);
    let Analysis { remoteness, outcome, critical, critical_case, support, moves, .. } =
        game.analyze(&start)?;
    assert_eq!((remoteness, outcome, critical), (BigUint::from(6_u32), Outcome::P, true));
    assert_eq!((critical_case, &support, moves.len()), (Some(CriticalCase::B), &start, 3));
    let Move { taken, remoteness, optimal, m_rule, .. } = moves[0].clone();
    assert_eq!((taken, remoteness, optimal, m_rule), (vec![0_usize, 1], BigUint::from(5_u32), true, true));

    let next = piles(&[2, 4, 5]);
    assert_eq!(moves[0].apply(&start), next);
    assert_eq!(m_move(&start)?, Some(next.clone()));
    assert_eq!(game.optimal_move(&start)?, Some(next));
    // The iterator does not borrow the position.
    let line = game.optimal_play(&piles(&[1, 2, 2]))?;
    assert_eq!(line.collect::<Vec<_>>(), [[1, 2, 2], [0, 1, 2], [0, 0, 1]].map(|sizes| piles(&sizes)));
    let critical: CriticalPositions = game.critical_positions(&6_u32.into())?;
    assert_eq!(
        critical.collect::<Vec<_>>(),
        [[0, 6, 6], [2, 4, 6], [4, 4, 4], [3, 5, 5]].map(|sizes| piles(&sizes))
    );
    Ok(())
}

#[test]
fn compounds() -> Result<()> {
    let mut parts = [
        Component { game: paper_game(3)?, piles: piles(&[3, 5, 5]) },
        Component { game: Game::new(Rules::new(2, MoveSet::Sizes(vec![2]), false)?), piles: piles(&[3, 4]) },
    ];
    let CompoundAnalysis { outcome, value, values, best_move, .. } =
        analyze_compound(CompoundKind::Conjunctive, &mut parts)?;
    assert_eq!((outcome, value, values), (Outcome::N, BigUint::from(3_u32), piles(&[6, 3])));
    assert_eq!(best_move, Some(vec![piles(&[2, 4, 5]), piles(&[2, 3])]));
    assert_eq!(analyze_compound(CompoundKind::Disjunctive, &mut parts)?.values, piles(&[0, 1]));
    Ok(())
}

#[test]
fn searches() -> Result<()> {
    let rules = Rules::new(4, MoveSet::AllButOne, false)?;
    let formula = Formula::parse("appendix-printed", &rules)?;
    assert!(!formula.claims_p(&piles(&[3, 3, 4, 4]))?);
    let FormulaReport { positions, errors, smallest, .. } =
        FormulaCheck::new(formula, rules, 30_u32)?.run()?;
    assert_eq!((positions, errors), (46_376_u64, 1044_u64));
    let Counterexample { piles, remoteness, .. } = smallest.expect("the printed formula has errors");
    assert_eq!((piles, remoteness), (vec![3_u64, 3, 4, 4], 4_u64));

    let report: ConjectureReport = ConjectureCheck::new(5_usize, 3_usize, 8_u32)?.run();
    let counts: [u64; 5] = [
        report.positions,
        report.critical,
        report.largest_remoteness,
        report.complete_up_to,
        report.violations,
    ];
    assert_eq!(counts, [1287, 107, 12, 8, 0]);
    assert_eq!(report.first_violation, None::<(Vec<u64>, u64)>);
    Ok(())
}

#[test]
fn figures() -> Result<()> {
    let render = |format| -> Result<String> { render_figure(&[("slice", "3, 5, 5..6")], format) };
    assert!(render(Format::Svg)?.contains("</svg>"));
    assert!(render(Format::Tikz)?.contains("\\begin{tikzpicture}"));
    let table = render(Format::Csv)?;
    assert!(
        table.starts_with("x1,x2,x3,remoteness,outcome,critical,case") && table.contains("\n3,5,5,6,P,1,B")
    );
    Ok(())
}

#[test]
fn an_error_names_the_bad_value() {
    let refused: std::result::Result<Vec<BigUint>, Error> = parse_position("3 five");
    assert!(refused.unwrap_err().to_string().contains("five"));
}

#[test]
fn an_error_keeps_its_released_kind() {
    let kind = |key, value| render_figure(&[(key, value)], Format::Csv).unwrap_err().kind();
    assert_eq!(kind("position", "3 five"), ErrorKind::Syntax);
    assert_eq!(kind("k", "0"), ErrorKind::Invalid);
    assert_eq!(kind("position", "1e10000 1"), ErrorKind::Limit);
    assert_eq!(kind("formula", "1 / (x1 - x1) == 0"), ErrorKind::Arithmetic);
    assert_ne!(kind("k", "0"), ErrorKind::Memory);
}

#[test]
fn rounds_and_warnings() -> Result<()> {
    let rounds: Option<BigUint> = paper_game(3)?.analyze(&piles(&[4, 5, 7]))?.rounds;
    assert_eq!(rounds, Some(3_u32.into()));

    let rules = Rules::new(3, MoveSet::AllButOne, false)?;
    let formula = Formula::parse("remoteness >= (1/2)*total", &rules)?;
    let warnings: Vec<String> = formula.warnings().to_vec();
    assert_eq!((warnings.len(), FormulaCheck::new(formula, rules, 3)?.run()?.warnings), (1, warnings));
    Ok(())
}

#[test]
fn the_type_of_a_position_may_be_left_to_be_inferred() -> Result<()> {
    assert_eq!(m_move(&[3_u8, 5, 5].map(Into::into))?, Some(piles(&[2, 4, 5])));
    assert_eq!(paper_game(3)?.remoteness(&[3_u8, 5, 5].map(Into::into))?, 6_u8.into());
    Ok(())
}
