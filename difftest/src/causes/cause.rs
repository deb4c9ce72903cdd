//! One bug in one parser, and the test for whether it explains a case.

use std::sync::Arc;

use anyhow::Result;
use carbon_syntax::NodeKind;

use super::lead::{Inquiry, Lead};
use crate::case::Origin;
use crate::cuts::take_out;
use crate::judge::Symptom;
use crate::opinion::Seat;
use crate::panel::Panel;
use crate::specimen::{Feature, Specimen};

/// A cause that has shown so many messages is taken to word them anew for each source.
const TELLING_SYMPTOMS: usize = 4;

pub(super) struct Cause {
    /// The first is the exemplar's.
    pub(super) symptoms: Vec<Symptom>,
    pub(super) trigger: Trigger,
    /// The kind of node whose production it is in.
    pub(super) anchor: Option<NodeKind>,
    /// The smallest source that was found for it.
    pub(super) exemplar: Lead,
    pub(super) specimen: Arc<Specimen>,
    /// What that was shrunk from.
    pub(super) original: Arc<Specimen>,
    /// The cases that it explains: how many, and the first.
    pub(super) count: u64,
    pub(super) first_case: Option<Origin>,
}

/// What sets a bug off.
pub(super) struct Trigger {
    /// Any one of them does.
    pub(super) features: Vec<Feature>,
    /// How many of them, at the start, were found together. The others came with later cases.
    pub(super) founding: usize,
    /// Whether a second source bears it out.
    pub(super) is_confirmed: bool,
}

impl Trigger {
    pub(super) fn new(features: Vec<Feature>, is_confirmed: bool) -> Self {
        Self { founding: features.len(), features, is_confirmed }
    }

    pub(super) fn is_anything(&self) -> bool {
        self.features.contains(&Feature::Anything)
    }

    pub(super) fn is_in(&self, specimen: &Specimen) -> bool {
        self.features.iter().any(|feature| feature.is_in(specimen))
    }

    /// The kind of node that it is, or is part of in `specimen`.
    pub(super) fn anchor(&self, specimen: &Specimen) -> Option<NodeKind> {
        match &self.features[0] {
            Feature::Node(kind) | Feature::Nodes(_, [kind, _]) => Some(*kind),
            feature @ (Feature::Text(_) | Feature::Token(_) | Feature::Neighbours(_)) => {
                let site =
                    feature.sites(specimen).into_iter().next().filter(|_| specimen.is_valid())?;
                let token = specimen.tokens.at_or_after(site.start);
                let own = specimen
                    .owner(token)
                    .filter(|_| specimen.tokens.span(token).range().contains(&site.start))?;
                let opens = |&parent: &_| {
                    specimen.kind(parent).shape().first_child == Some(specimen.kind(own))
                };
                Some(specimen.kind(specimen.parent(own).filter(opens).unwrap_or(own)))
            }
            _ => None,
        }
    }

    /// Returns whether it is new.
    pub(super) fn add(&mut self, feature: &Feature) -> bool {
        let is_new = !self.features.contains(feature);
        self.features.extend(is_new.then(|| feature.clone()));
        is_new
    }
}

impl Cause {
    pub(super) fn shows(&self, symptom: &Symptom) -> bool {
        let is_wordy = self.symptoms.len() >= TELLING_SYMPTOMS;
        self.symptoms
            .iter()
            .any(|own| own.resembles(symptom) || is_wordy && own.is_of_a_kind_with(symptom))
    }

    pub(super) fn credit(&mut self, origin: &Origin) {
        if *origin != Origin::Probe {
            self.count += 1;
            self.first_case.get_or_insert_with(|| origin.clone());
        }
    }
}

pub(super) fn features_of<'a>(causes: impl IntoIterator<Item = &'a Cause>) -> Vec<&'a Feature> {
    causes.into_iter().flat_map(|cause| &cause.trigger.features).collect()
}

/// What became of a lead when all known causes were taken out of it.
pub(super) struct Sifting {
    pub(super) account: Account,
    /// What was left, if that goes wrong in another way.
    pub(super) rest: Option<Lead>,
}

pub(super) enum Account {
    /// The failure went away, and the cause with this index is one that was taken out.
    Explained(usize),
    /// The failure is still there in this, or went away with causes that do not look like it.
    Unexplained(Box<Lead>),
}

pub(super) fn sift(
    panel: &mut Panel,
    seat: Seat,
    causes: &[Cause],
    lead: &Lead,
) -> Result<Sifting> {
    let unexplained = |lead| Sifting { account: Account::Unexplained(Box::new(lead)), rest: None };
    let is_catch_all = |cause: &Cause| cause.trigger.is_anything() && cause.shows(&lead.symptom);
    if let Some(index) = causes.iter().position(is_catch_all) {
        return Ok(Sifting { account: Account::Explained(index), rest: None });
    }
    let specimen = Specimen::read(panel, &lead.case.source, lead.case.edition)?;
    let present: Vec<usize> =
        (0..causes.len()).filter(|&index| causes[index].trigger.is_in(&specimen)).collect();
    if present.is_empty() {
        return Ok(unexplained(lead.clone()));
    }
    let features = features_of(causes);
    let source = take_out(panel, &specimen, &features)?;
    let rest = match source.trim_ascii().is_empty() && features.contains(&&Feature::NoTokens) {
        true => None,
        false => Inquiry::into(seat, lead.symptom.kind).hear(panel, lead.case_with(&source))?,
    };
    Ok(match rest {
        Some(rest) if rest.symptom.resembles(&lead.symptom) => unexplained(rest),
        rest => match present.into_iter().find(|&index| causes[index].shows(&lead.symptom)) {
            Some(index) => Sifting { account: Account::Explained(index), rest },
            None => Sifting { rest, ..unexplained(lead.clone()) },
        },
    })
}
