//! Experiments on one parser, in search of one symptom.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

use anyhow::Result;
use carbon_syntax::Edition;

use super::cause::Cause;
use super::lead::{Inquiry, Lead};
use super::library::{Libraries, Library};
use crate::case::Case;
use crate::judge::Symptom;
use crate::opinion::{Kind, Seat};
use crate::panel::Crew;
use crate::specimen::{Feature, Specimen};

/// A symptom that a parser has shown at random counts only if it comes so many times more.
const CONFIRMATIONS: usize = 4;
const MAX_REMEMBERED_BYTES: usize = 2000;
const MAX_SIDE_LEADS: usize = 64;

/// What all experiments share.
pub(crate) struct Bench<'a, 'roster> {
    pub(crate) crew: &'a mut Crew<'roster>,
    /// Is told of each smaller source that is found.
    pub(crate) on_shrink: &'a dyn Fn(&[u8]),
}

/// What experiments have shown about one parser.
#[derive(Default)]
pub(super) struct Notes {
    /// What every source is followed by when it is tested.
    coda: &'static [u8],
    answers: HashMap<(Edition, Vec<u8>), Option<Symptom>>,
    /// Valid sources that it gets right. No feature of theirs is a cause by itself.
    pub(super) passing: Vec<Arc<Specimen>>,
    innocent: BTreeSet<(Edition, Feature)>,
    /// Symptoms that it has shown at random.
    pub(super) doubted: Vec<Symptom>,
    /// Other symptoms that turned up on the way, and those of them that are yet to be followed.
    met: Vec<Symptom>,
    pub(super) side_leads: Vec<Lead>,
    /// The smallest source so far for the lead in hand, in case the work is given up.
    pub(super) best: Option<Lead>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Outcome {
    Shows,
    Passes,
    /// It goes wrong in another way, which says nothing.
    Hidden,
}

pub(super) struct Lab<'a, 'bench, 'roster> {
    pub(super) bench: &'a mut Bench<'bench, 'roster>,
    pub(super) libraries: &'a mut Libraries,
    pub(super) notes: &'a mut Notes,
    pub(super) causes: &'a [Cause],
    pub(super) seat: Seat,
    pub(super) lead: &'a Lead,
}

impl Notes {
    pub(super) fn with_coda(coda: &'static [u8]) -> Self {
        Self { coda, ..Self::default() }
    }

    pub(super) fn doubts(&self, symptom: &Symptom) -> bool {
        self.doubted.iter().any(|doubted| doubted.resembles(symptom))
    }

    /// Some of the answers so far may have been random.
    pub(super) fn doubt(&mut self, symptom: &Symptom) {
        if !self.doubts(symptom) {
            self.doubted.push(symptom.clone());
            self.answers.retain(|_, answer| answer.is_none());
        }
    }
}

impl Lab<'_, '_, '_> {
    pub(super) fn read(&mut self, source: &[u8]) -> Result<Arc<Specimen>> {
        Specimen::read(self.bench.crew.panel(), source, self.lead.case.edition).map(Arc::new)
    }

    pub(super) fn library(&mut self) -> Result<Arc<Library>> {
        self.libraries.of(self.lead.case.edition, self.bench.crew)
    }

    pub(super) fn inquiry(&self) -> Inquiry {
        Inquiry::into(self.seat, self.lead.symptom.kind)
    }

    /// Asks, whatever is remembered, and returns the lead if it has the symptom.
    pub(super) fn ask_anew(&mut self, inquiry: Inquiry, source: &[u8]) -> Result<Option<Lead>> {
        let lead = inquiry.hear(self.bench.crew.panel(), self.lead.case_with(source))?;
        Ok(lead.filter(|lead| lead.symptom.resembles(&self.lead.symptom)))
    }

    /// On how many of `runs` in a row it shows the symptom, before the first on which it does not.
    pub(super) fn streak(&mut self, source: &[u8], runs: usize) -> Result<usize> {
        for run in 0..runs {
            if self.ask_anew(self.inquiry(), source)?.is_none() {
                return Ok(run);
            }
        }
        Ok(runs)
    }

    pub(super) fn test(&mut self, specimen: &Arc<Specimen>) -> Result<Outcome> {
        let key = (specimen.edition(), specimen.source.clone());
        let remembered =
            self.notes.answers.get(&key).filter(|_| self.inquiry().edits == 0).cloned();
        let is_new = remembered.is_none();
        let answer = remembered
            .map_or_else(|| self.ask(&[&specimen.source, self.notes.coda].concat()), Ok)?;
        let is_background = |symptom| {
            self.causes.iter().any(|cause| cause.trigger.is_anything() && cause.shows(symptom))
        };
        let outcome = match &answer {
            Some(symptom) if symptom.resembles(&self.lead.symptom) => Outcome::Shows,
            // Whoever builds a tree has neither crashed nor rejected.
            Some(symptom) if symptom.kind != Kind::Tree || !is_background(symptom) => {
                Outcome::Hidden
            }
            _ => Outcome::Passes,
        };
        // A hang within the shortened time limit may be the machine's doing.
        let is_sure = answer.as_ref().is_none_or(|symptom| symptom.kind != Kind::Hang);
        if is_new && is_sure && specimen.source.len() <= MAX_REMEMBERED_BYTES {
            self.notes.answers.insert(key, answer);
            if outcome == Outcome::Passes && specimen.is_valid() {
                self.notes.passing.push(Arc::clone(specimen));
            }
        }
        Ok(outcome)
    }

    fn ask(&mut self, source: &[u8]) -> Result<Option<Symptom>> {
        let (inquiry, case) = (self.inquiry(), Case::probe(source, self.lead.case.edition));
        let mut answer = inquiry.hear(self.bench.crew.panel(), case.clone())?;
        for _ in 0..CONFIRMATIONS {
            if answer.as_ref().is_some_and(|lead| self.notes.doubts(&lead.symptom)) {
                answer = inquiry.hear(self.bench.crew.panel(), case.clone())?;
            }
        }
        let Some(lead) = answer else { return Ok(None) };
        let symptom = lead.symptom.clone();
        let is_met = symptom.resembles(&self.lead.symptom)
            || self.causes.iter().any(|cause| cause.shows(&symptom))
            || self.notes.met.iter().any(|met| met.resembles(&symptom));
        if !is_met && self.notes.met.len() < MAX_SIDE_LEADS {
            self.notes.met.push(symptom.clone());
            self.notes.side_leads.push(lead);
        }
        Ok(Some(symptom))
    }

    /// Whether a source that has it is known to pass.
    pub(super) fn is_innocent(&mut self, feature: &Feature) -> bool {
        let key = (self.lead.case.edition, feature.clone());
        if self.notes.innocent.contains(&key) {
            return true;
        }
        let mut passing =
            self.notes.passing.iter().rev().filter(|specimen| specimen.edition() == key.0);
        passing.any(|specimen| *feature == Feature::Anything || feature.is_in(specimen))
            && self.notes.innocent.insert(key)
    }

    pub(super) fn has_known_cause(&self, specimen: &Specimen) -> bool {
        self.causes.iter().any(|cause| cause.trigger.is_in(specimen))
    }
}
