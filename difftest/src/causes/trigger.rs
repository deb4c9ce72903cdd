//! Finds what in a shrunk source sets its bug off: the most general feature that no experiment clears.

use std::collections::BTreeMap;
use std::sync::Arc;

use anyhow::Result;
use carbon_syntax::NodeKind;

use super::cause::{Cause, Trigger};
use super::lab::{Lab, Outcome};
use super::suspects::{Proof, suspects};
use super::witnesses::setting;
use crate::opinion::Kind;
use crate::specimen::{Feature, Specimen};

/// How many settings make a feature that is no construct of its own the cause.
const BREADTH: usize = 3;
/// A source that stays larger than this has a bug that hangs on its size, or on too much to list.
const MAX_LISTED_TOKENS: usize = 80;

/// How the search among a source's constructs ends.
pub(super) enum Search {
    Guilty(Feature),
    /// These have no alibi, but no other source has them either.
    Unproven(Vec<Feature>),
}

impl Lab<'_, '_, '_> {
    pub(super) fn find_trigger(&mut self, shrunk: &Arc<Specimen>) -> Result<Trigger> {
        let alone = |feature, is_confirmed| Ok(Trigger::new(vec![feature], is_confirmed));
        let symptom = &self.lead.symptom;
        // Edits follow from the whole text, and the lexer's failures leave no tokens to go by.
        if symptom.kind == Kind::Incremental || !shrunk.is_lexed {
            return alone(Feature::Anything, true);
        }
        if !shrunk.is_valid() {
            return self
                .find_despite_error(shrunk)?
                .map_or_else(|| self.find_tolerated_error(shrunk), |feature| alone(feature, true));
        }
        let unproven = match self.search(shrunk)? {
            Search::Guilty(feature) => {
                return Ok(Trigger::new(self.family(&feature, shrunk)?, true));
            }
            Search::Unproven(features) => features,
        };
        if let Some(limit) = self.find_limit(shrunk)? {
            return alone(limit, true);
        }
        if let Some(feature) = unproven.iter().find(|feature| !self.is_innocent(feature)) {
            let family = self.family(feature, shrunk)?;
            let is_confirmed = family.len() > 1;
            return Ok(Trigger::new(family, is_confirmed));
        }
        alone(
            if symptom.has_place() { Feature::Anything } else { self.needed_together(shrunk) },
            false,
        )
    }

    pub(super) fn search(&mut self, shrunk: &Specimen) -> Result<Search> {
        let mut suspects =
            if shrunk.words().len() <= MAX_LISTED_TOKENS { suspects(shrunk) } else { Vec::new() };
        suspects.retain(|(feature, _)| {
            !self.is_innocent(feature) && !self.comes_with_known_cause(feature, shrunk)
        });
        let mut unproven = Vec::new();
        for (feature, proof) in &suspects {
            let others: Vec<_> = suspects
                .iter()
                .map(|(other, _)| other)
                .filter(|other| !self.is_innocent(other))
                .collect();
            let Some(mut settings) = self.cross_examine(feature, *proof, shrunk, &others)? else {
                continue;
            };
            let is_witnessed = !settings.is_empty();
            settings.insert(setting(feature, shrunk));
            let is_guilty = match proof {
                Proof::Breadth => settings.len() >= BREADTH,
                Proof::InComment | Proof::Witness => is_witnessed,
                Proof::NoAlibi => is_witnessed || shrunk.is_valid(),
            };
            if is_guilty {
                return Ok(Search::Guilty(feature.clone()));
            }
            unproven.extend(
                (*proof == Proof::Witness && *feature != Feature::Anything)
                    .then(|| feature.clone()),
            );
        }
        Ok(Search::Unproven(unproven))
    }

    /// Whether `shrunk` still has a known cause, and the feature is just another side of that.
    fn comes_with_known_cause(&self, feature: &Feature, shrunk: &Specimen) -> bool {
        let comes_with = |cause: &Cause| {
            cause.symptoms[0].is_of_a_kind_with(&self.lead.symptom)
                && feature.is_in(&cause.specimen)
        };
        self.causes.iter().any(|cause| {
            cause.trigger.is_in(shrunk)
                && (cause.trigger.features.contains(feature) || comes_with(cause))
        })
    }

    /// A bug that any source has from some depth or length on.
    fn find_limit(&mut self, shrunk: &Specimen) -> Result<Option<Feature>> {
        let (depth, tokens, bytes) = (shrunk.depth(), shrunk.words().len(), shrunk.source.len());
        for (limit, source) in [
            (
                Feature::Depth(depth),
                format!("let a: {}a{};\n", "(".repeat(depth), ")".repeat(depth)),
            ),
            (Feature::Bytes(bytes), format!("class{}a;\n", " ".repeat(bytes))),
            (Feature::Tokens(tokens), "class a; ".repeat(tokens.div_ceil(3)) + "\n"),
        ] {
            if !self.is_innocent(&limit) && limit.is_in(shrunk) {
                let witness = self.read(source.as_bytes())?;
                if self.test(&witness)? == Outcome::Shows {
                    return Ok(Some(limit));
                }
            }
        }
        Ok(None)
    }

    /// The fewest of its nodes that no passing source has all of, or else its whole text.
    fn needed_together(&mut self, shrunk: &Specimen) -> Feature {
        let mut counts = BTreeMap::<NodeKind, usize>::new();
        shrunk.tree.ids().for_each(|id| *counts.entry(shrunk.kind(id)).or_default() += 1);
        let mut needed: Vec<_> = counts.into_iter().collect();
        let passing = &self.notes.passing;
        needed.sort_by_cached_key(|&part| {
            let part = Feature::Together(vec![part]);
            std::cmp::Reverse(passing.iter().filter(|specimen| part.is_in(specimen)).count())
        });
        for part in needed.clone() {
            let without: Vec<_> = needed.iter().copied().filter(|&other| other != part).collect();
            if !without.is_empty() && !self.is_innocent(&Feature::Together(without.clone())) {
                needed = without;
            }
        }
        let together = Feature::Together(needed);
        let text = shrunk.source.trim_ascii();
        if self.is_innocent(&together) && !text.is_empty() {
            Feature::Text(text.into())
        } else {
            together
        }
    }
}
