//! The first section: definitions, start conditions, options and code.

use super::{DeclaredCondition, Reader};
use crate::error::{Error, ErrorKind};
use crate::limits;
use crate::pattern::{Dialect, name_length};

impl Reader<'_> {
    pub(super) fn definitions(&mut self) -> Result<(), Error> {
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
}
