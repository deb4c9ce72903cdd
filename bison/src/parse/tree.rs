//! Derivation trees.

use super::Listener;
use crate::ids::{RuleId, StateId, Terminal};
use crate::tables::Tables;

/// One use of a rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Node {
    /// The rule.
    pub rule: RuleId,
    /// The index of its first terminal.
    pub start: u32,
    /// The index after its last terminal. It equals `start` if the node is empty.
    pub end: u32,
    /// The nodes in its subtree, itself among them.
    pub size: u32,
}

/// The nonterminals of a derivation, in postorder, which is the order of their reductions.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Tree {
    nodes: Vec<Node>,
    is_ambiguous: bool,
}

impl Tree {
    /// All nodes. Rule 0 has none.
    pub fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    /// The indices of the nodes that have no parent, from left to right. A sentence has one.
    pub fn roots(&self) -> Vec<usize> {
        self.subtrees(0, self.nodes.len())
    }

    /// The indices of the children of the node at `index`, from left to right: one for each
    /// nonterminal of its rule.
    pub fn children(&self, index: usize) -> Vec<usize> {
        self.subtrees(index + 1 - self.nodes[index].size as usize, index)
    }

    /// Whether a GLR parse found other derivations too, which `%dprec` did not rule out.
    pub fn is_ambiguous(&self) -> bool {
        self.is_ambiguous
    }

    fn subtrees(&self, start: usize, mut end: usize) -> Vec<usize> {
        let mut roots = Vec::new();
        while end > start {
            roots.push(end - 1);
            end -= self.nodes[end - 1].size as usize;
        }
        roots.reverse();
        roots
    }
}

/// Where a symbol on the stack starts.
#[derive(Clone, Copy)]
struct Start {
    token: u32,
    node: u32,
}

pub(super) struct TreeBuilder<'a> {
    tables: &'a Tables,
    pub tree: Tree,
    starts: Vec<Start>,
    shifted: u32,
    input_length: u32,
}

impl<'a> TreeBuilder<'a> {
    pub fn new(tables: &'a Tables, input_length: usize) -> Self {
        let tree = Tree { nodes: Vec::with_capacity(2 * input_length + 8), is_ambiguous: false };
        let starts = Vec::with_capacity(64);
        Self { tables, tree, starts, shifted: 0, input_length: input_length as u32 }
    }

    #[inline]
    fn here(&self) -> Start {
        Start { token: self.shifted, node: self.tree.nodes.len() as u32 }
    }
}

impl Listener for TreeBuilder<'_> {
    #[inline]
    fn shift(&mut self, _: StateId, _: Terminal, _: StateId) {
        self.starts.push(self.here());
        self.shifted = self.input_length.min(self.shifted + 1);
    }

    #[inline]
    fn reduce(&mut self, _: StateId, _: Terminal, rule: RuleId, _: StateId) {
        let here = self.here();
        match self.tables.shapes[rule.index()].length as usize {
            0 => self.starts.push(here),
            length => self.starts.truncate(self.starts.len() + 1 - length),
        }
        let start = self.starts[self.starts.len() - 1];
        let size = here.node + 1 - start.node;
        self.tree.nodes.push(Node { rule, start: start.token, end: here.token, size });
    }

    fn note_ambiguity(&mut self) {
        self.tree.is_ambiguous = true;
    }
}
