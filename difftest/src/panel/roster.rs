//! Who sits on the panel. All threads share it.

use std::ffi::OsString;
use std::time::Duration;

use anyhow::{Result, ensure};
use carbon_syntax::Edition;

use super::outside::Outside;
use super::patience::Patience;
use crate::config::Program;
use crate::opinion::Seat;
use crate::parser::{HANDWRITTEN, Parsers};

/// What reports call those who sit before the parsers.
const WITNESSES: [&str; Seat::FIRST_PARSER.0] = ["the lexer", "the grammar", "the guide"];

pub(crate) struct Roster {
    /// By seat.
    pub(super) members: Vec<Member>,
    /// The edition of the run, which is all that is put to a parser that cannot be told one.
    pub(crate) edition: Edition,
    /// What makes a worker process set up the same parsers.
    pub(super) worker_arguments: Vec<OsString>,
}

pub(super) struct Member {
    name: String,
    follows_edition: bool,
    pub(super) shares_first_error: bool,
    pub(super) patience: Patience,
    /// `None` for those that a worker process runs.
    pub(super) outside: Option<Outside>,
}

/// Who is asked a question.
#[derive(Clone, Copy)]
pub(crate) enum Audience {
    Everyone,
    /// Those who give a source its tree.
    Readers,
    /// One member, and those that it is judged by.
    Suspect(Seat),
}

impl Roster {
    pub(crate) fn new(
        parsers: &Parsers,
        programs: Vec<(String, Program)>,
        edition: Edition,
        timeout: Duration,
        worker_arguments: Vec<OsString>,
    ) -> Result<Self> {
        ensure!(!parsers.is_empty(), "there is no parser to test");
        ensure!(!timeout.is_zero(), "--timeout must be more than zero");
        let member = |name: &str, follows_edition, shares_first_error, outside| Member {
            name: name.to_owned(),
            follows_edition,
            shares_first_error,
            patience: Patience::new(timeout),
            outside,
        };
        let mut members: Vec<_> = WITNESSES.map(|name| member(name, true, false, None)).into();
        members.extend(parsers.iter().map(|parser| {
            member(parser.name(), parser.follows_edition(), parser.shares_first_error(), None)
        }));
        for (name, program) in programs {
            ensure!(
                program.server || !program.first_error,
                "the parser `{name}` has `first-error`, which needs `server = true`"
            );
            let (shares_first_error, outside) = (program.first_error, Outside::new(program));
            members.push(member(
                &name,
                outside.is_told_edition(),
                shares_first_error,
                Some(outside),
            ));
        }
        for (index, Member { name, .. }) in members.iter().enumerate() {
            let is_taken = members[..index].iter().any(|earlier| earlier.name == *name);
            ensure!(!is_taken, "two parsers are named `{name}`");
        }
        Ok(Self { members, edition, worker_arguments })
    }

    pub(crate) fn name(&self, seat: Seat) -> &str {
        &self.members[seat.0].name
    }

    pub(crate) fn seat_of(&self, name: &str) -> Option<Seat> {
        self.members.iter().position(|member| member.name == name).map(Seat)
    }

    pub(crate) fn parsers(&self) -> impl Iterator<Item = Seat> + use<> {
        (Seat::FIRST_PARSER.0..self.members.len()).map(Seat)
    }

    pub(crate) fn outsiders(&self) -> impl Iterator<Item = Seat> {
        self.parsers().filter(|seat| self.members[seat.0].outside.is_some())
    }

    pub(crate) fn starts_a_process_a_case(&self) -> bool {
        self.members.iter().flat_map(|member| &member.outside).any(|outside| !outside.is_server())
    }

    pub(crate) fn reads(&self, seat: Seat, edition: Edition) -> bool {
        edition == self.edition || self.members[seat.0].follows_edition
    }

    pub(crate) fn reparses_incrementally(&self) -> bool {
        self.seat_of(HANDWRITTEN).is_some_and(|seat| self.members[seat.0].outside.is_none())
    }

    pub(super) fn seats(&self, audience: Audience, edition: Edition) -> impl Iterator<Item = Seat> {
        (0..self.members.len()).map(Seat).filter(move |&seat| {
            let member = &self.members[seat.0];
            let is_asked = match audience {
                Audience::Everyone => seat != Seat::GUIDE,
                Audience::Readers => seat <= Seat::GUIDE,
                Audience::Suspect(suspect) => {
                    let is_peer = member.shares_first_error && member.outside.is_none();
                    seat < Seat::GUIDE || seat == suspect || is_peer
                }
            };
            is_asked && self.reads(seat, edition)
        })
    }
}
