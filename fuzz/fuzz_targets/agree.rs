//! Any bytes: no panic, the same verdict, verified trees, printable errors, and exact reparsing.

#![no_main]

use carbon_syntax::{Renderer, lex};
use handwritten_parser::Document;

libfuzzer_sys::fuzz_target!(|source: &[u8]| {
    let tokens = lex(source);
    let parses = [
        handwritten_parser::parse_tokens,
        lalrpop_grammar::parse_tokens,
        combinator_parser::parse_tokens,
    ]
    .map(|parse| parse(&tokens));
    for parse in &parses {
        assert_eq!(parse.is_valid(), parses[0].is_valid());
        if parse.is_valid() {
            parse.tree.verify_valid(&tokens).unwrap();
            assert_eq!(parse.tree, parses[0].tree);
        } else {
            parse.tree.verify(&tokens).unwrap();
        }
    }
    let text = Renderer::default().limit(2).render("fuzz", &tokens, &parses[0].diagnostics);
    assert!(!text.contains(|c: char| c.is_control() && c != '\n'));

    // The source with a few bytes of its middle typed in last.
    let gap = source.len() / 2..source.len().min(source.len() / 2 + source.len() % 5);
    let mut document = Document::new([&source[..gap.start], &source[gap.end..]].concat());
    document.edit(gap.start..gap.start, &source[gap]).unwrap();
    assert_eq!(document.file().tokens(), &tokens);
    assert_eq!(
        (document.file().tree(), document.file().diagnostics()),
        (&parses[0].tree, &parses[0].diagnostics[..])
    );
});
