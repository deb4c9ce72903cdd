//! Asks parsers about sources, in such a way that none can take the run down with it.

mod outside;
mod pool;
mod protocol;
mod roster;
mod serve;
mod timeout;
mod trial;
mod worker;

use std::sync::Arc;

use anyhow::{Context, Result};
use outside::SourceFiles;
pub use outside::{Response, Server};
pub use pool::RunnerPool;
pub use protocol::{Effort, WorkerAnswer, WorkerTask};
pub(crate) use roster::Audience;
pub use roster::{Builtin, Roster, Setup};
pub use serve::{BuiltinParsers, serve};
pub(crate) use timeout::Wait;
pub(crate) use trial::Trial;
use worker::Worker;

use crate::answer::{Acceptance, Answer, Answers, ParserId, Rejection};
use crate::interrupt;
use crate::source::Source;

#[derive(Clone)]
pub(crate) struct Question {
    pub(crate) source: Arc<Source>,
    pub(crate) effort: Effort,
    pub(crate) wait: Wait,
}

impl Question {
    pub(crate) fn new(source: &Arc<Source>, wait: Wait) -> Self {
        Self { source: Arc::clone(source), effort: Effort::default(), wait }
    }
}

/// One thread's connection to the parsers.
#[derive(Default)]
struct Runner {
    worker: Worker,
    files: SourceFiles,
}

impl Runner {
    /// With everyone, the original is asked first, and no one else where it contradicts the grammar.
    /// With one parser, the original is asked only to confirm that this parser is wrong.
    fn ask(
        &mut self,
        roster: &Roster,
        questions: &[Question],
        audience: Audience,
    ) -> Result<Vec<Answers>> {
        let mut answers = self.worker.ask(roster, questions, audience)?;
        for (question, all) in questions.iter().zip(&mut answers) {
            if matches!(all.of(ParserId::GRAMMAR), Answer::Absent)
                && all.is_lexed()
                && audience != Audience::Only(ParserId::LEXER)
            {
                all.0[ParserId::GRAMMAR.0].answer = match question.source.validity() {
                    Some(true) => Answer::Accepts(Acceptance::default()),
                    Some(false) => Answer::Rejects(Rejection::default()),
                    None => Answer::Absent,
                };
            }
        }
        let original = roster.original();
        let outsiders =
            original.into_iter().chain(roster.outsiders().filter(|&it| Some(it) != original));
        for parser in outsiders.filter(|&parser| roster.is_in(parser, audience)) {
            let is_described =
                |all: &Answers| original.is_none_or(|it| !all.departs_from_grammar(it));
            self.ask_outside(roster, parser, questions, &mut answers, is_described)?;
        }
        if let Some(original) = original.filter(|&original| !roster.is_in(original, audience)) {
            let is_in_doubt =
                |all: &Answers| roster.parsers().any(|parser| all.departs_from_grammar(parser));
            self.ask_outside(roster, original, questions, &mut answers, is_in_doubt)?;
        }
        Ok(answers)
    }

    fn ask_outside(
        &mut self,
        roster: &Roster,
        parser: ParserId,
        questions: &[Question],
        answers: &mut [Answers],
        is_wanted: impl Fn(&Answers) -> bool,
    ) -> Result<()> {
        let member = &roster.members[parser.0];
        let Some(outside) = &member.outside else { return Ok(()) };
        let limits = roster.limits(parser);
        let is_asked = |(Question { source, .. }, all): &(&Question, &mut Answers)| {
            roster.reads(parser, source.language)
                && all.is_lexed()
                && is_wanted(all)
                && limits.size.is_none_or(|most| source.text.len() <= most)
                && limits
                    .depth
                    .is_none_or(|most| source.text.len() <= most || source.depth() <= most)
        };
        let (asked, places): (Vec<_>, Vec<_>) =
            questions.iter().zip(answers).filter(is_asked).unzip();
        if asked.is_empty() {
            return Ok(());
        }
        let files = self.files.write(&asked)?;
        let replies = outside.ask(&files, &member.timeout);
        interrupt::check()?;
        let replies = replies.with_context(|| {
            let program = &outside.program.command.words[0];
            format!("cannot run `{program}` for the parser `{}`", roster.name(parser))
        })?;
        places.into_iter().zip(replies).for_each(|(all, reply)| all.0[parser.0] = reply);
        Ok(())
    }
}
