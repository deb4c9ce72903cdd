//! Ctrl-C and SIGTERM, and the processes and folders that must not outlive the program.
//!
//! The first signal asks for an end, and leaves some time to sort what was found. When that is up,
//! or at a second signal, all work is given up. A third ends the program on the spot.

use std::path::{Path, PathBuf};
use std::process::{Child, Command};
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};
use std::{fmt, fs, io, thread};

use anyhow::{Context, Result};
use tempfile::TempDir;

use crate::status::Status;

static IS_REQUESTED: AtomicBool = AtomicBool::new(false);
static HAS_GIVEN_UP: AtomicBool = AtomicBool::new(false);
static BELONGINGS: Mutex<Belongings> =
    Mutex::new(Belongings { groups: Vec::new(), folders: Vec::new() });

struct Belongings {
    groups: Vec<u32>,
    folders: Vec<PathBuf>,
}

fn belongings() -> MutexGuard<'static, Belongings> {
    BELONGINGS.lock().unwrap_or_else(PoisonError::into_inner)
}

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
    let (started, mut signals) = (Instant::now(), 0);
    let on_signal = move || {
        signals += 1;
        IS_REQUESTED.store(true, SeqCst);
        if signals == 1 {
            let grace = grace(started.elapsed());
            thread::spawn(move || {
                thread::sleep(grace);
                give_up();
            });
            return;
        }
        give_up();
        if signals > 2 {
            belongings().folders.iter().for_each(|folder| _ = fs::remove_dir_all(folder));
            std::process::exit(Status::Trouble as i32);
        }
    };
    ctrlc::set_handler(on_signal).context("cannot listen for Ctrl-C")
}

/// Whoever waits for a parser wakes up when it is killed, and then calls [`check`].
fn give_up() {
    HAS_GIVEN_UP.store(true, SeqCst);
    belongings().groups.iter().copied().for_each(kill_group);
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

fn kill_group(leader: u32) {
    #[cfg(unix)]
    if let Some(leader) = rustix::process::Pid::from_raw(leader as i32) {
        _ = rustix::process::kill_process_group(leader, rustix::process::Signal::KILL);
    }
    #[cfg(not(unix))]
    let _ = leader;
}

/// A child that is ended when dropped, with whatever it started, as a wrapper script does.
pub(crate) struct Process(pub(crate) Child);

impl Process {
    /// In a group of its own, so that Ctrl-C, which goes to the terminal's, is not taken for a crash.
    pub(crate) fn spawn(command: &mut Command) -> io::Result<Self> {
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(command, 0);
        #[cfg(windows)]
        {
            const CREATE_NEW_PROCESS_GROUP: u32 = 0x200;
            std::os::windows::process::CommandExt::creation_flags(
                command,
                CREATE_NEW_PROCESS_GROUP,
            );
        }
        let child = command.spawn()?;
        belongings().groups.push(child.id());
        if check().is_err() {
            kill_group(child.id());
        }
        Ok(Self(child))
    }

    /// Ends it, and says how it ended.
    pub(crate) fn stop(&mut self) -> String {
        let id = self.0.id();
        if belongings().groups.extract_if(.., |group| *group == id).next().is_some() {
            kill_group(id);
        }
        _ = self.0.kill();
        self.0.wait().map_or_else(|error| error.to_string(), |status| status.to_string())
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.stop();
    }
}

/// A temporary folder that is removed however the program ends.
pub struct Scratch(TempDir);

impl Scratch {
    /// Makes one.
    pub fn new() -> io::Result<Self> {
        let folder = TempDir::with_prefix("difftest-")?;
        belongings().folders.push(folder.path().to_owned());
        Ok(Self(folder))
    }

    /// Where it is.
    pub fn path(&self) -> &Path {
        self.0.path()
    }
}
