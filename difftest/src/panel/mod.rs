//! Asks every parser for its opinion, in such a way that none can take the run down with it.

mod crew;
mod edits;
mod hearing;
mod outside;
mod patience;
mod protocol;
mod roster;
mod serve;
mod trial;
mod worker;

use std::fs::{self, File};
use std::io::Write;
use std::path::PathBuf;

use anyhow::{Context, Result};
use carbon_syntax::Edition;
pub(crate) use crew::Crew;
pub(crate) use edits::MOST_EDITS;
use outside::Paper;
pub(crate) use outside::Server;
pub(crate) use patience::Wait;
use protocol::Task;
pub(crate) use roster::{Audience, Roster};
pub(crate) use serve::serve;
use worker::Worker;

use crate::interrupt::{self, Scratch};
use crate::opinion::{Opinions, Seat};

#[derive(Clone, Copy)]
pub(crate) struct Question<'a> {
    pub(crate) source: &'a [u8],
    pub(crate) edition: Edition,
    /// How many successive edits to check incremental reparsing on.
    pub(crate) edits: u8,
}

/// One thread's line to the parsers.
pub(crate) struct Panel<'a> {
    pub(crate) roster: &'a Roster,
    worker: Worker<'a>,
    /// Where sources are written for outside programs. It is made on first use.
    scratch: Option<Scratch>,
}

impl<'a> Panel<'a> {
    pub(crate) fn new(roster: &'a Roster) -> Self {
        Self { roster, worker: Worker::new(roster), scratch: None }
    }

    pub(crate) fn ask(
        &mut self,
        questions: &[Question],
        audience: Audience,
        wait: Wait,
    ) -> Result<Vec<Opinions>> {
        let roster = self.roster;
        let task = |&Question { source, edition, edits }| {
            let seats = roster.seats(audience, edition);
            let seats = seats.filter(|seat| roster.members[seat.0].outside.is_none()).collect();
            Task { source, edition: edition as u8, edits, seats }
        };
        let mut answers = self.worker.ask(questions.iter().map(task).collect(), wait)?;
        for (index, member) in roster.members.iter().enumerate() {
            let (seat, Some(outside)) = (Seat(index), &member.outside) else { continue };
            let (mut papers, mut places) = (Vec::new(), Vec::new());
            for (&question, opinions) in questions.iter().zip(&mut answers) {
                let is_asked = roster.seats(audience, question.edition).any(|it| it == seat);
                if is_asked && opinions.is_lexed() {
                    let path = self.write(papers.len(), question.source)?;
                    papers.push(Paper { question, path });
                    places.push(&mut opinions.0[index]);
                }
            }
            if papers.is_empty() {
                continue;
            }
            let opinions = outside.ask(&papers, &member.patience, wait);
            interrupt::check()?;
            let opinions = opinions.with_context(|| {
                let program = outside.program_name();
                format!("cannot run `{program}` for the parser `{}`", roster.name(seat))
            })?;
            places.into_iter().zip(opinions).for_each(|(place, opinion)| *place = opinion);
        }
        Ok(answers)
    }

    pub(crate) fn ask_one(
        &mut self,
        question: Question,
        audience: Audience,
        wait: Wait,
    ) -> Result<Opinions> {
        Ok(self.ask(&[question], audience, wait)?.remove(0))
    }

    /// Every source has the same name, so those that wait together need a folder each.
    fn write(&mut self, index: usize, source: &[u8]) -> Result<PathBuf> {
        let context = "cannot write a source to a temporary folder";
        let scratch = self.scratch.take().map_or_else(Scratch::new, Ok).context(context)?;
        let folder = self.scratch.insert(scratch).path().join(index.to_string());
        let path = folder.join(outside::FILE_NAME);
        // Emptying a file first, or making a new one, costs more than a server takes to answer.
        let write = || {
            let mut file = File::options().write(true).create(true).truncate(false).open(&path)?;
            file.write_all(source)?;
            file.set_len(source.len() as u64)
        };
        write().or_else(|_| fs::create_dir_all(&folder).and_then(|()| write())).context(context)?;
        Ok(path)
    }
}
