//! Where the tokens are, in five bytes each: a cold process pays for every page that it touches.

use crate::Span;

/// Stands for this length or any greater.
const LONG: u8 = u8::MAX;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Spans {
    pub(crate) starts: Vec<u32>,
    pub(crate) lengths: Vec<u8>,
    /// The spans of the long tokens, in order.
    pub(crate) long: Vec<Span>,
}

impl Spans {
    #[inline]
    pub(crate) fn get(&self, index: usize) -> Span {
        self.widen(self.starts[index], self.lengths[index])
    }

    #[inline]
    pub(crate) fn widen(&self, start: u32, length: u8) -> Span {
        match length {
            LONG => self.long_at(start),
            _ => Span { start, end: start + u32::from(length) },
        }
    }

    #[cold]
    fn long_at(&self, start: u32) -> Span {
        self.long[self.long.partition_point(|span| span.start < start)]
    }

    /// The length to store for `span`, which comes after all that were shortened before.
    #[inline]
    pub(crate) fn shorten(&mut self, span: Span) -> u8 {
        let length = u8::try_from(span.end - span.start).unwrap_or(LONG);
        if length == LONG {
            self.long.push(span);
        }
        length
    }
}

impl FromIterator<Span> for Spans {
    fn from_iter<I: IntoIterator<Item = Span>>(all: I) -> Self {
        let mut spans = Self::default();
        (spans.starts, spans.lengths) =
            all.into_iter().map(|span| (span.start, spans.shorten(span))).unzip();
        spans
    }
}
