//! Any node of a file, and the ways from it to others.

use std::hash::{Hash, Hasher};
use std::{fmt, iter};

use crate::{NodeId, NodeKind, ParsedFile, Span, TokenId};

/// A node, together with the file that it is in.
///
/// The first call of [`span`](Self::span), [`parent`](Self::parent) or the like indexes the file, in
/// linear time. Every later one takes constant time.
#[derive(Clone, Copy)]
pub struct NodeRef<'file> {
    file: &'file ParsedFile,
    id: NodeId,
}

impl ParsedFile {
    /// The node with this id.
    pub fn node(&self, id: NodeId) -> NodeRef<'_> {
        NodeRef { file: self, id }
    }

    /// The node of the token that covers `offset`. In white space, in a comment or in skipped
    /// text, it is the innermost node around the offset, if there is one.
    pub fn node_at(&self, offset: usize) -> Option<NodeRef<'_>> {
        self.id_at(offset).map(|id| self.node(id))
    }
}

impl<'file> NodeRef<'file> {
    /// The file that it is in.
    pub fn file(self) -> &'file ParsedFile {
        self.file
    }

    /// Its place in the tree.
    pub fn id(self) -> NodeId {
        self.id
    }

    /// What it is.
    pub fn kind(self) -> NodeKind {
        self.file.tree().node(self.id).kind()
    }

    /// Its own token.
    pub fn token(self) -> TokenId {
        self.file.tree().node(self.id).token()
    }

    /// Whether it is wrong or made up.
    pub fn has_error(self) -> bool {
        self.file.tree().node(self.id).has_error()
    }

    /// The text of its own token: a name, a literal or an operator.
    pub fn token_text(self) -> &'file [u8] {
        self.file.tokens().text(self.token())
    }

    /// The bytes that its whole subtree covers.
    pub fn span(self) -> Span {
        let (first, last) = self.file.tree().token_range(self.id).into_inner();
        self.file.tokens().span(first).cover(self.file.tokens().span(last))
    }

    /// The source of its whole subtree.
    pub fn source(self) -> &'file [u8] {
        &self.file.tokens().source()[self.span().range()]
    }

    /// Its children, first to last.
    pub fn children(self) -> impl DoubleEndedIterator<Item = Self> {
        self.file.tree().children(self.id).map(move |id| self.file.node(id))
    }

    /// Its parent.
    pub fn parent(self) -> Option<Self> {
        self.file.tree().parent(self.id).map(|id| self.file.node(id))
    }

    /// Itself, its parent, and so on up to a root.
    pub fn ancestors(self) -> impl Iterator<Item = Self> {
        iter::successors(Some(self), |node| node.parent())
    }

    /// The node before it with the same parent, or the root before it.
    pub fn previous_sibling(self) -> Option<Self> {
        self.file.tree().previous_sibling(self.id).map(|id| self.file.node(id))
    }

    /// The node after it with the same parent, or the root after it.
    pub fn next_sibling(self) -> Option<Self> {
        self.file.tree().next_sibling(self.id).map(|id| self.file.node(id))
    }

    /// Its children, if it has exactly `N`.
    pub(super) fn parts<const N: usize>(self) -> Option<[Self; N]> {
        self.children().collect::<Vec<_>>().try_into().ok()
    }

    pub(super) fn first_child(self) -> Option<Self> {
        self.file.tree().children_rev(self.id).last().map(|id| self.file.node(id))
    }

    pub(super) fn last_child(self) -> Option<Self> {
        self.file.tree().children_rev(self.id).next().map(|id| self.file.node(id))
    }

    /// What stands between a list's opening node and the list's own, without the commas.
    pub(super) fn elements(self) -> impl Iterator<Item = Self> {
        use NodeKind::*;
        let is_separator = |kind| {
            matches!(kind, PatternListComma | TupleLiteralComma | ChoiceAlternativeListComma)
                || matches!(kind, StructLiteralComma | StructTypeLiteralComma | RequirementAnd)
        };
        self.children().skip(1).filter(move |child| !is_separator(child.kind()))
    }
}

impl PartialEq for NodeRef<'_> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.file, other.file) && self.id == other.id
    }
}

impl Eq for NodeRef<'_> {}

impl Hash for NodeRef<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.id.hash(state);
    }
}

impl fmt::Debug for NodeRef<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}#{}", self.kind().name(), self.id.index())
    }
}
