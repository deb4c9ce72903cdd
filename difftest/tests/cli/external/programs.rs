//! Stand-ins for other people's parsers, as they are.

use std::path::Path;

use pretty_assertions::assert_eq;
use serde_json::{Value, json};

use super::findings;
use crate::Sandbox;

/// A sandbox with the files of `data/`, whose scripts call the `difftest` under test.
pub(super) fn programs() -> Sandbox {
    let sandbox = Sandbox::with(&[]);
    let difftest = shlex::try_quote(env!("CARGO_BIN_EXE_difftest")).unwrap();
    for entry in
        Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cli/external/data").read_dir().unwrap()
    {
        let (name, path) = entry.map(|entry| (entry.file_name(), entry.path())).unwrap();
        let text = std::fs::read_to_string(path).unwrap();
        sandbox.write(
            name.to_str().unwrap(),
            text.replace("difftest parse", &format!("{difftest} parse")),
        );
    }
    sandbox
}

pub(super) fn program(name: &str) -> String {
    format!("--external 'p=sh {name}.sh {{}}'")
}

/// The first remark of each finding, in the order of the alphabet.
pub(super) fn remarks(report: &Value) -> Vec<&str> {
    let findings = report["findings"].as_array().unwrap().iter();
    let mut remarks: Vec<_> =
        findings.map(|finding| finding["remarks"][0].as_str().unwrap()).collect();
    remarks.sort();
    remarks
}

#[test]
fn twenty_gaps_are_each_shown_alone() {
    let sandbox = programs();
    let script = String::from_utf8(sandbox.read("many-gaps.sh")).unwrap();
    let list = script.split_once("for kind in").unwrap().1.split_once(';').unwrap().0;
    let mut gaps: Vec<&str> = list.split_whitespace().filter(|word| *word != "\\").collect();
    let report = sandbox.json(&format!("--generated 200 {}", program("many-gaps")), 1);
    let shown = |[_, source]: [&str; 2]| {
        let file = handwritten_parser::parse(source);
        let has = |gap: &&str| file.tree().nodes().iter().any(|node| node.kind().name() == *gap);
        gaps.iter().copied().filter(has).collect::<Vec<_>>().join(" and ")
    };
    let mut shown: Vec<String> = findings(&report).into_iter().map(shown).collect();
    shown.sort();
    gaps.sort();
    assert_eq!(shown, gaps);
    assert_eq!((gaps.len(), &report["unexamined"]), (20, &json!(0)));
}

#[test]
fn shrinking_does_not_slip_to_another_bug_but_reports_it() {
    let sandbox = programs();
    for (name, messages) in [
        ("two-asserts", ["depth > 0 (loops.c:40)", "recovered (recovery.c:7)"]),
        ("two-rejects", ["error: empty block", "error: loops are not supported"]),
    ] {
        let report = sandbox.json(&format!("loop.carbon --generated 0 {}", program(name)), 1);
        let remarks = remarks(&report);
        assert!(
            remarks.len() == 2
                && remarks.iter().zip(messages).all(|(remark, message)| remark.ends_with(message)),
            "{report:#}"
        );
        let mut sources = findings(&report);
        sources.sort_by_key(|[_, source]| std::cmp::Reverse(source.len()));
        let [[_, looping], [_, other]] = sources[..] else { unreachable!() };
        assert!(
            looping.contains("while")
                && (name == "two-asserts" || !looping.contains("{}"))
                && !other.contains("while"),
            "{report:#}"
        );

        let other =
            report["findings"].as_array().unwrap().iter().find(|it| it["source"] == other).unwrap();
        let command = other["reproduce"].as_str().unwrap();
        let again = sandbox.json(command.strip_prefix("difftest ").unwrap(), 1);
        assert_eq!(again["findings"][0]["remarks"], other["remarks"]);
    }
}

#[test]
fn a_baseline_matches_a_cause_and_lists_what_is_gone() {
    let sandbox = programs();
    let run = |name, options: &str, status| {
        sandbox.json(&format!("loop.carbon --generated 12 {options} {}", program(name)), status)
    };
    sandbox.write("one.json", run("one-assert", "", 1).to_string());
    let two = run("two-asserts", "--baseline one.json", 1);
    let new =
        two["findings"].as_array().unwrap().iter().filter(|finding| finding["known"] == false);
    assert_eq!(
        new.map(|finding| finding["symptom"].as_str().unwrap().contains("loops.c:40"))
            .collect::<Vec<_>>(),
        [true]
    );

    // As Windows PowerShell saves it.
    let utf16 =
        format!("\u{FEFF}{two}").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    sandbox.write("two.json", utf16);
    let one = run("one-assert", "--baseline two.json --seed 9", 0);
    assert_eq!((findings(&one).len(), one["fixed"].as_array().unwrap().len()), (1, 1));
    assert!(one["fixed"][0]["source"].as_str().unwrap().contains("while"));
}

#[test]
fn a_released_report_is_still_a_baseline() {
    let sandbox = programs();
    let line = format!(
        "loop.carbon --generated 0 --baseline released-report.json {}",
        program("two-rejects")
    );
    let out = sandbox.run(&line, 1).out;
    // That version had slipped to the empty block, and so never knew of the loops.
    assert!(
        out.contains("1 new finding, 1 known") && out.contains("finding[verdict]: p rejects"),
        "{out}"
    );
    assert!(out.split("known[").nth(1).unwrap().contains("empty block"), "{out}");
    assert!(
        sandbox
            .run("merge released-report.json released-report.json", 1)
            .out
            .ends_with("\n1 finding\n")
    );
}

/// The second release wrote the report with that configuration.
#[test]
fn the_second_releases_configuration_and_report_still_work() {
    fn assert_has_fields(new: &Value, old: &Value) {
        for (name, value) in old.as_object().into_iter().flatten() {
            assert_has_fields(new.get(name).unwrap_or_else(|| panic!("`{name}` is gone")), value);
        }
    }
    let (sandbox, check) = (programs(), "loop.carbon --generated 0 --config release-2.toml");
    let out = sandbox.run(&format!("{check} --baseline release-2.json"), 0).out;
    assert!(out.ends_with("0 new findings, 2 known\n"), "{out}");
    let out = sandbox.run("merge release-2.json release-2.json", 1).out;
    assert!(out.ends_with("\n2 findings\n"), "{out}");

    let old: Value = serde_json::from_slice(&sandbox.read("release-2.json")).unwrap();
    let new = sandbox.json(check, 1);
    assert_has_fields(&new, &old);
    assert_has_fields(&new["findings"][0], &old["findings"][0]);
}

#[test]
fn an_exception_is_a_crash_and_a_banner_is_no_error() {
    let sandbox = programs();
    let report = sandbox.json(&format!("--generated 30 {}", program("traceback")), 1);
    assert_eq!(
        remarks(&report),
        ["p: ended with exit status: 1 IndexError: list index out of range (mine.py:5)"]
    );
    assert_eq!(
        [&report["findings"][0]["kind"], &report["findings"][0]["construct"]],
        ["crash", "any error"]
    );

    let report = sandbox.json(&format!("loop.carbon --generated 0 {}", program("banner")), 1);
    assert_eq!(remarks(&report), ["p: 1:1: error: loops are not supported"]);
}

#[test]
fn the_configuration_says_how_a_program_rejects() {
    let sandbox = programs();
    for (name, warning) in [("exit65", "`reject-status`"), ("stderr-only", "accepts everything")] {
        let run = sandbox.run(&format!("--generated 12 {}", program(name)), 1);
        assert!(
            run.err.contains(warning) && run.out.ends_with("\n1 finding\n"),
            "{}{}",
            run.err,
            run.out
        );
    }
    assert!(sandbox.run("--generated 1 --external p=false", 1).err.contains("rejects everything"));

    sandbox.write(
        "difftest.toml",
        "[parser.a]\ncommand = 'sh exit65.sh {file}'\nreject-status = [1, 65]\n\n\
         [parser.b]\ncommand = \"sh -c 'sh stderr-only.sh ${0#in=}' in={file}\"\nreject-output = '^line \\d+:'\n",
    );
    let parsers = |options| {
        sandbox.json(&format!("--generated 30 {options}"), 0)["parsers"].as_array().unwrap()[3..]
            .to_vec()
    };
    assert_eq!(
        (parsers(""), parsers("--with b"), parsers("--config difftest.toml")),
        (vec![], vec![json!("b")], vec![json!("a"), json!("b")])
    );
    assert!(sandbox.run("--with c", 2).err.contains("no `[parser.c]`"));

    sandbox.write("loud.toml", "[parser.a]\ncommand = 'false'\ncrash-output = 'input$'\n");
    let report =
        sandbox.json("--generated 12 --config loud.toml --external 'a=sh stderr-only.sh {}'", 1);
    assert_eq!(remarks(&report), ["a: ended with exit status: 0 line 1:0 mismatched input"]);
    for (text, error) in [
        ("[parser.a]\ncommand = 'true'\n\nreject = 1\n", "line 4: unknown field `reject`"),
        ("\nedition = '1999'\n", "line 2: there is no edition `1999`"),
        ("[parser.a]\nreject-output = '('\ncommand = 'true'\n", "line 2: bad regular expression"),
    ] {
        sandbox.write("bad.toml", text);
        let err = sandbox.run("--config bad.toml", 2).err;
        assert!(err.contains(error), "{err}");
    }
}

#[test]
fn what_comes_at_random_is_one_finding_and_is_shrunk_if_it_can_be() {
    let report =
        programs().json(&format!("--generated 300 --jobs 1 {}", program("flaky-reject")), 1);
    assert_eq!(
        (findings(&report)[0][0], remarks(&report)),
        ("flaky", vec!["p: cannot take the cache lock"])
    );

    let report =
        programs().json(&format!("loop.carbon --generated 0 {}", program("flaky-crash")), 1);
    assert_eq!(findings(&report), [["flaky", "fn a { while (a) {} }\n"]]);
}

#[test]
fn a_server_is_started_once_and_told_the_edition() {
    let sandbox = programs();
    sandbox.write("p.toml", "[parser.p]\ncommand = 'sh server.sh'\nserver = true\n");
    sandbox.write("new.carbon", "// EDITION: 2026\nfn F(self);\n");
    assert_eq!(
        sandbox.json("new.carbon loop.carbon --generated 0 --config p.toml", 0)["notes"],
        json!([])
    );
    let log = String::from_utf8(sandbox.read("log")).unwrap();
    assert_eq!((log.matches("started").count(), log.matches("\"2026\"").count()), (1, 1));

    // A program that cannot be told the edition is spared the others.
    let out = sandbox.run(&format!("new.carbon --generated 0 {}", program("banner")), 0).out;
    assert!(out.contains("p reads the 2025 edition, so it was not asked about 1 source"), "{out}");
}

#[test]
fn a_server_that_fails_is_a_finding_and_is_started_again() {
    let sandbox = programs();
    sandbox.write("p.toml", "[parser.p]\ncommand = 'sh server.sh'\nserver = true\n");
    sandbox.write("a.carbon", "class A;\nfn F(a: u8, b: f64, c: bool);\n");
    let report = sandbox.json("a.carbon --generated 0 --config p.toml --timeout 1s", 1);
    let mut found = findings(&report);
    found.sort();
    assert_eq!(found, [["crash", "f64"], ["crash", "u8"], ["hang", "bool"]]);
    assert!(
        remarks(&report)[0].ends_with("`loading floats`")
            && remarks(&report)[2].ends_with("(types.c:3)"),
        "{report:#}"
    );
}

#[test]
fn requests_that_wait_behind_a_failure_get_their_own_answers() {
    let sandbox = programs();
    sandbox.write("p.toml", "[parser.p]\ncommand = 'sh server.sh'\nserver = true\n");
    // Valid and invalid sources take turns, so an answer to the wrong request is a wrong verdict.
    for (index, name) in ["A", "1 1", "u8", "2 2", "B", "3 3", "f64", "4 4", "C"].iter().enumerate()
    {
        let file = ["valid", "fail_invalid"][index % 2];
        sandbox.write(&format!("batch/{index}/{file}.carbon"), format!("adapt {name};\n"));
    }
    let report = sandbox.json("batch --generated 0 --config p.toml", 1);
    let mut found = findings(&report);
    found.sort();
    assert_eq!(found, [["crash", "f64"], ["crash", "u8"]], "{report:#}");
    assert_eq!(report["cases"], 9);
}

#[test]
fn our_own_server_agrees_in_trees_and_first_errors() {
    let sandbox = programs();
    let difftest = env!("CARGO_BIN_EXE_difftest");
    sandbox.write("serve.sh", format!("'{difftest}' parse --serve"));
    sandbox.write(
        "p.toml",
        "edition = 2026\n[parser.p]\ncommand = 'sh serve.sh'\nserver = true\nfirst-error = true\n",
    );
    assert_eq!(sandbox.json("--generated 500 --config p.toml", 0)["editions"], json!(["2026"]));
    assert_eq!(
        sandbox.json("--generated 1 --config p.toml --edition 2025", 0)["editions"],
        json!(["2025"])
    );

    let rename =
        r#"while read -r line; do printf '%s\n' "$line" | sed s/BreakStatementStart/Break/; done"#;
    sandbox.write("serve.sh", format!("'{difftest}' parse --serve | {rename}"));
    let report = sandbox.json("loop.carbon --generated 0 --config p.toml", 1);
    assert_eq!(findings(&report), [["tree", "fn a { break; }"]]);
}
