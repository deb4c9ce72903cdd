//! Standard output and error, and the exit status.

use std::fmt::Display;
use std::io::{self, BufWriter, IsTerminal, Stdout, Write};
use std::process::ExitCode;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Instant;

use anstream::{AutoStream, ColorChoice};
use carbon_syntax::printable;

/// A higher status outranks a lower one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Status {
    Fine = 0,
    /// A finding or a syntax error.
    Found = 1,
    /// The command could not do all its work.
    Trouble = 2,
}

pub(crate) struct Console {
    pub(crate) out: BufWriter<Stdout>,
    status: Status,
}

impl Console {
    pub(crate) fn new() -> Self {
        Self { out: BufWriter::new(io::stdout()), status: Status::Fine }
    }

    pub(crate) fn raise(&mut self, status: Status) {
        self.status = self.status.max(status);
    }

    /// Writes to standard error, after what standard output already has. `text` must be printable.
    pub(crate) fn note(&mut self, text: impl Display) {
        _ = self.out.flush();
        _ = write!(io::stderr(), "{text}");
    }

    pub(crate) fn warn(&mut self, warning: &str) {
        self.note(format_args!("warning: {}\n", one_line(warning)));
    }

    /// Reports work that could not be done. The command may go on with the rest.
    pub(crate) fn trouble(&mut self, problem: impl Display) {
        self.raise(Status::Trouble);
        self.note(format_args!("error: {}\n", printable(format!("{problem:#}"))));
    }

    /// A reader that has gone away, as `head` does, is no error.
    pub(crate) fn finish(mut self, outcome: anyhow::Result<()>) -> ExitCode {
        if let Err(error) = outcome.and_then(|()| Ok(self.out.flush()?)) {
            let cause = error.downcast_ref::<io::Error>().map(io::Error::kind);
            if cause != Some(io::ErrorKind::BrokenPipe) || error.chain().count() > 1 {
                self.trouble(error);
            }
        }
        ExitCode::from(self.status as u8)
    }
}

/// One line on standard error that is written over and over, if that is a terminal.
pub(crate) struct Progress {
    /// What the cases are counted against: ` of 6000 cases`, say.
    goal: String,
    is_shown: bool,
    started: Instant,
    cases: AtomicU64,
    last_tenth: AtomicU64,
}

impl Progress {
    pub(crate) fn new(goal: String) -> Self {
        let (cases, last_tenth) = Default::default();
        Self {
            goal,
            is_shown: io::stderr().is_terminal(),
            started: Instant::now(),
            cases,
            last_tenth,
        }
    }

    pub(crate) fn advance(&self, cases: u64) {
        self.cases.fetch_add(cases, Relaxed);
        self.show("");
    }

    /// At most ten times a second.
    pub(crate) fn show(&self, activity: &str) {
        let tenth = (self.started.elapsed().as_millis() / 100) as u64;
        if self.is_shown && self.last_tenth.fetch_max(tenth, Relaxed) < tenth {
            let line =
                format!("{} s: {}{}{activity}", tenth / 10, self.cases.load(Relaxed), self.goal);
            _ = write!(io::stderr(), "\r{line:<79}");
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if self.is_shown && self.last_tenth.load(Relaxed) > 0 {
            _ = write!(io::stderr(), "\r{:<79}\r", "");
        }
    }
}

/// Whether standard output is a terminal that wants colour, by `NO_COLOR` and its kin.
pub(crate) fn stdout_has_colour() -> bool {
    AutoStream::choice(&io::stdout()) != ColorChoice::Never
}

pub(crate) fn stderr_has_colour() -> bool {
    AutoStream::choice(&io::stderr()) != ColorChoice::Never
}

/// Users' text made safe for one line of output.
pub(crate) fn one_line(text: impl AsRef<[u8]>) -> String {
    printable(text).replace('\n', "\u{240A}")
}

/// `1 file`, `2 files`.
pub(crate) fn plural(count: impl Display, noun: &str) -> String {
    let count = count.to_string();
    format!("{count} {noun}{}", if count == "1" { "" } else { "s" })
}
