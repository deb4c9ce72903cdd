//! Operators, by precedence climbing over a partial order.
//!
//! chumsky's `pratt` knows only total orders. Here the context holds the levels that may stand in
//! the current slot, and each operator passes the levels of its right operand on as the next.

use carbon_syntax::operators::{Fixity, Level, Levels, Operator, Slot, operators};
use carbon_syntax::parsing::{Anchor, Expected, Fault, Fragment};
use carbon_syntax::{NodeKind as N, TokenId, TokenKind as T, nodes};
use chumsky::input::MapExtra;
use chumsky::prelude::*;
use chumsky::primitive::{map_ctx, select};

use crate::expressions::suffix;
use crate::primitives::{Extra, Kinds, Rule, Syntax, here, leaf, many, token};
use crate::recovery::{or_invalid, report, required};

type InSlot<'t, 'parse> = MapExtra<'t, 'parse, Kinds<'t>, Extra<'t, Levels>>;

/// An expression, and the level of its outermost operator.
type Operand = (Fragment, Level);

/// An operator in the source. It is the context of what follows it.
#[derive(Clone, Copy)]
struct Occurrence {
    operator: &'static Operator,
    token: TokenId,
}

/// What follows the first token of an infix or postfix operator.
struct Right {
    last_token: Anchor,
    operand: Fragment,
}

/// The expression parser, for any slot.
#[derive(Clone)]
pub(crate) struct Expressions<'t>(Rule<'t, Levels>);

impl<'t> Expressions<'t> {
    pub(crate) fn new() -> Self {
        Self(recursive(|expression| expression_rule(&Self(expression.boxed()))).boxed())
    }

    /// An expression that may be absent.
    pub(crate) fn optional<C: 't>(&self, slot: Slot) -> impl Syntax<'t, C> + use<'t, C> {
        self.0.clone().with_ctx(operators().levels(slot))
    }

    /// An expression that must come next.
    pub(crate) fn in_slot<C: 't>(&self, slot: Slot) -> impl Syntax<'t, C> + use<'t, C> {
        or_invalid(self.optional(slot), Expected::Expression)
    }

    /// An ordinary expression that must come next.
    pub(crate) fn any<C: 't>(&self) -> impl Syntax<'t, C> + use<'t, C> {
        self.in_slot(Slot::EXPRESSION)
    }

    fn right_operand(&self) -> impl Syntax<'t, Occurrence> + use<'t> {
        let slot = |occurrence: &Occurrence| occurrence.operator.right;
        or_invalid(
            map_ctx::<_, _, _, Extra<'t, Occurrence>, _, _>(slot, self.0.clone()),
            Expected::Expression,
        )
    }
}

fn expression_rule<'t>(expressions: &Expressions<'t>) -> impl Syntax<'t, Levels> + use<'t> {
    let table = operators();
    let plain = suffix(expressions).map(|nodes| (nodes, Level::Suffix));
    let operator = select(move |kind, extra: &mut InSlot<'t, '_>| {
        let operator = table.after_operand(kind).filter(|op| extra.ctx().contains(op.level))?;
        Some(Occurrence { operator, token: here(extra) })
    });
    let tail = operator.then_with_ctx(right_side(expressions));
    plain.or(prefixed(expressions)).foldl_with(tail.repeated(), apply).map(|(nodes, _)| nodes)
}

/// An operator that fits the slot takes what came before it. If that has the wrong level, the two
/// operators are unrelated.
fn apply<'t>(
    (left, level): Operand,
    (Occurrence { operator, token }, right): (Occurrence, Right),
    extra: &mut InSlot<'t, '_>,
) -> Operand {
    let session = extra.state();
    if !operator.left.contains(level) {
        session.faults.add(token, Fault::Precedence);
    }
    let left = operator.operand_node.map_or(left, |node| session.tree.push(left, node, token));
    (
        nodes![&mut session.tree; left, right.operand, [operator.node](right.last_token)],
        operator.level,
    )
}

fn prefixed<'t>(expressions: &Expressions<'t>) -> Rule<'t, Levels, Operand> {
    let table = operators();
    let operator = select(move |kind, extra: &mut InSlot<'t, '_>| {
        let (operator, token) = (table.before_operand(kind)?, here(extra));
        if !extra.ctx().contains(operator.level) {
            extra.state().faults.add(token, Fault::Precedence);
        }
        Some(Occurrence { operator, token })
    });
    let branches = group((
        expressions.any(),
        required(T::Then),
        expressions.any(),
        required(T::Else),
        expressions.right_operand(),
    ));
    let if_expr = when(|operator| operator.token == T::If).then(branches).build(
        |tree, (if_key, (condition, then_key, yes, else_key, no))| {
            nodes![tree; condition, IfExprIf(if_key), yes, IfExprThen(then_key), no, IfExprElse(else_key)]
        },
    );
    let simple = expressions.right_operand().map_with(|operand, extra| {
        let Occurrence { operator, token } = *extra.ctx();
        extra.state().tree.push(operand, operator.node, token)
    });
    let operation = operator.then_with_ctx(if_expr.boxed().or(simple));
    operation.map(|(occurrence, nodes)| (nodes, occurrence.operator.level)).boxed()
}

fn right_side<'t>(expressions: &Expressions<'t>) -> Rule<'t, Occurrence, Right> {
    let second_token =
        select(|kind, extra: &mut MapExtra<'t, '_, Kinds<'t>, Extra<'t, Occurrence>>| {
            (extra.ctx().operator.second_token == Some(kind)).then(|| Anchor::from(here(extra)))
        });
    let no_second_token = empty().validate(
        |(), extra: &mut MapExtra<'t, '_, Kinds<'t>, Extra<'t, Occurrence>>, _| {
            let (token, second) = (here(extra), extra.ctx().operator.second_token);
            extra.state().faults.expected(token, second.as_slice());
            Anchor::missing(token.previous())
        },
    );
    let last_token = when(|operator| operator.second_token.is_none())
        .map(Anchor::from)
        .or(second_token.recover_with(via_parser(no_second_token)));
    let operand = choice((
        when(|operator| operator.fixity == Fixity::Postfix).to(Fragment::default()),
        when(|operator| operator.token == T::Where).ignore_then(requirements(expressions)),
        expressions.right_operand(),
    ));
    last_token.then(operand).map(|(last_token, operand)| Right { last_token, operand }).boxed()
}

/// Succeeds with the token of the operator in the context, if that passes `test`.
fn when<'t>(test: impl Fn(&Operator) -> bool + Clone + 't) -> impl Syntax<'t, Occurrence, TokenId> {
    empty().try_map_with(move |(), extra| {
        let Occurrence { operator, token } = *extra.ctx();
        if test(operator) { Ok(token) } else { Err(EmptyErr::default()) }
    })
}

fn requirements<'t>(expressions: &Expressions<'t>) -> Rule<'t, Occurrence> {
    let operand = expressions.right_operand().boxed();
    let rewrite = group((token(T::Period), token(T::Ident), token(T::Equal), operand.clone())).build(
        |tree, (period, name, equal, value)| {
            nodes![tree; IdentifierNameNotBeforeParams(name), DesignatorExpr(period), value, RequirementEqual(equal)]
        },
    );
    let relation = token(T::Impls)
        .parent_of(operand.clone(), N::RequirementImpls)
        .or(token(T::EqualEqual).parent_of(operand.clone(), N::RequirementEqualEqual))
        .recover_with(via_parser(report([T::Impls, T::EqualEqual]).node(N::InvalidParse)));
    let requirement = rewrite.or(operand.followed_by(relation)).boxed();
    let more = many(leaf(T::And, N::RequirementAnd).followed_by(requirement.clone()));
    requirement.followed_by(more).boxed()
}
