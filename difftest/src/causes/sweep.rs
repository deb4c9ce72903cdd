//! Looks for the rare bugs that common ones hide, in sources that have no known cause.

use std::collections::{BTreeSet, HashSet};

use anyhow::Result;
use carbon_grammar::plain_spelling;
use carbon_syntax::{Edition, TokenKind};

use super::docket::Docket;
use super::lab::Bench;
use super::lead::Inquiry;
use super::library::{CONTEXTS, Libraries};
use crate::case::Case;
use crate::cuts::Cut;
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

    /// Tries every token class, production and pair, and small slips in each production, with at most `allowance` questions. What goes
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
        let mut slips = Vec::new();
        for (aims, is_single) in [(library.singles(), true), (library.pairs(), false)] {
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
                        // What stands only inside a known bug can still show a symptom of its own.
                        let is_last_chance =
                            is_single && context == CONTEXTS - 1 && *wanted == CLEAR_CONTEXTS;
                        loners.extend(
                            (is_last_chance && specimen.is_valid()).then_some(specimen.source),
                        );
                        continue;
                    }
                    *wanted = if specimen.is_valid() { *wanted - 1 } else { 0 };
                    if is_single && *wanted == CLEAR_CONTEXTS - 1 {
                        slips.extend(slips_of(&specimen));
                    }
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
        // One slip is enough for each error that can be told from the others.
        let mut errors = BTreeSet::new();
        let slips = library.read(bench.crew, &slips)?.into_iter().filter(|slip| {
            let [only] = slip.mistakes() else { return false };
            self.is_clear(slip) && errors.insert(only.descriptions.iter().rev().nth(1).cloned())
        });
        let mut invalid: Vec<_> =
            invalid.into_iter().chain(slips.map(|slip| slip.source)).collect();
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

/// The source with one token left out, doubled, or taken for one like it, or with a comma too many.
fn slips_of(specimen: &Specimen) -> Vec<Vec<u8>> {
    let tokens = &specimen.tokens;
    let cuts = specimen.words().flat_map(|token| {
        let (kind, range) = (tokens.kind(token), tokens.span(token).range());
        let doubled =
            plain_spelling(kind).filter(|_| matches!(kind, TokenKind::Comma | TokenKind::Semi));
        let before = doubled
            .or(kind.is_closer().then_some(","))
            .map(|text| Cut::Replace(range.start..range.start, text));
        let instead: &[&str] = match kind {
            _ if kind.is_opener() || kind.is_closer() => &[],
            TokenKind::Equal => &["", ":=", "=="],
            TokenKind::Colon => &["", ":!", "="],
            TokenKind::Comma => &["", ";"],
            TokenKind::Ident => &["", "1"],
            _ => &[""],
        };
        let unwrapped = kind.is_opener().then(|| {
            let closer = tokens.span(tokens.partner(token)).range();
            Cut::Hoist(range.start..closer.end, range.end..closer.start)
        });
        instead
            .iter()
            .map(move |text| Cut::Replace(range.clone(), text))
            .chain(before)
            .chain(unwrapped)
    });
    cuts.map(|cut| cut.apply(specimen)).collect()
}

/// Whether it has to be a whole file.
fn stands_alone(specimen: &Specimen) -> bool {
    use TokenKind::{Export, Import, Library, Package};
    specimen.tokens.kinds().iter().any(|kind| matches!(kind, Package | Library | Import | Export))
        || specimen.pieces().iter().any(|piece| piece.kind.is_none())
}
