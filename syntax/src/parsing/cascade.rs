//! One mistake, one error.
//!
//! After an error, a parser is guessing until the statement or list element ends. What it trips
//! over before then is left unsaid. Malformed tokens are mistakes of their own and always reported.

use super::explain::explain;
use super::{Expected, Fault};
use crate::{Code, Diagnostic, TokenId, TokenKind, Tokens};

/// Something that went wrong. At one offset, the earlier variant takes precedence.
enum Event<'a> {
    Lexical(&'a Diagnostic),
    /// The lexer dropped or made up a bracket here, for an error that may stand elsewhere.
    Repair,
    Fault(TokenId, Fault),
}

pub(super) fn is_about_brackets(diagnostic: &Diagnostic) -> bool {
    matches!(diagnostic.code, Code::UnclosedBracket | Code::UnopenedBracket)
}

pub(super) fn diagnostics(tokens: &Tokens, faults: Vec<(TokenId, Fault)>) -> Vec<Diagnostic> {
    // Past the limit the lexer gives up, and nothing else can be judged.
    if tokens.diagnostics.first().is_some_and(|first| first.code == Code::NestingTooDeep) {
        return tokens.diagnostics.clone();
    }
    let lexical =
        tokens.diagnostics.iter().map(|found| (found.span.start(), Event::Lexical(found)));
    let repairs = tokens.repairs.iter().map(|&offset| (offset, Event::Repair));
    let faults =
        faults.into_iter().map(|(at, fault)| (tokens.span(at).start(), Event::Fault(at, fault)));
    let mut events: Vec<(usize, Event)> = lexical.chain(repairs).chain(faults).collect();
    events.sort_by_key(|&(offset, _)| offset);

    let mut diagnostics: Vec<Diagnostic> = Vec::new();
    let mut last_trouble = None;
    let mut last_reported = None;
    for (offset, event) in events {
        let token = match event {
            Event::Fault(token, _) => token,
            _ => first_token_from(tokens, offset),
        };
        match event {
            Event::Lexical(diagnostic) => {
                let follows_on =
                    last_reported.is_some_and(|last| in_one_statement(tokens, last, token));
                match diagnostics.last_mut() {
                    Some(cause) if follows_on && is_about_brackets(diagnostic) => {
                        if cause.labels.len() < 3 {
                            cause.add_label(diagnostic.span, &diagnostic.message);
                        }
                    }
                    _ => diagnostics.push(diagnostic.clone()),
                }
                if is_comment(diagnostic) {
                    continue;
                }
                (last_trouble, last_reported) = (Some(token), Some(token));
            }
            Event::Repair => last_trouble = Some(token),
            Event::Fault(_, fault) => {
                let is_repeat = diagnostics.last().is_some_and(|last| last.span.start() == offset);
                let follows_on =
                    last_trouble.is_some_and(|last| in_one_element(tokens, last, token));
                // A `;` that is missing at the end of a line belongs to that line.
                let ends_line = wants_semicolon(&fault) && tokens.starts_line(token);
                last_trouble = Some(if ends_line { token.previous() } else { token });
                if !is_repeat && !follows_on {
                    diagnostics.push(explain(tokens, token, fault));
                } else if is_repeat {
                    last_trouble = last_trouble.max(Some(token));
                }
                last_reported = last_reported.max((!follows_on).then_some(token)).map(|_| token);
            }
        }
    }
    diagnostics
}

fn is_comment(diagnostic: &Diagnostic) -> bool {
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

fn in_one_element(tokens: &Tokens, earlier: TokenId, later: TokenId) -> bool {
    in_one_statement(tokens, earlier, later)
}

/// Whether no statement can have ended between the two tokens. Events come in order and a search
/// stops at the first end, so all searches together take linear time.
fn in_one_statement(tokens: &Tokens, earlier: TokenId, later: TokenId) -> bool {
    use TokenKind::{CloseBrace, FileEnd, OpenBrace, Semi};
    (earlier.index()..later.index()).map(TokenId::new).all(|token| {
        let next = token.next();
        let is_end = matches!(tokens.kind(token), Semi | OpenBrace | CloseBrace);
        // A `;` or brace in the wrong place ends nothing.
        let is_sound = token != earlier || tokens.kind(token) == Semi && next != later;
        let is_new_line = tokens.outdents(next, earlier) && tokens.kind(next) != FileEnd;
        !(is_end && is_sound && !tokens.is_made_up(token) || is_new_line)
    })
}
