//! The `difftest` command, run as its users run it.

mod commands;
#[cfg(unix)]
mod compare;
#[cfg(unix)]
mod external;
mod files;
mod grammar_checks;
mod grammar_diff;
mod map;
mod runs;
#[cfg(all(unix, not(packaged)))]
mod tutorial;
mod user_language;

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

/// A folder to run in.
struct Sandbox(TempDir);

struct Run {
    status: i32,
    out: String,
    err: String,
}

impl Sandbox {
    fn with(files: &[(&str, &str)]) -> Self {
        let sandbox = Self(TempDir::new().unwrap());
        files.iter().for_each(|(name, text)| sandbox.write(name, text));
        sandbox
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, text: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), text).unwrap();
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    /// `line` is split as a shell would split it.
    fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_difftest"));
        command
            .args(shlex::split(line).unwrap())
            .current_dir(self.0.path())
            .env_remove("CLICOLOR_FORCE");
        command
    }

    /// Runs a command that must end with `status`.
    #[track_caller]
    fn run(&self, line: &str, status: i32) -> Run {
        let output = self.command(line).output().unwrap();
        let [out, err] =
            [output.stdout, output.stderr].map(|text| String::from_utf8_lossy(&text).into_owned());
        let run = Run { status: output.status.code().unwrap(), out, err };
        assert_eq!(run.status, status, "difftest {line}\n{}{}", run.out, run.err);
        run
    }

    #[track_caller]
    fn json(&self, line: &str, status: i32) -> Value {
        serde_json::from_str(&self.run(&format!("{line} --format json"), status).out).unwrap()
    }
}
