//! Decides what each `|` is: a side of `|a|`, the sign of `2 | a`, or half of `||`.

use super::lookahead::{nesting, operand, outside_brackets};
use super::names::is_name;
use super::parser::Level;
use super::tokens::Token;

/// How far the partner of the bar in `2|a - b|` is looked for.
const MAX_TOKENS_BETWEEN: usize = 200;

pub(super) fn resolve_bars<'a>(tokens: &[Token<'a>]) -> Vec<Token<'a>> {
    let mut resolved: Vec<Token> = Vec::with_capacity(tokens.len());
    // How many bars are open inside the innermost bracket, and inside those around it.
    let (mut open, mut outer) = (0_usize, Vec::new());
    for (index, &token) in tokens.iter().enumerate() {
        let is_after_operand = resolved.last().is_some_and(ends_operand);
        let is_after_not =
            matches!(&resolved[..], [.., left, Token { text: "not", .. }] if ends_operand(left));
        let bars: &[&str] = match token.written {
            "||" if !is_after_operand => &["\\lvert", "\\lvert"],
            "||" if open >= 2 => &["\\rvert", "\\rvert"],
            _ if token.text != "|" => &[token.text],
            _ if is_after_not => &["∣"],
            _ if !is_after_operand => &["\\lvert"],
            _ if open > 0 => &["\\rvert"],
            _ if count_bars(&tokens[index + 1..]) % 2 == 1 => &["\\lvert"],
            _ => &["∣"],
        };
        for &text in bars {
            let token = Token { text, ..token };
            match (text, nesting(&token)) {
                ("\\lvert", _) => open += 1,
                ("\\rvert", _) => open = open.saturating_sub(1),
                (_, 1) => outer.push(std::mem::take(&mut open)),
                (_, -1) => open = outer.pop().unwrap_or(0),
                _ => {}
            }
            resolved.push(token);
        }
    }
    resolved
}

fn ends_operand(token: &Token) -> bool {
    nesting(token) < 0 || is_name(token.text) || token.text.starts_with(|first: char| first.is_ascii_digit())
}

/// The single bars in the rest of this side of a comparison.
fn count_bars(rest: &[Token]) -> usize {
    let side = operand(&rest[..rest.len().min(MAX_TOKENS_BETWEEN)], Level::Comparison);
    outside_brackets(side).filter(|&index| side[index].text == "|").count()
}
