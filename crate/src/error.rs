//! The one error type: a kind, and a sentence that names the value and the cause.

use std::fmt;

/// Why input was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// Text that cannot be read, or that could be read in two ways.
    Syntax,
    /// A value that can be read, but is not allowed or does not fit the other values.
    Invalid,
    /// Input past a stated limit.
    Limit,
    /// Input within the limits, for which this machine has too little memory.
    Memory,
    /// A formula that divides by zero or overflows at some position.
    Arithmetic,
}

/// Bad input, or input past a limit. It displays as a sentence that names the value and the cause.
///
/// ```
/// use slow_nim::{ErrorKind, parse_position};
///
/// assert_eq!(parse_position("3 five").unwrap_err().kind(), ErrorKind::Syntax);
/// assert_eq!(parse_position("1e10000").unwrap_err().kind(), ErrorKind::Limit);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    message: String,
    /// Where the bad value was found, such as a key. The message starts with it.
    pub(crate) place: Option<Box<str>>,
    /// The cause, for a figure to say in its own language.
    pub(crate) phrase: Option<Box<Phrase>>,
}

/// A phrase of the catalogue, with the text for each of its placeholders.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Phrase {
    pub id: &'static str,
    pub values: Vec<(&'static str, String)>,
}

impl Phrase {
    /// These phrases are plain lines, so they need none of `words`, which has errors of its own.
    fn in_english(&self) -> String {
        let mut lines = include_str!("words/phrases/errors/en.ftl").lines();
        let pattern = lines.find_map(|line| line.strip_prefix(self.id)?.strip_prefix(" = "));
        let mut pieces = pattern.expect("every error's phrase is in the catalogue").split("{ $");
        let mut text = pieces.next().unwrap_or_default().to_owned();
        for (name, rest) in pieces.filter_map(|piece| piece.split_once(" }")) {
            let value = self.values.iter().find(|(given, _)| *given == name);
            text.extend([&value.expect("every placeholder has a value").1, rest]);
        }
        text
    }
}

/// The result of anything in this crate that can refuse its input.
pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into(), place: None, phrase: None }
    }

    pub(crate) fn phrased(
        kind: ErrorKind,
        id: &'static str,
        values: &[(&'static str, &dyn fmt::Display)],
    ) -> Self {
        let phrase =
            Phrase { id, values: values.iter().map(|(name, value)| (*name, value.to_string())).collect() };
        Self { kind, message: phrase.in_english(), place: None, phrase: Some(Box::new(phrase)) }
    }

    /// Which sort of fault it is. Unlike the wording, this stays the same in later versions.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// Says where the bad value was found: `slice: …`.
    pub(crate) fn within(self, place: &str) -> Self {
        Self { place: Some(place.into()), message: format!("{place}: {}", self.message), ..self }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// Returns early with a formatted [`Error`] of an [`ErrorKind`]. One that a reader can meet, and not
/// only an author, is a phrase: `refuse!(Syntax, say "error-bracket", text = quoted(text))`.
macro_rules! refuse {
    ($kind:ident, say $id:expr $(, $name:ident = $value:expr)* $(,)?) => {
        return Err($crate::error::Error::phrased(
            $crate::error::ErrorKind::$kind,
            $id,
            &[$((stringify!($name), &$value)),*],
        ))
    };
    ($kind:ident, $($message:tt)*) => {
        return Err($crate::error::Error::new($crate::error::ErrorKind::$kind, format!($($message)*)))
    };
}
pub(crate) use refuse;

/// User text in quotation marks, cut short so that a message stays readable.
pub(crate) fn quoted(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("\"{}…\"", &text[..end]),
        None => format!("\"{text}\""),
    }
}

/// A count with thousands separators: `1,044`.
pub(crate) fn grouped(count: u64) -> String {
    let digits = count.to_string();
    let mut text = String::new();
    for (index, digit) in digits.char_indices() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// Words that an author may try, each with ours.
const SYNONYMS: [(&str, &str); 8] = [
    ("walls", "guides"),
    ("residues", "split"),
    ("font-size", "text-size"),
    ("language", "lang"),
    ("exercise", "controls"),
    ("answers", "hints"),
    ("labels", "marks"),
    ("title", "heading"),
];

/// The known word that a word is most likely a slip for.
pub(crate) fn nearest<'a>(word: &str, known: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let word = word.to_ascii_lowercase();
    let most_slips = match word.chars().count() {
        0..=2 | 64.. => return None,
        3..=6 => 1,
        _ => 2,
    };
    let slips = |other: &str| {
        if other.starts_with(&word) || SYNONYMS.contains(&(&word, other)) {
            1
        } else {
            strsim::osa_distance(&word, &other.to_ascii_lowercase())
        }
    };
    known
        .filter(|other| other.len() > 2)
        .map(|other| (slips(other), other))
        .filter(|(slips, _)| *slips <= most_slips)
        .min_by_key(|(slips, _)| *slips)
        .map(|(_, other)| other)
}

/// ` (did you mean "hints"?)`, or nothing.
pub(crate) fn did_you_mean<'a>(word: &str, known: impl Iterator<Item = &'a str>) -> String {
    nearest(word, known).map(|other| format!(" (did you mean \"{other}\"?)")).unwrap_or_default()
}
