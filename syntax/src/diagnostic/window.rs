//! The part of a source that is shown around a place. Its cost does not grow with a line's length.

use std::ops::Range;

use crate::source::content_start;
use crate::{Span, printable};

/// The bytes of a long line that are shown before and after the start of a mark.
pub(super) const REACH: usize = 64;
const ELLIPSIS: &str = "...";

pub(super) struct Window<'source> {
    source: &'source [u8],
    pub(super) bytes: Range<usize>,
    before: &'static str,
    after: &'static str,
}

impl<'source> Window<'source> {
    /// Part of the line that `offset` is in.
    pub(super) fn around(source: &'source [u8], offset: usize) -> Self {
        let offset = offset.min(source.len());
        let is_line_end = |&byte: &u8| byte == b'\n' || byte == b'\r';
        let is_char_start = |&at: &usize| source.get(at).is_none_or(|byte| byte & 0xC0 != 0x80);
        let to_char_start = |at: usize| (at..at + 4).find(is_char_start).unwrap_or(at);

        let first = content_start(source).min(offset);
        let earliest = offset.saturating_sub(REACH).max(first);
        let (start, before) = match source[earliest..offset].iter().rposition(is_line_end) {
            Some(newline) => (earliest + newline + 1, ""),
            None if earliest == first || is_line_end(&source[earliest - 1]) => (earliest, ""),
            None => (to_char_start(earliest), ELLIPSIS),
        };
        let latest = source.len().min(start + 2 * REACH);
        let (end, after) = match source[offset..latest].iter().position(is_line_end) {
            Some(length) => (offset + length, ""),
            None if latest == source.len() => (latest, ""),
            None => (to_char_start(latest), ELLIPSIS),
        };
        // The line of a UTF-16 or binary file would only be noise.
        let end = source[start..end].iter().position(|&byte| byte == 0).map_or(end, |_| offset);
        Self { source, bytes: start..end, before, after }
    }

    /// The lines of `span`, with the first and the last cut as [`around`](Self::around) does.
    pub(super) fn over(source: &'source [u8], span: Span) -> Self {
        let (first, last) = (Self::around(source, span.start()), Self::around(source, span.end()));
        Self { bytes: first.bytes.start..last.bytes.end, after: last.after, ..first }
    }

    pub(super) fn text(&self) -> String {
        format!("{}{}{}", self.before, shown(&self.source[self.bytes.clone()]), self.after)
    }

    /// Where `span` is in [`text`](Self::text).
    pub(super) fn range(&self, span: Span) -> Range<usize> {
        let text = self.text();
        let place = |offset: usize| {
            let offset = offset.clamp(self.bytes.start, self.bytes.end);
            let length = shown(&self.source[self.bytes.start..offset]).len();
            text.floor_char_boundary(self.before.len() + length)
        };
        place(span.start())..place(span.end())
    }
}

/// Text that is safe to print, with LF for CR LF.
pub(super) fn shown(text: &[u8]) -> String {
    printable(String::from_utf8_lossy(text).replace("\r\n", "\n"))
}
