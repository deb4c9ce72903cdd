//! A check: every case through every parser, then probes, with what goes wrong sorted into findings.

mod campaign;
mod error_lines;
mod groupings;
mod run;
mod shard;
mod subject;

use std::ops::Range;
use std::sync::Arc;
use std::time::Instant;

use anyhow::Result;
pub use shard::Shard;
use subject::{Graded, Subject};

use crate::answer::ParserId;
use crate::case::Case;
use crate::causes::conclude;
use crate::findings::Finding;
use crate::generated::Generator;
use crate::interrupt::unless_given_up;
use crate::language::LanguageRef;
use crate::report::Report;
use crate::runner::{Audience, Effort, Question, RunnerPool, Trial, Wait};
use crate::source::Source;

/// What a check is to run.
pub struct Plan<'a> {
    /// This shard's share of the test files' sources.
    pub given: Vec<Case>,
    /// Where the other cases come from.
    pub generator: &'a dyn Generator,
    /// The seed that it was made with.
    pub seed: u64,
    /// The languages of its cases.
    pub languages: Vec<LanguageRef>,
    /// The generated cases are this shard's share of these.
    pub numbers: Range<u64>,
    /// Which part of the work this is.
    pub shard: Shard,
    /// When to stop generating cases and probes.
    pub deadline: Option<Instant>,
    /// Whether to look for bugs that no case shows.
    pub probes: bool,
    /// Whether the report maps the grammar even if no parser has a gap.
    pub always_maps: bool,
    /// The findings that are known.
    pub baseline: Option<Vec<Finding>>,
    /// Every language that a finding of the baseline may be in.
    pub editions: Vec<LanguageRef>,
}

impl Plan<'_> {
    fn has_time(&self) -> bool {
        self.deadline.is_none_or(|end| Instant::now() < end)
    }
}

/// The parsers of a run, once they have been tried.
pub struct Tester<'a> {
    pool: &'a RunnerPool<'a>,
    trial: Trial,
}

/// What a check comes to.
pub struct Checked {
    /// Its report. The commands in it are yet to be filled in.
    pub report: Report,
    /// The number from which to go on, unless all cases were run.
    pub next_number: Option<u64>,
}

impl<'a> Tester<'a> {
    /// Tries each outside parser on a few plain sources.
    pub fn new(pool: &'a RunnerPool<'a>) -> Result<Self> {
        Ok(Self { pool, trial: unless_given_up(Trial::run(pool))?.unwrap_or_default() })
    }

    /// What looks wrong with how the parsers are set up.
    pub fn warnings(&self) -> &[String] {
        &self.trial.warnings
    }

    /// Runs a check. If it is interrupted, the report has what was found until then.
    pub fn check(&self, plan: &Plan) -> Result<Checked> {
        run::check(self, plan)
    }

    /// For each source, whether it is valid. A lexer or a grammar that fails on one harms nobody.
    pub fn are_valid(&self, sources: &[Arc<Source>]) -> Result<Vec<bool>> {
        let questions: Vec<_> =
            sources.iter().map(|source| Question::new(source, Wait::Full)).collect();
        let answers = self.pool.ask(&questions, Audience::Only(ParserId::GRAMMAR))?;
        Ok(answers.iter().map(|it| it.of(ParserId::GRAMMAR).verdict() == Some(true)).collect())
    }

    /// Whether the source is valid, and no parser is wrong about it.
    pub fn all_accept(&self, source: &Arc<Source>) -> Result<bool> {
        let answers = self.pool.ask_one(Question::new(source, Wait::Full), Audience::Everyone)?;
        let Graded { ruling, .. } =
            Graded::new(self.pool, Case::probe(Arc::clone(source)), answers, false);
        Ok(ruling.is_valid && ruling.faults().next().is_none())
    }

    /// The finding for the first thing that is wrong with a case. `on_shrink` is told of each
    /// smaller source. If the work is given up, the finding has the smallest so far.
    pub fn shrink(
        &self,
        case: Case,
        on_shrink: &(dyn Fn(&[u8]) + Sync),
    ) -> Result<Option<Finding>> {
        let (roster, language) = (self.pool.roster, case.source.language);
        let question = Question { effort: Effort::FULL, ..Question::new(&case.source, Wait::Full) };
        let graded =
            Graded::new(self.pool, case, self.pool.ask_one(question, Audience::Everyone)?, false);
        for audience in roster.audiences() {
            let mut subject = Subject::new(self.pool, audience, language, on_shrink);
            subject.record(&graded);
            subject.release_trees();
            if let Some(mut triage) = subject.triages.into_iter().find(|triage| triage.has_failed())
            {
                on_shrink(&graded.case.source.text);
                unless_given_up(triage.sort_first())?;
                let mut conclusion = conclude(vec![triage], &[], roster)?;
                return Ok(conclusion.findings.pop().or(conclusion.undescribed.pop()));
            }
        }
        Ok(None)
    }
}
