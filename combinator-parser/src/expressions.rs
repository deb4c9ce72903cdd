//! Primary expressions and their suffixes.

use carbon_syntax::{NodeKind as N, TokenKind as T};
use chumsky::prelude::*;

use crate::dialect::Shared;
use crate::dispatch::{Row, dispatch};
use crate::lists::List;
use crate::primitives::{Rule, Syntax, ahead, leaf, leaves, next_index, not_at_end, token};
use crate::recovery::{closer, made_up, or_invalid, report, required, required_parent};
use crate::slots::{Piece, one_token};

const CALL: List = List::new(T::OpenParen, [N::CallExprStart, N::TupleLiteralComma, N::CallExpr]);
const TUPLE: List =
    List::new(T::OpenParen, [N::TupleLiteralStart, N::TupleLiteralComma, N::TupleLiteral]);
const STRUCT_VALUE: List =
    List::new(T::OpenBrace, [N::StructLiteralStart, N::StructLiteralComma, N::StructLiteral]);
const STRUCT_TYPE: List = List::new(
    T::OpenBrace,
    [N::StructTypeLiteralStart, N::StructTypeLiteralComma, N::StructTypeLiteral],
);

/// Each `Primary`, and then members, calls and indexes.
pub(crate) fn primaries(shared: &Shared) -> Vec<Row<Piece>> {
    let expr = shared.expressions.any();
    let tagged =
        shared.dialect.ref_tag.map(|tag| token(T::Ref).parent_of(expr.clone(), tag).boxed());
    let argument = tagged.clone().map_or(expr.clone(), |tagged| tagged.or(expr.clone()).boxed());
    let suffixes = suffix(shared, argument.clone()).repeated();
    let short = leaves(one_token).then(suffixes.clone()).to(Piece::Last).boxed();
    let suffixes = suffixes.boxed();
    let array = expr.clone().then(required(T::Comma).node(N::ArrayExprComma)).then(expr.clone());
    let longer = [
        (
            T::Period,
            designator(shared.dialect.name, (T::SelfType, N::SelfTypeName), N::DesignatorExpr),
        ),
        keyword_and_parens(
            T::Array,
            [N::ArrayExprKeyword, N::ArrayExprOpenParen, N::ArrayExpr],
            array.rule(),
        ),
        (T::OpenParen, paren_or_tuple(expr.clone(), tagged, argument.clone())),
        (T::OpenBrace, struct_literal(shared, argument)),
    ];
    let kinds = T::ALL.iter().copied().filter(|&kind| one_token(kind).is_some());
    let rows = kinds.map(|kind| (kind, short.clone()));
    let rows = rows.chain(longer.map(|row| with_suffixes(row, &suffixes)));
    rows.chain((shared.dialect.pieces)(shared, &suffixes)).collect()
}

pub(crate) fn with_suffixes((first, primary): Row, suffixes: &Rule) -> Row<Piece> {
    (first, primary.then(suffixes.clone()).to(Piece::Last).boxed())
}

fn suffix(shared: &Shared, argument: Rule) -> impl Syntax + use<> {
    let name = shared.dialect.name;
    let name = leaves(move |kind| match kind {
        T::Ident => Some(name),
        T::Base => Some(N::BaseName),
        T::Int => Some(N::IntLiteral),
        _ => None,
    });
    let enclosed = |opener, start, kind, end| {
        shared.expressions.any().delimited_by(leaf(opener, start), closer(kind, end)).boxed()
    };
    let computed = enclosed(T::OpenParen, N::ParenExprStart, T::CloseParen, N::ParenExpr);
    let member = or_invalid(name.or(computed), [T::Ident]);
    let access = |key, node| (key, token(key).parent_of(member.clone(), node).boxed());
    dispatch([
        access(T::Period, N::MemberAccessExpr),
        access(T::MinusGreater, N::PointerMemberAccessExpr),
        (T::OpenParen, CALL.of(argument)),
        (T::OpenSquare, enclosed(T::OpenSquare, N::IndexExprStart, T::CloseSquare, N::IndexExpr)),
    ])
}

/// `.name`, where a keyword may stand for the name.
fn designator(name: N, (keyword, keyword_node): (T, N), node: N) -> Rule {
    let name = leaf(T::Ident, name).or(leaf(keyword, keyword_node));
    token(T::Period).parent_of(or_invalid(name, [T::Ident]), node).boxed()
}

pub(crate) fn field_name(name: N) -> Rule {
    designator(name, (T::Base, N::BaseName), N::StructFieldDesignator)
}

/// `key ( inside )`
pub(crate) fn keyword_and_parens(key: T, [keyword, start, end]: [N; 3], inside: Rule) -> Row {
    let opened = token(key).then_ignore(ahead(|kind| kind == T::OpenParen)).node(keyword);
    let sound = opened
        .ignore_then(inside.delimited_by(leaf(T::OpenParen, start), closer(T::CloseParen, end)));
    let alone = made_up(token(key).ignore_then(report([T::OpenParen])), [N::InvalidParse]);
    (key, sound.or(alone).boxed())
}

/// One expression with no comma after it is in parentheses; anything else is a tuple.
fn paren_or_tuple(expr: Rule, tagged: Option<Rule>, argument: Rule) -> Rule {
    let needs_comma = ahead(T::is_closer).then(report([T::Comma])).or_not();
    let first =
        tagged.map_or(expr.clone(), |tagged| tagged.followed_by(needs_comma).or(expr).boxed());
    let is_alone = ahead(T::is_closer).to(true).or(TUPLE.rest(argument).to(false));
    let elements = not_at_end().then(first).ignore_then(is_alone).or_not();
    let start = next_index().then_ignore(leaf(T::OpenParen, TUPLE.start));
    let whole =
        group((start, elements, token(T::CloseParen))).act(|session, (start, is_alone, close)| {
            if is_alone == Some(true) {
                session.rename(start, N::ParenExprStart);
                session.add(N::ParenExpr, close);
            } else {
                session.add(TUPLE.end, close);
            }
        });
    whole.boxed()
}

/// The token after the first field's name tells a struct's type from its value.
fn struct_literal(shared: &Shared, argument: Rule) -> Rule {
    let no_name = made_up(report([T::Period]), [N::InvalidParse, N::StructFieldDesignator]);
    let name = field_name(shared.dialect.name).recover_with(via_parser(no_name)).boxed();
    let fields = |list: List, separator: T, value: Rule, node: N| {
        let value = required_parent(separator, value, node).boxed();
        let rest = list.rest(name.clone().then(value.clone()).rule());
        value.then(rest).to(list).boxed()
    };
    let types = fields(STRUCT_TYPE, T::Colon, shared.expressions.any(), N::StructTypeLiteralField);
    let values = fields(STRUCT_VALUE, T::Equal, argument, N::StructLiteralField);
    let neither = ahead(|kind| kind != T::Equal).then(report([T::Equal, T::Colon])).or_not();
    let after_first_name =
        ahead(|kind| kind == T::Colon).ignore_then(types).or(neither.ignore_then(values));
    let inside = not_at_end().then(name.clone()).ignore_then(after_first_name).or_not();
    let start = next_index().then_ignore(leaf(T::OpenBrace, STRUCT_VALUE.start));
    let whole =
        group((start, inside, token(T::CloseBrace))).act(|session, (start, list, close)| {
            let list = list.unwrap_or(STRUCT_VALUE);
            session.rename(start, list.start);
            session.add(list.end, close);
        });
    whole.boxed()
}
