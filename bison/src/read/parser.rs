//! Parses the declarations and the rules.

use super::scanner::{Token, Tokens};
use super::source::Source;
use super::syntax::{Action, Alternative, Mention, Name, Part, Syntax, TokenDeclaration};
use crate::error::Error;
use crate::grammar::{Associativity, Precedence};

/// These change the generated code, and not the language.
const IGNORED_DIRECTIVES: &str = "debug defines destructor error-verbose file-prefix \
    fixed-output-files header ident initial-action language lex-param locations name-prefix \
    no-lines output param parse-param printer pure-parser require skeleton token-table type union \
    verbose yacc";

/// Those of Lrama, Lemon and other tools, and of their preprocessors.
const FOREIGN_DIRECTIVES: &str = "rule inline include if ifdef ifndef else endif import \
    token-type token-prefix extra-argument fallback name after-shift before-reduce after-reduce";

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

    /// Returns whether there was one.
    fn declaration(&mut self) -> Result<bool, Error> {
        let offset = self.offset();
        match *self.peek() {
            Token::Semicolon => self.advance(),
            Token::OuterCode(code) => {
                self.syntax.outer_code.push(code);
                self.advance();
            }
            Token::Directive(name) => {
                self.advance();
                self.directive(name, offset)?;
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    fn directive(&mut self, written: &str, offset: usize) -> Result<(), Error> {
        let name = written.replace('_', "-");
        let is_among = |names: &str| names.split(' ').any(|known| known == name);
        match name.as_str() {
            "token" | "term" => self.tokens(None),
            "left" => self.tokens(Some(Associativity::Left)),
            "right" => self.tokens(Some(Associativity::Right)),
            "nonassoc" | "binary" => self.tokens(Some(Associativity::Nonassociative)),
            "precedence" => self.tokens(Some(Associativity::Unspecified)),
            "nterm" => {
                while let Some(symbol) = self.tagged_symbol() {
                    self.syntax.nonterminals.push(symbol);
                }
            }
            "start" => {
                let first = self.symbol().ok_or_else(|| self.expected("the start symbol"))?;
                self.syntax.starts.push(first);
                while let Some(further) = self.symbol() {
                    self.syntax.starts.push(further);
                }
            }
            "define" => self.define(offset)?,
            "expect" => self.syntax.settings.expected_shift_reduce = Some(self.count()? as usize),
            "expect-rr" => {
                self.syntax.settings.expected_reduce_reduce = Some(self.count()? as usize);
            }
            "glr-parser" | "nondeterministic-parser" => self.syntax.settings.is_glr = true,
            "default-prec" => self.syntax.has_no_default_precedence = false,
            "no-default-prec" => self.syntax.has_no_default_precedence = true,
            "code" => {
                self.symbol();
                let Token::Code(code) = *self.peek() else { return Err(self.expected("`{`")) };
                self.syntax.outer_code.push(code);
                self.advance();
            }
            // goyacc's `%error tokens: "message"`.
            "error" => {
                while matches!(self.peek(), Token::Name(_)) {
                    self.advance();
                }
                if !self.eat(&Token::Colon) || self.symbol().is_none() {
                    return Err(self.expected("`:` and a message"));
                }
            }
            _ if is_among(IGNORED_DIRECTIVES) => self.skip_arguments(),
            _ if is_among(FOREIGN_DIRECTIVES) => {
                return Err(self.source.needs_preprocessing(offset, format!("`%{written}`")));
            }
            "prec" | "empty" | "dprec" | "merge" => {
                return Err(self.source.malformed(offset, format!("`%{name}` is outside a rule")));
            }
            _ => {
                return Err(self
                    .source
                    .malformed(offset, format!("unknown directive `%{written}`")));
            }
        }
        Ok(())
    }

    fn count(&mut self) -> Result<u32, Error> {
        self.number().ok_or_else(|| self.expected("a number"))
    }

    fn skip_arguments(&mut self) {
        use Token::{Code, Equals, Name, Tag};
        while matches!(self.peek(), Name(_) | Code(_) | Tag | Equals) && !self.is_at_rule() {
            self.advance();
        }
    }

    fn tokens(&mut self, associativity: Option<Associativity>) {
        self.levels += u32::from(associativity.is_some());
        let level = self.levels;
        let precedence = associativity.map(|associativity| Precedence { level, associativity });
        while let Some(token) = self.tagged_symbol() {
            let code = self.number();
            // In `%left A "b"`, the string is a second token.
            let has_alias = precedence.is_none() && !matches!(token.name, Name::String(_));
            let alias = self.take(|next| match *next {
                Token::Name(alias @ Name::String(_)) if has_alias => Some(alias),
                _ => None,
            });
            self.syntax.tokens.push(TokenDeclaration { token, code, alias, precedence });
        }
    }

    fn define(&mut self, offset: usize) -> Result<(), Error> {
        let variable = self.symbol().ok_or_else(|| self.expected("a variable's name"))?;
        let value = self.take(|token| match *token {
            Token::Name(Name::Identifier(text) | Name::String(text)) | Token::Code(text) => {
                Some(text.trim().trim_matches('"'))
            }
            _ => None,
        });
        let (settings, value) = (&mut self.syntax.settings, value.unwrap_or_default());
        match variable.name.to_string().trim_matches('"').replace('_', "-").as_str() {
            "api.token.prefix" | "api.tokens.prefix" => settings.token_prefix = value.to_owned(),
            "lr.keep-unreachable-state" | "lr.keep-unreachable-states" => {
                settings.keeps_unreachable_states = value != "false";
            }
            "lr.type" if value != "lalr" => {
                let message = format!("`%define lr.type {value}` is not supported: only LALR is");
                return Err(self.source.unsupported(offset, message));
            }
            _ => {}
        }
        Ok(())
    }

    fn rule(&mut self, lhs: Mention<'a>) -> Result<(), Error> {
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
