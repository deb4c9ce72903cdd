//! What the default run checks of the code that the parsers share: tokens against the second lexer,
//! and the side-rule pass against the grammar. It stops at the first difference and builds without
//! the harness, which makes it cheap enough for cargo-mutants.

use carbon_grammar::{Generator, Grammar};
use carbon_syntax::parsing::parse_without_advice;
use carbon_syntax::{Edition, lex_in};

const CASES_PER_EDITION: u64 = 6000;

#[test]
fn shared_code_agrees_with_its_witnesses_on_the_default_cases() {
    let generators: Vec<_> =
        Edition::ALL.iter().map(|&edition| Generator::new_in(0, edition)).collect();
    for index in 0..CASES_PER_EDITION {
        for generator in &generators {
            let (case, edition) = (generator.case(index), generator.edition());
            let tokens = lex_in(case.source, edition);
            assert_eq!(witness_lexer::compare(&tokens), None, "case {index} of {edition}");

            let right_tree = case.tree.or_else(|| Grammar::of(edition).recognize(&tokens));
            let parse = lalrpop_grammar::parse_tokens(&tokens);
            let tree = parse.is_valid().then_some(parse.tree);
            assert!(tree == right_tree, "case {index} of {edition}");
        }
    }
}

#[test]
fn a_parse_without_advice_has_the_same_verdict_and_tree() {
    for &edition in Edition::ALL {
        let generator = Generator::new_in(1, edition);
        for index in 0..CASES_PER_EDITION / 4 {
            let tokens = lex_in(generator.case(index).source, edition);
            let full = lalrpop_grammar::parse_tokens(&tokens);
            let plain = parse_without_advice(&tokens, lalrpop_grammar::read_tokens);
            assert_eq!(plain.is_valid(), full.is_valid(), "case {index} of {edition}");
            assert!(plain.tree == full.tree, "case {index} of {edition}");
            assert!(plain.diagnostics.iter().all(|error| error.suggestion.is_none()));
        }
    }
}
