//! Definitions and operators: checks the types and builds the tree.

use super::advice::unexpected;
use super::program::Operator;
use super::tokens::{Comments, OrFault, Token, fault, tokenize};
use super::tree::{Definition, Expression, Link, Node, Premise, Tree, Type};
use super::warnings::{Doubts, Span, Warning};
use crate::error::quoted;
use crate::game::Rules;

const MAX_NESTING: usize = 64;
/// Each is looked for in a box and by the solver.
const MAX_PREMISES: usize = 16;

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

/// Counts of what has been read so far. The difference of two says what the text between them holds.
#[derive(Clone, Copy, Default)]
pub(super) struct Mentions {
    /// Values that depend on the position.
    pub variables: usize,
    /// Those of them that no remainder or `[…]` keeps small.
    pub unbounded: usize,
    /// True values, such as `P` and `remoteness`.
    pub facts: usize,
}

/// Where an expression began.
#[derive(Clone, Copy)]
pub(super) struct Start {
    pub token: usize,
    pub mentions: Mentions,
}

/// The tokens of a comparison's right side that only the comparison gives a meaning.
#[derive(Clone, Copy, Default)]
pub(super) struct Reserved {
    /// A `mod` that belongs to a congruence, and so is no operator.
    pub modulus: Option<usize>,
    pub plus_minus: Option<usize>,
}

pub(super) struct Parser<'a> {
    pub tokens: Vec<Token<'a>>,
    pub cursor: usize,
    depth: usize,
    pub reserved: Reserved,
    /// Whether `a == 0 mod 2` is no congruence.
    pub is_mod_always_remainder: bool,
    /// Whether a floor or a ceiling is open.
    pub is_rounding: bool,
    /// The first token of the last product without a sign.
    pub product_from: Option<usize>,
    pub mentions: Mentions,
    pub rules: &'a Rules,
    pub definitions: Vec<(Definition, Mentions)>,
    premises: Vec<Premise>,
    pub doubts: Doubts,
}

/// Saved formulas may end a comment only at a line feed, and mean a remainder by every `mod`. One that
/// needs either rule gets that reading of `mod` throughout, with a warning.
pub(super) fn parse(source: &str, rules: &Rules) -> OrFault<(Tree, Vec<Warning>)> {
    let read = |comments, is_mod_always_remainder| {
        let mut parser = Parser::new(tokenize(source, comments), rules, is_mod_always_remainder);
        let tree = parser.formula()?;
        Ok((tree, parser.doubts.needs_remainders, parser.warnings()))
    };
    let (tree, _, warnings) = match read(Comments::ToAnyLineEnd, false) {
        Ok((_, true, _)) => read(Comments::ToAnyLineEnd, true)?,
        Ok(read) => read,
        Err(fault) => {
            let Some(warning) = Warning::of_long_comment(source) else { return Err(fault) };
            let mut read = read(Comments::ToLineFeed, true).map_err(|_| fault)?;
            read.2.insert(0, warning);
            read
        }
    };
    Ok((tree, warnings))
}

pub(super) fn require(wanted: Type, found: Type, at: usize) -> OrFault<()> {
    match wanted {
        _ if wanted == found => Ok(()),
        Type::Truth => fault!(at, "expected a condition, found a number; compare it, as in x1 > 0"),
        Type::Number => fault!(at, "expected a number, found a condition; [condition] is 1 or 0"),
    }
}

/// The level of a binary operator.
pub(super) fn infix(text: &str) -> Option<Level> {
    Some(match text {
        "=>" | "<=>" => Level::Implication,
        "or" => Level::Or,
        "and" => Level::And,
        "==" | "=" | "!=" | "<" | "<=" | ">" | ">=" | "≡" | "≢" | "in" | "∉" | "∣" | "∤" | "not"
        | "is odd" | "is even" => Level::Comparison,
        "⊕" => Level::Xor,
        "+" | "-" | "±" => Level::Sum,
        "*" | "/" | "%" | "mod" => Level::Product,
        _ => return None,
    })
}

impl<'a> Parser<'a> {
    fn new(tokens: Vec<Token<'a>>, rules: &'a Rules, is_mod_always_remainder: bool) -> Self {
        Self {
            tokens,
            cursor: 0,
            depth: 0,
            reserved: Reserved::default(),
            is_mod_always_remainder,
            is_rounding: false,
            product_from: None,
            mentions: Mentions::default(),
            rules,
            definitions: Vec::new(),
            premises: Vec::new(),
            doubts: Doubts::default(),
        }
    }

    pub fn peek(&self) -> Token<'a> {
        self.tokens[self.cursor]
    }

    /// The next token and all after it, down to the empty one.
    pub fn ahead(&self) -> &[Token<'a>] {
        &self.tokens[self.cursor..]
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

    pub fn expect(&mut self, text: &str) -> OrFault<()> {
        if self.eat(text) {
            return Ok(());
        }
        unexpected(self.peek(), &quoted(if text == "\\rvert" { "|" } else { text }))
    }

    fn formula(&mut self) -> OrFault<Tree> {
        while self.eat("let") {
            self.definition()?;
        }
        let start = self.peek().at;
        self.mentions = Mentions::default();
        let body = self.expression(Level::Any)?;
        let is_ended = self.eat(";") || (self.ahead().len() == 2 && self.eat("."));
        if !self.peek().text.is_empty() {
            let wanted =
                if is_ended { "the end of the formula" } else { "an operator or the end of the formula" };
            return unexpected(self.peek(), wanted);
        }
        require(Type::Truth, body.kind, start)?;
        Ok(Tree {
            definitions: self.definitions.drain(..).map(|(definition, _)| definition).collect(),
            body,
            is_claim: self.mentions.facts > 0,
            premises: std::mem::take(&mut self.premises),
        })
    }

    fn definition(&mut self) -> OrFault<()> {
        let token = self.take();
        self.refuse_taken_name(token)?;
        self.expect("=")?;
        self.mentions = Mentions::default();
        let value = self.expression(Level::Any)?;
        self.expect(";")?;
        self.definitions.push((Definition { name: token.text.into(), value }, self.mentions));
        Ok(())
    }

    /// An expression inside another, of the wanted type if there is one.
    pub fn nested(&mut self, above: Level, wanted: Option<Type>) -> OrFault<Expression> {
        let start = self.peek().at;
        if self.depth == MAX_NESTING {
            fault!(Limit at start, "the formula nests deeper than the limit of {MAX_NESTING} levels");
        }
        self.depth += 1;
        let inner = self.expression(above)?;
        self.depth -= 1;
        require(wanted.unwrap_or(inner.kind), inner.kind, start)?;
        Ok(inner)
    }

    /// An expression whose operators all bind more tightly than `above`. A run of them is a loop.
    fn expression(&mut self, above: Level) -> OrFault<Expression> {
        let start = Start { token: self.cursor, mentions: self.mentions };
        let mut left = self.operand()?;
        let mut previous = Level::Any;
        while let Some(level) = self.next_operator().filter(|&level| level > above) {
            let continues = std::mem::replace(&mut previous, level) == level;
            left = match level {
                Level::Comparison if continues => return self.refuse_chain(),
                Level::Implication if continues => {
                    fault!(self.peek().at, "=> and <=> do not chain; add brackets")
                }
                Level::Comparison => self.relation(left, start)?,
                Level::Implication | Level::Or | Level::And => {
                    self.connective(left, level, start, continues)?
                }
                _ => self.arithmetic(left, level, start, continues)?,
            };
        }
        Ok(left)
    }

    pub fn next_operator(&self) -> Option<Level> {
        infix(self.peek().text).filter(|_| self.reserved.modulus != Some(self.cursor))
    }

    fn connective(
        &mut self,
        mut left: Expression,
        level: Level,
        start: Start,
        continues: bool,
    ) -> OrFault<Expression> {
        require(Type::Truth, left.kind, self.tokens[start.token].at)?;
        if self.peek().text == "=>" && self.premises.len() < MAX_PREMISES {
            let (at, text) = (self.tokens[start.token].at, self.excerpt(start.token..self.cursor));
            self.premises.push(Premise { at, text, condition: left.clone() });
        }
        let Token { at, text, .. } = self.take();
        let right = self.right_operand(level, Type::Truth)?;
        if continues && let Node::All(operands) | Node::Any(operands) = &mut left.node {
            operands.push(right);
            return Ok(left);
        }
        Ok(match text {
            "and" => Node::All(vec![left, right]).truth(at),
            "or" => Node::Any(vec![left, right]).truth(at),
            "=>" => Node::Implies(left.into(), right.into()).truth(at),
            _ => left.joined(Link { at, operator: Operator::Equal, operand: right }),
        })
    }

    fn arithmetic(
        &mut self,
        mut left: Expression,
        level: Level,
        start: Start,
        continues: bool,
    ) -> OrFault<Expression> {
        let (sign, Token { at, text, .. }) = (self.cursor, self.take());
        let kind = if level == Level::Xor { left.kind } else { Type::Number };
        require(kind, left.kind, self.tokens[start.token].at)?;
        let doubtful_mod = if level == Level::Sum { self.mod_of_last_term(start) } else { None };
        let mut operand = self.right_operand(level, kind)?;
        let span = Span { start: start.token, sign, end: self.cursor };
        if let Some(sign) = doubtful_mod.filter(|&sign| sign < span.end) {
            self.doubt_sum(Span { sign, ..span });
        }
        let operator = match text {
            "+" => Operator::Add,
            "-" => Operator::Subtract,
            "±" => {
                operand = self.either_sign(sign, operand)?;
                Operator::Add
            }
            "*" => Operator::Multiply,
            "⊕" if kind == Type::Truth => Operator::Unequal,
            "⊕" => Operator::Xor,
            "/" if self.product_from == Some(sign + 1) => {
                fault!(at, "this / can be read in two ways; write a / (2*b), or a * b / 2")
            }
            "/" => {
                self.doubts.quotients.push(span);
                Operator::Divide
            }
            _ => {
                self.mentions.unbounded = start.mentions.unbounded;
                self.doubts.remainders.push(span);
                Operator::Modulo
            }
        };
        let link = Link { at, operator, operand };
        if continues && let Node::Run(_, links) = &mut left.node {
            links.push(link);
            return Ok(left);
        }
        Ok(left.joined(link))
    }

    pub fn right_operand(&mut self, above: Level, wanted: Type) -> OrFault<Expression> {
        let start = self.peek().at;
        let operand = self.expression(above)?;
        require(wanted, operand.kind, start)?;
        Ok(operand)
    }

    /// Numbers between commas, up to the closing bracket.
    pub fn numbers(&mut self, closing: &str) -> OrFault<Vec<Expression>> {
        let mut numbers = Vec::new();
        while numbers.is_empty() || self.eat(",") {
            numbers.push(self.nested(Level::Any, Some(Type::Number))?);
        }
        self.expect(closing)?;
        Ok(numbers)
    }
}
