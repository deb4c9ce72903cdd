//! A block string whose closing quotes are mistyped runs on to the quotes that open the next one.
//! From there on strings are read as code and code as strings, so every later error is false.

use super::{Reader, errors_of};
use crate::parsing::cascade::is_about_brackets;
use crate::{Code, Diagnostic, Edit, Span, Tokens, apply_edits, lex_in};

const QUOTES: &str = "'''";

/// Takes the errors that such a string caused out of `errors`, and gives one in their place.
pub(super) fn take(
    tokens: &Tokens,
    errors: &mut Vec<Diagnostic>,
    read: Option<Reader>,
) -> Option<Diagnostic> {
    let (index, literal, edit) = errors.iter().enumerate().find_map(|(index, error)| {
        let may_be = matches!(error.code, Code::InvalidBlockString | Code::UnterminatedLiteral);
        let literal = may_be.then(|| tokens.span(tokens.at_or_after(error.span.start())))?;
        let text = tokens.source()[literal.range()].strip_prefix(QUOTES.as_bytes())?;
        let edit = on_one_line(text, literal).or_else(|| mistyped_quotes(text, literal))?;
        Some((index, literal, edit))
    })?;
    let mut error = errors.drain(index..).next()?;
    errors.retain(|earlier| !is_about_brackets(earlier));
    if error.span.start() > literal.start() {
        error.message = "a block string runs on to these quotes".into();
        error
            .add_label(Span::new(literal.start(), literal.start() + QUOTES.len()), "it opens here");
    }
    if edit.text == QUOTES {
        error.add_label(edit.span, "this does not close it");
        error.set_help("close it with three single quotes");
    } else {
        error.set_help("a string on one line takes `\"`");
    }

    // It happens once in a file, so the whole file can be read again.
    let mended = lex_in(apply_edits(tokens.source(), [&edit])?, tokens.edition());
    let string = literal.start()..=edit.span.start() + edit.text.len();
    let is_gone =
        |read| !errors_of(&mended, read).iter().any(|it| string.contains(&it.span.start()));
    Some(if read.is_some_and(is_gone) { error.with_suggestion([edit]) } else { error })
}

/// Mends `'''text'''`, which opens a block with a strange file type. `text` follows the quotes.
fn on_one_line(text: &[u8], literal: Span) -> Option<Edit> {
    let first_line = str::from_utf8(&text[..memchr::memchr(b'\n', text)?]).ok()?;
    let (inside, _) = first_line.split_once(QUOTES)?;
    let end = literal.start() + inside.len() + 2 * QUOTES.len();
    Some(Edit::new(Span::new(literal.start(), end), format!("\"{inside}\"")))
}

/// Mends the first run of quotes that starts a line and has only punctuation after it.
fn mistyped_quotes(text: &[u8], literal: Span) -> Option<Edit> {
    memchr::memchr_iter(b'\n', text).find_map(|newline| {
        let line = text[newline + 1..].split(|&byte| byte == b'\n').next()?;
        let visible = line.trim_ascii_start();
        let length = visible.iter().take_while(|byte| matches!(byte, b'\'' | b'"' | b'`')).count();
        let start = literal.start() + QUOTES.len() + newline + 1 + line.len() - visible.len();
        let ends_statement =
            visible[length..].trim_ascii().iter().all(|byte| b");,".contains(byte));
        let is_mistyped = length > 0 && !visible.starts_with(QUOTES.as_bytes()) && ends_statement;
        is_mistyped.then(|| Edit::new(Span::new(start, start + length), QUOTES))
    })
}
