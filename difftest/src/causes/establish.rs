//! From a lead that no cause explains to a new cause, or to more of a known one.

use std::sync::Arc;

use anyhow::Result;

use super::cause::{Cause, Trigger};
use super::docket::{Docket, Progress};
use super::lab::{Bench, Lab};
use super::lead::{Inquiry, Lead};
use super::library::Libraries;
use super::shrink::Manner;
use crate::case::Origin;
use crate::opinion::Kind;
use crate::panel::Wait;
use crate::specimen::{Feature, Specimen};

/// After so many searches that end in no firm cause, failures of that kind stay unexamined.
const MAX_SETBACKS: usize = 16;
const MAX_CAUSES: usize = 500;
/// A failure is steady if it comes so many times in a row.
const STEADY_RUNS: usize = 8;

impl Docket {
    pub(super) fn look_into(
        &mut self,
        bench: &mut Bench,
        libraries: &mut Libraries,
        lead: &Lead,
    ) -> Result<Progress> {
        let kind = lead.symptom.kind;
        if self.setbacks.get(&kind).is_some_and(|&count| count >= MAX_SETBACKS)
            || self.causes.len() >= MAX_CAUSES
        {
            return Ok(Progress::Stuck);
        }
        self.notes.best = Some(lead.clone());
        let progress = self.establish(bench, libraries, lead)?;
        self.notes.best = None;
        *self.setbacks.entry(kind).or_default() += usize::from(matches!(progress, Progress::Stuck));
        Ok(progress)
    }

    fn establish(
        &mut self,
        bench: &mut Bench,
        libraries: &mut Libraries,
        lead: &Lead,
    ) -> Result<Progress> {
        let mut lab = self.lab(bench, libraries, lead);
        let is_hang = lead.symptom.kind == Kind::Hang;
        let runs = if lab.notes.doubts(&lead.symptom) { 2 * STEADY_RUNS } else { 1 };
        if lab.streak(&lead.case.source, runs)? < runs {
            if !is_hang {
                self.note_flake(bench, libraries, lead)?;
                let is_case = lead.case.origin != Origin::Probe;
                self.flake.iter_mut().for_each(|(_, count)| *count += u64::from(is_case));
            }
            return Ok(Progress::Settled);
        }
        let start = lab.read(&lead.case.source)?;
        let shrunk = lab.shrink(Arc::clone(&start), Manner::Careful)?;
        let Some(exemplar) = lab.confirm(&shrunk)? else {
            if is_hang {
                // The time limit has risen with the slow answer.
                *self.setbacks.entry(Kind::Hang).or_default() += 1;
            } else if self.notes.doubts(&lead.symptom) {
                return Ok(Progress::Stuck);
            } else {
                let case = lead.case_with(&shrunk.source);
                self.note_flake(bench, libraries, &Lead { case, ..lead.clone() })?;
            }
            return Ok(Progress::Made);
        };
        let has_progressed = self.file(bench, libraries, exemplar, &shrunk, &start)?;

        if matches!(lead.symptom.kind, Kind::Crash | Kind::Panic | Kind::Hang)
            && shrunk.is_valid()
            && has_progressed
        {
            let mut lab = self.lab(bench, libraries, lead);
            let broken = lab.shrink(Arc::clone(&shrunk), Manner::Breaking)?;
            if !broken.is_valid()
                && let Some(exemplar) = lab.confirm(&broken)?
            {
                self.file(bench, libraries, exemplar, &broken, &shrunk)?;
            }
        }
        Ok(if has_progressed { Progress::Made } else { Progress::Stuck })
    }

    /// Makes a cause of a shrunk lead, or adds it to the one that it turns out to be. Returns
    /// whether that taught anything.
    fn file(
        &mut self,
        bench: &mut Bench,
        libraries: &mut Libraries,
        exemplar: Lead,
        shrunk: &Arc<Specimen>,
        start: &Arc<Specimen>,
    ) -> Result<bool> {
        let symptom = &exemplar.symptom;
        let is_same = |cause: &&mut Cause| cause.shows(symptom) && cause.trigger.is_in(shrunk);
        if let Some(cause) = self.causes.iter_mut().find(is_same) {
            if shrunk.words().len() < cause.specimen.words().len()
                && !shrunk.is_valid()
                && cause.specimen.is_valid()
            {
                (cause.exemplar, cause.specimen) = (exemplar, Arc::clone(shrunk));
            }
            return Ok(
                shared_description(start, shrunk).is_some_and(|shared| cause.trigger.add(shared))
            );
        }
        // A source that was broken on purpose may have the same cause as it had, by a wider trigger.
        let was_broken = start.is_valid() && !shrunk.is_valid();
        let former: Vec<_> =
            self.causes.extract_if(.., |cause| was_broken && cause.trigger.is_in(start)).collect();
        let trigger = self.lab(bench, libraries, &exemplar).find_trigger(shrunk);
        self.causes.extend(former);
        let trigger = trigger?;
        // With nothing of its own to show, it is a known bug that is worded otherwise here.
        let is_its_own = trigger.is_confirmed || symptom.has_place();
        let is_reworded = |cause: &&mut Cause| {
            !is_its_own
                && cause.symptoms[0].is_of_a_kind_with(symptom)
                && cause.trigger.is_in(shrunk)
        };
        if let Some(cause) = self.causes.iter_mut().find(is_reworded) {
            cause.symptoms.push(symptom.clone());
            return Ok(true);
        }
        *self.setbacks.entry(symptom.kind).or_default() += usize::from(!trigger.is_confirmed);
        self.add_cause(exemplar, [start, shrunk], trigger);
        Ok(true)
    }

    /// Earlier causes whose smallest source has the new trigger were narrower views of one bug.
    fn add_cause(
        &mut self,
        exemplar: Lead,
        [start, shrunk]: [&Arc<Specimen>; 2],
        trigger: Trigger,
    ) {
        let symptoms = vec![exemplar.symptom.clone()];
        let mut new = Cause {
            symptoms,
            anchor: trigger.anchor(shrunk),
            trigger,
            exemplar,
            specimen: Arc::clone(shrunk),
            original: Arc::clone(start),
            count: 0,
            first_case: None,
        };
        let is_narrower = |old: &mut Cause| {
            let is_as_firm = new.trigger.is_confirmed || !old.trigger.is_confirmed;
            is_as_firm && old.shows(&new.exemplar.symptom) && new.trigger.is_in(&old.specimen)
        };
        for old in self.causes.extract_if(.., is_narrower).collect::<Vec<_>>() {
            old.trigger.features.iter().for_each(|feature| _ = new.trigger.add(feature));
            new.symptoms.extend(old.symptoms.into_iter().skip(1));
            new.anchor = new.anchor.or(old.anchor);
            new.count += old.count;
            new.first_case = old.first_case.or(new.first_case);
            let is_better =
                |specimen: &Specimen| (specimen.words().len() == 0, specimen.words().len());
            if is_better(&old.specimen) <= is_better(&new.specimen) {
                (new.exemplar, new.specimen, new.original) =
                    (old.exemplar, old.specimen, old.original);
            }
        }
        self.causes.push(new);
    }

    fn note_flake(
        &mut self,
        bench: &mut Bench,
        libraries: &mut Libraries,
        lead: &Lead,
    ) -> Result<()> {
        let is_new = !self.notes.doubts(&lead.symptom);
        self.notes.doubt(&lead.symptom);
        self.flake.get_or_insert_with(|| (lead.clone(), 0));
        if !is_new || self.notes.doubted.len() > 1 {
            return Ok(());
        }
        // What comes often enough can be shrunk all the same.
        let mut lab = self.lab(bench, libraries, lead);
        if lab.shows_at_times(&lead.case.source)? && lab.shows_at_times(&lead.case.source)? {
            let start = lab.read(&lead.case.source)?;
            let source = lab.shrink(start, Manner::Persistent)?.source.clone();
            self.flake.iter_mut().for_each(|(lead, _)| lead.case.source.clone_from(&source));
        }
        Ok(())
    }
}

impl Lab<'_, '_, '_> {
    /// The lead that `shrunk` is, if it fails steadily and with all the time that there is.
    pub(super) fn confirm(&mut self, shrunk: &Specimen) -> Result<Option<Lead>> {
        let runs = if self.lead.symptom.kind == Kind::Hang { 0 } else { STEADY_RUNS - 1 };
        if self.streak(&shrunk.source, runs)? < runs {
            return Ok(None);
        }
        self.ask_anew(Inquiry { wait: Wait::Full, ..self.inquiry() }, &shrunk.source)
    }
}

/// The closest description that fits both an error and what it has shrunk to.
fn shared_description<'a>(start: &'a Specimen, shrunk: &Specimen) -> Option<&'a Feature> {
    let after = shrunk.mistakes().first()?;
    let before = start.mistakes().iter().find(|mistake| mistake.gist == after.gist)?;
    before.descriptions.iter().rfind(|description| after.descriptions.contains(description))
}
