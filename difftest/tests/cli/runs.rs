//! Seeds, shards, time limits and the forms of the report.

use pretty_assertions::{assert_eq, assert_ne};
use quick_xml::events::Event;

use crate::Sandbox;

const HOSTILE: &str = "let \"</failure>&\x1b[2J%0A\"\n::error::\x07 \u{FFFF}";

#[test]
fn six_hundred_cases_reach_every_node_kind() {
    for seed in 0..3 {
        let report = Sandbox::with(&[]).json(&format!("--generated 600 --seed {seed}"), 0);
        assert_eq!(report["coverage"]["node_kinds"]["missing"], serde_json::json!([]));
        assert_eq!([&report["cases"], &report["generated"], &report["seed"]], [600, 600, seed]);
        assert!(report["generated_tokens"].as_u64().unwrap() >= 50 * 600);
    }
}

#[test]
fn shards_add_up_to_the_whole_and_jobs_change_nothing() {
    let sandbox = Sandbox::with(&[("a.carbon", "class A;"), ("b.carbon", "class B;")]);
    let whole = sandbox.json(". --generated 500 --jobs 1", 0);
    assert_eq!(sandbox.json(". --generated 500 --jobs 7", 0), whole);
    assert_ne!(
        sandbox.json(". --generated 500 --seed 1", 0)["generated_tokens"],
        whole["generated_tokens"]
    );
    let shards =
        [1, 2, 3].map(|part| sandbox.json(&format!(". --generated 500 --shard {part}/3"), 0));
    for field in ["cases", "generated", "valid", "generated_tokens", "edits"] {
        assert_eq!(
            whole[field],
            shards.iter().map(|shard| shard[field].as_u64().unwrap()).sum::<u64>(),
            "{field}"
        );
    }
    for bad in ["0/3", "4/3", "1/0", "1"] {
        assert!(sandbox.run(&format!("--shard {bad}"), 2).err.contains("from 1 to N"));
    }
}

#[test]
fn a_timed_campaign_ends_by_itself() {
    let report = Sandbox::with(&[]).json("--time 200ms", 0);
    assert_eq!((&report["cases"], &report["interrupted"]), (&report["generated"], &false.into()));
}

#[test]
fn source_text_stays_text_in_every_report() {
    let sandbox = Sandbox::with(&[("a,b&.carbon", HOSTILE)]);
    let report = |format: &str| sandbox.run(&format!(". --generated 0 --format {format}"), 1).out;
    for format in ["human", "json", "junit", "github"] {
        assert!(!report(format).contains(|c: char| c.is_control() && c != '\n'), "{format}");
    }
    assert_eq!(sandbox.json(". --generated 0", 1)["findings"][0]["source"], HOSTILE);

    let github = report("github");
    assert_eq!(github.lines().count(), 2);
    assert!(
        github.starts_with("::error file=./a%2Cb&.carbon,line=1,") && github.contains("%250A"),
        "{github}"
    );

    let junit = report("junit");
    let mut reader = quick_xml::Reader::from_str(&junit);
    let events = std::iter::from_fn(|| {
        Some(reader.read_event().unwrap()).filter(|event| *event != Event::Eof)
    });
    let failures = events
        .filter(|event| matches!(event, Event::End(tag) if tag.name().as_ref() == b"failure"));
    assert_eq!(failures.count(), 1);
    assert!(junit.contains("failures=\"1\"") && !junit.contains('\u{FFFF}'));
}

#[test]
fn colour_is_for_terminals_and_honours_no_color() {
    let sandbox = Sandbox::with(&[]);
    let has_colour = |variables: &[(&str, &str)]| {
        let mut command = sandbox.command("--generated 1");
        command
            .env_remove("NO_COLOR")
            .envs(variables.iter().copied())
            .output()
            .unwrap()
            .stdout
            .contains(&0x1B)
    };
    assert!(!has_colour(&[]));
    assert!(has_colour(&[("CLICOLOR_FORCE", "1")]));
    assert!(!has_colour(&[("CLICOLOR_FORCE", "1"), ("NO_COLOR", "1")]));
}

#[test]
fn both_editions_are_generated_unless_one_is_chosen() {
    let sandbox = Sandbox::with(&[]);
    let editions = |options: &str| {
        sandbox.json(&format!("--generated 10 {options}"), 0)["editions"].to_string()
    };
    assert_eq!([editions(""), editions("--edition 2026")], [r#"["2025","2026"]"#, r#"["2026"]"#]);
    sandbox.write("new.carbon", sandbox.run("generate --edition 2026 --count 40", 0).out);
    sandbox.run("generate --edition 2026 --count 40 --out new", 0);
    assert_eq!(sandbox.json(". --generated 0 --edition 2025", 0)["cases"], 80);
}

#[test]
fn a_resumed_campaign_leaves_no_gap() {
    let sandbox = Sandbox::with(&[]);
    let tokens = |options: &str| {
        sandbox.json(&format!("--shard 2/3 {options}"), 0)["generated_tokens"].as_u64().unwrap()
    };
    assert_eq!(
        tokens("--generated 100") + tokens("--from 100 --generated 250"),
        tokens("--generated 250")
    );
}

#[test]
fn a_long_file_is_shown_round_its_error_with_one_hint() {
    let long = format!("{}class 1;\n{}", "class A;\n".repeat(99), "class B;\n".repeat(50));
    let sandbox = Sandbox::with(&[
        ("a.carbon", &long),
        ("b.carbon", "class;"),
        ("c.carbon", "fn F(self);"),
        ("d.carbon", "fn G(self);"),
    ]);
    let out = sandbox.run(". --generated 0", 1).out;
    assert!(out.contains(" 99 | class A;\n  100 | class 1;\n  101 | class B;\n"), "{out}");
    assert_eq!(
        [out.matches("--agree-only").count(), out.matches("`--edition 2026`").count()],
        [1, 1]
    );
    assert_eq!(
        sandbox.run("parse c.carbon d.carbon", 1).err.matches("pass `--edition 2026`").count(),
        1
    );
}
