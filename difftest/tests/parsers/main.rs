//! What all three parsers must do with broken, huge and random input.

mod limits;
mod properties;
mod recovery;
mod suggestions;

use carbon_syntax::{Edition, ParsedFile, lex_in};
use pretty_assertions::assert_eq;

fn parse_with_all(source: impl Into<Vec<u8>>) -> Vec<ParsedFile> {
    parse_with_all_in(source, Edition::default())
}

/// Parses with each parser, and checks that the trees verify and that the parsers agree.
fn parse_with_all_in(source: impl Into<Vec<u8>>, edition: Edition) -> Vec<ParsedFile> {
    let tokens = lex_in(source, edition);
    let shown = || tokens.source()[..tokens.source().len().min(500)].escape_ascii().to_string();
    let mut files: Vec<ParsedFile> = Vec::new();
    for parser in difftest::builtin_parsers() {
        let parse = parser.parse(&tokens);
        let verdict = if parse.is_valid() {
            parse.tree.verify_valid(&tokens)
        } else {
            parse.tree.verify(&tokens)
        };
        assert_eq!(verdict, Ok(()), "{} on {}", parser.name(), shown());
        if let Some(first) = files.first() {
            assert_eq!(parse.is_valid(), first.is_valid(), "{} on {}", parser.name(), shown());
            assert!(
                !parse.is_valid() || parse.tree == *first.tree(),
                "{} on {}",
                parser.name(),
                shown()
            );
        }
        files.push(ParsedFile::new(tokens.clone(), parse));
    }
    files
}
