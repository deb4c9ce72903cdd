//! Rewrites that add or remove brackets.

use super::cursor::{Cursor, ends_expression};
use super::site::Site;
use crate::operators::{Fixity, Level, Operator};
use crate::parsing::mixing::{clashing_operator, operator_at};
use crate::{Edit, TokenId, TokenKind as T};

const MAX_STEPS: usize = 256;

/// Puts in the closer that the lexer made up.
pub(super) fn close_bracket(site: &Site) -> Option<Vec<Edit>> {
    let closer = Some(site.tokens.partner(site.token)).filter(|&it| site.tokens.is_made_up(it))?;
    let text = site.kind(closer).spelling().filter(|_| site.kind(closer) != T::CloseBrace)?;
    Some(vec![Edit::insert(site.tokens.span(closer).start(), text)])
}

/// Removes a closer that has no partner. The lexer has dropped it, so no pattern can take it.
pub(super) fn drop_bracket(site: &Site) -> Option<Vec<Edit>> {
    matches!(site.bytes(site.error.span), b")" | b"]").then(|| vec![Edit::new(site.error.span, "")])
}

/// Groups two operators that Carbon does not order, as the languages that do order them would.
pub(super) fn parenthesize(site: &Site) -> Option<Vec<Edit>> {
    let second = operator_at(site.tokens, site.token)?;
    let (place, first) = clashing_operator(site.tokens, site.token, second)?;
    let (start, end) = if second.fixity == Fixity::Prefix {
        (site.token, right_end(site, second)?)
    } else if first.fixity == Fixity::Postfix || rank(first) >= rank(second) {
        (left_start(site, place, first)?, site.token)
    } else {
        let length = 1 + usize::from(first.second_token.is_some());
        (TokenId::new(place.index() + length), right_end(site, second)?)
    };
    let span = site.span(start, end);
    Some(vec![Edit::insert(span.start(), "("), Edit::insert(span.end(), ")")])
}

/// Higher binds tighter: Rust's order, with Python's place for `not`.
fn rank(operator: &Operator) -> usize {
    use Level::*;
    let loosest_first: [&[Level]; 11] = [
        &[Assignment, IfExpr, Ref, Where],
        &[LogicalOr],
        &[LogicalAnd],
        &[LogicalPrefix],
        &[Relational],
        &[BitwiseOr],
        &[BitwiseXor],
        &[BitwiseAnd],
        &[BitShift],
        &[Additive],
        &[Multiplicative, Modulo],
    ];
    let tightest = loosest_first.len() + usize::from(operator.level != As);
    loosest_first.iter().position(|levels| levels.contains(&operator.level)).unwrap_or(tightest)
}

/// The token after the right operand of the operator at the error.
fn right_end(site: &Site, operator: &Operator) -> Option<TokenId> {
    let is_if = operator.token == T::If;
    let is_looser =
        |other: &Operator| other.fixity == Fixity::Infix && rank(other) <= rank(operator);
    Cursor { site, at: site.token.next(), stops: &[], leads: false }.run(|token| {
        let is_branch = is_if && matches!(site.kind(token), T::Then | T::Else);
        !is_branch
            && (ends_expression(site, token)
                || operator_at(site.tokens, token).is_some_and(is_looser))
    })
}

/// The first token of the operation whose operator is at `place`.
fn left_start(site: &Site, place: TokenId, operator: &Operator) -> Option<TokenId> {
    let belongs = |token: TokenId| match operator_at(site.tokens, token) {
        Some(other) => rank(other) >= rank(operator),
        None => {
            let kind = site.kind(token);
            kind.may_end_operand() || matches!(kind, T::Period | T::MinusGreater | T::Array)
        }
    };
    let mut starts =
        std::iter::successors(Some(place), |&token| Some(site.outline.step_back(token)));
    starts.by_ref().take(MAX_STEPS).find(|&start| {
        operator.fixity == Fixity::Prefix || start == site.item.first || !belongs(start.previous())
    })
}
