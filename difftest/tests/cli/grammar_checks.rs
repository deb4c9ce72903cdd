//! Checks of outside parsers against a user's grammar. The parsers are `difftest parse` with other
//! grammars.

use serde_json::{Value, json};

use crate::Sandbox;

const GRAMMAR: &str = r#"%token NUM NAME
%nonassoc '<'
%left '+'
%%
program: %empty | program statement ';';
statement: "show" value | "wait" | NAME '=' value;
value: value '<' value | value '+' value | '[' value ']' | NAME | NUM;
"#;
const LANGUAGE: &str = "[language]\ngrammar = 'g.y'\nextension = 'toy'\n\
                        tokens = { NUM = '[0-9]+', NAME = '[a-z]+' }\n";
const NO_BRACKETS: (&str, &str) = (" | '[' value ']'", "");
const CHAINS: (&str, &str) = ("%nonassoc", "%left");
const CHECK: &str = "--config check.toml --generated 300";

/// A parser's name, the changes that make its grammar, and more keys for its table.
type Parser<'a> = (&'a str, &'a [(&'a str, &'a str)], &'a str);

fn difftest() -> String {
    shlex::try_quote(env!("CARGO_BIN_EXE_difftest")).unwrap().into()
}

fn with_servers(parsers: &[Parser]) -> Sandbox {
    let sandbox = Sandbox::with(&[("g.y", GRAMMAR), ("difftest.toml", LANGUAGE)]);
    let mut config = LANGUAGE.to_owned();
    for (name, changes, keys) in parsers {
        let changed =
            changes.iter().fold(GRAMMAR.to_owned(), |text, (old, new)| text.replace(old, new));
        sandbox.write(&format!("{name}.y"), changed);
        let command = json!(format!("{} parse --serve --grammar {name}.y", difftest()));
        config += &format!("[parser.{name}]\ncommand = {command}\nserver = true\n{keys}\n");
    }
    sandbox.write("check.toml", config);
    sandbox
}

/// For each, the parser, whether the source is valid, and whether it has a bracket.
fn summary(findings: &Value) -> Vec<(&str, bool, bool)> {
    let all = findings.as_array().map_or(&[][..], Vec::as_slice).iter();
    let mut rows: Vec<_> = all
        .map(|it| {
            (
                it["parsers"][0].as_str().unwrap(),
                it["valid"] == true,
                it["source"].as_str().unwrap().contains('['),
            )
        })
        .collect();
    rows.sort();
    rows
}

#[test]
fn each_difference_is_one_finding_whose_command_shows_it_again() {
    let sandbox =
        with_servers(&[("lax", &[CHAINS], ""), ("right", &[], ""), ("small", &[NO_BRACKETS], "")]);
    let report = sandbox.json(&format!("{CHECK} --grammar g.y --save found"), 1);
    assert_eq!(summary(&report["findings"]), [("lax", false, false), ("small", true, true)]);
    for finding in report["findings"].as_array().unwrap() {
        let command = finding["reproduce"].as_str().unwrap().strip_prefix("difftest ").unwrap();
        assert!(command.contains("--grammar g.y"), "{command}");
        assert_eq!(sandbox.json(command, 1)["findings"][0]["parsers"], finding["parsers"]);
        let saved = finding["saved"].as_str().unwrap();
        assert!(saved.ends_with(".toy") && saved.contains("fail_") == (finding["valid"] == false));
    }
    // The saved files are a corpus, on which the grammar alone is right.
    sandbox.run("found --generated 0", 0);
}

#[test]
fn the_original_has_the_last_word() {
    let sandbox =
        with_servers(&[("own", &[NO_BRACKETS], "original = true"), ("other", &[NO_BRACKETS], "")]);
    let report = sandbox.json(CHECK, 0);
    assert_eq!(summary(&report["findings"]), []);
    assert_eq!(summary(&report["undescribed"]), [("own", true, true)]);
}

#[test]
fn a_baseline_knows_its_findings_and_shows_a_new_one() {
    let sandbox = with_servers(&[("mine", &[NO_BRACKETS], "")]);
    sandbox.write("known.json", sandbox.json(CHECK, 1).to_string());
    sandbox.run(&format!("{CHECK} --baseline known.json --seed 5"), 0);
    sandbox.write("mine.y", GRAMMAR.replace(NO_BRACKETS.0, "").replace(CHAINS.0, CHAINS.1));
    let report = sandbox.json(&format!("{CHECK} --baseline known.json"), 1);
    let new = report["findings"].as_array().unwrap().iter().filter(|it| it["known"] != true);
    assert_eq!(summary(&new.cloned().collect()), [("mine", false, false)]);
}

#[test]
fn jobs_change_nothing_and_shards_merge() {
    let sandbox = with_servers(&[("mine", &[NO_BRACKETS, CHAINS], "")]);
    let whole = sandbox.json(&format!("{CHECK} --jobs 1"), 1);
    assert_eq!(sandbox.json(&format!("{CHECK} --jobs 3"), 1), whole);
    for shard in 1..=2 {
        sandbox.write(
            &shard.to_string(),
            sandbox.json(&format!("{CHECK} --shard {shard}/2"), 1).to_string(),
        );
    }
    let merged = sandbox.json("merge ./1 ./2", 1);
    assert_eq!(summary(&merged["findings"]), summary(&whole["findings"]));
    assert_eq!(merged["coverage"]["rules"], whole["coverage"]["rules"]);
    assert_eq!(whole["coverage"]["rules"]["covered"], 10);
}

#[test]
fn an_error_that_is_not_of_syntax_is_accepted_or_unsure() {
    // This parser exits with 2 on every name, as for one that is not defined.
    let lexer =
        "%%\n[0-9]+ return NUM;\n[a-z]+ return find(yytext);\n[ \\t\\r\\n] ;\n. return *yytext;\n";
    let sandbox = Sandbox::with(&[
        ("g.y", GRAMMAR),
        ("s.l", lexer),
        ("in/a.toy", "a = 1;"),
        ("in/b.toy", "b = a;"),
    ]);
    let command = json!(format!("{} parse --grammar g.y --lexer s.l {{}}", difftest()));
    let check = |keys: &str, status| {
        sandbox
            .write("check.toml", format!("{LANGUAGE}[parser.mine]\ncommand = {command}\n{keys}"));
        sandbox.run("in --config check.toml --generated 0", status)
    };
    assert!(check("", 1).out.contains("crash"));
    assert!(!check("accept-status = [0, 2]", 0).out.contains("unsure"));
    let unsure = check("unsure-status = [2]", 0);
    assert!(
        unsure.out.contains("unsure on 2") && unsure.err.contains("unsure of most"),
        "{}",
        unsure.err
    );
}

#[test]
fn generated_files_are_named_by_their_verdicts_and_shrink() {
    let sandbox = with_servers(&[("mine", &[NO_BRACKETS], "")]);
    sandbox.run("generate --count 40 --out cases", 0);
    sandbox.run("parse cases/generated_0.toy", 0);
    sandbox.run("parse cases/fail_generated_1.toy", 1);
    assert!(sandbox.run("cases --generated 0", 0).out.contains("40 cases"));
    assert_eq!(
        sandbox.run("generate --case 2", 0).out.as_bytes(),
        sandbox.read("cases/generated_2.toy")
    );
    assert!(!sandbox.run("generate --count 40 --valid", 0).out.contains("fail_"));

    sandbox.write("big.toy", "wait; x = 12 + [y < 3]; show 4;");
    let shrunk = sandbox.run("shrink big.toy --config check.toml", 1).out;
    assert_eq!(shrunk.replace(' ', ""), "show[a];");
}

#[test]
fn what_cannot_work_is_refused() {
    let sandbox = with_servers(&[]);
    sandbox.write("names.y", "%token WORD\n%%\ns: WORD;");
    sandbox.write("none.toml", "");
    for (line, expected) in [
        ("", "no parser to test"),
        (". --generated 0", "no .toy file"),
        (". --bless", "--bless"),
        ("compare", "is for Carbon"),
        ("generate --config none.toml --grammar names.y", "no valid source can be written"),
    ] {
        let error = sandbox.run(line, 2).err;
        assert!(error.contains(expected), "{error}");
    }
}
