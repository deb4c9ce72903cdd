//! One mistake, one error.
//!
//! After an error, a parser is guessing until the statement or list element ends. What it trips
//! over before then is left unsaid. Malformed tokens are mistakes of their own and always reported.

use super::explain::explain;
use super::{Expected, Fault, Faults};
use crate::{Code, Diagnostic, TokenId, TokenKind, Tokens};

const MAX_LABELS: usize = 3;

/// What the lexer found wrong. At one offset, these are taken in this order, and then the faults.
enum Event<'a> {
    Lexical(&'a Diagnostic),
    /// The lexer dropped or made up a bracket here, for an error that may stand elsewhere.
    Repair,
}

struct Filter<'a> {
    tokens: &'a Tokens,
    diagnostics: Vec<Diagnostic>,
    /// The last token at which anything was wrong.
    last_trouble: Option<TokenId>,
    /// The same, without the repairs: the last diagnostic stands there or is its cause.
    last_error: Option<TokenId>,
}

pub(super) fn is_about_brackets(diagnostic: &Diagnostic) -> bool {
    matches!(diagnostic.code, Code::UnclosedBracket | Code::UnopenedBracket)
}

pub(super) fn diagnostics(tokens: &Tokens, Faults(mut faults): Faults) -> Vec<Diagnostic> {
    // Past the limit the lexer gives up, and nothing else can be judged.
    if tokens.diagnostics.first().is_some_and(|first| first.code == Code::NestingTooDeep) {
        return tokens.diagnostics.clone();
    }
    let lexical =
        tokens.diagnostics.iter().map(|found| (found.span.start(), Event::Lexical(found)));
    let repairs = tokens.repairs.iter().map(|&offset| (offset, Event::Repair));
    let mut events: Vec<(usize, Event)> = lexical.chain(repairs).collect();
    events.sort_by_key(|&(offset, _)| offset);
    // There can be millions, and sorting takes memory.
    if !faults.is_sorted_by_key(|&(token, _)| token) {
        faults.sort_by_key(|&(token, _)| token);
    }
    faults.dedup_by_key(|&mut (token, _)| token);
    faults.iter_mut().for_each(|(token, fault)| relocate(tokens, token, fault));

    let mut filter =
        Filter { tokens, diagnostics: Vec::new(), last_trouble: None, last_error: None };
    let mut events = events.into_iter().peekable();
    for (token, fault) in faults {
        while let Some(event) = events.next_if(|event| event.0 <= tokens.span(token).start()) {
            filter.event(event);
        }
        filter.fault(token, fault);
    }
    events.for_each(|event| filter.event(event));
    filter.diagnostics
}

/// `package` can start an expression. It is the token after it that cannot go on.
fn relocate(tokens: &Tokens, token: &mut TokenId, fault: &mut Fault) {
    if tokens.kind(*token) == TokenKind::Package
        && *fault == Fault::Unexpected(Expected::Expression)
    {
        (*token, *fault) = (token.next(), Fault::Unexpected([TokenKind::Period].into()));
    }
}

impl Filter<'_> {
    fn event(&mut self, (offset, event): (usize, Event)) {
        match event {
            Event::Lexical(diagnostic) => self.lexical(diagnostic),
            Event::Repair => self.last_trouble = Some(first_token_from(self.tokens, offset)),
        }
    }

    fn lexical(&mut self, diagnostic: &Diagnostic) {
        let token = first_token_from(self.tokens, diagnostic.span.start());
        let follows_on =
            is_about_brackets(diagnostic) && self.follows(self.last_error, token, false);
        match self.diagnostics.last_mut().filter(|_| follows_on) {
            Some(cause) if cause.labels.len() >= MAX_LABELS => {}
            Some(cause) => cause.add_label(diagnostic.span, &diagnostic.message),
            None => self.diagnostics.push(diagnostic.clone()),
        }
        if !is_about_comment(diagnostic) {
            // An invisible character between two lines has nothing to do with the second.
            let is_in_gap = diagnostic.span.end() <= self.tokens.span(token).start()
                && !is_about_brackets(diagnostic);
            let token =
                if is_in_gap && self.tokens.starts_line(token) { token.previous() } else { token };
            (self.last_trouble, self.last_error) = (Some(token), Some(token));
        }
    }

    fn fault(&mut self, token: TokenId, fault: Fault) {
        // After a repair whose error is still to come, any fault may be the repair's.
        if self.diagnostics.is_empty() && self.last_trouble.is_some() {
            return;
        }
        let offset = self.tokens.span(token).start();
        let is_repeat = self.diagnostics.last().is_some_and(|last| last.span.start() == offset);
        // A `;` that is missing at the end of a line belongs to that line.
        let ends_line = !is_repeat && wants_semicolon(&fault) && self.tokens.starts_line(token);
        let place = if ends_line { token.previous() } else { token };
        let is_new = !is_repeat && !self.follows(self.last_trouble, place, true);
        if is_new {
            self.diagnostics.push(explain(self.tokens, token, fault));
        }
        if is_new || self.last_error == self.last_trouble {
            self.last_error = Some(token);
        }
        self.last_trouble = Some(place);
    }

    /// Whether no statement, or if `by_element` no list element, can have ended from `earlier` to
    /// `later`. Events come in order and a search stops at the first end, so all take linear time.
    fn follows(&self, earlier: Option<TokenId>, later: TokenId, by_element: bool) -> bool {
        use TokenKind::{CloseBrace, Comma, FileEnd, OpenBrace, Semi};
        let (tokens, Some(earlier)) = (self.tokens, earlier) else { return false };
        let ends_something = |token: TokenId| {
            let next = token.next();
            // A delimiter in the wrong place ends nothing.
            let is_sound = token != earlier || next != later && !tokens.kind(next).is_closer();
            let is_end = match tokens.kind(token) {
                Semi => is_sound,
                Comma => is_sound && by_element,
                OpenBrace | CloseBrace => token != earlier && !tokens.is_made_up(token),
                _ => false,
            };
            is_end || tokens.outdents(next, earlier) && tokens.kind(next) != FileEnd
        };
        !(earlier.index()..later.index()).map(TokenId::new).any(ends_something)
    }
}

pub(super) fn is_about_comment(diagnostic: &Diagnostic) -> bool {
    use Code::{BlockComment, CommentWithoutSpace, TrailingComment, UnpairedDirective};
    matches!(
        diagnostic.code,
        TrailingComment | CommentWithoutSpace | BlockComment | UnpairedDirective
    )
}

fn wants_semicolon(fault: &Fault) -> bool {
    matches!(fault, Fault::Unexpected(Expected::Tokens(kinds)) if kinds.contains(&TokenKind::Semi))
}

/// The token that covers `offset` or follows it, counting a bracket made up there.
fn first_token_from(tokens: &Tokens, offset: usize) -> TokenId {
    let token = tokens.at_or_after(offset);
    let before = token.previous();
    if tokens.is_made_up(before) && tokens.span(before).start() == offset { before } else { token }
}
