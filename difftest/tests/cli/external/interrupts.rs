//! Signals, and what a parser that is killed leaves behind.

use std::os::unix::process::CommandExt;
use std::os::unix::process::ExitStatusExt;
use std::process::{Command, Stdio};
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
    send(sandbox, sandbox.command(line), &[signal])
}

/// The status of a death by a signal is minus its number.
fn send(sandbox: &Sandbox, mut command: Command, signals: &[Signal]) -> Run {
    std::fs::create_dir_all(sandbox.path("tmp")).unwrap();
    heed_signals(&mut command);
    command.env("TMPDIR", sandbox.path("tmp")).process_group(0);
    let child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let polls = || (0..6000).inspect(|_| std::thread::sleep(Duration::from_millis(10)));
    let group = polls()
        .find_map(|_| std::fs::read_to_string(sandbox.path("ready")).ok()?.trim().parse().ok());
    for &signal in signals {
        kill_process_group(Pid::from_child(&child), signal).unwrap();
    }
    let output = child.wait_with_output().unwrap();
    let group = Pid::from_raw(group.unwrap()).unwrap();
    assert!(polls().take(1000).any(|_| test_kill_process_group(group).is_err()));
    assert_eq!(sandbox.path("tmp").read_dir().unwrap().count(), 0);
    let [out, err] = [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
    let status = output.status.code().or(output.status.signal().map(|number| -number));
    Run { status: status.unwrap(), out, err }
}

/// A shell starts its background jobs, which these tests may be, with some signals ignored.
#[allow(unsafe_code)]
fn heed_signals(command: &mut Command) {
    // SAFETY: `signal` may be called between `fork` and `exec`.
    unsafe {
        command.pre_exec(|| {
            for signal in [libc::SIGINT, libc::SIGQUIT, libc::SIGHUP] {
                libc::signal(signal, libc::SIG_DFL);
            }
            Ok(())
        });
    }
}

/// The command, started by a shell that first runs `script`.
fn after(script: &str, command: &Command) -> Command {
    let mut shell = Command::new("sh");
    shell.args(["-c", &format!(r#"{script}; exec "$0" "$@""#)]);
    shell.arg(command.get_program()).args(command.get_args());
    shell.current_dir(command.get_current_dir().unwrap());
    shell
}

#[test]
fn a_signal_that_is_ignored_stays_ignored() {
    let line = format!("--source 'class A;' {}", external("echo $$ >ready; sleep 0.1; parse"));
    for (script, status) in [("trap '' HUP", 0), ("true", 2)] {
        let sandbox = Sandbox::with(&[]);
        let run = send(&sandbox, after(script, &sandbox.command(&line)), &[Signal::HUP]);
        assert_eq!((run.status, run.out.contains("interrupted")), (status, status != 0));
    }
}

#[test]
fn sigquit_leaves_no_parser_and_no_folder() {
    let sandbox = Sandbox::with(&[]);
    let line = format!("--timeout 5m {}", external("mktemp; echo $$ >ready; sleep 300"));
    let run = send(&sandbox, after("ulimit -c 0", &sandbox.command(&line)), &[Signal::QUIT]);
    assert_eq!(run.status, -libc::SIGQUIT);
}

#[test]
fn the_temporary_files_of_a_parser_that_times_out_are_removed() {
    let script = "if grep -q u8 $0; then touch $TMPDIR/mine && echo >>made; sleep 60; fi; parse";
    let server = "[parser.server]\nserver = true\n\
        command = \"sh -c 'touch $TMPDIR/its && echo >started; exec $0 parse --serve' ";
    let program = shlex::try_quote(env!("CARGO_BIN_EXE_difftest")).unwrap();
    let sandbox = Sandbox::with(&[("tmp/.keep", ""), ("p.toml", &format!("{server}{program}\""))]);
    let line = format!("--source u8 --timeout 300ms --config p.toml {}", external(script));
    let output = sandbox.command(&line).env("TMPDIR", sandbox.path("tmp")).output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(sandbox.path("made").exists() && sandbox.path("started").exists());
    assert_eq!(sandbox.path("tmp").read_dir().unwrap().count(), 1);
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
