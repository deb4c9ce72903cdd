//! Error recovery.
//!
//! Once a rule's first token or two have matched, every later part recovers on the spot, so no rule fails
//! halfway. Nothing is parsed twice, and time stays linear however broken the input is.

use carbon_syntax::parsing::{Anchor, Expected};
use carbon_syntax::{NodeKind, TokenId, TokenKind as T, Tokens};
use chumsky::prelude::*;

use crate::primitives::{Input, Rule, Syntax, next_token, token};
use crate::session::TOKENS;

fn position(input: &Input) -> TokenId {
    TokenId::new(*input.cursor().inner())
}

/// Records what was expected here, and gives a stand-in for it.
pub(crate) fn report(expected: impl Into<Expected>) -> Rule<Anchor> {
    let expected = expected.into();
    let report = next_token().act(move |session, token| {
        session.faults.expected(token, expected.clone());
        Anchor::missing(token.previous())
    });
    report.boxed()
}

/// A stand-in for something whose absence is already reported.
pub(crate) fn stand_in() -> impl Syntax<Anchor> {
    next_token().map(|token| Anchor::missing(token.previous()))
}

/// Gives the stand-in that `missing` finds each of `nodes`.
pub(crate) fn made_up<const COUNT: usize>(
    missing: impl Syntax<Anchor>,
    nodes: [NodeKind; COUNT],
) -> Rule {
    missing
        .act(move |session, anchor| session.nodes.extend(nodes.map(|node| anchor.node(node))))
        .boxed()
}

/// A token that must come next.
pub(crate) fn required(kind: T) -> impl Syntax<Anchor> {
    token(kind).map(Anchor::from).or(report([kind]))
}

/// A rule that must come next. An `InvalidParse` takes its place if it does not.
pub(crate) fn or_invalid<O: 'static>(
    rule: impl Syntax<O>,
    expected: impl Into<Expected>,
) -> impl Syntax {
    rule.ignored().recover_with(via_parser(made_up(report(expected), [NodeKind::InvalidParse])))
}

/// A token and what it is the parent of, which must come next. Otherwise `node` is made up.
pub(crate) fn required_parent(separator: T, child: impl Syntax, node: NodeKind) -> impl Syntax {
    let missing = made_up(report([separator]), [NodeKind::InvalidParse, node]);
    token(separator).parent_of(child, node).recover_with(via_parser(missing))
}

/// Skips tokens and whole bracket groups, up to one at which `stops` holds or the enclosing
/// brackets end. `stops` is also given the likely first token of the current item.
/// chumsky's own `skip_until` would stop inside a group, and cannot see lines.
fn skip_until(stops: impl Fn(&Tokens, TokenId, TokenId) -> bool + 'static) -> Rule {
    let skip = custom(move |input: &mut Input| {
        TOKENS.with(|tokens| {
            let first = tokens.item_start_before(position(input));
            loop {
                let (token, kind) = (position(input), tokens.kind(position(input)));
                if kind.is_closer() || kind == T::FileEnd || stops(tokens, token, first) {
                    return Ok(());
                }
                (token.index()..tokens.after_group(token).index()).for_each(|_| input.skip());
            }
        })
    });
    skip.boxed()
}

/// Skips one token or bracket group, unless it is the `;` that ends the item.
pub(crate) fn skip_one() -> Rule {
    let skip = custom(|input: &mut Input| {
        let token = position(input);
        let end = TOKENS.with(|tokens| match tokens.kind(token) {
            kind if kind == T::Semi || kind.is_closer() => token,
            _ => tokens.after_group(token),
        });
        (token.index()..end.index()).for_each(|_| input.skip());
        Ok(())
    });
    skip.boxed()
}

/// Skips to one of `stops`, or to the end of the enclosing brackets.
pub(crate) fn skip_to(stops: &'static [T]) -> Rule {
    skip_until(move |tokens, token, _| stops.contains(&tokens.kind(token)))
}

/// Skips to one of `stops`, or to the likely end of the current declaration or statement.
pub(crate) fn skip_within_item(stops: &'static [T]) -> Rule {
    skip_until(move |tokens, token, first| {
        stops.contains(&tokens.kind(token)) || tokens.is_past_item(token, first)
    })
}

/// Skips past the likely end of the item, and gives a stand-in for its last token.
pub(crate) fn give_up_on_item() -> Rule<Anchor> {
    skip_within_item(&[T::Semi]).then(token(T::Semi).or_not()).ignore_then(stand_in()).boxed()
}

/// The `;` that must end the item.
pub(crate) fn end(node: NodeKind) -> impl Syntax {
    end_expecting(&[T::Semi], node)
}

/// The same, where other tokens could have come as well.
pub(crate) fn end_expecting(expected: &'static [T], node: NodeKind) -> impl Syntax {
    let give_up = report(expected).ignore_then(give_up_on_item()).boxed();
    token(T::Semi).map(Anchor::from).recover_with(via_parser(give_up)).node(node).ignored()
}

/// The bracket that must close the enclosing group. Brackets always nest, so it does come.
pub(crate) fn closer(kind: T, node: NodeKind) -> impl Syntax {
    let after_junk = report([kind]).then(skip_to(&[])).ignore_then(token(kind)).boxed();
    token(kind).recover_with(via_parser(after_junk)).node(node).ignored()
}

/// A body in braces that must come next, if need be after junk. Otherwise an empty one is made up.
pub(crate) fn required_body(body: Rule, start: NodeKind, end: NodeKind) -> Rule {
    let empty = made_up(token(T::Semi).or_not().ignore_then(stand_in()), [start, end]);
    let skip = skip_within_item(&[T::OpenBrace, T::Semi, T::Else, T::Case, T::Default]);
    let after_junk = report([T::OpenBrace]).then(skip).ignore_then(body.clone().or(empty));
    body.recover_with(via_parser(after_junk.boxed())).boxed()
}
