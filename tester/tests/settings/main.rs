//! Whole checks, on a language that has nothing but a grammar: all that is found comes from probes.
//!
//! With `--serve BUGS`, this program is the parser under test.

mod language;

use std::io::BufRead;
use std::process::ExitCode;
use std::time::Duration;

use difftest_core::check::{Plan, Shard, Tester};
use difftest_core::generated::{GeneratedCase, Generator, Tally};
use difftest_core::language::{IndexedLanguage, Language, LanguageRef};
use difftest_core::program::{CommandLine, Limits, Program};
use difftest_core::report::Report;
use difftest_core::runner::{Roster, RunnerPool, Setup};
use difftest_core::source::Source;
use difftest_core::status::Status;
use language::Settings;
use libtest_mimic::{Arguments, Trial};
use pretty_assertions::assert_eq;
use serde_json::{Value, json};

fn serve(bugs: &str) {
    let has = |bug| bugs.split(',').any(|own| own == bug);
    for request in std::io::stdin().lock().lines() {
        let request: Value = serde_json::from_str(&request.unwrap()).unwrap();
        let text = std::fs::read(request["path"].as_str().unwrap()).unwrap();
        let analysis = Settings { allows_last_comma: has("comma") }.analyze(&text);
        let words: Vec<&[u8]> = analysis.tokens.iter().map(|it| &text[it.range.clone()]).collect();
        let depths = words.iter().scan(0, |depth, word| {
            *depth += i32::from(*word == b"[") - i32::from(*word == b"]");
            Some(*depth)
        });
        assert!(!has("depth") || depths.max() < Some(100), "the stack is full");
        let has_comment_after_minus = analysis.tokens.windows(2).any(|pair| {
            &text[pair[0].range.clone()] == b"-"
                && text[pair[0].range.end..pair[1].range.start].contains(&b'#')
        });
        let refuses = has("unset") && words.contains(&&b"unset"[..])
            || has("zero") && words.iter().any(|word| word.len() > 1 && word[0] == b'0')
            || has("comment") && has_comment_after_minus;
        println!("{}", json!({"valid": analysis.verdict.is_valid() == Some(true) && !refuses}));
    }
}

struct OneCase(LanguageRef);

impl Generator for OneCase {
    fn case(&self, index: u64) -> GeneratedCase {
        GeneratedCase { source: Source::new(self.0, "a = 1;"), index, token_count: 4, tree: None }
    }

    fn coverage(&self) -> Vec<Tally> {
        Vec::new()
    }
}

fn check(bugs: &str, baseline: Option<&Report>) -> Report {
    let language = IndexedLanguage::keep(Settings { allows_last_comma: false });
    let words =
        [std::env::current_exe().unwrap().to_str().unwrap(), "--serve", bugs].map(String::from);
    let mut program = Program::from(CommandLine { text: String::new(), words: words.into() });
    program.server = true;
    let roster = Roster::new(Setup {
        language,
        builtins: Vec::new(),
        worker_arguments: Vec::new(),
        programs: vec![("p".into(), program)],
        timeout: Duration::from_secs(20),
        limits: Limits { depth: Some(300), length: Some(300), size: None },
    });
    let roster = roster.unwrap();
    let plan = Plan {
        given: Vec::new(),
        generator: &OneCase(language),
        seed: 0,
        languages: vec![language],
        editions: vec![language],
        numbers: 0..1000,
        shard: Shard { index: 0, count: 1 },
        deadline: None,
        probes: true,
        always_maps: false,
        baseline: baseline.map(|report| report.findings.clone()),
    };
    Tester::new(&RunnerPool::new(&roster, 2)).unwrap().check(&plan).unwrap().report
}

/// The cause of each new finding, in the order of the alphabet.
fn causes(report: &Report) -> Vec<String> {
    let new = report.findings.iter().filter(|finding| !finding.known);
    let mut causes: Vec<_> =
        new.map(|it| json!(it)["construct"].as_str().unwrap().to_owned()).collect();
    causes.sort();
    causes
}

fn a_right_parser_has_no_finding() {
    let report = check("none", None);
    assert!(report.findings.is_empty() && json!(report)["probes"].as_u64() > Some(100));
}

fn five_bugs_are_five_findings() {
    let expected = [
        "`,` too many after List",
        "`Item: unset a ;`",
        "a comment after `-`",
        "a token 1 that has `0`, then `1`",
        "brackets 100 deep",
    ];
    assert_eq!(causes(&check("unset,comma,comment,zero,depth", None)), expected);
}

fn a_baseline_passes_and_shows_what_is_added_and_what_is_gone() {
    let known = check("unset,comma,depth", None);
    assert!(check("unset,comma,depth", Some(&known)).status() == Status::Fine);
    let later = check("unset,comment,depth", Some(&known));
    assert_eq!(causes(&later), ["a comment after `-`"]);
    assert_eq!(json!(later)["fixed"][0]["source"], "a = [ a , ] ;");
}

fn main() -> ExitCode {
    if let [_, flag, bugs] = &std::env::args().collect::<Vec<_>>()[..]
        && flag == "--serve"
    {
        serve(bugs);
        return ExitCode::SUCCESS;
    }
    let tests: [(&str, fn()); 3] = [
        ("a_right_parser_has_no_finding", a_right_parser_has_no_finding),
        ("five_bugs_are_five_findings", five_bugs_are_five_findings),
        (
            "a_baseline_passes_and_shows_what_is_added_and_what_is_gone",
            a_baseline_passes_and_shows_what_is_added_and_what_is_gone,
        ),
    ];
    let trial = |(name, test): (&str, fn())| {
        Trial::test(name, move || {
            test();
            Ok(())
        })
    };
    libtest_mimic::run(&Arguments::from_args(), tests.map(trial).into()).exit_code()
}
