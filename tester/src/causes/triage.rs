//! Sorts one parser's failures in one language into causes.

use std::sync::Arc;

use anyhow::Result;
use rustc_hash::FxHashSet;

use super::cause::{Cause, Causes, Condition};
use super::evidence::{Aspects, Evidence};
use super::experiments::{Experiments, FailingCase};
use super::minimize::{Keep, Search};
use super::productions::Refusals;
use super::suspects::suspects;
use crate::answer::{Kind, ParserId};
use crate::case::Origin;
use crate::features::Feature;
use crate::judge::Grade;
use crate::language::LanguageRef;
use crate::ordering::OrderBy;
use crate::runner::RunnerPool;
use crate::shrink::{Outline, Pass, removals};
use crate::source::Source;

/// Until a parser first fails, what it passes is only kept, up to so many bytes.
const MOST_WAITING_BYTES: usize = 16 << 20;
/// So many causes are looked for in one case, and so many places with a known one taken out of it.
const MOST_CAUSES_IN_A_CASE: usize = 64;
const MOST_REMOVALS: usize = 200;

/// Is told of each smaller source that is found.
pub(crate) type OnShrink<'a> = &'a (dyn Fn(&[u8]) + Sync);

type WaitingPass = (Vec<u8>, Aspects);

pub(crate) struct ParserTriage<'a> {
    pub(crate) language: LanguageRef,
    pub(crate) causes: Causes,
    pub(super) experiments: Experiments<'a>,
    pub(super) refusals: Refusals,
    /// The next to be examined is the last.
    pub(super) queue: Vec<FailingCase>,
    /// The smallest source so far for the case in hand.
    pub(super) in_hand: Option<FailingCase>,
    /// Passes that are not in the evidence yet. `None` once there has been a failure.
    waiting: Option<(Vec<WaitingPass>, usize)>,
    /// Features that have been given a chance to show a bug beside a known one.
    uncovered: FxHashSet<u64>,
    doubted_features: FxHashSet<u64>,
    on_shrink: OnShrink<'a>,
}

impl<'a> ParserTriage<'a> {
    pub(crate) fn new(
        pool: &'a RunnerPool<'a>,
        parser: ParserId,
        language: LanguageRef,
        on_shrink: OnShrink<'a>,
    ) -> Self {
        let (causes, experiments) = (Causes::new(language), Experiments::new(pool, parser));
        let (queue, in_hand, uncovered, doubted_features) = Default::default();
        Self {
            language,
            causes,
            experiments,
            queue,
            in_hand,
            refusals: Refusals::default(),
            waiting: Some(Default::default()),
            uncovered,
            doubted_features,
            on_shrink,
        }
    }

    pub(crate) fn parser(&self) -> ParserId {
        self.experiments.parser
    }

    pub(crate) fn has_failed(&self) -> bool {
        self.waiting.is_none()
    }

    pub(crate) fn evidence(&self) -> &Evidence {
        &self.experiments.evidence
    }

    /// Takes note of what a grade shows the parser to get right.
    pub(crate) fn record(&mut self, source: &Source, grade: &Grade, is_valid: bool) {
        let aspects = Aspects::shown_by(grade, is_valid);
        match &mut self.waiting {
            _ if aspects.is_empty() => {}
            None => self.experiments.evidence.record(source, aspects),
            Some((passes, bytes)) if *bytes < MOST_WAITING_BYTES => {
                *bytes += source.text.len() + size_of::<WaitingPass>();
                passes.push((source.text.clone(), aspects));
            }
            Some(_) => {}
        }
    }

    pub(super) fn waiting_passes(&self) -> &[(Vec<u8>, Aspects)] {
        self.waiting.as_ref().map_or(&[], |(passes, _)| passes)
    }

    pub(super) fn start_keeping_evidence(&mut self) {
        for (text, aspects) in self.waiting.take().into_iter().flat_map(|(passes, _)| passes) {
            self.experiments.evidence.record(&Source::new(self.language, text), aspects);
        }
    }

    pub(crate) fn add(&mut self, case: FailingCase) {
        self.start_keeping_evidence();
        self.refusals.record(&case);
        self.queue.push(case);
    }

    /// Adds a cause that was found in another way, unless its example has a known one.
    pub(crate) fn add_cause(&mut self, cause: Cause) {
        if !self.explains(&cause.example) {
            self.start_keeping_evidence();
            self.causes.add(cause);
        }
    }

    /// Whether the failure has a known cause.
    pub(crate) fn explains(&self, case: &FailingCase) -> bool {
        self.causes.explain(case).is_some()
    }

    /// Examines the waiting cases that are wanted: crashes first, then valid sources, each the
    /// smallest first. Afterwards no source that has passed has a cause.
    pub(crate) fn sort(&mut self, is_wanted: impl Fn(&FailingCase) -> bool) -> Result<()> {
        loop {
            let evidence = &self.experiments.evidence;
            let refuted = self.causes.remove(|cause| cause.is_refuted_by(evidence));
            self.queue.extend(
                refuted.into_iter().flat_map(|cause| [cause.example].into_iter().chain(cause.kept)),
            );
            self.queue.append(&mut self.experiments.side_cases);
            self.queue.order_by(|case| {
                let is_wrong_answer =
                    matches!(case.symptom.kind, Kind::Verdict | Kind::Tree | Kind::FirstError);
                let place =
                    (is_wrong_answer, case.symptom.is_wrong_acceptance(), case.source().text.len());
                (
                    is_wanted(case),
                    std::cmp::Reverse((
                        place,
                        case.source().text.clone(),
                        case.case.origin.clone(),
                    )),
                )
            });
            if !self.queue.last().is_some_and(&is_wanted) {
                return Ok(());
            }
            while let Some(case) = self.queue.last().filter(|case| is_wanted(case)).cloned() {
                self.examine(case)?;
                self.queue.pop();
            }
        }
    }

    /// Finds the cause of the one case that was added, and no other.
    pub(crate) fn sort_first(&mut self) -> Result<()> {
        if let Some(case) = self.queue.last().cloned() {
            self.investigate(&case)?;
            self.queue.clear();
        }
        Ok(())
    }

    /// Counts the case with its first cause, which it returns, and finds any others that it has.
    pub(super) fn examine(&mut self, case: FailingCase) -> Result<Option<usize>> {
        let (mut rest, mut found) = (case.clone(), None);
        for _ in 0..MOST_CAUSES_IN_A_CASE {
            if self.explains(&rest) {
                match self.without_known_causes(&rest)? {
                    Some(other) => rest = other,
                    None => break,
                }
                continue;
            }
            let count = self.causes.all.len();
            found = self.investigate(&rest)?;
            // Shrinking may have slipped into a simpler bug, and now cannot do so again.
            let is_new_and_wide =
                |id: usize| id >= count && self.causes.all[id].is_kept_clear_of(&rest.symptom);
            if !found.is_some_and(is_new_and_wide) && !self.explains(&rest) {
                break;
            }
        }
        let first = self.causes.explain(&case).or(found);
        first.into_iter().for_each(|cause| self.causes.count(cause, &case));
        Ok(first)
    }

    /// The cause of a failure that no known one explains. `None` if it was no failure after all.
    fn investigate(&mut self, case: &FailingCase) -> Result<Option<usize>> {
        let Self { experiments, causes, in_hand, doubted_features, on_shrink, .. } = self;
        let best = in_hand.insert(case.clone());
        let found = Search { experiments, causes, best, doubted_features, on_shrink: *on_shrink }
            .investigate()?;
        self.in_hand = None;
        Ok(found)
    }

    /// What is left of a valid source without its known causes, if that fails too. A generated
    /// case is worth this only if it has something that has not been seen on its own.
    fn without_known_causes(&mut self, case: &FailingCase) -> Result<Option<FailingCase>> {
        if !case.is_valid() {
            return Ok(None);
        }
        let most = if case.case.origin == Origin::Probe
            && case.source().sentence().oddities().count() > 1
        {
            u32::MAX
        } else {
            Feature::SIMPLE
        };
        let mut has_news = case.is_from_user();
        for suspect in suspects(case.source(), &self.experiments.evidence, case.aspects()) {
            has_news |= suspect.feature.rank() <= most && self.uncovered.insert(suspect.key);
        }
        let mut sites =
            if has_news { self.causes.sites(case.source(), &case.symptom) } else { Vec::new() };
        if sites.is_empty() {
            return Ok(None);
        }
        let (shortest, mut source) = (self.causes.shortest(), Arc::clone(case.source()));
        for _ in 0..MOST_REMOVALS {
            let Some(site) = sites.first() else {
                return Ok(self
                    .experiments
                    .test(&source, &case.symptom)?
                    .shown()
                    .map(|rest| rest.standing_for(case)));
            };
            let candidates = removals(&Outline::of(&source), &shortest, site)
                .into_iter()
                .map(|edit| edit.apply(&source));
            let mut cured = candidates
                .filter(|it| it.is_valid())
                .map(|it| (self.causes.sites(&it, &case.symptom), it));
            let Some(better) = cured.find(|(left, _)| left.len() < sites.len()) else { break };
            (sites, source) = better;
        }
        Ok(None)
    }

    /// Makes each example as small as it can be, now that nothing is left to learn from it: a crash
    /// need not have a valid source, and a final newline is dropped where it does not matter.
    pub(crate) fn polish(&mut self) -> Result<()> {
        for id in 0..self.causes.all.len() {
            if std::mem::replace(&mut self.causes.all[id].is_polished, true) {
                continue;
            }
            let Cause {
                condition: Condition::Features(_) | Condition::Mostly { .. } | Condition::Mistake(_),
                example,
                ..
            } = &self.causes.all[id]
            else {
                continue;
            };
            let (mut best, mut others) = (example.clone(), Causes::new(self.language));
            let (experiments, on_shrink) = (&mut self.experiments, self.on_shrink);
            let mut search = Search {
                experiments,
                causes: &mut others,
                best: &mut best,
                doubted_features: &mut self.doubted_features,
                on_shrink,
            };
            let is_alone = |all: &[Cause], own: &FailingCase| {
                all.iter().filter(|it| it.example.symptom.resembles(&own.symptom)).count() == 1
            };
            if matches!(example.symptom.kind, Kind::Crash | Kind::Panic | Kind::Hang)
                && is_alone(&self.causes.all, example)
            {
                search.shrink(Keep::Symptom, &[Pass::Tokens])?;
            }
            let source = Arc::clone(search.best.source());
            if source.sentence().end.is_none() && source.text.ends_with(b"\n") {
                let shorter = source.spliced(source.text.len() - 1..source.text.len(), b"");
                if shorter.validity() == source.validity()
                    && !self.causes.present_in(&shorter).any(|other| {
                        other != id && !self.causes.present_in(&source).any(|it| it == other)
                    })
                {
                    search.adopt(&shorter)?;
                }
            }
            self.causes.all[id].example = best;
        }
        Ok(())
    }

    /// Polishing can turn up other symptoms, and sorting those can give more to polish.
    pub(crate) fn finish(&mut self) -> Result<()> {
        while self.causes.all.iter().any(|cause| !cause.is_polished) {
            self.polish()?;
            self.sort(|_| true)?;
        }
        Ok(())
    }
}
