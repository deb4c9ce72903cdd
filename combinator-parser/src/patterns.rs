//! Patterns: tuples and bindings.

use carbon_syntax::parsing::Expected;
use carbon_syntax::{NodeKind as N, TokenKind as T, nodes};
use chumsky::prelude::*;

use crate::dispatch::dispatch;
use crate::file::Part;
use crate::lists::List;
use crate::operators::Expressions;
use crate::primitives::{Syntax, leaves, token};
use crate::recovery::{or_invalid, report};

const TUPLE: List =
    List::new(T::OpenParen, [N::TuplePatternStart, N::PatternListComma, N::TuplePattern]);

/// Below a `var`, only plain `name: Type` bindings are allowed.
pub(crate) fn var_pattern<'t>(expressions: &Expressions<'t>) -> Part<'t> {
    let value = token(T::Colon).parent_of(expressions.any(), N::VarBindingPattern);
    let binding =
        binding_name().followed_by(required_type(value, &[T::Colon], N::VarBindingPattern)).boxed();
    let pattern = recursive(|pattern| {
        let addr =
            token(T::Addr).parent_of(or_invalid(binding.clone(), Expected::Pattern), N::Addr);
        or_invalid(choice((binding, TUPLE.of(pattern.boxed()), addr.boxed())), Expected::Pattern)
    });
    pattern.boxed()
}

pub(crate) fn pattern<'t>(expressions: &Expressions<'t>, var_pattern: Part<'t>) -> Part<'t> {
    let binding = binding(expressions);
    let pattern = recursive(|pattern| {
        let addr =
            token(T::Addr).parent_of(or_invalid(binding.clone(), Expected::Pattern), N::Addr);
        let compound = dispatch([
            (T::OpenParen, TUPLE.of(pattern.boxed())),
            (T::Var, token(T::Var).parent_of(var_pattern, N::VariablePattern).boxed()),
            (T::Addr, addr.boxed()),
        ]);
        or_invalid(binding.or(compound), Expected::Pattern)
    });
    pattern.boxed()
}

fn binding<'t>(expressions: &Expressions<'t>) -> Part<'t> {
    let run_time = token(T::Colon).parent_of(expressions.any(), N::LetBindingPattern);
    let compile_time = token(T::ColonExclaim).then(expressions.any()).build(|tree, (colon, value)| {
        nodes![tree; CompileTimeBindingPatternStart(colon), value, CompileTimeBindingPattern(colon)]
    });
    let marked = |key, node| token(key).parent_of(or_invalid(binding_name(), [T::Ident]), node);
    let either = run_time.clone().or(compile_time.clone());
    let node = N::LetBindingPattern;
    choice((
        binding_name().followed_by(required_type(either, &[T::Colon, T::ColonExclaim], node)),
        marked(T::Ref, N::RefBindingName)
            .followed_by(required_type(run_time, &[T::Colon], node))
            .boxed(),
        marked(T::Template, N::TemplateBindingName)
            .followed_by(required_type(compile_time, &[T::ColonExclaim], node))
            .boxed(),
    ))
    .boxed()
}

fn binding_name<'t, C: 't>() -> impl Syntax<'t, C> {
    leaves(|kind| match kind {
        T::Ident => Some(N::IdentifierNameNotBeforeParams),
        T::SelfValue => Some(N::SelfValueName),
        T::Underscore => Some(N::UnderscoreName),
        _ => None,
    })
}

/// The colon and type that must follow a name. If they do not, `node` is made up.
pub(crate) fn required_type<'t, C: 't>(
    typed: impl Syntax<'t, C>,
    colons: &'static [T],
    node: N,
) -> impl Syntax<'t, C> {
    let made_up = report(colons)
        .build(move |tree, missing| nodes![tree; InvalidParse(missing), [node](missing)]);
    typed.recover_with(via_parser(made_up))
}
