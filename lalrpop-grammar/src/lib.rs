//! A Carbon parser from an LALRPOP grammar. Precedence is in diamond-aware productions, which are
//! derived from the operator table.
//!
//! ```
//! let file = lalrpop_grammar::parse("fn Twice(n: i32) -> i32 { return n * 2; }");
//! assert!(file.is_valid());
//!
//! // Broken code still gets a tree.
//! let file = lalrpop_grammar::parse("fn F(a: i32, 7, c: i32);");
//! assert_eq!(file.diagnostics()[0].code.name(), "expected-pattern");
//! assert_eq!(file.tree().roots().count(), 3);
//! ```

#![forbid(unsafe_code)]

mod machine;
mod recovery;
#[doc(hidden)]
pub mod stock_loop;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all, unused_imports, dead_code)]
    y2025,
    "/y2025_exposed.rs"
);
lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all, unused_imports, dead_code)]
    y2026,
    "/y2026_exposed.rs"
);

pub use carbon_syntax as syntax;
use carbon_syntax::parsing::{Faults, Fragment, Fragments, Reading, check_side_rules, parse_with};
use carbon_syntax::{Edition, Parse, ParsedFile, TokenId, Tokens, lex_in};

use crate::machine::{Machine, Tables, Terminal, Word};
use crate::recovery::Recovery;

/// The version of LALRPOP that built the tables.
pub const LALRPOP_VERSION: &str = env!("LALRPOP_VERSION");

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
    type ReadFile = fn(&mut Fragments, &Tokens, &mut Faults) -> Fragment;
    // A new edition does not build until it has a grammar here.
    const BY_EDITION: [ReadFile; Edition::ALL.len()] = [
        |tree, tokens, faults| read_file(y2025::tables(tree), tokens, faults),
        |tree, tokens, faults| read_file(y2026::tables(tree), tokens, faults),
    ];
    let (mut tree, mut faults) = (Fragments::new(tokens.kinds().len()), Faults::default());
    let file = BY_EDITION[tokens.edition() as usize](&mut tree, tokens, &mut faults);
    let nodes = tree.flatten(file);
    check_side_rules(tokens, &nodes, &mut faults);
    Reading::new(nodes, faults)
}

fn read_file(tables: impl Tables, tokens: &Tokens, faults: &mut Faults) -> Fragment {
    let (mut machine, mut next) = (Machine::new(tables), TokenId::new(0));
    loop {
        let word = Word(Terminal::Token(tokens.kind(next)), next.into());
        let Err(refused) = machine.run(word, tokens.kinds(), next.next()) else {
            return machine.finish();
        };
        next = Recovery { machine: &mut machine, tokens, next: refused }.run(faults);
    }
}
