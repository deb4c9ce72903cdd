//! The parse tree: a flat list of nodes in postorder.

mod index;
mod locator;
mod node_kind;
mod verify;

use std::fmt;
use std::ops::RangeInclusive;
use std::sync::OnceLock;

use index::Index;
pub(crate) use locator::Locator;
pub use node_kind::{NodeKind, Shape};
pub use verify::VerifyError;

use crate::TokenId;

/// A node's place in its tree's postorder.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NodeId(u32);

impl NodeId {
    /// The node at `index` in postorder.
    pub const fn new(index: usize) -> Self {
        Self(index as u32)
    }

    /// The number of nodes before this one in postorder.
    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

/// A kind and a token. Its children follow from the kind's [`Shape`].
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[repr(Rust, packed)]
pub struct Node {
    /// The token's index, and `ERROR_BIT`, which the limit on a source's size leaves free.
    pub(crate) tagged_token: u32,
    pub(crate) kind: NodeKind,
}

const ERROR_BIT: u32 = 1 << 31;

const _: () = assert!(size_of::<Node>() <= 8);

impl Node {
    /// A sound node.
    #[inline]
    pub const fn new(kind: NodeKind, token: TokenId) -> Self {
        Self { tagged_token: token.0, kind }
    }

    /// A node that is wrong or made up.
    pub const fn error(kind: NodeKind, token: TokenId) -> Self {
        Self { tagged_token: token.0 | ERROR_BIT, kind }
    }

    /// Moves it to another token; a distance backwards is given in two's complement.
    pub(crate) fn shift(&mut self, distance: u32) {
        self.tagged_token = self.tagged_token.wrapping_add(distance);
    }

    /// What the node is.
    #[inline]
    pub const fn kind(self) -> NodeKind {
        self.kind
    }

    /// The node's own token. A node that stands for something missing has the last token that the
    /// parser passed, so that it stays inside the construct it belongs to.
    #[inline]
    pub const fn token(self) -> TokenId {
        TokenId(self.tagged_token & !ERROR_BIT)
    }

    /// Whether the node is wrong or made up. Its ancestors are not marked for that.
    #[inline]
    pub const fn has_error(self) -> bool {
        self.tagged_token & ERROR_BIT != 0
    }
}

impl fmt::Debug for Node {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mark = if self.has_error() { " (error)" } else { "" };
        write!(f, "{} at token {}{mark}", self.kind().name(), self.token().index())
    }
}

/// Nodes in postorder. The roots are `FileStart`, the file's declarations, and `FileEnd`.
///
/// Subtree sizes, parents and token ranges are derived when first asked for, in linear time, so that
/// parsing pays nothing for them. Methods panic when given a node that the tree does not have.
#[derive(Clone, Debug, Default)]
pub struct Tree {
    nodes: Vec<Node>,
    sizes: OnceLock<Vec<u32>>,
    index: OnceLock<Index>,
}

impl PartialEq for Tree {
    fn eq(&self, other: &Self) -> bool {
        self.nodes == other.nodes
    }
}

impl Eq for Tree {}

impl Tree {
    /// A tree of any nodes. [`verify`](Self::verify) tells whether they make sense.
    pub fn new(nodes: Vec<Node>) -> Self {
        Self { nodes, ..Self::default() }
    }

    /// The nodes, to be changed. What was derived from them is forgotten.
    pub(crate) fn nodes_mut(&mut self) -> &mut Vec<Node> {
        *self = Self::new(std::mem::take(&mut self.nodes));
        &mut self.nodes
    }

    /// Every node, in postorder.
    #[inline]
    pub fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    /// The id of every node, in postorder.
    pub fn ids(&self) -> impl DoubleEndedIterator<Item = NodeId> + ExactSizeIterator + use<> {
        (0..self.nodes.len()).map(NodeId::new)
    }

    /// The node with this id.
    pub fn node(&self, id: NodeId) -> Node {
        self.nodes[id.index()]
    }

    /// The number of nodes in the subtree of `id`, itself included.
    pub fn subtree_size(&self, id: NodeId) -> usize {
        self.sizes.get_or_init(|| derive_sizes(&self.nodes))[id.index()] as usize
    }

    /// The subtree of `id` in postorder, which ends with `id` itself.
    pub fn subtree(&self, id: NodeId) -> impl DoubleEndedIterator<Item = NodeId> + use<> {
        (self.subtree_start(id)..id.index() + 1).map(NodeId::new)
    }

    /// The children of `id`, last first: the direction that needs no memory.
    pub fn children_rev(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        self.siblings_rev(self.subtree_start(id), id.index())
    }

    /// The children of `id`, first to last.
    pub fn children(&self, id: NodeId) -> impl DoubleEndedIterator<Item = NodeId> + use<> {
        self.children_rev(id).collect::<Vec<_>>().into_iter().rev()
    }

    /// The nodes with no parent, first to last.
    pub fn roots(&self) -> impl DoubleEndedIterator<Item = NodeId> + use<> {
        self.siblings_rev(0, self.nodes.len()).collect::<Vec<_>>().into_iter().rev()
    }

    /// The parent of `id`.
    pub fn parent(&self, id: NodeId) -> Option<NodeId> {
        self.index().parent(id)
    }

    /// The child of the same parent, or the root, that comes before `id`.
    pub fn previous_sibling(&self, id: NodeId) -> Option<NodeId> {
        let before = NodeId::new(self.subtree_start(id).checked_sub(1)?);
        (self.parent(before) == self.parent(id)).then_some(before)
    }

    /// The child of the same parent, or the root, that comes after `id`.
    pub fn next_sibling(&self, id: NodeId) -> Option<NodeId> {
        self.index().next_sibling(id)
    }

    /// The first and last token of the subtree of `id`.
    pub fn token_range(&self, id: NodeId) -> RangeInclusive<TokenId> {
        self.index().token_range(id)
    }

    /// How many ancestors each node has, by index.
    pub fn depths(&self) -> Vec<usize> {
        let mut ancestor_starts: Vec<usize> = Vec::new();
        let mut depths = vec![0; self.nodes.len()];
        for id in self.ids().rev() {
            while ancestor_starts.pop_if(|start| *start > id.index()).is_some() {}
            depths[id.index()] = ancestor_starts.len();
            ancestor_starts.push(self.subtree_start(id));
        }
        depths
    }

    fn index(&self) -> &Index {
        self.index.get_or_init(|| Index::new(self))
    }

    fn subtree_start(&self, id: NodeId) -> usize {
        id.index() + 1 - self.subtree_size(id)
    }

    fn siblings_rev(&self, start: usize, end: usize) -> impl Iterator<Item = NodeId> {
        let ending_at = move |end: usize| (end > start).then(|| NodeId::new(end - 1));
        std::iter::successors(ending_at(end), move |&id| ending_at(self.subtree_start(id)))
    }
}

/// A node that lacks children takes those that there are; the verifier reports it.
fn derive_sizes(nodes: &[Node]) -> Vec<u32> {
    let mut sizes: Vec<u32> = Vec::with_capacity(nodes.len());
    for (index, node) in nodes.iter().enumerate() {
        let Shape { first_child, child_count } = node.kind().shape();
        let (mut start, mut taken) = (index, 0);
        while start > 0 && child_count.is_none_or(|count| taken < usize::from(count)) {
            let child = start - 1;
            start -= sizes[child] as usize;
            taken += 1;
            if child_count.is_none() && Some(nodes[child].kind()) == first_child {
                break;
            }
        }
        sizes.push((index + 1 - start) as u32);
    }
    sizes
}
