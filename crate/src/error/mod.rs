//! The one error type: a kind, and a sentence that names the value and the cause.

mod naming;
mod phrase;
pub(crate) mod suggestion;

use std::fmt;

pub(crate) use self::naming::{grouped, quoted};
pub(crate) use self::phrase::Phrase;
pub(crate) use self::suggestion::did_you_mean;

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
#[derive(Clone, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    message: String,
    /// Where the bad value was found, such as a key. The message starts with it.
    pub(crate) place: Option<Box<str>>,
    /// The cause, for a figure to say in its own language.
    pub(crate) phrase: Option<Box<Phrase>>,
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

/// `main` prints an error in this form, so it leaves out what only a figure needs.
impl fmt::Debug for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("Error");
        fields.field("kind", &self.kind).field("message", &self.message).finish_non_exhaustive()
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
