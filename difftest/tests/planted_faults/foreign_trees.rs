//! This program as a server whose trees are its own: `planted_faults --trees FORM PARSER [FAULT]`.

use std::process::{Command, ExitCode};

use carbon_syntax::dump::node_text;
use carbon_syntax::{NodeId, NodeKind, Tokens, Tree, lex};
use libtest_mimic::Trial;
use pretty_assertions::assert_eq;
use serde_json::{Value, json};

use crate::faults::FAULTS;

pub const SERVE_FLAG: &str = "--trees";

pub fn serve(arguments: &[String]) -> ExitCode {
    let parsers = difftest::builtin_parsers();
    let parser = parsers.iter().find(|parser| parser.name() == arguments[1]).unwrap();
    let fault = FAULTS.iter().find(|fault| arguments[2..].contains(&fault.name.to_owned()));
    for request in std::io::stdin().lines() {
        let request: Value = serde_json::from_str(&request.unwrap()).unwrap();
        let tokens = lex(std::fs::read(request["path"].as_str().unwrap()).unwrap());
        let parse = parser.parse(&tokens);
        let parse = fault.iter().fold(parse, |parse, fault| (fault.plant)(&tokens, parse));
        let answer = match arguments[0].as_str() {
            _ if !parse.is_valid() || !tokens.diagnostics().is_empty() => json!({"valid": false}),
            "renamed" => json!({"valid": true, "nodes": renamed(&tokens, &parse.tree)}),
            "ranges" => json!({"valid": true, "nodes": ranges(&tokens, &parse.tree)}),
            _ => json!({"valid": true, "output": output(&tokens, &parse.tree)}),
        };
        println!("{answer}");
    }
    ExitCode::SUCCESS
}

fn text(tokens: &Tokens, tree: &Tree, id: NodeId) -> String {
    String::from_utf8_lossy(node_text(tokens, tree, id)).into_owned()
}

fn is_bracket(tree: &Tree, id: NodeId) -> bool {
    matches!(tree.node(id).kind(), NodeKind::ParenExprStart | NodeKind::ParenExpr)
}

fn renamed(tokens: &Tokens, tree: &Tree) -> Vec<Value> {
    let node = |id| {
        let kind = tree.node(id).kind().name().to_lowercase();
        json!({"kind": kind, "text": text(tokens, tree, id), "subtree_size": tree.subtree_size(id)})
    };
    tree.ids().map(node).collect()
}

/// Brackets are dropped, chains of `*` are flat, and every node has a wrapper.
fn ranges(tokens: &Tokens, tree: &Tree) -> Vec<Value> {
    let mut ranges: Vec<[usize; 2]> = Vec::new();
    let mut is_kept = Vec::new();
    for id in tree.ids() {
        let span = tokens.span(tree.node(id).token());
        let own = Some([span.start(), span.end()]).filter(|_| !is_bracket(tree, id));
        let parts = tree.children(id).map(|child| ranges[child.index()]).chain(own);
        ranges.push(
            parts.fold([usize::MAX, 0], |all, part| [all[0].min(part[0]), all[1].max(part[1])]),
        );
        is_kept.push(own.is_some());
        let is_product = |id| tree.node(id).kind() == NodeKind::InfixOperatorStar;
        for child in tree.children(id).filter(|&child| is_product(child) && is_product(id)) {
            is_kept[child.index()] = false;
        }
    }
    let kept = ranges.into_iter().zip(is_kept).filter(|&(_, is_kept)| is_kept);
    kept.flat_map(|([start, end], _)| vec![json!({"start": start, "end": end}); 2]).collect()
}

fn output(tokens: &Tokens, tree: &Tree) -> Vec<String> {
    let node = |id| format!("{} {}", tree.node(id).kind().name(), text(tokens, tree, id));
    tree.ids().filter(|&id| !is_bracket(tree, id)).map(node).collect()
}

/// The report of a run with this server, and with `flags`.
fn check(server: &str, flags: &[&str], baseline: Option<&Value>) -> (Option<i32>, Value) {
    let folder = tempfile::tempdir().unwrap();
    let program = std::env::current_exe().unwrap();
    let command =
        format!("{} {SERVE_FLAG} {server}", shlex::try_quote(program.to_str().unwrap()).unwrap());
    let table =
        format!("[parser.p]\ncommand = {}\nserver = true\ncompare-output = true\n", json!(command));
    std::fs::write(folder.path().join("p.toml"), table).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_difftest"));
    command.current_dir(folder.path()).args(["--config", "p.toml", "--format", "json"]).args(flags);
    if let Some(baseline) = baseline {
        std::fs::write(folder.path().join("known.json"), baseline.to_string()).unwrap();
        command.args(["--baseline", "known.json"]);
    }
    let output = command.output().unwrap();
    (output.status.code(), serde_json::from_slice(&output.stdout).unwrap())
}

const SHORT_RUN: &[&str] = &["--generated", "400"];

fn causes(report: &Value) -> Vec<&str> {
    let findings = report["findings"].as_array().unwrap().iter();
    findings.map(|finding| finding["construct"].as_str().unwrap_or_default()).collect()
}

fn a_right_parser_has_no_finding(form: &str, parser: &str) {
    let (status, report) = check(&format!("{form} {parser}"), SHORT_RUN, None);
    assert_eq!((status, causes(&report)), (Some(0), Vec::new()), "{:#}", report["findings"]);
    let compared = &report["compared"]["p"];
    let count = &compared[if form == "output" { "outputs" } else { "shapes" }];
    assert!(count.as_u64() > Some(300) && compared["trees"] == 0, "{compared}");
}

fn a_wrong_grouping_is_found_once(form: &str, fault: &str, cause: &str) {
    let server = format!("{form} handwritten {fault}");
    let (status, report) = check(&server, SHORT_RUN, None);
    assert_eq!((status, causes(&report)), (Some(1), vec![cause]));
    let source = report["findings"][0]["source"].as_str().unwrap();
    let (_, again) = check(&server, &["--source", source], None);
    assert_eq!(again["findings"][0]["kind"], "tree", "{again:#}");
}

fn a_baseline_knows_one_operator_and_not_another() {
    let server = |fault| format!("output handwritten {fault}");
    let (_, baseline) = check(&server("minus_groups_right"), SHORT_RUN, None);
    let (status, same) = check(&server("minus_groups_right"), SHORT_RUN, Some(&baseline));
    assert_eq!(
        (status, &same["findings"][0]["known"], &same["fixed"]),
        (Some(0), &json!(true), &json!([]))
    );
    let (status, other) = check(&server("times_as_loose_as_plus"), SHORT_RUN, Some(&baseline));
    assert_eq!((status, other["fixed"].as_array().unwrap().len()), (Some(1), 1));
}

pub fn trials() -> Vec<Trial> {
    fn trial(name: String, test: impl FnOnce() + Send + 'static) -> Trial {
        Trial::test(format!("foreign_trees::{name}"), || {
            test();
            Ok(())
        })
    }
    let mut trials = vec![trial("baseline".into(), a_baseline_knows_one_operator_and_not_another)];
    for (form, parser) in
        [("renamed", "handwritten"), ("ranges", "lalrpop"), ("output", "combinator")]
    {
        trials.push(trial(format!("{form}::{parser}"), move || {
            a_right_parser_has_no_finding(form, parser)
        }));
        for (fault, cause) in [
            ("minus_groups_right", "`-` should group to the left with `-`"),
            ("times_as_loose_as_plus", "`*` should bind tighter than `+`"),
        ] {
            trials.push(trial(format!("{form}::{fault}"), move || {
                a_wrong_grouping_is_found_once(form, fault, cause)
            }));
        }
    }
    trials
}
