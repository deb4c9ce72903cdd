//! Sources with one mistake, and how much of the original a parse of one still has.

use std::collections::HashSet;

use carbon_syntax::{Parse, ParsedFile, TokenId, Tokens, lex_in};
use fastrand::Rng;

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
        let tokens = lex_in(
            [&source[..edited.start], &text, &source[edited.end..]].concat(),
            original.edition(),
        );
        Some(Self { tokens, edited, inserted: text.len() })
    }

    /// Whether the lexer found nothing wrong, and so repaired no bracket.
    pub(super) fn is_lexically_sound(&self) -> bool {
        self.tokens.diagnostics().is_empty()
    }

    /// In tokens, from the edit.
    pub(super) fn distance_of_first_error(&self, parse: &Parse) -> usize {
        let token_at = |offset| self.tokens.at_or_after(offset).index();
        parse
            .diagnostics
            .first()
            .map_or(0, |first| token_at(first.span.start()).abs_diff(token_at(self.edited.start)))
    }

    /// The share of the original nodes that are still there, of the same kind and with no error.
    pub(super) fn share_kept(&self, original: &ParsedFile, parse: &Parse) -> f64 {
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
