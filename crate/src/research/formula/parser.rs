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
    Implication,
    Or,
    And,
    Comparison,
    Xor,
    Sum,
    Product,
}

pub(super) struct Name<'a> {
    pub text: &'a str,
    pub start: usize,
    pub kind: Type,
    pub mentions: Mentions,
}

/// Counts of what has been read so far. The difference of two says what the text between them holds.
#[derive(Clone, Copy, Default)]
pub(super) struct Mentions {
    /// Values that depend on the position.
    pub variables: usize,
    /// Those of them that no remainder or `[…]` keeps small.
    pub unbounded: usize,
    /// Divisions that no floor or ceiling has claimed.
    pub quotients: usize,
    /// True values, such as `P` and `remoteness`.
    pub facts: usize,
}

pub(super) struct Parser<'a> {
    tokens: Vec<Token<'a>>,
    cursor: usize,
    depth: usize,
    /// The token of a `mod` that belongs to a congruence, and so is no operator.
    pub congruence_at: Option<usize>,
    /// Whether a floor or a ceiling is open.
    pub is_rounding: bool,
    pub mentions: Mentions,
    pub rules: &'a Rules,
    pub names: Vec<Name<'a>>,
    pub program: Program,
}

pub(super) fn compile(source: &str, rules: &Rules) -> Step<Program> {
    let mut parser = Parser {
        tokens: tokenize(source),
        cursor: 0,
        depth: 0,
        congruence_at: None,
        is_rounding: false,
        mentions: Mentions::default(),
        rules,
        names: Vec::new(),
        program: Program { spare: rules.piles() - rules.sizes()[0], ..Program::default() },
    };
    while parser.eat("let") {
        parser.definition()?;
    }
    parser.program.entry = parser.program.steps.len();
    parser.program.names = parser.names.iter().map(|name| name.text.into()).collect();
    let start = parser.peek().at;
    parser.mentions = Mentions::default();
    let kind = parser.expression(Level::Any)?;
    parser.program.is_claim = parser.mentions.facts > 0;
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
        "\\pmod" => "; a modulus follows a congruence, as in a ≡ b (mod m)",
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
pub(super) fn infix(text: &str) -> Option<(Level, Option<Operator>)> {
    let (level, operator) = match text {
        "=>" => return Some((Level::Implication, None)),
        "or" => return Some((Level::Or, None)),
        "and" => return Some((Level::And, None)),
        "in" | "not" | "∉" | "==" | "!=" | "≡" | "≢" => return Some((Level::Comparison, None)),
        "<=>" => (Level::Implication, Operator::Equal),
        "⊕" => (Level::Xor, Operator::Xor),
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

    /// The next token and all after it, down to the empty one.
    pub fn ahead(&self) -> &[Token<'a>] {
        &self.tokens[self.cursor..]
    }

    /// The tokens that have been read.
    pub fn behind(&self) -> &[Token<'a>] {
        &self.tokens[..self.cursor]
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
        self.mentions = Mentions::default();
        let kind = self.expression(Level::Any)?;
        self.expect(";")?;
        self.emit(Instruction::Return { name: self.names.len() }, token.at);
        self.names.push(Name { text: token.text, start, kind, mentions: self.mentions });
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
        let (start, before) = (self.peek().at, self.mentions);
        let mut kind = self.operand()?;
        let mut previous = Level::Any;
        while let Some((level, operator)) = self.next_operator().filter(|next| next.0 > above) {
            let token = self.take();
            match level {
                _ if level != previous => previous = level,
                Level::Comparison => fault!(token.at, "comparisons do not chain; join them with \"and\""),
                Level::Implication => fault!(token.at, "=> and <=> do not chain; add brackets"),
                _ => {}
            }
            let operands = match token.text {
                "==" | "!=" | "⊕" => kind,
                _ if level <= Level::And => Type::Truth,
                _ => Type::Number,
            };
            require(operands, kind, start)?;
            if level == Level::Sum && self.mentions.unbounded > before.unbounded {
                self.refuse_remainder_of_last_term(start)?;
            }
            match operator {
                Some(operator) => self.operation(operator, level, operands, token, before)?,
                None if level == Level::Comparison => self.relation(token, operands, before)?,
                None => {
                    if level == Level::Implication {
                        self.emit_with_constant(Operator::Equal, 0, token.at);
                    }
                    let on = level != Level::And;
                    let jump = self.emit(Instruction::ShortCircuit { on, target: 0 }, token.at);
                    self.right_operand(level, operands)?;
                    self.land(jump);
                }
            }
            kind = if level > Level::Comparison { operands } else { Type::Truth };
        }
        Ok(kind)
    }

    fn next_operator(&self) -> Option<(Level, Option<Operator>)> {
        infix(self.peek().text).filter(|_| self.congruence_at != Some(self.peek().at))
    }

    /// The right operand and the operator, where the left operand began at `before`.
    fn operation(
        &mut self,
        operator: Operator,
        level: Level,
        operands: Type,
        token: Token,
        before: Mentions,
    ) -> Step<()> {
        if level == Level::Comparison {
            self.refuse_modulus_of_inequality()?;
        }
        if operator == Operator::Divide && self.is_at_product() {
            fault!(token.at, "this / can be read in two ways; write a / (2*b), or a * b / 2");
        }
        self.right_operand(level, operands)?;
        let operator =
            if operator == Operator::Xor && operands == Type::Truth { Operator::Unequal } else { operator };
        self.emit(Instruction::Apply(operator), token.at);
        match operator {
            Operator::Modulo => self.mentions.unbounded = before.unbounded,
            Operator::Divide => self.mentions.quotients += 1,
            _ => {}
        }
        Ok(())
    }

    pub fn right_operand(&mut self, above: Level, wanted: Type) -> Step<()> {
        let start = self.peek().at;
        require(wanted, self.expression(above)?, start)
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
