//! Text to be timed, and what is known of it beforehand.

use std::collections::HashSet;

use carbon_syntax::{Edition, lex_in};
use serde::{Deserialize, Serialize};

/// Text counts as repeated where so many tokens in a row have had the same kinds before.
pub(super) const WINDOW: usize = 32;

/// Sources that are parsed one after the other.
#[derive(Serialize, Deserialize)]
pub(super) struct Workload {
    pub(super) sources: Vec<Vec<u8>>,
    pub(super) is_valid: bool,
    /// Outside servers are spared the extremes of size and depth.
    pub(super) is_for_servers: bool,
}

#[derive(Clone, Copy, Serialize)]
pub(super) struct Extent {
    pub(super) bytes: usize,
    pub(super) tokens: usize,
    /// The share of the runs of [`WINDOW`] tokens whose kinds are those of no earlier run.
    pub(super) distinct_share: f64,
}

impl Workload {
    pub(super) fn of(sources: Vec<Vec<u8>>) -> Self {
        Self { sources, is_valid: true, is_for_servers: true }
    }

    /// One source of the first `pieces`, of at least `bytes` if they have so many.
    pub(super) fn joining(
        pieces: impl IntoIterator<Item = impl AsRef<[u8]>>,
        bytes: usize,
    ) -> Self {
        let mut text = Vec::with_capacity(bytes);
        for piece in pieces {
            text.extend(piece.as_ref());
            text.push(b'\n');
            if text.len() >= bytes {
                break;
            }
        }
        Self::of(vec![text])
    }

    pub(super) fn bytes(&self) -> usize {
        self.sources.iter().map(Vec::len).sum()
    }

    pub(super) fn extent(&self, edition: Edition) -> Extent {
        let lex = |source: &Vec<u8>| lex_in(source.as_slice(), edition).kinds().to_vec();
        let kinds: Vec<u8> = self.sources.iter().flat_map(lex).map(|kind| kind as u8).collect();
        let runs = kinds.windows(WINDOW.min(kinds.len()));
        Extent {
            bytes: self.bytes(),
            tokens: kinds.len(),
            distinct_share: runs.clone().collect::<HashSet<_>>().len() as f64 / runs.len() as f64,
        }
    }
}
