//! The statements that are not declarations.

use carbon_syntax::operators::Slot;
use carbon_syntax::{NodeKind as N, TokenKind as T};
use chumsky::prelude::*;

use crate::declarations::variable;
use crate::dialect::{ArmNodes, Shared};
use crate::dispatch::dispatch;
use crate::primitives::{Rule, Syntax, ahead, chain, leaf, link, not_at_end, token};
use crate::recovery::{
    closer, end, made_up, or_invalid, report, required, required_body, skip_to, skip_within_item,
    stand_in,
};
use crate::session::Scope;

pub(crate) fn statement(shared: &Shared) -> impl Syntax + use<> {
    let block = required_block(shared, N::CodeBlockStart, N::CodeBlock);
    let jump = |key, start, last| (key, leaf(key, start).then(end(last)).rule());
    let repeat = |key, heading: Rule, node| {
        (key, token(key).parent_of(heading.then(block.clone()), node).rule())
    };
    let with_keyword = dispatch([
        (T::Return, return_statement(shared)),
        (T::If, if_statement(shared, block.clone())),
        repeat(
            T::While,
            condition(shared, N::WhileConditionStart, N::WhileCondition),
            N::WhileStatement,
        ),
        repeat(T::For, for_header(shared), N::ForStatement),
        (T::Match, match_statement(shared)),
        (T::Returned, returned_var(shared)),
        jump(T::Break, N::BreakStatementStart, N::BreakStatement),
        jump(T::Continue, N::ContinueStatementStart, N::ContinueStatement),
    ]);
    // The commonest declarations are spared the attempt.
    let expression = ahead(|kind| !matches!(kind, T::Var | T::Let))
        .then(shared.expressions.optional(Slot::Statement));
    with_keyword.or(expression.followed_by(end(N::ExprStatement)))
}

fn required_block(shared: &Shared, start: N, end: N) -> Rule {
    required_body(shared.body(Scope::Block, start, end), start, end)
}

/// `( inner )`, which must come next.
fn parenthesized(inner: Rule, start: N, end: N) -> Rule {
    let skip = skip_within_item(&[T::OpenBrace, T::EqualGreater, T::Semi]);
    let missing = report([T::OpenParen]).then(skip).ignore_then(stand_in());
    let sound = inner.delimited_by(leaf(T::OpenParen, start), closer(T::CloseParen, end));
    sound.recover_with(via_parser(made_up(missing, [start, N::InvalidParse, end]))).boxed()
}

fn condition(shared: &Shared, start: N, end: N) -> Rule {
    parenthesized(shared.expressions.any(), start, end)
}

fn for_header(shared: &Shared) -> Rule {
    let inner = shared
        .patterns
        .top
        .clone()
        .then(required(T::In).node(N::ForIn))
        .then(shared.expressions.any());
    parenthesized(inner.rule(), N::ForHeaderStart, N::ForHeader)
}

fn return_statement(shared: &Shared) -> Rule {
    let value = leaf(T::Var, N::ReturnVarModifier)
        .ignored()
        .or(shared.expressions.optional(Slot::EXPRESSION));
    leaf(T::Return, N::ReturnStatementStart)
        .then(value.or_not())
        .then(end(N::ReturnStatement))
        .rule()
}

fn returned_var(shared: &Shared) -> Rule {
    let keyword = required(T::Var).node(N::VariableIntroducer);
    variable(shared, token(T::Returned).parent_of(keyword, N::ReturnedModifier))
}

fn if_statement(shared: &Shared, block: Rule) -> Rule {
    let heading = condition(shared, N::IfConditionStart, N::IfCondition);
    let branch = link(token(T::If), N::IfStatement).then(heading).then(block.clone()).boxed();
    let else_if = token(T::Else).then_ignore(ahead(|kind| kind == T::If)).node(N::IfStatementElse);
    let more = else_if.then(branch.clone()).repeated();
    let otherwise = leaf(T::Else, N::IfStatementElse).then(block);
    chain(branch.then(more).followed_by(otherwise.or_not())).boxed()
}

fn match_statement(shared: &Shared) -> Rule {
    let arm_body = |[arrow, start, end]: ArmNodes| {
        required(T::EqualGreater).node(arrow).then(required_block(shared, start, end)).rule()
    };
    let guard = leaf(T::If, N::MatchCaseGuardIntroducer).then(condition(
        shared,
        N::MatchCaseGuardStart,
        N::MatchCaseGuard,
    ));
    let case = leaf(T::Case, N::MatchCaseIntroducer)
        .then(shared.patterns.top.clone())
        .then(guard.or_not())
        .followed_by(arm_body(shared.dialect.case));
    // Arms after the default are reported, and then read like any others.
    let must_be_last = not_at_end().then(report([T::CloseBrace])).or_not();
    let default = leaf(T::Default, N::MatchDefaultIntroducer)
        .then(arm_body(shared.dialect.default))
        .followed_by(must_be_last);
    let junk =
        not_at_end().then(report([T::Case, T::Default])).then(skip_to(&[T::Case, T::Default]));
    let junk = made_up(junk.ignore_then(stand_in()), [N::InvalidParse]);
    let arm = case.or(default).recover_with(via_parser(junk)).boxed();
    let arms = or_invalid(arm.clone(), [T::Case, T::Default]).then(arm.repeated());
    let body = arms.delimited_by(
        leaf(T::OpenBrace, N::MatchStatementStart),
        leaf(T::CloseBrace, N::MatchStatement),
    );
    leaf(T::Match, N::MatchIntroducer)
        .then(condition(shared, N::MatchConditionStart, N::MatchCondition))
        .then(required_body(body.rule(), N::MatchStatementStart, N::MatchStatement))
        .rule()
}
