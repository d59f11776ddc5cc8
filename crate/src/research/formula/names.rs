//! What a name stands for: the user's definition if there is one, and else ours.

use super::advice::{advice, unexpected};
use super::parser::{Parser, require};
use super::program::{Capped, Fact, Instruction, Operator};
use super::tokens::{OrFault, Token, fault};
use super::tree::{Expression, Node, Type};
use crate::error::quoted;

const KEYWORDS: [&str; 11] =
    ["let", "if", "then", "else", "and", "or", "not", "in", "mod", "is odd", "is even"];
pub(super) const FUNCTIONS: [&str; 6] = ["min", "max", "xor", "abs", "odd", "even"];
/// With the functions and `x1`, `x2`, …, the only names of ours that cannot be defined anew.
const CONSTANTS: [&str; 5] = ["total", "n", "k", "true", "false"];

pub(super) fn is_name(text: &str) -> bool {
    text.bytes().next().is_some_and(|byte| byte.is_ascii_alphabetic() || byte == b'_')
        && !KEYWORDS.contains(&text)
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The number in `12`, `_12`, `_{12}`, `₁₂`, `n` or `_{n-1}`. It is 0 where it could be no pile's.
fn subscript(text: &str, n: usize) -> Option<usize> {
    let plain = |sign: char| match sign {
        '₀'..='₉' => char::from_digit(sign as u32 - '₀' as u32, 10),
        'ₙ' => Some('n'),
        '{' | '}' | ' ' => None,
        _ => Some(sign),
    };
    let text: String = text.strip_prefix('_').unwrap_or(text).chars().filter_map(plain).collect();
    let number = |digits: &str| is_digits(digits).then(|| digits.parse().unwrap_or(usize::MAX));
    let pile = match text.strip_prefix("n-") {
        Some(digits) => n.saturating_sub(number(digits)?),
        None if text == "n" => n,
        None => number(&text)?,
    };
    Some(if pile <= n { pile } else { 0 })
}

impl Parser<'_> {
    /// The name has just been taken.
    pub fn name(&mut self, token: Token) -> OrFault<Expression> {
        let Token { at, text, .. } = token;
        if let Some(index) = self.defined(text) {
            let (definition, mentions) = &self.definitions[index];
            self.mentions.variables += mentions.variables.min(1);
            self.mentions.unbounded += mentions.unbounded.min(1);
            self.mentions.facts += mentions.facts.min(1);
            return Ok(Expression { at, kind: definition.value.kind, node: Node::Name(index) });
        }
        // `kx_1` is a product.
        if let Some(pile) = text.strip_prefix(['k', 'n'])
            && pile.strip_prefix('x').is_some_and(|index| subscript(index, self.rules.piles()).is_some())
        {
            let factor = self.name(Token { text: &text[..1], ..token })?;
            let pile = self.name(Token { at: at + 1, text: pile, ..token })?;
            require(Type::Number, pile.kind, pile.at)?;
            return Ok(self.product(self.cursor - 1, factor, pile));
        }
        let instruction = match self.built_in(token)? {
            Instruction::Constant(value) if text == "n" => return Ok(Node::Parameter('n', value).number(at)),
            Instruction::Constant(value) if text == "k" => return Ok(Node::Parameter('k', value).number(at)),
            Instruction::Constant(value) => return Ok(Node::Literal(value).truth(at)),
            Instruction::Capped(_) if !self.rules.is_symmetric() => {
                fault!(at, "{text} has no value here: a game with edges has no single cap")
            }
            instruction => instruction,
        };
        self.mentions.variables += 1;
        self.mentions.unbounded += 1;
        self.mentions.facts += usize::from(matches!(instruction, Instruction::Fact(_)));
        let variable = Node::Variable(instruction);
        Ok(match text {
            "P" | "critical" => variable.truth(at),
            "N" => variable.truth(at).negated(),
            _ => variable.number(at),
        })
    }

    fn defined(&self, text: &str) -> Option<usize> {
        self.definitions.iter().position(|(definition, _)| definition.name == text)
    }

    /// Whether this token is a name whose value may depend on the position.
    pub fn is_variable(&self, text: &str) -> bool {
        match self.defined(text) {
            Some(index) => self.definitions[index].1.variables > 0,
            None => is_name(text) && !["n", "k", "floor", "ceil"].contains(&text),
        }
    }

    fn built_in(&self, Token { at, text, .. }: Token) -> OrFault<Instruction> {
        let n = self.rules.piles();
        Ok(match text {
            "true" | "false" => Instruction::Constant((text == "true").into()),
            "total" => Instruction::Fold(Operator::Add),
            "min" => Instruction::Fold(Operator::Min),
            "max" => Instruction::Fold(Operator::Max),
            "odd" => Instruction::CountOdd,
            "P" | "N" => Instruction::Fact(Fact::IsP),
            "remoteness" => Instruction::Fact(Fact::Remoteness),
            "grundy" => Instruction::Fact(Fact::Grundy),
            "critical" => Instruction::Fact(Fact::IsCritical),
            "cap" => Instruction::Capped(Capped::Cap),
            "capped_total" => Instruction::Capped(Capped::Total),
            "capped_odd" => Instruction::Capped(Capped::CountOdd),
            "n" => Instruction::Constant(n as i128),
            "k" => match self.rules.move_size() {
                Some(k) => Instruction::Constant(k as i128),
                None => fault!(at, "k has no value here: the moves differ in size"),
            },
            _ if FUNCTIONS.contains(&text) || text == "floor" || text == "ceil" => {
                fault!(at, "{text} is a function: write {text}(…)")
            }
            _ => match (&text[..1], subscript(&text[1..], n)) {
                ("x", Some(pile @ 1..)) => Instruction::Pile(pile - 1),
                ("c", Some(pile @ 1..)) => Instruction::Capped(Capped::Pile(pile - 1)),
                (letter @ ("x" | "c"), Some(_)) => {
                    fault!(at, "there is no pile {}; they are {letter}1 to {letter}{n}", quoted(text))
                }
                _ if advice(text).is_some() => {
                    return unexpected(Token { at, text, written: text }, "a known name");
                }
                _ => fault!(
                    at,
                    "unknown name {}; use x1 to x{n}, total, min, max, odd, n, k, cap, c1, P, N, remoteness, grundy, \
                     critical, or define it first: let name = …;",
                    quoted(text)
                ),
            },
        })
    }

    pub fn refuse_taken_name(&self, token: Token) -> OrFault<()> {
        let Token { at, text, .. } = token;
        if !is_name(text) {
            return unexpected(token, "a name");
        }
        let is_reserved = FUNCTIONS.contains(&text)
            || CONSTANTS.contains(&text)
            || text.strip_prefix('x').is_some_and(is_digits);
        if is_reserved || self.defined(text).is_some() {
            fault!(at, "the name {} is already in use", quoted(text));
        }
        Ok(())
    }
}
