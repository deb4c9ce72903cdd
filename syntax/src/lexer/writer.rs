//! Collects tokens in a batch of fixed size, so that adding one takes no check and no call.

use super::spelling::LONGEST_PIECE;
use crate::spans::Spans;
use crate::{Span, TokenKind};

/// Real code has about 3.9 bytes a token. Reserved pages that stay unused cost nothing.
const BYTES_PER_TOKEN: usize = 3;
/// As many as a `u8` can count, and then those of a window.
const BATCH: usize = 256 + LONGEST_PIECE;

pub(super) struct Writer {
    source_length: usize,
    all_kinds: Vec<TokenKind>,
    all_spans: Spans,
    /// The batch, in the form that [`Spans::extend`] takes.
    kinds: [TokenKind; BATCH],
    offsets: [u16; BATCH],
    lasts: [u8; BATCH],
    pub(super) count: usize,
}

impl Writer {
    /// Starts with `FileStart` at `start`.
    #[inline(always)]
    pub(super) fn new(source_length: usize, start: usize) -> Self {
        let capacity = source_length / BYTES_PER_TOKEN + 8;
        let mut writer = Self {
            source_length,
            all_kinds: Vec::with_capacity(capacity),
            all_spans: Spans::with_capacity(capacity),
            kinds: [TokenKind::FileStart; _],
            offsets: [0; _],
            lasts: [0; _],
            count: 0,
        };
        writer.push_unusual(TokenKind::FileStart, Span::new(start, start));
        writer
    }

    /// Whether [`set`](Self::set) can take the tokens that start before `offset`.
    #[inline(always)]
    pub(super) fn reaches(&self, offset: usize) -> bool {
        offset <= self.all_spans.last_page().end
    }

    /// Makes room for the tokens of a window, and returns the index of the first.
    #[inline(always)]
    pub(super) fn reserve(&mut self) -> u8 {
        u8::try_from(self.count).unwrap_or_else(|_| {
            self.flush();
            0
        })
    }

    /// For a loop that keeps the count in a register.
    #[inline(always)]
    pub(super) fn set(&mut self, index: usize, kind: TokenKind, start: usize, last: usize) {
        self.kinds[index] = kind;
        (self.offsets[index], self.lasts[index]) = (start as u16, last as u8);
    }

    #[inline(always)]
    pub(super) fn push(&mut self, kind: TokenKind, span: Span) {
        if self.count == BATCH || !self.all_spans.is_ordinary(span) {
            return self.push_unusual(kind, span);
        }
        self.set(self.count, kind, span.start(), span.range().len() - 1);
        self.count += 1;
    }

    #[cold]
    fn push_unusual(&mut self, kind: TokenKind, span: Span) {
        self.flush();
        self.all_kinds.push(kind);
        self.all_spans.push(span);
    }

    #[inline(always)]
    pub(super) fn last(&self) -> (TokenKind, Span) {
        let Some(last) = self.count.checked_sub(1) else {
            let last = self.all_kinds.len() - 1;
            return (self.all_kinds[last], self.all_spans.get(last));
        };
        let start = self.all_spans.last_page().start + usize::from(self.offsets[last]);
        (self.kinds[last], Span::new(start, start + usize::from(self.lasts[last]) + 1))
    }

    /// Takes the last token back.
    #[cold]
    pub(super) fn pop(&mut self) {
        self.flush();
        self.all_kinds.pop();
        self.all_spans.pop();
    }

    #[inline(always)]
    fn flush(&mut self) {
        let count = std::mem::take(&mut self.count);
        // One more, for a token that is not of a batch.
        if self.all_kinds.len() + count >= self.all_kinds.capacity() {
            self.grow(count + 1);
        }
        self.all_kinds.extend_from_slice(&self.kinds[..count]);
        self.all_spans.extend(&self.offsets[..count], &self.lasts[..count]);
    }

    /// Makes room for `count` tokens, and for the rest of the source if it is as dense as it has
    /// been. Doubling would waste nearly half on a source that is just over the estimate.
    #[cold]
    fn grow(&mut self, count: usize) {
        let written = self.all_kinds.len();
        let read = self.all_spans.get(written - 1).end().max(1);
        let expected =
            written as u64 * self.source_length.saturating_sub(read) as u64 / read as u64;
        // The margin keeps the number of copies logarithmic, however the density changes.
        let more = count.max(expected as usize) + written / 8;
        self.all_kinds.reserve_exact(more);
        self.all_spans.reserve_exact(more);
    }

    /// Ends with `FileEnd` at `end`.
    pub(super) fn finish(&mut self, end: usize) -> (Vec<TokenKind>, Spans) {
        self.push_unusual(TokenKind::FileEnd, Span::new(end, end));
        (std::mem::take(&mut self.all_kinds), std::mem::take(&mut self.all_spans))
    }
}
