//! What the allocator's huge pages are worth: a process's first parse, with and without them.

use anyhow::Result;
use serde::Serialize;

use super::estimate::Estimate;
use super::process::{Job, Processes};
use super::sample::Sample;

/// Lexing and parsing one large source.
#[derive(Serialize)]
pub(super) struct ColdStart {
    pub(super) parser: String,
    pub(super) bytes: usize,
    pub(super) seconds_with_huge_pages: Estimate,
    pub(super) seconds_without: Estimate,
    /// The time without them over the time with them, of processes that ran one after the other.
    pub(super) ratio: Estimate,
}

impl ColdStart {
    /// `processes` have the source, which is `bytes` long.
    pub(super) fn measure(
        processes: &mut Processes<'_>,
        bytes: usize,
        (parser, name): (usize, &str),
        pairs: usize,
    ) -> Result<Self> {
        let mut time_pair = |number: usize| {
            let mut seconds = [0.0; 2];
            // Each goes first in turn.
            for side in [number % 2, 1 - number % 2] {
                let job = Job::Cold { parser, huge_pages: side == 0 };
                seconds[side] = processes.run::<Sample>(&job)?.seconds_with_lexer();
            }
            Ok(seconds)
        };
        let pairs: Vec<[f64; 2]> = (0..pairs).map(&mut time_pair).collect::<Result<_>>()?;
        let median = |figure: fn(&[f64; 2]) -> f64| Estimate::of_median(pairs.iter().map(figure));
        Ok(Self {
            parser: name.to_owned(),
            bytes,
            seconds_with_huge_pages: median(|[with, _]| *with),
            seconds_without: median(|[_, without]| *without),
            ratio: median(|[with, without]| without / with),
        })
    }
}
