//! One timed run.

use std::hint::black_box;
use std::time::Instant;

use carbon_language::Parser;
use carbon_syntax::{Edition, lex_in};
use difftest_allocator::Usage;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Serialize, Deserialize)]
pub(super) struct Run {
    pub(super) seconds: f64,
    pub(super) usage: Option<Usage>,
}

impl Run {
    fn of(work: impl FnOnce()) -> Self {
        let started = Instant::now();
        let usage = difftest_allocator::measure(work);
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
