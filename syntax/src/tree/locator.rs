//! From a byte offset to the node there, in constant time.

use super::{NodeId, Tree};
use crate::{TokenId, Tokens};

/// A search for an offset's token starts at most this many bytes before it.
const BLOCK_BYTES: usize = 16;
const NO_NODE: NodeId = NodeId(u32::MAX);

#[derive(Clone, Debug)]
pub(crate) struct Locator {
    /// For each block of the source, the first token that ends after its start.
    block_tokens: Vec<TokenId>,
    /// The node for the gap before each token, then for the token itself. See [`place`].
    nodes: Vec<NodeId>,
}

fn place(token: TokenId, is_on_token: bool) -> usize {
    2 * token.index() + usize::from(is_on_token)
}

impl Locator {
    pub(crate) fn new(tokens: &Tokens, tree: &Tree) -> Self {
        let mut token = TokenId::new(0);
        let block_starts = (0..tokens.source().len()).step_by(BLOCK_BYTES);
        let block_tokens = block_starts.map(|start| {
            token = first_ending_after(tokens, token, start);
            token
        });

        let mut nodes = vec![NO_NODE; 2 * tokens.kinds().len()];
        // Children come before their parents, so the first node to claim a place is the innermost.
        // `claimed` has the runs of places that are taken, as a stack, so that none is passed twice.
        let mut claimed: Vec<std::ops::Range<usize>> = Vec::new();
        for id in tree.ids() {
            let (first, last) = tree.token_range(id).into_inner();
            let run = place(first, true)..place(last, true) + 1;
            let mut claim = |places: std::ops::Range<usize>| {
                let free = nodes.get_mut(places).into_iter().flatten();
                free.filter(|node| **node == NO_NODE).for_each(|node| *node = id);
            };
            let mut end = run.end;
            while let Some(inner) = claimed.pop_if(|it| run.start <= it.start && it.end <= end) {
                claim(inner.end..end);
                end = inner.start;
            }
            claim(run.start..end);
            claimed.push(run);
        }
        for id in tree.ids().filter(|&id| !tree.node(id).has_error()) {
            nodes[place(tree.node(id).token(), true)] = id;
        }
        Self { block_tokens: block_tokens.collect(), nodes }
    }

    pub(crate) fn node_at(&self, tokens: &Tokens, offset: usize) -> Option<NodeId> {
        let near = *self.block_tokens.get(offset / BLOCK_BYTES)?;
        let token = first_ending_after(tokens, near, offset);
        let is_on_token = tokens.span(token).contains(offset);
        Some(self.nodes[place(token, is_on_token)]).filter(|&id| id != NO_NODE)
    }
}

fn first_ending_after(tokens: &Tokens, mut token: TokenId, offset: usize) -> TokenId {
    while token < tokens.end() && tokens.span(token).end() <= offset {
        token = token.next();
    }
    token
}
