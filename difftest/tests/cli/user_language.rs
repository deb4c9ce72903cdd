//! Commands on a language that Bison and Flex files define.

use std::io::Write;
use std::process::Stdio;

use carbon_grammar::{Generator, Grammar, Reason};
use carbon_syntax::{Edition, TokenId, lex_in};
use serde_json::{Value, json};

use crate::Sandbox;

const GRAMMAR: &str = "%token NUM NAME\n%left '+'\n%%\nsum: sum '+' sum | NUM | NAME;\n";
const LEXER: &str =
    "%%\n[0-9]+ return NUM;\n[a-z]+ return lookup(yytext);\n[ \\n] ;\n. return *yytext;\n";
const FILES: &str = "--grammar lang/g.y --lexer lang/s.l";

fn sandbox() -> Sandbox {
    let config =
        "[language]\ngrammar = 'g.y'\nlexer = 's.l'\nextension = 'sum'\ntokens.NAME = '[a-z]+'\n";
    Sandbox::with(&[
        ("lang/g.y", GRAMMAR),
        ("lang/s.l", LEXER),
        ("lang/difftest.toml", config),
        ("good.sum", "1 +\n2"),
        ("bad.sum", "1 + + 2\n"),
        ("name.sum", "a"),
    ])
}

#[test]
fn lex_prints_each_token_with_its_place() {
    let run = sandbox().run(&format!("lex {FILES} good.sum"), 0);
    assert_eq!(run.out, "good.sum:1:1\tNUM\t1\ngood.sum:1:3\t'+'\t+\ngood.sum:2:1\tNUM\t2\n");
}

#[test]
fn parse_prints_the_tree_in_each_format() {
    let sandbox = sandbox();
    let parse = |options: &str| sandbox.run(&format!("parse {FILES} good.sum {options}"), 0).out;
    let tree = "good.sum\n  sum (rule 1)\n    sum (rule 2)\n      NUM 1\n    '+' +\n    sum (rule 2)\n      NUM 2\n";
    assert_eq!(parse("--format tree"), tree);
    assert!(parse("").ends_with("    {kind: \"sum\", rule: 1, subtree_size: 6},\n  ]\n"));
    assert_eq!(parse("--format dot").matches(" -> ").count(), 5);
    assert_eq!(parse("--quiet"), "");
    let nodes = &sandbox.json(&format!("parse {FILES} good.sum"), 0)["nodes"];
    assert_eq!(
        nodes[0],
        json!({"kind": "NUM", "text": "1", "start": 0, "end": 1, "subtree_size": 1})
    );
    assert_eq!(
        nodes[5],
        json!({"kind": "sum", "rule": 1, "start": 0, "end": 5, "subtree_size": 6})
    );
}

#[test]
fn a_syntax_error_shows_its_place_and_what_could_come() {
    let expected = "error: unexpected `+`\n --> bad.sum:1:5\n  |\n1 | 1 + + 2\n  |     ^ expected one of NUM, NAME\n";
    assert_eq!(sandbox().run(&format!("parse {FILES} bad.sum"), 1).err, expected);
}

#[test]
fn an_unread_rule_gives_no_verdict_until_the_table_fills_it() {
    let sandbox = sandbox();
    assert!(
        sandbox
            .run(&format!("parse {FILES} name.sum"), 2)
            .err
            .contains("no verdict: the rule at s.l:3")
    );
    assert_eq!(sandbox.json(&format!("parse {FILES} name.sum"), 2)["valid"], Value::Null);
    sandbox.run("parse --config lang/difftest.toml name.sum", 0);
}

#[test]
fn flags_outrank_the_table() {
    let sandbox = sandbox();
    sandbox.write("other.y", "%token NUM NAME\n%%\nsum: NUM '+' '+' NUM;");
    sandbox.write("a.carbon", "class C;");
    sandbox.run("parse --config lang/difftest.toml --grammar other.y bad.sum", 0);
    sandbox.run("parse --config lang/difftest.toml --edition 2025 a.carbon", 0);
    assert!(sandbox.run("parse --lexer lang/s.l good.sum", 2).err.contains("--grammar"));
    assert!(sandbox.run("parse --terminals good.sum", 2).err.contains("--grammar"));
}

#[test]
fn grammar_check_says_what_is_missing_and_its_table_works() {
    let sandbox = sandbox();
    let check = sandbox.json(&format!("grammar check {FILES}"), 0);
    let expected = json!({"rules": 4, "states": 7, "shift_reduce": 0, "reduce_reduce": 0, "unspelled": ["NAME"], "unread": [3]});
    for (key, value) in expected.as_object().unwrap() {
        assert_eq!(&check[key], value, "{key}");
    }
    let text = sandbox.run(&format!("grammar check {FILES}"), 0).out;
    assert!(text.contains("s.l:3  [a-z]+  (what it does depends on `lookup`)"), "{text}");
    sandbox.write("difftest.toml", text.split_once("start from:\n").unwrap().1);
    sandbox.run("parse good.sum", 0);

    sandbox.write("broken.l", "%%\n[a ;\n");
    assert!(sandbox.run("grammar check --lexer broken.l", 2).err.contains("broken.l:2:5: "));
}

#[test]
fn a_server_answers_every_line() {
    let sandbox = sandbox();
    let mut command = sandbox.command(&format!("parse --serve {FILES}"));
    let mut server = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let requests = ["good.sum", "bad.sum", "name.sum", "none"]
        .map(|path| format!("{}\n", json!({"path": path})));
    server.stdin.take().unwrap().write_all((requests.concat() + "?\n").as_bytes()).unwrap();
    let output = String::from_utf8(server.wait_with_output().unwrap().stdout).unwrap();
    let answers: Vec<Value> =
        output.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let found: Vec<_> = answers
        .iter()
        .map(|answer| (answer["valid"].as_bool(), answer["error"].is_string()))
        .collect();
    assert_eq!(
        found,
        [
            (Some(true), false),
            (Some(false), false),
            (None, false),
            (Some(false), true),
            (Some(false), true)
        ]
    );
}

#[test]
fn the_exported_grammar_reads_back_and_agrees_with_the_oracle() {
    for &edition in Edition::ALL {
        let sandbox = Sandbox::with(&[]);
        sandbox
            .write("carbon.y", sandbox.run(&format!("grammar export --edition {edition}"), 0).out);
        let generator = Generator::new_in(20, edition);
        let cases: Vec<_> = (0..600)
            .map(|case| lex_in(generator.case(case).source, edition))
            .map(|tokens| (Grammar::of(edition).rule_on(&tokens).err(), tokens))
            // The export has the productions, and none of the other rules.
            .filter(|(rejection, _)| rejection.is_none_or(|it| it.reason == Reason::Unexpected))
            .collect();
        let mut command = String::from("parse --grammar carbon.y --terminals --format json");
        for (number, (_, tokens)) in cases.iter().enumerate() {
            let names: String =
                tokens.kinds().iter().map(|kind| format!("T_{}\n", kind.name())).collect();
            sandbox.write(&number.to_string(), names);
            command += &format!(" {number}");
        }
        let output = sandbox.run(&command, 1).out;
        assert_eq!(output.lines().count(), cases.len());
        for ((rejection, tokens), answer) in cases.iter().zip(output.lines()) {
            let line =
                serde_json::from_str::<Value>(answer).unwrap()["diagnostics"][0]["line"].as_u64();
            let offset = line.map(|line| tokens.span(TokenId::new(line as usize - 1)).start());
            assert_eq!(offset.is_some(), rejection.is_some(), "{answer}");
            assert!(rejection.zip(offset).is_none_or(|(it, offset)| it.allows(offset)), "{answer}");
        }
        let rejected = cases.iter().filter(|(rejection, _)| rejection.is_some()).count();
        assert!(rejected > 50 && cases.len() - rejected > 200);
    }
}
