//! Looks for the rare bugs that common ones hide, in sources that have no known cause.

use std::collections::HashSet;

use anyhow::Result;
use carbon_syntax::{Edition, TokenKind};

use super::docket::Docket;
use super::lab::Bench;
use super::lead::Inquiry;
use super::library::{CONTEXTS, Libraries};
use crate::case::Case;
use crate::judge::REJECTS;
use crate::specimen::Specimen;

const CLEAR_CONTEXTS: usize = 2;
/// Valid probes are asked about in one file, as most of them pass.
const PACKED: usize = 32;
const RETAKES: u32 = 8;

/// Case number `n` for take 0, and for other takes one that is aimed at the same.
pub(crate) type Retake<'a> = dyn Fn(u64, u32) -> Case + Sync + 'a;

impl Docket {
    fn is_clear(&self, specimen: &Specimen) -> bool {
        specimen.is_lexed && !self.causes.iter().any(|cause| cause.trigger.is_in(specimen))
    }

    /// Tries every token class, production and pair, with at most `allowance` questions. What goes
    /// wrong on invalid sources is left in the queue.
    pub(super) fn sweep(
        &mut self,
        bench: &mut Bench,
        libraries: &mut Libraries,
        edition: Edition,
        mut allowance: usize,
    ) -> Result<()> {
        let library = libraries.of(edition, bench.crew)?;
        let (mut invalid, mut seen) = (Vec::new(), HashSet::new());
        for aims in [library.singles(), library.pairs()] {
            let mut pending: Vec<(usize, usize)> = aims.map(|aim| (aim, CLEAR_CONTEXTS)).collect();
            for context in 0..CONTEXTS {
                if allowance == 0 {
                    return Ok(());
                }
                let sources: Vec<_> =
                    pending.iter().map(|&(aim, _)| library.source(aim, context)).collect();
                let (mut loners, mut sociable) = (Vec::new(), Vec::new());
                for ((_, wanted), specimen) in
                    pending.iter_mut().zip(library.read(bench.crew, &sources)?)
                {
                    if !self.is_clear(&specimen) {
                        continue;
                    }
                    *wanted = if specimen.is_valid() { *wanted - 1 } else { 0 };
                    let group = match specimen.is_valid() {
                        false => &mut invalid,
                        true if stands_alone(&specimen) => &mut loners,
                        true => &mut sociable,
                    };
                    group.extend(seen.insert(specimen.source.clone()).then_some(specimen.source));
                }
                pending.retain(|&(_, wanted)| wanted > 0);
                let files: Vec<_> = sociable
                    .chunks(PACKED)
                    .map(<[_]>::concat)
                    .chain(loners)
                    .take(allowance)
                    .collect();
                allowance -= files.len();
                self.ask_about(bench, &files, edition)?;
                self.work(bench, libraries, |lead| lead.is_valid())?;
            }
        }
        invalid.truncate(allowance);
        self.ask_about(bench, &invalid, edition)
    }

    fn ask_about(
        &mut self,
        bench: &mut Bench,
        sources: &[Vec<u8>],
        edition: Edition,
    ) -> Result<()> {
        let inquiry = Inquiry::of(self.seat);
        let leads = bench.crew.map(sources, |panel, source| {
            inquiry.hear(panel, Case::probe(source.clone(), edition))
        })?;
        self.enqueue(leads.into_iter().flatten());
        Ok(())
    }

    /// A parser that rejects a construct rejects every near miss that has it, whatever it would make
    /// of the error. So each of those is generated anew until it has no such construct.
    pub(super) fn steer(
        &mut self,
        bench: &mut Bench,
        near_misses: &[u64],
        retake: &Retake,
    ) -> Result<()> {
        let masks = self
            .causes
            .iter()
            .filter(|cause| cause.symptoms[0].variety == REJECTS && !cause.trigger.is_anything());
        let masks: Vec<_> = masks.map(|cause| &cause.trigger).collect();
        if masks.is_empty() {
            return Ok(());
        }
        let inquiry = Inquiry::of(self.seat);
        let leads = bench.crew.map(near_misses, |panel, &number| {
            for take in 0..=RETAKES {
                let Case { source, edition, .. } = retake(number, take);
                let specimen = Specimen::read(panel, &source, edition)?;
                if !masks.iter().any(|trigger| trigger.is_in(&specimen)) {
                    return if take == 0 {
                        Ok(None)
                    } else {
                        inquiry.hear(panel, Case::probe(source, edition))
                    };
                }
            }
            Ok(None)
        })?;
        self.enqueue(leads.into_iter().flatten());
        Ok(())
    }
}

/// Whether it has to be a whole file.
fn stands_alone(specimen: &Specimen) -> bool {
    use TokenKind::{Export, Import, Library, Package};
    specimen.tokens.kinds().iter().any(|kind| matches!(kind, Package | Library | Import | Export))
        || specimen.pieces().iter().any(|piece| piece.kind.is_none())
}
