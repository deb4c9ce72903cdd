//! A rule for each row of the operator table. `slots.rs` has how they nest.

use carbon_syntax::operators::{Fixity, Level, Levels, Operator, Slot};
use carbon_syntax::parsing::{Anchor, Expected, Fault};
use carbon_syntax::{NodeKind as N, TokenKind as T};
use chumsky::prelude::*;
use chumsky::primitive::select;

use crate::dialect::Shared;
use crate::dispatch::dispatch;
use crate::expressions::primaries;
use crate::primitives::{Input, Matched, Rule, Syntax, here, leaf, token};
use crate::recovery::{made_up, or_invalid, report, required};
use crate::session::Session;
use crate::slots::Piece;

/// Operands and operators, for as long as the slot has room for them.
pub(crate) fn run(shared: &Shared) -> impl Syntax + use<> {
    let operators = shared.expressions.table.all().iter();
    let (prefixes, others): (Vec<&Operator>, Vec<&Operator>) =
        operators.partition(|op| op.fixity == Fixity::Prefix);
    let prefixes = prefixes.into_iter().map(|op| (op.token, prefix(shared, op)));
    let operand = operand(dispatch(prefixes.chain(primaries(shared))));
    let right = or_invalid(operand.clone(), Expected::Expression).boxed();
    let others = others.into_iter().map(|op| (op.token, after_operand(shared, op, right.clone())));
    operand.followed_by(dispatch(others).repeated())
}

/// Any prefixes, and then a primary. `repeated` cannot say this: only the end of a lambda's heading
/// shows which of the two it is, and by then its nodes have been added.
fn operand<P: Syntax<Piece>>(piece: P) -> impl Syntax + use<P> {
    let missing = made_up(report(Expected::Expression), [N::InvalidParse]).to(Piece::Last);
    let next = piece.clone().or(missing);
    custom(move |input: &mut Input| {
        let mut read = input.parse(&piece)?;
        while read == Piece::Prefix {
            read = input.parse(&next)?;
        }
        Ok(())
    })
}

fn prefix(shared: &Shared, operator: &'static Operator) -> Rule<Piece> {
    let first = token(operator.token).act(|session, token| {
        if !session.innermost().accepts.contains(operator.level) {
            session.faults.add(token, Fault::Precedence);
        }
        Anchor::from(token)
    });
    let last = match operator.token {
        T::If => {
            let condition = first.parent_of(shared.expressions.any(), N::IfExprIf);
            let yes = required(T::Then).parent_of(shared.expressions.any(), N::IfExprThen);
            condition.then(yes).ignore_then(required(T::Else)).boxed()
        }
        _ => first.boxed(),
    };
    let waiting = last.act(|session, last| {
        session.wait(last.node(operator.node), operator.level, operator.right);
        Piece::Prefix
    });
    waiting.boxed()
}

/// An infix or postfix operator and what follows it. One that the slot has no room for is left.
fn after_operand(shared: &Shared, operator: &'static Operator, right: Rule) -> Rule {
    let first = select(|_, matched: &mut Matched| {
        let (token, session) = (here(matched), matched.state());
        session.innermost().reach.contains(operator.level).then(|| {
            session.take_left_operand(operator, token);
            Anchor::from(token)
        })
    });
    let wait = move |accepts| {
        move |session: &mut Session, last: Anchor| {
            session.wait(last.node(operator.node), operator.level, accepts);
        }
    };
    let finished = first.act(wait(Levels::default()));
    match operator.second_token {
        _ if operator.token == T::Where => finished.then(requirements(shared)).rule(),
        _ if operator.fixity == Fixity::Postfix => finished.rule(),
        Some(second) => {
            first.ignore_then(required(second)).act(wait(operator.right)).then(right).rule()
        }
        None => first.act(wait(operator.right)).then(right).rule(),
    }
}

fn requirements(shared: &Shared) -> Rule {
    let (operand, name) =
        (shared.expressions.in_slot(Slot::Above(Level::Where)), shared.dialect.name);
    let target = group((token(T::Period), token(T::Ident), token(T::Equal)));
    let target = target.act(move |session, (period, token, equal)| {
        session.add(name, token);
        session.add(N::DesignatorExpr, period);
        equal
    });
    let relation = |key, node| token(key).parent_of(operand.clone(), node);
    let relation = relation(T::Impls, N::RequirementImpls)
        .or(relation(T::EqualEqual, N::RequirementEqualEqual));
    let related = operand.clone().followed_by(or_invalid(relation, [T::Impls, T::EqualEqual]));
    let requirement = target.parent_of(operand, N::RequirementEqual).or(related).boxed();
    let more = leaf(T::And, N::RequirementAnd).then(requirement.clone()).repeated();
    requirement.then(more).rule()
}
