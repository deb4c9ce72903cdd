//! The nodes of an analysis, linked to their parents and children.

use crate::language::{Analysis, GrammarIndex};

/// A token or a node, by its index in the analysis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Child {
    /// A token.
    Token(usize),
    /// A node.
    Node(usize),
}

/// The node that something is a child of, and its place in that node's rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Link {
    /// The index of the node.
    pub node: usize,
    /// An index into the right side of its rule.
    pub position: usize,
}

/// One tree for a valid source, and the subtrees that were complete for an invalid one.
#[derive(Debug, Default)]
pub struct Derivation {
    children: Vec<Child>,
    /// By node, where its children end.
    ends: Vec<usize>,
    parents: Vec<Option<Link>>,
    owners: Vec<Option<Link>>,
}

impl Derivation {
    pub(super) fn new(analysis: &Analysis, index: &GrammarIndex) -> Self {
        let mut tree = Self {
            parents: vec![None; analysis.nodes.len()],
            owners: vec![None; analysis.tokens.len()],
            ..Self::default()
        };
        let mut roots: Vec<usize> = Vec::new();
        for (node, own) in analysis.nodes.iter().enumerate() {
            let rhs = &index.rule(own.rule).rhs;
            let subtrees = rhs.iter().filter(|&&symbol| !index.is_token(symbol)).count();
            let first = roots.len().saturating_sub(subtrees);
            let (mut subtrees, mut token) = (roots.drain(first..), own.tokens.start);
            for (position, &symbol) in rhs.iter().enumerate() {
                let link = Some(Link { node, position });
                if index.is_token(symbol) {
                    // A rule can name a token that has no text, such as the end of the source.
                    if token < own.tokens.end {
                        tree.owners[token] = link;
                        tree.children.push(Child::Token(token));
                        token += 1;
                    }
                } else if let Some(child) = subtrees.next() {
                    tree.parents[child] = link;
                    tree.children.push(Child::Node(child));
                    token += analysis.nodes[child].tokens.len();
                }
            }
            drop(subtrees);
            roots.push(node);
            tree.ends.push(tree.children.len());
        }
        tree
    }

    /// The tokens and nodes that a node is made of, in order.
    pub fn children(&self, node: usize) -> &[Child] {
        let start = node.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.children[start..self.ends[node]]
    }

    /// The parent of a node.
    pub fn parent(&self, node: usize) -> Option<Link> {
        self.parents[node]
    }

    /// The node whose rule has the token itself.
    pub fn owner(&self, token: usize) -> Option<Link> {
        self.owners.get(token).copied().flatten()
    }

    /// The links from a node's parent up to its root.
    pub fn ancestors(&self, node: usize) -> impl Iterator<Item = Link> {
        std::iter::successors(self.parent(node), |link| self.parent(link.node))
    }
}
