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

#[cfg(test)]
mod assumptions;
mod declarations;
mod dialect;
mod dispatch;
mod expressions;
mod file;
mod lists;
mod names;
mod operators;
mod packaging;
mod primitives;
mod recovery;
mod session;
mod slots;
mod statements;
mod y2025;
mod y2026;

use std::cell::OnceCell;

pub use carbon_syntax as syntax;
use carbon_syntax::parsing::{Reading, check_side_rules, parse_with};
use carbon_syntax::{Edition, Parse, ParsedFile, Tokens, lex_in};
use chumsky::Parser;
use chumsky::extra::SimpleState;

use crate::dialect::Dialect;
use crate::primitives::{Kinds, Rule};
use crate::session::{Session, TOKENS};

/// The version of chumsky that this is built with. The manifest allows no other.
pub const CHUMSKY_VERSION: &str = "0.14.2";

thread_local! {
    /// Building a parser takes as long as parsing thousands of tokens, so each thread keeps its own.
    static PARSERS: [OnceCell<Rule>; Edition::ALL.len()] = const { [const { OnceCell::new() }; _] };
}

fn build(edition: Edition) -> Rule {
    // A new edition does not build until it has a dialect here.
    const DIALECTS: [&Dialect; Edition::ALL.len()] = [&y2025::DIALECT, &y2026::DIALECT];
    file::file(edition, DIALECTS[edition as usize])
}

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
    let kinds: Vec<u8> = tokens.kinds().iter().map(|&kind| kind as u8).collect();
    let mut state = SimpleState(Session::for_tokens(kinds.len()));
    let result = PARSERS.with(|parsers| {
        let parser = parsers[tokens.edition() as usize].get_or_init(|| build(tokens.edition()));
        TOKENS.set(tokens, || parser.parse_with_state(Kinds::from(kinds), &mut state))
    });
    assert!(result.has_output(), "an item recovers from anything but its scope's end");
    let Session { nodes, mut faults, .. } = state.0;
    check_side_rules(tokens, &nodes, &mut faults);
    Reading::new(nodes, faults)
}
