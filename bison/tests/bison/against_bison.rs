//! GNU Bison as the witness. These need `bison` and `gcc`, so they run only with `--ignored`.

use std::collections::HashMap;
use std::path::Path;
use std::{env, fs};

use bison_grammar::{Grammar, Tables, Terminal, Verdict};
use seeded_dice::Dice;

use crate::gnu_bison::{Counts, Report, Rule};
use crate::random_grammar::random_grammar;

/// `RANDOM_GRAMMARS` says how many.
#[test]
#[ignore = "needs bison and gcc"]
fn random_grammars_parse_as_with_bison() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("random-grammar");
    fs::create_dir_all(&folder).unwrap();
    let count = env::var("RANDOM_GRAMMARS").map_or(60, |count| count.parse().unwrap());
    let (path, mut all) = (folder.join("random.y"), Vec::new());
    for case in 0..count {
        fs::write(&path, random_grammar(&mut Dice::new(1, case))).unwrap();
        all.extend(compare(&path, &folder, 300));
    }
    let share = |has: fn(&Compared) -> bool| all.iter().filter(|it| has(it)).count() as u64;
    assert!(share(|it| it.accepted > 0) > count / 2);
    assert!(share(|it| it.counts.decisions > 0) > count / 4);
    assert!(share(|it| it.counts.shift_reduce > 0) > count / 4);
    assert!(share(|it| it.counts.reduce_reduce > 0) > count / 8);
}

/// `GRAMMARS` has their absolute paths, with spaces between them.
#[test]
#[ignore = "needs bison, gcc and some grammars"]
fn given_grammars_parse_as_with_bison() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("given-grammar");
    for path in env::var("GRAMMARS").expect("GRAMMARS is set").split_whitespace() {
        match compare(Path::new(path), &folder, 10_000) {
            Some(Compared { counts, accepted }) => {
                println!("{path}: {counts:?}, {accepted} accepted")
            }
            None => println!("{path}: refused by both"),
        }
    }
}

struct Compared {
    counts: Counts,
    accepted: usize,
}

/// Gives nothing if both refuse the grammar.
fn compare(path: &Path, folder: &Path, strings: u64) -> Option<Compared> {
    let name = path.display();
    let (grammar, mut report) =
        match (Grammar::read(&fs::read(path).unwrap()), Report::of(path, folder)) {
            (Ok(grammar), Ok(report)) => (grammar, report),
            (Err(_), Err(_)) => return None,
            (ours, theirs) => {
                panic!("{name}: only one refuses: {:?}, {:?}", ours.err(), theirs.err())
            }
        };
    let tables = Tables::new(grammar).unwrap();
    let (grammar, conflicts) = (tables.grammar(), tables.conflict_counts());
    for (id, Rule { lhs, rhs, is_useful, .. }) in grammar.rules().zip(&report.rules) {
        let rhs = if rhs.is_empty() { "%empty".to_owned() } else { rhs.join(" ") };
        let ours = (grammar.rule_text(id), grammar.rule(id).is_useful);
        assert_eq!(ours, (format!("{lhs}: {rhs}"), *is_useful), "{name}: {id:?}");
    }
    report.generate_parser(grammar.is_glr());
    let counts = Counts {
        rules: grammar.rules().len(),
        states: tables.states().len(),
        shift_reduce: conflicts.shift_reduce,
        reduce_reduce: conflicts.reduce_reduce,
        decisions: tables.decisions().len(),
    };
    assert_eq!(counts, report.counts, "{name}");

    let named = |label| grammar.terminal_named(label).unwrap_or_else(|| panic!("{name}: {label}"));
    let ours: HashMap<u32, Terminal> =
        report.tokens.iter().map(|it| (it.code, named(&it.label))).collect();
    let deriver = Deriver::new(&report);
    let strings: Vec<Vec<u32>> = (0..strings).map(|case| deriver.string(case)).collect();
    let lines = report.parse(&strings);
    assert_eq!(lines.len(), strings.len());
    for (string, line) in strings.iter().zip(&lines) {
        let input: Vec<Terminal> = string.iter().map(|code| ours[code]).collect();
        let line = if line.ends_with("loop") { "loop" } else { line };
        // Bison's GLR parser defers its actions, so only the verdicts compare.
        let is_left_out = |c: char| grammar.is_glr() && !c.is_alphabetic();
        let trace = trace(&tables, &input);
        let [ours, theirs] = [&*trace, line].map(|text| text.trim_start_matches(is_left_out));
        assert_eq!(ours, theirs, "{name}: {}", crate::words(&tables, &input));
    }
    Some(Compared { counts, accepted: lines.iter().filter(|it| it.ends_with("accepted")).count() })
}

fn trace(tables: &Tables, input: &[Terminal]) -> String {
    let parse = tables.parse(input);
    assert_eq!(parse.verdict, tables.recognize(input));
    let verdict = match parse.verdict {
        Verdict::Accepted => "accepted".to_owned(),
        Verdict::Rejected { at } => format!("error at {at}"),
        Verdict::Undecided(_) => "loop".to_owned(),
    };
    let rules = parse.tree.nodes().iter().map(|node| format!("{} ", node.rule.index()));
    rules.chain([verdict]).collect()
}

/// Derives strings from Bison's copy of the rules, with no regard for precedence.
struct Deriver<'a> {
    report: &'a Report,
    codes: HashMap<&'a str, u32>,
    /// The first rule of each nonterminal needs only nonterminals that came before it.
    rules: HashMap<&'a str, Vec<&'a Rule>>,
    inputs: Vec<u32>,
}

impl<'a> Deriver<'a> {
    fn new(report: &'a Report) -> Self {
        let codes: HashMap<&str, u32> =
            report.tokens.iter().map(|it| (&*it.label, it.code)).collect();
        let mut rules: HashMap<&str, Vec<&Rule>> = HashMap::new();
        let mut waiting: Vec<&Rule> = report.rules.iter().filter(|rule| rule.is_useful).collect();
        while !waiting.is_empty() {
            let is_known = |it: &String| codes.contains_key(&**it) || rules.contains_key(&**it);
            let ready: Vec<&Rule> =
                waiting.extract_if(.., |it| it.rhs.iter().all(is_known)).collect();
            ready.into_iter().for_each(|rule| rules.entry(&rule.lhs).or_default().push(rule));
        }
        let inputs = report.tokens.iter().filter(|it| it.code != 0 && it.label != "error");
        Self { report, codes, rules, inputs: inputs.map(|token| token.code).collect() }
    }

    /// Every other one is damaged.
    fn string(&self, case: u64) -> Vec<u32> {
        let mut dice = Dice::new(2, case);
        let (mut string, mut pending) = (Vec::new(), vec![&*self.report.rules[0].rhs[0]]);
        let mut choices = dice.below(80);
        while let Some(symbol) = pending.pop() {
            match self.rules.get(symbol) {
                Some(rules) => {
                    let rule = if choices > 0 { dice.pick(rules) } else { rules[0] };
                    choices = choices.saturating_sub(1);
                    pending.extend(rule.rhs.iter().rev().map(String::as_str));
                }
                None => {
                    string.extend(Some(self.codes[symbol]).filter(|it| self.inputs.contains(it)))
                }
            }
        }
        if case % 2 == 1 {
            let at = dice.below(string.len() + 1);
            let (removed, added) = dice.pick(&[(1, 0), (0, 1), (1, 1)]);
            let new =
                (0..added).filter_map(|_| self.inputs.get(dice.below(self.inputs.len())).copied());
            string.splice(at..string.len().min(at + removed), new);
        }
        string
    }
}
