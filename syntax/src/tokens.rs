//! A source with its tokens.

use std::sync::OnceLock;

use crate::layout::Layout;
use crate::lines::Lines;
use crate::spans::Spans;
use crate::{Diagnostic, Edition, Span, TokenKind};

/// A token's place in its [`Tokens`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TokenId(pub(crate) u32);

impl TokenId {
    /// The token at `index`. The start of the file is token 0.
    #[inline]
    pub const fn new(index: usize) -> Self {
        Self(index as u32)
    }

    /// The number of tokens before this one.
    #[inline]
    pub const fn index(self) -> usize {
        self.0 as usize
    }

    /// The token after this one.
    #[inline]
    pub const fn next(self) -> Self {
        Self(self.0 + 1)
    }

    /// The token before this one, or the start of the file again.
    #[inline]
    pub const fn previous(self) -> Self {
        Self(self.0.saturating_sub(1))
    }
}

/// A source and its tokens, from [`lex`](crate::lex).
///
/// The tokens start with `FileStart` and end with `FileEnd`, and their brackets always nest: where
/// the source's do not, the lexer reports that, and drops a bracket or makes up an empty one.
/// Methods panic when given a token of another source that lies past the end of this one.
#[derive(Clone, Debug)]
pub struct Tokens {
    pub(crate) edition: Edition,
    pub(crate) source: Vec<u8>,
    pub(crate) kinds: Vec<TokenKind>,
    pub(crate) spans: Spans,
    pub(crate) comments: Vec<Span>,
    pub(crate) diagnostics: Vec<Diagnostic>,
    /// The offsets at which brackets were dropped or made up, in order.
    pub(crate) repairs: Vec<usize>,
    pub(crate) layout: OnceLock<Layout>,
    pub(crate) lines: OnceLock<Lines>,
}

impl Tokens {
    pub(crate) fn new(source: Vec<u8>, kinds: Vec<TokenKind>, spans: Spans) -> Self {
        let (comments, diagnostics, repairs) = Default::default();
        Self {
            edition: Edition::default(),
            source,
            kinds,
            spans,
            comments,
            diagnostics,
            repairs,
            layout: OnceLock::new(),
            lines: OnceLock::new(),
        }
    }

    /// The edition that the source was lexed in, and so is parsed in.
    #[inline]
    pub fn edition(&self) -> Edition {
        self.edition
    }

    /// The whole source.
    pub fn source(&self) -> &[u8] {
        &self.source
    }

    /// The kind of every token, in order.
    #[inline]
    pub fn kinds(&self) -> &[TokenKind] {
        &self.kinds
    }

    /// Every token, in order.
    pub fn ids(&self) -> impl DoubleEndedIterator<Item = TokenId> + ExactSizeIterator + use<> {
        (0..self.kinds.len()).map(TokenId::new)
    }

    /// The `FileEnd` token.
    pub fn end(&self) -> TokenId {
        TokenId::new(self.kinds.len()).previous()
    }

    /// The kind of `token`. Anything past the end is `FileEnd`, so looking ahead is always safe.
    #[inline]
    pub fn kind(&self, token: TokenId) -> TokenKind {
        self.kinds.get(token.index()).copied().unwrap_or(TokenKind::FileEnd)
    }

    /// The bytes that `token` covers.
    #[inline]
    pub fn span(&self, token: TokenId) -> Span {
        self.spans.get(token.index())
    }

    /// The text of `token` as a tree shows it: a raw name has lost its `r#`.
    pub fn text(&self, token: TokenId) -> &[u8] {
        match (self.kind(token), &self.source[self.span(token).range()]) {
            (TokenKind::Ident, [b'r', b'#', name @ ..]) => name,
            (_, text) => text,
        }
    }

    /// Each comment line, from its `//` up to its line end.
    pub fn comments(&self) -> &[Span] {
        &self.comments
    }

    /// The lexical errors. A parse has them among its own diagnostics.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// The token that covers `offset`, or else the first one after it.
    pub fn at_or_after(&self, offset: usize) -> TokenId {
        let started = self.spans.count_before(offset.saturating_add(1));
        let last = TokenId::new(started).previous();
        if self.span(last).end() > offset { last } else { last.next().min(self.end()) }
    }

    /// Whether the lexer invented this bracket to restore the balance.
    pub fn is_made_up(&self, token: TokenId) -> bool {
        self.span(token).is_empty() && self.kind(token).is_symbol()
    }

    /// Whether white space, or the start of the file, comes directly before `token`.
    #[inline]
    pub fn has_space_before(&self, token: TokenId) -> bool {
        token.index() <= 1 || self.spans.has_gap_after(token.index() - 1)
    }

    /// Whether white space, or the end of the file, comes directly after `token`.
    #[inline]
    pub fn has_space_after(&self, token: TokenId) -> bool {
        token.next() >= self.end() || self.spans.has_gap_after(token.index())
    }

    /// Whether `token` has white space on both sides, or on neither and plainly joins two operands.
    #[inline]
    pub fn is_spaced_as_infix(&self, token: TokenId) -> bool {
        use TokenKind::*;
        let is_atom = |kind| matches!(kind, Ident | Int | Real | String);
        match (self.has_space_before(token), self.has_space_after(token)) {
            (true, true) => true,
            (false, false) => {
                let (before, after) = (self.kind(token.previous()), self.kind(token.next()));
                (is_atom(before) || before.is_closer())
                    && (is_atom(after) || after.plain() == OpenParen)
            }
            _ => false,
        }
    }
}

impl PartialEq for Tokens {
    fn eq(&self, other: &Self) -> bool {
        self.edition == other.edition
            && (&self.source, &self.kinds, &self.spans)
                == (&other.source, &other.kinds, &other.spans)
            && (&self.comments, &self.diagnostics) == (&other.comments, &other.diagnostics)
    }
}

impl Eq for Tokens {}
