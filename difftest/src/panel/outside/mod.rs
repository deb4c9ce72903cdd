//! Any program as a parser: started for each case, or once as a server.

mod output;
mod server;

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus, Stdio};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{self, Receiver};
use std::sync::{Mutex, PoisonError, RwLock};
use std::time::{Duration, Instant};

use anyhow::Result;
use carbon_syntax::Edition;
use output::Output;
pub(crate) use server::Server;
use wait_timeout::ChildExt;

use super::Question;
use super::patience::{Patience, Wait, limit_for};
use crate::config::{CommandLine, Program};
use crate::interrupt::{self, Process};
use crate::opinion::{Complaint, Failure, Kind, Opinion, Rejection};
use crate::shape::{Dump, Shape};

/// What every source is called.
pub(super) const FILE_NAME: &str = "case.carbon";

const PATH_WORD: &str = "{}";
const PATH_MARK: &str = "{file}";
const EDITION_MARK: &str = "{edition}";
const MAX_OUTPUT_BYTES: u64 = 256 << 20;
const MAX_ERROR_BYTES: u64 = 1 << 20;
/// How long to wait for the end of the output, which a process left behind may be holding open.
const OUTPUT_GRACE: Duration = Duration::from_secs(2);

/// A question, and a file that has its source.
pub(super) struct Paper<'a> {
    pub(super) question: Question<'a>,
    pub(super) path: PathBuf,
}

pub(super) struct Outside {
    program: Program,
    server: Mutex<Option<Server>>,
    /// The lines that the program prints when it accepts, learnt during its trial.
    banner: RwLock<BTreeSet<String>>,
    is_on_trial: AtomicBool,
}

impl Outside {
    pub(super) fn new(program: Program) -> Self {
        let (server, banner) = Default::default();
        Self { program, server, banner, is_on_trial: AtomicBool::new(true) }
    }

    pub(super) fn program_name(&self) -> &str {
        &self.program.command.words[0]
    }

    pub(super) fn is_server(&self) -> bool {
        self.program.server
    }

    pub(super) fn is_told_edition(&self) -> bool {
        self.program.server || self.program.command.text.contains(EDITION_MARK)
    }

    pub(super) fn end_trial(&self) {
        self.is_on_trial.store(false, Relaxed);
    }

    /// An opinion on each paper.
    pub(super) fn ask(
        &self,
        papers: &[Paper],
        patience: &Patience,
        wait: Wait,
    ) -> Result<Vec<Opinion>> {
        if self.program.server {
            return self.ask_server(papers, patience, wait);
        }
        let ask = |Paper { question, path }: &Paper| {
            let limit = limit_for(question.source, patience.limit(wait));
            let started = Instant::now();
            let opinion = self.run(path, question.edition, limit);
            interrupt::check()?;
            match opinion {
                Ok(Opinion::Fails(Failure { kind: Kind::Hang, .. })) => patience.note_hang(),
                _ => patience.note_answer(started.elapsed()),
            }
            Ok(opinion?)
        };
        papers.iter().map(ask).collect()
    }

    /// All requests are queued at once, so that the server need not wait while answers are read.
    fn ask_server(
        &self,
        papers: &[Paper],
        patience: &Patience,
        wait: Wait,
    ) -> Result<Vec<Opinion>> {
        let queue = |server: Server, papers: &[Paper]| {
            papers.iter().for_each(|paper| server.request(&paper.path, paper.question.edition));
            server
        };
        let mut slot = self.server.lock().unwrap_or_else(PoisonError::into_inner);
        let mut running = slot.take().map(|server| queue(server, papers));
        let mut opinions = Vec::new();
        for (index, Paper { question, path }) in papers.iter().enumerate() {
            let is_starting = running.is_none();
            let start =
                || Server::start(&self.program.command).map(|new| queue(new, &papers[index..]));
            let mut server = running.take().map_or_else(start, Ok)?;
            // A server that has to be started gets all the time that there is.
            let wait = if is_starting { Wait::Full } else { wait };
            let answer = server.answer(path, limit_for(question.source, patience.limit(wait)));
            interrupt::check()?;
            match &answer {
                Ok(answer) if !is_starting => patience.note_answer(answer.took),
                Err(Failure { kind: Kind::Hang, .. }) => patience.note_hang(),
                _ => {}
            }
            running = answer.is_ok().then_some(server);
            opinions.push(answer.map_or_else(Opinion::Fails, |answer| {
                answer.into_opinion(path, self.program.first_error)
            }));
        }
        *slot = running;
        Ok(opinions)
    }

    fn run(&self, path: &Path, edition: Edition, limit: Duration) -> io::Result<Opinion> {
        let mut command = command_for(&self.program.command, path, edition);
        command.stdin(File::open(path)?).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut process = Process::spawn(&mut command)?;
        let streams = [
            collect(process.0.stdout.take(), MAX_OUTPUT_BYTES),
            collect(process.0.stderr.take(), MAX_ERROR_BYTES),
        ];
        let status = process.0.wait_timeout(limit)?;
        drop(process);
        let Some(status) = status else { return Ok(Opinion::Fails(Failure::hang())) };
        let [out, errors] =
            streams.map(|stream| stream.recv_timeout(OUTPUT_GRACE).unwrap_or_default());
        Ok(self.opinion(status, &out, &Output::new(&out, &errors, path)))
    }

    fn opinion(&self, status: ExitStatus, out: &[u8], output: &Output) -> Opinion {
        let Program { reject_status, reject_output, crash_output, .. } = &self.program;
        let crash = |line: String| {
            let message = format!("ended with {status} {line}");
            Opinion::Fails(Failure::new(Kind::Crash, status, message.trim_end()))
        };
        let reject = |message| {
            let errors = vec![Complaint { message, ..Complaint::default() }];
            Opinion::Rejects(Rejection { errors, ..Rejection::default() })
        };
        let error_line =
            || output.error_line(&self.banner.read().unwrap_or_else(PoisonError::into_inner));
        let is_rejection = status.code().is_some_and(|code| reject_status.contains(&code));

        let report = crash_output.as_ref().and_then(|pattern| output.line_matching(pattern));
        if let Some(line) = report.or_else(|| output.crash_report(status.success())) {
            return crash(line);
        }
        // A signal is a crash, whatever was printed before it.
        let rejection = reject_output.as_ref().filter(|_| status.code().is_some());
        match rejection.and_then(|pattern| output.line_matching(pattern)) {
            Some(line) => reject(line),
            None if is_rejection => reject(error_line()),
            None if !status.success() => crash(error_line()),
            None => {
                if self.is_on_trial.load(Relaxed) {
                    self.banner
                        .write()
                        .unwrap_or_else(PoisonError::into_inner)
                        .extend(output.banner());
                }
                Opinion::Accepts(Dump::find_in(out).map(Shape::Dump))
            }
        }
    }
}

fn command_for(line: &CommandLine, path: &Path, edition: Edition) -> Command {
    let fill = |word: &String| {
        let word =
            if word == PATH_WORD { PATH_MARK } else { word }.replace(EDITION_MARK, edition.name());
        let parts: Vec<OsString> = word.split(PATH_MARK).map(OsString::from).collect();
        parts.join(path.as_os_str())
    };
    let mut command = Command::new(fill(&line.words[0]));
    command.args(line.words[1..].iter().map(fill));
    command
}

/// Reads a stream to its end on another thread, and keeps its first `limit` bytes.
fn collect(stream: Option<impl Read + Send + 'static>, limit: u64) -> Receiver<Vec<u8>> {
    let (sender, receiver) = mpsc::channel();
    if let Some(mut stream) = stream {
        std::thread::spawn(move || {
            let mut kept = Vec::new();
            _ = stream.by_ref().take(limit).read_to_end(&mut kept);
            _ = io::copy(&mut stream, &mut io::sink());
            _ = sender.send(kept);
        });
    }
    receiver
}
