//! What a check reports.

use mixfix_syntax::{CheckOptions, Report, Syntax};
use pretty_assertions::assert_eq;

fn check(rules: &str) -> Report {
    Syntax::read(rules.as_bytes()).unwrap().check(CheckOptions { seed: 7, generated: 100 })
}

#[test]
fn a_report_counts_what_was_compared() {
    let report = check("syntax add <- 1 = a \"+\" b\nsyntax mul <- 2 = a \"*\" b");
    assert!(report.is_sound());
    assert_eq!(report.compared(), 4 + 8 + 100);
    let text = report.to_string();
    assert!(text.contains("all 4 pairs, all 8 triples, 100 generated with seed 7"), "{text}");
}

#[test]
fn a_file_without_rules_is_sound() {
    assert!(check("# Nothing yet.").is_sound());
}

#[test]
fn a_conflict_comes_with_a_place_and_an_ambiguous_example() {
    let report = check(
        r#"syntax if-else -> 1 = "if" c "then" a "else" b
           syntax if -> 1 = "if" c "then" a"#,
    );
    assert!(!report.is_sound());
    assert_eq!(
        report.conflicts().unwrap().to_string(),
        "2:19: LR conflict (reduce/reduce) involving `if` and `if-else`: the example \
         `if a then if b then c else d` can go on in two ways after `if a then if b then c`"
    );
}

#[test]
fn a_disagreement_is_shown_with_each_opinion() {
    // LR(1), but the other strategies take the second `-` as the rest of `a - -`.
    let report = check(
        r#"syntax sub <- 1 = a "-" b
           syntax decrement <- 1 = a "-" "-" "!"
           syntax neg -> 2 = "-" a"#,
    );
    assert!(!report.is_sound() && report.conflicts().is_none());
    let shortest = "\
disagreement on `a - - b`:
  trie        rejects it
  lr          (sub a (neg b))
  combinator  rejects it
";
    assert!(report.to_string().starts_with(shortest), "{report}");
}
