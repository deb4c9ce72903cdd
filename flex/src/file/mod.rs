//! The three sections of a Flex file, with its code still as text.

mod definitions;
mod rules;

use crate::error::{Error, ErrorKind};
use crate::limits;
use crate::pattern::{Notation, Pattern};

/// A start condition, by the number that Flex gives it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Condition(pub u16);

impl Condition {
    pub const INITIAL: Self = Self(0);

    pub fn index(self) -> usize {
        self.0.into()
    }
}

#[derive(Clone)]
pub(crate) struct DeclaredCondition {
    pub name: String,
    pub is_exclusive: bool,
}

pub(crate) struct FileRule {
    pub line: usize,
    /// The pattern as it is written.
    pub text: String,
    /// Empty if the rule names none.
    pub conditions: Vec<Condition>,
    /// `None` for `<<EOF>>`.
    pub pattern: Option<Pattern>,
    /// `None` for `|`.
    pub action: Option<Vec<u8>>,
}

pub(crate) struct File {
    pub notation: Notation,
    pub conditions: Vec<DeclaredCondition>,
    pub rules: Vec<FileRule>,
    pub has_default_rule: bool,
    /// What stands for `yy` in the scanner's names.
    pub prefix: String,
    pub prologue: Vec<u8>,
    /// The code before the first rule, which runs each time that a token is asked for.
    pub entry: Vec<u8>,
    pub entry_line: usize,
    pub epilogue: Vec<u8>,
}

impl File {
    pub fn empty(ignores_case: bool) -> Self {
        let mut notation = Notation::default();
        notation.ignores_case = ignores_case;
        Self {
            notation,
            conditions: vec![DeclaredCondition { name: "INITIAL".into(), is_exclusive: false }],
            rules: Vec::new(),
            has_default_rule: false,
            prefix: "yy".into(),
            prologue: Vec::new(),
            entry: Vec::new(),
            entry_line: 1,
            epilogue: Vec::new(),
        }
    }

    pub fn read(bytes: &[u8], ignores_case: bool) -> Result<Self, Error> {
        if bytes.len() > limits::FILE_BYTES {
            let message = format!("the file has more than {} bytes", limits::FILE_BYTES);
            return Err(Error::new(ErrorKind::TooLarge, message));
        }
        let text = normalized(bytes)?;
        if let Some(at) = text.windows(7).position(|window| window == b"/*!re2c") {
            let message = "this is a file for re2c, which is not supported: only Flex is";
            return Err(Error::new(ErrorKind::Unsupported, message).at(&text, at));
        }
        let mut file = Self { has_default_rule: true, ..Self::empty(ignores_case) };
        let mut reader = Reader { text: &text, at: 0, counted: (0, 1), file: &mut file };
        let outcome = reader.definitions().and_then(|()| reader.rules());
        outcome.map_err(|error| error.at(&text, reader.at))?;
        Ok(file)
    }

    /// Reads a pattern that is not in the file. It may start with `<CONDITION>`.
    pub fn added_pattern(&mut self, text: &str) -> Result<(Vec<Condition>, Pattern), Error> {
        let mut reader = Reader { text: text.as_bytes(), at: 0, counted: (0, 1), file: self };
        let names_condition = text
            .strip_prefix('<')
            .and_then(|rest| rest.split_once('>'))
            .is_some_and(|(names, _)| {
                names == "*" || names.split(',').any(|name| reader.file.condition(name).is_some())
            });
        let conditions = if names_condition { reader.conditions()? } else { Vec::new() };
        let pattern = reader.file.notation.read(reader.text, &mut reader.at)?;
        if reader.at < text.len() {
            return Err(Error::malformed("white space ends a pattern: put it in quotes or `[ ]`"));
        }
        Ok((conditions, pattern))
    }

    pub fn condition(&self, name: &str) -> Option<Condition> {
        let index = self.conditions.iter().position(|condition| condition.name == name)?;
        Some(Condition(index as u16))
    }

    pub fn all_conditions(&self) -> impl Iterator<Item = Condition> + use<> {
        (0..self.conditions.len() as u16).map(Condition)
    }
}

/// The text with no byte order mark, and with LF for CR LF, or for CR if it has no LF.
pub(crate) fn normalized(bytes: &[u8]) -> Result<Vec<u8>, Error> {
    let text = user_text::to_utf8(bytes).map_err(|cause| Error::malformed(cause.to_string()))?;
    if !text.contains(&b'\n') {
        return Ok(text.iter().map(|&byte| if byte == b'\r' { b'\n' } else { byte }).collect());
    }
    let is_kept = |&(at, &byte): &(usize, &u8)| byte != b'\r' || text.get(at + 1) != Some(&b'\n');
    Ok(text.iter().enumerate().filter(is_kept).map(|(_, &byte)| byte).collect())
}

struct Reader<'a> {
    text: &'a [u8],
    at: usize,
    /// An offset and its line.
    counted: (usize, usize),
    file: &'a mut File,
}

impl<'a> Reader<'a> {
    fn rest(&self) -> &'a [u8] {
        &self.text[self.at..]
    }

    fn eat(&mut self, text: &str) -> bool {
        let found = self.rest().starts_with(text.as_bytes());
        self.at += if found { text.len() } else { 0 };
        found
    }

    fn take(&mut self, length: usize) -> &'a [u8] {
        let taken = &self.rest()[..length];
        self.at += length;
        taken
    }

    fn skip_blanks(&mut self) {
        while self.eat(" ") || self.eat("\t") {}
    }

    /// The rest of the line, with its end.
    fn line(&mut self) -> &'a [u8] {
        self.take(
            self.rest()
                .iter()
                .position(|&byte| byte == b'\n')
                .map_or(self.rest().len(), |at| at + 1),
        )
    }

    fn line_number(&mut self) -> usize {
        let (from, line) = self.counted;
        let ends = self.text[from..self.at].iter().filter(|&&byte| byte == b'\n').count();
        self.counted = (self.at, line + ends);
        line + ends
    }

    /// Reads from `open`, which is here, to `close`, and gives what is between them.
    fn delimited(&mut self, open: &str, close: &str) -> Result<&'a [u8], Error> {
        let inside = &self.rest()[open.len()..];
        let length = inside.windows(close.len()).position(|window| window == close.as_bytes());
        let length = length
            .ok_or_else(|| Error::malformed(format!("this `{open}` has no `{}`", close.trim())))?;
        self.at += open.len() + length + close.len();
        Ok(&inside[..length])
    }

    /// Code up to the first end of a line that is outside braces and comments.
    fn action(&mut self) -> Result<&'a [u8], Error> {
        let (start, mut depth) = (self.at, 0_isize);
        loop {
            match self.rest() {
                [] if depth > 0 => {
                    self.at = start;
                    return Err(Error::malformed("a `{` in this code has no `}`"));
                }
                [] | [b'\n', ..] if depth <= 0 => return Ok(&self.text[start..self.at]),
                [b'/', b'*', ..] => _ = self.delimited("/*", "*/")?,
                rest @ [b'/', b'/', ..] => {
                    self.at += rest.iter().take_while(|&&byte| byte != b'\n').count()
                }
                rest @ [b'"' | b'\'', ..] => self.at += crate::c::quoted_length(rest),
                rest => {
                    depth += isize::from(rest[0] == b'{') - isize::from(rest[0] == b'}');
                    self.at += 1;
                }
            }
        }
    }
}
