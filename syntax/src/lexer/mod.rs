//! The lexer. It cuts a [`window`] of text into pieces and looks each up by its [`spelling`]. That
//! settles most tokens. The rest go to the scanner, which can read any token.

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
mod per_bracket;
mod repair;
mod search;
mod spelling;
pub(crate) mod string;
mod vector;
mod window;
mod word;
mod writer;

pub use brackets::MAX_NESTING;
pub(crate) use comment::range_directive;
use spelling::Spellings;
use writer::Writer;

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
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2")
        && is_x86_feature_detected!("bmi1")
        && is_x86_feature_detected!("bmi2")
        && is_x86_feature_detected!("popcnt")
    {
        /// The same code, which these instructions make shorter.
        #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
        fn lex_with_avx2(source: Vec<u8>, edition: Edition) -> Tokens {
            lex_with(source, edition, Reader::Windows)
        }
        #[allow(unsafe_code)]
        // SAFETY: the processor has the features, which is all that the call asks.
        return unsafe { lex_with_avx2(source, edition) };
    }
    lex_with(source, edition, Reader::Windows)
}

#[derive(Clone, Copy)]
enum Reader {
    Windows,
    #[cfg(test)]
    ScannerAlone,
}

#[inline(always)]
fn lex_with(source: Vec<u8>, edition: Edition, reader: Reader) -> Tokens {
    if let Some(diagnostic) = encoding::check_whole_file(&source) {
        let (kinds, spans) = Writer::new(0, 0).finish(0);
        return Tokens {
            edition,
            diagnostics: vec![diagnostic],
            ..Tokens::new(source, kinds, spans)
        };
    }
    let mut lexer = Lexer::new(&source, edition);
    let mut at = content_start(&source);
    while at < source.len() {
        at = match reader {
            Reader::Windows => lexer.read_window(at),
            #[cfg(test)]
            Reader::ScannerAlone => lexer.read_token(at),
        };
    }
    lexer.finish_directives();
    let (kinds, spans) = lexer.out.finish(lexer.file_end());
    let Lexer { comments, diagnostics, .. } = lexer;
    let mut tokens = Tokens { edition, comments, diagnostics, ..Tokens::new(source, kinds, spans) };
    context::settle_by_neighbours(&mut tokens);
    if !brackets::surely_nest(&mut tokens) {
        brackets::restore_balance(&mut tokens);
    }
    if TokenKind::QualifierParen.is_in(edition) {
        context::settle_names(&mut tokens);
    }
    tokens.diagnostics.sort_by_key(|diagnostic| diagnostic.span.start);
    tokens
}

/// Real code has about 170.
const BYTES_PER_COMMENT: usize = 128;

struct Lexer<'source> {
    text: &'source [u8],
    edition: Edition,
    spellings: &'static Spellings,
    out: Writer,
    comments: Vec<Span>,
    diagnostics: Vec<Diagnostic>,
    comment_state: comment::State,
    reported_bare_return: bool,
}

impl<'source> Lexer<'source> {
    fn new(text: &'source [u8], edition: Edition) -> Self {
        Self {
            text,
            edition,
            spellings: Spellings::of(edition),
            out: Writer::new(text.len(), content_start(text)),
            comments: Vec::with_capacity(text.len() / BYTES_PER_COMMENT),
            diagnostics: Vec::new(),
            comment_state: comment::State::default(),
            reported_bare_return: false,
        }
    }

    /// The scanner. Like the methods that it calls, it reads what stands at `start`, adds at most
    /// one token, and returns the offset after what it read.
    #[inline(never)]
    fn read_token(&mut self, start: usize) -> usize {
        match self.byte(start) {
            b'/' if self.byte(start + 1) == b'/' => self.comments(start),
            b'0'..=b'9' => self.number(start),
            b'a'..=b'z' | b'A'..=b'Z' | b'_' => self.word(start),
            b'"' | b'\'' => self.quoted(start),
            b' ' | b'\t' | b'\n' => start + 1,
            b'\r' if self.byte(start + 1) == b'\n' => start + 2,
            _ => self.symbol_or_other(start),
        }
    }

    #[inline(always)]
    fn token(&mut self, kind: TokenKind, start: usize, end: usize) -> usize {
        self.out.push(kind, Span::new(start, end));
        end
    }

    #[inline(never)]
    fn symbol_or_other(&mut self, start: usize) -> usize {
        let text = self.text;
        match text[start..] {
            [b'/', b'*', ..] if let Some(end) = self.block_comment(start) => end,
            [b'#' | 0x80.., ..] if let Some(word_start) = self.word_that_goes_on_at(start) => {
                self.out.pop();
                self.word(word_start)
            }
            [b'#', ..] => self.quoted(start),
            [b'$', ..] => self.positional(start),
            _ => match self.spellings.longest_symbol(&text[start..]) {
                Some((kind, length)) => self.token(kind, start, start + length),
                None => self.stray_bytes(start),
            },
        }
    }

    /// An error at the end of the file reads best at the end of its last line.
    fn file_end(&self) -> usize {
        let last_line =
            self.text.strip_suffix(b"\n").map(|text| text.strip_suffix(b"\r").unwrap_or(text));
        last_line.unwrap_or(self.text).len().max(self.out.last().1.end())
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
fn skip_while(text: &[u8], at: usize, accept: impl Fn(u8) -> bool) -> usize {
    text[at..].iter().position(|&byte| !accept(byte)).map_or(text.len(), |length| at + length)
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
#[inline(always)]
fn line_end(text: &[u8], at: usize) -> usize {
    let end = vector::find(text, at, |bytes| vector::equal(bytes, b'\n'));
    end - usize::from(end < text.len() && text[at..end].ends_with(b"\r"))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Every way in which a window can cut a token, or hand one to the scanner.
    const SAMPLE: &str = "a.0.1 r#if r#é aé é i32 i7 ia u 1.5e+3 0 1. 2.a x1.y 3é $0 T*; p->?x ...:!:? &=|=<-<=>--\"s\"='c' \
        #\"\\\"# template templates match_first addr\t\r\n// c\n  //@x\n a/**/b //\n \0\x7F`";

    #[test]
    fn a_page_can_end_anywhere() {
        let outline = |tokens: &Tokens, shift: usize| -> Vec<_> {
            let about = |token| {
                let span = tokens.span(token);
                (
                    tokens.kind(token),
                    span.start() - shift,
                    span.end() - shift,
                    tokens.has_space_after(token),
                )
            };
            tokens.ids().skip(2).map(about).collect()
        };
        let expected = outline(&lex(["; ", SAMPLE].concat()), 0);
        let page = 1 << 16;
        for shift in (page - SAMPLE.len() - 4..page).chain(3 * page - 4..3 * page) {
            let tokens = lex(["; ", &" ".repeat(shift), SAMPLE].concat());
            assert_eq!(outline(&tokens, shift), expected, "{shift}");
            assert!(tokens.has_space_after(crate::TokenId::new(1)), "{shift}");
        }
    }

    #[test]
    fn windows_give_the_tokens_that_the_scanner_gives_alone() {
        let long = ["n", "-", ";", " "].map(|unit| [63, 64, 65, 255, 300].map(|n| unit.repeat(n)));
        let long = long.concat().join(" ");
        for &edition in Edition::ALL {
            for shift in 0..=130 {
                let source = [&";".repeat(shift), SAMPLE, &long, SAMPLE].concat().into_bytes();
                let [scanned, portable] = [Reader::ScannerAlone, Reader::Windows]
                    .map(|reader| lex_with(source.clone(), edition, reader));
                assert!(portable == scanned, "{shift} in {edition}");
                assert!(lex_bytes(source, edition) == scanned, "{shift} in {edition}");
            }
        }
    }
}
