//! Bindings. The place gives a default phase, which keywords before the name can change.

use carbon_syntax::{Node, NodeKind as N, TokenId, TokenKind as T};
use chumsky::prelude::*;

use crate::dispatch::{Row, dispatch};
use crate::primitives::{Rule, Syntax, ahead, leaf, token};
use crate::recovery::{made_up, or_invalid, report};
use crate::slots::Expressions;

/// What a pattern's names stand for, unless they say otherwise.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Binds {
    Values,
    Constants,
    /// Below a `var`.
    Variables,
}

/// Each way for a binding to start. `node` is that of a run-time binding.
pub(super) fn bindings(expressions: &Expressions, binds: Binds, node: N) -> Vec<Row> {
    let typed = |colon, start, node| leaf(colon, start).parent_of(expressions.any(), node).boxed();
    let run_time = typed(T::Colon, N::BindingPatternTypeStart, node);
    let compile_time =
        typed(T::Colon, N::CompileTimeBindingPatternTypeStart, N::CompileTimeBindingPattern2026);
    let form = typed(T::ColonQuestion, N::BindingPatternTypeStart, N::FormBindingPattern);
    let or_form = |typed: &Rule| typed.clone().or(form.clone()).boxed();
    let after = |key, rest: Rule| (key, token(key).then(rest).rule());
    let template = |optional| {
        let name = token(optional).or_not().then(or_invalid(plain_name(), [T::Ident]));
        (
            T::Template,
            then_type(token(T::Template).parent_of(name, N::TemplateBindingName), &compile_time),
        )
    };
    let any_name = || or_invalid(plain_name().or(self_name()), [T::Ident]);
    let form_only =
        any_name().then(form.clone().recover_with(via_parser(no_type(T::ColonQuestion)))).rule();
    let by_ref =
        |name: Rule| then_type(token(T::Ref).parent_of(name, N::RefBindingName), &run_time);
    let only_self = || or_invalid(self_name(), [T::SelfValue]).boxed();
    let ref_self = maybe_typed(
        token(T::Ref).then(token(T::SelfValue)).act(|session, (key, name)| {
            session.add(N::SelfValueName, name);
            session.add(N::RefBindingName, key);
            name
        }),
        &run_time,
    );

    let (after_plain_name, after_self, mut rows) = match binds {
        Binds::Values => {
            let generic = dispatch([
                after(T::Runtime, form_only.clone()),
                (T::Ref, by_ref(only_self())),
                (T::SelfValue, then_type(self_name(), &or_form(&run_time))),
            ]);
            let generic = generic
                .or(then_type(or_invalid(plain_name(), [T::Ident]), &or_form(&compile_time)));
            let rows = vec![
                template(T::Generic),
                after(T::Generic, generic.boxed()),
                after(T::Runtime, form_only),
                (T::Ref, ref_self.or(by_ref(any_name().boxed())).boxed()),
            ];
            (or_form(&run_time), or_form(&run_time), rows)
        }
        Binds::Constants => {
            // Before `:?`, `runtime` gives no node.
            let name = token(T::Runtime).then_ignore(any_name());
            let name =
                name.then(ahead(|kind| kind == T::Colon).or_not()).act(|session, (key, colon)| {
                    session.nodes.extend(colon.map(|()| Node::new(N::RuntimeBindingName, key)));
                });
            let with_ref = token(T::Runtime).then_ignore(ahead(|kind| kind == T::Ref));
            let with_ref = with_ref.parent_of(
                token(T::Ref).parent_of(any_name(), N::RefBindingName),
                N::RuntimeBindingName,
            );
            let rows = vec![
                template(T::Runtime),
                after(T::Generic, token(T::Runtime).or_not().then(form_only).rule()),
                (
                    T::Runtime,
                    then_type(with_ref, &run_time).or(then_type(name, &or_form(&run_time))).boxed(),
                ),
                (T::Ref, ref_self.or(by_ref(only_self())).boxed()),
            ];
            (or_form(&compile_time), or_form(&run_time), rows)
        }
        Binds::Variables => (
            run_time.clone(),
            run_time.clone(),
            vec![after(T::Generic, then_type(only_self(), &run_time))],
        ),
    };
    let plain = then_type(plain_name(), &after_plain_name);
    rows.extend([
        (T::Ident, plain.clone()),
        (T::Underscore, plain),
        (T::SelfValue, maybe_typed(self_name(), &after_self)),
    ]);
    rows
}

fn plain_name() -> impl Syntax<TokenId> {
    leaf(T::Ident, N::IdentifierNameNotBeforeSignature).or(leaf(T::Underscore, N::UnderscoreName))
}

fn self_name() -> impl Syntax<TokenId> {
    leaf(T::SelfValue, N::SelfValueName)
}

fn no_type(colon: T) -> Rule {
    made_up(
        report([colon]),
        [N::BindingPatternTypeStart, N::InvalidParse, N::LetBindingPattern2026],
    )
}

/// A name, and the colon and type that must follow it.
fn then_type<O: 'static>(name: impl Syntax<O>, typed: &Rule) -> Rule {
    name.then(typed.clone().recover_with(via_parser(no_type(T::Colon)))).rule()
}

/// `self` needs no type.
fn maybe_typed(name: impl Syntax<TokenId>, typed: &Rule) -> Rule {
    let binding = name.then(typed.clone().or_not()).act(|session, (name, typed)| {
        if typed.is_none() {
            session.add(N::SelfBindingPattern, name);
        }
    });
    binding.boxed()
}
