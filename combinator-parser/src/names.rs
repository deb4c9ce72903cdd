//! The qualifiers and parameters that a declaration's name can have.

use carbon_syntax::parsing::Anchor;
use carbon_syntax::{NodeKind as N, TokenKind as T};
use chumsky::prelude::*;

use crate::dialect::Shared;
use crate::lists::{EXPLICIT_PARAMS, IMPLICIT_PARAMS, List};
use crate::primitives::{Rule, Syntax, ahead, token};
use crate::recovery::{report, skip_within_item, stand_in};

const QUALIFIER_PARAMS: List = List { opener: T::QualifierParen, ..EXPLICIT_PARAMS };

/// `[...]`, the `explicit` list, or both.
pub(crate) fn params(shared: &Shared, explicit: Rule) -> Rule {
    let implicit = IMPLICIT_PARAMS.of(shared.patterns.compile_time_param.clone());
    explicit.clone().or(implicit.followed_by(explicit.or_not())).boxed()
}

/// `param` is for the parentheses of the last name, and `before_arrow` its node if a return type
/// follows it directly.
pub(crate) fn decl_name(shared: &Shared, param: &Rule, before_arrow: N) -> Rule {
    let dialect = shared.dialect;
    let skip = skip_within_item(&[T::OpenParen, T::OpenSquare, T::OpenBrace, T::Semi]);
    let missing = report([T::Ident]).then(skip).ignore_then(stand_in()).boxed();
    let name = token(T::Ident).map(Anchor::from).recover_with(via_parser(missing));
    let qualifier = QUALIFIER_PARAMS.of(shared.patterns.compile_time_param.clone());
    let params = params(shared, EXPLICIT_PARAMS.of(param.clone()).or(qualifier).boxed());

    let has_params = ahead(|kind| matches!(kind, T::OpenParen | T::OpenSquare | T::QualifierParen));
    let has_arrow = ahead(|kind| matches!(kind, T::MinusGreater | T::MinusGreaterQuestion));
    let node = choice((
        has_params.to(dialect.name_before_params),
        has_arrow.to(before_arrow),
        empty().to(dialect.name),
    ));
    let name = name.then(node).act(|session, (name, node)| session.nodes.push(name.node(node)));
    // The node before a `.` tells whether the qualifier that it ends has parameters.
    let period = token(T::Period).act(|session, period| {
        let last = session.nodes.last().map(|node| node.kind());
        let node = match last {
            Some(N::ImplicitParamList | N::ExplicitParamList) => dialect.qualifier_with_params,
            _ => dialect.qualifier_without_params,
        };
        session.add(node, period);
    });
    name.then(params.or_not()).separated_by(period).boxed()
}
