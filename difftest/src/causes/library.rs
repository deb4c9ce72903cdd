//! Small sources to experiment with. They depend on neither the seed nor the files, so a bug gets
//! the same name in every run.

use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, HashSet};
use std::ops::Range;
use std::sync::Arc;

use anyhow::Result;
use carbon_grammar::{Generator, Probes};
use carbon_syntax::Edition;

use crate::panel::Crew;
use crate::specimen::{SAMPLE_FILES, SAMPLE_TOKENS, Specimen};

/// How many contexts an aim is tried in at most.
pub(super) const CONTEXTS: usize = 6;
/// The places of a sample token, which is `%`.
const HOSTS: [&str; CONTEXTS] = [
    "let a: a = %;\n",
    "fn a { %; }\n",
    "adapt %;\n",
    "fn a -> %;\n",
    "alias a = %;\n",
    "var a: a = %;\n",
];
const DECLARATIONS: [&str; CONTEXTS] =
    ["class a;", "fn a;", "adapt a;", "namespace a;", "let a: a;", ";"];
/// The generated cases that are searched for small ones, mostly near misses.
const GENERATED: u64 = 6000;
const MAX_GENERATED_TOKENS: usize = 30;
const READ_AT_ONCE: usize = 256;

/// Each is made when it is first needed.
#[derive(Default)]
pub(super) struct Libraries(BTreeMap<Edition, Arc<Library>>);

pub(super) struct Library {
    edition: Edition,
    probes: Probes,
    pub(super) valid: Vec<Arc<Specimen>>,
    /// Each has one error.
    pub(super) invalid: Vec<Arc<Specimen>>,
}

impl Libraries {
    pub(super) fn of(&mut self, edition: Edition, crew: &mut Crew) -> Result<Arc<Library>> {
        Ok(Arc::clone(match self.0.entry(edition) {
            Entry::Occupied(made) => made.into_mut(),
            Entry::Vacant(place) => place.insert(Arc::new(Library::new(edition, crew)?)),
        }))
    }
}

impl Library {
    fn new(edition: Edition, crew: &mut Crew) -> Result<Self> {
        let mut library =
            Self { edition, probes: Probes::new(edition), valid: Vec::new(), invalid: Vec::new() };
        let singles =
            library.singles().flat_map(|aim| (0..CONTEXTS).map(move |context| (aim, context)));
        let aims = singles.chain(library.pairs().map(|aim| (aim, 0)));
        let generator = Generator::new_in(0, edition);
        let generated = (0..GENERATED)
            .map(|index| generator.case(index))
            .filter(|case| case.token_count <= MAX_GENERATED_TOKENS);
        let mut sources: Vec<_> = aims
            .map(|(aim, context)| library.source(aim, context))
            .chain(generated.map(|case| case.source))
            .collect();
        let mut seen = HashSet::new();
        sources.retain(|source| seen.insert(source.clone()));
        let specimens = library.read(crew, &sources)?.into_iter();
        let usable = specimens.filter(|specimen| specimen.is_lexed && specimen.error_count() <= 1);
        (library.valid, library.invalid) =
            usable.map(Arc::new).partition(|specimen| specimen.is_valid());
        Ok(library)
    }

    /// The aims that are one way to write a token or a file, or one production.
    pub(super) fn singles(&self) -> Range<usize> {
        0..self.pairs().start
    }

    pub(super) fn pairs(&self) -> Range<usize> {
        let (samples, pairs) = (SAMPLE_TOKENS.len() + SAMPLE_FILES.len(), self.probes.pairs());
        samples + pairs.start..samples + pairs.end
    }

    pub(super) fn source(&self, aim: usize, context: usize) -> Vec<u8> {
        let Some(aim) = aim.checked_sub(SAMPLE_TOKENS.len()) else {
            return HOSTS[context].replace('%', SAMPLE_TOKENS[aim]).into();
        };
        let Some(aim) = aim.checked_sub(SAMPLE_FILES.len()) else {
            let parts: Vec<_> = SAMPLE_FILES[aim].split(|&byte| byte == b'%').collect();
            return parts.join(DECLARATIONS[context].as_bytes());
        };
        // Pairs take turns at the contexts, so that a few of them have all.
        let turn = if self.probes.pairs().contains(&aim) { aim } else { 0 };
        self.probes.source(aim, (turn + context) % CONTEXTS).into()
    }

    pub(super) fn read(&self, crew: &mut Crew, sources: &[Vec<u8>]) -> Result<Vec<Specimen>> {
        let batches: Vec<_> = sources.chunks(READ_AT_ONCE).collect();
        let read =
            crew.map(&batches, |panel, batch| Specimen::read_all(panel, batch, self.edition))?;
        Ok(read.into_iter().flatten().collect())
    }
}
