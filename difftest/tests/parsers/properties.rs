//! Any input: no panic, the same verdict, verified trees, and errors that can be shown.

use carbon_grammar::{Generator, Grammar};
use carbon_syntax::{Edition, Renderer, TokenKind};
use pretty_assertions::assert_eq;
use quickcheck::{Arbitrary, Gen};

use crate::parse_with_all_in;

const CASES: usize = 3000;

fn check(source: Vec<u8>) {
    for file in Edition::ALL.iter().flat_map(|&edition| parse_with_all_in(source.clone(), edition))
    {
        let text = Renderer::default().render("any", file.tokens(), file.diagnostics());
        assert!(!text.contains(|c: char| c.is_control() && c != '\n'), "{text:?}");
        assert!(
            file.diagnostics().iter().all(|found| found.span.end() <= file.tokens().source().len())
        );
    }
}

#[test]
fn any_bytes() {
    let mut random = Gen::from_size_and_seed(60, 1);
    (0..CASES).for_each(|_| check(Vec::arbitrary(&mut random)));
}

#[test]
fn any_token_soup() {
    let others = [
        "x", "1", "2.5", "\"s\"", "'c'", "i32", "(", ")", "{", "}", ";", ",", "'''\n", "//", "\"",
        "#",
    ];
    let words: Vec<&str> =
        TokenKind::ALL.iter().filter_map(|kind| kind.spelling()).chain(others.repeat(4)).collect();
    let mut random = Gen::from_size_and_seed(0, 2);
    for length in (1..40).cycle().take(CASES) {
        let mut pick = |options: &[&'static str]| *random.choose(options).unwrap();
        let soup: String =
            (0..length).flat_map(|_| [pick(&words), pick(&[" ", " ", "", "\n", "\n  "])]).collect();
        check(soup.into());
    }
}

#[test]
fn the_parsers_and_the_grammar_agree_on_near_misses() {
    for &edition in Edition::ALL {
        let generator = Generator::new_in(3, edition);
        for index in 0..600 {
            let file = parse_with_all_in(generator.case(index).source, edition).remove(0);
            let expected = Grammar::of(edition).recognize(file.tokens());
            assert_eq!(
                file.is_valid().then(|| file.tree()),
                expected.as_ref(),
                "{edition}, case {index}"
            );
        }
    }
}
