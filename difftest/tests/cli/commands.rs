//! The subcommands.

use std::process::Stdio;

use pretty_assertions::assert_eq;
use serde_json::{Value, json};

use crate::Sandbox;

fn sandbox() -> Sandbox {
    Sandbox::with(&[("a.carbon", "namespace N;\n"), ("bad.carbon", "let x: i32 = ;\n")])
}

#[test]
fn parse_prints_the_toolchains_dumps() {
    let postorder = "\
- filename: a.carbon
  parse_tree: [
    {kind: 'FileStart', text: ''},
      {kind: 'NamespaceStart', text: 'namespace'},
      {kind: 'IdentifierNameNotBeforeParams', text: 'N'},
    {kind: 'Namespace', text: ';', subtree_size: 3},
    {kind: 'FileEnd', text: ''},
  ]
";
    let preorder = "\
- filename: a.carbon
  parse_tree: [
    {node_index: 0, kind: 'FileStart', text: ''},
    {node_index: 3, kind: 'Namespace', text: ';', subtree_size: 3, children: [
      {node_index: 1, kind: 'NamespaceStart', text: 'namespace'},
      {node_index: 2, kind: 'IdentifierNameNotBeforeParams', text: 'N'}]},
    {node_index: 4, kind: 'FileEnd', text: ''},
  ]
";
    for parser in ["handwritten", "lalrpop", "combinator"] {
        assert_eq!(sandbox().run(&format!("parse --parser {parser} a.carbon"), 0).out, postorder);
        assert_eq!(
            sandbox().run(&format!("parse --parser {parser} --preorder a.carbon"), 0).out,
            preorder
        );
    }
    assert!(
        sandbox()
            .run("parse --parser yacc a.carbon", 2)
            .err
            .contains("there are handwritten, lalrpop")
    );
}

#[test]
fn parse_gives_one_json_line_a_file_and_the_worst_status() {
    let out = sandbox().run("parse --format json bad.carbon absent.carbon a.carbon", 2).out;
    let lines: Vec<Value> = out.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!(lines.iter().map(|line| &line["valid"]).collect::<Vec<_>>(), [false, false, true]);
    let error = &lines[0]["diagnostics"][0];
    assert_eq!(
        json!([error["severity"], error["code"], error["line"], error["column"]]),
        json!(["error", "expected-expression", 1, 14])
    );
    assert_eq!(
        lines[2]["nodes"][3],
        json!({"kind": "Namespace", "text": ";", "subtree_size": 3, "has_error": false})
    );
}

#[test]
fn parse_keeps_diagnostics_apart_and_can_be_quiet() {
    let run = sandbox().run("parse bad.carbon", 1);
    assert!(
        run.out.contains("'InvalidParse', text: '=', has_error: yes")
            && run.err.contains("--> bad.carbon:1:14")
    );
    let quiet = sandbox().run("parse --quiet bad.carbon", 1);
    assert_eq!(quiet.out + &quiet.err, "");
}

#[test]
fn parse_reads_standard_input_and_ends_quietly_on_a_closed_pipe() {
    let sandbox = Sandbox::with(&[("long.carbon", &"class C;\n".repeat(20_000))]);
    let input = || std::fs::File::open(sandbox.path("long.carbon")).unwrap();
    assert!(
        sandbox
            .command("parse -")
            .stdin(input())
            .output()
            .unwrap()
            .stdout
            .starts_with(b"- filename: -\n")
    );
    for line in
        ["parse -", "parse --format json -", "parse --trace -", "lex -", "generate --count 999"]
    {
        let mut child = sandbox
            .command(line)
            .stdin(input())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        drop(child.stdout.take());
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()), "{line}");
    }
}

#[test]
fn trees_tokens_and_states_can_be_looked_at() {
    assert!(sandbox().run("parse --format dot a.carbon", 0).out.contains("n3 -> n2;"));
    assert!(sandbox().run("lex a.carbon", 0).out.contains("a.carbon:1:11\tIdent\tN\n"));
    assert!(
        sandbox()
            .run("parse --trace bad.carbon", 1)
            .out
            .contains("Items(File) > Semicolon(LetDecl) > Suffixes")
    );
}

#[test]
fn generated_cases_are_a_corpus() {
    let sandbox = Sandbox::with(&[]);
    sandbox.write("one.carbon", sandbox.run("generate --seed 4 --count 40", 0).out);
    sandbox.run("generate --valid --count 5 --out many", 0);
    assert_eq!(sandbox.json("one.carbon --generated 0", 0)["cases"], 40);
    assert_eq!(sandbox.json("many --generated 0", 0)["valid"], 5);
}

#[test]
fn the_grammar_is_exported_drawn_and_explained() {
    let run = |line: &str| sandbox().run(&format!("grammar {line}"), 0).out;
    let bison = run("export --format bison");
    assert!(bison.contains("additive_lhs \"+\" additive_operand"));
    assert!(
        !["%left", "%right", "%nonassoc", "%prec"]
            .iter()
            .any(|declaration| bison.contains(declaration))
    );
    assert!(
        run("graph").contains("-. diamond .->") && run("graph --format dot").starts_with("digraph")
    );
    assert!(run("explain + %").contains("are unrelated"));
    assert!(run("explain 'a * b' ==").contains("path: Multiplicative > Additive > Relational"));
    assert_eq!(run("explain - and").matches("binds tighter").count(), 2);
    assert!(sandbox().run("grammar explain + '&&'", 2).err.contains("`&&` is no operator"));
}

#[test]
fn the_grammar_commands_follow_the_edition() {
    let run = |line: &str, status| sandbox().run(&format!("grammar {line}"), status);
    assert!(run("export --edition 2026", 0).out.contains("\"+\" open_additive_operand"));
    assert!(run("export --format lalrpop --edition 2026", 0).out.contains("PatternPrimary"));
    assert!(run("graph --format dot --edition 2026", 0).out.contains("\"Ref\\nref a\""));
    assert!(!run("graph", 0).out.contains("Ref"));
    assert!(run("explain --edition 2026 as ref", 0).out.contains("path: As > Ref"));
    assert!(run("explain as ref", 2).err.contains("an operator of the 2026 edition"));
}

const TERNARIES: &str = r#"
syntax ternary-if       -> 20  = true_value "if" condition "else" false_value
syntax ternary-operator -> 20  = condition "?" then_case ":" else_case
syntax add              <- 30  = a "+" b
syntax group            <- 100 = "(" inner ")"
"#;

#[test]
fn user_defined_syntax_is_parsed_checked_and_exported() {
    let sandbox = Sandbox::with(&[
        ("ternaries.syntax", TERNARIES),
        (
            "cycle.syntax",
            "syntax a <- A = x \"+\" y\nsyntax b <- B = x \"*\" y\norder A > B\norder B > A\n",
        ),
        (
            "if.syntax",
            "syntax a -> 1 = \"if\" c \"then\" x\nsyntax b -> 1 = \"if\" c \"then\" x \"else\" y\n",
        ),
    ]);
    for strategy in ["trie", "lr", "combinator"] {
        let run = sandbox.run(
            &format!("syntax parse --strategy {strategy} ternaries.syntax 'a if b else c ? d : e'"),
            0,
        );
        assert_eq!(run.out, "(ternary-if a b (ternary-operator c d e))\n");
    }
    sandbox.run("syntax parse ternaries.syntax 'a if'", 1);
    sandbox.run("syntax check ternaries.syntax", 0);
    sandbox.run("syntax check absent.syntax", 2);
    assert!(sandbox.run("syntax check cycle.syntax", 1).err.contains("cycle"));
    assert!(sandbox.run("syntax check if.syntax", 1).out.contains("conflict"));
    assert_eq!(sandbox.run("syntax parse if.syntax 'if p then q'", 0).out, "(a p q)\n");
    assert!(sandbox.run("syntax export ternaries.syntax", 0).out.contains("%%"));
    assert!(sandbox.run("syntax graph ternaries.syntax", 0).out.starts_with("flowchart"));
}

#[test]
fn compare_writes_every_form_and_keeps_names_as_text() {
    let sandbox = Sandbox::with(&[("<script>&.carbon", "fn F(a: i32) -> i32 { return a * 2; }\n")]);
    let table = sandbox
        .run("compare '<script>&.carbon' --runs 1 --json a.json --csv a.csv --html a.html", 0)
        .out;
    assert!(table.contains("Error recovery"));
    let figures: Value = serde_json::from_slice(&sandbox.read("a.json")).unwrap();
    let timings = figures["throughput"][0]["timings"].as_array().unwrap();
    assert_eq!(
        timings.iter().map(|timing| &timing["stage"]).collect::<Vec<_>>(),
        ["lexer", "handwritten", "lalrpop", "combinator"]
    );
    assert!(timings.iter().all(|timing| timing["median_seconds"].as_f64() > Some(0.0)
        && timing["peak_bytes"].as_u64() > Some(0)));
    assert!(figures["recovery"][0]["errors_per_fault"].as_f64() >= Some(1.0));
    assert!(
        csv::Reader::from_reader(&sandbox.read("a.csv")[..])
            .records()
            .map(Result::unwrap)
            .any(|row| &row[3] == "share_kept")
    );
    let page = String::from_utf8(sandbox.read("a.html")).unwrap();
    assert!(page.contains("&lt;script&gt;&amp;.carbon") && !page.contains("<script"));
    assert_eq!(page.matches("<svg").count(), 3);
}

#[test]
fn completions_know_the_flags() {
    assert!(sandbox().run("completions bash", 0).out.contains("--agree-only"));
}
