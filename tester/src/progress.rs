//! One line on standard error that is written over and over, if that is a terminal.

use std::io::{self, IsTerminal, Write};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Instant;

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
