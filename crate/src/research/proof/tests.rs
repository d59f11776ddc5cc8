//! A proof, with a stand-in for the solver. `tests/node/prove.test.mjs` has the real one.

use std::io;

use super::*;
use crate::game::Rules;

/// Says that the step fails at the positions of its list, of which it names the last that it may.
struct Listed {
    failures: Vec<[u64; 2]>,
    chosen: Option<[u64; 2]>,
    /// How many more commands it answers.
    patience: usize,
}

impl Solver for Listed {
    fn start(&mut self) -> io::Result<String> {
        Ok("a list".into())
    }

    fn ask(&mut self, commands: &str) -> io::Result<String> {
        self.patience = self.patience.checked_sub(1).ok_or(io::Error::other("it gave up"))?;
        if commands.starts_with("(push 1)") {
            let bound = commands.split_once("(+ 0 x1 x2) ").map(|(_, rest)| rest.split(')').next().unwrap());
            let limit = bound.map_or(u64::MAX, |bound| bound.parse().unwrap());
            self.chosen = self.failures.iter().copied().rfind(|[a, b]| a + b < limit);
            return Ok(if self.chosen.is_some() { "sat" } else { "unsat" }.into());
        }
        let values = self.chosen.filter(|_| commands.starts_with("(get-value"));
        Ok(values.map_or_else(String::new, |[a, b]| format!("((x1 {a})\n (x2 {b}))")))
    }
}

fn prove(formula: &str, failures: &[[u64; 2]], patience: usize) -> Proof {
    let formula = Formula::parse(formula, &Rules::nim(2, 1).unwrap()).unwrap();
    Prover::new(formula).run(&mut Listed { failures: failures.to_vec(), chosen: None, patience }).unwrap()
}

#[test]
fn the_failure_with_the_fewest_stones_is_the_counterexample() {
    let failures: Vec<_> = (1000..1400).map(|pile| [pile, pile + 7]).collect();
    let proof = prove("even(total) != (x1 >= 1000 and x2 == x1 + 7)", &failures, 1000);
    assert_eq!(
        (proof.verdict, proof.counterexample.clone()),
        (Verdict::False, Some(vec![1000_u32.into(), 1007_u32.into()]))
    );
    assert!(
        proof
            .to_string()
            .starts_with("False at (1000, 1007): the formula says P, but it is N, with remoteness 2007.")
    );
}

#[test]
fn only_a_solver_that_answers_every_case_proves_anything() {
    // The definitions, and then a question and a pop for each of four cases.
    for patience in 0..9 {
        assert!(prove("even(total)", &[], patience).to_string().starts_with("Undecided: it gave up."));
    }
    assert_eq!(prove("even(total)", &[], 9).verdict, Verdict::Proved);
}

#[test]
fn a_failure_where_the_formula_is_right_refutes_nothing() {
    let proof = prove("odd == 0 => P", &[[2, 2]], 1000);
    assert_eq!((proof.verdict, proof.counterexample.is_none()), (Verdict::Undecided, true));
    assert!(proof.to_string().contains("run slow-nim find --piles 2 > full.txt"), "{proof}");
}
