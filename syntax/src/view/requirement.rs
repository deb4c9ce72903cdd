//! The requirements after `where`.

use super::{Expression, NodeRef};
use crate::NodeKind as N;

/// One requirement of a `where` expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Requirement<'file> {
    /// The side before the operator.
    pub left: Expression<'file>,
    /// The operator.
    pub relation: Relation,
    /// The side after it.
    pub right: Expression<'file>,
    node: NodeRef<'file>,
}

/// What a requirement asks of its two sides.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Relation {
    /// `.Member = value`
    Rewrite,
    /// `left == right`
    Equal,
    /// `left impls right`
    Impls,
}

impl<'file> Requirement<'file> {
    pub(super) fn new(node: NodeRef<'file>) -> Option<Self> {
        let relation = match node.kind() {
            N::RequirementEqual => Relation::Rewrite,
            N::RequirementEqualEqual => Relation::Equal,
            N::RequirementImpls => Relation::Impls,
            _ => return None,
        };
        let [left, right] = node.parts()?.map(Expression);
        Some(Self { left, relation, right, node })
    }

    /// Its root.
    pub fn node(self) -> NodeRef<'file> {
        self.node
    }
}
