//! What a grammar file says, before its names are resolved.

use std::fmt;

use super::literal;
use crate::grammar::{Precedence, Settings};

/// A way to write a symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Name<'a> {
    Identifier(&'a str),
    Character(char),
    /// With its quotes and escapes: Bison takes `"A"` and `"\101"` for two symbols.
    String(&'a str),
}

impl fmt::Display for Name<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Identifier(text) | Self::String(text) => f.write_str(text),
            Self::Character(character) => f.write_str(&literal::character_label(character)),
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Mention<'a> {
    pub name: Name<'a>,
    pub offset: usize,
}

/// A token in `%token`, or in `%left` and its like.
pub(super) struct TokenDeclaration<'a> {
    pub token: Mention<'a>,
    pub code: Option<u32>,
    pub alias: Option<Name<'a>>,
    pub precedence: Option<Precedence>,
}

pub(super) enum Part<'a> {
    Symbol(Mention<'a>),
    Action(Action<'a>),
}

pub(super) struct Action<'a> {
    pub code: &'a str,
    pub offset: usize,
    pub is_predicate: bool,
    /// From `[name]`.
    pub reference: Option<&'a str>,
}

pub(super) struct Alternative<'a> {
    pub lhs: Mention<'a>,
    pub offset: usize,
    pub parts: Vec<Part<'a>>,
    /// From `%prec`.
    pub precedence_of: Option<Mention<'a>>,
    pub dynamic_precedence: u32,
}

#[derive(Default)]
pub(super) struct Syntax<'a> {
    pub tokens: Vec<TokenDeclaration<'a>>,
    /// From `%nterm`.
    pub nonterminals: Vec<Mention<'a>>,
    pub starts: Vec<Mention<'a>>,
    pub alternatives: Vec<Alternative<'a>>,
    /// The code outside the rules, where macros and functions are defined.
    pub outer_code: Vec<&'a str>,
    pub is_go: bool,
    /// From `%no-default-prec`.
    pub has_no_default_precedence: bool,
    pub settings: Settings,
}
