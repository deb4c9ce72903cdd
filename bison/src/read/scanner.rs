//! The tokens of a grammar file.

use super::code::{self, Piece, Pieces};
use super::literal;
use super::source::Source;
use super::syntax::Name;
use crate::error::Error;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Token<'a> {
    Name(Name<'a>),
    Number(u32),
    /// Without its `%`.
    Directive(&'a str),
    /// What is between `{` and `}`.
    Code(&'a str),
    /// What is between `%?{` and `}`.
    Predicate(&'a str),
    /// What is between `%{` and `%}`, or after the second `%%`.
    OuterCode(&'a str),
    /// `<type>`
    Tag,
    /// `[name]`
    Reference(&'a str),
    Colon,
    Bar,
    Semicolon,
    Equals,
    /// The first `%%`.
    Separator,
    End,
    /// Text that is no token. The parser reports it, unless it finds an earlier error.
    Invalid(Box<Error>),
}

pub(super) struct Tokens<'a> {
    /// Each with its offset. The last is `End` or `Invalid`.
    pub list: Vec<(usize, Token<'a>)>,
    pub is_go: bool,
}

pub(super) fn scan(source: &Source) -> Tokens<'_> {
    let mut scanner = Scanner { source, offset: 0, is_go: false, is_in_rules: false };
    let mut list = Vec::new();
    while !matches!(list.last(), Some((_, Token::End | Token::Invalid(_)))) {
        let next = scanner.skip_gap().and_then(|()| Ok((scanner.offset, scanner.token()?)));
        list.push(next.unwrap_or_else(|error| (0, Token::Invalid(Box::new(error)))));
    }
    Tokens { list, is_go: scanner.is_go }
}

struct Scanner<'a> {
    source: &'a Source,
    offset: usize,
    is_go: bool,
    is_in_rules: bool,
}

fn starts_identifier(c: char) -> bool {
    c.is_ascii_alphabetic() || c == '_' || c == '.'
}

fn continues_identifier(c: char) -> bool {
    starts_identifier(c) || c.is_ascii_digit() || c == '-'
}

impl<'a> Scanner<'a> {
    fn rest(&self) -> &'a str {
        &self.source.text[self.offset..]
    }

    fn take(&mut self, length: usize) -> &'a str {
        let taken = &self.rest()[..length];
        self.offset += length;
        taken
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        self.take(self.rest().find(|c| !wanted(c)).unwrap_or(self.rest().len()))
    }

    fn eat(&mut self, text: &str) -> bool {
        let found = self.rest().starts_with(text);
        self.offset += if found { text.len() } else { 0 };
        found
    }

    fn skip_gap(&mut self) -> Result<(), Error> {
        loop {
            // Yacc allows commas in lists of names.
            self.take_while(|c| c.is_ascii_whitespace() || matches!(c, '\x0b' | ','));
            let start = self.offset;
            if self.eat("//") || self.eat("#line ") {
                self.take_while(|c| c != '\n');
            } else if self.eat("/*") {
                let unclosed = || self.source.malformed(start, "this comment is not closed");
                self.offset += self.rest().find("*/").ok_or_else(unclosed)? + 2;
            } else {
                return Ok(());
            }
        }
    }

    fn token(&mut self) -> Result<Token<'a>, Error> {
        let Some(first) = self.rest().chars().next() else { return Ok(Token::End) };
        let mark = match first {
            '%' => return self.percent(),
            '{' => return self.braced_code().map(Token::Code),
            '<' => return self.tag(),
            '[' => return self.reference(),
            '\'' => return self.character(),
            '"' => return self.string(),
            '_' if self.rest().starts_with("_(\"") => return self.translated_string(),
            '0'..='9' => return self.number(),
            _ if starts_identifier(first) => return self.identifier(),
            ':' => Token::Colon,
            '|' => Token::Bar,
            ';' => Token::Semicolon,
            '=' => Token::Equals,
            _ => return Err(self.stray(first)),
        };
        self.offset += 1;
        Ok(mark)
    }

    fn stray(&self, first: char) -> Error {
        let after = &self.rest()[first.len_utf8()..];
        let word = after.trim_start_matches(' ').split(|c| !continues_identifier(c)).next();
        match (first, word) {
            ('#' | '@', Some(word)) if !word.is_empty() => {
                self.source.needs_preprocessing(self.offset, format!("`{first}{word}`"))
            }
            _ => self.source.malformed(self.offset, format!("unexpected character `{first}`")),
        }
    }

    fn identifier(&mut self) -> Result<Token<'a>, Error> {
        let start = self.offset;
        let name = self.take_while(continues_identifier);
        if self.rest().starts_with('(') {
            return Err(self.source.needs_preprocessing(start, format!("`{name}(...)`")));
        }
        Ok(Token::Name(Name::Identifier(name)))
    }

    fn percent(&mut self) -> Result<Token<'a>, Error> {
        let start = self.offset;
        if self.eat("%%") {
            let is_second = std::mem::replace(&mut self.is_in_rules, true);
            let epilogue = is_second.then(|| self.take(self.rest().len()));
            return Ok(epilogue.map_or(Token::Separator, Token::OuterCode));
        }
        if self.eat("%{") {
            return self.prologue(start);
        }
        if self.eat("%?") {
            self.take_while(|c| c.is_ascii_whitespace());
            if self.rest().starts_with('{') {
                return self.braced_code().map(Token::Predicate);
            }
            return Err(self.source.malformed(start, "expected `{` after `%?`"));
        }
        self.offset += 1;
        match self.take_while(continues_identifier) {
            "" => Err(self.source.malformed(start, "expected a directive's name after `%`")),
            name => Ok(Token::Directive(name)),
        }
    }

    fn prologue(&mut self, start: usize) -> Result<Token<'a>, Error> {
        let rest = self.rest();
        self.is_go |= code::is_go(rest);
        for (at, piece) in Pieces::new(rest, self.is_go) {
            match piece {
                Piece::Mark(b'%') if rest[at..].starts_with("%}") => {
                    self.offset += at + 2;
                    return Ok(Token::OuterCode(&rest[..at]));
                }
                Piece::Unclosed(what) => return Err(self.unclosed(at, what)),
                _ => {}
            }
        }
        Err(self.source.malformed(start, "this `%{` is not closed by `%}`"))
    }

    fn braced_code(&mut self) -> Result<&'a str, Error> {
        let rest = self.rest();
        let mut depth = 0_isize;
        for (at, piece) in Pieces::new(rest, self.is_go) {
            match piece {
                Piece::Mark(b'{') => depth += 1,
                Piece::Mark(b'}') if depth <= 1 => return Ok(&self.take(at + 1)[1..at]),
                Piece::Mark(b'}') => depth -= 1,
                // C's digraphs for braces.
                Piece::Mark(b'<') if rest[at..].starts_with("<%") => depth += 1,
                Piece::Mark(b'%') if rest[at..].starts_with("%>") => depth -= 1,
                Piece::Unclosed(what) => return Err(self.unclosed(at, what)),
                _ => {}
            }
        }
        Err(self.unclosed(0, "`{`"))
    }

    fn unclosed(&self, at: usize, what: &str) -> Error {
        self.source.malformed(self.offset + at, format!("this {what} is not closed"))
    }

    fn tag(&mut self) -> Result<Token<'a>, Error> {
        let (rest, mut depth) = (self.rest(), 0);
        for (at, bracket) in rest.match_indices(['<', '>']) {
            if bracket == "<" {
                depth += 1;
            } else if !rest[..at].ends_with('-') {
                depth -= 1;
            }
            if depth == 0 {
                self.offset += at + 1;
                return Ok(Token::Tag);
            }
        }
        Err(self.unclosed(0, "`<`"))
    }

    fn reference(&mut self) -> Result<Token<'a>, Error> {
        let start = self.offset;
        self.offset += 1;
        self.skip_gap()?;
        let name = self.take_while(continues_identifier);
        self.skip_gap()?;
        if name.starts_with(starts_identifier) && self.eat("]") {
            return Ok(Token::Reference(name));
        }
        Err(self.source.malformed(start, "expected one name between `[` and `]`"))
    }

    fn literal(&mut self) -> Result<(&'a str, String), Error> {
        let (value, length) = literal::read(self.rest())
            .map_err(|message| self.source.malformed(self.offset, message))?;
        Ok((self.take(length), value))
    }

    fn character(&mut self) -> Result<Token<'a>, Error> {
        let start = self.offset;
        let (written, value) = self.literal()?;
        let is_byte = |c| c <= '\u{ff}' && (written.is_ascii() || self.source.is_latin1);
        let mut chars = value.chars();
        match (chars.next(), chars.next()) {
            (Some(c), None) if self.is_go || is_byte(c) => Ok(Token::Name(Name::Character(c))),
            _ => Err(self.source.malformed(start, "a character token must be one byte")),
        }
    }

    fn string(&mut self) -> Result<Token<'a>, Error> {
        Ok(Token::Name(Name::String(self.literal()?.0)))
    }

    fn translated_string(&mut self) -> Result<Token<'a>, Error> {
        self.offset += "_(".len();
        let string = self.string()?;
        if !self.eat(")") {
            return Err(self.source.malformed(self.offset, "expected `)` to close `_(`"));
        }
        Ok(string)
    }

    fn number(&mut self) -> Result<Token<'a>, Error> {
        let start = self.offset;
        let radix = if self.eat("0x") || self.eat("0X") { 16 } else { 10 };
        let number = i32::from_str_radix(self.take_while(|c| c.is_ascii_alphanumeric()), radix);
        let invalid = |_| self.source.malformed(start, "this is not a number below 2^31");
        Ok(Token::Number(number.map_err(invalid)?.unsigned_abs()))
    }
}
