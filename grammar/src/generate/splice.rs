//! Subtrees moved from one program into another.

use std::ops::Range;

use carbon_syntax::{NodeKind, TokenId, TokenKind, Tokens, Tree};
use seeded_dice::Dice;

use super::derive::Derivation;
use super::word::Word;

/// Larger programs would slow every case that they host.
const MAX_TOKENS: usize = 600;

/// A valid program, as bytes or as words, and where in it each subtree is.
pub(super) struct Donor<T> {
    source: Vec<T>,
    subtrees: Vec<(NodeKind, Range<usize>)>,
}

impl Donor<u8> {
    pub(super) fn of_file(tokens: &Tokens, tree: &Tree) -> Option<Self> {
        if tokens.kinds().len() > MAX_TOKENS || tree.verify(tokens).is_err() {
            return None;
        }
        Self::new(tokens.source(), tree, |token| (tokens.kind(token), tokens.span(token).range()))
    }
}

impl Donor<Word> {
    pub(super) fn of_derivation(Derivation { words, nodes, .. }: &Derivation) -> Option<Self> {
        let place = |token: TokenId| (words[token.index()].kind, token.index()..token.index() + 1);
        Self::new(words, &Tree::new(nodes.clone()), place)
    }
}

impl<T: Clone + PartialEq> Donor<T> {
    fn new(
        source: &[T],
        tree: &Tree,
        place: impl Fn(TokenId) -> (TokenKind, Range<usize>),
    ) -> Option<Self> {
        let subtree = |id| {
            let own = || tree.subtree(id).map(|node| tree.node(node).token());
            let ((first, from), (last, to)) = (place(own().min()?), place(own().max()?));
            // A subtree with half a pair of brackets would only test the lexer.
            let is_whole = !last.is_opener() && !first.is_closer();
            let is_text = !matches!(first, TokenKind::FileStart | TokenKind::FileEnd);
            (is_whole && is_text).then(|| (tree.node(id).kind(), from.start..to.end))
        };
        let subtrees: Vec<_> = tree.ids().filter_map(subtree).collect();
        (!subtrees.is_empty()).then(|| Self { source: source.to_vec(), subtrees })
    }

    /// This program with one subtree replaced by one of `donor`, or with that put before it.
    pub(super) fn receive(&self, donor: &Self, dice: &mut Dice) -> Vec<T> {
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
