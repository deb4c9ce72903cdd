//! What reports make of an outside parser's answers.

use pretty_assertions::assert_eq;
use serde_json::json;

use super::external;
use crate::Sandbox;

/// It rejects `while`, and names the line.
const NO_LOOPS: &str = r"n=$(grep -nw while $0 | sed 's/:.*//;q'); test -z $n && { parse -q; exit; }
    printf '\033[1;31merror\033[0m: %s:%s: no \033]8;;x\007loops\033]8;;\007\n' $0 $n; exit 1";
const LOOP: &str = "class A;\n\nfn F() {\n  while (a) {}\n}\n";

#[test]
fn colour_codes_are_left_out() {
    let sandbox = Sandbox::with(&[("a.carbon", LOOP)]);
    let report = sandbox.json(&format!(". --generated 0 {}", external(NO_LOOPS)), 1);
    assert_eq!(report["findings"][0]["remarks"], json!(["mine: error: case.carbon:1: no loops"]));
}

#[test]
fn an_annotation_is_on_the_line_of_its_error() {
    let sandbox = Sandbox::with(&[("a.carbon", LOOP), ("b.carbon", "class A;\n\nclass;\n")]);
    let out =
        sandbox.run(&format!(". --generated 0 --format github {}", external(NO_LOOPS)), 1).out;
    for place in ["::error file=./a.carbon,line=4,", "::error file=./b.carbon,line=3,"] {
        assert!(out.contains(place), "{out}");
    }
}

#[test]
fn ten_errors_are_annotated_and_those_of_the_run_come_first() {
    let sandbox = Sandbox::with(&[]);
    (0..12).for_each(|number| sandbox.write(&format!("{number}.carbon"), "class;\n"));
    let out = sandbox.run(". absent --generated 0 --format github", 2).out;
    let errors: Vec<_> = out.lines().filter(|line| line.starts_with("::error")).collect();
    assert_eq!(errors.len(), 10);
    assert!(errors[0].starts_with("::error title=difftest::") && errors[0].contains("absent"));
    assert!(out.lines().last().unwrap().contains("shows only ten: 3 more errors"), "{out}");
}

#[test]
fn a_junit_test_has_one_name_with_any_seed() {
    let sandbox = Sandbox::with(&[]);
    let [one, other] = [1, 2].map(|seed| {
        let line = format!("--generated 60 --seed {seed} --format junit {}", external(NO_LOOPS));
        let out = sandbox.run(&line, 1).out;
        let tags = out.lines().map(str::trim).filter(|line| line.starts_with("<test"));
        tags.map(String::from).collect::<Vec<_>>()
    });
    assert_eq!(one, other);
    assert!(!one[0].contains("skipped") && one[1].contains("skipped=\"0\""), "{one:?}");
    assert!(one[3].contains("name=\"verdict: mine: "), "{one:?}");
}

#[test]
fn a_malformed_answer_names_its_field() {
    for (nodes, words) in [
        (
            r#"[{"start": 0, "end": 1}, {"start": -1}]"#,
            "`nodes[1].start` that is not a whole number",
        ),
        (r#"{"start": 0}"#, "`nodes` that is not a list"),
        (r#"[{"start": 0}]"#, "`nodes[0]` has a `start` and no `end`"),
    ] {
        let sandbox = Sandbox::with(&[
            ("p.toml", "[parser.p]\nserver = true\ncommand = 'sh p.sh'"),
            (
                "p.sh",
                &format!(r#"while read _; do echo '{{"valid": true, "nodes": {nodes}}}'; done"#),
            ),
        ]);
        let out = sandbox.run("--source 'class A;' --config p.toml", 1).out;
        assert!(out.contains(words), "{out}");
    }
}

#[test]
fn an_output_with_brackets_in_it_is_not_compared_and_the_report_says_so() {
    let sandbox = Sandbox::with(&[
        ("p.toml", "[parser.p]\nserver = true\ncompare-output = true\ncommand = 'sh p.sh'"),
        // Its output is the whole of a right answer, which has nodes for brackets.
        (
            "p.sh",
            &format!(
                r#"{} parse --serve | while read -r line; do case $line in
                *'"valid":true'*) printf '{{"valid": true, "output": %s}}\n' "$line";;
                *) echo '{{"valid": false}}';;
            esac; done"#,
                shlex::try_quote(env!("CARGO_BIN_EXE_difftest")).unwrap()
            ),
        ),
    ]);
    let run = sandbox.run("--generated 5 --config p.toml", 0);
    assert!(
        run.err.contains("is not compared: needless brackets change its output"),
        "{}",
        run.err
    );
    assert!(run.out.contains("p: compared verdicts only"), "{}", run.out);
}
