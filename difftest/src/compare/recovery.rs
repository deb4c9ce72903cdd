//! How well each parser recovers from one changed token.

use std::collections::HashSet;

use carbon_syntax::{Parse, ParsedFile, TokenId, Tokens, lex};
use fastrand::Rng;
use serde::Serialize;

use super::Inputs;
use crate::parser::Parsers;

const MUTANTS: usize = 2000;
/// Stops the search early on large files, and on files where no edit is an error.
const MAX_TOKENS_TRIED: usize = 5_000_000;
const MIN_COST_OF_A_TRY: usize = 200;

/// Means over the mutants.
#[derive(Default, Serialize)]
pub(super) struct Recovery {
    pub(super) parser: String,
    pub(super) mutants: usize,
    pub(super) errors_per_fault: f64,
    /// In tokens, between the edit and the first error.
    pub(super) mean_distance: f64,
    /// The share of mutants whose first error is on the edit or the token next to it.
    pub(super) share_adjacent: f64,
    /// The share of the original nodes that are still there, of the same kind and with no error.
    pub(super) share_kept: f64,
}

/// A source with one token deleted, replaced, or given a neighbour.
pub(super) struct Mutant {
    pub(super) tokens: Tokens,
    /// The bytes of the original that were replaced, and the length of what replaced them.
    edited: std::ops::Range<usize>,
    inserted: usize,
}

impl Mutant {
    pub(super) fn of(original: &Tokens, random: &mut Rng) -> Option<Self> {
        let mut any_token = || {
            random
                .choice(1..original.end().index())
                .map(|index| original.span(TokenId::new(index)).range())
        };
        let (victim, donor) = (any_token()?, any_token()?);
        let source = original.source();
        let (edited, text) = match random.u8(..3) {
            0 => (victim, b" ".to_vec()),
            1 => (victim, [b" ", &source[donor], b" "].concat()),
            _ => (victim.start..victim.start, [b" ", &source[donor], b" "].concat()),
        };
        let tokens = lex([&source[..edited.start], &text, &source[edited.end..]].concat());
        Some(Self { tokens, edited, inserted: text.len() })
    }

    fn distance_of_first_error(&self, parse: &Parse) -> usize {
        let token_at = |offset| self.tokens.at_or_after(offset).index();
        parse
            .diagnostics
            .first()
            .map_or(0, |first| token_at(first.span.start()).abs_diff(token_at(self.edited.start)))
    }

    fn share_kept(&self, original: &ParsedFile, parse: &Parse) -> f64 {
        let sound = parse
            .tree
            .nodes()
            .iter()
            .filter(|node| !node.has_error() && node.token() <= self.tokens.end());
        let recovered: HashSet<_> =
            sound.map(|node| (node.kind(), self.tokens.span(node.token()).start())).collect();
        let moved = |start: usize| {
            if start < self.edited.end { start } else { start - self.edited.len() + self.inserted }
        };
        // The two ends of the file are always there.
        let nodes = &original.tree().nodes()[1..original.tree().nodes().len() - 1];
        let kept = nodes.iter().filter(|node| {
            recovered.contains(&(node.kind(), moved(original.tokens().span(node.token()).start())))
        });
        kept.count() as f64 / nodes.len() as f64
    }
}

/// Every parser gets the same mutants: those that all of them reject.
pub(super) fn measure(parsers: &Parsers, inputs: &Inputs) -> Vec<Recovery> {
    let mut random = Rng::with_seed(inputs.seed);
    let mut sums: Vec<Recovery> = parsers
        .iter()
        .map(|parser| Recovery { parser: parser.name().into(), ..Recovery::default() })
        .collect();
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
        for (sum, parse) in sums.iter_mut().zip(&parses) {
            let distance = mutant.distance_of_first_error(parse);
            sum.errors_per_fault += parse.diagnostics.len() as f64;
            sum.mean_distance += distance as f64;
            sum.share_adjacent += f64::from(distance <= 1);
            sum.share_kept += mutant.share_kept(original, parse);
        }
    }
    for sum in &mut sums {
        sum.mutants = mutants;
        for figure in [
            &mut sum.errors_per_fault,
            &mut sum.mean_distance,
            &mut sum.share_adjacent,
            &mut sum.share_kept,
        ] {
            *figure /= mutants.max(1) as f64;
        }
    }
    sums
}
