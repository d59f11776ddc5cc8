//! What stands between operators: numbers, names, calls, brackets and conditionals.

use num_traits::ToPrimitive;

use super::advice::unexpected;
use super::names::{FUNCTIONS, is_name};
use super::parser::{Level, Parser};
use super::program::Operator;
use super::tokens::{Fault, OrFault, Token, fault};
use super::tree::{Expression, Link, Node, Type};
use super::warnings::Span;
use crate::error::quoted;
use crate::text::parse_number;

impl Parser<'_> {
    pub fn operand(&mut self) -> OrFault<Expression> {
        let (first, variables) = (self.cursor, self.mentions.variables);
        let operand = self.single()?;
        let (opening, next) = (self.tokens[first].text, self.peek().text);
        let is_literal = opening.starts_with(|first: char| first.is_ascii_digit());
        // `x1 x2` is more likely a slip than a product, and `(a + b) odd` is meant as a condition.
        let multiplies = operand.kind == Type::Number
            && (["(", "⌊", "⌈"].contains(&opening)
                || is_name(opening) && self.mentions.variables == variables)
            && !["odd", "even"].contains(&next);
        let is_factor = is_name(next) || ["(", "[", "⌊", "⌈", "\\lvert"].contains(&next);
        if !(is_literal || multiplies) || !is_factor || self.is_at_modulus() {
            return Ok(operand);
        }
        let factor = self.nested(Level::Product, Some(Type::Number))?;
        Ok(self.product(first, operand, factor))
    }

    /// A product without a sign, as in `2x1` and `k(x1 + 1)`, from the token `first` on.
    pub fn product(&mut self, first: usize, left: Expression, operand: Expression) -> Expression {
        self.product_from = Some(first);
        left.joined(Link { at: self.tokens[first].at, operator: Operator::Multiply, operand })
    }

    fn single(&mut self) -> OrFault<Expression> {
        let (first, token) = (self.cursor, self.take());
        let at = token.at;
        Ok(match token.text {
            "(" => self.enclosed(None, ")")?,
            "\\lvert" => Node::Abs(self.enclosed(Some(Type::Number), "\\rvert")?.into()).number(at),
            "[" => {
                let unbounded = self.mentions.unbounded;
                let condition = self.enclosed(Some(Type::Truth), "]")?;
                self.mentions.unbounded = unbounded;
                Node::Indicator(condition.into()).number(at)
            }
            "⌊" => self.rounded(at, "⌋", false)?,
            "⌈" => self.rounded(at, "⌉", true)?,
            "floor" | "ceil" if self.eat("(") => self.rounded(at, ")", token.text == "ceil")?,
            "\\frac" => self.fraction(first)?,
            "-" => Node::Negative(self.nested(Level::Product, Some(Type::Number))?.into()).number(at),
            "±" => {
                let operand = self.nested(Level::Product, Some(Type::Number))?;
                self.either_sign(first, operand)?
            }
            "not" => self.nested(Level::And, Some(Type::Truth))?.negated(),
            "if" => self.conditional(at)?,
            "min" | "max" if self.eat("{") => self.call(token, "}")?,
            text if FUNCTIONS.contains(&text) && !self.is_at_modulus() && self.eat("(") => {
                self.call(token, ")")?
            }
            text if is_name(text) => self.name(token)?,
            text if text.starts_with(|first: char| first.is_ascii_digit()) => literal(token)?,
            _ => return unexpected(token, "a number, a name or a bracket"),
        })
    }

    fn enclosed(&mut self, wanted: Option<Type>, closing: &str) -> OrFault<Expression> {
        let inner = self.nested(Level::Any, wanted)?;
        self.expect(closing)?;
        Ok(inner)
    }

    /// What follows the `±` at this token.
    pub fn either_sign(&self, sign: usize, operand: Expression) -> OrFault<Expression> {
        let at = self.tokens[sign].at;
        if self.reserved.plus_minus != Some(sign) {
            fault!(
                at,
                "one ± can stand on the right of = or ≡; elsewhere write both cases, joined with \"or\""
            );
        }
        Ok(Node::EitherSign(operand.into()).number(at))
    }

    fn fraction(&mut self, sign: usize) -> OrFault<Expression> {
        let at = self.tokens[sign].at;
        if !self.is_rounding {
            fault!(at, "there are no fractions; multiply it out, or round it with \\lfloor … \\rfloor");
        }
        let mut part = || self.expect("{").and_then(|()| self.enclosed(Some(Type::Number), "}"));
        let (dividend, operand) = (part()?, part()?);
        self.doubts.quotients.push(Span { start: sign, sign, end: self.cursor });
        Ok(dividend.joined(Link { at, operator: Operator::Divide, operand }))
    }

    /// The inside of a floor or a ceiling. There are no fractions here, so it is one quotient.
    fn rounded(&mut self, at: usize, closing: &str, is_ceiling: bool) -> OrFault<Expression> {
        let earlier = self.doubts.quotients.len();
        let outer = std::mem::replace(&mut self.is_rounding, true);
        let inner = self.enclosed(Some(Type::Number), closing)?;
        self.is_rounding = outer;
        let quotients = self.doubts.quotients.drain(earlier..).count();
        if quotients == 0 {
            return Ok(inner);
        }
        if quotients == 1
            && let Node::Run(first, mut links) = inner.node
            && let Some(last) = links.pop_if(|last| last.operator == Operator::Divide)
        {
            let dividend = if links.is_empty() { first } else { Node::Run(first, links).number(at).into() };
            return Ok(Node::Rounded { dividend, divisor: last.operand.into(), is_ceiling }.number(last.at));
        }
        fault!(at, "only one whole quotient can be rounded, as in floor((x1 + 2*x2) / 4)")
    }

    /// Everything after `if`. A run of `else if` is flat, and does not count as nesting.
    fn conditional(&mut self, at: usize) -> OrFault<Expression> {
        let mut branches = Vec::new();
        let mut kind = None;
        while branches.is_empty() || self.eat("if") {
            let condition = self.enclosed(Some(Type::Truth), "then")?;
            let branch = self.enclosed(kind, "else")?;
            kind = Some(branch.kind);
            branches.push((condition, branch));
        }
        let otherwise = self.nested(Level::Any, kind)?;
        Ok(Expression { at, kind: otherwise.kind, node: Node::Choice(branches, otherwise.into()) })
    }

    fn call(&mut self, Token { at, text, .. }: Token, closing: &str) -> OrFault<Expression> {
        let mut operands = self.numbers(closing)?;
        Ok(match text {
            "min" => Node::Call(Operator::Min, operands).number(at),
            "max" => Node::Call(Operator::Max, operands).number(at),
            "xor" => Node::Call(Operator::Xor, operands).number(at),
            _ if operands.len() > 1 => fault!(at, "{text} takes one number, not {}", operands.len()),
            "abs" => Node::Abs(operands.remove(0).into()).number(at),
            _ => Node::Parity { of: operands.remove(0).into(), is_odd: text == "odd" }.truth(at),
        })
    }
}

fn literal(Token { at, text, .. }: Token) -> OrFault<Expression> {
    let number =
        parse_number(text).map_err(|error| Fault { kind: error.kind(), at, cause: error.to_string() })?;
    match number.to_i128() {
        Some(number) => Ok(Node::Literal(number).number(at)),
        None => fault!(Arithmetic at at, "{} overflows 128-bit arithmetic", quoted(text)),
    }
}
