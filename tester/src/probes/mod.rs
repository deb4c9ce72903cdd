//! Small sources that the tester makes from the grammar, each aimed at one thing. They keep clear
//! of what a parser is known to get wrong, so that one bug does not hide the others.

mod near_misses;
mod operators;
mod rules;
mod text;

use std::sync::Arc;

pub(crate) use near_misses::near_misses;
pub(crate) use operators::{operator_pairs, operators_in_places};
pub(crate) use rules::{pairs, rules};
pub(crate) use text::{gaps, spellings};

use crate::causes::{Aspects, ParserTriage};
use crate::language::{GrammarIndex, LanguageRef, RuleId, Shortest, Symbol};
use crate::source::{Source, sources_for};

/// What is known of the parsers that the probes are for.
pub(crate) struct Knowledge<'a> {
    pub(crate) language: LanguageRef,
    pub(crate) shortest: &'a Shortest,
    /// Of those that have failed.
    pub(crate) triages: Vec<&'a ParserTriage<'a>>,
}

/// A source that has more tokens than this beyond the fewest is no probe.
const MOST_EXTRA_TOKENS: usize = 16;

type Probes = Vec<Arc<Source>>;
type MakeProbes = dyn Fn(&Knowledge, usize) -> Probes + Send;

/// One kind of probes, in the order of their worth. They are made only when their turn comes, from
/// what is known by then.
pub(crate) struct Series {
    aims: std::ops::Range<usize>,
    make: Box<MakeProbes>,
}

impl Series {
    fn new<A: Send + 'static>(
        aims: Vec<A>,
        make: impl Fn(&Knowledge, &A) -> Probes + Send + 'static,
    ) -> Self {
        Self { aims: 0..aims.len(), make: Box::new(move |known, aim| make(known, &aims[aim])) }
    }

    /// The probes for its next aim, which can be none. `None` at its end.
    pub(crate) fn next(&mut self, known: &Knowledge) -> Option<Probes> {
        self.aims.next().map(|aim| (self.make)(known, aim))
    }
}

impl Knowledge<'_> {
    pub(crate) fn index(&self) -> &'static GrammarIndex {
        self.language.index()
    }

    /// Whether no known cause keeps the source from being accepted.
    pub(crate) fn is_clear(&self, source: &Source) -> bool {
        !self.triages.iter().any(|triage| triage.causes.block(source))
    }

    /// Whether a source with the feature has been accepted, or nothing has gone wrong at all.
    fn has_passed(&self, key: u64) -> bool {
        self.triages.iter().all(|triage| triage.evidence().clears(key, Aspects::ACCEPTED))
    }

    /// The smallest source with the rule that has no known cause. `sample` is the smallest of all.
    fn source_for(&self, rule: RuleId, sample: &Arc<Source>) -> Option<Arc<Source>> {
        let others =
            || sources_for(self.language, self.shortest, rule).find(|it| self.is_clear(it));
        let clear = Some(Arc::clone(sample)).filter(|it| self.is_clear(it));
        clear
            .or_else(|| self.shortest.is_clear(rule).then(others)?)
            .or_else(|| self.accepted_with(rule, sample))
    }

    /// The smallest source with the rule that has been accepted, plainly written.
    fn accepted_with(&self, rule: RuleId, sample: &Arc<Source>) -> Option<Arc<Source>> {
        let Some(triage) = self.triages.first() else { return Some(Arc::clone(sample)) };
        let accepted = Source::new(self.language, triage.evidence().accepted_with(rule)?);
        let is_small = accepted.tokens().len() <= sample.tokens().len() + MOST_EXTRA_TOKENS;
        Some(Source::plain(self.language, &accepted.kinds()))
            .filter(|it| is_small && it.is_valid() && self.is_clear(it))
    }

    /// Tokens for a rule: as they have been accepted, if they have.
    fn tokens_for(&self, rule: RuleId) -> Option<Vec<Symbol>> {
        let accepted =
            self.triages.iter().find_map(|it| it.evidence().exemplar(self.index().form(rule)));
        accepted.map(Vec::from).or_else(|| self.shortest.of_rule(rule))
    }

    /// The tokens in a context, if that is valid and has no known cause.
    pub(crate) fn placed(
        &self,
        tokens: &[Symbol],
        [before, after]: &[Vec<Symbol>; 2],
    ) -> Option<Arc<Source>> {
        Source::plain_if_valid(self.language, &[before, tokens, after].concat())
            .filter(|it| self.is_clear(it))
    }
}

/// The items in an order in which any start of the list is spread over all of it.
fn scattered<T: Copy>(items: &[T]) -> Vec<T> {
    const LARGE_PRIME: u64 = 2_147_483_647;
    let count = items.len() as u64;
    (0..count).map(|at| items[(at * LARGE_PRIME % count) as usize]).collect()
}
