//! `cargo run -p difftest corpus/`, as a test of its own so that cargo-mutants can run it alone.

#![cfg(not(packaged))]

use std::process::Command;

#[test]
fn the_main_job_passes_and_covers_the_grammar() {
    let corpus = concat!(env!("CARGO_MANIFEST_DIR"), "/../corpus");
    let run = Command::new(env!("CARGO_BIN_EXE_difftest")).arg(corpus).output().unwrap();
    let report = String::from_utf8_lossy(&run.stdout);
    assert!(run.status.success(), "{report}{}", String::from_utf8_lossy(&run.stderr));
    let coverage =
        report.lines().find(|line| line.starts_with("generated cases cover all ")).unwrap();
    assert!(coverage.contains(" node kinds, all "), "{coverage}");
}
