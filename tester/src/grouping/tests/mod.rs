mod surveys;
mod trees;

use std::ops::Range;

use crate::language::Language;
use crate::operator_language::Habits;
use crate::tree::{ListedNode, Tree};

/// The bytes of each node that a parser with these habits builds.
fn byte_ranges(habits: Habits, text: &[u8]) -> Vec<Range<usize>> {
    let analysis = habits.analyze(text);
    let bytes = |of: &Range<usize>| {
        analysis.tokens[of.start].range.start..analysis.tokens[of.end - 1].range.end
    };
    analysis.nodes.iter().map(|node| bytes(&node.tokens)).collect()
}

fn listed(ranges: impl IntoIterator<Item = Range<usize>>) -> Tree {
    let node = |range: Range<usize>| ListedNode {
        start: Some(range.start),
        end: Some(range.end),
        ..ListedNode::default()
    };
    Tree::Listed(ranges.into_iter().map(node).collect())
}
