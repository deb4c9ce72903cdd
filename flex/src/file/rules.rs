//! The second section: rules, and the scopes of start conditions around them.

use super::{Condition, FileRule, Reader};
use crate::error::{Error, ErrorKind};
use crate::limits;
use crate::pattern::{definition_name, name_length};

impl Reader<'_> {
    pub(super) fn rules(&mut self) -> Result<(), Error> {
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

    pub(super) fn conditions(&mut self) -> Result<Vec<Condition>, Error> {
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
}
