//! Shrinks a failing case without slipping into a cause that is known.

use std::ops::Range;
use std::sync::Arc;

use anyhow::Result;
use rustc_hash::FxHashSet;

use super::cause::Causes;
use super::evidence::Aspects;
use super::experiments::{Experiments, FailingCase};
use super::suspects::suspects;
use crate::answer::Kind;
use crate::judge::Symptom;
use crate::mistakes::{Mistake, find_repair, unchecked_rest};
use crate::runner::Wait;
use crate::shrink::{Goal, Pass, Shrinker};
use crate::source::Source;

const MOST_QUESTIONS: usize = 1500;
/// Each of these questions can take a time-out, if a short one.
const MOST_QUESTIONS_ABOUT_A_HANG: usize = 150;
/// The subtrees round so many suspects are tried alone before anything else.
const LIKELIEST_SUSPECTS: usize = 4;
/// A failure that comes at random has so many chances to show on each candidate.
const CHANCES: usize = 3;

/// Which candidates may take the place of a failing case.
#[derive(Clone, Copy)]
pub(super) enum Keep {
    /// Valid ones.
    Valid,
    /// Invalid ones, with this mistake if one is given.
    Invalid(Option<Mistake>),
    Symptom,
    /// Valid ones for a valid case. They need not fail every time.
    Chance,
}

/// The work on one failure.
pub(super) struct Search<'s, 'a> {
    pub(super) experiments: &'s mut Experiments<'a>,
    pub(super) causes: &'s mut Causes,
    /// The smallest case so far. It outlasts the work, if that is given up.
    pub(super) best: &'s mut FailingCase,
    /// Features that have been tried as causes with exceptions.
    pub(super) doubted_features: &'s mut FxHashSet<u64>,
    /// Is told of each smaller source.
    pub(super) on_shrink: &'s dyn Fn(&[u8]),
}

struct Shrinking<'g, 's, 'a> {
    search: &'g mut Search<'s, 'a>,
    keep: Keep,
    /// The one that the work started from.
    symptom: Symptom,
    /// Whether a candidate can be known to pass without asking.
    predicts: bool,
}

impl Search<'_, '_> {
    pub(super) fn shrink(&mut self, keep: Keep, passes: &[Pass]) -> Result<()> {
        let kind = self.best.symptom.kind;
        let budget = if kind == Kind::Hang { MOST_QUESTIONS_ABOUT_A_HANG } else { MOST_QUESTIONS };
        let (shortest, start) = (self.causes.shortest(), Arc::clone(self.best.source()));
        let predicts = matches!(keep, Keep::Valid) && !self.is_cleared(&start, self.best.aspects());
        Shrinker { shortest: &shortest, passes, budget }.shrink(
            start,
            &mut Shrinking { symptom: self.best.symptom.clone(), search: self, keep, predicts },
        )?;
        Ok(())
    }

    /// Takes the source for the best one, if it shows the symptom.
    pub(super) fn adopt(&mut self, source: &Arc<Source>) -> Result<bool> {
        let shown = self.experiments.test(source, &self.best.symptom)?.shown();
        Ok(shown.map(|case| self.replace_best(case)).is_some())
    }

    fn replace_best(&mut self, case: FailingCase) {
        (self.on_shrink)(&case.source().text);
        *self.best = case.standing_for(self.best);
    }

    fn is_cleared(&self, source: &Source, aspects: Aspects) -> bool {
        source.keys().iter().all(|&key| self.experiments.evidence.clears(key, aspects))
    }
}

impl Goal for Shrinking<'_, '_, '_> {
    fn admits(&mut self, candidate: &Arc<Source>) -> bool {
        let Search { best, causes, .. } = &*self.search;
        let is_unknown = || !causes.bars_shrinking_to(candidate, &self.symptom);
        match self.keep {
            Keep::Valid => {
                candidate.is_valid()
                    && is_unknown()
                    && !(self.predicts && self.search.is_cleared(candidate, best.aspects()))
            }
            // The broken rule must stay the only thing that is wrong.
            Keep::Invalid(Some(Mistake::BrokenRule(..))) => {
                let derives = |it: &Source| it.language.derives(&it.kinds());
                candidate.error().is_some() && (derives(candidate) || !derives(best.source()))
            }
            Keep::Invalid(_) => candidate.error().is_some(),
            Keep::Symptom => !best.answers.is_lexed() || is_unknown(),
            Keep::Chance => !best.is_valid() || candidate.is_valid(),
        }
    }

    fn holds(&mut self, candidate: &Arc<Source>) -> Result<bool> {
        let search = &mut *self.search;
        if matches!(self.keep, Keep::Chance) {
            for _ in 0..CHANCES {
                if let Some(case) =
                    search.experiments.ask(candidate, &search.best.symptom, Wait::Adaptive)?.shown()
                {
                    search.replace_best(case);
                    return Ok(true);
                }
            }
            return Ok(false);
        }
        let Some(case) = search.experiments.test(candidate, &search.best.symptom)?.shown() else {
            return Ok(false);
        };
        // This comes last, since a search for repairs takes longer than most parsers do.
        let has_mistake = match self.keep {
            Keep::Invalid(Some(kept)) if kept.is_unchecked_rest() => {
                unchecked_rest(candidate).is_some_and(|repair| repair.mistake == kept)
            }
            Keep::Invalid(Some(kept)) => {
                find_repair(candidate, &mut |it| it.essence() == kept.essence()).is_some()
            }
            _ => true,
        };
        let original = search.experiments.pool.roster.original();
        let is_confirmed =
            |case: &FailingCase| original.is_some_and(|it| case.answers.of(it).verdict().is_some());
        let holds = has_mistake
            && (is_confirmed(&case)
                || !is_confirmed(search.best)
                || case.symptom.kind != Kind::Verdict);
        if holds {
            search.replace_best(case);
        }
        Ok(holds)
    }

    fn suspects(&mut self, source: &Source) -> Vec<Range<usize>> {
        if let Some(at) = source.error_token() {
            let near = at.saturating_sub(1)..source.tokens().len().min(at + 1);
            return vec![near];
        }
        let mut sites = Vec::new();
        for suspect in
            suspects(source, &self.search.experiments.evidence, self.search.best.aspects())
        {
            if sites.len() < LIKELIEST_SUSPECTS && !sites.contains(&suspect.site) {
                sites.push(suspect.site);
            }
        }
        sites
    }
}
