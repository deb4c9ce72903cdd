//! The terminals that the parser reads. Recovery can move the feed and slip a signal into it.

use std::cell::Cell;
use std::convert::Infallible;

use carbon_syntax::{TokenId, TokenKind};

#[derive(Clone, Copy, Debug)]
pub(crate) enum Terminal {
    Token(TokenKind, TokenId),
    Signal(Signal, TokenId),
}

/// A terminal that stands for no token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Signal {
    /// Ends a declaration whose heading was skipped and that has no body.
    MissingSemi,
    /// Only the error production of a whole item accepts this, so the parser pops up to there.
    Stuck,
    /// The same, for a whole top-level declaration.
    Abandon,
}

/// An index past every token, which sends the feed down its slow path.
const SIGNAL_PENDING: usize = usize::MAX;

pub(crate) struct Feed<'tokens> {
    kinds: &'tokens [TokenKind],
    next: Cell<usize>,
    pending: Cell<Option<(Signal, TokenId)>>,
}

impl<'tokens> Feed<'tokens> {
    pub(crate) fn new(kinds: &'tokens [TokenKind]) -> Self {
        Self { kinds, next: Cell::new(0), pending: Cell::new(None) }
    }

    /// Goes on from `token`, after `signal` if there is one.
    pub(crate) fn resume(&self, signal: Option<Signal>, token: TokenId) {
        self.next.set(if signal.is_some() { SIGNAL_PENDING } else { token.index() });
        self.pending.set(signal.map(|signal| (signal, token)));
    }
}

/// A symbol's locations are its first token and the one after its last.
impl Iterator for &Feed<'_> {
    type Item = Result<(TokenId, Terminal, TokenId), Infallible>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let index = self.next.get();
        if let Some(&kind) = self.kinds.get(index) {
            self.next.set(index + 1);
            let token = TokenId::new(index);
            return Some(Ok((token, Terminal::Token(kind, token), token.next())));
        }
        let (signal, token) = self.pending.take()?;
        self.next.set(token.index());
        Some(Ok((token, Terminal::Signal(signal, token.previous()), token)))
    }
}
