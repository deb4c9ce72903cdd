//! Failures that do not recur: they come from a server's earlier requests, or by chance.

use std::sync::Arc;

use anyhow::Result;

use super::cause::{Cause, Condition};
use super::minimize::{Keep, Search};
use crate::runner::Wait;
use crate::shrink::{Goal, Pass, Shrinker, chunks};
use crate::source::{Samples, Source};

/// So many of the last requests are replayed, until the failure comes.
const HISTORY_LENGTHS: [usize; 5] = [1, 8, 128, 2048, usize::MAX];
/// Each of these questions starts a server.
const MOST_QUESTIONS: usize = 60;
/// A failure that does not come back in so many runs is too rare to shrink.
const RUNS: usize = 4;

/// Shrinks one request of a sequence.
struct OneRequest<'g, 's, 'a> {
    search: &'g mut Search<'s, 'a>,
    before: &'g mut Vec<Arc<Source>>,
    at: usize,
}

impl Search<'_, '_> {
    /// The cause of a failure that its source alone does not explain.
    pub(super) fn find_unsteady_cause(&mut self) -> Result<Cause> {
        let condition = match self.find_requests()? {
            Some(before) => {
                self.experiments.keeps_state = true;
                self.experiments.forget_failures();
                Condition::Preceded(before)
            }
            None => {
                self.shrink_by_chance()?;
                Condition::Chance
            }
        };
        Ok(Cause::new(condition, self.best.clone(), None))
    }

    fn find_requests(&mut self) -> Result<Option<Vec<Arc<Source>>>> {
        let Some(history) = self.best.answers.0[self.experiments.parser.0].history.clone() else {
            return Ok(None);
        };
        let (source, mut before) = (Arc::clone(self.best.source()), Vec::new());
        if self.fails_after(&[], &source)? {
            return Ok(None);
        }
        for length in HISTORY_LENGTHS {
            let longer = history.last(length);
            if longer.len() == before.len() {
                break;
            }
            before = longer;
            // Twice, so that chance is not taken for state.
            if self.fails_after(&before, &source)? && self.fails_after(&before, &source)? {
                self.shrink_requests(&mut before)?;
                self.experiments.pool.restart(self.experiments.parser);
                return Ok(Some(before));
            }
        }
        self.experiments.pool.restart(self.experiments.parser);
        Ok(None)
    }

    fn fails_after(&mut self, before: &[Arc<Source>], source: &Arc<Source>) -> Result<bool> {
        let shown = self.experiments.ask_afresh(before, source, &self.best.symptom)?.shown();
        Ok(shown.map(|case| *self.best = case.standing_for(self.best)).is_some())
    }

    fn shrink_requests(&mut self, before: &mut Vec<Arc<Source>>) -> Result<()> {
        let source = Arc::clone(self.best.source());
        let mut questions = 0..MOST_QUESTIONS;
        'shorter: loop {
            for (run, _) in chunks(before.len()).skip(1).zip(&mut questions) {
                let rest = [&before[..run.start], &before[run.end..]].concat();
                if self.fails_after(&rest, &source)? {
                    *before = rest;
                    continue 'shorter;
                }
            }
            break;
        }
        let (shortest, passes) = (self.causes.shortest(), [Pass::Bytes]);
        let shrinker = Shrinker { shortest: &shortest, passes: &passes, budget: MOST_QUESTIONS };
        for at in (0..before.len()).rev().take(2) {
            shrinker
                .shrink(Arc::clone(&before[at]), &mut OneRequest { search: self, before, at })?;
        }
        // Most often any source would have failed.
        let samples = Samples::of(source.language).valid.iter().filter(|it| it.tokens().len() > 1);
        for plain in samples.take(2).filter(|it| it.text.len() < source.text.len()) {
            let is_innocent =
                self.experiments.ask_afresh(&[], plain, &self.best.symptom)?.shown().is_none();
            if is_innocent && self.fails_after(before, plain)? {
                break;
            }
        }
        Ok(())
    }

    fn shrink_by_chance(&mut self) -> Result<()> {
        let symptom = self.best.symptom.clone();
        for _ in 0..RUNS {
            if self.experiments.ask(self.best.source(), &symptom, Wait::Adaptive)?.shown().is_some()
            {
                self.shrink(Keep::Chance, Pass::ALL)?;
                break;
            }
        }
        self.experiments.doubt(&symptom);
        Ok(())
    }
}

impl Goal for OneRequest<'_, '_, '_> {
    fn admits(&mut self, _: &Arc<Source>) -> bool {
        true
    }

    fn holds(&mut self, candidate: &Arc<Source>) -> Result<bool> {
        let mut changed = self.before.clone();
        changed[self.at] = Arc::clone(candidate);
        let holds = self.search.fails_after(&changed, &Arc::clone(self.search.best.source()))?;
        if holds {
            *self.before = changed;
        }
        Ok(holds)
    }
}
