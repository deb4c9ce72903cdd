//! The tester's end of a worker process, which is started anew whenever a parser kills it.

use std::io::{self, BufReader, Write};
use std::process::{ChildStdin, ChildStdout, Command, Stdio};

use anyhow::{Context, Result, ensure};

use super::Question;
use super::protocol::{
    Effort, Request, TimedAnswer, WorkerAnswer, WorkerTask, append_frame, read_frame,
};
use super::roster::{Audience, Roster};
use crate::answer::{Acceptance, Answer, Answers, Failure, Kind, ParserId, Rejection, Reply};
use crate::interrupt::{self, Process};
use crate::tree::Tree;

#[derive(Default)]
pub(super) struct Worker {
    connection: Option<Connection>,
    /// Once a parser has crashed, it is likely to again.
    step_by_step: bool,
}

struct Connection {
    process: Process,
    requests: ChildStdin,
    replies: BufReader<ChildStdout>,
    buffer: Vec<u8>,
}

impl Connection {
    fn open(roster: &Roster) -> Result<Self> {
        let context = "cannot start a worker process";
        let mut command = Command::new(std::env::current_exe().context(context)?);
        command.args(&roster.worker_arguments);
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null());
        let mut process = Process::spawn(&mut command).context(context)?;
        let (requests, replies) =
            process.0.stdin.take().zip(process.0.stdout.take()).context(context)?;
        let replies = BufReader::with_capacity(64 << 10, replies);
        let mut connection = Self { process, requests, replies, buffer: Vec::new() };
        let has_greeted = connection.receive().is_ok();
        interrupt::check()?;
        ensure!(has_greeted, "{context}: the program must call `difftest::main`");
        Ok(connection)
    }

    fn send(&mut self, request: &Request) -> io::Result<()> {
        self.buffer.clear();
        append_frame(&mut self.buffer, request);
        self.requests.write_all(&self.buffer)
    }

    fn receive(&mut self) -> io::Result<TimedAnswer> {
        read_frame(&mut self.replies, &mut self.buffer)
    }
}

impl Worker {
    /// The answers of those in the audience that a worker runs. All others are absent.
    pub(super) fn ask(
        &mut self,
        roster: &Roster,
        questions: &[Question],
        audience: Audience,
    ) -> Result<Vec<Answers>> {
        let blank = Answers(vec![Reply::default(); roster.members.len()]);
        let mut answers = vec![blank; questions.len()];
        // Who has yet to answer each question.
        let mut pending: Vec<Vec<ParserId>> =
            questions.iter().map(|it| roster.in_worker(audience, it.source.language)).collect();
        while let Some(first) = pending.iter().position(|parsers| !parsers.is_empty()) {
            let mut connection =
                self.connection.take().map_or_else(|| Connection::open(roster), Ok)?;
            let tasks = questions.iter().zip(&pending).skip(first).map(|(question, parsers)| {
                let Question { source, effort, wait } = question;
                let limit =
                    |it: &ParserId| (*it, roster.members[it.0].timeout.limit(*wait, &source.text));
                let parsers = parsers.iter().map(limit).collect();
                WorkerTask {
                    text: &source.text,
                    edition: source.language.edition(),
                    effort: Effort {
                        has_messages: effort.has_messages || roster.compares_outside_errors(),
                        ..*effort
                    },
                    parsers,
                }
            });
            let request = Request { tasks: tasks.collect(), step_by_step: self.step_by_step };
            let mut is_alive = connection.send(&request).is_ok();
            for index in first..questions.len() {
                let (parsers, all) = (&mut pending[index], &mut answers[index]);
                is_alive = is_alive
                    && self.receive(roster, &mut connection, &questions[index], parsers, all)?;
            }
            self.connection = is_alive.then_some(connection);
            interrupt::check()?;
        }
        Ok(answers)
    }

    /// Takes answers and removes their parsers. Returns whether the worker is still there.
    fn receive(
        &mut self,
        roster: &Roster,
        connection: &mut Connection,
        question: &Question,
        parsers: &mut Vec<ParserId>,
        all: &mut Answers,
    ) -> Result<bool> {
        let mut is_alive = true;
        while is_alive && let Some(&parser) = parsers.first() {
            let member = &roster.members[parser.0];
            let received = connection.receive();
            interrupt::check()?;
            is_alive = received.is_ok();
            let (answer, took) = match received {
                Ok(answer) => answer,
                Err(_) if !std::mem::replace(&mut self.step_by_step, true) => return Ok(false),
                Err(_) => {
                    let status = connection.process.stop();
                    let message = format!("ended its process ({status}), as a stack overflow does");
                    (
                        WorkerAnswer::Fails(Failure::new(Kind::Crash, status, message)),
                        Default::default(),
                    )
                }
            };
            let accepts = |tree| Answer::Accepts(Acceptance { tree, output: None });
            let answer = match answer {
                WorkerAnswer::Nothing => Answer::Absent,
                WorkerAnswer::Accepts(nodes) => accepts(Some(Tree::Numbered(nodes.into()))),
                WorkerAnswer::Ditto => {
                    accepts(all.0.iter().rev().find_map(|it| it.answer.tree()).cloned())
                }
                WorkerAnswer::Rejects { error, places } => Answer::Rejects(Rejection {
                    error,
                    places,
                    is_compared: member.shares_first_error,
                }),
                WorkerAnswer::Fails(failure) => Answer::Fails(failure),
            };
            if answer.is_hang() {
                member.timeout.note(question.wait, true, took);
                is_alive = false;
            }
            all.0[parser.0] = Reply { answer, took, history: None };
            parsers.drain(..if all.is_lexed() { 1 } else { parsers.len() });
        }
        Ok(is_alive)
    }
}
