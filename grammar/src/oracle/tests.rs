use carbon_syntax::{Edition, MAX_NESTING, lex_in};

use super::Reason::{self, *};
use super::*;
use crate::load::load;

/// `^` marks the first error.
fn assert_first_errors(edition: Edition, cases: &[(&str, Reason)]) {
    for &(marked, reason) in cases {
        let ruling = Grammar::of(edition).rule_on(&lex_in(marked.replace('^', ""), edition));
        let found = ruling.err().map(|rejection| (rejection.offset, rejection.reason));
        assert_eq!(found, Some((marked.find('^').unwrap(), reason)), "{edition}: {marked}");
    }
}

#[test]
fn the_first_error_is_where_a_valid_program_cannot_go_on() {
    let cases = [
        ("let x: T = a + b ^% c;", Unexpected),
        ("let x: T^", Unexpected),
        ("let x: T = package ^a;", Unexpected),
        ("package^.a;", Unexpected),
        ("let x: T = a ^+b c;", Spacing),
        ("let x: T = ^- a;", Spacing),
        ("let x: T ^*;", Spacing),
        ("; ^package P;", FileOrder),
        ("class C; ^import", FileOrder),
        ("impl package P; ^export N;", FileOrder),
        ("package P; private ^export import Q;", FileOrder),
        ("export ^;", Unexpected),
        ("extend ^choice C {}", Modifier),
        ("fn F() { if (a) {} ^require impls I; }", StatementStart),
        ("let ^= 0b2;", Unexpected),
        ("let x: T = ^` +;", Lexical),
        ("fn F^(a: T", Lexical),
    ];
    Edition::ALL.iter().for_each(|&edition| assert_first_errors(edition, &cases));
}

#[test]
fn the_rules_of_2026_have_their_places() {
    let cases = [
        ("let (a)^.b = c;", Unexpected),
        ("let f: T = fn => a + b ^% c;", Unexpected),
        ("let f: T = fn => T*^.a;", Unexpected),
        ("fn ^();", Unexpected),
        ("let f: T = fn ^F() {};", Unexpected),
        ("fn F() { fn ^{}(); }", StatementStart),
        ("fn F() { ... ^friend A; }", StatementStart),
        ("impl fn ^{} as I;", Modifier),
        ("base ^where A = B;", Modifier),
        ("let unused (a: fn (unused b: T) {}, ^unused c: T);", NestedUnused),
        ("let {.a = _: T, ^_: T};", UnnamedField),
        ("let {var _^};", Unexpected),
        ("let {unused ref ^_: T};", UnnamedField),
    ];
    assert_first_errors(Edition::Y2026, &cases);
}

#[test]
fn a_word_of_the_wrong_kind_shares_the_blame_with_the_token_after_it() {
    let allowed = |source: &str| {
        let ruling = Grammar::of(Edition::Y2026).rule_on(&lex_in(source, Edition::Y2026));
        (0..source.len())
            .filter(|&offset| ruling.as_ref().unwrap_err().allows(offset))
            .collect::<Vec<_>>()
    };
    assert_eq!(allowed("fn ();"), [0, 3]);
    assert_eq!(allowed("package ;"), [8]);
}

#[test]
fn long_chains_need_no_deep_recursion() {
    let chain = "if a then b else a + fn => &".repeat(20_000).replace("&if", "fn => if");
    let tokens = lex_in(format!("let x: T = {chain}a;"), Edition::Y2026);
    let tree = Grammar::of(Edition::Y2026).rule_on(&tokens).unwrap();
    assert_eq!(tree.verify_valid(&tokens), Ok(()));
}

#[test]
fn past_the_nesting_limit_nothing_else_is_judged() {
    let tokens = lex_in(format!("let = {}", "(".repeat(MAX_NESTING + 1)), Edition::Y2025);
    assert_eq!(Grammar::carbon().rule_on(&tokens).unwrap_err().reason, Lexical);
}

#[test]
fn a_conflict_is_named() {
    let text =
        "File = FileStart:FileStart Pair FileEnd:FileEnd ; Pair = Pair Pair | ';':EmptyDecl ;";
    let grammar = load(&[("a.ebnf", text)], Edition::Y2025).unwrap();
    let conflict = Oracle::new(&grammar).err().unwrap();
    assert!(conflict.contains("before `;`, pair may or may not end"), "{conflict}");
    assert!(conflict.contains("pair = pair pair •"), "{conflict}");
}
