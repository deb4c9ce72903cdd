//! `friend`, `inline Cpp`, `match_first`, `observe`, `where`, and a function's terse body.

use carbon_syntax::operators::{Level, Slot};
use carbon_syntax::{NodeKind as N, TokenKind as T};
use chumsky::prelude::*;

use crate::dialect::{Shared, introduced};
use crate::dispatch::Row;
use crate::primitives::{Rule, Syntax, ahead, leaf, token};
use crate::recovery::{end, report, required, required_body, required_parent};
use crate::session::Scope;

pub(super) fn declarations(shared: &Shared) -> Vec<Row> {
    let friend = required(T::Ident).node(N::IdentifierNameExpr).then(end(N::FriendDecl));
    let inline = required(T::Cpp)
        .node(N::CppNameExpr)
        .then(required(T::String).node(N::InlineImportBody))
        .then(end(N::InlineCppDecl));
    let (start, last) = (N::MatchFirstDefinitionStart, N::MatchFirst);
    let match_first = required_body(shared.body(Scope::Regular, start, last), start, last);
    let operand = shared.expressions.in_slot(Slot::Above(Level::Where));
    let value = required_parent(T::Equal, operand.clone(), N::WhereAssignmentOperator);
    let assignment = shared.name().then(value).then(end(N::WhereAssignmentDecl));
    vec![
        introduced(T::Friend, N::FriendIntroducer, friend.rule()),
        introduced(T::Inline, N::InlineIntroducer, inline.rule()),
        introduced(T::MatchFirst, N::MatchFirstIntroducer, match_first),
        introduced(T::Observe, N::ObserveIntroducer, observation(shared, operand)),
        introduced(T::Where, N::WhereAssignmentIntroducer, assignment.rule()),
    ]
}

/// A chain of `==`, then any number of `impls`. There must be one or the other.
fn observation(shared: &Shared, operand: Rule) -> Rule {
    let has_more = ahead(|kind| matches!(kind, T::EqualEqual | T::Impls));
    let first = operand.clone().then(has_more.or(report([T::Impls, T::EqualEqual]).ignored()));
    let equal = token(T::EqualEqual).parent_of(operand, N::ObserveEqualEqual);
    let impls = token(T::Impls).parent_of(shared.expressions.any(), N::ObserveImpls);
    first.then(equal.repeated()).then(impls.repeated()).then(end(N::ObserveDecl)).rule()
}

pub(super) fn terse_body(shared: &Shared) -> Row {
    let arrow = leaf(T::EqualGreater, N::FunctionTerseDefinitionStart);
    (T::EqualGreater, arrow.then(shared.last_expression(N::FunctionTerseDefinition)).rule())
}
