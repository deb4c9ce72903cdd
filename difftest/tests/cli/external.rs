//! Outside programs as parsers, and what is done with their findings.

mod interrupts;
mod programs;
mod reports;

use pretty_assertions::assert_eq;
use serde_json::{Value, json};

use crate::Sandbox;

const PROGRAM: &str = "class A;\nfn F() {\n  while (a + b) { G(1, 2); }\n}\n";
const OTHER_PROGRAM: &str = "fn G() -> i32;\nchoice Suit { Hearts, Spades }\n";

/// A parser made of a shell script, in which `$0` is the source and `parse` is our own.
fn external(script: &str) -> String {
    let difftest = shlex::try_quote(env!("CARGO_BIN_EXE_difftest")).unwrap();
    let script = format!("parse() {{ {difftest} parse \"$@\" \"$0\"; }}; {script}");
    let argument = format!("mine=sh -c {} {{}}", shlex::try_quote(&script).unwrap());
    format!("--external {}", shlex::try_quote(&argument).unwrap())
}

fn findings(report: &Value) -> Vec<[&str; 2]> {
    let findings = report["findings"].as_array().unwrap().iter();
    findings
        .map(|finding| ["kind", "source"].map(|field| finding[field].as_str().unwrap()))
        .collect()
}

#[test]
fn a_correct_parser_agrees_with_or_without_a_dump() {
    let sandbox = Sandbox::with(&[("a.carbon", PROGRAM)]);
    for script in ["parse", "parse --preorder", "parse --format tree", "parse --quiet"] {
        assert_eq!(
            sandbox.json(&format!(". --generated 26 {}", external(script)), 0)["parsers"][3],
            "mine"
        );
    }
}

#[test]
fn wrong_trees_crashes_and_hangs_are_findings() {
    let sandbox = Sandbox::with(&[("a.carbon", "class A;\nfn F() -> u8;\n")]);
    for (script, expected) in [
        ("parse -q && parse | sed s/UnsignedInt/Int/", ["tree", "adapt u8;"]),
        ("parse -q && parse --format tree | sed s/UnsignedInt/Int/", ["tree", "adapt u8;"]),
        ("grep -q u8 $0 && exit 3; parse", ["crash", "u8"]),
        ("grep -q u8 $0 && sleep 60; parse", ["hang", "u8"]),
    ] {
        let report = sandbox.json(&format!(". --generated 0 --timeout 1s {}", external(script)), 1);
        assert_eq!(findings(&report), [expected]);
        assert_eq!(report["findings"][0]["parsers"], json!(["mine"]));
    }
}

#[test]
fn a_command_that_cannot_run_is_no_finding() {
    let sandbox = Sandbox::with(&[]);
    assert!(sandbox.run("--external 'mine=./absent {}'", 2).err.contains("cannot run `./absent`"));
    assert!(sandbox.run("--external lalrpop=true", 2).err.contains("two parsers are named"));
    assert!(sandbox.run("--external mine", 2).err.contains("NAME=COMMAND"));
    assert!(sandbox.run("--bison /bin/sh", 2).err.contains("was not built from"));
}

#[test]
fn findings_are_counted_saved_reproduced_and_baselined() {
    let sandbox = Sandbox::with(&[("in/a.carbon", PROGRAM), ("in/b.carbon", &PROGRAM.repeat(2))]);
    let faulty = external("! grep -qE 'while|choice' $0 && parse");
    let report = sandbox.json(&format!("in --generated 0 --save out {faulty}"), 1);
    let [[_, shrunk]] = findings(&report)[..] else { panic!("{report:#}") };
    let finding = &report["findings"][0];
    assert_eq!(
        (shrunk.replace(' ', "").as_str(), &finding["count"]),
        ("fna{while(a){}}", &json!(2))
    );
    assert_eq!(sandbox.read(finding["saved"].as_str().unwrap()), shrunk.as_bytes());
    sandbox.run("out --generated 0", 0);
    sandbox.run(finding["reproduce"].as_str().unwrap().strip_prefix("difftest ").unwrap(), 1);
    assert_eq!(sandbox.run(&format!("shrink in/a.carbon {faulty}"), 1).out, format!("{shrunk}\n"));
    assert_eq!(sandbox.run("shrink in/a.carbon", 0).out, "");

    sandbox.write("known.json", report.to_string());
    let with_baseline = format!("in --generated 0 --baseline known.json {faulty}");
    assert!(sandbox.run(&with_baseline, 0).out.contains("0 new findings, 1 known"));
    sandbox.write("in/c.carbon", OTHER_PROGRAM);
    assert!(sandbox.run(&with_baseline, 1).out.contains("1 new finding, 1 known"));
    assert!(sandbox.run("--baseline in/a.carbon", 2).err.contains("is not a report"));
}

#[test]
fn a_generated_finding_is_reproduced_by_its_number() {
    let sandbox = Sandbox::with(&[]);
    let report = sandbox.json(&format!("--generated 3 --seed 5 {}", external("false")), 1);
    let command =
        report["findings"][0]["reproduce"].as_str().unwrap().strip_prefix("difftest ").unwrap();
    let again = sandbox.json(command, 1);
    assert_eq!(
        (&again["cases"], &again["findings"][0]["name"]),
        (&json!(1), &report["findings"][0]["name"])
    );
}

#[test]
fn merged_shards_have_each_cause_once_and_all_the_coverage() {
    let sandbox = Sandbox::with(&[]);
    let line = format!(
        "--generated 90 {}",
        external("parse >out$$ && ! grep -qE 'AdaptDecl|LibraryDecl' out$$")
    );
    let whole = sandbox.json(&line, 1);
    for part in [1, 2] {
        sandbox.write(
            &format!("{part}.json"),
            sandbox.json(&format!("{line} --shard {part}/2"), 1).to_string(),
        );
    }
    let merged = sandbox.json("merge 1.json 2.json", 1);
    let causes = |report: &Value| {
        let findings = report["findings"].as_array().unwrap().iter();
        let mut causes: Vec<_> =
            findings.map(|finding| finding["construct"].as_str().unwrap().to_owned()).collect();
        causes.sort();
        causes
    };
    assert_eq!(causes(&merged), ["`Declaration = Modifier* 'adapt' @ ';'`", "any Library"]);
    for field in ["cases", "valid", "coverage", "warnings"] {
        assert_eq!(merged[field], whole[field], "{field}");
    }
    assert!(sandbox.run("merge 1.json 2.json --format junit", 1).out.contains("failures=\"2\""));
    assert_eq!(
        sandbox.run("merge 1.json 2.json --format github", 1).out.matches("::error").count(),
        2
    );
    let partial = sandbox.run("merge 1.json absent.json", 2);
    assert!(
        partial.err.contains("1 of 2 shards") && partial.err.contains("cannot read absent.json")
    );
}

#[test]
fn what_cannot_be_seen_is_made_visible() {
    let sandbox = Sandbox::with(&[("a.carbon", "class A;\r\n"), ("b.carbon", "class B;")]);
    let out = sandbox
        .run(
            &format!(
                ". --generated 0 {}",
                external(
                    "grep -q \"$(printf '\\r')\" $0 && exit 1; [ -z \"$(tail -c 1 $0)\" ] && parse"
                )
            ),
            1,
        )
        .out;
    assert!(
        out.contains("␍\n  cause: a gap that has a CR\n")
            && out.contains("(no final newline)\n  cause: no final newline\n"),
        "{out}"
    );
}
