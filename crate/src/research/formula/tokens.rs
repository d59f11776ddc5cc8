//! Cuts a formula into words, numbers and signs, each with its place in the text.

use super::bars::resolve_bars;
use crate::error::{Error, ErrorKind};

/// What went wrong, and at which byte of the source.
pub(super) struct Fault {
    pub kind: ErrorKind,
    pub at: usize,
    pub cause: String,
}

pub(super) type OrFault<T> = Result<T, Fault>;

impl Fault {
    pub fn locate(self, source: &str) -> Error {
        Error::new(self.kind, format!("{}: {}", place(source, self.at), self.cause))
    }
}

/// `column 7`, with the line too when the source has several.
pub(super) fn place(source: &str, at: usize) -> String {
    let (mut line, mut column, mut previous) = (1usize, 1usize, ' ');
    for sign in source[..at].chars() {
        (line, column) = match (previous, sign) {
            ('\r', '\n') => (line, 1),
            (_, '\r' | '\n') => (line + 1, 1),
            _ => (line, column + 1),
        };
        previous = sign;
    }
    if line > 1 || source.trim_end().contains(['\n', '\r']) {
        format!("line {line}, column {column}")
    } else {
        format!("column {column}")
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
    /// The spelling that the parser knows it by.
    pub text: &'a str,
    pub written: &'a str,
}

/// Each line has the spelling that the parser knows a sign by, and then its other spellings.
const SPELLINGS: &str = r"< \lt
> \gt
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
≢ \nequiv
∣ \mid
∤ \nmid
| \vert
± \pm
\frac \tfrac \dfrac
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
const TYPESETTING: &str = "$ \\( \\) \\[ \\] \\, \\; \\: \\! ~ \\quad \\qquad \\displaystyle \\textstyle \\left \\right \
    \\big \\Big \\bigg \\Bigg \\bigl \\Bigl \\biggl \\Biggl \\bigr \\Bigr \\biggr \\Biggr \\bigm \\Bigm \u{feff} \u{200b}";

/// Commands that only choose a font for what is in their braces.
const FONTS: &str =
    r"\text \textrm \textit \textbf \textnormal \mbox \mathrm \mathit \mathbf \mathcal \operatorname";

pub(super) const LINE_ENDS: [char; 6] = ['\n', '\r', '\u{c}', '\u{85}', '\u{2028}', '\u{2029}'];

/// How far a comment runs.
#[derive(Clone, Copy)]
pub(super) enum Comments {
    ToAnyLineEnd,
    ToLineFeed,
}

fn is_among(list: &str, text: &str) -> bool {
    list.split(' ').any(|sign| sign == text)
}

/// The tokens, and an empty one after the last. The parser refuses those it does not know.
pub(super) fn tokenize(source: &str, comments: Comments) -> Vec<Token<'_>> {
    let mut tokens: Vec<Token> = Vec::new();
    // For each open brace, whether it is a font's.
    let mut braces = Vec::new();
    let mut rest = source.trim_start();
    while let Some(first) = rest.chars().next() {
        let at = source.len() - rest.len();
        let written = &rest[..match (first, comments) {
            ('#', Comments::ToAnyLineEnd) => rest.find(LINE_ENDS).unwrap_or(rest.len()),
            ('#', Comments::ToLineFeed) => rest.find('\n').unwrap_or(rest.len()),
            _ => token_length(rest, first),
        }];
        rest = rest[written.len()..].trim_start();
        let previous = tokens.last().copied();
        let is_dropped = match (written, previous) {
            ("{", _) => {
                let is_font = tokens.pop_if(|previous| is_among(FONTS, previous.text)).is_some();
                braces.push(is_font);
                is_font
            }
            ("}", _) => braces.pop() == Some(true),
            ("odd" | "even", Some(Token { at: start, text: "is", .. })) => {
                let text = if written == "odd" { "is odd" } else { "is even" };
                tokens.pop();
                tokens.push(Token { at: start, text, written: &source[start..at + written.len()] });
                true
            }
            _ => first == '#' || is_among(TYPESETTING, written) || written.trim_end() == "\\",
        };
        if !is_dropped {
            tokens.push(Token { at, text: known_spelling(written), written });
        }
    }
    let end = tokens.last().map_or(0, |last| last.at + last.written.len());
    tokens.push(Token { at: end, text: "", written: "" });
    resolve_bars(&tokens)
}

fn known_spelling(written: &str) -> &str {
    if written.starts_with(|first: char| first.is_ascii_alphanumeric()) {
        return written;
    }
    let line = SPELLINGS.lines().find(|line| is_among(line, written));
    line.and_then(|line| line.split(' ').next()).unwrap_or(written)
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
        '0'..='9' => {
            let is_digit = |byte: &u8| byte.is_ascii_digit() || b"^.".contains(byte);
            let digits = run(0, is_digit);
            let has_exponent = matches!(bytes[digits..], [b'e' | b'E', b'0'..=b'9', ..]);
            let end = with_group(if has_exponent { run(digits + 1, is_digit) } else { digits });
            // A full stop after a number ends the sentence.
            rest[..end].trim_end_matches('.').len()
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
