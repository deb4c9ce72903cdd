//! From a parser's causes to findings.

use std::collections::BTreeMap;

use carbon_grammar::Grammar;

use super::cause::Cause;
use super::docket::Docket;
use super::lead::Lead;
use crate::case::Origin;
use crate::findings::{Finding, Sighting};
use crate::opinion::{Kind, Seat};
use crate::panel::Roster;
use crate::specimen::Feature;

/// So many pairs with one side in common are one bug, of that side.
const FEWEST_PAIRS: usize = 5;
const NAMED_FEATURES: usize = 3;
/// Symptoms that there was no time to look into get a finding each, up to this many.
const MAX_RAW_FINDINGS: usize = 10;

/// A finding, before those of several parsers are joined.
pub(super) struct Draft {
    pub(super) seat: Seat,
    pub(super) lead: Lead,
    pub(super) finding: Finding,
}

impl Docket {
    /// `is_known` goes by cause.
    pub(super) fn write_up(&mut self, roster: &Roster, is_known: &[bool]) -> Vec<Draft> {
        let seat = self.seat;
        let draft = |lead: &Lead, count: u64| {
            let finding = Finding::new(&lead.sighting(&[seat]), roster);
            Draft { seat, lead: lead.clone(), finding: Finding { count: count.max(1), ..finding } }
        };
        let mut drafts = Vec::new();
        for group in group(&self.causes, is_known) {
            let causes: Vec<&Cause> = group.iter().map(|&index| &self.causes[index]).collect();
            let first = causes
                .iter()
                .min_by_key(|cause| cause.specimen.words().len())
                .unwrap_or(&causes[0]);
            let mut exemplar = first.exemplar.clone();
            if is_known[group[0]]
                && let Some(origin) = &first.first_case
            {
                exemplar.case.origin = origin.clone();
            }
            let mut draft = draft(&exemplar, causes.iter().map(|cause| cause.count).sum());
            let founding =
                causes.iter().flat_map(|cause| &cause.trigger.features[..cause.trigger.founding]);
            draft.finding.construct = name(first, founding.collect());
            draft.finding.production = first
                .anchor
                .and_then(|kind| Grammar::of(exemplar.case.edition).production_for(kind));
            draft.finding.triggers = causes
                .iter()
                .flat_map(|cause| &cause.trigger.features)
                .map(Feature::to_string)
                .collect();
            draft.finding.known = is_known[group[0]];
            drafts.push(draft);
        }
        if let Some((lead, count)) = &self.flake {
            let mut draft = draft(lead, *count);
            draft.finding.variety = Some(draft.finding.kind.to_string());
            draft.finding.kind = Kind::Flaky;
            draft.finding.summary += ", but only on some runs";
            drafts.push(draft);
        }

        // Only a run that was given up has leads left.
        if let Some((best, head)) = self.notes.best.take().zip(self.queue.front_mut()) {
            *head = best;
        }
        let mut raw = 0;
        for lead in std::mem::take(&mut self.queue) {
            if raw < MAX_RAW_FINDINGS
                && !drafts.iter().any(|draft| draft.lead.symptom.resembles(&lead.symptom))
            {
                let mut draft = draft(&lead, 1);
                draft.finding.summary += " (not fully examined)";
                drafts.push(draft);
                raw += 1;
            } else {
                self.unexamined += u64::from(lead.case.origin != Origin::Probe);
            }
        }
        drafts
    }
}

impl Lead {
    pub(super) fn sighting<'a>(&'a self, culprits: &'a [Seat]) -> Sighting<'a> {
        Sighting { case: &self.case, opinions: &self.opinions, symptom: &self.symptom, culprits }
    }
}

/// The indexes of the causes, each alone unless it is one of many pairs with a side in common.
fn group(causes: &[Cause], is_known: &[bool]) -> Vec<Vec<usize>> {
    let (mut groups, mut left): (Vec<Vec<usize>>, Vec<usize>) =
        (Vec::new(), (0..causes.len()).collect());
    for side in [0, 1] {
        let mut by_side = BTreeMap::<_, Vec<usize>>::new();
        for &index in &left {
            if let Feature::Nodes(_, kinds) = causes[index].trigger.features[0] {
                by_side
                    .entry((kinds[side], &causes[index].symptoms[0], is_known[index]))
                    .or_default()
                    .push(index);
            }
        }
        groups.extend(by_side.into_values().filter(|group| group.len() >= FEWEST_PAIRS));
        left.retain(|index| !groups.iter().any(|group| group.contains(index)));
    }
    groups.into_iter().chain(left.into_iter().map(|index| vec![index])).collect()
}

fn name(cause: &Cause, features: Vec<&Feature>) -> Option<String> {
    if cause.trigger.is_anything()
        && !(cause.trigger.is_confirmed
            && cause.specimen.words().len() == 0
            && cause.specimen.is_lexed)
    {
        return None;
    }
    let named: Vec<String> =
        features.iter().take(NAMED_FEATURES).map(ToString::to_string).collect();
    let mut name = named.join(", ");
    if features.len() > named.len() {
        name += &format!(" and {} more", features.len() - named.len());
    }
    Some(match cause.anchor.filter(|_| features[0].node_kinds().is_empty()) {
        Some(kind) => format!("{name}, as in {}", kind.name()),
        None => name,
    })
}
