//! Subtrees moved from one program into another.

use std::ops::Range;

use carbon_syntax::{NodeKind, Tokens, Tree};

use super::dice::Dice;

/// A valid program, and where in it each subtree is.
pub(super) struct Donor {
    source: Vec<u8>,
    subtrees: Vec<(NodeKind, Range<usize>)>,
}

impl Donor {
    /// Larger programs would slow every case that they host.
    const MAX_TOKENS: usize = 600;

    pub(super) fn new(tokens: &Tokens, tree: &Tree) -> Option<Self> {
        if tokens.kinds().len() > Self::MAX_TOKENS || tree.verify(tokens).is_err() {
            return None;
        }
        let subtree = |id| {
            let own = tree.subtree(id).map(|node| tree.node(node).token());
            let (first, last) = own.fold(None, |found, token| match found {
                None => Some((token, token)),
                Some((first, last)) => Some((token.min(first), token.max(last))),
            })?;
            // A subtree with half a pair of brackets would only test the lexer.
            let is_whole = !tokens.kind(last).is_opener() && !tokens.kind(first).is_closer();
            let range = tokens.span(first).start()..tokens.span(last).end();
            (is_whole && !range.is_empty()).then(|| (tree.node(id).kind(), range))
        };
        let subtrees: Vec<_> = tree.ids().filter_map(subtree).collect();
        (!subtrees.is_empty()).then(|| Self { source: tokens.source().to_vec(), subtrees })
    }

    /// This program with one subtree replaced by one of `donor`, or with that put before it.
    pub(super) fn receive(&self, donor: &Self, dice: &mut Dice) -> Vec<u8> {
        let (kind, place) = &self.subtrees[dice.below(self.subtrees.len())];
        // A graft that ends like its place, with `;` say, has a fair chance to fit there.
        let ends_alike = |(other, range): &&(NodeKind, Range<usize>)| {
            other == kind || donor.source[range.end - 1] == self.source[place.end - 1]
        };
        let start = dice.below(donor.subtrees.len());
        let graft =
            donor.subtrees[start..].iter().find(ends_alike).unwrap_or(&donor.subtrees[start]);
        let resume = if dice.one_in(4) { place.start } else { place.end };
        [&self.source[..place.start], &donor.source[graft.1.clone()], &self.source[resume..]]
            .concat()
    }
}
