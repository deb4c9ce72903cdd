//! Expressions.

use super::{Lambda, NodeRef};
use crate::NodeKind as N;
use crate::operators::{Fixity, Operator, operators_in};

/// An expression, or what stands in for a missing one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Expression<'file>(pub(super) NodeRef<'file>);

/// An expression taken apart.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's example names its fields")]
pub enum ExpressionKind<'file> {
    /// A name, or `self`, `Self`, `Core`, `Cpp` or `package`. The node has its text.
    Name,
    /// A number, string, character, `true`, `false` or type literal. The node's kind says which.
    Literal,
    /// `.name`
    Designator { name: NodeRef<'file> },
    /// `-operand`, `operand*`
    Unary { operator: &'static Operator, operand: Expression<'file> },
    /// `left + right`
    Binary { operator: &'static Operator, left: Expression<'file>, right: Expression<'file> },
    /// `object.member`, `object->member`. The member is a name, an index or in parentheses.
    Member { object: Expression<'file>, member: Expression<'file>, through_pointer: bool },
    /// `callee(arguments)`
    Call { callee: Expression<'file>, arguments: Vec<Expression<'file>> },
    /// `object[index]`
    Index { object: Expression<'file>, index: Expression<'file> },
    /// `(inner)`
    Parenthesized { inner: Expression<'file> },
    /// `(elements,)`
    Tuple { elements: Vec<Expression<'file>> },
    /// `{.a = 1}`, or with `is_type`, `{.a: i32}`
    Struct { fields: Vec<Field<'file>>, is_type: bool },
    /// `array(element, size)`
    Array { element: Expression<'file>, size: Expression<'file> },
    /// `ref value`
    Ref { value: Expression<'file> },
    /// `if condition then yes else no`
    If { condition: Expression<'file>, yes: Expression<'file>, no: Expression<'file> },
    /// `subject where requirements`. [`cast`](NodeRef::cast) makes each a
    /// [`Requirement`](super::Requirement).
    Where { subject: Expression<'file>, requirements: Vec<NodeRef<'file>> },
    /// `$index`
    Positional { index: u64 },
    /// `fn (x: i32) => x`, `fn { ... }`
    Lambda(Lambda<'file>),
    /// `typeof(operand)`
    TypeOf { operand: Expression<'file> },
    /// `form(category ty)`
    Form { category: Category, ty: Expression<'file> },
    /// Something missing or unreadable.
    Invalid,
}

/// The keyword in a form literal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Category {
    /// `ref`
    Ref,
    /// `var`
    Var,
    /// `val`
    Val,
}

/// One field of a struct literal or struct type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Field<'file> {
    /// The name after the `.`.
    pub name: NodeRef<'file>,
    /// The value or type.
    pub value: Expression<'file>,
}

impl<'file> Expression<'file> {
    /// Its root.
    pub fn node(self) -> NodeRef<'file> {
        self.0
    }

    /// What it is made of.
    pub fn kind(self) -> ExpressionKind<'file> {
        self.read().unwrap_or(ExpressionKind::Invalid)
    }

    fn read(self) -> Option<ExpressionKind<'file>> {
        use ExpressionKind as Kind;
        let node = self.0;
        let inside = |wrapper: NodeRef<'file>| wrapper.last_child().map(Self);
        let first_operand = || inside(node.first_child()?);
        Some(match node.kind() {
            N::IdentifierNameExpr
            | N::SelfValueNameExpr
            | N::SelfTypeNameExpr
            | N::CoreNameExpr
            | N::CppNameExpr
            | N::PackageExpr
            | N::IdentifierNameNotBeforeParams
            | N::IdentifierNameNotBeforeSignature
            | N::BaseName => Kind::Name,
            N::DesignatorExpr => Kind::Designator { name: node.last_child()? },
            kind @ (N::MemberAccessExpr | N::PointerMemberAccessExpr) => {
                let [object, member] = node.parts()?.map(Self);
                Kind::Member { object, member, through_pointer: kind == N::PointerMemberAccessExpr }
            }
            N::CallExpr => Kind::Call {
                callee: first_operand()?,
                arguments: node.elements().map(Self).collect(),
            },
            N::IndexExpr => Kind::Index { object: first_operand()?, index: inside(node)? },
            N::ParenExpr => Kind::Parenthesized { inner: inside(node)? },
            N::TupleLiteral => Kind::Tuple { elements: node.elements().map(Self).collect() },
            kind @ (N::StructLiteral | N::StructTypeLiteral) => {
                let field = |field: NodeRef<'file>| {
                    let [designator, value] = field.parts()?;
                    Some(Field { name: designator.last_child()?, value: Self(value) })
                };
                Kind::Struct {
                    fields: node.elements().filter_map(field).collect(),
                    is_type: kind == N::StructTypeLiteral,
                }
            }
            N::ArrayExpr => {
                let [_, _, element, _, size] = node.parts()?.map(Self);
                Kind::Array { element, size }
            }
            N::RefTag | N::PrefixOperatorRef => Kind::Ref { value: inside(node)? },
            N::IfExprElse => {
                let [condition, yes, no] = node.parts()?;
                Kind::If { condition: inside(condition)?, yes: inside(yes)?, no: Self(no) }
            }
            N::WhereExpr => {
                Kind::Where { subject: first_operand()?, requirements: node.elements().collect() }
            }
            N::PositionalParamExpr => {
                let digits = str::from_utf8(node.token_text().strip_prefix(b"$")?).ok()?;
                Kind::Positional { index: digits.parse().ok()? }
            }
            N::Lambda | N::LambdaTerseDefinition => Kind::Lambda(Lambda::new(node)),
            N::TypeOfExpr => Kind::TypeOf { operand: inside(node)? },
            N::FormLiteral => {
                let form = node.last_child()?;
                let category = match form.kind() {
                    N::RefPrimitiveForm => Category::Ref,
                    N::VarPrimitiveForm => Category::Var,
                    N::ValPrimitiveForm => Category::Val,
                    _ => return None,
                };
                Kind::Form { category, ty: inside(form)? }
            }
            N::InvalidParse => Kind::Invalid,
            kind if kind.shape().child_count == Some(0) => Kind::Literal,
            _ => self.read_operation()?,
        })
    }

    fn read_operation(self) -> Option<ExpressionKind<'file>> {
        let (first, last) = (self.0.first_child()?, Self(self.0.last_child()?));
        // `as` and `unsafe as` have one node kind, and differ in the node around the left operand.
        let mut candidates = operators_of(self.0);
        let marked =
            candidates.clone().find(|operator| operator.operand_node == Some(first.kind()));
        let operator = marked.or_else(|| candidates.next())?;
        let left = Self(if marked.is_some() { first.last_child()? } else { first });
        Some(match operator.fixity {
            Fixity::Infix => ExpressionKind::Binary { operator, left, right: last },
            Fixity::Prefix | Fixity::Postfix => ExpressionKind::Unary { operator, operand: last },
        })
    }
}

/// The operators that have the kind of `node`.
pub(super) fn operators_of(node: NodeRef<'_>) -> impl Iterator<Item = &'static Operator> + Clone {
    let kind = node.kind();
    let all = operators_in(node.file().tokens().edition()).all();
    all.iter().filter(move |operator| operator.node == kind)
}
