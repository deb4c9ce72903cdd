//! Standard output and error, and the exit status.

use std::fmt::Display;
use std::io::{self, BufWriter, Stdout, Write};
use std::process::ExitCode;

use anstream::{AutoStream, ColorChoice};
use carbon_syntax::printable;
pub(crate) use difftest_core::status::Status;
pub(crate) use difftest_core::words::{one_line, plural};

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

/// Whether standard output is a terminal that wants colour, by `NO_COLOR` and its kin.
pub(crate) fn stdout_has_colour() -> bool {
    AutoStream::choice(&io::stdout()) != ColorChoice::Never
}

pub(crate) fn stderr_has_colour() -> bool {
    AutoStream::choice(&io::stderr()) != ColorChoice::Never
}
