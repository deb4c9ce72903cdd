//! The qualifiers and parameters that a declaration's name can have.

use carbon_syntax::parsing::Anchor;
use carbon_syntax::{NodeKind as N, TokenKind as T};
use chumsky::prelude::*;

use crate::dialect::Shared;
use crate::lists::{EXPLICIT_PARAMS, IMPLICIT_PARAMS, List};
use crate::primitives::{Input, Rule, Syntax, ahead, token};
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
    let node = has_params
        .to(dialect.name_before_params)
        .or(has_arrow.to(before_arrow))
        .or(empty().to(dialect.name));
    let name = name.then(node).act(|session, (name, node)| session.nodes.push(name.node(node)));
    let qualifier =
        params.to(dialect.qualifier_with_params).or(empty().to(dialect.qualifier_without_params));
    let component = name.ignore_then(qualifier);
    let more = component.then(token(T::Period).or_not()).act(|session, (qualifier, period)| {
        period.inspect(|&period| session.add(qualifier, period)).is_some()
    });
    custom(move |input: &mut Input| {
        while input.parse(&more)? {}
        Ok(())
    })
    .boxed()
}
