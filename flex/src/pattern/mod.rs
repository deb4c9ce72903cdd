//! Flex's notation for patterns, read into regex-syntax's trees over bytes.

mod classes;

use std::collections::HashMap;

use regex_syntax::hir::{Hir, Repetition};

use self::classes::{class, range};
use crate::error::{Error, ErrorKind};
use crate::limits;

/// `^head/tail`.
#[derive(Clone, Debug)]
pub(crate) struct Pattern {
    pub at_line_start: bool,
    pub head: Hir,
    pub tail: Option<Hir>,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Dialect {
    #[default]
    Flex,
    /// `ab{2}` is `abab`.
    Posix,
    /// So it is, and definitions get no brackets.
    Lex,
}

/// What patterns are read against.
#[derive(Clone, Default)]
pub(crate) struct Notation {
    pub definitions: HashMap<Vec<u8>, Vec<u8>>,
    pub ignores_case: bool,
    pub dialect: Dialect,
    parts: usize,
}

#[derive(Clone, Copy)]
struct Flags {
    ignores_case: bool,
    dot_matches_newline: bool,
    ignores_space: bool,
}

impl Notation {
    /// Reads the pattern at `*at`, which is left at its end or at the error.
    pub fn read(&mut self, text: &[u8], at: &mut usize) -> Result<Pattern, Error> {
        let flags = Flags {
            ignores_case: self.ignores_case,
            dot_matches_newline: false,
            ignores_space: false,
        };
        let mut reader = Reader {
            definitions: &self.definitions,
            parts: &mut self.parts,
            dialect: self.dialect,
            text,
            at: *at,
            outer: Vec::new(),
            depth: 0,
            flags,
        };
        let pattern = reader.pattern();
        *at = reader.outer.first().map_or(reader.at, |&(_, at)| at);
        pattern
    }

    /// The pattern that matches `text` alone.
    pub fn literal(&self, text: &[u8]) -> Pattern {
        let bytes = text.iter().map(|&byte| class(range(byte, byte), self.ignores_case));
        Pattern { at_line_start: false, head: Hir::concat(bytes.collect()), tail: None }
    }
}

struct Reader<'a> {
    definitions: &'a HashMap<Vec<u8>, Vec<u8>>,
    parts: &'a mut usize,
    dialect: Dialect,
    text: &'a [u8],
    at: usize,
    /// Where to go on after each definition that is being read.
    outer: Vec<(&'a [u8], usize)>,
    depth: usize,
    flags: Flags,
}

impl Reader<'_> {
    fn rest(&self) -> &[u8] {
        &self.text[self.at..]
    }

    fn peek(&self) -> Option<u8> {
        self.rest().first().copied()
    }

    fn eat(&mut self, text: &str) -> bool {
        let found = self.rest().starts_with(text.as_bytes());
        self.at += if found { text.len() } else { 0 };
        found
    }

    fn leave_finished_definitions(&mut self, keep: usize) {
        while self.peek().is_none() && self.outer.len() > keep {
            (self.text, self.at) = self.outer.pop().expect("there are more than `keep`");
        }
    }

    fn pattern(&mut self) -> Result<Pattern, Error> {
        self.enter_anchored_definition()?;
        let at_line_start = self.eat("^");
        let head = self.alternatives(0)?;
        let mut tail = if self.eat("/") { Some(self.alternatives(0)?) } else { None };
        if tail.is_none() && self.eat("$") {
            tail = Some(Hir::literal(*b"\n"));
        }
        self.leave_finished_definitions(0);
        match self.peek() {
            Some(b'/' | b'$') => Err(Error::malformed("trailing context is used twice")),
            Some(b')') => Err(Error::malformed("this `)` closes nothing")),
            _ => Ok(Pattern { at_line_start, head, tail }),
        }
    }

    /// `floor` is the number of definitions that cannot end before the alternatives do.
    fn alternatives(&mut self, floor: usize) -> Result<Hir, Error> {
        let mut alternatives = vec![self.sequence(floor)?];
        while self.eat("|") {
            alternatives.push(self.sequence(floor)?);
        }
        Ok(Hir::alternation(alternatives))
    }

    fn sequence(&mut self, floor: usize) -> Result<Hir, Error> {
        let mut items = Vec::new();
        loop {
            self.leave_finished_definitions(floor);
            self.skip_comments();
            if self.enter_anchored_definition()? {
                continue;
            }
            match self.rest() {
                [] | [b' ' | b'\t' | b'\n' | b'|' | b')' | b'/', ..] => break,
                [b'$'] | [b'$', b' ' | b'\t' | b'\n', ..] => break,
                _ => self.repetition(&mut items, floor)?,
            }
        }
        if items.is_empty() {
            return Err(Error::malformed("expected a pattern"));
        }
        Ok(Hir::concat(items))
    }

    fn skip_comments(&mut self) {
        loop {
            let end = if self.eat("(?#") {
                ")"
            } else if self.flags.ignores_space && self.eat("/*") {
                "*/"
            } else if self.flags.ignores_space && [" ", "\t", "\n"].iter().any(|s| self.eat(s)) {
                continue;
            } else {
                return;
            };
            while self.peek().is_some() && !self.eat(end) {
                self.at += 1;
            }
        }
    }

    fn repetition(&mut self, items: &mut Vec<Hir>, floor: usize) -> Result<(), Error> {
        let mut depth = self.depth;
        let mut item = self.item()?;
        loop {
            self.leave_finished_definitions(floor);
            self.skip_comments();
            let (min, max) = match self.rest() {
                [b'*', ..] => (0, None),
                [b'+', ..] => (1, None),
                [b'?', ..] => (0, Some(1)),
                [b'{', b'0'..=b'9', ..] => self.counts()?,
                _ => break,
            };
            if self.dialect != Dialect::Flex && self.peek() == Some(b'}') {
                item = Hir::concat(items.drain(..).chain([item]).collect());
                // The whole sequence is now one level deeper.
                depth += 1;
            }
            self.at += 1;
            self.descend()?;
            item = Hir::repetition(Repetition { min, max, greedy: true, sub: Box::new(item) });
        }
        self.depth = depth;
        items.push(item);
        Ok(())
    }

    /// Reads `{1,3`, and stops at the `}`.
    fn counts(&mut self) -> Result<(u32, Option<u32>), Error> {
        self.at += 1;
        let min = self.number(10, 9).unwrap_or(0);
        let max = if self.eat(",") { self.number(10, 9) } else { Some(min) };
        if self.peek() != Some(b'}') || max.is_some_and(|max| max < min || max == 0) {
            return Err(Error::malformed("expected a repetition such as `{2}`, `{2,}` or `{2,5}`"));
        }
        Ok((min, max))
    }

    fn number(&mut self, radix: u32, most_digits: usize) -> Option<u32> {
        let digits = self.rest().iter().map_while(|&byte| char::from(byte).to_digit(radix));
        let (count, value) =
            digits.take(most_digits).fold((0, 0), |(n, v), d| (n + 1, v * radix + d));
        self.at += count;
        (count > 0).then_some(value)
    }

    fn descend(&mut self) -> Result<(), Error> {
        self.depth += 1;
        if self.depth + self.outer.len() > limits::PATTERN_DEPTH {
            let limit = limits::PATTERN_DEPTH;
            let message =
                format!("the pattern nests more than {limit} deep, or a definition uses itself");
            return Err(Error::new(ErrorKind::TooLarge, message));
        }
        Ok(())
    }

    fn count_parts(&mut self, count: usize) -> Result<(), Error> {
        *self.parts += count;
        if *self.parts > limits::PATTERN_PARTS {
            let message = format!("the patterns have more than {} parts", limits::PATTERN_PARTS);
            return Err(Error::new(ErrorKind::TooLarge, message));
        }
        Ok(())
    }

    fn item(&mut self) -> Result<Hir, Error> {
        let start = self.at;
        let item = match self.peek() {
            Some(b'(') => return self.group(),
            Some(b'{') => return self.definition(),
            Some(b'[') => class(self.class_expression()?, false),
            Some(b'"') => self.quoted()?,
            Some(b'*' | b'+' | b'?') => return Err(Error::malformed("there is nothing to repeat")),
            Some(b'.') => {
                self.at += 1;
                let mut any = range(0, u8::MAX);
                if !self.flags.dot_matches_newline {
                    any.difference(&range(b'\n', b'\n'));
                }
                class(any, false)
            }
            _ => self.literal_byte("the pattern")?,
        };
        self.count_parts(self.at - start)?;
        Ok(item)
    }

    fn literal_byte(&mut self, inside: &str) -> Result<Hir, Error> {
        let byte = self.byte(inside)?;
        Ok(class(range(byte, byte), self.flags.ignores_case))
    }

    fn byte(&mut self, inside: &str) -> Result<u8, Error> {
        let is_escaped = self.eat("\\");
        if is_escaped && let Some(code) = self.number(8, 3) {
            return Ok(code as u8);
        }
        let byte = self.peek().filter(|&byte| byte != b'\n');
        let byte =
            byte.ok_or_else(|| Error::malformed(format!("the line ends inside {inside}")))?;
        self.at += 1;
        Ok(match byte {
            b'x' if is_escaped => self.number(16, 2).map_or(b'x', |code| code as u8),
            _ if is_escaped => crate::c::escaped(byte),
            _ => byte,
        })
    }

    fn quoted(&mut self) -> Result<Hir, Error> {
        self.at += 1;
        let mut bytes = Vec::new();
        while !self.eat("\"") {
            bytes.push(self.literal_byte("a quoted string")?);
        }
        Ok(Hir::concat(bytes))
    }

    fn group(&mut self) -> Result<Hir, Error> {
        self.descend()?;
        self.at += 1;
        let outer_flags = self.flags;
        if self.eat("?") {
            let mut is_on = true;
            while !self.eat(":") {
                match self.peek() {
                    Some(b'-') => is_on = false,
                    Some(b'i') => self.flags.ignores_case = is_on,
                    Some(b's') => self.flags.dot_matches_newline = is_on,
                    Some(b'x') => self.flags.ignores_space = is_on,
                    _ => return Err(Error::malformed("expected `i`, `s`, `x`, `-` or `:`")),
                }
                self.at += 1;
            }
        }
        let inner = self.alternatives(self.outer.len())?;
        self.flags = outer_flags;
        self.depth -= 1;
        if self.eat(")") { Ok(inner) } else { Err(Error::malformed("expected `)`")) }
    }

    /// Flex puts no brackets around a definition that starts with `^` or ends in `$`.
    fn enter_anchored_definition(&mut self) -> Result<bool, Error> {
        let text = definition_name(self.rest()).and_then(|name| self.definitions.get(name));
        let is_anchored = text.is_some_and(|text| {
            self.dialect == Dialect::Lex || text.starts_with(b"^") || text.ends_with(b"$")
        });
        if is_anchored {
            self.enter_definition()?;
        }
        Ok(is_anchored)
    }

    fn enter_definition(&mut self) -> Result<(), Error> {
        let name = definition_name(self.rest())
            .ok_or_else(|| Error::malformed("expected a definition's name in `{ }`"))?;
        let text = self.definitions.get(name).ok_or_else(|| {
            Error::malformed(format!("`{{{}}}` is not defined", String::from_utf8_lossy(name)))
        })?;
        let end = self.at + name.len() + 2;
        self.count_parts(1)?;
        self.descend()?;
        self.depth -= 1;
        self.outer.push((self.text, end));
        (self.text, self.at) = (text, 0);
        Ok(())
    }

    fn definition(&mut self) -> Result<Hir, Error> {
        self.enter_definition()?;
        let floor = self.outer.len();
        let inner = self.alternatives(floor)?;
        if self.peek().is_some() {
            let rest = String::from_utf8_lossy(self.rest());
            return Err(Error::malformed(format!("this definition cannot go on with `{rest}`")));
        }
        (self.text, self.at) = self.outer.pop().expect("the definition was entered");
        Ok(inner)
    }
}

/// The length of the name of a definition or start condition that `text` starts with.
pub(crate) fn name_length(text: &[u8]) -> usize {
    if !text.first().is_some_and(|&byte| byte.is_ascii_alphabetic() || byte == b'_') {
        return 0;
    }
    text.iter().take_while(|&&byte| byte.is_ascii_alphanumeric() || b"_-".contains(&byte)).count()
}

/// The name in the `{name}` that `text` starts with.
pub(crate) fn definition_name(text: &[u8]) -> Option<&[u8]> {
    let rest = text.strip_prefix(b"{")?;
    let length = name_length(rest);
    (length > 0 && rest.get(length) == Some(&b'}')).then(|| &rest[..length])
}
