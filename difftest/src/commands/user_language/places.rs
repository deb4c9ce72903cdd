//! Lines and columns of a source, and the excerpt that points at one.

use std::ops::Range;

use crate::console::one_line;

/// Characters that an excerpt shows on each side of its place.
const MARGIN: usize = 50;

/// Finds lines and columns, in time that is linear if they are asked for in order.
pub(super) struct Places<'a> {
    text: &'a [u8],
    offset: usize,
    line: usize,
    column: usize,
}

impl<'a> Places<'a> {
    pub(super) fn new(text: &'a [u8]) -> Self {
        Self { text, offset: 0, line: 1, column: 1 }
    }

    /// The line and the column, in characters, both from 1.
    pub(super) fn at(&mut self, offset: usize) -> (usize, usize) {
        if offset < self.offset {
            *self = Self::new(self.text);
        }
        for &byte in &self.text[self.offset..offset] {
            if byte == b'\n' {
                (self.line, self.column) = (self.line + 1, 1);
            } else if byte & 0xC0 != 0x80 {
                self.column += 1;
            }
        }
        self.offset = offset;
        (self.line, self.column)
    }
}

/// The place, its line, and marks under `range`, with no line end after them.
pub(super) fn excerpt(file: &str, text: &[u8], range: &Range<usize>) -> String {
    let (line, column) = Places::new(text).at(range.start);
    let is_line_end = |&byte: &u8| byte == b'\n';
    let shown = |bytes: &[u8]| one_line(bytes).replace('\t', " ").chars().collect::<Vec<_>>();
    let before = shown(text[..range.start].rsplit(is_line_end).next().unwrap_or_default());
    let rest = text[range.start..].split(is_line_end).next().unwrap_or_default().trim_ascii_end();
    let width = shown(&rest[..rest.len().min(range.len())]).len().clamp(1, MARGIN);
    let rest = shown(rest);
    let dots = |is_cut| if is_cut { "..." } else { "" };
    let cut = before.len().saturating_sub(MARGIN);
    let before = format!("{}{}", dots(cut > 0), String::from_iter(&before[cut..]));
    let after =
        format!("{}{}", String::from_iter(rest.iter().take(MARGIN)), dots(rest.len() > MARGIN));
    let (gutter, indent) = (" ".repeat(line.to_string().len()), " ".repeat(before.chars().count()));
    format!(
        "{gutter}--> {file}:{line}:{column}\n{gutter} |\n{line} | {before}{after}\n{gutter} | {indent}{}",
        "^".repeat(width)
    )
}
