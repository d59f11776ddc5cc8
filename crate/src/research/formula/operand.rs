//! What stands between operators: numbers, names, calls, brackets and conditionals.

use num_traits::ToPrimitive;

use super::names::{FUNCTIONS, is_name};
use super::parser::{Level, Parser, Type, unexpected};
use super::program::{Instruction, Operator};
use super::relation::is_modulus;
use super::tokens::{Fault, Step, Token, fault};
use crate::error::quoted;
use crate::text::parse_number;

/// Whether what follows a number multiplies it, as in `2x1` and `2(k - 1)`.
fn is_factor(ahead: &[Token]) -> bool {
    (is_name(ahead[0].text) || ["(", "[", "⌊", "⌈"].contains(&ahead[0].text)) && !is_modulus(ahead)
}

impl Parser<'_> {
    pub fn operand(&mut self) -> Step<Type> {
        let token = self.take();
        match token.text {
            "(" => {
                let kind = self.nested(Level::Any, None)?;
                self.expect(")")?;
                return Ok(kind);
            }
            "[" => {
                let unbounded = self.mentions.unbounded;
                self.nested(Level::Any, Some(Type::Truth))?;
                self.expect("]")?;
                self.mentions.unbounded = unbounded;
            }
            "⌊" => self.rounded(token.at, "⌋", false)?,
            "⌈" => self.rounded(token.at, "⌉", true)?,
            "floor" | "ceil" if self.eat("(") => self.rounded(token.at, ")", token.text == "ceil")?,
            "\\frac" if !self.is_rounding => {
                fault!(
                    token.at,
                    "there are no fractions; multiply it out, or round it with \\lfloor … \\rfloor"
                )
            }
            "\\frac" => {
                for _ in 0..2 {
                    self.expect("{")?;
                    self.nested(Level::Any, Some(Type::Number))?;
                    self.expect("}")?;
                }
                self.emit(Instruction::Apply(Operator::Divide), token.at);
                self.mentions.quotients += 1;
            }
            "-" => {
                self.nested(Level::Product, Some(Type::Number))?;
                self.emit_with_constant(Operator::Multiply, -1, token.at);
            }
            "not" => {
                self.nested(Level::And, Some(Type::Truth))?;
                self.emit_with_constant(Operator::Equal, 0, token.at);
                return Ok(Type::Truth);
            }
            "if" => return self.conditional(token.at),
            text if FUNCTIONS.contains(&text) && !self.is_at_modulus() && self.eat("(") => {
                return self.call(token);
            }
            text if is_name(text) => return self.name(token),
            text if text.bytes().next().is_some_and(|byte| byte.is_ascii_digit()) => {
                let number = parse_number(text).map_err(|error| Fault {
                    kind: error.kind(),
                    at: token.at,
                    cause: error.to_string(),
                })?;
                let Some(number) = number.to_i128() else {
                    fault!(Arithmetic at token.at, "{} overflows 128-bit arithmetic", quoted(text));
                };
                self.emit(Instruction::Constant(number), token.at);
                if is_factor(self.ahead()) {
                    self.nested(Level::Product, Some(Type::Number))?;
                    self.emit(Instruction::Apply(Operator::Multiply), token.at);
                }
            }
            _ => return unexpected(token, "a number, a name or a bracket"),
        }
        Ok(Type::Number)
    }

    /// Whether a product without a sign comes next.
    pub fn is_at_product(&self) -> bool {
        self.peek().text.starts_with(|first: char| first.is_ascii_digit()) && is_factor(&self.ahead()[1..])
    }

    /// The inside of a floor or a ceiling. There are no fractions here, so it is one quotient.
    fn rounded(&mut self, at: usize, closing: &str, is_ceiling: bool) -> Step<()> {
        let (quotients, start) = (self.mentions.quotients, self.program.steps.len());
        let outer = std::mem::replace(&mut self.is_rounding, true);
        self.nested(Level::Any, Some(Type::Number))?;
        self.is_rounding = outer;
        self.expect(closing)?;
        let found = std::mem::replace(&mut self.mentions.quotients, quotients) - quotients;
        let steps = &mut self.program.steps;
        let ends_a_branch =
            steps[start..].iter().any(|step| matches!(step.0, Instruction::Jump(end) if end == steps.len()));
        match steps[steps.len() - 1] {
            _ if found == 0 => {}
            (Instruction::Apply(Operator::Divide), sign) if found == 1 && !ends_a_branch => {
                steps.pop();
                // ⌈a/b⌉ is −⌊a/−b⌋.
                let negate = |parser: &mut Self| {
                    is_ceiling.then(|| parser.emit_with_constant(Operator::Multiply, -1, at))
                };
                negate(self);
                self.emit(Instruction::Apply(Operator::FloorDivide), sign);
                negate(self);
            }
            _ => fault!(at, "only one whole quotient can be rounded, as in floor((x1 + 2*x2) / 4)"),
        }
        Ok(())
    }

    /// Everything after `if`. A run of `else if` is flat, and does not count as nesting.
    fn conditional(&mut self, at: usize) -> Step<Type> {
        let mut exits = Vec::new();
        let mut kind = None;
        while exits.is_empty() || self.eat("if") {
            self.nested(Level::Any, Some(Type::Truth))?;
            self.expect("then")?;
            let skip = self.emit(Instruction::JumpUnless(0), at);
            kind = Some(self.nested(Level::Any, kind)?);
            self.expect("else")?;
            exits.push(self.emit(Instruction::Jump(0), at));
            self.land(skip);
        }
        let kind = self.nested(Level::Any, kind)?;
        for exit in exits {
            self.land(exit);
        }
        Ok(kind)
    }

    fn call(&mut self, Token { at, text }: Token) -> Step<Type> {
        let count = self.numbers(")")?;
        let operator = match text {
            "min" => Operator::Min,
            "max" => Operator::Max,
            "xor" => Operator::Xor,
            _ if count > 1 => fault!(at, "{text} takes one number, not {count}"),
            "abs" => {
                self.emit(Instruction::Abs, at);
                return Ok(Type::Number);
            }
            _ => {
                self.emit_with_constant(Operator::Modulo, 2, at);
                self.emit_with_constant(Operator::Equal, (text == "odd").into(), at);
                return Ok(Type::Truth);
            }
        };
        for _ in 1..count {
            self.emit(Instruction::Apply(operator), at);
        }
        Ok(Type::Number)
    }
}
