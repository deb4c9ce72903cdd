//! The three sections of a Flex file, with its code still as text.

use crate::error::{Error, ErrorKind};
use crate::limits;
use crate::pattern::{Dialect, Notation, Pattern, definition_name, name_length};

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

/// The text with no byte order mark, and with LF for CR LF.
pub(crate) fn normalized(bytes: &[u8]) -> Result<Vec<u8>, Error> {
    let text = user_text::to_utf8(bytes).map_err(|cause| Error::malformed(cause.to_string()))?;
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

    fn definitions(&mut self) -> Result<(), Error> {
        loop {
            let code = match self.rest() {
                [] => {
                    return Err(Error::malformed(
                        "expected `%%` and the rules: is this a Flex file?",
                    ));
                }
                [b'%', b'%', ..] => {
                    self.line();
                    return Ok(());
                }
                [b'%', b'{', ..] => self.delimited("%{", "\n%}")?,
                [b'/', b'*', ..] => &self.delimited("/*", "*/")?[..0],
                [b' ' | b'\t' | b'\n', ..] => self.line().strip_suffix(b"\n").unwrap_or_default(),
                rest if rest.starts_with(b"%top") => {
                    let block = self.action()?;
                    let start = block.iter().position(|&byte| byte == b'{').map_or(0, |at| at + 1);
                    let end = block.iter().rposition(|&byte| byte == b'}').unwrap_or(0);
                    block.get(start..end).unwrap_or_default()
                }
                rest if rest.starts_with(b"#line") => &self.line()[..0],
                [b'%', ..] => self.directive().map(|()| &[])?,
                _ => self.definition().map(|()| &[])?,
            };
            self.file.prologue.extend(code.iter().chain(b"\n"));
        }
    }

    fn definition(&mut self) -> Result<(), Error> {
        let start = self.at;
        let name = self.take(name_length(self.rest()));
        let text = self.line().trim_ascii();
        let problem = if name.starts_with(b"m4_") || matches!(self.text[start], b'#' | b'@') {
            let message = "this file needs preprocessing, which is not supported: give its output";
            Error::new(ErrorKind::Unsupported, message)
        } else if name.is_empty() || text.is_empty() {
            Error::malformed("expected a name and its pattern, a `%` directive or `%%`")
        } else if self.file.notation.definitions.insert(name.to_vec(), text.to_vec()).is_some() {
            Error::malformed("this name is defined twice")
        } else {
            return Ok(());
        };
        self.at = start;
        Err(problem)
    }

    fn directive(&mut self) -> Result<(), Error> {
        let start = self.at;
        let line = String::from_utf8_lossy(self.line()).into_owned();
        let line = line.split("/*").next().unwrap_or_default().replace('=', " = ");
        let words: Vec<&str> = line.split_whitespace().collect();
        let outcome = match words[0].to_lowercase().as_bytes() {
            b"%option" => {
                self.options(&words[1..]);
                Ok(())
            }
            [_, kind @ (b's' | b'x'), ..] => {
                words[1..].iter().try_for_each(|name| self.declare(name, *kind == b'x'))
            }
            b"%pointer" | b"%array" => Ok(()),
            [_, b'a' | b'c' | b'e' | b'k' | b'n' | b'o' | b'p' | b'r', size @ ..]
                if size.iter().all(u8::is_ascii_digit) =>
            {
                Ok(())
            }
            _ => Err(Error::malformed(format!("`{}` is not a directive of Flex", words[0]))),
        };
        outcome.inspect_err(|_| self.at = start)
    }

    fn declare(&mut self, name: &str, is_exclusive: bool) -> Result<(), Error> {
        if self.file.conditions.len() >= limits::CONDITIONS {
            let message = format!("there are more than {} start conditions", limits::CONDITIONS);
            return Err(Error::new(ErrorKind::TooLarge, message));
        }
        if self.file.condition(name).is_none() {
            self.file.conditions.push(DeclaredCondition { name: name.into(), is_exclusive });
        }
        Ok(())
    }

    fn options(&mut self, words: &[&str]) {
        for (index, &word) in words.iter().enumerate() {
            match word {
                "caseless" | "case-insensitive" | "nocaseful" | "nocase-sensitive" => {
                    self.file.notation.ignores_case = true;
                }
                "nodefault" | "default" => self.file.has_default_rule = word == "default",
                "prefix" => {
                    self.file.prefix =
                        words.get(index + 2).unwrap_or(&"yy").trim_matches('"').into();
                }
                "lex-compat" => self.file.notation.dialect = Dialect::Lex,
                "posix-compat" => self.file.notation.dialect = Dialect::Posix,
                _ => {}
            }
        }
    }

    fn rules(&mut self) -> Result<(), Error> {
        self.file.entry_line = self.line_number();
        self.entry_code()?;
        // The start and the conditions of each open `<A>{`, with those around it.
        let mut scopes: Vec<(usize, Vec<Condition>)> = Vec::new();
        while !self.rest().is_empty() && !self.eat("%%") {
            self.skip_blanks();
            match self.rest() {
                [] | [b'\n', ..] => _ = self.line(),
                [b'%', b'{', ..] => _ = self.delimited("%{", "%}")?,
                [b'/', b'*' | b'/', ..] => _ = self.action()?,
                [b'}', ..] if scopes.pop().is_some() => self.at += 1,
                _ => {
                    let start = self.at;
                    let mut conditions = self.conditions()?;
                    let after_conditions = self.rest().trim_ascii_start();
                    let opens_scope = self.at > start
                        && after_conditions.starts_with(b"{")
                        && definition_name(after_conditions).is_none();
                    conditions.extend(scopes.last().iter().flat_map(|(_, outer)| outer));
                    conditions.sort();
                    conditions.dedup();
                    self.at = self.text.len() - after_conditions.len();
                    if opens_scope {
                        self.at += 1;
                        scopes.push((start, conditions));
                    } else {
                        self.rule(conditions)?;
                    }
                }
            }
        }
        if let Some(&(start, _)) = scopes.last() {
            self.at = start;
            return Err(Error::malformed("the `{` of these start conditions has no `}`"));
        }
        self.file.epilogue = self.rest().to_vec();
        Ok(())
    }

    fn entry_code(&mut self) -> Result<(), Error> {
        loop {
            let code = match self.rest() {
                [b'%', b'{', ..] => self.delimited("%{", "%}")?,
                [b' ' | b'\t' | b'\n', ..] => {
                    self.skip_blanks();
                    match self.rest() {
                        [b'%', b'{', ..] => continue,
                        [b'/', b'*', ..] => &self.delimited("/*", "*/")?[..0],
                        _ => self.line(),
                    }
                }
                _ => return Ok(()),
            };
            self.file.entry.extend(code.iter().chain(b"\n"));
        }
    }

    fn conditions(&mut self) -> Result<Vec<Condition>, Error> {
        if self.eat("<*>") {
            return Ok(self.file.all_conditions().collect());
        }
        let mut conditions = Vec::new();
        if self.rest().starts_with(b"<<EOF>>") || !self.eat("<") {
            return Ok(conditions);
        }
        loop {
            let name = String::from_utf8_lossy(&self.rest()[..name_length(self.rest())]);
            conditions.push(self.file.condition(&name).ok_or_else(|| match &*name {
                "" => Error::malformed("expected a start condition"),
                _ => Error::malformed(format!("the start condition `{name}` is not declared")),
            })?);
            self.at += name.len();
            if self.eat(">") {
                return Ok(conditions);
            } else if !self.eat(",") {
                return Err(Error::malformed("expected `,` or `>`"));
            }
        }
    }

    fn rule(&mut self, conditions: Vec<Condition>) -> Result<(), Error> {
        if self.file.rules.len() >= limits::RULES {
            let message = format!("there are more than {} rules", limits::RULES);
            return Err(Error::new(ErrorKind::TooLarge, message));
        }
        let (start, line) = (self.at, self.line_number());
        let pattern = match self.eat("<<EOF>>") {
            true => None,
            false => Some(self.file.notation.read(self.text, &mut self.at)?),
        };
        let text = user_text::printable(&self.text[start..self.at]);
        self.skip_blanks();
        let action = if self.eat("|") {
            self.action()?;
            None
        } else if self.rest().starts_with(b"%{") {
            Some([self.delimited("%{", "%}")?, self.line()].concat())
        } else {
            Some(self.action()?.to_vec())
        };
        self.file.rules.push(FileRule { line, text, conditions, pattern, action });
        Ok(())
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
