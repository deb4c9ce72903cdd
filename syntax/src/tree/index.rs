//! What postorder does not say at once: each node's parent, next sibling and range of tokens.

use std::num::NonZeroU32;
use std::ops::RangeInclusive;

use super::{NodeId, Tree};
use crate::TokenId;

#[derive(Clone, Debug)]
pub(super) struct Index(Vec<Entry>);

/// Parents and next siblings come later in postorder, so neither is ever node 0.
#[derive(Clone, Copy, Debug)]
struct Entry {
    parent: Option<NonZeroU32>,
    next_sibling: Option<NonZeroU32>,
    first_token: TokenId,
    last_token: TokenId,
}

impl Index {
    pub(super) fn new(tree: &Tree) -> Self {
        let mut entries: Vec<Entry> = Vec::with_capacity(tree.nodes().len());
        for id in tree.ids() {
            let (mut first_token, mut last_token) = (tree.node(id).token(), tree.node(id).token());
            for child in tree.children_rev(id) {
                let child = &mut entries[child.index()];
                child.parent = NonZeroU32::new(id.0);
                first_token = first_token.min(child.first_token);
                last_token = last_token.max(child.last_token);
            }
            entries.push(Entry { parent: None, next_sibling: None, first_token, last_token });
        }
        for id in tree.ids() {
            let parent = entries[id.index()].parent;
            let before = tree.subtree_start(id).checked_sub(1).map(|index| &mut entries[index]);
            if let Some(sibling) = before.filter(|before| before.parent == parent) {
                sibling.next_sibling = NonZeroU32::new(id.0);
            }
        }
        Self(entries)
    }

    pub(super) fn parent(&self, id: NodeId) -> Option<NodeId> {
        self.0[id.index()].parent.map(|index| NodeId(index.get()))
    }

    pub(super) fn next_sibling(&self, id: NodeId) -> Option<NodeId> {
        self.0[id.index()].next_sibling.map(|index| NodeId(index.get()))
    }

    pub(super) fn token_range(&self, id: NodeId) -> RangeInclusive<TokenId> {
        let entry = self.0[id.index()];
        entry.first_token..=entry.last_token
    }
}
