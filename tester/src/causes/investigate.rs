//! From a failure that no known cause explains to its own cause.

use std::sync::Arc;

use anyhow::Result;

use super::cause::{Cause, Condition};
use super::experiments::Test;
use super::minimize::{Keep, Search};
use crate::answer::Kind;
use crate::mistakes::{Mistake, find_repair};
use crate::runner::Wait;
use crate::shrink::Pass;

/// An example must fail so many times more.
const CONFIRMATIONS: usize = 2;
/// Starting a server is slow, so only its first causes are tried on a fresh one.
const CAUSES_TRIED_AFRESH: usize = 24;
const MOST_UNSTEADY_CAUSES: usize = 3;

impl Search<'_, '_> {
    /// The index of the cause, which may turn out to be a known one. `None` if nothing is wrong.
    pub(super) fn investigate(&mut self) -> Result<Option<usize>> {
        let start = self.best.clone();
        let is_hang = start.symptom.kind == Kind::Hang;
        let again = match is_hang
            || !self.experiments.keeps_state && !self.experiments.doubts(&start.symptom)
        {
            true => self.experiments.ask(start.source(), &start.symptom, Wait::Full)?,
            false => self.experiments.test(start.source(), &start.symptom)?,
        };
        match again {
            Test::Shows(case) => *self.best = case.standing_for(&start),
            // It ran out of a shortened time limit, and no more.
            _ if is_hang => return Ok(None),
            _ => return self.unsteady_cause().map(Some),
        }

        let mistakes = if start.symptom.is_wrong_acceptance() {
            Some(self.find_mistake()?)
        } else {
            self.minimize()?;
            None
        };
        let known = match mistakes {
            // A narrower mistake that the example also has must not hide this one.
            Some([_, mistake]) if mistake.is_unchecked_rest() => self.causes.with_mistake(mistake),
            _ => self.causes.explain(self.best),
        };
        if let Some(known) = known {
            mistakes.into_iter().for_each(|[first, _]| self.causes.add_alias(first, known));
            // The case did not have that cause, so the cause is too narrow.
            let rank = self.causes.all[known].rank();
            let wider = if self.causes.all[known].is_narrow()
                && self.causes.all[known].needed_part.is_none()
            {
                self.generalize(rank, &[])?
            } else {
                None
            };
            return Ok(Some(wider.map_or(known, |wider| self.causes.replace_narrower(wider))));
        }
        if let Some([first, Mistake::Unbracketed { .. }]) = mistakes
            && let Some(known) = self.causes.unbracketed_within(self.best.source())
        {
            self.causes.add_alias(first, known);
            return Ok(Some(known));
        }
        let is_steady = self.confirm()?;
        if !is_steady && !is_hang {
            return self.unsteady_cause().map(Some);
        }
        let mut cause = match mistakes {
            Some([_, mistake]) => {
                Cause::new(Condition::Mistake(mistake), self.best.clone(), mistake.production())
            }
            None if !self.best.answers.is_lexed() => {
                Cause::new(Condition::Unknown, self.best.clone(), None)
            }
            None if !is_steady => Cause::new(Condition::Unknown, start, None),
            None => self.find_cause()?,
        };
        if cause.is_narrow() && cause.is_claim() {
            cause.needed_part = self.needed_part()?;
        }
        if cause.is_narrow()
            && cause.needed_part.is_none()
            && let Some(wider) = self.generalize(cause.rank(), &cause.keys())?
        {
            return Ok(Some(self.causes.replace_narrower(wider)));
        }
        let id = self.causes.add(cause);
        mistakes.into_iter().for_each(|[first, _]| self.causes.add_alias(first, id));
        Ok(Some(id))
    }

    /// A valid example tells more than an invalid one, so that is taken where there is one.
    fn minimize(&mut self) -> Result<()> {
        if !self.best.answers.is_lexed() {
            return self.shrink(Keep::Symptom, &[Pass::Bytes]);
        }
        for is_shrunk in [false, true] {
            let repaired =
                find_repair(self.best.source(), &mut |_| true).and_then(|repair| repair.repaired);
            if let Some(repaired) = repaired.filter(|_| self.best.symptom.kind != Kind::FirstError)
            {
                self.adopt(&repaired)?;
            }
            if self.best.is_valid() {
                return self.shrink(Keep::Valid, Pass::ALL);
            } else if !is_shrunk {
                self.shrink(Keep::Symptom, Pass::ALL)?;
            }
        }
        Ok(())
    }

    /// Whether the example fails every time, at the full time limit, and on a fresh server.
    fn confirm(&mut self) -> Result<bool> {
        let (source, symptom) = (Arc::clone(self.best.source()), self.best.symptom.clone());
        let is_server = self.experiments.pool.roster.is_server(self.experiments.parser);
        for _ in 0..if symptom.kind == Kind::Hang { 1 } else { CONFIRMATIONS } {
            let Some(case) = self.experiments.ask(&source, &symptom, Wait::Full)?.shown() else {
                return Ok(false);
            };
            *self.best = case.standing_for(self.best);
        }
        let is_tried_afresh =
            is_server && symptom.kind != Kind::Hang && self.causes.all.len() < CAUSES_TRIED_AFRESH;
        Ok(!is_tried_afresh
            || self.experiments.ask_afresh(&[], &source, &symptom)?.shown().is_some())
    }

    /// One finding takes all that comes by chance, and one each symptom that comes from earlier requests.
    fn unsteady_cause(&mut self) -> Result<usize> {
        let all = &self.causes.all;
        let unsteady = || {
            (0..all.len()).filter(|&id| {
                matches!(all[id].condition, Condition::Chance | Condition::Preceded(_))
            })
        };
        let is_alike =
            |&id: &usize| all[id].example.symptom.may_share_cause_with(&self.best.symptom);
        let is_chance = |&id: &usize| matches!(all[id].condition, Condition::Chance);
        let last = unsteady().nth(MOST_UNSTEADY_CAUSES - 1);
        if let Some(known) = unsteady().find(is_alike).or(unsteady().find(is_chance)).or(last) {
            if is_chance(&known) && !self.experiments.doubts(&self.best.symptom) {
                self.experiments.doubt(&self.best.symptom);
            }
            return Ok(known);
        }
        let cause = self.find_unsteady_cause()?;
        Ok(self.causes.add(cause))
    }
}
