//! Grammars and pictures for other tools.

use mixfix_syntax::Syntax;
use pretty_assertions::assert_eq;

const DIAMOND: &[u8] = include_bytes!("../examples/diamond.syntax");

#[test]
fn the_diamond_gives_the_known_grammars() {
    let syntax = Syntax::read(DIAMOND).unwrap();
    assert_eq!(syntax.to_bison(), include_str!("expected/diamond.y"));
    assert_eq!(syntax.to_lalrpop(), include_str!("expected/diamond.lalrpop"));
}

#[test]
fn keywords_are_escaped_and_level_names_stay_apart() {
    let rules = r#"
        syntax first <- a-b = a "\"\\" b
        syntax second <- a_b = a "×" b
        syntax third <- atom = a "%%" b
        syntax fourth <- -1.5 = a "}" b"#;
    let syntax = Syntax::read(rules.as_bytes()).unwrap();
    for text in [syntax.to_bison(), syntax.to_lalrpop()] {
        for expected in [r#" "\"\\" "#, "a_b_lhs", "a_b_2_lhs", "atom_3_lhs", "level__1_5_lhs"] {
            assert!(text.contains(expected), "{expected} in {text}");
        }
    }
}

#[test]
fn pictures_show_the_rules_and_mark_the_diamond() {
    let syntax = Syntax::read(DIAMOND).unwrap();
    assert!(syntax.to_mermaid().contains("n1 -. diamond .-> n5"));
    assert!(syntax.to_dot().contains(r#"n4 [label="Mod\n_ % _"]"#));
}

#[test]
fn trailing_rules_and_priorities_of_values_show_in_pictures_and_grammars() {
    let rules = br#"
        syntax pow -> 3 = a "**" b:2
        syntax neg -> 2 = "-" a
        syntax return -> 1 = "return" a
        trailing return"#;
    let syntax = Syntax::read(rules).unwrap();
    assert!(["_ ** _:2", "return _ (trailing)"].iter().all(|text| syntax.to_dot().contains(text)));
    let last = "level_3_last_open1\n  : level_2_expression_open1\n  | return_form_open1\n";
    assert!(syntax.to_bison().contains(last), "{}", syntax.to_bison());
}
