//! What stands between operators: numbers, names, calls, brackets and conditionals.

use num_traits::ToPrimitive;

use super::parser::{Level, Parser, Type, unexpected};
use super::program::{Instruction, Operator};
use super::tokens::{Fault, Step, Token, fault};
use crate::error::quoted;
use crate::text::{parse_number, parse_small};

const KEYWORDS: [&str; 9] = ["let", "if", "then", "else", "and", "or", "not", "in", "mod"];
const FUNCTIONS: [&str; 6] = ["min", "max", "xor", "abs", "odd", "even"];
const CONSTANTS: [&str; 5] = ["total", "n", "k", "true", "false"];

fn is_name(text: &str) -> bool {
    text.bytes().next().is_some_and(|byte| byte.is_ascii_alphabetic() || byte == b'_')
        && !KEYWORDS.contains(&text)
}

/// The digits of a name such as `x12`.
fn pile_number(text: &str) -> Option<&str> {
    let digits = text.strip_prefix('x')?;
    (!digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())).then_some(digits)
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
                self.nested(Level::Any, Some(Type::Truth))?;
                self.expect("]")?;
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
            text if FUNCTIONS.contains(&text) && self.eat("(") => return self.call(token),
            text if is_name(text) => {
                let (instruction, kind) = self.look_up(token)?;
                self.emit(instruction, token.at);
                return Ok(kind);
            }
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
            }
            _ => return unexpected(token, "a number, a name or a bracket"),
        }
        Ok(Type::Number)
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

    fn look_up(&self, Token { at, text }: Token) -> Step<(Instruction, Type)> {
        if let Some(name) = self.names.iter().position(|name| name.text == text) {
            let start = self.names[name].start;
            return Ok((Instruction::Call { name, start }, self.names[name].kind));
        }
        let n = self.rules.piles();
        let instruction = match text {
            "true" | "false" => {
                return Ok((Instruction::Constant((text == "true").into()), Type::Truth));
            }
            "total" => Instruction::Fold(Operator::Add),
            "min" => Instruction::Fold(Operator::Min),
            "max" => Instruction::Fold(Operator::Max),
            "odd" => Instruction::CountOdd,
            "n" => Instruction::Constant(n as i128),
            "k" => match self.rules.move_size() {
                Some(k) => Instruction::Constant(k as i128),
                None => fault!(at, "k has no value here: the moves differ in size"),
            },
            _ if FUNCTIONS.contains(&text) => fault!(at, "{text} is a function: write {text}(…)"),
            _ => match pile_number(text).map(|digits| parse_small(digits, n as u64)) {
                Some(Ok(pile @ 1..)) => Instruction::Pile(pile as usize - 1),
                Some(_) => fault!(at, "there is no pile {}; they are x1 to x{n}", quoted(text)),
                None => fault!(
                    at,
                    "unknown name {}; use x1 to x{n}, total, min, max, odd, n, k, or define it \
                     first: let name = …;",
                    quoted(text)
                ),
            },
        };
        Ok((instruction, Type::Number))
    }

    pub fn refuse_taken_name(&self, token: Token) -> Step<()> {
        let Token { at, text } = token;
        if !is_name(text) {
            return unexpected(token, "a name");
        }
        let is_built_in =
            FUNCTIONS.contains(&text) || CONSTANTS.contains(&text) || pile_number(text).is_some();
        if is_built_in || self.names.iter().any(|name| name.text == text) {
            fault!(at, "the name {} is already in use", quoted(text));
        }
        Ok(())
    }
}
