//! What generated cases covered, in a form that can be joined across reports.

use carbon_grammar::{Coverage, Tally};
use carbon_syntax::Edition;
use serde::{Deserialize, Serialize};

/// Thousands of pairs are missing from a short run; the first few are enough to act on.
const LISTED_MISSING: usize = 50;

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Covered {
    pub(super) node_kinds: Share,
    pub(super) productions: Share,
    pub(super) pairs: Share,
}

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Share {
    pub(super) covered: usize,
    pub(super) total: usize,
    missing: Vec<String>,
    /// Where that list is cut off and something is covered, a hexadecimal digit for each four things, with a bit set for
    /// each that is missing.
    #[serde(skip_serializing_if = "Option::is_none")]
    missing_bits: Option<String>,
}

const TALLIES: [fn(&Coverage) -> Tally; 3] =
    [Coverage::node_kinds, Coverage::productions, Coverage::pairings];

impl Covered {
    /// Nothing yet, of all that these editions have.
    pub(crate) fn blank(editions: &[Edition]) -> Coverage {
        let mut blank = Coverage::default();
        editions.iter().for_each(|&edition| blank.merge(&Coverage::new(edition)));
        blank
    }

    pub(crate) fn new(coverage: &Coverage, editions: &[Edition]) -> Self {
        let [node_kinds, productions, pairs] = TALLIES.map(|tally| {
            let Tally { missing, total, .. } = tally(coverage);
            Share::new(missing, total, || tally(&Self::blank(editions)).missing)
        });
        Self { node_kinds, productions, pairs }
    }

    /// Both are of `editions`. Where a report does not say all that it misses, the result is a floor.
    pub(super) fn join(&mut self, other: &Self, editions: &[Edition]) {
        let blank = Self::blank(editions);
        let own = [&mut self.node_kinds, &mut self.productions, &mut self.pairs];
        for ((own, other), tally) in
            own.into_iter().zip([&other.node_kinds, &other.productions, &other.pairs]).zip(TALLIES)
        {
            let all = tally(&blank).missing;
            if let Some((ours, theirs)) = own.flags(&all).zip(other.flags(&all)) {
                let missing =
                    all.iter().zip(ours).zip(theirs).filter(|&((_, ours), theirs)| ours && theirs);
                *own = Share::new(
                    missing.map(|((name, _), _)| name.clone()).collect(),
                    all.len(),
                    || all.clone(),
                );
            } else if other.covered > own.covered {
                *own = other.clone();
            }
        }
    }
}

impl Share {
    fn new(mut missing: Vec<String>, total: usize, all: impl FnOnce() -> Vec<String>) -> Self {
        let digit =
            |four: &[bool]| four.iter().rev().fold(0, |digit, &flag| 2 * digit + u32::from(flag));
        let missing_bits = (LISTED_MISSING < missing.len() && missing.len() < total).then(|| {
            flags_of(&missing, &all())
                .chunks(4)
                .filter_map(|four| char::from_digit(digit(four), 16))
                .collect()
        });
        let covered = total - missing.len();
        missing.truncate(LISTED_MISSING);
        Self { covered, total, missing, missing_bits }
    }

    /// For each of `all`, whether it is missing.
    fn flags(&self, all: &[String]) -> Option<Vec<bool>> {
        let flags: Vec<bool> = match &self.missing_bits {
            Some(digits) => {
                let digits = digits.chars().filter_map(|digit| digit.to_digit(16));
                digits
                    .flat_map(|digit| [1, 2, 4, 8].map(|bit| digit & bit != 0))
                    .take(all.len())
                    .collect()
            }
            None if self.covered == 0 => vec![true; all.len()],
            None => flags_of(&self.missing, all),
        };
        let covered = flags.iter().filter(|&&is_missing| !is_missing).count();
        (self.total == flags.len() && self.total == all.len() && self.covered == covered)
            .then_some(flags)
    }
}

/// `missing` is in the order of `all`.
fn flags_of(missing: &[String], all: &[String]) -> Vec<bool> {
    let mut missing = missing.iter().peekable();
    all.iter().map(|name| missing.next_if_eq(&name).is_some()).collect()
}
