//! Parses the sections of a file.

mod declarations;
mod rules;

use super::scanner::{Token, Tokens};
use super::source::Source;
use super::syntax::{Mention, Name, Syntax};
use crate::error::Error;

pub(super) fn parse<'a>(source: &'a Source, tokens: &Tokens<'a>) -> Result<Syntax<'a>, Error> {
    let syntax = Syntax { is_go: tokens.is_go, ..Syntax::default() };
    let mut parser = Parser { source, rest: &tokens.list, syntax, levels: 0 };
    parser.declarations()?;
    parser.rules()?;
    Ok(parser.syntax)
}

struct Parser<'a, 't> {
    source: &'a Source,
    /// Never empty.
    rest: &'t [(usize, Token<'a>)],
    syntax: Syntax<'a>,
    levels: u32,
}

impl<'a, 't> Parser<'a, 't> {
    fn peek(&self) -> &'t Token<'a> {
        &self.rest[0].1
    }

    fn offset(&self) -> usize {
        self.rest[0].0
    }

    fn advance(&mut self) {
        self.rest = &self.rest[usize::from(self.rest.len() > 1)..];
    }

    fn take<T>(&mut self, value_of: impl FnOnce(&Token<'a>) -> Option<T>) -> Option<T> {
        value_of(self.peek()).inspect(|_| self.advance())
    }

    fn eat(&mut self, wanted: &Token) -> bool {
        self.take(|token| (token == wanted).then_some(())).is_some()
    }

    fn number(&mut self) -> Option<u32> {
        self.take(|token| if let Token::Number(number) = *token { Some(number) } else { None })
    }

    fn reference(&mut self) -> Option<&'a str> {
        self.take(|token| if let Token::Reference(name) = *token { Some(name) } else { None })
    }

    fn expected(&self, what: &str) -> Error {
        let found = match self.peek() {
            Token::Invalid(error) => return (**error).clone(),
            Token::Name(name) => &format!("`{name}`"),
            Token::Directive(name) => &format!("`%{name}`"),
            Token::Number(_) => "a number",
            Token::Code(_) | Token::Predicate(_) | Token::OuterCode(_) => "code",
            Token::Tag => "a `<type>`",
            Token::Reference(_) => "a `[name]`",
            Token::Colon => "`:`",
            Token::Bar => "`|`",
            Token::Semicolon => "`;`",
            Token::Equals => "`=`",
            Token::Separator => "`%%`",
            Token::End => "the end of the file",
        };
        self.source.malformed(self.offset(), format!("expected {what}, found {found}"))
    }

    /// A rule needs no `;` before it, so it is known by its name and colon.
    fn is_at_rule(&self) -> bool {
        matches!(
            self.rest,
            [(_, Token::Name(Name::Identifier(_))), (_, Token::Colon), ..]
                | [
                    (_, Token::Name(Name::Identifier(_))),
                    (_, Token::Reference(_)),
                    (_, Token::Colon),
                    ..
                ]
        )
    }

    fn symbol(&mut self) -> Option<Mention<'a>> {
        let (offset, is_at_rule) = (self.offset(), self.is_at_rule());
        self.take(|token| match *token {
            Token::Name(name) if !is_at_rule => Some(Mention { name, offset }),
            _ => None,
        })
    }

    fn tagged_symbol(&mut self) -> Option<Mention<'a>> {
        while self.eat(&Token::Tag) {}
        self.symbol()
    }

    fn declarations(&mut self) -> Result<(), Error> {
        while !self.eat(&Token::Separator) {
            if !self.declaration()? {
                return Err(self.expected("a declaration, or `%%` before the rules"));
            }
        }
        Ok(())
    }

    fn rules(&mut self) -> Result<(), Error> {
        loop {
            match *self.peek() {
                Token::Name(name) if self.is_at_rule() => {
                    self.rule(Mention { name, offset: self.offset() })?;
                }
                Token::End if !self.syntax.alternatives.is_empty() => return Ok(()),
                _ if self.declaration()? => {}
                _ => return Err(self.expected("a rule, as in `name: symbols;`")),
            }
        }
    }
}
