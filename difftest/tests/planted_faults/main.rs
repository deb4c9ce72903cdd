//! The default run, with no corpus, must catch each planted fault and shrink it.
//!
//! With `PLANTED_FAULT` set, this program is `difftest` with a fourth, faulty parser:
//! `PLANTED_FAULT=minus_groups_right cargo test -p difftest --test planted_faults`

mod faults;

use std::process::{Command, ExitCode, Output};

use carbon_syntax::{Parse, Tokens, lex};
use faults::{FAULTS, Fault};
use libtest_mimic::{Arguments, Trial};
use pretty_assertions::assert_eq;
use serde_json::{Value, json};

const VARIABLE: &str = "PLANTED_FAULT";
const MAX_SHRUNK_TOKENS: usize = 25;

impl difftest::Parser for &Fault {
    fn name(&self) -> &str {
        "planted"
    }

    fn parse(&self, tokens: &Tokens) -> Parse {
        (self.plant)(tokens, handwritten_parser::parse_tokens(tokens))
    }
}

fn main() -> ExitCode {
    if let Ok(name) = std::env::var(VARIABLE) {
        let mut parsers = difftest::builtin_parsers();
        parsers.push(Box::new(
            FAULTS.iter().find(|fault| fault.name == name).expect("a fault's name"),
        ));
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
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}

fn run(fault: &str, args: &[&str]) -> Output {
    let mut command = Command::new(std::env::current_exe().unwrap());
    let output = command.env(VARIABLE, fault).env("NO_COLOR", "1").args(args).output().unwrap();
    assert_eq!(output.status.code(), Some(1), "{}", String::from_utf8_lossy(&output.stderr));
    output
}

fn is_caught_and_shrunk(fault: &Fault) {
    let report: Value =
        serde_json::from_slice(&run(fault.name, &["--format", "json"]).stdout).unwrap();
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
    assert!(report.contains("planted builds another tree (+) than handwritten, lalrpop, combinator and the grammar (-)"), "{report}");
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
