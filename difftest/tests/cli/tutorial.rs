//! The commands of docs/tutorial.md, with what it says that they print.

use std::path::Path;
use std::process::Command;

use crate::Sandbox;

const END_OF_COMMAND: &str = "-- end of command --";

#[test]
fn the_tutorial_works_as_it_is_written() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let tutorial = std::fs::read_to_string(root.join("docs/tutorial.md")).unwrap();
    // Each command, and lines that it prints in that order.
    let mut steps: Vec<(String, Vec<&str>)> = Vec::new();
    for block in tutorial.split("```").skip(1).step_by(2) {
        let (kind, text) = block.split_once('\n').unwrap();
        match kind {
            "toml" => steps.push((format!("cat >>difftest.toml <<'END'\n{text}END"), Vec::new())),
            "console" => text.lines().for_each(|line| match line.strip_prefix("$ ") {
                Some(command) => steps.push((command.into(), Vec::new())),
                None => {
                    steps.last_mut().unwrap().1.extend(Some(line).filter(|&line| line != "..."))
                }
            }),
            _ => {}
        }
    }
    assert!(steps.len() > 10);

    let sandbox = Sandbox::with(&[]);
    std::os::unix::fs::symlink(root.join("examples"), sandbox.path("examples")).unwrap();
    let programs = Path::new(env!("CARGO_BIN_EXE_difftest")).parent().unwrap();
    let keep_status = format!("status=$?; echo '{END_OF_COMMAND}'; (exit $status)");
    let script: String =
        steps.iter().map(|(command, _)| format!("{command}\n{keep_status}\n")).collect();
    let output = Command::new("sh")
        .args(["-c", &format!("exec 2>&1\n{script}")])
        .env("PATH", format!("{}:{}", programs.display(), std::env::var("PATH").unwrap()))
        .env_remove("CLICOLOR_FORCE")
        .current_dir(sandbox.path(""))
        .output()
        .unwrap();
    let output = String::from_utf8_lossy(&output.stdout);
    let outputs: Vec<&str> = output.split_terminator(&format!("{END_OF_COMMAND}\n")).collect();
    assert_eq!(outputs.len(), steps.len(), "{output}");
    for ((command, expected), output) in steps.iter().zip(outputs) {
        let mut lines = output.lines();
        for wanted in expected {
            assert!(
                lines.any(|line| line == *wanted),
                "`{command}` lacks `{wanted}` in:\n{output}"
            );
        }
        assert!(!expected.is_empty() || output.is_empty(), "`{command}` printed:\n{output}");
    }
}
