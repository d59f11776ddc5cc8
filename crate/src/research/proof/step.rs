//! The step of an induction that proves a formula for all pile sizes, in SMT-LIB.
//!
//! Every move lowers the total. So a formula is right everywhere if it is right at each position
//! whose options it is right at. The true values are unknowns, tied only by their recurrences.

use std::fmt::Write;

use crate::error::{Result, refuse};
use crate::game::Rules;
use crate::research::formula::Formula;
use crate::research::formula::header::full_name;
use crate::research::formula::smt::PRELUDE;

const MAX_PILES: usize = 16;
const MAX_MOVES: usize = 256;
/// Up to here the step is split by the parities of the piles, which a solver finds far easier.
const MAX_SPLIT_PILES: usize = 8;

/// After `definitions`, each of `cases` places the position `x1`, `x2`, … in one part of the game,
/// and makes `holds` say whether the formula is right there, given that it is at the options.
#[derive(Default)]
pub(crate) struct Induction {
    pub definitions: String,
    pub cases: Vec<String>,
    /// For any solver: the formula, and any given one before it, is proved if every answer is `unsat`.
    pub script: String,
}

impl Induction {
    /// The step may assume that `given` is right everywhere. An error says why no solver could be asked.
    pub(crate) fn new(formula: &Formula, given: Option<&Formula>) -> Result<Self> {
        let (rules, n) = (formula.rules(), formula.rules().piles());
        let earlier = given
            .map(|given| Self::new(given, None))
            .transpose()
            .map_err(|error| error.within("the given formula"))?;
        if n > MAX_PILES {
            refuse!(Limit, "{n} piles are past the limit of {MAX_PILES} for a proof");
        }
        let taken = |move_: &u32| (0..n).filter(|pile| move_ >> pile & 1 == 1).collect::<Vec<_>>();
        let moves: Vec<u32> =
            (1..1 << n).filter(|move_| rules.allows(&taken(move_))).take(MAX_MOVES + 1).collect();
        if moves.len() > MAX_MOVES {
            refuse!(Limit, "{rules} has more moves than the limit of {MAX_MOVES} for a proof");
        }
        let step = StepWriter {
            rules,
            moves,
            with_remoteness: formula.needs_remoteness() || given.is_some_and(Formula::needs_remoteness),
            with_grundy: formula.needs_grundy() || given.is_some_and(Formula::needs_grundy),
            given: given.map(Formula::to_smt).transpose()?,
        };
        let case = |parities: u32| {
            let pile = |pile| format!("(+ (* 2 y{pile}) {})", parities >> (pile - 1) & 1);
            format!("(assert (step {}))", each(n, &pile))
        };
        let cases: Vec<String> = if n <= MAX_SPLIT_PILES {
            (0..1 << n).map(case).collect()
        } else {
            vec![format!("(assert (step {}))", each(n, &|pile| format!("y{pile}")))]
        };
        let definitions = step.definitions(&formula.to_smt()?);
        let mut script = earlier.map(|earlier| earlier.script + "(reset)\n\n").unwrap_or_default();
        for line in formula.source().split(char::is_control).chain([formula.reading().as_str()]) {
            let _ = writeln!(script, "; {line}");
        }
        script.push_str(&definitions);
        let _ = writeln!(script, "; The formula is proved if all {} answers are unsat.", cases.len());
        for case in &cases {
            let _ = writeln!(script, "(push 1) {case} (assert (not holds)) (check-sat) (pop 1)");
        }
        Ok(Self { definitions, cases, script })
    }
}

/// Assertions to follow the definitions. They can hold unless the claim is true at every position
/// whatever its values are, in which case it says nothing about the game.
pub(super) fn could_fail(claim: &Formula) -> Result<String> {
    Ok(format!(
        "(declare-const any_p Bool) (declare-const any_r Int) (declare-const any_g Int) (assert (position {}))
(assert (let ((p any_p) (r any_r) (g any_g)) (not {})))",
        each(claim.rules().piles(), &|pile| format!("x{pile}")),
        claim.to_smt()?
    ))
}

/// The texts for 1 to `count`, between spaces.
pub(super) fn each(count: usize, text: &dyn Fn(usize) -> String) -> String {
    (1..=count).map(text).collect::<Vec<_>>().join(" ")
}

struct StepWriter<'a> {
    rules: &'a Rules,
    /// One bit for each pile that a move takes from.
    moves: Vec<u32>,
    with_remoteness: bool,
    with_grundy: bool,
    /// The term of a formula that is known to be right.
    given: Option<String>,
}

impl StepWriter<'_> {
    fn definitions(&self, right: &str) -> String {
        let (rules, n, moves) = (self.rules, self.rules.piles(), self.moves.len());
        let parameters = |letter: char| each(n, &|pile| format!("({letter}{pile} Int)"));
        // Among equal piles a move may as well take from the first, which keeps a position sorted.
        let floor = |pile: usize| {
            if pile > 1 && rules.is_symmetric() { format!("x{}", pile - 1) } else { "0".into() }
        };
        let known = |arguments: String| match self.given {
            Some(_) => format!("(and (given {arguments}) (right {arguments}))"),
            None => format!("(right {arguments})"),
        };
        let z = each(n, &|pile| format!("z{pile}"));
        let (given, given_here) = self.given.as_ref().map_or_else(Default::default, |term| {
            let definition = format!(
                "; The same for the given formula, which is proved already.\n\
                 (define-fun given ({} (p Bool) (r Int) (g Int)) Bool\n  {term})\n",
                parameters('x')
            );
            (definition, format!(" (given {z} p r g)"))
        });
        let option = |j: usize| {
            let pile = |pile| {
                if self.moves[j - 1] >> (pile - 1) & 1 == 1 {
                    format!("(- z{pile} 1)")
                } else {
                    format!("z{pile}")
                }
            };
            let piles = each(n, &pile);
            format!("\n  (= m{j} (position {piles})) (=> m{j} {})", known(format!("{piles} p{j} r{j} g{j}")))
        };
        let values =
            |j: &str| format!("(declare-const p{j} Bool) (declare-const r{j} Int) (declare-const g{j} Int)");
        format!(
            "; The step of an induction on the number of stones, for {game}. Written by slow-nim.
(set-option :produce-models true)
(set-logic ALL)
{PRELUDE}; Whether the formula is right at x, if p, r and g are its outcome (true for P), remoteness and Grundy value.
(define-fun right ({xs} (p Bool) (r Int) (g Int)) Bool
  {right})
{given}(define-fun position ({xs}) Bool (and true {ordered}))
{unknowns}
(declare-const holds Bool) {own_values}
; Whether each move is legal, and the values after it.{option_values}
; The recurrences.
{recurrences}; z is a position, and the formula is right at its options.
(define-fun step ({zs}) Bool (and (position {z}) {named}{given_here}{options}
  (= holds (right {z} p r g))))
",
            xs = parameters('x'),
            zs = parameters('z'),
            game = full_name(rules),
            ordered = each(n, &|pile| format!("(<= {} x{pile})", floor(pile))),
            unknowns = each(n, &|pile| format!("(declare-const x{pile} Int) (declare-const y{pile} Int)")),
            own_values = values(""),
            option_values = each(moves, &|j| format!("\n(declare-const m{j} Bool) {}", values(&j.to_string()))),
            recurrences = self.recurrences(),
            named = each(n, &|pile| format!("(= x{pile} z{pile})")),
            options = each(moves, &option),
        )
    }

    fn recurrences(&self) -> String {
        let moves = self.moves.len();
        let some = |test: &dyn Fn(usize) -> String| {
            format!("(or false {})", each(moves, &|j| format!("(and m{j} {})", test(j))))
        };
        let all = |test: &dyn Fn(usize) -> String| {
            format!("(and true {})", each(moves, &|j| format!("(=> m{j} {})", test(j))))
        };
        let (is_misere, can_move) = (self.rules.is_misere(), some(&|_| "true".into()));
        let mut text = String::new();
        let mut define = |with_moves: &[String], without: String| {
            let _ = writeln!(
                text,
                "(assert (ite {can_move}\n  (and true {})\n  {without}))",
                with_moves.join("\n    ")
            );
        };
        define(&[format!("(= p {})", all(&|j| format!("(not p{j})")))], format!("(= p {})", !is_misere));
        if self.with_remoteness {
            let rule = [
                all(&|j| format!("(and (<= 0 r{j}) (= p{j} (= (mod r{j} 2) 0)))")),
                some(&|j| format!("(and (= r (+ r{j} 1)) (distinct p p{j}))")),
                all(&|j| format!("(ite p (< r{j} r) (=> p{j} (<= r (+ r{j} 1))))")),
            ];
            define(&rule, format!("(= r {})", u8::from(is_misere)));
        }
        if self.with_grundy {
            let is_taken = |above: usize| {
                format!("(=> (<= {above} g) {})", some(&|j| format!("(= g{j} {})", above - 1)))
            };
            let rule = [
                all(&|j| format!("(and (<= 0 g{j}) (= p{j} (= g{j} 0)) (distinct g g{j}))")),
                format!("(<= 0 g {moves})"),
                each(moves, &is_taken),
            ];
            define(&rule, format!("(= g {})", u8::from(is_misere)));
        }
        text
    }
}
