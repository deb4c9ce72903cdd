//! Collects tokens in a batch of fixed size, so that adding one takes no check and no call.

use crate::spans::Spans;
use crate::{Span, TokenKind};

/// Real code has about 3.9 bytes a token. Reserved pages that stay unused cost nothing.
const BYTES_PER_TOKEN: usize = 3;
/// As many as a `u8` can index.
const BATCH: usize = 256;

pub(super) struct Writer {
    all_kinds: Vec<TokenKind>,
    all_spans: Spans,
    kinds: [TokenKind; BATCH],
    starts: [u32; BATCH],
    lengths: [u8; BATCH],
    /// How many tokens the batch has. The last token always stays in it.
    pub(super) count: u8,
}

impl Writer {
    /// Starts with `FileStart` at `start`.
    #[inline(always)]
    pub(super) fn new(source_length: usize, start: usize) -> Self {
        let capacity = source_length / BYTES_PER_TOKEN + 8;
        let (starts, lengths) = (Vec::with_capacity(capacity), Vec::with_capacity(capacity));
        let mut writer = Self {
            all_kinds: Vec::with_capacity(capacity),
            all_spans: Spans { starts, lengths, long: Vec::new() },
            kinds: [TokenKind::FileStart; _],
            starts: [0; _],
            lengths: [0; _],
            count: 0,
        };
        writer.push(TokenKind::FileStart, Span::new(start, start));
        writer
    }

    /// Makes room in the batch for `more` tokens.
    #[inline(always)]
    pub(super) fn reserve(&mut self, more: u8) {
        if self.count.checked_add(more).is_none() {
            let last = usize::from(self.count - 1);
            self.flush(last);
            self.set(0, self.kinds[last], self.starts[last], self.lengths[last]);
            self.count = 1;
        }
    }

    /// For a loop that keeps the count in a register.
    #[inline(always)]
    pub(super) fn set(&mut self, index: u8, kind: TokenKind, start: u32, length: u8) {
        let index = usize::from(index);
        (self.kinds[index], self.starts[index], self.lengths[index]) = (kind, start, length);
    }

    /// Adds a token for which there is room.
    #[inline(always)]
    pub(super) fn push(&mut self, kind: TokenKind, span: Span) {
        let length = self.all_spans.shorten(span);
        self.set(self.count, kind, span.start, length);
        self.count += 1;
    }

    #[inline(always)]
    pub(super) fn last(&self) -> (TokenKind, Span) {
        let last = usize::from(self.count - 1);
        (self.kinds[last], self.all_spans.widen(self.starts[last], self.lengths[last]))
    }

    fn flush(&mut self, count: usize) {
        self.all_kinds.extend_from_slice(&self.kinds[..count]);
        self.all_spans.starts.extend_from_slice(&self.starts[..count]);
        self.all_spans.lengths.extend_from_slice(&self.lengths[..count]);
    }

    /// Ends with `FileEnd` at `end`.
    pub(super) fn finish(&mut self, end: usize) -> (Vec<TokenKind>, Spans) {
        self.reserve(1);
        self.push(TokenKind::FileEnd, Span::new(end, end));
        self.flush(self.count.into());
        (std::mem::take(&mut self.all_kinds), std::mem::take(&mut self.all_spans))
    }
}
