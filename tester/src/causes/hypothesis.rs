//! From a shrunk example to its cause: the widest of its features that experiments do not refute.

use std::sync::Arc;

use anyhow::Result;

use super::cause::{Cause, Condition};
use super::evidence::{Aspects, Evidence};
use super::experiments::Test;
use super::minimize::Search;
use super::suspects::{Suspect, features_where, suspects};
use super::variants::{variants, with_mild_gaps};
use crate::answer::Kind;
use crate::features::{Feature, Label, Piece, Trait};
use crate::language::{Node, ProductionId, TokenRole};
use crate::ordering::OrderBy;
use crate::shrink::Edit;
use crate::source::{Samples, Source};

/// A hypothesis is tested on so many other sources, if there are that many. The wider it is, the
/// more would be hidden if it were false.
const TESTS_OF_A_HANG: usize = 3;
const TESTS: usize = 5;
const TESTS_OF_A_WIDE_CLAIM: usize = 20;
const MOST_FILLINGS: usize = 3;
const MOST_HYPOTHESES: usize = 60;
const MOST_FEATURES_TOGETHER: usize = 3;
/// So many other features of the example are kept apart from a hypothesis where that can be done.
const MOST_RIVALS: usize = 96;

/// Sources that have a feature, in the order that best tells it from its rivals.
pub(super) struct Witnesses {
    /// Each with a bit for each rival that it has.
    sources: Vec<(Arc<Source>, u128)>,
    /// By rival, in how many of the sources so far it has been.
    uses: [u32; MOST_RIVALS],
}

impl Witnesses {
    pub(super) fn new<'a>(
        sources: impl Iterator<Item = &'a Arc<Source>>,
        rivals: impl Iterator<Item = u64>,
    ) -> Self {
        let rivals: Vec<u64> = rivals.take(MOST_RIVALS).collect();
        let bits = |source: &Source| {
            rivals.iter().rev().fold(0, |bits, &key| bits << 1 | u128::from(source.has(key)))
        };
        Self {
            sources: sources.map(|it| (Arc::clone(it), bits(it))).collect(),
            uses: [1; MOST_RIVALS],
        }
    }

    /// The one with the fewest of the rivals that the earlier ones had. Of equals, it is the one with
    /// the least that has never passed, since that could fail for a reason of its own.
    pub(super) fn next(&mut self, evidence: &Evidence, aspects: Aspects) -> Option<Arc<Source>> {
        let overlap = |bits: u128| {
            (0..MOST_RIVALS).map(|at| self.uses[at] * (bits >> at & 1) as u32).sum::<u32>()
        };
        let overlaps: Vec<u32> = self.sources.iter().map(|(_, bits)| overlap(*bits)).collect();
        let least = overlaps.iter().min()?;
        let novelty = |&at: &usize| {
            self.sources[at].0.keys().iter().filter(|&&key| !evidence.clears(key, aspects)).count()
        };
        let best =
            (0..overlaps.len()).filter(|&at| overlaps[at] == *least).take(8).min_by_key(novelty)?;
        let (source, bits) = self.sources.remove(best);
        (0..MOST_RIVALS).for_each(|at| self.uses[at] += 4 * (bits >> at & 1) as u32);
        Some(source)
    }
}

impl Search<'_, '_> {
    pub(super) fn find_cause(&mut self) -> Result<Cause> {
        let (example, aspects) = (Arc::clone(self.best.source()), self.best.aspects());
        let (others, plain) = (self.other_sources(), self.plain_without_symptom()?);
        let is_telling = |it: &Suspect| plain.as_ref().is_none_or(|plain| !plain.has(it.key));
        for _ in 0..MOST_HYPOTHESES {
            let mut rivals = suspects(&example, &self.experiments.evidence, aspects);
            rivals.retain(is_telling);
            let hypothesis = match rivals.first() {
                Some(widest) => vec![widest.clone()],
                None => self.conjunction(&example, aspects, is_telling),
            };
            if hypothesis.is_empty() {
                break;
            }
            if self.survives(&hypothesis, &rivals, &others)? {
                let hypothesis =
                    self.wider_than(&hypothesis, &rivals)?.map_or(hypothesis, |wider| vec![wider]);
                let production = production_of(&example, &hypothesis[0]);
                let features = hypothesis.into_iter().map(|suspect| suspect.feature).collect();
                let cause =
                    Cause::new(Condition::Features(features), self.best.clone(), production);
                // One that is refuted already would be withdrawn and found again without end.
                if !cause.is_refuted_by(&self.experiments.evidence) {
                    return Ok(cause);
                }
            }
        }
        Ok(Cause::new(Condition::Unknown, self.best.clone(), None))
    }

    /// The best case plainly written, if that lacks the symptom. Its features cannot be the cause, even
    /// where they have never passed because the parser gives no verdict on them.
    fn plain_without_symptom(&mut self) -> Result<Option<Arc<Source>>> {
        let example = self.best.source();
        let plain = Source::plain_if_valid(example.language, &example.kinds());
        let Some(plain) = plain.filter(|it| example.is_valid() && it.text != example.text) else {
            return Ok(None);
        };
        Ok(self.experiments.test(&plain, &self.best.symptom)?.shown().is_none().then_some(plain))
    }

    /// The empty rule of the best case that makes it pass when something is put there. The shortest
    /// sources are full of those, so a parser that needs one part would fail in a hundred ways.
    pub(super) fn needed_part(&mut self) -> Result<Option<ProductionId>> {
        let (example, shortest) = (Arc::clone(self.best.source()), self.causes.shortest());
        let (index, nodes) = (example.language.index(), &example.analysis().nodes);
        let empty =
            nodes.iter().filter(|node| index.rule(node.rule).rhs.is_empty() && example.is_valid());
        let mut fillings: Vec<_> = empty
            .filter_map(|node| {
                let rules = shortest.rules_of(index.rule(node.rule).lhs).into_iter();
                Some((
                    node,
                    rules.filter_map(|rule| shortest.of_rule(rule)).find(|it| !it.is_empty())?,
                ))
            })
            .collect();
        fillings
            .order_by(|(_, kinds)| (kinds.len(), index.role(kinds[0]) != Some(TokenRole::Name)));
        for (node, kinds) in fillings.into_iter().take(MOST_FILLINGS) {
            let filled = Edit::Replace(node.tokens.clone(), kinds).apply(&example);
            if filled.is_valid()
                && matches!(self.experiments.test(&filled, &self.best.symptom)?, Test::Passes)
            {
                return Ok(Some(index.rule(node.rule).production));
            }
        }
        Ok(None)
    }

    /// Variants of the best case, and the language's own samples.
    pub(super) fn other_sources(&mut self) -> Vec<Arc<Source>> {
        let example = self.best.source();
        let samples = Samples::of(example.language);
        let mut others = variants(example, &self.causes.shortest(), &self.experiments.evidence);
        let samples = if example.is_valid() { &samples.valid } else { &samples.invalid };
        others.extend(samples.iter().filter(|it| it.text != example.text).cloned());
        others
    }

    /// Tries it on sources that have it, and as little else of the example as can be.
    fn survives(
        &mut self,
        hypothesis: &[Suspect],
        rivals: &[Suspect],
        others: &[Arc<Source>],
    ) -> Result<bool> {
        let (symptom, aspects) = (self.best.symptom.clone(), self.best.aspects());
        let keys: Vec<u64> = hypothesis.iter().map(|suspect| suspect.key).collect();
        let is_witness = |it: &&Arc<Source>| {
            keys.iter().all(|&key| it.has(key)) && !self.causes.is_blocked(it, &symptom)
        };
        let mut witnesses = Witnesses::new(
            others.iter().filter(is_witness),
            rivals.iter().skip(1).map(|it| it.key),
        );
        let tests = match hypothesis[0].feature.rank() {
            _ if symptom.kind == Kind::Hang => TESTS_OF_A_HANG,
            ..=Feature::WIDE => TESTS_OF_A_WIDE_CLAIM,
            _ => TESTS,
        };
        let mut mildest = match hypothesis[0].feature {
            Feature::Text { piece: Piece::Gap, has: Trait::Unusual, .. } => {
                with_mild_gaps(self.best.source())
            }
            _ => Vec::new(),
        };
        mildest.retain(|it| is_witness(&it));
        for _ in 0..tests + mildest.len() {
            let next = || witnesses.next(&self.experiments.evidence, aspects);
            let Some(witness) = mildest.pop().or_else(next) else { break };
            if matches!(self.experiments.test(&witness, &symptom)?, Test::Passes)
                && self.experiments.evidence.clears_together(&keys, aspects)
            {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Tokens in a row can be wider than any one rule, as `{` and `}` are wider than an empty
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
        let with_own: Vec<_> = samples.iter().filter(|it| it.has(own.key)).collect();
        let covers = |rival: &&Suspect| {
            matches!(rival.feature, Feature::Tokens(..))
                && with_own.iter().all(|it| it.has(rival.key))
        };
        'rivals: for rival in rivals.iter().filter(covers).take(TESTS) {
            let is_elsewhere = |it: &&Arc<Source>| {
                it.has(rival.key) && !it.has(own.key) && !self.causes.is_blocked(it, &symptom)
            };
            let elsewhere: Vec<_> = samples.iter().filter(is_elsewhere).collect();
            if elsewhere.is_empty() {
                continue;
            }
            let mut alike = 0;
            for source in elsewhere.iter().step_by(elsewhere.len().div_ceil(TESTS)) {
                match self.experiments.test(source, &symptom)? {
                    Test::Shows(case) => alike += usize::from(case.symptom.resembles(&symptom)),
                    Test::Hidden => {}
                    Test::Passes => continue 'rivals,
                }
            }
            if 2 * alike > elsewhere.len().min(TESTS) {
                return Ok(Some(rival.clone()));
            }
        }
        Ok(None)
    }

    /// A few features that each pass, but have never passed together. One of them is telling.
    fn conjunction(
        &self,
        example: &Source,
        aspects: Aspects,
        is_telling: impl Fn(&Suspect) -> bool,
    ) -> Vec<Suspect> {
        let features = features_where(example, |_| true);
        let mut passing = self.experiments.evidence.keys_of_passes(&[], aspects);
        let mut chosen = Vec::new();
        // One alone is never enough: it has passed, even if that source is no longer kept.
        while chosen.len() < 2 || !passing.is_empty() && chosen.len() < MOST_FEATURES_TOGETHER {
            let evidence = &self.experiments.evidence;
            // The first must be simple, or it would be the rarest and not the one that matters.
            let simple = features.iter().filter(|it| it.feature.rank() <= Feature::PAIR);
            let count = |it: &&Suspect| {
                passing.iter().filter(|keys| keys.binary_search(&it.key).is_ok()).count()
            };
            let rarest = if chosen.is_empty() {
                simple.min_by_key(|it| evidence.passes(it.key))
            } else {
                let is_new = |it: &&Suspect| chosen.iter().all(|own: &Suspect| own.key != it.key);
                let is_enough = |it: &&Suspect| chosen.iter().chain([*it]).any(&is_telling);
                features.iter().filter(is_new).filter(is_enough).min_by_key(count)
            };
            let Some(rarest) = rarest else { break };
            passing.retain(|keys| keys.binary_search(&rarest.key).is_ok());
            chosen.push(rarest.clone());
        }
        if passing.is_empty() { chosen } else { Vec::new() }
    }
}

/// The feature's own, or else that of the smallest construct at its site.
pub(super) fn production_of(example: &Source, suspect: &Suspect) -> Option<ProductionId> {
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
