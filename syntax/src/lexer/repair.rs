//! Guesses, from indentation, where unbalanced brackets were meant to be.
//!
//! Counting says *that* a bracket is missing but often blames the wrong one: when an inner block
//! lacks its `}`, the outermost `{` is left over. So each unmatched bracket is only a licence to
//! make one change, which is spent at the first place where the layout asks for it. Code with no
//! licence in force is left alone, however it is indented.

use std::collections::VecDeque;

use super::per_bracket::PerBracket;
use crate::layout::{Placement, placements};
use crate::{Code, Diagnostic, Span, TokenId, TokenKind, Tokens};

/// A bracket that is open at the token being looked at.
struct Group {
    opener: TokenId,
    closer: TokenKind,
    is_unmatched: bool,
    /// A `{` that holds statements or declarations, not a struct.
    is_block: bool,
    /// The indentation of the statement that the bracket opened in.
    indent: u32,
    /// Whether anything inside is set off from that statement, so that an outdent means something.
    is_indented: bool,
}

/// The end of a line that stops short of `;` and `{`, where a `{` may have been forgotten.
struct Header {
    last: TokenId,
    indent: u32,
    depth: usize,
}

enum Change {
    InsertAfter(TokenId, TokenKind),
    Drop(TokenId),
}

struct Repair<'tokens> {
    tokens: &'tokens Tokens,
    placements: Vec<Placement>,
    groups: Vec<Group>,
    open_count: PerBracket<usize>,
    /// Unmatched openers that are behind us and have not been given a closer.
    unclosed: PerBracket<Vec<TokenId>>,
    /// Unmatched closers that have not been accounted for.
    strays: PerBracket<VecDeque<TokenId>>,
    headers: Vec<Header>,
    statement_indent: u32,
    starts_statement: bool,
    changes: Vec<Change>,
    diagnostics: Vec<Diagnostic>,
}

pub(super) fn repair(tokens: &mut Tokens, unmatched: &[TokenId]) {
    let mut repair = Repair {
        tokens,
        placements: placements(tokens),
        groups: Vec::new(),
        open_count: PerBracket::default(),
        unclosed: PerBracket::default(),
        strays: PerBracket::default(),
        headers: Vec::new(),
        statement_indent: 0,
        starts_statement: true,
        changes: Vec::new(),
        diagnostics: Vec::new(),
    };
    for &token in unmatched.iter().filter(|&&token| tokens.kind(token).is_closer()) {
        repair.strays[tokens.kind(token)].push_back(token);
    }
    let mut unmatched = unmatched.iter().peekable();
    for token in tokens.ids().skip(1) {
        repair.visit(token, unmatched.next_if_eq(&&token).is_some());
    }
    let (changes, mut diagnostics) = repair.finish();
    tokens.diagnostics.append(&mut diagnostics);
    apply(tokens, changes);
}

impl Repair<'_> {
    fn visit(&mut self, token: TokenId, is_unmatched: bool) {
        let (kind, place) = (self.tokens.kind(token), self.placements[token.index()]);
        while self.groups.last().is_some_and(|group| self.ends_before(group, token)) {
            self.close_before(token);
        }
        if place.starts_line {
            self.note_line_start(token);
        }
        if std::mem::take(&mut self.starts_statement) {
            self.statement_indent = place.indent;
        }
        if let Some(closer) = kind.closer() {
            self.open(token, closer, is_unmatched);
        } else if kind.is_closer() {
            self.close(token);
        } else {
            self.starts_statement = kind == TokenKind::Semi;
        }
    }

    fn note_line_start(&mut self, token: TokenId) {
        let (kind, indent) = (self.tokens.kind(token), self.placements[token.index()].indent);
        if let Some(group) = self.groups.last_mut() {
            group.is_indented |= indent > group.indent;
        }
        let last = token.previous();
        let last_kind = self.tokens.kind(last);
        let may_end_header = last_kind.may_end_operand()
            || matches!(
                last_kind,
                TokenKind::Else | TokenKind::EqualGreater | TokenKind::UnaryStar
            );
        let may_start_body =
            !kind.is_symbol() || matches!(kind, TokenKind::CloseBrace | TokenKind::Semi);
        if !self.starts_statement && may_end_header && may_start_body {
            self.headers.push(Header {
                last,
                indent: self.statement_indent,
                depth: self.groups.len(),
            });
        }
    }

    fn open(&mut self, opener: TokenId, closer: TokenKind, is_unmatched: bool) {
        let is_block =
            closer == TokenKind::CloseBrace && self.tokens.kind(opener.next()) != TokenKind::Period;
        let is_indented = !self.placements[opener.next().index()].starts_line;
        let indent = self.statement_indent;
        self.groups.push(Group { opener, closer, is_unmatched, is_block, indent, is_indented });
        self.open_count[closer] += 1;
        self.starts_statement = is_block;
        if is_unmatched {
            self.unclosed[closer].push(opener);
        }
    }

    /// Whether `group` lacks its closer, and the layout says that it ends before `token`.
    fn ends_before(&self, group: &Group, token: TokenId) -> bool {
        let (kind, place) = (self.tokens.kind(token), self.placements[token.index()]);
        if kind == TokenKind::FileEnd {
            return true;
        }
        let is_brace = group.closer == TokenKind::CloseBrace;
        if self.unclosed[group.closer].is_empty() || !(is_brace || group.is_unmatched) {
            return false;
        }
        if kind.is_closer() {
            return place.starts_line && place.indent < group.indent;
        }
        let outdents = place.starts_line && place.indent <= group.indent;
        if group.is_block {
            let is_function_or_type = matches!(kind, TokenKind::Fn | TokenKind::Class);
            return outdents
                && (group.is_indented || is_function_or_type || self.follows_blank_line(token));
        }
        let starts_block =
            kind == TokenKind::OpenBrace && self.tokens.kind(token.previous()).may_end_operand();
        kind == TokenKind::Semi || starts_block || outdents
    }

    fn follows_blank_line(&self, token: TokenId) -> bool {
        let gap = self.tokens.span(token.previous()).end()..self.tokens.span(token).start();
        memchr::memchr_iter(b'\n', &self.tokens.source[gap]).nth(1).is_some()
    }

    fn pop(&mut self) -> Option<Group> {
        let group = self.groups.pop()?;
        self.open_count[group.closer] -= 1;
        self.statement_indent = group.indent;
        self.starts_statement = group.is_block;
        while self.headers.pop_if(|header| header.depth > self.groups.len()).is_some() {}
        Some(group)
    }

    /// Makes up the closer of the innermost group.
    fn close_before(&mut self, token: TokenId) {
        let Some(group) = self.pop() else { return };
        self.changes.push(Change::InsertAfter(token.previous(), group.closer));
        let blamed = self.unclosed[group.closer].pop().unwrap_or(group.opener);
        let end = self.tokens.span(token.previous()).end();
        let mut diagnostic = self.never_closed(blamed);
        if blamed != group.opener {
            diagnostic.add_label(self.tokens.span(group.opener), "this one looks like the culprit");
        }
        diagnostic.add_label(Span::new(end, end), format!("{} may be missing here", group.closer));
        // An open string swallows the closers on its line, and has an error of its own.
        let last = self.tokens.text(token.previous());
        let is_swallowed = self.tokens.kind(token.previous()) == TokenKind::Invalid
            && group
                .closer
                .spelling()
                .is_some_and(|closer| last.ends_with(b";") || last.contains(&closer.as_bytes()[0]));
        if !is_swallowed {
            self.diagnostics.push(diagnostic);
        }
    }

    fn close(&mut self, token: TokenId) {
        let kind = self.tokens.kind(token);
        if self.open_count[kind] == 0 || self.looks_stray(token) {
            return self.account_for_stray(token);
        }
        while self.groups.last().is_some_and(|group| group.closer != kind) {
            self.close_before(token);
        }
        self.pop();
    }

    /// Whether one `}` is too many, and the layout says that it is this one.
    fn looks_stray(&self, token: TokenId) -> bool {
        let (kind, place) = (self.tokens.kind(token), self.placements[token.index()]);
        let Some(group) = self.groups.last() else { return true };
        if kind != TokenKind::CloseBrace || self.strays[kind].is_empty() {
            false
        } else if place.starts_line {
            group.is_block && place.indent > group.indent
        } else {
            let has_own_lines = self.placements[group.opener.next().index()].starts_line;
            group.closer != kind
                || (group.is_block && has_own_lines && !self.starts_statement_at(token))
        }
    }

    fn starts_statement_at(&self, token: TokenId) -> bool {
        use TokenKind::{CloseBrace, OpenBrace, Semi};
        matches!(self.tokens.kind(token.previous()), Semi | OpenBrace | CloseBrace)
    }

    /// Gives a closer with no partner its forgotten `{`, or drops it.
    fn account_for_stray(&mut self, token: TokenId) {
        let kind = self.tokens.kind(token);
        let blamed = self.strays[kind].pop_front().unwrap_or(token);
        let diagnostic = if let Some(header) = self.take_header(token) {
            self.changes.push(Change::InsertAfter(header.last, TokenKind::OpenBrace));
            self.starts_statement = true;
            let found = self.tokens.span(header.last.next());
            let mut diagnostic =
                Diagnostic::new(Code::UnopenedBracket, found, "expected `{` before this");
            diagnostic.add_label(self.tokens.span(token), "this `}` has nothing to close");
            diagnostic
        } else {
            self.changes.push(Change::Drop(token));
            // In the middle of a statement, the grammar objects before the count does.
            let first = if self.starts_statement_at(token) { blamed } else { token };
            let mut diagnostic = self.never_opened(first);
            if first != token {
                diagnostic.add_label(self.tokens.span(token), "this one looks like the culprit");
            }
            diagnostic
        };
        self.diagnostics.push(diagnostic);
    }

    /// The unfinished line that a stray `}` lines up with.
    fn take_header(&mut self, token: TokenId) -> Option<Header> {
        let (place, depth) = (self.placements[token.index()], self.groups.len());
        if self.tokens.kind(token) != TokenKind::CloseBrace || !place.starts_line {
            return None;
        }
        while self.headers.pop_if(|h| h.depth == depth && h.indent > place.indent).is_some() {}
        self.headers.pop_if(|header| header.depth == depth && header.indent == place.indent)
    }

    fn never_closed(&self, opener: TokenId) -> Diagnostic {
        let message = format!("this {} is never closed", self.tokens.kind(opener));
        Diagnostic::new(Code::UnclosedBracket, self.tokens.span(opener), message)
    }

    fn never_opened(&self, closer: TokenId) -> Diagnostic {
        let message = format!("this {} has nothing to close", self.tokens.kind(closer));
        Diagnostic::new(Code::UnopenedBracket, self.tokens.span(closer), message)
    }

    /// Licences that were never spent are errors all the same.
    fn finish(mut self) -> (Vec<Change>, Vec<Diagnostic>) {
        for kind in [TokenKind::CloseParen, TokenKind::CloseSquare, TokenKind::CloseBrace] {
            let unclosed = self.unclosed[kind].iter().map(|&token| self.never_closed(token));
            let strays = self.strays[kind].iter().map(|&token| self.never_opened(token));
            let unspent: Vec<Diagnostic> = unclosed.chain(strays).collect();
            self.diagnostics.extend(unspent);
        }
        (self.changes, self.diagnostics)
    }
}

fn apply(tokens: &mut Tokens, mut changes: Vec<Change>) {
    let place = |change: &Change| match *change {
        Change::Drop(token) | Change::InsertAfter(token, _) => token,
    };
    // The sort is stable, so brackets made up at one place stay in the order that nests them.
    changes.sort_by_key(place);
    let mut changes = changes.into_iter().peekable();
    let (mut kinds, mut spans) = (Vec::new(), Vec::new());
    for token in tokens.ids() {
        let span = tokens.span(token);
        kinds.push(tokens.kind(token));
        spans.push(span);
        while let Some(change) = changes.next_if(|change| place(change) == token) {
            if let Change::InsertAfter(_, kind) = change {
                kinds.push(kind);
                spans.push(Span::new(span.end(), span.end()));
                tokens.repairs.push(span.end());
            } else {
                kinds.pop();
                spans.pop();
                tokens.repairs.push(span.start());
            }
        }
    }
    (tokens.kinds, tokens.spans) = (kinds, spans.into_iter().collect());
}
