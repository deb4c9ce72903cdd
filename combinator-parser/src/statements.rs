//! The statements that are not declarations.

use carbon_syntax::operators::Slot;
use carbon_syntax::{NodeKind as N, TokenKind as T, nodes};
use chumsky::prelude::*;

use crate::dispatch::dispatch;
use crate::file::{Part, Scope, Shared};
use crate::primitives::{Syntax, leaf, many, not_at_end, token};
use crate::recovery::{
    closer, or_invalid, report, required, required_body, skip_to, skip_within_item, stand_in,
};

pub(crate) fn statement<'t>(shared: &Shared<'t>) -> Part<'t> {
    let block = required_block(shared, N::CodeBlockStart, N::CodeBlock);
    let jump = |key, start, end| (key, leaf(key, start).followed_by(shared.end(end)).boxed());
    let while_loop =
        condition(shared, N::WhileConditionStart, N::WhileCondition).followed_by(block.clone());
    let for_loop = for_header(shared).followed_by(block.clone());
    let with_keyword = dispatch([
        (T::Return, return_statement(shared)),
        (T::If, if_statement(shared, block)),
        (T::While, token(T::While).parent_of(while_loop, N::WhileStatement).boxed()),
        (T::For, token(T::For).parent_of(for_loop, N::ForStatement).boxed()),
        (T::Match, match_statement(shared)),
        (T::Returned, returned_var(shared)),
        jump(T::Break, N::BreakStatementStart, N::BreakStatement),
        jump(T::Continue, N::ContinueStatementStart, N::ContinueStatement),
    ]);
    let expression =
        shared.expressions.optional(Slot::Statement).followed_by(shared.end(N::ExprStatement));
    with_keyword.or(expression).boxed()
}

fn required_block<'t>(shared: &Shared<'t>, start: N, end: N) -> Part<'t> {
    required_body(shared.body(Scope::Block, start, end), start, end)
}

/// `( inner )`, which must come next.
fn parenthesized<'t>(inner: Part<'t>, start: N, end: N) -> Part<'t> {
    let skip = skip_within_item(&[T::OpenBrace, T::EqualGreater, T::Semi]);
    let made_up = report([T::OpenParen]).then(skip).ignore_then(stand_in()).build(
        move |tree, missing| nodes![tree; [start](missing), InvalidParse(missing), [end](missing)],
    );
    let sound =
        leaf(T::OpenParen, start).followed_by(inner).followed_by(closer(T::CloseParen).node(end));
    sound.recover_with(via_parser(made_up)).boxed()
}

fn condition<'t>(shared: &Shared<'t>, start: N, end: N) -> Part<'t> {
    parenthesized(shared.expressions.any().boxed(), start, end)
}

fn for_header<'t>(shared: &Shared<'t>) -> Part<'t> {
    let inner = shared
        .pattern
        .clone()
        .followed_by(required(T::In).node(N::ForIn))
        .followed_by(shared.expressions.any());
    parenthesized(inner.boxed(), N::ForHeaderStart, N::ForHeader)
}

fn return_statement<'t>(shared: &Shared<'t>) -> Part<'t> {
    let value =
        leaf(T::Var, N::ReturnVarModifier).or(shared.expressions.optional(Slot::EXPRESSION));
    let start = leaf(T::Return, N::ReturnStatementStart);
    start.followed_by(value.or_not()).followed_by(shared.end(N::ReturnStatement)).boxed()
}

fn returned_var<'t>(shared: &Shared<'t>) -> Part<'t> {
    let tail = shared.initializer(N::VariableInitializer, N::VariableDecl);
    let parts = group((token(T::Returned), required(T::Var), shared.var_pattern.clone(), tail));
    let whole = parts.build(|tree, (returned, key, pattern, tail)| {
        nodes![tree; VariableIntroducer(key), ReturnedModifier(returned), pattern, VariablePattern(key), tail]
    });
    whole.boxed()
}

fn if_statement<'t>(shared: &Shared<'t>, block: Part<'t>) -> Part<'t> {
    let heading = condition(shared, N::IfConditionStart, N::IfCondition);
    let statement = recursive(|statement| {
        let otherwise = leaf(T::Else, N::IfStatementElse).followed_by(statement.or(block.clone()));
        token(T::If)
            .parent_of(heading.followed_by(block).followed_by(otherwise.or_not()), N::IfStatement)
    });
    statement.boxed()
}

fn match_statement<'t>(shared: &Shared<'t>) -> Part<'t> {
    let arm_body = |arrow, start, end| {
        required(T::EqualGreater).node(arrow).followed_by(required_block(shared, start, end))
    };
    let guard = leaf(T::If, N::MatchCaseGuardIntroducer).followed_by(condition(
        shared,
        N::MatchCaseGuardStart,
        N::MatchCaseGuard,
    ));
    let case = leaf(T::Case, N::MatchCaseIntroducer)
        .followed_by(shared.pattern.clone())
        .followed_by(guard.or_not())
        .followed_by(arm_body(N::MatchCaseEqualGreater, N::MatchCaseStart, N::MatchCase));
    // Arms after the default are reported, and then read like any others.
    let must_be_last = not_at_end().ignore_then(report([T::CloseBrace])).or_not();
    let default = leaf(T::Default, N::MatchDefaultIntroducer)
        .followed_by(arm_body(N::MatchDefaultEqualGreater, N::MatchDefaultStart, N::MatchDefault))
        .then_ignore(must_be_last);
    let junk =
        not_at_end().then(report([T::Case, T::Default])).then(skip_to(&[T::Case, T::Default]));
    let arm = case
        .or(default)
        .recover_with(via_parser(junk.ignore_then(stand_in()).node(N::InvalidParse)))
        .boxed();
    let arms = or_invalid(arm.clone(), [T::Case, T::Default]).followed_by(many(arm));
    let body = leaf(T::OpenBrace, N::MatchStatementStart)
        .followed_by(arms)
        .followed_by(leaf(T::CloseBrace, N::MatchStatement));
    leaf(T::Match, N::MatchIntroducer)
        .followed_by(condition(shared, N::MatchConditionStart, N::MatchCondition))
        .followed_by(required_body(body.boxed(), N::MatchStatementStart, N::MatchStatement))
        .boxed()
}
