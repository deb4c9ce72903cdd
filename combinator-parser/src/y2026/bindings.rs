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

/// A colon and a type, for each thing that a binding can be.
struct Types {
    run_time: Rule,
    compile_time: Rule,
    form: Rule,
}

/// Each way for a binding to start. `node` is that of a run-time binding.
pub(super) fn bindings(expressions: &Expressions, binds: Binds, node: N) -> Vec<Row> {
    let typed = |colon, start, node| leaf(colon, start).parent_of(expressions.any(), node).boxed();
    let types = Types {
        run_time: typed(T::Colon, N::BindingPatternTypeStart, node),
        compile_time: typed(
            T::Colon,
            N::CompileTimeBindingPatternTypeStart,
            N::CompileTimeBindingPattern2026,
        ),
        form: typed(T::ColonQuestion, N::BindingPatternTypeStart, N::FormBindingPattern),
    };
    let (mut rows, after_plain_name, after_self) = match binds {
        Binds::Values => {
            (types.keywords_of_values(), types.run_time_or_form(), types.run_time_or_form())
        }
        Binds::Constants => {
            (types.keywords_of_constants(), types.compile_time_or_form(), types.run_time_or_form())
        }
        Binds::Variables => {
            let generic = after(T::Generic, then_type(only_self(), &types.run_time));
            (vec![generic], types.run_time.clone(), types.run_time)
        }
    };
    let plain = then_type(plain_name(), &after_plain_name);
    let this = maybe_typed(self_name(), &after_self);
    rows.extend([(T::Ident, plain.clone()), (T::Underscore, plain), (T::SelfValue, this)]);
    rows
}

impl Types {
    fn keywords_of_values(&self) -> Vec<Row> {
        let after_generic = dispatch([
            after(T::Runtime, self.only_form()),
            (T::Ref, self.by_ref(only_self())),
            (T::SelfValue, then_type(self_name(), &self.run_time_or_form())),
        ]);
        let constant =
            then_type(or_invalid(plain_name(), [T::Ident]), &self.compile_time_or_form());
        vec![
            (T::Template, self.template(T::Generic)),
            after(T::Generic, after_generic.or(constant).boxed()),
            after(T::Runtime, self.only_form()),
            (T::Ref, self.ref_self().or(self.by_ref(any_name())).boxed()),
        ]
    }

    fn keywords_of_constants(&self) -> Vec<Row> {
        let ref_name = token(T::Ref).parent_of(any_name(), N::RefBindingName);
        let by_ref =
            then_type(token(T::Runtime).parent_of(ref_name, N::RuntimeBindingName), &self.run_time);
        // Before `:?`, `runtime` gives no node.
        let name =
            token(T::Runtime).then_ignore(any_name()).then(ahead(|kind| kind == T::Colon).or_not());
        let name = name.act(|session, (key, colon)| {
            session.nodes.extend(colon.map(|()| Node::new(N::RuntimeBindingName, key)));
        });
        vec![
            (T::Template, self.template(T::Runtime)),
            after(T::Generic, token(T::Runtime).or_not().then(self.only_form()).rule()),
            (T::Runtime, by_ref.or(then_type(name, &self.run_time_or_form())).boxed()),
            (T::Ref, self.ref_self().or(self.by_ref(only_self())).boxed()),
        ]
    }

    /// `template optional? name : type`
    fn template(&self, optional: T) -> Rule {
        let name = token(optional).or_not().then(or_invalid(plain_name(), [T::Ident]));
        then_type(token(T::Template).parent_of(name, N::TemplateBindingName), &self.compile_time)
    }

    /// `ref name : type`
    fn by_ref(&self, name: impl Syntax) -> Rule {
        then_type(token(T::Ref).parent_of(name, N::RefBindingName), &self.run_time)
    }

    /// `ref self`, with or without a type
    fn ref_self(&self) -> Rule {
        maybe_typed(token(T::Ref).parent_of(self_name(), N::RefBindingName), &self.run_time)
    }

    /// `name :? form`
    fn only_form(&self) -> Rule {
        any_name()
            .then(self.form.clone().recover_with(via_parser(no_type(T::ColonQuestion))))
            .rule()
    }

    fn run_time_or_form(&self) -> Rule {
        self.run_time.clone().or(self.form.clone()).boxed()
    }

    fn compile_time_or_form(&self) -> Rule {
        self.compile_time.clone().or(self.form.clone()).boxed()
    }
}

/// A keyword that gives no node, and what follows it.
fn after(key: T, rest: Rule) -> Row {
    (key, token(key).then(rest).rule())
}

fn any_name() -> impl Syntax {
    or_invalid(plain_name().or(self_name()), [T::Ident])
}

fn only_self() -> impl Syntax {
    or_invalid(self_name(), [T::SelfValue])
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
