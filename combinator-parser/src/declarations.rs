//! Declarations: modifiers, introducers and bodies.

use carbon_syntax::operators::{Level, Slot};
use carbon_syntax::parsing::{Anchor, Expected};
use carbon_syntax::{Node, NodeKind as N, TokenKind as T};
use chumsky::prelude::*;

use crate::dialect::{Shared, introduced, introducer};
use crate::dispatch::{Row, dispatch};
use crate::lists::{EXPLICIT_PARAMS, IMPLICIT_PARAMS, List};
use crate::names::decl_name;
use crate::packaging;
use crate::primitives::{Rule, Syntax, ahead, in_scope, leaf, leaves, next_token, token};
use crate::recovery::{
    end, give_up_on_item, or_invalid, report, required, required_body, skip_one, skip_within_item,
};
use crate::session::Scope;

const ALTERNATIVES: List = List::new(
    T::OpenBrace,
    [N::ChoiceDefinitionStart, N::ChoiceAlternativeListComma, N::ChoiceDefinition],
);

/// A declaration, or else whatever stands in its place.
pub(crate) fn declaration(shared: &Shared) -> Rule {
    let mut rows = common_declarations(shared);
    for (key, own) in (shared.dialect.declarations)(shared) {
        let common = rows.iter().find(|row| row.0 == key).map(|row| row.1.clone());
        rows.push((key, common.map_or(own.clone(), |common| own.or(common).boxed())));
    }
    // The introducer's node comes first in the tree, but the modifiers hide which it is.
    let placeholder = next_token().act(|session, first| {
        session.introducer = session.nodes.len();
        session.nodes.push(Node::error(N::InvalidParseStart, first));
    });
    let (modifier, rest) = (modifier(&rows), dispatch(rows));
    let unreadable =
        |skip: Rule| skip.ignore_then(give_up_on_item()).node(N::InvalidParseSubtree).rule();
    let modified = modifier
        .repeated()
        .at_least(1)
        .followed_by(rest.clone().or(unreadable(report(Expected::Declaration).rule())));
    let in_block = in_scope(|scope| scope == Scope::Block).ignore_then(report(Expected::Statement));
    let junk = unreadable(in_block.or(report(Expected::Declaration)).then(skip_one()).rule());
    placeholder.then(modified.or(rest).recover_with(via_parser(junk))).rule()
}

fn common_declarations(shared: &Shared) -> Vec<Row> {
    let name = decl_name(shared, &shared.patterns.compile_time_param, shared.dialect.name);
    let named = |rest: Rule| name.clone().then(rest).rule();
    let then_expression = |before: Rule, last| before.then(shared.last_expression(last)).rule();
    let body = |scope, [declaration, start, end]: [N; 3]| {
        semicolon_or(shared.body(scope, start, end), declaration)
    };
    let at_file_scope = |key, node, rest| {
        (key, in_scope(|scope| scope == Scope::File).then(introduced(key, node, rest).1).rule())
    };

    let class = body(Scope::Class, [N::ClassDecl, N::ClassDefinitionStart, N::ClassDefinition]);
    let interface = body(
        Scope::Interface,
        [N::InterfaceDecl, N::InterfaceDefinitionStart, N::InterfaceDefinition],
    );
    let constraint =
        [N::NamedConstraintDecl, N::NamedConstraintDefinitionStart, N::NamedConstraintDefinition];
    let impl_body = body(Scope::Regular, [N::ImplDecl, N::ImplDefinitionStart, N::ImplDefinition]);
    let alias = then_expression(required(T::Equal).node(N::AliasInitializer).rule(), N::Alias);
    let base = then_expression(required(T::Colon).node(N::BaseColon).rule(), N::BaseDecl);
    let requirer = shared.expressions.in_slot(Slot::Above(Level::Where));
    let requirer = subject(requirer, T::Impls, [N::RequireDefaultSelfImpls, N::RequireTypeImpls]);

    vec![
        introduced(T::Fn, N::FunctionIntroducer, function(shared)),
        (T::Var, var(shared)),
        (T::Let, let_declaration(shared)),
        introduced(T::Class, N::ClassIntroducer, named(class)),
        introduced(T::Interface, N::InterfaceIntroducer, named(interface)),
        introduced(
            T::Constraint,
            N::NamedConstraintIntroducer,
            named(body(Scope::Regular, constraint)),
        ),
        introduced(T::Impl, N::ImplIntroducer, impl_heading(shared).then(impl_body).rule()),
        introduced(T::Choice, N::ChoiceIntroducer, named(alternatives(shared))),
        introduced(T::Adapt, N::AdaptIntroducer, shared.last_expression(N::AdaptDecl)),
        introduced(T::Alias, N::AliasIntroducer, named(alias)),
        introduced(T::Base, N::BaseIntroducer, base),
        introduced(T::Export, N::ExportIntroducer, named(end(N::ExportDecl).boxed())),
        introduced(T::Namespace, N::NamespaceStart, named(end(N::Namespace).boxed())),
        introduced(T::Require, N::RequireIntroducer, then_expression(requirer, N::RequireDecl)),
        at_file_scope(T::Package, N::PackageIntroducer, packaging::package()),
        at_file_scope(T::Library, N::LibraryIntroducer, packaging::library()),
        at_file_scope(T::Import, N::ImportIntroducer, packaging::import()),
    ]
}

fn plain_modifier(kind: T) -> Option<N> {
    Some(match kind {
        T::Abstract => N::AbstractModifier,
        T::Default => N::DefaultModifier,
        T::Eval => N::EvalModifier,
        T::Extend => N::ExtendModifier,
        T::Extern => N::ExternModifier,
        T::Final => N::FinalModifier,
        T::MustEval => N::MustEvalModifier,
        T::Override => N::OverrideModifier,
        T::Private => N::PrivateModifier,
        T::Protected => N::ProtectedModifier,
        T::Static => N::StaticModifier,
        T::Virtual => N::VirtualModifier,
        _ => return None,
    })
}

fn modifier(declarations: &[Row]) -> impl Syntax + use<> {
    // `base`, `export` and `impl` are introducers too, unless more of a declaration's start follows.
    let is_introducer = |kind| declarations.iter().any(|row| row.0 == kind);
    let is_more = |kind| {
        plain_modifier(kind).is_some() || kind == T::ExternBeforeLibrary || is_introducer(kind)
    };
    let two_faced = |key, node| (key, token(key).then_ignore(ahead(is_more)).node(node).rule());
    let with_library = token(T::ExternBeforeLibrary).parent_of(
        or_invalid(packaging::any_library(), [T::Library]),
        N::ExternModifierWithLibrary,
    );
    let plain = leaves(plain_modifier).boxed();
    let plain = T::ALL
        .iter()
        .filter(|&&kind| plain_modifier(kind).is_some())
        .map(move |&kind| (kind, plain.clone()));
    let others = [
        two_faced(T::Base, N::BaseModifier),
        two_faced(T::Export, N::ExportModifier),
        two_faced(T::Impl, N::ImplModifier),
        (T::ExternBeforeLibrary, with_library.boxed()),
    ];
    dispatch(plain.chain(others))
}

/// A `;` or a body must come next, if need be after junk.
fn semicolon_or(body: Rule, declaration: N) -> Rule {
    let after_junk = report([T::Semi, T::OpenBrace])
        .then(skip_within_item(&[T::OpenBrace, T::Semi]))
        .ignore_then(body.clone().or(give_up_on_item().node(declaration).ignored()));
    leaf(T::Semi, declaration)
        .ignored()
        .or(body)
        .recover_with(via_parser(after_junk.boxed()))
        .boxed()
}

fn function(shared: &Shared) -> Rule {
    let name = decl_name(shared, &shared.patterns.run_time_param, shared.dialect.name_before_arrow);
    let builtin = leaf(T::Equal, N::BuiltinFunctionDefinitionStart)
        .then(required(T::String).node(N::BuiltinName))
        .then(end(N::BuiltinFunctionDefinition));
    let mut rare = (shared.dialect.function_bodies)(shared);
    rare.push((T::Equal, builtin.rule()));
    let body = shared.body(Scope::Block, N::FunctionDefinitionStart, N::FunctionDefinition);
    let ending = dispatch(rare).or(semicolon_or(body, N::FunctionDecl));
    name.then(shared.return_type().or_not()).then(ending).rule()
}

fn impl_heading(shared: &Shared) -> Rule {
    let params = IMPLICIT_PARAMS.of(shared.patterns.compile_time_param.clone());
    let forall = leaf(T::Forall, N::Forall).then(or_invalid(params, [T::OpenSquare]));
    let implementer = shared.expressions.before_operator(Slot::Above(Level::As));
    let subject = subject(implementer, T::As, [N::ImplDefaultSelfAs, N::ImplTypeAs]);
    forall.or_not().then(subject).then(shared.expressions.any()).rule()
}

/// `key` alone, or after a type.
fn subject(subject: Rule, key: T, [alone, after_type]: [N; 2]) -> Rule {
    leaf(key, alone).ignored().or(subject.followed_by(required(key).node(after_type))).boxed()
}

fn alternatives(shared: &Shared) -> Rule {
    let params = EXPLICIT_PARAMS.of(shared.patterns.run_time_param.clone());
    let name = token(T::Ident).then_ignore(ahead(|kind| kind == T::OpenParen));
    let alternative =
        name.node(shared.dialect.name_before_params).followed_by(params).or(shared.name());
    required_body(ALTERNATIVES.of(alternative.boxed()), ALTERNATIVES.start, ALTERNATIVES.end)
}

fn let_declaration(shared: &Shared) -> Rule {
    let constant = introducer(T::Let, N::AssociatedConstantIntroducer)
        .then(
            shared.member_binding(shared.dialect.constant_colon, N::AssociatedConstantNameAndType),
        )
        .then(shared.initializer(N::AssociatedConstantInitializer, N::AssociatedConstantDecl));
    let plain = introducer(T::Let, N::LetIntroducer)
        .then(shared.patterns.top.clone())
        .followed_by(shared.initializer(N::LetInitializer, N::LetDecl));
    in_scope(|scope| scope == Scope::Interface).followed_by(constant.rule()).or(plain).boxed()
}

fn var(shared: &Shared) -> Rule {
    let keyword = introducer(T::Var, N::VariableIntroducer);
    variable(shared, in_scope(|scope| scope != Scope::Interface).ignore_then(keyword))
}

/// A variable declaration, given a rule for all up to its pattern that finds the `var`.
pub(crate) fn variable<Keyword: Into<Anchor> + 'static>(
    shared: &Shared,
    start: impl Syntax<Keyword>,
) -> Rule {
    let pattern = start.parent_of(shared.patterns.var.clone(), N::VariablePattern);
    pattern.then(shared.initializer(N::VariableInitializer, N::VariableDecl)).rule()
}
