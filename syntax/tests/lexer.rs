//! Tokens, literal values and places.

use carbon_syntax::{Code, Edition, Position, TokenId, TokenKind as T, Tokens, lex, lex_in};
use pretty_assertions::assert_eq;

const FIRST: TokenId = TokenId::new(1);

fn kinds(source: &str) -> Vec<T> {
    kinds_in(source, Edition::Y2025)
}

fn kinds_in(source: &str, edition: Edition) -> Vec<T> {
    let tokens = lex_in(source, edition);
    assert_eq!(tokens.diagnostics(), [], "{source}");
    tokens.kinds()[1..tokens.kinds().len() - 1].to_vec()
}

fn errors(tokens: &Tokens) -> Vec<(Code, usize)> {
    tokens.diagnostics().iter().map(|found| (found.code, found.span.start())).collect()
}

#[test]
fn every_spelling_is_its_kind_on_the_fast_path_and_at_the_end_of_the_text() {
    for &kind in T::ALL
        .iter()
        .filter(|kind| kind.plain() == **kind && !kind.is_opener() && !kind.is_closer())
    {
        let Some(text) = kind.spelling() else { continue };
        for (&edition, padding) in Edition::ALL.iter().flat_map(|e| [(e, 0), (e, 100)]) {
            let padding = " ".repeat(padding);
            let found = kinds_in(&format!("{text}{padding}"), edition);
            assert_eq!(found[0].plain() == kind, kind.is_in(edition), "{text} in {edition}");
            assert!(found.len() == 1 || !kind.is_in(edition));
            if kind.is_keyword() {
                assert_eq!(kinds_in(&format!("{text}x r#{text}{padding}"), edition), [T::Ident; 2]);
            }
        }
    }
}

#[test]
fn neighbours_tell_terminals_apart() {
    assert_eq!(kinds("a*b *c"), [T::Ident, T::Star, T::Ident, T::UnaryStar, T::Ident]);
    assert_eq!(
        kinds("package . extern\nlibrary"),
        [T::PackageBeforePeriod, T::Period, T::ExternBeforeLibrary, T::Library]
    );
    assert_eq!(
        kinds("t.0.1 . 0.1"),
        [T::Ident, T::Period, T::Int, T::Period, T::Int, T::Period, T::Real]
    );
    assert_eq!(kinds("<<=>-->"), [T::LessLessEqual, T::Greater, T::MinusMinus, T::Greater]);
}

#[test]
fn a_token_is_the_same_wherever_a_batch_ends() {
    for count in 250..260 {
        assert_eq!(
            kinds(&(";".repeat(count) + ".0.1 *a"))[count..],
            [T::Period, T::Int, T::Period, T::Int, T::UnaryStar, T::Ident]
        );
    }
}

#[test]
fn runs_of_digits_have_a_limit() {
    for (prefix, limit) in [("", 1000), ("0x", 1000), ("1.", 1000), ("1.0e", 1000), ("i", 18)] {
        assert_eq!(kinds(&(prefix.to_owned() + &"1".repeat(limit))).len(), 1);
        assert_eq!(
            errors(&lex(prefix.to_owned() + &"1".repeat(limit + 1))),
            [(Code::TooManyDigits, 0)]
        );
    }
}

#[test]
fn literals_have_values() {
    let value = |source: &str| lex(source).string_value(FIRST);
    assert_eq!(value(r#""a\t\x80\u{E9}\0 \"""#).unwrap(), b"a\t\x80\xC3\xA9\0 \"");
    assert_eq!(value(r##"#"a\n"\#n"#"##).unwrap(), b"a\\n\"\n");
    let block = "'''c++\n  one \t\n\n    two\\\n  three\n  '''";
    assert_eq!(value(block).unwrap(), b"one\n\n  twothree\n");
    assert_eq!(value(&block.replace('\n', "\r\n")), value(block));
    assert_eq!([value(r#""\q""#), value("'a'"), value("a")], [None, None, None]);
    assert_eq!(
        ["'é'", r"'\n'", "'ab'"].map(|source| lex(source).char_value(FIRST)),
        [Some('é'), Some('\n'), None]
    );
}

#[test]
fn comments_and_places_ignore_the_byte_order_mark_and_the_kind_of_line_end() {
    let tokens = lex("\u{FEFF}// One.\r\n\t//\r\n  x\r\n//@include-in-dumps");
    let comments: Vec<_> =
        tokens.comments().iter().map(|span| &tokens.source()[span.range()]).collect();
    assert_eq!(comments, [&b"// One."[..], b"//", b"//@include-in-dumps"]);
    assert_eq!(tokens.position(tokens.comments()[0].start()), Position { line: 1, column: 1 });
    assert_eq!(tokens.position(tokens.span(FIRST).start()), Position { line: 3, column: 3 });
    assert_eq!(errors(&tokens), []);
}

#[test]
fn a_closer_takes_the_nearest_opener_of_its_kind() {
    let tokens = lex("( [ ) ] {");
    assert_eq!(
        errors(&tokens),
        [(Code::UnclosedBracket, 2), (Code::UnopenedBracket, 6), (Code::UnclosedBracket, 8)]
    );
    assert_eq!(
        tokens.kinds()[1..7],
        [T::OpenParen, T::OpenSquare, T::CloseSquare, T::CloseParen, T::OpenBrace, T::CloseBrace]
    );
    assert!(tokens.is_made_up(TokenId::new(3)));
    assert_eq!(tokens.partner(FIRST), TokenId::new(4));
}

#[test]
fn a_mismatch_is_found_at_any_depth() {
    for depth in [0, 31, 32, 33, 100] {
        let inner = "(".repeat(depth) + &")".repeat(depth);
        assert_eq!(errors(&lex(format!("[{inner}]"))), []);
        assert_eq!(errors(&lex(format!("[{inner}}}"))).len(), 2);
        assert_eq!(errors(&lex(format!("[{inner}"))).len(), 1);
    }
}

#[test]
fn the_editions_differ_in_their_tokens() {
    let verdicts = |source| {
        [Edition::Y2025, Edition::Y2026].map(|e| lex_in(source, e).diagnostics().is_empty())
    };
    for source in ["$0", "$12.x", "0o6_44", "a// b", "a //", "'''sql // \"#1\"\n'''"] {
        assert_eq!(verdicts(source), [false, true], "{source}");
    }
    assert_eq!(verdicts("'''it's\n'''"), [true, false]);
    for source in [
        "$",
        "$01",
        "$1a",
        "$1_",
        "a$0",
        "1$0",
        "$1234567890123456789",
        "0o8",
        "0o",
        "0o1.4",
        "a //b",
        "a //@include-in-dumps",
        "'''a //#\n'''",
        "'\u{7F}'",
        "'\u{9F}'",
    ] {
        assert_eq!(verdicts(source), [false, false], "{source}");
    }
}

#[test]
fn names_of_declarations_tell_lambdas_and_qualifiers() {
    let marked = |source: &str| {
        let tokens = lex_in(source, Edition::Y2026);
        let marked = tokens.ids().filter(|&token| tokens.kind(token).plain() != tokens.kind(token));
        marked.map(|token| tokens.span(token).start()).collect::<Vec<_>>()
    };
    assert_eq!(marked("fn A(a).B[b](c).D.E(f(g).h);"), [4, 12]);
    assert_eq!(marked("f(fn (a).b);"), [2]);
    assert_eq!(marked("class A(a = fn { class B().C(); }).D();"), [7, 12, 24]);
    assert_eq!(marked("fn A() -> B().c;"), []);
    // A repaired group counts too.
    assert_eq!(marked("fn A([a).B();"), [4]);
}

#[test]
fn only_the_parentheses_in_a_declared_name_are_a_qualifiers() {
    // `<` stands for the `(` of a qualifier.
    let sources = [
        "fn A<T: B(c).d).E[f: G(h).i].J[k]<).L(m);",
        "class A[b].C<f: fn { class D<).E; g(h).i; }).F(); x.A().B().C();",
        "fn A(b)[c](d).E; let a = b[c](d).e; fn (a).b; fn .A().B; (a).b",
    ];
    for marked in sources {
        let tokens = carbon_syntax::lex_in(marked.replace('<', "("), carbon_syntax::Edition::Y2026);
        let found = tokens
            .ids()
            .filter(|&token| tokens.kind(token) == carbon_syntax::TokenKind::QualifierParen);
        let found: Vec<_> = found.map(|token| tokens.span(token).start()).collect();
        let expected: Vec<_> = marked.match_indices('<').map(|(offset, _)| offset).collect();
        assert_eq!(found, expected, "{marked}");
    }
}
