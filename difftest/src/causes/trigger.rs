//! Finds what in a shrunk source sets its bug off: the most general feature that no experiment clears.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use anyhow::Result;
use carbon_syntax::NodeKind;

use super::cause::Trigger;
use super::lab::{Lab, Outcome};
use super::suspects::{Proof, suspects};
use crate::opinion::Kind;
use crate::specimen::{Feature, Specimen};

/// How many other sources a feature is tried in, and from how many those are chosen.
const WITNESSES: usize = 5;
const SHORTLIST: usize = 48;
const BREADTH: usize = 3;
/// A source that stays larger than this has a bug that hangs on its size, or on too much to list.
const MAX_LISTED_TOKENS: usize = 80;

/// The kinds of node that a feature's tokens belong to.
type Setting = Vec<Option<NodeKind>>;

impl Lab<'_, '_, '_> {
    pub(super) fn find_trigger(&mut self, shrunk: &Arc<Specimen>) -> Result<Trigger> {
        let alone = |feature, is_confirmed| Ok(Trigger::new(vec![feature], is_confirmed));
        // Edits follow from the whole text, and the lexer's failures leave no tokens to go by.
        if self.lead.symptom.kind == Kind::Incremental || !shrunk.is_lexed {
            return alone(Feature::Anything, true);
        }
        let can_be_construct = shrunk.is_valid()
            || !matches!(self.lead.symptom.kind, Kind::Verdict | Kind::FirstError);
        let mut suspects = match can_be_construct && shrunk.words().len() <= MAX_LISTED_TOKENS {
            true => suspects(shrunk),
            false => Vec::new(),
        };
        let mut unproven = Vec::new();
        suspects.retain(|(feature, _)| !self.is_innocent(feature) && !self.is_known(feature));
        for (feature, proof) in &suspects {
            let others: Vec<_> = suspects
                .iter()
                .map(|(other, _)| other)
                .filter(|other| !self.is_innocent(other))
                .collect();
            let Some(settings) = self.cross_examine(feature, *proof, shrunk, &others)? else {
                continue;
            };
            let is_witnessed = !settings.is_empty();
            let breadth = settings
                .into_iter()
                .chain([setting(feature, shrunk)])
                .collect::<BTreeSet<_>>()
                .len();
            match proof {
                Proof::Breadth if breadth >= BREADTH => {}
                Proof::InComment | Proof::Witness | Proof::NoAlibi if is_witnessed => {}
                Proof::NoAlibi if shrunk.is_valid() => {}
                Proof::Witness => {
                    unproven.push(feature);
                    continue;
                }
                _ => continue,
            }
            return Ok(Trigger::new(self.family(feature, shrunk)?, true));
        }
        if !shrunk.is_valid() {
            return self.find_tolerated_error(shrunk);
        }
        if let Some(limit) = self.find_limit(shrunk)? {
            return alone(limit, true);
        }
        if let Some(feature) = unproven
            .into_iter()
            .find(|feature| **feature != Feature::Anything && !self.is_innocent(feature))
        {
            let family = self.family(feature, shrunk)?;
            let is_confirmed = family.len() > 1;
            return Ok(Trigger::new(family, is_confirmed));
        }
        alone(
            if self.lead.symptom.has_place() {
                Feature::Anything
            } else {
                self.needed_together(shrunk)
            },
            false,
        )
    }

    fn is_known(&self, feature: &Feature) -> bool {
        *feature != Feature::Anything
            && self.causes.iter().any(|cause| cause.trigger.features.contains(feature))
    }

    /// The settings of other sources that have the feature and fail, or `None` if one passes.
    fn cross_examine(
        &mut self,
        feature: &Feature,
        proof: Proof,
        shrunk: &Specimen,
        others: &[&Feature],
    ) -> Result<Option<Vec<Setting>>> {
        if self.is_innocent(feature) {
            return Ok(None);
        }
        let witnesses = match (proof, feature) {
            (Proof::InComment, Feature::Text(text)) => {
                let [plain, quoting] =
                    [&b"a"[..], text].map(|text| [b"// ", text, b"\n;\n"].concat());
                let (plain, quoting) = (self.read(&plain)?, self.read(&quoting)?);
                if self.test(&plain)? == Outcome::Passes { vec![quoting] } else { Vec::new() }
            }
            _ => self.witnesses(feature, shrunk, others)?,
        };
        let mut settings = Vec::new();
        for witness in witnesses {
            match self.test(&witness)? {
                Outcome::Passes => return Ok(None),
                Outcome::Shows => settings.push(setting(feature, &witness)),
                Outcome::Hidden => {}
            }
        }
        Ok(Some(settings))
    }

    /// Valid sources with the feature, no known cause, and as few of the `others` as can be.
    fn witnesses(
        &mut self,
        feature: &Feature,
        shrunk: &Specimen,
        others: &[&Feature],
    ) -> Result<Vec<Arc<Specimen>>> {
        let library = self.library()?;
        let has_it = |specimen: &&Arc<Specimen>| {
            (*feature == Feature::Anything || feature.is_in(specimen))
                && specimen.source != shrunk.source
        };
        let found: Vec<_> = library.valid.iter().filter(has_it).collect();
        // The first are the library's plainest; the rest are taken at even steps.
        let step = found.len().div_ceil(4 * SHORTLIST).max(1);
        let (plainest, rest) = found.split_at(found.len().min(SHORTLIST / 2));
        let spread = plainest.iter().chain(rest.iter().step_by(step)).copied();
        let mut shortlist: Vec<_> =
            spread.filter(|specimen| !self.has_known_cause(specimen)).collect();
        shortlist.sort_by_cached_key(|specimen| {
            (others.iter().filter(|other| other.is_in(specimen)).count(), specimen.source.len())
        });
        // One of each setting and top-level declaration comes before a second of any.
        let (mut settings, mut hosts) = (BTreeSet::new(), BTreeSet::new());
        let mut ranked: Vec<_> = shortlist
            .into_iter()
            .map(|specimen| {
                let host = specimen.tokens.kinds().get(1).copied();
                (
                    !settings.insert(setting(feature, specimen)),
                    !hosts.insert(host),
                    Arc::clone(specimen),
                )
            })
            .collect();
        ranked.sort_by_key(|&(is_old_setting, is_old_host, _)| (is_old_setting, is_old_host));
        Ok(ranked.into_iter().take(WITNESSES).map(|(.., specimen)| specimen).collect())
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

    /// The fewest of its nodes that no passing source has all of.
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
        Feature::Together(needed)
    }
}

fn setting(feature: &Feature, specimen: &Specimen) -> Setting {
    let site = feature.sites(specimen).into_iter().next().unwrap_or_default();
    let kind_at =
        |offset| specimen.owner(specimen.tokens.at_or_after(offset)).map(|id| specimen.kind(id));
    vec![kind_at(site.start), kind_at(site.end.saturating_sub(1).max(site.start))]
}
