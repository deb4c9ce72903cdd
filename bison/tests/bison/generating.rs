use std::sync::Arc;

use bison_grammar::generate::{Coverage, Generator, Obstacle, Options, Target, TargetKind};
use bison_grammar::{Grammar, Tables, Terminal, Verdict};
use seeded_dice::Dice;

use crate::random_grammar::random_grammar;
use crate::{terminals, words};

const KINDS: [TargetKind; 4] =
    [TargetKind::Rule, TargetKind::Pair, TargetKind::State, TargetKind::Decision];

fn generator(text: &str, choose: impl Fn(&Tables, &mut Options)) -> (Arc<Tables>, Generator) {
    let (tables, mut options) = (Arc::new(crate::tables(text)), Options::default());
    choose(&tables, &mut options);
    (tables.clone(), Generator::new(tables, &options))
}

fn random_tables(count: u64) -> impl Iterator<Item = (String, Arc<Tables>)> {
    (0..count).filter_map(|case| {
        let text = random_grammar(&mut Dice::new(4, case));
        let tables = Tables::new(Grammar::read(text.as_bytes()).ok()?).unwrap();
        Some((text, Arc::new(tables)))
    })
}

/// The shortest few hundred strings that the tables can shift.
fn all_prefixes(tables: &Tables) -> Vec<Vec<Terminal>> {
    let (mut prefixes, mut done) = (vec![Vec::new()], 0);
    while done < prefixes.len() && prefixes.len() < 300 && prefixes[done].len() < 10 {
        let (prefix, expected) = (prefixes[done].clone(), tables.expected(&prefixes[done]));
        let next = expected.into_iter().filter(|&terminal| terminal != Terminal::END);
        prefixes.extend(next.map(|terminal| [&prefix[..], &[terminal]].concat()));
        done += 1;
    }
    prefixes
}

fn coverage_of(generator: &Generator, input: &[Terminal]) -> Coverage {
    let mut coverage = generator.coverage();
    generator.record(&mut coverage, input);
    coverage
}

/// The witness is a search through all short strings.
#[test]
fn no_smaller_sentence_covers_a_target_and_none_covers_an_unreachable_one() {
    let (mut reachable, mut ruled_out) = (0, 0);
    // A rule that names the end of the input makes a sentence longer than it looks.
    for (text, tables) in random_tables(300).filter(|(text, _)| text.matches("END").count() == 1) {
        let generator = Generator::new(tables.clone(), &Options::default());
        let mut sentences = all_prefixes(&tables);
        sentences.retain(|input| tables.recognize(input) == Verdict::Accepted);
        let coverages: Vec<_> = sentences.iter().map(|it| coverage_of(&generator, it)).collect();
        let shortest = |target| {
            let at = coverages.iter().position(|it| generator.is_covered(it, target))?;
            Some(sentences[at].len())
        };
        for kind in [TargetKind::Rule, TargetKind::Pair, TargetKind::State] {
            let summary = generator.summary(&generator.coverage(), kind);
            for target in summary.missing {
                let sentence = generator.smallest_with(target).unwrap();
                assert!(generator.is_covered(&coverage_of(&generator, sentence), target), "{text}");
                assert!(
                    shortest(target).is_none_or(|it| it == sentence.len()),
                    "{target:?} {text}"
                );
                reachable += 1;
            }
            for (target, obstacle) in summary.unreachable {
                assert_eq!(shortest(target), None, "{target:?} in {text}");
                ruled_out += usize::from(obstacle == Obstacle::Conflicts);
            }
        }
        for sentence in sentences.iter().rev().take(5) {
            let prefix = &sentence[..sentence.len() / 2];
            let shortest = sentences.iter().find(|other| other.starts_with(prefix)).unwrap();
            assert_eq!(generator.complete(prefix).unwrap().len(), shortest.len(), "{text}");
        }
    }
    assert!(reachable > 3_000 && ruled_out > 1_000, "{reachable}, {ruled_out}");
}

#[test]
fn a_run_covers_all_that_can_be_reached_with_the_right_verdicts() {
    for (text, tables) in random_tables(100) {
        let generator = Generator::new(tables.clone(), &Options::default());
        let (mut accepted, mut rejected) = (generator.coverage(), generator.coverage());
        let targets = KINDS.map(|kind| generator.summary(&accepted, kind));
        let cases: usize = targets.iter().map(|it| it.missing.len() + it.unreachable.len()).sum();
        for case in 0..3 * cases as u64 {
            if let Some(sentence) = generator.sentence(7, case) {
                assert_eq!(generator.record(&mut accepted, &sentence), Verdict::Accepted, "{text}");
            }
        }
        for miss in (0..20).filter_map(|case| generator.near_miss(7, case)) {
            let verdict = generator.record(&mut rejected, &miss.terminals);
            assert_eq!(verdict, Verdict::Rejected { at: miss.at }, "{text}");
            assert_eq!(tables.recognize(&miss.accepted), Verdict::Accepted, "{text}");
        }
        accepted.merge(&rejected);
        for kind in KINDS {
            assert_eq!(generator.summary(&accepted, kind).missing, [], "{text}");
        }
    }
}

const STATEMENTS: &str = "%token ID NUM UNSPELLED %nonassoc '<' %left '+' %left '*'
    %% list: %empty | list stmt; stmt: e ';' | error ';' | UNSPELLED tail | '{' list '}';
    e: e '<' e | e '+' e | e '*' e | '(' e ')' | ID | NUM; tail: ';'; unused: ID;";

#[test]
fn rules_come_first_in_their_smallest_and_plainest_sentences() {
    let (tables, generator) = generator(STATEMENTS, |tables, options| {
        options.plain_terminals = terminals(tables, "NUM");
        options.forbidden_terminals = terminals(tables, "UNSPELLED");
    });
    let first = [0, 1, 2, 3, 4].map(|case| words(&tables, &generator.sentence(0, case).unwrap()));
    assert_eq!(first, ["", "NUM ;", "{ }", "ID ;", "NUM < NUM ;"]);
    assert_eq!(words(&tables, &generator.near_miss(0, 0).unwrap().terminals), "NUM < NUM < NUM ;");
    assert_eq!(
        words(
            &tables,
            generator.shortest(tables.grammar().nonterminal_named("e").unwrap().into()).unwrap()
        ),
        "NUM"
    );
}

#[test]
fn what_cannot_be_reached_is_named_with_its_reason() {
    let (_, generator) = generator(STATEMENTS, |tables, options| {
        options.forbidden_terminals = terminals(tables, "UNSPELLED");
    });
    let unreachable = |kind| -> Vec<_> {
        let summary = generator.summary(&generator.coverage(), kind);
        summary.unreachable.into_iter().map(|(it, why)| (generator.describe(it), why)).collect()
    };
    let rules = [
        ("stmt: error ';'", Obstacle::ErrorRecovery),
        ("stmt: UNSPELLED tail", Obstacle::Forbidden),
        ("tail: ';'", Obstacle::Forbidden),
        ("unused: ID", Obstacle::Useless),
    ];
    assert_eq!(unreachable(TargetKind::Rule), rules.map(|(text, why)| (text.to_owned(), why)));
    let sum_in_product = ("`e: e '+' e` in `e: e '*' • e`".to_owned(), Obstacle::Conflicts);
    assert!(unreachable(TargetKind::Pair).contains(&sum_in_product));
}

#[test]
fn cases_vary_with_the_seed_and_avoid_what_is_forbidden() {
    let make = || {
        generator(STATEMENTS, |tables, options| {
            options.forbidden_terminals = terminals(tables, "UNSPELLED");
            options.forbidden_rules = tables.grammar().rules_named("e: e '*' e").unwrap();
        })
    };
    let ((tables, one), (_, other)) = (make(), make());
    let mut distinct = std::collections::BTreeSet::new();
    for case in 0..2_000 {
        let (sentence, miss) = (one.sentence(1, case).unwrap(), one.near_miss(1, case).unwrap());
        assert_eq!(
            (other.sentence(1, case).unwrap(), other.near_miss(1, case).unwrap()),
            (sentence.clone(), miss.clone())
        );
        assert!(!words(&tables, &sentence).contains(['*', 'S']));
        assert!(!words(&tables, &miss.terminals).contains("UNSPELLED"));
        distinct.extend([sentence, one.sentence(2, case).unwrap()]);
    }
    assert!(distinct.len() > 1_200, "{}", distinct.len());
}

#[test]
fn a_long_list_of_words_counts_as_one() {
    let keywords: Vec<String> = (0..200).map(|n| format!("\"k{n}\"")).collect();
    let text = format!(
        "%token ID %% s: name | s ',' name; name: ID | word; word: {};",
        keywords.join("|")
    );
    let (tables, generator) = generator(&text, |_, _| {});
    assert_eq!(generator.summary(&generator.coverage(), TargetKind::Pair).reachable, 7);
    let last_rule = Target::Rule(tables.grammar().rules().last().unwrap());
    assert_eq!(words(&tables, generator.smallest_with(last_rule).unwrap()), "\"k199\"");
    let later: String =
        (1_000..1_200).map(|n| words(&tables, &generator.sentence(0, n).unwrap())).collect();
    assert!(later.matches("ID").count() > 2 * later.matches('k').count());
}
