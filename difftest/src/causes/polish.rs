//! The last touches to each cause's source, once all the causes are known.

use std::sync::Arc;

use anyhow::Result;

use super::cause::features_of;
use super::docket::Docket;
use super::lab::{Bench, Outcome};
use super::lead::Lead;
use super::library::Libraries;
use super::shrink::Manner;
use crate::case::Origin;
use crate::cuts::take_out;
use crate::specimen::Specimen;

/// How many sources are tried in place of one that has a second bug in it.
const SUBSTITUTES: usize = 4;

impl Docket {
    /// Makes each source show its own bug alone, where any source can.
    pub(super) fn isolate(&mut self, bench: &mut Bench, libraries: &mut Libraries) -> Result<()> {
        for index in 0..self.causes.len() {
            let cause = &self.causes[index];
            if !self.has_other_cause(index, &cause.specimen) || !cause.specimen.is_valid() {
                continue;
            }
            let (panel, edition) = (bench.crew.panel(), cause.specimen.edition());
            let others = features_of(self.causes[..index].iter().chain(&self.causes[index + 1..]));
            let cleared = take_out(panel, &cause.original, &others)?;
            let cleared = Arc::new(Specimen::read(panel, &cleared, edition)?);
            let library = libraries.of(edition, bench.crew)?;
            let is_fit = |specimen: &&Arc<Specimen>| {
                cause.trigger.is_in(specimen) && !self.has_other_cause(index, specimen)
            };
            let substitutes: Vec<_> = [&cleared]
                .into_iter()
                .chain(&library.valid)
                .filter(is_fit)
                .take(SUBSTITUTES)
                .cloned()
                .collect();
            let mut lead = cause.exemplar.clone();
            for substitute in substitutes {
                if !Arc::ptr_eq(&substitute, &cleared) {
                    lead.case.origin = Origin::Probe;
                }
                let mut lab = self.lab(bench, libraries, &lead);
                if lab.test(&substitute)? == Outcome::Shows {
                    let shrunk = lab.shrink(substitute, Manner::Careful)?;
                    if let Some(exemplar) = lab.confirm(&shrunk)? {
                        (self.causes[index].exemplar, self.causes[index].specimen) =
                            (exemplar, shrunk);
                    }
                    break;
                }
            }
        }
        Ok(())
    }

    /// Drops each source's final newline, unless that matters to this bug or another.
    pub(super) fn trim(&mut self, bench: &mut Bench, libraries: &mut Libraries) -> Result<()> {
        for index in 0..self.causes.len() {
            let lead: Lead = self.causes[index].exemplar.clone();
            let Some(source) = lead.case.source.strip_suffix(b"\n") else { continue };
            let trimmed = self.lab(bench, libraries, &lead).read(source)?;
            let own = &self.causes[index];
            if self.has_other_cause(index, &trimmed) && !self.has_other_cause(index, &own.specimen)
            {
                continue;
            }
            let mut lab = self.lab(bench, libraries, &lead);
            if let Some(exemplar) = lab.ask_anew(lab.inquiry(), source)? {
                self.causes[index].exemplar = exemplar;
            }
        }
        Ok(())
    }

    fn has_other_cause(&self, index: usize, specimen: &Specimen) -> bool {
        self.causes
            .iter()
            .enumerate()
            .any(|(other, cause)| other != index && cause.trigger.is_in(specimen))
    }
}
