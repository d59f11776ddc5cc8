//! Reduces the typography of pasted text (LaTeX, full-width forms, odd spaces) to plain signs.

use crate::error::{Result, quoted, refuse};

/// Kept apart from other spaces, because typographers group thousands with it.
pub(super) const THIN_SPACE: char = '\u{2009}';

/// Of two entries that start alike, the longer comes first.
const REPLACEMENTS: [(&str, &str); 24] = [
    ("\\,", "\u{2009}"),
    ("\\;", " "),
    ("\\:", " "),
    ("\\ ", " "),
    ("\\!", ""),
    ("\\quad", " "),
    ("\\qquad", " "),
    ("\\left", ""),
    ("\\right", ""),
    ("\\cdot", "*"),
    ("\\times", "*"),
    ("\\langle", "("),
    ("\\rangle", ")"),
    ("\\(", "("),
    ("\\)", ")"),
    ("\\[", "["),
    ("\\]", "]"),
    ("\\{", "{"),
    ("\\}", "}"),
    ("{,}", ","),
    ("…", ".."),
    ("...", ".."),
    ("\r\n", "\n"),
    ("\u{200b}", ""),
];

/// The same text, trimmed, in ASCII wherever there is an ASCII way to say it.
pub(super) fn normalize(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    let mut rest = text;
    let mut in_exponent = false;
    while let Some(sign) = rest.chars().next() {
        let replacement = match sign {
            '0'..='9' | ' ' | ',' => None,
            _ => REPLACEMENTS.iter().find(|(from, _)| rest.starts_with(from)),
        };
        if let Some((from, to)) = replacement {
            plain.push_str(to);
            rest = &rest[from.len()..];
            in_exponent = false;
            continue;
        }
        let raised = superscript_digit(sign);
        let next = raised.unwrap_or_else(|| plain_sign(sign));
        // A plain digit straight after a raised one must not join the exponent.
        if next.is_ascii_digit() && raised.is_some() != in_exponent {
            plain.push('^');
        }
        in_exponent = raised.is_some();
        plain.push(next);
        rest = &rest[sign.len_utf8()..];
    }
    plain.trim().to_owned()
}

fn superscript_digit(sign: char) -> Option<char> {
    match sign {
        '¹' => Some('1'),
        '²' => Some('2'),
        '³' => Some('3'),
        '⁰' | '⁴'..='⁹' => Some(shifted(sign, '⁰', b'0')),
        _ => None,
    }
}

fn shifted(sign: char, first: char, ascii_first: u8) -> char {
    char::from(ascii_first + (sign as u32 - first as u32) as u8)
}

fn plain_sign(sign: char) -> char {
    match sign {
        '！'..='～' => shifted(sign, '！', b'!'),
        '、' => ';',
        '−' | '–' | '—' => '-',
        '×' | '·' | '⋅' => '*',
        '⟨' => '(',
        '⟩' => ')',
        '\t' | '\n' => sign,
        '\r' => '\n',
        THIN_SPACE | '\u{202f}' => THIN_SPACE,
        '~' | '\u{feff}' => ' ',
        _ if sign.is_whitespace() => ' ',
        _ => sign,
    }
}

/// Strips the brackets and dollar signs that enclose the whole text.
pub(super) fn unwrap_brackets(text: &str) -> Result<&str> {
    let mut inner = text.trim();
    loop {
        let closing = match inner.bytes().next() {
            Some(b'(') => ')',
            Some(b'[') => ']',
            Some(b'{') => '}',
            Some(b'$') => '$',
            _ => break,
        };
        match inner[1..].strip_suffix(closing) {
            Some(rest) => inner = rest.trim(),
            None => break,
        }
    }
    // Braces may stay, as in 10^{30}.
    let count = |brace| inner.bytes().filter(|&byte| byte == brace).count();
    if inner.bytes().any(|byte| b"()[]$".contains(&byte)) || count(b'{') != count(b'}') {
        refuse!(Syntax, say "error-bracket", text = quoted(text));
    }
    Ok(inner)
}
