//! Signals that ask for an end, and the processes and folders that must not outlive the program.
//!
//! The first signal asks for an end, and leaves some time to sort what was found. When that is up,
//! or at a second signal, all work is given up. A third, or SIGQUIT, ends the program on the spot.

mod process;
mod scratch;
mod signals;

use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::time::{Duration, Instant};
use std::{fmt, thread};

use anyhow::{Context, Result};
pub(crate) use process::{Process, exit_code};
pub use scratch::Scratch;
use signals::Signal;

use crate::status::Status;

static IS_REQUESTED: AtomicBool = AtomicBool::new(false);
static HAS_GIVEN_UP: AtomicBool = AtomicBool::new(false);

/// The error that unwinds all work once it is given up.
#[derive(Debug)]
pub struct Interrupted;

impl fmt::Display for Interrupted {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("interrupted")
    }
}

impl std::error::Error for Interrupted {}

/// `grace` says, from how long the command has run, how long it may go on after the first signal.
pub fn listen(grace: fn(Duration) -> Duration) -> Result<()> {
    let (started, mut count) = (Instant::now(), 0);
    let on_signal = move |signal: Signal| {
        count += 1;
        if signal.is_quit() || count > 2 {
            // The other threads stay blocked on these locks, and so start nothing new.
            let _locks = (process::end_all_and_lock(), scratch::remove_all_and_lock());
            signal.end_program_if_quit();
            std::process::exit(Status::Trouble as i32);
        }
        IS_REQUESTED.store(true, SeqCst);
        let grace = if count == 1 { grace(started.elapsed()) } else { Duration::ZERO };
        thread::spawn(move || {
            thread::sleep(grace);
            // Whoever waits for a parser wakes up when it is ended, and then calls `check`.
            HAS_GIVEN_UP.store(true, SeqCst);
            drop(process::end_all_and_lock());
        });
    };
    signals::listen(on_signal).context("cannot listen for Ctrl-C")
}

/// Whether a signal has asked for an end.
pub fn is_requested() -> bool {
    IS_REQUESTED.load(SeqCst)
}

/// Fails once the work is given up.
pub fn check() -> Result<(), Interrupted> {
    if HAS_GIVEN_UP.load(SeqCst) { Err(Interrupted) } else { Ok(()) }
}

/// Turns work that was given up into `None`.
pub fn unless_given_up<T>(outcome: Result<T>) -> Result<Option<T>> {
    match outcome {
        Err(error) if error.is::<Interrupted>() => Ok(None),
        outcome => outcome.map(Some),
    }
}
