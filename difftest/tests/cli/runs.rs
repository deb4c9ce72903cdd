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
