//! A formula as one SMT-LIB term of linear integer arithmetic. It is made by running the very
//! program that the evaluator runs, on terms instead of numbers.

use std::fmt::Write;

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

use super::Formula;
use super::program::{Capped, Fact, Instruction, Operator, apply};
use super::tokens::{OrFault, fault};
use crate::error::Result;

/// The functions that a term may use, besides SMT-LIB's own.
pub(crate) const PRELUDE: &str = "(define-fun lesser ((a Int) (b Int)) Int (ite (< a b) a b))
(define-fun greater ((a Int) (b Int)) Int (ite (< a b) b a))
";
/// A formula that uses the cap is written out once for each wall.
const MAX_CAPPED_PILES: usize = 16;
const MAX_XOR_BITS: u32 = 8;
/// Names can square a constant again and again.
const MAX_CONSTANT_BITS: u64 = 4096;

/// As in the evaluator, true is 1 and false is 0, so each kind can stand for the others.
#[derive(Clone)]
enum Term {
    Constant(i128),
    /// A constant that the evaluator could not hold.
    Huge(BigInt),
    Truth(String),
    /// With its most bits, if it is known to be small and not negative.
    Number(String, Option<u32>),
}
use Term::{Constant, Huge, Number, Truth};

impl Term {
    fn number(&self) -> String {
        match self {
            Constant(value @ ..0) => format!("(- {})", value.unsigned_abs()),
            Constant(value) => value.to_string(),
            Huge(value) if value.is_negative() => format!("(- {})", value.magnitude()),
            Huge(value) => value.to_string(),
            Truth(text) => format!("(ite {text} 1 0)"),
            Number(text, _) => text.clone(),
        }
    }

    fn truth(&self) -> String {
        match self {
            Constant(value) => (*value != 0).to_string(),
            Huge(_) => "true".into(),
            Truth(text) => text.clone(),
            Number(text, _) => format!("(distinct {text} 0)"),
        }
    }

    fn constant(&self) -> Option<BigInt> {
        match self {
            Constant(value) => Some((*value).into()),
            Huge(value) => Some(value.clone()),
            _ => None,
        }
    }

    fn is_truth(&self) -> bool {
        matches!(self, Truth(_) | Constant(0 | 1))
    }

    fn bits(&self) -> Option<u32> {
        match self {
            Constant(value) => (*value >= 0).then(|| i128::BITS - value.leading_zeros()),
            Huge(_) => None,
            Truth(_) => Some(1),
            Number(_, bits) => *bits,
        }
    }
}

/// A choice whose last branch ends at instruction `end`.
struct OpenChoice {
    condition: Term,
    then: Term,
    end: usize,
}

impl Formula {
    /// True where the formula is right. Its variables are the piles `x1`, `x2`, … and the true
    /// values `p`, `r` and `g`: whether it is a P-position, the remoteness and the Grundy value.
    ///
    /// Refuses what linear arithmetic cannot say.
    pub(crate) fn to_smt(&self) -> Result<String> {
        let term = self.translate_by_walls().map_err(|fault| fault.locate(&self.source))?;
        Ok(if self.is_claim { term } else { format!("(= p {term})") })
    }

    pub(crate) fn needs_remoteness(&self) -> bool {
        self.program.uses(Fact::Remoteness)
    }

    /// Between two walls the cap is one quotient, and the same piles are cut down to it. A solver
    /// finds such regions far easier than remainders of minima.
    fn translate_by_walls(&self) -> OrFault<String> {
        let mut text = self.translate(self.piles)?;
        if self.program.steps.iter().any(|step| matches!(step.0, Instruction::Capped(_))) {
            if self.piles > MAX_CAPPED_PILES {
                fault!(Limit at 0, "a proof takes capped piles only up to {MAX_CAPPED_PILES} piles");
            }
            for t in (self.program.spare + 1..self.piles).rev() {
                let stones: Vec<String> = (1..=t).map(|pile| format!("x{pile}")).collect();
                let beyond = format!("(<= {} (* {} x{}))", fold("+", &stones), t - self.program.spare, t + 1);
                text = format!("(ite {beyond}\n  {}\n  {text})", self.translate(t)?);
            }
        }
        Ok(text)
    }

    /// For the positions where the cap leaves the `uncut` smallest piles whole, and no others.
    fn translate(&self, uncut: usize) -> OrFault<String> {
        let steps = &self.program.steps;
        let piles: Vec<String> = (1..=self.piles).map(|pile| format!("x{pile}")).collect();
        let capped: Vec<String> = (0..self.piles)
            .map(|pile| if pile < uncut { piles[pile].clone() } else { "cap".into() })
            .collect();
        let mut bindings = Vec::new();
        if steps.iter().any(|step| matches!(step.0, Instruction::Capped(_))) {
            bindings.push(format!("cap (div {} {})", fold("+", &piles[..uncut]), uncut - self.program.spare));
        }
        let (mut stack, mut names, mut open) = (Vec::new(), Vec::<Term>::new(), Vec::<OpenChoice>::new());
        for (index, &(instruction, at)) in steps.iter().enumerate() {
            let mut pop = || stack.pop().unwrap_or(Constant(0));
            let number = |text: String| Some(Number(text, None));
            let term = match instruction {
                Instruction::Constant(value) => Some(Constant(value)),
                Instruction::Pile(pile) => number(piles[pile].clone()),
                Instruction::Fold(Operator::Min) => number(fold("lesser", &piles)),
                Instruction::Fold(Operator::Max) => number(fold("greater", &piles)),
                Instruction::Fold(_) => number(fold("+", &piles)),
                Instruction::CountOdd => number(count_odd(&piles)),
                Instruction::Fact(Fact::IsP) => Some(Truth("p".into())),
                Instruction::Fact(Fact::Remoteness) => number("r".into()),
                Instruction::Fact(Fact::Grundy) => number("g".into()),
                Instruction::Fact(Fact::IsCritical) => {
                    fault!(Invalid at at, "critical does not follow from the options of a position")
                }
                Instruction::Capped(Capped::Cap) => number("cap".into()),
                Instruction::Capped(Capped::Pile(pile)) => number(capped[pile].clone()),
                Instruction::Capped(Capped::Total) => number(fold("+", &capped)),
                Instruction::Capped(Capped::CountOdd) => number(count_odd(&capped)),
                Instruction::Apply(operator) => {
                    let right = pop();
                    Some(operate(operator, &pop(), &right, at)?)
                }
                Instruction::Abs => Some(match pop() {
                    Constant(value) if value != i128::MIN => Constant(value.abs()),
                    term => Number(format!("(abs {})", term.number()), None),
                }),
                Instruction::Among(count) => {
                    let tests: Vec<String> =
                        (0..count).map(|_| format!("(= it {})", pop().number())).collect();
                    Some(Truth(format!("(let ((it {})) (or false {}))", pop().number(), tests.join(" "))))
                }
                // The condition waits on the stack, under its first branch.
                Instruction::JumpUnless(_) => None,
                Instruction::Jump(end) => {
                    let then = pop();
                    open.push(OpenChoice { condition: pop(), then, end });
                    None
                }
                Instruction::ShortCircuit { on, target } => {
                    let condition =
                        if on { pop() } else { operate(Operator::Equal, &pop(), &Constant(0), at)? };
                    open.push(OpenChoice { condition, then: Constant(on.into()), end: target });
                    None
                }
                Instruction::Call { name, .. } => Some(names[name].clone()),
                Instruction::Return { name } => {
                    let symbol = format!("v{name}");
                    let (text, reference) = match pop() {
                        Truth(text) => (Some(text), Truth(symbol.clone())),
                        Number(text, bits) => (Some(text), Number(symbol.clone(), bits)),
                        constant @ (Constant(_) | Huge(_)) => (None, constant),
                    };
                    bindings.extend(text.map(|text| format!("{symbol} {text}")));
                    names.push(reference);
                    None
                }
            };
            stack.extend(term);
            while let Some(OpenChoice { condition, then, .. }) = open.pop_if(|choice| choice.end == index + 1)
            {
                let otherwise = stack.pop().unwrap_or(Constant(0));
                stack.push(choose(&condition, then, otherwise));
            }
        }
        let mut text = String::new();
        for binding in &bindings {
            let _ = write!(text, "(let (({binding}))\n  ");
        }
        Ok(text + &stack[0].truth() + &")".repeat(bindings.len()))
    }
}

fn fold(function: &str, terms: &[String]) -> String {
    terms[1..].iter().fold(terms[0].clone(), |left, right| format!("({function} {left} {right})"))
}

fn count_odd(piles: &[String]) -> String {
    fold("+", &piles.iter().map(|pile| format!("(mod {pile} 2)")).collect::<Vec<_>>())
}

fn choose(condition: &Term, then: Term, otherwise: Term) -> Term {
    match condition {
        Constant(0) => otherwise,
        Constant(_) => then,
        _ if then.is_truth() && otherwise.is_truth() => {
            Truth(format!("(ite {} {} {})", condition.truth(), then.truth(), otherwise.truth()))
        }
        _ => Number(
            format!("(ite {} {} {})", condition.truth(), then.number(), otherwise.number()),
            then.bits().zip(otherwise.bits()).map(|(first, second)| first.max(second)),
        ),
    }
}

/// The sum, difference or product of two constants, whatever its size.
fn exactly(operator: Operator, left: &Term, right: &Term) -> Option<BigInt> {
    let (left, right) = (left.constant()?, right.constant()?);
    match operator {
        Operator::Add => Some(left + right),
        Operator::Subtract => Some(left - right),
        Operator::Multiply => Some(left * right),
        _ => None,
    }
}

fn operate(operator: Operator, left: &Term, right: &Term, at: usize) -> OrFault<Term> {
    let call = |function: &str| format!("({function} {} {})", left.number(), right.number());
    let number = |function: &str| Number(call(function), None);
    if let Some(value) = exactly(operator, left, right) {
        if value.bits() > MAX_CONSTANT_BITS {
            fault!(Limit at at, "this constant is past the limit of {MAX_CONSTANT_BITS} bits for a proof");
        }
        return Ok(value.to_i128().map_or(Huge(value), Constant));
    }
    Ok(match (operator, left, right) {
        (_, Constant(left), Constant(right)) => Constant(apply(operator, *left, *right, at)?),
        (Operator::Add, ..) => number("+"),
        (Operator::Subtract, ..) => number("-"),
        (Operator::Min, ..) => number("lesser"),
        (Operator::Max, ..) => number("greater"),
        (Operator::Multiply, Constant(_) | Huge(_), _) | (Operator::Multiply, _, Constant(_) | Huge(_)) => {
            number("*")
        }
        (Operator::Multiply, bit, other) | (Operator::Multiply, other, bit) if bit.bits() == Some(1) => {
            choose(bit, other.clone(), Constant(0))
        }
        (Operator::Multiply, ..) => {
            fault!(Invalid at at, "a product of two variables is not linear arithmetic")
        }
        (Operator::Divide | Operator::FloorDivide | Operator::Modulo, _, Constant(0)) => {
            fault!(Arithmetic at at, "division by zero")
        }
        // SMT-LIB also leaves no negative remainder. Not every solver takes a negative divisor.
        (Operator::Divide | Operator::FloorDivide | Operator::Modulo, _, Constant(_) | Huge(_)) => {
            let divisor = right.constant().unwrap_or_default();
            let (dividend, size) = (left.number(), divisor.abs());
            match operator {
                Operator::Modulo => {
                    Number(format!("(mod {dividend} {size})"), Some((&size - 1_u32).bits() as u32))
                }
                _ if divisor.is_positive() => number("div"),
                Operator::Divide => Number(format!("(- (div {dividend} {size}))"), None),
                _ => Number(format!("(div (- {dividend}) {size})"), None),
            }
        }
        (Operator::Divide | Operator::FloorDivide | Operator::Modulo, ..) => {
            fault!(Invalid at at, "division by a variable is not linear arithmetic")
        }
        (Operator::Xor, ..) => xor(left, right, at)?,
        (Operator::Equal, Truth(text), Constant(0)) => Truth(format!("(not {text})")),
        (Operator::Equal, Truth(left), Truth(right)) => Truth(format!("(= {left} {right})")),
        (Operator::Equal, ..) => Truth(call("=")),
        (Operator::Unequal, ..) => Truth(call("distinct")),
        (Operator::Less, ..) => Truth(call("<")),
        (Operator::LessOrEqual, ..) => Truth(call("<=")),
        (Operator::Greater, ..) => Truth(call(">")),
        (Operator::GreaterOrEqual, ..) => Truth(call(">=")),
    })
}

fn xor(left: &Term, right: &Term, at: usize) -> OrFault<Term> {
    let bits = left.bits().zip(right.bits()).map(|(left, right)| left.max(right).max(1));
    let Some(bits @ ..=MAX_XOR_BITS) = bits else {
        fault!(Invalid at at, "xor is linear arithmetic only between small remainders, such as x1 % 4");
    };
    let digit = |bit: u32| format!("(* {0} (mod (+ (div a {0}) (div b {0})) 2))", 1 << bit);
    let sum = fold("+", &(0..bits).map(digit).collect::<Vec<_>>());
    Ok(Number(format!("(let ((a {}) (b {})) {sum})", left.number(), right.number()), Some(bits)))
}
