//! From a shrunk example to its cause: the widest of its features that experiments do not refute.

use std::sync::Arc;

use anyhow::Result;

use super::cause::{Cause, Condition};
use super::evidence::Aspects;
use super::experiments::Test;
use super::minimize::Search;
use super::suspects::{Suspect, features_where, suspects};
use super::variants::variants;
use crate::answer::Kind;
use crate::features::{Feature, Label};
use crate::language::{Node, ProductionId};
use crate::source::{Samples, Source};

/// A hypothesis is tested on at least and at most so many other sources, if there are that many.
const FEWEST_TESTS: usize = 3;
const MOST_TESTS: usize = 6;
const MOST_HYPOTHESES: usize = 60;
const MOST_FEATURES_TOGETHER: usize = 3;
/// So many of the next widest suspects are kept apart from a hypothesis where that can be done.
const MOST_RIVALS: usize = 64;

impl Search<'_, '_> {
    pub(super) fn find_cause(&mut self) -> Result<Cause> {
        let example = Arc::clone(self.best.source());
        let (aspects, samples) = (self.best.aspects(), Samples::of(example.language));
        let mut others = variants(&example, &self.causes.shortest());
        others.extend(
            if example.is_valid() { &samples.valid } else { &samples.invalid }.iter().cloned(),
        );
        for _ in 0..MOST_HYPOTHESES {
            let rivals = suspects(&example, &self.experiments.evidence, aspects);
            let hypothesis = match rivals.first() {
                Some(widest) => vec![widest.clone()],
                None => self.conjunction(&example, aspects),
            };
            if hypothesis.is_empty() {
                break;
            }
            if self.survives(&hypothesis, &rivals, &mut others)? {
                let hypothesis =
                    self.wider_than(&hypothesis, &rivals)?.map_or(hypothesis, |wider| vec![wider]);
                let production = production_of(&example, &hypothesis[0]);
                let features = hypothesis.into_iter().map(|suspect| suspect.feature).collect();
                return Ok(Cause::new(
                    Condition::Features(features),
                    self.best.clone(),
                    production,
                ));
            }
        }
        Ok(Cause::new(Condition::Unknown, self.best.clone(), None))
    }

    /// Tries it on sources that have it, and as few as can be of the other suspects.
    fn survives(
        &mut self,
        hypothesis: &[Suspect],
        rivals: &[Suspect],
        others: &mut Vec<Arc<Source>>,
    ) -> Result<bool> {
        let (symptom, aspects) = (self.best.symptom.clone(), self.best.aspects());
        let keys: Vec<u64> = hypothesis.iter().map(|suspect| suspect.key).collect();
        let is_witness = |it: &Arc<Source>| {
            keys.iter().all(|&key| it.has(key))
                && it.text != self.best.source().text
                && !self.causes.is_in_the_way(it, &symptom)
        };
        let mut witnesses: Vec<Arc<Source>> =
            others.iter().filter(|it| is_witness(it)).cloned().collect();
        let mut rivals: Vec<u64> =
            rivals.iter().skip(1).take(MOST_RIVALS).map(|it| it.key).collect();
        let most = if symptom.kind == Kind::Hang { FEWEST_TESTS } else { MOST_TESTS };
        for tests in 0..most {
            let shared =
                |source: &Arc<Source>| rivals.iter().filter(|&&key| source.has(key)).count();
            // Of equals, the one with the least that is new: that could fail for a reason of its own.
            let novelty = |it: &Arc<Source>| {
                it.keys()
                    .iter()
                    .filter(|&&key| !self.experiments.evidence.clears(key, aspects))
                    .count()
            };
            let fewest = witnesses.iter().map(shared).min();
            let best = (0..witnesses.len()).filter(|&at| Some(shared(&witnesses[at])) == fewest);
            let Some(best) = best.take(16).min_by_key(|&at| novelty(&witnesses[at])) else { break };
            if tests >= FEWEST_TESTS && fewest == Some(rivals.len()) {
                break;
            }
            let witness = witnesses.remove(best);
            match self.experiments.test(&witness, &symptom)? {
                Test::Shows(_) => rivals.retain(|&key| witness.has(key)),
                Test::Hidden => others.retain(|other| other.text != witness.text),
                Test::Passes => {}
            }
            if self.experiments.evidence.clears_together(&keys, aspects) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Two tokens in a row can be wider than any one rule, as `{` and `}` are wider than an empty
    /// body. They are, if other rules that have them fail with the same message.
    fn wider_than(
        &mut self,
        hypothesis: &[Suspect],
        rivals: &[Suspect],
    ) -> Result<Option<Suspect>> {
        let (symptom, own) = (self.best.symptom.clone(), &hypothesis[0]);
        if !self.best.is_valid()
            || own.feature == Feature::Valid
            || matches!(own.feature, Feature::Text { .. })
        {
            return Ok(None);
        }
        let samples = &Samples::of(self.best.source().language).valid;
        'rivals: for rival in
            rivals.iter().filter(|it| matches!(it.feature, Feature::Tokens(_, None)))
        {
            let is_covered =
                samples.iter().filter(|it| it.has(own.key)).all(|it| it.has(rival.key));
            let is_elsewhere = |it: &&Arc<Source>| {
                it.has(rival.key) && !it.has(own.key) && !self.causes.is_in_the_way(it, &symptom)
            };
            let elsewhere: Vec<_> = samples.iter().filter(is_elsewhere).collect();
            if !is_covered || elsewhere.is_empty() {
                continue;
            }
            let mut alike = 0;
            for source in elsewhere.iter().step_by(elsewhere.len().div_ceil(MOST_TESTS)) {
                match self.experiments.test(source, &symptom)? {
                    Test::Shows(case) => alike += usize::from(case.symptom.resembles(&symptom)),
                    Test::Hidden => {}
                    Test::Passes => continue 'rivals,
                }
            }
            if 2 * alike > elsewhere.len().min(MOST_TESTS) {
                return Ok(Some(rival.clone()));
            }
        }
        Ok(None)
    }

    /// A few features that each pass, but have never passed together.
    fn conjunction(&self, example: &Source, aspects: Aspects) -> Vec<Suspect> {
        let features = features_where(example, |_| true);
        let mut passing: Vec<_> = self.experiments.evidence.passed_with(&[], aspects).collect();
        let mut chosen = Vec::new();
        while !passing.is_empty() && chosen.len() < MOST_FEATURES_TOGETHER {
            let count = |it: &&Suspect| {
                passing.iter().filter(|keys| keys.binary_search(&it.key).is_ok()).count()
            };
            // The first must be simple, or it would be the rarest and not the one that matters.
            let candidates = features
                .iter()
                .filter(|it| !chosen.is_empty() || it.feature.rank() <= Feature::PAIR);
            let Some(rarest) = candidates.min_by_key(count) else { break };
            passing.retain(|keys| keys.binary_search(&rarest.key).is_ok());
            chosen.push(rarest.clone());
        }
        if passing.is_empty() { chosen } else { Vec::new() }
    }
}

/// The feature's own, or else that of the smallest construct at its site.
fn production_of(example: &Source, suspect: &Suspect) -> Option<ProductionId> {
    let (index, site) = (example.language.index(), &suspect.site);
    if matches!(suspect.feature, Feature::Valid | Feature::Invalid | Feature::Text { .. }) {
        return suspect.feature.production(index);
    }
    let is_around = |node: &Node| match suspect.feature {
        Feature::Node(Label::Symbol(symbol)) => {
            index.representative(index.rule(node.rule).lhs) == symbol
        }
        _ => node.tokens.start <= site.start && site.end <= node.tokens.end,
    };
    let at_site =
        || example.analysis().nodes.iter().position(is_around).map(|node| example.production(node));
    suspect.feature.production(index).or_else(at_site)
}
