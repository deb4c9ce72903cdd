//! A Carbon parser from chumsky combinators, left-factored so that it never backtracks over more
//! than a token or two.
//!
//! ```
//! let file = combinator_parser::parse("fn Twice(n: i32) -> i32 { return n * 2; }");
//! assert!(file.is_valid());
//!
//! // Broken code still gets a tree.
//! let file = combinator_parser::parse("let x: i32 = ;\nlet y: i32 = 2;");
//! assert_eq!(file.diagnostics()[0].code.name(), "expected-expression");
//! assert_eq!(file.tree().roots().count(), 4);
//! ```

#![forbid(unsafe_code)]

mod declarations;
mod dispatch;
mod expressions;
mod file;
mod lists;
mod operators;
mod packaging;
mod patterns;
mod primitives;
mod recovery;
mod statements;

pub use carbon_syntax as syntax;
use carbon_syntax::parsing::{Faults, Fragments, Reading, check_side_rules, parse_with};
use carbon_syntax::{Edition, Parse, ParsedFile, Tokens, lex_in};
use chumsky::Parser;
use chumsky::extra::SimpleState;

use crate::primitives::Session;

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
    let tree = Fragments::new(tokens.kinds().len());
    let mut state = SimpleState(Session { tokens, tree, faults: Faults::default() });
    let file = file::file()
        .parse_with_state(tokens.kinds(), &mut state)
        .into_output()
        .expect("an item recovers from anything but its scope's end");
    let Session { tree, mut faults, .. } = state.0;
    let nodes = tree.flatten(file);
    check_side_rules(tokens, &nodes, &mut faults);
    Reading::new(nodes, faults)
}
