//! Questions to one parser, and what is remembered of its answers.

use std::sync::Arc;

use anyhow::Result;
use rustc_hash::FxHashMap;

use super::evidence::{Aspects, Evidence};
use crate::answer::{Answers, Kind, ParserId};
use crate::case::{Case, Origin};
use crate::judge::{Judge, Outcome, Symptom};
use crate::runner::{Audience, Effort, Question, RunnerPool, Wait};
use crate::source::Source;

/// A symptom that a parser has shown at random counts only if it comes so many times more.
const CONFIRMATIONS: usize = 3;
const MOST_REMEMBERED_BYTES: usize = 1000;
const MOST_REMEMBERED_ANSWERS: usize = 50_000;
const MOST_SIDE_SYMPTOMS: usize = 64;

/// A case on which one parser is wrong.
#[derive(Clone)]
pub(crate) struct FailingCase {
    pub(crate) case: Case,
    pub(crate) answers: Answers,
    pub(crate) symptom: Symptom,
    /// How many of the run's cases it stands for.
    pub(crate) weight: u64,
}

/// What became of a source.
#[derive(Clone)]
pub(super) enum Test {
    /// It shows the symptom that was sought.
    Shows(Box<FailingCase>),
    Passes,
    /// It goes wrong in another way, or could not be judged. That says nothing.
    Hidden,
}

pub(super) struct Experiments<'a> {
    pub(super) pool: &'a RunnerPool<'a>,
    pub(super) parser: ParserId,
    pub(super) evidence: Evidence,
    remembered: FxHashMap<Vec<u8>, (Outcome, Option<Answers>)>,
    /// Symptoms that it has shown at random.
    doubted: Vec<Symptom>,
    /// Whether it is a server whose answers depend on the requests before.
    pub(super) keeps_state: bool,
    /// Other symptoms that turned up on the way, and the cases of those that are yet to be examined.
    side_symptoms: Vec<Symptom>,
    pub(super) side_cases: Vec<FailingCase>,
}

impl FailingCase {
    pub(crate) fn source(&self) -> &Arc<Source> {
        &self.case.source
    }

    /// This case, as what `other` has become.
    pub(super) fn standing_for(mut self, other: &Self) -> Self {
        (self.case.origin, self.weight) = (other.case.origin.clone(), other.weight);
        self
    }

    pub(super) fn is_valid(&self) -> bool {
        self.answers.is_lexed() && self.source().is_valid()
    }

    pub(super) fn aspects(&self) -> Aspects {
        Aspects::against(&self.symptom, self.is_valid())
    }

    pub(super) fn is_from_user(&self) -> bool {
        matches!(self.case.origin, Origin::Corpus { .. } | Origin::Argument)
    }
}

impl Test {
    pub(super) fn shown(self) -> Option<FailingCase> {
        if let Self::Shows(case) = self { Some(*case) } else { None }
    }
}

impl<'a> Experiments<'a> {
    pub(super) fn new(pool: &'a RunnerPool<'a>, parser: ParserId) -> Self {
        let (evidence, remembered, doubted, side_symptoms, side_cases) = Default::default();
        Self {
            pool,
            parser,
            evidence,
            remembered,
            doubted,
            keeps_state: false,
            side_symptoms,
            side_cases,
        }
    }

    pub(super) fn doubts(&self, symptom: &Symptom) -> bool {
        self.doubted.iter().any(|doubted| doubted.resembles(symptom))
    }

    pub(super) fn doubt(&mut self, symptom: &Symptom) {
        self.doubted.push(symptom.clone());
        self.forget_failures();
    }

    /// Some of them may have had nothing to do with their sources.
    pub(super) fn forget_failures(&mut self) {
        self.remembered.retain(|_, (outcome, _)| outcome.symptom().is_none());
        self.side_cases.clear();
    }

    /// The parser's outcome on the last of these sources, which it is given in a row.
    fn outcome(
        &mut self,
        sources: &[Arc<Source>],
        kind: Kind,
        wait: Wait,
    ) -> Result<(Outcome, Answers)> {
        let effort = if kind == Kind::Incremental { Effort::FULL } else { Effort::MESSAGES };
        match self.outcome_with(effort, sources, kind, wait)? {
            // An error can have another code and place once it is worded in full.
            (Outcome::Right, _) if kind == Kind::FirstError => {
                self.outcome_with(Effort::default(), sources, kind, wait)
            }
            outcome => Ok(outcome),
        }
    }

    fn outcome_with(
        &mut self,
        effort: Effort,
        sources: &[Arc<Source>],
        kind: Kind,
        wait: Wait,
    ) -> Result<(Outcome, Answers)> {
        let questions: Vec<_> =
            sources.iter().map(|it| Question { effort, ..Question::new(it, wait) }).collect();
        let answers =
            self.pool.ask(&questions, Audience::Only(self.parser))?.pop().unwrap_or_default();
        let case = Case::probe(Arc::clone(&sources[sources.len() - 1]));
        let mut ruling =
            Judge { case: &case, answers: &answers, original: self.pool.roster.original() }.rule();
        let grade = ruling.grades.swap_remove(self.parser.0);
        if self.parser != ParserId::LEXER
            && (kind != Kind::Incremental || grade.outcome.symptom().is_none())
        {
            self.evidence.record(&case.source, Aspects::shown_by(&grade, ruling.is_valid));
        }
        let has_passed = self.parser < ParserId::FIRST_PARSER && grade.outcome.symptom().is_none();
        Ok((if has_passed { Outcome::Right } else { grade.outcome }, answers))
    }

    /// Asks, whatever is remembered.
    pub(super) fn ask(
        &mut self,
        source: &Arc<Source>,
        sought: &Symptom,
        wait: Wait,
    ) -> Result<Test> {
        let (outcome, answers) = self.outcome(std::slice::from_ref(source), sought.kind, wait)?;
        Ok(self.compare(source, outcome, Some(answers), sought))
    }

    /// How the source fails today, if it does.
    pub(super) fn replay(
        &mut self,
        source: &Arc<Source>,
        kind: Kind,
    ) -> Result<Option<FailingCase>> {
        let (outcome, answers) = self.outcome(std::slice::from_ref(source), kind, Wait::Full)?;
        let case = Case::probe(Arc::clone(source));
        Ok(outcome.symptom().cloned().map(|symptom| FailingCase {
            case,
            answers,
            symptom,
            weight: 0,
        }))
    }

    /// Asks a server that has seen nothing but `before`.
    pub(super) fn ask_afresh(
        &mut self,
        before: &[Arc<Source>],
        source: &Arc<Source>,
        sought: &Symptom,
    ) -> Result<Test> {
        self.pool.restart(self.parser);
        let (outcome, answers) = self.outcome(
            &[before, std::slice::from_ref(source)].concat(),
            sought.kind,
            Wait::Full,
        )?;
        Ok(self.compare(source, outcome, Some(answers), sought))
    }

    /// What the parser makes of the source itself, with chance and earlier requests ruled out.
    pub(super) fn test(&mut self, source: &Arc<Source>, sought: &Symptom) -> Result<Test> {
        let may_remember =
            sought.kind != Kind::Incremental && source.text.len() <= MOST_REMEMBERED_BYTES;
        if let Some((outcome, answers)) =
            self.remembered.get(&source.text).filter(|_| may_remember).cloned()
        {
            return Ok(self.compare(source, outcome, answers, sought));
        }
        let sources = std::slice::from_ref(source);
        let (mut outcome, mut answers) = self.outcome(sources, sought.kind, Wait::Adaptive)?;
        if self.keeps_state && outcome.symptom().is_some() {
            self.pool.restart(self.parser);
            (outcome, answers) = self.outcome(sources, sought.kind, Wait::Full)?;
        }
        for _ in 0..CONFIRMATIONS {
            if outcome.symptom().is_some_and(|symptom| self.doubts(symptom)) {
                (outcome, answers) = self.outcome(sources, sought.kind, Wait::Adaptive)?;
            }
        }
        // A hang within the shortened time limit may be the machine's doing.
        if may_remember && outcome.symptom().is_none_or(|symptom| symptom.kind != Kind::Hang) {
            if self.remembered.len() >= MOST_REMEMBERED_ANSWERS {
                self.remembered.clear();
            }
            let mut kept = outcome.symptom().map(|_| answers.clone());
            kept.iter_mut().flat_map(|it| &mut it.0).for_each(|reply| reply.history = None);
            self.remembered.insert(source.text.clone(), (outcome.clone(), kept));
        }
        Ok(self.compare(source, outcome, Some(answers), sought))
    }

    fn compare(
        &mut self,
        source: &Arc<Source>,
        outcome: Outcome,
        answers: Option<Answers>,
        sought: &Symptom,
    ) -> Test {
        let (symptom, answers) = match (outcome, answers) {
            (Outcome::Wrong(symptom), Some(answers)) => (symptom, answers),
            (Outcome::Right, _) => return Test::Passes,
            _ => return Test::Hidden,
        };
        let case =
            FailingCase { case: Case::probe(Arc::clone(source)), answers, symptom, weight: 0 };
        if case.symptom.may_share_cause_with(sought) {
            return Test::Shows(Box::new(case));
        }
        // Whoever builds a tree has neither crashed nor rejected.
        let test = if case.symptom.kind == Kind::Tree && sought.kind != Kind::Tree {
            Test::Passes
        } else {
            Test::Hidden
        };
        let is_new = !self.side_symptoms.iter().any(|met| met.resembles(&case.symptom));
        if is_new && self.side_symptoms.len() < MOST_SIDE_SYMPTOMS {
            self.side_symptoms.push(case.symptom.clone());
            self.side_cases.push(case);
        }
        test
    }
}
