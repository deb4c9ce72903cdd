use std::sync::Arc;

use super::{byte_ranges, listed};
use crate::grouping::{Method, Obstacle, Questioner, Survey};
use crate::language::Language;
use crate::operator_language::{Habits, LANGUAGE, Powers};
use crate::source::Source;
use crate::tree::Tree;

fn survey(
    method: Method,
    budget: usize,
    answer: impl Fn(&[u8]) -> Option<Tree>,
) -> Result<Survey, Obstacle> {
    let asked = std::cell::Cell::new(0);
    let parser = questioner(method, budget, |text| {
        asked.set(asked.get() + 1);
        answer(text)
    });
    let survey = Survey::take(*LANGUAGE, LANGUAGE.shortest(), parser, None);
    assert!(asked.get() <= budget);
    survey
}

fn questioner<'a>(
    method: Method,
    budget: usize,
    answer: impl Fn(&[u8]) -> Option<Tree> + 'a,
) -> Questioner<'a> {
    let ask = move |all: &[Arc<Source>]| all.iter().map(|source| answer(&source.text)).collect();
    Questioner { method, budget, ask: Box::new(ask) }
}

/// Its tokens in postorder, so that brackets are not needed.
fn output(habits: Habits, text: &[u8]) -> Tree {
    let analysis = habits.analyze(text);
    let (mut output, mut is_written) = (Vec::new(), vec![false; analysis.tokens.len()]);
    for token in analysis.nodes.iter().flat_map(|node| node.tokens.clone()) {
        let spelling = &text[analysis.tokens[token].range.clone()];
        if !std::mem::replace(&mut is_written[token], true) && !matches!(spelling, b"(" | b")") {
            let is_prefix = spelling == b"-"
                && !(token > 0 && analysis.nodes.iter().any(|it| it.tokens.end == token));
            output.extend([if is_prefix { b"neg" } else { spelling }, b" "].concat());
        }
    }
    Tree::Printed(output.into())
}

fn answer(method: Method, habits: Habits, text: &[u8]) -> Option<Tree> {
    habits.is_valid(text)?.then(|| match method {
        Method::Ranges => listed(byte_ranges(habits, text)),
        Method::Output => output(habits, text),
    })
}

fn causes(method: Method, habits: Habits) -> Vec<String> {
    let survey = survey(method, 10_000, |text| answer(method, habits, text)).ok().unwrap();
    assert!(survey.compared > 70);
    survey.findings.into_iter().map(|finding| finding.cause).collect()
}

#[test]
fn each_misplaced_operator_is_one_finding_by_either_method() {
    let cases: [(Powers, &[&str]); 7] = [
        (|_| None, &[]),
        (|sign| (sign == "^").then_some((10, 11)), &["`^` should group to the right with `^`"]),
        (
            |sign| (sign == "*").then_some((5, 6)),
            &["`*` should bind tighter than `+`, and group to the left with `/`"],
        ),
        (
            |sign| "+-".contains(sign).then_some((5, 5)),
            &["`+` and `-` should group to the left with `+`"],
        ),
        (
            |sign| (sign == "!").then_some((6, 0)),
            &["postfix `!` should bind tighter than prefix `-`, `*` and `^`"],
        ),
        (
            |sign| ["||", "~|"].contains(&sign).then_some((7, 8)),
            &["`~|` and `||` should bind looser than `+` and `*`, and group to the left with `~`"],
        ),
        (
            |sign| {
                [("=", (1, 2)), ("^", (10, 11))].into_iter().find(|it| it.0 == sign).map(|it| it.1)
            },
            &["`=` should group to the right with `=`", "`^` should group to the right with `^`"],
        ),
    ];
    for (powers, expected) in cases {
        for method in [Method::Ranges, Method::Output] {
            assert_eq!(causes(method, Habits::with(powers)), expected, "{method:?}");
        }
    }
}

#[test]
fn outputs_are_compared_in_other_places_too() {
    let habits =
        Habits { powers_in_calls: |sign| (sign == "*").then_some((5, 6)), ..Habits::RIGHT };
    let survey = survey(Method::Output, 10_000, |text| answer(Method::Output, habits, text));
    let [finding] = &survey.ok().unwrap().findings[..] else { panic!("not one finding") };
    assert_eq!(finding.source.text, b"f ( a + b * c ) ;");
    assert_eq!(finding.difference.lines, ["- a + (b * c)", "+ (a + b) * c"]);
}

#[test]
fn a_finding_explains_its_pairs_in_any_source_and_no_others() {
    let habits = Habits::with(|sign| (sign == "^").then_some((10, 11)));
    let survey =
        survey(Method::Ranges, 10_000, |text| answer(Method::Ranges, habits, text)).ok().unwrap();
    let finding_for = |habits, text: &str| {
        survey.finding_for(
            &Source::new(*LANGUAGE, text),
            &listed(byte_ranges(habits, text.as_bytes())),
        )
    };
    assert_eq!(finding_for(habits, "if x f ( 1 + y ^ ( z ) ^ 2 ) ;"), Some(0));
    assert_eq!(
        finding_for(Habits::with(|sign| (sign == "-").then_some((5, 5))), "a - b - c ;"),
        None
    );
}

#[test]
fn a_value_is_an_output() {
    let habits = Habits::with(|sign| (sign == "-").then_some((5, 5)));
    let value = |text: &[u8]| {
        let Tree::Printed(postorder) = answer(Method::Output, habits, text)? else { return None };
        let mut stack: Vec<i64> = Vec::new();
        for word in str::from_utf8(&postorder).unwrap().split(' ').take_while(|&word| word != ";") {
            let value = match word {
                "+" => stack.pop()? + stack.pop()?,
                "-" => -stack.pop()? + stack.pop()?,
                "*" => stack.pop()? * stack.pop()?,
                _ => word.parse().ok()?,
            };
            stack.push(value);
        }
        Some(Tree::Printed(format!("{stack:?}").as_bytes().into()))
    };
    let [finding] = &survey(Method::Output, 10_000, value).ok().unwrap().findings[..] else {
        panic!("not one finding")
    };
    assert_eq!(finding.cause, "`-` should group to the left with `+`");
    assert_eq!(finding.source.text, b"7 - 3 + 2 ;");
}

#[test]
fn an_output_that_cannot_be_compared_is_explained() {
    let obstacle = |output: fn(&[u8]) -> &[u8]| {
        let answer = |text: &[u8]| Some(Tree::Printed(output(text).into()));
        survey(Method::Output, 10_000, answer).err().unwrap().to_string()
    };
    assert_eq!(obstacle(|text| text), "needless brackets change its output, as in `( - b ) ;`");
    assert_eq!(obstacle(|_| b"ok"), "its answers do not show how it groups operators");
}

#[test]
fn a_small_budget_is_kept_to() {
    let survey = survey(Method::Output, 150, |text| answer(Method::Output, Habits::RIGHT, text));
    assert!(survey.ok().unwrap().compared > 10);
}

#[test]
fn what_the_original_rejects_or_groups_alike_is_no_finding() {
    let habits = Habits::with(|sign| (sign == "^").then_some((10, 11)));
    let count = |original: &dyn Fn(&[u8]) -> Option<Tree>| {
        let parser =
            questioner(Method::Ranges, 10_000, |text| answer(Method::Ranges, habits, text));
        let original = Some(questioner(Method::Output, 10_000, original));
        Survey::take(*LANGUAGE, LANGUAGE.shortest(), parser, original).ok().unwrap().findings.len()
    };
    assert_eq!(count(&|text| answer(Method::Output, Habits::RIGHT, text)), 1);
    assert_eq!(count(&|text| answer(Method::Output, habits, text)), 0);
    assert_eq!(count(&|_| None), 0);
}

#[test]
fn the_output_for_any_one_source_can_be_compared() {
    let habits = Habits::with(|sign| (sign == "*").then_some((5, 6)));
    let of = |text: &str| {
        let parser = questioner(Method::Output, 100, |text| answer(Method::Output, habits, text));
        Survey::of_source(&Source::new(*LANGUAGE, text), parser)
    };
    let survey = of("if x f ( a = b + c * d ) ;");
    assert_eq!(survey.findings[0].cause, "`*` should be applied before the `+` beside it");
    assert_eq!(survey.findings[0].difference.lines, ["- b + (c * d)", "+ (b + c) * d"]);
    let survey = of("a * b + c ;");
    assert_eq!((survey.compared, survey.findings.len()), (1, 0));
}
