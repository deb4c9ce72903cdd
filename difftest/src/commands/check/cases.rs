//! Which cases a check runs.

use std::ops::Range;

use anyhow::Result;
use carbon_grammar::Generator;
use carbon_syntax::Edition;

use super::CheckArgs;
use crate::case::{Case, Origin};
use crate::corpus::{Corpus, Source, TestFile};
use crate::panel::{Panel, Roster};
use crate::specimen::Specimen;

/// Enough to go once round every pair of productions, and of precedence levels.
const GENERATED_PER_EDITION: u64 = 6000;
const MAX_DONORS: usize = 300;
const MAX_DONOR_BYTES: usize = 16 << 10;

/// `edition` is that of a file that names none.
pub(in crate::commands) fn corpus_case(
    file: &TestFile,
    source: &Source,
    edition: Edition,
    with_expectation: bool,
) -> Case {
    Case {
        origin: Origin::Corpus {
            path: file.path.clone(),
            line: source.line,
            name: file.name_of(source),
        },
        edition: file.edition.unwrap_or(edition),
        source: source.text.clone(),
        expectation: with_expectation.then(|| file.expectation(source)),
    }
}

impl CheckArgs {
    /// Whether the corpus source or file with this number is for this run.
    pub(super) fn has_share_in(&self, number: usize) -> bool {
        self.case.is_none() && number as u64 % self.shard.count == self.shard.index
    }

    pub(super) fn given_cases(&self, corpus: &Corpus, edition: Edition) -> Vec<Case> {
        let sources = corpus.sources().enumerate().filter(|(number, _)| self.has_share_in(*number));
        let inline = self.source.iter().map(|source| Case {
            origin: Origin::Argument,
            ..Case::probe(source.0.clone(), edition)
        });
        sources
            .map(|(_, (file, source))| corpus_case(file, source, edition, !self.agree_only))
            .chain(inline)
            .collect()
    }

    /// The editions to generate cases of: all, if none is chosen and nothing but this program's
    /// parsers takes part, which all read them.
    pub(super) fn editions(&self, roster: &Roster, chosen: Option<Edition>) -> Vec<Edition> {
        let is_read = |&edition: &Edition| roster.parsers().all(|seat| roster.reads(seat, edition));
        let takes_all = chosen.is_none()
            && self.case.is_none()
            && roster.outsiders().next().is_none()
            && Edition::ALL.iter().all(is_read);
        if takes_all { Edition::ALL.into() } else { vec![roster.edition] }
    }

    pub(super) fn numbers(&self, corpus: &Corpus, editions: usize) -> Range<u64> {
        let usual =
            if self.time.is_some() { u64::MAX } else { GENERATED_PER_EDITION * editions as u64 };
        match self.case {
            Some(case) => case..case.saturating_add(1),
            // With nothing to read, a run would only bury the error under a report that looks fine.
            None if self.source.is_some() || !self.paths.is_empty() && corpus.files.is_empty() => {
                0..0
            }
            None => self.from..self.generated.unwrap_or(usual).max(self.from),
        }
    }
}

/// Donors get their trees from the grammar, so a faulty parser cannot change the cases. Nor can the
/// run's edition: a file that names none is offered to the generator of each.
pub(super) fn add_donors(
    generator: &mut Generator,
    corpus: &Corpus,
    panel: &mut Panel,
) -> Result<()> {
    let edition = generator.edition();
    let fits = |(file, source): &(&TestFile, &Source)| {
        file.edition.is_none_or(|own| own == edition)
            && source.is_valid()
            && source.text.len() <= MAX_DONOR_BYTES
    };
    let sources: Vec<&[u8]> =
        corpus.sources().filter(fits).map(|(_, source)| source.text.as_slice()).collect();
    let chosen: Vec<_> =
        sources.iter().step_by(sources.len().div_ceil(MAX_DONORS).max(1)).collect();
    for donor in
        Specimen::read_all(panel, &chosen, edition)?.iter().filter(|donor| donor.is_valid())
    {
        generator.add_donor(&donor.tokens, &donor.tree);
    }
    Ok(())
}
