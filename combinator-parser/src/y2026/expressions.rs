//! Lambdas, `typeof` and form literals.

use carbon_syntax::operators::{Level, Slot};
use carbon_syntax::{Node, NodeKind as N, TokenKind as T};
use chumsky::prelude::*;

use crate::dialect::Shared;
use crate::dispatch::Row;
use crate::expressions::{keyword_and_parens, with_suffixes};
use crate::lists::EXPLICIT_PARAMS;
use crate::names::params;
use crate::primitives::{Rule, Syntax, leaf, token};
use crate::recovery::{or_invalid, report};
use crate::session::Scope;
use crate::slots::Piece;

pub(super) fn pieces(shared: &Shared, suffixes: &Rule) -> Vec<Row<Piece>> {
    let type_of = [N::TypeOfExprKeyword, N::TypeOfExprOpenParen, N::TypeOfExpr];
    let literal = [N::FormLiteralKeyword, N::FormLiteralOpenParen, N::FormLiteral];
    let form = |key, node| token(key).parent_of(shared.expressions.any(), node);
    let form = choice((
        form(T::Ref, N::RefPrimitiveForm),
        form(T::Var, N::VarPrimitiveForm),
        form(T::Val, N::ValPrimitiveForm),
    ));
    let form = or_invalid(form, [T::Ref, T::Var, T::Val]).boxed();
    vec![
        with_suffixes(keyword_and_parens(T::TypeOf, type_of, shared.expressions.any()), suffixes),
        with_suffixes(keyword_and_parens(T::Form, literal, form), suffixes),
        (T::LambdaFn, lambda(shared, suffixes.clone())),
    ]
}

/// With a block it is a primary. With `=>` it is a prefix that fits any slot, since its operand
/// takes every operator that follows.
fn lambda(shared: &Shared, suffixes: Rule) -> Rule<Piece> {
    let params = params(shared, EXPLICIT_PARAMS.of(shared.patterns.run_time_param.clone()));
    let head = leaf(T::LambdaFn, N::LambdaIntroducer)
        .then_ignore(params.or_not())
        .then_ignore(shared.return_type().or_not());
    let block = shared.body(Scope::Block, N::LambdaDefinitionStart, N::Lambda).then(suffixes);
    let arrow = token(T::EqualGreater).act(|session, arrow| {
        if session.innermost().is_before_operator {
            session.faults.expected(arrow, [T::OpenBrace]);
        }
        arrow.into()
    });
    let arrow =
        arrow.or(report([T::OpenBrace, T::EqualGreater])).node(N::LambdaTerseDefinitionStart);
    let accepts = shared.expressions.table.levels(Slot::EXPRESSION);
    let whole = head.then(block.to(Piece::Last).or(arrow.to(Piece::Prefix))).act(
        move |session, (keyword, piece)| {
            if piece == Piece::Prefix {
                session.wait(Node::new(N::LambdaTerseDefinition, keyword), Level::Suffix, accepts);
            }
            piece
        },
    );
    whole.boxed()
}
