//! The lexer: one pass that dispatches on each token's first byte.

/// `std::array::from_fn` at compile time.
macro_rules! table {
    ($length:expr, |$index:ident| $entry:expr) => {{
        let mut $index: usize = 0;
        let mut table = [$entry; $length];
        while $index < $length {
            table[$index] = $entry;
            $index += 1;
        }
        table
    }};
}

mod brackets;
mod comment;
mod context;
mod encoding;
mod number;
mod repair;
mod spelling;
pub(crate) mod string;
mod word;
mod writer;

pub use brackets::MAX_NESTING;
use brackets::Nesting;
pub(crate) use comment::range_directive;
use writer::{Batch, Lists, Writer};

use crate::source::content_start;
use crate::{Code, Diagnostic, Edition, Span, TokenKind, Tokens};

/// Splits a source into tokens. It never fails: errors are in [`Tokens::diagnostics`].
pub fn lex(source: impl Into<Vec<u8>>) -> Tokens {
    lex_in(source, Edition::default())
}

/// [`lex`], for a source of `edition`.
pub fn lex_in(source: impl Into<Vec<u8>>, edition: Edition) -> Tokens {
    lex_bytes(source.into(), edition)
}

fn lex_bytes(source: Vec<u8>, edition: Edition) -> Tokens {
    if let Some(diagnostic) = encoding::check_whole_file(&source) {
        let kinds = vec![TokenKind::FileStart, TokenKind::FileEnd];
        let (spans, diagnostics) = (vec![Span::default(); 2], vec![diagnostic]);
        return Tokens { edition, diagnostics, ..Tokens::new(source, kinds, spans) };
    }
    let mut lexer = Lexer::new(&source, edition);
    let Lists { kinds, spans } = lexer.run();
    let Lexer { comments, diagnostics, nesting, .. } = lexer;
    let mut tokens = Tokens { edition, comments, diagnostics, ..Tokens::new(source, kinds, spans) };
    context::settle_by_neighbours(&mut tokens);
    if !nesting.is_sound() {
        brackets::restore_balance(&mut tokens);
    }
    if TokenKind::QualifierParen.is_in(edition) {
        context::settle_names(&mut tokens);
    }
    tokens.diagnostics.sort_by_key(|diagnostic| diagnostic.span.start);
    tokens
}

/// What a byte starts.
#[derive(Clone, Copy, PartialEq, Eq)]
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

static STARTS: [Start; 256] = table!(256, |index| Start::of(index as u8));

impl Start {
    const fn of(byte: u8) -> Self {
        match byte {
            b' ' | b'\t' | b'\n' => Self::Space,
            b'a'..=b'z' | b'A'..=b'Z' | b'_' => Self::Word,
            b'0'..=b'9' => Self::Number,
            b'(' | b'[' | b'{' => Self::Opener,
            b')' | b']' | b'}' => Self::Closer,
            b'/' => Self::Slash,
            b'"' | b'\'' | b'#' => Self::Quote,
            0x80.. => Self::Other,
            _ => match spelling::longest_symbol_starting_with(byte) {
                0 => Self::Other,
                1 => Self::Single,
                _ => Self::Symbol,
            },
        }
    }
}

/// What a scanning method found at the offset that it was given.
#[derive(Clone, Copy)]
struct Scanned {
    /// `None` for a comment, or for text that is treated as white space.
    kind: Option<TokenKind>,
    end: usize,
}

impl Scanned {
    #[inline(always)]
    const fn token(kind: TokenKind, end: usize) -> Self {
        Self { kind: Some(kind), end }
    }

    const fn gap(end: usize) -> Self {
        Self { kind: None, end }
    }
}

struct Lexer<'source> {
    text: &'source [u8],
    edition: Edition,
    comments: Vec<Span>,
    diagnostics: Vec<Diagnostic>,
    nesting: Nesting,
    comment_state: comment::State,
    reported_bare_return: bool,
}

impl<'source> Lexer<'source> {
    fn new(text: &'source [u8], edition: Edition) -> Self {
        Self {
            text,
            edition,
            comments: Vec::new(),
            diagnostics: Vec::new(),
            nesting: Nesting::default(),
            comment_state: comment::State::default(),
            reported_bare_return: false,
        }
    }

    fn run(&mut self) -> Lists {
        let text = self.text;
        let mut out = Writer::for_source(text.len());
        let mut at = content_start(text);
        out.push(TokenKind::FileStart, at, at);
        loop {
            at = common_tokens(text, at, self.edition, &mut out.batch, &mut self.nesting);
            out.flush_if_full();
            let Some(&byte) = text.get(at) else { break };
            let scanned = match STARTS[usize::from(byte)] {
                Start::Word => self.word(at),
                Start::Symbol => spelling::longest_symbol(text, at, self.edition),
                Start::Number => self.number(at, out.last()),
                Start::Slash => self.comment_or_symbol(at),
                Start::Quote => self.quoted(at),
                Start::Other if byte == b'$' => self.positional(at),
                Start::Other => self.stray_bytes(at),
                Start::Space | Start::Single | Start::Opener | Start::Closer => continue,
            };
            if let Some(kind) = scanned.kind {
                out.push(kind, at, scanned.end);
            }
            at = scanned.end;
        }
        self.finish_directives();
        // An error at the end of the file reads best at the end of its last line.
        let last_line =
            text.strip_suffix(b"\n").map(|text| text.strip_suffix(b"\r").unwrap_or(text));
        let end = last_line.unwrap_or(text).len().max(out.last().1.end());
        out.push(TokenKind::FileEnd, end, end);
        out.finish()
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

/// Reads white space, plain words, brackets and one-byte symbols, until the batch is full or
/// something else comes. It calls nothing, so its whole state stays in registers.
#[inline(never)]
fn common_tokens(
    text: &[u8],
    mut at: usize,
    edition: Edition,
    batch: &mut Batch,
    nesting: &mut Nesting,
) -> usize {
    let (mut count, mut brackets) = (batch.count, *nesting);
    'tokens: while count < Batch::CAPACITY {
        let (byte, start) = loop {
            let Some(&byte) = text.get(at) else { break 'tokens };
            match STARTS[usize::from(byte)] {
                Start::Space => at += 1,
                start => break (byte, start),
            }
        };
        // Comparisons, most likely first, are cheaper here than the jump that a `match` becomes.
        let (kind, end) = if start == Start::Word {
            let Some(word) = word::common(text, at, edition) else { break };
            word
        } else {
            let kind = spelling::single(byte);
            if start == Start::Opener {
                brackets.open(byte);
            } else if start == Start::Closer {
                brackets.close(byte);
            } else if start != Start::Single
                && !(start == Start::Symbol && spelling::stands_alone(text.get(at + 1)))
            {
                break;
            }
            (kind, at + 1)
        };
        batch.set(count, kind, Span::new(at, end));
        (at, count) = (end, count + 1);
    }
    (batch.count, *nesting) = (count, brackets);
    at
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
