//! How well each parser recovers from one changed token.

use carbon_language::Parsers;
use carbon_syntax::Parse;
use fastrand::Rng;
use serde::Serialize;

use super::Inputs;
use super::estimate::Estimate;
use super::mutant::Mutant;

const MUTANTS: usize = 2000;
/// Stops the search early on large files, and on files where no edit is an error.
const MAX_TOKENS_TRIED: usize = 5_000_000;
const MIN_COST_OF_A_TRY: usize = 200;

#[derive(Serialize)]
pub(super) struct Recovery {
    pub(super) parser: String,
    pub(super) mutants: usize,
    #[serde(flatten)]
    means: Figures<f64>,
    /// The same means, with their intervals.
    pub(super) estimates: Figures<Estimate>,
    /// `None` for a parser that does not show its own faults.
    pub(super) alone: Option<Alone>,
}

/// What users see, after the lexer's repair of brackets and the shared filter of later faults.
#[derive(Serialize)]
pub(super) struct Figures<T> {
    pub(super) errors_per_fault: T,
    /// In tokens, between the edit and the first error.
    pub(super) mean_distance: T,
    /// The share of mutants whose first error is on the edit or the token next to it.
    pub(super) share_adjacent: T,
    pub(super) share_kept: T,
}

/// What the strategy does by itself: every fault that it records, where no bracket was repaired.
#[derive(Serialize)]
pub(super) struct Alone {
    pub(super) mutants: usize,
    pub(super) errors_per_fault: Estimate,
    pub(super) share_with_one_error: Estimate,
    /// The errors that the filter leaves, on the same mutants.
    pub(super) filtered_errors_per_fault: Estimate,
}

/// One parser on one mutant.
struct Outcome {
    errors: usize,
    distance: usize,
    share_kept: f64,
    own_faults: Option<usize>,
}

/// Every parser gets the same mutants: those that all of them reject.
pub(super) fn measure(parsers: &Parsers, inputs: &Inputs) -> Vec<Recovery> {
    let mut random = Rng::with_seed(inputs.seed);
    let mut outcomes: Vec<Vec<Outcome>> = parsers.iter().map(|_| Vec::new()).collect();
    let (mut mutants, mut tokens_tried) = (0, 0);
    while mutants < MUTANTS && tokens_tried < MAX_TOKENS_TRIED {
        let original = &inputs.files[random.usize(..inputs.files.len())];
        tokens_tried += original.tokens().kinds().len().max(MIN_COST_OF_A_TRY);
        let Some(mutant) = Mutant::of(original.tokens(), &mut random) else { continue };
        let parses: Vec<Parse> =
            parsers.iter().map(|parser| parser.parse(&mutant.tokens)).collect();
        if parses.iter().any(Parse::is_valid) {
            continue;
        }
        mutants += 1;
        for ((parser, parse), outcomes) in parsers.iter().zip(&parses).zip(&mut outcomes) {
            let reading =
                mutant.is_lexically_sound().then(|| parser.read_unfiltered(&mutant.tokens));
            outcomes.push(Outcome {
                errors: parse.diagnostics.len(),
                distance: mutant.distance_of_first_error(parse),
                share_kept: mutant.share_kept(original, parse),
                own_faults: reading.flatten().map(|reading| reading.faults.iter().len()),
            });
        }
    }
    parsers.iter().zip(outcomes).map(|(parser, all)| Recovery::of(parser.name(), &all)).collect()
}

impl Recovery {
    fn of(parser: &str, outcomes: &[Outcome]) -> Self {
        let mean = |figure: fn(&Outcome) -> f64| Estimate::of_mean(outcomes.iter().map(figure));
        let estimates = Figures {
            errors_per_fault: mean(|outcome| outcome.errors as f64),
            mean_distance: mean(|outcome| outcome.distance as f64),
            share_adjacent: mean(|outcome| f64::from(outcome.distance <= 1)),
            share_kept: mean(|outcome| outcome.share_kept),
        };
        let means = Figures {
            errors_per_fault: estimates.errors_per_fault.value,
            mean_distance: estimates.mean_distance.value,
            share_adjacent: estimates.share_adjacent.value,
            share_kept: estimates.share_kept.value,
        };
        let own = outcomes.iter().filter_map(|outcome| Some((outcome.own_faults?, outcome.errors)));
        let (faults, errors): (Vec<usize>, Vec<usize>) = own.unzip();
        let alone = (!faults.is_empty()).then(|| Alone {
            mutants: faults.len(),
            errors_per_fault: Estimate::of_mean(faults.iter().map(|&count| count as f64)),
            share_with_one_error: Estimate::of_mean(faults.iter().map(|&n| f64::from(n == 1))),
            filtered_errors_per_fault: Estimate::of_mean(errors.iter().map(|&n| n as f64)),
        });
        Self { parser: parser.to_owned(), mutants: outcomes.len(), means, estimates, alone }
    }
}
