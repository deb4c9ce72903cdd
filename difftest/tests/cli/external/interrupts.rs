//! Ctrl-C and SIGTERM.

use std::os::unix::process::CommandExt;
use std::process::Stdio;
use std::time::Duration;

use pretty_assertions::assert_eq;
use rustix::process::{Pid, Signal, kill_process_group, test_kill_process_group};
use serde_json::{Value, json};

use super::external;
use super::programs::programs;
use crate::{Run, Sandbox};

/// Sends the signal once a parser has written the id of its process group to `ready`, and requires
/// that neither that group nor a temporary folder is left.
fn interrupt(sandbox: &Sandbox, line: &str, signal: Signal) -> Run {
    std::fs::create_dir_all(sandbox.path("tmp")).unwrap();
    let mut command = sandbox.command(line);
    command.env("TMPDIR", sandbox.path("tmp")).process_group(0);
    let child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let polls = || (0..6000).inspect(|_| std::thread::sleep(Duration::from_millis(10)));
    let group = polls()
        .find_map(|_| std::fs::read_to_string(sandbox.path("ready")).ok()?.trim().parse().ok());
    kill_process_group(Pid::from_child(&child), signal).unwrap();
    let output = child.wait_with_output().unwrap();
    let group = Pid::from_raw(group.unwrap()).unwrap();
    assert!(polls().take(1000).any(|_| test_kill_process_group(group).is_err()));
    assert_eq!(sandbox.path("tmp").read_dir().unwrap().count(), 0);
    let [out, err] = [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
    Run { status: output.status.code().unwrap(), out, err }
}

#[test]
fn a_timed_campaign_reports_and_says_how_to_go_on() {
    let sandbox = Sandbox::with(&[]);
    let parser = external("echo $$ >ready; parse");
    let run =
        interrupt(&sandbox, &format!("--time 5m --seed 3 --format json {parser}"), Signal::INT);
    let report: Value = serde_json::from_str(&run.out).unwrap();
    assert_eq!(
        (run.status, &report["interrupted"], &report["findings"]),
        (0, &json!(true), &json!([]))
    );
    let resume = format!("difftest --time 5m --seed 3 --from {} --external ", report["generated"]);
    assert!(report["resume"].as_str().unwrap().starts_with(&resume), "{report:#}");
}

#[test]
fn a_bounded_run_that_is_cut_short_is_not_green() {
    let parser = external("echo $$ >ready; parse");
    let run = interrupt(
        &Sandbox::with(&[]),
        &format!("--generated 999999 --format junit {parser}"),
        Signal::TERM,
    );
    assert!(run.status == 2 && run.out.contains("errors=\"1\""), "{}", run.out);
}

#[test]
fn shrink_shows_progress_and_prints_its_best_so_far() {
    let sandbox = programs();
    let parser = external(
        "if grep -q while $0 && ! grep -q Pump $0; then echo >>n; fi; [ -e n ] && [ $(wc -l <n) = 3 ] && echo $$ >ready; sh slow.sh $0",
    );
    let run = interrupt(&sandbox, &format!("shrink loop.carbon {parser}"), Signal::INT);
    assert!(run.status == 2 && run.err.contains("shrinking: "), "{}", run.err);
    assert!(run.out.contains("while") && !run.out.contains("Pump"), "{}", run.out);
}

#[test]
fn a_parser_that_hangs_and_ignores_signals_is_not_left_behind() {
    let parser = external("grep -q while $0 && echo $$ >ready; sh hang.sh $0");
    let run =
        interrupt(&programs(), &format!("shrink loop.carbon --timeout 5m {parser}"), Signal::TERM);
    assert!(run.status == 2 && run.err.contains("interrupted"), "{}", run.err);
}
