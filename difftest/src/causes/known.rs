//! Tells which causes a baseline has.
//!
//! Each of its sources is put to the parser again and examined like any other, so a known bug is
//! found even where no case has it. A cause is known if the baseline lists its triggers; or if it is
//! all that the baseline's source shows, and no wider than it was.

use anyhow::Result;

use super::cause::Cause;
use super::docket::Docket;
use super::lab::{Bench, Outcome};
use super::lead::{Inquiry, Lead};
use super::library::Libraries;
use super::shrink::{Inventory, Manner};
use super::suspects::suspects;
use crate::case::Case;
use crate::findings::Finding;
use crate::opinion::{Kind, Seat};
use crate::panel::Panel;
use crate::specimen::Specimen;

/// What the parser makes of a known finding's source today.
pub(super) fn replay(panel: &mut Panel, seat: Seat, known: &Finding) -> Result<Option<Lead>> {
    if matches!(known.kind, Kind::Expectation | Kind::Flaky) {
        return Ok(None);
    }
    Inquiry::into(seat, known.kind).hear(panel, Case::probe(known.bytes(), known.edition()))
}

impl Docket {
    /// The causes that `known` stands for, by their indexes.
    pub(super) fn recognize(
        &mut self,
        bench: &mut Bench,
        libraries: &mut Libraries,
        known: &Finding,
    ) -> Result<Vec<usize>> {
        let listed = self.listed_in(known);
        if !listed.is_empty() {
            return Ok(listed);
        }
        let Some(lead) = replay(bench.crew.panel(), self.seat, known)? else {
            return Ok(Vec::new());
        };
        // With no cause kept out, the source shrinks to any bug that is simpler than its own.
        let causes = std::mem::take(&mut self.causes);
        let shrinking = (|| {
            let mut lab = self.lab(bench, libraries, &lead);
            let start = lab.read(&lead.case.source)?;
            let is_steady = lab.test(&start)? == Outcome::Shows;
            let shrunk = lab.shrink(start.clone(), Manner::Careful)?;
            anyhow::Ok(
                (is_steady && Inventory::of(&shrunk).tokens == Inventory::of(&start).tokens)
                    .then_some(shrunk),
            )
        })();
        self.causes = causes;
        let Some(shrunk) = shrinking? else { return Ok(Vec::new()) };
        let is_it = |cause: &Cause| {
            looks_like(cause, known)
                && cause.shows(&lead.symptom)
                && (cause.trigger.is_anything() || cause.trigger.is_in(&shrunk))
                && !has_widened(cause, known, &shrunk)
        };
        Ok(self.causes.iter().position(is_it).into_iter().collect())
    }

    /// The causes whose triggers `known` lists. It takes no experiment to tell.
    pub(super) fn listed_in(&self, known: &Finding) -> Vec<usize> {
        let is_listed = |cause: &Cause| {
            let founding = &cause.trigger.features[..cause.trigger.founding];
            looks_like(cause, known)
                && founding.iter().all(|feature| known.triggers.contains(&feature.to_string()))
        };
        (0..self.causes.len()).filter(|&index| is_listed(&self.causes[index])).collect()
    }
}

fn looks_like(cause: &Cause, known: &Finding) -> bool {
    cause
        .symptoms
        .iter()
        .any(|symptom| known.has_symptom(symptom.kind, &symptom.variety, &symptom.message))
}

/// Whether the baseline names a trigger in this source, and none that is wider than the cause's.
fn has_widened(cause: &Cause, known: &Finding, specimen: &Specimen) -> bool {
    let errors = specimen.mistakes().iter().flat_map(|mistake| mistake.descriptions.clone());
    let features = suspects(specimen).into_iter().map(|(feature, _)| feature).chain(errors);
    let listed = features.filter(|feature| known.triggers.contains(&feature.to_string()));
    listed
        .map(|feature| feature.narrowness())
        .min()
        .is_some_and(|widest| widest >= cause.trigger.features[0].narrowness())
}
