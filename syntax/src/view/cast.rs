//! From any node to its typed view.

use super::declaration::has_members;
use super::expression::operators_of;
use super::{
    Block, Declaration, Expression, Function, Lambda, NodeRef, Pattern, Requirement, Statement,
    StatementKind,
};
use crate::NodeKind as N;

/// A typed view of a node. One node can have several: a local `var` is a statement and a
/// declaration, and a function's root is also the block of its body.
pub trait View<'file>: Copy {
    /// The view whose root is `node`, if that is this sort of thing.
    fn cast(node: NodeRef<'file>) -> Option<Self>;
}

impl<'file> NodeRef<'file> {
    /// Its view of type `V`, if it is the root of one.
    pub fn cast<V: View<'file>>(self) -> Option<V> {
        V::cast(self)
    }

    /// The innermost `V` that it is the root or a part of. This leads from a bracket or a keyword,
    /// which [`node_at`](crate::ParsedFile::node_at) may give, to its construct.
    pub fn enclosing<V: View<'file>>(self) -> Option<V> {
        self.ancestors().find_map(V::cast)
    }

    /// Whether its parent's kind passes `test`, and it is not the node that opens that parent.
    fn is_inside(self, test: impl Fn(N) -> bool) -> bool {
        self.parent().is_some_and(|parent| test(parent.kind())) && self.previous_sibling().is_some()
    }
}

impl<'file> View<'file> for Declaration<'file> {
    fn cast(node: NodeRef<'file>) -> Option<Self> {
        if node.parent().is_none() || node.is_inside(has_members) {
            return Self::new(node);
        }
        match Statement::cast(node)?.kind() {
            StatementKind::Declaration(declaration) => Some(declaration),
            _ => None,
        }
    }
}

impl<'file> View<'file> for Function<'file> {
    fn cast(node: NodeRef<'file>) -> Option<Self> {
        let declaration = Declaration::cast(node)?;
        (declaration.introducer().kind() == N::FunctionIntroducer).then_some(Self(declaration))
    }
}

impl<'file> View<'file> for Lambda<'file> {
    fn cast(node: NodeRef<'file>) -> Option<Self> {
        matches!(node.kind(), N::Lambda | N::LambdaTerseDefinition).then(|| Self::new(node))
    }
}

impl<'file> View<'file> for Block<'file> {
    fn cast(node: NodeRef<'file>) -> Option<Self> {
        is_block(node.kind()).then_some(Self(node))
    }
}

impl<'file> View<'file> for Statement<'file> {
    fn cast(node: NodeRef<'file>) -> Option<Self> {
        let is_else = node.previous_sibling()?.kind() == N::IfStatementElse;
        let holds_statements = |kind| is_block(kind) || kind == N::PackExpansionStatement;
        (is_else || node.is_inside(holds_statements)).then_some(Self(node))
    }
}

impl<'file> View<'file> for Requirement<'file> {
    fn cast(node: NodeRef<'file>) -> Option<Self> {
        Self::new(node)
    }
}

/// An expression can be a pattern, so it is the place that decides.
impl<'file> View<'file> for Pattern<'file> {
    fn cast(node: NodeRef<'file>) -> Option<Self> {
        let (parent, before) = (node.parent()?, node.previous_sibling());
        let is_pattern = match parent.kind() {
            N::VariablePattern | N::Addr | N::UnusedPattern | N::ForIn => true,
            N::DefaultValuePattern => before.is_none(),
            N::StructPatternDesignatedField => before.is_some(),
            N::MatchCaseStart | N::MatchCase2026 => before?.kind() == N::MatchCaseIntroducer,
            N::ImplicitParamList
            | N::ExplicitParamList
            | N::TuplePattern
            | N::ParenPattern
            | N::StructPattern => {
                let is_other = matches!(
                    node.kind(),
                    N::PatternListComma
                        | N::PatternListUnderscoreField
                        | N::StructPatternDesignatedField
                );
                before.is_some() && !is_other
            }
            N::LetDecl | N::AssociatedConstantDecl | N::FieldDecl => {
                // Modifiers follow the introducer in the tree, but not in the source.
                let introducer = node.file().node(node.file().tree().subtree(parent.id()).next()?);
                node.token() >= introducer.token()
                    && (before? == introducer || before?.token() < introducer.token())
            }
            _ => false,
        };
        is_pattern.then_some(Self(node))
    }
}

impl<'file> View<'file> for Expression<'file> {
    fn cast(node: NodeRef<'file>) -> Option<Self> {
        use N::*;
        let is_expression = match node.kind() {
            IdentifierNameExpr
            | SelfValueNameExpr
            | SelfTypeNameExpr
            | CoreNameExpr
            | CppNameExpr
            | PackageExpr
            | PositionalParamExpr
            | BoolLiteralTrue
            | BoolLiteralFalse
            | IntLiteral
            | RealLiteral
            | StringLiteral
            | CharLiteral
            | AutoTypeLiteral
            | BoolTypeLiteral
            | CharTypeLiteral
            | StringTypeLiteral
            | TypeTypeLiteral
            | IntTypeLiteral
            | UnsignedIntTypeLiteral
            | FloatTypeLiteral
            | DesignatorExpr
            | MemberAccessExpr
            | PointerMemberAccessExpr
            | CallExpr
            | IndexExpr
            | ParenExpr
            | TupleLiteral
            | StructLiteral
            | StructTypeLiteral
            | ArrayExpr
            | RefTag
            | TypeOfExpr
            | FormLiteral
            | Lambda
            | LambdaTerseDefinition => true,
            IdentifierNameNotBeforeParams | IdentifierNameNotBeforeSignature | BaseName => {
                node.is_inside(|kind| matches!(kind, MemberAccessExpr | PointerMemberAccessExpr))
            }
            InvalidParse => Pattern::cast(node).is_none(),
            _ => operators_of(node).next().is_some(),
        };
        is_expression.then_some(Self(node))
    }
}

fn is_block(kind: N) -> bool {
    matches!(kind, N::CodeBlock | N::FunctionDefinition | N::Lambda)
        || matches!(kind, N::MatchCase | N::MatchDefault | N::MatchHandler)
}
