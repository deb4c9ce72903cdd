//! The lexer: one pass that dispatches on each token's first byte.

mod brackets;
mod comment;
mod encoding;
mod number;
mod repair;
mod spelling;
pub(crate) mod string;
mod word;

pub use brackets::MAX_NESTING;
pub(crate) use comment::is_range_directive;

use crate::source::content_start;
use crate::{Code, Diagnostic, Span, TokenId, TokenKind, Tokens};

/// Real code has about 3.9 bytes a token. Reserved pages that stay unused cost nothing.
const BYTES_PER_TOKEN: usize = 3;

/// Splits a source into tokens. It never fails: errors are in [`Tokens::diagnostics`].
pub fn lex(source: impl Into<Vec<u8>>) -> Tokens {
    lex_bytes(source.into())
}

fn lex_bytes(source: Vec<u8>) -> Tokens {
    if let Some(diagnostic) = encoding::check_whole_file(&source) {
        let kinds = vec![TokenKind::FileStart, TokenKind::FileEnd];
        let (spans, diagnostics) = (vec![Span::default(); 2], vec![diagnostic]);
        return Tokens { source, kinds, spans, diagnostics, ..Tokens::default() };
    }
    let mut lexer = Lexer::new(&source);
    lexer.run();
    let Lexer { kinds, spans, comments, diagnostics, contextual, nesting, .. } = lexer;
    let mut tokens = Tokens { source, kinds, spans, comments, diagnostics, ..Tokens::default() };
    for token in contextual {
        tokens.kinds[token.index()] = kind_in_context(&tokens, token);
    }
    if !nesting.is_sound() {
        brackets::restore_balance(&mut tokens);
    }
    tokens.diagnostics.sort_by_key(|diagnostic| diagnostic.span.start);
    tokens
}

/// Tells apart the terminals that share a spelling.
fn kind_in_context(tokens: &Tokens, token: TokenId) -> TokenKind {
    match (tokens.kind(token), tokens.kind(token.next())) {
        (TokenKind::Star, _) if !tokens.is_spaced_as_infix(token) => TokenKind::UnaryStar,
        (TokenKind::Package, TokenKind::Period) => TokenKind::PackageBeforePeriod,
        (TokenKind::Extern, TokenKind::Library) => TokenKind::ExternBeforeLibrary,
        (kind, _) => kind,
    }
}

/// What a byte starts.
#[derive(Clone, Copy)]
enum Start {
    Space,
    Word,
    Number,
    /// A symbol that no longer symbol starts with.
    Single,
    Opener,
    Closer,
    Symbol,
    Slash,
    Quote,
    Other,
}

static STARTS: [Start; 256] = {
    let mut starts = [Start::Other; 256];
    let mut byte = 0;
    while byte < 128 {
        starts[byte as usize] = match byte {
            b' ' | b'\t' | b'\n' => Start::Space,
            b'a'..=b'z' | b'A'..=b'Z' | b'_' => Start::Word,
            b'0'..=b'9' => Start::Number,
            b'(' | b'[' | b'{' => Start::Opener,
            b')' | b']' | b'}' => Start::Closer,
            b'/' => Start::Slash,
            b'"' | b'\'' | b'#' => Start::Quote,
            _ => match spelling::longest_symbol_starting_with(byte) {
                0 => Start::Other,
                1 => Start::Single,
                _ => Start::Symbol,
            },
        };
        byte += 1;
    }
    starts
};

/// Each scanning method takes the offset of a token's first byte and returns the offset after it.
struct Lexer<'source> {
    text: &'source [u8],
    kinds: Vec<TokenKind>,
    spans: Vec<Span>,
    comments: Vec<Span>,
    diagnostics: Vec<Diagnostic>,
    /// Tokens whose kind depends on their neighbours.
    contextual: Vec<TokenId>,
    nesting: brackets::Nesting,
    comment_state: comment::State,
    reported_bare_return: bool,
}

impl<'source> Lexer<'source> {
    fn new(text: &'source [u8]) -> Self {
        let capacity = text.len() / BYTES_PER_TOKEN + 8;
        Self {
            text,
            kinds: Vec::with_capacity(capacity),
            spans: Vec::with_capacity(capacity),
            comments: Vec::new(),
            diagnostics: Vec::new(),
            contextual: Vec::new(),
            nesting: brackets::Nesting::default(),
            comment_state: comment::State::default(),
            reported_bare_return: false,
        }
    }

    fn run(&mut self) {
        let text = self.text;
        let mut at = content_start(text);
        self.push(TokenKind::FileStart, at, at);
        while let Some(&byte) = text.get(at) {
            at = match STARTS[usize::from(byte)] {
                Start::Space => skip_while(text, at + 1, |byte| byte == b' '),
                Start::Word => self.word(at),
                Start::Number => self.number(at),
                Start::Single => self.push(spelling::single(byte), at, at + 1),
                Start::Opener => {
                    self.nesting.open(byte);
                    self.push(spelling::single(byte), at, at + 1)
                }
                Start::Closer => {
                    self.nesting.close(byte);
                    self.push(spelling::single(byte), at, at + 1)
                }
                Start::Symbol => self.symbol(at),
                Start::Slash => self.comment_or_symbol(at),
                Start::Quote => self.quoted(at),
                Start::Other => self.stray_bytes(at),
            };
            // One space follows about half of all tokens; this saves it a dispatch.
            at += usize::from(text.get(at) == Some(&b' '));
        }
        self.finish_directives();
        self.push(TokenKind::FileEnd, text.len(), text.len());
    }

    #[inline(always)]
    fn symbol(&mut self, start: usize) -> usize {
        let (kind, length) = spelling::longest_symbol(&self.text[start..]);
        if kind == TokenKind::Star {
            self.revisit_next();
        }
        self.push(kind, start, start + length)
    }

    #[inline(always)]
    fn push(&mut self, kind: TokenKind, start: usize, end: usize) -> usize {
        self.kinds.push(kind);
        self.spans.push(Span::new(start, end));
        end
    }

    fn revisit_next(&mut self) {
        self.contextual.push(TokenId::new(self.kinds.len()));
    }

    /// The byte at `offset`, or NUL past the end.
    #[inline(always)]
    fn byte(&self, offset: usize) -> u8 {
        self.text.get(offset).copied().unwrap_or(0)
    }

    #[cold]
    fn error(&mut self, code: Code, span: Span, message: impl Into<String>) -> &mut Diagnostic {
        self.diagnostics.push_mut(Diagnostic::new(code, span, message))
    }
}

/// The offset of the first byte from `at` on that `accept` refuses, or the end of the text.
#[inline(always)]
fn skip_while(text: &[u8], mut at: usize, accept: impl Fn(u8) -> bool) -> usize {
    while at < text.len() && accept(text[at]) {
        at += 1;
    }
    at
}

const fn is_blank(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t')
}

/// The length of the line end that `text` starts with, if it starts with one.
fn line_end_length(text: &[u8]) -> Option<usize> {
    match text {
        [b'\n', ..] => Some(1),
        [b'\r', b'\n', ..] => Some(2),
        _ => None,
    }
}

/// The offset of the next line end from `at` on, or the end of the text.
fn line_end(text: &[u8], at: usize) -> usize {
    match memchr::memchr(b'\n', &text[at..]) {
        Some(length) => at + length - usize::from(text[at..at + length].ends_with(b"\r")),
        None => text.len(),
    }
}
