//! Who is tested in a run. All threads share it.

use std::ffi::OsString;
use std::time::Duration;

use anyhow::{Result, ensure};

use super::outside::Outside;
use super::timeout::AdaptiveTimeout;
use crate::answer::ParserId;
use crate::language::LanguageRef;
use crate::ordering::OrderBy;
use crate::program::{Limits, Program};

/// What reports call those who come before the parsers.
const WITNESSES: [&str; ParserId::FIRST_PARSER.0] = ["the lexer", "the grammar"];

/// What a [`Roster`] is made from.
pub struct Setup {
    /// The language of the run, which is all that is put to a parser that cannot be told another.
    pub language: LanguageRef,
    /// The parsers of this program. They run in worker processes, with their lexer and grammar.
    pub builtins: Vec<Builtin>,
    /// What follows the program's own name to start a worker, which must call [`super::serve`].
    pub worker_arguments: Vec<OsString>,
    /// The outside parsers, by name.
    pub programs: Vec<(String, Program)>,
    /// How long a parser may take on an empty source.
    pub timeout: Duration,
    /// For those who state none.
    pub limits: Limits,
}

/// A parser of this program.
pub struct Builtin {
    /// Its name.
    pub name: String,
    /// Whether it reads every edition.
    pub follows_edition: bool,
    /// Whether its first error is held to the others'.
    pub shares_first_error: bool,
    /// Whether it is also checked on edits of a source.
    pub reparses: bool,
}

/// The parsers of a run.
pub struct Roster {
    /// By [`ParserId`].
    pub(super) members: Vec<Member>,
    /// The language of the run.
    pub language: LanguageRef,
    pub(super) worker_arguments: Vec<OsString>,
    pub(crate) has_edits: bool,
}

pub(super) struct Member {
    name: String,
    follows_edition: bool,
    pub(super) shares_first_error: bool,
    pub(super) timeout: AdaptiveTimeout,
    limits: Limits,
    /// `None` for those that a worker process runs.
    pub(super) outside: Option<Outside>,
}

/// Who is asked a question.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Audience {
    Everyone,
    Builtins,
    /// One parser, and those that it is judged by.
    Only(ParserId),
}

impl Roster {
    /// Fails if the parsers cannot be told apart, or are described in a way that cannot work.
    pub fn new(setup: Setup) -> Result<Self> {
        let Setup { language, builtins, worker_arguments, programs, timeout, limits } = setup;
        ensure!(!timeout.is_zero(), "--timeout must be more than zero");
        let member = |name: &str, follows_edition, shares_first_error| Member {
            name: name.to_owned(),
            follows_edition,
            shares_first_error,
            timeout: AdaptiveTimeout::new(timeout),
            limits,
            outside: None,
        };
        let mut members: Vec<_> = WITNESSES.map(|name| member(name, true, false)).into();
        members.extend(
            builtins.iter().map(|it| member(&it.name, it.follows_edition, it.shares_first_error)),
        );
        let originals = programs.iter().filter(|(_, program)| program.original).count();
        ensure!(originals <= 1, "only one parser can have `original = true`");
        for (name, program) in programs {
            ensure!(
                program.server || !program.first_error,
                "the parser `{name}` has `first-error`, which needs `server = true`"
            );
            let (limits, shares_first_error) = (program.limits(limits), program.first_error);
            let outside = Outside::new(program);
            let usual = member(&name, outside.is_told_edition(), shares_first_error);
            members.push(Member { limits, outside: Some(outside), ..usual });
        }
        for (index, Member { name, .. }) in members.iter().enumerate() {
            let is_taken = members[..index].iter().any(|earlier| earlier.name == *name);
            ensure!(!is_taken, "two parsers are named `{name}`");
        }
        let has_edits = builtins.iter().any(|builtin| builtin.reparses);
        Ok(Self { members, language, worker_arguments, has_edits })
    }

    /// What reports call a parser.
    pub fn name(&self, parser: ParserId) -> &str {
        &self.members[parser.0].name
    }

    pub(crate) fn named(&self, name: &str) -> Option<ParserId> {
        self.members.iter().position(|member| member.name == name).map(ParserId)
    }

    /// All parsers, without the lexer and the grammar.
    pub fn parsers(&self) -> impl Iterator<Item = ParserId> + use<> {
        (ParserId::FIRST_PARSER.0..self.members.len()).map(ParserId)
    }

    /// The outside parsers.
    pub fn outsiders(&self) -> impl Iterator<Item = ParserId> {
        self.parsers().filter(|&parser| self.program(parser).is_some())
    }

    /// Whether a parser is asked about sources of this language.
    pub fn reads(&self, parser: ParserId, language: LanguageRef) -> bool {
        language == self.language || self.members[parser.0].follows_edition
    }

    pub(crate) fn program(&self, parser: ParserId) -> Option<&Program> {
        self.members[parser.0].outside.as_ref().map(|outside| &outside.program)
    }

    pub(crate) fn is_server(&self, parser: ParserId) -> bool {
        self.program(parser).is_some_and(|program| program.server)
    }

    /// The language's own parser.
    pub(crate) fn original(&self) -> Option<ParserId> {
        self.parsers().find(|&parser| self.program(parser).is_some_and(|program| program.original))
    }

    pub(crate) fn limits(&self, parser: ParserId) -> Limits {
        self.members[parser.0].limits
    }

    /// From now on it gets a shorter time limit, as if it had hung.
    pub(crate) fn expect_hangs_from(&self, parser: ParserId) {
        self.members[parser.0].timeout.note_hang();
    }

    /// Whether an outside parser's first errors are held to those of the built-in ones.
    pub(super) fn compares_outside_errors(&self) -> bool {
        self.members.iter().any(|member| member.shares_first_error && member.outside.is_some())
    }

    pub(crate) fn has_builtins(&self) -> bool {
        self.parsers().any(|parser| self.program(parser).is_none())
    }

    /// Those who are best asked apart: the built-in parsers, and each outside one, the original first.
    pub(crate) fn audiences(&self) -> Vec<Audience> {
        let mut outsiders: Vec<_> = self.outsiders().collect();
        outsiders.order_by(|&parser| Some(parser) != self.original());
        let builtins = self.has_builtins().then_some(Audience::Builtins);
        builtins.into_iter().chain(outsiders.into_iter().map(Audience::Only)).collect()
    }

    /// Whether the question is for this parser, and not only put to it to judge another.
    pub(crate) fn is_in(&self, parser: ParserId, audience: Audience) -> bool {
        match audience {
            Audience::Everyone => true,
            Audience::Builtins => self.program(parser).is_none(),
            Audience::Only(only) => parser == only,
        }
    }

    /// Whom a worker process asks.
    pub(super) fn in_worker(&self, audience: Audience, language: LanguageRef) -> Vec<ParserId> {
        let is_compared = |parser: ParserId| self.members[parser.0].shares_first_error;
        let is_asked = |&parser: &ParserId| match audience {
            Audience::Only(only) if self.program(only).is_some() && !is_compared(only) => false,
            Audience::Only(only) if only == ParserId::LEXER => parser == only,
            Audience::Only(only) => {
                parser < ParserId::FIRST_PARSER
                    || parser == only
                    || is_compared(only) && is_compared(parser)
            }
            Audience::Everyone | Audience::Builtins => true,
        };
        let all = (0..self.members.len()).map(ParserId).filter(|_| self.has_builtins());
        all.filter(|&it| self.program(it).is_none() && self.reads(it, language))
            .filter(is_asked)
            .collect()
    }
}
