//! The timed runs of one process. Each round runs every parser on every input, so that a slow spell
//! of the machine hits all alike.

use std::hint::black_box;
use std::ops::Range;
use std::time::Instant;

use anyhow::Result;
use carbon_syntax::{Edition, lex_in};
use serde::{Deserialize, Serialize};

use super::workload::Workload;
use crate::allocator::{self, Usage};
use crate::parser::{Parser, Parsers};

/// A run on less than this would mostly time the refilling of caches, so other text goes first.
const SHORT_RUN_BYTES: usize = 512 << 10;

#[derive(Serialize, Deserialize)]
pub(super) struct Plan {
    pub(super) workloads: Vec<Workload>,
    /// Text that is in no short workload, since rehearsing that would teach the branch predictor.
    pub(super) rehearsal: Workload,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub(super) struct Run {
    pub(super) seconds: f64,
    pub(super) usage: Option<Usage>,
}

impl Run {
    fn of(work: impl FnOnce()) -> Self {
        let started = Instant::now();
        let usage = allocator::measure(work);
        Self { seconds: started.elapsed().as_secs_f64(), usage }
    }
}

/// One parser, once, on one input.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub(super) struct Sample {
    /// `None` for a server, whose lexing is part of its parsing.
    pub(super) lexing: Option<Run>,
    pub(super) parsing: Run,
}

impl Sample {
    /// Lexes afresh, so that no parser profits from what another made the tokens work out.
    pub(super) fn of(parser: &dyn Parser, sources: Vec<Vec<u8>>, edition: Edition) -> Self {
        let mut lexed = Vec::with_capacity(sources.len());
        let lexing = Run::of(|| lexed.extend(sources.into_iter().map(|s| lex_in(s, edition))));
        let parsing =
            Run::of(|| lexed.iter().for_each(|tokens| drop(black_box(parser.parse(tokens)))));
        Self { lexing: Some(lexing), parsing }
    }

    pub(super) fn seconds_with_lexer(&self) -> f64 {
        self.parsing.seconds + self.lexing.map_or(0.0, |run| run.seconds)
    }
}

/// A sample from each parser and then each server, on one input. A server may have none.
pub(super) type Round = Vec<Option<Sample>>;

/// The rounds of each workload, after one round of warm-up.
pub(super) fn run_rounds(
    plan: &Plan,
    parsers: &Parsers,
    edition: Edition,
    numbers: Range<usize>,
) -> Result<Vec<Vec<Round>>> {
    let mut rounds = vec![Vec::new(); plan.workloads.len()];
    for number in [numbers.start].into_iter().chain(numbers) {
        for (workload, rounds) in plan.workloads.iter().zip(&mut rounds) {
            let is_short = workload.sources.iter().map(Vec::len).sum::<usize>() < SHORT_RUN_BYTES;
            let mut round: Round = vec![None; parsers.len()];
            // The order turns, so that no parser is always the first.
            for index in (0..parsers.len()).map(|turn| (number + turn) % parsers.len()) {
                let run = |workload: &Workload| {
                    Sample::of(&*parsers[index], workload.sources.clone(), edition)
                };
                if is_short {
                    run(&plan.rehearsal);
                }
                round[index] = Some(run(workload));
            }
            rounds.push(round);
        }
    }
    rounds.iter_mut().for_each(|rounds| _ = rounds.remove(0));
    Ok(rounds)
}
