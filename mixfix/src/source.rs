//! Text that diagnostics can point into, and how the bytes of a file become such text.

use std::ops::Range;
use std::sync::Arc;

use crate::{Code, Diagnostic, limits};

/// A range of bytes in a [`Source`].
pub(crate) type Span = Range<usize>;

/// Stands for a byte that is not UTF-8. It is one byte long too, so columns stay true.
pub(crate) const UNDECODED: char = '\x1a';

/// A syntax file or an expression. Clones share the text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Source {
    text: Arc<str>,
    line_starts: Arc<[usize]>,
}

impl Source {
    pub fn new(text: &str) -> Self {
        let after_breaks = text.match_indices('\n').map(|(at, _)| at + 1);
        Self { text: text.into(), line_starts: [0].into_iter().chain(after_breaks).collect() }
    }

    /// Bytes that are not UTF-8 are no error yet, because a comment may hold them.
    pub fn decode(bytes: &[u8]) -> Result<Self, Diagnostic> {
        let refuse = |code, message: String| Err(Self::new("").error(code, 0..0, message));
        if bytes.len() > limits::FILE_BYTES {
            let message =
                format!("the file is larger than the limit of {} bytes", limits::FILE_BYTES);
            return refuse(Code::FileTooLarge, message);
        }
        let bytes = match user_text::to_utf8(bytes) {
            Ok(bytes) => bytes,
            Err(cause) => return refuse(Code::Encoding, cause.to_string()),
        };

        let mut text = String::new();
        for chunk in bytes.utf8_chunks() {
            text.push_str(chunk.valid());
            text.extend(chunk.invalid().iter().map(|_| UNDECODED));
        }
        let source = Self::new(&text);
        match text.match_indices('\r').find(|(at, _)| !text[at + 1..].starts_with('\n')) {
            Some((at, _)) => {
                let message = "a bare CR is not a line ending; save the file with LF or CR LF";
                Err(source.error(Code::Encoding, at..at + 1, message))
            }
            None => Ok(source),
        }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// Every line, without its ending.
    pub fn lines(&self) -> impl Iterator<Item = Span> {
        (1..=self.line_starts.len()).map(|number| self.line(number))
    }

    /// The line with this number, counted from 1, without its ending.
    pub fn line(&self, number: usize) -> Span {
        let start = self.line_starts[number - 1];
        let end = self.line_starts.get(number).copied().unwrap_or(self.text.len());
        start..start + self.text[start..end].trim_end_matches(['\r', '\n']).len()
    }

    pub fn line_number(&self, offset: usize) -> usize {
        self.line_starts.partition_point(|&start| start <= offset)
    }

    pub fn error(&self, code: Code, span: Span, message: impl AsRef<str>) -> Diagnostic {
        Diagnostic::new(self.clone(), code, span, message.as_ref())
    }
}
