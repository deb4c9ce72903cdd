//! Collects tokens in a batch of fixed size, so that adding one takes no check and no call.

use crate::spans::{ShortSpan, Spans};
use crate::{Span, TokenKind};

/// Real code has about 3.9 bytes a token. Reserved pages that stay unused cost nothing.
const BYTES_PER_TOKEN: usize = 3;
/// As many as a `u8` can index.
const BATCH: usize = 256;

pub(super) struct Writer {
    kinds: Vec<TokenKind>,
    spans: Spans,
    batch_kinds: [TokenKind; BATCH],
    batch_spans: [ShortSpan; BATCH],
    /// How many tokens the batch has. The last token always stays in it.
    pub(super) count: u8,
}

impl Writer {
    /// Starts with `FileStart` at `start`.
    pub(super) fn new(source_length: usize, start: usize) -> Self {
        let capacity = source_length / BYTES_PER_TOKEN + 8;
        let mut writer = Self {
            kinds: Vec::with_capacity(capacity),
            spans: Spans { short: Vec::with_capacity(capacity), long: Vec::new() },
            batch_kinds: [TokenKind::FileStart; _],
            batch_spans: [ShortSpan::default(); _],
            count: 0,
        };
        writer.push(TokenKind::FileStart, Span::new(start, start));
        writer
    }

    /// Makes room in the batch for `more` tokens.
    #[inline(always)]
    pub(super) fn reserve(&mut self, more: u8) {
        if self.count.checked_add(more).is_none() {
            let last = self.count - 1;
            self.flush(last);
            self.set(0, self.batch_kinds[usize::from(last)], self.batch_spans[usize::from(last)]);
            self.count = 1;
        }
    }

    /// For a loop that keeps the count in a register.
    #[inline(always)]
    pub(super) fn set(&mut self, index: u8, kind: TokenKind, span: ShortSpan) {
        self.batch_kinds[usize::from(index)] = kind;
        self.batch_spans[usize::from(index)] = span;
    }

    /// Adds a token for which there is room.
    #[inline(always)]
    pub(super) fn push(&mut self, kind: TokenKind, span: Span) {
        let span = self.spans.shorten(span);
        self.set(self.count, kind, span);
        self.count += 1;
    }

    #[inline(always)]
    pub(super) fn last(&self) -> (TokenKind, Span) {
        let last = usize::from(self.count - 1);
        (self.batch_kinds[last], self.spans.widen(self.batch_spans[last]))
    }

    fn flush(&mut self, count: u8) {
        self.kinds.extend_from_slice(&self.batch_kinds[..count.into()]);
        self.spans.short.extend_from_slice(&self.batch_spans[..count.into()]);
    }

    /// Ends with `FileEnd` at `end`.
    pub(super) fn finish(&mut self, end: usize) -> (Vec<TokenKind>, Spans) {
        self.reserve(1);
        self.push(TokenKind::FileEnd, Span::new(end, end));
        self.flush(self.count);
        (std::mem::take(&mut self.kinds), std::mem::take(&mut self.spans))
    }
}
