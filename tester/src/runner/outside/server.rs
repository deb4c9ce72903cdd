//! An outside parser that is started once, and asked in lines of JSON.

use std::collections::BTreeSet;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::path::Path;
use std::process::{ChildStderr, ChildStdin, ChildStdout, Command, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender, SyncSender};
use std::thread;
use std::time::{Duration, Instant};

use serde::Deserialize;
use serde_json::{Value, json};
use wait_timeout::ChildExt;

use super::files::keep_temporary_files_in;
use super::output::{Output, tidy};
use super::{MAX_OUTPUT_BYTES, OUTPUT_GRACE};
use crate::answer::{Acceptance, Answer, Diagnostic, Failure, Kind, Rejection};
use crate::interrupt::{Process, Scratch};
use crate::program::CommandLine;
use crate::tree::{ListedNode, Tree};
use crate::words::shown;

/// The last lines of standard error that are kept, to tell why a server died.
const KEPT_LINES: usize = 500;

const PIPE_BYTES: usize = 64 << 10;
/// How many answers may wait to be read.
const WAITING_ANSWERS: usize = 16;

/// A running server. It is of no more use after a failure, and is ended when dropped.
pub struct Server {
    process: Process,
    /// It is dropped after the process.
    _temporary: Scratch,
    requests: Sender<String>,
    answers: Receiver<Line>,
    last_words: Receiver<Vec<u8>>,
}

struct Line {
    text: Vec<u8>,
    took: Duration,
}

/// A line of `difftest parse --format json`, of which only `valid` is required.
#[derive(Deserialize)]
pub struct Response {
    /// `None` if it is unsure.
    #[serde(deserialize_with = "Option::deserialize")]
    pub valid: Option<bool>,
    nodes: Option<Vec<ListedNode>>,
    output: Option<Value>,
    diagnostics: Option<Vec<ListedDiagnostic>>,
    error: Option<String>,
}

#[derive(Default, Deserialize)]
struct ListedDiagnostic {
    code: Option<Value>,
    start: Option<usize>,
    message: Option<String>,
}

impl Server {
    /// Starts one.
    pub fn start(line: &CommandLine) -> io::Result<Self> {
        let mut command = Command::new(&line.words[0]);
        command.args(&line.words[1..]);
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let temporary = Scratch::new()?;
        keep_temporary_files_in(temporary.path(), &mut command);
        let mut process = Process::spawn(&mut command)?;
        let child = &mut process.0;
        let pipes = child.stdin.take().zip(child.stdout.take()).zip(child.stderr.take());
        let ((input, output), errors) = pipes.ok_or(io::ErrorKind::BrokenPipe)?;
        let (requests, to_ask) = mpsc::channel();
        let (asked, to_answer) = mpsc::channel();
        let (answered, answers) = mpsc::sync_channel(WAITING_ANSWERS);
        let (said, last_words) = mpsc::sync_channel(1);
        // Writing can block as well as reading, so neither is done by the thread that keeps the time.
        thread::spawn(move || write_requests(input, &to_ask, &asked));
        thread::spawn(move || read_answers(output, &to_answer, &answered));
        thread::spawn(move || keep_last_words(errors, &said));
        Ok(Self { process, _temporary: temporary, requests, answers, last_words })
    }

    /// Does not wait for the answer, or for those to earlier requests.
    pub fn request(&self, path: &Path, edition: Option<&str>) {
        let mut request = json!({"path": path.to_string_lossy()});
        edition.into_iter().for_each(|edition| request["edition"] = edition.into());
        _ = self.requests.send(format!("{request}\n"));
    }

    /// The response to the oldest open request, which is about `path`, and the time since that
    /// request or the response before, whichever came later.
    pub fn response(
        &mut self,
        path: &Path,
        limit: Duration,
    ) -> Result<(Response, Duration), Failure> {
        match self.answers.recv_timeout(limit) {
            Ok(Line { text, took }) => match serde_json::from_slice(&text) {
                Ok(response) => Ok((response, took)),
                Err(_) => Err(nonsense(&text, path)),
            },
            Err(RecvTimeoutError::Timeout) => Err(Failure::hang()),
            Err(RecvTimeoutError::Disconnected) => Err(self.death(path)),
        }
    }

    fn death(&mut self, path: &Path) -> Failure {
        _ = self.process.0.wait_timeout(OUTPUT_GRACE);
        let status = self.process.stop();
        let errors = self.last_words.recv_timeout(OUTPUT_GRACE).unwrap_or_default();
        // What it said last is about this case; what it said before may be about others.
        let last_line =
            errors.trim_ascii_end().rsplit(|&byte| byte == b'\n').next().unwrap_or_default();
        let line = Output::new(b"", &errors, path).crash_report(false);
        let line =
            line.unwrap_or_else(|| Output::new(b"", last_line, path).error_line(&BTreeSet::new()));
        Failure::new(Kind::Crash, &status, format!("ended with {status} {line}").trim_end())
    }
}

fn write_requests(
    mut input: ChildStdin,
    requests: &Receiver<String>,
    asked: &Sender<()>,
) -> io::Result<()> {
    for request in requests {
        _ = asked.send(());
        input.write_all(request.as_bytes())?;
    }
    Ok(())
}

fn read_answers(
    output: ChildStdout,
    asked: &Receiver<()>,
    answers: &SyncSender<Line>,
) -> io::Result<()> {
    let mut output = BufReader::with_capacity(PIPE_BYTES, output);
    for () in asked {
        let (started, mut text) = (Instant::now(), Vec::new());
        if output.by_ref().take(MAX_OUTPUT_BYTES).read_until(b'\n', &mut text)? == 0
            || answers.send(Line { text, took: started.elapsed() }).is_err()
        {
            break;
        }
    }
    Ok(())
}

fn keep_last_words(errors: ChildStderr, last_words: &SyncSender<Vec<u8>>) {
    let mut kept = std::collections::VecDeque::new();
    for line in BufReader::new(errors).split(b'\n').map_while(Result::ok) {
        if kept.len() == KEPT_LINES {
            kept.pop_front();
        }
        kept.push_back(line);
    }
    _ = last_words.send(Vec::from(kept).join(&b'\n'));
}

fn nonsense(text: &[u8], path: &Path) -> Failure {
    let line = shown(tidy(&String::from_utf8_lossy(text), path).as_bytes());
    let message = match serde_json::from_slice(text).ok().as_ref().and_then(malformed_field) {
        Some((field, wanted)) => {
            format!("answered with a `{field}` that is not {wanted}: `{line}`")
        }
        None => format!("answered with what is not JSON with `valid`: `{line}`"),
    };
    Failure::new(Kind::Crash, "nonsense", message)
}

/// The path of the first field that has the wrong type, and the right type.
fn malformed_field(answer: &Value) -> Option<(String, &'static str)> {
    type Shape = (fn(&Value) -> bool, &'static str);
    const NUMBER: Shape = (Value::is_u64, "a whole number from 0");
    const TEXT: Shape = (Value::is_string, "a string");
    const LIST: Shape = (Value::is_array, "a list");
    let first_in = |object: &Value, fields: &[(&str, Shape)]| {
        let is_wrong =
            |(name, (fits, _)): &&(&str, Shape)| !object[name].is_null() && !fits(&object[name]);
        fields.iter().find(is_wrong).map(|&(name, (_, wanted))| (name.to_owned(), wanted))
    };
    let in_list = |list: &str, fields: &[(&str, Shape)]| {
        answer[list].as_array()?.iter().enumerate().find_map(|(at, item)| match item.is_object() {
            true => first_in(item, fields)
                .map(|(name, wanted)| (format!("{list}[{at}].{name}"), wanted)),
            false => Some((format!("{list}[{at}]"), "an object")),
        })
    };
    let verdict: Shape = (Value::is_boolean, "true, false or null");
    first_in(answer, &[("valid", verdict), ("nodes", LIST), ("diagnostics", LIST), ("error", TEXT)])
        .or_else(|| {
            in_list(
                "nodes",
                &[
                    ("kind", TEXT),
                    ("text", TEXT),
                    ("subtree_size", NUMBER),
                    ("start", NUMBER),
                    ("end", NUMBER),
                ],
            )
        })
        .or_else(|| in_list("diagnostics", &[("start", NUMBER), ("message", TEXT)]))
}

impl Response {
    pub(super) fn into_answer(self, path: &Path, is_compared: bool) -> Answer {
        let first = self.diagnostics.into_iter().flatten().next().unwrap_or_default();
        let message = tidy(&first.message.or(self.error).unwrap_or_default(), path);
        match self.valid {
            None => Answer::Unsure(message),
            Some(true) => Answer::Accepts(Acceptance {
                tree: self.nodes.filter(|all| !all.is_empty()).map(|all| Tree::Listed(all.into())),
                output: self.output.map(|output| match output {
                    Value::String(text) => text.as_bytes().into(),
                    other => other.to_string().as_bytes().into(),
                }),
            }),
            Some(false) => {
                let code = first.code.as_ref().and_then(|code| code.as_str()).unwrap_or_default();
                let error = Diagnostic { code: code.to_owned(), offset: first.start, message };
                Answer::Rejects(Rejection { error, places: Vec::new(), is_compared })
            }
        }
    }
}
