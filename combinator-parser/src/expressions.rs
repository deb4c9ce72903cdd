//! Primary expressions and their suffixes.

use carbon_syntax::operators::Levels;
use carbon_syntax::parsing::Fragment;
use carbon_syntax::{NodeKind as N, TokenKind as T, nodes};
use chumsky::prelude::*;

use crate::dispatch::dispatch;
use crate::lists::List;
use crate::operators::Expressions;
use crate::primitives::{Rule, Syntax, leaf, leaves, not_at_end, token};
use crate::recovery::{closer, or_invalid, report, required};

const CALL: List = List::new(T::OpenParen, [N::CallExprStart, N::TupleLiteralComma, N::CallExpr]);
const TUPLE: List =
    List::new(T::OpenParen, [N::TupleLiteralStart, N::TupleLiteralComma, N::TupleLiteral]);
const STRUCT_VALUE: List =
    List::new(T::OpenBrace, [N::StructLiteralStart, N::StructLiteralComma, N::StructLiteral]);
const STRUCT_TYPE: List = List::new(
    T::OpenBrace,
    [N::StructTypeLiteralStart, N::StructTypeLiteralComma, N::StructTypeLiteral],
);

/// Inside an expression, the context is the levels that may stand there.
type Expr<'t> = Rule<'t, Levels>;

/// `Primary`, and then members, calls and indexes.
pub(crate) fn suffix<'t>(expressions: &Expressions<'t>) -> impl Syntax<'t, Levels> + use<'t> {
    let expr = expressions.any().boxed();
    let argument = token(T::Ref).parent_of(expr.clone(), N::RefTag).or(expr.clone()).boxed();
    let member = member(expr.clone());
    let index = leaf(T::OpenSquare, N::IndexExprStart)
        .followed_by(expr.clone())
        .followed_by(closer(T::CloseSquare).node(N::IndexExpr));
    let suffix = dispatch([
        (T::Period, token(T::Period).parent_of(member.clone(), N::MemberAccessExpr).boxed()),
        (
            T::MinusGreater,
            token(T::MinusGreater).parent_of(member, N::PointerMemberAccessExpr).boxed(),
        ),
        (T::OpenParen, CALL.of(argument.clone())),
        (T::OpenSquare, index.boxed()),
    ]);
    primary(expressions, argument)
        .foldl_with(suffix.repeated(), |left, suffix, extra| extra.state().tree.join(left, suffix))
}

fn member<'t>(expr: Expr<'t>) -> impl Syntax<'t, Levels> {
    let name = leaves(|kind| match kind {
        T::Ident => Some(N::IdentifierNameNotBeforeParams),
        T::Base => Some(N::BaseName),
        T::Int => Some(N::IntLiteral),
        _ => None,
    });
    let computed = leaf(T::OpenParen, N::ParenExprStart)
        .followed_by(expr)
        .followed_by(closer(T::CloseParen).node(N::ParenExpr));
    or_invalid(name.or(computed.boxed()), [T::Ident])
}

fn primary<'t>(
    expressions: &Expressions<'t>,
    argument: Expr<'t>,
) -> impl Syntax<'t, Levels> + use<'t> {
    let expr = expressions.any().boxed();
    let one_token = leaves(|kind| {
        Some(match kind {
            T::Ident => N::IdentifierNameExpr,
            T::SelfValue => N::SelfValueNameExpr,
            T::SelfType => N::SelfTypeNameExpr,
            T::Core => N::CoreNameExpr,
            T::Cpp => N::CppNameExpr,
            T::True => N::BoolLiteralTrue,
            T::False => N::BoolLiteralFalse,
            T::Int => N::IntLiteral,
            T::Real => N::RealLiteral,
            T::String => N::StringLiteral,
            T::CharLiteral => N::CharLiteral,
            T::Auto => N::AutoTypeLiteral,
            T::Bool => N::BoolTypeLiteral,
            T::Char => N::CharTypeLiteral,
            T::Str => N::StringTypeLiteral,
            T::Type => N::TypeTypeLiteral,
            T::IntType => N::IntTypeLiteral,
            T::UnsignedType => N::UnsignedIntTypeLiteral,
            T::FloatType => N::FloatTypeLiteral,
            T::PackageBeforePeriod => N::PackageExpr,
            _ => return None,
        })
    });
    one_token.or(dispatch([
        (T::Period, designator(leaf(T::SelfType, N::SelfTypeName), N::DesignatorExpr)),
        (T::Array, array(expr.clone())),
        (T::OpenParen, paren_or_tuple(expr.clone(), argument.clone())),
        (T::OpenBrace, struct_literal(expr, argument)),
    ]))
}

/// `.name`, where `keyword` may stand for the name.
fn designator<'t>(keyword: impl Syntax<'t, Levels>, node: N) -> Expr<'t> {
    let name = leaf(T::Ident, N::IdentifierNameNotBeforeParams).or(keyword);
    token(T::Period).parent_of(or_invalid(name, [T::Ident]), node).boxed()
}

fn array<'t>(expr: Expr<'t>) -> Expr<'t> {
    let parts =
        group((token(T::OpenParen), expr.clone(), required(T::Comma), expr, closer(T::CloseParen)));
    let parts = parts.map(Ok).recover_with(via_parser(report([T::OpenParen]).map(Err)));
    let array = token(T::Array).then(parts).build(|tree, (key, parts)| match parts {
        Ok((open, element, comma, size, close)) => nodes![tree;
            ArrayExprKeyword(key), ArrayExprOpenParen(open), element, ArrayExprComma(comma), size, ArrayExpr(close)
        ],
        Err(missing) => nodes![tree; InvalidParse(missing)],
    });
    array.boxed()
}

/// One expression with no comma after it is in parentheses; anything else is a tuple.
fn paren_or_tuple<'t>(expr: Expr<'t>, argument: Expr<'t>) -> Expr<'t> {
    let needs_comma = token(T::CloseParen).rewind().ignore_then(report([T::Comma])).or_not();
    let tagged = token(T::Ref).parent_of(expr.clone(), N::RefTag).then_ignore(needs_comma);
    let elements = not_at_end().ignore_then(tagged.or(expr)).then(TUPLE.rest(argument)).or_not();
    let whole = group((token(T::OpenParen), elements, token(T::CloseParen)));
    let whole = whole.build(|tree, (open, elements, close)| match elements {
        Some((only, rest)) if rest.is_empty() => {
            nodes![tree; ParenExprStart(open), only, ParenExpr(close)]
        }
        _ => {
            let (first, rest) = elements.unwrap_or_default();
            nodes![tree; TupleLiteralStart(open), first, rest, TupleLiteral(close)]
        }
    });
    whole.boxed()
}

/// The token after the first field's name tells a struct's type from its value.
fn struct_literal<'t>(expr: Expr<'t>, argument: Expr<'t>) -> Expr<'t> {
    let no_name = report([T::Period])
        .build(|tree, missing| nodes![tree; InvalidParse(missing), StructFieldDesignator(missing)]);
    let name = designator(leaf(T::Base, N::BaseName), N::StructFieldDesignator);
    let name = name.recover_with(via_parser(no_name)).boxed();
    let fields = |list: List, separator: T, value: Expr<'t>, node: N| {
        let no_value = report([separator])
            .build(move |tree, missing| nodes![tree; InvalidParse(missing), [node](missing)]);
        let value =
            token(separator).parent_of(value, node).recover_with(via_parser(no_value)).boxed();
        let rest = list.rest(name.clone().followed_by(value.clone()).boxed());
        value.followed_by(rest).map(move |fields| (list, fields)).boxed()
    };
    let types = fields(STRUCT_TYPE, T::Colon, expr, N::StructTypeLiteralField);
    let values = fields(STRUCT_VALUE, T::Equal, argument, N::StructLiteralField);
    let after_first_name = token(T::Colon).rewind().ignore_then(types).or(values);
    let inside = not_at_end().ignore_then(name.clone()).then(after_first_name).or_not();
    let whole = group((token(T::OpenBrace), inside, token(T::CloseBrace)));
    let whole = whole.build(|tree, (open, inside, close)| {
        let nothing = Fragment::default();
        let (first_name, (list, fields)) = inside.unwrap_or((nothing, (STRUCT_VALUE, nothing)));
        nodes![tree; [list.start](open), first_name, fields, [list.end](close)]
    });
    whole.boxed()
}
