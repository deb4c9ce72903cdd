//! An excerpt of a source that can be parsed alone, and edited again and again.

use std::ops::Range;

use crate::parsing::habits::{Scope, Site};
use crate::{Edit, Span, TokenId, TokenKind};

/// A larger item gets no suggestion.
const MAX_BYTES: usize = 8192;
/// How much of an item is read past the part that is mended.
const MAX_TOKENS_AFTER: usize = 64;

#[derive(Clone)]
pub(super) struct Draft {
    /// The user's text, with a made-up scope around it.
    pub(super) text: Vec<u8>,
    /// The user's part of `text`.
    pub(super) body: Range<usize>,
    /// For each byte of the body, its offset in the source, unless an edit wrote it.
    origins: Vec<Option<u32>>,
    /// The bytes of the source that the body stands for.
    source: Span,
    /// Where the first token after the excerpt starts in the source.
    pub(super) next: usize,
    /// Whether the item goes on after the excerpt, so that an error at its end means nothing.
    pub(super) is_cut: bool,
}

impl Draft {
    /// The item at `site`, at least up to `last`.
    pub(super) fn new(site: &Site, last: TokenId) -> Option<Self> {
        let (tokens, outline, first) = (site.tokens, site.outline, site.item.first);
        let limit = TokenId::new(last.index() + MAX_TOKENS_AFTER);
        let end = outline.end_of(site.item, last, limit);
        // The rest of the last line comes along, since an edit may change how it is lexed.
        let last_end = tokens.span(end.previous()).end();
        let next = tokens.span(end).start();
        let line_end = site.line(last_end).map_or(last_end, Span::end);
        let start = tokens.span(first).start().min(site.error.span.start());
        let source = Span::new(start, line_end.min(next).max(site.error.span.end().min(next)));
        if source.range().len() > MAX_BYTES {
            return None;
        }

        let (open, close) = match site.item.scope? {
            Scope::File => (";", ""),
            Scope::Members => ("class C {", "}"),
            Scope::Interface => ("interface I {", "}"),
            Scope::Statements if outline.is_else(first) => ("fn F() { if (a) {}", "}"),
            Scope::Statements => ("fn F() {", "}"),
            Scope::Arms => ("fn F() { match (a) {", "}}"),
        };
        let mut text = open.as_bytes().to_vec();
        let line_break = tokens.starts_line(first).then(|| site.line_break(start));
        text.extend(line_break.as_deref().unwrap_or(" ").as_bytes());
        let body = text.len()..text.len() + source.range().len();
        text.extend(&tokens.source()[source.range()]);
        text.extend(
            line_break.filter(|it| it.starts_with('\r')).map_or("\n", |_| "\r\n").as_bytes(),
        );
        let openers =
            std::iter::successors(Some(outline.opener(end)), |&it| Some(outline.opener(it)));
        let closers = openers
            .take_while(|&opener| opener >= first)
            .map(|opener| tokens.kind(opener).closer());
        text.extend(closers.flatten().filter_map(TokenKind::spelling).flat_map(str::bytes));
        text.extend(close.as_bytes());
        let origins = (source.start..source.end).map(Some).collect();
        Some(Self { text, body, origins, source, next, is_cut: end == limit })
    }

    /// Where an offset of the source is in a draft that has no edits yet.
    pub(super) fn place_of(&self, offset: usize) -> usize {
        let inside = offset.saturating_sub(self.source.start());
        self.body.start + inside.min(self.body.len())
    }

    /// `edits` of the source as edits of a draft that has none yet, if they lie in it.
    pub(super) fn localize(&self, mut edits: Vec<Edit>) -> Option<Vec<Edit>> {
        for edit in &mut edits {
            let is_inside = self.source.cover(edit.span) == self.source;
            edit.span = is_inside.then(|| {
                Span::new(self.place_of(edit.span.start()), self.place_of(edit.span.end()))
            })?;
        }
        Some(edits)
    }

    /// The draft with `edits` of its text made, if they lie in its body.
    pub(super) fn edited(&self, edits: &[Edit]) -> Option<Self> {
        let mut draft = self.clone();
        let mut limit = self.body.end;
        for Edit { span, text } in edits.iter().rev() {
            let start =
                span.start().checked_sub(self.body.start).filter(|_| span.end() <= limit)?;
            draft.origins.splice(start..start + span.range().len(), text.bytes().map(|_| None));
            draft.text.splice(span.range(), text.bytes());
            limit = span.start();
        }
        draft.body.end = draft.body.start + draft.origins.len();
        Some(draft)
    }

    /// The offset in the source of the byte at `place`, unless it is made up or an edit wrote it.
    pub(super) fn origin(&self, place: usize) -> Option<usize> {
        self.origins.get(place.checked_sub(self.body.start)?)?.map(|offset| offset as usize)
    }

    /// The offset of the first byte from `place` on that is the user's.
    pub(super) fn origin_from(&self, place: usize) -> usize {
        (place..self.body.end).find_map(|place| self.origin(place)).unwrap_or(self.next)
    }

    /// The place after the last byte of the source before `offset` that is still there.
    pub(super) fn place_after(&self, offset: usize) -> usize {
        let is_later =
            |origin: &Option<u32>| origin.is_some_and(|origin| origin as usize >= offset);
        self.body.start + self.origins.iter().position(is_later).unwrap_or(self.origins.len())
    }

    /// All that was done to it, as edits of the source.
    pub(super) fn edits(&self) -> Option<Vec<Edit>> {
        let (mut edits, mut kept_end, mut written) = (Vec::new(), self.source.start(), Vec::new());
        let bytes = self.origins.iter().copied().zip(self.text[self.body.clone()].iter().copied());
        for (origin, byte) in bytes.chain([(Some(self.source.end), 0)]) {
            let Some(origin) = origin.map(|offset| offset as usize) else {
                written.push(byte);
                continue;
            };
            if origin > kept_end || !written.is_empty() {
                let text = String::from_utf8(std::mem::take(&mut written)).ok()?;
                edits.push(Edit::new(Span::new(kept_end, origin), text));
            }
            kept_end = origin + 1;
        }
        (!edits.is_empty()).then_some(edits)
    }
}
