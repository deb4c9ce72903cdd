//! Collects tokens in a batch of fixed size, so that adding one is a single check and no call.

use crate::{Span, TokenKind};

/// Real code has about 3.9 bytes a token. Reserved pages that stay unused cost nothing.
const BYTES_PER_TOKEN: usize = 3;

pub(super) struct Lists {
    pub(super) kinds: Vec<TokenKind>,
    pub(super) spans: Vec<Span>,
}

pub(super) struct Batch {
    kinds: [TokenKind; Self::CAPACITY],
    spans: [Span; Self::CAPACITY],
    pub(super) count: usize,
}

impl Batch {
    pub(super) const CAPACITY: usize = 256;

    #[inline(always)]
    pub(super) fn set(&mut self, index: usize, kind: TokenKind, span: Span) {
        self.kinds[index] = kind;
        self.spans[index] = span;
    }
}

pub(super) struct Writer {
    lists: Lists,
    pub(super) batch: Batch,
}

impl Writer {
    pub(super) fn for_source(length: usize) -> Self {
        let capacity = length / BYTES_PER_TOKEN + 8;
        let (kinds, spans) = (Vec::with_capacity(capacity), Vec::with_capacity(capacity));
        Self {
            lists: Lists { kinds, spans },
            batch: Batch {
                kinds: [TokenKind::FileStart; _],
                spans: [Span::default(); _],
                count: 0,
            },
        }
    }

    #[inline(always)]
    pub(super) fn push(&mut self, kind: TokenKind, start: usize, end: usize) {
        self.batch.set(self.batch.count, kind, Span::new(start, end));
        self.batch.count += 1;
        self.flush_if_full();
    }

    /// The token before the next one. A flush leaves it in the batch's last place.
    #[inline(always)]
    pub(super) fn last(&self) -> (TokenKind, Span) {
        let last = self.batch.count.wrapping_sub(1) % Batch::CAPACITY;
        (self.batch.kinds[last], self.batch.spans[last])
    }

    #[inline(always)]
    pub(super) fn flush_if_full(&mut self) {
        if self.batch.count == Batch::CAPACITY {
            self.flush();
        }
    }

    fn flush(&mut self) {
        let count = std::mem::take(&mut self.batch.count);
        self.lists.kinds.extend_from_slice(&self.batch.kinds[..count]);
        self.lists.spans.extend_from_slice(&self.batch.spans[..count]);
    }

    pub(super) fn finish(mut self) -> Lists {
        self.flush();
        self.lists
    }
}
