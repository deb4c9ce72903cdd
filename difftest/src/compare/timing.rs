//! Timed runs. Each round runs every stage on every input, so that a slow spell of the machine hits
//! all alike.

use std::hint::black_box;
use std::time::Instant;

use carbon_syntax::lex;
use serde::Serialize;

use super::Series;
use super::inputs::Workload;
use crate::allocator::{self, Usage};
use crate::parser::{Parser, Parsers};

const WARM_UP_ROUNDS: usize = 2;
/// A run on less than this would mostly time the refilling of caches, so it is rehearsed first.
const SHORT_RUN_BYTES: usize = 256 << 10;
pub(super) const LEXER: &str = "lexer";

/// One stage on one input. A parser's figures leave the lexer out.
#[derive(Serialize)]
pub(super) struct Timing {
    pub(super) stage: String,
    pub(super) median_seconds: f64,
    pub(super) lower_quartile_seconds: f64,
    pub(super) upper_quartile_seconds: f64,
    pub(super) allocations: Option<usize>,
    /// The most heap that was reserved at once, whether or not it was touched.
    pub(super) peak_bytes: Option<usize>,
}

struct Run {
    seconds: f64,
    usage: Option<Usage>,
}

impl Run {
    fn of(work: impl FnOnce()) -> Self {
        let started = Instant::now();
        let usage = allocator::measure(work);
        Self { seconds: started.elapsed().as_secs_f64(), usage }
    }
}

/// One input, and the runs on it so far.
pub(super) struct Trial {
    sources: Vec<Vec<u8>>,
    tokens: usize,
    /// The lexer's, then each parser's.
    runs: Vec<Vec<Run>>,
}

/// Times every parser `rounds` times on every trial's input.
pub(super) fn run_interleaved(trials: &mut [&mut Trial], parsers: &Parsers, rounds: usize) {
    for round in 0..WARM_UP_ROUNDS + rounds {
        for trial in &mut *trials {
            // The order turns, so that no parser always follows the same other.
            for index in (0..parsers.len()).map(|turn| (round + turn) % parsers.len()) {
                if trial.bytes() < SHORT_RUN_BYTES {
                    trial.run(&*parsers[index]);
                }
                let (lexing, parsing) = trial.run(&*parsers[index]);
                if round >= WARM_UP_ROUNDS {
                    trial.runs[0].push(lexing);
                    trial.runs[1 + index].push(parsing);
                }
            }
        }
    }
}

impl Trial {
    pub(super) fn new(Workload(sources): Workload, parsers: &Parsers) -> Self {
        let tokens = sources.iter().map(|source| lex(source.as_slice()).kinds().len()).sum();
        Self { sources, tokens, runs: (0..=parsers.len()).map(|_| Vec::new()).collect() }
    }

    fn bytes(&self) -> usize {
        self.sources.iter().map(Vec::len).sum()
    }

    /// Lexes afresh, so that no parser profits from what another made the tokens work out.
    fn run(&self, parser: &dyn Parser) -> (Run, Run) {
        let (copies, mut lexed) = (self.sources.clone(), Vec::with_capacity(self.sources.len()));
        let lexing = Run::of(|| lexed.extend(copies.into_iter().map(lex)));
        let parsing =
            Run::of(|| lexed.iter().for_each(|tokens| drop(black_box(parser.parse(tokens)))));
        (lexing, parsing)
    }
}

impl<Input> Series<Input> {
    pub(super) fn new((input, trial): (Input, Trial), parsers: &Parsers) -> Self {
        let names = [LEXER].into_iter().chain(parsers.iter().map(|parser| parser.name()));
        let (bytes, tokens) = (trial.bytes(), trial.tokens);
        Self { input, bytes, tokens, timings: names.zip(trial.runs).map(Timing::of).collect() }
    }

    pub(super) fn nanoseconds_per_token(&self, seconds: f64) -> f64 {
        seconds * 1e9 / self.tokens as f64
    }

    /// A stage's speed, with the lexer's time added to a parser's.
    pub(super) fn megabytes_per_second_with_lexer(&self, timing: &Timing) -> f64 {
        let lexing = if std::ptr::eq(timing, &self.timings[0]) {
            0.0
        } else {
            self.timings[0].median_seconds
        };
        self.bytes as f64 / 1e6 / (timing.median_seconds + lexing)
    }
}

impl Timing {
    fn of((stage, mut runs): (&str, Vec<Run>)) -> Self {
        runs.sort_by(|one, other| one.seconds.total_cmp(&other.seconds));
        let quartile = |number: usize| runs[(runs.len() - 1) * number / 4].seconds;
        Self {
            stage: stage.to_owned(),
            median_seconds: quartile(2),
            lower_quartile_seconds: quartile(1),
            upper_quartile_seconds: quartile(3),
            allocations: runs[0].usage.map(|usage| usage.allocations),
            peak_bytes: runs[0].usage.map(|usage| usage.peak_bytes.unsigned_abs()),
        }
    }

    /// The interquartile range, as a share of the median.
    pub(super) fn spread(&self) -> f64 {
        (self.upper_quartile_seconds - self.lower_quartile_seconds) / self.median_seconds
    }
}
