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
    /// The bytes from `start` up to `end`. It is empty if `end` is the smaller. Offsets must fit in
    /// 32 bits, as those of any source do.
    #[inline]
    pub const fn new(start: usize, end: usize) -> Self {
        Self { start: start as u32, end: if end < start { start } else { end } as u32 }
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

    /// Whether the byte at `offset` is one of its own.
    pub const fn contains(self, offset: usize) -> bool {
        self.start() <= offset && offset < self.end()
    }

    /// The smallest span that holds both.
    pub fn cover(self, other: Self) -> Self {
        Self { start: self.start.min(other.start), end: self.end.max(other.end) }
    }

    /// Moves the span; a distance backwards is given in two's complement.
    pub(crate) fn shift(&mut self, distance: u32) {
        self.start = self.start.wrapping_add(distance);
        self.end = self.end.wrapping_add(distance);
    }
}

impl From<Range<usize>> for Span {
    fn from(range: Range<usize>) -> Self {
        Self::new(range.start, range.end)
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
