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
    /// `name: ty`, or with `is_compile_time`, `name:! ty`. `marker` is a `ref` or `template`.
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
    /// Something missing or unreadable.
    Invalid,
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
        let (mut names, mut pending) = (Vec::new(), vec![self]);
        while let Some(pattern) = pending.pop() {
            match pattern.kind() {
                PatternKind::Binding { name, .. } => {
                    names.extend((!name.has_error()).then_some(name))
                }
                PatternKind::Tuple { elements } => pending.extend(elements.into_iter().rev()),
                PatternKind::Var { inner } | PatternKind::Addr { inner } => pending.push(inner),
                PatternKind::Invalid => {}
            }
        }
        names
    }

    fn read(self) -> Option<PatternKind<'file>> {
        let node = self.0;
        Some(match node.kind() {
            N::TuplePattern => PatternKind::Tuple { elements: node.elements().map(Self).collect() },
            N::VariablePattern => PatternKind::Var { inner: Self(node.last_child()?) },
            N::Addr => PatternKind::Addr { inner: Self(node.last_child()?) },
            N::LetBindingPattern | N::VarBindingPattern | N::FieldNameAndType => {
                self.read_binding(false)?
            }
            N::CompileTimeBindingPattern | N::AssociatedConstantNameAndType => {
                self.read_binding(true)?
            }
            _ => return None,
        })
    }

    fn read_binding(self, is_compile_time: bool) -> Option<PatternKind<'file>> {
        let [mut name, ty] = self.0.parts()?;
        if name.kind() == N::CompileTimeBindingPatternStart {
            name = name.last_child()?;
        }
        let marker =
            matches!(name.kind(), N::RefBindingName | N::TemplateBindingName).then_some(name);
        let name = name.last_child().unwrap_or(name);
        Some(PatternKind::Binding { name, ty: Expression(ty), is_compile_time, marker })
    }
}
