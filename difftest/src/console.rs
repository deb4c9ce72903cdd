//! Standard output and error, and the exit status.

use std::fmt::Display;
use std::io::{self, BufWriter, Stdout, Write};
use std::process::ExitCode;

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
