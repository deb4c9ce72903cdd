//! Surveys how an outside parser with trees of its own groups operators, and writes that up.

use std::cell::RefCell;
use std::sync::Arc;

use anyhow::Result;

use super::subject::{Allowance, Graded};
use crate::answer::{Answer, Answers, Kind, ParserId};
use crate::case::{Case, Origin};
use crate::causes::FailingCase;
use crate::findings::Finding;
use crate::grouping::{Method, Misplaced, Obstacle, Questioner, Survey};
use crate::judge::Compared;
use crate::language::{LanguageRef, Shortest};
use crate::report::Comparisons;
use crate::runner::{Audience, Question, Roster, RunnerPool, Wait};
use crate::source::Source;
use crate::tree::Tree;

/// The `variety` of these findings.
const VARIETY: &str = "operators";
/// The bounds of a survey's budget. Within them it follows the number of the run's cases.
const FEWEST_SOURCES: usize = 1500;
const MOST_SOURCES_FOR_A_SERVER: usize = 30_000;
const MOST_SOURCES_FOR_A_COMMAND: usize = 2000;

/// What is known of one outside parser's grouping in one language.
pub(super) struct Groupings<'a> {
    pool: &'a RunnerPool<'a>,
    parser: ParserId,
    has_shapes: bool,
    has_whole_trees: bool,
    /// Wrong shapes wait for the survey, which explains most of them. `None` once it is over.
    held: Option<Vec<FailingCase>>,
    /// What `--source` gave.
    arguments: Vec<Arc<Source>>,
    method: Method,
    survey: Survey,
    obstacle: Option<Obstacle>,
}

impl<'a> Groupings<'a> {
    pub(super) fn new(pool: &'a RunnerPool<'a>, audience: Audience) -> Option<Self> {
        let Audience::Only(parser) = audience else { return None };
        pool.roster.program(parser)?;
        Some(Self {
            pool,
            parser,
            has_shapes: false,
            has_whole_trees: false,
            held: Some(Vec::new()),
            arguments: Vec::new(),
            method: Method::Ranges,
            survey: Survey::default(),
            obstacle: None,
        })
    }

    pub(super) fn record(&mut self, Graded { case, ruling, .. }: &Graded) {
        let compared = ruling.grades[self.parser.0].compared;
        self.has_shapes |= compared == Compared::Shape;
        self.has_whole_trees |= compared == Compared::Tree;
        if case.origin == Origin::Argument && ruling.is_valid {
            self.arguments.push(Arc::clone(&case.source));
        }
    }

    /// Gives the case back, unless the survey explains it or may yet do so.
    pub(super) fn sift(&mut self, case: FailingCase) -> Option<FailingCase> {
        if let Some(held) =
            self.held.as_mut().filter(|_| self.has_shapes && case.symptom.kind == Kind::Tree)
        {
            held.push(case);
            return None;
        }
        let Some(finding) = self.finding_for(&case) else { return Some(case) };
        self.survey.findings[finding].count += case.weight as usize;
        None
    }

    /// The cases that have waited in vain.
    pub(super) fn release(&mut self) -> Vec<FailingCase> {
        self.held.take().into_iter().flatten().filter_map(|case| self.sift(case)).collect()
    }

    pub(super) fn finding_for(&self, case: &FailingCase) -> Option<usize> {
        let tree =
            case.answers.of(self.parser).tree().filter(|_| case.symptom.kind == Kind::Tree)?;
        (!self.survey.findings.is_empty()).then(|| self.survey.finding_for(case.source(), tree))?
    }

    /// Returns the sources on which the parser failed to answer.
    pub(super) fn survey(
        &mut self,
        language: LanguageRef,
        shortest: &Shortest,
        allowance: Allowance,
    ) -> Result<Vec<Graded>> {
        let (pool, roster) = (self.pool, self.pool.roster);
        let method_of = |parser| match roster.program(parser) {
            Some(program) if program.compare_output => Method::Output,
            _ => Method::Ranges,
        };
        self.method = if self.has_shapes { Method::Ranges } else { method_of(self.parser) };
        if !self.has_shapes && (self.has_whole_trees || self.method == Method::Ranges) {
            return Ok(Vec::new());
        }
        let interview =
            Interview { pool, goes_on: allowance.goes_on, failures: RefCell::new(Ok(Vec::new())) };
        let original = roster.original().filter(|&original| original != self.parser);
        let budget = match roster.is_server(self.parser) {
            // The original is asked again wherever another parser seems wrong.
            true if roster.original() != Some(self.parser) => {
                (5 * allowance.probes).min(MOST_SOURCES_FOR_A_SERVER)
            }
            _ => allowance.probes.min(MOST_SOURCES_FOR_A_COMMAND),
        };
        let parser = || interview.questioner(self.parser, self.method, budget.max(FEWEST_SOURCES));
        if allowance.probes > 0 {
            let original = original.map(|it| interview.questioner(it, method_of(it), usize::MAX));
            match Survey::take(language, shortest, parser(), original) {
                Ok(survey) => self.survey = survey,
                Err(obstacle) => self.obstacle = Some(obstacle).filter(|_| (allowance.goes_on)()),
            }
        } else if self.method == Method::Output {
            for Survey { compared, findings } in
                self.arguments.iter().map(|it| Survey::of_source(it, parser()))
            {
                self.survey.compared += compared;
                self.survey.findings.extend(findings);
            }
        }
        let mut failures = interview.failures.into_inner()?;
        failures.retain(|graded| matches!(graded.answers.of(self.parser), Answer::Fails(_)));
        Ok(failures)
    }

    pub(super) fn parser(&self) -> ParserId {
        self.parser
    }

    pub(super) fn count_in(&self, comparisons: &mut Comparisons) {
        match self.method {
            Method::Ranges => comparisons.shapes += self.survey.compared as u64,
            Method::Output => comparisons.outputs += self.survey.compared as u64,
        }
    }

    /// Why `compare-output` had no effect.
    pub(super) fn warning(&self) -> Option<String> {
        let obstacle = self.obstacle.as_ref().filter(|_| self.method == Method::Output)?;
        let name = self.pool.roster.name(self.parser);
        Some(format!("the output of the parser `{name}` is not compared: {obstacle}"))
    }

    /// A finding is known if the baseline has each of its operators. `recurs` is by finding of the baseline.
    pub(super) fn findings(&self, baseline: &[Finding], recurs: &mut [bool]) -> Vec<Finding> {
        let roster = self.pool.roster;
        let write_up = |misplaced| {
            let mut finding = write_up(misplaced, self.parser, roster);
            let mut unknown = finding.triggers.clone();
            for (known, recurs) in baseline.iter().zip(&mut *recurs) {
                if known.variety == finding.variety && known.is_same_as(&finding) {
                    unknown.retain(|trigger| !known.triggers.contains(trigger));
                    *recurs = true;
                }
            }
            finding.known = unknown.is_empty();
            finding
        };
        self.survey.findings.iter().map(write_up).collect()
    }
}

fn write_up(misplaced: &Misplaced, parser: ParserId, roster: &Roster) -> Finding {
    let Misplaced { source, difference, cause, rule, operators, count, .. } = misplaced;
    let index = source.language.index();
    let production = index.production(index.rule(*rule).production);
    let name = roster.name(parser);
    Finding {
        parsers: vec![name.to_owned()],
        valid: Some(true),
        variety: Some(VARIETY.to_owned()),
        summary: format!("{name} groups this otherwise (+) than the grammar (-)"),
        diff: difference.lines.clone(),
        construct: Some(cause.clone()),
        production: Some(production.text.clone()),
        location: production.location.clone(),
        triggers: operators.iter().map(|(name, _)| format!("the grouping of {name}")).collect(),
        examples: operators
            .iter()
            .map(|(_, it)| String::from_utf8_lossy(&it.text).into_owned())
            .collect(),
        count: *count as u64,
        ..Finding::bare(&Origin::Probe, Kind::Tree, source)
    }
}

/// Puts a survey's questions to the parsers.
struct Interview<'a> {
    pool: &'a RunnerPool<'a>,
    goes_on: &'a (dyn Fn() -> bool + Sync),
    /// Crashes and hangs on the way, or the error after which nothing more is asked.
    failures: RefCell<Result<Vec<Graded>>>,
}

impl Interview<'_> {
    fn questioner(&self, parser: ParserId, method: Method, budget: usize) -> Questioner<'_> {
        let ask = move |sources: &[Arc<Source>]| {
            let shown = |answers: &Answers| {
                let Answer::Accepts(acceptance) = answers.of(parser) else { return None };
                let tree = match method {
                    Method::Ranges => acceptance.tree.clone(),
                    Method::Output => acceptance.output.clone().map(Tree::Printed),
                };
                Some(tree.unwrap_or_else(|| Tree::Printed(Arc::default())))
            };
            let mut trees: Vec<_> = self.ask(parser, sources).iter().map(shown).collect();
            trees.resize(sources.len(), None);
            trees
        };
        Questioner { method, budget, ask: Box::new(ask) }
    }

    /// The answers about the first sources, as far as there is time.
    fn ask(&self, parser: ParserId, sources: &[Arc<Source>]) -> Vec<Answers> {
        let (Self { pool, goes_on, .. }, audience) = (self, Audience::Only(parser));
        let mut outcome = self.failures.borrow_mut();
        let Ok(failures) = &mut *outcome else { return Vec::new() };
        let batches: Vec<_> = sources.chunks(pool.batch_size(audience)).collect();
        let ask = |batch: usize| {
            let questions: Vec<_> =
                batches[batch].iter().map(|it| Question::new(it, Wait::Adaptive)).collect();
            pool.ask(&questions, audience)
        };
        let mut all: Vec<Answers> = Vec::new();
        let take = |batch| all.extend(batch);
        if let Err(error) = pool.for_each_while(batches.len(), |_| goes_on(), ask, take) {
            *outcome = Err(error);
            return Vec::new();
        }
        let failed =
            sources.iter().zip(&all).filter(|(_, it)| matches!(it.of(parser), Answer::Fails(_)));
        failures.extend(failed.map(|(source, it)| {
            Graded::new(pool, Case::probe(Arc::clone(source)), it.clone(), false)
        }));
        all
    }
}
