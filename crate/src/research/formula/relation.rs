//! Equality, membership and congruence.
//!
//! To a mathematician the `mod` of `a == b mod m` is about both sides, and to a programmer it is about
//! `b`. Each reading is taken only where the other makes no sense, and the rest is refused.

use super::parser::{Level, Mentions, Parser, Type, infix};
use super::program::{Instruction, Operator};
use super::tokens::{Step, Token, fault};

const OPENING: [&str; 5] = ["(", "[", "{", "⌊", "⌈"];
const CLOSING: [&str; 5] = [")", "]", "}", "⌋", "⌉"];

impl Parser<'_> {
    /// Everything after the sign. The left side began at `before`.
    pub fn relation(&mut self, sign: Token, operands: Type, before: Mentions) -> Step<()> {
        let is_negated = ["not", "∉", "!=", "≢"].contains(&sign.text);
        let is_congruence = ["≡", "≢"].contains(&sign.text) || (sign.text == "not" && self.eat("≡"));
        if is_congruence || sign.text.ends_with('=') {
            self.equality(sign.at, operands, is_congruence, before)?;
        } else {
            if sign.text == "not" {
                self.expect("in")?;
            }
            self.expect("{")?;
            let count = self.numbers("}")?;
            if self.is_at_modulus() || self.peek().text == "mod" {
                fault!(self.peek().at, "a set takes no modulus; write (a) % m in {{…}}");
            }
            self.emit(Instruction::Among(count), sign.at);
        }
        if is_negated {
            self.emit_with_constant(Operator::Equal, 0, sign.at);
        }
        Ok(())
    }

    fn equality(&mut self, at: usize, operands: Type, is_congruence: bool, before: Mentions) -> Step<()> {
        let side = operand(self.ahead(), Level::Comparison);
        let remainders: Vec<Token> =
            outside_brackets(side).filter(|token| ["%", "mod"].contains(&token.text)).copied().collect();
        let bare_mod = match remainders[..] {
            [.., last] if is_congruence || remainders.len() == 1 => {
                Some(last).filter(|last| last.text == "mod")
            }
            _ => None,
        };
        let is_right_variable = bare_mod
            .is_some_and(|sign| self.varies(&side[..side.partition_point(|token| token.at < sign.at)]));
        // Between remainders, as in `x1 % 2 == x2 mod 2`, `mod` is one more remainder.
        let is_operator = is_right_variable && !is_congruence;
        let bare_mod = bare_mod.filter(|_| operands == Type::Number && !is_operator);
        let outer = std::mem::replace(&mut self.congruence_at, bare_mod.map(|sign| sign.at));
        self.right_operand(Level::Comparison, operands)?;
        self.congruence_at = outer;
        if is_operator && operands == Type::Number && self.mentions.unbounded > before.unbounded {
            fault!(
                remainders[0].at,
                "this mod can be read in two ways; write a == b (mod m) for a congruence, or a == b % m for a remainder"
            );
        }
        if operands == Type::Number && (bare_mod.is_some() || self.is_at_modulus()) {
            self.emit(Instruction::Apply(Operator::Subtract), at);
            let sign = self.modulus()?;
            self.emit(Instruction::Apply(Operator::Modulo), sign);
            self.emit(Instruction::Constant(0), at);
        } else if is_congruence {
            fault!(self.peek().at, "a congruence has two sides and then its modulus, as in a ≡ b (mod m)");
        }
        self.emit(Instruction::Apply(Operator::Equal), at);
        Ok(())
    }

    pub fn is_at_modulus(&self) -> bool {
        is_modulus(self.ahead())
    }

    /// `(mod m)`, `mod m`, `\pmod m` or `\pmod{m}`. Returns where it starts.
    fn modulus(&mut self) -> Step<usize> {
        let first = self.take();
        let closing =
            if first.text == "(" && self.eat("mod") { Some(")") } else { self.eat("{").then_some("}") };
        self.nested(Level::Xor, Some(Type::Number))?;
        closing.map_or(Ok(()), |closing| self.expect(closing))?;
        Ok(first.at)
    }

    fn varies(&self, tokens: &[Token]) -> bool {
        tokens.iter().any(|token| self.is_variable(token.text))
    }

    /// Called after the `<` of `x1 < 2 mod 4`, which nobody means as `x1 < 2`.
    pub fn refuse_modulus_of_inequality(&self) -> Step<()> {
        let side = operand(self.ahead(), Level::Comparison);
        match outside_brackets(side).find(|token| token.text == "mod") {
            Some(sign) if !self.varies(side) => {
                fault!(sign.at, "an inequality takes no modulus; write (a) % m < b")
            }
            _ => Ok(()),
        }
    }

    /// Called after the `+` of `x1 + x2 mod 2 == 0`, where the sum is the likelier operand of `mod`.
    /// The sum began at the byte `start`.
    pub fn refuse_remainder_of_last_term(&self, start: usize) -> Step<()> {
        let term = operand(self.ahead(), Level::Sum);
        if let Some(sign) = outside_brackets(term).find(|token| token.text == "mod")
            && self.congruence_at != Some(sign.at)
            && let [relation, rest @ ..] = &self.ahead()[term.len()..]
            && ["==", "!=", "in", "not", "∉", "<", "<=", ">", ">="].contains(&relation.text)
            && let right = operand(rest, Level::Comparison)
            && !self.varies(right)
            && !self.is_plain_remainder(start, term, right)
        {
            fault!(sign.at, "this mod can be read in two ways; write (a + b) mod m, or a + (b mod m)");
        }
        Ok(())
    }

    /// Whether the `mod` in `term` cannot be about the sum: `x1 - x1 mod 2` rounds, and in
    /// `x1 + x2 mod 2 == 7` no remainder could be 7.
    fn is_plain_remainder(&self, start: usize, term: &[Token], right: &[Token]) -> bool {
        let [dividend, _, modulus] = term else { return false };
        let number = |token: &Token| token.text.parse::<u32>().ok();
        matches!(self.behind(), [.., first, _] if first.at == start && first.text == dividend.text)
            || matches!(right, [bound] if number(modulus).is_some() && number(bound) >= number(modulus))
    }
}

pub(super) fn is_modulus(ahead: &[Token]) -> bool {
    matches!(
        ahead,
        [Token { text: "\\pmod", .. }, ..] | [Token { text: "(", .. }, Token { text: "mod", .. }, ..]
    )
}

/// How a token changes the depth of brackets.
fn nesting(token: &Token) -> i32 {
    i32::from(OPENING.contains(&token.text)) - i32::from(CLOSING.contains(&token.text))
}

/// The tokens up to the first operator that binds no more tightly than `level`.
fn operand<'t, 'a>(tokens: &'t [Token<'a>], level: Level) -> &'t [Token<'a>] {
    let mut depth = 0;
    let end = tokens.iter().position(|token| {
        depth += nesting(token);
        let is_loose = infix(token.text).is_some_and(|next| next.0 <= level);
        depth < 0 || (depth == 0 && (is_loose || ["", ",", ";", "if", "then", "else"].contains(&token.text)))
    });
    &tokens[..end.unwrap_or(tokens.len())]
}

fn outside_brackets<'t, 'a>(tokens: &'t [Token<'a>]) -> impl Iterator<Item = &'t Token<'a>> {
    let mut depth = 0;
    tokens.iter().filter(move |token| {
        depth += nesting(token);
        depth == 0
    })
}
