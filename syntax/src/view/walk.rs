//! Walks from the top down. They keep their own stack, so no tree is too deep for them.

use super::{Block, Declaration, Expression, NodeRef, Pattern, Requirement, Statement, View};
use crate::ParsedFile;

/// A step of a [`Preorder`] walk.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WalkEvent<'file> {
    /// The walk comes to a node, before its children.
    Enter(NodeRef<'file>),
    /// It is done with the node and its children.
    Leave(NodeRef<'file>),
}

/// A walk that enters each node before its children, and leaves it after them.
#[derive(Clone, Debug)]
pub struct Preorder<'file> {
    /// The events to come, the next one last.
    pending: Vec<WalkEvent<'file>>,
    /// The node just entered, whose children are not pending yet.
    entered: Option<NodeRef<'file>>,
}

impl<'file> Preorder<'file> {
    fn new(roots: impl DoubleEndedIterator<Item = NodeRef<'file>>) -> Self {
        Self { pending: roots.rev().map(WalkEvent::Enter).collect(), entered: None }
    }

    /// Passes over the children of the node just entered. The next event leaves it.
    pub fn skip_subtree(&mut self) {
        self.entered = None;
    }

    fn entered_nodes(self) -> impl Iterator<Item = NodeRef<'file>> {
        self.filter_map(|event| match event {
            WalkEvent::Enter(node) => Some(node),
            WalkEvent::Leave(_) => None,
        })
    }

    fn drive(mut self, visitor: &mut (impl Visitor<'file> + ?Sized)) {
        while let Some(event) = self.next() {
            match event {
                WalkEvent::Enter(node) if show(node, visitor) == Walk::Skip => self.skip_subtree(),
                WalkEvent::Enter(_) => {}
                WalkEvent::Leave(node) => visitor.leave(node),
            }
        }
    }
}

impl<'file> Iterator for Preorder<'file> {
    type Item = WalkEvent<'file>;

    fn next(&mut self) -> Option<Self::Item> {
        if let Some(node) = self.entered.take() {
            let children = node.file().tree().children_rev(node.id());
            self.pending.extend(children.map(|id| WalkEvent::Enter(node.file().node(id))));
        }
        let event = self.pending.pop()?;
        if let WalkEvent::Enter(node) = event {
            self.pending.push(WalkEvent::Leave(node));
            self.entered = Some(node);
        }
        Some(event)
    }
}

/// Whether a [`Visitor`] wants to see what is inside a node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Walk {
    /// It does.
    Descend,
    /// It does not, nor the node's other views.
    Skip,
}

/// Is shown every view in a tree, from the top down. Implement the methods that you need.
///
/// For each node the methods that fit it are called in the order in which they stand here.
#[allow(unused_variables, reason = "the names are for the documentation")]
pub trait Visitor<'file> {
    /// Any node.
    fn enter(&mut self, node: NodeRef<'file>) -> Walk {
        Walk::Descend
    }

    /// A statement.
    fn statement(&mut self, statement: Statement<'file>) -> Walk {
        Walk::Descend
    }

    /// A declaration, in any scope.
    fn declaration(&mut self, declaration: Declaration<'file>) -> Walk {
        Walk::Descend
    }

    /// A pattern.
    fn pattern(&mut self, pattern: Pattern<'file>) -> Walk {
        Walk::Descend
    }

    /// An expression.
    fn expression(&mut self, expression: Expression<'file>) -> Walk {
        Walk::Descend
    }

    /// A requirement after `where`.
    fn requirement(&mut self, requirement: Requirement<'file>) -> Walk {
        Walk::Descend
    }

    /// Statements in braces. That of a function, lambda or arm comes before the parts of its heading.
    fn block(&mut self, block: Block<'file>) -> Walk {
        Walk::Descend
    }

    /// Any node that was entered, after all that is inside it.
    fn leave(&mut self, node: NodeRef<'file>) {}
}

fn show<'file>(node: NodeRef<'file>, visitor: &mut (impl Visitor<'file> + ?Sized)) -> Walk {
    fn skips<'file, V: View<'file>>(node: NodeRef<'file>, visit: impl FnOnce(V) -> Walk) -> bool {
        node.cast().map(visit) == Some(Walk::Skip)
    }
    let is_skipped = visitor.enter(node) == Walk::Skip
        || skips(node, |view| visitor.statement(view))
        || skips(node, |view| visitor.declaration(view))
        || skips(node, |view| visitor.pattern(view))
        || skips(node, |view| visitor.expression(view))
        || skips(node, |view| visitor.requirement(view))
        || skips(node, |view| visitor.block(view));
    if is_skipped { Walk::Skip } else { Walk::Descend }
}

impl ParsedFile {
    /// A walk over every node.
    pub fn preorder(&self) -> Preorder<'_> {
        Preorder::new(self.tree().roots().map(|id| self.node(id)))
    }

    /// Every node, parents first.
    pub fn descendants(&self) -> impl Iterator<Item = NodeRef<'_>> {
        self.preorder().entered_nodes()
    }

    /// Shows `visitor` the whole file.
    pub fn visit<'file>(&'file self, visitor: &mut (impl Visitor<'file> + ?Sized)) {
        self.preorder().drive(visitor);
    }
}

impl<'file> NodeRef<'file> {
    /// A walk over its subtree.
    pub fn preorder(self) -> Preorder<'file> {
        Preorder::new(std::iter::once(self))
    }

    /// The nodes of its subtree, parents first, starting with itself.
    pub fn descendants(self) -> impl Iterator<Item = Self> {
        self.preorder().entered_nodes()
    }

    /// Shows `visitor` its subtree.
    pub fn visit(self, visitor: &mut (impl Visitor<'file> + ?Sized)) {
        self.preorder().drive(visitor);
    }
}
