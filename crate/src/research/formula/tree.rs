//! A formula as it was written. Runs of operators and of `else if` are flat, so the limit on nesting
//! also bounds the depth of every walk over it.

use super::program::{Instruction, Operator};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Type {
    Number,
    Truth,
}

#[derive(Clone)]
pub(super) struct Expression {
    /// The byte of the source that an error in it points at.
    pub at: usize,
    pub kind: Type,
    pub node: Node,
}

/// An operator with its right operand.
#[derive(Clone)]
pub(super) struct Link {
    pub at: usize,
    pub operator: Operator,
    pub operand: Expression,
}

#[derive(Clone)]
pub(super) enum Node {
    /// A number, or 1 and 0 for `true` and `false`.
    Literal(i128),
    /// `n` or `k`, with its value.
    Parameter(char, i128),
    /// A name of ours whose value depends on the position.
    Variable(Instruction),
    /// The definition with this index.
    Name(usize),
    Negative(Box<Expression>),
    /// `±a`
    EitherSign(Box<Expression>),
    Abs(Box<Expression>),
    /// `[c]`
    Indicator(Box<Expression>),
    /// Operators of one level, applied from the left.
    Run(Box<Expression>, Vec<Link>),
    /// `min`, `max` or `xor`
    Call(Operator, Vec<Expression>),
    Rounded {
        dividend: Box<Expression>,
        divisor: Box<Expression>,
        is_ceiling: bool,
    },
    Comparison(Box<Comparison>),
    Among(Box<Expression>, Vec<Expression>),
    Divides(Box<Expression>, Box<Expression>),
    Parity {
        of: Box<Expression>,
        is_odd: bool,
    },
    Not(Box<Expression>),
    All(Vec<Expression>),
    Any(Vec<Expression>),
    Implies(Box<Expression>, Box<Expression>),
    /// Each condition with its branch, and the last `else`.
    Choice(Vec<(Expression, Expression)>, Box<Expression>),
}

/// `a < b`, `a < b ≤ c` or `a ≡ b ≡ c (mod m)`
#[derive(Clone)]
pub(super) struct Comparison {
    pub first: Expression,
    pub links: Vec<Link>,
    pub modulus: Option<Expression>,
    /// Whether its right side holds a `±`. It is then one equation or congruence, or its negation.
    pub has_either_sign: bool,
}

impl Node {
    pub fn number(self, at: usize) -> Expression {
        Expression { at, kind: Type::Number, node: self }
    }

    pub fn truth(self, at: usize) -> Expression {
        Expression { at, kind: Type::Truth, node: self }
    }
}

impl Expression {
    pub fn negated(self) -> Self {
        let at = self.at;
        Node::Not(self.into()).truth(at)
    }

    pub fn joined(self, link: Link) -> Self {
        Self { at: self.at, kind: self.kind, node: Node::Run(self.into(), vec![link]) }
    }
}

pub(super) struct Definition {
    pub name: String,
    pub value: Expression,
}

/// The condition before a `=>`.
pub(super) struct Premise {
    pub at: usize,
    pub text: String,
    pub condition: Expression,
}

pub(super) struct Tree {
    pub definitions: Vec<Definition>,
    pub body: Expression,
    /// Whether it depends on a true value. A definition that is never used does not count.
    pub is_claim: bool,
    /// The first few.
    pub premises: Vec<Premise>,
}
