//! Parses the directives, before the rules or among them.

use super::Parser;
use crate::error::Error;
use crate::grammar::{Associativity, Precedence};
use crate::read::scanner::Token;
use crate::read::syntax::{Name, TokenDeclaration};

/// These change the generated code, and not the language.
const IGNORED_DIRECTIVES: &str = "debug defines destructor error-verbose file-prefix \
    fixed-output-files header ident initial-action language lex-param locations name-prefix \
    no-lines output param parse-param printer pure-parser require skeleton token-table type union \
    verbose yacc";

/// Those of Lrama, Lemon and other tools, and of their preprocessors.
const FOREIGN_DIRECTIVES: &str = "rule inline include if ifdef ifndef else endif import \
    token-type token-prefix extra-argument fallback name after-shift before-reduce after-reduce";

impl Parser<'_, '_> {
    /// Returns whether there was one.
    pub(super) fn declaration(&mut self) -> Result<bool, Error> {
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

    pub(super) fn count(&mut self) -> Result<u32, Error> {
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
}
