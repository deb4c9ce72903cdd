//! Declarations: modifiers, introducers, names and bodies.

use carbon_syntax::operators::{Level, Slot};
use carbon_syntax::parsing::Fragment;
use carbon_syntax::{NodeKind as N, TokenKind as T, nodes};
use chumsky::prelude::*;

use crate::dispatch::dispatch;
use crate::file::{Part, Scope, Shared, in_scope};
use crate::lists::List;
use crate::packaging;
use crate::patterns::required_type;
use crate::primitives::{Syntax, leaf, leaves, many, token, token_if};
use crate::recovery::{
    give_up_on_item, or_invalid, report, required, required_body, skip_within_item, stand_in,
};

const IMPLICIT_PARAMS: List = List::new(
    T::OpenSquare,
    [N::ImplicitParamListStart, N::PatternListComma, N::ImplicitParamList],
);
const EXPLICIT_PARAMS: List =
    List::new(T::OpenParen, [N::ExplicitParamListStart, N::PatternListComma, N::ExplicitParamList]);
const ALTERNATIVES: List = List::new(
    T::OpenBrace,
    [N::ChoiceDefinitionStart, N::ChoiceAlternativeListComma, N::ChoiceDefinition],
);

/// A declaration without its modifiers, whose nodes go between these two parts.
struct Introduced {
    introducer: Fragment,
    rest: Fragment,
}

fn introduced<'t>(key: T, node: N, rest: impl Syntax<'t, Scope>) -> Part<'t, Introduced> {
    leaf(key, node).then(rest).map(|(introducer, rest)| Introduced { introducer, rest }).boxed()
}

fn only_in<'t>(test: fn(Scope) -> bool, rule: Part<'t, Introduced>) -> Part<'t, Introduced> {
    in_scope(test).ignore_then(rule).boxed()
}

pub(crate) fn declaration<'t>(shared: &Shared<'t>, modifier: Part<'t>) -> Part<'t> {
    let implicit = IMPLICIT_PARAMS.of(shared.pattern.clone());
    let explicit = EXPLICIT_PARAMS.of(shared.pattern.clone());
    let name = decl_name(implicit.clone(), explicit.clone());
    let named = |rest: Part<'t>| name.clone().followed_by(rest).boxed();
    let then_expression = |before: Part<'t>, end| {
        before.followed_by(shared.expressions.any()).followed_by(shared.end(end)).boxed()
    };
    let body = |scope, [declaration, start, end]: [N; 3]| {
        semicolon_or(shared.body(scope, start, end), declaration)
    };
    let row = |key, node, rest: Part<'t>| (key, introduced(key, node, rest));
    let at_file_scope =
        |key, node, rest| (key, only_in(|scope| scope == Scope::File, row(key, node, rest).1));

    let class = body(Scope::Class, [N::ClassDecl, N::ClassDefinitionStart, N::ClassDefinition]);
    let interface = body(
        Scope::Interface,
        [N::InterfaceDecl, N::InterfaceDefinitionStart, N::InterfaceDefinition],
    );
    let constraint =
        [N::NamedConstraintDecl, N::NamedConstraintDefinitionStart, N::NamedConstraintDefinition];
    let impl_body = body(Scope::Regular, [N::ImplDecl, N::ImplDefinitionStart, N::ImplDefinition]);
    let alias = then_expression(required(T::Equal).node(N::AliasInitializer).boxed(), N::Alias);
    let base = then_expression(required(T::Colon).node(N::BaseColon).boxed(), N::BaseDecl);
    let requirer =
        subject(shared, T::Impls, Level::Where, [N::RequireDefaultSelfImpls, N::RequireTypeImpls]);

    let introduced = dispatch([
        row(T::Fn, N::FunctionIntroducer, named(function(shared))),
        (T::Var, var(shared)),
        (T::Let, let_declaration(shared)),
        row(T::Class, N::ClassIntroducer, named(class)),
        row(T::Interface, N::InterfaceIntroducer, named(interface)),
        row(T::Constraint, N::NamedConstraintIntroducer, named(body(Scope::Regular, constraint))),
        row(
            T::Impl,
            N::ImplIntroducer,
            impl_heading(shared, implicit).followed_by(impl_body).boxed(),
        ),
        row(T::Choice, N::ChoiceIntroducer, named(alternatives(explicit))),
        row(
            T::Adapt,
            N::AdaptIntroducer,
            shared.expressions.any().followed_by(shared.end(N::AdaptDecl)).boxed(),
        ),
        row(T::Alias, N::AliasIntroducer, named(alias)),
        row(T::Base, N::BaseIntroducer, base),
        row(T::Export, N::ExportIntroducer, named(shared.end(N::ExportDecl).boxed())),
        row(T::Namespace, N::NamespaceStart, named(shared.end(N::Namespace).boxed())),
        row(T::Require, N::RequireIntroducer, then_expression(requirer, N::RequireDecl)),
        at_file_scope(T::Package, N::PackageIntroducer, packaging::package(shared)),
        at_file_scope(T::Library, N::LibraryIntroducer, packaging::library(shared)),
        at_file_scope(T::Import, N::ImportIntroducer, packaging::import(shared)),
    ]);
    let whole = many(modifier).then(introduced);
    whole.build(|tree, (modifiers, Introduced { introducer, rest })| nodes![tree; introducer, modifiers, rest]).boxed()
}

fn plain_modifier(kind: T) -> Option<N> {
    Some(match kind {
        T::Abstract => N::AbstractModifier,
        T::Default => N::DefaultModifier,
        T::Extend => N::ExtendModifier,
        T::Extern => N::ExternModifier,
        T::Final => N::FinalModifier,
        T::Override => N::OverrideModifier,
        T::Private => N::PrivateModifier,
        T::Protected => N::ProtectedModifier,
        T::Virtual => N::VirtualModifier,
        _ => return None,
    })
}

pub(crate) fn modifier<'t>() -> Part<'t> {
    // `base`, `export` and `impl` are introducers too, unless more of a declaration's start follows.
    let more = token_if(|kind| {
        use T::*;
        plain_modifier(kind).is_some()
            || matches!(
                kind,
                Base | Export | Impl | ExternBeforeLibrary | Package | Library | Import
            )
            || matches!(kind, Fn | Var | Let | Class | Interface | Constraint | Choice)
            || matches!(kind, Adapt | Alias | Namespace | Require)
    });
    let two_faced =
        |key, node| (key, token(key).then_ignore(more.clone().rewind()).node(node).boxed());
    let with_library = token(T::ExternBeforeLibrary)
        .parent_of(packaging::any_library(), N::ExternModifierWithLibrary);
    leaves(plain_modifier)
        .or(dispatch([
            two_faced(T::Base, N::BaseModifier),
            two_faced(T::Export, N::ExportModifier),
            two_faced(T::Impl, N::ImplModifier),
            (T::ExternBeforeLibrary, with_library.boxed()),
        ]))
        .boxed()
}

/// One name of a qualified name, and the node for a `.` after it.
type Component = (Fragment, N);

fn decl_name<'t>(implicit: Part<'t>, explicit: Part<'t>) -> Part<'t> {
    let skip = skip_within_item(&[T::OpenParen, T::OpenSquare, T::OpenBrace, T::Semi]);
    let name = token(T::Ident)
        .map(Into::into)
        .recover_with(via_parser(report([T::Ident]).then(skip).ignore_then(stand_in())));
    let params = explicit.clone().or(implicit.followed_by(explicit.or_not()));
    let component = name.then(params.or_not()).build(|tree, (name, params)| -> Component {
        match params {
            Some(params) => (
                nodes![tree; IdentifierNameBeforeParams(name), params],
                N::IdentifierNameQualifierWithParams,
            ),
            None => (
                nodes![tree; IdentifierNameNotBeforeParams(name)],
                N::IdentifierNameQualifierWithoutParams,
            ),
        }
    });
    let component = component.boxed();
    let qualified = component.clone().foldl_with(
        token(T::Period).then(component).repeated(),
        |(outer, qualifier), (period, (inner, next)), extra| {
            (nodes![&mut extra.state().tree; outer, [qualifier](period), inner], next)
        },
    );
    qualified.map(|(nodes, _)| nodes).boxed()
}

/// A `;` or a body must come next, if need be after junk.
fn semicolon_or<'t>(body: Part<'t>, declaration: N) -> Part<'t> {
    let after_junk = report([T::Semi, T::OpenBrace])
        .then(skip_within_item(&[T::OpenBrace, T::Semi]))
        .ignore_then(body.clone().or(give_up_on_item().node(declaration)));
    leaf(T::Semi, declaration).or(body).recover_with(via_parser(after_junk.boxed())).boxed()
}

fn function<'t>(shared: &Shared<'t>) -> Part<'t> {
    let return_type = token(T::MinusGreater).parent_of(shared.expressions.any(), N::ReturnType);
    let builtin = leaf(T::Equal, N::BuiltinFunctionDefinitionStart)
        .followed_by(required(T::String).node(N::BuiltinName))
        .followed_by(shared.end(N::BuiltinFunctionDefinition));
    let body = shared.body(Scope::Block, N::FunctionDefinitionStart, N::FunctionDefinition);
    return_type.or_not().followed_by(builtin.or(semicolon_or(body, N::FunctionDecl))).boxed()
}

fn impl_heading<'t>(shared: &Shared<'t>, implicit_params: Part<'t>) -> Part<'t> {
    let forall =
        leaf(T::Forall, N::Forall).followed_by(or_invalid(implicit_params, [T::OpenSquare]));
    let subject = subject(shared, T::As, Level::As, [N::ImplDefaultSelfAs, N::ImplTypeAs]);
    forall.or_not().followed_by(subject).followed_by(shared.expressions.any()).boxed()
}

/// `key` alone, or after a type that binds tighter than `level`.
fn subject<'t>(shared: &Shared<'t>, key: T, level: Level, [alone, after_type]: [N; 2]) -> Part<'t> {
    let explicit =
        shared.expressions.in_slot(Slot::Above(level)).followed_by(required(key).node(after_type));
    leaf(key, alone).or(explicit).boxed()
}

fn alternatives<'t>(explicit_params: Part<'t>) -> Part<'t> {
    let alternative =
        token(T::Ident).then(explicit_params.or_not()).build(|tree, (name, params)| match params {
            Some(params) => nodes![tree; IdentifierNameBeforeParams(name), params],
            None => nodes![tree; IdentifierNameNotBeforeParams(name)],
        });
    let list = ALTERNATIVES.of(or_invalid(alternative, [T::Ident]).boxed());
    required_body(list, ALTERNATIVES.start, ALTERNATIVES.end)
}

/// The one name and type of a field or an associated constant.
fn member_binding<'t>(shared: &Shared<'t>, colon: &'static [T; 1], node: N) -> Part<'t> {
    let name = or_invalid(leaf(T::Ident, N::IdentifierNameNotBeforeParams), [T::Ident]);
    let typed = token(colon[0]).parent_of(shared.expressions.any(), node);
    name.followed_by(required_type(typed, colon, node)).boxed()
}

fn let_declaration<'t>(shared: &Shared<'t>) -> Part<'t, Introduced> {
    let constant = member_binding(shared, &[T::ColonExclaim], N::AssociatedConstantNameAndType)
        .followed_by(
            shared.initializer(N::AssociatedConstantInitializer, N::AssociatedConstantDecl),
        );
    let constant = introduced(T::Let, N::AssociatedConstantIntroducer, constant);
    let plain =
        shared.pattern.clone().followed_by(shared.initializer(N::LetInitializer, N::LetDecl));
    only_in(|scope| scope == Scope::Interface, constant)
        .or(introduced(T::Let, N::LetIntroducer, plain))
        .boxed()
}

fn var<'t>(shared: &Shared<'t>) -> Part<'t, Introduced> {
    let field = member_binding(shared, &[T::Colon], N::FieldNameAndType)
        .followed_by(shared.initializer(N::FieldInitializer, N::FieldDecl));
    let tail = shared.initializer(N::VariableInitializer, N::VariableDecl);
    let variable = group((token(T::Var), shared.var_pattern.clone(), tail)).build(
        |tree, (key, pattern, tail)| {
            let introducer = nodes![tree; VariableIntroducer(key)];
            Introduced { introducer, rest: nodes![tree; pattern, VariablePattern(key), tail] }
        },
    );
    let has_variables = in_scope(|scope| !matches!(scope, Scope::Class | Scope::Interface));
    let field =
        only_in(|scope| scope == Scope::Class, introduced(T::Var, N::FieldIntroducer, field));
    has_variables.ignore_then(variable).or(field).boxed()
}
