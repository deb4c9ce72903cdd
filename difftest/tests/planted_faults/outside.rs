//! A default run must report each of the servers' habits once, in words that name it.

use std::process::Command;

use pretty_assertions::assert_eq;
use serde_json::Value;
use tempfile::TempDir;

pub const SERVE_FLAG: &str = "--serve-with-habit";

pub struct Expected {
    pub habit: &'static str,
    kind: &'static str,
    most_findings: usize,
    /// A part of the first finding's cause.
    cause: &'static str,
}

const fn one(habit: &'static str, kind: &'static str, cause: &'static str) -> Expected {
    Expected { habit, kind, most_findings: 1, cause }
}

pub const EXPECTED: &[Expected] = &[
    one("comment-after-comma", "verdict", "a comment between `,` and `)`"),
    one("else-if-gap", "verdict", "any gap but the usual one between `else` and `if`"),
    one("keyword-prefix", "verdict", "a name that starts with a keyword"),
    Expected { most_findings: 3, ..one("cr-in-block-string", "verdict", "a CR") },
    Expected {
        most_findings: 2,
        ..one("trailing-garbage", "verdict", "anything after a whole source")
    },
    one("exponential", "hang", " deep, with time that grows much faster"),
    one("quadratic", "slow", "repetitions, with time that grows much faster"),
    one("precedence-in-arguments", "tree", "in `Suffix = Suffix '(' Arguments? ')'`"),
    one("long-list", "crash", "a list with 255 repetitions"),
    one("deep-nesting", "crash", "brackets 160 deep"),
    one("buffer-boundary", "verdict", "a token String across byte 4096"),
    one("leaked-state", "state", "the requests before it"),
];

struct Folder(TempDir);

impl Folder {
    fn with(habit: &str, limits: &str) -> Self {
        let folder = TempDir::new().unwrap();
        let program = std::env::current_exe().unwrap();
        let command = shlex::try_join([program.to_str().unwrap(), SERVE_FLAG, habit]).unwrap();
        let table = format!("[parser.p]\ncommand = {command:?}\nserver = true\n{limits}");
        std::fs::write(folder.path().join("p.toml"), table).unwrap();
        Self(folder)
    }

    #[track_caller]
    fn report(&self, line: &str, status: i32) -> Value {
        let mut command = Command::new(env!("CARGO_BIN_EXE_difftest"));
        command
            .args(shlex::split(line).unwrap())
            .args(["--format", "json"])
            .current_dir(self.0.path());
        let output = command.output().unwrap();
        let [out, errors] =
            [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
        assert_eq!(output.status.code(), Some(status), "{line}\n{out}{errors}");
        serde_json::from_str(&out).unwrap()
    }
}

pub fn is_reported_once(expected: &Expected) {
    let folder = Folder::with(expected.habit, "");
    let report = folder.report("--config p.toml", 1);
    let (findings, first) = (report["findings"].as_array().unwrap(), &report["findings"][0]);
    assert!(findings.len() <= expected.most_findings && report["unexamined"] == 0, "{findings:#?}");
    assert!(
        first["kind"] == expected.kind
            && first["construct"].as_str().unwrap().contains(expected.cause),
        "{first:#}"
    );
    if matches!(expected.kind, "hang" | "slow") {
        return;
    }
    let command = first["reproduce"].as_str().unwrap();
    assert!(command.len() < 200, "{command}");
    let again = folder.report(command.strip_prefix("difftest ").unwrap(), 1);
    assert_eq!(again["findings"][0]["kind"], first["kind"]);
    match expected.habit {
        "leaked-state" => assert_eq!(first["preceded_by"], serde_json::json!(["'''"])),
        "comment-after-comma" | "keyword-prefix" => {
            std::fs::write(folder.0.path().join("known.json"), report.to_string()).unwrap();
            folder.report("--config p.toml --baseline known.json --generated 900 --seed 5", 0);
        }
        _ => {}
    }
}

pub fn a_stated_limit_is_no_bug() {
    let report = Folder::with("deep-nesting", "max-depth = 159\nmax-size = 5000\n")
        .report("--config p.toml --generated 1000", 0);
    assert_eq!(report["findings"], serde_json::json!([]));
    Folder::with("deep-nesting", "max-depth = 160\nmax-size = 5000\n")
        .report("--config p.toml --generated 1000", 1);
}
