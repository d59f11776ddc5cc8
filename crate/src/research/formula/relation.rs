//! Comparisons and their chains, congruence, membership and divisibility.
//!
//! To a mathematician the `mod` of `a == b mod m` is about both sides, and to a programmer it is about
//! `b`. It makes a congruence where `b` is a constant. Elsewhere it is a remainder, with a warning
//! wherever the other could be meant.

use super::lookahead::{operand, outside_brackets};
use super::parser::{Level, Parser, Reserved, Start, require};
use super::program::Operator;
use super::tokens::{OrFault, Token, fault};
use super::tree::{Comparison, Expression, Link, Node, Type};
use super::warnings::Span;

/// A sign of comparison, with any `not` before it.
#[derive(Clone, Copy)]
struct Sign<'a> {
    at: usize,
    /// Its spelling when it is not negated.
    text: &'a str,
    is_negated: bool,
}

impl Sign<'_> {
    fn operator(self) -> Option<Operator> {
        Some(match self.text {
            "==" | "≡" if self.is_negated => Operator::Unequal,
            "==" | "≡" => Operator::Equal,
            "<" => Operator::Less,
            "<=" => Operator::LessOrEqual,
            ">" => Operator::Greater,
            ">=" => Operator::GreaterOrEqual,
            _ => return None,
        })
    }
}

/// Whether signs in a row have one meaning: all are `≡`, or they run one way.
fn is_chain(signs: &[Sign], has_modulus: bool) -> bool {
    let all_among = |texts: &[&str]| signs.iter().all(|sign| !sign.is_negated && texts.contains(&sign.text));
    all_among(&["≡"])
        || all_among(&["=="])
        || !has_modulus && (all_among(&["==", "<", "<="]) || all_among(&["==", ">", ">="]))
}

impl<'a> Parser<'a> {
    /// Everything from the sign on.
    pub fn relation(&mut self, left: Expression, start: Start) -> OrFault<Expression> {
        let sign = self.sign()?;
        if sign.text != "==" {
            require(Type::Number, left.kind, self.tokens[start.token].at)?;
        }
        let node = match sign.text {
            "in" => {
                self.expect("{")?;
                let set = self.numbers("}")?;
                if self.is_at_modulus() || self.peek().text == "mod" {
                    fault!(self.peek().at, "a set takes no modulus; write (a) % m in {{…}}");
                }
                Node::Among(left.into(), set)
            }
            "∣" => Node::Divides(left.into(), self.right_operand(Level::Comparison, Type::Number)?.into()),
            "is odd" | "is even" => Node::Parity { of: left.into(), is_odd: sign.text == "is odd" },
            _ => return self.comparison(left, sign, start),
        };
        Ok(if sign.is_negated { node.truth(sign.at).negated() } else { node.truth(sign.at) })
    }

    fn sign(&mut self) -> OrFault<Sign<'a>> {
        let Token { at, text, .. } = self.take();
        let (text, is_negated) = match text {
            "not" if ["=", "≡", "in", "∣"].contains(&self.peek().text) => (self.take().text, true),
            "not" => fault!(at, "after a number, \"not\" needs =, ≡, in or ∣; otherwise write not (a < b)"),
            "!=" => ("==", true),
            "≢" => ("≡", true),
            "∉" => ("in", true),
            "∤" => ("∣", true),
            _ => (text, false),
        };
        Ok(Sign { at, text: if text == "=" { "==" } else { text }, is_negated })
    }

    pub fn refuse_chain<T>(&self) -> OrFault<T> {
        chain_fault(self.peek().at)
    }

    fn comparison(&mut self, first: Expression, sign: Sign<'a>, start: Start) -> OrFault<Expression> {
        let (kind, mut signs, mut links) = (first.kind, vec![sign], Vec::new());
        let (mut modulus, mut has_either_sign) = (None, false);
        while let Some(&sign) = signs.get(links.len()) {
            let Some(operator) = sign.operator() else { return chain_fault(sign.at) };
            let (operand, reserved) = self.side(sign, kind, start)?;
            links.push(Link { at: sign.at, operator, operand });
            has_either_sign |= reserved.plus_minus.is_some();
            if kind == Type::Number && (reserved.modulus == Some(self.cursor) || self.is_at_modulus()) {
                if !["==", "≡"].contains(&sign.text) {
                    fault!(self.peek().at, "an inequality takes no modulus; write (a) % m < b");
                }
                modulus = Some(self.modulus()?);
            } else if kind == Type::Number && self.next_operator() == Some(Level::Comparison) {
                signs.push(self.sign()?);
            }
        }
        if signs.len() > 1 && (has_either_sign || !is_chain(&signs, modulus.is_some())) {
            return chain_fault(signs[1].at);
        }
        if sign.text == "≡" && modulus.is_none() {
            fault!(
                self.peek().at,
                "a congruence has two sides and then its modulus, as in a ≡ b (mod m); for several remainders, write x1 % 4 in {{0, 1}}"
            );
        }
        Ok(Node::Comparison(Comparison { first, links, modulus, has_either_sign }.into()).truth(sign.at))
    }

    /// The side after a sign, up to its modulus if it has one.
    fn side(&mut self, sign: Sign, kind: Type, start: Start) -> OrFault<(Expression, Reserved)> {
        let (first, is_equation) = (self.cursor, ["==", "≡"].contains(&sign.text));
        let side = operand(self.ahead(), Level::Comparison);
        let places = |texts: &[&str]| -> Vec<usize> {
            outside_brackets(side).filter(|&index| texts.contains(&side[index].text)).collect()
        };
        let bare_mod = match places(&["%", "mod"])[..] {
            _ if kind == Type::Truth => None,
            _ if !is_equation => places(&["mod"]).first().copied().filter(|_| !self.varies(side)),
            [only] => Some(only),
            [.., last] if sign.text == "≡" => Some(last),
            _ => None,
        }
        .filter(|&index| side[index].text == "mod");
        let is_after_constant = bare_mod.is_some_and(|index| !self.varies(&side[..index]));
        let is_congruence =
            sign.text == "≡" || is_equation && is_after_constant && !self.is_mod_always_remainder;
        let reserved = Reserved {
            modulus: bare_mod.filter(|_| is_congruence).map(|index| first + index),
            plus_minus: places(&["±"]).first().filter(|_| is_equation).map(|index| first + index),
        };
        let outer = std::mem::replace(&mut self.reserved, reserved);
        let operand = self.right_operand(Level::Comparison, kind)?;
        self.reserved = outer;
        // Between remainders, as in `x1 % 2 == x2 mod 2`, `mod` is plainly one more remainder.
        let is_doubtful = is_after_constant || self.mentions.unbounded > start.mentions.unbounded;
        if let Some(index) =
            bare_mod.filter(|index| !is_congruence && is_doubtful && first + index < self.cursor)
        {
            let span = Span { start: start.token, sign: first + index, end: self.cursor };
            self.doubt_comparison(span, (!is_equation).then_some(first - 1));
        }
        Ok((operand, reserved))
    }

    pub fn is_at_modulus(&self) -> bool {
        matches!(
            self.ahead(),
            [Token { text: "\\pmod", .. }, ..] | [Token { text: "(", .. }, Token { text: "mod", .. }, ..]
        )
    }

    /// `(mod m)`, `mod m`, `\pmod m` or `\pmod{m}`.
    fn modulus(&mut self) -> OrFault<Expression> {
        let first = self.take();
        let closing =
            if first.text == "(" && self.eat("mod") { Some(")") } else { self.eat("{").then_some("}") };
        let modulus = self.nested(Level::Xor, Some(Type::Number))?;
        closing.map_or(Ok(()), |closing| self.expect(closing))?;
        Ok(Expression { at: first.at, ..modulus })
    }

    pub fn varies(&self, tokens: &[Token]) -> bool {
        tokens.iter().any(|token| self.is_variable(token.text))
    }
}

fn chain_fault<T>(at: usize) -> OrFault<T> {
    fault!(
        at,
        "these comparisons do not chain; join them with \"and\". A chain runs one way, as in a < b ≤ c or a ≡ b ≡ 0 (mod 2)"
    )
}
