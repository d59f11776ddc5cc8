//! Cuts a formula into words, numbers and signs, each with its place in the text.

use crate::error::{Error, ErrorKind};

/// What went wrong, and at which byte of the source.
pub(super) struct Fault {
    pub kind: ErrorKind,
    pub at: usize,
    pub cause: String,
}

pub(super) type Step<T> = Result<T, Fault>;

impl Fault {
    /// `column 7: …`, with the line too when the source has several.
    pub fn locate(self, source: &str) -> Error {
        let (mut line, mut column, mut previous) = (1usize, 1usize, ' ');
        for sign in source[..self.at].chars() {
            (line, column) = match (previous, sign) {
                ('\r', '\n') => (line, 1),
                (_, '\r' | '\n') => (line + 1, 1),
                _ => (line, column + 1),
            };
            previous = sign;
        }
        Error::new(
            self.kind,
            if line > 1 || source.trim_end().bytes().any(is_line_end) {
                format!("line {line}, column {column}: {}", self.cause)
            } else {
                format!("column {column}: {}", self.cause)
            },
        )
    }
}

/// Returns early with a [`Fault`] at a byte of the source. Unless a kind is named, it is one of syntax.
macro_rules! fault {
    ($kind:ident at $at:expr, $($cause:tt)*) => {
        return Err($crate::research::formula::tokens::Fault { kind: $crate::error::ErrorKind::$kind, at: $at, cause: format!($($cause)*) })
    };
    ($at:expr, $($cause:tt)*) => {
        fault!(Syntax at $at, $($cause)*)
    };
}
pub(super) use fault;

/// The text is empty at the end of the source.
#[derive(Clone, Copy)]
pub(super) struct Token<'a> {
    pub at: usize,
    pub text: &'a str,
}

/// Each line has the spelling that the parser knows a sign by, and then its other spellings.
const SPELLINGS: &str = r"==
!= ≠ \ne \neq
<= ≤ ⩽ \le \leq \leqslant
>= ≥ ⩾ \ge \geq \geqslant
=> ⇒ ⟹ → \Rightarrow \Longrightarrow \implies
<=> ⇔ ⟺ ↔ \Leftrightarrow \Longleftrightarrow \iff
and && ∧ \land \wedge
or || ∨ \lor \vee
not ! ¬ \not \neg \lnot
in ∈ \in
∉ \notin
≡ \equiv
≢
mod \bmod
\pmod \mod
- − –
* × · ⋅ \cdot \times
⊕ \oplus
⌊ \lfloor
⌋ \rfloor
⌈ \lceil
⌉ \rceil
{ \{
} \}
min \min
max \max";

/// What only affects how TeX sets a formula, and what editors leave unseen.
const TYPESETTING: &str = "$ \\, \\; \\: \\! \\quad \\qquad \\left \\right \u{feff} \u{200b}";

fn is_line_end(byte: u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}

/// The tokens, and an empty one after the last. The parser refuses those it does not know.
pub(super) fn tokenize(source: &str) -> Vec<Token<'_>> {
    let mut tokens = Vec::new();
    let mut rest = source.trim_start();
    let mut end = 0;
    while let Some(first) = rest.chars().next() {
        let at = source.len() - rest.len();
        let text = &rest[..token_length(rest, first)];
        let is_among = |list: &str| list.split(' ').any(|sign| sign == text);
        if first != '#' && !is_among(TYPESETTING) && text.trim_end() != "\\" {
            let line = if first.is_ascii_alphanumeric() {
                None
            } else {
                SPELLINGS.lines().find(|line| is_among(line))
            };
            tokens.push(Token { at, text: line.and_then(|line| line.split(' ').next()).unwrap_or(text) });
            end = at + text.len();
        }
        rest = rest[text.len()..].trim_start();
    }
    tokens.push(Token { at: end, text: "" });
    tokens
}

fn token_length(rest: &str, first: char) -> usize {
    let bytes = rest.as_bytes();
    let run = |from: usize, belongs: fn(&u8) -> bool| {
        from + bytes[from..].iter().take_while(|byte| belongs(byte)).count()
    };
    // A group in braces belongs to the `_` or `^` before it.
    let with_group = |end: usize| match bytes[end - 1..] {
        [b'_' | b'^', b'{', ..] => {
            let inside = run(end + 1, |byte| byte.is_ascii_alphanumeric() || b" +-".contains(byte));
            if bytes.get(inside) == Some(&b'}') { inside + 1 } else { end }
        }
        _ => end,
    };
    match first {
        '#' => rest.find(['\n', '\r', '\u{c}', '\u{85}', '\u{2028}', '\u{2029}']).unwrap_or(rest.len()),
        '0'..='9' => {
            let is_digit = |byte: &u8| byte.is_ascii_digit() || b"^.".contains(byte);
            let digits = run(0, is_digit);
            let has_exponent = matches!(bytes[digits..], [b'e' | b'E', b'0'..=b'9', ..]);
            with_group(if has_exponent { run(digits + 1, is_digit) } else { digits })
        }
        'a'..='z' | 'A'..='Z' | '_' => {
            let end = with_group(run(0, |byte| byte.is_ascii_alphanumeric() || *byte == b'_'));
            rest.len() - rest[end..].trim_start_matches(|sign| matches!(sign, '₀'..='₉' | 'ₙ')).len()
        }
        '\\' => match run(1, u8::is_ascii_alphabetic) {
            1 => 1 + rest[1..].chars().next().map_or(0, char::len_utf8),
            end => end,
        },
        _ => {
            let signs = ["<=>", "==", "!=", "<=", ">=", "=>", "&&", "||"];
            signs.iter().find(|sign| rest.starts_with(**sign)).map_or(first.len_utf8(), |sign| sign.len())
        }
    }
}
