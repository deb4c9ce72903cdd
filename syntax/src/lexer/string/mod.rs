//! String and character literals: where they end, and whether they are well formed.

mod contents;

use super::encoding::first_char;
use super::vector::{equal, find, within};
use super::{Lexer, line_end, skip_while};
use crate::{Code, Diagnostic, Edition, Span, TokenId, TokenKind, Tokens};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    Simple,
    Char,
    Block,
    /// `"""`, which is an error but is read as what it was meant to be.
    DoubleQuotedBlock,
    /// `'''` with more than a file type after it on its line, which is an error too.
    OneLineBlock,
}

impl Form {
    fn quotes(self) -> &'static [u8] {
        match self {
            Self::Simple => b"\"",
            Self::Char => b"'",
            Self::Block | Self::OneLineBlock => b"'''",
            Self::DoubleQuotedBlock => b"\"\"\"",
        }
    }

    fn is_block(self) -> bool {
        matches!(self, Self::Block | Self::DoubleQuotedBlock)
    }
}

struct Literal {
    form: Form,
    edition: Edition,
    /// How many `#` stand before it, and so after its closing quote and each escaping backslash.
    hashes: usize,
    whole: Span,
    /// What lies between the delimiters, or `None` if the literal is never closed.
    contents: Option<Span>,
}

impl Literal {
    /// Finds the end of the literal at `start`, if one starts there.
    fn scan(text: &[u8], start: usize, edition: Edition) -> Option<Self> {
        let quote = skip_while(text, start, |byte| byte == b'#');
        let (form, contents_start) = opening(text, quote, edition)?;
        let mut literal =
            Self { form, edition, hashes: quote - start, whole: Span::default(), contents: None };
        if form == Form::OneLineBlock {
            literal.whole = Span::new(start, line_end(text, start));
            return Some(literal);
        }
        let quotes = form.quotes();
        let mut at = contents_start;
        let end = loop {
            match memchr::memchr3(quotes[0], b'\\', b'\n', &text[at..]) {
                Some(distance) => at += distance,
                None => break text.len(),
            }
            if let Some(end) = literal.after_delimiter(text, at, quotes) {
                literal.contents = Some(Span::new(contents_start, at));
                break end;
            }
            at = match literal.after_delimiter(text, at, b"\\") {
                Some(escaped) if text.get(escaped).is_some_and(|&byte| byte != b'\n') => {
                    escaped + 1
                }
                _ if text[at] == b'\n' && !form.is_block() => break line_end(text, start),
                _ => at + 1,
            };
        };
        literal.whole = Span::new(start, end);
        Some(literal)
    }

    /// The offset after `delimiter` and the literal's hashes, if they stand at `at`.
    fn after_delimiter(&self, text: &[u8], at: usize, delimiter: &[u8]) -> Option<usize> {
        let hashes = text[at..].strip_prefix(delimiter)?.get(..self.hashes)?;
        hashes.iter().all(|&byte| byte == b'#').then_some(at + delimiter.len() + self.hashes)
    }

    /// Gives the literal's value to `value`, piece by piece, or its first fault.
    fn decode(&self, text: &[u8], value: &mut impl contents::Sink) -> Result<(), Diagnostic> {
        let opening = Span::new(self.whole.start(), self.whole.start() + self.hashes + 1);
        let bad_block = |message| Err(Diagnostic::new(Code::InvalidBlockString, opening, message));
        if self.form == Form::OneLineBlock {
            return bad_block(match self.edition {
                Edition::Y2025 => {
                    "only a file type, with no `#` or `\"`, and a line end can follow `'''`"
                }
                Edition::Y2026 => {
                    "only a file type, with no `#` or quote, and a comment can follow `'''` on its line"
                }
            });
        }
        let Some(contents) = self.contents else {
            let what = if self.form == Form::Char { "character literal" } else { "string" };
            let limit = if self.form.is_block() { "the file" } else { "its line" };
            let message = format!("this {what} is still open at the end of {limit}");
            return Err(Diagnostic::new(Code::UnterminatedLiteral, opening, message));
        };
        match self.form {
            Form::Char => self.decode_char(text, contents, value),
            Form::DoubleQuotedBlock => bad_block("a block string takes `'''`, not `\"\"\"`"),
            _ => contents::decode(self, text, contents, value),
        }
    }

    fn decode_char(
        &self,
        text: &[u8],
        contents: Span,
        value: &mut impl contents::Sink,
    ) -> Result<(), Diagnostic> {
        let invalid = |message| Err(Diagnostic::new(Code::InvalidCharLiteral, self.whole, message));
        match &text[contents.range()] {
            _ if self.hashes > 0 => return invalid("a character literal cannot be raw"),
            [] => return invalid("this character literal is empty"),
            [b'\\', b'x', ..] => return invalid("a character literal takes `\\u{...}`, not `\\x`"),
            // U+0000 to U+001F, and U+007F to U+009F.
            [..b' ' | 0x7F] | [0xC2, 0x80..=0x9F] => {
                return invalid("a control character must be written as an escape");
            }
            _ => {}
        }
        let mut bytes = Vec::new();
        contents::decode(self, text, contents, &mut bytes)?;
        match first_char(&bytes) {
            Some(c) if c.len_utf8() == bytes.len() => value.extend(&bytes),
            Some(_) => return invalid("`'...'` holds one character; a string takes `\"...\"`"),
            None => {
                let message = "this character is not valid UTF-8; save the file in that encoding";
                return Err(Diagnostic::new(Code::InvalidEncoding, self.whole, message));
            }
        }
        Ok(())
    }
}

/// The form that the quotes at `at` open, and where its contents start.
fn opening(text: &[u8], at: usize, edition: Edition) -> Option<(Form, usize)> {
    for form in [Form::Block, Form::DoubleQuotedBlock] {
        if text[at..].starts_with(form.quotes()) {
            // `"""` was never a block string, so it is told by the oldest rule.
            let edition = if form == Form::Block { edition } else { Edition::Y2025 };
            if let Some(length) = opening_line_length(&text[at + 3..], edition) {
                return Some((form, at + 3 + length));
            }
            if form == Form::Block {
                return Some((Form::OneLineBlock, at + 3));
            }
        }
    }
    match text.get(at)? {
        b'"' => Some((Form::Simple, at + 1)),
        b'\'' => Some((Form::Char, at + 1)),
        _ => None,
    }
}

/// The length of the rest of a block string's opening line, line end included, if it is well formed.
fn opening_line_length(rest: &[u8], edition: Edition) -> Option<usize> {
    let mut at = 0;
    loop {
        match (&rest[at..], edition) {
            ([b'\n', ..], _) => return Some(at + 1),
            ([] | [b'#' | b'"', ..], _) | ([b'\'', ..], Edition::Y2026) => return None,
            ([b'/', b'/', b' ' | b'\t', comment @ ..], Edition::Y2026) => {
                return memchr::memchr(b'\n', comment).map(|length| at + 3 + length + 1);
            }
            _ => at += 1,
        }
    }
}

impl Lexer<'_> {
    #[inline(never)]
    pub(super) fn quoted(&mut self, start: usize) -> usize {
        // Most strings have no escape, and so nothing to check.
        let end = find(self.text, start + 1, |bytes| {
            within(bytes, 0, b' ' - 1) | equal(bytes, b'"') | equal(bytes, b'\\')
        });
        if self.text[start] == b'"' && self.byte(end) == b'"' && end > start + 1 {
            return self.token(TokenKind::String, start, end + 1);
        }
        self.any_literal(start)
    }

    #[inline(never)]
    fn any_literal(&mut self, start: usize) -> usize {
        let Some(literal) = Literal::scan(self.text, start, self.edition) else {
            return self.stray_bytes(start);
        };
        self.diagnostics.extend(literal.decode(self.text, &mut ()).err());
        let kind = match literal.form {
            _ if literal.contents.is_none() => TokenKind::Invalid,
            Form::Char => TokenKind::CharLiteral,
            _ => TokenKind::String,
        };
        self.token(kind, start, literal.whole.end())
    }
}

impl Tokens {
    /// The value of a well-formed string literal. It is bytes, because `\x` can spell any.
    pub fn string_value(&self, token: TokenId) -> Option<Vec<u8>> {
        self.literal_value(token, TokenKind::String)
    }

    /// The value of a well-formed character literal.
    pub fn char_value(&self, token: TokenId) -> Option<char> {
        first_char(&self.literal_value(token, TokenKind::CharLiteral)?)
    }

    fn literal_value(&self, token: TokenId, kind: TokenKind) -> Option<Vec<u8>> {
        let text = (self.kind(token) == kind).then(|| self.text(token))?;
        let mut value = Vec::new();
        Literal::scan(text, 0, self.edition)?.decode(text, &mut value).ok()?;
        Some(value)
    }
}
