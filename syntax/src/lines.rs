//! Between byte offsets and lines and columns.

use crate::source::content_start;
use crate::{Span, Tokens};

/// A line and a column, both counted from 1. Columns are bytes unless a [`ColumnUnit`] says otherwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position {
    /// The line.
    pub line: usize,
    /// The column. A byte order mark does not count.
    pub column: usize,
}

/// What a column counts. These are the three encodings of the Language Server Protocol, whose lines
/// and columns start at 0. Bytes that are not UTF-8 count as the U+FFFD that would replace them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ColumnUnit {
    /// Bytes.
    Byte,
    /// UTF-16 code units, as most editors count.
    Utf16,
    /// Code points.
    Char,
}

/// Where each line starts, and where characters take more than a byte.
#[derive(Clone, Debug)]
pub(crate) struct Lines {
    starts: Vec<u32>,
    wide: Vec<WideChar>,
}

/// A character of several bytes, with how much of the source is before its end in the other units.
#[derive(Clone, Copy, Debug, Default)]
struct WideChar {
    span: Span,
    utf16_end: u32,
    char_end: u32,
}

impl Lines {
    fn new(text: &[u8]) -> Self {
        let after_newlines = memchr::memchr_iter(b'\n', text).map(|newline| newline + 1);
        let starts = std::iter::once(content_start(text)).chain(after_newlines);
        let wide = if text.is_ascii() { Vec::new() } else { wide_chars(text) };
        Self { starts: starts.map(|start| start as u32).collect(), wide }
    }

    /// How many units lie before the character that `offset` is in.
    fn units_before(&self, offset: usize, unit: ColumnUnit) -> usize {
        let passed = self.wide.partition_point(|wide| wide.span.end() <= offset);
        let last = self.wide[..passed].last().copied().unwrap_or_default();
        let start = self.wide.get(passed).map_or(offset, |next| offset.min(next.span.start()));
        match unit {
            ColumnUnit::Byte => offset,
            _ => last.units_to_end(unit) + (start - last.span.end()),
        }
    }

    /// The inverse. Half of a surrogate pair gives the start of its character.
    fn offset_after(&self, units: usize, unit: ColumnUnit) -> usize {
        let passed = self.wide.partition_point(|wide| wide.units_to_end(unit) <= units);
        let last = self.wide[..passed].last().copied().unwrap_or_default();
        let offset = last.span.end().saturating_add(units - last.units_to_end(unit));
        match self.wide.get(passed) {
            Some(next) if unit != ColumnUnit::Byte => offset.min(next.span.start()),
            _ => offset,
        }
    }
}

impl WideChar {
    fn units_to_end(self, unit: ColumnUnit) -> usize {
        match unit {
            ColumnUnit::Byte => self.span.end(),
            ColumnUnit::Utf16 => self.utf16_end as usize,
            ColumnUnit::Char => self.char_end as usize,
        }
    }
}

fn wide_chars(text: &[u8]) -> Vec<WideChar> {
    let lengths = text.utf8_chunks().flat_map(|chunk| {
        let valid = chunk.valid().chars().map(|c| (c.len_utf8(), c.len_utf16()));
        valid.chain(Some((chunk.invalid().len(), 1)).filter(|&(bytes, _)| bytes > 0))
    });
    let mut last = WideChar::default();
    let all = lengths.map(|(bytes, utf16)| {
        last = WideChar {
            span: Span::new(last.span.end(), last.span.end() + bytes),
            utf16_end: last.utf16_end + utf16 as u32,
            char_end: last.char_end + 1,
        };
        last
    });
    all.filter(|found| found.span.range().len() > 1).collect()
}

/// The first call of any of these indexes the source's lines. Each then takes logarithmic time.
impl Tokens {
    fn lines(&self) -> &Lines {
        self.lines.get_or_init(|| Lines::new(self.source()))
    }

    /// The line and the column in bytes of an offset.
    pub fn position(&self, offset: usize) -> Position {
        self.position_in(offset, ColumnUnit::Byte)
    }

    /// The line and column of an offset.
    ///
    /// ```
    /// use carbon_syntax::{ColumnUnit, Position, lex};
    ///
    /// let tokens = lex("let bee: str =\n  \"🐝\";");
    /// let semicolon = Position { line: 2, column: 7 };
    /// assert_eq!(tokens.position_in(23, ColumnUnit::Utf16), semicolon);
    /// assert_eq!(tokens.offset_in(semicolon, ColumnUnit::Utf16), Some(23));
    /// ```
    pub fn position_in(&self, offset: usize, unit: ColumnUnit) -> Position {
        let lines = self.lines();
        let line = lines.starts.partition_point(|&start| start as usize <= offset).max(1);
        let line_start = lines.units_before(lines.starts[line - 1] as usize, unit);
        Position { line, column: lines.units_before(offset, unit).saturating_sub(line_start) + 1 }
    }

    /// The offset of a line and a column in bytes. See [`offset_in`](Self::offset_in).
    pub fn offset(&self, position: Position) -> Option<usize> {
        self.offset_in(position, ColumnUnit::Byte)
    }

    /// The offset of a line and column. A column past the end of its line means that end. It is
    /// `None` for a line that the source does not have, and for column 0.
    pub fn offset_in(&self, position: Position, unit: ColumnUnit) -> Option<usize> {
        let (lines, line) = (self.lines(), self.line_span(position.line)?);
        let units = lines.units_before(line.start(), unit);
        let units = units.saturating_add(position.column.checked_sub(1)?);
        Some(lines.offset_after(units, unit).min(line.end()))
    }

    /// The bytes of a line, counted from 1, without its line end.
    pub fn line_span(&self, line: usize) -> Option<Span> {
        let starts = &self.lines().starts;
        let start = *starts.get(line.checked_sub(1)?)? as usize;
        let end = starts.get(line).map_or(self.source().len(), |&next| {
            let newline = next as usize - 1;
            newline - usize::from(self.source()[start..newline].ends_with(b"\r"))
        });
        Some(Span::new(start, end))
    }
}
