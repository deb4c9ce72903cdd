//! The default run, with no corpus, must catch each planted fault and shrink it.
//!
//! With `PLANTED_FAULT` set, this program is `difftest` with a fourth parser that has the faults
//! listed there, with commas between them:
//! `PLANTED_FAULT=minus_groups_right cargo test -p difftest --test planted_faults`

mod faults;
mod foreign_trees;
mod habits;
mod outside;

use std::process::{Command, ExitCode, Output};

use carbon_syntax::{Parse, Tokens, lex};
use faults::{FAULTS, Fault};
use libtest_mimic::{Arguments, Trial};
use pretty_assertions::assert_eq;
use serde_json::{Value, json};

const VARIABLE: &str = "PLANTED_FAULT";
const MAX_SHRUNK_TOKENS: usize = 25;

/// The hand-written parser with these faults.
struct Planted(Vec<&'static Fault>);

impl difftest::Parser for Planted {
    fn name(&self) -> &str {
        "planted"
    }

    fn parse(&self, tokens: &Tokens) -> Parse {
        // What a parser prints must not get between the harness and its workers.
        print!("{}", tokens.kinds().len());
        _ = std::io::Write::flush(&mut std::io::stdout());
        self.0.iter().fold(handwritten_parser::parse_tokens(tokens), |parse, fault| {
            (fault.plant)(tokens, parse)
        })
    }

    fn shares_first_error(&self) -> bool {
        self.0.iter().all(|fault| fault.kind == "first-error")
    }
}

fn main() -> ExitCode {
    if let [_, flag, habit] = &std::env::args().collect::<Vec<_>>()[..]
        && flag == outside::SERVE_FLAG
    {
        habits::serve(habit);
        return ExitCode::SUCCESS;
    }
    if let [_, flag, arguments @ ..] = &Vec::from_iter(std::env::args())[..]
        && flag == foreign_trees::SERVE_FLAG
    {
        return foreign_trees::serve(arguments);
    }
    if let Ok(names) = std::env::var(VARIABLE) {
        let named = |name| FAULTS.iter().find(|fault| fault.name == name).expect("a fault's name");
        let mut parsers = difftest::builtin_parsers();
        parsers.push(Box::new(Planted(names.split(',').map(named).collect())));
        return difftest::main(parsers);
    }
    let trial = |name: &str, test: Box<dyn FnOnce() + Send>| {
        Trial::test(name, || {
            test();
            Ok(())
        })
    };
    let mut trials: Vec<Trial> = FAULTS
        .iter()
        .map(|fault| trial(fault.name, Box::new(|| is_caught_and_shrunk(fault))))
        .collect();
    trials
        .push(trial("a_wrong_tree_is_shown_as_a_diff", Box::new(a_wrong_tree_is_shown_as_a_diff)));
    trials.push(trial("findings_do_not_depend_on_jobs", Box::new(findings_do_not_depend_on_jobs)));
    trials.push(trial(
        "all_at_once_are_each_found_alone",
        Box::new(all_at_once_are_each_found_alone),
    ));
    trials.push(trial(
        "a_baseline_knows_one_fault_of_ten",
        Box::new(a_baseline_knows_one_fault_of_ten),
    ));
    trials.extend(
        outside::EXPECTED
            .iter()
            .map(|it| trial(it.habit, Box::new(|| outside::is_reported_once(it)))),
    );
    trials.push(trial("a_stated_limit_is_no_bug", Box::new(outside::a_stated_limit_is_no_bug)));
    trials.extend(foreign_trees::trials());
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}

fn run(fault: &str, args: &[&str]) -> Output {
    let mut command = Command::new(std::env::current_exe().unwrap());
    let output = command.env(VARIABLE, fault).env("NO_COLOR", "1").args(args).output().unwrap();
    assert_eq!(output.status.code(), Some(1), "{}", String::from_utf8_lossy(&output.stderr));
    output
}

fn report(faults: &[&Fault], args: &[&str]) -> Value {
    let names: Vec<&str> = faults.iter().map(|fault| fault.name).collect();
    serde_json::from_slice(&run(&names.join(","), &[args, &["--format", "json"]].concat()).stdout)
        .unwrap()
}

/// For each finding, the names of the faults that its source sets off, in the order of the alphabet.
fn faults_shown<'a>(
    findings: impl IntoIterator<Item = &'a Value>,
    faults: &[&Fault],
) -> Vec<String> {
    let shown = |finding: &Value| {
        let tokens = lex(finding["source"].as_str().unwrap());
        let parse = handwritten_parser::parse_tokens(&tokens);
        let is_set_off = |fault: &&&Fault| match fault.kind {
            // These cannot be tried here, but there is one of each.
            "panic" | "crash" | "hang" => finding["kind"] == fault.kind,
            _ => (fault.plant)(&tokens, parse.clone()) != parse,
        };
        faults.iter().filter(is_set_off).map(|fault| fault.name).collect::<Vec<_>>().join(" and ")
    };
    sorted(findings.into_iter().map(shown))
}

fn sorted(names: impl IntoIterator<Item = impl Into<String>>) -> Vec<String> {
    let mut names: Vec<String> = names.into_iter().map(Into::into).collect();
    names.sort();
    names
}

fn all_at_once_are_each_found_alone() {
    let faults: Vec<&Fault> = FAULTS.iter().filter(|fault| fault.kind != "first-error").collect();
    let report = report(&faults, &[]);
    let shown = faults_shown(report["findings"].as_array().unwrap(), &faults);
    assert_eq!(shown, sorted(faults.iter().map(|fault| fault.name)), "{:#}", report["findings"]);
    assert!(faults.len() >= 20 && report["unexamined"] == 0);
}

/// So for every two of them, a baseline that is made with one fails on the other.
fn a_baseline_knows_one_fault_of_ten() {
    let faults: Vec<&Fault> =
        FAULTS.iter().filter(|fault| fault.kind == "verdict").take(10).collect();
    let folder = tempfile::tempdir().unwrap();
    let [cases, baseline] =
        ["cases", "known.json"].map(|name| folder.path().join(name).to_str().unwrap().to_owned());
    report(&faults, &["--save", &cases]);
    for known in &faults {
        std::fs::write(&baseline, report(&[known], &[&cases, "--generated", "0"]).to_string())
            .unwrap();
        let report = report(&faults, &[&cases, "--generated", "0", "--baseline", &baseline]);
        let new = report["findings"]
            .as_array()
            .unwrap()
            .iter()
            .filter(|finding| finding["known"] == false);
        let others = faults.iter().map(|fault| fault.name).filter(|name| *name != known.name);
        assert_eq!(faults_shown(new, &faults), sorted(others), "with a baseline of {}", known.name);
    }
}

fn is_caught_and_shrunk(fault: &Fault) {
    let report = report(&[fault], &[]);
    let findings = report["findings"].as_array().unwrap();
    assert_eq!(report["cases"], report["generated"]);
    assert_eq!(findings.len(), 1, "one cause, one finding: {findings:#?}");
    assert_eq!(
        (&findings[0]["kind"], &findings[0]["parsers"]),
        (&json!(fault.kind), &json!(["planted"]))
    );
    let source = findings[0]["source"].as_str().unwrap();
    assert!(lex(source).kinds().len() - 2 <= MAX_SHRUNK_TOKENS, "{source}");
}

fn a_wrong_tree_is_shown_as_a_diff() {
    let report =
        String::from_utf8(run("unsigned_types_are_signed", &["--generated", "100"]).stdout)
            .unwrap();
    assert!(report.contains("planted builds another tree (+) than the grammar (-)"), "{report}");
    assert!(
        report.contains("\n  - UnsignedIntTypeLiteral `u")
            && report.contains("\n  + IntTypeLiteral `u"),
        "{report}"
    );
    assert!(!report.contains('\x1b'));
}

fn findings_do_not_depend_on_jobs() {
    let report = |jobs| {
        String::from_utf8(
            run(
                "spacing_rule_dropped",
                &["--generated", "1000", "--format", "json", "--jobs", jobs],
            )
            .stdout,
        )
        .unwrap()
    };
    assert_eq!(report("1"), report("5"));
}
