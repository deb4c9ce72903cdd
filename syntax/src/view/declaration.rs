//! Declarations.

use super::{Expression, Function, NodeRef, Pattern};
use crate::{NodeKind as N, ParsedFile};

/// A declaration, or what stands in for an unreadable one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Declaration<'file>(pub(super) NodeRef<'file>);

/// A declaration taken apart. Names, modifiers and members come from [`Declaration`] itself.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's example names its fields")]
pub enum DeclarationKind<'file> {
    /// `fn`
    Function(Function<'file>),
    /// `class`
    Class,
    /// `interface`
    Interface,
    /// `constraint`
    Constraint,
    /// `impl subject as interface`
    Impl { subject: Option<Expression<'file>>, interface: Expression<'file> },
    /// `require subject impls interface;`
    Require { subject: Option<Expression<'file>>, interface: Expression<'file> },
    /// `choice Name { alternatives }`, given by their names.
    Choice { alternatives: Vec<NodeRef<'file>> },
    /// `let pattern = value;`, in an interface too.
    Let { pattern: Pattern<'file>, value: Option<Expression<'file>> },
    /// `var pattern = value;`, in a class too.
    Var { pattern: Pattern<'file>, value: Option<Expression<'file>> },
    /// `alias Name = value;`
    Alias { value: Expression<'file> },
    /// `adapt ty;`
    Adapt { ty: Expression<'file> },
    /// `base: ty;`
    Base { ty: Expression<'file> },
    /// `namespace`
    Namespace,
    /// `export`
    Export,
    /// `package Name library "library";`, or a `library` declaration.
    Package { library: Option<NodeRef<'file>> },
    /// `import Name library "library";`
    Import { library: Option<NodeRef<'file>> },
    /// `friend name;`
    Friend { name: Expression<'file> },
    /// `inline Cpp code;`, where the code is a string.
    InlineCpp { code: NodeRef<'file> },
    /// `match_first`
    MatchFirst,
    /// `observe A == B impls I impls J;` has the types `A` and `B`, and the interfaces `I` and `J`.
    Observe { types: Vec<Expression<'file>>, interfaces: Vec<Expression<'file>> },
    /// `where Name = value;`
    WhereAssignment { value: Expression<'file> },
    /// `;`
    Empty,
    /// Something unreadable.
    Invalid,
}

impl ParsedFile {
    /// The top-level declarations, in order.
    pub fn declarations(&self) -> impl DoubleEndedIterator<Item = Declaration<'_>> {
        self.tree().roots().filter_map(|id| Declaration::new(self.node(id)))
    }
}

impl<'file> Declaration<'file> {
    pub(super) fn new(node: NodeRef<'file>) -> Option<Self> {
        (!matches!(node.kind(), N::FileStart | N::FileEnd)).then_some(Self(node))
    }

    /// Its root.
    pub fn node(self) -> NodeRef<'file> {
        self.0
    }

    /// The keyword that says what it is.
    pub fn introducer(self) -> NodeRef<'file> {
        self.heading().first_child().unwrap_or(self.0)
    }

    /// The keywords before the introducer.
    pub fn modifiers(self) -> impl Iterator<Item = NodeRef<'file>> {
        let introducer = self.introducer().token();
        self.heading().children().skip(1).take_while(move |part| part.token() < introducer)
    }

    /// The name that it declares: `F` in `fn C.F();`. `let` and `var` have a pattern instead.
    pub fn name(self) -> Option<NodeRef<'file>> {
        let is_name = |part: &NodeRef| {
            matches!(part.kind(), N::IdentifierNameBeforeParams | N::IdentifierNameNotBeforeParams)
                || matches!(
                    part.kind(),
                    N::IdentifierNameMaybeBeforeSignature | N::IdentifierNameNotBeforeSignature
                )
                || matches!(
                    part.kind(),
                    N::IdentifierPackageName | N::CorePackageName | N::CppPackageName
                )
        };
        let assigned = || self.part(N::WhereAssignmentOperator)?.first_child();
        self.parts().find(is_name).or_else(assigned).filter(|name| !name.has_error())
    }

    /// The names before the declared one: `C` in `fn C.F();`.
    pub fn qualifiers(self) -> impl Iterator<Item = NodeRef<'file>> {
        let is_qualifier = |part: &NodeRef| {
            matches!(
                part.kind(),
                N::IdentifierNameQualifierWithParams
                    | N::IdentifierNameQualifierWithoutParams
                    | N::IdentifierNameQualifierWithParams2026
                    | N::IdentifierNameQualifierWithoutParams2026
            )
        };
        self.parts().filter(is_qualifier).filter_map(NodeRef::first_child)
    }

    /// The parameters in `[...]`.
    pub fn implicit_parameters(self) -> impl Iterator<Item = Pattern<'file>> {
        self.part(N::ImplicitParamList).into_iter().flat_map(NodeRef::elements).map(Pattern)
    }

    /// The parameters in `(...)`.
    pub fn parameters(self) -> impl Iterator<Item = Pattern<'file>> {
        self.part(N::ExplicitParamList).into_iter().flat_map(NodeRef::elements).map(Pattern)
    }

    /// The declarations in the body of a class, interface, constraint, impl or `match_first`.
    pub fn members(self) -> impl Iterator<Item = Declaration<'file>> {
        let members = has_members(self.0.kind()).then(|| self.0.children().skip(1));
        members.into_iter().flatten().map(Self)
    }

    /// What it is made of.
    pub fn kind(self) -> DeclarationKind<'file> {
        self.read().unwrap_or(DeclarationKind::Invalid)
    }

    fn read(self) -> Option<DeclarationKind<'file>> {
        use DeclarationKind as Kind;
        let last = || self.parts().last().map(Expression);
        let subject = |kind| self.part(kind).and_then(NodeRef::last_child).map(Expression);
        let value = || self.parts().nth(2).map(Expression);
        let library = || match self.part(N::LibrarySpecifier) {
            Some(specifier) => specifier.last_child(),
            None => self.part(N::LibraryName).or(self.part(N::DefaultLibrary)),
        };
        Some(match self.introducer().kind() {
            N::FunctionIntroducer => Kind::Function(Function(self)),
            N::ClassIntroducer => Kind::Class,
            N::InterfaceIntroducer => Kind::Interface,
            N::NamedConstraintIntroducer => Kind::Constraint,
            N::ImplIntroducer => Kind::Impl { subject: subject(N::ImplTypeAs), interface: last()? },
            N::RequireIntroducer => {
                Kind::Require { subject: subject(N::RequireTypeImpls), interface: last()? }
            }
            N::ChoiceIntroducer => {
                let names = self
                    .0
                    .elements()
                    .filter(|part| part.kind() != N::ExplicitParamList && !part.has_error());
                Kind::Choice { alternatives: names.collect() }
            }
            N::LetIntroducer | N::AssociatedConstantIntroducer => {
                Kind::Let { pattern: Pattern(self.parts().next()?), value: value() }
            }
            N::FieldIntroducer => {
                Kind::Var { pattern: Pattern(self.parts().next()?), value: value() }
            }
            N::VariableIntroducer => {
                Kind::Var { pattern: Pattern(self.parts().next()?.last_child()?), value: value() }
            }
            N::AliasIntroducer => Kind::Alias { value: last()? },
            N::AdaptIntroducer => Kind::Adapt { ty: last()? },
            N::BaseIntroducer => Kind::Base { ty: last()? },
            N::NamespaceStart => Kind::Namespace,
            N::ExportIntroducer => Kind::Export,
            N::PackageIntroducer | N::LibraryIntroducer => Kind::Package { library: library() },
            N::ImportIntroducer => Kind::Import { library: library() },
            N::FriendIntroducer => Kind::Friend { name: last()? },
            N::InlineIntroducer => Kind::InlineCpp { code: self.part(N::InlineImportBody)? },
            N::MatchFirstIntroducer => Kind::MatchFirst,
            N::ObserveIntroducer => {
                let (first, interfaces) = unchain(last()?, N::ObserveImpls);
                let (first, mut types) = unchain(first, N::ObserveEqualEqual);
                types.insert(0, first);
                Kind::Observe { types, interfaces }
            }
            N::WhereAssignmentIntroducer => {
                Kind::WhereAssignment { value: subject(N::WhereAssignmentOperator)? }
            }
            N::EmptyDecl => Kind::Empty,
            _ => return None,
        })
    }

    /// The node whose first child is the introducer: the root, or for a definition, its `{`.
    fn heading(self) -> NodeRef<'file> {
        self.0.first_child().filter(|first| first.last_child().is_some()).unwrap_or(self.0)
    }

    /// The heading after the introducer and the modifiers.
    fn parts(self) -> impl Iterator<Item = NodeRef<'file>> {
        self.heading().children().skip(1 + self.modifiers().count())
    }

    pub(super) fn part(self, kind: N) -> Option<NodeRef<'file>> {
        self.parts().find(|part| part.kind() == kind)
    }
}

pub(super) fn has_members(kind: N) -> bool {
    matches!(kind, N::ClassDefinition | N::InterfaceDefinition | N::NamedConstraintDefinition)
        || matches!(kind, N::ImplDefinition | N::MatchFirst)
}

/// The first operand, and the others, of a chain of `link`s that nests to the left.
fn unchain(mut chain: Expression<'_>, link: N) -> (Expression<'_>, Vec<Expression<'_>>) {
    let mut rest = Vec::new();
    while let Some([left, right]) = chain.0.parts().filter(|_| chain.0.kind() == link) {
        rest.push(Expression(right));
        chain = Expression(left);
    }
    rest.reverse();
    (chain, rest)
}
