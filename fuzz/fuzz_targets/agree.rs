//! Any bytes, in each edition: no panic, the second lexer's tokens, the grammar's verdict and tree,
//! printable errors, and exact reparsing.

#![no_main]

use carbon_grammar::Grammar;
use carbon_syntax::{Edition, Renderer, lex_in};
use handwritten_parser::Document;

libfuzzer_sys::fuzz_target!(|source: &[u8]| {
    for &edition in Edition::ALL {
        check(source, edition);
    }
});

fn check(source: &[u8], edition: Edition) {
    let tokens = lex_in(source, edition);
    assert_eq!(witness_lexer::compare(&tokens), None, "in {edition}");

    let right_tree = Grammar::of(edition).recognize(&tokens);
    let parses = [
        handwritten_parser::parse_tokens,
        lalrpop_grammar::parse_tokens,
        combinator_parser::parse_tokens,
    ]
    .map(|parse| parse(&tokens));
    for parse in &parses {
        assert_eq!(parse.is_valid().then_some(&parse.tree), right_tree.as_ref(), "in {edition}");
        if parse.is_valid() {
            parse.tree.verify_valid(&tokens).unwrap();
        } else {
            parse.tree.verify(&tokens).unwrap();
        }
    }
    let text = Renderer::default().limit(2).render("fuzz", &tokens, &parses[0].diagnostics);
    assert!(!text.contains(|c: char| c.is_control() && c != '\n'));

    // The source with a few bytes of its middle typed in last.
    let gap = source.len() / 2..source.len().min(source.len() / 2 + source.len() % 5);
    let mut document =
        Document::new_in([&source[..gap.start], &source[gap.end..]].concat(), edition);
    document.edit(gap.start..gap.start, &source[gap]).unwrap();
    assert_eq!(document.file().tokens(), &tokens);
    assert_eq!(
        (document.file().tree(), document.file().diagnostics()),
        (&parses[0].tree, &parses[0].diagnostics[..])
    );
}
