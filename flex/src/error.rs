//! Why a scanner could not be built.

use std::fmt;

/// What kind of thing is wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// Flex would refuse it too.
    Malformed,
    /// It uses something that this crate does not do.
    Unsupported,
    /// It is past one of the [`limits`](crate::limits).
    TooLarge,
}

/// A place in the Flex file. Both numbers start at 1, and the column counts characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    /// The line.
    pub line: usize,
    /// The column.
    pub column: usize,
}

/// Why a scanner could not be built. It displays as `12:3: message`, and is safe to print.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Error {
    /// What kind of thing is wrong.
    pub kind: ErrorKind,
    /// Where, if it is at one place in the file.
    pub place: Option<Place>,
    /// The cause.
    pub message: String,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl AsRef<str>) -> Self {
        Self { kind, place: None, message: user_text::printable(message.as_ref()) }
    }

    pub(crate) fn malformed(message: impl AsRef<str>) -> Self {
        Self::new(ErrorKind::Malformed, message)
    }

    pub(crate) fn at(mut self, text: &[u8], offset: usize) -> Self {
        let before = &text[..offset.min(text.len())];
        let line = 1 + before.iter().filter(|&&byte| byte == b'\n').count();
        let in_line = before.rsplit(|&byte| byte == b'\n').next().unwrap_or_default();
        let column = 1 + String::from_utf8_lossy(in_line).chars().count();
        self.place = Some(Place { line, column });
        self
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
