//! Why a grammar cannot be used.

use std::fmt;

/// Why a grammar cannot be used. It is displayed as `12:3: message`, or as the message alone.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Error {
    /// The kind of cause.
    pub kind: ErrorKind,
    /// Where the cause is, if it has a place in the file.
    pub place: Option<Place>,
    /// The cause in words. It is safe to print on a terminal.
    pub message: String,
}

/// The kinds of [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The file is not a valid grammar.
    Malformed,
    /// The file needs something that this crate does not do.
    Unsupported,
    /// The grammar is past one of the [`limits`](crate::limits).
    TooLarge,
    /// The caller named a symbol or a rule that the grammar lacks.
    UnknownName,
}

/// A place in a grammar file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    /// From 1.
    pub line: usize,
    /// In characters, from 1.
    pub column: usize,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl fmt::Display) -> Self {
        Self { kind, place: None, message: user_text::printable(message.to_string()) }
    }

    pub(crate) fn too_many(things: &str, limit: usize) -> Self {
        Self::new(ErrorKind::TooLarge, format!("the grammar is past the limit of {limit} {things}"))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(Place { line, column }) = self.place {
            write!(f, "{line}:{column}: ")?;
        }
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
