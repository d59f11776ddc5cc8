//! Looks at tokens that are not yet parsed, where a sign's meaning depends on what follows.

use super::parser::{Level, infix};
use super::tokens::Token;

const OPENING: [&str; 6] = ["(", "[", "{", "⌊", "⌈", "\\lvert"];
const CLOSING: [&str; 6] = [")", "]", "}", "⌋", "⌉", "\\rvert"];

/// How a token changes the depth of brackets.
pub(super) fn nesting(token: &Token) -> i32 {
    i32::from(OPENING.contains(&token.text)) - i32::from(CLOSING.contains(&token.text))
}

/// The tokens up to the first operator that binds no more tightly than `level`.
pub(super) fn operand<'t, 'a>(tokens: &'t [Token<'a>], level: Level) -> &'t [Token<'a>] {
    let mut depth = 0;
    let end = tokens.iter().position(|token| {
        depth += nesting(token);
        let is_loose = infix(token.text).is_some_and(|next| next <= level);
        let is_end = ["", ",", ";", ".", "if", "then", "else"].contains(&token.text);
        depth < 0 || (depth == 0 && (is_loose || is_end))
    });
    &tokens[..end.unwrap_or(tokens.len())]
}

/// The indices of the tokens that no bracket encloses.
pub(super) fn outside_brackets(tokens: &[Token]) -> impl Iterator<Item = usize> {
    let mut depth = 0;
    (0..tokens.len()).filter(move |&index| {
        depth += nesting(&tokens[index]);
        depth == 0
    })
}
