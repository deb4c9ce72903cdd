//! The text of a grammar file, and places in it.

use std::fmt::Display;

use crate::error::{Error, ErrorKind, Place};
use crate::limits;

pub(super) struct Source {
    /// With LF for every CR LF, or for every CR if it had no LF.
    pub text: String,
    /// Whether some bytes were not UTF-8, and were read as Latin-1.
    pub is_latin1: bool,
    line_starts: Vec<usize>,
}

impl Source {
    pub fn decode(file: &[u8]) -> Result<Self, Error> {
        if file.len() > limits::FILE_BYTES {
            return Err(Error::too_many("bytes", limits::FILE_BYTES));
        }
        let bytes =
            user_text::to_utf8(file).map_err(|cause| Error::new(ErrorKind::Malformed, cause))?;
        let (mut text, mut is_latin1) = (String::with_capacity(bytes.len()), false);
        for chunk in bytes.utf8_chunks() {
            text.push_str(chunk.valid());
            text.extend(chunk.invalid().iter().map(|&byte| char::from(byte)));
            is_latin1 |= !chunk.invalid().is_empty();
        }
        if text.contains('\r') {
            text = text.replace(if text.contains('\n') { "\r\n" } else { "\r" }, "\n");
        }
        let after_line_ends = text.match_indices('\n').map(|(offset, _)| offset + 1);
        let line_starts = [0].into_iter().chain(after_line_ends).collect();
        Ok(Self { text, is_latin1, line_starts })
    }

    pub fn line(&self, offset: usize) -> usize {
        self.line_starts.partition_point(|&start| start <= offset)
    }

    pub fn malformed(&self, offset: usize, message: impl Display) -> Error {
        self.placed(offset, Error::new(ErrorKind::Malformed, message))
    }

    pub fn unsupported(&self, offset: usize, message: impl Display) -> Error {
        self.placed(offset, Error::new(ErrorKind::Unsupported, message))
    }

    pub fn needs_preprocessing(&self, offset: usize, sign: impl Display) -> Error {
        let advice = "the file seems to need preprocessing; give the file that Bison is run on";
        self.unsupported(offset, format!("{sign} is not Bison's notation: {advice}"))
    }

    pub fn placed(&self, offset: usize, error: Error) -> Error {
        let line = self.line(offset);
        let column = self.text[self.line_starts[line - 1]..offset].chars().count() + 1;
        Error { place: Some(Place { line, column }), ..error }
    }
}
