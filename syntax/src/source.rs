//! Source text: places in it, and reading it.

use std::fs::File;
use std::io::{self, Read};
use std::ops::Range;
use std::path::Path;

/// The size of the largest source, in bytes.
pub const MAX_SOURCE_BYTES: usize = 256 << 20;

pub(crate) const BYTE_ORDER_MARK: &[u8] = b"\xEF\xBB\xBF";

/// A range of bytes in a source.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub(crate) start: u32,
    pub(crate) end: u32,
}

impl Span {
    /// Offsets fit, because sources are limited to [`MAX_SOURCE_BYTES`].
    #[inline]
    pub(crate) const fn new(start: usize, end: usize) -> Self {
        Self { start: start as u32, end: end as u32 }
    }

    /// The offset of the first byte.
    #[inline]
    pub const fn start(self) -> usize {
        self.start as usize
    }

    /// The offset after the last byte.
    #[inline]
    pub const fn end(self) -> usize {
        self.end as usize
    }

    /// The span as an index into the source.
    #[inline]
    pub const fn range(self) -> Range<usize> {
        self.start()..self.end()
    }

    /// Whether it covers no byte.
    pub const fn is_empty(self) -> bool {
        self.start == self.end
    }

    pub(crate) fn cover(self, other: Self) -> Self {
        Self { start: self.start.min(other.start), end: self.end.max(other.end) }
    }

    /// Moves the span; a distance backwards is given in two's complement.
    pub(crate) fn shift(&mut self, distance: u32) {
        self.start = self.start.wrapping_add(distance);
        self.end = self.end.wrapping_add(distance);
    }
}

/// A line and a column in bytes, both counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position {
    /// The line.
    pub line: usize,
    /// The column. A byte order mark does not count.
    pub column: usize,
}

/// Where each line of a source starts.
#[derive(Clone, Debug)]
pub(crate) struct Lines {
    starts: Vec<u32>,
}

impl Lines {
    pub(crate) fn new(text: &[u8]) -> Self {
        let after_newlines = memchr::memchr_iter(b'\n', text).map(|newline| newline + 1);
        let starts = std::iter::once(content_start(text)).chain(after_newlines);
        Self { starts: starts.map(|start| start as u32).collect() }
    }

    pub(crate) fn position(&self, offset: usize) -> Position {
        let line = self.starts.partition_point(|&start| start as usize <= offset).max(1);
        Position { line, column: offset.saturating_sub(self.starts[line - 1] as usize) + 1 }
    }
}

/// The offset after the byte order mark, if there is one.
pub(crate) fn content_start(text: &[u8]) -> usize {
    if text.starts_with(BYTE_ORDER_MARK) { BYTE_ORDER_MARK.len() } else { 0 }
}

/// Reads a source file. One larger than [`MAX_SOURCE_BYTES`] is refused before it is read.
pub fn read_source(path: impl AsRef<Path>) -> io::Result<Vec<u8>> {
    let file = File::open(path)?;
    match usize::try_from(file.metadata()?.len()) {
        Ok(size @ ..=MAX_SOURCE_BYTES) => read_limited(file, Vec::with_capacity(size + 1)),
        _ => Err(too_large()),
    }
}

/// Reads a source from a stream, giving up after [`MAX_SOURCE_BYTES`].
pub fn read_source_from(stream: impl Read) -> io::Result<Vec<u8>> {
    read_limited(stream, Vec::new())
}

fn read_limited(stream: impl Read, mut text: Vec<u8>) -> io::Result<Vec<u8>> {
    stream.take(MAX_SOURCE_BYTES as u64 + 1).read_to_end(&mut text)?;
    if text.len() > MAX_SOURCE_BYTES { Err(too_large()) } else { Ok(text) }
}

pub(crate) fn too_large() -> io::Error {
    let message = format!("the source is larger than the limit of {} MiB", MAX_SOURCE_BYTES >> 20);
    io::Error::new(io::ErrorKind::FileTooLarge, message)
}
