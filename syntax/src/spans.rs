//! Where the tokens are, in five bytes each: a cold process pays for every page that it touches.

use crate::Span;

/// The span of a token, but for the end of a long one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C, packed)]
pub(crate) struct ShortSpan {
    pub(crate) start: u32,
    /// [`LONG`](Self::LONG) stands for that length or more.
    pub(crate) length: u8,
}

const _: () = assert!(size_of::<ShortSpan>() == 5);

impl ShortSpan {
    const LONG: u8 = u8::MAX;

    /// Moves the span; a distance backwards is given in two's complement.
    pub(crate) fn shift(&mut self, distance: u32) {
        self.start = self.start.wrapping_add(distance);
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Spans {
    /// One for each token.
    pub(crate) short: Vec<ShortSpan>,
    /// The spans of the long tokens, in order.
    pub(crate) long: Vec<Span>,
}

impl Spans {
    #[inline]
    pub(crate) fn get(&self, index: usize) -> Span {
        self.widen(self.short[index])
    }

    #[inline]
    pub(crate) fn widen(&self, ShortSpan { start, length }: ShortSpan) -> Span {
        match length {
            ShortSpan::LONG => self.long_at(start),
            _ => Span { start, end: start + u32::from(length) },
        }
    }

    #[cold]
    fn long_at(&self, start: u32) -> Span {
        self.long[self.long.partition_point(|span| span.start < start)]
    }

    /// The short form of `span`, which comes after all that were shortened before.
    #[inline]
    pub(crate) fn shorten(&mut self, span: Span) -> ShortSpan {
        let length = u8::try_from(span.end - span.start).unwrap_or(ShortSpan::LONG);
        if length == ShortSpan::LONG {
            self.long.push(span);
        }
        ShortSpan { start: span.start, length }
    }
}

impl FromIterator<Span> for Spans {
    fn from_iter<I: IntoIterator<Item = Span>>(all: I) -> Self {
        let mut spans = Self::default();
        spans.short = all.into_iter().map(|span| spans.shorten(span)).collect();
        spans
    }
}
