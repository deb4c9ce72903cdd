//! Patterns: tuples and bindings. The colon says a binding's phase.

use carbon_syntax::parsing::Expected;
use carbon_syntax::{NodeKind as N, TokenKind as T};
use chumsky::prelude::*;

use crate::dialect::Patterns;
use crate::dispatch::dispatch;
use crate::lists::TUPLE_PATTERN;
use crate::primitives::{Rule, Syntax, leaf, leaves, token};
use crate::recovery::{made_up, or_invalid, report, required_parent};
use crate::slots::Expressions;

pub(super) fn patterns(expressions: &Expressions) -> Patterns {
    // Below a `var`, only plain `name: Type` bindings are allowed.
    let typed = required_parent(T::Colon, expressions.any(), N::VarBindingPattern);
    let var = pattern(binding_name().followed_by(typed), None);
    let top = pattern(binding(expressions), Some(var.clone()));
    Patterns { run_time_param: top.clone(), compile_time_param: top.clone(), top, var }
}

/// Only tuples recurse, so that a binding does not pay for it.
fn pattern(binding: impl Syntax, var: Option<Rule>) -> Rule {
    let addr =
        token(T::Addr).parent_of(or_invalid(binding.clone().boxed(), Expected::Pattern), N::Addr);
    let var = var.map(|var| (T::Var, token(T::Var).parent_of(var, N::VariablePattern).boxed()));
    let with_elements = |element: Rule| {
        let rows = [(T::OpenParen, TUPLE_PATTERN.of(element)), (T::Addr, addr.clone().boxed())];
        or_invalid(
            binding.clone().or(dispatch(rows.into_iter().chain(var.clone()))),
            Expected::Pattern,
        )
        .boxed()
    };
    with_elements(recursive(|element| with_elements(element.boxed())).boxed())
}

fn binding(expressions: &Expressions) -> impl Syntax + use<> {
    let run_time = token(T::Colon).parent_of(expressions.any(), N::LetBindingPattern);
    let compile_time = leaf(T::ColonExclaim, N::CompileTimeBindingPatternStart)
        .parent_of(expressions.any(), N::CompileTimeBindingPattern);
    let no_type =
        |colons: &[T]| via_parser(made_up(report(colons), [N::InvalidParse, N::LetBindingPattern]));
    let marked = |key, node, colon, typed: Rule| {
        let name = token(key).parent_of(or_invalid(binding_name(), [T::Ident]), node);
        (key, name.then(typed.recover_with(no_type(&[colon]))).rule())
    };
    let marked = dispatch([
        marked(T::Ref, N::RefBindingName, T::Colon, run_time.clone().boxed()),
        marked(T::Template, N::TemplateBindingName, T::ColonExclaim, compile_time.clone().boxed()),
    ]);
    let either = run_time.or(compile_time).recover_with(no_type(&[T::Colon, T::ColonExclaim]));
    binding_name().followed_by(either).or(marked)
}

fn binding_name() -> impl Syntax {
    leaves(|kind| match kind {
        T::Ident => Some(N::IdentifierNameNotBeforeParams),
        T::SelfValue => Some(N::SelfValueName),
        T::Underscore => Some(N::UnderscoreName),
        _ => None,
    })
}
