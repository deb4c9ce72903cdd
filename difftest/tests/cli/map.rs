//! The report on a parser that lacks much of a grammar.

use crate::Sandbox;

const CHECK: &str = "--grammar whole.y --config poor.toml --generated 300";

/// The parser has half of the commands, and none of the options of `set`. Each command has a shape
/// of its own, so that no two are one finding.
fn sandbox() -> Sandbox {
    let grammar = |step: usize, options: &str| {
        let command = |n: usize| {
            let tail: String = (0..7).map(|bit| [" '+'", " '-'"][n >> bit & 1]).collect();
            format!("| \"c{n}\"{tail}\n")
        };
        let commands: String = (0..70).step_by(step).map(command).collect();
        format!(
            "%%\nstatement: set | command;\nset: \"set\" {options};\ncommand: \"go\"\n{commands};"
        )
    };
    let options = "| \"<script>&\" option; option: '1' '2' | '3' '3' '4' | '5' '6' '6' '7'";
    let difftest = env!("CARGO_BIN_EXE_difftest");
    let server = format!("'{difftest}' parse --serve --grammar half.y");
    let config = format!("[parser.'<b>poor']\ncommand = {server:?}\nserver = true\n");
    let (whole, half) = (grammar(1, options), grammar(2, ""));
    Sandbox::with(&[("whole.y", &whole), ("half.y", &half), ("poor.toml", &config)])
}

#[test]
fn many_findings_start_with_a_map_and_the_rest_are_on_request() {
    let sandbox = sandbox();
    let report = sandbox.json(CHECK, 1);
    sandbox.write("report.json", report.to_string());
    let all = report["findings"].as_array().unwrap().len();
    let short = sandbox.run("merge report.json", 1).out;
    let start =
        "<b>poor accepts 39 of the 78 rules tried\n  command   37 of 72\n  set        2 of 6\n";
    assert!(short.starts_with(start), "{short}");
    assert_eq!(short.matches("finding[").count(), 15);
    assert!(short.contains(&format!("not shown: {} more findings", all - 15)), "{short}");
    // The finding that costs the most rules comes first.
    let first = short.split("finding[").nth(1).unwrap();
    assert!(
        first.contains("<script>&") && first.contains("4 rules were never accepted"),
        "{short}"
    );
    assert_eq!(sandbox.run("merge report.json --all", 1).out.matches("finding[").count(), all);
}

#[test]
fn the_page_links_rules_and_findings_and_keeps_text_as_text() {
    let page = sandbox().run(&format!("{CHECK} --format html"), 1).out;
    assert_eq!(page.matches("<script").count(), 1);
    assert!(!page.contains("<b>") && page.contains("<th>&lt;b&gt;poor</th>"));
    let row = |rule: &str| {
        page.lines().find(|it| it.starts_with("<tr id=") && it.contains(rule)).unwrap()
    };
    assert!(row("&quot;c2&quot;").contains("<td class=accepted>yes</td>"));
    assert!(row("option: &apos;3&apos;").contains("<td class=rejected>no <a href=#f1>"));
    for link in page.split("href=#").skip(1) {
        let target = link.split('>').next().unwrap();
        assert!(page.contains(&format!("id={target}>")), "{target}");
    }
}

#[test]
fn a_rule_that_only_stood_beside_a_gap_is_not_marked_as_rejected() {
    let grammar = |more: &str| format!("%%\ns: c | s c; c: 'a' | 'b' {more};");
    let config = format!(
        "[language]\ngrammar = 'whole.y'\nextension = 'txt'\n[parser.p]\ncommand = {:?}\n",
        format!("'{}' parse --grammar half.y {{}}", env!("CARGO_BIN_EXE_difftest"))
    );
    let (whole, half) = (grammar("| 'x'"), grammar(""));
    let sandbox = Sandbox::with(&[
        ("whole.y", &whole),
        ("half.y", &half),
        ("p.toml", &config),
        ("in/1.txt", "x"),
        ("in/2.txt", "xxxxbxxxx"),
    ]);
    let map = &sandbox.json("in --config p.toml --generated 0", 1)["maps"][0];
    let rule =
        map["rules"].as_array().unwrap().iter().position(|it| it["text"] == "c: 'b'").unwrap();
    let marks = map["parsers"]["p"]["marks"].as_str().unwrap();
    assert!(!marks[rule..].starts_with('-') && marks.ends_with('-'), "{marks}");
}

#[test]
fn a_rule_that_one_run_saw_accepted_is_accepted_in_their_merger() {
    let report = |marks: &str| {
        let rules = ["a", "b", "c"].map(|text| serde_json::json!({"text": text, "construct": "s"}));
        let map = serde_json::json!({"rules": rules, "parsers": {"p": {"marks": marks}}});
        serde_json::json!({"findings": [], "parsers": ["p"], "maps": [map]}).to_string()
    };
    let sandbox = Sandbox::with(&[("1.json", &report("-..")), ("2.json", &report("+-."))]);
    assert_eq!(sandbox.json("merge 1.json 2.json", 0)["maps"][0]["parsers"]["p"]["marks"], "+-.");
}
