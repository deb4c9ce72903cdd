//! The cases that went wrong, kept in bounded memory however long a campaign runs.

use std::collections::BTreeMap;

use super::{Example, Origin};
use crate::judge::Discrepancy;

const MAX_GENERATED_EXAMPLES: usize = 1000;

#[derive(Default)]
pub(crate) struct Suspects(BTreeMap<Discrepancy, Lineup>);

/// The cases with one discrepancy: all those of the corpus, and the smallest generated ones.
#[derive(Default)]
pub(super) struct Lineup {
    pub(super) count: u64,
    examples: BTreeMap<Rank, Example>,
    generated: usize,
}

/// A total order, so that what is kept does not depend on the order of arrival.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    is_generated: bool,
    size: usize,
    origin: Origin,
}

impl Suspects {
    pub(crate) fn add(&mut self, discrepancy: Discrepancy, example: Example) {
        let lineup = self.0.entry(discrepancy).or_default();
        lineup.count += 1;
        lineup.keep(example);
    }

    pub(crate) fn merge(&mut self, other: Self) {
        for (discrepancy, theirs) in other.0 {
            let lineup = self.0.entry(discrepancy).or_default();
            lineup.count += theirs.count;
            theirs.smallest_first().for_each(|example| lineup.keep(example));
        }
    }

    pub(super) fn into_lineups(self) -> impl Iterator<Item = (Discrepancy, Lineup)> {
        self.0.into_iter()
    }
}

impl Lineup {
    fn keep(&mut self, example: Example) {
        let is_generated = matches!(example.origin, Origin::Generated(_));
        self.examples.insert(
            Rank { is_generated, size: example.source.len(), origin: example.origin.clone() },
            example,
        );
        self.generated += usize::from(is_generated);
        if self.generated > MAX_GENERATED_EXAMPLES {
            self.examples.pop_last();
            self.generated -= 1;
        }
    }

    /// Corpus sources come before generated ones.
    pub(super) fn smallest_first(self) -> impl Iterator<Item = Example> {
        self.examples.into_values()
    }
}
