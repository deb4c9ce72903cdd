//! Any program as a parser.

use std::ffi::OsStr;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::str::FromStr;
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use tempfile::TempDir;
use wait_timeout::ChildExt;

use super::patience::{Patience, limit_for};
use super::{Failure, Opinion, Rejection, Wait, detach};
use crate::judge::Kind;
use crate::shape::{Dump, Shape, lines, shown};

const PATH_WORD: &str = "{}";
const MAX_OUTPUT_BYTES: u64 = 256 << 20;
const MAX_ERROR_BYTES: u64 = 4096;
/// How long to wait for the end of the output, which a process left behind may be holding open.
const OUTPUT_GRACE: Duration = Duration::from_secs(2);

#[derive(Clone, Debug)]
pub(crate) struct External {
    name: String,
    command: String,
    words: Vec<String>,
}

impl FromStr for External {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let is_name = |name: &str| {
            !name.is_empty() && !name.contains(|c: char| c.is_whitespace() || c.is_control())
        };
        let (name, command) = text
            .split_once('=')
            .filter(|(name, _)| is_name(name))
            .ok_or("expected NAME=COMMAND")?;
        let words = shlex::split(command).ok_or("the command has a quote that is never closed")?;
        if words.is_empty() {
            return Err("the command is empty");
        }
        Ok(Self { name: name.into(), command: command.into(), words })
    }
}

/// The folder in which one thread writes sources. It is made on first use.
#[derive(Default)]
pub(super) struct Scratch(Option<TempDir>);

impl Scratch {
    fn write(&mut self, source: &[u8]) -> io::Result<PathBuf> {
        let folder = self.0.take().map_or_else(|| TempDir::with_prefix("difftest-"), Ok)?;
        let path = self.0.insert(folder).path().join("case.carbon");
        fs::write(&path, source).map(|()| path)
    }
}

impl External {
    pub(crate) fn name(&self) -> &str {
        &self.name
    }

    /// As it was given on the command line.
    pub(crate) fn argument(&self) -> String {
        format!("{}={}", self.name, self.command)
    }

    pub(super) fn ask(
        &self,
        source: &[u8],
        scratch: &mut Scratch,
        patience: &Patience,
        wait: Wait,
    ) -> Result<Opinion> {
        let context = || format!("cannot run `{}` for the parser `{}`", self.words[0], self.name);
        let path = scratch.write(source).context("cannot write a source to a temporary folder")?;
        let word = |word| if word == PATH_WORD { path.as_os_str() } else { OsStr::new(word) };
        let mut command = Command::new(&self.words[0]);
        command.args(self.words[1..].iter().map(String::as_str).map(word));
        command.stdin(File::open(&path)?).stdout(Stdio::piped()).stderr(Stdio::piped());

        let started = Instant::now();
        let mut child = detach(&mut command).spawn().with_context(context)?;
        let output = collect(child.stdout.take().with_context(context)?, MAX_OUTPUT_BYTES);
        let errors = collect(child.stderr.take().with_context(context)?, MAX_ERROR_BYTES);
        let status =
            child.wait_timeout(limit_for(source, patience.limit(wait))).with_context(context)?;
        kill_group(&mut child);
        let Some(status) = status else {
            patience.note_hang();
            return Ok(Opinion::Fails(Failure::hang()));
        };
        patience.note_answer(started.elapsed());

        let [output, errors] =
            [output, errors].map(|stream| stream.recv_timeout(OUTPUT_GRACE).unwrap_or_default());
        // The temporary folder's name would make two runs' reports differ.
        let errors =
            String::from_utf8_lossy(&errors).replace(&*path.to_string_lossy(), "case.carbon");
        let complaint =
            lines(errors.as_bytes()).find(|line| !line.is_empty()).map(shown).unwrap_or_default();
        Ok(match status.code() {
            Some(0) => Opinion::Accepts(Dump::find_in(&output).map(Shape::Dump)),
            Some(1) => Opinion::Rejects(Rejection { message: complaint, ..Rejection::default() }),
            _ => {
                let message = format!("ended with {status} {complaint}").trim_end().to_owned();
                Opinion::Fails(Failure { kind: Kind::Crash, place: status.to_string(), message })
            }
        })
    }
}

/// Reads a stream to its end on another thread, and keeps its first `limit` bytes.
fn collect(mut stream: impl Read + Send + 'static, limit: u64) -> Receiver<Vec<u8>> {
    let (sender, receiver) = mpsc::channel();
    std::thread::spawn(move || {
        let mut kept = Vec::new();
        _ = stream.by_ref().take(limit).read_to_end(&mut kept);
        _ = io::copy(&mut stream, &mut io::sink());
        _ = sender.send(kept);
    });
    receiver
}

/// Ends the program and whatever it started, as a wrapper script does.
fn kill_group(child: &mut Child) {
    #[cfg(unix)]
    {
        use rustix::process::{Pid, Signal, kill_process_group};
        _ = kill_process_group(Pid::from_child(child), Signal::KILL);
    }
    _ = child.kill();
    _ = child.wait();
}
