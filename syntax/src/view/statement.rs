//! Statements and blocks.

use super::{Declaration, Expression, NodeRef, Pattern};
use crate::NodeKind as N;

/// Statements in braces: a block, or the body of a function, lambda or `match` arm.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Block<'file>(pub(super) NodeRef<'file>);

impl<'file> Block<'file> {
    /// The node of its `}`. The subtree of a function, lambda or arm includes the heading.
    pub fn node(self) -> NodeRef<'file> {
        self.0
    }

    /// Its statements, in order.
    pub fn statements(self) -> impl Iterator<Item = Statement<'file>> {
        self.0.children().skip(1).map(Statement)
    }
}

/// A statement, or what stands in for an unreadable one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Statement<'file>(pub(super) NodeRef<'file>);

/// A statement taken apart.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's example names its fields")]
pub enum StatementKind<'file> {
    /// `let`, `var`, or any other declaration.
    Declaration(Declaration<'file>),
    /// `expression;`
    Expression(Expression<'file>),
    /// `{ ... }`, which is a statement only after `else`.
    Block(Block<'file>),
    /// `if (condition) { then } else otherwise`
    If { condition: Expression<'file>, then: Block<'file>, otherwise: Option<Statement<'file>> },
    /// `while (condition) { body }`
    While { condition: Expression<'file>, body: Block<'file> },
    /// `for (pattern in range) { body }`
    For { pattern: Pattern<'file>, range: Expression<'file>, body: Block<'file> },
    /// `match (value) { arms }`
    Match { value: Expression<'file>, arms: Vec<Arm<'file>> },
    /// `return;`, `return value;`
    Return { value: Option<Expression<'file>> },
    /// `return var;`
    ReturnVar,
    /// `break;`
    Break,
    /// `continue;`
    Continue,
    /// `... statement`
    PackExpansion { statement: Statement<'file> },
    /// Something unreadable.
    Invalid,
}

/// `case pattern if (guard) => { body }`, or `default => { body }`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Arm<'file> {
    /// `None` for `default`.
    pub pattern: Option<Pattern<'file>>,
    /// The condition after `if`.
    pub guard: Option<Expression<'file>>,
    /// What the arm runs.
    pub body: Block<'file>,
}

impl<'file> Statement<'file> {
    /// Its root.
    pub fn node(self) -> NodeRef<'file> {
        self.0
    }

    /// What it is made of.
    pub fn kind(self) -> StatementKind<'file> {
        self.read().unwrap_or(StatementKind::Invalid)
    }

    fn read(self) -> Option<StatementKind<'file>> {
        use StatementKind as Kind;
        let node = self.0;
        let child = |index| node.children().nth(index);
        Some(match node.kind() {
            N::ExprStatement => Kind::Expression(last_expression(node)?),
            N::CodeBlock => Kind::Block(Block(node)),
            N::IfStatement => Kind::If {
                condition: last_expression(child(0)?)?,
                then: Block(child(1)?),
                otherwise: child(3).map(Self),
            },
            N::WhileStatement => {
                Kind::While { condition: last_expression(child(0)?)?, body: Block(child(1)?) }
            }
            N::ForStatement => {
                // A header that cannot be read has neither part.
                let header = child(0)?;
                let pattern = header.children().nth(1)?;
                let pattern = Pattern(pattern.last_child().unwrap_or(pattern));
                Kind::For { pattern, range: last_expression(header)?, body: Block(child(1)?) }
            }
            N::MatchStatement => Kind::Match {
                value: last_expression(child(0)?.last_child()?)?,
                arms: node.children().skip(1).filter_map(arm).collect(),
            },
            N::ReturnStatement => match child(1) {
                Some(value) if value.kind() == N::ReturnVarModifier => Kind::ReturnVar,
                value => Kind::Return { value: value.map(Expression) },
            },
            N::BreakStatement => Kind::Break,
            N::ContinueStatement => Kind::Continue,
            N::PackExpansionStatement => Kind::PackExpansion { statement: Self(child(1)?) },
            N::InvalidParse | N::InvalidParseSubtree => Kind::Invalid,
            _ => Kind::Declaration(Declaration::new(node)?),
        })
    }
}

fn last_expression(parent: NodeRef<'_>) -> Option<Expression<'_>> {
    parent.last_child().map(Expression)
}

fn arm(node: NodeRef<'_>) -> Option<Arm<'_>> {
    let start = node.first_child()?;
    // In 2026 the heading is a node of its own under the `{`.
    let heading = if start.kind() == N::MatchHandlerStart { start.last_child()? } else { start };
    let is_case = matches!(heading.kind(), N::MatchCaseStart | N::MatchCase2026);
    let pattern = heading.children().nth(1).filter(|_| is_case).map(Pattern);
    let guard = heading.children().find(|part| part.kind() == N::MatchCaseGuard);
    Some(Arm { pattern, guard: guard.and_then(last_expression), body: Block(node) })
}
