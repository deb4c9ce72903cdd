//! Parses a rule and its alternatives.

use super::Parser;
use crate::error::Error;
use crate::read::scanner::Token;
use crate::read::syntax::{Action, Alternative, Mention, Part};

impl<'a> Parser<'a, '_> {
    pub(super) fn rule(&mut self, lhs: Mention<'a>) -> Result<(), Error> {
        self.advance();
        self.reference();
        while matches!(self.peek(), Token::Colon | Token::Bar) {
            let alternative = self.alternative(lhs)?;
            self.syntax.alternatives.push(alternative);
            while self.eat(&Token::Semicolon) {}
            if *self.peek() == Token::Colon {
                return Err(self.expected("a symbol, an action, `|` or `;`"));
            }
        }
        Ok(())
    }

    /// Starts at the `:` or the `|` before it.
    fn alternative(&mut self, lhs: Mention<'a>) -> Result<Alternative<'a>, Error> {
        let mut offset = self.offset();
        self.advance();
        let (mut parts, mut precedence_of, mut dynamic_precedence) = (Vec::new(), None, 0);
        let (first_offset, mut empty_offset) = (self.offset(), None);
        loop {
            let here = self.offset();
            if let Some(part) = self.part()? {
                parts.push(part);
            } else if self.eat(&Token::Directive("prec")) {
                let token = self.symbol().ok_or_else(|| self.expected("a token after `%prec`"))?;
                if precedence_of.replace(token).is_some() {
                    return Err(self.source.malformed(here, "a rule can have only one `%prec`"));
                }
            } else if self.eat(&Token::Directive("empty")) {
                empty_offset = Some(here);
            } else if self.eat(&Token::Directive("dprec")) {
                dynamic_precedence = self.count()?;
            } else if self.eat(&Token::Directive("merge")) {
                if !self.eat(&Token::Tag) {
                    return Err(self.expected("a `<function>` after `%merge`"));
                }
            } else if let Token::Directive("expect" | "expect-rr" | "expect_rr") = self.peek() {
                self.advance();
                self.count()?;
            } else {
                break;
            }
            offset = first_offset;
        }
        match empty_offset {
            Some(at) if !matches!(parts[..], [] | [Part::Action(_)]) => {
                Err(self.source.malformed(at, "`%empty` is in a rule that is not empty"))
            }
            _ => Ok(Alternative { lhs, offset, parts, precedence_of, dynamic_precedence }),
        }
    }

    fn part(&mut self) -> Result<Option<Part<'a>>, Error> {
        if let Some(symbol) = self.symbol() {
            self.reference();
            return Ok(Some(Part::Symbol(symbol)));
        }
        // An action may have a type, or the `=` of early Yacc.
        let must_be_action = self.eat(&Token::Tag) || self.eat(&Token::Equals);
        let (offset, is_predicate) = (self.offset(), matches!(self.peek(), Token::Predicate(_)));
        let (Token::Code(code) | Token::Predicate(code)) = *self.peek() else {
            return if must_be_action { Err(self.expected("an action")) } else { Ok(None) };
        };
        self.advance();
        Ok(Some(Part::Action(Action { code, offset, is_predicate, reference: self.reference() })))
    }
}
