//! Patterns: tuples, structs, bindings and expressions, with default values.

use carbon_syntax::operators::{Level, Slot};
use carbon_syntax::parsing::Expected;
use carbon_syntax::{NodeKind as N, TokenKind as T};
use chumsky::prelude::*;

use super::bindings::{Binds, bindings};
use crate::dialect::Patterns;
use crate::dispatch::{Row, dispatch};
use crate::expressions::field_name;
use crate::lists::{List, TUPLE_PATTERN};
use crate::primitives::{Rule, Syntax, ahead, chain, leaf, link, not_at_end, token};
use crate::recovery::{or_invalid, report, required_parent};
use crate::slots::Expressions;

const STRUCT: List =
    List::new(T::OpenBrace, [N::StructPatternStart, N::PatternListComma, N::StructPattern]);

pub(super) fn patterns(expressions: &Expressions) -> Patterns {
    let var = Family::new(expressions, Binds::Variables, None);
    let values = Family::new(expressions, Binds::Values, Some(&var));
    let constants = Family::new(expressions, Binds::Constants, Some(&var));
    Patterns {
        top: values.top,
        var: var.top,
        run_time_param: with_default(expressions, values.inner),
        compile_time_param: with_default(expressions, constants.inner),
    }
}

/// The patterns whose names have one default phase.
struct Family {
    /// Outside brackets, and inside. They differ in the expressions that can stand as a pattern.
    top: Rule,
    inner: Rule,
    /// A binding that also names a field of a struct pattern.
    shorthand: Rule,
}

impl Family {
    /// `var` is the family below a `var`, unless this is that one.
    fn new(expressions: &Expressions, binds: Binds, var: Option<&Self>) -> Self {
        let (node, field_node) = match binds {
            Binds::Variables => (N::VarBindingPattern2026, N::StructPatternFieldVarBindingPattern),
            _ => (N::LetBindingPattern2026, N::StructPatternFieldLetBindingPattern),
        };
        let below_var = |pick: fn(&Self) -> &Rule| {
            var.map(|var| {
                (T::Var, token(T::Var).parent_of(pick(var).clone(), N::VariablePattern).boxed())
            })
        };
        let fields = bindings(expressions, binds, field_node)
            .into_iter()
            .chain(below_var(|var| &var.shorthand));
        let shorthand = maybe_unused(or_invalid(dispatch(fields), Expected::Pattern).boxed());

        let bindings = bindings(expressions, binds, node);
        let pattern = |inner: Rule, slot, var: Option<Row>| {
            let brackets = [
                (T::OpenParen, tuple(with_default(expressions, inner.clone()))),
                (T::OpenBrace, STRUCT.of(field(expressions, inner, shorthand.clone(), binds))),
            ];
            let rows = bindings.iter().cloned().chain(brackets).chain(var);
            maybe_unused(or_expression(dispatch(rows).boxed(), expressions, slot, binds))
        };
        let inside = |inner| pattern(inner, Slot::EXPRESSION, below_var(|var| &var.inner));
        // Only brackets recurse, so that a binding does not pay for it.
        let nested = recursive(|nested| inside(nested.boxed())).boxed();
        let top =
            pattern(nested.clone(), Slot::Above(Level::Relational), below_var(|var| &var.top));
        Self { top, inner: inside(nested), shorthand }
    }
}

/// A name starts an expression unless a colon follows it, and `ref` never does.
fn or_expression(pattern: Rule, expressions: &Expressions, slot: Slot, binds: Binds) -> Rule {
    let expression = expressions.optional(slot).boxed();
    let from_name = token(T::Ident).then(no_type(binds)).rewind().ignore_then(expression.clone());
    let other = ahead(|kind| kind != T::Ref).ignore_then(expression);
    or_invalid(choice((from_name, pattern, other)), Expected::Pattern).boxed()
}

/// Succeeds, and consumes nothing, unless the name before is that of a binding.
fn no_type(binds: Binds) -> impl Syntax {
    ahead(move |kind| kind != T::Colon && (kind != T::ColonQuestion || binds == Binds::Variables))
}

fn maybe_unused(pattern: Rule) -> Rule {
    let keywords = link(token(T::Unused), N::UnusedPattern).repeated();
    let unused = chain(keywords.followed_by(pattern.clone())).boxed();
    ahead(|kind| kind == T::Unused).ignore_then(unused).or(pattern).boxed()
}

fn with_default(expressions: &Expressions, pattern: Rule) -> Rule {
    let value = leaf(T::Underscore, N::DefaultValueUnspecified).ignored().or(expressions.any());
    let default = leaf(T::Equal, N::DefaultValueExprStart).parent_of(value, N::DefaultValuePattern);
    pattern.then(default.or_not()).rule()
}

/// One element with no comma after it is in parentheses; anything else is a tuple.
fn tuple(element: Rule) -> Rule {
    let close = || leaf(T::CloseParen, TUPLE_PATTERN.end);
    let more = TUPLE_PATTERN.rest(element.clone()).ignore_then(close());
    let elements = element.ignore_then(leaf(T::CloseParen, N::ParenPattern).or(more));
    leaf(T::OpenParen, TUPLE_PATTERN.start).then(close().or(elements)).rule()
}

/// `.name = pattern`, a last `_`, or a shorthand.
fn field(expressions: &Expressions, pattern: Rule, shorthand: Rule, binds: Binds) -> Rule {
    let value = required_parent(T::Equal, pattern, N::StructPatternDesignatedField);
    let designated = field_name(N::IdentifierNameNotBeforeSignature).followed_by(value);
    let must_be_last = token(T::Comma).then(not_at_end()).then(report([T::CloseBrace])).rewind();
    let others = token(T::Underscore)
        .then_ignore(no_type(binds))
        .node(N::PatternListUnderscoreField)
        .followed_by(must_be_last.or_not());
    choice((designated, others, with_default(expressions, shorthand))).boxed()
}
