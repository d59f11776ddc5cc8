//! The planes that a formula names, for drawing on a figure.

use super::Formula;
use super::program::{Instruction, Operator};

/// The plane `coefficients` · x + `constant` = 0. Interchangeable piles are sorted first.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Wall {
    pub name: String,
    pub coefficients: Vec<i64>,
    pub constant: i64,
}

/// One factor for each pile, and then the constant.
type Linear = Vec<i64>;

impl Formula {
    /// The definitions that are linear in the piles, and that are one whole side of a comparison.
    pub(crate) fn walls(&self) -> Vec<Wall> {
        let mut forms: Vec<Option<Linear>> = Vec::new();
        let definitions = &self.program.steps[..self.program.entry];
        for steps in definitions.split_inclusive(|step| matches!(step.0, Instruction::Return { .. })) {
            forms.push(self.linear_form(&steps[..steps.len() - 1], &forms));
        }
        let is_compared = self.compared_names();
        let mut walls = Vec::new();
        for ((form, name), is_compared) in forms.into_iter().zip(&self.program.names).zip(is_compared) {
            if let Some(mut coefficients) = form.filter(|form| is_compared && !is_constant(form)) {
                let constant = coefficients.pop().unwrap_or(0);
                walls.push(Wall { name: name.clone(), coefficients, constant });
            }
        }
        walls
    }

    fn linear_form(&self, steps: &[(Instruction, usize)], names: &[Option<Linear>]) -> Option<Linear> {
        let n = self.piles;
        let term = |place: usize, factor: i64| {
            (0..=n).map(|index| if index == place { factor } else { 0 }).collect()
        };
        let mut stack: Vec<Linear> = Vec::new();
        for &(instruction, _) in steps {
            let form = match instruction {
                Instruction::Constant(value) => term(n, value.try_into().ok()?),
                Instruction::Pile(index) => term(index, 1),
                Instruction::Fold(Operator::Add) => (0..=n).map(|index| (index < n).into()).collect(),
                Instruction::Fold(Operator::Min) if self.sorts => term(0, 1),
                Instruction::Fold(Operator::Max) if self.sorts => term(n - 1, 1),
                Instruction::Call { name, .. } => names[name].clone()?,
                Instruction::Apply(operator) => {
                    let (right, mut left) = (stack.pop()?, stack.pop()?);
                    let (of_left, of_right) = match operator {
                        Operator::Add => (1, 1),
                        Operator::Subtract => (1, -1),
                        Operator::Multiply if is_constant(&left) => (0, left[n]),
                        Operator::Multiply if is_constant(&right) => (right[n], 0),
                        _ => return None,
                    };
                    for (left, right) in left.iter_mut().zip(right) {
                        *left = left.checked_mul(of_left)?.checked_add(right.checked_mul(of_right)?)?;
                    }
                    left
                }
                _ => return None,
            };
            stack.push(form);
        }
        stack.pop()
    }

    /// Follows the stack, keeping for each value only the name that it is, if it is one.
    fn compared_names(&self) -> Vec<bool> {
        use Operator::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual};
        let mut is_compared = vec![false; self.program.names.len()];
        let mut stack: Vec<Option<usize>> = Vec::new();
        for &(instruction, _) in &self.program.steps {
            let (taken, result) = match instruction {
                Instruction::Call { name, .. } => (0, Some(Some(name))),
                Instruction::Apply(_) => (2, Some(None)),
                Instruction::Abs => (1, Some(None)),
                Instruction::Among(count) => (count + 1, Some(None)),
                Instruction::Jump(_)
                | Instruction::JumpUnless(_)
                | Instruction::ShortCircuit { .. }
                | Instruction::Return { .. } => (1, None),
                _ => (0, Some(None)),
            };
            let compares = matches!(
                instruction,
                Instruction::Among(_)
                    | Instruction::Apply(Equal | Less | LessOrEqual | Greater | GreaterOrEqual)
            );
            for name in stack.drain(stack.len() - taken..).flatten() {
                is_compared[name] |= compares;
            }
            stack.extend(result);
        }
        is_compared
    }
}

fn is_constant(form: &[i64]) -> bool {
    form[..form.len() - 1].iter().all(|&factor| factor == 0)
}
