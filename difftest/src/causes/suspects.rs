//! The features of a shrunk source that may be what sets its bug off, the most general first.

use std::cmp::Reverse;

use carbon_grammar::plain_spelling;
use carbon_syntax::TokenId;

use crate::specimen::{Feature, Piece, Relation, Spacing, Specimen};

/// What it takes to put the blame on a feature that no passing source has.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Proof {
    /// That the failure comes with the text in a comment.
    InComment,
    /// That it comes in three constructs. Two that share a part may well be two bugs.
    Breadth,
    /// That it comes in another source.
    Witness,
    /// Only that no source that has it passes.
    NoAlibi,
}

pub(super) fn suspects(specimen: &Specimen) -> Vec<(Feature, Proof)> {
    let Specimen { source, tokens, tree, .. } = specimen;
    let kind = |token: TokenId| tokens.kind(token);
    let neighbours = || specimen.words().skip(1).map(|token| [kind(token.previous()), kind(token)]);
    let related = |relation: Relation| {
        relation
            .pairs(specimen)
            .into_iter()
            .map(move |pair| Feature::Nodes(relation, pair.map(|id| specimen.kind(id))))
    };
    let pieces = specimen.pieces();
    let mut all = Vec::new();
    let mut add = |proof, features: &mut dyn Iterator<Item = Feature>| {
        for suspect in features.map(|feature| (feature, proof)) {
            if !all.contains(&suspect) {
                all.push(suspect);
            }
        }
    };

    add(Proof::Witness, &mut specimen.is_valid().then_some(Feature::Anything).into_iter());
    let spellings = specimen.words().filter_map(|token| plain_spelling(kind(token)));
    let texts = spellings.map(|text| Feature::Text(text.into()));
    add(Proof::InComment, &mut texts.filter(|text| text.is_in(specimen)));
    let traits =
        || pieces.iter().flat_map(|piece| piece.traits.each().map(|one| (piece.kind, one)));
    add(Proof::Witness, &mut traits().map(|(_, one)| Feature::Spelling(None, one)));
    add(Proof::Witness, &mut traits().map(|(kind, one)| Feature::Spelling(kind, one)));
    let combined = pieces.iter().filter(|piece| piece.traits.each().count() > 1);
    add(Proof::NoAlibi, &mut combined.map(|piece| Feature::Spelling(piece.kind, piece.traits)));
    add(Proof::Breadth, &mut specimen.words().map(|token| Feature::Token(kind(token))));

    // A part that many constructs share goes before them. Otherwise a construct is named by its
    // outermost node.
    let mut nodes: Vec<_> = tree.ids().filter(|&id| !specimen.range(id).is_empty()).collect();
    nodes.sort_by_key(|&id| Reverse((tree.subtree_size(id), id)));
    let nodes = nodes.into_iter().map(|id| Feature::Node(specimen.kind(id)));
    add(Proof::Breadth, &mut nodes.clone().rev());
    add(Proof::NoAlibi, &mut nodes.clone());
    add(Proof::Witness, &mut specimen.words().map(|token| Feature::Token(kind(token))));
    add(
        Proof::NoAlibi,
        &mut (specimen.words().len() == 0 && pieces.is_empty())
            .then_some(Feature::NoTokens)
            .into_iter(),
    );

    // What is left of an odd token or comment after shrinking is needed, byte for byte.
    let text = |piece: &Piece| &source[piece.range.clone()];
    let cores = pieces.iter().map(|piece| core(text(piece))).filter(|core| !core.is_empty());
    add(Proof::NoAlibi, &mut cores.map(|core| Feature::Text(core.into())));
    add(
        Proof::NoAlibi,
        &mut pieces.iter().flat_map(|piece| {
            [core(text(piece)), text(piece)]
                .into_iter()
                .filter(|part| !part.is_empty())
                .filter_map(|part| Some(Feature::Word(piece.kind?, part.into())))
        }),
    );

    add(Proof::Breadth, &mut neighbours().map(Feature::Neighbours));
    add(Proof::Witness, &mut related(Relation::Child));
    for place in 0..5 {
        let is_fixed = |feature: &Feature| feature.node_kinds()[0].shape().child_count.is_some();
        add(Proof::Witness, &mut related(Relation::ChildAt(place)).filter(is_fixed));
    }
    add(Proof::Witness, &mut related(Relation::Next));
    add(Proof::Witness, &mut neighbours().map(Feature::Neighbours));
    for sides in [[true, false], [false, true], [true, true]] {
        for spacing in [Spacing::OneLine, Spacing::Tight, Spacing::Apart, Spacing::LineBreak] {
            let side = |index: usize, token| sides[index].then(|| kind(token));
            let gap = |token: TokenId| Feature::Gap {
                tokens: [side(0, token.previous()), side(1, token)],
                spacing,
            };
            let fitting = specimen
                .words()
                .skip(1)
                .filter(|&token| spacing.fits(&source[specimen.gap(token)]));
            add(Proof::Witness, &mut fitting.map(gap));
        }
    }
    add(Proof::Witness, &mut related(Relation::Descendant));
    all
}

/// The text without the quotes or slashes round it, and what the shrinker fills in.
fn core(mut text: &[u8]) -> &[u8] {
    let is_frame = |byte: &u8| b"\"'/a \n".contains(byte);
    while let [first, rest @ ..] = text
        && is_frame(first)
    {
        text = rest;
    }
    while let [rest @ .., last] = text
        && is_frame(last)
    {
        text = rest;
    }
    text
}
