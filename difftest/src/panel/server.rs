//! A worker process: runs the parsers, catches their panics, and ends itself when one hangs.

use std::cell::{OnceCell, RefCell};
use std::io::{self, Write};
use std::panic::{self, AssertUnwindSafe};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use carbon_syntax::{Tokens, Tree, lex};

use super::patience::limit_for;
use super::protocol::{GREETING, Reply, Request, append_frame, read_frame};
use super::{Failure, Question, edits};
use crate::Parser;
use crate::judge::Kind;
use crate::parser::{HANDWRITTEN, Parsers};

const TICK: Duration = Duration::from_millis(10);

/// Shared with the watchdog thread.
struct Outbox {
    channel: Box<dyn Write + Send>,
    unsent: Vec<u8>,
    /// How much longer the running parser may take.
    time_left: Option<Duration>,
}

impl Outbox {
    fn send(&mut self) -> io::Result<()> {
        self.channel.write_all(&std::mem::take(&mut self.unsent))?;
        self.channel.flush()
    }
}

thread_local! {
    static LAST_PANIC: RefCell<Option<Failure>> = const { RefCell::new(None) };
}

/// Answers requests on standard input until it closes.
pub(crate) fn serve(parsers: &Parsers) -> io::Result<()> {
    panic::set_hook(Box::new(|info| {
        let place =
            info.location().map(|at| format!("{}:{}", at.file(), at.line())).unwrap_or_default();
        let message = format!("panicked at {place}: {}", info.payload_as_str().unwrap_or_default());
        LAST_PANIC.set(Some(Failure { kind: Kind::Panic, place, message }));
    }));
    let shared = Arc::new(Mutex::new(Outbox {
        channel: private_stdout()?,
        unsent: GREETING.into(),
        time_left: None,
    }));
    let watched = Arc::clone(&shared);
    std::thread::spawn(move || watch(&watched));
    let outbox = || shared.lock().expect("nothing panics while it holds the lock");

    let (mut input, mut buffer) = (io::stdin().lock(), Vec::new());
    outbox().send()?;
    while let Ok(mut request) = read_frame::<Request>(&mut input, &mut buffer) {
        for question in &request.questions {
            let (tokens, mut previous_tree) = (OnceCell::new(), None);
            for parser in &parsers[std::mem::take(&mut request.answered)..] {
                outbox().time_left = Some(limit_for(question.source, request.time_limit));
                let reply = catch_panic(|| {
                    let tokens = tokens.get_or_init(|| lex(question.source));
                    answer(parser.as_ref(), question, tokens, &mut previous_tree)
                });
                let mut outbox = outbox();
                outbox.time_left = None;
                append_frame(&mut outbox.unsent, &reply);
                if request.step_by_step {
                    outbox.send()?;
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
            append_frame(&mut outbox.unsent, &Reply::Fails(Failure::hang()));
            _ = outbox.send();
            std::process::exit(0);
        }
        outbox.time_left = outbox.time_left.map(|left| left.saturating_sub(TICK));
        drop(outbox);
        std::thread::sleep(TICK);
    }
}

/// Takes standard output for the replies, so that a `println!` in a parser cannot garble them.
#[cfg(unix)]
fn private_stdout() -> io::Result<Box<dyn Write + Send>> {
    let channel = std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned()?;
    rustix::stdio::dup2_stdout(io::stderr())?;
    Ok(Box::new(std::fs::File::from(channel)))
}

#[cfg(not(unix))]
fn private_stdout() -> io::Result<Box<dyn Write + Send>> {
    Ok(Box::new(io::stdout()))
}

fn catch_panic(work: impl FnOnce() -> Result<Reply, Failure>) -> Reply {
    let unknown =
        || Failure { kind: Kind::Panic, place: String::new(), message: "panicked".into() };
    let outcome = panic::catch_unwind(AssertUnwindSafe(work));
    outcome
        .unwrap_or_else(|_| Err(LAST_PANIC.take().unwrap_or_else(unknown)))
        .unwrap_or_else(Reply::Fails)
}

fn answer(
    parser: &dyn Parser,
    question: &Question,
    tokens: &Tokens,
    previous_tree: &mut Option<Tree>,
) -> Result<Reply, Failure> {
    let failure = |kind, message| Failure { kind, place: String::new(), message };
    let verified = previous_tree.take();
    let parse = parser.parse(tokens);
    if question.edits > 0 && parser.name() == HANDWRITTEN {
        edits::check(question.source, question.edits)
            .map_err(|message| failure(Kind::Incremental, message))?;
    }
    let malformed = |error| failure(Kind::InvalidTree, format!("built a malformed tree: {error}"));
    if let Some(first) = parse.diagnostics.first() {
        parse.tree.verify(tokens).map_err(malformed)?;
        let message = question.in_detail.then(|| {
            let place = tokens.position(first.span.start());
            format!("{}:{}: {}", place.line, place.column, first.message)
        });
        let recovered = question.in_detail.then(|| (&parse.tree).into());
        return Ok(Reply::Rejects {
            code: first.code.name().into(),
            message: message.unwrap_or_default(),
            recovered,
        });
    }
    let reply = if verified.as_ref() == Some(&parse.tree) {
        Reply::Ditto
    } else {
        parse.tree.verify_valid(tokens).map_err(malformed)?;
        Reply::Accepts((&parse.tree).into())
    };
    *previous_tree = Some(parse.tree);
    Ok(reply)
}
