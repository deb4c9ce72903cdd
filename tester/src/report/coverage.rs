//! What generated cases covered, in a form that can be joined across reports.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::generated::Tally;
use crate::words::join as join_words;

/// For some editions and a tally's key, the names of all that it counts, if they can be known
/// without the run's language.
pub type CoverableNames = dyn Fn(&[String], &str) -> Option<Vec<String>>;

/// The keys of tallies and their words, in the order in which they are said.
const NOUNS: [(&str, &str); 6] = [
    ("node_kinds", "node kinds"),
    ("productions", "productions"),
    ("rules", "rules"),
    ("pairs", "parent-child pairs"),
    ("states", "states"),
    ("conflicts", "conflicts that precedence decided"),
];

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Share {
    pub(super) covered: usize,
    pub(super) total: usize,
    missing: Vec<String>,
    /// Where some but not all is missing, a hexadecimal digit for each four things, with a bit set
    /// for each that is missing.
    #[serde(skip_serializing_if = "Option::is_none")]
    missing_bits: Option<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    unreachable: Vec<String>,
}

impl From<Tally> for Share {
    fn from(tally: Tally) -> Self {
        let Tally { is_missing, mut missing, unreachable, .. } = tally;
        let (total, covered) = (is_missing.len(), is_missing.iter().filter(|&&it| !it).count());
        let digit =
            |four: &[bool]| four.iter().rev().fold(0, |digit, &flag| 2 * digit + u32::from(flag));
        let digits =
            || is_missing.chunks(4).filter_map(|four| char::from_digit(digit(four), 16)).collect();
        missing.truncate(Tally::LISTED);
        Self {
            covered,
            total,
            missing,
            missing_bits: (0 < covered && covered < total).then(digits),
            unreachable,
        }
    }
}

impl Share {
    /// For each thing, whether it is missing. Earlier versions left out the bits of a short list.
    fn flags(&self, all: Option<&[String]>) -> Option<Vec<bool>> {
        let flags: Vec<bool> = match (&self.missing_bits, all) {
            (Some(digits), _) => {
                let digits = digits.chars().filter_map(|digit| digit.to_digit(16));
                digits
                    .flat_map(|digit| [1, 2, 4, 8].map(|bit| digit & bit != 0))
                    .take(self.total)
                    .collect()
            }
            (None, Some(all)) if self.covered > 0 => Tally::flags_of(&self.missing, all),
            _ => return None,
        };
        let covered = flags.iter().filter(|&&is_missing| !is_missing).count();
        (self.total == flags.len() && self.covered == covered).then_some(flags)
    }

    /// Where a report does not say all that it misses, the result is a floor.
    fn join(&mut self, other: Self, all: Option<&[String]>) {
        let all = all.filter(|all| all.len() == self.total);
        let flags = self.flags(all).zip(other.flags(all)).filter(|_| self.total == other.total);
        let Some((ours, theirs)) = flags else {
            if other.covered > self.covered {
                *self = other;
            }
            return;
        };
        let is_missing: Vec<bool> =
            ours.iter().zip(theirs).map(|(&own, other)| own && other).collect();
        let missing = match all {
            Some(all) => all
                .iter()
                .zip(&is_missing)
                .filter(|(_, it)| **it)
                .map(|(name, _)| name.clone())
                .collect(),
            None => {
                self.missing.iter().filter(|name| other.missing.contains(name)).cloned().collect()
            }
        };
        *self = Tally { is_missing, missing, unreachable: other.unreachable, ..Tally::default() }
            .into();
    }
}

pub(super) fn join(
    own: &mut BTreeMap<String, Share>,
    other: BTreeMap<String, Share>,
    names: impl Fn(&str) -> Option<Vec<String>>,
) {
    for (key, share) in other {
        let all = names(&key);
        match own.get_mut(&key) {
            Some(own) => own.join(share, all.as_deref()),
            None => _ = own.insert(key, share),
        }
    }
}

/// `all 251 node kinds and 250 of 256 productions`
pub(super) fn words(coverage: &BTreeMap<String, Share>) -> Option<String> {
    let share = |&(key, noun): &(&str, &str)| {
        let Share { covered, total, unreachable, .. } =
            coverage.get(key).filter(|it| it.total > 0)?;
        let beyond = match unreachable.len() {
            count @ 1.. if key == "rules" => format!(" ({count} more cannot be reached)"),
            _ => String::new(),
        };
        Some(if covered == total {
            format!("all {total} {noun}{beyond}")
        } else {
            format!("{covered} of {total} {noun}{beyond}")
        })
    };
    let shares: Vec<String> = NOUNS.iter().filter_map(share).collect();
    (!shares.is_empty()).then(|| join_words(&shares))
}
