//! Splits one line of a syntax file into words.

use user_text::is_control;

use super::advice;
use crate::diagnostic::quote;
use crate::keywords::is_word_char;
use crate::rule::Associativity;
use crate::source::{Source, Span, UNDECODED};
use crate::{Code, Diagnostic, limits};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum WordKind {
    /// A name or a number.
    Bare,
    /// A keyword, with its escapes resolved.
    Quoted(String),
    Arrow(Associativity),
    Equals,
    Greater,
    Colon,
    Semicolon,
}

#[derive(Clone, Debug)]
pub(super) struct Word {
    pub kind: WordKind,
    pub span: Span,
}

const SIGNS: [(&str, WordKind); 7] = [
    ("<-", WordKind::Arrow(Associativity::Left)),
    ("->", WordKind::Arrow(Associativity::Right)),
    ("--", WordKind::Arrow(Associativity::None)),
    ("=", WordKind::Equals),
    (">", WordKind::Greater),
    (":", WordKind::Colon),
    (";", WordKind::Semicolon),
];

/// The words of `line`, up to its comment, and without a `;` at the end.
pub(super) fn split(source: &Source, line: Span) -> Result<Vec<Word>, Diagnostic> {
    let mut words = Vec::new();
    let mut rest = source.text()[line.clone()].trim_start();
    while !rest.is_empty() && !rest.starts_with('#') {
        let word = word_at(source, line.end - rest.len(), rest)?;
        let length = match &word.kind {
            WordKind::Quoted(keyword) => keyword.len(),
            _ => word.span.len(),
        };
        if length > limits::WORD_BYTES {
            let message = format!("this is longer than the limit of {} bytes", limits::WORD_BYTES);
            return Err(source.error(Code::Limit, word.span, message));
        }
        rest = rest[word.span.len()..].trim_start();
        words.push(word);
    }
    words.pop_if(|word| word.kind == WordKind::Semicolon);
    Ok(words)
}

/// The first word of `rest`, which is the line from `start` on.
fn word_at(source: &Source, start: usize, rest: &str) -> Result<Word, Diagnostic> {
    if let Some((sign, kind)) = SIGNS.into_iter().find(|(sign, _)| rest.starts_with(sign)) {
        return Ok(Word { kind, span: start..start + sign.len() });
    }
    if rest.starts_with('"') {
        return keyword_at(source, start, rest);
    }
    match rest.find(|c| !is_word_char(c) && c != '-' && c != '.').unwrap_or(rest.len()) {
        0 => Err(stray_character(source, start)),
        length => Ok(Word { kind: WordKind::Bare, span: start..start + length }),
    }
}

fn keyword_at(source: &Source, start: usize, rest: &str) -> Result<Word, Diagnostic> {
    let malformed =
        |length, message| source.error(Code::MalformedLine, start..start + length, message);
    let mut keyword = String::new();
    let mut characters = rest.char_indices().skip(1);
    while let Some((at, c)) = characters.next() {
        match c {
            '"' if keyword.is_empty() => return Err(malformed(2, "a keyword cannot be empty")),
            '"' => {
                return Ok(Word { kind: WordKind::Quoted(keyword), span: start..start + at + 1 });
            }
            '\\' if is_escaped(&rest[at + 1..]) => {
                keyword.extend(characters.next().map(|(_, c)| c))
            }
            _ if c.is_whitespace() => {
                let message = "expected the closing `\"`: a keyword cannot hold white space, so quote each word alone";
                return Err(malformed(at, message));
            }
            _ if is_control(c) => return Err(stray_character(source, start + at)),
            _ => keyword.push(c),
        }
    }
    Err(malformed(rest.len(), "this keyword has no closing `\"`"))
}

/// Whether a backslash before `rest` is an escape. In `"\"` and `"\/"` it can only mean itself.
fn is_escaped(rest: &str) -> bool {
    match rest.strip_prefix('"') {
        Some(after_quote) => after_quote.starts_with(|c: char| !c.is_whitespace()),
        None => rest.starts_with('\\'),
    }
}

fn stray_character(source: &Source, at: usize) -> Diagnostic {
    let span = at..source.text().ceil_char_boundary(at + 1);
    let character = &source.text()[span.clone()];
    if character.starts_with(UNDECODED) {
        return source.error(Code::Encoding, span, "this byte is not text; save the file as UTF-8");
    }
    let hint = if character.starts_with(is_control) {
        "control characters belong only in comments".to_owned()
    } else {
        let line = source.line(source.line_number(at));
        advice::for_stray(source.text()[line.start..at].trim_start(), &source.text()[at..line.end])
    };
    source.error(Code::MalformedLine, span, format!("unexpected {}: {hint}", quote(character)))
}
