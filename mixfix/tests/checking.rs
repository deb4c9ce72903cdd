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

#[test]
fn a_conflict_shows_both_readings_and_a_priority_that_cures_it() {
    let expected = "\
1:8: LR conflict (reduce/reduce) involving `between` and `and`: the example `a BETWEEN b AND c AND d` can go on in two ways after `a BETWEEN b`
  one reading: `a BETWEEN b AND c AND d` is (and (between a b c) d)
  the other: `a BETWEEN b AND c AND d` is (between a (and b c) d)
  help: write `lo:40` in `between`
1 conflict in all
unsound: the rules are not LR(1), so 0 expressions were compared";
    assert_eq!(check(include_str!("inputs/between.syntax")).to_string(), expected);
}

#[test]
fn only_a_smallest_set_of_rules_is_blamed() {
    let report = check(include_str!("inputs/culprit.syntax"));
    let [conflict] = report.conflicts().unwrap().as_slice() else { panic!("{report}") };
    assert!(conflict.message().contains("involving `short` and `typed`:"), "{report}");
    let readings = [
        "one reading: `~ ~ a :: b` is (typed (short a) b)",
        "the other: `~ ~ a :: b :: c` is (typed (typed a b) c)",
    ];
    assert_eq!(conflict.notes(), readings);
}

#[test]
fn a_trailing_line_is_suggested_where_it_cures() {
    let help = |rules| check(rules).conflicts().unwrap().as_slice()[0].help().map(str::to_owned);
    let lambda = r#"syntax add <- 5 = a "+" b
                    syntax lambda -> 9 = "fn" body:5"#;
    assert_eq!(help(lambda).unwrap(), "add the line `trailing lambda`");
    let or = r#"syntax or <- 5 = a "||" b:1
                syntax return -> 1 = "return" a"#;
    let expected = "write `b` in `or` with no priority, and add the line `trailing return`";
    assert_eq!(help(or).unwrap(), expected);
}

#[test]
fn separate_conflicts_are_counted_apart() {
    let rules = [include_str!("inputs/between.syntax"), include_str!("inputs/culprit.syntax")];
    let report = check(&rules.concat()).to_string();
    assert!(report.contains("\n2 conflicts in all\n"), "{report}");
    assert_eq!(report.matches("help: write").count(), 2, "{report}");
}
