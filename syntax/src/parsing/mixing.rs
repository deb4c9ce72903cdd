//! Explains an operator that precedence forbids, by naming the one that it clashes with.
//!
//! An LR parser knows only that the token was unexpected, so the other operator is found by
//! looking back over the tokens. That also gives every parser the same message.

use super::Expected;
use crate::operators::{Fixity, Level, Operator, Slot, operators_in};
use crate::{Code, Diagnostic, TokenId, TokenKind, Tokens};

/// Keeps the time for one message constant.
const MAX_STEPS_BACK: usize = 256;

pub(super) fn explain(
    tokens: &Tokens,
    token: TokenId,
    expected: Option<&Expected>,
) -> Option<Diagnostic> {
    let second = operator_at(tokens, token)?;
    let is_statement_only =
        !operators_in(tokens.edition()).levels(Slot::EXPRESSION).contains(second.level);
    let in_expression = match expected {
        None => true,
        Some(Expected::Expression) => second.fixity == Fixity::Prefix,
        Some(_) => second.fixity != Fixity::Prefix,
    };
    if !in_expression {
        return None;
    }
    if is_statement_only {
        // A stray `=` is more often something else than an assignment inside an expression.
        let is_assignment = second.level == Level::Assignment;
        let ends_group = |kinds: &[TokenKind]| {
            kinds == [TokenKind::Semi] || kinds.iter().any(|kind| kind.is_closer())
        };
        if is_assignment && matches!(expected, Some(Expected::Tokens(kinds)) if !ends_group(kinds))
        {
            return None;
        }
        let message = format!("`{}` can only be used as a whole statement", second.spelling());
        return Some(Diagnostic::new(Code::MisplacedOperator, tokens.span(token), message));
    }
    let (place, first) = clashing_operator(tokens, token, second)?;
    let (first_text, second_text) = (first.spelling(), second.spelling());
    let message = if first == second {
        format!("`{first_text}` cannot be repeated without parentheses")
    } else {
        format!("`{first_text}` and `{second_text}` cannot be mixed without parentheses")
    };
    let diagnostic = Diagnostic::new(Code::MixedOperators, tokens.span(token), message);
    Some(
        diagnostic
            .with_label(tokens.span(place), "the other operator")
            .with_help(ways(first, second)),
    )
}

/// Whether `token` is an infix or postfix operator after the end of an operand.
pub(super) fn follows_operand(tokens: &Tokens, token: TokenId) -> bool {
    operator_at(tokens, token).is_some_and(|operator| operator.fixity != Fixity::Prefix)
}

/// The operator that `token` would be, judging by what comes before it.
pub(super) fn operator_at(tokens: &Tokens, token: TokenId) -> Option<&'static Operator> {
    let operators = operators_in(tokens.edition());
    let is_postfix = |token: &TokenId| {
        operators.after_operand(tokens.kind(*token)).is_some_and(|op| op.fixity == Fixity::Postfix)
    };
    let earlier = std::iter::successors(Some(token.previous()), |token| Some(token.previous()));
    let before = earlier.take(MAX_STEPS_BACK).find(|token| !is_postfix(token))?;
    if tokens.kind(before).may_end_operand() {
        operators.after_operand(tokens.kind(token))
    } else {
        operators.before_operand(tokens.kind(token))
    }
}

/// The nearest earlier operator that neither takes `second` as an operand nor is an operand of it.
pub(super) fn clashing_operator(
    tokens: &Tokens,
    mut token: TokenId,
    second: &Operator,
) -> Option<(TokenId, &'static Operator)> {
    for _ in 0..MAX_STEPS_BACK {
        token = token.previous();
        let kind = tokens.kind(token);
        if let Some(first) = operator_at(tokens, token) {
            let takes_second =
                first.fixity != Fixity::Postfix && first.right.contains(second.level);
            let is_operand = second.fixity != Fixity::Prefix && second.left.contains(first.level);
            if takes_second || first.token == TokenKind::If {
                return None;
            } else if !is_operand {
                return Some((token, first));
            }
        } else if kind.is_closer() {
            token = tokens.partner(token);
        } else if !kind.may_end_operand()
            && !matches!(kind, TokenKind::Period | TokenKind::MinusGreater | TokenKind::Impls)
        {
            return None;
        }
    }
    None
}

/// The ways to parenthesize, with letters for the operands.
fn ways(first: &Operator, second: &Operator) -> String {
    let (a, b, c) = if first.fixity == Fixity::Infix { ("a", "b", "c") } else { ("", "a", "b") };
    let apply = |operator: &Operator, left: &str, right: &str| {
        let text = operator.spelling();
        match operator.fixity {
            Fixity::Prefix if operator.is_form => format!("{text} ..."),
            Fixity::Infix if operator.is_form && right == c => format!("{left} {text} ..."),
            Fixity::Prefix if operator.token.is_keyword() => format!("{text} {right}"),
            Fixity::Prefix => format!("{text}{right}"),
            Fixity::Infix => format!("{left} {text} {right}"),
            Fixity::Postfix => format!("{left}{text}"),
        }
    };
    let first_inside =
        apply(second, &format!("({})", apply(first, if a.is_empty() { b } else { a }, b)), c);
    let right = if second.fixity == Fixity::Prefix { b } else { c };
    let second_inside = apply(first, a, &format!("({})", apply(second, b, right)));
    match (first.fixity, second.fixity) {
        (_, Fixity::Prefix) => format!("write `{second_inside}`"),
        (Fixity::Postfix, _) => format!("write `{first_inside}`"),
        _ => format!("write `{first_inside}` or `{second_inside}`"),
    }
}
