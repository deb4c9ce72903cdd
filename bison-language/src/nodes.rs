//! A parse as one list of tokens and rules, for printing.

use std::ops::Range;

use bison_grammar::{RuleId, Symbol};

use crate::load::BisonLanguage;
use crate::parse::Parsed;

/// A token, or one use of a rule.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TreeNode<'a> {
    /// The name of its terminal or nonterminal.
    pub kind: &'a str,
    /// `None` for a token.
    pub rule: Option<RuleId>,
    /// Its bytes. An empty node lies within its parent.
    pub range: Range<usize>,
    /// The nodes in its subtree, itself too.
    pub subtree_size: usize,
    /// The index of its parent, unless it is a root.
    pub parent: Option<usize>,
}

impl BisonLanguage {
    /// The nodes in postorder. After a problem, they are the tokens before it and what was made of them.
    pub fn nodes(&self, parsed: &Parsed) -> Vec<TreeNode<'_>> {
        let (terminals, ranges) = (&parsed.lexed.terminals, &parsed.lexed.ranges);
        let token = |index: usize| TreeNode {
            kind: self.name(terminals[index]),
            rule: None,
            range: ranges[index].clone(),
            subtree_size: 1,
            parent: None,
        };
        let (mut nodes, mut shifted) = (Vec::new(), 0);
        for node in parsed.tree.nodes() {
            let [start, end] =
                [node.start, node.end].map(|index| terminals.len().min(index as usize));
            nodes.extend((shifted..end).map(token));
            shifted = shifted.max(end);
            let last = end.checked_sub(1).map_or(0, |last| ranges[last].end);
            nodes.push(TreeNode {
                kind: self
                    .tables
                    .grammar()
                    .label(Symbol::from(self.tables.grammar().rule(node.rule).lhs)),
                rule: Some(node.rule),
                range: if start < end { ranges[start].start.min(last)..last } else { last..last },
                subtree_size: node.size as usize + end - start,
                parent: None,
            });
        }
        nodes.extend(
            (shifted..parsed.problem.as_ref().map_or(0, |problem| problem.token)).map(token),
        );

        let mut ancestors: Vec<usize> = Vec::new();
        for index in (0..nodes.len()).rev() {
            while ancestors
                .pop_if(|&mut above| above - index >= nodes[above].subtree_size)
                .is_some()
            {}
            nodes[index].parent = ancestors.last().copied();
            if let Some(parent) = nodes[index].parent {
                let (least, range) = (nodes[parent].range.start, &mut nodes[index].range);
                *range = range.start.max(least)..range.end.max(least);
            }
            ancestors.push(index);
        }
        nodes
    }
}
