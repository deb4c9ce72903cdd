//! Widens narrow causes into one that has exceptions.
//!
//! A parser that lacks a construct still accepts a few sources with it, by reading them as something
//! else: `f(ref (a))` is also a call of `ref`. One such pass refutes the true cause, and each of the
//! construct's uses would become a cause of its own.

use std::sync::Arc;

use anyhow::Result;

use super::cause::{Cause, Condition};
use super::experiments::Test;
use super::hypothesis::{Witnesses, production_of};
use super::minimize::Search;
use super::suspects::features_where;
use super::variants::variants;
use crate::features::Feature;
use crate::ordering::OrderBy;
use crate::source::Source;

/// The features that have passed least often are tried, so many of them.
const MOST_CANDIDATES: usize = 5;
/// One must fail in so many sources that are as different as can be, with at most so many passes.
const FAILURES: usize = 6;
const MOST_PASSES: usize = 1;
/// What has passed more often than this is no accident.
const MOST_EARLIER_PASSES: u32 = 200;

impl Search<'_, '_> {
    /// A cause for the best case that is wider than its own, which has this rank and these keys. The
    /// example of another narrow cause must have it too, and it must foretell failures that they do not.
    pub(super) fn generalize(&mut self, rank: u32, own: &[u64]) -> Result<Option<Cause>> {
        let (example, aspects) = (Arc::clone(self.best.source()), self.best.aspects());
        let is_alike = |it: &&Cause| {
            it.is_narrow() && it.example.symptom.may_share_cause_with(&self.best.symptom)
        };
        let narrow: Vec<&Cause> = self.causes.all.iter().filter(is_alike).collect();
        let evidence = &self.experiments.evidence;
        let mut candidates =
            features_where(&example, |key| narrow.iter().any(|it| it.example.source().has(key)));
        candidates.retain(|it| {
            it.feature.rank() < rank.min(Feature::PAIR)
                && evidence.clears(it.key, aspects)
                && evidence.passes(it.key) <= MOST_EARLIER_PASSES
        });
        // Of two that pass about as often, the wider is taken.
        candidates.order_by(|it| evidence.passes(it.key).ilog(4));
        candidates.retain(|it| {
            !matches!(it.feature, Feature::Token(_)) && self.doubted_features.insert(it.key)
        });
        for dropped in candidates.drain(candidates.len().min(MOST_CANDIDATES)..) {
            self.doubted_features.remove(&dropped.key);
        }
        if candidates.is_empty() || !example.is_valid() {
            return Ok(None);
        }
        let (others, all) = (self.other_sources(), features_where(&example, |_| true));
        for candidate in candidates {
            let is_unblocked = |it: &Arc<Source>| {
                let has_own = !own.is_empty() && own.iter().all(|&key| it.has(key));
                !has_own && !self.causes.is_blocked(it, &self.best.symptom)
            };
            let rivals =
                all.iter().filter(|it| it.feature.rank() <= Feature::PAIR).map(|it| it.key);
            let mut witnesses = Witnesses::new(
                others.iter().filter(|it| it.has(candidate.key) && is_unblocked(it)),
                rivals,
            );
            let (mut failures, mut passes) = (0, 0);
            while failures < FAILURES && passes <= MOST_PASSES.min(failures) {
                let Some(witness) = witnesses.next(&self.experiments.evidence, aspects) else {
                    break;
                };
                match self.experiments.test(&witness, &self.best.symptom)? {
                    Test::Shows(_) => failures += 1,
                    Test::Passes => passes += 1,
                    Test::Hidden => {}
                }
            }
            let evidence = &self.experiments.evidence;
            let exception = (failures == FAILURES)
                .then(|| evidence.smallest_pass(candidate.key, aspects))
                .flatten();
            if let Some(exception) = exception
                && self.is_accident(
                    &Source::new(example.language, exception.as_slice()),
                    candidate.key,
                )?
            {
                let most_passes =
                    MOST_EARLIER_PASSES + self.experiments.evidence.passes(candidate.key);
                let condition =
                    Condition::Mostly { feature: candidate.feature, exception, most_passes };
                return Ok(Some(Cause::new(
                    condition,
                    self.best.clone(),
                    production_of(&example, &candidate),
                )));
            }
        }
        Ok(None)
    }

    /// A pass is no accident if it still passes with other things inside the feature.
    fn is_accident(&mut self, pass: &Source, key: u64) -> Result<bool> {
        let Some(site) = features_where(pass, |own| own == key).pop().map(|it| it.site) else {
            return Ok(false);
        };
        let kinds = pass.kinds();
        let has_same_outside = |it: &Arc<Source>| {
            let own = it.kinds();
            it.has(key)
                && own.starts_with(&kinds[..site.start])
                && own.ends_with(&kinds[site.end..])
        };
        let mut inside = variants(pass, &self.causes.shortest(), &self.experiments.evidence);
        inside.retain(has_same_outside);
        let (mut failures, mut passes) = (0, 0);
        for variant in inside.iter().step_by(inside.len().div_ceil(FAILURES).max(1)) {
            match self.experiments.test(variant, &self.best.symptom)? {
                Test::Shows(_) => failures += 1,
                Test::Passes => passes += 1,
                Test::Hidden => {}
            }
        }
        Ok(failures >= passes)
    }
}
