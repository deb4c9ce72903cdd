//! The invariants that every tree keeps, recovered ones included.

use std::fmt;

use super::{NodeId, NodeKind, Tree};
use crate::{TokenKind, Tokens};

/// The first broken invariant of a tree. It is a bug in the parser that built it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct VerifyError(String);

impl fmt::Display for VerifyError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for VerifyError {}

impl Tree {
    /// Checks that the tree runs from `FileStart` to `FileEnd`, that every node has its shape and
    /// one of `tokens`, and that no placeholder is left.
    pub fn verify(&self, tokens: &Tokens) -> Result<(), VerifyError> {
        for id in self.ids() {
            let node = self.node(id);
            let shape = node.kind().shape();
            let (count, first) =
                self.children_rev(id).fold((0, None), |(count, _), child| (count + 1, Some(child)));
            if node.token() > tokens.end() {
                return Err(self.fault(id, "has a token that does not exist"));
            }
            if !node.kind().is_in(tokens.edition()) {
                return Err(self.fault(id, format_args!("is no kind of {}", tokens.edition())));
            }
            if node.kind() == NodeKind::Placeholder {
                return Err(self.fault(id, "was never filled in"));
            }
            if let Some(wanted) = shape.child_count.filter(|&wanted| usize::from(wanted) != count) {
                return Err(self.fault(id, format_args!("has {count} children, not {wanted}")));
            }
            let first = first.map(|child| self.node(child).kind());
            if let Some(wanted) = shape.first_child.filter(|&wanted| Some(wanted) != first) {
                return Err(self.fault(id, format_args!("does not start with {}", wanted.name())));
            }
        }
        let mut roots = self.roots().map(|root| self.node(root).kind());
        if (roots.next(), roots.next_back()) != (Some(NodeKind::FileStart), Some(NodeKind::FileEnd))
        {
            return Err(VerifyError("the roots do not run from FileStart to FileEnd".into()));
        }
        // A stray opening node shows that some parent took the wrong children.
        let is_top_level = |id| {
            self.subtree_size(id) > 1 || {
                use NodeKind::{EmptyDecl, FileEnd, FileStart};
                matches!(self.node(id).kind(), FileStart | FileEnd | EmptyDecl)
            }
        };
        match self.roots().find(|&root| !is_top_level(root)) {
            Some(root) => Err(self.fault(root, "has no parent")),
            None => Ok(()),
        }
    }

    /// [`verify`](Self::verify), and what holds for valid input besides: no node has an error, and
    /// every token has one node or two, except that `generic` and `runtime` may have none.
    pub fn verify_valid(&self, tokens: &Tokens) -> Result<(), VerifyError> {
        self.verify(tokens)?;
        let mut uses = vec![0u8; tokens.kinds().len()];
        for id in self.ids() {
            let node = self.node(id);
            if node.has_error() || !node.kind().occurs_in_valid_code() {
                return Err(self.fault(id, "is an error node, but no error was reported"));
            }
            uses[node.token().index()] += 1;
            if uses[node.token().index()] > 2 {
                return Err(self.fault(id, "is the third node of its token"));
            }
        }
        let needs_node =
            |token| !matches!(tokens.kind(token), TokenKind::Generic | TokenKind::Runtime);
        match tokens.ids().find(|&token| uses[token.index()] == 0 && needs_node(token)) {
            Some(token) => Err(VerifyError(format!(
                "token {} ({}) has no node",
                token.index(),
                tokens.kind(token)
            ))),
            None => Ok(()),
        }
    }

    fn fault(&self, id: NodeId, problem: impl fmt::Display) -> VerifyError {
        VerifyError(format!("node {} ({}) {problem}", id.index(), self.node(id).kind().name()))
    }
}
