//! Ways to change a source: to make it smaller, or to take something out of it.

mod plain;
mod smaller;
mod take_out;

use std::ops::Range;

use carbon_syntax::NodeId;
pub(crate) use plain::oddness;
pub(crate) use smaller::PASSES;
pub(crate) use take_out::take_out;

use crate::specimen::Specimen;

/// What can stand for nothing in particular: an expression, a pattern, a body.
const STAND_INS: [&str; 5] = ["", "a", "a: a", " a ", ";"];
const HOISTED_CHILDREN: usize = 6;

pub(crate) enum Cut {
    Replace(Range<usize>, &'static str),
    /// Replaces the first range with the second, which lies inside it.
    Hoist(Range<usize>, Range<usize>),
    /// Keeps only the range, between two texts.
    Extract(Range<usize>, (&'static str, &'static str)),
    Parenthesize(Range<usize>),
    /// Writes every gap in the plainest way, and if asked every token too.
    Plain {
        tokens_too: bool,
    },
}

impl Cut {
    pub(crate) fn apply(&self, specimen: &Specimen) -> Vec<u8> {
        let source = specimen.source.as_slice();
        let replace = |range: &Range<usize>, parts: &[&[u8]]| {
            [&source[..range.start], &parts.concat(), &source[range.end..]].concat()
        };
        match self {
            Self::Replace(range, text) => replace(range, &[text.as_bytes()]),
            Self::Hoist(outer, inner) => replace(outer, &[&source[inner.clone()]]),
            Self::Extract(range, (before, after)) => {
                [before.as_bytes(), &source[range.clone()], after.as_bytes(), b"\n"].concat()
            }
            Self::Parenthesize(range) => replace(range, &[b"(", &source[range.clone()], b")"]),
            &Self::Plain { tokens_too } => plain::write(specimen, tokens_too),
        }
    }
}

/// Puts a child, a grandchild or the inside of the node's brackets in its place, the largest first.
fn hoists(specimen: &Specimen, id: NodeId) -> impl Iterator<Item = Cut> {
    let Specimen { tokens, tree, .. } = specimen;
    let children = |id| tree.children_rev(id).take(HOISTED_CHILDREN);
    let mut inner: Vec<_> = children(id)
        .flat_map(|child| children(child).chain([child]))
        .map(|id| specimen.range(id))
        .collect();
    let last = tokens.at_or_after(specimen.range(id).end.saturating_sub(1));
    if tokens.kind(last).is_closer() {
        inner.push(tokens.span(tokens.partner(last)).end()..tokens.span(last).start());
    }
    inner.sort_by_key(|range| (std::cmp::Reverse(range.len()), range.start));
    inner.dedup();
    let outer = specimen.range(id);
    inner.into_iter().map(move |inner| Cut::Hoist(outer.clone(), inner))
}

/// Deletes the node with the sibling after it or before it: `x,` in a list, say, or `= x`.
fn deletions_with_sibling(specimen: &Specimen, id: NodeId) -> impl Iterator<Item = Cut> {
    let (tree, own) = (&specimen.tree, specimen.range(id));
    let before = id.index().checked_sub(tree.subtree_size(id)).map(NodeId::new);
    let after = specimen
        .parent(id)
        .and_then(|parent| tree.children_rev(parent).take_while(|&child| child != id).last());
    let siblings = [after, before]
        .into_iter()
        .flatten()
        .filter(move |&other| specimen.parent(other) == specimen.parent(id));
    siblings.map(move |other| {
        let other = specimen.range(other);
        Cut::Replace(own.start.min(other.start)..own.end.max(other.end), "")
    })
}
