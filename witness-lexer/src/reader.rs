//! Applies the rules to a source, with the conditions that look beyond one token.

use std::cell::{OnceCell, RefCell};
use std::collections::BTreeMap;

use carbon_syntax::Edition;

use crate::automaton::Automaton;
use crate::context;
use crate::rules::{self, Comment, Keywords, Lexeme};
use crate::strings::{Delimiters, Escapes, character_value, has_short_runs};
use crate::token::{Kind, Literal, Reading, Spacing, Token};

struct Automata {
    keywords: Keywords,
    lexemes: Automaton<Lexeme>,
    integers: Automaton<Lexeme>,
    string_escapes: Escapes,
    wide_encodings: Automaton<()>,
}

thread_local! {
    /// They build their states as they run, so each thread has its own.
    static AUTOMATA: RefCell<BTreeMap<Edition, Automata>> = const { RefCell::new(BTreeMap::new()) };
}

/// Lexes a source, up to its first error.
pub fn read(source: &[u8], edition: Edition) -> Reading {
    AUTOMATA.with_borrow_mut(|automata| {
        let automata = automata.entry(edition).or_insert_with(|| Automata {
            keywords: Keywords::of(edition),
            lexemes: Automaton::new(rules::lexemes(edition)),
            integers: Automaton::new(rules::integers(edition)),
            string_escapes: Automaton::new(rules::string_escapes()),
            wide_encodings: Automaton::new(rules::wide_encodings()),
        });
        let mut reader = Reader {
            source,
            edition,
            automata,
            reading: Reading { tokens: Vec::with_capacity(source.len() / 2), ..Reading::default() },
            is_in_range: false,
            last_star_slash: OnceCell::new(),
        };
        let error = reader.read_all().err();
        let mut reading = reader.reading;
        reading.error =
            error.or_else(|| context::settle(&mut reading.tokens, source, edition).err());
        reading
    })
}

struct Reader<'a> {
    source: &'a [u8],
    edition: Edition,
    automata: &'a mut Automata,
    reading: Reading,
    is_in_range: bool,
    last_star_slash: OnceCell<Option<usize>>,
}

impl Reader<'_> {
    /// An error is its offset.
    fn read_all(&mut self) -> Result<(), usize> {
        let source = self.source;
        if source.len() > rules::LARGEST_SOURCE
            || self.automata.wide_encodings.longest(source).is_some()
            || source.contains(&b'\r') && !source.contains(&b'\n')
        {
            return Err(0);
        }
        let mut rest = source.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(source);
        loop {
            let at = source.len() - rest.len();
            rest = match rest {
                [] => return if self.is_in_range { Err(at) } else { Ok(()) },
                [b' ' | b'\t' | b'\n', rest @ ..] | [b'\r', b'\n', rest @ ..] => rest,
                _ => &rest[self.lexeme(at).ok_or(at)?..],
            };
        }
    }

    /// Takes the token or comment at `at` and returns its length, if it is well formed.
    fn lexeme(&mut self, at: usize) -> Option<usize> {
        let rest = &self.source[at..];
        let is_member = rest[0].is_ascii_digit() && matches!(self.touching(at), b"." | b"->");
        let follows_word = rest[0] == b'$' && ends_like_word(self.touching(at));
        let Automata { keywords, lexemes, integers, string_escapes, .. } = &mut *self.automata;
        let (lexeme, length) = if is_member { integers } else { lexemes }.longest(rest)?;
        let (text, after) = rest.split_at(length);
        let literals = &mut self.reading.literals;
        let mut literal = |kind, (more, value): (usize, Vec<u8>)| {
            literals.push(Literal { start: at, value });
            (kind, length + more)
        };
        let (kind, length) = match lexeme {
            Lexeme::Token(Kind::Int | Kind::Real | Kind::Char) if !has_short_runs(text) => None,
            Lexeme::Token(Kind::Positional) if follows_word => None,
            Lexeme::Token(Kind::Char) => Some(literal(Kind::Char, (0, character_value(text)?))),
            Lexeme::Token(Kind::Ident) if keywords.contain(text) => Some((Kind::Keyword, length)),
            Lexeme::Token(kind) => Some((kind, length)),
            Lexeme::StringStart => {
                let rest = Delimiters::new(text, "\"").simple(after, string_escapes)?;
                Some(literal(Kind::String, rest))
            }
            Lexeme::BlockStart => {
                let rest = Delimiters::new(text, "'''").block(after, string_escapes)?;
                Some(literal(Kind::String, rest))
            }
            Lexeme::Comment(comment) => return self.comment(comment, at, text).then_some(length),
            Lexeme::SlashStar => {
                let find = || self.source.windows(2).rposition(|pair| pair == b"*/");
                let is_closed = *self.last_star_slash.get_or_init(find) >= Some(at + length);
                (!is_closed).then_some((Kind::Symbol, 1))
            }
            Lexeme::Error => None,
        }?;
        self.reading.tokens.push(Token {
            kind,
            span: at..at + length,
            spacing: Spacing::default(),
        });
        Some(length)
    }

    /// The text of the token that ends at `at`, or nothing.
    fn touching(&self, at: usize) -> &[u8] {
        let last = self.reading.tokens.last().filter(|last| last.span.end == at);
        last.map_or(&[], |last| &self.source[last.span.clone()])
    }

    /// Takes a comment, if it may stand here.
    fn comment(&mut self, comment: Comment, at: usize, line: &[u8]) -> bool {
        let last = self.reading.tokens.last();
        let follows_code =
            last.is_some_and(|last| !self.source[last.span.end..at].contains(&b'\n'));
        let is_allowed = match comment {
            Comment::Text => !follows_code || self.edition >= Edition::Y2026,
            Comment::IncludeInDumps => !follows_code,
            Comment::RangeBegin => !follows_code && !self.is_in_range,
            Comment::RangeEnd => !follows_code && self.is_in_range,
        };
        if is_allowed {
            self.is_in_range ^= matches!(comment, Comment::RangeBegin | Comment::RangeEnd);
            let ([text @ .., b'\r', b'\n'] | [text @ .., b'\n'] | text) = line;
            self.reading.comments.push(at..at + text.len());
        }
        is_allowed
    }
}

fn ends_like_word(text: &[u8]) -> bool {
    text.last().is_some_and(|&byte| byte.is_ascii_alphanumeric() || byte == b'_')
}
