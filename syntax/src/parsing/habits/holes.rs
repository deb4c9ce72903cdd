//! The `$name` holes of a pattern, each of which takes a run of tokens. They read other languages,
//! so they are lax, and they give up after a fixed number of steps.

use super::cursor::{Cursor, MAX_STEPS, ends_expression, follows_operand, is_delimiter};
use super::{payloads, types};
use crate::{Edition, Span, TokenId, TokenKind as T};

/// What a hole took.
pub(super) struct Capture {
    pub(super) name: &'static str,
    pub(super) span: Span,
    pub(super) end: TokenId,
    /// How Carbon says it, if that differs.
    pub(super) translation: Option<String>,
}

/// How a hole finds the token after its own.
pub(super) enum Hole {
    /// One token.
    Token(fn(T) -> bool),
    Run(fn(Cursor) -> Option<TokenId>),
    /// A run with the white space before it.
    Indented(fn(Cursor) -> Option<TokenId>),
    /// A run, perhaps empty, with the white space on both sides.
    Padded(fn(Cursor) -> Option<TokenId>),
    Translated(fn(Cursor) -> Option<(TokenId, String)>),
}

pub(super) fn named(name: &str) -> Option<&'static Hole> {
    Some(match name {
        "token" => {
            &Hole::Token(|kind| !kind.is_opener() && !kind.is_closer() && kind != T::FileEnd)
        }
        "name" => &Hole::Token(|kind| kind == T::Ident),
        "binder" => &Hole::Token(|kind| matches!(kind, T::Ident | T::SelfValue | T::Underscore)),
        "int" => &Hole::Token(|kind| kind == T::Int),
        "string" => &Hole::Token(|kind| kind == T::String),
        "quoted" => &Hole::Token(|kind| matches!(kind, T::String | T::CharLiteral)),
        "keyword" => {
            &Hole::Token(|kind| kind.is_keyword() && !matches!(kind, T::SelfValue | T::Underscore))
        }
        "recent" => &Hole::Token(|kind| kind.is_keyword() && !kind.is_in(Edition::Y2025)),
        "modified" => &Hole::Token(|kind| {
            use T::*;
            kind.suggests_new_item()
                || matches!(kind, Abstract | Default | Extern | Final | Impl | Override | Virtual)
                || matches!(kind, Private | Protected | Var)
        }),
        "sized" => &Hole::Token(|kind| matches!(kind, T::IntType | T::UnsignedType | T::FloatType)),
        "operand" => &Hole::Run(operand),
        "expr" => &Hole::Run(expression),
        "body" => &Hole::Run(|it| (it.site.kind(it.at) == T::OpenBrace).then(|| it.next(it.at))),
        "statement" => &Hole::Run(statement),
        "line" => &Hole::Run(line),
        "words" => &Hole::Run(words),
        "payload" => &Hole::Run(payloads::pattern),
        "suite" => &Hole::Indented(suite),
        "any" => &Hole::Padded(|it| it.run(|token| it.stops_at(token))),
        "rest" => &Hole::Padded(rest),
        "steps" => &Hole::Padded(steps),
        "arm" => &Hole::Indented(arm),
        "count" => &Hole::Translated(count),
        "header" => &Hole::Translated(header),
        "type" => &Hole::Translated(types::foreign),
        "path" => &Hole::Translated(types::name),
        "builtin" => &Hole::Translated(types::builtin),
        "instance" => &Hole::Translated(types::instance),
        "params" => &Hole::Translated(|it| types::parameters(it, false)),
        "param" => &Hole::Translated(types::typed_name),
        "untyped" => &Hole::Translated(|it| types::parameters(it, true)),
        "generics" => &Hole::Translated(types::generics),
        _ => return None,
    })
}

impl Hole {
    pub(super) fn capture(&self, name: &'static str, cursor: Cursor) -> Option<Capture> {
        let Cursor { site, at, .. } = cursor;
        let (end, translation) = match self {
            Self::Token(accepts) => (accepts(site.kind(at)).then(|| at.next())?, None),
            Self::Run(scan) | Self::Indented(scan) => (scan(cursor).filter(|&end| end > at)?, None),
            Self::Padded(scan) => (scan(cursor)?, None),
            Self::Translated(scan) => scan(cursor).map(|(end, text)| (end, Some(text)))?,
        };
        let padding = site.tokens.span(at.previous()).end();
        let span = match self {
            Self::Indented(_) => Span::new(padding, site.span(at, end).end()),
            Self::Padded(_) => Span::new(padding, site.tokens.span(end).start()),
            _ => site.span(at, end),
        };
        let translation = translation.filter(|text| text.as_bytes() != site.bytes(span));
        Some(Capture { name, span, end, translation })
    }
}

fn expression(cursor: Cursor) -> Option<TokenId> {
    let Cursor { site, at, .. } = cursor;
    let before = at.previous();
    let follows_delimiter = || site.kind(before).is_opener() || is_delimiter(site, before);
    if cursor.leads && at != site.item.first && !follows_delimiter() || site.kind(at) == T::If {
        return None;
    }
    cursor.run(|token| ends_expression(site, token) || token > at && cursor.stops_at(token))
}

/// A name, literal or group with what follows it tightly, and unless it leads, its prefix operators.
fn operand(cursor: Cursor) -> Option<TokenId> {
    let Cursor { site, at, .. } = cursor;
    let is_prefix =
        |token| matches!(site.kind(token), T::Star | T::Amp | T::Minus | T::Exclaim | T::Tilde);
    let is_member = matches!(site.kind(at.previous()), T::Period | T::MinusGreater);
    if cursor.leads && (is_prefix(at) || is_member || follows_operand(site, at)) {
        return None;
    }
    let starts_operand = |token| {
        let kind = site.kind(token);
        matches!(kind, T::OpenParen | T::Array) || kind.may_end_operand() && !kind.is_closer()
    };
    let mut end =
        cursor.next(cursor.run(|token| !is_prefix(token)).filter(|&it| starts_operand(it))?);
    for _ in 0..MAX_STEPS {
        let member = match site.kind(end) {
            T::Period | T::MinusGreater => Some(end.next()),
            T::Colon => site.after(end, "::"),
            _ => None,
        };
        match member.filter(|&name| starts_operand(name)) {
            Some(name) => end = cursor.next(name),
            None if site.tokens.starts_line(end) => return Some(end),
            None if matches!(site.kind(end), T::OpenParen | T::OpenSquare) => {
                end = cursor.next(end)
            }
            None => return Some(end),
        }
    }
    None
}

/// One statement that is not in braces: up to its `;`, or the `}` that ends it.
fn statement(cursor: Cursor) -> Option<TokenId> {
    let Cursor { site, at, .. } = cursor;
    let has_block = matches!(site.kind(at), T::If | T::While | T::For | T::Match);
    let ends_before = |token: TokenId| {
        let last = site.kind(token.previous());
        let goes_on = site.kind(at) == T::If && site.kind(token) == T::Else;
        token > at && (last == T::Semi || has_block && last == T::CloseBrace) && !goes_on
    };
    let starts = site.kind(at) != T::OpenBrace && !site.tokens.outdents(at, site.item.first);
    cursor.run(ends_before).filter(|&end| starts && ends_before(end))
}

/// Anything up to what the pattern wants next, within one heading.
fn words(cursor: Cursor) -> Option<TokenId> {
    let site = cursor.site;
    cursor.run(|token| cursor.stops_at(token) || matches!(site.kind(token), T::Semi | T::OpenBrace))
}

/// What is left of a heading, and the body if there is one.
fn rest(cursor: Cursor) -> Option<TokenId> {
    words(cursor)
        .map(|end| if cursor.site.kind(end) == T::OpenBrace { cursor.next(end) } else { end })
}

fn line(cursor: Cursor) -> Option<TokenId> {
    cursor.run(|token| token > cursor.at && cursor.site.tokens.starts_line(token))
}

/// Python's block: all that is indented more than the line before it.
fn suite(cursor: Cursor) -> Option<TokenId> {
    let heading = cursor.site.item.first;
    cursor.run(|token| cursor.site.tokens.outdents(token, heading))
}

/// The inside of a loop whose last step no `continue` can pass over.
fn steps(cursor: Cursor) -> Option<TokenId> {
    let end = cursor.run(|_| false)?;
    let inside = &cursor.site.tokens.kinds()[cursor.at.index()..end.index()];
    (inside.len() <= 4 * MAX_STEPS && !inside.contains(&T::Continue)).then_some(end)
}

/// The statements of a C `case`, up to its `break`, unless control falls through to the next.
fn arm(cursor: Cursor) -> Option<TokenId> {
    let site = cursor.site;
    let end = cursor.run(|token| matches!(site.kind(token), T::Case | T::Default | T::Break))?;
    let leaves =
        || cursor.run(|token| matches!(site.kind(token), T::Return | T::Continue)) < Some(end);
    (!matches!(site.kind(end), T::Case | T::Default) || leaves()).then_some(end)
}

/// Takes nothing, and translates to the number of elements in the next braces.
fn count(cursor: Cursor) -> Option<(TokenId, String)> {
    let site = cursor.site;
    let brace = cursor.run(|token| matches!(site.kind(token), T::OpenBrace | T::Semi))?;
    let mut element = (site.kind(brace) == T::OpenBrace).then(|| brace.next())?;
    let count = (0..MAX_STEPS).position(|_| {
        let is_done = site.kind(element).is_closer();
        let end = Cursor { at: element, ..cursor }.run(|token| site.kind(token) == T::Comma);
        element =
            end.map_or(element, |end| if site.kind(end) == T::Comma { end.next() } else { end });
        is_done
    });
    Some((cursor.at, count?.to_string()))
}

/// `<stdio.h>`, in quotes.
fn header(cursor: Cursor) -> Option<(TokenId, String)> {
    let end = line(cursor).filter(|&end| end > cursor.at)?;
    let text = str::from_utf8(cursor.site.bytes(cursor.site.span(cursor.at, end))).ok()?;
    (text.starts_with('<') && text.ends_with('>')).then(|| (end, format!("\"{text}\"")))
}
