//! Where a run's numbered cases come from.

use std::sync::Arc;

use crate::source::Source;
use crate::tree::Tree;

/// Makes cases. Case N is a function of N and of the seed that the generator was made with.
pub trait Generator: Sync {
    /// Case number `number`, which is also added to the coverage. Many threads call it at once.
    fn case(&self, number: u64) -> GeneratedCase;

    /// What the cases so far have covered.
    fn coverage(&self) -> Vec<Tally>;
}

/// A generated source.
pub struct GeneratedCase {
    /// The source.
    pub source: Arc<Source>,
    /// What `--case` takes to make it again, in its own edition.
    pub index: u64,
    /// About how many tokens it has.
    pub token_count: usize,
    /// The tree that it must get, if the generator knows one. It must then be valid.
    pub tree: Option<Tree>,
}

/// How many of one kind of thing generated cases have reached.
#[derive(Clone, Debug, Default)]
pub struct Tally {
    /// Its key in a JSON report: `rules`, `pairs`, `states`, `conflicts`.
    pub key: &'static str,
    /// For each thing that can be reached, in a fixed order, whether it has not been.
    pub is_missing: Vec<bool>,
    /// The names of the first [`Tally::LISTED`] that are missing.
    pub missing: Vec<String>,
    /// What no source can reach, each with the reason.
    pub unreachable: Vec<String>,
}

impl Tally {
    /// Thousands of pairs are missing from a short run; the first few are enough to act on.
    pub const LISTED: usize = 50;

    /// For each of `all`, whether it is among `missing`, which are in the same order.
    pub fn flags_of(missing: &[String], all: &[String]) -> Vec<bool> {
        let mut missing = missing.iter().peekable();
        all.iter().map(|name| missing.next_if_eq(&name).is_some()).collect()
    }
}
