//! A Carbon parser on an explicit state stack: one loop, no recursion, two tokens of lookahead.
//!
//! ```
//! let file = handwritten_parser::parse("fn Twice(n: i32) -> i32 { return n * 2; }");
//! assert!(file.is_valid());
//!
//! // Broken code still gets a tree.
//! let file = handwritten_parser::parse("let x: i32 = a + b % c;");
//! assert_eq!(file.diagnostics()[0].code.name(), "mixed-operators");
//! assert_eq!(file.tree().roots().count(), 3);
//! ```
//!
//! [`Document`] keeps a parse up to date as its text is edited.

#![forbid(unsafe_code)]

mod declarations;
mod dialect;
mod document;
mod expressions;
mod lists;
mod names;
mod operators;
mod packaging;
mod parser;
mod recovery;
mod state;
mod statements;
mod trace;
mod y2025;
mod y2026;

pub use carbon_syntax as syntax;
use carbon_syntax::parsing::{Reading, parse_with};
use carbon_syntax::{Edition, Parse, ParsedFile, Tokens, lex_in};
pub use document::{Document, EditError};
pub use trace::{Step, trace};

/// Lexes and parses a source of the default edition.
pub fn parse(source: impl Into<Vec<u8>>) -> ParsedFile {
    parse_in(source, Edition::default())
}

/// Lexes and parses a source of `edition`.
pub fn parse_in(source: impl Into<Vec<u8>>, edition: Edition) -> ParsedFile {
    let tokens = lex_in(source, edition);
    let parse = parse_tokens(&tokens);
    ParsedFile::new(tokens, parse)
}

/// Parses a source that is already lexed, in the edition of its tokens.
pub fn parse_tokens(tokens: &Tokens) -> Parse {
    parse_with(tokens, read_tokens)
}

/// What this parser makes of the tokens by itself, before its faults are filtered and worded.
pub fn read_tokens(tokens: &Tokens) -> Reading {
    parser::Parser::new(tokens).run(None)
}
