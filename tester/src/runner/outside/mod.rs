//! Any program as a parser: started for each case, or once as a server.

mod files;
mod output;
mod server;

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::fs::File;
use std::io::{self, Read};
use std::process::{Command, ExitStatus, Stdio};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{self, Receiver};
use std::sync::{Arc, Mutex, PoisonError, RwLock};
use std::time::{Duration, Instant};

use anyhow::Result;
pub(super) use files::SourceFiles;
use files::{SourceFile, keep_temporary_files_in};
use output::Output;
pub use server::{Response, Server};
use wait_timeout::ChildExt;

use super::Question;
use super::timeout::{AdaptiveTimeout, Wait};
use crate::answer::{Acceptance, Answer, Diagnostic, Failure, History, Kind, Rejection, Reply};
use crate::interrupt::{self, Process, exit_code};
use crate::program::{CommandLine, Program};
use crate::source::Source;
use crate::tree::Tree;

const PATH_WORD: &str = "{}";
const PATH_MARK: &str = "{file}";
const EDITION_MARK: &str = "{edition}";
const MAX_OUTPUT_BYTES: u64 = 256 << 20;
const MAX_ERROR_BYTES: u64 = 1 << 20;
/// How long to wait for the end of the output, which a process left behind may be holding open.
const OUTPUT_GRACE: Duration = Duration::from_secs(2);

pub(super) struct Outside {
    pub(super) program: Program,
    server: Mutex<Option<RunningServer>>,
    /// The lines that the program prints when it accepts, learnt during its trial.
    banner: RwLock<BTreeSet<String>>,
    is_on_trial: AtomicBool,
}

struct RunningServer {
    server: Server,
    history: History,
}

impl Outside {
    pub(super) fn new(program: Program) -> Self {
        let (server, banner) = Default::default();
        Self { program, server, banner, is_on_trial: AtomicBool::new(true) }
    }

    pub(super) fn is_told_edition(&self) -> bool {
        self.program.server || self.program.command.text.contains(EDITION_MARK)
    }

    pub(super) fn end_trial(&self) {
        self.is_on_trial.store(false, Relaxed);
    }

    pub(super) fn stop_server(&self) {
        self.server.lock().unwrap_or_else(PoisonError::into_inner).take();
    }

    /// A reply about each file.
    pub(super) fn ask(
        &self,
        files: &[SourceFile],
        timeout: &AdaptiveTimeout,
    ) -> Result<Vec<Reply>> {
        if self.program.server {
            return self.ask_server(files, timeout);
        }
        let ask = |file: &SourceFile| {
            let (Question { source, wait, .. }, started) = (file.question, Instant::now());
            let answer = self.run(file, timeout.limit(*wait, &source.text));
            interrupt::check()?;
            let (answer, took) = (answer?, started.elapsed());
            timeout.note(*wait, answer.is_hang(), took);
            Ok(Reply { answer, took, history: None })
        };
        files.iter().map(ask).collect()
    }

    /// All requests are queued at once, so that the server need not wait while answers are read.
    fn ask_server(&self, files: &[SourceFile], timeout: &AdaptiveTimeout) -> Result<Vec<Reply>> {
        let queue = |running: RunningServer, files: &[SourceFile]| {
            for SourceFile { question, path, .. } in files {
                running.server.request(path, question.source.language.edition());
            }
            running
        };
        let mut slot = self.server.lock().unwrap_or_else(PoisonError::into_inner);
        let mut kept = slot.take().map(|running| queue(running, files));
        let mut replies = Vec::new();
        for (index, SourceFile { question, path, .. }) in files.iter().enumerate() {
            let Question { source, wait, .. } = question;
            let limit = timeout.limit(*wait, &source.text);
            let is_starting = kept.is_none();
            let mut running = match kept.take() {
                Some(running) => running,
                None => queue(self.start_server(question, timeout)?, &files[index..]),
            };
            // A server that has not answered yet gets all the time that there is.
            let is_cold = is_starting && running.history.last(1).is_empty();
            let limit = if is_cold { timeout.limit(Wait::Full, &source.text) } else { limit };
            let response = running.server.response(path, limit);
            interrupt::check()?;
            let history = Some(running.history.clone());
            running.history.push(source);
            kept = response.is_ok().then_some(running);
            let (answer, took) = match response {
                Ok((response, took)) => {
                    (response.into_answer(path, self.program.first_error), took)
                }
                Err(failure) => (Answer::Fails(failure), Duration::ZERO),
            };
            if !is_cold || answer.is_hang() {
                timeout.note(*wait, answer.is_hang(), took);
            }
            replies.push(Reply { answer, took, history });
        }
        *slot = kept;
        Ok(replies)
    }

    /// For a question with a shortened time limit, it is first asked about an empty source, so
    /// that its start does not count.
    fn start_server(
        &self,
        question: &Question,
        timeout: &AdaptiveTimeout,
    ) -> Result<RunningServer> {
        let start = || Server::start(&self.program.command);
        let (mut server, mut history) = (start()?, History::default());
        let (language, full) = (question.source.language, timeout.limit(Wait::Full, b""));
        if timeout.limit(question.wait, b"") < full {
            let empty = Question::new(&Source::new(language, []), Wait::Full);
            let mut folder = SourceFiles::default();
            let path = folder.write(&[&empty])?.remove(0).path;
            server.request(&path, language.edition());
            match server.response(&path, full) {
                Ok(_) => history.push(&empty.source),
                Err(_) => server = start()?,
            }
        }
        Ok(RunningServer { server, history })
    }

    fn run(&self, file: &SourceFile, limit: Duration) -> io::Result<Answer> {
        let mut command = command_for(&self.program.command, file);
        command.stdin(File::open(&file.path)?).stdout(Stdio::piped()).stderr(Stdio::piped());
        keep_temporary_files_in(&file.temporary, &mut command);
        let mut process = Process::spawn(&mut command)?;
        let streams = [
            collect(process.0.stdout.take(), MAX_OUTPUT_BYTES),
            collect(process.0.stderr.take(), MAX_ERROR_BYTES),
        ];
        let status = process.0.wait_timeout(limit)?;
        drop(process);
        if status.and_then(exit_code).is_none() {
            file.remove_temporary_files();
        }
        let Some(status) = status else { return Ok(Answer::Fails(Failure::hang())) };
        let [out, errors] =
            streams.map(|stream| stream.recv_timeout(OUTPUT_GRACE).unwrap_or_default());
        let dump_starts = file.question.source.language.dump_starts();
        let output = Output::new(&out, &errors, &file.path).with_dump_starts(dump_starts);
        Ok(self.answer(status, &out, &output))
    }

    /// Where rules overlap, a crash comes first, then a rejection, then "unsure".
    fn answer(&self, status: ExitStatus, out: &[u8], output: &Output) -> Answer {
        let program = &self.program;
        let crash = |line: String| {
            let message = format!("ended with {status} {line}");
            Answer::Fails(Failure::new(Kind::Crash, status, message.trim_end()))
        };
        let error_line =
            || output.error_line(&self.banner.read().unwrap_or_else(PoisonError::into_inner));
        let line = |pattern: &Option<_>| output.line_matching(pattern.as_ref()?);

        if let Some(line) =
            line(&program.crash_output).or_else(|| output.crash_report(status.success()))
        {
            return crash(line);
        }
        // A signal or an exception is a crash, whatever was printed before it.
        let Some(code) = exit_code(status) else { return crash(error_line()) };
        let rejection = line(&program.reject_output);
        if let Some(message) = rejection.or_else(|| program.rejects_with(code).then(error_line)) {
            let error = Diagnostic { message, ..Diagnostic::default() };
            return Answer::Rejects(Rejection { error, ..Rejection::default() });
        }
        let doubt = line(&program.unsure_output);
        if let Some(message) =
            doubt.or_else(|| program.unsure_status.contains(&code).then(error_line))
        {
            return Answer::Unsure(message);
        }
        if !program.accept_status.contains(&code) {
            return crash(error_line());
        }
        if self.is_on_trial.load(Relaxed) {
            self.banner.write().unwrap_or_else(PoisonError::into_inner).extend(output.banner());
        }
        let printed = (!out.is_empty()).then(|| Arc::<[u8]>::from(out));
        Answer::Accepts(Acceptance { tree: printed.clone().map(Tree::Printed), output: printed })
    }
}

fn command_for(line: &CommandLine, file: &SourceFile) -> Command {
    let edition = file.question.source.language.edition().unwrap_or_default();
    let fill = |word: &String| {
        let word = if word == PATH_WORD { PATH_MARK } else { word }.replace(EDITION_MARK, edition);
        let parts: Vec<OsString> = word.split(PATH_MARK).map(OsString::from).collect();
        parts.join(file.path.as_os_str())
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
