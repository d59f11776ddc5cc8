//! Turns the tree into the flat program that is evaluated and translated.

use super::program::{Instruction, Operator, Program};
use super::tokens::{OrFault, fault};
use super::tree::{Comparison, Definition, Expression, Node};
use crate::game::Rules;

/// Only chains and `±` repeat an operand, and only by nesting them can 64 kB come to this many.
const MAX_STEPS: usize = 200_000;

pub(super) fn compile(definitions: &[Definition], body: &Expression, rules: &Rules) -> OrFault<Program> {
    let mut compiler = Compiler::default();
    for (name, Definition { value, .. }) in definitions.iter().enumerate() {
        compiler.starts.push(compiler.steps.len());
        compiler.expression(value)?;
        compiler.emit(Instruction::Return { name }, value.at);
    }
    let entry = compiler.steps.len();
    compiler.expression(body)?;
    Ok(Program {
        steps: compiler.steps,
        entry,
        names: definitions.iter().map(|definition| definition.name.clone()).collect(),
        spare: rules.piles() - rules.sizes()[0],
    })
}

#[derive(Default)]
struct Compiler {
    steps: Vec<(Instruction, usize)>,
    /// Where each definition starts.
    starts: Vec<usize>,
    /// How a `±` is read at present.
    is_minus: bool,
}

impl Compiler {
    fn expression(&mut self, &Expression { at, ref node, .. }: &Expression) -> OrFault<()> {
        match node {
            &(Node::Literal(value) | Node::Parameter(_, value)) => {
                self.emit(Instruction::Constant(value), at);
            }
            &Node::Variable(instruction) => self.emit(instruction, at),
            &Node::Name(name) => self.emit(Instruction::Call { name, start: self.starts[name] }, at),
            Node::EitherSign(operand) if !self.is_minus => self.expression(operand)?,
            Node::Indicator(operand) => self.expression(operand)?,
            Node::Negative(operand) | Node::EitherSign(operand) => {
                self.expression(operand)?;
                self.with_constant(Operator::Multiply, -1, at);
            }
            Node::Abs(operand) => {
                self.expression(operand)?;
                self.emit(Instruction::Abs, at);
            }
            Node::Run(first, links) => {
                self.expression(first)?;
                for link in links {
                    self.with_operand(link.operator, &link.operand, link.at)?;
                }
            }
            Node::Call(operator, operands) => {
                self.expression(&operands[0])?;
                operands[1..].iter().try_for_each(|operand| self.with_operand(*operator, operand, at))?;
            }
            Node::Rounded { dividend, divisor, is_ceiling } => {
                // ⌈a/b⌉ is −⌊a/−b⌋.
                let negate =
                    |this: &mut Self| is_ceiling.then(|| this.with_constant(Operator::Multiply, -1, at));
                self.expression(dividend)?;
                self.expression(divisor)?;
                negate(self);
                self.emit(Instruction::Apply(Operator::FloorDivide), at);
                negate(self);
            }
            Node::Comparison(comparison) => self.comparison(comparison, at)?,
            Node::Among(value, set) => {
                self.expression(value)?;
                set.iter().try_for_each(|member| self.expression(member))?;
                self.emit(Instruction::Among(set.len()), at);
            }
            Node::Divides(divisor, multiple) => {
                self.expression(multiple)?;
                self.with_operand(Operator::Modulo, divisor, at)?;
                self.with_constant(Operator::Equal, 0, at);
            }
            Node::Parity { of, is_odd } => {
                self.expression(of)?;
                self.with_constant(Operator::Modulo, 2, at);
                self.with_constant(Operator::Equal, (*is_odd).into(), at);
            }
            Node::Not(operand) => {
                self.expression(operand)?;
                self.with_constant(Operator::Equal, 0, at);
            }
            Node::All(operands) | Node::Any(operands) => {
                self.expression(&operands[0])?;
                for operand in &operands[1..] {
                    self.unless(matches!(node, Node::Any(_)), at, |this| this.expression(operand))?;
                }
            }
            Node::Implies(premise, conclusion) => {
                self.expression(premise)?;
                self.with_constant(Operator::Equal, 0, at);
                self.unless(true, at, |this| this.expression(conclusion))?;
            }
            Node::Choice(branches, otherwise) => self.choice(branches, otherwise, at)?,
        }
        Ok(())
    }

    fn choice(
        &mut self,
        branches: &[(Expression, Expression)],
        otherwise: &Expression,
        at: usize,
    ) -> OrFault<()> {
        let mut exits = Vec::new();
        for (condition, branch) in branches {
            self.expression(condition)?;
            let skip = self.jump(Instruction::JumpUnless(0), at);
            self.expression(branch)?;
            exits.push(self.jump(Instruction::Jump(0), at));
            self.land(skip);
        }
        self.expression(otherwise)?;
        for exit in exits {
            self.land(exit);
        }
        Ok(())
    }

    fn comparison(&mut self, comparison: &Comparison, at: usize) -> OrFault<()> {
        let outer = std::mem::replace(&mut self.is_minus, false);
        self.pair(comparison, 0)?;
        if comparison.has_either_sign {
            self.is_minus = true;
            self.unless(true, at, |this| this.pair(comparison, 0))?;
        }
        for index in 1..comparison.links.len() {
            self.unless(false, at, |this| this.pair(comparison, index))?;
        }
        if comparison.links[0].operator == Operator::Unequal {
            self.with_constant(Operator::Equal, 0, at);
        }
        self.is_minus = outer;
        Ok(())
    }

    /// Two neighbours in a chain. `!=` is left to the caller to negate.
    fn pair(&mut self, Comparison { first, links, modulus, .. }: &Comparison, index: usize) -> OrFault<()> {
        let link = &links[index];
        if self.steps.len() > MAX_STEPS {
            fault!(Limit at link.at, "the chains inside chains are too long; name their parts with let");
        }
        self.expression(if index == 0 { first } else { &links[index - 1].operand })?;
        let Some(modulus) = modulus else {
            let operator = if link.operator == Operator::Unequal { Operator::Equal } else { link.operator };
            return self.with_operand(operator, &link.operand, link.at);
        };
        self.with_operand(Operator::Subtract, &link.operand, link.at)?;
        self.with_operand(Operator::Modulo, modulus, modulus.at)?;
        self.with_constant(Operator::Equal, 0, link.at);
        Ok(())
    }

    /// The right side of an `and` or an `or`, which is skipped if the left side is `on`.
    fn unless(&mut self, on: bool, at: usize, right: impl FnOnce(&mut Self) -> OrFault<()>) -> OrFault<()> {
        let jump = self.jump(Instruction::ShortCircuit { on, target: 0 }, at);
        right(self)?;
        self.land(jump);
        Ok(())
    }

    fn emit(&mut self, instruction: Instruction, at: usize) {
        self.steps.push((instruction, at));
    }

    fn with_constant(&mut self, operator: Operator, constant: i128, at: usize) {
        self.emit(Instruction::Constant(constant), at);
        self.emit(Instruction::Apply(operator), at);
    }

    fn with_operand(&mut self, operator: Operator, operand: &Expression, at: usize) -> OrFault<()> {
        self.expression(operand)?;
        self.emit(Instruction::Apply(operator), at);
        Ok(())
    }

    /// Returns its index, so that it can be aimed later.
    fn jump(&mut self, instruction: Instruction, at: usize) -> usize {
        self.emit(instruction, at);
        self.steps.len() - 1
    }

    /// Aims an earlier jump at the next instruction.
    fn land(&mut self, jump: usize) {
        let here = self.steps.len();
        if let Instruction::Jump(target)
        | Instruction::JumpUnless(target)
        | Instruction::ShortCircuit { target, .. } = &mut self.steps[jump].0
        {
            *target = here;
        }
    }
}
