//! From an invalid source that a parser accepts to the mistake that it overlooks.

use std::sync::Arc;

use anyhow::Result;

use super::minimize::{Keep, Search};
use crate::mistakes::{Mistake, find_repair, unchecked_rest};
use crate::shrink::Pass;
use crate::source::{Samples, Source};

/// It takes so many kinds of nonsense to show that a parser accepts any.
const FEWEST_KINDS_OF_NONSENSE: usize = 2;

impl Search<'_, '_> {
    /// Shrinks the best case, and gives its mistake before and after that.
    pub(super) fn find_mistake(&mut self) -> Result<[Mistake; 2]> {
        let nonsense = &Samples::of(self.best.source().language).invalid;
        if self.accepts_all(nonsense)? {
            self.adopt(&nonsense[0])?;
            return Ok([Mistake::Any; 2]);
        }
        self.shrink(Keep::Invalid(None), &[Pass::Plain])?;
        let first = self.mistake()?;
        let mut kept = first;
        if first.is_far_fetched(self.best.source().language.index()) {
            self.shrink(Keep::Invalid(None), Pass::ALL)?;
            kept = self.mistake()?;
        }
        self.shrink(Keep::Invalid(Some(kept)), Pass::ALL)?;
        Ok([first, if kept.is_unchecked_rest() { kept } else { self.mistake()? }])
    }

    /// The widest reading of the best case that the parser bears out.
    fn mistake(&mut self) -> Result<Mistake> {
        let source = Arc::clone(self.best.source());
        if let Some((rest, at)) = unchecked_rest(&source).zip(source.error_token()) {
            let sentence = source.sentence();
            let with = |nonsense: &Arc<Source>| {
                let changed = sentence.spliced(at..sentence.words.len(), nonsense.kinds());
                Source::new(source.language, changed.write(source.language))
            };
            let all = Samples::of(source.language).invalid.iter().map(with);
            let others: Vec<_> = all
                .filter(|it| it.error_token().is_some_and(|own| (at..=at + 1).contains(&own)))
                .collect();
            if self.accepts_all(&others)? {
                return Ok(rest.mistake);
            }
        }
        Ok(find_repair(&source, &mut |_| true).map_or(Mistake::Any, |repair| repair.mistake))
    }

    fn accepts_all(&mut self, sources: &[Arc<Source>]) -> Result<bool> {
        for source in sources {
            if self.experiments.test(source, &self.best.symptom)?.shown().is_none() {
                return Ok(false);
            }
        }
        Ok(sources.len() >= FEWEST_KINDS_OF_NONSENSE)
    }
}
