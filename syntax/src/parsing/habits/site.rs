//! An error with its surroundings.

use super::outline::{Item, Outline};
use crate::{Code, Diagnostic, Span, TokenId, TokenKind, Tokens};

/// How far a line's start or end is looked for. It keeps the time for one error constant.
const MAX_LINE_BYTES: usize = 1024;

pub(in crate::parsing) struct Site<'a> {
    pub(in crate::parsing) tokens: &'a Tokens,
    pub(in crate::parsing) outline: &'a Outline<'a>,
    pub(in crate::parsing) error: &'a Diagnostic,
    /// The token that the error is in or before.
    pub(in crate::parsing) token: TokenId,
    pub(in crate::parsing) item: Item,
    /// The bytes before this offset belong to earlier errors.
    pub(in crate::parsing) floor: usize,
}

impl<'a> Site<'a> {
    pub(in crate::parsing) fn new(
        outline: &'a Outline<'a>,
        error: &'a Diagnostic,
        floor: usize,
    ) -> Self {
        let tokens = outline.tokens;
        let token = tokens.at_or_after(error.span.start());
        let inside =
            if error.code == Code::MissingSemicolon { outline.step_back(token) } else { token };
        let mut item = outline.item(inside);
        // After an earlier error, a line that lacks its `;` has ended all the same.
        let mut later = (item.first.index()..=inside.index()).rev().map(TokenId::new);
        if floor > tokens.span(item.first).start()
            && item.scope.is_some()
            && let Some(first) = later.by_ref().take(MAX_LINE_BYTES).find(|&it| {
                tokens.outdents(it, item.first) && outline.opener(it) == outline.opener(item.first)
            })
        {
            item.first = first;
        }
        Self { tokens, outline, error, token, item, floor }
    }

    /// Whether the error is about text between two tokens, such as a comment.
    pub(in crate::parsing) fn is_in_gap(&self) -> bool {
        self.error.span.start() < self.tokens.span(self.token).start()
    }

    pub(super) fn kind(&self, token: TokenId) -> TokenKind {
        self.tokens.kind(token).plain()
    }

    pub(super) fn bytes(&self, span: Span) -> &'a [u8] {
        &self.tokens.source()[span.range()]
    }

    /// The source of `token`, if it is UTF-8.
    pub(super) fn text(&self, token: TokenId) -> &'a str {
        let span = self.tokens.span(token.min(self.tokens.end()));
        let short = Some(self.bytes(span)).filter(|text| text.len() <= 4 * MAX_LINE_BYTES);
        short.and_then(|text| str::from_utf8(text).ok()).unwrap_or_default()
    }

    /// The bytes of the tokens from `first` up to `end`.
    pub(super) fn span(&self, first: TokenId, end: TokenId) -> Span {
        Span::new(self.tokens.span(first).start(), self.tokens.span(end.previous()).end())
    }

    /// The token after those from `first` on that, with no space between them, spell `text`. So
    /// `&&`, `::` and `:!` are found however an edition's lexer splits them.
    pub(super) fn after(&self, first: TokenId, text: &str) -> Option<TokenId> {
        if first >= self.tokens.end() {
            return None;
        }
        let (source, start) = (self.tokens.source(), self.tokens.span(first).start());
        let end = start + text.len();
        if source.get(start) != text.as_bytes().first()
            || !source[start..].starts_with(text.as_bytes())
        {
            return None;
        }
        if text == ":" && (source.get(end) == Some(&b':') || source[..start].ends_with(b":")) {
            return None;
        }
        let mut last = first;
        while self.tokens.span(last).end() < end && last < self.tokens.end() {
            last = last.next();
        }
        (self.tokens.span(last).end() == end && last < self.tokens.end()).then(|| last.next())
    }

    /// The line that `offset` is in, without its line end, unless it is very long.
    pub(in crate::parsing) fn line(&self, offset: usize) -> Option<Span> {
        let source = self.tokens.source();
        let earliest = offset.saturating_sub(MAX_LINE_BYTES);
        let start = match memchr::memrchr(b'\n', &source[earliest..offset]) {
            Some(newline) => earliest + newline + 1,
            None if offset < MAX_LINE_BYTES => crate::source::content_start(source).min(offset),
            None => return None,
        };
        let rest = &source[offset..source.len().min(offset + MAX_LINE_BYTES)];
        let length = memchr::memchr2(b'\r', b'\n', rest);
        Some(Span::new(
            start,
            offset + length.or((rest.len() < MAX_LINE_BYTES).then_some(rest.len()))?,
        ))
    }

    /// The line end and indentation that start another line like the one that `offset` is in.
    pub(in crate::parsing) fn line_break(&self, offset: usize) -> String {
        let Some(line) = self.line(offset) else { return "\n".into() };
        let is_crlf = self.tokens.source().get(line.end()) == Some(&b'\r');
        let indent = self.bytes(line).iter().take_while(|byte| matches!(byte, b' ' | b'\t'));
        let line_end = if is_crlf { "\r\n" } else { "\n" };
        line_end.chars().chain(indent.map(|&byte| char::from(byte))).collect()
    }
}
