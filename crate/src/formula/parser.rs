//! Definitions and operators: checks the types and emits the program in one pass.

use super::program::{Instruction, Operator, Program};
use super::tokens::{Step, Token, fault, tokenize};
use crate::error::quoted;
use crate::game::Rules;

const MAX_NESTING: usize = 64;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Type {
    Number,
    Truth,
}

/// How tightly an operator binds, loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Level {
    Any,
    Or,
    And,
    Comparison,
    Sum,
    Product,
}

pub(super) struct Name<'a> {
    pub text: &'a str,
    pub start: usize,
    pub kind: Type,
}

pub(super) struct Parser<'a> {
    tokens: Vec<Token<'a>>,
    cursor: usize,
    depth: usize,
    pub rules: &'a Rules,
    pub names: Vec<Name<'a>>,
    pub program: Program,
}

pub(super) fn compile(source: &str, rules: &Rules) -> Step<Program> {
    let tokens = tokenize(source);
    let program = Program::default();
    let mut parser = Parser { tokens, cursor: 0, depth: 0, rules, names: Vec::new(), program };
    while parser.eat("let") {
        parser.definition()?;
    }
    parser.program.entry = parser.program.steps.len();
    parser.program.names = parser.names.len();
    let start = parser.peek().at;
    let kind = parser.expression(Level::Any)?;
    parser.eat(";");
    if !parser.peek().text.is_empty() {
        return unexpected(parser.peek(), "an operator or the end of the formula");
    }
    require(Type::Truth, kind, start)?;
    Ok(parser.program)
}

pub(super) fn unexpected<T>(token: Token, wanted: &str) -> Step<T> {
    let advice = match token.text {
        "" => fault!(token.at, "expected {wanted}, but the formula ends"),
        "=" => "; compare with ==",
        "^" => "; multiply for a power, or use xor(a, b)",
        _ => "",
    };
    fault!(token.at, "expected {wanted}, found {}{advice}", quoted(token.text))
}

pub(super) fn require(wanted: Type, found: Type, at: usize) -> Step<()> {
    match wanted {
        _ if wanted == found => Ok(()),
        Type::Truth => fault!(at, "expected a condition, found a number; compare it, as in x1 > 0"),
        Type::Number => fault!(at, "expected a number, found a condition; [condition] is 1 or 0"),
    }
}

/// The level of a binary operator, and its instruction unless it needs several.
fn infix(text: &str) -> Option<(Level, Option<Operator>)> {
    let (level, operator) = match text {
        "or" => return Some((Level::Or, None)),
        "and" => return Some((Level::And, None)),
        "in" | "not" => return Some((Level::Comparison, None)),
        "==" => (Level::Comparison, Operator::Equal),
        "!=" => (Level::Comparison, Operator::Unequal),
        "<" => (Level::Comparison, Operator::Less),
        "<=" => (Level::Comparison, Operator::LessOrEqual),
        ">" => (Level::Comparison, Operator::Greater),
        ">=" => (Level::Comparison, Operator::GreaterOrEqual),
        "+" => (Level::Sum, Operator::Add),
        "-" => (Level::Sum, Operator::Subtract),
        "*" => (Level::Product, Operator::Multiply),
        "/" => (Level::Product, Operator::Divide),
        "%" | "mod" => (Level::Product, Operator::Modulo),
        _ => return None,
    };
    Some((level, Some(operator)))
}

impl<'a> Parser<'a> {
    pub fn peek(&self) -> Token<'a> {
        self.tokens[self.cursor]
    }

    pub fn take(&mut self) -> Token<'a> {
        let token = self.peek();
        self.cursor += usize::from(!token.text.is_empty());
        token
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let is_next = self.peek().text == text;
        self.cursor += usize::from(is_next);
        is_next
    }

    pub fn expect(&mut self, text: &str) -> Step<()> {
        if self.eat(text) { Ok(()) } else { unexpected(self.peek(), &quoted(text)) }
    }

    /// Returns the instruction's index, so that a jump can be aimed later.
    pub fn emit(&mut self, instruction: Instruction, at: usize) -> usize {
        self.program.steps.push((instruction, at));
        self.program.steps.len() - 1
    }

    pub fn emit_with_constant(&mut self, operator: Operator, constant: i128, at: usize) {
        self.emit(Instruction::Constant(constant), at);
        self.emit(Instruction::Apply(operator), at);
    }

    /// Aims an earlier jump at the next instruction.
    pub fn land(&mut self, jump: usize) {
        let here = self.program.steps.len();
        if let Instruction::Jump(target)
        | Instruction::JumpUnless(target)
        | Instruction::ShortCircuit { target, .. } = &mut self.program.steps[jump].0
        {
            *target = here;
        }
    }

    fn definition(&mut self) -> Step<()> {
        let token = self.take();
        self.refuse_taken_name(token)?;
        self.expect("=")?;
        let start = self.program.steps.len();
        let kind = self.expression(Level::Any)?;
        self.expect(";")?;
        self.emit(Instruction::Return { name: self.names.len() }, token.at);
        self.names.push(Name { text: token.text, start, kind });
        Ok(())
    }

    /// An expression inside another, of the wanted type if there is one.
    pub fn nested(&mut self, above: Level, wanted: Option<Type>) -> Step<Type> {
        let start = self.peek().at;
        if self.depth == MAX_NESTING {
            fault!(Limit at start, "the formula nests deeper than the limit of {MAX_NESTING} levels");
        }
        self.depth += 1;
        let kind = self.expression(above)?;
        self.depth -= 1;
        require(wanted.unwrap_or(kind), kind, start)?;
        Ok(kind)
    }

    /// An expression whose operators all bind more tightly than `above`. A chain is a loop.
    fn expression(&mut self, above: Level) -> Step<Type> {
        let start = self.peek().at;
        let mut kind = self.operand()?;
        let mut previous = Level::Any;
        while let Some((level, operator)) = infix(self.peek().text).filter(|next| next.0 > above) {
            let token = self.take();
            if level == Level::Comparison && previous == level {
                fault!(token.at, "comparisons do not chain; join them with \"and\"");
            }
            previous = level;
            let operands = match operator {
                Some(Operator::Equal | Operator::Unequal) => kind,
                _ if level <= Level::And => Type::Truth,
                _ => Type::Number,
            };
            require(operands, kind, start)?;
            if let Some(operator) = operator {
                self.right_operand(level, operands)?;
                self.emit(Instruction::Apply(operator), token.at);
            } else if level == Level::Comparison {
                self.membership(token)?;
            } else {
                let on = level == Level::Or;
                let jump = self.emit(Instruction::ShortCircuit { on, target: 0 }, token.at);
                self.right_operand(level, operands)?;
                self.land(jump);
            }
            kind = if level > Level::Comparison { Type::Number } else { Type::Truth };
        }
        Ok(kind)
    }

    fn right_operand(&mut self, above: Level, wanted: Type) -> Step<()> {
        let start = self.peek().at;
        require(wanted, self.expression(above)?, start)
    }

    /// `in {…}` or `not in {…}`, after its first word.
    fn membership(&mut self, token: Token) -> Step<()> {
        let is_negated = token.text == "not";
        if is_negated {
            self.expect("in")?;
        }
        self.expect("{")?;
        let count = self.numbers("}")?;
        self.emit(Instruction::Among(count), token.at);
        if is_negated {
            self.emit_with_constant(Operator::Equal, 0, token.at);
        }
        Ok(())
    }

    /// Numbers between commas, up to the closing bracket. Returns how many.
    pub fn numbers(&mut self, closing: &str) -> Step<usize> {
        let mut count = 0;
        while count == 0 || self.eat(",") {
            self.nested(Level::Any, Some(Type::Number))?;
            count += 1;
        }
        self.expect(closing)?;
        Ok(count)
    }
}
