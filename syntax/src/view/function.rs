//! Functions and lambdas.

use super::{Block, Declaration, Expression, NodeRef, Pattern};
use crate::NodeKind as N;

/// A function's declaration or definition.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Function<'file>(pub(super) Declaration<'file>);

impl<'file> Function<'file> {
    /// The declaration, which has the name, the modifiers and the parameters.
    pub fn declaration(self) -> Declaration<'file> {
        self.0
    }

    /// The type after `->`.
    pub fn return_type(self) -> Option<Expression<'file>> {
        self.0.part(N::ReturnType)?.last_child().map(Expression)
    }

    /// The form after `->?`.
    pub fn return_form(self) -> Option<Expression<'file>> {
        self.0.part(N::ReturnForm)?.last_child().map(Expression)
    }

    /// The statements in braces.
    pub fn body(self) -> Option<Block<'file>> {
        self.0.node().cast()
    }

    /// The expression after `=>`.
    pub fn terse_body(self) -> Option<Expression<'file>> {
        let node = self.0.node();
        let is_terse = matches!(node.kind(), N::FunctionTerseDefinition | N::LambdaTerseDefinition);
        node.last_child().filter(|_| is_terse).map(Expression)
    }
}

/// A function without a name, as an expression.
// Its tree has the shape of a function's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lambda<'file>(Function<'file>);

impl<'file> Lambda<'file> {
    pub(super) fn new(node: NodeRef<'file>) -> Self {
        Self(Function(Declaration(node)))
    }

    /// Its root.
    pub fn node(self) -> NodeRef<'file> {
        self.0.declaration().node()
    }

    /// The parameters in `[...]`.
    pub fn implicit_parameters(self) -> impl Iterator<Item = Pattern<'file>> {
        self.0.declaration().implicit_parameters()
    }

    /// The parameters in `(...)`.
    pub fn parameters(self) -> impl Iterator<Item = Pattern<'file>> {
        self.0.declaration().parameters()
    }

    /// The type after `->`.
    pub fn return_type(self) -> Option<Expression<'file>> {
        self.0.return_type()
    }

    /// The form after `->?`.
    pub fn return_form(self) -> Option<Expression<'file>> {
        self.0.return_form()
    }

    /// The statements in braces.
    pub fn body(self) -> Option<Block<'file>> {
        self.0.body()
    }

    /// The expression after `=>`.
    pub fn terse_body(self) -> Option<Expression<'file>> {
        self.0.terse_body()
    }
}
