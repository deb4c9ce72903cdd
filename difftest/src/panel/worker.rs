//! The harness's end of a worker process, which is started anew whenever a parser kills it.

use std::io::{self, BufReader, Read, Write};
use std::process::{Child, ChildStdin, ChildStdout, Command, Stdio};

use anyhow::{Context, Result, ensure};

use super::protocol::{GREETING, Reply, Request, append_frame, read_frame};
use super::{Failure, Opinion, Question, Rejection, Roster, Wait, detach};
use crate::judge::Kind;
use crate::shape::Shape;

pub(super) struct Worker<'a> {
    roster: &'a Roster,
    process: Option<Process>,
}

struct Process {
    child: Child,
    requests: ChildStdin,
    replies: BufReader<ChildStdout>,
    buffer: Vec<u8>,
}

impl Process {
    fn start(roster: &Roster) -> Result<Self> {
        let context = "cannot start a worker process";
        let mut command = Command::new(std::env::current_exe().context(context)?);
        command.arg("worker").stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null());
        if let Some(program) = &roster.args.bison {
            command.arg("--bison").arg(program);
        }
        let mut child = detach(&mut command).spawn().context(context)?;
        let (requests, replies) = child.stdin.take().zip(child.stdout.take()).context(context)?;
        let mut process =
            Self { child, requests, replies: BufReader::new(replies), buffer: Vec::new() };
        let mut greeting = [0; GREETING.len()];
        let has_greeted = process.replies.read_exact(&mut greeting).is_ok() && greeting == GREETING;
        ensure!(
            has_greeted,
            "{context}: the program must call `difftest::main` before it prints anything"
        );
        Ok(process)
    }

    /// Adds replies to `opinions` until it has `total`, or there is a hang, which is `Ok(false)`.
    fn exchange(
        &mut self,
        request: &Request,
        opinions: &mut Vec<Opinion>,
        total: usize,
    ) -> io::Result<bool> {
        self.buffer.clear();
        append_frame(&mut self.buffer, request);
        self.requests.write_all(&self.buffer)?;
        while opinions.len() < total {
            opinions.push(match read_frame(&mut self.replies, &mut self.buffer)? {
                Reply::Accepts(tree) => Opinion::Accepts(Some(Shape::Tree(tree.into()))),
                Reply::Ditto => opinions[opinions.len() - 1].clone(),
                Reply::Rejects { code, message, recovered } => Opinion::Rejects(Rejection {
                    code: Some(code),
                    message,
                    recovered: recovered.map(Into::into),
                }),
                Reply::Fails(failure) => Opinion::Fails(failure),
            });
            if matches!(opinions.last(), Some(Opinion::Fails(Failure { kind: Kind::Hang, .. }))) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn stop(&mut self) -> String {
        _ = self.child.kill();
        self.child.wait().map_or_else(|error| error.to_string(), |status| status.to_string())
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.stop();
    }
}

impl<'a> Worker<'a> {
    pub(super) fn new(roster: &'a Roster) -> Self {
        Self { roster, process: None }
    }

    pub(super) fn ask(&mut self, questions: &[Question], wait: Wait) -> Result<Vec<Vec<Opinion>>> {
        let (parsers, patience) = (self.roster.own_count(), &self.roster.patience[0]);
        let total = questions.len() * parsers;
        let mut opinions = Vec::with_capacity(total);
        let mut step_by_step = false;
        while opinions.len() < total {
            let mut process =
                self.process.take().map_or_else(|| Process::start(self.roster), Ok)?;
            let request = Request {
                questions: questions[opinions.len() / parsers..].to_vec(),
                answered: opinions.len() % parsers,
                time_limit: patience.limit(wait),
                step_by_step,
            };
            match process.exchange(&request, &mut opinions, total) {
                Ok(true) => self.process = Some(process),
                Ok(false) => patience.note_hang(),
                Err(_) if step_by_step => {
                    let place = process.stop();
                    let message = format!("ended its process ({place}), as a stack overflow does");
                    opinions.push(Opinion::Fails(Failure { kind: Kind::Crash, place, message }));
                }
                Err(_) => step_by_step = true,
            }
        }
        let mut opinions = opinions.into_iter();
        Ok(questions.iter().map(|_| opinions.by_ref().take(parsers).collect()).collect())
    }
}
