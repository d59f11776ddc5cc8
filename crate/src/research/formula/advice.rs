//! The error for a token that does not belong, with the way to write what was probably meant.

use super::names::is_name;
use super::tokens::{OrFault, Token, fault};
use crate::error::quoted;

/// Tokens between spaces, and the advice for each of them.
const ADVICE: [(&str, &str); 20] = [
    ("=", "compare with =, ==, !=, <= or >="),
    ("^ ² ³", "multiply for a power, or use xor(a, b)"),
    ("xor", "write xor(a, b), or a ⊕ b"),
    ("\\pmod modulo", "a modulus follows a congruence, as in a ≡ b (mod m)"),
    (",", "join conditions with \"and\", and list remainders as in x1 % 4 in {0, 1}"),
    (
        "& \\\\ \\begin \\end \\cases otherwise if ? for when",
        "write cases as: if c then a else b, and join conditions with \"and\"",
    ),
    ("where with let", "definitions come first, as in: let s = x1 + x2; s > 0"),
    (":", "define a name as in: let s = x1 + x2;"),
    ("odd even is are", "write odd(a) or even(a), or \"a is even\""),
    ("iff implies then", "write c => d, c <=> d, or: if c then a else b"),
    (
        "\\sum ∑ Σ \\dots \\ldots \\cdots … \\forall ∀ \\exists ∃",
        "write out every term, or use total, min, max or odd",
    ),
    (".", "a full stop can only end the formula; write out every term, or use total"),
    ("\\sqrt √ \\log", "there are only whole numbers; square both sides, or list the values"),
    ("\\div ÷ \\over", "write floor(a / b)"),
    ("\\mp ∓", "write both cases, joined with \"or\""),
    ("\\lvert \\rvert ∣", "write abs(a) for |a|, b % a == 0 for a | b, and \"or\" between conditions"),
    ("x", "the position has no name: write P for x ∈ P, and x1, x2, … for its piles"),
    ("R G", "write remoteness for R(x), and grundy for G(x)"),
    (
        "\\ell ℓ \\sigma σ \\omega ω \\hat",
        "write cap for ℓ, total for σ, odd for ω, and c1, c2, … for the capped piles",
    ),
    ("{", "group with ( and ); braces are for sets, as in x1 in {0, 1}"),
];

pub(super) fn advice(text: &str) -> Option<&'static str> {
    ADVICE.iter().find(|(tokens, _)| tokens.split(' ').any(|token| token == text)).map(|(_, advice)| *advice)
}

pub(super) fn unexpected<T>(Token { at, text, written }: Token, wanted: &str) -> OrFault<T> {
    if text.is_empty() {
        fault!(at, "expected {wanted}, but the formula ends");
    }
    let starts_operand =
        is_name(text) || text.starts_with(|first: char| first.is_ascii_digit() || first == '(');
    let advice = match advice(text) {
        Some(advice) => advice,
        None if starts_operand && !["\"=\"", "\"{\"", "\"in\""].contains(&wanted) => {
            "an operator may be missing, such as * for a product"
        }
        None if text.starts_with('\\') => "write it with + - * / %, min, max, abs, floor or ceil",
        None => fault!(at, "expected {wanted}, found {}", quoted(written)),
    };
    fault!(at, "expected {wanted}, found {}; {advice}", quoted(written))
}
