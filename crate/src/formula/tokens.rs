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
        let (mut line, mut column) = (1usize, 1usize);
        for sign in source[..self.at].chars() {
            (line, column) = if sign == '\n' { (line + 1, 1) } else { (line, column + 1) };
        }
        Error::new(
            self.kind,
            if line > 1 || source.trim_end().as_bytes().contains(&b'\n') {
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
        return Err($crate::formula::tokens::Fault { kind: $crate::error::ErrorKind::$kind, at: $at, cause: format!($($cause)*) })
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

/// Signs of several bytes, and the spelling that the parser knows them by.
const SPELLINGS: [(&str, &str); 12] = [
    ("==", "=="),
    ("!=", "!="),
    ("<=", "<="),
    (">=", ">="),
    ("&&", "and"),
    ("||", "or"),
    ("!", "not"),
    ("≠", "!="),
    ("≤", "<="),
    ("≥", ">="),
    ("−", "-"),
    ("×", "*"),
];

/// The tokens, and an empty one after the last. The parser refuses those it does not know.
pub(super) fn tokenize(source: &str) -> Vec<Token<'_>> {
    let mut tokens = Vec::new();
    let mut rest = source.trim_start();
    let mut end = 0;
    while let Some(first) = rest.chars().next() {
        let at = source.len() - rest.len();
        let run = |belongs: fn(u8) -> bool| rest.bytes().take_while(|&byte| belongs(byte)).count();
        let spelling = SPELLINGS.iter().find(|(sign, _)| rest.starts_with(sign));
        let length = match first {
            '#' => run(|byte| byte != b'\n'),
            '0'..='9' => run(|byte| byte.is_ascii_alphanumeric() || b"^.".contains(&byte)),
            'a'..='z' | 'A'..='Z' | '_' => run(|byte| byte.is_ascii_alphanumeric() || byte == b'_'),
            _ => spelling.map_or(first.len_utf8(), |(sign, _)| sign.len()),
        };
        if first != '#' {
            tokens.push(Token { at, text: spelling.map_or(&rest[..length], |(_, text)| text) });
            end = at + length;
        }
        rest = rest[length..].trim_start();
    }
    tokens.push(Token { at: end, text: "" });
    tokens
}
