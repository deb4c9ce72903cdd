//! Typed views of a [`ParsedFile`]. A view is a reference and an index; nothing is copied.
//!
//! Each view's `kind` takes one level of the tree apart. On a recovered tree, a part that cannot be
//! read is `Invalid` or `None`; no method panics.

mod declaration;
mod expression;
mod pattern;
mod statement;

use std::fmt;

pub use declaration::{Declaration, DeclarationKind, Function};
pub use expression::{Expression, ExpressionKind, Field};
pub use pattern::{Pattern, PatternKind};
pub use statement::{Arm, Block, Statement, StatementKind};

use crate::{NodeId, NodeKind, ParsedFile, Span, TokenId};

/// A node, together with the file that it is in.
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

    /// The top-level declarations, in order.
    pub fn declarations(&self) -> impl DoubleEndedIterator<Item = Declaration<'_>> {
        self.tree().roots().filter_map(|id| Declaration::new(self.node(id)))
    }

    /// The node of the token that covers `offset`. In white space, in a comment or in skipped
    /// text, it is the innermost node around the offset, if there is one.
    pub fn node_at(&self, offset: usize) -> Option<NodeRef<'_>> {
        self.id_at(offset).map(|id| self.node(id))
    }
}

impl<'file> NodeRef<'file> {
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

    /// Its children, if it has exactly `N`.
    fn parts<const N: usize>(self) -> Option<[Self; N]> {
        self.children().collect::<Vec<_>>().try_into().ok()
    }

    fn first_child(self) -> Option<Self> {
        self.children().next()
    }

    fn last_child(self) -> Option<Self> {
        self.file.tree().children_rev(self.id).next().map(|id| self.file.node(id))
    }

    /// What stands between a list's opening node and the list's own, without the commas.
    fn elements(self) -> impl Iterator<Item = Self> {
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

impl fmt::Debug for NodeRef<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}#{}", self.kind().name(), self.id.index())
    }
}
