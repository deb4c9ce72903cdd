//! A worker process: runs the lexer, the grammar and the parsers, catches their panics, and ends
//! itself when one hangs.

use std::cell::RefCell;
use std::fs::File;
use std::io::{self, Write};
use std::panic::{self, AssertUnwindSafe};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use super::protocol::{Request, WorkerAnswer, WorkerTask, append_frame, read_frame};
use crate::answer::{Failure, Kind, ParserId};

const TICK: Duration = Duration::from_millis(10);

/// Shared with the watchdog thread.
struct Outbox {
    channel: File,
    unsent: Vec<u8>,
    /// How much longer the running parser may take.
    time_left: Option<Duration>,
}

impl Outbox {
    fn send(&mut self) -> io::Result<()> {
        self.channel.write_all(&std::mem::take(&mut self.unsent))
    }
}

thread_local! {
    static LAST_PANIC: RefCell<Option<Failure>> = const { RefCell::new(None) };
}

/// The lexer, the grammar and the parsers of this program.
pub trait BuiltinParsers {
    /// A function that gives each one's answer about the task's source. It is called in the order
    /// of their ids, and can keep what they share.
    fn start<'a>(&'a self, task: &'a WorkerTask) -> impl FnMut(ParserId) -> WorkerAnswer + 'a;
}

/// Is a worker process: answers requests on standard input until it closes.
pub fn serve(parsers: &impl BuiltinParsers) -> io::Result<()> {
    panic::set_hook(Box::new(|info| {
        let place =
            info.location().map(|at| format!("{}:{}", at.file(), at.line())).unwrap_or_default();
        let message = format!("panicked at {place}: {}", info.payload_as_str().unwrap_or_default());
        LAST_PANIC.set(Some(Failure::new(Kind::Panic, place, message)));
    }));
    let shared = Arc::new(Mutex::new(Outbox {
        channel: unlocked_stdout()?,
        unsent: Vec::new(),
        time_left: None,
    }));
    let watched = Arc::clone(&shared);
    std::thread::spawn(move || watch(&watched));
    let outbox = || shared.lock().expect("nothing panics while it holds the lock");

    let (mut input, mut buffer) = (io::stdin().lock(), Vec::new());
    append_frame(&mut outbox().unsent, &(WorkerAnswer::Nothing, Duration::ZERO));
    outbox().send()?;
    while let Ok(request) = read_frame::<Request>(&mut input, &mut buffer) {
        for task in &request.tasks {
            let mut ask = parsers.start(task);
            for &(parser, limit) in &task.parsers {
                outbox().time_left = Some(limit);
                let started = Instant::now();
                let answer = (catch_panic(|| ask(parser)), started.elapsed());
                let mut outbox = outbox();
                outbox.time_left = None;
                append_frame(&mut outbox.unsent, &answer);
                if request.step_by_step {
                    outbox.send()?;
                }
                if parser == ParserId::LEXER && matches!(answer.0, WorkerAnswer::Fails(_)) {
                    break;
                }
            }
        }
        outbox().send()?;
    }
    Ok(())
}

/// Counts ticks instead of reading a clock, so that a suspended machine is not taken for a hang.
fn watch(outbox: &Mutex<Outbox>) {
    while let Ok(mut outbox) = outbox.lock() {
        if outbox.time_left.is_some_and(|left| left.is_zero()) {
            append_frame(
                &mut outbox.unsent,
                &(WorkerAnswer::Fails(Failure::hang()), Duration::ZERO),
            );
            _ = outbox.send();
            std::process::exit(0);
        }
        outbox.time_left = outbox.time_left.map(|left| left.saturating_sub(TICK));
        drop(outbox);
        std::thread::sleep(TICK);
    }
}

/// Standard output without its lock, which a parser may hold while it hangs.
fn unlocked_stdout() -> io::Result<File> {
    #[cfg(not(windows))]
    let copy = std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned();
    #[cfg(windows)]
    let copy = std::os::windows::io::AsHandle::as_handle(&io::stdout()).try_clone_to_owned();
    copy.map(File::from)
}

fn catch_panic(work: impl FnOnce() -> WorkerAnswer) -> WorkerAnswer {
    let unknown = || Failure::new(Kind::Panic, "", "panicked");
    panic::catch_unwind(AssertUnwindSafe(work))
        .unwrap_or_else(|_| WorkerAnswer::Fails(LAST_PANIC.take().unwrap_or_else(unknown)))
}
