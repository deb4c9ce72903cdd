//! Patterns.

use super::{Expression, NodeRef};
use crate::NodeKind as N;

/// A pattern, or what stands in for a missing one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pattern<'file>(pub(super) NodeRef<'file>);

/// A pattern taken apart.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's example names its fields")]
pub enum PatternKind<'file> {
    /// `name: ty`. `marker` is a `ref` or `template`. `is_compile_time` comes from `:!` in 2025, and
    /// from the binding's place and keywords in 2026.
    Binding {
        name: NodeRef<'file>,
        ty: Expression<'file>,
        is_compile_time: bool,
        marker: Option<NodeRef<'file>>,
    },
    /// `(elements)`
    Tuple { elements: Vec<Pattern<'file>> },
    /// `var inner`
    Var { inner: Pattern<'file> },
    /// `addr inner`
    Addr { inner: Pattern<'file> },
    /// `self` with no type. `marker` is a `ref`.
    SelfBinding { name: NodeRef<'file>, marker: Option<NodeRef<'file>> },
    /// `name:? form`
    FormBinding { name: NodeRef<'file>, form: Expression<'file> },
    /// `(inner)`, which in 2025 is a tuple of one.
    Parenthesized { inner: Pattern<'file> },
    /// `{fields}`, or with `has_rest`, `{fields, _}`
    Struct { fields: Vec<PatternField<'file>>, has_rest: bool },
    /// `unused inner`
    Unused { inner: Pattern<'file> },
    /// `inner = value`, or with no value, `inner = _`
    Default { inner: Pattern<'file>, value: Option<Expression<'file>> },
    /// An expression, which matches what is equal to it.
    Expression(Expression<'file>),
    /// Something missing or unreadable.
    Invalid,
}

/// One field of a struct pattern: `.name = pattern`, or a binding that names the field itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PatternField<'file> {
    /// The field's name.
    pub name: NodeRef<'file>,
    /// What the field must match.
    pub pattern: Pattern<'file>,
}

impl<'file> Pattern<'file> {
    /// Its root.
    pub fn node(self) -> NodeRef<'file> {
        self.0
    }

    /// What it is made of.
    pub fn kind(self) -> PatternKind<'file> {
        self.read().unwrap_or(PatternKind::Invalid)
    }

    /// The names that it binds, in order.
    pub fn names(self) -> Vec<NodeRef<'file>> {
        use PatternKind as Kind;
        let (mut names, mut pending) = (Vec::new(), vec![self]);
        while let Some(pattern) = pending.pop() {
            match pattern.kind() {
                Kind::Binding { name, .. }
                | Kind::SelfBinding { name, .. }
                | Kind::FormBinding { name, .. } => {
                    names.extend((!name.has_error()).then_some(name))
                }
                Kind::Tuple { elements } => pending.extend(elements.into_iter().rev()),
                Kind::Struct { fields, .. } => {
                    pending.extend(fields.iter().rev().map(|field| field.pattern))
                }
                Kind::Var { inner }
                | Kind::Addr { inner }
                | Kind::Parenthesized { inner }
                | Kind::Unused { inner }
                | Kind::Default { inner, .. } => pending.push(inner),
                Kind::Expression(_) | Kind::Invalid => {}
            }
        }
        names
    }

    fn read(self) -> Option<PatternKind<'file>> {
        use PatternKind as Kind;
        let node = self.0;
        let inner = || node.last_child().map(Self);
        let binding = |is_compile_time| {
            let ((name, marker), ty) = (self.name_and_marker()?, Expression(node.last_child()?));
            Some(Kind::Binding { name, ty, is_compile_time, marker })
        };
        Some(match node.kind() {
            N::TuplePattern => Kind::Tuple { elements: node.elements().map(Self).collect() },
            N::ParenPattern => Kind::Parenthesized { inner: inner()? },
            N::StructPattern => Kind::Struct {
                fields: node.elements().filter_map(field).collect(),
                has_rest: node.elements().any(|last| last.kind() == N::PatternListUnderscoreField),
            },
            N::VariablePattern => Kind::Var { inner: inner()? },
            N::Addr => Kind::Addr { inner: inner()? },
            N::UnusedPattern => Kind::Unused { inner: inner()? },
            N::DefaultValuePattern => {
                let [inner, _, value] = node.parts()?;
                let value = (value.kind() != N::DefaultValueUnspecified).then_some(value);
                Kind::Default { inner: Self(inner), value: value.map(Expression) }
            }
            N::SelfBindingPattern => {
                let (name, marker) = self.name_and_marker()?;
                Kind::SelfBinding { name, marker }
            }
            N::FormBindingPattern => Kind::FormBinding {
                name: self.name_and_marker()?.0,
                form: Expression(node.last_child()?),
            },
            N::LetBindingPattern
            | N::LetBindingPattern2026
            | N::VarBindingPattern
            | N::VarBindingPattern2026
            | N::FieldNameAndType
            | N::StructPatternFieldLetBindingPattern
            | N::StructPatternFieldVarBindingPattern => binding(false)?,
            N::CompileTimeBindingPattern
            | N::CompileTimeBindingPattern2026
            | N::AssociatedConstantNameAndType => binding(true)?,
            N::InvalidParse => Kind::Invalid,
            _ => Kind::Expression(node.cast()?),
        })
    }

    /// A binding's name lies under a node for each keyword before it.
    fn name_and_marker(self) -> Option<(NodeRef<'file>, Option<NodeRef<'file>>)> {
        let layers = || std::iter::successors(self.0.first_child(), |layer| layer.last_child());
        let is_marker =
            |it: &NodeRef| matches!(it.kind(), N::RefBindingName | N::TemplateBindingName);
        Some((layers().last()?, layers().find(is_marker)))
    }
}

fn field(node: NodeRef<'_>) -> Option<PatternField<'_>> {
    if node.kind() == N::StructPatternDesignatedField {
        let [designator, pattern] = node.parts()?;
        return Some(PatternField { name: designator.last_child()?, pattern: Pattern(pattern) });
    }
    // A shorthand is one binding under keywords, with perhaps a default value after it.
    let is_binding = |node: &NodeRef| {
        !matches!(node.kind(), N::DefaultValuePattern | N::VariablePattern | N::UnusedPattern)
    };
    let binding =
        std::iter::successors(Some(node), |outer| outer.first_child()).find(is_binding)?;
    Some(PatternField { name: Pattern(binding).name_and_marker()?.0, pattern: Pattern(node) })
}
