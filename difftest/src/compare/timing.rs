//! Timed runs. Each round runs every stage once, so that a slow spell of the machine hits all alike.

use std::hint::black_box;
use std::time::Instant;

use carbon_syntax::{Tokens, lex};
use serde::Serialize;

use super::Series;
use super::inputs::Workload;
use crate::allocator::{self, Usage};
use crate::parser::Parsers;

const WARM_UP_ROUNDS: usize = 2;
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

impl<Input> Series<Input> {
    pub(super) fn measure(
        input: Input,
        Workload(sources): &Workload,
        parsers: &Parsers,
        rounds: usize,
    ) -> Self {
        let mut lexer_runs = Vec::new();
        let mut parser_runs: Vec<Vec<Run>> = parsers.iter().map(|_| Vec::new()).collect();
        let mut tokens = 0;
        for round in 0..WARM_UP_ROUNDS + rounds {
            // The order turns, and each parser gets fresh tokens, so none profits from another's work.
            for index in (0..parsers.len()).map(|turn| (round + turn) % parsers.len()) {
                let (copies, mut lexed) =
                    (sources.clone(), Vec::<Tokens>::with_capacity(sources.len()));
                let lexing = Run::of(|| lexed.extend(copies.into_iter().map(lex)));
                let parsing = Run::of(|| {
                    lexed.iter().for_each(|tokens| drop(black_box(parsers[index].parse(tokens))))
                });
                tokens = lexed.iter().map(|tokens| tokens.kinds().len()).sum();
                if round >= WARM_UP_ROUNDS {
                    lexer_runs.push(lexing);
                    parser_runs[index].push(parsing);
                }
            }
        }
        let names = [LEXER].into_iter().chain(parsers.iter().map(|parser| parser.name()));
        let timings =
            names.zip([lexer_runs].into_iter().chain(parser_runs)).map(Timing::of).collect();
        Self { input, bytes: sources.iter().map(Vec::len).sum(), tokens, timings }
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
