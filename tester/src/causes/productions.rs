//! Which of a grammar's productions one parser was seen to accept.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::evidence::Aspects;
use super::experiments::FailingCase;
use super::triage::ParserTriage;
use crate::answer::Kind;
use crate::features::{Feature, Label};
use crate::language::ProductionId;
use crate::source::{Samples, Source};

/// A failure counts against a production only if its source is at most so much longer than the
/// production's shortest. In a longer one, the production may just stand beside what is wrong.
const SPARE_TOKENS: usize = 2;

/// How a parser did on the valid sources that have one production.
#[derive(Clone)]
pub(crate) enum Support {
    /// It accepted some.
    Seen,
    /// It failed on a small one and accepted none. The smallest has the cause with this trigger.
    Never(Option<String>),
    Untried,
}

/// By production, the smallest valid source with it that a parser did not accept.
#[derive(Default)]
pub(super) struct Refusals(FxHashMap<ProductionId, Arc<Source>>);

fn productions_in(source: &Source) -> impl Iterator<Item = ProductionId> {
    (0..source.analysis().nodes.len()).map(|node| source.production(node))
}

impl Refusals {
    pub(super) fn record(&mut self, case: &FailingCase) {
        let is_refusal =
            matches!(case.symptom.kind, Kind::Verdict | Kind::Panic | Kind::Crash | Kind::Hang);
        if !(is_refusal && case.answers.is_lexed() && case.is_valid()) {
            return;
        }
        let source = &case.case.source;
        for production in productions_in(source) {
            let smallest = self.0.entry(production).or_insert_with(|| Arc::clone(source));
            if source.tokens().len() < smallest.tokens().len() {
                *smallest = Arc::clone(source);
            }
        }
    }
}

impl ParserTriage<'_> {
    /// By production.
    pub(crate) fn support(&self) -> Vec<Support> {
        let (index, mut most_tokens) = (self.language.index(), FxHashMap::default());
        let samples = self.has_failed().then(|| &Samples::of(self.language).by_rule);
        for (rule, sample) in samples.into_iter().flatten() {
            most_tokens
                .entry(index.rule(*rule).production)
                .or_insert(sample.tokens().len() + SPARE_TOKENS);
        }
        let support = |production| {
            let is_small = |source: &&Arc<Source>| {
                most_tokens.get(&production).is_none_or(|&most| source.tokens().len() <= most)
            };
            let key = Feature::Node(Label::Production(production)).key();
            match self.refusals.0.get(&production).filter(is_small) {
                _ if self.evidence().clears(key, Aspects::ACCEPTED) => Support::Seen,
                Some(source) => Support::Never(self.trigger_in(source, production)),
                None => Support::Untried,
            }
        };
        let mut all: Vec<_> = index.production_ids().map(support).collect();
        // Until a parser fails, what it passes is not in the evidence.
        for (text, _) in self.waiting_passes().iter().filter(|(_, it)| it.meets(Aspects::ACCEPTED))
        {
            let source = Source::new(self.language, text.clone());
            productions_in(&source).for_each(|it| all[it.0 as usize] = Support::Seen);
        }
        all
    }

    /// Of the causes that keep the source from being accepted, the production's own is the best.
    fn trigger_in(&self, source: &Source, production: ProductionId) -> Option<String> {
        let present = self.causes.present_in(source).map(|id| (id, &self.causes.all[id]));
        let blocking = present.filter(|(_, it)| it.example.symptom.kind != Kind::Tree);
        let (_, cause) =
            blocking.min_by_key(|&(id, it)| (it.production != Some(production), id))?;
        cause.trigger()
    }
}
