//! `difftest compare`, with what it adds to the built-in parsers' figures.

use serde_json::Value;

use crate::Sandbox;

const LAMBDA: &str = "fn F(a: i32) -> i32 { return G(fn => a * 2); }\n";

#[test]
fn servers_are_marked_and_a_page_gets_the_tables_of_the_edition() {
    let page = "A\r\n<!-- compare 2025 kinds -->\r\nkept\r\n<!-- end -->\r\n\
                <!-- compare 2026 kinds -->\r\nstale\r\n<!-- end -->\r\nZ";
    let config = r#"[parser."yes|<b>"]
        command = "sh yes.sh"
        server = true
        [parser.once]
        command = "true""#;
    let server = r#"while read -r line; do echo '{"valid": true}'; done"#;
    let files = [("a.carbon", LAMBDA), ("a.md", page), ("a.toml", config), ("yes.sh", server)];
    let sandbox = Sandbox::with(&files);
    let options = "--edition 2026 --runs 1 --config a.toml --json a.json --update a.md";
    let run = sandbox.run(&format!("compare a.carbon {options}"), 0);
    assert!(
        run.err.contains("once is left out") && run.err.contains("verdict on `broken`"),
        "{}",
        run.err
    );

    let figures: Value = serde_json::from_slice(&sandbox.read("a.json")).unwrap();
    let joined = &figures["throughput"][0];
    assert_eq!(joined["timings"][4]["includes_pipe"], true);
    assert_eq!(joined["ratios"].as_array().unwrap().len(), 6);
    assert!(joined["distinct_share"].as_f64() < Some(0.5), "one function has few remixes");
    assert!(figures["recovery"][0]["alone"]["errors_per_fault"]["low"].as_f64() > Some(0.9));

    let page = String::from_utf8(sandbox.read("a.md")).unwrap();
    assert!(page.starts_with("A\r\n<!-- compare 2025 kinds -->\r\nkept\r\n"), "{page}");
    assert!(page.ends_with("\r\n<!-- end -->\r\nZ") && !page.contains("stale"), "{page}");
    assert!(page.contains("\r\n| yes\\|\\<b\\> (with the pipe) | "), "{page}");
}

#[test]
fn what_cannot_be_compared_is_refused_at_once() {
    let config = "[parser.lalrpop]\ncommand = \"true\"\nserver = true";
    let sandbox = Sandbox::with(&[("a.carbon", LAMBDA), ("a.md", "A"), ("difftest.toml", config)]);
    for (options, cause) in [
        ("", "no valid declaration of the 2025 edition"),
        ("--update a.md", "no line such as `<!-- compare"),
        ("--with other", "no `[parser.other]`"),
        ("--with lalrpop", "two parsers are named lalrpop"),
    ] {
        let error = sandbox.run(&format!("compare a.carbon {options}"), 2).err;
        assert!(error.contains(cause), "{error}");
    }
}
