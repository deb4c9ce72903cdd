//! The harness's end of a worker process, which is started anew whenever a parser kills it.

use std::io::{self, BufReader, Write};
use std::process::{ChildStdin, ChildStdout, Command, Stdio};

use anyhow::{Context, Result, ensure};

use super::patience::Wait;
use super::protocol::{Reply, Request, Task, append_frame, read_frame};
use super::roster::Roster;
use crate::interrupt::{self, Process};
use crate::opinion::{Failure, Kind, Opinion, Opinions, Rejection, Seat};
use crate::shape::Shape;

pub(super) struct Worker<'a> {
    roster: &'a Roster,
    line: Option<Line>,
    /// Once a parser has crashed, it is likely to again.
    step_by_step: bool,
}

struct Line {
    process: Process,
    requests: ChildStdin,
    replies: BufReader<ChildStdout>,
    buffer: Vec<u8>,
}

impl Line {
    fn open(roster: &Roster) -> Result<Self> {
        let context = "cannot start a worker process";
        let mut command = Command::new(std::env::current_exe().context(context)?);
        command.arg("worker").args(&roster.worker_arguments);
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null());
        let mut process = Process::spawn(&mut command).context(context)?;
        let (requests, replies) =
            process.0.stdin.take().zip(process.0.stdout.take()).context(context)?;
        let mut line =
            Self { process, requests, replies: BufReader::new(replies), buffer: Vec::new() };
        let has_greeted = line.receive().is_ok();
        interrupt::check()?;
        ensure!(has_greeted, "{context}: the program must call `difftest::main`");
        Ok(line)
    }

    fn send(&mut self, request: &Request) -> io::Result<()> {
        self.buffer.clear();
        append_frame(&mut self.buffer, request);
        self.requests.write_all(&self.buffer)
    }

    fn receive(&mut self) -> io::Result<Reply> {
        read_frame(&mut self.replies, &mut self.buffer)
    }
}

impl<'a> Worker<'a> {
    pub(super) fn new(roster: &'a Roster) -> Self {
        Self { roster, line: None, step_by_step: false }
    }

    pub(super) fn ask(&mut self, tasks: Vec<Task>, wait: Wait) -> Result<Vec<Opinions>> {
        let members = &self.roster.members;
        let mut answers = vec![Opinions(vec![Opinion::Absent; members.len()]); tasks.len()];
        // The request is whittled down to what has not been answered yet.
        let mut request = Request { tasks, time_limits: Vec::new(), step_by_step: false };
        while !request.tasks.is_empty() {
            let mut line = self.line.take().map_or_else(|| Line::open(self.roster), Ok)?;
            request.time_limits =
                members.iter().map(|member| member.patience.limit(wait)).collect();
            request.step_by_step = self.step_by_step;
            let mut is_alive = line.send(&request).is_ok();
            let first = answers.len() - request.tasks.len();
            for (task, opinions) in request.tasks.iter_mut().zip(&mut answers[first..]) {
                is_alive = is_alive && self.hear(&mut line, &mut task.seats, opinions)?;
            }
            request.tasks.retain(|task| !task.seats.is_empty());
            self.line = is_alive.then_some(line);
            interrupt::check()?;
        }
        Ok(answers)
    }

    /// Takes replies and removes their seats. Returns whether the worker is still there.
    fn hear(&mut self, line: &mut Line, seats: &mut Vec<Seat>, all: &mut Opinions) -> Result<bool> {
        let mut is_alive = true;
        while is_alive && let Some(&seat) = seats.first() {
            let member = &self.roster.members[seat.0];
            let reply = line.receive();
            interrupt::check()?;
            is_alive = reply.is_ok();
            all.0[seat.0] = match reply {
                Ok(Reply::Nothing) => Opinion::Absent,
                Ok(Reply::Accepts(tree)) => Opinion::Accepts(Some(Shape::Tree(tree.into()))),
                Ok(Reply::Ditto) => {
                    Opinion::Accepts(all.0.iter().rev().find_map(Opinion::shape).cloned())
                }
                Ok(Reply::Rejects { errors, places, recovered }) => Opinion::Rejects(Rejection {
                    errors,
                    places,
                    is_compared: member.shares_first_error,
                    recovered: recovered.map(Into::into),
                }),
                Ok(Reply::Fails(failure)) => {
                    if failure.kind == Kind::Hang {
                        member.patience.note_hang();
                        is_alive = false;
                    }
                    Opinion::Fails(failure)
                }
                Err(_) if !std::mem::replace(&mut self.step_by_step, true) => return Ok(false),
                Err(_) => {
                    let status = line.process.stop();
                    let message = format!("ended its process ({status}), as a stack overflow does");
                    Opinion::Fails(Failure::new(Kind::Crash, status, message))
                }
            };
            seats.drain(..if all.is_lexed() { 1 } else { seats.len() });
        }
        Ok(is_alive)
    }
}
