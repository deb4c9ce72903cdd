use bison_grammar::{Grammar, Limit, Tables, Terminal, Tree, Verdict};
use seeded_dice::Dice;

use crate::random_grammar::random_grammar;
use crate::{tables, terminals, words};

const OPERATORS: &str = "%nonassoc '<' %left '+' %right '^' %precedence NEG
    %% e: e '<' e | e '+' e | e '^' e | '+' e %prec NEG | '(' e ')' | 'n';";

/// The input, with brackets around each node that has several terminals.
fn grouped(tables: &Tables, input: &str) -> String {
    let mut pieces: Vec<String> = input.split(' ').map(str::to_owned).collect();
    let parse = tables.parse(&terminals(tables, input));
    let mut ranges: Vec<_> = parse.tree.nodes().iter().map(|it| (it.start, it.end)).collect();
    ranges.dedup();
    for (start, end) in ranges.into_iter().filter(|(start, end)| end - start > 1) {
        pieces[start as usize].insert(0, '[');
        pieces[end as usize - 1].push(']');
    }
    pieces.concat()
}

fn verdict(tables: &Tables, input: &str) -> Verdict {
    tables.recognize(&terminals(tables, input))
}

#[test]
fn precedence_groups_operators() {
    let tables = tables(OPERATORS);
    assert_eq!(grouped(&tables, "n + n + n ^ n ^ n"), "[[n+n]+[n^[n^n]]]");
    assert_eq!(grouped(&tables, "+ n ^ n < n"), "[[[+n]^n]<n]");
    assert_eq!(verdict(&tables, "n < n < n"), Verdict::Rejected { at: 3 });
}

#[test]
fn a_rejection_keeps_the_complete_subtrees() {
    let tables = tables(OPERATORS);
    let parse = tables.parse(&terminals(&tables, "n + n < ( n"));
    assert_eq!(parse.verdict, Verdict::Rejected { at: 6 });
    let ranges = |tree: &Tree, indices: Vec<usize>| -> Vec<_> {
        indices.into_iter().map(|at| tree.nodes()[at]).map(|it| it.start..it.end).collect()
    };
    assert_eq!(ranges(&parse.tree, parse.tree.roots()), [0..3, 5..6]);
    assert_eq!(ranges(&parse.tree, parse.tree.children(2)), [0..1, 2..3]);
}

#[test]
fn expected_terminals_are_those_that_can_be_shifted() {
    let operators = tables(OPERATORS);
    assert_eq!(words(&operators, &operators.expected(&terminals(&operators, "n < n"))), "$end + ^");

    for case in 0..300 {
        let mut dice = Dice::new(3, case);
        let text = random_grammar(&mut dice);
        let Ok(grammar) = Grammar::read(text.as_bytes()) else { continue };
        let tables = Tables::new(grammar).unwrap();
        let mut prefix = Vec::new();
        for _ in 0..6 {
            let mut expected = tables.expected(&prefix);
            expected.retain(|&terminal| terminal != Terminal::END);
            for terminal in tables.grammar().terminals().skip(1) {
                let is_shifted = match tables.recognize(&[&prefix[..], &[terminal]].concat()) {
                    Verdict::Rejected { at } => at > prefix.len(),
                    Verdict::Accepted => true,
                    Verdict::Undecided(_) => continue,
                };
                assert_eq!(expected.contains(&terminal), is_shifted, "{prefix:?} in {text}");
            }
            prefix.extend(expected.get(dice.below(expected.len())));
        }
    }
}

#[test]
fn a_state_has_a_goto_only_for_a_nonterminal_that_can_start_there() {
    let tables = tables("%% s: 'a' t u; t: u 'b'; u: 'c';");
    let (grammar, mut found) = (tables.grammar(), Vec::new());
    for state in tables.states() {
        let gotos = grammar.nonterminals().filter(|&it| tables.goto(state, it).is_some());
        found.push(gotos.map(|it| grammar.label(it)).collect::<String>());
    }
    found.retain(|names| !names.is_empty());
    assert_eq!(found, ["s", "tu", "u"]);
}

#[test]
fn error_rules_accept_nothing() {
    let tables = tables("%% s: 'a' ';' | error ';';");
    assert_eq!(verdict(&tables, ";"), Verdict::Rejected { at: 0 });
    assert_eq!(verdict(&tables, "error ;"), Verdict::Rejected { at: 0 });
}

#[test]
fn the_start_symbol_and_the_end_are_accepted_at_once() {
    let tables = tables("%token END 0 %% s: 'a' | s END nothing 'b'; nothing: ;");
    assert_eq!(verdict(&tables, "a"), Verdict::Accepted);
}

#[test]
fn rules_can_be_left_out() {
    let all = tables("%% s: 'a' tail; tail: '.' 'a' | '.' { } '*' | ' ' | %empty;");
    let without = |text| all.clone().without(&all.grammar().rules_named(text).unwrap());
    let starless = without("tail: '.' '*'");
    assert_eq!(verdict(&starless, "a . *"), Verdict::Rejected { at: 2 });
    assert_eq!(verdict(&starless, "a . a"), Verdict::Accepted);
    assert_eq!(words(&all, &starless.expected(&terminals(&all, "a ."))), "a");
    assert_eq!(verdict(&without("tail: %empty"), "a"), Verdict::Rejected { at: 1 });
    assert_eq!(all.grammar().rules_named("tail: ' '").unwrap().len(), 1);
    assert_eq!(all.grammar().rules_named("tail").unwrap().len(), 4);
    assert!(all.grammar().rules_named("tail: '*'").unwrap_err().message.contains("has no rule"));
}

#[test]
fn deep_input_needs_no_recursion() {
    for head in ["", "%glr-parser"] {
        let tables = tables(&format!("{head} %% s: 'a' wrap | 'b' | 'b'; wrap: s;"));
        let parse = tables.parse(&terminals(&tables, &("a ".repeat(100_000) + "b")));
        assert_eq!((parse.verdict, parse.tree.nodes().len()), (Verdict::Accepted, 200_001));
    }
}

#[test]
fn a_grammar_that_loops_has_no_verdict() {
    let grammars = [
        "%start s %% a: a | 'x'; s: a;",
        "%left 'x' %% s: nothing s 'y' | 'x'; nothing: %prec 'x';",
        "%token END 0 %% s: 'x' ends; ends: END ends | END;",
    ];
    for text in grammars {
        assert_eq!(verdict(&tables(text), "x"), Verdict::Undecided(Limit::Loop), "{text}");
    }
}

#[test]
fn glr_follows_every_conflict() {
    let rules = "%% s: 'a' s 'a' | 'b' s 'b' | %empty;";
    assert_eq!(verdict(&tables(rules), "a b b a"), Verdict::Rejected { at: 4 });
    let palindromes = tables(&format!("%glr-parser {rules}"));
    assert_eq!(grouped(&palindromes, "a b b a"), "[a[bb]a]");
    assert!(!palindromes.parse(&terminals(&palindromes, "a a a a")).tree.is_ambiguous());
    assert_eq!(verdict(&palindromes, "a b a"), Verdict::Rejected { at: 3 });
    let expected =
        |prefix| words(&palindromes, &palindromes.expected(&terminals(&palindromes, prefix)));
    assert_eq!([expected("a b"), expected("a a")], ["a b", "$end a b"]);
}

#[test]
fn glr_chooses_by_dprec_or_tells_of_the_ambiguity() {
    let choice = |first, second| {
        let rules = format!("s: 'a' x {first} | y 'c' {second}; x: 'b' 'c'; y: 'a' 'b';");
        let tables = tables(&format!("%glr-parser %% {rules}"));
        let is_ambiguous = tables.parse(&terminals(&tables, "a b c")).tree.is_ambiguous();
        (!is_ambiguous).then(|| grouped(&tables, "a b c"))
    };
    assert_eq!(choice("%dprec 2", "%dprec 1").unwrap(), "[a[bc]]");
    assert_eq!(choice("%dprec 1", "%dprec 2").unwrap(), "[[ab]c]");
    assert_eq!(choice("", ""), None);
}

#[test]
fn glr_stops_at_its_limit() {
    let tables = tables("%glr-parser %% e: e e | 'n';");
    assert_eq!(verdict(&tables, &"n ".repeat(100)), Verdict::Accepted);
    assert_eq!(verdict(&tables, &"n ".repeat(10_000)), Verdict::Undecided(Limit::GlrSteps));
}
